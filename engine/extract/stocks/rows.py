"""Turn the lines of a sheet into stocks, subtotals and a total."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import groupby

from ...model.figure import NUMBER, Figure, parse_figure
from ...model.text import Text
from .cells import as_name, follows, has_footnote, is_blank, plain, says_nothing, unwrapped, whole_figure
from .columns import STOCK_ROLES, scope_of
from .figures import Layout, RowReader, lay_out
from .sheets import Line, Sheet
from .tables import Column, Reading, StockRow, StockTable, StockUnit
from .words import pattern, reads_as

NO_RATIO = Text("该行比值为空，各列可能错位", "the row has no ratio, so its cells may have slipped")

_VALUE_IN_LABEL = re.compile(rf"(?:[=≈:为]|合计|总计|Σ|Q值)({NUMBER})(?![\d./+×*])")
_COMPARISON = re.compile(r"[<>≤≥(,].*")
_LONGEST_LABEL = 60


@dataclass(slots=True)
class _Sum:
    """A row that adds others up, with the rows since the last such."""

    label: str
    value: Reading | None
    rows: list[StockRow]
    texts: dict[str, str] = field(default_factory=dict)


def read_tables(sheet: Sheet) -> Iterator[StockTable]:
    """One table for each scope that the sheet has columns or rows for."""
    for scope in _column_scopes(sheet):
        for part_scope, lines in _row_scopes(sheet):
            table = _TableReader(lay_out(replace(sheet, lines=lines), scope)).read()
            table.scope = scope or part_scope or scope_of(plain(sheet.caption or ""))
            if table.rows:
                yield table


def _column_scopes(sheet: Sheet) -> list[str | None]:
    scopes = list(dict.fromkeys(column.scope for column in sheet.having("ratio") or sheet.having(*STOCK_ROLES)))
    is_split = len(scopes) > 1 and None not in scopes and (sheet.having("ratio") or "whole" in scopes)
    return scopes if is_split else [None]


def _row_scopes(sheet: Sheet) -> list[tuple[str | None, list[Line]]]:
    """Split a sheet that lists the plant before and after the project, which must not be added together."""
    parts: dict[str | None, list[Line]] = {}
    scope = None
    for line in sheet.lines:
        label = plain(line.filled[0].text) if line.filled else ""
        if len(label) < 16 and not reads_as("sum", label):
            scope = scope_of(label) or scope
        parts.setdefault(scope, []).append(line)
    return list(parts.items()) if "whole" in parts and len(parts) > 1 and None not in parts else [(None, sheet.lines)]


class _TableReader:
    def __init__(self, layout: Layout) -> None:
        self._layout, self._sheet = layout, layout.sheet
        grid = layout.sheet.grid
        where = grid.place(0, header_rows=len(grid.rows)).model_copy(update={"column": None, "quote": grid.caption})
        self._table = StockTable(
            self._sheet.caption, grid.section, where, grid.index, self._sheet.last_index, self._sheet.columns
        )
        self._table.counts_only_stores = {column.role for column in layout.feed} == {"stored"}
        self._sums: list[_Sum] = []
        self._pending: list[StockRow] = []
        self._shared: list[StockUnit] = []
        self._group: str | None = None
        self._name = ""

    def read(self) -> StockTable:
        run: list[Line] = []
        for line in self._sheet.lines:
            label = self._sum_label(line)
            if label is None and self._is_stock(line):
                run.append(line)
                continue
            self._read_stocks(run)
            run = []
            if label is not None:
                self._read_sum(line, label)
            else:
                self._read_aside(line)
        self._read_stocks(run)
        self._settle_sums()
        self._settle_sections()
        self._settle_strengths()
        return self._table

    # Telling lines apart.

    def _sum_label(self, line: Line) -> str | None:
        if (
            self._has_figure(line, self._layout.threshold)
            and line.filled
            and not reads_as("sum", plain(self._written_name(line)))
        ):
            return None
        ratio = self._layout.ratio
        if ratio and line.filled == [line.cells[ratio]] and self._has_figure(line, ratio) and not self._sums:
            # Nothing but a ratio: a total whose label was a picture or a formula.
            return "" if not any(later.filled[1:] for later in self._sheet.lines if later.row > line.row) else None
        labels = (plain(cell.text) for cell in line.filled[:3])
        return next((text for text in labels if self._is_sum(text)), None)

    @staticmethod
    def _is_sum(text: str) -> bool:
        is_label = len(text) < _LONGEST_LABEL and not reads_as("note", text)
        return is_label and (reads_as("sum", text) or reads_as("greatest", text))

    def _is_stock(self, line: Line) -> bool:
        layout = self._layout
        numeric = [*layout.stocks, *self._sheet.having("volume"), layout.threshold, *filter(None, [layout.ratio])]
        if len({cell.text for cell in line.filled}) < 2 and not any(
            self._has_figure(line, column) for column in layout.stocks
        ):
            return False
        if reads_as("note", plain(line.filled[0].text)) or all(
            line.cells[layout.threshold] is line.cells[column] for column in numeric
        ):
            return False
        if self._sums and not reads_as("subtotal", self._sums[-1].label):
            return sum(self._has_figure(line, column) for column in numeric) > 1
        return not all(is_blank(line.text(column)) for column in numeric)

    @staticmethod
    def _has_figure(line: Line, column: Column) -> bool:
        """Whether the column has a figure of its own, and not one that spans from a neighbour."""
        cell = line.cells[column]
        return whole_figure(cell.text) is not None and sum(other is cell for other in line.cells.values()) == 1

    def _read_aside(self, line: Line) -> None:
        """A note, the name of the rows that follow, or a total that has slipped into a row of its own."""
        texts = list(dict.fromkeys(cell.text for cell in line.filled))
        if not texts:
            return
        if self._sums and not self._sums[-1].value and not self._pending and whole_figure(texts[-1]):
            self._sums[-1].value = self._sum_value(line, [])
        elif len(texts) <= 2 and len(texts[-1]) < 30 and not reads_as("note", plain(texts[0])):
            self._group = as_name(texts[-1])
        else:
            self._table.notes.append(" ".join(texts))

    # Stocks.

    def _read_stocks(self, lines: list[Line]) -> None:
        for sharing in self._sharing_a_ratio(lines):
            parts = [list(part) for _, part in groupby(sharing, self._identity)]
            feed = self._layout.feed
            if feed and len({line.cells[feed[0]] for line in sharing}) == 1:
                parts = [sharing]
            rows = [row for part in parts if (row := self._read_row(part, len(parts) == 1, len(sharing) > 1))]
            if len(parts) > 1 and rows:
                ratio = self._reading(sharing[0], self._layout.ratio)
                self._shared.append(StockUnit("、".join(row.name or "" for row in rows), rows, ratio))
            if total := self._reading(sharing[0], self._sheet.first("total")):
                self._add_to_total_column(rows, total, sharing[0])
            elif (
                self._sheet.first("total") and self._shared and not sharing[0].text(self._sheet.first("total")).strip()
            ):
                self._shared[-1].rows.extend(row for row in rows if row not in self._shared[-1].rows)

    def _add_to_total_column(self, rows: list[StockRow], total: Reading, line: Line) -> None:
        """A column beside the ratios holds, in merged cells, the sum of each unit or of all."""
        last = self._shared[-1] if self._shared else None
        is_same_unit = last and rows and (len(self._shared) == 1 or last.rows[-1].group == rows[0].group)
        if last and last.subtotal and last.subtotal.figure == total.figure and is_same_unit:
            last.rows.extend(row for row in rows if row not in last.rows)
        elif rows:
            self._shared.append(StockUnit(rows[0].group, list(rows), total, self._texts(line)))

    def _sharing_a_ratio(self, lines: list[Line]) -> Iterator[list[Line]]:
        sharing: list[Line] = []
        for line in lines:
            if sharing and not self._shares_ratio(line, sharing[-1]):
                yield sharing
                sharing = []
            sharing.append(line)
        if sharing:
            yield sharing

    def _shares_ratio(self, line: Line, above: Line) -> bool:
        ratio, feed = self._layout.ratio, self._layout.feed
        if ratio is None:
            return (
                bool(feed) and line.cells[feed[0]] is above.cells[feed[0]] and not self._sheet.having("concentration")
            )
        if line.cells[ratio] is above.cells[ratio]:
            return not is_blank(line.text(ratio))
        # Where a format has no merged cells, the rows below the first are left empty.
        return (
            not line.text(ratio).strip()
            and not line.text(self._layout.threshold).strip()
            and not is_blank(above.text(ratio) or "0")
        )

    def _identity(self, line: Line) -> tuple[str, str]:
        self._name = self._written_name(line) or self._name
        return self._name, plain(line.text(self._sheet.first("component")))

    def _names(self, line: Line) -> list[str]:
        texts = [line.text(column) for column in self._sheet.having("name") if not is_blank(line.text(column))]
        return [text for text in texts if not reads_as("category", plain(text))] or texts[-1:]

    def _written_name(self, line: Line) -> str:
        return next(iter(self._names(line)), "")

    def _read_row(self, lines: list[Line], has_own_ratio: bool, is_shared: bool) -> StockRow | None:
        layout, line, table = self._layout, lines[0], self._table
        written = "、".join(dict.fromkeys(filter(None, map(self._written_name, lines))))
        above = table.rows[-1] if table.rows else None
        name = as_name(written) or (above.name if above and self._sheet.having("name") else self._carried())
        figures = RowReader(layout, lines, name or "", above.figures.get("threshold") if above else None).read(
            has_own_ratio
        )
        texts = self._texts(line)
        place = texts.get("section") or texts.get("location")
        row = StockRow(
            name,
            line.place(self._sheet.first("name")),
            figures,
            texts,
            place or self._group or (above.group if above else None),
        )
        beside = [
            written,
            *(line.text(column) for column in layout.feed),
            *(texts.get(role, "") for role in ("remark", "basis")),
        ]
        row.is_converted = (
            any(column.role == "converted" for column in layout.feed)
            or "concentration" in texts
            or any(has_footnote(text) or reads_as("conversion", plain(text)) for text in beside)
        )
        if says_nothing(line.text(layout.ratio)) or (
            says_nothing(line.text(layout.threshold)) and "threshold" not in figures and not row.share
        ):
            columns = layout.stocks or self._sheet.having("volume")
            if all(says_nothing(each.text(column)) for each in lines for column in columns):
                return None
            if "threshold" not in figures and says_nothing(line.text(layout.threshold)) and not is_shared:
                table.uncounted.append(row)
                return None
            if layout.ratio and table.rows and not line.text(layout.ratio).strip():
                row.figures = {role: replace(read, doubt=read.doubt or NO_RATIO) for role, read in figures.items()}
        if is_shared and above and "threshold" not in figures and "threshold" in above.figures:
            row.figures["threshold"] = above.figures["threshold"]
        table.rows.append(row)
        self._pending.append(row)
        return row

    def _carried(self) -> str | None:
        """What a pipeline carries, where only the caption or a heading says."""
        words = (self._sheet.caption or "") + "".join(column.heading for column in self._sheet.columns)
        found = pattern("cells", "carried").search(words)
        return found[0] if found else None

    def _texts(self, line: Line) -> dict[str, str]:
        texts: dict[str, str] = {}
        for column in self._sheet.columns:
            if column.role != "name" and not is_blank(written := line.text(column)):
                text = as_name(written)
                texts[column.role] = f"{texts[column.role]}；{text}" if column.role in texts else text
        if len(names := self._names(line)) > 1 and plain(names[-1]) != plain(names[0]):
            texts.setdefault("component", as_name(names[-1]))
        return texts

    @staticmethod
    def _reading(line: Line, column: Column | None) -> Reading | None:
        figure = _ratio_in(line.text(column))
        return Reading(figure, line.place(column), line.doubt) if figure else None

    # Sums.

    def _read_sum(self, line: Line, label: str) -> None:
        self._sums.append(
            _Sum(label, self._sum_value(line, self._pending or self._table.rows), self._pending, self._texts(line))
        )
        self._pending, self._group = [], None

    def _sum_value(self, line: Line, rows: list[StockRow]) -> Reading | None:
        if value := self._reading(line, self._layout.ratio) or self._reading(line, self._sheet.first("total")):
            return value
        if len(self._sheet.having("ratio")) > 1:
            return None
        stocks = sum(row.figures["quantity"].figure.amount for row in rows if "quantity" in row.figures)
        numbered = {line.cells[column] for column in self._sheet.having("serial")}
        under = {cell: column for column, cell in line.cells.items()}
        for cell in reversed(line.filled):
            figure = _ratio_in(cell.text)
            if figure is None and (values := _VALUE_IN_LABEL.findall(plain(cell.text))):
                figure = parse_figure(values[-1])
            elif cell in numbered and len(line.filled) > 1:
                continue
            column = under.get(cell)
            if figure and column and column.role in (*STOCK_ROLES, "usage") and self._has_figure(line, column):
                # The sum of the stocks is no Q, but a Q may have slipped into their column.
                shares = sum((row.share for row in rows), Fraction(0))
                has_slipped = line.grid.rows[line.row][1] is cell and figure.amount != stocks
                if not (has_slipped or follows(figure, shares)):
                    continue
            if figure:
                return Reading(figure, line.place(column), line.grid.doubt)
        return None

    def _settle_sums(self) -> None:
        table = self._table
        closing = [each for each in self._sums if each.rows]
        after = [each for each in self._sums if not each.rows and each.value]
        last = closing[-1] if closing and not self._pending else None
        if last and (len(closing) == 1 or (not after and self._adds_everything(last, closing[0]))):
            closing.pop()
            after = [last, *after] if last.value else after
        table.units = [
            StockUnit(self._unit_name(each), each.rows, each.value, each.texts) for each in closing if each.value
        ]
        if after:
            grand = next((each for each in after if each.value and follows(each.value.figure, table.size)), after[0])
            table.total = grand.value
            table.by_sections = reads_as("greatest", grand.label)
            table.other_totals = [(each.label, each.value) for each in after if each is not grand and each.value]
        if len(self._shared) == 1 and self._shared[0].rows == table.rows:
            table.total = table.total or self._shared[0].subtotal
        elif not table.units:
            table.units = [unit for unit in self._shared if unit.subtotal]

    def _adds_everything(self, last: _Sum, first: _Sum) -> bool:
        """Whether the last of several sums is the total, and not one more subtotal."""
        if last.value and follows(last.value.figure, sum((row.share for row in last.rows), Fraction(0))):
            return follows(last.value.figure, self._table.size) and not reads_as("subtotal", last.label)
        if last.value and follows(last.value.figure, self._table.size):
            return True
        return reads_as("subtotal", first.label) and not reads_as("subtotal", last.label)

    @staticmethod
    def _unit_name(closing: _Sum) -> str | None:
        groups = {row.group for row in closing.rows}
        named = pattern("cells", "sum_words").sub("", closing.label)
        return groups.pop() if len(groups) == 1 and None not in groups else named or closing.rows[0].name

    def _settle_sections(self) -> None:
        """A pipeline's Q is that of its worst section, unless the table itself adds them up."""
        table = self._table
        groups = [row.group or "" for row in table.rows]
        is_pipeline = self._sheet.having("section") or 2 * sum(
            reads_as("section", plain(group)) for group in groups
        ) > len(groups)
        if len(set(groups)) < 2 or not (is_pipeline or table.by_sections):
            table.by_sections = False
            return
        sections = table.units or [
            StockUnit(group, list(rows), None) for group, rows in groupby(table.rows, lambda row: row.group)
        ]
        worst = max(sum((row.share for row in section.rows), Fraction(0)) for section in sections)
        if table.by_sections or not table.total or follows(table.total.figure, worst):
            table.by_sections, table.units = True, sections

    def _settle_strengths(self) -> None:
        """Where the total shows that the quantities are used as they stand, no strength is left to apply."""
        table = self._table
        with_strength = [row for row in table.rows if "concentration" in row.figures]
        as_they_stand = sum((row.quotient or Fraction(0) for row in table.rows), Fraction(0))
        if not self._layout.ratio and table.total and follows(table.total.figure, as_they_stand):
            for row in with_strength:
                del row.figures["concentration"]


def _ratio_in(written: str) -> Figure | None:
    """A figure without a unit, even where a comparison with 1 follows it."""
    figure = whole_figure(written) or whole_figure(_COMPARISON.sub("", unwrapped(written)))
    return figure if figure and figure.fits("") else None
