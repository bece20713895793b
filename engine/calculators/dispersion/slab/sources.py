"""The first state of the cloud, for each kind of source."""

from collections.abc import Callable
from math import exp, floor, hypot, log, log1p, pi, sqrt

from ..numerics import boundary
from .atmosphere import Air, wind_at
from .case import Case
from .cloud import Cloud, Source, mean_wind_of, top_of
from .constants import ENTRAINMENT, GRAVITY, KARMAN, LEAST_SPEED, SHEAR, SQRT3
from .mixture import Gas, Mixture, mix, undiluted

JET_ORIGIN = 1.0  # a jet starts this far downwind
_CORE_SHARE = 0.9
_POOL_INSET = 2e-4  # the upwind edge is singular, so start this share of the half-side inside it
_FIRST_MOMENT = 0.01  # and likewise this many seconds after a short pool appears


def pool_edge_cloud(air: Air, gas: Gas, source: Source) -> Cloud:
    """The thin layer of vapour just inside the upwind edge of a pool."""
    edge, z0 = source.pool_edge, air.wind.roughness
    inset = _POOL_INSET * edge
    growth = SQRT3 * ENTRAINMENT * KARMAN**3 * air.reference_wind / air.wind.scale * inset / air.friction_speed

    def squared_log_integral(depth: float) -> float:
        logarithm = log1p(depth / z0)
        return (z0 + depth) * logarithm * (logarithm - 2) + 2 * depth

    vapour = source.rate * inset / (4 * edge)
    mass = air.density * edge * wind_at(air.wind, _depth_where(squared_log_integral, growth))[1] + vapour
    state = mix(air, gas, vapour / mass, 0.0, air.temperature)
    depth = _depth_where(lambda depth: wind_at(air.wind, depth)[1], mass / (state.density * edge))
    speed = mass / (state.density * edge * depth)
    return _cloud(air, state, inset - edge, mass, vapour / mass, 0.0, edge, depth, 0.0, speed)


def short_pool_cloud(air: Air, gas: Gas, source: Source, half_side: float) -> Cloud:
    """The thin puff over a pool a moment after it appears."""
    z0, moment = air.wind.roughness, _FIRST_MOMENT
    growth = SQRT3 * ENTRAINMENT * KARMAN**2 * air.reference_wind * moment
    air_depth = _depth_where(lambda depth: (z0 + depth) * log1p(depth / z0) - depth, growth)
    vapour = source.rate * moment / 4
    mass = air.density * half_side**2 * air_depth + vapour
    state = mix(air, gas, vapour / mass, 0.0, air.temperature)
    cloud = _cloud(
        air, state, 0.0, mass, vapour / mass, 0.0, half_side, mass / (state.density * half_side**2), 0.0, 0.0
    )
    return _as_square_puff(cloud)._replace(time=moment, speed=(1 - cloud.fraction) * cloud.mean_wind)


def burst_cloud(air: Air, gas: Gas, case: Case) -> Cloud:
    state, mass, area = undiluted(gas, case.droplets), case.instantaneous_mass_kg, case.source_area_m2
    enthalpy, depth = -case.droplets * gas.latent_heat, mass / (state.density * area)
    return _as_square_puff(_cloud(air, state, 0.0, mass / 4, 1.0, enthalpy, sqrt(area) / 2, depth, 0.0, 0.0))


def horizontal_jet_cloud(air: Air, gas: Gas, case: Case) -> Cloud:
    state, area, height = undiluted(gas, case.droplets), case.source_area_m2, case.source_height_m
    width = sqrt(area) / 2 if height > sqrt(area) / 2 else (sqrt(height**2 + 2 * area) - height) / 2
    rate, enthalpy = case.release_rate_kg_s, -case.droplets * gas.latent_heat
    speed = rate / (state.density * area)
    return _cloud(air, state, JET_ORIGIN, rate / 2, 1.0, enthalpy, width, area / (2 * width), height, speed)


