"""A table in the spelling that the phrasings are written for."""

from collections.abc import Iterator

from ..source import Grid
from .claims import Claim, Rank, Reading
from .topics import Context
from .wording import is_all, plain

# No heading or value is longer. The paragraphs of a long cell are read among the passages.
_KEPT_LENGTH = 240


class Sheet:
    """``texts`` has the ``plain`` text of every slot, so a merged cell appears in each slot that it covers."""

    def __init__(self, grid: Grid, context: Context) -> None:
        self.grid = grid
        self.context = context
        self.caption = plain(grid.caption or "")
        spelt = {cell: plain(cell.text[:_KEPT_LENGTH]) for cell in {cell for row in grid.rows for cell in row}}
        self.texts = [[spelt[cell] for cell in row] for row in grid.rows]
        self.words = "|".join([self.caption, *map(self.line, range(len(self.texts)))])

    def cells(self, row: int) -> Iterator[tuple[int, str]]:
        """The column and text of each cell of a row that is not blank."""
        slots = self.grid.rows[row]
        for column, text in enumerate(self.texts[row]):
            if not (column and slots[column] is slots[column - 1]) and not is_all("blank_cell", text):
                yield column, text

    def line(self, row: int) -> str:
        return "|".join(text for _, text in self.cells(row))

    def continues_above(self, row: int, column: int) -> bool:
        return row > 0 and self.grid.rows[row][column] is self.grid.rows[row - 1][column]

    def claim(self, reading: Reading, rank: Rank, row: int, column: int) -> Claim:
        return Claim.of(reading, rank, self.grid.index, self.grid.place(row, column), self.grid.doubt)
