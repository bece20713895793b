"""Rebuild tables that a conversion left as running text: all on a line, a row to a line, or a cell to a line."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, takewhile

from ...forms import COMMON, Form
from ...model.document import Cell, Table
from ...model.text import Text
from ..cells import bare, divides, reads_as
from ..source import Grid, Source
from .alignment import Alignment, Row, is_unlikely, shape_of
from .columns import Column, having, read_column
from .flat_headers import header_extent, headings_of, may_head
from .headers import HeaderReader
from .sheets import Sheet
from .word_runs import Word, words_around

WORDS_LOOKED_AHEAD = 40

_MOST_WORDS = 4000


def flattened_sheets(source: Source, reader: HeaderReader) -> Iterator[Sheet]:
    telling = {"symbol", *filter(reader.form.holds_figures, sum(reader.form.needs, ()))}

    def is_cue(word: str) -> bool:
        is_heading = reader.is_cued(word) and may_head(word) and reader.role(word) in telling
        return is_heading or (reader.is_cued(word) and COMMON.is_all("labelled_stock_cell", bare(word)))

    def has_cue(text: str) -> bool:
        words = text.split()
        return any(map(is_cue, words)) or any(is_cue(first + second) for first, second in pairwise(words))

    seen = -1
    for passage in source.passages:
        if passage.index <= seen or not reader.is_cued(passage.text) or not has_cue(passage.text):
            continue
        words = words_around(source, passage)
        seen, resume = words[-1].passage.index, 0
        for position, word in enumerate(words):
            if position >= resume and is_cue(word.text) and (found := _table_at(words, position, resume, reader)):
                sheet, resume = found
                yield sheet


def has_working(words: Iterable[str]) -> bool:
    """Whether two figures and their ratio stand together before the next table or sentence."""
    row = takewhile(lambda word: not COMMON.says("raw_past_the_rows", word), words)
    figures = [word for word in row if shape_of(word) == "figure"]
    triples = zip(figures, figures[1:], figures[2:], strict=False)
    return any(divides(first, second, ratio) or divides(second, first, ratio) for first, second, ratio in triples)


def _table_at(words: list[Word], cue: int, earliest: int, reader: HeaderReader) -> tuple[Sheet, int] | None:
    """The table that ``words[cue]`` is a cue of, and the position after it."""
    if not (header := header_extent(reader, words, cue, earliest)):
        return None
    form, headings = reader.form, headings_of(reader, [word.text for word in words[header.start : header.stop]])
    columns = reader.refine([read_column(form, each.split("\n"), (slot,)) for slot, each in enumerate(headings)])
    if not reader.accepts(columns) or not having(columns, *form.words.entry("roles_that_name")):
        return None
    body = _RowReader(form, words, header, columns)
    while body.position < len(words) and body.read_group():
        pass
    if not body.rows:
        return None
    sheet = _sheet(form, words, range(header.start, body.position), [[*map(Cell, headings)], *body.rows], columns)
    for line in sheet.lines:
        line.doubt = line.doubt or body.doubts.get(line.row - 1)
    ahead = (word.text for word in words[body.position : body.position + WORDS_LOOKED_AHEAD])
    sheet.may_go_on = has_working(ahead) or COMMON.message("cut_short") in body.doubts.values()
    return sheet, body.position


class _RowReader:
    """Reads on from a header, one group of rows at a time. ``doubts`` are by the position in ``rows``."""

    def __init__(self, form: Form, words: list[Word], header: range, columns: list[Column]) -> None:
        self._form, self._words, self._columns = form, words, columns
        self._headings = [bare(words[at].text) for at in header]
        self.position = header.stop
        self.rows: list[list[Cell]] = []
        self.doubts: dict[int, Text] = {}

    def read_group(self) -> bool:
        """Whether another group may follow."""
        words, position = self._words, _after_repeat(self._words, self.position, self._headings)
        if _is_group(words, position):
            self.rows.append([_cell([words[position]])] * len(self._columns))
            position += 1
        body, position = _body(self._form, words, position, self._headings)
        total, after = _sum_row(self._form, words, position, self._columns)
        unread = self._read_rows(body, is_closed=total is not None)
        if total is None:
            self.position = position - len(unread)
            return bool(body) and not unread and _is_group(words, position)
        if any(shape_of(text) == "figure" for text in unread):
            self.doubts[len(self.rows)] = COMMON.message("cut_short")
        self.rows.append(total)
        self.position = after
        return self._form.words.says("subtotal_cell", bare(total[0].text))

    def _read_rows(self, body: list[Word], is_closed: bool) -> list[str]:
        """Returns the words that were left over."""
        texts = [word.text for word in body]
        aligned = Alignment(self._form, texts, self._columns).rows(is_closed or _is_all_cells(texts))
        # A figure on its own at the end is a total that has lost its label, or a page number.
        if aligned and sum(map(len, aligned[-1])) == 1:
            aligned.pop()
        for row in aligned:
            if not _is_evident(self._form, row, texts, self._columns):
                self.doubts[len(self.rows)] = COMMON.message("rebuilt")
            self.rows.append([_cell([body[at] for at in cell]) for cell in row])
        return texts[max((at for row in aligned for cell in row for at in cell), default=-1) + 1 :]


def _body(form: Form, words: list[Word], position: int, headings: list[str]) -> tuple[list[Word], int]:
    """The words of the rows, less the header where a new page repeats it; and the position after them."""
    body: list[Word] = []
    while position < len(words) and len(body) < _MOST_WORDS:
        if (after := _after_repeat(words, position, headings)) > position:
            position = after
        elif any(form.words.says(kind, bare(words[position].text)) for kind in ("flat_sum", "note_cell", "flat_end")):
            break
        else:
            body.append(words[position])
            position += 1
    return body, position


def _after_repeat(words: list[Word], position: int, headings: list[str]) -> int:
    """The position after a 续表, and after a header that is repeated, however it is then cut into words."""
    text = bare(words[position].text)
    is_continued = reads_as("continued", text) and len(text) < 30
    if text != headings[0] and not is_continued:
        return position
    following = [bare(word.text) for word in words[position : position + 2 * len(headings) + 3]]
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
    is_titled = position < len(words) and COMMON.says("flat_group", bare(words[position].text))
    return is_titled and has_working(ahead)


def _sum_row(form: Form, words: list[Word], position: int, columns: Sequence[Column]) -> tuple[list[Cell] | None, int]:
    """A row of a label and the figures after it, the last of them under the results; and the position after it."""

    def may_follow(word: Word) -> bool:
        is_label = form.words.says("flat_sum", bare(word.text))
        return is_label or shape_of(re.sub("[<＜>＞≥]1$", "", word.text)) in ("figure", "blank")

    if position >= len(words) or not form.words.says("flat_sum", bare(words[position].text)):
        return None, position
    cells = list(takewhile(may_follow, words[position + 1 : position + 1 + len(columns)]))
    cells = cells[: next((at for at in range(1, len(cells)) if _opens_next_row(cells, at)), None)]
    row = [_cell([words[position]])] * len(columns)
    if values := [word for word in cells if re.search(r"\d", word.text)]:
        results = having(columns, form.quotient.gives, *form.total)
        row[results[0].slots[0] if results else -1] = _cell(values[-1:])
    return row, position + 1 + len(cells)


def _opens_next_row(cells: list[Word], at: int) -> bool:
    """A whole number after a decimal is a serial or a page, unless it is the sum of the thresholds before the Q."""
    before, text = cells[at - 1].text, cells[at].text
    is_stray = "." in before and text.isdigit() and not any("." in later.text for later in cells[at + 1 : at + 2])
    return shape_of(before) == "figure" and (shape_of(text) not in ("figure", "blank") or is_stray)


def _is_evident(form: Form, row: Row, texts: list[str], columns: Sequence[Column]) -> bool:
    """Whether the row has a name, one figure for each column of figures, and no other."""
    for cell, role in zip(row, (column.role for column in columns), strict=True):
        if not cell and (form.holds_figures(role) or role == "name"):
            return False
        is_divisor = role == form.quotient.by and shape_of(texts[cell[0]]) == "figure"
        if is_divisor and is_unlikely(form, texts[cell[0]], role):
            return False
        is_textual = not form.holds_figures(role) and role not in ("serial", "concentration", "total")
        if is_textual and any(shape_of(texts[position]) == "figure" for position in cell):
            return False
    return True


def _cell(words: list[Word]) -> Cell:
    if not words:
        return Cell("")
    paragraph = words[0].passage.paragraph
    return Cell(" ".join(word.text for word in words), paragraph.page, paragraph.anchor)


def _sheet(form: Form, words: list[Word], extent: range, rows: list[list[Cell]], columns: list[Column]) -> Sheet:
    passage = words[extent.start].passage
    before = [word.text for word in words[max(extent.start - 4, 0) : extent.start]]
    numbered = [at for at, text in enumerate(before) if COMMON.says("opens_a_caption", bare(text))]
    caption = " ".join(before[numbered[-1] :] if numbered else filter(may_head, before[-1:])) or None
    at = passage.paragraph
    if extent.stop < len(words) and reads_as("note", words[extent.stop].text):
        rows.append([_cell(words[extent.stop : extent.stop + 2])] * len(columns))
    table = Table(rows, at.page, at.line, by_ocr=at.by_ocr, doubt=at.doubt)
    grid = Grid(table, passage.index, passage.section, caption, Table([]))
    sheet = Sheet(form, grid, columns, passage.index)
    sheet.note_units(before)
    sheet.extend(grid, range(1, len(rows)), columns)
    sheet.last_index = words[extent.stop - 1].passage.index
    return sheet
