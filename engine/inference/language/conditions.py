"""Conditions, compiled so that a matcher decides them.

Each input that a condition tests is one field of a vector of floats. An input whose value is unknown takes a sample
from every region that the conditions can tell apart, so a decision yields exactly the outcomes still possible. The same
samples let ``rules verify`` prove a table complete.
"""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import pairwise, product

from ...model.text import Text
from .conjunctions import InputVector, Operator, Test, refuse_oversize
from .expressions import Bindings, Expression, Ref, Scope, refs_of, refuse, syntax_tree, text_of
from .functions import apply
from .matcher import Matcher, make_matcher
from .values import PossibleValues, Value, to_scalar

_OPERATORS: dict[type[ast.cmpop], Operator] = {
    ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=",
}  # fmt: skip
_NEGATED: dict[Operator, Operator] = {
    "==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">",
}  # fmt: skip
_MIRRORED: dict[Operator, Operator] = {"<": ">", ">": "<", "<=": ">=", ">=": "<="}
_MOST_ALTERNATIVES = 1000

# A condition as alternatives, each a list of tests that must all hold.
AnyOf = list[list[Test]]


def to_field(number: Fraction) -> float:
    """The nearest float, moved one step if it would land on a short decimal, and so an edge, that ``number`` is not."""
    nearest = float(number)
    short = f"{nearest:.15g}"
    if float(short) == nearest and (error := number - Fraction(short)):
        return math.nextafter(nearest, math.inf if error > 0 else -math.inf)
    return nearest


@dataclass(slots=True, eq=False)
class TestedInput:
    """A number is its own field; any other value is its position in ``labels``, or -1. ``key`` is its source."""

    key: str
    expression: Expression
    labels: list[Value]
    edges: set[Fraction] = field(default_factory=set)

    def encode(self, value: Value) -> float:
        if isinstance(value, Fraction):
            return to_field(value)
        plain = value.zh if isinstance(value, Text) else value
        return float(self.labels.index(plain)) if plain in self.labels else -1.0

    def samples(self) -> list[Value]:
        if self.expression.type != "number":
            return [*self.labels, "…"] if self.expression.type == "text" else self.labels
        spec = self.expression.fact.spec if self.expression.fact else None
        least = Fraction(spec.minimum) if spec and spec.minimum else None
        most = Fraction(spec.maximum) if spec and spec.maximum else None
        edges = sorted(self.edges | {limit for limit in (least, most) if limit is not None})
        points = [edges[0] - 1, *edges, *((low + high) / 2 for low, high in pairwise(edges)), edges[-1] + 1]
        return [p for p in sorted(points) if (least is None or p >= least) and (most is None or p <= most)]


