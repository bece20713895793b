"""Work out an expression as a report writes it, with its units, counting words and labels."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from ....forms import Phrasebook
from ....model.numbers import NUMBER, parse_number
from ....model.units import parse_unit
from . import Amount

_NUMBER = re.compile(NUMBER)
_DEEPEST = 8
_HIGHEST_POWER = 30
_LARGEST = 10**60
_Operation = Callable[[Fraction, Fraction], Fraction]


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if abs(exponent) > _HIGHEST_POWER:
        raise OverflowError
    return base ** int(exponent) if exponent.denominator == 1 else Fraction(math.pow(base, exponent))


_OPERATIONS: dict[str, _Operation] = {
    "+": operator.add, "-": operator.sub, "×": operator.mul, "/": operator.truediv, "^": _power, "max": max, "min": min,
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Manner:
    """``ranks`` has the signs of each rank, the loosest first. ``is_floored`` takes what is less than nothing as 0."""

    ranks: tuple[str, ...] = ("+-", "×/")
    is_floored: bool = False


USUAL = Manner()
# Writers leave brackets out, and take a bund that holds more than is spilt to leave no water over.
UNUSUAL = (Manner(("+-", "/", "×")), Manner(("+-×/",)), Manner(("/", "+-", "×")), Manner(is_floored=True))


@dataclass(frozen=True, slots=True)
class Operand:
    amount: Decimal
    unit: str


@dataclass(slots=True)
class Expression:
    """``written`` takes the numbers as they stand, and ``in_si`` takes each in its unit."""

    written: Amount
    in_si: Amount
    end: int = 0
    operands: list[Operand] = field(default_factory=list)
    signs: str = ""


def expression_at(text: str, start: int, words: Phrasebook, manner: Manner = USUAL) -> Expression | None:
    """The longest expression that begins at ``start`` of ``squeeze``d text, in which the signs are + - × / and ^."""
    parser = _Parser(text, start, words, manner)
    try:
        value = parser.chain()
    except (ValueError, ArithmeticError):
        return None
    return Expression(value.written, value.in_si, parser.at, parser.operands, parser.signs)


def _combined(sign: str, left: Expression, right: Expression) -> Expression:
    def of(one: Amount, other: Amount) -> Amount:
        operation = _OPERATIONS[sign]
        ends = [operation(a, b) for a in {one.least, one.most} for b in {other.least, other.most}]
        if max(map(abs, ends)) > _LARGEST:
            raise OverflowError
        value = operation(one.value, other.value)
        return Amount(value, min(value, *ends), max(value, *ends))

    return Expression(of(left.written, right.written), of(left.in_si, right.in_si))


def _constant(value: Fraction, slack: Fraction = Fraction(0)) -> Expression:
    return Expression(amount := Amount.around(value, slack), amount)


class _Parser:
    """Each method raises ValueError where the text is no expression."""

    def __init__(self, text: str, start: int, words: Phrasebook, manner: Manner) -> None:
        self.text, self.at, self.words, self.manner = text, start, words, manner
        self.operands: list[Operand] = []
        self.signs, self.depth = "", 0

    def chain(self, rank: int = 0) -> Expression:
        if rank == len(self.manner.ranks):
            return self._raised()
        value = self.chain(rank + 1)
        while True:
            at, count = self.at, len(self.operands)
            sign = self._take("sign") or ("×" if self.words.pattern("unwritten_times").match(self.text, at) else "")
            if not sign or sign not in self.manner.ranks[rank]:
                self.at = at
                return _combined("max", value, _constant(Fraction(0))) if self.manner.is_floored else value
            self._take("label")
            try:
                other = self.chain(rank + 1)
            except ValueError:
                self.at, self.operands = at, self.operands[:count]
                return value
            self.signs += sign
            value = _combined(sign, value, other)

    def _raised(self) -> Expression:
        value = self._term()
        if self._take("raised_to"):
            number = self._take("exponent")
            value = _combined("^", value, _constant(Fraction(number)) if number else self._bracketed())
            self.signs += "^"
            value = self._in_its_unit(value)[0]
        self._take("remark")
        return value

    def _term(self) -> Expression:
        if self._take("pi"):
            return _constant(Fraction(math.pi), Fraction(math.pi) - Fraction("3.14"))
        if self._take("root"):
            self.signs += "^"
            return _combined("^", self._term(), _constant(Fraction(1, 2)))
        if name := self._take("function"):
            return self._bracketed(name.lower())
        if self.text.startswith("(", self.at):
            return self._in_its_unit(self._bracketed())[0]
        if not (found := _NUMBER.match(self.text, self.at)) or self.words.is_all("no_operand", found[0]):
            raise ValueError("no number")
        self.at, number = found.end(), parse_number(found[0]) or Decimal(0)
        is_rounded = self.words.is_all("perhaps_rounded", found[0])
        slack = Fraction(10) ** int(number.as_tuple().exponent) / 2 * is_rounded
        value, unit = self._in_its_unit(_constant(Fraction(number), slack))
        self.operands.append(Operand(number, unit))
        return value

    def _bracketed(self, function: str = "") -> Expression:
        if self.depth >= _DEEPEST or not self.text.startswith("(", self.at):
            raise ValueError("no bracket")
        self.at, self.depth = self.at + 1, self.depth + 1
        if function:  # Among arguments, a comma never marks thousands.
            inside, bracket, rest = self.text[self.at :].partition(")")
            self.text = self.text[: self.at] + inside.replace(",", "，") + bracket + rest
        try:
            is_negative = self._take("minus")
            self._take("label")
            value = self.chain()
            if is_negative:
                value = _combined("-", _constant(Fraction(0)), value)
            while function and self._take("between_arguments"):
                value = _combined(function, value, self.chain())
        finally:
            self.depth -= 1
        if not self.text.startswith(")", self.at):
            raise ValueError("an open bracket")
        self.at += 1
        return value

    def _in_its_unit(self, value: Expression) -> tuple[Expression, str]:
        """A percentage is part of the number. A counting word, as in kg/桶, is no part of the unit."""
        unit = self.words.without("counting_word", self._take("unit")).replace("()", "")
        if not (known := parse_unit(unit)):
            return value, unit
        share = known.size if self.words.is_all("share", unit) else Fraction(1)
        return Expression(value.written.times(share), value.in_si.times(known.size)), unit

    def _take(self, name: str) -> str:
        if not (found := self.words.pattern(name).match(self.text, self.at)):
            return ""
        self.at = found.end()
        return found[0]
