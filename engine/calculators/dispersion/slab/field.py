"""Concentrations around a track: the assumed profiles, meander, and averaging in time."""

from bisect import bisect_left
from itertools import accumulate
from math import atan, erf, exp, log, pi, sqrt, tanh
from typing import NamedTuple

from ..limits import HORIZONTAL_JET
from ..numerics import between, interpolate, moments
from .case import Case
from .cloud import Cloud, top_of
from .constants import GAS_CONSTANT, LATERAL_DECAY, LEAST_SPEED, PRESSURE, SQRT2, SQRT3
from .mixture import undiluted, volume_fraction
from .puff import PLUME_CORE_SHARE
from .sources import JET_ORIGIN
from .track import Track

_SHARPEST = 1e-9  # the least blur of an edge, in metres


class Passage(NamedTuple):
    """Where the cloud's centre is at one time, and its extent along the wind."""

    time: float
    centre: float
    half_length: float
    core_length: float


class Section(NamedTuple):
    """The cloud as it passes one distance."""

    x: float
    mean: float  # the mean volume fraction
    averaging: float  # Θ, the share of the passing peak that is left in a time average
    half_width: float
    core_width: float
    side_blur: float  # βc, meander included
    depth: float
    height: float
    vertical_blur: float  # σz
    time_of_peak: float
    duration: float

    @property
    def effective_half_width(self) -> float:
        return sqrt(self.core_width**2 + 3 * self.side_blur**2)

    @property
    def height_of_peak(self) -> float:
        if self.height <= self.vertical_blur:
            return 0.0
        z, steepness = self.height, self.height / self.vertical_blur**2
        for _ in range(30):
            z = self.height * tanh(steepness * z)
        return z

    def passing(self, y: float, z: float | None) -> float:
        """The volume fraction before its profile along the wind is applied. No ``z`` means where it is greatest."""
        z = self.height_of_peak if z is None else z
        direct, reflected = (z - self.height) / self.vertical_blur, (z + self.height) / self.vertical_blur
        vertical = self.depth / (sqrt(2 * pi) * self.vertical_blur) * (exp(-(direct**2) / 2) + exp(-(reflected**2) / 2))
        return self.mean * vertical * _blurred_box(y, self.half_width, self.core_width, self.side_blur)


class SlabField:
    """The result of a run. Concentrations are in mg/m³, and are interpolated between the ``sections``."""

    def __init__(self, case: Case, track: Track) -> None:
        self.track = track
        self.pure = 1e6 * case.molar_mass_kg_mol * PRESSURE / (GAS_CONSTANT * case.air_temperature_K)
        self._line = _PlumeLine.of(track) if track.plume else None
        self.sections = _sections(case, track, self._line)
        self.distances = [section.x for section in self.sections]

    def peak(self, x: float, y: float, z: float | None) -> float:
        def averaged(section: Section) -> float:
            return min(section.passing(y, z) * section.averaging, 1.0) * self.pure

        near, far = self.around(x)
        return averaged(far) if x >= far.x else between(x, near.x, far.x, averaged(near), averaged(far))

    def history(self, x: float, y: float, z: float) -> tuple[list[float], list[float]]:
        near, far = self.around(x)
        passing = between(min(x, far.x), near.x, far.x, near.passing(y, z), far.passing(y, z))
        passages = self._passages()
        released = (each for each in passages if each.time >= self.track.source.duration and each.time > 0)
        gone = next((each for each in released if each.centre - 2.5 * each.half_length > x), passages[-1])
        known, *columns = zip(*passages, strict=True)
        times, values = moments(gone.time), []
        for time in times:
            centre, length, core = (interpolate(time, known, column) for column in columns)
            along = _blurred_box(x - centre, length, core, _blur(length, core)) if core > 0 else 0.0
            values.append(min(passing * along, 1.0) * self.pure)
        return times, values

    def around(self, x: float) -> tuple[Section, Section]:
        """The sections on either side of ``x``; the same one twice outside their range."""
        index = bisect_left(self.distances, x)
        last = len(self.sections) - 1
        return self.sections[min(max(index - 1, 0), last)], self.sections[min(index, last)]

    def _passages(self) -> list[Passage]:
        track, passages = self.track, []
        if line := self._line:
            growing = [(2 * cloud.time, cloud.x) for cloud in track.plume if 2 * cloud.time < track.source.duration]
            for time, x in growing if track.puff else [*growing, (track.source.duration, line.end)]:
                length = line.half_length(x)
                passages.append(Passage(time, line.centre(x), length, PLUME_CORE_SHARE * length))
        passages += [Passage(cloud.time, cloud.x, cloud.half_length, cloud.core_length) for cloud in track.puff]
        # From its last known state the cloud drifts clear, unchanged.
        last, speed = passages[-1], max((track.puff or track.plume)[-1].speed, LEAST_SPEED)
        drift = 3 * last.half_length
        return [*passages, last._replace(time=last.time + drift / speed, centre=last.centre + drift)]


