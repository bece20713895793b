"""Pair the calculations of one source: a pool's evaporations, a scenario's predictions, a prediction and its pool."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

from ...model.dossier import Ask, Item, Supplied
from ...model.text import Text
from .supplying import ELSEWHERE, borrow

_WHICH_RATE = Text(
    "该情形有多个蒸发速率，未必是这一个", "the scenario has several rates of evaporation, and it may be another"
)


def supply_neighbours(scenario: Item, report: Item) -> None:
    for evaporation, other in _pairs(scenario, "source.evaporation"):
        borrow(evaporation, "source.other_evaporation_time", other, "source.evaporation_time", "s")
        if len({each.number("source.ambient_temperature", "K") for each in (evaporation, other)}) == 1:
            borrow(evaporation, "source.other_vapour_pressure", other, "source.vapour_pressure", "Pa")
    for prediction, other in _pairs(scenario, "dispersion.prediction"):
        borrow(prediction, "dispersion.scenario_model", other, "hj169.model", None)
    modelled = [each for each in report.walk("dispersion.prediction") if "hj169.model" in each.stated]
    if len({each.words("hj169.model") for each in modelled}) == 1:
        for prediction in scenario.walk("dispersion.prediction"):
            if prediction not in modelled:
                borrow(prediction, "dispersion.only_model", modelled[0], "hj169.model", None)


def supply_pool(prediction: Item, scenario: Item, ask: Ask) -> None:
    """The evaporation in the prediction's weather case, or else one where either of the two names none."""
    case = prediction.words("dispersion.weather")
    pools = list(scenario.walk("source.evaporation"))
    fitting = [pool for pool in pools if pool.words("source.weather_case") == case] or [
        pool for pool in pools if None in (case, pool.words("source.weather_case"))
    ]
    if not fitting:
        return
    doubt = _WHICH_RATE if len(fitting) > 1 else None
    if (rate := ask(fitting[0], "source.airborne_rate")) and "dispersion.pool_rate" not in prediction.stated:
        prediction.supplied["dispersion.pool_rate"] = Supplied(rate.value, ELSEWHERE, rate.where, rate.doubt or doubt)
    borrow(prediction, "dispersion.pool_time", fitting[0], "source.evaporation_time", "s", doubt)


def _pairs(scenario: Item, kind: str) -> Iterator[tuple[Item, Item]]:
    return permutations(scenario.walk(kind), 2)
