"""Read the figures of one row: which column feeds the ratio, in what unit, and at what strength."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from ....forms import COMMON
from ....model.document import distinct
from ....model.figure import Figure, parse_interval
from ....model.units import convertible
from ...cells import added, bare, figures_in, follows, is_blank, reads_as, says_nothing, whole_figure
from ...tables.columns import Column
from ...tables.sheets import Line, Sheet
from .tables import STOCK_ROLES, Amount

_PLAIN_ROLES = ("beta", "corrected_ratio", "alpha", "grade_index")
# A relative density is below this, and a liquid's in kg/m³ above it.
_HEAVIEST_RELATIVE_DENSITY = 25


@dataclass(frozen=True, slots=True)
class Layout:
    """The columns of one scope. The stock is the sum of the ``feed`` columns."""

    sheet: Sheet
    stocks: tuple[Column, ...]
    feed: tuple[Column, ...]
    threshold: Column
    ratio: Column | None
    doubt: str | None = None


def lay_out(sheet: Sheet, scope: str | None) -> Layout:
    """Choose the columns that most of the printed ratios follow, and failing that the ones that the headings favour."""

    def within(*roles: str) -> list[Column]:
        columns = sheet.having(*roles)
        shared = [column for column in columns if not scope or not column.scope or len(columns) == 1]
        return [column for column in columns if scope and column.scope == scope] or shared

    stocks = tuple(within(*STOCK_ROLES))
    ratios = sheet.having("ratio")
    # One ratio beside the stocks of several scopes belongs to the last of them.
    ratio = next((column for column in ratios if column.scope == scope), ratios[0] if ratios and not scope else None)
    thresholds = within("threshold") or sheet.having("threshold")
    layouts = [Layout(sheet, stocks, feed, threshold, ratio) for threshold in thresholds for feed in _feeds(stocks)]
    votes = [sum(_line_follows(layout, line) for line in sheet.lines) if len(layouts) > 1 else 0 for layout in layouts]
    best = layouts[votes.index(max(votes))]
    fed = {column for layout in layouts for column in layout.feed}
    rivals = [column for column in fed if column not in best.feed and column.role == best.feed[0].role]
    return replace(best, doubt="several_columns") if rivals and not max(votes) else best


def _feeds(stocks: tuple[Column, ...]) -> Iterator[tuple[Column, ...]]:
    """The ways to a stock, the likeliest first."""
    masses = [column for column in reversed(stocks) if Figure(Decimal(1), column.unit).fits("t")] or list(stocks)
    masses.sort(key=lambda column: column.scope != "whole")
    parts = tuple(column for column in stocks if column in masses and column.role in ("stored", "in_process"))
    yield from ((column,) for role in ("converted", "quantity") for column in masses if column.role == role)
    if len(parts) > 1:
        yield parts
    yield from ((column,) for role in ("stored", "in_process", "amount") for column in masses if column.role == role)
    if len(masses) != 1:
        yield tuple(reversed(masses))


def _line_follows(layout: Layout, line: Line) -> bool:
    ratio, quotient = figures_in(line.text(layout.ratio), ratio_unit(layout.ratio), ""), _quotient(layout, line)
    return bool(ratio and quotient) and follows(ratio[0], quotient)


def merge_shared_ratios(layout: Layout) -> None:
    """Restore a ratio that covered several rows, where a conversion repeated it in each or left the others blank."""
    if (column := layout.ratio) is None:
        return
    runs: list[list[Line]] = []
    for line in layout.sheet.lines:
        is_repeated = runs and line.text(column).strip() in ("", runs[-1][0].text(column).strip())
        if is_repeated and _quotient(layout, line) and _quotient(layout, runs[-1][0]):
            runs[-1].append(line)
        else:
            runs.append([line])
    for first, *rest in runs:
        ratio = whole_figure(first.text(column)) if rest else None
        quotients = [_quotient(layout, line) for line in (first, *rest)]
        is_each = ratio and ratio.fits("") and all(follows(ratio, each) for each in quotients)
        if ratio and ratio.fits("") and not is_each and follows(ratio, sum(quotients, Fraction(0))):
            for line in rest:
                line.cells[column] = first.cells[column]


def _quotient(layout: Layout, line: Line) -> Fraction:
    """Nought where the line has no stock or no threshold."""
    stock = [masses[0] for column in layout.feed if (masses := _masses(layout, line, column))]
    threshold = _masses(layout, line, layout.threshold)
    return added(stock).to("t") / threshold[0].to("t") if stock and threshold and threshold[0].amount else Fraction(0)


def _gives(stock: Figure, threshold: Figure, ratio: Figure, factor: Fraction = Fraction(1)) -> bool:
    return threshold.amount > 0 and follows(ratio, stock.to("t") * factor / threshold.to("t"))


def unit_in(sheet: Sheet, line: Line, column: Column) -> str:
    """The unit of a stock that has none in its cell: its heading's, its row's, or the table's."""
    of_row = bare(line.text(sheet.first("measure"))).partition("/")[0] if column.role != "threshold" else ""
    return (
        column.unit
        or ("" if is_blank(of_row) else of_row)
        or sheet.units.get("threshold" * (column.role == "threshold"), "")
    )


