"""The cell or the words that a Place stands for. Lighting nothing is better than lighting the wrong cell."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from ..extract.source import Grid, Passage, Source
from ..model.document import Cell, Document, distinct
from ..model.place import Place
from ..render.quotes import span_of


@dataclass(frozen=True, slots=True)
class Spot:
    """In a table, a ``cell`` and its ``row``, or the whole table. In a paragraph, a ``span`` of characters."""

    part: Passage | Grid
    cell: Cell | None = None
    row: int = 0
    span: tuple[int, int] = (0, 0)

    @property
    def is_in_table(self) -> bool:
        return isinstance(self.part, Grid)

    @property
    def position(self) -> tuple[int, int]:
        """Sorts the spots of one part into reading order."""
        if isinstance(self.part, Grid) and self.cell:
            return self.row, self.part.rows[self.row].index(self.cell)
        return self.span


class Finder:
    def __init__(self, document: Document) -> None:
        self.parts = Source(document).parts

    def find(self, place: Place | None) -> Spot | None:
        if place is None:
            return None
        spots = (
            _in_table(part, place) if isinstance(part, Grid) else _in_prose(part, place) for part in self._near(place)
        )
        return next(filter(None, spots), None)

    def _near(self, place: Place) -> Iterator[Passage | Grid]:
        """The part that the place names. Only if that fails is the rest of its section searched, the nearest first."""
        if place.part is not None:
            yield from self.parts[place.part : place.part + 1]
        others = [part for part in self.parts if part.section == place.section and part.index != place.part]
        yield from sorted(others, key=lambda part: abs(part.index - (place.part or 0)))


def _in_prose(passage: Passage, place: Place) -> Spot | None:
    """A sentence, or a row of a table that was flattened into running text."""
    span = span_of(place, passage.text)
    return Spot(passage, span=span) if span else None


def _in_table(grid: Grid, place: Place) -> Spot | None:
    if place.column is None:
        is_named = place.part == grid.index or (place.table and place.table == grid.label)
        return Spot(grid) if is_named else None
    recorded = [place.cell] if place.cell and place.part == grid.index else []
    for row, column in chain(recorded, _likely_cells(grid, place)):
        if 0 <= row < len(grid.rows) and 0 <= column < len(grid.rows[row]) and _is_at(grid, row, column, place):
            return Spot(grid, grid.rows[row][column], row)
    return None


def _likely_cells(grid: Grid, place: Place) -> Iterator[tuple[int, int]]:
    """Without an anchor, down the place's column from its row, which leaves out the header."""
    if place.anchor:
        return ((row, column) for row, cells in enumerate(grid.rows) for column in range(len(cells)))
    rows = range(max((place.row or 0) - 1, 0), len(grid.rows) if place.table == grid.label else 0)
    return ((row, (place.column or 0) - 1) for row in rows)


def _is_at(grid: Grid, row: int, column: int, place: Place) -> bool:
    """A table with a column for each substance is quoted by the column, and any other by the row."""
    cell = grid.rows[row][column]
    if place.anchor:
        return (cell.page or grid.table.page, cell.anchor) == (place.page, place.anchor)
    down = [cells[column] for cells in grid.rows if column < len(cells)]
    return _is_quoted(grid.rows[row], place) or _is_quoted(down, place)


def _is_quoted(cells: Sequence[Cell], place: Place) -> bool:
    text = " | ".join(filter(None, (cell.text.strip() for cell in distinct(cells))))
    if text == place.quote:
        return True
    span = span_of(place, text)
    return span is not None and not any(map(str.isalnum, text[: span[0]]))
