"""The phrasings in ``words/``, compiled on first use, and the one spelling of text that they are written for.

An entry is a pattern, a list of alternatives, or a mapping from a value to the pattern that names it. White space in
a pattern is ignored, and ``{name}`` stands for another entry.
"""

import re
from functools import cache
from typing import Any

from ...model.figure import NUMBER
from ...model.notation import squeeze
from ..phrases import phrases

_FILES = ("context", "grades", "inputs", "tables")
_REFERENCE = re.compile(r"\{([a-z][a-z_0-9]*)\}")
_CLAUSE_COMMA = re.compile(r"(?<!\d),|,(?!\d{3}(?![\d≤<]))")
_CLAUSE_END = re.compile("[，;。]")


def plain(text: str) -> str:
    """``squeeze``, with every comma between clauses full-width, so that none is taken for part of a number."""
    return _CLAUSE_COMMA.sub("，", "，".join(map(squeeze, text.split("，"))))


def clauses(text: str) -> list[str]:
    return _CLAUSE_END.split(text)


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(_expand(_entries()[name]))


@cache
def choices(name: str) -> dict[str, re.Pattern[str]]:
    return {value: re.compile(_expand(words)) for value, words in _entries()[name].items()}


def says(name: str, text: str) -> bool:
    return pattern(name).search(text) is not None


def is_all(name: str, text: str) -> bool:
    return pattern(name).fullmatch(text) is not None


def named(name: str, text: str) -> list[str]:
    """The values of a mapping that the text names, in the mapping's order."""
    return [value for value, words in choices(name).items() if words.search(text)]


def spelt(name: str, text: str) -> str | None:
    """The value of a mapping that the whole text spells."""
    return next((value for value, words in choices(name).items() if words.fullmatch(text)), None)


def entry(name: str) -> Any:
    """An entry as it is written, for those that are not patterns."""
    return _entries()[name]


@cache
def _entries() -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for file in _FILES:
        entries |= phrases(__package__, f"words/{file}")
    return entries


def _expand(words: Any) -> str:
    if isinstance(words, str):
        return _REFERENCE.sub(_referenced, "".join(words.split()))
    return "|".join(map(_expand, words.values() if isinstance(words, dict) else words))


def _referenced(reference: re.Match[str]) -> str:
    return f"(?:{NUMBER if reference[1] == 'number' else _expand(_entries()[reference[1]])})"
