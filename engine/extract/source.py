"""A document as the extractors see it: one run of passages and tables, each knowing where it stands."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..model.document import Block, Cell, Document, Paragraph, Table, distinct
from ..model.notation import squeeze
from ..model.place import Place
from ..model.text import Text
from .page_breaks import without_page_breaks

OCR_DOUBT = Text("该处由 OCR 识别，可能有误", "this was read by OCR and may be misread")

_SENTENCE = re.compile(r"[^。！？\n]+[。！？]?")
_NUMBERED_HEADING = re.compile(
    r"\s*(?:第[\d一二三四五六七八九十]+[章节]|[一二三四五六七八九十]+[、．.]|[（(][一二三四五六七八九十]+[)）]"
    r"|\d+(?:\.\d+)*[、．.\s]|\d+(?:\.\d+)+)"
    r"\s*[\u4e00-\u9fff][^。，,；;：:=]{1,30}"
)
_ROW_OR_ENTRY = re.compile(r"[\s.…][\d/]+$|^\d+(?:\s+\S{2,}){3}")
_TABLE_NUMBER = re.compile(r"(?:附|续)?表[A-Z]?\.?\d+(?:[-.—]\d+)*")
# A cell this long is the frame of a 报告表, whose paragraphs are read as if they stood outside it.
_FRAME_LENGTH = 120
_BOX_OF_THE_PAST = "有关的原有"
_QUOTE_LENGTH = 200


@dataclass(slots=True, eq=False)
class Passage:
    """A paragraph, or one sentence of it. ``index`` is the paragraph's position in ``Source.parts``."""

    text: str
    paragraph: Paragraph
    index: int
    section: str | None
    start: int = 0

    @property
    def doubt(self) -> Text | None:
        return OCR_DOUBT if self.paragraph.by_ocr else None

    def place(self) -> Place:
        at = self.paragraph
        quote = self.text.strip()[:_QUOTE_LENGTH]
        return Place(
            page=at.page,
            line=at.line,
            section=self.section,
            quote=quote,
            anchor=at.anchor,
            part=self.index,
            span=(self.start, self.start + len(self.text)),
        )

    def sentences(self) -> Iterator[Passage]:
        for sentence in _SENTENCE.finditer(self.text):
            yield Passage(sentence[0], self.paragraph, self.index, self.section, self.start + sentence.start())


@dataclass(slots=True, eq=False)
class Grid:
    """A table with the caption that stands before it. ``index`` is its position in ``Source.parts``."""

    table: Table
    index: int
    section: str | None
    caption: str | None

    @property
    def rows(self) -> list[list[Cell]]:
        return self.table.rows

    @property
    def doubt(self) -> Text | None:
        return OCR_DOUBT if self.table.by_ocr else None

    @property
    def is_frame(self) -> bool:
        """Whether this is the frame of a 报告表, or one page of it: a label or two beside the running text."""
        return bool(self.rows) and len(self.rows[0]) <= 2 and any(map(_holds_text, self.rows[0]))

    @property
    def label(self) -> str | None:
        """What a reader would call the table: 表4-12, else its caption or its sheet."""
        number = _TABLE_NUMBER.match(squeeze(self.caption or ""))
        return number[0] if number else self.caption or self.table.sheet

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
            cell=(row % len(self.rows), column),
        )


class Source:
    """``parts`` has every paragraph and table in reading order, those inside the cells of a frame included.

    ``standard`` is the name of the pack that the user says governs the document, if any.
    """

    def __init__(self, document: Document, standard: str | None = None) -> None:
        self.standard = standard
        self.parts: list[Passage | Grid] = []
        self._section: str | None = None
        self._past: set[int] = set()
        self._collect(document.blocks)
        self.passages = [part for part in self.parts if isinstance(part, Passage)]
        self.grids = [part for part in self.parts if isinstance(part, Grid)]

    def sentences(self, cue: re.Pattern[str]) -> Iterator[Passage]:
        """The sentences of the paragraphs in which ``cue`` is found. The cue sees raw text, which keeps this cheap."""
        for passage in self.passages:
            if cue.search(passage.text):
                yield from passage.sentences()

    def is_on_the_past(self, index: int) -> bool:
        """Whether a part lies in the box that a 报告表 keeps for the plant as it was before the project."""
        return index in self._past

    def _collect(self, blocks: Sequence[Block]) -> None:
        for block in without_page_breaks(blocks):
            if isinstance(block, Table):
                self._add_table(block)
            elif text := block.text.strip():
                if len(text) < 60 and (block.is_heading or _is_numbered_heading(text)):
                    self._section = text
                self.parts.append(Passage(block.text, block, len(self.parts), self._section))

    def _add_table(self, table: Table) -> None:
        self.parts.append(Grid(table, len(self.parts), self._section, self._caption()))
        labels = {cell: row[0] for row in table.rows for cell in row if cell.blocks or len(cell.text) > _FRAME_LENGTH}
        for cell, label in labels.items():
            if _holds_text(cell):
                start = len(self.parts)
                self._collect(cell.blocks or [Paragraph(cell.text, cell.page, cell.anchor, by_ocr=table.by_ocr)])
                if label is not cell and _BOX_OF_THE_PAST in "".join(label.text[:_FRAME_LENGTH].split()):
                    self._past.update(range(start, len(self.parts)))

    def _caption(self) -> str | None:
        """A numbered caption among the last two paragraphs (a line of units may follow it), else a short last one."""
        before: list[str] = []
        for part in reversed(self.parts[-2:]):
            if not isinstance(part, Passage):
                break
            before.append(part.text.strip())
        for text in before:
            if len(text) < 80 and _TABLE_NUMBER.match(squeeze(text)):
                return text
        return before[0] if before and len(before[0]) < 40 and not before[0].endswith("。") else None


def _is_numbered_heading(text: str) -> bool:
    """A numbered row of a flattened table has more words than a heading, and a line of the contents ends in a page."""
    return bool(_NUMBERED_HEADING.fullmatch(text)) and not _ROW_OR_ENTRY.search(text)


def _holds_text(cell: Cell) -> bool:
    return len(cell.text) > _FRAME_LENGTH or any(isinstance(block, Table) for block in cell.blocks)
