"""A Gaussian puff and plume model that follows the documented rules of AFTOX.

It is not AFTOX: that program's dispersion coefficients could not be confirmed, so the set is a named choice.
"""

from dataclasses import dataclass
from math import log, log10, pi, radians, sqrt, tan

from .data import table
from .limits import COEFFICIENT_SETS, STABILITY_CLASSES, require_choice
from .numerics import boundary, piece_for
from .passive import PassiveField, Release, Spread

_STANDARD_HEIGHT, _LEAST_WIND = 10.0, 0.5
_SMOOTHEST, _ROUGHEST = 0.005, 1.0
_SHORTEST_AVERAGE, _USUAL_AVERAGE, _BASE_AVERAGE = 60.0, 900.0, 600.0
_LONGEST_BURST = 15.0
_LOWEST_LID, _HIGHEST_LID = 50.0, 500.0
_MOST_STABLE = 6.0
_GREATEST_SIGMA_Z = 5000.0


@dataclass(frozen=True, slots=True, kw_only=True)
class GaussianCase(Release):
    """With a ``gas_density_kg_m3``, a burst starts with the volume of the pure gas instead of at a point."""

    coefficients: str
    roughness_m: float
    wind_height_m: float
    averaging_time_s: float | None = None
    inversion_height_m: float | None = None
    source_area_m2: float | None = None
    gas_density_kg_m3: float | None = None

    @property
    def is_burst(self) -> bool:
        return self.duration <= _LONGEST_BURST

    @property
    def averaging(self) -> float:
        """Never longer than the release, nor under a minute."""
        return max(min(self.averaging_time_s or _USUAL_AVERAGE, self.duration), _SHORTEST_AVERAGE)


def gaussian_field(case: GaussianCase) -> PassiveField:
    require_choice("coefficients", case.coefficients, COEFFICIENT_SETS)
    lid = case.inversion_height_m
    smothered = lid is not None and lid < _LOWEST_LID
    stability = "F" if smothered else case.stability_class
    parameter = _MOST_STABLE if smothered else STABILITY_CLASSES.index(stability) + 0.5
    from_point = _spread(case.coefficients, stability, parameter, min(max(case.roughness_m, _SMOOTHEST), _ROUGHEST))
    widening = (case.averaging / _BASE_AVERAGE) ** 0.2

    # A source of some size is a point that lies upwind by as much as it takes to grow to that size.
    first_across, first_up = _first_sigmas(case)
    lead_across = boundary(lambda x: from_point(x)[0] * widening < first_across, 0.0, 1e5) if first_across else 0.0
    lead_up = boundary(lambda x: from_point(x)[1] < first_up, 0.0, 1e5) if first_up else 0.0

    def spread(x: float) -> tuple[float, float]:
        across, up = from_point(x + lead_across)
        return across * widening, up if lead_up == lead_across else from_point(x + lead_up)[1]

    exponents = table("coefficients")["wind-exponents"]["urban" if case.coefficients == "briggs-urban" else "rural"]
    speed = case.wind_speed_m_s * (_STANDARD_HEIGHT / case.wind_height_m) ** exponents[stability]
    return PassiveField(case, speed or _LEAST_WIND, spread, lid if lid and _LOWEST_LID <= lid <= _HIGHEST_LID else None)


def _first_sigmas(case: GaussianCase) -> tuple[float, float]:
    """Those of a puff on the ground that is pure gas at its centre, or of a flat disc."""
    if case.is_burst and case.gas_density_kg_m3:
        sigma = (2 * case.rate * case.duration / case.gas_density_kg_m3) ** (1 / 3) / sqrt(2 * pi)
        return sigma, sigma
    return sqrt((case.source_area_m2 or 0.0) / pi) / 2, 0.0


def _spread(name: str, stability: str, parameter: float, roughness: float) -> Spread:
    """σy and σz from a point, for an average over ten minutes."""
    row = table("coefficients")[name][stability]

    def briggs(x: float) -> tuple[float, float]:
        across, up = (k * x * (1 + c * x) ** p for k, c, p in (row["y"], row["z"]))
        return across, up

    def isc3(x: float) -> tuple[float, float]:
        km = x / 1000
        (c, d), (a, b) = row["y"], piece_for(km, row["z"])
        return 465.11628 * km * tan(radians(c - d * log(km))), min(a * km**b, _GREATEST_SIGMA_Z)

    def tno(x: float) -> tuple[float, float]:
        # The factor for roughness is recalled, not confirmed. It has no limit at the source, so is held level there.
        (a, b), (c, d) = row["y"], row["z"]
        return a * x**b, c * x**d * (10 * roughness) ** (0.53 * max(x, 1.0) ** -0.22)

    def recalled(x: float) -> tuple[float, float]:
        decades = log10(roughness / 0.1)
        (c, d), (other_c, other_d) = row[1], row[2 if decades > 0 else 0]
        up = (c * x**d) ** (1 - abs(decades)) * (other_c * x**other_d) ** abs(decades)
        return (0.479 - 0.1232 * parameter + 0.00904 * parameter**2) * x**0.9 * (10 * roughness) ** 0.2, up

    return {"isc3": isc3, "tno": tno, "recalled": recalled}.get(name, briggs)
