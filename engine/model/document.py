"""A file as paragraphs and tables, whatever its format.

These are plain dataclasses, not pydantic models: a report has tens of thousands of cells and none needs validating.

Superscript digits and signs are held as Unicode superscripts (10⁻⁵, m³), subscripts as plain characters, and
symbol-font ticks and boxes as ☑, ☐ or √.

An ``anchor`` lets a commented copy find a spot again. In a DOCX it is ``p:N``, the index of a ``w:p`` among all those
of the main document part; what comes from a sheet embedded in that paragraph has ``object:N``, and what comes from the
Nth ``w:altChunk`` has ``chunk:N``. In a PDF it is ``box:left,bottom,right,top``, in points on ``page``. Elsewhere it is
None.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from .text import Text

# Why a block may not have been read as the page shows it. Each is the name of a message in the common forms.
Doubt = Literal["covered", "cut_row"]


class Overleaf(NamedTuple):
    """From the character ``start`` on, a paragraph stands on another page."""

    start: int
    page: int | None
    anchor: str | None


@dataclass(slots=True, eq=False)
class Paragraph:
    """``shows`` is a picture or an embedded object that stands in the paragraph or straight after it."""

    text: str
    page: int | None = None
    anchor: str | None = None
    line: int | None = None
    is_heading: bool = False
    by_ocr: bool = False
    shows: Literal["picture", "object"] | None = None
    doubt: Doubt | None = None
    overleaf: tuple[Overleaf, ...] = ()

    def leaf_at(self, character: int) -> Overleaf:
        """The part of the paragraph, on one page, that holds that character."""
        later = (leaf for leaf in reversed(self.overleaf) if leaf.start <= character)
        return next(later, Overleaf(0, self.page, self.anchor))


@dataclass(slots=True, eq=False)
class Cell:
    """``text`` is the cell's own paragraphs joined by newlines, without its nested tables.

    ``blocks`` is filled only where the cell has several paragraphs, a nested table, or prose that runs overleaf.
    """

    text: str
    page: int | None = None
    anchor: str | None = None
    blocks: tuple[Block, ...] = ()


@dataclass(slots=True, eq=False)
class Table:
    """A rectangular grid. A merged cell is the same object in every slot that it covers."""

    rows: list[list[Cell]]
    page: int | None = None
    line: int | None = None
    sheet: str | None = None
    by_ocr: bool = False
    doubt: Doubt | None = None


Block = Paragraph | Table


class Worksheet(NamedTuple):
    """Every row of a sheet or a CSV file from the first, blank and hidden ones too, all of one length."""

    name: str | None
    rows: list[list[Cell]]


@dataclass(slots=True, eq=False)
class Document:
    """``notices`` say what was left unread, such as scanned pages. ``sheets`` are for a file that is only data."""

    format: str
    blocks: list[Block]
    notices: list[Text] = field(default_factory=list)
    sheets: list[Worksheet] = field(default_factory=list)


def distinct(cells: Iterable[Cell]) -> Iterator[Cell]:
    """Each cell once, however many slots it covers."""
    return iter(dict.fromkeys(cells))