class _PlumeLine(NamedTuple):
    """A steady plume has no length or timing of its own: both run linearly from its source to where it ends."""

    origin: float
    pool_edge: float
    end: float
    end_half_length: float
    duration: float

    @classmethod
    def of(cls, track: Track) -> "_PlumeLine":
        edge, duration, last = track.source.pool_edge, track.source.duration, track.plume[-1]
        origin = 0.0 if edge else JET_ORIGIN
        if track.puff:
            return cls(origin, edge, last.x, track.puff[0].half_length, duration)
        end = _upwind_end(track) + (last.x - _upwind_end(track)) * duration / (2 * last.time)
        return cls(origin, edge, end, edge + end - origin, duration)

    def centre(self, x: float) -> float:
        return (x + self.pool_edge) / 2 if x < self.pool_edge else x

    def half_length(self, x: float) -> float:
        return self.pool_edge + (self.end_half_length - self.pool_edge) * self._share(self.centre(x))

    def time_of_peak(self, x: float) -> float:
        return self.duration / 2 * (1 + self._share(abs(x)))

    def _share(self, x: float) -> float:
        return (x - self.origin) / (self.end - self.origin)


def _sections(case: Case, track: Track, line: _PlumeLine | None) -> list[Section]:
    air, duration, averaging_time = track.air, track.source.duration, case.averaging_time_s or 1.0
    puff = track.puff[1:] if track.plume else track.puff
    steady = min(1.0, duration / averaging_time)
    along = [(line.time_of_peak(cloud.x), line.half_length(cloud.x), steady) for cloud in track.plume if line]
    along += [(cloud.time, cloud.half_length, _puff_averaging(cloud, averaging_time)) for cloud in puff]
    clouds = track.plume + puff
    crossings = [
        2 * length / max(cloud.speed, LEAST_SPEED) for cloud, (_, length, _) in zip(clouds, along, strict=True)
    ]
    shortest_beyond = reversed(list(accumulate(reversed(crossings), min)))

    sections: list[Section] = []
    start, spread = _upwind_end(track), 2 * air.lateral_turbulence / LATERAL_DECAY
    for cloud, (time, _, averaging), crossing in zip(clouds, along, shortest_beyond, strict=True):
        if sections and cloud.x <= sections[-1].x:
            continue  # a burst that has not begun to move
        lasts = max(crossing, duration)
        sampled = min(averaging_time, lasts)
        wander = spread * (sqrt(1 + LATERAL_DECAY * (cloud.x - start)) - 1)
        if case.source_type == HORIZONTAL_JET:
            wander *= _jet_freedom(track, cloud)
        meander = ((sampled / 10 + exp(-sampled / 10)) ** 0.4 - 1) * wander**2
        sections.append(
            Section(
                cloud.x, volume_fraction(air, track.gas, cloud.fraction), averaging,
                cloud.half_width, cloud.core_width, sqrt(_blur(cloud.half_width, cloud.core_width) ** 2 + meander),
                cloud.depth, cloud.height, (top_of(cloud.height, cloud.depth) - cloud.height) / SQRT3,
                time, lasts,
            )
        )  # fmt: skip
    return sections


def _upwind_end(track: Track) -> float:
    return (-track.source.pool_edge or JET_ORIGIN) if track.plume else 0.0


def _jet_freedom(track: Track, cloud: Cloud) -> float:
    """How far a horizontal jet follows the wind's meander, from 0 at its mouth to 1 once it has lost its momentum."""
    thrust = undiluted(track.gas, 0.0).density * track.plume[0].speed * cloud.fraction
    r = (track.air.density * cloud.mean_wind * (1 - cloud.fraction) / thrust) ** (1 / 3)
    if r < 0.1:
        return 0.0
    integral = log((1 - r + r * r) / (1 + r) ** 2) / 2 + SQRT3 * (atan((2 * r - 1) / SQRT3) + pi / 6)
    return float(1 - 2 * integral / (3 * r * r))


def _puff_averaging(cloud: Cloud, averaging_time: float) -> float:
    scale = SQRT2 * _blur(cloud.half_length, cloud.core_length)
    swept = max(cloud.speed, LEAST_SPEED) * averaging_time
    outer, inner = (_erf_integral((cloud.core_length + side * swept / 2) / scale) for side in (1, -1))
    return cloud.half_length / cloud.core_length * scale / swept * (outer - inner)


def _erf_integral(p: float) -> float:
    return p * erf(p) + exp(-p * p) / sqrt(pi)


def _blur(half_size: float, core: float) -> float:
    return max(sqrt(max(half_size**2 - core**2, 0.0) / 3), _SHARPEST)


def _blurred_box(offset: float, half_size: float, core: float, blur: float) -> float:
    """A flat core with Gaussian edges, which holds as much as a box of height 1 and of this ``half_size``."""
    scale = SQRT2 * blur
    return half_size / (2 * core) * (erf((offset + core) / scale) - erf((offset - core) / scale))
