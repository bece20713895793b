"""Hold a dossier to the vocabulary: known kinds in their places, known facts, values of the right type."""

from dataclasses import replace

from ...model.dossier import Dossier, Item, Statement
from ...model.errors import EnvriskError, UnreadableError
from ...model.text import Text
from ..language.vocabulary import Vocabulary


def validate_dossier(dossier: Dossier, vocabulary: Vocabulary, *, strict: bool) -> None:
    """Give every statement its type, in place.

    A person's facts file is ``strict``: a mistake in it is refused. A mistake in what we extracted is our own failure,
    so the statement is dropped with a notice and the rest of the report is still checked.
    """

    def refuse(item: Item, cause: Text) -> None:
        cause = Text("{name}：", "{name}: ").fill(name=item.name) + cause if item.name else cause
        if strict:
            raise UnreadableError(cause)
        dossier.notices.append(
            Text("有一处未能读懂，已略过。", "One statement was not understood and is left out. ") + cause
        )

    for item in dossier.report.walk():
        for name in list(item.stated):
            kept: list[Statement] = []
            for statement in _joined(name, item, vocabulary):
                try:
                    kept.append(_typed(name, statement, item, vocabulary))
                except EnvriskError as error:
                    refuse(item, error.cause)
            item.stated[name] = kept
        item.stated = {name: statements for name, statements in item.stated.items() if statements}
        for child in list(item.items):
            try:
                _check_place(child, item, vocabulary)
            except EnvriskError as error:
                refuse(child, error.cause)
                item.items.remove(child)


def _joined(name: str, item: Item, vocabulary: Vocabulary) -> list[Statement]:
    """A series written as a list arrives as one statement for each number."""
    statements = item.stated[name]
    if name in vocabulary.facts and vocabulary.facts[name].type == "numbers" and len(statements) > 1:
        return [replace(statements[0], value=" ".join(str(each.value) for each in statements))]
    return statements


def _typed(name: str, statement: Statement, item: Item, vocabulary: Vocabulary) -> Statement:
    fact = vocabulary.fact(name)
    if fact.spec.of != item.kind:
        raise EnvriskError(
            Text("{fact} 应写在 {kind} 之下", "{fact} belongs under {kind}").fill(fact=name, kind=fact.spec.of)
        )
    return fact.typed(statement)


def _check_place(child: Item, parent: Item, vocabulary: Vocabulary) -> None:
    if parent.kind not in vocabulary.kind(child.kind).within:
        raise EnvriskError(
            Text("{kind} 不能写在 {parent} 之下", "{kind} cannot stand under {parent}").fill(
                kind=child.kind, parent=parent.kind
            )
        )
