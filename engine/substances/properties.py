"""Physical properties of pure substances, from the table that scripts/build_properties.py writes."""

import math
from dataclasses import dataclass
from functools import cache

from .catalog import Substance
from .tables import read_table

_COLUMNS = {
    "molar_mass": "molar_mass_kg_mol",
    "melting_point": "melting_point_k",
    "boiling_point": "boiling_point_k",
    "critical_temperature": "critical_temperature_k",
    "flash_point": "flash_point_k",
    "liquid_temperature": "liquid_temperature_k",
    "liquid_density": "liquid_density_kg_m3",
    "liquid_heat_capacity": "liquid_heat_capacity_j_kg_k",
    "vapour_pressure": "vapour_pressure_pa",
    "latent_heat": "latent_heat_j_kg",
    "gas_heat_capacity": "gas_heat_capacity_j_kg_k",
    "gamma": "gamma",
}
_CURVE_COLUMNS = ("antoine_a", "antoine_b", "antoine_c", "antoine_from_k", "antoine_to_k")


@dataclass(frozen=True, slots=True)
class Properties:
    """SI units, so kg/mol and kelvin; None where unknown.

    ``latent_heat`` is at the boiling point. The liquid's density and heat capacity are at ``liquid_temperature``,
    which is 25 °C if it can be a liquid there. ``vapour_pressure``, ``gas_heat_capacity`` and ``gamma`` are at 25 °C.
    """

    molar_mass: float | None
    melting_point: float | None
    boiling_point: float | None
    critical_temperature: float | None
    flash_point: float | None
    liquid_temperature: float | None
    liquid_density: float | None
    liquid_heat_capacity: float | None
    vapour_pressure: float | None
    latent_heat: float | None
    gas_heat_capacity: float | None
    gamma: float | None
    antoine: tuple[float, ...]
    source: str

    def vapour_pressure_at(self, kelvin: float) -> float | None:
        """In Pa, or None outside the range of the fitted curve."""
        if not self.antoine:
            return None
        a, b, c, coldest, hottest = self.antoine
        return math.exp(a - b / (kelvin + c)) if coldest <= kelvin <= hottest else None


def properties_of(substance: Substance) -> Properties | None:
    """None for mixtures and solutions, such as 柴油 and 盐酸, whose properties depend on their make-up."""
    if not (row := _rows().get(substance.name)):
        return None
    return Properties(
        **{field: float(row[column]) if row[column] else None for field, column in _COLUMNS.items()},
        antoine=tuple(float(row[column]) for column in _CURVE_COLUMNS if row[column]),
        source=row["source"],
    )


@cache
def _rows() -> dict[str, dict[str, str]]:
    return {row["substance"]: row for row in read_table("properties")}
