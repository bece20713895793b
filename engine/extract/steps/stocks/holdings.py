"""Record the stocks that a report gives outside its Q table: among the raw materials, and in the self-check form."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from ....forms import COMMON, Form, Phrasebook
from ....model.document import Cell, distinct
from ....model.figure import Figure
from ....model.text import Text
from ....model.units import convertible, parse_unit
from ...cells import as_name, bare, figures_in, is_blank, reads_as, whole_figure
from ...source import Grid, Source
from ...survey import Survey
from ...tables.columns import Column, scope_of, unit_of
from ...tables.rows import sheets_of
from ...tables.sheets import Line, Sheet
from . import stock_tables
from .columns import refine
from .figures import unit_in
from .tables import Amount, StockRow


def read(form: Form, survey: Survey) -> None:
    """Without a table that makes the site's Q, there is nothing to compare."""
    tables = [table for table in survey.once(stock_tables) if table.standard == form.pack]
    if not (counted := [table for table in tables if table.is_counted]):
        return
    inventory, scope = survey.forms[form.reuses], counted[-1].scope
    # A survey lists stocks beside their thresholds, ahead of the table that works out Q.
    surveys = (each for each in tables if not (each.is_counted or each.is_worked or each.medium or each.scope != scope))
    rows = [(_as_held(row), None) for table in counted for row in table.uncounted]
    found = [(_as_held(row), "materials") for table in surveys for row in (*table.rows, *table.uncounted) if row.name]
    of_ratios = {grid.index for grid in survey.source.grids} & {table.index for table in survey.once(stock_tables)}
    for sheet in sheets_of(inventory, survey, partial(refine, inventory)):
        if sheet.grid.index not in survey.source.past | of_ratios:
            found += [(row, "materials") for row in _materials(sheet, scope, _note_after(survey.source, sheet))]
    found += [(row, "form") for grid in survey.source.grids for row in _in_self_check(grid, inventory.words)]
    for row, held_in in (*rows, *found):
        if row.figures:
            item = row.record(form, survey.report)
            item.state(form.facts.get("held_in", ""), held_in if "held_in" in form.facts else None, row.where)


def _as_held(row: StockRow) -> StockRow:
    held = row.figures.get("quantity")
    return StockRow(row.name or "", held.where if held else row.where, {"held": held} if held else {})


def _note_after(source: Source, sheet: Sheet) -> str:
    after = (passage.text for passage in source.between(sheet.last_index + 1, sheet.last_index + 2))
    last_row = (cell.text for line in sheet.lines[-1:] for cell in line.filled)
    return "".join(bare(text) for text in (*last_row, *after) if reads_as("note", text))


def _materials(sheet: Sheet, counted_scope: str | None, note: str) -> Iterator[StockRow]:
    words, stocks = sheet.form.words, sheet.having("quantity", "stored")
    is_past = scope_of(bare(sheet.grid.section or "")) == "existing"
    scope = scope_of(sheet.grid.title) or ("existing" if is_past else None)
    columns = [each for each in stocks if each.scope != "existing" and not COMMON.says("change_heading", each.heading)]
    if (scope == "existing" and not any(each.scope for each in sheet.columns)) or (stocks and not columns):
        return
    column = max(columns, key=lambda each: (each.scope == (counted_scope or "whole"), each.unit != "m3"), default=None)
    doubt = words.doubt("other_scope", columns[1:]) or _doubt_about(
        sheet, (column and column.scope) or scope, counted_scope
    )
    seen: set[Cell] = set()
    for line in sheet.lines:
        names = [line.text(each) for each in sheet.having("name")]
        name = next((as_name(each) for each in names[::-1] if not (is_blank(each) or reads_as("category", each))), "")
        held = _held(sheet, line, column) if column else _held_among_remarks(sheet, line)
        uses = (whole_figure(line.text(each)) for each in sheet.having("usage") if each.scope == "whole")
        is_discontinued = any(use and not use.amount for use in uses)
        if not (name and held) or reads_as("sum", name) or is_discontinued or (column and line.cells[column] in seen):
            continue
        seen.update([line.cells[column]] if column else [])
        is_more = bare(name) in note and reads_as("in_use", note)
        figures = {"held": held.doubted(doubt or (words.doubt("more_in_use", is_more)))}
        beside = map(line.text, sheet.having("concentration", "packaging", "component", "remark", "remarked"))
        if strengths := COMMON.pattern("strength").findall("|".join(map(bare, (name, *beside)))):
            figures["strength"] = Amount(Figure(min(map(Decimal, strengths)), "%"), held.where)
        yield StockRow(name, held.where, figures)


def _doubt_about(sheet: Sheet, scope: str | None, counted_scope: str | None) -> Text | None:
    """Why the sheet's figures may not be comparable with those of the Q table."""
    words, title = sheet.form.words, sheet.grid.title
    if words.says("waste", title + "".join(column.heading for column in sheet.having("name"))):
        return words.message("may_be_capacity")
    if sheet.having("volume"):
        return words.message("may_be_per_tank")
    is_addition = scope == "project" and not counted_scope and words.says("is_addition", title)
    return words.message("other_scope") if is_addition or {scope, counted_scope} == {"whole", "project"} else None


def _held(sheet: Sheet, line: Line, column: Column) -> Amount | None:
    """A mass. A bare number takes the unit of its row, which may be bottles or sheets and so no mass at all."""
    written, of_row = line.text(column), bare(line.text(sheet.first("measure"))).partition("/")[0]
    unit, why = unit_in(sheet, line, column), None
    if not ((figure := whole_figure(written)) and figure.unit):
        if not is_blank(of_row) and not convertible(of_row, "t"):
            return None
        why = "units_differ" if not is_blank(of_row) and parse_unit(of_row) != parse_unit(unit) else None
        if not unit:
            uses = (whole_figure(line.text(each), each.unit) for each in sheet.having("usage"))
            unit, why = next((use.unit for use in uses if use and use.unit), "m"), "unit_assumed"
    if not (found := figures_in(written, unit or "m", "t")):
        return None
    why = "several_figures" if found[1:] else why
    return Amount(found[0], line.place(column), line.doubt or (sheet.form.words.message(why) if why else None))


def _held_among_remarks(sheet: Sheet, line: Line) -> Amount | None:
    found = COMMON.pattern("labelled_stock_cell").search(bare(line.text(column := sheet.first("remarked"))))
    return Amount(figure, line.place(column), line.grid.doubt) if found and (figure := whole_figure(found[1])) else None


def _in_self_check(grid: Grid, words: Phrasebook) -> Iterator[StockRow]:
    """The form lists its substances across, in a row of names above a row of amounts."""
    is_form = any(words.is_all("raw_form_title", cell.text) for row in grid.rows[:4] for cell in row[:3])
    for position, (upper, lower) in enumerate(zip(grid.rows[:16] if is_form else (), grid.rows[1:], strict=False), 1):
        label = next((slot for slot, cell in enumerate(lower) if words.says("form_amounts", bare(cell.text))), None)
        if label is not None and words.says("form_names", bare(upper[label].text)):
            for cell in distinct(upper[label:]):
                figure = whole_figure(lower[slot := upper.index(cell)].text, unit_of(bare(lower[label].text)) or "t")
                is_one_name = not is_blank(cell.text) and not re.search("[、；;]", cell.text)
                if figure and figure.fits("t") and is_one_name and upper.count(cell) >= lower.count(lower[slot]):
                    where = grid.place(position, slot)
                    yield StockRow(as_name(cell.text), where, {"held": Amount(figure, where, grid.doubt)})
