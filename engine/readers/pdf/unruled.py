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
        elif isinstance(item, Rule) and item.width >= _NARROWEST_RULE:
            above = band.above
            is_double = above and not band.lines and above.page is item.page and item.y - above.y < _DOUBLE_RULE
            # A shorter rule underlines a heading that spans columns, or stops at a merged cell.
            is_partial = (
                above and band.lines and above.overlap(item) > item.width - 5 and item.width < 0.9 * above.width
            )
            if not is_double and not (is_partial and any(map(is_spread, band.lines[-2:]))):
                band.below = item
                bands.append(_Band(above=item))
    return bands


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
    stretches = [list(group) for _, group in groupby(lines, key=lambda line: len(line.phrases) > 2 and is_spread(line))]
    for stretch in stretches:
        yield _Band(
            stretch,
            above if stretch is stretches[0] else None,
            below if stretch is stretches[-1] else None,
            len(stretch[0].phrases) > 2 and is_spread(stretch[0]),
        )


def _tables_and_lines(bands: list[_Band]) -> Iterator[Line | Lattice]:
    table: list[_Band] = []
    for band, following in zip(bands, [*bands[1:], _Band()], strict=True):
        if band.is_tabular or (table and following.is_tabular and _bridges(table, band, following)):
            table.append(band)
        else:
            yield from _finished(table)
            table = []
            yield from band.lines
    yield from _finished(table)


def _bridges(table: list[_Band], band: _Band, following: _Band) -> bool:
    """Whether the table goes on after ``band``: a page break between two rules, or the label of a group of rows."""
    if not band.above or not band.below:
        return False
    has_values = any(is_number(phrase.text) for line in following.lines for phrase in line.phrases)
    if band.lines:
        return len(band.lines) == 1 and has_values and not is_caption(band.lines[0].text)
    repeats_header = [line.text for line in following.lines] == [line.text for line in table[0].lines]
    is_body = has_values or len(table) == 1 or sum(map(is_spread, following.lines)) > 2
    return band.above.page is not band.below.page and (repeats_header or is_body)


def _finished(bands: list[_Band]) -> Iterator[Line | Lattice]:
    lines = [line for band in bands for line in band.lines]
    is_ruled = any(band.above or band.below for band in bands)
    if len(lines) >= (2 if is_ruled else _FEWEST_LINES_WITHOUT_RULES):
        yield aligned_table([band.lines for band in bands if band.lines])
    else:
        yield from lines
