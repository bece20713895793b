"""The value of a quantity that is written as its working: 60桶×250kg, 2×(8+0.5)t, 每瓶40kg，共12瓶, 8t+500kg."""

import re
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from .numbers import NUMBER, as_decimal, parse_number
from .units import Unit, convert, parse_unit

_CONTAINER = "(?:钢|气|储|吨|铁|塑料)?[桶瓶罐袋箱包槽釜]|[个只件台座套支组车]"
_EACH = re.compile(rf"每({_CONTAINER})(?:装|重|约|为|净重|容量)*({NUMBER}[^\d，;()×*+]{{1,2}}?(?=[，;()×*+共]|$))")
# A count and a size stand side by side, with a comma, a bracket or nothing between them.
_COUNT = rf"{NUMBER}(?:{_CONTAINER})"
_SIZE = rf"{NUMBER}(?:m3|[^\d，;()×*+/]{{1,2}}?)"
_SIDE_BY_SIDE = (
    re.compile(rf"({_COUNT})(?:[，;]({_SIZE}/(?:{_CONTAINER}))|\(({_SIZE}/(?:{_CONTAINER}))\))"),
    re.compile(rf"({_SIZE}/(?:{_CONTAINER}))[，;]?(?:共计?|最多)?(?:({_COUNT})|\(共?({_COUNT})\))"),
    re.compile(rf"({_COUNT})({_SIZE}(?:{_CONTAINER}))()"),
)
_FACTOR = re.compile(rf"({NUMBER})?((?:(?<=m)\^?[23]|[^\d()+×*xX÷，;])*)")
_UNIT_AND_CONTAINER = re.compile(rf"(.*?)(/?(?:{_CONTAINER})装?)?")
_PLAIN_UNITS = ("t", "m3", "")
_DEEPEST = 4


class Worked(NamedTuple):
    """``unit`` is empty where none was written. ``is_count`` says that it is only a number of containers."""

    amount: Decimal
    unit: str = ""
    is_count: bool = False


def worked_out(squeezed: str) -> Worked | None:
    """None unless the whole text is a sum or a product, and its units make sense."""
    text = _EACH.sub(r"\2/\1", squeezed.replace(",", "，") if not re.search(r"\d,\d{3}", squeezed) else squeezed)
    for pattern in _SIDE_BY_SIDE:
        text = pattern.sub(r"\1×\2\3", text)
    if not re.search("[+×*xX÷]", text):
        return None
    try:
        value, end = _sum(text, 0, 0)
    except (ValueError, ArithmeticError):
        return None
    return value if end == len(text) and not value.is_count else None


def _sum(text: str, at: int, depth: int) -> tuple[Worked, int]:
    terms: list[Worked] = []
    while not terms or text[at : at + 1] == "+":
        term, at = _product(text, at + bool(terms), depth)
        terms.append(term)
    # In 8+7t the one unit is that of both.
    unit = next((term.unit for term in terms if term.unit), "")
    if len({term.is_count for term in terms}) > 1:
        raise ValueError("a count is added to a quantity")
    if {term.unit for term in terms} <= {unit, ""}:
        return Worked(sum((term.amount for term in terms), Decimal(0)), unit, terms[0].is_count), at
    if not all(term.unit for term in terms):
        raise ValueError("a bare number among several units")
    return Worked(
        as_decimal(sum((convert(Fraction(each.amount), each.unit, unit) for each in terms), Fraction(0))), unit
    ), at


def _product(text: str, at: int, depth: int) -> tuple[Worked, int]:
    value, at = _factor(text, at, depth)
    while (sign := text[at : at + 1]) and sign in "×*xX÷":
        other, at = _factor(text, at + 1, depth)
        value = _times(value, other, -1 if sign == "÷" else 1)
    return value, at


def _factor(text: str, at: int, depth: int) -> tuple[Worked, int]:
    inner = None
    if text[at : at + 1] == "(" and depth < _DEEPEST:
        inner, at = _sum(text, at + 1, depth + 1)
        if text[at : at + 1] != ")":
            raise ValueError("an open bracket")
        at += 1
    found = _FACTOR.match(text, at)
    parts = _UNIT_AND_CONTAINER.fullmatch(found[2]) if found else None
    amount = inner.amount if inner else parse_number(found[1] or "") if found else None
    if not (found and parts) or amount is None or (inner and (found[1] or (inner.unit and parts[1]))):
        raise ValueError("no figure")
    unit = parts[1] or (inner.unit if inner else "")
    if not (known := parse_unit(unit)):
        raise ValueError("no unit")
    if not any(known.dimension):
        return Worked(amount * as_decimal(known.size), "", bool(parts[2] or (inner and inner.is_count))), found.end()
    return Worked(amount, unit), found.end()


def _times(left: Worked, right: Worked, power: int) -> Worked:
    amount = left.amount * right.amount**power if power > 0 else left.amount / right.amount
    if not right.unit or (not left.unit and power > 0):
        return Worked(amount, left.unit or right.unit, left.is_count and right.is_count)
    one, other = parse_unit(left.unit), parse_unit(right.unit)
    if one and other:
        dimension = tuple(a + power * b for a, b in zip(one.dimension, other.dimension, strict=True))
        product = Unit(dimension, one.size * other.size**power)
        for name in _PLAIN_UNITS:
            if (plain := parse_unit(name)) and plain.dimension == product.dimension:
                return Worked(amount * as_decimal(product.size / plain.size), name)
    raise ValueError("units that give neither a mass nor a volume")
