"""The equipment and the mode of failure, from the words that describe a scenario."""

from collections.abc import Iterator
from dataclasses import replace

from ...model.dossier import Item
from ..parameters import Reading
from ..parameters.lexicon import compiled
from .sorting import Sorted
from .subjects import lexicon


def describe(scenario: Item, part: Sorted) -> None:
    for fact, value, reading in described(part):
        scenario.stated.setdefault(fact, [replace(reading.statement, value=value)])


def described(part: Sorted) -> Iterator[tuple[str, str, Reading]]:
    """Each fact that the words around a reading settle, with its value."""
    for reading in part.scenario.values():
        is_description = reading.term.name == "source.description"
        if part.entry.in_table and not is_description:
            continue
        words = str(reading.value) if is_description else "，".join(reading.about)
        for term in (lexicon().terms["source.equipment"], lexicon().terms["source.failure"]):
            named = [value for value, pattern in term.values.items() if compiled(pattern).search(words)]
            if len(named) == 1:
                yield term.name, named[0], reading
        if site := lexicon().pattern("described_leak").search(words):
            yield "source.description", site[0], reading
