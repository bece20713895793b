"""A table of quantities, thresholds and ratios as it was read, under whichever standard."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction

from ...model.figure import Figure
from ...model.place import Place
from ...model.text import Text

HJ169 = "hj169-2018"
HJ169_2004 = "hjt169-2004"
HJ941 = "hj941-2018"
GB18218 = "gb18218-2018"


@dataclass(frozen=True, slots=True)
class Reading:
    """A figure, where it stands, and why we may have misread it."""

    figure: Figure
    where: Place
    doubt: Text | None = None

    def to(self, unit: str = "") -> Fraction:
        return self.figure.to(unit)


@dataclass(frozen=True, slots=True)
class Column:
    """``role`` is a key of ``roles`` in words.yaml, ``total`` or ``other``. ``slots`` are its columns of the grid."""

    heading: str
    role: str
    slots: tuple[int, ...]
    unit: str = ""
    scope: str | None = None


@dataclass(slots=True, eq=False)
class StockRow:
    """One substance.

    ``figures`` may hold quantity, gross_quantity, stored, in_process, volume, density, concentration (only when the
    quantity does not yet allow for it), threshold, ratio, and GB 18218's beta, corrected_ratio, alpha and grade_index.
    A figure that is absent could not be read. ``texts`` has the row's other cells by the role of their column,
    and ``cas_where`` is the cell of its CAS number, if that has one of its own.
    """

    name: str | None
    where: Place
    figures: dict[str, Reading] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    group: str | None = None
    is_converted: bool = False
    cas_where: Place | None = None

    def place_of(self, role: str) -> Place:
        return (self.cas_where if role == "cas" else None) or self.where

    @property
    def quotient(self) -> Fraction | None:
        """Quantity over threshold, for choosing between readings."""
        quantity, threshold = self.figures.get("quantity"), self.figures.get("threshold")
        return quantity.to("t") / threshold.to("t") if quantity and threshold and threshold.to("t") else None

    @property
    def share(self) -> Fraction:
        """What the row adds to the total, as far as can be told."""
        return self.figures["ratio"].to() if "ratio" in self.figures else self.quotient or Fraction(0)


@dataclass(slots=True, eq=False)
class StockUnit:
    """Rows that have a subtotal of their own, or that are one section of a pipeline."""

    name: str | None
    rows: list[StockRow]
    subtotal: Reading | None
    texts: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True, eq=False)
class StockTable:
    """``rows`` has every counted row, those of ``units`` included; ``uncounted`` those that are given no threshold.

    ``index`` and ``last_index`` are positions in ``Source.parts``. ``scope`` is existing, project, whole or None, and
    ``medium`` air, water or None. ``assumption`` says why ``standard`` is a guess, where it is one.
    ``is_misread`` says that rows are missing or out of their columns, so that no Q can be worked from them.
    """

    caption: str | None
    section: str | None
    where: Place
    index: int
    last_index: int
    columns: list[Column] = field(default_factory=list)
    rows: list[StockRow] = field(default_factory=list)
    uncounted: list[StockRow] = field(default_factory=list)
    units: list[StockUnit] = field(default_factory=list)
    total: Reading | None = None
    other_totals: list[tuple[str, Reading]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    by_sections: bool = False
    is_misread: bool = False
    counts_only_stores: bool = False
    scope: str | None = None
    standard: str = HJ169
    medium: str | None = None
    assumption: Text | None = None

    @property
    def is_worked(self) -> bool:
        return self.total is not None or any("ratio" in row.figures for row in self.rows)

    @property
    def size(self) -> Fraction:
        return self.total.to() if self.total else share_of(self.rows)


def share_of(rows: list[StockRow]) -> Fraction:
    return sum((row.share for row in rows), Fraction(0))
