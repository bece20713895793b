"""A number as it was printed: its digits, which carry its precision, and its unit. One grammar reads them all."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from .notation import squeeze
from .numbers import NUMBER, durations_in_digits, parse_number, show_number
from .units import convert, convertible, parse_unit, without_multiplier
from .working import worked_out

__all__ = ["NUMBER", "Figure", "parse_figure", "parse_interval", "parse_number", "show_number"]

_LONGEST = 200
_NUMBER_AND_UNIT = re.compile(rf"([-+]?{NUMBER})(.*)")
_DECIMAL_COMMA = re.compile(r"^(0,(?=\d)|\d+,(?=(?:\d{1,2}|\d{4,})(?![\d,.])))")
_SPACED_THOUSANDS = re.compile(r"(?<![\d.] )(?<![\d.])[1-9]\d{0,2}(?: \d{3})+(?! ?\d)")
_CIRCLED = re.compile(r"^\s*[①-⑳]|[①-⑳]\s*$")
# What may stand around a value and leave it as it is. A raised digit after a number is a note mark.
_AROUND = re.compile(
    r"^(?:\(\d{1,2}\)(?=[^+×*]))?(?:大?约为?|取值?为?|按|为|[≈~])*|(?:左右|计)$|(?<=[\d.])(?<!(?<![\d.])10)\^\d(?![\d.×*+/])"
)
_UPPER_BOUND = re.compile(r"(?:<=?|≤|[小低少]于|不[超大多]?[过于足]|不到)(.+)|(.+)以[下内]")
_RANGE = re.compile(rf"({NUMBER}[^\d~至—-]*)[~至—-]({NUMBER}.*)")


@dataclass(frozen=True, slots=True)
class Figure:
    """``unit`` is empty where the number is a ratio, or is already in the unit of its fact."""

    amount: Decimal
    unit: str = ""

    def fits(self, unit: str) -> bool:
        return not self.unit or convertible(self.unit, unit)

    def to(self, unit: str) -> Fraction:
        """The exact value in ``unit``. Raises ValueError unless the figure ``fits`` it."""
        return convert(Fraction(self.amount), self.unit or unit, unit)

    def last_place(self, unit: str) -> Fraction:
        """What one in the last printed digit is worth in ``unit``."""
        place = Fraction(10) ** int(self.amount.as_tuple().exponent)
        return convert(Fraction(self.amount) + place, self.unit or unit, unit) - self.to(unit)

    def __str__(self) -> str:
        """A spelling that ``parse_figure`` reads back with the same precision."""
        digits = f"{self.amount:e}" if int(self.amount.as_tuple().exponent) > 0 else f"{self.amount:f}"
        return f"{digits} {self.unit}".strip()


def parse_figure(written: str, unit: str = "") -> Figure | None:
    """Read the whole text as one figure, or give None. ``unit`` applies unless the text has its own.

    Working such as ``a×b=c`` gives its last number; a sum or a product with no result gives what it comes to.
    """
    text = _prepared(written)
    return _single_figure(text, unit) or _worked_figure(text, unit)


def parse_interval(written: str, unit: str = "") -> tuple[Figure, Figure] | None:
    """The least and the greatest value of a range, or of an upper bound on what cannot be negative."""
    text = _prepared(written)
    if (bound := _UPPER_BOUND.fullmatch(text)) and (most := parse_figure(bound[1] or bound[2], unit)):
        return Figure(Decimal(0), most.unit), most
    ends = _RANGE.fullmatch(text)
    most = _single_figure(ends[2], unit) if ends else None
    least = _single_figure(ends[1], most.unit) if ends and most else None
    is_range = least and most and least.fits(most.unit) and least.to(most.unit) < most.amount
    return (least, most) if least and most and is_range else None


def _prepared(written: str) -> str:
    text = squeeze(_CIRCLED.sub("", written[-4 * _LONGEST :])).rpartition("=")[2]
    if len(text) > _LONGEST:
        return ""
    text = _SPACED_THOUSANDS.sub(lambda digits: digits[0].replace(" ", ""), text) if " " in text else text
    return _AROUND.sub("", text if text.isascii() and "h" not in text else durations_in_digits(text))


def _single_figure(text: str, unit: str) -> Figure | None:
    parts = _NUMBER_AND_UNIT.fullmatch(_DECIMAL_COMMA.sub(lambda comma: comma[1][:-1] + ".", text))
    if not parts or (amount := parse_number(parts[1])) is None:
        return None
    own_unit = parts[2][1:-1] if re.fullmatch(r"\(.+\)", parts[2]) else parts[2]
    if own_unit and (own_unit[0] in " .*·×1" or parse_unit(own_unit) is None):
        return None
    return _in_unit(amount, own_unit or unit)


def _worked_figure(text: str, unit: str) -> Figure | None:
    return _in_unit(worked.amount, worked.unit or unit) if (worked := worked_out(text)) else None


def _in_unit(amount: Decimal, unit: str) -> Figure:
    power, unit = without_multiplier(unit)
    return Figure(amount.scaleb(power), unit)
