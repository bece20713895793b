"""What any model's concentrations mean on the ground: how far and how wide an endpoint reaches, and who is exposed."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from math import log
from typing import NamedTuple, Protocol

from ...substances import Probit
from ..probit import death_probability
from .numerics import between, boundary

_ARRIVED = 0.01  # a cloud has arrived when it reaches this share of its peak
_AT_PEAK = 0.99


class Field(Protocol):
    """Concentrations in mg/m³ at ``x`` downwind, ``y`` across the wind and ``z`` up, all in metres."""

    distances: list[float]  # ascending, and close enough to interpolate between

    def peak(self, x: float, y: float, z: float | None) -> float:
        """The highest concentration over time. No ``z`` means at the height where it is highest."""

    def history(self, x: float, y: float, z: float) -> tuple[list[float], list[float]]:
        """Seconds from the start of the release until the cloud has passed, and the concentration at each."""


class Curve(NamedTuple):
    """Peak concentration along the centre line."""

    distances: list[float]
    peaks: list[float]

    @classmethod
    def of(cls, field: Field, z: float | None) -> "Curve":
        return cls(field.distances, [field.peak(x, 0.0, z) for x in field.distances])

    def at(self, x: float) -> float:
        index = min(max(bisect_left(self.distances, x), 1), len(self.distances) - 1)
        return between(x, *self.distances[index - 1 : index + 1], *self.peaks[index - 1 : index + 1])

    def reach(self, threshold: float) -> float | None:
        """The farthest distance at this concentration: 0 if it is never reached, None if it lies beyond the curve."""
        last = max((index for index, peak in enumerate(self.peaks) if peak >= threshold), default=None)
        if last is None:
            return 0.0
        if last == len(self.peaks) - 1:
            return None
        return max(between(threshold, *self.peaks[last : last + 2], *self.distances[last : last + 2]), 0.0)


class History(NamedTuple):
    """Concentration against time at one receptor."""

    times: list[float]
    values: list[float]

    @property
    def arrival(self) -> float | None:
        return self.above(_ARRIVED * peak)[0] if (peak := max(self.values)) > 0 else None

    @property
    def time_of_peak(self) -> float | None:
        """The middle of the peak, which a long release makes flat."""
        start, duration = self.above(_AT_PEAK * max(self.values))
        return start + duration / 2 if start is not None and any(self.values) else None

    def above(self, threshold: float) -> tuple[float | None, float]:
        """When the concentration first reaches ``threshold``, if it does, and for how many seconds in all."""
        spans = []
        for (start, before), (end, after) in pairwise(zip(self.times, self.values, strict=True)):
            if min(before, after) >= threshold:
                spans.append((start, end))
            elif max(before, after) >= threshold:
                crossing = start + (end - start) * (threshold - before) / (after - before)
                spans.append((crossing, end) if after > before else (start, crossing))
        return (spans[0][0] if spans else None), sum((end - start for start, end in spans), 0.0)

    def death_probability(self, probit: Probit) -> float:
        """HJ 169-2018 formula I.3, with C^n·te summed over the history, in mg/m³ and minutes."""
        steps = pairwise(zip(self.times, (value**probit.n for value in self.values), strict=True))
        load = sum((end - start) / 60 * (before + after) / 2 for (start, before), (end, after) in steps)
        if load <= 0:
            return 0.0
        return float(death_probability.run({"probit": probit.a + probit.b * log(load)}).outputs["probability"])


def footprint(field: Field, z: float, threshold: float) -> list[tuple[float, float]]:
    """The ground on which the peak reaches ``threshold``, as distances with the half-width at each."""
    curve = Curve.of(field, z)
    inside = [index for index, peak in enumerate(curve.peaks) if peak >= threshold]
    if not inside:
        return []
    distances = _filled(curve.distances[inside[0] : inside[-1] + 1], curve.reach(threshold))
    return [(x, _half_width(field, x, z, threshold)) for x in distances]


def _filled(distances: Sequence[float], reach: float | None) -> list[float]:
    """Add points towards the tip, where the outline turns quickly."""
    last = distances[-1]
    tip = [last + (reach - last) * share for share in (0.4, 0.7, 0.9, 1.0)] if reach and reach > last else []
    return [*distances, *tip]


def _half_width(field: Field, x: float, z: float, threshold: float) -> float:
    def within(y: float) -> bool:
        return field.peak(x, y, z) >= threshold

    inside, outside = 0.0, 1.0
    while within(outside):
        inside, outside = outside, 4 * outside
    return boundary(within, inside, outside, halvings=12)