def dense_jet_clouds(air: Air, gas: Gas, case: Case) -> list[Cloud]:
    """A dense vertical jet from its mouth to the top of its rise. Only the last state obeys the equations."""
    density, rate, half_side = undiluted(gas, case.droplets).density, case.release_rate_kg_s, _half_side(case)
    exit_speed, wind, momentum_rise = _jet_rise(air, case, density)
    diameter, heaviness, vigour = 4 * half_side / sqrt(pi), density / air.density, exit_speed / wind
    froude_squared = exit_speed**2 / (GRAVITY * diameter * (heaviness - 1))
    dense_rise = 1.32 * diameter * (vigour * heaviness * froude_squared) ** (1 / 3)
    rise = min(
        momentum_rise * dense_rise / hypot(momentum_rise, dense_rise), air.wind.mixing_height - case.source_height_m
    )
    run = 0.435 * rise**3 / (vigour**2 * heaviness * diameter**2)
    peak = min(0.99, 1.69 * vigour * (rise / diameter) ** -1.85)
    by_volume = peak * (peak + 0.5236 * (1 - peak))
    fraction = gas.molar_mass * by_volume / (air.molar_mass + (gas.molar_mass - air.molar_mass) * by_volume)
    enthalpy = -fraction * case.droplets * gas.latent_heat
    state = mix(air, gas, fraction, enthalpy, air.temperature)

    height = case.source_height_m + rise
    mean_wind = wind_at(air.wind, height)[0]
    drag = 3 * SHEAR * (2 + run / half_side)
    speed = 2 * drag * mean_wind / (sqrt((1 - fraction) ** 2 + 4 * fraction * drag) + 2 * drag + fraction - 1)
    area = rate / (state.density * speed * fraction)
    aspect = 2.4 + 1.6 / (1 + (run / (10 * half_side)) ** 2)
    width = max(half_side, sqrt(area / aspect))
    core = _CORE_SHARE * max(half_side, sqrt(fraction * area / aspect))
    widening, depth = _pressed_to_ground(area / (2 * width), height)
    crest = _cloud(
        air, state, JET_ORIGIN + run, rate / (2 * fraction), fraction, enthalpy, width * widening, depth, height, speed
    )
    top = top_of(height, depth)
    flow = wind_at(air.wind, top)[1]
    surplus = mean_wind * top - flow
    crest = crest._replace(time=run / speed, core_width=core * widening, wind_surplus=surplus)
    crest = crest._replace(mean_wind=mean_wind_of(flow, surplus, top))

    mouth_depth = 2 * half_side * min(1.0, exit_speed / speed)
    intervals = min(11, floor(2 + run / (2 * half_side))) - 1
    return [
        crest._replace(
            x=JET_ORIGIN + run * share,
            time=crest.time * share,
            fraction=1 / (1 + share**2 * (1 - fraction) / fraction),
            half_width=half_side + share * (crest.half_width - half_side),
            core_width=_CORE_SHARE * half_side + share * (crest.core_width - _CORE_SHARE * half_side),
            depth=mouth_depth + share * (depth - mouth_depth),
            height=case.source_height_m + rise * sqrt(1 - (1 - share) ** 2),
            speed=max(speed * sqrt(share), LEAST_SPEED),
        )
        for share in (index / intervals for index in range(intervals))
    ] + [crest]


def buoyant_jet_cloud(air: Air, passive: Gas, case: Case, density: float) -> Cloud:
    """The neutral release that stands in for a vertical jet of this ``density``, at the height it would rise to."""
    half_side, rate = _half_side(case), case.release_rate_kg_s
    exit_speed, wind, momentum_rise = _jet_rise(air, case, density)
    flux = 1.7254 * GRAVITY * (1 - density / air.density) * exit_speed * half_side**2
    buoyant_rise = _rise(flux / (wind * air.friction_speed**2), 0.6, case.source_height_m)
    height = min(case.source_height_m + hypot(buoyant_rise, momentum_rise), air.wind.mixing_height - half_side)
    speed = wind_at(air.wind, height)[0]
    area = rate / (air.density * speed)
    width = max(half_side, sqrt(area) / 2)
    widening, depth = _pressed_to_ground(area / (2 * width), height)
    state = Mixture(passive.source_temperature, air.density, passive.vapour_cp)
    return _cloud(air, state, JET_ORIGIN, rate / 2, 1.0, 0.0, width * widening, depth, height, speed)


def _half_side(case: Case) -> float:
    return sqrt(case.source_area_m2) / 2


def _jet_rise(air: Air, case: Case, density: float) -> tuple[float, float, float]:
    """A vertical jet's exit speed, the wind at its mouth, and its rise by momentum."""
    exit_speed = case.release_rate_kg_s / (density * case.source_area_m2)
    wind = wind_at(air.wind, max(case.source_height_m, 1.0))[0]
    length = (
        1.0363 * exit_speed * _half_side(case) / ((0.4 + 1.2 * wind / exit_speed) * sqrt(wind * air.friction_speed))
    )
    return exit_speed, wind, _rise(length, 6 / 7, case.source_height_m)


def _rise(length: float, exponent: float, source_height: float) -> float:
    """Solve rise = length^p (source_height + rise)^(1 − p), which is a contraction."""
    rise = length
    for _ in range(25):
        rise = length**exponent * (source_height + rise) ** (1 - exponent)
    return rise


def _pressed_to_ground(depth: float, height: float) -> tuple[float, float]:
    """The widening and the new depth of a section that would reach below the ground."""
    fitted = min(depth, height + depth / 2)
    return depth / fitted, fitted


def _depth_where(growing: Callable[[float], float], target: float) -> float:
    return exp(boundary(lambda power: growing(exp(power)) < target, log(1e-9), log(100.0), halvings=22))


def _cloud(
    air: Air,
    state: Mixture,
    x: float,
    mass: float,
    fraction: float,
    enthalpy: float,
    half_width: float,
    depth: float,
    height: float,
    speed: float,
) -> Cloud:
    top = top_of(height, depth)
    top_wind, flow = wind_at(air.wind, top)
    mean_wind = _mean_wind(air, top)
    slumping = height <= depth / 2 and state.density > air.density
    return Cloud(
        x, 0.0, mass, fraction, enthalpy, *state,
        half_width, _CORE_SHARE * half_width, 0.0, 0.0, depth, height,
        speed, mean_wind, top_wind, mean_wind * top - flow,
        0.0, 0.0, 0.0, slumping, False,
    )  # fmt: skip


def _mean_wind(air: Air, top: float) -> float:
    """By Simpson's rule on ten intervals, which gives the original program's first values.

    Over very smooth ground that is 2% below the true mean, and the gap grows as the cloud slumps.
    """
    weights = (4, 2, 4, 2, 4, 2, 4, 2, 4, 1)
    return sum(weight * wind_at(air.wind, top * index / 10)[0] for index, weight in enumerate(weights, 1)) / 30


def _as_square_puff(cloud: Cloud) -> Cloud:
    return cloud._replace(half_length=cloud.half_width, core_length=cloud.core_width)
