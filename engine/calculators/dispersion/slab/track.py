"""The whole path of a cloud: its source, its plume, and the puff that the plume becomes."""

from dataclasses import dataclass
from math import inf, sqrt

from ....model.text import Text
from ..limits import HORIZONTAL_JET, POOL, VERTICAL_JET, refuse
from . import sources
from .atmosphere import Air, ambient_air, wind_at
from .case import Case
from .cloud import Cloud, Source
from .constants import LEAST_SPEED
from .march import March
from .mixture import Gas, passive_twin, released_gas, undiluted
from .puff import puff_from_plume

_TOO_HIGH = Text(
    "释放源高于混合层（{lid:.0f} m），超出 SLAB 模型的适用范围",
    "the source reaches above the mixing layer ({lid:.0f} m), which is outside the SLAB model",
)
_TOO_DEEP = Text(
    "初始云团高 {depth:.0f} m，超过混合层（{lid:.0f} m）：请加大源面积",
    "the first cloud is {depth:.0f} m deep, more than the mixing layer ({lid:.0f} m): give a larger source area",
)
LOST = Text(
    "SLAB 方程在这组输入下无法求解：请核对源强、源面积和风速",
    "SLAB's equations cannot be followed for these inputs: check the rate, the source area and the wind",
)
_POOL_STATIONS, _STATIONS_BEYOND_POOL, _JET_STATIONS = 10, 50, 60
_EDGE_PRECISION, _WIDEST_POOL = 1.005, 1e4
_CARRYING_HEIGHT = 2.0  # the wind here says how long to follow a puff that was never a plume
_FIRST_INTERVAL, _INTERVAL_GROWTH, _LONGEST_TIME = 0.3, 1.15, 1e10


@dataclass(frozen=True, slots=True)
class Track:
    """A ``plume`` that turns into a ``puff`` ends where the puff begins. Either may be empty."""

    air: Air
    gas: Gas
    source: Source
    plume: list[Cloud]
    puff: list[Cloud]


def follow(case: Case, march: March) -> Track:
    air, gas, half_side = ambient_air(case), released_gas(case), sqrt(case.source_area_m2) / 2
    is_jet = case.source_type in (HORIZONTAL_JET, VERTICAL_JET)
    if is_jet and case.source_height_m > air.wind.mixing_height - half_side:
        refuse(_TOO_HIGH.fill(lid=air.wind.mixing_height))
    rate = case.release_rate_kg_s if case.release_duration_s else 0.0
    pool_speed = 0.0 if is_jet else rate / (undiluted(gas, 0.0).density * case.source_area_m2)
    burst_mass = case.instantaneous_mass_kg if case.bursts else 0.0
    source = Source(rate, case.release_duration_s if rate else 0.0, burst_mass, 0.0, pool_speed)

    plume: list[Cloud] = []
    if is_jet:
        gas, plume, count = _jet(air, gas, case)
    elif case.source_type == POOL:
        source, plume = _cross_pool(air, gas, source, half_side, march)
        count = _STATIONS_BEYOND_POOL
        if plume[-1].time > source.duration / 2:
            source, plume = source._replace(pool_edge=0.0), []

    if plume:
        stations = _plume_stations(plume[-1].x, case.max_distance_m, count)
        if plume[-1].time < source.duration / 2:
            plume += _whole(march(air, gas, source, plume[-1], stations, False, inf))
        if plume[-1].time < source.duration / 2:
            return Track(air, gas, source, plume, [])
        puff = [puff_from_plume(source, plume[-1])]
        # As in the original program, the stations left become the times at which this speed would reach them.
        start, speed = puff[0].x, max(puff[0].speed, LEAST_SPEED)
        times = [source.duration + (x - start) / speed for x in stations if x > start]
    else:
        puff = [_first_puff(air, gas, source, case)]
        end = source.duration + case.max_distance_m / wind_at(air.wind, _CARRYING_HEIGHT)[0]
        times = _puff_stations(puff[0].time, _FIRST_INTERVAL, source.duration, end)
    if times:
        puff += _whole(march(air, gas, source, puff[-1], times, True, inf))
    if puff[-1].x < case.max_distance_m:
        times = _puff_stations(puff[-1].time, puff[-1].time / 10, source.duration, _LONGEST_TIME)
        puff += _whole(march(air, gas, source, puff[-1], times, True, case.max_distance_m))
    return Track(air, gas, source, plume, puff)


def _first_puff(air: Air, gas: Gas, source: Source, case: Case) -> Cloud:
    if not case.bursts:
        return sources.short_pool_cloud(air, gas, source, sqrt(case.source_area_m2) / 2)
    cloud = sources.burst_cloud(air, gas, case)
    if cloud.depth > air.wind.mixing_height:
        refuse(_TOO_DEEP.fill(depth=cloud.depth, lid=air.wind.mixing_height))
    return cloud


def _jet(air: Air, gas: Gas, case: Case) -> tuple[Gas, list[Cloud], int]:
    """The gas to follow, the jet up to where the equations take over, and the number of stations left."""
    if case.source_type == HORIZONTAL_JET:
        return gas, [sources.horizontal_jet_cloud(air, gas, case)], _JET_STATIONS
    density = undiluted(gas, case.droplets).density
    if density <= air.density:
        passive = passive_twin(air, gas)
        return passive, [sources.buoyant_jet_cloud(air, passive, case, density)], _JET_STATIONS
    rising = sources.dense_jet_clouds(air, gas, case)
    return gas, rising, _JET_STATIONS + 1 - len(rising)


def _cross_pool(air: Air, gas: Gas, source: Source, half_side: float, march: March) -> tuple[Source, list[Cloud]]:
    """The plume over a pool, which is widened to the least size from which the wind can carry its vapour away."""

    def cross(edge: float) -> list[Cloud]:
        widened = source._replace(pool_edge=edge)
        first = sources.pool_edge_cloud(air, gas, widened)
        stations = [edge * (2 * index / _POOL_STATIONS - 1) for index in range(1, _POOL_STATIONS + 1)]
        clouds = march(air, gas, widened, first, stations, False, inf)
        return [first, *clouds] if clouds and not clouds[-1].choked else []

    narrow = wide = half_side
    while not (plume := cross(wide)):
        narrow, wide = wide, 2 * wide
        if wide > _WIDEST_POOL:
            refuse(LOST)
    while wide > _EDGE_PRECISION * narrow:
        middle = sqrt(narrow * wide)
        if trial := cross(middle):
            wide, plume = middle, trial
        else:
            narrow = middle
    return source._replace(pool_edge=wide), plume


def _plume_stations(first: float, last: float, count: int) -> list[float]:
    """The original program's stations. It turns a plume into a puff only at one of them, which results depend on."""
    last = max(last, 2 * first)
    stretch = 10 * (last / first - 1)
    return [first + (last - first) * (stretch ** (index / count) - 1) / (stretch - 1) for index in range(1, count)] + [
        last
    ]


def _puff_stations(start: float, interval: float, duration: float, end: float) -> list[float]:
    """Ever longer intervals, of which one ends as the source stops."""
    times = [start]
    while times[-1] < end:
        following = times[-1] + interval
        times.append(duration if times[-1] < duration < following + interval / 2 else following)
        interval *= _INTERVAL_GROWTH
    return times[1:]


def _whole(clouds: list[Cloud]) -> list[Cloud]:
    return clouds or refuse(LOST)
