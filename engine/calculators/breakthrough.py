"""Advection, dispersion and first-order decay along a line: the history at a point downstream of a release."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from .formula import erfcx

_HALVINGS = 100


@dataclass(frozen=True, slots=True)
class Breakthrough:
    """A source at distance 0 that acts for ``duration``, in any one system of units.

    With ``held`` the concentration at the source is held at ``strength`` (Ogata and Banks). Otherwise mass enters an
    endless channel, and ``strength`` is its rate for each unit of cross-section.
    """

    strength: float
    velocity: float
    dispersion: float
    decay: float
    duration: float
    distance: float
    held: bool

    def at(self, time: float) -> float:
        return max(self.unending(time) - self.unending(time - self.duration), 0.0)

    def unending(self, time: float) -> float:
        """The concentration if the source never stopped."""
        if time <= 0:
            return 0.0
        x, u, w = self.distance, self.velocity, self._front_speed
        spread = 2 * math.sqrt(self.dispersion * time)
        front = math.exp(-2 * self.decay * x / (u + w)) * math.erfc((x - w * time) / spread)
        tail = math.exp(-(((x - u * time) / spread) ** 2) - self.decay * time) * erfcx((x + w * time) / spread)
        return self.strength * ((front + tail) / 2 if self.held else (front - tail) / (2 * w))

    def peak_time(self) -> float:
        """When the first of the release and the last of it contribute equally. Infinite if it never stops."""
        if math.isinf(self.duration):
            return math.inf
        power = 1.5 if self.held else 0.5
        x, w, d = self.distance, self._front_speed, self.dispersion

        def log_response(time: float) -> float:
            return -power * math.log(time) - (x * x / time + w * w * time) / (4 * d) if time > 0 else -math.inf

        mode = x * x / (2 * power * d + math.hypot(2 * power * d, w * x))
        return _boundary(
            lambda time: log_response(time) > log_response(time - self.duration),
            max(mode, self.duration),
            mode + self.duration,
        )

    def peak(self) -> float:
        if math.isfinite(self.duration):
            return self.at(self.peak_time())
        w = self._front_speed
        return self.strength * math.exp(-2 * self.decay * self.distance / (self.velocity + w)) / (1 if self.held else w)

    def exceedance(self, level: float) -> tuple[float, float] | None:
        """When the concentration rises above ``level``, and when it falls back (infinite if it does not)."""
        if self.peak() <= level:
            return None
        if math.isinf(peak := self.peak_time()):
            return _last(lambda time: self.at(time) <= level, 0.0), math.inf
        start = _boundary(lambda time: self.at(time) <= level, 0.0, peak)
        return start, _last(lambda time: self.at(time) > level, peak)

    def reach(self, level: float) -> float:
        """The farthest distance at which a release that stops ever exceeds ``level``."""
        return _last(lambda distance: replace(self, distance=distance).peak() > level, 0.0)

    @property
    def _front_speed(self) -> float:
        return math.sqrt(self.velocity**2 + 4 * self.decay * self.dispersion)


def _last(holds: Callable[[float], bool], start: float) -> float:
    """Where ``holds`` stops being true, somewhere after ``start``."""
    end = max(2 * start, 1.0)
    while holds(end):
        start, end = end, 2 * end
        if math.isinf(end):
            raise OverflowError("no end in reach")
    return _boundary(holds, start, end)


def _boundary(holds: Callable[[float], bool], low: float, high: float) -> float:
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if middle in (low, high):
            break
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low
