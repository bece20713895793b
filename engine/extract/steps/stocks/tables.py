"""A table of quantities, thresholds and ratios as it was read, under whichever standard."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction

from ....forms import COMMON, Form
from ....model.dossier import Item
from ....model.figure import Figure, show_number
from ....model.place import Place
from ....model.text import Text
from ...tables.columns import Column
from ...tables.sheets import Line

HJ169, HJ169_2004, HJ941, GB18218 = "hj169-2018", "hjt169-2004", "hj941-2018", "gb18218-2018"
STOCK_ROLES = ("converted", "quantity", "stored", "in_process", "amount")


@dataclass(frozen=True, slots=True)
class Amount:
    """A figure, where it stands, and why we may have misread it."""

    figure: Figure
    where: Place
    doubt: Text | None = None

    def to(self, unit: str = "") -> Fraction:
        return self.figure.to(unit)

    def doubted(self, why: Text | None) -> Amount:
        return replace(self, doubt=self.doubt or why)

    @property
    def is_round(self) -> bool:
        """Whether it looks like a threshold."""
        return COMMON.is_all("round_threshold", show_number(self.to("t")))


@dataclass(slots=True, eq=False)
class StockRow:
    """One substance, with its figures and its other cells by role. A figure that is absent could not be read.

    There is a concentration only where the quantity does not yet allow for it.
    """

    name: str | None
    where: Place
    figures: dict[str, Amount] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    group: str | None = None
    line: Line | None = None
    flags: set[str] = field(default_factory=set)

    @property
    def doubt(self) -> Text | None:
        return next((amount.doubt for amount in self.figures.values() if amount.doubt), None)

    @property
    def quotient(self) -> Fraction | None:
        """Quantity over threshold, for choosing between readings."""
        quantity, threshold = self.figures.get("quantity"), self.figures.get("threshold")
        return quantity.to("t") / threshold.to("t") if quantity and threshold and threshold.to("t") else None

    @property
    def share(self) -> Fraction:
        """What the row adds to the total, as far as can be told."""
        return self.figures["ratio"].to() if "ratio" in self.figures else self.quotient or Fraction(0)

    def record(self, form: Form, parent: Item, stock: Item | None = None) -> Item:
        """State each role for which the form has a fact, in a new item unless ``stock`` is given."""
        stock = stock or parent.add(form.item, self.name, self.where)
        if "least_quantity" in self.figures and "least_quantity" not in form.facts:
            self.figures["quantity"] = self.figures["quantity"].doubted(COMMON.message("upper_end"))
        for role, fact in form.facts.items():
            if role in ("component", "cas"):
                column = next((each for each in self.line.cells if each.role == role), None) if self.line else None
                where = self.line.place(column) if self.line and column else self.where
                stock.state(fact, self.texts.get(role), where, self.doubt)
            stock.state(fact, role in self.flags or None, self.where)
            state(stock, fact, self.figures.get(role))
        return stock


@dataclass(slots=True, eq=False)
class StockUnit:
    """Rows that have a subtotal of their own, or that are one section of a pipeline."""

    name: str | None
    rows: list[StockRow]
    subtotal: Amount | None
    texts: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True, eq=False)
class StockTable:
    """``rows`` has every counted row, those of ``units`` included; ``uncounted`` those that are given no threshold.

    ``index`` and ``last_index`` are positions in ``Source.parts``. ``assumption`` says why ``standard`` is a guess.
    ``is_misread`` says that rows are missing or out of their columns, and ``is_counted`` that they make a site's Q.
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
    total: Amount | None = None
    sums: list[tuple[str, Line]] = field(default_factory=list)
    other_totals: list[tuple[str, Amount]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    by_sections: bool = False
    is_misread: bool = False
    is_counted: bool = False
    scope: str | None = None
    standard: str = HJ169
    medium: str | None = None
    assumption: Text | None = None

    @property
    def headings(self) -> str:
        return "".join(column.heading for column in self.columns)

    @property
    def is_worked(self) -> bool:
        return self.total is not None or any("ratio" in row.figures for row in self.rows)

    @property
    def size(self) -> Fraction:
        return self.total.to() if self.total else share_of(self.rows)

    def doubt(self, role: str, why: Text) -> None:
        for row in (row for row in self.rows if role in row.figures):
            row.figures[role] = row.figures[role].doubted(why)


def share_of(rows: list[StockRow]) -> Fraction:
    return sum((row.share for row in rows), Fraction(0))


def state(item: Item, fact: str, amount: Amount | None) -> None:
    if amount:
        item.state(fact, amount.figure, amount.where, amount.doubt)
