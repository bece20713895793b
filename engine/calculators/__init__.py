"""Numeric calculators. Each shows its working and refuses impossible input; none holds a regulatory comparison."""

from functools import cache
from importlib import import_module

from ..model.calculation import Calculator

__all__ = ["all_calculators", "find_calculator"]

# Each module exports CALCULATORS, and is imported only when a search reaches it.
_MODULES = (
    *("leaks", "evaporation", "fire", "buoyancy", "probit", "wastewater", "river", "groundwater"),
    *("dispersion", "accounting", "nox", "notation"),
)


@cache
def find_calculator(name: str) -> Calculator | None:
    return next((each for module in _MODULES for each in _calculators_of(module) if each.name == name), None)


def all_calculators() -> tuple[Calculator, ...]:
    return tuple(each for module in _MODULES for each in _calculators_of(module))


def _calculators_of(module: str) -> tuple[Calculator, ...]:
    return tuple(import_module(f".{module}", __name__).CALCULATORS)
