"""The catalog's properties of a scenario's substance."""

from __future__ import annotations

from ...model.dossier import Ask, Item
from ...model.text import Text
from ...substances import Properties, Substance, properties_of
from ...substances.catalog import parent_of
from .supplying import ask_number, offer

_CATALOG = Text("物性表（纯物质）", "the catalog's properties of the pure substance")


def supply(scenario: Item, substance: Substance) -> None:
    offer(scenario, "source.cas", substance.cas, _CATALOG)
    if pure := properties_of(substance):
        offer(scenario, "source.catalog_molar_mass", pure.molar_mass, _CATALOG)
        offer(scenario, "source.catalog_density", pure.liquid_density, _CATALOG)
        offer(scenario, "source.catalog_heat_capacity_ratio", pure.gamma, _CATALOG)
        offer(scenario, "source.catalog_boiling_point", pure.boiling_point, _CATALOG)
        offer(scenario, "source.catalog_latent_heat", pure.latent_heat, _CATALOG)
    if next(scenario.walk("dispersion.point"), None) and (gas := properties_in_air(substance)):
        offer(scenario, "dispersion.gas_molar_mass", gas.molar_mass, _CATALOG)
        offer(scenario, "dispersion.gas_boiling_point", gas.boiling_point, _CATALOG)


def supply_vapour_pressures(scenario: Item, substance: Substance, ask: Ask) -> None:
    pure = properties_of(substance)
    for evaporation in scenario.walk("source.evaporation"):
        if pure and (kelvin := ask_number(ask, evaporation, "source.ambient_temperature")):
            offer(evaporation, "source.catalog_vapour_pressure", pure.vapour_pressure_at(kelvin), _CATALOG)


def properties_in_air(substance: Substance) -> Properties | None:
    """What a solution gives off is the gas that is dissolved in it."""
    return properties_of(parent_of(substance, "solution") or substance)
