"""What the words around a figure say that it belongs to, beyond its substance and its weather."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from .subjects import WORDS


@dataclass(frozen=True, slots=True)
class Owner:
    """Each mark has a kind, such as the number of a tank, and is as it was written."""

    marks: frozenset[tuple[str, str]] = frozenset()

    @classmethod
    def named_by(cls, texts: Sequence[str]) -> "Owner":
        """Each kind of mark is taken from the first text that has any."""
        kinds = (next(filter(None, (_marks(kind, text) for text in texts)), ()) for kind in WORDS.entry("owner_marks"))
        return cls(frozenset(mark for marks in kinds for mark in marks))

    @classmethod
    def of_all(cls, owners: Iterable["Owner"]) -> "Owner":
        return cls(frozenset(mark for owner in owners for mark in owner.marks))

    def differs(self, other: "Owner") -> set[str]:
        """The kinds of mark that both have, and of which they share none."""
        return _kinds(self.marks) & _kinds(other.marks) - _kinds(self.marks & other.marks)

    def is_named_as(self, other: "Owner") -> bool:
        return not _kinds(self.marks & other.marks).isdisjoint(WORDS.entry("naming_marks"))


def _kinds(marks: frozenset[tuple[str, str]]) -> set[str]:
    return {kind for kind, _ in marks}


@lru_cache(maxsize=4096)
def _marks(kind: str, text: str) -> tuple[tuple[str, str], ...]:
    found = WORDS.pattern("owner_marks", kind).finditer(text)
    return tuple((kind, "".join(filter(None, each.groups())) or each[0]) for each in found)
