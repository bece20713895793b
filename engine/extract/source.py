"""A document as the forms see it: one run of passages and tables, each knowing where it stands."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..forms import COMMON
from ..model.document import Block, Cell, Document, Paragraph, Table, distinct
from ..model.notation import plain
from ..model.place import Place
from ..model.text import Text
from .converted import mended
from .page_breaks import without_page_breaks
from .simplified import in_simplified

# A longer cell is the frame of a 报告表, whose paragraphs are read as if they stood outside it.
LONGEST_CELL = 120
LONGEST_HEADING = 60
_QUOTE_LENGTH = 200
_SENTENCE = re.compile(r"[^。！？\n]+[。！？]?")


@dataclass(slots=True, eq=False)
class Passage:
    """A paragraph, or the part of it from ``start``. ``index`` is the paragraph's position in ``Source.parts``."""

    text: str
    paragraph: Paragraph
    index: int
    section: str | None
    start: int = 0

    @property
    def doubt(self) -> Text | None:
        return _doubt_of(self.paragraph)

    def place(self, quote: str | None = None) -> Place:
        """``quote`` is for words that are not as they were printed, and so have no span."""
        at, span = self.paragraph, None if quote else (self.start, self.start + len(self.text))
        quote = (quote or self.text).strip()[:_QUOTE_LENGTH]
        _, page, anchor = at.leaf_at(self.start)
        return Place(
            page=page, line=at.line, section=self.section, quote=quote, anchor=anchor, part=self.index, span=span
        )

    def sentences(self) -> Iterator[Passage]:
        for sentence in _SENTENCE.finditer(self.text):
            yield Passage(sentence[0], self.paragraph, self.index, self.section, self.start + sentence.start())


@dataclass(eq=False)
class Grid:
    """A table with the caption that stands before it. ``index`` is its position in ``Source.parts``.

    ``stored`` is the table as the document has it, where this one is a rearrangement; it is empty for running text.
    """

    table: Table
    index: int
    section: str | None
    caption: str | None
    stored: Table | None = None

    @property
    def rows(self) -> list[list[Cell]]:
        return self.table.rows

    @property
    def doubt(self) -> Text | None:
        return _doubt_of(self.table)

    @property
    def is_frame(self) -> bool:
        """Whether this is the frame of a 报告表, or one page of it: a label or two beside the running text."""
        return bool(self.rows) and len(self.rows[0]) <= 2 and any(map(_holds_text, self.rows[0]))

    @cached_property
    def title(self) -> str:
        return plain(self.caption or "")

    @cached_property
    def label(self) -> str | None:
        """What a reader would call the table: 表4-12, else its caption or its sheet."""
        number = COMMON.pattern("table_number").match(self.title)
        return number[0] if number else self.caption or self.table.sheet

    @cached_property
    def text(self) -> str:
        """The short cells as printed, less white space, for a cheap test of what the table is about."""
        short = [cell.text for row in self.rows for cell in row if len(cell.text) <= LONGEST_CELL]
        return "".join("|".join(short).split())

    @cached_property
    def opening(self) -> str:
        """The caption and the first two rows, by which a table looks like one of some kind."""
        cells = (cell.text for row in self.rows[:2] for cell in distinct(row) if len(cell.text) < LONGEST_HEADING)
        return plain("|".join([self.caption or "", *cells]))

    @cached_property
    def texts(self) -> list[list[str]]:
        """The ``plain`` text of every slot, so a merged cell appears in each slot that it covers."""
        spelt = {cell: plain(cell.text[: 2 * LONGEST_CELL]) for cell in {cell for row in self.rows for cell in row}}
        return [[spelt[cell] for cell in row] for row in self.rows]

    @cached_property
    def lines(self) -> list[str]:
        return ["|".join(text for _, text in self.cells(row)) for row in range(len(self.rows))]

    @cached_property
    def words(self) -> str:
        return "|".join([self.title, *self.lines])

    def cells(self, row: int) -> Iterator[tuple[int, str]]:
        """The column and ``plain`` text of each cell of a row that is not blank."""
        slots = self.rows[row]
        for column, text in enumerate(self.texts[row]):
            if not (column and slots[column] is slots[column - 1]) and not COMMON.is_all("dash_cell", text):
                yield column, text

    def continues_above(self, row: int, column: int) -> bool:
        return row > 0 and self.rows[row][column] is self.rows[row - 1][column]

    def with_rows(self, rows: list[list[Cell]]) -> Grid:
        return replace(self, table=replace(self.table, rows=rows), stored=self.stored or self.table)

    def place(self, row: int, column: int = 0, header_rows: int = 1) -> Place:
        """The place of ``rows[row][column]``, quoting its whole row."""
        cell = self.rows[row][column]
        texts = (" ".join(other.text.split()) for other in distinct(self.rows[row]))
        return Place(
            page=cell.page or self.table.page,
            line=self.table.line,
            section=self.section,
            table=self.label,
            row=row + 1 - header_rows if row >= header_rows else None,
            column=column + 1,
            quote=" | ".join(filter(None, texts))[:_QUOTE_LENGTH],
            anchor=cell.anchor,
            part=self.index,
            cell=self._stored_at.get(cell) if self.stored else (row, column),
        )

    def whole_place(self) -> Place:
        first = self.place(0)
        return first.model_copy(update={"quote": self.caption or first.quote})

    @cached_property
    def _stored_at(self) -> dict[Cell, tuple[int, int]]:
        rows = self.stored.rows if self.stored else []
        slots = [(cell, (row, column)) for row, cells in enumerate(rows) for column, cell in enumerate(cells)]
        return dict(reversed(slots))


