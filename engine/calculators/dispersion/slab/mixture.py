"""Temperature and density of substance mixed with humid air, with droplets of both in equilibrium."""

from math import exp
from typing import NamedTuple

from .atmosphere import Air, water_saturation
from .case import Case
from .constants import (
    DRY_AIR_CP,
    DRY_AIR_MOLAR_MASS,
    GAS_CONSTANT,
    PRESSURE,
    WATER_DENSITY,
    WATER_LATENT_HEAT,
    WATER_LATENT_HEAT_AT,
    WATER_LIQUID_CP,
    WATER_MOLAR_MASS,
    WATER_VAPOUR_CP,
)
from .kernel import kernel

_KELVIN_TOLERANCE = 1e-5


class Gas(NamedTuple):
    """The substance released. A ``passive`` one stands in for a buoyant jet: it neither condenses nor takes heat."""

    molar_mass: float
    vapour_cp: float
    liquid_cp: float
    boiling_point: float
    latent_heat: float
    liquid_density: float
    saturation_b: float
    saturation_c: float
    source_temperature: float
    passive: bool


class Mixture(NamedTuple):
    temperature: float
    density: float
    heat_capacity: float


def released_gas(case: Case) -> Gas:
    """The source is never below its boiling point, and is exactly at it when it holds droplets."""
    boiling = case.boiling_point_K
    default_b = case.latent_heat_J_kg * case.molar_mass_kg_mol / GAS_CONSTANT
    return Gas(
        molar_mass=case.molar_mass_kg_mol,
        vapour_cp=case.vapour_cp_J_kg_K,
        liquid_cp=case.liquid_cp_J_kg_K,
        boiling_point=boiling,
        latent_heat=case.latent_heat_J_kg,
        liquid_density=case.liquid_density_kg_m3,
        saturation_b=case.saturation_b_K or default_b,
        saturation_c=(case.saturation_c_K or 0.0) if case.saturation_b_K else 0.0,
        source_temperature=boiling if case.droplets else max(case.source_temperature_K, boiling),
        passive=False,
    )


def undiluted(gas: Gas, droplets: float) -> Mixture:
    vapour_density = gas.molar_mass * PRESSURE / (GAS_CONSTANT * gas.source_temperature)
    density = 1 / ((1 - droplets) / vapour_density + droplets / gas.liquid_density)
    return Mixture(gas.source_temperature, density, (1 - droplets) * gas.vapour_cp + droplets * gas.liquid_cp)


def volume_fraction(air: Air, gas: Gas, fraction: float) -> float:
    """The volume fraction at a given mass fraction, counting droplets as vapour."""
    return air.molar_mass * fraction / (gas.molar_mass + (air.molar_mass - gas.molar_mass) * fraction)


@kernel
def mix(air: Air, gas: Gas, fraction: float, enthalpy: float, guess: float) -> Mixture:
    """The state with this mass ``fraction`` of substance and this ``enthalpy`` beyond that of the ingredients."""
    air_cp, gas_cp = (1 - fraction) * air.heat_capacity, fraction * gas.vapour_cp
    dry_cp = air_cp + gas_cp
    dry_temperature = (enthalpy + air_cp * air.temperature + gas_cp * gas.source_temperature) / dry_cp
    air_moles = (1 - fraction) * (1 - air.water) / DRY_AIR_MOLAR_MASS
    water_moles = (1 - fraction) * air.water / WATER_MOLAR_MASS
    gas_moles = fraction / gas.molar_mass
    if gas.passive:
        volume = (air_moles + water_moles + gas_moles) * GAS_CONSTANT * dry_temperature / PRESSURE
        return Mixture(dry_temperature, 1 / volume, dry_cp)

    # Condensing can only warm the mixture. Newton's method, kept inside a bracket because the curve has corners.
    low, high = max(dry_temperature, 1 + max(-gas.saturation_c, 8.0)), max(gas.source_temperature, 400.0)
    following = max(guess, low)
    temperature = moles = mist = fog = 0.0
    for _ in range(80):
        temperature = following
        moles, mist, fog, mist_slope, fog_slope = _condense(gas, air_moles, water_moles, gas_moles, temperature)
        gas_latent = gas.latent_heat + (gas.boiling_point - temperature) * (gas.liquid_cp - gas.vapour_cp)
        water_latent = WATER_LATENT_HEAT + (WATER_LATENT_HEAT_AT - temperature) * (WATER_LIQUID_CP - WATER_VAPOUR_CP)
        excess = temperature - dry_temperature - (mist * gas_latent + fog * water_latent) / dry_cp
        if abs(excess) < _KELVIN_TOLERANCE and (mist + fog > 0 or excess == 0):
            break
        if excess > 0:
            high = temperature
        else:
            low = temperature
        if mist + fog > 0:
            following = temperature - excess / (1 + (mist_slope * gas_latent + fog_slope * water_latent) / dry_cp)
        else:
            following = dry_temperature
        if not low <= following <= high:
            following = (low + high) / 2
    volume = moles * GAS_CONSTANT * temperature / PRESSURE + mist / gas.liquid_density + fog / WATER_DENSITY
    heat_capacity = dry_cp + mist * (gas.liquid_cp - gas.vapour_cp) + fog * (WATER_LIQUID_CP - WATER_VAPOUR_CP)
    return Mixture(temperature, 1 / volume, heat_capacity)


@kernel
def _condense(
    gas: Gas, air_moles: float, water_moles: float, gas_moles: float, temperature: float
) -> tuple[float, float, float, float, float]:
    """Per kilogram: moles of gas, droplets of substance and of water, and how fast each evaporates per kelvin."""
    shifted = temperature + gas.saturation_c
    gas_limit = exp(min(gas.saturation_b / (gas.boiling_point + gas.saturation_c) - gas.saturation_b / shifted, 1.0))
    water_limit = water_saturation(temperature)
    moles, misty, foggy = air_moles + water_moles + gas_moles, False, False
    if air_moles + water_moles < moles * (1 - gas_limit):
        moles, misty = (air_moles + water_moles) / (1 - gas_limit), True
    if air_moles + gas_moles < moles * (1 - water_limit):
        moles, misty, foggy = (air_moles + gas_moles) / (1 - water_limit), False, True
    if air_moles < moles * (1 - gas_limit - water_limit):
        moles, misty, foggy = air_moles / (1 - gas_limit - water_limit), True, True
    if not (misty or foggy):
        return moles, 0.0, 0.0, 0.0, 0.0

    gas_share, water_share = gas_limit if misty else 0.0, water_limit if foggy else 0.0
    gas_rise = gas_share * gas.saturation_b / (shifted * shifted)
    water_rise = water_share * 5514.0 / (temperature * temperature)
    swelling = (gas_rise + water_rise) / (1 - gas_share - water_share)
    return (
        moles,
        gas.molar_mass * max(gas_moles - moles * gas_share, 0.0) if misty else 0.0,
        WATER_MOLAR_MASS * max(water_moles - moles * water_share, 0.0) if foggy else 0.0,
        gas.molar_mass * moles * (gas_rise + gas_share * swelling),
        WATER_MOLAR_MASS * moles * (water_rise + water_share * swelling),
    )


def passive_twin(air: Air, gas: Gas) -> Gas:
    """The same substance at the temperature and heat capacity that keep it as dense as air at any dilution."""
    ratio = gas.molar_mass / air.molar_mass
    return gas._replace(source_temperature=air.temperature * ratio, vapour_cp=DRY_AIR_CP / ratio, passive=True)
