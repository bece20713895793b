"""Look a prediction up in the report's own tables: of concentration against distance, and of receptors."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from ...model.dossier import Ask, Item, Supplied
from ...model.text import Text
from .endpoints import LEVELS
from .supplying import offer

_TABLE = Text("报告的浓度—距离表", "the report's table of concentration against distance")
_TARGETS = Text("敏感目标表", "the table of sensitive targets")
_RECEPTORS = Text("报告所列的关心点和敏感目标", "the receptors that the report lists")


class Row(NamedTuple):
    distance: Fraction
    concentration: Fraction
    point: Item

    def supplying(self, value: Fraction, doubt: Text | None = None) -> Supplied:
        misread = (statement.doubt for statements in self.point.stated.values() for statement in statements)
        return Supplied(value, _TABLE, self.point.where, doubt or next(filter(None, misread), None))


def supply_targets(report: Item) -> None:
    """A rule cannot see an item's name, and those on the reach must name the targets within it."""
    if next(report.walk("dispersion.prediction"), None):
        for receptor in report.walk("hj169.receptor"):
            receptor.supplied["dispersion.target"] = Supplied(receptor.name or "?", _TARGETS, receptor.where)


def supply(prediction: Item, scenario: Item, report: Item, ask: Ask) -> None:
    _supply_next_receptors(prediction, report)
    if not (rows := rows_of(prediction)):
        return
    if (pure := ask(prediction, "dispersion.pure_gas")) and isinstance(limit := pure.value, Fraction):
        for row in [row for row in rows if row.concentration > limit][-1:]:
            prediction.supplied["dispersion.above_pure_at"] = row.supplying(row.distance)
            prediction.supplied["dispersion.above_pure"] = row.supplying(row.concentration)
    if (has_profile := ask(prediction, "dispersion.has_profile")) and has_profile.value:
        for level in LEVELS:
            if (endpoint := ask(scenario, f"dispersion.endpoint_{level}")) and isinstance(endpoint.value, Fraction):
                _supply_crossing(prediction, level, rows, endpoint.value, endpoint.doubt)


def rows_of(prediction: Item) -> list[Row]:
    """Nearest first."""
    rows = [
        Row(distance, concentration, point)
        for point in prediction.walk("dispersion.point")
        if (distance := point.number("dispersion.distance", "m")) is not None
        and (concentration := point.number("dispersion.concentration", "mg/m3")) is not None
    ]
    return sorted(rows, key=lambda row: row.distance)


def receptors_of(prediction: Item, report: Item) -> list[tuple[str, Fraction]]:
    """The prediction's points of concern and the other sensitive targets, each with its distance, nearest first."""
    own = _placed(prediction, "dispersion.receptor", "dispersion.receptor_distance")
    named = {name for name, _ in own}
    others = [target for target in _placed(report, "hj169.receptor", "hj169.distance") if target[0] not in named]
    return sorted(own + others, key=lambda receptor: receptor[1])


def _placed(parent: Item, kind: str, fact: str) -> list[tuple[str, Fraction]]:
    return [(each.name or "?", distance) for each in parent.walk(kind) if (distance := each.number(fact, "m"))]


def _supply_next_receptors(prediction: Item, report: Item) -> None:
    """The nearest receptor that each stated reach leaves out."""
    receptors = receptors_of(prediction, report)
    for level in LEVELS:
        if (reach := prediction.number(f"dispersion.distance_{level}", "m")) is not None:
            for name, distance in [receptor for receptor in receptors if receptor[1] > reach][:1]:
                offer(prediction, f"dispersion.next_receptor_{level}", name, _RECEPTORS)
                offer(prediction, f"dispersion.next_distance_{level}", distance, _RECEPTORS)


def _supply_crossing(prediction: Item, level: int, rows: list[Row], endpoint: Fraction, doubt: Text | None) -> None:
    """The two listed distances between which the concentration falls through an endpoint for the last time."""
    above = [row for row in rows if row.concentration > endpoint]
    last_above = above[-1].supplying(above[-1].distance, doubt) if above else rows[0].supplying(Fraction(0), doubt)
    prediction.supplied[f"dispersion.last_above_{level}"] = last_above
    # The true peak may lie between two rows, so nothing is ruled out before the row that follows the highest.
    highest = max(rows, key=lambda row: row.concentration)
    last = max((row.distance for row in rows if row.concentration >= endpoint), default=highest.distance)
    for row in [row for row in rows if row.distance > last][:1]:
        prediction.supplied[f"dispersion.first_below_{level}"] = row.supplying(row.distance, doubt)
