"""Plume mode: the steady cloud, averaged over its cross-section, as a function of distance."""

from math import exp, inf, sqrt

from .atmosphere import Air, wind_at
from .cloud import Cloud, Rates, Relaxation, Source, mean_wind_of, top_of
from .constants import GRAVITY, SQRT3
from .exchange import exchange
from .kernel import kernel
from .mixture import Gas, mix

_SLOWEST = 1e-6
_SPEED_TOLERANCE = 1e-6
# A spent jet keeps pace with the wind from just above. The original program's lags just below, and so is not a jet.
_JET_MARGIN = 1.005


@kernel
def plume_rates(air: Air, gas: Gas, source: Source, cloud: Cloud, fed: bool) -> tuple[Rates, Relaxation]:
    """``fed`` says that the cloud is over a pool."""
    flux = exchange(air, gas, cloud, source.pool_speed if fed else 0.0)
    width, depth, speed, spread = cloud.half_width, cloud.depth, cloud.speed, cloud.spread_across
    entrained = SQRT3 * air.density * (flux.through_sides * depth + flux.through_top * width)
    slump = 0.75 * GRAVITY * (cloud.density - air.density) * depth * depth - flux.spreading_drag * spread * spread
    rates = Rates(
        entrained + (source.rate / (4 * source.pool_edge) if fed else 0.0),
        flux.heat,
        flux.drag,
        slump if cloud.slumping else 0.0,
        0.0,
        0.0 if cloud.slumping or fed else flux.lift,
        (SQRT3 * air.density / cloud.density * flux.through_sides + spread) / speed,
        spread / (speed * width),
        0.0,
        0.0,
        cloud.climb / speed,
        2 * cloud.mass * cloud.fraction / (source.rate * speed),
    )
    column = speed * depth
    spreading = 2 * flux.spreading_drag * spread / cloud.mass
    return rates, Relaxation(flux.heat_speed / column, flux.drag_speed / column, spreading)


@kernel
def plume_step(air: Air, gas: Gas, source: Source, old: Cloud, rates: Rates, step: float, fed: bool) -> Cloud:
    """Advance the conserved quantities at the given rates, and recover the rest of the state from them."""
    x, lid = old.x + step, air.wind.mixing_height
    mass = old.mass + step * rates.mass
    substance = source.rate / 2 * ((x + source.pool_edge) / (2 * source.pool_edge) if fed else 1.0)
    fraction = min(substance / mass, 1.0)
    enthalpy = (old.mass * old.enthalpy + step * rates.energy) / mass
    temperature, density, heat_capacity = mix(air, gas, fraction, enthalpy, old.temperature)
    height = max(old.height + step * rates.height, 0.0)

    # The width takes its share of any swelling of the section, and of a jet's slowing down.
    share = old.depth / (old.depth + 2 * old.half_width)
    jet_share = share if old.speed > _JET_MARGIN * old.mean_wind else 0.0
    swelling = (old.density / density) ** share
    width = (old.half_width + step * rates.half_width) * swelling
    weight = GRAVITY * (density - air.density) * mass / (8 * width * density * density)
    weight = max(weight, 0.0) if old.slumping else 0.0
    momentum = (_momentum(air, old) + step * rates.momentum) / mass
    area = mass / (density * width)
    speed, drive, choked = _fast_speed(air, old, fraction, momentum, weight, area, height, jet_share)
    if choked:
        speed = max(min(old.speed, 2 * drive / 3), old.speed / 2)
        past_pool = source.pool_edge > 0 and not fed
        widening = min(max(27 * weight / (4 * max(drive * drive * drive, 1e-30)), 1.0), 8.0) if past_pool else 1.0
    else:
        widening = (old.speed / speed) ** jet_share
    width *= widening
    core = old.core_width * exp(step * rates.core_width) * swelling * widening

    depth = mass / (density * speed * width)
    if depth > 2 * width:
        width = sqrt(mass / (2 * density * speed))
        depth = 2 * width
    if old.slumping and depth < 2 * height:
        depth = 2 * height
        speed = mass / (density * width * depth)
    depth = min(depth, lid)
    height = min(height, lid - depth / 2)

    top = top_of(height, depth)
    top_wind, flow = wind_at(air.wind, top)
    mean_wind = min(mean_wind_of(flow, old.wind_surplus, top), top_wind)
    slumping = height <= depth / 2 and density > air.density
    spread = max(old.mass * old.spread_across + step * rates.momentum_across, 0.0) / mass
    climb = -spread * height / width if old.slumping else (old.mass * old.climb + step * rates.momentum_up) / mass
    if slumping and not old.slumping:
        spread = max(-2 * climb * width / depth, 0.0)
        climb = -spread * height / width
    return Cloud(
        x, old.time + step * rates.progress, mass, fraction, enthalpy, temperature, density, heat_capacity,
        width, min(core, width), 0.0, 0.0, depth, height,
        speed, mean_wind, top_wind, mean_wind * top - flow,
        spread if slumping else 0.0, 0.0, climb, slumping, choked,
    )  # fmt: skip


@kernel
def _momentum(air: Air, cloud: Cloud) -> float:
    """The flux of momentum beyond that of the entrained air, with the pressure of a slumping cloud."""
    excess = cloud.mass * (cloud.speed - (1 - cloud.fraction) * cloud.mean_wind)
    if not cloud.slumping:
        return excess
    return excess + GRAVITY * (cloud.density - air.density) * cloud.half_width * cloud.depth * cloud.depth / 8


@kernel
def _fast_speed(
    air: Air, old: Cloud, fraction: float, momentum: float, weight: float, area: float, height: float, jet_share: float
) -> tuple[float, float, bool]:
    """Solve U + weight/U² = (1 − m)Ū + momentum for its fast root, where the depth, and so Ū, depends on U.

    ``area`` is speed times depth. Gives the speed, the right-hand side, and whether there is no such root.
    """
    critical = max((2 * weight) ** (1 / 3), _SLOWEST)
    low, high, bracketed = critical, inf, False
    speed, drive = max(old.speed, critical), 0.0
    last_speed = last_excess = 0.0
    for _ in range(60):
        narrowing = (speed / old.speed) ** jet_share
        depth = min(area * narrowing / speed, air.wind.mixing_height)
        top = min(top_of(height, depth), air.wind.mixing_height)
        top_wind, flow = wind_at(air.wind, top)
        mean_wind = min(mean_wind_of(flow, old.wind_surplus, top), top_wind)
        drive = (1 - fraction) * mean_wind + momentum
        pressure = weight * narrowing / (speed * speed)
        excess = speed + pressure - drive
        if excess <= 0:
            low, bracketed = speed, True
        elif speed == critical:
            return speed, drive, weight > 0
        else:
            high = speed
        if last_speed:
            slope = (excess - last_excess) / (speed - last_speed)
        else:
            # Only a first guess: where Ū is capped it changes with depth much faster than this.
            deepening = (1 - jet_share) * (depth if top == depth else depth / 2) / top
            slope = 1 + ((1 - fraction) * (top_wind - mean_wind) * deepening - (2 - jet_share) * pressure) / speed
        following = speed - excess / max(slope, 0.02)
        if abs(following - speed) < _SPEED_TOLERANCE * speed:
            return following, drive, False
        if following <= low and not bracketed:
            following = critical
        elif not low < following < high:
            following = (low + high) / 2
        if following == speed:
            break
        last_speed, last_excess, speed = speed, excess, following
    return speed, drive, False
