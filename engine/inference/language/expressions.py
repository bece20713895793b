"""Parse the expressions of the rule language.

Python's parser supplies the syntax tree and nothing else: only the nodes listed here are accepted, and none is run.
"""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, NamedTuple

from ...model.errors import PackError
from ...model.text import Text
from .functions import LIST_FUNCTIONS, NUMBER_FUNCTIONS, OPERATORS, apply, fits, last_in_order
from .matcher import Engine
from .schema import FactType
from .values import UNKNOWN, PossibleValues, Value, exact, is_known
from .vocabulary import NOT_KNOWN, OR, Fact, Vocabulary, show_value

_LONGEST = 2000

# value: ours. reported, lowest, highest: of the main statement. items: one member for each item of a kind.
# assumed: whether an assumption gave the value. unexplained: whether it is misstated, and no slip says why.
# given: passed in by the engine, as `stated` and `expected` are.
Mode = Literal["value", "reported", "lowest", "highest", "items", "assumed", "unexplained", "given"]
_STATEMENT_MODES: dict[str, Mode] = {"reported": "reported", "lowest": "lowest", "highest": "highest"}


class Ref(NamedTuple):
    name: str
    mode: Mode = "value"
    below: bool = False


STATED, EXPECTED = Ref("stated", "given"), Ref("expected", "given")

# A reference to the items below has the possible values of each of them; any other has just one such entry.
Bindings = Mapping[Ref, list[PossibleValues]]


@dataclass(frozen=True, slots=True, eq=False)
class Expression:
    """``fact`` is the declaration whose unit, labels and order the value shares, if there is one."""

    members: Callable[[Bindings], list[PossibleValues]]
    type: FactType
    refs: tuple[Ref, ...] = ()
    fact: Fact | None = None
    is_list: bool = False
    text: str = ""

    def __call__(self, bindings: Bindings) -> PossibleValues:
        return self.members(bindings)[0]

    @property
    def is_plain_sum(self) -> bool:
        return re.fullmatch(r"sum\((?:[\w., ]+|present\([\w., ]+\))\)", self.text) is not None

    def show(self, values: PossibleValues) -> Text:
        if self.fact:
            return self.fact.show(values)
        return OR.join(map(show_value, values)) if values else NOT_KNOWN


def constant(value: Value, fact: Fact | None = None) -> Expression:
    members: list[PossibleValues] = [(value,)]
    kind: FactType = "flag" if isinstance(value, bool) else "number" if isinstance(value, Fraction) else "text"
    return Expression(lambda _: members, fact.type if fact else kind, fact=fact, text=str(value))


def unknown(kind: FactType) -> Expression:
    return Expression(lambda _: [UNKNOWN], kind, text="unknown")


def refs_of(*expressions: Expression) -> tuple[Ref, ...]:
    return tuple(dict.fromkeys(ref for expression in expressions for ref in expression.refs))


def text_of(node: ast.expr) -> str:
    """As ``ast.unparse``, which is slow for the dotted names that nearly every node is."""
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name | ast.Attribute):
        return f"{text_of(node.value)}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else ast.unparse(node)


def syntax_tree(text: str) -> ast.expr:
    try:
        if len(text) <= _LONGEST:
            return ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        pass
    raise PackError(Text("无法解析“{text}”", "cannot parse “{text}”").fill(text=text[:80]))


def refuse(node: ast.expr, why: Text) -> PackError:
    return PackError(Text("“{text}”：", "“{text}”: ").fill(text=ast.unparse(node)) + why)


