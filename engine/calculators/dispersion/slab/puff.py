"""Puff mode: the cloud averaged over its volume, as a function of time."""

from math import exp

from .atmosphere import Air, wind_at
from .cloud import Cloud, Rates, Relaxation, Source, mean_wind_of, top_of
from .constants import GRAVITY, SQRT3
from .exchange import exchange, through_ends
from .kernel import kernel
from .mixture import Gas, mix

PLUME_CORE_SHARE = 0.9999  # a plume's ends are all but square


def puff_from_plume(source: Source, plume: Cloud) -> Cloud:
    """The puff that holds all that was released, with the plume's section, as the source stops."""
    half_length = plume.speed * source.duration / 2
    return plume._replace(
        time=source.duration,
        mass=source.rate * source.duration / (4 * plume.fraction),
        half_length=half_length,
        core_length=PLUME_CORE_SHARE * half_length,
        spread_along=plume.spread_across * plume.half_width / half_length,
        choked=False,
    )


@kernel
def puff_rates(air: Air, gas: Gas, source: Source, cloud: Cloud, fed: bool) -> tuple[Rates, Relaxation]:
    """``fed`` says that a pool is still evaporating."""
    flux = exchange(air, gas, cloud, source.pool_speed if fed else 0.0)
    ends = through_ends(air, cloud)
    width, length, depth = cloud.half_width, cloud.half_length, cloud.depth
    across, along = cloud.spread_across, cloud.spread_along
    feed = source.rate / 4 if fed else 0.0
    intake = (ends * width + flux.through_sides * length) * depth + flux.through_top * width * length
    head = 0.75 * GRAVITY * (cloud.density - air.density) * depth * depth if cloud.slumping else 0.0
    dilation = SQRT3 * air.density / cloud.density
    rates = Rates(
        SQRT3 * air.density * intake + feed,
        length * flux.heat,
        length * flux.drag,
        length * (head - flux.spreading_drag * across * across),
        width * head - length * flux.spreading_drag * along * along,
        0.0 if cloud.slumping else length * flux.lift,
        dilation * flux.through_sides + across,
        across / width,
        dilation * ends + along,
        along / length,
        cloud.climb,
        cloud.speed - feed * cloud.x / cloud.mass,
    )
    spreading = 2 * length * flux.spreading_drag * max(across, along) / cloud.mass
    return rates, Relaxation(flux.heat_speed / depth, flux.drag_speed / depth, spreading)


@kernel
def puff_step(air: Air, gas: Gas, source: Source, old: Cloud, rates: Rates, step: float) -> Cloud:
    """Advance the conserved quantities at the given rates, and recover the rest of the state from them."""
    time, lid = old.time + step, air.wind.mixing_height
    mass = old.mass + step * rates.mass
    fraction = min((source.burst_mass + source.rate * min(time, source.duration)) / (4 * mass), 1.0)
    enthalpy = (old.mass * old.enthalpy + step * rates.energy) / mass
    temperature, density, heat_capacity = mix(air, gas, fraction, enthalpy, old.temperature)

    # Each side takes its share of any swelling.
    surface = old.depth * (old.half_width + old.half_length) + 2 * old.half_width * old.half_length
    widening = (old.density / density) ** (old.half_length * old.depth / surface)
    lengthening = (old.density / density) ** (old.half_width * old.depth / surface)
    width = (old.half_width + step * rates.half_width) * widening
    length = (old.half_length + step * rates.half_length) * lengthening
    core_width = min(old.core_width * exp(step * rates.core_width) * widening, width)
    core_length = min(old.core_length * exp(step * rates.core_length) * lengthening, length)
    depth = min(mass / (density * width * length), lid)
    height = min(max(old.height + step * rates.height, 0.0), lid - depth / 2)

    top = top_of(height, depth)
    top_wind, flow = wind_at(air.wind, top)
    mean_wind = mean_wind_of(flow, old.wind_surplus, top)
    momentum = old.mass * (old.speed - (1 - old.fraction) * old.mean_wind) + step * rates.momentum
    speed = max((1 - fraction) * mean_wind + momentum / mass, 0.0)

    slumping = height <= depth / 2 and density > air.density
    across = max(old.mass * old.spread_across + step * rates.momentum_across, 0.0) / mass
    along = max(old.mass * old.spread_along + step * rates.momentum_along, 0.0) / mass
    climb = (old.mass * old.climb + step * rates.momentum_up) / mass
    if slumping and not old.slumping:
        splash = max(-2 * climb * width * length / (depth * (width * width + length * length)), 0.0)
        across, along = splash * length, splash * width
    if slumping or old.slumping:
        climb = -height * (across / width + along / length)
    return Cloud(
        old.x + step * rates.progress, time, mass, fraction, enthalpy, temperature, density, heat_capacity,
        width, core_width, length, core_length, depth, height,
        speed, mean_wind, top_wind, old.wind_surplus,
        across if slumping else 0.0, along if slumping else 0.0, climb, slumping, False,
    )  # fmt: skip
