"""Rebuild tables that a conversion left as running text: all on a line, a row to a line, or a cell to a line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, takewhile

from ...model.document import Cell, Table
from ...model.text import Text
from ..source import Grid, Passage, Source
from .alignment import FIGURE_ROLES, REBUILT, Row, align, shape_of
from .cells import plain
from .columns import STOCK_ROLES, has_role, read_column, role_of, scope_of, settle
from .sheets import HeaderTest, Sheet
from .tables import Column
from .words import pattern, reads_as

CUT_SHORT = Text("表格已丢失行列结构，可能有行未读出", "the table has lost its grid, and some rows may be unread")

_WORD = re.compile(r"(?:\$[^$]{1,200}\$|\S)+")
_WIDEST_HEADER = 16
_LONGEST_HEADING = 28
_MOST_WORDS = 4000
_PUNCTUATION = re.compile(r"[。;]|,(?!t$|吨$|kg$)|:$|——")


@dataclass(slots=True)
class _Word:
    text: str
    passage: Passage


def flattened_sheets(source: Source, cue: str, accepts: HeaderTest) -> Iterator[Sheet]:
    search = pattern("cues", cue).search
    roles = ("threshold", "symbol") if cue == "threshold" else ("quantity", "stored")

    def is_cue(word: str) -> bool:
        return bool(search(word)) and (
            (_may_head(word) and role_of(plain(word)) in roles) or _is_labelled_stock(word, cue)
        )

    seen = -1
    for passage in source.passages:
        if passage.index <= seen or not search(passage.text) or not any(map(is_cue, passage.text.split())):
            continue
        words = _words_around(source, passage)
        seen, resume = words[-1].passage.index, 0
        for position, word in enumerate(words):
            if position >= resume and is_cue(word.text) and (found := _table_at(words, position, resume, accepts)):
                sheet, resume = found
                yield sheet


def _is_labelled_stock(word: str, cue: str) -> bool:
    return cue == "stock" and pattern("cells", "labelled_stock").fullmatch(plain(word)) is not None


def _words_around(source: Source, passage: Passage) -> list[_Word]:
    """The words of the passage, of the few lines before it, and of those after it as far as the next real table."""
    before = takewhile(_is_passage, reversed(source.parts[max(passage.index - _WIDEST_HEADER, 0) : passage.index]))
    after = takewhile(_is_passage, islice(source.parts, passage.index, None))
    words: list[_Word] = []
    for part in (*reversed(list(before)), *after):
        assert isinstance(part, Passage)
        if pattern("flattened", "page_furniture").fullmatch(part.text.strip()):
            continue
        for text in _WORD.findall(part.text):
            if words and _belongs_to(words[-1], text, part):
                words[-1].text += text
            else:
                words.append(_Word(text, part))
    return words


def _is_passage(part: Passage | Grid) -> bool:
    return isinstance(part, Passage)


def _belongs_to(last: _Word, text: str, passage: Passage) -> bool:
    """Whether the space before ``text`` lies inside a cell: before a unit, or in a bracket or a caption's number."""
    if last.passage is not passage or len(last.text) > _LONGEST_HEADING:
        return False
    is_open = len(re.findall("[(（]", last.text)) > len(re.findall("[)）]", last.text))
    return is_open or pattern("flattened", "joined").search(f"{last.text}\n{text}") is not None


def _may_head(word: str) -> bool:
    text = plain(word)
    return len(text) <= _LONGEST_HEADING and not _PUNCTUATION.search(text) and shape_of(word) not in ("figure", "blank")


def _table_at(words: list[_Word], cue: int, earliest: int, accepts: HeaderTest) -> tuple[Sheet, int] | None:
    """The table that ``words[cue]`` is a cue of, and the position after it."""
    if not (header := _header_extent(words, cue, earliest)):
        return None
    headings = _headings([word.text for word in words[header.start : header.stop]])
    columns = settle([read_column([heading], (slot,)) for slot, heading in enumerate(headings)])
    if not accepts(columns) or not has_role(columns, "name", "section"):
        return None
    rows, doubts, position = [[Cell(heading) for heading in headings]], dict[int, Text](), header.stop
    while True:
        body, position = _body(words, position, header)
        total, after = _sum_row(words, position, columns)
        texts = [word.text for word in body]
        aligned = align(texts, columns, to_the_end=total is not None)
        for row in aligned:
            if not _is_evident(row, texts, columns):
                doubts[len(rows)] = REBUILT
            rows.append([_cell([body[at] for at in cell]) for cell in row])
        unread = texts[max((at for row in aligned for cell in row for at in cell), default=-1) + 1 :]
        if total is None:
            position -= len(unread)
            break
        if any(shape_of(text) == "figure" for text in unread):
            doubts[len(rows)] = CUT_SHORT
        rows.append(total)
        position = after
        if not reads_as("subtotal", plain(total[0].text)):
            break
    if len(rows) < 2:
        return None
    sheet = _sheet(words, range(header.start, position), rows, columns)
    for line in sheet.lines:
        line.doubt = line.doubt or doubts.get(line.row)
    return sheet, position


def _body(words: list[_Word], position: int, header: range) -> tuple[list[_Word], int]:
    """The words of the rows, less the header where a new page repeats it; and the position after them."""
    headings = [word.text for word in words[header.start : header.stop]]
    body: list[_Word] = []
    while position < len(words) and len(body) < _MOST_WORDS:
        if [word.text for word in words[position : position + len(headings)]] == headings:
            position += len(headings)
        elif _ends_rows(words[position].text):
            break
        else:
            body.append(words[position])
            position += 1
    return body, position


