"""Run an air prediction again, over the plausible values of whatever the report does not state.

The rules choose the kind of source, the rate and the duration.
"""

from __future__ import annotations

from fractions import Fraction

from ...calculators.dispersion.basis import MODEL_NAMES, basis_of
from ...calculators.dispersion.comparison_charts import Receptor, Reported, charts
from ...calculators.dispersion.plausible import Prediction, envelope
from ...model.dossier import Ask, Item, Supplied
from ...model.errors import ImpossibleInputError
from ...model.text import Text
from .endpoints import LEVELS
from .profiles import receptors_of, rows_of
from .properties import properties_in_air
from .supplying import ask_number, ask_words, name_of, substance_of

# Our model for each that a report may name. One that names none gets both, and the rules choose between their ranges.
_MODELS = {"slab": ("slab",), "aftox": ("gaussian",), "multi_puff": ("multi_puff",)}
_BOTH = ("slab", "gaussian")
_KINDS = {"slab": "dense", "gaussian": "passive", "multi_puff": "passive"}
# The models' inputs, with the facts that give them.
_CONDITIONS = {
    "wind_speed_m_s": "dispersion.wind_speed",
    "air_temperature_K": "dispersion.temperature",
    "relative_humidity_percent": "dispersion.humidity",
    "roughness_m": "dispersion.roughness",
    "release_duration_s": "dispersion.run_duration",
    "source_height_m": "dispersion.run_height",
}
_PROPERTIES = {"molar_mass_kg_mol": "source.molar_mass", "boiling_point_K": "source.boiling_point"}
_RERUN = Text("复算（{model}）", "run again with {model}")


def supply(item: Item, scenario: Item, report: Item, ask: Ask) -> None:
    reported = _reported(item, scenario, report, ask)
    if not (reported.endpoints and (reported.reaches or reported.points)):
        return
    if prediction := _prediction(item, scenario, ask):
        for model in _MODELS.get(ask_words(ask, item, "hj169.model") or "", _BOTH):
            _supply_range(item, model, reported, prediction)


def _reported(item: Item, scenario: Item, report: Item, ask: Ask) -> Reported:
    endpoints = {level: ask_number(ask, scenario, f"dispersion.endpoint_{level}") for level in LEVELS}
    reaches = {level: item.number(f"dispersion.distance_{level}", "m") for level in LEVELS}
    points = [(float(row.distance), float(row.concentration)) for row in rows_of(item)]
    return Reported(
        substance=name_of(scenario) or "",
        weather=item.words("dispersion.weather"),
        endpoints={level: value for level, value in endpoints.items() if value and value > 0},
        reaches={level: float(value) for level, value in reaches.items() if value is not None},
        points=[point for point in points if min(point) > 0],
        receptors=[Receptor(name, float(distance)) for name, distance in receptors_of(item, report)],
    )


def _prediction(item: Item, scenario: Item, ask: Ask) -> Prediction | None:
    """None where the rules find too little to run it on."""
    rate = ask_number(ask, item, "dispersion.run_rate")
    if not rate:
        return None
    values: dict[str, float | str | None] = {name: ask_number(ask, item, fact) for name, fact in _CONDITIONS.items()}
    values["stability_class"] = ask_words(ask, item, "dispersion.stability")
    substance = substance_of(scenario)
    properties = properties_in_air(substance) if substance else None
    if properties is None:
        values |= {name: ask_number(ask, scenario, fact) for name, fact in _PROPERTIES.items()}
    return Prediction(
        stated={name: value for name, value in values.items() if value is not None},
        rates=(ask_number(ask, item, "dispersion.greatest_rate") or rate, rate),
        release=ask_words(ask, item, "dispersion.run_source"),
        pool_area=ask_number(ask, scenario, "source.pool_extent"),
        properties=properties,
        in_worst_weather=item.words("dispersion.weather") == "worst",
    )


def _supply_range(item: Item, model: str, reported: Reported, prediction: Prediction) -> None:
    try:
        found = envelope(model, prediction)
    except ImpossibleInputError:
        return  # with no range, the rules list the reach as not checked
    source, basis = _RERUN.fill(model=MODEL_NAMES[model]), basis_of(model, prediction, found)
    for level, threshold in reported.endpoints.items():
        for end, metres in zip(("shortest", "longest"), found.reaches(threshold), strict=True):
            item.supplied[f"dispersion.{_KINDS[model]}_{end}_{level}"] = Supplied(_rounded(metres), source)
    item.supplied[f"dispersion.{_KINDS[model]}_basis"] = Supplied(basis, source)
    item.charts += charts(reported, MODEL_NAMES[model], found, basis)


def _rounded(value: float) -> Fraction:
    """Three digits are more than a model knows, and are the same on every machine."""
    return Fraction(round(float(f"{value:.3g}")))
