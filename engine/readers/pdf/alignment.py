"""The rows and columns of a table that has no rules between them.

Word processors draw a table cell by cell, so the order of drawing tells a wrapped cell from the next row where the
spacing cannot. A scan has no such order, and there a sparse line joins the row nearest to it.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import dropwhile, groupby, pairwise, takewhile
from operator import attrgetter
from statistics import median_low

from .lines import line_of
from .seams import Row, is_fragment, is_number, is_summary
from .shapes import Box, Compartment, Lattice, Line, Phrase, around

_MOST_COLUMNS = 100


def aligned_table(bands: list[list[Line]]) -> Lattice:
    """``bands`` are the stretches of lines between the table's rules."""
    parts = [_loose_rows(list(lines)) for band in bands for _, lines in groupby(band, key=attrgetter("page"))]
    columns = _columns([row for part in parts for row in part])
    is_drawn_by_cell = any(len(cell.items) > 1 for part in parts for row in part for cell in row[:-1])
    rows: list[Row] = []
    for part in _without_repeated_headers(parts):
        placed = [_placed(row, columns) for row in part]
        placed = placed if is_drawn_by_cell else _without_stray_lines(placed)
        _spread_merged_cells(placed, is_header=not rows and len(parts) > 1)
        if len(rows) > 1 and placed[0][0].page is not rows[-1][0].page and is_fragment(rows[-1], placed[0]):
            _absorb(rows[-1], placed.pop(0))
        rows += map(_with_wide_label, placed) if rows or len(parts) == 1 else placed
    for row in rows:
        for cell, column in zip(row, columns, strict=True):
            for line in cell.items:
                if isinstance(line, Line):
                    line.measure, line.room = 0, max(0, column.width - line.width)
    return Lattice(*around(rows[0]), rows)


def _without_repeated_headers(parts: list[list[Row]]) -> Iterator[list[Row]]:
    opening = (row for part in parts[:2] for row in part if row[0].page is parts[0][0][0].page)
    header = list(takewhile(lambda row: not any(is_number(cell.text) for cell in row), opening))[:2]
    texts = [[cell.text for cell in row] for row in header]
    page = parts[0][0][0].page
    for part in parts:
        if part[0][0].page is not page:
            part = list(dropwhile(lambda row: [cell.text for cell in row] in texts, part))
        if part:
            page = part[0][0].page
            yield part


def _loose_rows(lines: list[Line]) -> list[Row]:
    """Rows of cells that are not yet in columns."""
    by_line = [[_cell([line_of([phrase])]) for phrase in line.phrases] for line in lines]
    phrases = [phrase for line in lines for phrase in line.phrases]
    drawn = [part for row in _rows_as_drawn(sorted(phrases, key=attrgetter("order"))) for part in _without_label(row)]
    tops = [min(cell.top for cell in row) for row in drawn]
    is_sound = all(upper < lower for upper, lower in pairwise(tops)) and not lines[0].page.by_ocr
    return drawn if is_sound and max(map(len, drawn)) >= max(map(len, by_line)) else by_line


def _cell(lines: list[Line]) -> Compartment:
    return Compartment(*around(lines), lines[0].page, [*lines])


def _rows_as_drawn(phrases: list[Phrase]) -> list[Row]:
    rows: list[list[list[Line]]] = []
    for phrase, following in zip(phrases, [*phrases[1:], phrases[-1]], strict=True):
        line = line_of([phrase])
        if not rows:
            rows.append([[line]])
            continue
        row, cell = rows[-1], rows[-1][-1]
        box = Box(*around(cell[-3:]))
        is_below = line.y > box.bottom
        if is_below and box.overlap(line) > 0 and (len(row) == 1 or line.left > row[-2][-1].right):
            cell.append(line)
        elif line.x > box.right and not (is_below and len(row) == 1 and following.y >= line.top):
            row.append([line])
        else:
            rows.append([[line]])
    return [[_cell(lines) for lines in row] for row in rows]


def _without_label(row: Row) -> list[Row]:
    """A label in a row of its own is drawn just before the first cell of the next, as if they were one."""
    first, *others = row
    lines = [line for line in first.items if isinstance(line, Line)]
    if len(lines) < 2 or not others:
        return [row]
    rest = Box(*around(others))
    is_lopsided = (rest.top - first.top) - max(0, first.bottom - rest.bottom) > 0.8 * lines[0].size
    is_wrapped = lines[1].width - lines[1].size < lines[0].width and lines[0].right < rest.left
    if not is_lopsided or (is_wrapped and not is_number(lines[1].text)):
        return [row]
    return [[_cell(lines[:1])], *_without_label([_cell(lines[1:]), *others])]


def _columns(rows: list[Row]) -> list[Box]:
    """The fullest rows lay the columns down. Cells that span two of them have no say."""
    columns: list[Box] = []
    for row in sorted(rows, key=len, reverse=True):
        is_first, is_full = not columns, len(row) == len(columns)
        for at, cell in enumerate(row):
            touched = [column for column in columns if column.overlap(cell) > 0]
            if len(touched) == 1 and (is_full or sum(touched[0].overlap(other) > 0 for other in row) == 1):
                touched[0].left, _, touched[0].right, _ = around((touched[0], cell))
            elif not touched and len(columns) < _MOST_COLUMNS and (is_first or _has_no_place(row, at, columns)):
                columns.append(Box(*around([cell])))
        columns.sort(key=attrgetter("left"))
    return columns


