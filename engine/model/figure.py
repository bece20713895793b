"""A number as it was printed: its digits, which carry its precision, and its unit."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction

from .notation import squeeze
from .units import convert, convertible, parse_unit

_DIGITS = r"(?:[1-9]\d{0,2}(?:,\d{3}){1,6}(?!\d)|\d{1,24})(?:\.\d{1,24})?|\.\d{1,24}"
# "8×10-5" has lost its superscript, and so has "1.01×105". "5×10" and "5×100" are products.
_POWER = r"[eE]([-+]?\d{1,2})(?!\d)|[×xX*]10(?:\^\(?([-+]?\d{1,2})\)?|(-\d{1,2}|[2-9]))(?![\d.])"
_NUMBER = re.compile(rf"(?:10\^\(?([-+]?\d{{1,2}})\)?|({_DIGITS})(?:{_POWER})?)(万)?")

# For patterns over tidied text: an unsigned number that ``parse_number`` accepts. It has no capturing group.
NUMBER = re.sub(r"(?<!\\)\((?!\?)", "(?:", _NUMBER.pattern)

_NUMBER_AND_UNIT = re.compile(rf"(?:约为?|[≈~])?([-+]?{NUMBER})(.*)")
_DECIMAL_COMMA = re.compile(r"^(0,(?=\d)|\d+,(?=(?:\d{1,2}|\d{4,})(?![\d,.])))")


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


def parse_number(tidied: str) -> Decimal | None:
    """Read 1,000, 1.2E-03, 5.0×10^-2 or 1.5万, keeping the printed precision."""
    unsigned = tidied[1:] if tidied.startswith(("-", "+")) else tidied
    if not (parts := _NUMBER.fullmatch(unsigned)):
        return None
    bare_power, digits, *powers, myriad = parts.groups()
    exponent = int(bare_power or next(filter(None, powers), 0)) + (4 if myriad else 0)
    sign = "-" if tidied.startswith("-") else ""
    return Decimal(f"{sign}{(digits or '1').replace(',', '')}e{exponent}")


def parse_figure(written: str, unit: str = "") -> Figure | None:
    """Read a whole cell as one figure; ``unit`` applies unless the cell has its own.

    Working such as ``a*b=c`` gives its last number, and ``a+b`` gives the sum. Anything else gives None.
    """
    text = squeeze(written).rpartition("=")[2]
    if len(text) > 200:
        return None
    if figure := _single_figure(text, unit):
        return figure
    if "+" not in text or (last := _single_figure(text.rpartition("+")[2], unit)) is None:
        return None
    terms = [_single_figure(term, last.unit) for term in text.split("+")]
    amounts = [term.amount for term in terms if term and term.unit == last.unit]
    return Figure(sum(amounts, Decimal(0)), last.unit) if len(amounts) == len(terms) else None


def show_number(value: Fraction | float, digits: int = 6) -> str:
    """At most ``digits`` significant digits, with an exponent only for the very large and the very small."""
    exact = Fraction(value)
    precision = max(digits, len(str(abs(int(exact))))) if abs(exact) < 10**12 else digits
    rounded = Context(prec=precision).divide(Decimal(exact.numerator), Decimal(exact.denominator)).normalize()
    return f"{rounded:f}" if -8 <= rounded.adjusted() < 12 else f"{rounded:e}"


def _single_figure(text: str, unit: str) -> Figure | None:
    parts = _NUMBER_AND_UNIT.fullmatch(_DECIMAL_COMMA.sub(lambda comma: comma[1][:-1] + ".", text))
    if not parts or (amount := parse_number(parts[1])) is None:
        return None
    own_unit = parts[2][1:-1] if re.fullmatch(r"\(.+\)", parts[2]) else parts[2]
    if own_unit and (own_unit[0] in " .*·1" or parse_unit(own_unit) is None):
        return None
    return Figure(amount, own_unit or unit)
