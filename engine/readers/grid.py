"""Cells and rectangular tables, from the ragged and spanning rows that files hold."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..model.document import Block, Cell, Paragraph, Table, distinct
from . import limits


def cell_of(blocks: Sequence[Block], page: int | None = None, anchor: str | None = None) -> Cell:
    """A cell that holds ``blocks``. ``page`` and ``anchor`` place it when it has no text."""
    if len(blocks) == 1 and isinstance(only := blocks[0], Paragraph):
        return Cell(only.text, only.page, anchor or only.anchor)
    paragraphs = [block for block in blocks if isinstance(block, Paragraph)]
    if paragraphs:
        page, anchor = paragraphs[0].page, anchor or paragraphs[0].anchor
    return Cell("\n".join(paragraph.text for paragraph in paragraphs), page, anchor, tuple(blocks))


def cell_of_text(text: str) -> Cell:
    """A cell with a paragraph for each line of ``text``."""
    if "\n" not in text:
        return Cell(text)
    return cell_of([Paragraph(line.strip()) for line in text.split("\n") if line.strip()])


def everything_in(blocks: Iterable[Block]) -> Iterator[Block | Cell]:
    """Each paragraph, table and cell, however deep."""
    for block in blocks:
        yield block
        if isinstance(block, Table):
            for cell in distinct(cell for row in block.rows for cell in row):
                yield cell
                yield from everything_in(cell.blocks)


class SlotBudget:
    """Counts the slots of a document's tables, as a few bytes of spans can ask for millions."""

    def __init__(self) -> None:
        self._spent = 0

    def spend(self, slots: int) -> None:
        self._spent += slots
        limits.GRID_SLOTS.enforce(self._spent)

    def pad(self, rows: list[list[Cell]]) -> list[list[Cell]]:
        """Fill short rows with empty cells."""
        width = max(map(len, rows), default=0)
        limits.COLUMNS.enforce(width)
        for row in rows:
            if missing := width - len(row):
                self.spend(missing * _COST_OF_NEW_CELL)
                row.extend(Cell("") for _ in range(missing))
        return rows


# A slot that needs a cell of its own weighs more than one that points at a merged cell.
_COST_OF_NEW_CELL = 3


class SpanningRows:
    """Lays out cells that declare how many rows and columns they cover, as in HTML."""

    def __init__(self, budget: SlotBudget) -> None:
        self._budget = budget
        self._rows: list[list[Cell]] = []
        self._hanging: dict[int, tuple[Cell, int]] = {}  # column: the cell, and the last row that it covers

    def start_row(self) -> None:
        self._finish_row()
        self._rows.append([])

    def add(self, cell: Cell, rows: int, columns: int) -> None:
        if not self._rows:
            self.start_row()
        row = self._rows[-1]
        while above := self._cell_from_above(len(row)):
            row.append(above)
        limits.COLUMNS.enforce(len(row) + columns)
        if rows > 1:
            covered = range(len(row), len(row) + columns)
            self._hanging.update(dict.fromkeys(covered, (cell, len(self._rows) + rows - 1)))
        row.extend([cell] * columns)

    def finish(self) -> list[list[Cell]]:
        self._finish_row()
        return self._budget.pad([row for row in self._rows if row])

    def _cell_from_above(self, column: int) -> Cell | None:
        cell, last_row = self._hanging.get(column, (None, 0))
        return cell if last_row >= len(self._rows) else None

    def _finish_row(self) -> None:
        if not self._rows:
            return
        row = self._rows[-1]
        for column in range(len(row), max(self._hanging, default=-1) + 1):
            row.append(self._cell_from_above(column) or Cell(""))
        self._hanging = {column: span for column, span in self._hanging.items() if span[1] > len(self._rows)}
        self._budget.spend(len(row))