def _has_no_place(row: Row, at: int, columns: list[Box]) -> bool:
    """Whether the columns on both sides of ``row[at]`` are taken by other cells of its row."""
    before = [column for column in columns if column.x < row[at].x]
    after = [column for column in columns if column.x >= row[at].x]
    beside = [*sorted(before, key=attrgetter("x"))[-1:], *sorted(after, key=attrgetter("x"))[:1]]
    return all(any(column.overlap(cell) > 0 for cell in row) for column in beside)


def _placed(row: Row, columns: list[Box]) -> Row:
    _, top, _, bottom = around(row)
    slots = [Compartment(column.left, top, column.right, bottom, row[0].page) for column in columns]
    for cell in sorted(row, key=lambda cell: all(column.overlap(cell) <= 0 for column in columns)):
        covered = [at for at, column in enumerate(columns) if column.overlap(cell) > 0]
        free = [at for at in covered if not slots[at].items]
        if not covered:
            nearest = sorted(range(len(columns)), key=lambda at: -columns[at].overlap(cell))[:2]
            covered, free = nearest, [at for at in nearest if not slots[at].items][:1]
        for at in free:
            slots[at] = cell
        if not free:
            slots[covered[0]].items += cell.items
    return slots


def _with_wide_label(row: Row) -> Row:
    """The label of a total, or of a group of rows, covers the columns up to its value."""
    label, *values = _filled(row)
    is_centred = abs(label.x - (row[0].left + row[-1].right) / 2) < 0.05 * (row[-1].right - row[0].left)
    names_group = not values and (label is row[0] or is_centred) and not is_number(label.text)
    if len(values) > 1 or not (is_summary(label.text) or row.count(label) > 1 or names_group):
        return row
    end = row.index(values[0]) if values else len(row)
    return [label] * end + row[end:]


def _filled(row: Row) -> Row:
    return [cell for cell in dict.fromkeys(row) if cell.items]


def _without_stray_lines(rows: list[Row]) -> list[Row]:
    """Where cells were not drawn whole, the extra lines of a wrapped one look like sparse rows."""
    kept: list[Row] = []
    pending: list[Row] = []
    owed = 0  # a centred cell has as many lines below its row as above
    fullest = max(len(_filled(row)) for row in rows)
    gaps = [_gap(upper, lower) for upper, lower in pairwise(rows) if len(_filled(lower)) > fullest / 2]
    usual_gap = median_low(gaps or [0])
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        gap_above = _gap(kept[-1], row) if kept and not pending else float("inf")
        gap_below = _gap(row, following) if following else float("inf")
        if _is_stray(row, fullest, min(gap_above, gap_below), usual_gap):
            if kept and not pending and (owed > 0 or gap_above <= gap_below + 1):
                _absorb(kept[-1], row)
                owed -= 1
            else:
                pending.append(row)
        else:
            for upper in reversed(pending):
                _absorb(row, upper)
            kept.append(row)
            pending, owed = [], len(pending)
    return kept + pending


def _is_stray(row: Row, fullest: int, gap: float, usual_gap: float) -> bool:
    cells = _filled(row)
    height = cells[0].height
    if len(set(row)) < len(row) or any(is_number(cell.text) for cell in cells):
        return False
    is_close = gap < usual_gap - 1.5 or (cells[0].page.by_ocr and not row[0].items)
    return gap < -0.2 * height or (len(cells) <= fullest / 2 and is_close and gap < 0.8 * height)


def _gap(upper: Row, lower: Row) -> float:
    return min(cell.top for cell in _filled(lower)) - max(cell.bottom for cell in _filled(upper))


def _absorb(row: Row, other: Row) -> None:
    for cell, piece in dict(zip(reversed(other), reversed(row), strict=True)).items():
        if cell.items:
            is_before = cell.page is piece.page and cell.y < piece.y
            if cell.page is piece.page:
                piece.left, piece.top, piece.right, piece.bottom = around([cell, piece] if piece.items else [cell])
            piece.items = cell.items + piece.items if is_before else piece.items + cell.items


def _spread_merged_cells(rows: list[Row], is_header: bool) -> None:
    """A cell that stands midway down several rows, with nothing else in its column, covers them all."""
    middles = [min(cell.y for cell in _filled(row)) for row in rows]
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            if not cell.items or (at and rows[at - 1][column] is cell):
                continue
            if not is_header and cell.top - min(other.top for other in _filled(row)) < 0.3 * cell.items[0].height:
                continue
            last = at
            while last + 1 < len(rows) and not rows[last + 1][column].items:
                last += 1
                is_midway = abs((middles[at] + middles[last]) / 2 - cell.y) < 0.3 * (middles[at + 1] - middles[at])
                if is_midway or is_header:
                    for covered in rows[at + 1 : last + 1]:
                        covered[column] = cell
    if is_header and len(rows) > 1:
        _spread_headings(rows[0], rows[1])


def _spread_headings(upper: Row, lower: Row) -> None:
    """A heading is narrower than the columns under it, so it takes the empty slots beside it."""
    headings = [at for at, cell in enumerate(upper) if cell.items and cell is not lower[at]]
    for at, cell in enumerate(upper):
        if not cell.items and lower[at].items and headings:
            nearest = min(headings, key=lambda heading: abs(upper[heading].x - cell.x))
            between = range(min(at, nearest), max(at, nearest))
            if all(upper[other] is upper[nearest] or not upper[other].items for other in between):
                upper[at] = upper[nearest]