def _masses(layout: Layout, line: Line, column: Column) -> list[Figure]:
    """Of a range or a bound, the greatest."""
    unit = unit_in(layout.sheet, line, column) or "t"
    ends = parse_interval(bare(line.text(column)), unit) if column.role != "threshold" else None
    return [ends[1]] if ends and ends[1].fits("t") else figures_in(line.text(column), unit, "t")


class RowReader:
    """Reads the lines that make one row: usually one, or several places that share a ratio."""

    def __init__(self, layout: Layout, lines: list[Line], name: str, above: Amount | None) -> None:
        self._layout, self._sheet, self._lines, self._line = layout, layout.sheet, lines, lines[0]
        self._name, self._above = name, above
        self.figures: dict[str, Amount] = {}

    def read(self, has_own_ratio: bool) -> dict[str, Amount]:
        if has_own_ratio:
            self._read_plain("ratio", self._layout.ratio)
        for role in _PLAIN_ROLES:
            self._read_plain(role, self._sheet.first(role))
        self._read_threshold()
        self._read_stock()
        if "quantity" not in self.figures:
            self._read_volume()
        self._read_strength()
        self._share_row_unit()
        if self._ratio_follows() and self.figures["threshold"].is_round:
            # Arithmetic that works out settles every doubt about the layout, though not about the digits.
            self.figures = {role: replace(read, doubt=self._line.grid.doubt) for role, read in self.figures.items()}
        return self.figures

    def _keep(self, role: str, figure: Figure, column: Column, doubt: str | None = None) -> None:
        self.figures[role] = self._amount(figure, column, doubt)

    def _amount(self, figure: Figure, column: Column, doubt: str | None) -> Amount:
        return Amount(figure, self._line.place(column), self._line.doubt or (COMMON.message(doubt) if doubt else None))

    def _read_plain(self, role: str, column: Column | None) -> None:
        if column and (found := figures_in(self._line.text(column), ratio_unit(column), "")):
            self._keep(role, found[0], column, None if whole_figure(self._line.text(column)) else "several_figures")

    def _read_threshold(self) -> None:
        column = self._layout.threshold
        written = self._line.text(column)
        if found := _masses(self._layout, self._line, column):
            self._keep("threshold", found[0], column, "several_figures" if len(found) > 1 else None)
        elif self._above and reads_as("ditto", written):
            self._keep("threshold", self._above.figure, column)
        elif self._above and not written.strip() and (self._layout.ratio is None or "ratio" in self.figures):
            self._keep("threshold", self._above.figure, column, "carried_down")

    def _read_stock(self) -> None:
        layout = self._layout
        feed = layout.feed
        if self._is_empty(*feed):
            # A column of converted amounts is left blank for what needs no converting.
            others = [column for column in layout.stocks if not self._is_empty(column)]
            feed = next(_feeds(tuple(others))) if others else ()
        if feed and (stock := self._sum(feed)):
            self.figures["quantity"] = stock.doubted(COMMON.message(layout.doubt) if layout.doubt else None)
            ends = parse_interval(bare(self._line.text(feed[0])), stock.figure.unit)
            if ends and ends[1] == stock.figure:
                self._keep("least_quantity", ends[0], feed[0])
        rest = [column for column in layout.stocks if column.role != "converted"]
        if feed and feed[0].role == "converted":
            if rest and (gross := self._sum(next(_feeds(tuple(rest))))):
                self.figures["gross_quantity"] = gross
        elif {"stored", "in_process"} == {column.role for column in rest} - {"quantity"}:
            for role in ("stored", "in_process"):
                if part := self._sum(tuple(column for column in rest if column.role == role)):
                    self.figures[role] = part

    def _is_empty(self, *columns: Column) -> bool:
        return all(says_nothing(line.text(column)) for line in self._lines for column in columns)

    def _sum(self, columns: tuple[Column, ...]) -> Amount | None:
        """The stock in these columns of all the lines; None if any part of it cannot be read."""
        cells = {line.cells[column]: (line, column) for line in self._lines for column in columns}
        options = [_masses(self._layout, *cells[cell]) for cell in distinct(cells) if not says_nothing(cell.text)]
        if not options or not all(options):
            return None
        figure, doubt = added([found[0] for found in options]), None
        if any(len(found) > 1 for found in options):
            candidates = [*options[0], added(options[0])] if len(options) == 1 else []
            figure, doubt = next(filter(self._gives_ratio, candidates), figure), "several_figures"
        elif not unit_in(self._sheet, self._line, columns[0]) and self._gives_ratio(Figure(figure.amount, "kg")):
            doubt = None if self._gives_ratio(figure) else "unit_unclear"
        return self._amount(figure, columns[0], doubt)

    def _read_volume(self) -> None:
        columns = [*self._layout.stocks, *self._sheet.having("volume")]
        for column in columns if len(self._lines) == 1 else ():
            unit = unit_in(self._sheet, self._line, column)
            found = figures_in(self._line.text(column), unit or "t", "m3")
            if len(found) == 1 and (column.role != "volume" or not self._layout.stocks):
                is_sized = COMMON.says("vessel_heading", column.heading) or self._sheet.having("fill", "count", "usage")
                is_vessel = column.role == "volume" and is_sized
                self._keep("volume", found[0], column, "vessel_size" if is_vessel else None)
                self._read_density()
                return

    def _read_density(self) -> None:
        column = self._sheet.first("density")
        density = whole_figure(self._line.text(column), column.unit) if column else None
        if column and density and density.fits("t/m3"):
            is_relative = density.amount < _HEAVIEST_RELATIVE_DENSITY
            guessed = None if density.unit or COMMON.says("relative_heading", column.heading) else "several_figures"
            unit = density.unit or ("t/m3" if is_relative else "kg/m3")
            self._keep("density", Figure(density.amount, unit), column, guessed)

    def _read_strength(self) -> None:
        """Keep a concentration only where the ratio applies it and the quantity does not."""
        stock = self.figures.get("quantity")
        if not stock or "gross_quantity" in self.figures or self._gives_ratio(stock.figure):
            return
        if self._layout.feed and self._layout.feed[0].role == "converted":
            return
        column = self._sheet.first("concentration")
        if column and (strength := _percentage(self._line.text(column), column.unit)):
            self._keep("concentration", strength, column)
        elif "ratio" in self.figures:
            beside = [self._name, *map(self._line.text, self._sheet.having("component", "packaging", "remark"))]
            if named := COMMON.search("strength", "|".join(map(bare, beside))):
                column = self._sheet.first("name") or self._layout.threshold
                self._keep("concentration", Figure(Decimal(named[1]), "%"), column)

    def _share_row_unit(self) -> None:
        """A column of units may govern the threshold as well as the stock."""
        stock, threshold, ratio = (self.figures.get(role) for role in ("quantity", "threshold", "ratio"))
        written = whole_figure(self._line.text(self._layout.threshold))
        if stock and threshold and ratio and written and not written.unit and not self._layout.threshold.unit:
            alike = Figure(written.amount, stock.figure.unit)
            if self._sheet.first("measure") and not self._ratio_follows() and _gives(stock.figure, alike, ratio.figure):
                self.figures["threshold"] = replace(threshold, figure=alike)

    def _gives_ratio(self, stock: Figure, factor: Fraction = Fraction(1)) -> bool:
        threshold, ratio = self.figures.get("threshold"), self.figures.get("ratio")
        return bool(threshold and ratio and _gives(stock, threshold.figure, ratio.figure, factor))

    def _ratio_follows(self) -> bool:
        stock, strength = self.figures.get("quantity"), self.figures.get("concentration")
        return stock is not None and self._gives_ratio(stock.figure, strength.to() if strength else Fraction(1))


def ratio_unit(column: Column | None) -> str:
    """Per cent, or a power of ten."""
    return column.unit if column and convertible(column.unit, "") else ""


def _percentage(written: str, unit: str) -> Figure | None:
    """A strength in per cent. A range gives its top, and a bare number below one is a fraction."""
    figure = whole_figure(bare(written).lstrip("≥≤<>").replace("-", "~").rpartition("~")[2], unit)
    if not figure or figure.unit not in ("", "%") or not 0 < figure.amount <= 100:
        return None
    return Figure(figure.amount.scaleb(2) if not figure.unit and figure.amount <= 1 else figure.amount, "%")
