"""Put a pack's formulas and conditions into words."""

from __future__ import annotations

import ast
import re
from functools import lru_cache
from itertools import compress

from ...model.text import Text
from ..language.expressions import Bindings, Expression, Ref, Scope, syntax_tree
from ..language.values import PossibleValues, is_known
from ..language.vocabulary import Fact, Vocabulary, show_value
from .phrases import Phraser

_SYMBOL = re.compile(r"[!-~α-ωΑ-Ω₀-₉]")
_MOST_TERMS = 12


@lru_cache(maxsize=4096)
def in_words(source: str, vocabulary: Vocabulary) -> Text:
    """A formula or condition with labels in place of the names of facts and choices."""
    return Phraser(source, vocabulary).words()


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
    values = {
        ref.name if ref.mode == "value" else f"{ref.mode}({ref.name})": listed(terms(ref), ", ") for ref in formula.refs
    }
    return Phraser(formula.text, vocabulary, values).words()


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


def name_of(fact: Fact) -> Text:
    """A fact's label, to stand before a bracket or a mark of punctuation."""
    label = fact.spec.label
    return Text(in_running_text(label, opens=False).zh.rstrip(), label.en)
