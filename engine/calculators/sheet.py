"""A calculation sheet: it checks the inputs, works each formula, and keeps the working."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ..model.calculation import Calculation, Calculator, Quantity, Working
from ..model.errors import ImpossibleInputError
from ..model.figure import show_number
from ..model.text import COMMA, Text
from .formula import evaluate, substitute
from .terms import Term

_MISSING = Text("缺少输入：{names}。", "Missing input: {names}.")
_NOT_A_CHOICE = Text("{name} 不能取“{value}”，可取：{choices}。", '{name} cannot be "{value}"; choose from {choices}.')
_EMPTY = Text("{name} 至少要有一项。", "{name} needs at least one entry.")
_BOTH = Text("{first} 与 {second} 只能给出其一。", "Give {first} or {second}, not both.")
_IN_ROW = Text("{name} 第 {row} 行：", "Row {row} of {name}: ")
_OVERFLOW = Text(
    "输入的数值过大或过小，无法算出有限的结果，请核对单位。",
    "The inputs are too large or too small to give a finite result; check their units.",
)
_MOST_ADDENDS_SHOWN = 6


class Sheet:
    """Values by name, and the numbers among them by symbol too, as the formulas refer to them."""

    def __init__(self, inputs: Iterable[Quantity], given: Mapping[str, Any]) -> None:
        self.values: dict[str, Any] = {}
        self.symbols: dict[str, float] = {}
        self.working: list[Working] = []
        self.notes: list[Text] = []
        terms = [each for each in inputs if isinstance(each, Term)]
        for each in terms:
            value = given.get(each.name)
            if (value := each.default if value is None else value) is not None:
                self.put(each, self._checked(each, value))
        self.need(*(each for each in terms if each.required))

    def __getitem__(self, term: Term) -> float:
        return float(self.values[term.name])

    def __contains__(self, term: Term) -> bool:
        return term.name in self.values

    def get(self, term: Term, otherwise: float) -> float:
        return float(self.values.get(term.name, otherwise))

    def word(self, term: Term) -> str:
        return str(self.values[term.name])

    def numbers(self, term: Term) -> list[float]:
        return list(self.values[term.name])

    def rows(self, term: Term) -> list[Sheet]:
        """One sheet for each record of an input."""
        return list(self.values[term.name])

    def need(self, *terms: Term) -> None:
        if missing := [_named(each) for each in terms if each not in self]:
            raise ImpossibleInputError(_MISSING.fill(names=COMMA.join(missing)))

    def either(self, first: Term, second: Term) -> Term:
        """Which of two alternative inputs was given."""
        if first in self and second in self:
            raise ImpossibleInputError(_BOTH.fill(first=first.name, second=second.name))
        if first not in self and second not in self:
            raise ImpossibleInputError(_MISSING.fill(names=Text("或", " or ").join(map(_named, (first, second)))))
        return first if first in self else second

    def note(self, *notes: Text) -> None:
        self.notes += [note for note in notes if note not in self.notes]

    def variant(self, changes: Mapping[Term, Any]) -> Sheet:
        """A fresh sheet with the same values but for ``changes``, on which to work one of several cases."""
        sheet = Sheet((), {})
        sheet.values, sheet.symbols = dict(self.values), dict(self.symbols)
        for term, value in changes.items():
            sheet.put(term, value)
        return sheet

    def adopt(self, variant: Sheet) -> None:
        """Take a variant's results and working as this sheet's own."""
        self.values, self.symbols = variant.values, variant.symbols
        self.working += variant.working
        self.note(*variant.notes)

    def put(self, term: Term, value: Any) -> None:
        self.values[term.name] = value
        if term.type == "number":
            if not math.isfinite(value):
                raise OverflowError(term.name)
            self.symbols[term.symbol] = value

    def value(self, formula: str, **more: float) -> float:
        """The value of a formula that is no step of the working."""
        return evaluate(formula, self.symbols | more)

    def work(self, term: Term, formula: str, number: str = "") -> float:
        """Work ``term`` out as a step of the working. ``number`` is the formula's number in its standard."""
        before = dict(self.symbols)
        self.put(term, evaluate(formula, before))
        label = term.label + Text(f"（式 {number}）", f" ({number})") if number else term.label
        shown = Working(label, f"{term.symbol} = {formula}", substitute(formula, before), term.show(self[term]))
        self.working.append(shown)
        return self[term]

    def record(self, term: Term, value: float, how: str, substituted: str = "") -> float:
        """A step that is not one formula, such as a look-up or the root of an equation."""
        self.put(term, value)
        self.working.append(Working(term.label, f"{term.symbol} = {how}", substituted, term.show(value)))
        return value

    def add_up(self, term: Term, formula: str, rows: Sequence[Mapping[str, float]]) -> float:
        """Sum a formula over rows of values by symbol."""
        shown = [substitute(formula, self.symbols | dict(row)) for row in rows[:_MOST_ADDENDS_SHOWN]]
        rest = [f"… (n = {show_number(len(rows))})"] if len(rows) > len(shown) else []
        total = math.fsum(self.value(formula, **row) for row in rows)
        return self.record(term, total, f"Σ {formula}", " + ".join(shown + rest))

    def _checked(self, term: Term, value: Any) -> Any:
        if term.type in ("numbers", "records") and not len(value):
            raise ImpossibleInputError(_EMPTY.fill(name=term.name))
        if term.type == "choice" and value not in term.choices:
            raise ImpossibleInputError(_NOT_A_CHOICE.fill(name=term.name, value=value, choices=", ".join(term.choices)))
        if term.type == "records":
            return [self._row(term, number, row) for number, row in enumerate(value, 1)]
        if term.type == "numbers":
            return [self._number(term, each) for each in value]
        return self._number(term, value) if term.type == "number" else value

    def _number(self, term: Term, value: float) -> float:
        if note := term.check(float(value)):
            self.note(note)
        return float(value)

    def _row(self, term: Term, number: int, given: Mapping[str, Any]) -> Sheet:
        try:
            return Sheet(term.fields, given)
        except ImpossibleInputError as error:
            raise ImpossibleInputError(_IN_ROW.fill(name=term.name, row=number) + error.cause) from None


def calculator(
    name: str, title: Text, source: Text, inputs: tuple[Term, ...], outputs: tuple[Term, ...]
) -> Callable[[Callable[[Sheet], None]], Calculator]:
    """Make a calculator of a function that fills in a sheet. An output that it leaves out does not apply."""

    def declare(fill_in: Callable[[Sheet], None]) -> Calculator:
        def function(**given: Any) -> Calculation:
            if unknown := given.keys() - {each.name for each in inputs}:
                raise TypeError(f"{name} has no input {min(unknown)!r}")
            try:
                sheet = Sheet(inputs, given)
                fill_in(sheet)
            except (ArithmeticError, ValueError) as error:
                raise ImpossibleInputError(_OVERFLOW) from error
            found = {each.name: sheet.values[each.name] for each in outputs if each in sheet}
            return Calculation(found, tuple(sheet.working), tuple(sheet.notes))

        return Calculator(name, title, source, inputs, outputs, function)

    return declare


def require(holds: bool, zh: str, en: str) -> None:
    """Refuse inputs that are possible one by one but not together."""
    if not holds:
        raise ImpossibleInputError(Text(zh, en))


def hj169(formulas: str) -> Text:
    return Text(f"HJ 169-2018 式 {formulas}", f"HJ 169-2018 formula {formulas}")


def _named(term: Term) -> Text:
    return Text("{label}（{name}）", "{label} ({name})").fill(label=term.label, name=term.name)
