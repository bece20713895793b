"""What stands beside a calculation and was not read, which may be a term or a factor of it."""

from collections.abc import Iterable, Sequence

from ....forms import Phrasebook
from ....model.dossier import Item
from ....model.figure import Figure
from ....model.place import Place
from ...labelled.lexicon import spell
from ...labelled.records import Reading
from ...labelled.spots import spots_in
from ...source import Grid, Passage


class Surroundings:
    def __init__(self, parts: Sequence[Passage | Grid], readings: Iterable[Reading], words: Phrasebook) -> None:
        self._parts, self._words = parts, words
        self._read = {each.value.amount for each in readings if isinstance(each.value, Figure)}

    def text(self, places: Iterable[Place | None], after: int = 0) -> str:
        """The paragraphs from the first of the places to the last, and some ``after``."""
        indices = [place.part for place in places if place and place.part is not None]
        parts = self._parts[min(indices) : max(indices) + 1 + after] if indices else ()
        return spell("。".join(part.text for part in parts if isinstance(part, Passage)), self._words)

    def unread(self, text: str, units: Iterable[str]) -> list[Figure]:
        figures = (spot.figure for spot in spots_in(text, self._words) if spot.figure.amount not in self._read)
        return [figure for figure in figures if figure.unit and any(map(figure.fits, units))]

    def note(self, item: Item, calculation: str) -> None:
        """Flag the ``calculation`` if the text about it has a figure in one of its units, or a word for a factor."""
        facts, units = (self._words.entry(f"{calculation}_{name}") for name in ("facts", "units"))
        stated = [said for each in item.walk() for fact in facts for said in each.stated.get(fact, ())]
        # A result alone is not worked out.
        text = self.text(said.where for said in stated) if stated[1:] else ""
        if self._words.says(f"{calculation}_factors", text) or self.unread(text, units):
            item.state(f"water.more_to_{calculation}", True, item.where)
