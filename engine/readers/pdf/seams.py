"""Join what a page break cut: a table, a row of it, or the frame of a 报告表 with the tables inside."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterable
from itertools import pairwise, takewhile

from ..prose import is_caption
from .shapes import Compartment, Item, Lattice, Line, Rule
from .wrapping import cuts_number, is_full

Row = list[Compartment]

_CONTINUED = re.compile(r"[（(]?(?:续\s*[上前]?\s*表|接\s*上\s*[表页]).{0,40}|表.{1,40}[（(]\s*续[表\d\s]*[)）]")
_NUMBER = re.compile(r"[-+<＜≤≥>＞]?\d[\d.,]*(?:[eE×x][-+\d⁰¹²³⁴-⁹⁻]+)?(?:%|t|kg|吨)?")
_SUMMARY = re.compile(r"备?注|[合小总共]计|.{0,8}[Σ∑]|.{1,20}[合小总]计$")
_SAME_EDGE = 3
_DEEPEST_HEADER = 4
_PROSE_LINES = 4


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_summary(text: str) -> bool:
    """Whether a cell with this text opens a total or a note."""
    return bool(_SUMMARY.match(text))


def texts_of(row: Iterable[Compartment]) -> list[str]:
    return [cell.text for cell in dict.fromkeys(row)]


def append_page(flow: list[Item], items: list[Item]) -> None:
    """Add the ``items`` of the next page to ``flow``."""
    if flow and items and isinstance(items[0], Line) and _CONTINUED.fullmatch(items[0].text):
        items = items[1:]
    upper, lower = flow[-1] if flow else None, items[0] if items else None
    if isinstance(upper, Lattice) and isinstance(lower, Lattice):
        _carry_frame_over(upper, lower)
        if _runs_on(upper, lower):
            _join(upper, lower)
            items = items[1:]
    flow += items


def with_wide_rows(items: list[Item]) -> list[Item]:
    """In a table with open sides, a row of one cell has no upright rule at all, and so falls out of the table."""
    kept: list[Item] = []
    for below in items:
        kept.append(below)
        if len(kept) < 3 or not isinstance(line := kept[-2], Line) or not _is_row_between(kept[-3], line, below):
            continue
        above = kept[-3]
        cell = Compartment(below.left, above.bottom, below.right, below.top, line.page, [line])
        if isinstance(above, Lattice):
            rows = _on_shared_columns(above, below) if isinstance(below, Lattice) else []
            above.rows += [[cell] * len(above.rows[0]), *rows]
            above.bottom = below.bottom
            del kept[-2:]
        elif isinstance(below, Lattice):
            below.rows.insert(0, [cell] * len(below.rows[0]))
            below.top = above.top
            del kept[-3:-1]
    return kept


def _is_row_between(above: Item, line: Line, below: Item) -> bool:
    if isinstance(above, Line) or abs(above.left - below.left) + abs(above.right - below.right) > 2 * _SAME_EDGE:
        return False
    is_body = isinstance(below, Lattice) and any(map(is_number, texts_of(below.rows[0])))
    return (
        (is_body or isinstance(below, Rule)) and below.top - above.bottom < 3 * line.size and not is_caption(line.text)
    )


def repeated_rows(header: list[Row], rows: list[Row]) -> int:
    """How many of ``rows`` only repeat the first rows of the table."""
    count = 0
    for original, row in zip(header[:_DEEPEST_HEADER], rows, strict=False):
        texts = "".join(texts_of(row))
        if not texts or texts != "".join(texts_of(original)) or len(texts_of(row)) < 2:
            break
        count += 1
    return count


def is_fragment(above: list[Compartment], below: list[Compartment]) -> bool:
    """Whether the cells ``below`` a page break hold the rest of those ``above`` it, rather than a row of their own."""
    pairs = [(upper, lower) for upper, lower in zip(above, below, strict=True) if upper.items or lower.items]
    figures = [(upper, lower) for upper, lower in pairs if is_number(upper.text) and is_number(lower.text)]
    if not pairs or not all(_is_one_figure(*pair) for pair in figures):
        return False
    if any(is_summary(lower.text) and len(lower.items) == 1 for _, lower in pairs):
        return False
    ended = sum(not lower.items for _, lower in pairs)
    is_long = any(len(cell.items) >= _PROSE_LINES or _holds_table(cell) for pair in pairs for cell in pair)
    if len(pairs) == 1:
        return is_long
    going_on = [(upper, lower) for upper, lower in pairs if lower.items]
    if ended and going_on and all(_wraps(*pair) for pair in going_on):
        return True
    if figures:
        return False
    return ended > len(pairs) / 2 or (not pairs[0][1].items and (is_long or ended > 1 or len(pairs) == 2))


def _lines(cell: Compartment) -> list[Line]:
    return [item for item in cell.items if isinstance(item, Line)]


def _wraps(upper: Compartment, lower: Compartment) -> bool:
    """Whether the last line of a cell is full. Without upright rules that shows only in a figure or a wrapped cell."""
    above, below = _lines(upper), _lines(lower)
    if not above or not below:
        return False
    if is_number(lower.text) and not upper.text[-1].isdigit() and not upper.text.endswith((".", "-")):
        return False
    return (bool(above[-1].measure) or len(above) > 1 or is_number(upper.text)) and is_full(above[-1], below[0])


def _is_one_figure(upper: Compartment, lower: Compartment) -> bool:
    """Whole numbers that merely fill their column, as 2500 over 10 may, are two."""
    above, below = _lines(upper), _lines(lower)
    is_ruled_decimal = bool(above[-1].measure) and "." in upper.text
    is_plainly_cut = len(above) > 1 or not upper.text.strip("0.") or (lower.text[0] == "0" and len(lower.text) > 1)
    return (is_ruled_decimal or is_plainly_cut) and len(upper.text) > 2 and cuts_number(above, below[0])


def _holds_table(cell: Compartment) -> bool:
    return any(isinstance(item, Lattice) for item in cell.items)


def _carry_frame_over(upper: Lattice, lower: Lattice) -> None:
    """On a page without prose, a frame and the nested table that touches its sides look like one table."""
    last, label = upper.rows[-1], lower.rows[0][0]
    is_frame = len(set(last)) == 2 and (last[-1].height > last[-1].page.area.height / 3 or _holds_table(last[-1]))
    rows = [row for row in lower.rows if row[0] is label]
    if not is_frame or label.items or abs(label.width - last[0].width) > _SAME_EDGE or len(set(rows[0])) < 3:
        return
    start = rows[0].count(label)
    edges = label.right, label.top, lower.right, label.bottom
    nested = Lattice(*edges, [row[start:] for row in rows], lower.edges[start:])
    frame = Compartment(*edges, label.page, [nested])
    lower.rows[: len(rows)] = [[label] * start + [frame] * (len(rows[0]) - start)]
    if len(lower.rows) == 1:
        lower.rows, lower.edges = [[label, frame]], [lower.left, label.right, lower.right]


def _runs_on(upper: Lattice, lower: Lattice) -> bool:
    if abs(upper.width - lower.width) > 2 * _SAME_EDGE:
        return False
    if repeated_rows(upper.rows, lower.rows):
        return True
    fewer, more = sorted((_offsets(upper), _offsets(lower)), key=len)
    shared = sum(any(abs(edge - other) < _SAME_EDGE for other in more) for edge in fewer)
    if shared < len(fewer) and (shared < 3 or not _has_merged_cells(upper)):
        return False
    numbers = [any(map(is_number, texts_of(row))) for row in (upper.rows[-1], *lower.rows[:2])]
    is_full = len(texts_of(lower.rows[0])) > 1 and all(texts_of(lower.rows[0]))
    has_own_header = is_full and numbers == [True, False, True]
    return not has_own_header


def _has_merged_cells(table: Lattice) -> bool:
    """A form has other columns in every few rows, and so on every page."""
    return len({len(set(row)) for row in table.rows}) > 2


def _offsets(table: Lattice) -> list[float]:
    """Facing pages may have different margins."""
    return [edge - table.left for edge in table.edges]


def _join(upper: Lattice, lower: Lattice) -> None:
    lower.rows = lower.rows[repeated_rows(upper.rows, lower.rows) :]
    if lower.rows and not any(cell.items for cell in lower.rows[0]):
        del lower.rows[0]  # what was left of a row's blank space
    if not lower.rows:
        return
    rows = _on_shared_columns(upper, lower)
    last, first = upper.rows[-1], rows[0]
    pairs = list(dict.fromkeys(zip(last, first, strict=True)))
    aligned = [(a, b) for a, b in pairs if last.count(a) == first.count(b) and last.index(a) == first.index(b)]
    tall = {*(upper.rows[-2] if len(upper.rows) > 1 else ()), *(rows[1] if len(rows) > 1 else ())}
    # A cell that is merged down across the break is empty on one side of it.
    merged = [(a, b) for a, b in aligned if (a in tall or b in tall) and not (a.items and b.items)]
    own = [pair for pair in pairs if pair not in merged]
    is_cut = len(aligned) == len(pairs) and is_fragment([a for a, _ in own], [b for _, b in own])
    if not is_cut and any(map(is_summary, texts_of(first))):
        merged = []
    elif not is_cut:
        # A label over just two rows shows as merged on neither page, but others in its column do.
        labels = takewhile(lambda pair: not pair[1].items, aligned)
        merged += [(a, b) for a, b in labels if (a, b) not in merged and _is_merged_down(upper, rows, last.index(a))]
    replaced = {}
    for above, below in aligned if is_cut else merged:
        append_page(above.items, below.items)
        replaced[below] = above
    upper.rows += [[replaced.get(cell, cell) for cell in row] for row in rows[is_cut:]]


def _is_merged_down(upper: Lattice, rows: list[Row], column: int) -> bool:
    """Whether any cell in that column of the table's body covers several rows."""
    return any(a[column] is b[column] for part in (upper.rows[1:], rows) for a, b in pairwise(part))


def _on_shared_columns(upper: Lattice, lower: Lattice) -> list[Row]:
    """The rows of ``lower``, after ``upper`` has been given any columns that only ``lower`` had."""
    edges = _offsets(upper)
    edges = sorted(edges + [new for new in _offsets(lower) if all(abs(new - old) >= _SAME_EDGE for old in edges)])
    if len(edges) > len(upper.edges):
        upper.rows = _recut(upper, edges)
        upper.edges = [upper.left + edge for edge in edges]
    return _recut(lower, edges)


def _recut(table: Lattice, edges: list[float]) -> list[Row]:
    inner = _offsets(table)[1:-1]
    columns = [bisect(inner, (left + right) / 2) for left, right in pairwise(edges)]
    return [[row[column] for column in columns] for row in table.rows]
