"""Say an expression in plain words, with labels in place of the names of facts and choices."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

from ...model.text import COMMA, Text
from ..language.expressions import syntax_tree, text_of
from ..language.vocabulary import Fact, Vocabulary, show_value, with_unit


class Rank(IntEnum):
    """How tightly a phrase holds together, which decides where it needs brackets."""

    JOINED = 1
    TEST = 2
    SUM = 3
    PRODUCT = 4
    POWER = 5
    WHOLE = 6


class Phrase(NamedTuple):
    words: Text
    rank: Rank = Rank.WHOLE


_SYMBOL = "[0-9A-Za-zα-ωΑ-Ω₀-₉²³%]"
_SEAM_TO_SPACE = re.compile(rf"(?<=[一-鿿])\0+(?={_SYMBOL})|(?<={_SYMBOL})\0+(?=[一-鿿])")
_ARGUMENTS = Text.same(", ")
_EITHER = Text("或", " or ")
_AND, _OR = Text("，且{next}", " and {next}"), Text("，或{next}", " or {next}")

_ARITHMETIC: dict[type[ast.AST], tuple[str, Rank]] = {
    ast.Add: ("+", Rank.SUM),
    ast.Sub: ("-", Rank.SUM),
    ast.Mult: ("×", Rank.PRODUCT),
    ast.Div: ("/", Rank.PRODUCT),
    ast.Pow: ("^", Rank.POWER),
}
# Each sign, and its denial.
_SIGNS: dict[type[ast.AST], str] = {
    ast.Eq: "=≠", ast.NotEq: "≠=", ast.Lt: "<≥", ast.LtE: "≤>", ast.Gt: ">≤", ast.GtE: "≥<",
}  # fmt: skip
_NAMES = {"pi": Text.same("π"), "stated": Text("报告值", "the stated value"), "expected": Text("复核值", "our value")}
_FUNCTIONS = {
    "reported": Text("报告所述的{of}", "reported {of}"),
    "lowest": Text("{of}（修约下限）", "{of} (low end of its rounding)"),
    "highest": Text("{of}（修约上限）", "{of} (high end of its rounding)"),
    "present": Text.same("{of}"),
    "sum": Text.same("Σ({of})"),
    "sqrt": Text.same("√({of})"),
    "abs": Text.same("|{of}|"),
    "mean": Text("平均({of})", "mean({of})"),
    "any": Text("任一({of})", "any({of})"),
    "all": Text("全部({of})", "all({of})"),
}
_KEEPING_KIND = ("reported", "lowest", "highest", "first", "present", "max", "min", "sum", "mean", "abs")
# Each test, and its denial.
_TESTS = {
    "known": (Text("已知{of}", "{of} is known"), Text("{of}未知", "{of} is not known")),
    "given": (Text("报告给出了{of}", "the report gives {of}"), Text("报告未给出{of}", "the report does not give {of}")),
    "assumed": (Text("{of}取的是假定值", "{of} is assumed"), Text("{of}未取假定值", "no value is assumed for {of}")),
    "unexplained": (Text("{of}不符且无常见错误可以解释", "{of} is wrong, and no usual slip explains it"),
                    Text("{of}相符或有常见错误可以解释", "{of} is right, or a usual slip explains it")),
    "fits": (Text("{of}可由{to}修约得到", "{of} is a rounding of {to}"),
             Text("{of}不能由{to}修约得到", "{of} is no rounding of {to}")),
    "in": (Text("{of}为{to}之一", "{of} is one of {to}"), Text("{of}不是{to}之一", "{of} is none of {to}")),
    "some": (Text("有{of}", "there is some {of}"), Text("没有{of}", "there is no {of}")),
    "once": (Text("{of}至少一处成立", "{of} is true at least once"), Text("{of}无一处成立", "{of} is nowhere true")),
    "flag": (Text.same("{of}"), Text("“{of}”不成立", "“{of}” is false")),
}  # fmt: skip


class Phraser:
    """``values`` go in place of the parts of the source that they are keyed by, to show a formula with its numbers."""

    def __init__(self, source: str, vocabulary: Vocabulary, values: Mapping[str, Text] | None = None) -> None:
        self._source, self._vocabulary, self._values = " ".join(source.split()), vocabulary, values or {}

    def words(self) -> Text:
        return self.phrase(syntax_tree(self._source)).words

    def phrase(self, node: ast.expr, like: Fact | None = None) -> Phrase:
        """``like`` is the fact whose labels and unit a constant shares."""
        if isinstance(node, ast.Name | ast.Attribute | ast.Call) and (value := self._values.get(text_of(node))):
            return Phrase(value)
        match node:
            case ast.Constant(value=bool() as flag):
                return Phrase(show_value(flag))
            case ast.Constant(value=str() as choice):
                return Phrase(like.spec.values.get(choice, Text.same(choice)) if like else Text.same(choice))
            case ast.Constant():
                digits = ast.get_source_segment(self._source, node) or ""
                return Phrase(Text.same(with_unit(digits, like.spec.unit if like and not self._values else "")))
            case ast.BinOp(left, op, right):
                sign, rank = _ARITHMETIC[type(op)]
                sides = self._held(left, Rank.WHOLE if rank is Rank.POWER else rank), self._held(right, rank + 1)
                return Phrase(Text.same(f" {sign} ").join(sides), rank)
            case ast.UnaryOp(ast.USub(), operand):
                return Phrase(Text.same("-") + self._held(operand, Rank.POWER, like), Rank.PRODUCT)
            case ast.Call(ast.Name(function), arguments) if function not in _TESTS:
                return self._call(function, arguments, like)
            case ast.Name() | ast.Attribute():
                return Phrase(self._label(text_of(node)))
        return self._condition(node, denied=False)

    def _label(self, name: str) -> Text:
        if name in ("true", "false"):
            return show_value(name == "true")
        if name in self._vocabulary.facts:
            return self._vocabulary.facts[name].spec.label
        return self._vocabulary.kinds[name].label if name in self._vocabulary.kinds else _NAMES[name]

    def _call(self, function: str, arguments: list[ast.expr], like: Fact | None) -> Phrase:
        like = (self._fact_of(*arguments) or like) if function in _KEEPING_KIND else None
        if function == "first":
            words = self._held(arguments[-1], Rank.SUM if arguments[1:] else Rank.WHOLE, like)
            for argument in reversed(arguments[:-1]):
                wording = Text("{of}（未知时取{to}）", "{of} (or, if unknown, {to})")
                words = _filled(wording, of=self._held(argument, Rank.WHOLE, like), to=words)
            return Phrase(words)
        if function == "count":
            return Phrase(self._count(arguments))
        listed = _ARGUMENTS.join(self.phrase(argument, like).words for argument in arguments)
        return Phrase(_filled(_FUNCTIONS.get(function, Text.same(function + "({of})")), of=listed))

    def _count(self, arguments: list[ast.expr]) -> Text:
        fact = self._fact_of(*arguments)
        if isinstance(test := arguments[0], ast.Call) and text_of(test.func) == "unexplained":
            return _filled(Text("{of}的个数", "the count of those where {of}"), of=self.phrase(test).words)
        if fact is None or fact.type == "numbers":
            wording = Text("{of}的个数", "the count of {of}")
        elif fact.type == "flag":
            wording = Text("{of}成立的个数", "the count of those with {of}")
        else:
            wording = Text("{of}的已知值个数", "the count of values known for {of}")
        return _filled(wording, of=COMMA.join(map(self._mention, arguments)))

    def _condition(self, node: ast.expr, *, denied: bool) -> Phrase:
        """A denial is carried down to each test, since “not (a or b)” is no way to speak."""
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return self._condition(operand, denied=not denied)
            case ast.BoolOp(op, operands):
                parts = [self._condition(operand, denied=denied) for operand in operands]
                return _joined(parts, every=isinstance(op, ast.And) != denied)
            case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.List(options) | ast.Tuple(options)]):
                listed = COMMA.join(self.phrase(option, self._fact_of(left)).words for option in options)
                return _test("in", denied != isinstance(op, ast.NotIn), of=self.phrase(left).words, to=listed)
            case ast.Compare(ast.Call(ast.Name("count"), counted), [ast.Gt() | ast.Eq() as op], [ast.Constant(0)]):
                test = "once" if (first := self._fact_of(*counted)) and first.type == "flag" else "some"
                return _test(test, denied != isinstance(op, ast.Eq), of=_EITHER.join(map(self._mention, counted)))
            case ast.Compare(left, ops, rest):
                return self._comparison([left, *rest], ops, denied=denied)
            case ast.Call(ast.Name("known"), [ast.Call(ast.Name("reported"), [fact])]):
                return _test("given", denied, of=self._mention(fact))
            case ast.Call(ast.Name("known" | "assumed" | "unexplained" as function), facts):
                return _test(function, denied, of=_EITHER.join(map(self._mention, facts)))
            case ast.Call(ast.Name("fits"), [fact, value, *allowance]):
                to = self._held(value, Rank.WHOLE, self._fact_of(fact))
                for share in allowance:
                    to += _filled(Text("（相对允差{of}）", " (give or take {of} of it)"), of=self.phrase(share).words)
                return _test("fits", denied, of=self.phrase(fact).words, to=to)
        return _test("flag", denied, of=self.phrase(node).words)

    def _comparison(self, sides: list[ast.expr], ops: list[ast.cmpop], *, denied: bool) -> Phrase:
        if denied and ops[1:]:
            links = [self._comparison(sides[n : n + 2], [op], denied=True) for n, op in enumerate(ops)]
            return _joined(links, every=False)
        words, *others = (self._held(side, Rank.SUM, self._fact_of(*sides)) for side in sides)
        for op, other in zip(ops, others, strict=True):
            words += Text.same(f" {_SIGNS[type(op)][denied]} ") + other
        return Phrase(words, Rank.TEST)

    def _held(self, node: ast.expr, rank: int, like: Fact | None = None) -> Text:
        return _bracketed(self.phrase(node, like), rank)

    def _mention(self, node: ast.expr) -> Text:
        """A flag's label is a sentence, so it is quoted where it stands as a noun."""
        fact, words = self._fact_of(node), self._held(node, Rank.WHOLE)
        return Text.same("“{of}”").fill(of=words) if fact and fact.type == "flag" else words

    def _fact_of(self, *nodes: ast.expr) -> Fact | None:
        """The first fact among the nodes, also inside a function that gives a value of the same kind."""
        for node in nodes:
            match node:
                case ast.Call(ast.Name(function), arguments) if function in _KEEPING_KIND:
                    fact = self._fact_of(*arguments)
                case _:
                    fact = self._vocabulary.facts.get(text_of(node))
            if fact:
                return fact
        return None


def _test(name: str, denied: bool, **parts: Text) -> Phrase:
    return Phrase(_filled(_TESTS[name][denied], **parts), Rank.TEST)


def _joined(parts: list[Phrase], *, every: bool) -> Phrase:
    words, *others = (_bracketed(part, Rank.TEST) for part in parts)
    for other in others:
        words += _filled(_AND if every else _OR, next=other)
    return Phrase(words, Rank.JOINED)


def _bracketed(phrase: Phrase, rank: int) -> Text:
    return phrase.words if phrase.rank >= rank else Text.same("({of})").fill(of=phrase.words)


def _filled(wording: Text, **parts: Text) -> Text:
    """Chinese sets a Latin or Greek symbol off from the character beside it."""
    filled = wording.fill(**{name: Text(f"\0{part.zh}\0", part.en) for name, part in parts.items()})
    return Text(_SEAM_TO_SPACE.sub(" ", filled.zh).replace("\0", ""), filled.en)
