"""Find the tables that have no upright rules, such as three-line tables (三线表)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from ..prose import is_caption
from .alignment import aligned_table
from .seams import is_number
from .shapes import Item, Lattice, Line, Rule

_NUMBERING = re.compile(r"\d+(?:\.\d+)+\.?|第.{1,3}[章节]|[（(].{1,2}[)）]|.{1,2}、|[①-⒛•●]|式中[:：]?")
_NARROWEST_RULE = 100
_DOUBLE_RULE = 5
_PROSE_WIDTH = 0.6  # of the measure
_LONGEST_INTERRUPTION = 3
_FEWEST_LINES_WITHOUT_RULES = 3


@dataclass(slots=True)
class _Band:
    """The lines between two rules, or a stretch of them. A band with no lines is the gap between two rules."""

    lines: list[Line] = field(default_factory=list)
    above: Rule | None = None
    below: Rule | None = None
    is_tabular: bool = False


def with_unruled_tables(items: list[Item]) -> Iterator[Line | Lattice]:
    """``items`` with these tables in place of their lines, and without loose rules."""
    for is_table, stretch in groupby(items, key=lambda item: isinstance(item, Lattice)):
        if is_table:
            yield from (item for item in stretch if isinstance(item, Lattice))
        else:
            yield from _tables_and_lines([part for band in _bands(list(stretch)) for part in _classified(band)])


def is_spread(line: Line) -> bool:
    """Whether the line has gaps as a row has, and not merely one after its number."""
    if len(line.phrases) < 2 or is_caption(line.text):
        return False
    first, second, *rest = line.phrases
    return bool(rest) or not _NUMBERING.fullmatch(first.text) or second.left - first.right > 3 * line.size


def _bands(items: list[Item]) -> list[_Band]:
    bands = [_Band()]
    for item in items:
        band = bands[-1]
        if isinstance(item, Line):
            band.lines.append(item)
        elif isinstance(item, Rule) and item.width >= _NARROWEST_RULE and not _lies_within(band, item):
            band.below = item
            bands.append(_Band(above=item))
    return bands


def _lies_within(band: _Band, rule: Rule) -> bool:
    """Whether ``rule`` is the second stroke of a double one, or a short one under a heading or beside a merged cell."""
    above, last = band.above, band.lines[-2:]
    if above is None or not last:
        return above is not None and above.page is rule.page and rule.y - above.y < _DOUBLE_RULE
    if above.overlap(rule) < rule.width - _DOUBLE_RULE or any(is_caption(line.text) for line in last):
        return False
    return rule.width < above.width * (0.9 if any(map(is_spread, last)) else 0.5)


def _is_prose(line: Line, rule: Rule) -> bool:
    return not is_spread(line) and (line.width > _PROSE_WIDTH * rule.width or line.text.endswith("。"))


def _classified(band: _Band) -> Iterator[_Band]:
    """The band itself if it is all rows, or else its stretches of rows and of prose."""
    lines, above, below = band.lines, band.above, band.below
    if not lines:
        yield band
        return
    if above and below and abs(above.width - below.width) < 0.1 * above.width:
        spread = sum(map(is_spread, lines))
        is_staggered = any(a.overlap(b) < 0 < a.bottom - b.top for a, b in pairwise(lines))
        prose = sum(_is_prose(line, above) and line.left < above.left + 4 * line.size for line in lines)
        if spread + is_staggered > prose and not any(is_caption(line.text) for line in lines):
            band.is_tabular = True
            yield band
            return
    rows = _rows_among(lines, is_ruled=bool(above or below))
    stretches = [list(group) for _, group in groupby(lines, key=rows.__contains__)]
    for stretch in stretches:
        is_first, is_last = stretch is stretches[0], stretch is stretches[-1]
        yield _Band(stretch, above if is_first else None, below if is_last else None, stretch[0] in rows)


def _rows_among(lines: list[Line], is_ruled: bool) -> set[Line]:
    """Lines with several gaps and, near a rule, the extra lines of their wrapped cells."""
    full = {line for line in lines if len(line.phrases) > 2 and is_spread(line)}
    rows = set(full)
    for direction in (lines, lines[::-1]) if is_ruled and full else ():
        row = None
        for line in direction:
            if line in full:
                row = line
            elif row and _fits_columns(line, row):
                rows.add(line)
            else:
                row = None
    return rows


def _fits_columns(line: Line, row: Line) -> bool:
    is_narrow = all(sum(cell.overlap(phrase) > 0 for cell in row.phrases) < 2 for phrase in line.phrases)
    is_near = line.page is not row.page or abs(line.y - row.y) < 5 * row.size
    return is_narrow and is_near and not is_caption(line.text) and (is_spread(line) or line.left > row.phrases[0].right)


def _tables_and_lines(bands: list[_Band]) -> Iterator[Line | Lattice]:
    table: list[_Band] = []
    between: list[_Band] = []
    for band in bands:
        if not band.is_tabular:
            between.append(band)
            continue
        if not (table and _bridges(table, between, band)):
            yield from _finished(table)
            yield from (line for other in between for line in other.lines)
            table, between = [], []
        table += [*between, band]
        between = []
    yield from _finished(table)
    yield from (line for other in between for line in other.lines)


def _bridges(table: list[_Band], between: list[_Band], following: _Band) -> bool:
    """Whether only a page break, the label of a group or the rest of a wrapped cell parts ``following`` from it."""
    lines = [line for band in between for line in band.lines]
    if len(lines) > _LONGEST_INTERRUPTION or any(is_caption(line.text) for line in lines):
        return False
    for band in between:
        if not band.above or not band.below or (not band.lines and band.above.page is band.below.page):
            return False
    has_values = any(is_number(phrase.text) for line in following.lines for phrase in line.phrases)
    repeats_header = [line.text for line in following.lines] == [line.text for line in table[0].lines]
    if lines:
        is_cut = lines[-1].page is not following.lines[0].page
        return has_values or (repeats_header and is_cut) or len(table) == 1
    is_rest_of_row = following.lines[0].left > table[0].lines[0].phrases[0].right
    is_body = has_values or is_rest_of_row or len(table) == 1 or sum(map(is_spread, following.lines)) > 2
    return not between or repeats_header or is_body


def _finished(bands: list[_Band]) -> Iterator[Line | Lattice]:
    lines = [line for band in bands for line in band.lines]
    is_ruled = any(band.above or band.below for band in bands)
    if len(lines) >= (2 if is_ruled else _FEWEST_LINES_WITHOUT_RULES):
        yield aligned_table([band.lines for band in bands if band.lines])
    else:
        yield from lines
