"""The multi-puff model of HJ/T 169-2004, with the national coefficients for wind, light wind and calm."""

from dataclasses import dataclass
from math import erfc, exp, pi, sqrt

from .data import table
from .limits import TERRAINS, require_choice
from .numerics import boundary, geometric, moments, piece_for
from .passive import MG_PER_KG, PassiveField, Release

_STANDARD_HEIGHT, _HIGHEST_PROFILE = 10.0, 200.0
_HALF_HOUR = 1800.0


@dataclass(frozen=True, slots=True, kw_only=True)
class MultiPuffCase(Release):
    """The wind is that at 10 m. The coefficients are for half an hour, and are widened only for a longer average."""

    terrain: str
    averaging_time_s: float = _HALF_HOUR


class SlackField:
    """In light wind and calm a puff grows with its age, in every direction, and the sum of puffs is an integral."""

    def __init__(self, release: Release, speed: float, across: float, up: float) -> None:
        self.release, self.speed, self.across, self.up = release, speed, across, up
        self.distances = [-x for x in reversed(release.stations)] + release.stations

    def peak(self, x: float, y: float, z: float | None) -> float:
        if z is None:
            return max(self.peak(x, y, self.release.source_height_m * share / 4) for share in range(5))
        terms, duration = self._terms(x, y, z), self.release.duration

        def rising(age: float) -> bool:
            """Whether the first puff still adds more than the puff after the last would have."""
            return self._puff(terms, age + duration) >= self._puff(terms, age)

        return self._total(terms, duration + boundary(rising, 0.0, self._latest_age(terms), halvings=16))

    def history(self, x: float, y: float, z: float) -> tuple[list[float], list[float]]:
        terms = self._terms(x, y, z)
        passed = self.release.duration + 2 * self._latest_age(terms)
        times = moments(passed) + geometric(passed, 30 * passed, 100)[1:]
        return times, [self._total(terms, time) for time in times]

    def _terms(self, x: float, y: float, z: float) -> list[tuple[float, float, float]]:
        """For the source and its image, a puff of age τ adds in proportion to exp(−a/τ² + b/τ − c)/τ³."""
        height, variance = self.release.source_height_m, self.across**2
        level, drift = (x * x + y * y) / (2 * variance), self.speed**2 / (2 * variance)
        return [
            (level + (gap / self.up) ** 2 / 2, x * self.speed / variance, drift) for gap in (z - height, z + height)
        ]

    @staticmethod
    def _latest_age(terms: list[tuple[float, float, float]]) -> float:
        """No puff is at its strongest later than this."""
        return max(sqrt(a) + max(-b, 0.0) / 3 for a, b, _ in terms)

    @staticmethod
    def _puff(terms: list[tuple[float, float, float]], age: float) -> float:
        return sum(exp(-a / age**2 + b / age - c) for a, b, c in terms) / age**3

    def _total(self, terms: list[tuple[float, float, float]], time: float) -> float:
        def up_to(age: float) -> float:
            return sum(_puffs_younger_than(age, *term) for term in terms) if age > 0 else 0.0

        strength = MG_PER_KG * self.release.rate / ((2 * pi) ** 1.5 * self.across**2 * self.up)
        return float(strength * max(up_to(time) - up_to(time - self.release.duration), 0.0))


def multi_puff_field(case: MultiPuffCase) -> PassiveField | SlackField:
    require_choice("terrain", case.terrain, TERRAINS)
    national, stability = table("coefficients")["national"], case.stability_class
    regime = next(name for name, least in national["regimes"].items() if case.wind_speed_m_s >= least)
    height = min(max(case.source_height_m, _STANDARD_HEIGHT), _HIGHEST_PROFILE)
    speed = case.wind_speed_m_s * (height / _STANDARD_HEIGHT) ** national["wind-exponents"][case.terrain][stability]
    if regime != "windy":
        return SlackField(case, speed, *national[regime][stability])

    row = national[regime][national["shifts"][case.terrain].get(stability, stability)]
    half_hours = max(case.averaging_time_s / _HALF_HOUR, 1.0)
    widening = half_hours ** (0.2 if half_hours < 2 else 0.3)

    def spread(x: float) -> tuple[float, float]:
        across, up = (gamma * x**alpha for gamma, alpha in (piece_for(x, row["y"]), piece_for(x, row["z"])))
        return across * widening, up

    return PassiveField(case, speed, spread)


def _puffs_younger_than(age: float, a: float, b: float, c: float) -> float:
    """The integral of exp(−a/τ² + b/τ − c)/τ³ from 0 to ``age``."""
    middle = b / (2 * sqrt(a))
    edge = sqrt(a) / age - middle
    return exp(middle**2 - c) / (2 * a) * (exp(-(edge**2)) + sqrt(pi) * middle * erfc(edge))
