"""Pair each evaporation and each prediction with what the report says of its weather case elsewhere."""

from __future__ import annotations

from ...model.dossier import Item
from ...model.text import Text
from .supplying import borrow

_WHICH_WEATHER = Text("该处未写明气象条件，未必是这一种", "no weather case is named here, and it may be another")

_OVER_A_POOL = {"stability": None, "wind_speed": "m/s", "temperature": "K"}
_IN_A_PREDICTION = _OVER_A_POOL | {"humidity": "%", "roughness": "m"}


def supply(scenario: Item, report: Item) -> None:
    for evaporation in scenario.walk("source.evaporation"):
        for weather in _weathers(evaporation.words("source.weather_case"), report):
            for element, unit in _OVER_A_POOL.items():
                borrow(evaporation, f"source.case_{element}", weather, f"weather.{element}", unit)
    for prediction in scenario.walk("dispersion.prediction"):
        case = prediction.words("dispersion.weather")
        doubt = None if case else _WHICH_WEATHER
        for weather in _weathers(case, report):
            for element, unit in _IN_A_PREDICTION.items():
                borrow(prediction, f"dispersion.{element}", weather, f"weather.{element}", unit, doubt)
        # The ground is the same in any weather.
        for weather in report.walk("source.weather"):
            borrow(prediction, "dispersion.roughness", weather, "weather.roughness", "m")


def _weathers(case: str | None, report: Item) -> list[Item]:
    """The statements of a case, those in tables first. With no case named, those of the only one that there is."""
    weathers = sorted(report.walk("source.weather"), key=lambda item: not (item.where and item.where.column))
    if case is None:
        return weathers if len({item.words("hj169.weather") for item in weathers}) == 1 else []
    return [item for item in weathers if item.words("hj169.weather") == case]
