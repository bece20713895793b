"""Formulas written as a standard prints them. The one text is both evaluated and shown, so the two cannot disagree."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache

from ..model.figure import show_number

Values = Mapping[str, float]
_Compiled = Callable[[Values], float]

_SYMBOL = re.compile(r"(?<![\w.])[^\W\d]\w*")
_AS_PYTHON = str.maketrans({"·": "*", "×": "*", "−": "-", "^": "**", "√": "sqrt", "∛": "cbrt"})


def erfcx(z: float) -> float:
    """exp(z²)·erfc(z), which stays finite for large z where its two factors do not."""
    if z < 25:
        return math.exp(z * z) * math.erfc(z)
    small = 1 / (2 * z * z)
    return (1 - small + 3 * small**2 - 15 * small**3) / (z * math.sqrt(math.pi))


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt, "cbrt": math.cbrt, "exp": math.exp, "ln": math.log, "erf": math.erf, "erfc": math.erfc,
    "erfcx": erfcx, "min": min, "max": max,
}  # fmt: skip
_OPERATORS: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv, ast.Pow: math.pow,
}  # fmt: skip


def evaluate(formula: str, values: Values) -> float:
    """The value of one of our own formulas, such as ``Cd·A·√(2·g·h)``. Text from a user never comes here."""
    return _compiled(formula)(values)


def substitute(formula: str, values: Values) -> str:
    """``formula`` with a number for each symbol."""

    def number(symbol: re.Match[str]) -> str:
        if symbol[0] not in values:
            return symbol[0]
        shown = show_number(values[symbol[0]])
        return f"({shown})" if shown.startswith("-") or "e" in shown else shown

    return _SYMBOL.sub(number, formula).replace("·", " × ")


@lru_cache(maxsize=512)
def _compiled(formula: str) -> _Compiled:
    return _compile(ast.parse(formula.translate(_AS_PYTHON), mode="eval").body)


def _compile(node: ast.expr) -> _Compiled:
    match node:
        case ast.Constant(int() | float() as number):
            return lambda _: float(number)
        case ast.Name("π"):
            return lambda _: math.pi
        case ast.Name(symbol):
            return lambda values: values[symbol]
        case ast.UnaryOp(ast.USub(), operand):
            negated = _compile(operand)
            return lambda values: -negated(values)
        case ast.BinOp(left, sign, right):
            apply, first, second = _OPERATORS[type(sign)], _compile(left), _compile(right)
            return lambda values: apply(first(values), second(values))
        case ast.Call(ast.Name(name), arguments):
            function, parts = _FUNCTIONS[name], [_compile(argument) for argument in arguments]
            return lambda values: function(*(part(values) for part in parts))
    raise SyntaxError(f"not a formula: {ast.unparse(node)}")
