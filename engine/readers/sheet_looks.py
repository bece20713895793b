"""What a workbook shows that its values do not tell: formats, hidden rows, errors, struck-out and raised text."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby

from .characters import raised
from .number_formats import Formats

# A row and a column, from 0.
Slot = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Font:
    is_struck: bool = False
    is_raised: bool = False


PLAIN = Font()
# The stretches of a cell's text. One without a font has the cell's.
Runs = list[tuple[str, Font | None]]


@dataclass(slots=True)
class SheetLooks:
    """``texts`` take the place of the cells' values. ``uncached`` are formulas whose result was not saved."""

    formats: Formats = field(default_factory=dict)
    texts: dict[Slot, str] = field(default_factory=dict)
    errors: dict[Slot, str] = field(default_factory=dict)
    uncached: set[Slot] = field(default_factory=set)
    struck: set[Slot] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    def set_in(self, slot: Slot, font: Font, runs: Runs | None = None) -> None:
        """Note how the cell's font, and those of its ``runs``, change what it says."""
        fonts = [(text, own or font) for text, own in runs or [("", None)]]
        is_struck = any(each.is_struck for _, each in fonts)
        if is_struck:
            self.struck.add(slot)
        if is_struck or (runs and any(each.is_raised for _, each in fonts)):
            self.texts[slot] = "".join(_shown(fonts))


@dataclass(slots=True)
class BookLooks:
    """Embedded in a document, a workbook shows its ``active`` sheet, and of that the ``window``: rows and columns."""

    sheets: dict[str, SheetLooks] = field(default_factory=dict)
    active: int = 0
    window: tuple[range, range] | None = None


def _shown(runs: list[tuple[str, Font]]) -> Iterable[str]:
    for font, alike in groupby(runs, key=lambda run: run[1]):
        text = "".join(text for text, _ in alike)
        if not font.is_struck:
            yield raised(text) if font.is_raised else text
