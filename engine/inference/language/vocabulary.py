"""The kinds of item and the facts that the packs declare."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from fractions import Fraction

from ...model.dossier import REPORT, Statement
from ...model.errors import EnvriskError
from ...model.figure import Figure, parse_figure
from ...model.notation import squeeze
from ...model.text import COMMA, Text
from .schema import FactSpec, FactType, KindSpec
from .values import Claim, PossibleValues, Value, show_exactly

NOT_KNOWN = Text("未知", "unknown")
OR = Text(" 或 ", " or ")

_YES, _NO = Text("是", "yes"), Text("否", "no")
_FLAGS = dict.fromkeys(("true", "yes", "是", "1"), True) | dict.fromkeys(("false", "no", "否", "0"), False)
_POWERS = str.maketrans("23", "²³")


@dataclass(frozen=True, slots=True, eq=False)
class Fact:
    name: str
    spec: FactSpec
    pack: str

    @property
    def type(self) -> FactType:
        return "choice" if self.spec.values else self.spec.type

    @property
    def choices(self) -> tuple[str, ...]:
        return tuple(self.spec.values)

    def typed(self, statement: Statement) -> Statement:
        """The statement with a value of this fact's type. Raises EnvriskError if it cannot have one."""
        value = self._typed(statement.value)
        if value is None:
            raise EnvriskError(
                Text(
                    "{fact} 的值“{value}”无效，应为{wanted}", "“{value}” is no value for {fact}; expected {wanted}"
                ).fill(fact=self.name, value=str(statement.value)[:80], wanted=self._wanted())
            )
        return statement if value is statement.value else replace(statement, value=value)

    def claim(self, statement: Statement) -> Claim:
        value, unit = self.typed(statement).value, self.spec.unit
        if isinstance(value, Figure):
            return Claim(value.to(unit), statement, Fraction(0) if self.spec.exact else value.last_place(unit))
        if self.type == "numbers":
            return Claim(self._series(str(value)), statement)
        return Claim(value, statement)

    def read(self, written: str) -> Value:
        return self.claim(Statement(written)).value

    def in_order(self, values: PossibleValues) -> PossibleValues:
        """Choices from the mildest to the gravest."""
        return tuple(choice for choice in self.choices if choice in values) if self.choices else values

    def show(self, values: PossibleValues) -> Text:
        return OR.join(map(self._show, self.in_order(values))) if values else NOT_KNOWN

    def show_claim(self, claim: Claim) -> Text:
        """A number keeps the digits and the unit that it was printed with."""
        figure = self.typed(claim.statement).value
        if isinstance(figure, Figure):
            return Text.same(with_unit(f"{figure.amount:f}", figure.unit or self.spec.unit))
        return self._show(claim.value)

    def _show(self, value: Value) -> Text:
        if isinstance(value, Fraction):
            return Text.same(with_unit(show_exactly(value), self.spec.unit))
        return self.spec.values[value] if isinstance(value, str) and value in self.spec.values else show_value(value)

    def _typed(self, value: Figure | str | bool) -> Figure | str | bool | None:
        match self.type:
            case "number":
                figure = parse_figure(value) if isinstance(value, str) else value
                return figure if isinstance(figure, Figure) and figure.fits(self.spec.unit) else None
            case "numbers":
                return str(value) if self._series(str(value)) else None
            case "flag":
                return value if isinstance(value, bool) else _FLAGS.get(str(value).strip().lower())
            case "choice":
                return value if value in self.spec.values else self._choice(str(value))
            case "text":
                return str(value)

    def _choice(self, written: str) -> str | None:
        wanted = squeeze(written).casefold()
        for choice, label in self.spec.values.items():
            if wanted in {squeeze(spelling).casefold() for spelling in (choice, label.zh, label.en)}:
                return choice
        return None

    def _series(self, written: str) -> tuple[Fraction, ...]:
        figures = [parse_figure(word) for word in re.split(r"[\s;；、，]+|,\s", written.strip())]
        numbers = tuple(figure.to(self.spec.unit) for figure in figures if figure and figure.fits(self.spec.unit))
        return numbers if len(numbers) == len(figures) else ()

    def _wanted(self) -> Text:
        if self.type == "choice":
            return COMMA.join(map(Text.same, self.choices))
        if self.type == "flag":
            return Text(" true 或 false", "true or false")
        if self.spec.unit:
            return Text("可换算为 {unit} 的数值", "a number that converts to {unit}").fill(unit=self.spec.unit)
        return Text("数值", "a number")


@dataclass(slots=True, eq=False)
class Vocabulary:
    kinds: dict[str, KindSpec] = field(
        default_factory=lambda: {REPORT: KindSpec(label=Text("报告", "report"), within=[])}
    )
    facts: dict[str, Fact] = field(default_factory=dict)

    def fact(self, name: str) -> Fact:
        if name not in self.facts:
            raise EnvriskError(
                Text("没有事实 {name}", "there is no fact {name}").fill(name=name) + hint(name, self.facts)
            )
        return self.facts[name]

    def kind(self, name: str) -> KindSpec:
        if name not in self.kinds:
            raise EnvriskError(
                Text("没有条目类型 {name}", "there is no kind of item {name}").fill(name=name) + hint(name, self.kinds)
            )
        return self.kinds[name]

    def above(self, kind: str) -> set[str]:
        """The kinds that an item of this kind may stand under, however far."""
        found: set[str] = set()
        waiting = list(self.kind(kind).within)
        while waiting:
            if (parent := waiting.pop()) not in found:
                found.add(parent)
                waiting += self.kind(parent).within
        return found


def hint(name: str, known: dict[str, Fact] | dict[str, KindSpec] | list[str]) -> Text:
    close = get_close_matches(name, known, 1, 0.7)
    return Text("（是否应为 {name}？）", " (did you mean {name}?)").fill(name=close[0]) if close else Text.same("")


def with_unit(number: str, unit: str) -> str:
    return f"{number}{'' if unit in ('', '%') else ' '}{unit.translate(_POWERS)}"


def show_value(value: Value) -> Text:
    """A value that belongs to no fact, and so has no unit or label."""
    if isinstance(value, bool):
        return _YES if value else _NO
    if isinstance(value, Fraction):
        return Text.same(show_exactly(value))
    if isinstance(value, tuple):
        return Text.same(", ".join(map(show_exactly, value[:12])) + (", …" if value[12:] else ""))
    return value if isinstance(value, Text) else Text.same(value)
