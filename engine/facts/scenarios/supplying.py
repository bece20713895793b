"""The few ways in which a scenario's facts are put in and taken out."""

from __future__ import annotations

from fractions import Fraction

from ...model.dossier import Ask, Item, Supplied
from ...model.text import Text
from ...substances import Substance, identify

ELSEWHERE = Text("报告的另一处", "another place in the report")


def name_of(scenario: Item) -> str | None:
    return scenario.words("source.substance") or scenario.name


def substance_of(scenario: Item) -> Substance | None:
    return identify(name_of(scenario), scenario.words("source.cas")).substance


def offer(item: Item, fact: str, value: Fraction | float | str | None, source: Text, doubt: Text | None = None) -> None:
    """The report's own word on a fact, and the first offer, are kept."""
    if value is not None and _lacks(item, fact):
        item.supplied[fact] = Supplied(value, source, doubt=doubt)


def borrow(item: Item, fact: str, lender: Item, its_fact: str, unit: str | None, doubt: Text | None = None) -> None:
    """Offer the main statement of another item, with its place. ``unit`` is None for a choice."""
    statement = lender.main(its_fact)
    value = lender.words(its_fact) if unit is None else lender.number(its_fact, unit)
    if statement and value is not None and _lacks(item, fact):
        item.supplied[fact] = Supplied(value, ELSEWHERE, statement.where, statement.doubt or doubt)


def ask_number(ask: Ask, item: Item, fact: str) -> float | None:
    answer = ask(item, fact)
    return float(answer.value) if answer and isinstance(answer.value, Fraction) else None


def ask_words(ask: Ask, item: Item, fact: str) -> str | None:
    answer = ask(item, fact)
    return answer.value if answer and isinstance(answer.value, str) else None


def _lacks(item: Item, fact: str) -> bool:
    return fact not in item.stated and fact not in item.supplied
