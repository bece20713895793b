"""Run each air prediction again, over the plausible values of whatever the report does not state.

A prediction that names its model is run with ours of the same kind. Any other is run with both a dense and a passive
model, and the rules choose between the two.
"""

from __future__ import annotations

from fractions import Fraction
from math import pi

from ..calculators.dispersion.completion import gas_density
from ..calculators.dispersion.plausible import Prediction, envelope
from ..model.dossier import Item, Supplied
from ..model.errors import ImpossibleInputError
from ..model.text import Text
from ..substances import Properties, identify, properties_of
from ..substances.catalog import parent_of
from .reach_charts import Receptor, Reported, charts
from .reach_words import MODEL_NAMES, assumptions

_MODELS = {"slab": ("slab",), "aftox": ("gaussian",), "multi_puff": ("multi_puff",)}
_KINDS = {"slab": "dense", "gaussian": "passive", "multi_puff": "passive"}
_WEATHER = {
    "wind_speed_m_s": ("dispersion.wind_speed", "m/s"),
    "air_temperature_K": ("dispersion.temperature", "K"),
    "relative_humidity_percent": ("dispersion.humidity", "%"),
    "roughness_m": ("dispersion.roughness", "m"),
}
_ROOM_TEMPERATURE = 298.15
_MG_PER_KG = 1e6
_RERUN = Text("复算（{model}）", "run again with {model}")
_LISTED = Text("报告所列的关心点和敏感目标", "the receptors that the report lists")
_PURE = Text("纯物质在常压下的气体密度", "the density of the pure gas at air pressure")


def supply(report: Item) -> None:
    targets = _receptors(report, "hj169.receptor", "hj169.distance")
    for scenario in report.walk("source.scenario"):
        name = _words(scenario, "source.substance") or scenario.name
        substance = identify(name, _words(scenario, "source.cas")).substance
        # What a solution gives off is the gas that is dissolved in it.
        solute = parent_of(substance, "solution") if substance else None
        properties = properties_of(solute or substance) if substance else None
        for item in scenario.walk("dispersion.prediction"):
            receptors = _receptors(item, "dispersion.receptor", "dispersion.receptor_distance")
            named = {receptor.name for receptor in receptors}
            receptors += [target for target in targets if target.name not in named]
            reported = _reported(item, scenario, name or "", receptors)
            _supply_next_receptors(item, reported)
            _supply_saturation(item, properties)
            release = _release(item, scenario, None if solute else properties)
            prediction = _prediction(item, scenario, release, properties)
            if prediction and reported.endpoints and (reported.reaches or reported.points):
                _supply_ranges(item, reported, prediction)


def _reported(item: Item, scenario: Item, substance: str, receptors: list[Receptor]) -> Reported:
    endpoints = {level: _number(scenario, f"dispersion.endpoint_{level}", "mg/m3") for level in (1, 2)}
    reaches = {level: _number(item, f"dispersion.distance_{level}", "m") for level in (1, 2)}
    return Reported(
        substance=substance,
        weather=_words(item, "dispersion.weather"),
        endpoints={level: value for level, value in endpoints.items() if value and value > 0},
        reaches={level: value for level, value in reaches.items() if value is not None},
        points=[(x, concentration) for x, concentration, _ in _points(item)],
        receptors=sorted(receptors, key=lambda receptor: receptor.distance),
    )


def _prediction(item: Item, scenario: Item, release: str | None, properties: Properties | None) -> Prediction | None:
    """None where the report gives too little to run: no rate, or a weather case that it does not describe."""
    values: dict[str, float | str | None] = {name: _number(item, *fact) for name, fact in _WEATHER.items()}
    values["stability_class"] = _words(item, "dispersion.stability")
    weather = _words(item, "dispersion.weather")
    if weather == "common" and None in (values["stability_class"], values["wind_speed_m_s"]):
        return None

    leak, fed = _number(scenario, "source.leak_rate", "kg/s"), _number(item, "dispersion.rate", "kg/s")
    rate = fed or _number(item, "dispersion.source_rate", "kg/s") or (leak if release != "pool" else None)
    if not rate:
        return None
    values["release_duration_s"] = (
        _number(item, "dispersion.duration", "s")
        or _number(item, "dispersion.source_duration", "s")
        or (_number(scenario, "source.leak_time", "s") if rate == leak else None)
    )
    if release != "pool":
        values["source_height_m"] = _number(scenario, "source.height", "m")
    if properties is None:
        values["molar_mass_kg_mol"] = _number(scenario, "source.molar_mass", "kg/mol")
        values["boiling_point_K"] = _number(scenario, "source.boiling_point", "K")
    radius = _number(scenario, "source.pool_radius", "m")
    return Prediction(
        stated={name: value for name, value in values.items() if value is not None},
        # Some reports feed their model the whole leak, to be on the safe side.
        rates=(fed or max(rate, leak or 0.0), rate),
        release=release,
        pool_area=pi * radius**2 if radius else _number(scenario, "source.pool_area", "m2"),
        properties=properties,
        in_worst_weather=weather == "worst",
    )


