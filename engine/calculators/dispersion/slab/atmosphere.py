"""The ambient air: stability, the wind profile and humidity."""

from math import copysign, e, exp, log, sqrt
from typing import NamedTuple

from ..limits import STABILITY_CLASSES
from .case import Case
from .constants import (
    DRY_AIR_CP,
    DRY_AIR_MOLAR_MASS,
    GAS_CONSTANT,
    KARMAN,
    PRESSURE,
    REFERENCE_HEIGHT,
    WATER_MOLAR_MASS,
    WATER_VAPOUR_CP,
)
from .kernel import kernel

_MOST_STABLE = 3.5


class Wind(NamedTuple):
    """The wind profile. Below ``join`` it is a parabola through the ground."""

    scale: float  # u*/κ
    roughness: float
    mixing_height: float
    stability: float  # the inverse Obukhov length at the surface
    stability_height: float
    shear_aloft: float  # φ∞, in unstable air
    shear_decay: float  # γ, in unstable air
    join: float
    linear: float
    quadratic: float
    flow_offset: float  # makes the integral of the profile continuous at the join


class Air(NamedTuple):
    wind: Wind
    friction_speed: float
    reference_wind: float
    lateral_turbulence: float
    inverse_obukhov: float
    temperature: float
    density: float
    molar_mass: float
    water: float  # mass fraction
    heat_capacity: float


def ambient_air(case: Case) -> Air:
    index, inverse_obukhov = _stability(case)
    wind = _wind_profile(case, index, inverse_obukhov)
    friction_speed = KARMAN * wind.scale
    damping = 10 * sqrt(friction_speed / (0.086 * wind_at(wind, 2.0)[0])) * inverse_obukhov
    vapour = case.relative_humidity_percent / 100 * water_saturation(case.air_temperature_K)
    molar_mass = DRY_AIR_MOLAR_MASS + (WATER_MOLAR_MASS - DRY_AIR_MOLAR_MASS) * vapour
    water = WATER_MOLAR_MASS * vapour / molar_mass
    return Air(
        wind=wind,
        friction_speed=friction_speed,
        reference_wind=wind_at(wind, REFERENCE_HEIGHT)[0],
        lateral_turbulence=0.08 * (10 / 900) ** 0.2 * (1 / (1 + damping) if damping >= 0 else 1 - damping),
        inverse_obukhov=inverse_obukhov,
        temperature=case.air_temperature_K,
        density=molar_mass * PRESSURE / (GAS_CONSTANT * case.air_temperature_K),
        molar_mass=molar_mass,
        water=water,
        heat_capacity=(1 - water) * DRY_AIR_CP + water * WATER_VAPOUR_CP,
    )


@kernel
def water_saturation(temperature: float) -> float:
    """The mole fraction of water in saturated air."""
    return exp(15.08 - 5514.0 / temperature)


@kernel
def wind_at(wind: Wind, z: float) -> tuple[float, float]:
    """The wind speed at height ``z``, and its integral from the ground to there."""
    scale, z0, lid, stability, zl, aloft, decay, join, linear, quadratic, flow_offset = wind
    if z < join:
        return scale * z * (linear + quadratic * z), scale * z * z * (linear / 2 + quadratic * z / 3)
    neutral, rise = log(z / z0), (z - z0) / lid
    if stability >= 0:
        strength = 5 * stability * zl
        bend = strength * (1 + zl / lid) * log((z + zl) / (z0 + zl))
        shape = neutral + bend - (1 + strength) * rise
        flow = z * (neutral - 1) + (z + zl) * bend - strength * (1 + zl / lid) * z
        flow -= (1 + strength) * rise * (z - z0) / 2
    else:
        zeta, zeta0 = sqrt(1 + decay * z), sqrt(1 + decay * z0)
        bend = log((1 + zeta) / (1 + zeta0))
        shape = neutral - aloft * rise - 2 * (1 - aloft) * (bend - (sqrt(zeta) - sqrt(zeta0)) / (decay * lid))
        lid_flow = (0.8 * zeta * zeta * sqrt(zeta) / decay - sqrt(zeta0) * z) / (decay * lid)
        flow = z * (neutral - 1) - aloft * rise * (z - z0) / 2
        flow -= 2 * (1 - aloft) * (z * bend - z / 2 + zeta / decay - lid_flow)
    return scale * shape, scale * (flow + flow_offset)


@kernel
def wind_shear(wind: Wind, z: float) -> float:
    """The dimensionless shear φ(z)(1 − z/H)."""
    if wind.stability >= 0:
        shear = 1 + 5 * wind.stability * z / (1 + z / wind.stability_height)
    else:
        shear = wind.shear_aloft + (1 - wind.shear_aloft) / sqrt(1 + wind.shear_decay * z)
    return shear * (1 - z / wind.mixing_height)


def _stability(case: Case) -> tuple[float, float]:
    """The stability index (−3 for class A, 2 for F) and the inverse Obukhov length, from whichever is given."""
    z0 = case.roughness_m
    first = 0.0081 * z0**-0.3044
    if z0 > 0.0111:
        second, third = 0.0385 * z0**-0.1715, 0.0875 * z0**-0.1028
    else:
        second = first + 0.0137 * z0**-0.1715 + 0.0218
        third = second + 0.0557
    near = log(second / first) / log(2)
    far = 2 * log(third / first) / log(3) - near

    def exponent(beyond_second: float) -> float:
        return far + (near - far) / (1 + max(beyond_second, 0.0) ** 2)

    if case.stability_class is not None:
        index = STABILITY_CLASSES.index(case.stability_class) - 3.0
        return index, copysign(first * abs(index) ** exponent(abs(index) - 2), index)
    given = case.inverse_obukhov_length_per_m or 0.0
    if abs(given) >= first * _MOST_STABLE ** exponent(_MOST_STABLE - 2):
        return copysign(_MOST_STABLE, given), given
    return copysign((abs(given) / first) ** (1 / exponent((abs(given) - second) / (third - second))), given), given


def _wind_profile(case: Case, index: float, inverse_obukhov: float) -> Wind:
    stability_height = 1 + 0.8 * index if index >= 0 else exp(-0.8 * index)
    surface = inverse_obukhov * (1 + max(case.wind_height_m, 3.0) / stability_height)
    if abs(surface) < 1e-9:
        surface = 0.0
    aloft = (1 - 16 * stability_height * surface) ** -0.25 if surface < 0 else 1.0
    decay = -8 * surface / (1 - aloft) if surface < 0 else 0.0
    join = e * case.roughness_m
    upper = Wind(
        1.0, case.roughness_m, 130 * 2 ** (3 - index), surface, stability_height, aloft, decay, join, 0.0, 0.0, 0.0
    )
    (speed, flow), slope = wind_at(upper, join), wind_shear(upper, join)
    linear, quadratic = 2 * speed - slope, slope - speed
    whole = upper._replace(
        linear=linear / join, quadratic=quadratic / join**2, flow_offset=join * (linear / 2 + quadratic / 3) - flow
    )
    return whole._replace(scale=case.wind_speed_m_s / wind_at(whole, case.wind_height_m)[0])
