"""The arithmetic of the rule language, over possible values. Whatever cannot be worked out is unknown."""

import ast
import math
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import product
from typing import Any

from .values import UNKNOWN, PossibleValues, Value, exact, is_known, union

# Past these, a result is not worth carrying: too many possibilities, or a number that only a runaway formula makes.
_MOST_COMBINATIONS = 64
_MOST_BITS = 4096
_LARGEST = 10**300


def _power(base: Fraction, exponent: Fraction) -> Fraction | float:
    if exponent.denominator == 1 and abs(exponent) <= 16:
        return base ** int(exponent)
    return math.pow(base, exponent)


OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
    ast.USub: operator.neg,
}
NUMBER_FUNCTIONS: dict[str, Callable[..., Any]] = {"abs": abs, "sqrt": math.sqrt, "exp": math.exp, "ln": math.log}


def apply(function: Callable[..., Any], arguments: Sequence[PossibleValues]) -> PossibleValues:
    """``function`` over every combination of the arguments' values."""
    if not all(arguments) or math.prod(map(len, arguments)) > _MOST_COMBINATIONS:
        return UNKNOWN
    try:
        return tuple(dict.fromkeys(_bounded(function(*values)) for values in product(*arguments)))
    except (ArithmeticError, ValueError):
        return UNKNOWN


def _bounded(number: Fraction | float) -> Fraction:
    result = exact(number)
    if abs(result) > _LARGEST:
        raise OverflowError
    return exact(float(result)) if result.denominator.bit_length() > _MOST_BITS else result


def _over_numbers(
    function: Callable[[Sequence[Fraction]], Fraction],
) -> Callable[[list[PossibleValues]], PossibleValues]:
    return lambda members: apply(lambda *numbers: function(numbers), members) if members else UNKNOWN


def _quantified(deciding: bool) -> Callable[[list[PossibleValues]], PossibleValues]:
    def decide(members: list[PossibleValues]) -> PossibleValues:
        if (deciding,) in members:
            return (deciding,)
        return (not deciding,) if all(map(is_known, members)) else UNKNOWN

    return decide


LIST_FUNCTIONS: dict[str, Callable[[list[PossibleValues]], PossibleValues]] = {
    "sum": _over_numbers(lambda numbers: sum(numbers, Fraction(0))),
    "mean": _over_numbers(lambda numbers: sum(numbers, Fraction(0)) / len(numbers)),
    "max": _over_numbers(max),
    "min": _over_numbers(min),
    "any": _quantified(True),
    "all": _quantified(False),
    "count": lambda members: (Fraction(sum(is_known(member) and member[0] is not False for member in members)),),
    "first": lambda members: next(filter(is_known, members), UNKNOWN),
}


def fits(
    lowest: PossibleValues, highest: PossibleValues, value: PossibleValues, allowance: PossibleValues
) -> PossibleValues:
    """Whether ``value``, give or take that share of it, can lie in the interval."""

    def within(low: Any, high: Any, number: Any, share: Any) -> bool:
        return bool(low <= number + abs(number) * share and number - abs(number) * share <= high)

    return tuple(dict.fromkeys(within(*numbers) for numbers in product(lowest, highest, value, allowance)))


def last_in_order(members: list[PossibleValues], order: Sequence[Value]) -> PossibleValues:
    """The values that the last of the members in ``order`` can have. An unknown member could be any."""
    if not members:
        return UNKNOWN
    members = [member or tuple(order) for member in members]
    floor = max(min(map(order.index, member)) for member in members)
    possible = union(members)
    return tuple(value for value in order[floor:] if value in possible)
