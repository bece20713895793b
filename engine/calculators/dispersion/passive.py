"""A Gaussian cloud that the wind carries: the sum of puffs that the Gaussian and the multi-puff models share."""

from collections.abc import Callable
from dataclasses import dataclass
from math import erf, exp, pi, sqrt

from ...model.text import Text
from .limits import STABILITY_CLASSES, refuse, require_choice, require_limits
from .numerics import geometric, moments

Spread = Callable[[float], tuple[float, float]]  # from the distance to σy and σz

MG_PER_KG = 1e6
_BURST_SECONDS = 1.0
_WELL_MIXED = 1.6  # σz over the height of the lid, beyond which reflections fill the layer evenly
_REFLECTIONS = range(-4, 5)


@dataclass(frozen=True, slots=True, kw_only=True)
class Release:
    """A steady release for a time, or a mass all at once, in one weather."""

    release_rate_kg_s: float = 0.0
    release_duration_s: float = 0.0
    instantaneous_mass_kg: float = 0.0
    source_height_m: float = 0.0
    stability_class: str
    wind_speed_m_s: float
    max_distance_m: float

    def __post_init__(self) -> None:
        require_limits(self)
        require_choice("stability_class", self.stability_class, STABILITY_CLASSES)
        if bool(self.release_rate_kg_s * self.release_duration_s) == bool(self.instantaneous_mass_kg):
            refuse(
                Text(
                    "须给出释放速率和持续时间，或者瞬时释放量，二者取其一",
                    "give either a rate and a duration, or an instantaneous mass",
                )
            )

    @property
    def duration(self) -> float:
        return _BURST_SECONDS if self.instantaneous_mass_kg else self.release_duration_s

    @property
    def rate(self) -> float:
        return self.instantaneous_mass_kg / _BURST_SECONDS or self.release_rate_kg_s

    @property
    def stations(self) -> list[float]:
        return geometric(1.0, max(self.max_distance_m, 2.0), 90)


class PassiveField:
    """Each σ is taken at the receptor's distance, with σx = σy, so that the sum of puffs has a closed form.

    A ``lid`` is an inversion, which keeps the cloud on the side where it was released.
    """

    def __init__(self, release: Release, speed: float, spread: Spread, lid: float | None = None) -> None:
        self.release, self.speed, self.spread, self.lid = release, speed, spread, lid
        self.distances = release.stations

    def peak(self, x: float, y: float, z: float | None) -> float:
        across, up = self.spread(x)
        if z is None:
            return max(self.peak(x, y, self.release.source_height_m * share / 8) for share in range(9))
        return self._steady(y, z, across, up) * erf(self.speed * self.release.duration / (sqrt(8) * across))

    def history(self, x: float, y: float, z: float) -> tuple[list[float], list[float]]:
        (across, up), speed, duration = self.spread(x), self.speed, self.release.duration
        steady, scale = self._steady(y, z, across, up), sqrt(2) * across
        times = moments(duration + (x + 5 * across) / speed)
        return times, [
            steady * (erf((x - speed * max(time - duration, 0.0)) / scale) - erf((x - speed * time) / scale)) / 2
            for time in times
        ]

    def _steady(self, y: float, z: float, across: float, up: float) -> float:
        centre = MG_PER_KG * self.release.rate / (2 * pi * self.speed * across * up)
        return centre * exp(-((y / across) ** 2) / 2) * self._vertical(z, up)

    def _vertical(self, z: float, up: float) -> float:
        height, lid = self.release.source_height_m, self.lid
        if lid is None:
            images = [height, -height]
        elif (height > lid) != (z > lid):
            return 0.0
        elif height > lid:
            images = [height, 2 * lid - height]
        elif up > _WELL_MIXED * lid:
            return sqrt(2 * pi) * up / lid
        else:
            images = [side * height + 2 * turn * lid for turn in _REFLECTIONS for side in (1, -1)]
        return sum(exp(-(((z - image) / up) ** 2) / 2) for image in images)
