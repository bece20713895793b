"""The rows of the Q table that hold a scenario's substance."""

from __future__ import annotations

from fractions import Fraction

from ...model.dossier import Ask, Item
from ...model.figure import Figure
from ...model.text import Text
from ...model.units import convert
from ...substances import Substance, identify
from .supplying import ask_words, offer

_Q_TABLE = Text("Q 值表", "the Q table")
_SCENARIO = Text("事故情形的名称和描述", "the scenario's name and description")


def supply(scenario: Item, substance: Substance, report: Item) -> None:
    """Their total, and the most that rounding can have taken off it. Neither is known if a row has no quantity."""
    statements = [
        row.main("hj169.gross_quantity") or row.main("hj169.quantity")
        for row in report.walk("hj169.stock")
        if identify(row.name, row.words("hj169.cas"), row.words("hj169.component")).substance is substance
    ]
    figures = [each.value for each in statements if each and isinstance(each.value, Figure) and each.value.amount]
    if not figures or len(figures) < len(statements):
        return
    doubt = next((each.doubt for each in statements if each and each.doubt), None)
    total = sum((figure.to("t") for figure in figures), Fraction(0))
    rounding = sum((figure.last_place("t") for figure in figures), Fraction(0)) / 2
    offer(scenario, "source.listed_stock", convert(total, "t", "kg"), _Q_TABLE, doubt)
    offer(scenario, "source.stock_rounding", convert(rounding, "t", "kg"), _Q_TABLE)


def supply_mention(scenario: Item, ask: Ask) -> None:
    """The first of the pack's words for a supply from outside that the scenario uses."""
    if "source.listed_stock" in scenario.supplied:
        text = f"{scenario.name or ''} {scenario.words('source.description') or ''}"
        words = (ask_words(ask, scenario, "source.outside_words") or "").split()
        offer(scenario, "source.outside_word", next((word for word in words if word in text), None), _SCENARIO)
