"""Record the stocks that a report gives outside its Q table: among the raw materials, and in the self-check form."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ...model.document import Cell, distinct
from ...model.dossier import Item
from ...model.figure import Figure
from ...model.text import Text
from ...model.units import convertible, parse_unit
from ..source import Grid, Passage, Source
from .cells import as_name, figures_in, is_blank, plain, whole_figure
from .columns import is_store_header, scope_of, unit_of
from .figures import SEVERAL_FIGURES, unit_in
from .flattened import flattened_sheets
from .sheets import Line, Sheet, grid_sheets
from .tables import Column, Reading, StockTable
from .words import pattern, reads_as

_UNIT_ASSUMED = Text(
    "存量未注明单位，按年用量的单位读取", "the stock has no unit, and was read in that of the yearly use"
)
_OTHER_SCOPE = Text(
    "该表与 Q 值表的范围（本项目、全厂）可能不同", "this table and the Q table may cover different plant"
)
_MAY_BE_CAPACITY = Text("废物表中的数值可能是贮存能力", "a table of wastes may give the capacity of the store")
_MAY_BE_PER_TANK = Text(
    "储罐表中的数值可能只是单罐或罐区的量", "a table of tanks may give the stock of only one, or of the tanks alone"
)
_MORE_IN_USE = Text("表注提到另有在线量", "a note to the table speaks of more that is in use")
_UNITS_DIFFER = Text("表头与该行所注单位不同", "the heading and the row give different units")


def record_holdings(source: Source, tables: list[StockTable], counted: list[StockTable], report: Item) -> None:
    """``counted`` are the tables that make the site's Q, without which there is nothing to compare."""
    if not counted:
        return
    for table in counted:
        for row in table.uncounted:
            if quantity := row.figures.get("quantity"):
                _add(report, row.name or "", quantity, None)
    for table in tables:
        # A survey that lists stocks beside their thresholds, ahead of the table that works out Q.
        if table not in counted and not table.is_worked and table.scope == counted[-1].scope:
            for row in (*table.rows, *table.uncounted):
                if row.name and (quantity := row.figures.get("quantity")):
                    _add(report, row.name, quantity, "materials")
    for sheet in (*grid_sheets(source, "stock", is_store_header), *flattened_sheets(source, "stock", is_store_header)):
        if not source.is_on_the_past(sheet.grid.index):
            _record_materials(sheet, counted[-1].scope, _note_after(source, sheet), report)
    for grid in source.grids:
        for name, held in _form_stocks(grid):
            _add(report, name, held, "form")


def _add(report: Item, name: str, held: Reading, held_in: str | None) -> Item:
    holding = report.add("hj169.holding", name, held.where)
    holding.state("hj169.held", held.figure, held.where, held.doubt)
    holding.state("hj169.held_in", held_in, held.where)
    return holding


def _note_after(source: Source, sheet: Sheet) -> str:
    after = (
        plain(part.text)
        for part in source.parts[sheet.last_index + 1 : sheet.last_index + 2]
        if isinstance(part, Passage)
    )
    last_row = (plain(cell.text) for line in sheet.lines[-1:] for cell in line.filled)
    return "".join(text for text in (*last_row, *after) if reads_as("note", text))


def _record_materials(sheet: Sheet, counted_scope: str | None, note: str, report: Item) -> None:
    title = plain(sheet.caption or "")
    scope = scope_of(title) or ("existing" if scope_of(plain(sheet.grid.section or "")) == "existing" else None)
    columns = [column for column in sheet.having("quantity", "stored") if column.scope != "existing"]
    is_past = scope == "existing" and not any(column.scope for column in sheet.columns)
    if is_past or (sheet.having("quantity", "stored") and not columns) or pattern("cells", "not_a_store").search(title):
        return
    columns = [column for column in columns if not pattern("heading", "change").search(column.heading)]
    column = max(columns, key=lambda each: (each.scope == (counted_scope or "whole"), each.unit != "m3"), default=None)
    doubt = _OTHER_SCOPE if len(columns) > 1 else _doubt_about(sheet, (column and column.scope) or scope, counted_scope)
    seen: set[Cell] = set()
    for line in sheet.lines:
        name = _name(sheet, line)
        held = _held(sheet, line, column) if column else _held_among_remarks(sheet, line)
        if not name or not held or _is_discontinued(sheet, line) or (column and line.cells[column] in seen):
            continue
        seen.update([line.cells[column]] if column else [])
        more = _MORE_IN_USE if plain(name) in note and reads_as("in_use", note) else None
        holding = _add(report, name, replace(held, doubt=held.doubt or doubt or more), "materials")
        beside = [line.text(each) for each in sheet.having("concentration", "packaging", "component", "remark")]
        if strengths := pattern("cells", "strength").findall("|".join(map(plain, (name, *beside)))):
            holding.state("hj169.held_strength", Figure(min(map(Decimal, strengths)), "%"), held.where)


