"""Find the name of a material in running text: a substance of the catalog, or whatever the report's tables list."""

from collections.abc import Iterable

from ....forms import Phrasebook
from ....substances import find_mentions
from ...cells import bare

_LONGEST_NAME = 24


class Names:
    def __init__(self, words: Phrasebook, listed: Iterable[str]) -> None:
        self._words = words
        self._listed = {head for name in listed if len(head := bare(name).partition("(")[0]) > 1}

    def ending(self, text: str) -> str:
        """The name with which ``plain`` text ends, with its strength and brackets; empty if it is part of another."""
        head = self._words.without("aside", text)
        tail = head[-_LONGEST_NAME:]
        starts = [at for at in range(len(tail)) if tail[at:] in self._listed]
        starts += [each.start for each in find_mentions(tail) if each.end == len(tail)]
        if not starts:
            return ""
        before = self._words.without("name_prefix", tail[: min(starts)])
        return tail[len(before) :] + text[len(head) :] if self._words.says("before_a_name", before) else ""

    def latest(self, text: str) -> str:
        """The subject of the last clauses of a text: the one material of the last that names any."""
        clauses = text.rpartition(";")[2].split("，")
        tails = ("，".join(clauses[start:]) for start in reversed(range(len(clauses))))
        return next((self.sole(tail) for tail in tails if self._ends(tail)), "")

    def sole(self, text: str) -> str:
        """The one material that the text names, if nothing else in it could be its subject."""
        if self._words.says("another_subject", text):
            return ""
        names = {self.ending(text[:end]) for end in self._ends(text)}
        return names.pop() if len(names) == 1 else ""

    def _ends(self, text: str) -> set[int]:
        listed = {at + len(name) for name in self._listed if (at := text.find(name)) >= 0}
        return listed | {each.end for each in find_mentions(text)}
