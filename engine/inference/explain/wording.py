"""Put a pack's formulas and conditions into words."""

from __future__ import annotations

import ast
import re
from functools import lru_cache
from itertools import compress

from ...model.text import Text
from ..language.expressions import Bindings, Expression, Ref, Scope, syntax_tree
from ..language.values import PossibleValues, is_known
from ..language.vocabulary import Vocabulary, show_value

_TOKEN = re.compile(r"'[^']*'|\"[^\"]*\"|not in\b|\d[\d.]*(?:e[-+]?\d+)?|[A-Za-z_][\w.]*|[<>=!]=|\*\*|[*<>]")
_FACT_NAME = re.compile(r"(?:(reported|lowest|highest)\()?\b([A-Za-z_]\w*(?:\.\w+)+)(?(1)\))")
_PRESENT = re.compile(r"present\(([^()]*)\)")
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "**": "^", "*": "×", "pi": "π", "sum": "Σ", "sqrt": "√"}
_WORDS = {
    "and": Text("且", "and"),
    "or": Text("或", "or"),
    "not": Text("非", "not"),
    "in": Text("属于", "is one of"),
    "not in": Text("不属于", "is none of"),
    "known": Text("已知", "known"),
    "reported": Text("报告所述", "reported"),
    "lowest": Text("下限", "lowest"),
    "highest": Text("上限", "highest"),
    "stated": Text("报告值", "stated"),
    "expected": Text("复核值", "expected"),
    "count": Text("个数", "count"),
    "present": Text("已知的", "present"),
    "first": Text("首个已知值", "first"),
    "any": Text("任一", "any"),
    "all": Text("全部", "all"),
    "mean": Text("平均", "mean"),
} | {token: Text.same(sign) for token, sign in _SIGNS.items()}
_SYMBOL = re.compile(r"[!-~α-ωΑ-Ω₀-₉]")
_MOST_TERMS = 12


@lru_cache(maxsize=4096)
def in_words(source: str, vocabulary: Vocabulary) -> Text:
    """A formula or condition with labels in place of the names of facts and choices."""
    source = _PRESENT.sub(r"\1", source)
    choices: dict[str, Text] = {}
    words: list[Text] = []
    end = 0
    for token in _TOKEN.finditer(source):
        words.append(Text.same(source[end : token.start()]))
        end, name = token.end(), token[0]
        if fact := vocabulary.facts.get(name):
            choices = fact.spec.values or choices
            words.append(fact.spec.label)
        elif name in vocabulary.kinds:
            words.append(vocabulary.kinds[name].label)
        elif name[0] in "'\"":
            words.append(choices.get(name[1:-1], Text.same(name[1:-1])))
        else:
            words.append(_WORDS.get(name, Text.same(name)))
    return Text.same("").join([*words, Text.same(source[end:])])


def as_used(formula: Expression, bindings: Bindings, scope: Scope) -> Expression:
    """The formula without what only makes it general: ``first`` is the argument that it took, and empty lists go."""

    class Simplify(ast.NodeTransformer):
        def visit_Call(self, call: ast.Call) -> ast.expr:
            function, arguments = ast.unparse(call.func), call.args
            if function in ("first", "sum", "max", "min"):
                members = [_parsed(scope, ast.unparse(argument)).members(bindings) for argument in arguments]
                used = [any(map(is_known, each)) if function == "first" else bool(each) for each in members]
                call.args = list(compress(arguments, used))[: 1 if function == "first" else None] or arguments
            self.generic_visit(call)
            return call.args[0] if function == "first" and len(call.args) == 1 and not _is_list(call.args[0]) else call

    def _is_list(node: ast.expr) -> bool:
        return _parsed(scope, ast.unparse(node)).is_list

    if not re.search(r"first\(|(?:sum|max|min)\(.*,", formula.text):
        return formula
    return _parsed(scope, ast.unparse(Simplify().visit(syntax_tree(formula.text))))


@lru_cache(maxsize=4096)
def _parsed(scope: Scope, text: str) -> Expression:
    return scope.parse(text, lists=True)


def with_numbers(formula: Expression, bindings: Bindings, vocabulary: Vocabulary) -> Text:
    """A formula with each input's value in its place."""

    def terms(ref: Ref) -> list[Text]:
        fact = vocabulary.facts.get(ref.name)

        def show(values: PossibleValues) -> Text:
            if fact and fact.type == "choice":
                return fact.show(values)
            return Text.same("/").join(map(show_value, values)) if values else Text.same("?")

        return [show(values) for values in bindings[ref] if values or not (ref.below and "present(" in formula.text)]

    def listed(parts: list[Text], separator: str) -> Text:
        more = [Text.same("…")] if parts[_MOST_TERMS:] else []
        return Text.same(separator).join([*parts[:_MOST_TERMS], *more])

    if formula.is_plain_sum:
        return listed([term for ref in formula.refs for term in terms(ref)], " + ")
    refs: dict[tuple[str, str], Ref] = {(ref.mode, ref.name): ref for ref in formula.refs}
    source = _PRESENT.sub(r"\1", formula.text)
    words, end = [], 0
    for name in _FACT_NAME.finditer(source):
        if ref := refs.get((name[1] or "value", name[2])):
            words += [in_words(source[end : name.start()], vocabulary), listed(terms(ref), ", ")]
            end = name.end()
    return Text.same("").join([*words, in_words(source[end:], vocabulary)])


def as_sentence(words: Text) -> Text:
    """With a capital and a full stop. A symbol such as q/Q or pH keeps its case."""
    zh, en = words.zh.strip(), words.en.strip()
    if re.match(r"(?:a|[a-z]{2,}[a-z-]*)[ ,:']", en):
        en = en[0].upper() + en[1:]
    return Text(zh if zh.endswith(tuple("。？！")) else zh + "。", en if en.endswith(tuple(".?!")) else en + ".")


def in_running_text(label: Text, *, opens: bool = True) -> Text:
    """Chinese sets a Latin or Greek symbol off from the characters beside it. ``opens``: none comes before."""
    before = not opens and _SYMBOL.match(label.zh[:1])
    return Text(" " * bool(before) + label.zh + " " * bool(_SYMBOL.match(label.zh[-1:])), label.en)
