"""A rule's table as it prints."""

from functools import lru_cache

from ...model.derivation import TableView
from ...model.text import Text
from ..language.expressions import Expression
from ..language.methods import Table
from ..language.rules import Derivation, Rule
from ..language.vocabulary import NOT_KNOWN, OR, Fact
from .wording import in_words


def table_view(rule: Derivation, used: tuple[int, ...] = ()) -> TableView | None:
    """``used`` are the rows of the rule's table that gave the value; in a matrix, each is one cell."""
    if not isinstance(table := rule.method, Table) or rule.spec.condition:
        return None
    header, rows = _layout(rule, table)
    width = len(header) - 1
    return TableView(header=header, rows=rows, chosen=[(row // width, row % width + 1) for row in used])


def condition_of(rule: Derivation, table: Table, row: int) -> Text:
    spec = table.rows[row]
    if rule.spec.condition and not spec.when:
        return in_words(f"not ({rule.spec.condition})", rule.scope.vocabulary)
    return spec.says or (in_words(spec.when, rule.scope.vocabulary) if spec.when else Text("其余情形", "otherwise"))


@lru_cache(maxsize=512)
def _layout(rule: Derivation, table: Table) -> tuple[list[Text], list[list[Text]]]:
    results = [OR.join(value_in_words(result, rule.fact, rule) for result in row) for row in table.results]
    if (matrix := table.matrix) is None:
        rows = [[condition_of(rule, table, number), result] for number, result in enumerate(results)]
        return [Text("条件", "condition"), rule.fact.spec.label], rows
    down, across = (rule.scope.parse(text) for text in (matrix.rows, matrix.columns))
    width = len(matrix.header)
    rows = [[down.show((name,)), *results[n * width : (n + 1) * width]] for n, name in enumerate(matrix.cells)]
    return [Text.same(""), *(across.show((name,)) for name in matrix.header)], rows


def value_in_words(result: Expression, fact: Fact, rule: Rule) -> Text:
    if result.refs:
        return in_words(result.text, rule.scope.vocabulary)
    return fact.show(result({})) if result({}) else NOT_KNOWN
