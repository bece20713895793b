"""What a cloud exchanges with the air and the ground: mass, momentum and heat."""

from math import sqrt
from typing import NamedTuple

from .atmosphere import Air, wind_shear
from .cloud import Cloud, top_of
from .constants import ENTRAINMENT, GRAVITY, KARMAN, LATERAL_DECAY, SHEAR, SQRT3
from .kernel import kernel
from .mixture import Gas


class Exchange(NamedTuple):
    """Entrainment speeds; and forces and heat per unit length of half a plume."""

    through_top: float
    through_sides: float
    drag: float
    spreading_drag: float  # the coefficient of the squared spreading speed
    lift: float
    heat: float
    heat_speed: float
    drag_speed: float  # the derivative of the ground's drag by cloud speed, per unit width and density


@kernel
def exchange(air: Air, gas: Gas, cloud: Cloud, pool_speed: float) -> Exchange:
    width, depth, density, speed = cloud.half_width, cloud.depth, cloud.density, cloud.speed
    grounded = cloud.height <= depth / 2
    lightness = air.density / density
    stress = air.friction_speed * air.friction_speed
    friction = stress / (cloud.mean_wind * cloud.mean_wind)
    slip = lightness * (cloud.mean_wind - speed)
    spreading = cloud.spread_across * cloud.spread_across / 4
    sheared = SHEAR * (slip * slip + lightness * lightness * spreading)
    air_drag = density * SHEAR * slip * abs(slip)
    lift = -GRAVITY * (density - air.density) * width * depth

    if grounded:
        mechanical = friction * (speed * speed + spreading) + 0.05 * pool_speed * cloud.mean_wind
        heat_speed = 0.0 if gas.passive else sqrt(friction * mechanical)
        chill = air.temperature - cloud.temperature
        buoyancy_flux = 0.28 * GRAVITY * chill * heat_speed * depth / (air.temperature + cloud.temperature)
        turbulence = mechanical + sheared + (buoyancy_flux ** (2 / 3) if buoyancy_flux > 0 else 0.0)
        drag = air_drag * (width + depth) - density * width * (friction * speed * speed - stress)
        spreading_drag = density * width * (friction + SHEAR * lightness * lightness) / 4
        heat = density * width * heat_speed * cloud.heat_capacity * chill
        drag_speed = 2 * friction * speed
    else:
        turbulence = stress + 2 * sheared
        drag = air_drag * (2 * width + depth)
        lift -= density * SHEAR * depth * cloud.climb * abs(cloud.climb)
        spreading_drag = heat = heat_speed = drag_speed = 0.0

    eddies, jetting = _lateral_speed(air, cloud, width), ENTRAINMENT * KARMAN * slip
    through_sides = sqrt(eddies * eddies + SHEAR * jetting * jetting)
    through_top = _through_top(air, cloud, max(turbulence, 1e-12))
    return Exchange(through_top, through_sides, drag, spreading_drag, lift, heat, heat_speed, drag_speed)


@kernel
def through_ends(air: Air, cloud: Cloud) -> float:
    """The entrainment speed at the front and back of a puff, which wind shear adds to."""
    level = cloud.height + (top_of(cloud.height, cloud.depth) - cloud.height) / (2 * SQRT3)
    sheared = 0.6 * air.wind.scale * level / (level + air.wind.roughness) * wind_shear(air.wind, level)
    eddies = _lateral_speed(air, cloud, cloud.half_length)
    return sqrt(eddies * eddies + sheared * sheared)


@kernel
def _lateral_speed(air: Air, cloud: Cloud, size: float) -> float:
    intensity = air.lateral_turbulence
    return intensity * cloud.mean_wind / (1 + LATERAL_DECAY * size / (2 * SQRT3 * intensity))


@kernel
def _through_top(air: Air, cloud: Cloud, turbulence: float) -> float:
    """Includes the underside of a lofted cloud."""
    wind, top = air.wind, top_of(cloud.height, cloud.depth)
    ambient = air.friction_speed * air.friction_speed * wind.stability / (1 + top / wind.stability_height)
    stability = (ambient + 0.025 * GRAVITY * max(cloud.density - air.density, 0.0) / cloud.density) / turbulence
    openness = _openness(top, stability, wind.mixing_height)
    if top > 1.01 * cloud.depth:
        openness += _openness(top - cloud.depth, stability, wind.mixing_height)
    return ENTRAINMENT * KARMAN * sqrt(turbulence) * air.reference_wind / cloud.top_wind * openness


@kernel
def _openness(z: float, stability: float, mixing_height: float) -> float:
    """How freely a surface at height ``z`` entrains."""
    room = max(1 - z / mixing_height, 0.0)
    return room / (1 + 5 * z * stability) if stability >= 0 else room * sqrt(1 - 16 * z * stability)