class Source:
    """``parts`` has every paragraph and table in reading order, those inside the cells of a frame included.

    ``standard`` is the name of the pack that the user says governs the document, if any. ``past`` has the positions
    of the parts in the box that a 报告表 keeps for the plant as it was before the project.
    """

    def __init__(self, document: Document, standard: str | None = None) -> None:
        self.standard = standard
        self.parts: list[Passage | Grid] = []
        self.past: set[int] = set()
        self._section: str | None = None
        self._collect(in_simplified(document.blocks))
        self.passages = [part for part in self.parts if isinstance(part, Passage)]
        self.grids = [part for part in self.parts if isinstance(part, Grid) and part.rows and part.rows[0]]

    @cached_property
    def text(self) -> str:
        return "\n".join(passage.text for passage in self.passages)

    def between(self, start: int, stop: int) -> list[Passage]:
        return [part for part in self.parts[max(start, 0) : stop] if isinstance(part, Passage)]

    def sentences(self, cue: re.Pattern[str]) -> Iterator[Passage]:
        """The sentences of the paragraphs in which ``cue`` is found. The cue sees raw text, which keeps this cheap."""
        return (sentence for passage in self.passages if cue.search(passage.text) for sentence in passage.sentences())

    def mentions(self, cue: re.Pattern[str]) -> Iterator[tuple[str, Place, Text | None]]:
        """Each sentence and each short cell in which ``cue`` is found, with its place and any doubt."""
        for part in (part for part in self.parts if cue.search(part.text)):
            if isinstance(part, Passage):
                yield from ((one.text, one.place(), part.doubt) for one in part.sentences() if cue.search(one.text))
                continue
            for row, cells in enumerate(part.rows):
                for column, cell in enumerate(cells):
                    if len(cell.text) <= LONGEST_CELL and cue.search(cell.text):
                        yield cell.text, part.place(row, column), part.doubt

    def _collect(self, blocks: Sequence[Block]) -> None:
        for block in without_page_breaks(blocks):
            if isinstance(block, Table):
                self._add_table(mended(block))
            elif text := block.text.strip():
                if len(text) < LONGEST_HEADING and (block.is_heading or COMMON.is_all("raw_numbered_heading", text)):
                    self._section = text
                self.parts.append(Passage(block.text, block, len(self.parts), self._section))

    def _add_table(self, table: Table) -> None:
        self.parts.append(Grid(table, len(self.parts), self._section, self._caption()))
        labels = {cell: row[0] for row in table.rows for cell in row if cell.blocks or len(cell.text) > LONGEST_CELL}
        for cell, label in labels.items():
            if _holds_text(cell):
                start = len(self.parts)
                whole = Paragraph(cell.text, cell.page, cell.anchor, by_ocr=table.by_ocr, doubt=table.doubt)
                self._collect(cell.blocks or [whole])
                if label is not cell and COMMON.says("box_of_the_past", plain(label.text[:LONGEST_CELL])):
                    self.past.update(range(start, len(self.parts)))

    def _caption(self) -> str | None:
        """A numbered caption among the last two paragraphs (a line of units may follow it), else a short last one."""
        if not self.parts or isinstance(self.parts[-1], Grid):
            return None
        before = [passage.text.strip() for passage in reversed(self.between(len(self.parts) - 2, len(self.parts)))]
        numbered = (text for text in before if len(text) < 80 and COMMON.pattern("table_number").match(plain(text)))
        return next(numbered, before[0] if len(before[0]) < 40 and not before[0].endswith("。") else None)


def _doubt_of(block: Block) -> Text | None:
    return COMMON.message(block.doubt) if block.doubt else COMMON.doubt("by_ocr", block.by_ocr)


def _holds_text(cell: Cell) -> bool:
    return len(cell.text) > LONGEST_CELL or any(isinstance(block, Table) for block in cell.blocks)