@dataclass(frozen=True, slots=True)
class Scope:
    """The kind of item that an expression runs for, and the fact that `stated` and `expected` are of."""

    vocabulary: Vocabulary
    engine: Engine
    kind: str
    given: Fact | None = None

    def parse(self, text: str, *, lists: bool = False) -> Expression:
        node = syntax_tree(text)
        return replace(self.build(node) if lists else self.single(node), text=" ".join(text.split()))

    def single(self, node: ast.expr) -> Expression:
        expression = self.build(node)
        if expression.is_list:
            raise refuse(
                node, Text("这是列表，须放在 sum、max 等函数中", "this is a list; put it in sum, max or the like")
            )
        return expression

    def build(self, node: ast.expr) -> Expression:
        match node:
            case ast.Constant(value=bool() | str() as value):
                return constant(value)
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
                return constant(exact(number))
            case ast.Name(id="true" | "false" as word):
                return constant(word == "true")
            case ast.Name(id="pi"):
                return constant(exact(math.pi))
            case ast.Name(id="stated" | "expected" as word) if self.given:
                given = Ref(word, "given")
                return Expression(lambda bindings: bindings[given], self.given.type, (given,), self.given)
            case ast.Name() | ast.Attribute():
                return self._reference(node, "value")
            case ast.BinOp(left, op, right) if type(op) in OPERATORS:
                return self._arithmetic(OPERATORS[type(op)], [left, right])
            case ast.UnaryOp(op, operand) if type(op) in OPERATORS:
                return self._arithmetic(OPERATORS[type(op)], [operand])
            case ast.Call(func=ast.Name(id=function), args=[_, *_] as arguments, keywords=[]):
                return self._call(node, function, arguments)
        raise refuse(node, Text("规则语言不支持这种写法", "the rule language has no such form"))

    def _reference(self, node: ast.expr, mode: Mode) -> Expression:
        name = text_of(node)
        if name in self.vocabulary.kinds and name not in self.vocabulary.facts:
            items = Ref(name, "items", below=True)
            return Expression(lambda bindings: bindings[items], "flag", (items,), is_list=True)
        fact = self.vocabulary.fact(name)
        below = fact.spec.of != self.kind and fact.spec.of not in self.vocabulary.above(self.kind)
        if below and self.kind not in self.vocabulary.above(fact.spec.of):
            raise refuse(node, Text("从 {kind} 看不到它", "it cannot be seen from {kind}").fill(kind=self.kind))
        ref = Ref(name, mode, below)
        return Expression(lambda bindings: bindings[ref], fact.type, (ref,), fact, below)

    def _numbers(self, nodes: list[ast.expr]) -> list[Expression]:
        operands = [self.single(node) for node in nodes]
        for node, operand in zip(nodes, operands, strict=True):
            if operand.type != "number":
                raise refuse(node, Text("不是数值", "it is not a number"))
        return operands

    def _arithmetic(self, function: Callable[..., object], nodes: list[ast.expr]) -> Expression:
        operands = self._numbers(nodes)
        return Expression(
            lambda bindings: [apply(function, [operand(bindings) for operand in operands])],
            "number",
            refs_of(*operands),
        )

    def _call(self, node: ast.expr, function: str, arguments: list[ast.expr]) -> Expression:
        if function in LIST_FUNCTIONS or function == "present":
            return _over_list(node, function, [self.build(argument) for argument in arguments])
        if function == "assumed":
            return _over_list(node, "any", [self._assumed(argument) for argument in arguments])
        if function == "fits" and len(arguments) in (2, 3):
            return self._fits(*arguments)
        if len(arguments) == 1:
            if function in _STATEMENT_MODES:
                return self._reference(arguments[0], _STATEMENT_MODES[function])
            if function == "unexplained":
                self.vocabulary.fact(text_of(arguments[0]))
                return replace(self._reference(arguments[0], "unexplained"), type="flag", fact=None)
            if function in NUMBER_FUNCTIONS:
                return self._arithmetic(NUMBER_FUNCTIONS[function], arguments)
            if function == "known":
                inner = self.single(arguments[0])
                return Expression(lambda bindings: [(is_known(inner(bindings)),)], "flag", inner.refs)
        raise refuse(node, Text("没有这个函数，或参数个数不对", "no such function, or the wrong number of arguments"))

    def _assumed(self, node: ast.expr) -> Expression:
        self.vocabulary.fact(text_of(node))
        return replace(self._reference(node, "assumed"), type="flag", fact=None)

    def _fits(self, fact: ast.expr, value: ast.expr, allowance: ast.expr | None = None) -> Expression:
        self.vocabulary.fact(text_of(fact))
        ends: list[ast.expr] = [ast.Call(ast.Name(end), [fact], []) for end in ("lowest", "highest")]
        operands = self._numbers([*ends, value, allowance or ast.Constant(0)])
        return Expression(lambda bindings: [fits(*(each(bindings) for each in operands))], "flag", refs_of(*operands))


def _over_list(node: ast.expr, function: str, parts: list[Expression]) -> Expression:
    def members(bindings: Bindings) -> list[PossibleValues]:
        return [member for part in parts for values in part.members(bindings) for member in _unpacked(values)]

    fact = next((part.fact for part in parts if part.fact and part.type != "numbers"), None)
    kind: FactType = fact.type if fact else "number" if parts[0].type == "numbers" else parts[0].type
    refs = refs_of(*parts)
    if function == "present":
        return Expression(lambda bindings: list(filter(is_known, members(bindings))), kind, refs, fact, is_list=True)
    if function in ("max", "min") and fact and kind == "choice":
        order = fact.choices if function == "max" else fact.choices[::-1]
        if any(
            set(part.fact.choices if part.fact else part({}) if not part.refs else [None]) - set(order)
            for part in parts
        ):
            raise refuse(node, Text("各参数的取值范围不同", "its arguments have different values"))
        return Expression(lambda bindings: [last_in_order(members(bindings), order)], kind, refs, fact)
    wanted = {"count": None, "first": None, "any": ("flag",), "all": ("flag",)}.get(function, ("number", "numbers"))
    if wanted and any(part.type not in wanted for part in parts):
        raise refuse(node, Text("参数类型不对", "an argument has the wrong type"))
    if function == "count":
        kind, fact = "number", None
    return Expression(lambda bindings: [LIST_FUNCTIONS[function](members(bindings))], kind, refs, fact)


def _unpacked(values: PossibleValues) -> list[PossibleValues]:
    """A series counts as a list of its numbers."""
    return [(number,) for number in values[0]] if is_known(values) and isinstance(values[0], tuple) else [values]
