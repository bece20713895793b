"""Carries a cloud from station to station, in steps whose size follows the error.

Each step is the two-stage Rosenbrock method ROS2, which is Heun's method except that it damps the three quantities
that the ground relaxes quickly. Without that, a shallow cloud over rough ground would need thousands of steps.
"""

from collections.abc import Callable, Sequence
from math import sqrt

from .atmosphere import Air
from .cloud import Cloud, Rates, Relaxation, Source
from .kernel import kernel
from .mixture import Gas
from .plume import plume_rates, plume_step
from .puff import puff_rates, puff_step

March = Callable[[Air, Gas, Source, Cloud, Sequence[float], bool, float], list[Cloud]]

_TOLERANCE = 0.003
_DAMPING = 1 - sqrt(0.5)
_MOST_TRIES = 20_000
_LEAST_STEP = 1e-7  # as a share of the way to the next station


@kernel
def march(
    air: Air, gas: Gas, source: Source, cloud: Cloud, stations: Sequence[float], is_puff: bool, farthest: float
) -> list[Cloud]:
    """The cloud at each station: distances for a plume, times for a puff.

    A plume stops early where it chokes over a pool, and at the first station beyond the source that its centre of
    mass reaches after the release is over. A puff stops once it is past ``farthest``.
    The list is empty if the equations cannot be followed.
    """
    clouds = [cloud]
    position = cloud.time if is_puff else cloud.x
    step, tries = (stations[0] - position) / 100, 0
    for station in stations:
        fed = station <= source.duration if is_puff else station <= source.pool_edge
        least = _LEAST_STEP * (station - position)
        while position < station:
            rates, relaxation = _rates(air, gas, source, cloud, is_puff, fed)
            while True:
                tries += 1
                if tries > _MOST_TRIES:
                    return clouds[:0]
                left = station - position
                taken = left if step * 1.1 >= left else min(step, left / 2)
                reached, error = _try_step(air, gas, source, cloud, rates, relaxation, taken, is_puff, fed)
                step = max(taken * max(0.2, 0.9 / sqrt(max(error / _TOLERANCE, 0.09))), least)
                if error <= _TOLERANCE or taken <= 1.1 * least:
                    break
            cloud, position = reached, station if taken == left else position + taken
            if fed and cloud.choked:
                clouds.append(cloud)
                return clouds[1:]
        clouds.append(cloud)
        if cloud.x >= farthest if is_puff else not fed and cloud.time >= source.duration / 2:
            break
    return clouds[1:]


@kernel
def _try_step(
    air: Air,
    gas: Gas,
    source: Source,
    cloud: Cloud,
    rates: Rates,
    relaxation: Relaxation,
    step: float,
    is_puff: bool,
    fed: bool,
) -> tuple[Cloud, float]:
    """The cloud one step on, and a measure of the step's error."""
    energy = 1 / (1 + _DAMPING * step * relaxation.energy)
    momentum = 1 / (1 + _DAMPING * step * relaxation.momentum)
    spreading = 1 / (1 + _DAMPING * step * relaxation.spreading)
    first = Rates(
        rates.mass, energy * rates.energy, momentum * rates.momentum,
        spreading * rates.momentum_across, spreading * rates.momentum_along, rates.momentum_up,
        rates.half_width, rates.core_width, rates.half_length, rates.core_length, rates.height, rates.progress,
    )  # fmt: skip
    if step * max(first.mass / cloud.mass, first.half_width / cloud.half_width, first.core_length) > 1:
        return cloud, 25 * _TOLERANCE
    predicted = _step(air, gas, source, cloud, first, step, is_puff, fed)
    if predicted.slumping != cloud.slumping or (fed and predicted.choked):
        # Rates on the two sides of a switch cannot be averaged, so creep up to it and cross in one short step.
        moved = max(step * first.mass / cloud.mass, step * first.half_width / cloud.half_width)
        return predicted, max(moved, step * abs(first.height) / cloud.depth)

    later = _rates(air, gas, source, predicted, is_puff, fed)[0]
    blended = Rates(
        (first.mass + later.mass) / 2,
        _blend(first.energy, later.energy, energy),
        _blend(first.momentum, later.momentum, momentum),
        _blend(first.momentum_across, later.momentum_across, spreading),
        _blend(first.momentum_along, later.momentum_along, spreading),
        (first.momentum_up + later.momentum_up) / 2,
        (first.half_width + later.half_width) / 2,
        (first.core_width + later.core_width) / 2,
        (first.half_length + later.half_length) / 2,
        (first.core_length + later.core_length) / 2,
        (first.height + later.height) / 2,
        (first.progress + later.progress) / 2,
    )
    corrected = _step(air, gas, source, cloud, blended, step, is_puff, fed)
    error = max(
        abs(corrected.mass / predicted.mass - 1),
        abs(corrected.half_width / predicted.half_width - 1),
        abs(corrected.depth / predicted.depth - 1),
        abs(corrected.height - predicted.height) / predicted.depth,
        abs(corrected.speed - predicted.speed) / max(predicted.speed, predicted.mean_wind),
    )
    if corrected.slumping != cloud.slumping or (fed and corrected.choked):
        error = max(error, step * blended.mass / cloud.mass, step * abs(blended.height) / cloud.depth)
    return corrected, error


@kernel
def _blend(first: float, later: float, damping: float) -> float:
    return 1.5 * first + 0.5 * damping * (later - 2 * first)


@kernel
def _rates(air: Air, gas: Gas, source: Source, cloud: Cloud, is_puff: bool, fed: bool) -> tuple[Rates, Relaxation]:
    return puff_rates(air, gas, source, cloud, fed) if is_puff else plume_rates(air, gas, source, cloud, fed)


@kernel
def _step(air: Air, gas: Gas, source: Source, old: Cloud, rates: Rates, step: float, is_puff: bool, fed: bool) -> Cloud:
    if is_puff:
        return puff_step(air, gas, source, old, rates, step)
    return plume_step(air, gas, source, old, rates, step, fed)
