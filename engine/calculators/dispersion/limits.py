"""Refusing input that lies outside a model, with the reason."""

from collections.abc import Collection, Mapping
from dataclasses import fields
from typing import Any, NoReturn

from ...model.errors import ImpossibleInputError
from ...model.text import Text

STABILITY_CLASSES = ("A", "B", "C", "D", "E", "F")
COEFFICIENT_SETS = ("tno", "briggs-rural", "briggs-urban", "isc3", "recalled")
TERRAINS = ("country", "city", "unshifted")
POOL = "evaporating_pool"
HORIZONTAL_JET = "horizontal_jet"
VERTICAL_JET = "vertical_jet"
INSTANTANEOUS = "instantaneous_or_short_pool"
SOURCE_TYPES = (POOL, HORIZONTAL_JET, VERTICAL_JET, INSTANTANEOUS)

# Wide enough for any real release, and narrow enough to catch g/mol for kg/mol or °C for K.
_LIMITS = {
    "molar_mass_kg_mol": (0.002, 1.0),
    "vapour_cp_J_kg_K": (50.0, 2e4),
    "boiling_point_K": (20.0, 900.0),
    "latent_heat_J_kg": (1e4, 5e6),
    "liquid_cp_J_kg_K": (50.0, 2e4),
    "liquid_density_kg_m3": (50.0, 2e4),
    "saturation_b_K": (50.0, 5e4),
    "saturation_c_K": (-200.0, 200.0),
    "liquid_mass_fraction": (0.0, 0.999),
    "source_temperature_K": (20.0, 2000.0),
    "release_rate_kg_s": (0.0, 1e5),
    "source_area_m2": (1e-8, 1e6),
    "release_duration_s": (0.0, 1e7),
    "instantaneous_mass_kg": (0.0, 1e8),
    "source_height_m": (0.0, 1e3),
    "averaging_time_s": (0.0, 1e5),
    "max_distance_m": (1.0, 1e5),
    "roughness_m": (1e-6, 3.0),
    "wind_height_m": (0.1, 200.0),
    "wind_speed_m_s": (0.0, 50.0),
    "air_temperature_K": (200.0, 335.0),
    "relative_humidity_percent": (0.0, 100.0),
    "inverse_obukhov_length_per_m": (-2.0, 2.0),
    "inversion_height_m": (1.0, 1e4),
    "gas_density_kg_m3": (0.01, 100.0),
    "receptor_height_m": (0.0, 1e3),
    "x_m": (1e-3, 1e5),
    "receptors_x_m": (1e-3, 1e5),
    "receptors_y_m": (-1e5, 1e5),
    "thresholds_mg_m3": (1e-9, 1e8),
    "probit_a": (-100.0, 100.0),
    "probit_b": (0.01, 100.0),
    "probit_n": (0.1, 10.0),
}

_OUTSIDE = Text(
    "{name} = {value:g} 超出模型的适用范围（{low:g}～{high:g}），请核对数值和单位",
    "{name} = {value:g} is outside the model's range ({low:g} to {high:g}); check the value and its unit",
)
_UNKNOWN = Text("{name} 不能取“{value}”，可选：{choices}", "{name} cannot be “{value}”; choose from {choices}")


def refuse(reason: Text) -> NoReturn:
    raise ImpossibleInputError(reason)


def require_known_limits(values: Mapping[str, Any]) -> None:
    """Check each number, or list of numbers, whose name has limits. NaN is within none."""
    for name, given in values.items():
        if given is not None and name in _LIMITS:
            low, high = _LIMITS[name]
            for value in given if isinstance(given, list | tuple) else (given,):
                if not low <= value <= high:
                    refuse(_OUTSIDE.fill(name=name, value=float(value), low=low, high=high))


def require_limits(case: Any) -> None:
    """Check a frozen case, and make floats of its numbers, for which alone SLAB is compiled."""
    values = {each.name: getattr(case, each.name) for each in fields(case) if each.name in _LIMITS}
    require_known_limits(values)
    for name, value in values.items():
        if value is not None:
            object.__setattr__(case, name, float(value))


def require_choice(name: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        refuse(_UNKNOWN.fill(name=name, value=value, choices=", ".join(choices)))
