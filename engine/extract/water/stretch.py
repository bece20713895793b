"""A stretch of a report that speaks of accident water."""

from collections.abc import Callable, Container
from dataclasses import dataclass, replace

from ..parameters import Lexicon, Reading, Record, gather
from ..parameters.records import Tags, settled


@dataclass(frozen=True, slots=True)
class Stretch:
    readings: list[Reading]
    text: str
    lexicon: Lexicon

    def says(self, pattern: str) -> bool:
        return self.lexicon.says(pattern, self.text)

    def of(self, names: Container[str]) -> list[Reading]:
        return [reading for reading in settled(self.readings, self.lexicon) if reading.term.name in names]

    def records(self, names: Container[str], tags_of: Callable[[Reading], Tags] = lambda _: ()) -> list[Record]:
        """The records of some terms. Those of different tables are kept apart."""
        readings = [replace(each, group=(each.part, *each.group) if each.group else ()) for each in self.of(names)]
        return gather(readings, self.lexicon, tags_of)
