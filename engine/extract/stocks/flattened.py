"""Rebuild tables that a conversion left as running text: all on a line, a row to a line, or a cell to a line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from ...model.document import Cell, Table
from ...model.text import Text
from ..source import Grid, Source
from .alignment import FIGURE_ROLES, REBUILT, Row, align, shape_of
from .cells import could_be_threshold, plain
from .columns import has_role, read_column, role_of, settle
from .flat_headers import header_extent, headings_of, is_labelled_stock, may_head
from .misreadings import WORDS_LOOKED_AHEAD, has_working
from .sheets import HeaderTest, Sheet
from .tables import Column
from .word_runs import Word, words_around
from .words import pattern, reads_as

CUT_SHORT = Text("表格已丢失行列结构，可能有行未读出", "the table has lost its grid, and some rows may be unread")

_MOST_WORDS = 4000


def flattened_sheets(source: Source, cue: str, accepts: HeaderTest) -> Iterator[Sheet]:
    search = pattern("cues", cue).search
    roles = ("threshold", "symbol") if cue == "threshold" else ("quantity", "stored")

    def is_cue(word: str) -> bool:
        return bool(search(word)) and (
            (may_head(word) and role_of(plain(word)) in roles) or (cue == "stock" and is_labelled_stock(word))
        )

    def has_cue(text: str) -> bool:
        words = text.split()
        return any(map(is_cue, words)) or any(is_cue(first + second) for first, second in pairwise(words))

    seen = -1
    for passage in source.passages:
        if passage.index <= seen or not search(passage.text) or not has_cue(passage.text):
            continue
        words = words_around(source, passage)
        seen, resume = words[-1].passage.index, 0
        for position, word in enumerate(words):
            if position >= resume and is_cue(word.text) and (found := _table_at(words, position, resume, accepts)):
                sheet, resume = found
                yield sheet


def _table_at(words: list[Word], cue: int, earliest: int, accepts: HeaderTest) -> tuple[Sheet, int] | None:
    """The table that ``words[cue]`` is a cue of, and the position after it."""
    if not (header := header_extent(words, cue, earliest)):
        return None
    headings = headings_of([word.text for word in words[header.start : header.stop]])
    columns = settle([read_column(heading.split("\n"), (slot,)) for slot, heading in enumerate(headings)])
    if not accepts(columns) or not has_role(columns, "name", "section"):
        return None
    reader = _RowReader(words, header, columns)
    reader.read()
    if not reader.rows:
        return None
    rows = [[Cell(heading) for heading in headings], *reader.rows]
    sheet = _sheet(words, range(header.start, reader.position), rows, columns)
    for line in sheet.lines:
        line.doubt = line.doubt or reader.doubts.get(line.row - 1)
    ahead = (word.text for word in words[reader.position : reader.position + WORDS_LOOKED_AHEAD])
    sheet.may_go_on = has_working(ahead) or CUT_SHORT in reader.doubts.values()
    return sheet, reader.position


class _RowReader:
    """Reads on from a header, one group of rows at a time. ``doubts`` are by the position in ``rows``."""

    def __init__(self, words: list[Word], header: range, columns: list[Column]) -> None:
        self._words, self._columns = words, columns
        self._headings = [plain(words[at].text) for at in header]
        self.position = header.stop
        self.rows: list[list[Cell]] = []
        self.doubts: dict[int, Text] = {}

    def read(self) -> None:
        while self.position < len(self._words) and self._read_group():
            pass

    def _read_group(self) -> bool:
        """Whether another group may follow."""
        words, position = self._words, _after_repeat(self._words, self.position, self._headings)
        if _is_group(words, position):
            self.rows.append([_cell([words[position]])] * len(self._columns))
            position += 1
        body, position = _body(words, position, self._headings)
        total, after = _sum_row(words, position, self._columns)
        unread = self._read_rows(body, is_closed=total is not None)
        if total is None:
            self.position = position - len(unread)
            return bool(body) and not unread and _is_group(words, position)
        if any(shape_of(text) == "figure" for text in unread):
            self.doubts[len(self.rows)] = CUT_SHORT
        self.rows.append(total)
        self.position = after
        return reads_as("subtotal", plain(total[0].text))

    def _read_rows(self, body: list[Word], is_closed: bool) -> list[str]:
        """Returns the words that were left over."""
        texts = [word.text for word in body]
        aligned = align(texts, self._columns, to_the_end=is_closed or _is_all_cells(texts))
        # A figure on its own at the end is a total that has lost its label, or a page number.
        if aligned and sum(map(len, aligned[-1])) == 1:
            aligned.pop()
        for row in aligned:
            if not _is_evident(row, texts, self._columns):
                self.doubts[len(self.rows)] = REBUILT
            self.rows.append([_cell([body[at] for at in cell]) for cell in row])
        return texts[max((at for row in aligned for cell in row for at in cell), default=-1) + 1 :]


def _body(words: list[Word], position: int, headings: list[str]) -> tuple[list[Word], int]:
    """The words of the rows, less the header where a new page repeats it; and the position after them."""
    body: list[Word] = []
    while position < len(words) and len(body) < _MOST_WORDS:
        if (after := _after_repeat(words, position, headings)) > position:
            position = after
        elif _ends_rows(words[position].text):
            break
        else:
            body.append(words[position])
            position += 1
    return body, position


def _after_repeat(words: list[Word], position: int, headings: list[str]) -> int:
    """The position after a 续表, and after a header that is repeated, however it is then cut into words."""
    text = plain(words[position].text)
    is_continued = reads_as("continued", text) and len(text) < 30
    if text != headings[0] and not is_continued:
        return position
    following = [plain(word.text) for word in words[position : position + 2 * len(headings) + 3]]
    if headings[0] not in following[:3]:
        return position + 1
    start, whole = following.index(headings[0]), "".join(headings)
    repeated = list(takewhile(lambda each: may_head(each) and each in whole, following[start:]))
    return position + start + len(repeated) if len(repeated) > 2 else position + is_continued


def _is_all_cells(texts: list[str]) -> bool:
    """Whether words with no total after them end in a figure, and have no prose among them."""
    return bool(texts) and shape_of(texts[-1]) == "figure" and not any(re.search("[，。]", text) for text in texts)


def _is_group(words: list[Word], position: int) -> bool:
    """Whether a word such as 一、化学品仓 names the rows under it, and is not the heading of the next section."""
    ahead = (word.text for word in words[position + 1 : position + 10])
    is_titled = position < len(words) and pattern("flattened", "group").match(plain(words[position].text))
    return bool(is_titled) and has_working(ahead)


def _is_sum(word: str) -> bool:
    return pattern("flattened", "sum").match(plain(word)) is not None


def _ends_rows(word: str) -> bool:
    text = plain(word)
    return _is_sum(word) or reads_as("note", text) or pattern("flattened", "end").search(text) is not None


def _sum_row(words: list[Word], position: int, columns: Sequence[Column]) -> tuple[list[Cell] | None, int]:
    """A row of a label and the figures after it, the last of them under the ratios; and the position after it."""
    if position >= len(words) or not _is_sum(words[position].text):
        return None, position
    following = words[position + 1 : position + 1 + len(columns)]
    cells = list(takewhile(lambda word: _may_follow_sum(word.text), following))
    cells = cells[: next((at for at in range(1, len(cells)) if _opens_next_row(cells, at)), None)]
    row = [_cell([words[position]])] * len(columns)
    if values := [word for word in cells if re.search(r"\d", word.text)]:
        slot = next((column.slots[0] for column in columns if column.role == "ratio"), -1)
        row[slot] = _cell(values[-1:])
    return row, position + 1 + len(cells)


def _may_follow_sum(word: str) -> bool:
    return shape_of(re.sub("[<＜>＞≥]1$", "", word)) in ("figure", "blank") or _is_sum(word)


def _opens_next_row(cells: list[Word], at: int) -> bool:
    """A whole number after a decimal is a serial or a page, unless it is the sum of the thresholds before the Q."""
    before, text = cells[at - 1].text, cells[at].text
    is_stray = "." in before and text.isdigit() and not any("." in later.text for later in cells[at + 1 : at + 2])
    return shape_of(before) == "figure" and (_is_sum(text) or is_stray)


def _is_evident(row: Row, texts: list[str], columns: Sequence[Column]) -> bool:
    """Whether the row has a name, one figure for each column of figures, and no other."""
    for cell, column in zip(row, columns, strict=True):
        if column.role in (*FIGURE_ROLES, "name") and not cell:
            return False
        if column.role == "threshold" and not could_be_threshold(texts[cell[0]]):
            return False
        is_textual = column.role not in (*FIGURE_ROLES, "serial", "concentration", "total")
        if is_textual and any(shape_of(texts[position]) == "figure" for position in cell):
            return False
    return True


def _cell(words: list[Word]) -> Cell:
    if not words:
        return Cell("")
    paragraph = words[0].passage.paragraph
    return Cell(" ".join(word.text for word in words), paragraph.page, paragraph.anchor)


def _sheet(words: list[Word], extent: range, rows: list[list[Cell]], columns: list[Column]) -> Sheet:
    passage = words[extent.start].passage
    before = [word.text for word in words[max(extent.start - 4, 0) : extent.start]]
    numbered = [at for at, text in enumerate(before) if reads_as("caption", plain(text)) and "。" not in text]
    caption = " ".join(before[numbered[-1] :] if numbered else filter(may_head, before[-1:])) or None
    at = passage.paragraph
    grid = Grid(Table(rows, at.page, at.line, by_ocr=at.by_ocr), passage.index, passage.section, caption)
    if extent.stop < len(words) and reads_as("note", plain(words[extent.stop].text)):
        note = _cell(words[extent.stop : extent.stop + 2])
        grid = replace(grid, table=replace(grid.table, rows=[*rows, [note] * len(columns)]))
    sheet = Sheet(grid, caption, columns, passage.index)
    sheet.extend(grid, range(1, len(grid.rows)), columns)
    sheet.last_index = words[extent.stop - 1].passage.index
    if unit := pattern("heading", "units_line").search(plain("".join(before))):
        sheet.unit = unit[1]
    return sheet
