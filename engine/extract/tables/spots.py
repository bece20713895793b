"""The cells of a table that sums results up, each with the labels beside it and the headings over it."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...forms import Phrasebook
from ...model.place import Place
from ..source import LONGEST_CELL, Grid

_LABEL_LENGTH = 36
_HEADER_ROWS = 3


@dataclass(frozen=True, slots=True)
class Spot:
    """``beside`` and ``above`` hold its labels, nearest first, and ``media`` the ones that it is about.

    ``is_own`` says that it stands in a row or a column that the report has added for the project.
    """

    grid: Grid
    row: int
    column: int
    text: str
    beside: list[str]
    above: list[str]
    media: list[str]
    is_own: bool

    @property
    def labels(self) -> list[str]:
        return [*self.above, *self.beside]

    def place(self) -> Place:
        return self.grid.place(self.row, self.column)


def spots_in(grid: Grid, row: int, words: Phrasebook) -> Iterator[Spot]:
    """Longer cells are read as passages, and those of the past not at all."""
    slots, heads = grid.rows, header_rows(grid, row, words)
    for column, text in grid.cells(row):
        cell = slots[row][column]
        if grid.continues_above(row, column) or len(cell.text) > LONGEST_CELL:
            continue
        beside, above = labels(grid.texts[row][:column], words), labels([grid.texts[r][column] for r in heads], words)
        last_row = next((r - 1 for r in range(row, len(slots)) if slots[r][column] is not cell), len(slots) - 1)
        last_column = column + slots[row].count(cell) - 1
        far = labels([*grid.texts[last_row][:column], *(grid.texts[r][last_column] for r in heads)], words)
        media = words.named("medium", "|".join([*beside, *above, *far]))
        if not any(words.says("past_label", label) for label in (*beside, *above)):
            is_own = any(words.is_all("own_label", label) for label in (*beside, *above))
            yield Spot(grid, row, column, text, beside, above, media, is_own)


def header_rows(grid: Grid, row: int, words: Phrasebook) -> list[int]:
    """The rows that head a row: the last that starts with 序号, else the first and those that share a cell with it."""
    for above in range(row - 1, max(0, row - 8), -1):
        if any(words.is_all("serial_heading", text) for text in grid.texts[above]):
            return [above]
    if (own := _block_heading(grid, row, words)) is not None:
        return [own]
    is_banner = len(set(grid.rows[0])) <= 2 < len(grid.rows[0])
    return [r for r in range(min(row, _HEADER_ROWS)) if r == 0 or grid.continues_above(r, 0) or (r == 1 and is_banner)]


def _block_heading(grid: Grid, row: int, words: Phrasebook) -> int | None:
    """Under a side label such as 地表水, a block of rows may open with headings of its own."""
    first = row
    while first and grid.texts[first - 1][:1] == grid.texts[row][:1]:
        first -= 1
    cells = set(grid.texts[first][1:])
    is_worded = all(words.is_all("block_heading", text) and not words.is_all("result_cell", text) for text in cells)
    return first if 1 < first < row and len(cells) > 2 and is_worded else None


def labels(texts: list[str], words: Phrasebook) -> list[str]:
    short = (text for text in dict.fromkeys(reversed(texts)) if 0 < len(text) <= _LABEL_LENGTH)
    return [text for text in short if not words.is_all("result_cell", text)]
