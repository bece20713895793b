"""The report's own table or paragraphs around some places, with each place marked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise, takewhile

from ..extract.source import Grid, Passage
from ..model.document import Cell
from .spots import Spot

_HEAD_ROWS = 2
_ROWS_AROUND = 4
_SHORT_TABLE = 14
_CELL_LENGTH = 160
_CONTEXT_LENGTH = 240
_NEIGHBOUR_LENGTH = 120


@dataclass(frozen=True, slots=True)
class Piece:
    """A cell, or a stretch of a paragraph. It is lit if it has ``marks``, the names of the places that lie in it."""

    text: str
    marks: tuple[str, ...] = ()
    rows: int = 1
    columns: int = 1


@dataclass(frozen=True, slots=True)
class Excerpt:
    """``lines`` are a table's rows, among which an empty one stands for rows left out; or else paragraphs."""

    title: str
    page: int | None
    lines: list[list[Piece]]
    width: int = 0

    @property
    def is_table(self) -> bool:
        return self.width > 0


def excerpt_of(spots: Mapping[str, Spot], parts: Sequence[Passage | Grid], *, neighbours: bool = False) -> Excerpt:
    """``spots`` are all in one part, each under the name of its mark."""
    first = next(iter(spots.values()))
    if isinstance(part := first.part, Grid):
        page = first.cell.page if first.cell else None
        title = part.caption or part.table.sheet or part.section or ""
        return Excerpt(title, page or part.table.page, list(_rows(part, spots)), len(part.rows[0]))
    lines = [list(_stretches(part.text, spots))]
    if neighbours:
        before, after = (_neighbour(parts, part, side) for side in (-1, 1))
        lines = [line for line in (before, *lines, after) if line]
    return Excerpt(part.section or "", part.paragraph.page, lines)


def _rows(grid: Grid, spots: Mapping[str, Spot]) -> Iterator[list[Piece]]:
    marks: dict[Cell, tuple[str, ...]] = {}
    for name, spot in spots.items():
        if spot.cell:
            marks[spot.cell] = (*marks.get(spot.cell, ()), name)
    count = len(grid.rows)
    wanted = set(range(count if count <= _SHORT_TABLE else _HEAD_ROWS))
    for spot in spots.values():
        wanted.update(range(max(spot.row - _ROWS_AROUND, 0), min(spot.row + _ROWS_AROUND + 1, count)))
    for is_wanted, numbers in groupby(range(count), wanted.__contains__):
        yield from _spanned([grid.rows[number] for number in numbers], marks) if is_wanted else [[]]


def _spanned(rows: list[list[Cell]], marks: Mapping[Cell, tuple[str, ...]]) -> Iterator[list[Piece]]:
    """Each merged cell once, with its extent. A row that the cells above it cover wholly adds nothing."""
    rows = [row for row, _ in groupby(rows)]
    covered: set[tuple[int, int]] = set()
    for top, row in enumerate(rows):
        pieces = []
        for left, cell in enumerate(row):
            if (top, left) in covered:
                continue
            width = len(list(takewhile(cell.__eq__, row[left:])))
            height = 1
            while top + height < len(rows) and rows[top + height][left : left + width] == [cell] * width:
                height += 1
            covered.update((top + down, left + across) for down in range(height) for across in range(width))
            text = cell.text if cell in marks else _shortened(cell.text, _CELL_LENGTH)
            pieces.append(Piece(_shortened(text, 4 * _CONTEXT_LENGTH), marks.get(cell, ()), height, width))
        yield pieces


def _stretches(text: str, spots: Mapping[str, Spot]) -> Iterator[Piece]:
    edges = sorted({0, len(text), *(edge for spot in spots.values() for edge in spot.span)})
    for start, end in pairwise(edges):
        marks = tuple(name for name, spot in spots.items() if spot.span[0] <= start < spot.span[1])
        stretch = text[start:end]
        if not marks and len(stretch) > 2 * _CONTEXT_LENGTH:
            opening = stretch[:_CONTEXT_LENGTH] if start else ""
            stretch = opening + "……" + (stretch[-_CONTEXT_LENGTH:] if end < len(text) else "")
        yield Piece(stretch, marks)


def _neighbour(parts: Sequence[Passage | Grid], passage: Passage, side: int) -> list[Piece]:
    index = passage.index + side
    other = parts[index] if 0 <= index < len(parts) else None
    if not isinstance(other, Passage) or other.section != passage.section or other.text.strip() == other.section:
        return []
    if side < 0 and len(other.text) > _NEIGHBOUR_LENGTH:
        return [Piece("……" + other.text[-_NEIGHBOUR_LENGTH:])]
    return [Piece(_shortened(other.text, _NEIGHBOUR_LENGTH))]


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[:length] + "……"
