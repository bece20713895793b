"""Read the rows that add others up, and decide which is a subtotal and which the total."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from ....forms import COMMON
from ....model.figure import Figure, parse_figure
from ...cells import bare, follows, reads_as, unwrapped, whole_figure
from ...tables.columns import Column, having
from ...tables.sheets import Line
from .figures import Layout, ratio_unit
from .tables import STOCK_ROLES, Amount, StockRow, StockTable, StockUnit, share_of

_COMPARISON = re.compile(r"[<>≤≥]=?1.*|[(，].*")


@dataclass(slots=True)
class Sum:
    """A row that adds others up, with the rows since the last such."""

    label: str
    value: Amount | None
    rows: list[StockRow]
    texts: dict[str, str]


def ratio_at(line: Line, column: Column | None) -> Amount | None:
    figure = ratio_in(line.text(column), ratio_unit(column))
    return Amount(figure, line.place(column), line.doubt) if figure else None


def sum_value(layout: Layout, line: Line, rows: list[StockRow]) -> Amount | None:
    """The sum of the ratios of ``rows``, wherever in the line it stands."""
    sheet = layout.sheet
    if value := ratio_at(line, layout.ratio) or ratio_at(line, sheet.first("total")):
        return value
    if len(sheet.having("ratio")) > 1:
        return None
    numbered = {line.cells[column] for column in sheet.having("serial")}
    under = {cell: column for column, cell in line.cells.items()}
    for cell in reversed(line.filled):
        figure = ratio_in(cell.text)
        if figure is None and (values := COMMON.findall("value_in_label", bare(cell.text))):
            figure = parse_figure(values[-1])
        elif cell in numbered and len(line.filled) > 1:
            continue
        column = under.get(cell)
        if figure and column is layout.threshold and figure.amount == _sum_of("threshold", rows):
            continue
        if figure and column and column.role in (*STOCK_ROLES, "usage") and line.has_figure(column):
            # The sum of the stocks is no Q, but a Q may have slipped into their column.
            has_slipped = line.grid.rows[line.row][1] is cell and figure.amount != _sum_of("quantity", rows)
            if not (has_slipped or follows(figure, share_of(rows))):
                continue
        if figure:
            return Amount(figure, line.place(column), line.grid.doubt)
    return None


def _sum_of(role: str, rows: list[StockRow]) -> Decimal:
    return sum((row.figures[role].figure.amount for row in rows if role in row.figures), Decimal(0))


def settle_sums(table: StockTable, sums: list[Sum], merged: list[StockUnit]) -> None:
    """Set the table's total and units. ``merged`` are the rows that share a cell of ratio or of subtotal."""
    of_one_section = [each for each in sums if _narrow_to_its_section(table, each)]
    closing = [each for each in sums if each.rows]
    after = [each for each in sums if not each.rows and each.value]
    last = closing[-1] if closing and closing[-1].rows[-1] is table.rows[-1] else None
    may_be_total = last and last not in of_one_section
    if last and may_be_total and (len(closing) == 1 or (not after and _adds_everything(table, last, closing[0]))):
        closing.pop()
        after = [last, *after] if last.value else after
    table.units = [StockUnit(_unit_name(each), each.rows, each.value, each.texts) for each in closing if each.value]
    if after:
        grand = next((each for each in after if each.value and follows(each.value.figure, table.size)), after[0])
        table.total = grand.value
        table.by_sections = reads_as("greatest", grand.label)
        table.other_totals = [(each.label, each.value) for each in after if each is not grand and each.value]
    if len(merged) == 1 and merged[0].rows == table.rows:
        table.total = table.total or merged[0].subtotal
    elif not table.units:
        table.units = [unit for unit in merged if unit.subtotal]
    _settle_sections(table)


def _narrow_to_its_section(table: StockTable, closing: Sum) -> bool:
    """Along a pipeline only a section of several rows needs a subtotal, so the rows before it are not in the sum."""
    runs = [list(rows) for _, rows in groupby(closing.rows, lambda row: row.group)]
    if not (runs[1:] and closing.value and _is_pipeline(table) and reads_as("subtotal", closing.label)):
        return False
    if follows(closing.value.figure, share_of(closing.rows)):
        return False
    closing.rows = runs[-1]
    return True


def _is_pipeline(table: StockTable) -> bool:
    named_as_sections = sum(reads_as("section", row.group or "") for row in table.rows)
    return bool(having(table.columns, "section")) or 2 * named_as_sections > len(table.rows)


def _adds_everything(table: StockTable, last: Sum, first: Sum) -> bool:
    """Whether the last of several sums is the total, and not one more subtotal."""
    if last.value and follows(last.value.figure, share_of(last.rows)):
        return follows(last.value.figure, table.size) and not reads_as("subtotal", last.label)
    if last.value and follows(last.value.figure, table.size):
        return True
    return reads_as("subtotal", first.label) and not reads_as("subtotal", last.label)


def _unit_name(closing: Sum) -> str | None:
    groups = {row.group for row in closing.rows}
    named = COMMON.without("sum_words", closing.label)
    return groups.pop() if len(groups) == 1 and None not in groups else named or closing.rows[0].name


def _settle_sections(table: StockTable) -> None:
    """The Q of a pipeline, or of separate sites, is that of the worst part, unless the table itself adds them up."""
    groups = {row.group or "" for row in table.rows}
    # Names that a plant's units might have too need a total to show that they are not added.
    may_be = table.total and all(reads_as("line_or_station", group) for group in groups)
    if len(groups) < 2 or not (_is_pipeline(table) or table.by_sections or may_be):
        table.by_sections = False
        return
    summed = {row for unit in table.units for row in unit.rows}
    runs = groupby((row for row in table.rows if row not in summed), lambda row: row.group)
    sections = [*table.units, *(StockUnit(group, list(rows), None) for group, rows in runs)]
    worst = max(share_of(section.rows) for section in sections)
    if table.by_sections or not table.total or follows(table.total.figure, worst):
        table.by_sections, table.units = True, sections


def ratio_in(written: str, unit: str = "") -> Figure | None:
    """A figure without a unit, even where a comparison with 1 follows it. A band such as 10≤Q<100 is none."""
    figure = whole_figure(written, unit) or whole_figure(_COMPARISON.sub("", unwrapped(written)), unit)
    return figure if figure and figure.fits("") else None