def _doubt_about(sheet: Sheet, scope: str | None, counted_scope: str | None) -> Text | None:
    """Why the sheet's figures may not be comparable with those of the Q table."""
    title = plain(sheet.caption or "")
    if reads_as("waste", title + "".join(column.heading for column in sheet.having("name"))):
        return _MAY_BE_CAPACITY
    if sheet.having("volume"):
        return _MAY_BE_PER_TANK
    is_addition = scope == "project" and not counted_scope and reads_as("addition", title)
    return _OTHER_SCOPE if is_addition or {scope, counted_scope} == {"whole", "project"} else None


def _is_discontinued(sheet: Sheet, line: Line) -> bool:
    uses = (whole_figure(line.text(column)) for column in sheet.having("usage") if column.scope == "whole")
    return any(use and not use.amount for use in uses)


def _name(sheet: Sheet, line: Line) -> str | None:
    names = [line.text(column) for column in sheet.having("name")]
    names = [name for name in names if not is_blank(name) and not reads_as("category", plain(name))]
    return as_name(names[-1]) if names and not reads_as("sum", plain(names[-1])) else None


def _held(sheet: Sheet, line: Line, column: Column) -> Reading | None:
    """A mass. A bare number takes the unit of its row, which may be bottles or sheets and so no mass at all."""
    written, of_row = line.text(column), plain(line.text(sheet.first("measure"))).partition("/")[0]
    figure = whole_figure(written)
    unit, doubt = unit_in(sheet, line, column), None
    if not (figure and figure.unit):
        if not is_blank(of_row) and not convertible(of_row, "t"):
            return None
        if not is_blank(of_row) and parse_unit(of_row) != parse_unit(unit):
            doubt = _UNITS_DIFFER
        if not unit:
            unit, doubt = _unit_of_use(sheet, line), _UNIT_ASSUMED
    found = figures_in(written, unit or "个", "t")
    if not found:
        return None
    return Reading(found[0], line.place(column), line.doubt or (SEVERAL_FIGURES if len(found) > 1 else doubt))


def _unit_of_use(sheet: Sheet, line: Line) -> str:
    for column in sheet.having("usage"):
        use = whole_figure(line.text(column), column.unit)
        if use and use.unit:
            return use.unit
    return ""


def _held_among_remarks(sheet: Sheet, line: Line) -> Reading | None:
    for column in sheet.having("remark"):
        found = pattern("cells", "labelled_stock").search(plain(line.text(column)))
        if found and (figure := whole_figure(found[1])):
            return Reading(figure, line.place(column), line.grid.doubt)
    return None


def _form_stocks(grid: Grid) -> Iterator[tuple[str, Reading]]:
    """The form lists its substances across, in a row of names above a row of amounts."""
    if not any(pattern("form", "title").fullmatch(cell.text.strip()) for row in grid.rows[:4] for cell in row[:3]):
        return
    for position, (upper, lower) in enumerate(zip(grid.rows[:16], grid.rows[1:], strict=False), 1):
        label = next(
            (slot for slot, cell in enumerate(lower) if pattern("form", "amounts").match(plain(cell.text))), None
        )
        if label is None or not pattern("form", "names").match(plain(upper[label].text)):
            continue
        unit = unit_of(plain(lower[label].text)) or "t"
        for cell in distinct(upper[label:]):
            slot = upper.index(cell)
            figure = whole_figure(lower[slot].text, unit)
            is_one_name = not is_blank(cell.text) and not re.search("[、；;]", cell.text)
            if figure and figure.fits("t") and is_one_name and upper.count(cell) >= lower.count(lower[slot]):
                yield as_name(cell.text), Reading(figure, grid.place(position, slot), grid.doubt)
