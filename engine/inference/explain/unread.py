"""Weigh the tables that were not read: whether a finding rests on a guess, and whether a grade may be at stake."""

from collections.abc import Collection, Sequence

from ...model.ledger import TableEntry
from ...model.place import Place
from ...model.result import Finding
from ...model.text import COMMA, Text
from ..evaluate.evaluation import Evaluation

_TO_CONFIRM = Text(
    "未能识别表头{headings}，而有问题涉及该表，请对照原表核实",
    "the heading {headings} was not recognised, and a finding rests on this table; check it against the original",
)


def weigh_tables(tables: Sequence[TableEntry], findings: Sequence[Finding], evaluation: Evaluation) -> list[TableEntry]:
    """A table that was read despite an unknown heading counts as read only while nothing in it looks wrong."""
    found = (place for each in findings if each.severity != "note" for place in (each.where, *each.also_at) if place)
    accused = set(map(_table_at, found))
    weighed = []
    for entry in tables:
        if entry.status == "read" and entry.headings and _table_at(entry.where) in accused:
            headings = COMMA.join(Text.same(f"“{heading}”") for heading in entry.headings)
            entry = entry.model_copy(update={"status": "unread", "message": _TO_CONFIRM.fill(headings=headings)})
        if entry.status == "unread":
            entry = entry.model_copy(update={"may_change_grade": reaches_a_grade(entry.feeds, evaluation)})
        weighed.append(entry)
    return weighed


def _table_at(place: Place) -> tuple[object, ...]:
    return place.section, place.table, place.line


def reaches_a_grade(facts: Collection[str], evaluation: Evaluation) -> bool:
    return bool(facts) and not facts_behind_grades(evaluation).isdisjoint(facts)


def facts_behind_grades(evaluation: Evaluation) -> set[str]:
    """Every pack's main figure and grade, and the facts that this document's rest on."""
    names = {
        name for pack in evaluation.rulebook.packs_in_force() for group in (pack.grade, *pack.main) for name in group
    }
    waiting = [state for state in evaluation.states.values() if state.fact.name in names]
    seen = set(map(id, waiting))
    while waiting:
        names.add((state := waiting.pop()).fact.name)
        waiting += [each for each in state.inputs if id(each) not in seen]
        seen.update(map(id, state.inputs))
    return names
