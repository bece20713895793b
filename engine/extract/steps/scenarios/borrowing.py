"""Tell whether a scenario has an input that may be another calculation's."""

from ....model.dossier import Item, Statement
from ....model.figure import Figure
from .subjects import WORDS


def borrowed_input(scenario: Item) -> Statement | None:
    """An input that is printed beside a result is that result's, however unsure we are of the scenario of both."""
    stated = [(fact, each) for item in scenario.walk() for fact, said in item.stated.items() for each in said]
    results = {each.where.part for fact, each in stated if each.where and WORDS.spelt("results_of", fact)}
    borrowing, joining = ([*map(WORDS.message, WORDS.entry(name))] for name in ("borrowing_doubts", "joining_doubts"))
    for fact, each in stated:
        is_input = fact.startswith("source.") and isinstance(each.value, Figure)
        is_apart = each.where is not None and each.where.part not in results
        if is_input and (each.doubt in borrowing or (is_apart and each.doubt in joining)):
            return each
    return None
