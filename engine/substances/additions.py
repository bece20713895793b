"""What local packs add to the catalog, and which additions are in force in this thread."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache, wraps
from typing import Any, ParamSpec, TypeVar

from ..model.text import Text
from .substance import Substance

_Arguments = ParamSpec("_Arguments")
_Answer = TypeVar("_Answer")


@dataclass(frozen=True, slots=True)
class Component:
    """A part of a trade name, in per cent by mass. ``source`` is the file and row that say so."""

    substance: Substance
    least: Fraction
    most: Fraction
    source: Text


@dataclass(eq=False)
class Additions:
    """``classes`` gives the source of each hazard class, of a new substance or of one that is built in."""

    substances: dict[str, Substance] = field(default_factory=dict)
    aliases: list[tuple[str, Substance]] = field(default_factory=list)
    classes: dict[Substance, dict[str, Text]] = field(default_factory=dict)
    compositions: dict[Substance, list[Component]] = field(default_factory=dict)

    @contextmanager
    def in_force(self) -> Iterator[None]:
        token = _IN_FORCE.set(self)
        try:
            yield
        finally:
            _IN_FORCE.reset(token)


NO_ADDITIONS = Additions()
_IN_FORCE = ContextVar("additions", default=NO_ADDITIONS)
additions = _IN_FORCE.get


def catalog_cache(size: int = 8) -> Callable[[Callable[_Arguments, _Answer]], Callable[_Arguments, _Answer]]:
    """As ``lru_cache``, for an answer that depends on the additions in force."""

    def decorate(function: Callable[_Arguments, _Answer]) -> Callable[_Arguments, _Answer]:
        @lru_cache(maxsize=size)
        def under(_additions: Additions, *arguments: Any, **named: Any) -> _Answer:
            return function(*arguments, **named)

        @wraps(function)
        def cached(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Answer:
            return under(additions(), *arguments, **named)  # type: ignore[arg-type]

        return cached

    return decorate
