"""Where in a report something stands."""

from __future__ import annotations

import re
from typing import NamedTuple

from pydantic import BaseModel, ConfigDict

from .text import Text

_BOX = re.compile(r"box:" + ",".join([r"(-?\d{1,6}(?:\.\d+)?)"] * 4))


class Box(NamedTuple):
    """A rectangle on a PDF's page, in the page's own points, before any rotation."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def of(cls, anchor: str | None) -> Box | None:
        """None unless ``anchor`` is a well-formed one of a PDF."""
        edges = _BOX.fullmatch(anchor or "")
        return cls(*map(float, edges.groups())) if edges else None

    def joined(self, other: Box) -> Box:
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def holds(self, other: Box) -> bool:
        """Whether the middle of ``other`` lies within, to a point."""
        x, y = (other.left + other.right) / 2, (other.bottom + other.top) / 2
        return self.left - 1 <= x <= self.right + 1 and self.bottom - 1 <= y <= self.top + 1


class Place(BaseModel):
    """``row`` and ``column`` count from 1, and ``row`` leaves out the header. ``anchor`` is as in ``document``.

    The last three say exactly what was read, and count from 0: ``part`` is the paragraph or table among
    ``Source.parts``, ``cell`` the row and column in that table as it is stored, and ``span`` the characters of the
    paragraph. A place from a facts file or an older result has none of them.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    page: int | None = None
    line: int | None = None
    section: str | None = None
    table: str | None = None
    row: int | None = None
    column: int | None = None
    quote: str | None = None
    anchor: str | None = None
    part: int | None = None
    cell: tuple[int, int] | None = None
    span: tuple[int, int] | None = None

    @property
    def box(self) -> Box | None:
        return Box.of(self.anchor)

    def describe(self) -> Text:
        """The place in a few words, without its quotation."""
        parts = [
            self.page and Text(f"第{self.page}页", f"page {self.page}"),
            (self.table or self.section) and Text.same(self.table or self.section or ""),
            self.row and Text(f"第{self.row}行", f"row {self.row}"),
            self.line and not self.row and Text(f"文件第{self.line}行", f"line {self.line}"),
        ]
        return Text("，", ", ").join(part for part in parts if isinstance(part, Text))