class Decision:
    """An ordered list of conditions, the rows."""

    def __init__(self, scope: Scope, conditions: Sequence[str]) -> None:
        self._scope = scope
        self._fields: dict[str, int] = {}
        self.tested_inputs: list[TestedInput] = []
        rows = [self._alternatives(syntax_tree(condition), negated=False) for condition in conditions]
        self._row_of_conjunction = [row for row, alternatives in enumerate(rows) for _ in alternatives]
        self._conjunctions = [tests for alternatives in rows for tests in alternatives]
        refuse_oversize(self._conjunctions)
        self.refs: tuple[Ref, ...] = refs_of(*(tested.expression for tested in self.tested_inputs))
        self._rows_at = lru_cache(maxsize=512)(self._match)

    def outcomes(self, bindings: Bindings) -> Iterator[tuple[int, ...]]:
        """The rows that hold, for each way in which the unknown inputs could turn out."""
        return self.outcomes_of([tested.expression(bindings) for tested in self.tested_inputs])

    def outcomes_of(self, value_sets: Sequence[PossibleValues]) -> Iterator[tuple[int, ...]]:
        fields = [
            list(map(tested.encode, values or tested.samples()))
            for tested, values in zip(self.tested_inputs, value_sets, strict=True)
        ]
        return (self._rows_at(vector) for vector in product(*fields))

    def holds(self, bindings: Bindings) -> bool | None:
        """Whether some row holds; None when that depends on what is unknown."""
        outcomes = self.outcomes(bindings)
        first = bool(next(outcomes))
        return first if all(bool(rows) == first for rows in outcomes) else None

    def deciding(self, bindings: Bindings, is_unsure: Callable[[Ref], bool]) -> tuple[Ref, ...]:
        """The references that the outcome rests on: all but the unsure ones that could have any value."""
        unsure = [tested for tested in self.tested_inputs if any(map(is_unsure, tested.expression.refs))]
        if not unsure:
            return self.refs
        values = {tested: tested.expression(bindings) for tested in self.tested_inputs}

        def possible() -> set[tuple[int, ...]]:
            return set(self.outcomes_of([values.get(tested, ()) for tested in self.tested_inputs]))

        outcomes = possible()
        for tested in unsure:
            value = values.pop(tested)
            if possible() != outcomes:
                values[tested] = value
        return refs_of(*(tested.expression for tested in values))

    def excludes(self, given: Mapping[str, Value]) -> bool:
        """Whether no row can hold, given the values of some tested inputs by their keys."""
        return not any(self.outcomes_of([(given[t.key],) if t.key in given else () for t in self.tested_inputs]))

    @cached_property
    def _matcher(self) -> Matcher:
        return make_matcher(self._conjunctions, self._scope.engine)

    def _match(self, vector: InputVector) -> tuple[int, ...]:
        return tuple(sorted({self._row_of_conjunction[position] for position in self._matcher(vector)}))

    def _alternatives(self, node: ast.expr, *, negated: bool) -> AnyOf:
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return self._alternatives(operand, negated=not negated)
            case ast.BoolOp(op, operands):
                parts = [self._alternatives(operand, negated=negated) for operand in operands]
                return _combine(node, parts, every=isinstance(op, ast.And) != negated)
            case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.List(options) | ast.Tuple(options)]):
                negated ^= isinstance(op, ast.NotIn)
                parts = [[[self._compare(left, "!=" if negated else "==", option)]] for option in options]
                return _combine(node, parts, every=negated)
            case ast.Compare(left, ops, rest) if all(type(op) in _OPERATORS for op in ops):
                operators = [_NEGATED[_OPERATORS[type(op)]] if negated else _OPERATORS[type(op)] for op in ops]
                pairs = zip(operators, pairwise([left, *rest]), strict=True)
                return _combine(node, [[[self._compare(a, how, b)]] for how, (a, b) in pairs], every=not negated)
        flag = self._scope.single(node)
        if flag.type != "flag":
            raise refuse(node, Text("不是条件", "it is not a condition"))
        return [[self._test(node, flag, "==", not negated)]]

    def _compare(self, left_node: ast.expr, operator: Operator, right_node: ast.expr) -> Test:
        left, right = self._scope.single(left_node), self._scope.single(right_node)
        if not left.refs and right.refs:
            return self._compare(right_node, _MIRRORED.get(operator, operator), left_node)
        ordered = operator in _MIRRORED
        if (left.type == "number") != (right.type == "number") or (ordered and left.type not in ("number", "choice")):
            raise refuse(
                left_node,
                Text("不能与 {other} 比较", "it cannot be compared with {other}").fill(other=ast.unparse(right_node)),
            )
        if not right.refs and (value := right({})):
            return self._test(left_node, left, operator, value[0])
        return self._test(ast.BinOp(left_node, ast.Sub(), right_node), _difference(left, right), operator, Fraction(0))

    def _test(self, node: ast.expr, expression: Expression, operator: Operator, value: Value) -> Test:
        number = self._fields.setdefault(key := text_of(node), len(self.tested_inputs))
        if number == len(self.tested_inputs):
            choices = expression.fact.choices if expression.fact else ()
            self.tested_inputs.append(
                TestedInput(key, expression, [False, True] if expression.type == "flag" else list(choices))
            )
        tested = self.tested_inputs[number]
        if isinstance(value, Fraction):
            tested.edges.add(value)
        elif value not in tested.labels:
            if expression.type != "text":
                raise refuse(node, Text("没有取值 {value}", "it has no value {value}").fill(value=value))
            tested.labels.append(value)
        return Test(number, operator, tested.encode(value))


def _combine(node: ast.expr, parts: list[AnyOf], *, every: bool) -> AnyOf:
    if not every:
        return [tests for part in parts for tests in part]
    if math.prod(map(len, parts)) > _MOST_ALTERNATIVES:
        raise refuse(node, Text("条件过于复杂", "the condition is too complex"))
    return [[test for tests in chosen for test in tests] for chosen in product(*parts)]


def _difference(left: Expression, right: Expression) -> Expression:
    """Two inputs are compared by their difference, which is exact, so that the matcher needs no join."""
    order = left.fact.choices if left.fact else ()

    def subtract(a: Value, b: Value) -> Fraction:
        if isinstance(a, Fraction) and isinstance(b, Fraction):
            return a - b
        if a in order and b in order:
            return Fraction(order.index(a) - order.index(b))
        return Fraction(to_scalar(a) != to_scalar(b))

    return Expression(lambda at: [apply(subtract, [left(at), right(at)])], "number", refs_of(left, right))
