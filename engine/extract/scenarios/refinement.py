"""Settle the readings whose fact depends on more than their label."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ...model.dossier import Statement
from ...model.figure import Figure
from ...model.text import Text
from ..parameters import Reading
from ..source import Passage
from .subjects import lexicon, nearest_level, nearest_weather

_WHERE_UNREACHED = Text("“未达到”也可能只是就某个关心点而言", "“not reached” may be said of one point of concern only")
# n is 0.2 to 0.3 and α a few thousandths, so the figure tells which of the two 稳定度系数 it is.
_LEAST_EXPONENT = Decimal("0.05")
_DURATIONS = ("time", "source.leak_time", "source.evaporation_time")
# How many clauses back a word such as 吸收 makes a figure that of what is left. The plainer the label, the fewer.
_CLAUSES_OF_REDUCTION = {"rate": 2, "release_rate": 2, "mass": 3, "source.leak_rate": 1, "source.leak_mass": 2}
# Anything that goes on for longer is a routine emission.
_LONGEST_ACCIDENT_HOURS = 48


def refined(reading: Reading, *, in_table: bool) -> Iterator[Reading]:
    """The reading under the name of its fact, or nothing if it turns out to be none of ours."""
    name, value = reading.term.name, reading.value
    if not isinstance(value, Figure):
        yield reading
    elif name in ("reach", "arrival"):
        if level := nearest_level(reading.about):
            yield _renamed(reading, f"dispersion.{'distance' if name == 'reach' else name}_{level}")
        elif in_table and name == "reach":
            yield reading
    elif name in _DURATIONS and value.to("h") > _LONGEST_ACCIDENT_HOURS:
        return
    elif name in _CLAUSES_OF_REDUCTION and not in_table and _is_reduced(reading):
        yield from [] if name.endswith("mass") else [_renamed(reading, "source.abated_rate")]
    elif name == "dispersion.concentration" and in_table and (level := nearest_level(reading.about[-1:])):
        yield _renamed(reading, f"hj169.endpoint_{level}")
    elif name == "dispersion.distance" and in_table and (level := nearest_level(reading.about)):
        yield _renamed(reading, f"dispersion.distance_{level}")
    elif name in ("dispersion.distance", "dispersion.concentration"):
        yield from [reading] if in_table else []
    elif name == "stability_coefficient":
        yield _renamed(reading, "source.stability_n" if _LEAST_EXPONENT < value.amount < 1 else "source.stability_a")
    elif (
        name in ("wind", "air_temperature", "weather.humidity")
        and not in_table
        and lexicon().says("climate", reading.about[-1])
    ):
        yield from [reading] if nearest_weather(reading.about) == "common" else []
    elif name == "pool_diameter":
        yield _renamed(reading, "source.pool_radius", replace(value, amount=value.amount / 2))
    elif name in ("pressure", "source.pressure", "source.operating_pressure") and _is_gauge(reading, value, in_table):
        yield _renamed(reading, "source.gauge_pressure")
    else:
        yield reading


def unreached(passage: Passage) -> Iterator[Reading]:
    """未出现毒性终点浓度-1 is a reach of 0."""
    words = lexicon()
    for sentence in passage.sentences() if "终点" in passage.text else ():
        text = words.spell(sentence.text)
        for claim in () if words.says("targets", text) else words.pattern("unreached").finditer(text):
            for level in filter(None, claim.groups()):
                term = words.terms[f"dispersion.distance_{'ⅠⅡ'.index(level) + 1}"]
                statement = Statement(Figure(Decimal(0)), sentence.place(), _WHERE_UNREACHED)
                yield Reading(term, statement, (text[: claim.start()],), passage.index)


def _is_reduced(reading: Reading) -> bool:
    clauses = [text for text in reading.about if not text.endswith("。")]
    return lexicon().says("reduced", "".join(clauses[-_CLAUSES_OF_REDUCTION[reading.term.name] :]))


def _is_gauge(reading: Reading, value: Figure, in_table: bool) -> bool:
    """A table may say so anywhere in the row, such as among its remarks."""
    where = reading.statement.where
    row = where.quote if in_table and where else None
    return not value.amount or any(lexicon().says("gauge", text) for text in (*reading.about[-2:], row))


def _renamed(reading: Reading, name: str, value: Figure | None = None) -> Reading:
    statement = replace(reading.statement, value=value) if value else reading.statement
    return replace(reading, term=lexicon().terms[name], statement=statement)
