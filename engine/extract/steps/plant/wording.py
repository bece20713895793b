"""What the description and the scoring have in common: how a process is denied, quoted and counted."""

import re

from ....forms import Phrasebook

HOT, TANK_FARM = "hot_or_pressurised", "tank_farm"
# No plant has so many of the supervised processes, so a text that names them is quoting the list.
_QUOTED_LIST = 6


def scorable(words: Phrasebook) -> list[tuple[str, re.Pattern[str]]]:
    """Each kind of thing that a score may be for, with its name."""
    return [*words.choices("supervised").items(), *words.choices("unsupervised").items()]


def affirmed(words: Phrasebook, text: str) -> list[str]:
    """The kinds that the text names without denying them."""
    return [kind for kind, name in scorable(words) if not all(is_denied(words, found) for found in name.finditer(text))]


def is_quoted(words: Phrasebook, text: str) -> bool:
    return words.says("standard_wording", text) or len(words.named("supervised", text)) >= _QUOTED_LIST


def is_denied(words: Phrasebook, found: re.Match[str]) -> bool:
    """A denial covers the rest of its clause, unless the writer turns to what there is."""
    text = found.string
    lead = words.pattern("clause_end").split(text[: found.start()])[-1]
    return words.says("denied_before", lead) or bool(words.pattern("denied_after").match(text, found.end()))


def units_at(words: Phrasebook, found: re.Match[str], kind: str) -> int | None:
    """The number of units that stands just after a process's name, or just before it."""
    text, of = found.string, "farms" if kind == TANK_FARM else "sets"
    counted = words.pattern(f"{of}_after").match(text, found.end()) or words.search(
        f"{of}_before", text[: found.start()]
    )
    number = next(filter(None, counted.groups())) if counted else None
    return int(words.spelt("numeral", number) or number) if number else None
