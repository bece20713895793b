"""Runs a model over the plausible values of whatever a report does not state.

Inputs that act the same way are moved together, so a handful of runs spans what hundreds of combinations would.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

from ...substances import Properties
from .completion import case_from, slab_inputs, with_usual_conditions
from .data import table, worst_weather
from .exposure import Curve, Field
from .gaussian import GaussianCase, gaussian_field
from .limits import COEFFICIENT_SETS, HORIZONTAL_JET, POOL, TERRAINS
from .multi_puff import MultiPuffCase, multi_puff_field
from .slab.case import Case
from .slab.run import run

FARTHEST = 50_000.0  # metres; no model here means much beyond it

Inputs = dict[str, Any]

_FAR, _NEAR = 0, 1
_VAPOUR_JET: Inputs = {"source_type": HORIZONTAL_JET, "liquid_mass_fraction": 0.0}


@dataclass(frozen=True, slots=True)
class Prediction:
    """What a report says of one run. ``stated`` has inputs under the calculators' names.

    ``release`` is ``pool``, ``gas``, ``two_phase`` or ``fire``, where the report says which.
    """

    stated: Mapping[str, Any]
    rates: tuple[float, float]  # the greatest that the model may have been fed, and the likeliest
    release: str | None
    pool_area: float | None
    properties: Properties | None
    in_worst_weather: bool


@dataclass(frozen=True, slots=True)
class Envelope:
    """``curves`` come from all the runs, and ``usual`` is the one run with usual values. ``varied`` has the ranges."""

    usual: Field
    curves: list[Curve]
    varied: dict[str, list[Any]]

    def reaches(self, threshold: float) -> tuple[float, float]:
        """The shortest and the longest. One that lies beyond its curve counts as the curve's end."""
        found = [curve.distances[-1] if (reach := curve.reach(threshold)) is None else reach for curve in self.curves]
        return min(found), max(found)


def envelope(model: str, prediction: Prediction) -> Envelope:
    """``model`` is ``slab``, ``gaussian`` or ``multi_puff``. Raises ImpossibleInputError if any run is refused."""
    variants = list(_variants(model, prediction))
    usual = _solve(model, _usual(prediction), prediction)
    heights = table("assumptions")["plausible"]["receptor_height_m"]
    runs = [usual, *(_solve(model, variant, prediction) for variant in variants)]
    names = dict.fromkeys(name for variant in variants for name in variant if name not in prediction.stated)
    varied = {name: sorted({variant[name] for variant in variants if name in variant}) for name in names}
    varied["receptor_height_m"] = heights
    # SLAB also prints its peak at any height, which reports quote.
    curves = [Curve.of(field, z) for field in runs for z in ([*heights, None] if model == "slab" else heights)]
    return Envelope(usual, curves, {name: values for name, values in varied.items() if len(values) > 1})


def _usual(prediction: Prediction) -> Inputs:
    sources: dict[str | None, Inputs] = {"pool": _sources(prediction)[0], "gas": _VAPOUR_JET, "fire": _VAPOUR_JET}
    usual = {"release_rate_kg_s": prediction.rates[_NEAR], "coefficients": "tno", "terrain": "country"}
    return usual | sources.get(prediction.release, {})


def _variants(model: str, prediction: Prediction) -> Iterator[Inputs]:
    roughness = prediction.stated.get("roughness_m", 0.0)
    urban = roughness >= table("assumptions")["plausible"]["urban_roughness_m"]
    choices: dict[str, list[Inputs]] = {
        "slab": _sources(prediction),
        "gaussian": [{"coefficients": name} for name in COEFFICIENT_SETS if urban or name != "briggs-urban"],
        "multi_puff": [{"terrain": terrain} for terrain in TERRAINS],
    }
    for end in (_FAR, _NEAR):
        corner = _corner(model, prediction, end)
        yield from (corner | choice for choice in choices[model])


def _corner(model: str, prediction: Prediction, end: int) -> Inputs:
    """All the conditions that carry a cloud farthest, or all that thin it soonest."""
    assumptions = table("assumptions")
    plausible = assumptions["plausible"]
    corner = {"release_duration_s": plausible["release_duration_s"][end]}
    if prediction.release != "pool":
        corner["source_height_m"] = plausible["fire_height_m" if prediction.release == "fire" else "source_height_m"][
            end
        ]
    if not prediction.in_worst_weather:
        weather = assumptions["mild_weather"] if end == _NEAR else worst_weather()
        corner |= {name: weather[name] for name in assumptions["mild_weather"]}
    if model != "multi_puff":
        corner |= {name: plausible[name][end] for name in ("roughness_m", "averaging_time_s")}
        if prediction.stated.get("roughness_m", inf) <= plausible["low_mast_roughness_m"]:
            corner["wind_height_m"] = plausible["wind_height_m"][end]
    if model == "gaussian" and prediction.pool_area and end == _NEAR:
        corner["source_area_m2"] = prediction.pool_area  # the other corner takes it for a point
    corner["release_rate_kg_s"] = prediction.rates[end]
    return corner


def _sources(prediction: Prediction) -> list[Inputs]:
    """The ways in which the release may have been put to SLAB."""
    plausible = table("assumptions")["plausible"]
    slow, fast = ({"source_type": HORIZONTAL_JET, "jet_speed_m_s": speed} for speed in plausible["jet_speed_m_s"])
    pools = [{"source_type": POOL, "pool_flux_kg_m2_s": flux} for flux in plausible["pool_flux_kg_m2_s"]]
    if prediction.pool_area:
        pools = [{"source_type": POOL, "source_area_m2": prediction.pool_area}]
    match prediction.release:
        case "pool":
            return pools
        case "gas" | "fire":
            return [slow | _VAPOUR_JET, fast | _VAPOUR_JET]
        case "two_phase":
            return [slow, fast, fast | _VAPOUR_JET]
    return [slow, fast | _VAPOUR_JET, pools[-1]]


def _solve(model: str, variant: Inputs, prediction: Prediction) -> Field:
    given = {"max_distance_m": FARTHEST, **variant, **prediction.stated}
    if model == "multi_puff":
        return multi_puff_field(case_from(MultiPuffCase, with_usual_conditions(given)))
    if model == "gaussian":
        return gaussian_field(case_from(GaussianCase, with_usual_conditions(given)))
    return run(case_from(Case, slab_inputs(given, prediction.properties)))
