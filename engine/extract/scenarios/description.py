"""The equipment and the mode of failure, from the words that describe a scenario."""

from collections.abc import Iterator
from dataclasses import replace

from ...model.dossier import Item
from ..parameters import Reading
from ..parameters.lexicon import compiled
from .sorting import Sorted
from .subjects import lexicon, same_substance, substances_in


def describe(scenario: Item, part: Sorted) -> None:
    for fact, value, reading in described(part):
        scenario.stated.setdefault(fact, [replace(reading.statement, value=value)])


def described(part: Sorted) -> Iterator[tuple[str, str, Reading]]:
    """Each fact that the words around a reading settle, with its value."""
    for reading in part.scenario.values():
        is_description = reading.term.name == "source.description"
        if part.entry.in_table and not is_description:
            continue
        words = str(reading.value) if is_description else "，".join(_about_itself(reading, part))
        for term in (lexicon().terms["source.equipment"], lexicon().terms["source.failure"]):
            named = [value for value, pattern in term.values.items() if compiled(pattern).search(words)]
            if len(named) == 1:
                yield term.name, named[0], reading
        if site := lexicon().pattern("described_leak").search(words):
            yield "source.description", site[0], reading


def _about_itself(reading: Reading, part: Sorted) -> Iterator[str]:
    """An earlier sentence about another substance describes another accident."""
    own = same_substance(part.substance) if part.substance else None
    for text in reading.about:
        named = set(map(same_substance, substances_in(text))) if own and text.endswith("。") else set()
        if not named or own in named:
            yield text


def is_other_failure(part: Sorted, scenario: Item) -> bool:
    has_hole = scenario.stated.keys() & {"source.hole_diameter", "source.hole_area"}
    failure = scenario.words("source.failure") or ("small" if has_hole else None)
    failures = {value for fact, value, _ in described(part) if fact == "source.failure"}
    return bool(failure and failures) and failure not in failures


def sites_in(description: str | None) -> set[str]:
    return set(lexicon().pattern("site").findall(description or ""))


def heading_sites(part: Sorted) -> set[str]:
    """What leaks, by the nearest heading that says."""
    return next(filter(None, (sites_in(text) for text in part.entry.headings if "泄" in text)), set())
