"""Sentences and table rows alike, for the things that a report may mention anywhere and in either way."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..forms import COMMON
from ..model.notation import plain
from ..model.place import Place
from ..model.text import Text
from .source import LONGEST_CELL, Grid, Passage, Source

_HEADER_ROWS = 3


@dataclass(frozen=True, slots=True, eq=False)
class Remark:
    """``text`` is ``plain``, with a bar between cells. ``around`` adds the rest of the paragraph, or the caption."""

    text: str
    around: str
    part: Passage | Grid
    row: int = 0

    @property
    def index(self) -> int:
        return self.part.index

    @property
    def is_row(self) -> bool:
        return isinstance(self.part, Grid)

    @property
    def doubt(self) -> Text | None:
        return self.part.doubt

    def place(self) -> Place:
        return self.part.place(self.row) if isinstance(self.part, Grid) else self.part.place()


def remarks(source: Source, cue: re.Pattern[str]) -> Iterator[Remark]:
    """All the remarks of each paragraph and table in whose raw text the cue is found."""
    for part in source.parts:
        if cue.search(part.text):
            yield from remarks_in(part)


def remarks_in(part: Passage | Grid) -> Iterator[Remark]:
    if isinstance(part, Passage):
        whole = plain(part.text)
        yield from (Remark(plain(sentence.text), whole, sentence) for sentence in part.sentences())
        return
    for row in range(len(part.rows)):
        # A long cell is read as the paragraphs that it holds.
        cells = (at for at, _ in part.cells(row) if len(part.rows[row][at].text) <= LONGEST_CELL)
        text = "|".join(_worded(part, row, column) for column in cells)
        yield Remark(text, f"{part.title}|{text}", part, row)


def columns_in(grid: Grid) -> Iterator[Remark]:
    """The columns of a table that is turned on its side, each as if it were a row. They are placed at its first row."""
    for column in range(1, len(grid.texts[0])):
        cells = ((row[column], row[:1]) for row in grid.texts if len(row) > column and len(row[column]) <= LONGEST_CELL)
        text = "|".join(_labelled(cell, side) if COMMON.is_all("bare_figures", cell) else cell for cell, side in cells)
        yield Remark(text, f"{grid.title}|{text}", grid)


def _worded(grid: Grid, row: int, column: int) -> str:
    """A bare figure takes the words and the unit of its heading, or of its label: 350 under 温度/℃ is 温度350°C."""
    text = grid.texts[row][column]
    if not COMMON.is_all("bare_figures", text):
        return text
    above = (grid.texts[at][column] for at in reversed(range(min(row, _HEADER_ROWS))))
    labels = [each for each in (*above, *grid.texts[row][:column][-1:]) if not COMMON.says("figure_cell", each)]
    return _labelled(text, labels)


def _labelled(text: str, labels: Sequence[str]) -> str:
    found = next(filter(None, (COMMON.whole("label_and_unit", each) for each in labels)), None)
    return f"{found[1]}{text}{found[2]}" if found else "".join(labels[:1]) + text
