"""The terms of a formula: quantities with a symbol and a range of possible values."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

from ..model.calculation import Quantity
from ..model.errors import ImpossibleInputError
from ..model.figure import show_number
from ..model.text import Text

_OUT_OF_RANGE = Text(
    "{label}（{name}）不可能是 {value}：须满足 {range}。", "The {label} ({name}) cannot be {value}: it needs {range}."
)
_NOT_FINITE = Text("{label}（{name}）不是有限的数值。", "The {label} ({name}) is not a finite number.")
_UNUSUAL = Text(
    "{label}取 {value}，超出常见范围（{range}），请核对单位。",
    "The {label} is {value}, outside its usual range ({range}); check the unit.",
)


@dataclass(frozen=True, slots=True)
class Range:
    """``high`` is always included, and ``low`` unless ``above`` is set."""

    low: float = -math.inf
    high: float = math.inf
    above: bool = False

    def __contains__(self, value: float) -> bool:
        return (self.low < value if self.above else self.low <= value) and value <= self.high

    def show(self, symbol: str, unit: str) -> str:
        low = show_number(self.low)
        if self.high == math.inf:
            return f"{symbol} {'>' if self.above else '≥'} {low} {unit}".strip()
        return f"{low} {'<' if self.above else '≤'} {symbol} ≤ {show_number(self.high)} {unit}".strip()


ANY = Range()
POSITIVE = Range(0, above=True)
NOT_NEGATIVE = Range(0)
FRACTION = Range(0, 1)
PERCENT = Range(0, 100)
# The usual range of an efficiency: 0.9 was most likely meant as 90%.
WHOLE_PERCENT = Range(1, 100, above=True)


@dataclass(frozen=True, slots=True)
class Term(Quantity):
    """A value outside ``possible`` is refused. One outside ``usual`` is used, with a note that asks about its unit.

    A ``difference`` of temperatures is the same number in °C as in K.
    """

    symbol: str = ""
    possible: Range = ANY
    usual: Range = ANY
    difference: bool = False
    choice_labels: tuple[Text, ...] = ()

    def otherwise(self, default: float | str | bool) -> Term:
        return replace(self, default=default)

    def if_known(self) -> Term:
        return replace(self, optional=True)

    def needed(self) -> Term:
        return replace(self, optional=False)

    def labelled_choices(self) -> dict[str, Text]:
        return dict(zip(self.choices, self.choice_labels, strict=False))

    def show(self, value: float) -> str:
        return f"{show_number(value)} {self.unit}".strip()

    def check(self, value: float) -> Text | None:
        """Raises ImpossibleInputError for an impossible value, and gives a note for an unusual one."""
        if not math.isfinite(value):
            raise ImpossibleInputError(_NOT_FINITE.fill(label=self.label, name=self.name))
        if value not in self.possible:
            raise ImpossibleInputError(self._outside(_OUT_OF_RANGE, self.possible, value))
        return None if value in self.usual or not value else self._outside(_UNUSUAL, self.usual, value)

    def _outside(self, message: Text, allowed: Range, value: float) -> Text:
        shown = allowed.show(self.symbol or self.name, self.unit)
        return message.fill(label=self.label, name=self.name, value=self.show(value), range=shown)


def term(name: str, symbol: str, unit: str, zh: str, en: str, possible: Range = NOT_NEGATIVE, **more: Any) -> Term:
    """A number, or with ``type="numbers"`` a list of them."""
    return Term(name, Text(zh, en), unit, symbol=symbol, possible=possible, **more)


def choice(name: str, zh: str, en: str, choices: tuple[str, ...]) -> Term:
    return Term(name, Text(zh, en), type="choice", choices=choices)


def records(name: str, zh: str, en: str, *fields: Term) -> Term:
    return Term(name, Text(zh, en), type="records", fields=fields)


def flag(name: str, zh: str, en: str) -> Term:
    return Term(name, Text(zh, en), type="flag")


# Terms that several families of calculators share.
GRAVITY = term("gravity", "g", "m/s2", "重力加速度", "acceleration of gravity", POSITIVE, default=9.81)
GAS_CONSTANT = term("gas_constant", "R", "J/(mol·K)", "气体常数", "gas constant", POSITIVE, default=8.314)
MOLAR_MASS = term("molar_mass", "M", "kg/mol", "摩尔质量", "molar mass", POSITIVE, usual=Range(0.002, 1))
DENSITY = term("density", "ρ", "kg/m3", "液体密度", "liquid density", POSITIVE, usual=Range(60, 14000))
LATENT_HEAT = term("latent_heat", "H", "J/kg", "汽化热", "latent heat", POSITIVE, usual=Range(2e4, 3e6))
HEAT_CAPACITY = term(
    "heat_capacity", "Cp", "J/(kg·K)", "液体定压比热容", "heat capacity of the liquid", POSITIVE, usual=Range(100, 2e4)
)
TEMPERATURE = term(
    "temperature", "T", "K", "物料温度", "temperature of the substance", POSITIVE, usual=Range(100, 2000)
)
AMBIENT_TEMPERATURE = term(
    "ambient_temperature", "T0", "K", "环境温度", "ambient temperature", POSITIVE, usual=Range(210, 340)
)
AMBIENT_PRESSURE = term(
    "ambient_pressure", "P0", "Pa", "环境压力", "ambient pressure", POSITIVE, usual=Range(5e4, 1.1e5), default=101325.0
)
WIND_SPEED = term("wind_speed", "u", "m/s", "风速", "wind speed", POSITIVE)
LEAK_RATE = term("leak_rate", "Q", "kg/s", "泄漏速率", "leak rate")
LEAK_MASS = term("leak_mass", "W", "kg", "泄漏量", "mass leaked")
