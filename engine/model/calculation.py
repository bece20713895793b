"""What a calculator takes and gives. The ``calc`` command and the rules both call calculators through these types."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from .chart import Chart
from .text import Text


@dataclass(frozen=True, slots=True)
class Quantity:
    """An input or output of a calculator. ``records`` is a list of mappings, each with the given ``fields``."""

    name: str
    label: Text
    unit: str = ""
    type: Literal["number", "numbers", "choice", "flag", "text", "records"] = "number"
    choices: tuple[str, ...] = ()
    fields: tuple["Quantity", ...] = ()
    default: float | str | bool | None = None
    optional: bool = False

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional


@dataclass(frozen=True, slots=True)
class Working:
    """One line of working: ``formula`` in symbols, the same with the numbers ``substituted``, and its ``result``."""

    label: Text
    formula: str
    substituted: str
    result: str


@dataclass(frozen=True, slots=True)
class Calculation:
    """``outputs`` holds JSON values under the names of the calculator's outputs."""

    outputs: Mapping[str, Any]
    working: tuple[Working, ...] = ()
    notes: tuple[Text, ...] = ()
    charts: tuple[Chart, ...] = ()


@dataclass(frozen=True, slots=True)
class Calculator:
    """``function`` takes the inputs by keyword, in their declared units, and may raise ImpossibleInputError."""

    name: str
    title: Text
    source: Text
    inputs: tuple[Quantity, ...]
    outputs: tuple[Quantity, ...]
    function: Callable[..., Calculation]

    def run(self, given: Mapping[str, Any]) -> Calculation:
        defaults = {quantity.name: quantity.default for quantity in self.inputs if not quantity.required}
        return self.function(**{**defaults, **given})