def _release(item: Item, scenario: Item, properties: Properties | None) -> str | None:
    """None for a liquefied gas that is said to leak as a liquid, which may become a jet or a pool."""
    release = _words(scenario, "source.release")
    if release not in (None, "liquid"):
        return release
    if properties and (properties.boiling_point or 0.0) < _ROOM_TEMPERATURE:
        return None
    return "pool" if release or properties or "dispersion.from_pool" in item.supplied else None


def _supply_ranges(item: Item, reported: Reported, prediction: Prediction) -> None:
    for model in _MODELS.get(_words(item, "hj169.model") or "", ("slab", "gaussian")):
        try:
            found = envelope(model, prediction)
        except ImpossibleInputError:
            continue  # with no range, the rules list the reach as not checked
        source, basis = _RERUN.fill(model=MODEL_NAMES[model]), assumptions(model, prediction, found)
        for level, threshold in reported.endpoints.items():
            for end, metres in zip(("shortest", "longest"), found.reaches(threshold), strict=True):
                item.supplied[f"dispersion.{_KINDS[model]}_{end}_{level}"] = Supplied(_rounded(metres), source)
        item.supplied[f"dispersion.{_KINDS[model]}_basis"] = Supplied(basis, source)
        item.charts += charts(reported, MODEL_NAMES[model], found, basis)


def _supply_next_receptors(item: Item, reported: Reported) -> None:
    """The nearest receptor that each stated reach leaves out."""
    for level, reach in reported.reaches.items():
        for name, distance in [receptor for receptor in reported.receptors if receptor.distance > reach][:1]:
            item.supplied[f"dispersion.next_receptor_{level}"] = Supplied(name, _LISTED)
            item.supplied[f"dispersion.next_distance_{level}"] = Supplied(distance, _LISTED)


def _supply_saturation(item: Item, properties: Properties | None) -> None:
    """The farthest row of the report's table that holds more of the substance than its pure, cold vapour does."""
    if not properties or not properties.molar_mass:
        return
    coldest = min(properties.boiling_point or _ROOM_TEMPERATURE, _ROOM_TEMPERATURE)
    pure = _MG_PER_KG * gas_density(properties.molar_mass, coldest)
    for x, concentration, point in [row for row in _points(item) if row[1] > pure][-1:]:
        doubt = next((each.doubt for said in point.stated.values() for each in said if each.doubt), None)
        item.supplied["dispersion.pure_gas"] = Supplied(_rounded(pure), _PURE)
        item.supplied["dispersion.above_pure_at"] = Supplied(x, _PURE, point.where, doubt)
        item.supplied["dispersion.above_pure"] = Supplied(concentration, _PURE, point.where, doubt)


def _points(item: Item) -> list[tuple[float, float, Item]]:
    rows = [
        (_number(point, "dispersion.distance", "m"), _number(point, "dispersion.concentration", "mg/m3"), point)
        for point in item.walk("dispersion.point")
    ]
    return sorted(((x, c, point) for x, c, point in rows if x and c and min(x, c) > 0), key=lambda row: row[0])


def _receptors(parent: Item, kind: str, fact: str) -> list[Receptor]:
    return [
        Receptor(each.name or "?", distance) for each in parent.walk(kind) if (distance := _number(each, fact, "m"))
    ]


def _number(item: Item, fact: str, unit: str) -> float | None:
    """As stated, else as supplied by the scenario."""
    value = item.number(fact, unit) if fact in item.stated else getattr(item.supplied.get(fact), "value", None)
    return float(value) if isinstance(value, Fraction | float) else None


def _words(item: Item, fact: str) -> str | None:
    value = item.words(fact) or getattr(item.supplied.get(fact), "value", None)
    return value if isinstance(value, str) else None


def _rounded(value: float) -> Fraction:
    """Three digits are more than a model knows, and are the same on every machine."""
    return Fraction(round(float(f"{value:.3g}")))
