"""The method's coefficients, from ``coefficients.yaml``."""

from importlib.resources import files
from statistics import fmean
from typing import Literal

from ...model.yaml_text import load_yaml

_TABLES = load_yaml(files(__package__).joinpath("coefficients.yaml").read_text(encoding="utf-8"))
_CLASSES = _TABLES["classes"]

STABILITIES: tuple[str, ...] = tuple(_CLASSES)
REGIMES: tuple[str, ...] = tuple(_TABLES["regimes"])
UNSTABLE_CLASSES: tuple[str, ...] = tuple(_TABLES["unstable"]["classes"])
UNSTABLE_WINDS = tuple(map(float, _TABLES["unstable"]["wind_speeds"]))
EQUILIBRIUM: dict[str, float] = {period: float(beta) for period, beta in _TABLES["equilibrium"].items()}


def regime_of(wind_speed: float) -> str:
    return next(regime for regime in REGIMES if wind_speed >= float(_TABLES["regimes"][regime]))


def usual_period(stability: str) -> str:
    return "night" if stability in _TABLES["night"] else "day"


def profile_exponent(stability: str) -> float:
    return fmean(float(_CLASSES[whole]["profile"]) for whole in stability.split("-"))


def puff_spread(stability: str, regime: str) -> tuple[float, float]:
    """α and γ of the weak-wind or the calm formula."""
    weak, calm, vertical = map(float, _CLASSES[stability]["puff"])
    return calm if regime == "calm" else weak, vertical


def sigma_formula(stability: str, axis: Literal["sigma_y", "sigma_z"], distance: float) -> str:
    """σ in terms of x. A class between two others takes the geometric mean of theirs."""
    laws = [
        next(f"{gamma}·x^{alpha}" for start, alpha, gamma in reversed(_CLASSES[whole][axis]) if distance > float(start))
        for whole in stability.split("-")
    ]
    return laws[0] if len(laws) == 1 else f"√({'·'.join(laws)})"
