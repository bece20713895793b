"""The report's own table or paragraphs around some places, with each place marked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby, pairwise, takewhile
from operator import is_

from ..extract.source import Grid, Passage
from ..model.document import Cell, Overleaf
from .spots import Spot

_HEAD_ROWS = 2
_ROWS_AROUND = 4
_SHORT_TABLE = 14
_CELL_LENGTH = 160
_LIT_CELL_LENGTH = 1000
_CONTEXT_LENGTH = 120


@dataclass(frozen=True, slots=True)
class Piece:
    """A cell, or a stretch of a paragraph. It is lit if it has ``marks``, the names of the places that lie in it."""

    text: str
    marks: tuple[str, ...] = ()
    rows: int = 1
    columns: int = 1


@dataclass(frozen=True, slots=True)
class Excerpt:
    """``lines`` are a table's rows, among which an empty one stands for rows left out; or else paragraphs.

    ``pages`` has the anchors of the places on each page, in a format that has pages.
    """

    title: str
    pages: dict[int, list[str]]
    lines: list[list[Piece]]
    width: int = 0

    @property
    def is_table(self) -> bool:
        return self.width > 0


def excerpt_of(spots: Mapping[str, Spot], parts: Sequence[Passage | Grid], *, neighbours: bool = False) -> Excerpt:
    """``spots`` are all in one part, each under the name of its mark."""
    part = next(iter(spots.values())).part
    if isinstance(part, Grid):
        title = part.caption or part.table.sheet or part.section or ""
        pages = _pages([spot.cell for spot in spots.values() if spot.cell] or part.rows[0][:1])
        return Excerpt(title, pages, list(_rows(part, spots)), len(part.rows[0]))
    lines = [list(_stretches(part.text, spots))]
    ends = (end for spot in spots.values() for end in (spot.span[0], spot.span[1] - 1))
    leaves = [part.paragraph.leaf_at(end) for end in ends]
    if neighbours and len(part.text) < 2 * _CONTEXT_LENGTH:
        before, after = (_neighbour(parts, part, side) for side in (-1, 1))
        lines = [line for line in (before, *lines, after) if line]
    return Excerpt(part.section or "", _pages(leaves), lines)


def _pages(holders: Sequence[Cell | Overleaf]) -> dict[int, list[str]]:
    pages: dict[int, list[str]] = {}
    for holder in dict.fromkeys(holders):
        if holder.page:
            pages.setdefault(holder.page, []).extend(filter(None, [holder.anchor]))
    return dict(sorted(pages.items()))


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
            width = len(list(takewhile(partial(is_, cell), row[left:])))
            height = 1
            while top + height < len(rows) and rows[top + height][left : left + width] == [cell] * width:
                height += 1
            covered.update((top + down, left + across) for down in range(height) for across in range(width))
            text = _shortened(cell.text, _LIT_CELL_LENGTH if cell in marks else _CELL_LENGTH)
            pieces.append(Piece(text, marks.get(cell, ()), height, width))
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
    if side < 0 and len(other.text) > _CONTEXT_LENGTH:
        return [Piece("……" + other.text[-_CONTEXT_LENGTH:])]
    return [Piece(_shortened(other.text, _CONTEXT_LENGTH))]


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[:length] + "……"
