"""The patterns in a package's word files, compiled on first use.

An entry is a pattern, a list of alternatives, or a mapping from a value to the pattern that names it. White space in
a pattern is ignored, and ``{name}`` stands for another entry.
"""

import re
from functools import cached_property
from typing import Any

from ..model.figure import NUMBER
from .phrases import phrases

_REFERENCE = re.compile(r"\{([a-z][a-z_0-9]*)\}")


class Phrasebook:
    def __init__(self, package: str, files: tuple[str, ...] = ("words",)) -> None:
        self._package, self._files = package, files
        self._compiled: dict[tuple[str, str | None], re.Pattern[str]] = {}

    def pattern(self, name: str, value: str | None = None) -> re.Pattern[str]:
        """The whole entry, or the pattern of one ``value`` of a mapping."""
        if (name, value) not in self._compiled:
            entry = self.entry(name)
            self._compiled[name, value] = re.compile(self._expand(entry if value is None else entry[value]))
        return self._compiled[name, value]

    def choices(self, name: str) -> dict[str, re.Pattern[str]]:
        return {value: self.pattern(name, value) for value in self.entry(name)}

    def says(self, name: str, text: str) -> bool:
        return self.pattern(name).search(text) is not None

    def is_all(self, name: str, text: str) -> bool:
        return self.pattern(name).fullmatch(text) is not None

    def named(self, name: str, text: str) -> list[str]:
        """The values of a mapping that the text names, in the mapping's order."""
        return [value for value in self.entry(name) if self.pattern(name, value).search(text)]

    def first(self, name: str, text: str) -> str | None:
        return next((value for value in self.entry(name) if self.pattern(name, value).search(text)), None)

    def spelt(self, name: str, text: str) -> str | None:
        """The value of a mapping that the whole text spells."""
        return next((value for value in self.entry(name) if self.pattern(name, value).fullmatch(text)), None)

    def only(self, name: str, text: str) -> str | None:
        """The value that the text names, if it names no other."""
        values = self.named(name, text)
        return values[0] if len(values) == 1 else None

    def captures(self, name: str, text: str) -> list[tuple[str, str]]:
        """Each value of a mapping with what its pattern captures, as often as it is found."""
        found = ((value, match) for value in self.entry(name) for match in self.pattern(name, value).finditer(text))
        return [(value, next(filter(None, match.groups()), "")) for value, match in found]

    def entry(self, name: str) -> Any:
        """An entry as it is written, for those that are not patterns."""
        return self._entries[name]

    @cached_property
    def _entries(self) -> dict[str, Any]:
        return {name: entry for file in self._files for name, entry in phrases(self._package, file).items()}

    def _expand(self, words: Any) -> str:
        if isinstance(words, str):
            return _REFERENCE.sub(self._referenced, "".join(words.split()))
        return "|".join(map(self._expand, words.values() if isinstance(words, dict) else words))

    def _referenced(self, reference: re.Match[str]) -> str:
        return f"(?:{NUMBER if reference[1] == 'number' else self._expand(self.entry(reference[1]))})"