def _header_extent(words: list[_Word], cue: int, earliest: int) -> range | None:
    def role(position: int) -> str:
        return role_of(plain(words[position].text))

    if not _may_head(words[cue].text) or _is_labelled_stock(words[cue].text, "stock"):
        # The stocks are among the remarks, so the header is the nearest one above.
        above = range(cue, max(earliest, cue - _MOST_WORDS // 8), -1)
        cue = next((position for position in above if plain(words[position].text) == "备注"), -1)
    if cue < 0:
        return None
    start = stop = cue
    for position in range(cue - 1, max(earliest, cue - _WIDEST_HEADER) - 1, -1):
        text = plain(words[position].text)
        if not _may_head(text) or pattern("flattened", "title").search(text) or role(start) == "serial":
            break
        if role(position) in ("serial", "name", "source", "section", "location") or text == "类别":
            start = position
    for position in range(cue + 1, min(cue + _WIDEST_HEADER, len(words))):
        text = plain(words[position].text)
        if not _may_head(text):
            is_first_serial = text == "1" and role(start) == "serial"
            stop = position - 1 if is_first_serial else stop
            break
        if pattern("flattened", "heading").search(text) or role(position) in (*FIGURE_ROLES, "symbol", "cas", "basis"):
            stop = position
    return range(start, stop + 1)


def _headings(words: list[str]) -> list[str]:
    """One heading for each column, from words that may be parts of a heading or a second row of them."""
    headings: list[str] = []
    lower: list[str] = []
    for word in words:
        text = plain(word)
        has_threshold = any(role_of(plain(heading)) in ("threshold", "symbol") for heading in headings)
        has_ratio = any(role_of(plain(heading)) == "ratio" for heading in headings)
        if headings and (pattern("heading", "fragment").match(plain(headings[-1])) or _ends_name(headings[-1], text)):
            headings[-1] += word
        elif headings and pattern("flattened", "aside").match(text) and (text != "Q" or has_ratio or not has_threshold):
            # Units and symbols that follow the whole header are its second row, and belong to no one heading.
            headings[-1] += word if role_of(plain(headings[-1])) in (*STOCK_ROLES, "threshold", "usage") else ""
        elif role_of(text) in ("other", "usage") and pattern("flattened", "period").match(text):
            lower.append(word)
            headings.append(word)
        else:
            headings.append(word)
    return _with_lower_row(headings, lower) if lower and headings[-len(lower) :] == lower else headings


def _ends_name(heading: str, word: str) -> bool:
    return word == "名称" and role_of(plain(heading)) == "name"


def _with_lower_row(headings: list[str], lower: list[str]) -> list[str]:
    """Put 迁建前 and 迁建后, which trail the header, under the heading of use, and if repeated of stock too."""
    upper, periods = headings[: -len(lower)], list(dict.fromkeys(lower))
    spanning = [text for roles in (("usage", "amount"), STOCK_ROLES) for text in upper if role_of(plain(text)) in roles]
    spanning = spanning[: len(lower) // len(periods)] if any(scope_of(plain(word)) for word in lower) else []
    if not spanning:
        return headings
    return [each for text in upper for each in ([period + text for period in periods] if text in spanning else [text])]


def _is_sum(word: str) -> bool:
    return pattern("flattened", "sum").match(plain(word)) is not None


def _ends_rows(word: str) -> bool:
    text = plain(word)
    return _is_sum(word) or reads_as("note", text) or pattern("flattened", "end").search(text) is not None


def _sum_row(words: list[_Word], position: int, columns: Sequence[Column]) -> tuple[list[Cell] | None, int]:
    """A row of a label and the figures after it, the last of them under the ratios; and the position after it."""
    if position >= len(words) or not _is_sum(words[position].text):
        return None, position
    following = words[position + 1 : position + 1 + len(columns)]
    cells = list(takewhile(lambda word: _may_follow_sum(word.text), following))
    cells = cells[: next((at for at, word in enumerate(cells) if at and _opens_next_row(cells[at - 1], word)), None)]
    row = [_cell([words[position]])] * len(columns)
    if values := [word for word in cells if re.search(r"\d", word.text)]:
        slot = next((column.slots[0] for column in columns if column.role == "ratio"), -1)
        row[slot] = _cell(values[-1:])
    return row, position + 1 + len(cells)


def _may_follow_sum(word: str) -> bool:
    return shape_of(re.sub("[<＜>＞≥]1$", "", word)) in ("figure", "blank") or _is_sum(word)


def _opens_next_row(before: _Word, word: _Word) -> bool:
    return shape_of(before.text) == "figure" and (_is_sum(word.text) or ("." in before.text and word.text.isdigit()))


def _is_evident(row: Row, texts: list[str], columns: Sequence[Column]) -> bool:
    """Whether the row has a name, one figure for each column of figures, and no other."""
    for cell, column in zip(row, columns, strict=True):
        if column.role in (*FIGURE_ROLES, "name") and not cell:
            return False
        is_textual = column.role not in (*FIGURE_ROLES, "serial", "concentration")
        if is_textual and any(shape_of(texts[position]) == "figure" for position in cell):
            return False
    return True


def _cell(words: list[_Word]) -> Cell:
    if not words:
        return Cell("")
    paragraph = words[0].passage.paragraph
    return Cell(" ".join(word.text for word in words), paragraph.page, paragraph.anchor)


def _sheet(words: list[_Word], extent: range, rows: list[list[Cell]], columns: list[Column]) -> Sheet:
    passage = words[extent.start].passage
    before = [word.text for word in words[max(extent.start - 4, 0) : extent.start]]
    numbered = [at for at, text in enumerate(before) if reads_as("caption", plain(text)) and "。" not in text]
    caption = " ".join(before[numbered[-1] :] if numbered else filter(_may_head, before[-1:])) or None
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
