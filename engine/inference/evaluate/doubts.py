"""A doubt about our reading of the report, as against one about a clause or the catalog, and where it arose."""

from collections.abc import Iterable
from dataclasses import dataclass

from ...model.place import Place
from ...model.text import Text
from ..language.vocabulary import Fact


@dataclass(frozen=True, slots=True)
class ReadingDoubt(Text):
    """It is handed on to every value that rests on ``fact``, so a finding can say which figure is to be confirmed."""

    fact: Fact
    where: Place | None

    @property
    def reason(self) -> Text:
        return Text(self.zh, self.en)


def about_reading(reason: Text | None, fact: Fact, where: Place | None) -> ReadingDoubt | None:
    return ReadingDoubt(reason.zh, reason.en, fact, where) if reason else None


def is_of_reading(doubt: Text | None) -> bool:
    return isinstance(doubt, ReadingDoubt)


def foremost(doubts: Iterable[Text | None]) -> Text | None:
    """The first about the reading, or else the first."""
    return max(filter(None, doubts), key=is_of_reading, default=None)
