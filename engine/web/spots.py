"""Find a Place again in the document that it was read from. Lighting nothing is better than lighting the wrong cell."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from ..extract.source import Grid, Passage, Source
from ..model.document import Cell, Document, distinct
from ..model.place import Place


@dataclass(frozen=True, slots=True)
class Spot:
    """In a table, a ``cell`` and its ``row``, or the whole table. In a paragraph, a ``span`` of characters."""

    part: Passage | Grid
    cell: Cell | None = None
    row: int = 0
    span: tuple[int, int] = (0, 0)

    @property
    def position(self) -> tuple[int, int]:
        """Sorts the spots of one part into reading order."""
        if isinstance(self.part, Grid) and self.cell:
            return self.row, self.part.rows[self.row].index(self.cell)
        return self.span


class Finder:
    def __init__(self, document: Document) -> None:
        self.source = Source(document)
        self._rows: dict[str | None, list[tuple[Grid, int]]] = defaultdict(list)
        self._cells: dict[tuple[int | None, str], Spot] = {}
        self._sections: dict[str | None, list[Passage]] = defaultdict(list)
        self._bare: dict[Passage, tuple[str, list[int]]] = {}
        for passage in self.source.passages:
            self._sections[passage.section].append(passage)
        for grid in self.source.grids:
            self._index(grid)

    def find(self, place: Place | None) -> Spot | None:
        if place is None:
            return None
        anchored = self._cells.get((place.page, place.anchor or ""))
        if place.column is None:
            return next(chain(self._whole_tables(place), self._in_prose(place)), anchored)
        return anchored or next(chain(self._in_rows(place), self._in_columns(place), self._in_prose(place)), None)

    def _index(self, grid: Grid) -> None:
        for number, row in enumerate(grid.rows):
            self._rows[grid.place(number).quote].append((grid, number))
            for cell in row:
                # A table inside a frame comes after it, and takes over the anchor that they share.
                earlier = self._cells.get(key := (cell.page, cell.anchor or ""))
                if cell.anchor and (earlier is None or earlier.cell is not cell):
                    self._cells[key] = Spot(grid, cell, number)

    def _in_rows(self, place: Place) -> Iterator[Spot]:
        """By the row that is quoted. Of rows that read alike, the first that the place's row number allows."""
        for grid, row in self._rows.get(place.quote, ()):
            if _is_table_of(grid, place) and row + 1 >= (place.row or 0) and (cell := _cell_at(grid, row, place)):
                yield Spot(grid, cell, row)

    def _in_columns(self, place: Place) -> Iterator[Spot]:
        """A table with a column for each substance is quoted by the column, and its rows count from the very top."""
        row = (place.row or 0) - 1
        for grid in self.source.grids:
            if _is_table_of(grid, place) and (cell := _cell_at(grid, row, place)):
                column = distinct(cells[(place.column or 0) - 1] for cells in grid.rows)
                if place.quote and _bare("".join(each.text for each in column))[0].startswith(_bare(place.quote)[0]):
                    yield Spot(grid, cell, row)

    def _whole_tables(self, place: Place) -> Iterator[Spot]:
        grids = (grid for grid in self.source.grids if place.table and _is_table_of(grid, place))
        return (Spot(grid) for grid in grids if place.quote == grid.caption)

    def _in_prose(self, place: Place) -> Iterator[Spot]:
        """A sentence, or a row of a table that was flattened into running text."""
        if not (quote := _bare(place.quote or "")[0]):
            return

        def remoteness(passage: Passage) -> tuple[bool, bool, bool]:
            at = passage.paragraph
            return at.anchor != place.anchor, at.page != place.page, at.line != place.line

        for passage in sorted(self._sections.get(place.section, ()), key=remoteness):
            if place.quote and (start := passage.text.find(place.quote)) >= 0:
                yield Spot(passage, span=(start, start + len(place.quote)))
            if passage not in self._bare:
                self._bare[passage] = _bare(passage.text)
            text, positions = self._bare[passage]
            if (start := text.find(quote)) >= 0:
                yield Spot(passage, span=(positions[start], positions[start + len(quote) - 1] + 1))


def _is_table_of(grid: Grid, place: Place) -> bool:
    return (grid.section, grid.table.line) == (place.section, place.line) and grid.label == place.table


def _cell_at(grid: Grid, row: int, place: Place) -> Cell | None:
    column = (place.column or 0) - 1
    return grid.rows[row][column] if 0 <= row < len(grid.rows) and 0 <= column < len(grid.rows[row]) else None


def _bare(text: str) -> tuple[str, list[int]]:
    """The letters and digits, in their plain forms, and where each came from. A quotation may have been tidied."""
    plain = ((each, at) for at, character in enumerate(text) for each in unicodedata.normalize("NFKC", character))
    kept = [(character, at) for character, at in plain if character.isalnum()]
    return "".join(character for character, _ in kept), [at for _, at in kept]
