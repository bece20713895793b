"""Named patterns and messages, compiled on first use.

An entry is a pattern, a list of alternatives, or a mapping from a value to the pattern that names it. White space in
a pattern is ignored. ``{name}`` stands for another entry, and ``{inherited}`` for the one that this entry replaces.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from functools import cache, cached_property
from typing import Any

from ..model.figure import NUMBER
from ..model.text import Text
from .files import FormFile, built_in_folder, files_in

_REFERENCE = re.compile(r"\{([a-z][a-z_0-9]*)\}")
_NEVER = "(?!)"


class Phrasebook:
    """A form's words lie over those of its pack, and a pack's over the common ones."""

    def __init__(self, files: Callable[[], Iterable[FormFile]], under: Phrasebook | None = None) -> None:
        self._files, self._under = files, under
        self.pattern, self.compile = cache(self._pattern), cache(self._compile)

    def says(self, name: str, text: str | None) -> bool:
        return self.pattern(name).search(text or "") is not None

    def is_all(self, name: str, text: str) -> bool:
        return self.whole(name, text) is not None

    def whole(self, name: str, text: str) -> re.Match[str] | None:
        return self.pattern(name).fullmatch(text)

    def search(self, name: str, text: str) -> re.Match[str] | None:
        return self.pattern(name).search(text)

    def findall(self, name: str, text: str) -> list[Any]:
        return self.pattern(name).findall(text)

    def without(self, name: str, text: str) -> str:
        return self.pattern(name).sub("", text)

    def finds(self, written: str, text: str) -> bool:
        """As ``says``, for a pattern that is written in a form. An empty one finds nothing."""
        return self.compile(written).search(text) is not None

    def choices(self, name: str) -> dict[str, re.Pattern[str]]:
        return {value: self.pattern(name, value) for value in self.entry(name)}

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
        return values[0] if len(values := self.named(name, text)) == 1 else None

    def entry(self, name: str) -> Any:
        """An entry as it is written. Raises KeyError if there is none."""
        return self._entries[name] if name in self._entries or not self._under else self._under.entry(name)

    def message(self, name: str, /, **values: object) -> Text:
        """Something that a reviewer is told, such as why a reading is in doubt."""
        written = next((each for file in self._files() if (each := file.section("messages").get(name))), None)
        if written is None and self._under:
            return self._under.message(name, **values)
        return Text(**written or {}).fill(**values)

    def doubt(self, name: str, when: object) -> Text | None:
        return self.message(name) if when else None

    @cached_property
    def _entries(self) -> dict[str, Any]:
        written = (each for file in self._files() for each in file.section("words").items())
        return {name: self._over(name, entry) for name, entry in written}

    def _over(self, name: str, entry: Any) -> Any:
        if not self._under or "{inherited}" not in str(entry):
            return entry
        return _joined(entry).replace("{inherited}", f"(?:{_joined(self._under.entry(name))})")

    def _pattern(self, name: str, value: str | None = None) -> re.Pattern[str]:
        """The whole entry, or the pattern of one ``value`` of a mapping."""
        return self.compile(_joined(self.entry(name) if value is None else self.entry(name)[value]))

    def _compile(self, written: str) -> re.Pattern[str]:
        return re.compile(self.expand(written) or _NEVER)

    def expand(self, written: str) -> str:
        def referenced(name: re.Match[str]) -> str:
            return f"(?:{NUMBER if name[1] == 'number' else self.expand(_joined(self.entry(name[1]))) or _NEVER})"

        return _REFERENCE.sub(referenced, "".join(written.split()))


def _joined(entry: Any) -> str:
    members = entry.values() if isinstance(entry, dict) else entry
    return entry if isinstance(entry, str) else "|".join(map(_joined, members))


@cache
def words_of(pack: str, file: str | None = None) -> Phrasebook:
    """The words that the forms of a built-in pack share, or those of one of its forms."""
    folder = built_in_folder() / pack
    if file:
        return Phrasebook(lambda: [each for each in files_in(folder) if each.path.stem == file], words_of(pack))
    under = None if pack == "common" else words_of("common")
    return Phrasebook(lambda: [each for each in files_in(folder) if not each.head], under)


COMMON = words_of("common")
