"""Completes a SLAB case from what is known: the catalog's properties, the worst-case weather and usual values."""

from collections.abc import Mapping
from dataclasses import fields
from math import log
from typing import Any, TypeVar

from ...model.text import Text
from ...substances import Properties
from .data import table, worst_weather
from .limits import HORIZONTAL_JET, INSTANTANEOUS, POOL, refuse, require_known_limits
from .passive import Release
from .slab.case import Case
from .slab.constants import GAS_CONSTANT, PRESSURE

_Case = TypeVar("_Case", bound=Case | Release)

_NO_PROPERTIES = Text(
    "缺少物性：请用 substance 指明物性表中的纯物质，或给出 molar_mass_kg_mol 和 boiling_point_K",
    "properties are missing: name a pure substance of the catalog, or give molar_mass_kg_mol and boiling_point_K",
)
_TROUTON = 88.0  # J/(mol·K): the entropy of boiling of most liquids
_LIQUID_TO_VAPOUR_CP, _USUAL_VAPOUR_CP, _USUAL_LIQUID_DENSITY = 2.0, 1000.0, 1000.0
_SMALLEST_AREA, _GREATEST_AREA, _MOST_DROPLETS = 1e-8, 1e6, 0.99


def with_usual_conditions(given: Mapping[str, Any]) -> dict[str, Any]:
    """Add the weather, the ground and the times that every model needs."""
    assumptions = table("assumptions")
    usual = {name: assumptions["usual"][name] for name in ("roughness_m", "wind_height_m", "max_distance_m")}
    if given.get("release_rate_kg_s"):
        usual["release_duration_s"] = assumptions["usual"]["release_duration_s"]
    return {**worst_weather(), **usual, **given}


def slab_inputs(given: Mapping[str, Any], properties: Properties | None) -> dict[str, Any]:
    """``given`` may hold a ``jet_speed_m_s`` or a ``pool_flux_kg_m2_s``, from which a missing area follows."""
    require_known_limits(given)
    usual = table("assumptions")["usual"] | dict(given)
    values = _with_properties(with_usual_conditions(given), properties)
    if "inverse_obukhov_length_per_m" in given and "stability_class" not in given:
        del values["stability_class"]
    _add_source_state(values, properties)
    _add_source_size(values, usual)
    lasts = values.get("release_duration_s") or usual["burst_averaging_s"]
    values.setdefault("averaging_time_s", min(lasts, usual["longest_averaging_s"]))
    return values


def case_from(kind: type[_Case], values: Mapping[str, Any]) -> _Case:
    """A model's case, from those of ``values`` that the model takes."""
    return kind(**{each.name: values[each.name] for each in fields(kind) if each.name in values})


def gas_density(molar_mass: float, temperature: float) -> float:
    return molar_mass * PRESSURE / (GAS_CONSTANT * temperature)


def _with_properties(given: Mapping[str, Any], properties: Properties | None) -> dict[str, Any]:
    """Those given, else the catalog's, else rules of thumb for the ones that matter least."""
    values = {name: value for name, value in _listed(properties).items() if value} | dict(given)
    if not {"molar_mass_kg_mol", "boiling_point_K"} <= values.keys():
        refuse(_NO_PROPERTIES)
    values.setdefault("latent_heat_J_kg", _TROUTON * values["boiling_point_K"] / values["molar_mass_kg_mol"])
    values.setdefault(
        "vapour_cp_J_kg_K", values.get("liquid_cp_J_kg_K", 0.0) / _LIQUID_TO_VAPOUR_CP or _USUAL_VAPOUR_CP
    )
    values.setdefault("liquid_cp_J_kg_K", values["vapour_cp_J_kg_K"] * _LIQUID_TO_VAPOUR_CP)
    values.setdefault("liquid_density_kg_m3", _USUAL_LIQUID_DENSITY)
    return values


def _listed(properties: Properties | None) -> dict[str, float | None]:
    if properties is None:
        return {}
    boiling_point = properties.boiling_point
    if boiling_point is None and properties.antoine:
        a, b, c, *_ = properties.antoine
        boiling_point = b / (a - log(PRESSURE)) - c
    return {
        "molar_mass_kg_mol": properties.molar_mass,
        "boiling_point_K": boiling_point,
        "latent_heat_J_kg": properties.latent_heat,
        "vapour_cp_J_kg_K": properties.gas_heat_capacity,
        "liquid_cp_J_kg_K": properties.liquid_heat_capacity,
        "liquid_density_kg_m3": properties.liquid_density,
    }


def _add_source_state(values: dict[str, Any], properties: Properties | None) -> None:
    """A gas that can be kept liquid under pressure leaves as vapour and as the droplets that did not flash."""
    stored_at = values.get("source_temperature_K", values["air_temperature_K"])
    superheat = stored_at - values["boiling_point_K"]
    flowing = HORIZONTAL_JET if superheat > 0 else POOL
    values.setdefault("source_type", INSTANTANEOUS if values.get("instantaneous_mass_kg") else flowing)
    critical = (properties and properties.critical_temperature) or 0.0
    flashes = superheat > 0 and stored_at < critical and not _evaporates(values)
    unflashed = 1 - values["liquid_cp_J_kg_K"] * superheat / values["latent_heat_J_kg"]
    values.setdefault("liquid_mass_fraction", min(max(unflashed, 0.0), _MOST_DROPLETS) if flashes else 0.0)
    boiling = values["liquid_mass_fraction"] or _evaporates(values)
    values.setdefault("source_temperature_K", values["boiling_point_K"] if boiling else stored_at)


def _add_source_size(values: dict[str, Any], usual: Mapping[str, Any]) -> None:
    rate = values.get("release_rate_kg_s", 0.0)
    if _evaporates(values):
        area = rate / usual["pool_flux_kg_m2_s"]
    elif values["source_type"] == INSTANTANEOUS:
        area = (values["instantaneous_mass_kg"] / _source_density(values)) ** (2 / 3)  # of a cube
    else:
        area = rate / (_source_density(values) * usual["jet_speed_m_s"])
        values.setdefault("source_height_m", usual["jet_height_m"])
    values.setdefault("source_area_m2", min(max(area, _SMALLEST_AREA), _GREATEST_AREA))


def _evaporates(values: Mapping[str, Any]) -> bool:
    short_pool = values["source_type"] == INSTANTANEOUS and not values.get("instantaneous_mass_kg")
    return short_pool or values["source_type"] == POOL


def _source_density(values: Mapping[str, Any]) -> float:
    droplets = values["liquid_mass_fraction"]
    vapour = gas_density(values["molar_mass_kg_mol"], max(values["source_temperature_K"], values["boiling_point_K"]))
    return float(1 / ((1 - droplets) / vapour + droplets / values["liquid_density_kg_m3"]))
