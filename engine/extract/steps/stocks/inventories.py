"""Tables that list stocks without thresholds: which column is the stock, whose it is, and what each row holds."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial

from ....forms import COMMON, Form
from ....model.document import Cell
from ....model.figure import Figure
from ....model.text import Text
from ....model.units import convertible, parse_unit
from ...cells import added, agree, as_name, bare, figures_in, is_blank, reads_as, says_nothing, whole_figure
from ...source import Grid, Source
from ...survey import Survey
from ...tables.columns import OTHER, Column, having, scope_of, unit_of
from ...tables.rows import sheets_of
from ...tables.sheets import Line, Sheet
from . import stock_tables
from .columns import refine
from .figures import unit_in
from .tables import STOCK_ROLES, Amount, StockRow

_DEEPEST_HEADER = 3


def inventories(survey: Survey) -> list[Sheet]:
    form, of_ratios = survey.forms["common.inventory"], {table.index for table in survey.once(stock_tables)}
    grids = (grid for grid in survey.source.grids if grid.index not in of_ratios)
    alike = (grid for grid in grids if form.words.finds(form.looks_like, grid.opening))
    counted = survey.once(_counted)
    proven = {heading for grid in alike for heading in _headings_that_agree(grid, counted)}
    sheets = sheets_of(form, survey, partial(_refine, form, proven))
    of_ratios &= {grid.index for grid in survey.source.grids}
    return [sheet for sheet in sheets if sheet.grid.index not in of_ratios]


def _counted(survey: Survey) -> dict[str, list[Figure]]:
    """What the tables of ratios give under each name."""
    counted: dict[str, list[Figure]] = {}
    for row in (row for table in survey.once(stock_tables) if table.scope != "existing" for row in table.rows):
        figures = (row.figures[role].figure for role in ("quantity", "gross_quantity", "stored") if role in row.figures)
        counted.setdefault(bare(row.name or ""), []).extend(figures)
    return counted


def _is_counted(name: str, figure: Figure | None, counted: Mapping[str, list[Figure]]) -> bool:
    return any(agree(each, figure, "t") for each in counted.get(bare(name), ()))


def _headings_that_agree(grid: Grid, counted: Mapping[str, list[Figure]]) -> list[str]:
    """Over the one column in which most of the substances of the Q table have the figures that it gives them."""
    named = [(name, row) for row in grid.rows for name in {cell.text for cell in row[:3]} if bare(name) in counted]
    columns = []
    for slot, stack in enumerate(zip(*grid.rows[:_DEEPEST_HEADER], strict=False) if named else ()):
        headings = [bare(cell.text) for cell in stack if cell.text.strip() and not whole_figure(cell.text)]
        unit = next(filter(None, map(unit_of, headings)), "t")
        cells = ((name, row[slot].text) for name, row in named if slot < len(row))
        if 2 * sum(_is_counted(name, whole_figure(text, unit), counted) for name, text in cells) >= len(named):
            columns.append(headings)
    return columns[0] if len(columns) == 1 else []


def _refine(form: Form, proven: set[str], columns: list[Column]) -> list[Column]:
    """A table may convert its materials to the metals that they hold, and head its stock in any way at all."""
    words, columns = form.words, [_as_converted(form, column) for column in refine(form, columns)]
    converts = bool(having(columns, "converted"))

    def is_stock(column: Column) -> bool:
        if column.role not in (OTHER, "usage", "count") or COMMON.says("yearly", column.heading):
            return False
        is_gross = converts and column.unit and words.says("of_the_material", column.heading)
        is_proven = column.role == OTHER and column.levels and column.levels[-1][0] in proven
        return bool(is_gross or is_proven or words.says("other_stock_heading", column.heading))

    if not having(columns, "quantity", "stored"):
        columns = [replace(each, role="quantity") if _is_mass(each) and is_stock(each) else each for each in columns]
    # A count of packs gives the stock only where no column has its mass.
    packs = [each for each in columns if words.says("packs_heading", each.heading) and not each.unit]
    is_weighed = any(each not in packs for each in having(columns, "quantity", "stored"))
    return [replace(each, role="count" if is_weighed else "stored") if each in packs else each for each in columns]


def _is_mass(column: Column) -> bool:
    return convertible(column.unit or "t", "t")


def _as_converted(form: Form, column: Column) -> Column:
    may_be = column.role in (OTHER, "usage", *STOCK_ROLES) or (column.role == "concentration" and column.unit)
    is_metal = form.words.says("of_the_metal", column.heading) and not COMMON.says("yearly", column.heading)
    return replace(column, role="converted") if may_be and is_metal and _is_mass(column) else column


def scope_of_sheet(grid: Grid) -> str | None:
    return scope_of(grid.title) or ("existing" if scope_of(bare(grid.section or "")) == "existing" else None)


def name_in(sheet: Sheet, line: Line) -> str:
    names = [line.text(each) for each in sheet.having("name")]
    name = next((as_name(each) for each in names[::-1] if not (is_blank(each) or reads_as("category", each))), "")
    return "" if reads_as("sum", name) else name


def split_by_scope(columns: list[Column]) -> dict[str, Column]:
    """The stock of the ``existing`` plant, what is ``added``, and the ``whole``; empty unless each is one column."""
    split: dict[str, list[Column]] = {}
    for column in columns:
        if column.role in ("quantity", "stored", "converted", "change") or _is_under_a_stock(column):
            is_change = column.role == "change" or COMMON.says("change_heading", column.heading)
            is_sum = not column.scope and COMMON.says("sum_heading", column.levels[-1][0] if column.levels else "")
            scope = "change" if is_change else "whole" if is_sum else column.scope
            split.setdefault(scope or "", []).append(column)
    # A column of changes allows for what the project takes away.
    if new := split.get("change") or split.get("project"):
        split["added"] = new
    if not {"existing", "added"} <= split.keys() or any(each[1:] for each in split.values()):
        return {}
    split.setdefault("whole", [each for each in split.get("", ()) if each.slots > split["added"][0].slots])
    return {scope: split[scope][0] for scope in ("existing", "added", "whole") if split[scope]}


def _is_under_a_stock(column: Column) -> bool:
    """Alone, 新增 would be taken for a yearly use."""
    return column.role == "usage" and any(role in ("quantity", "stored") for _, role in column.levels[:-1])


def materials(survey: Survey, sheet: Sheet, counted_scope: str | None) -> Iterator[StockRow]:
    """The rows that have a mass, as far as they are of the plant that the Q table covers."""
    words, stocks, scope = sheet.form.words, sheet.having("quantity", "stored"), scope_of_sheet(sheet.grid)
    columns = [each for each in stocks if each.scope != "existing" and not COMMON.says("change_heading", each.heading)]
    addends = _addends(survey, sheet, counted_scope)
    is_past = scope == "existing" and not any(each.scope for each in sheet.columns)
    if is_past or (stocks and not (columns or addends)):
        return
    column = max(columns, key=lambda each: (each.scope == (counted_scope or "whole"), each.unit != "m3"), default=None)
    scope = (column and column.scope) or scope
    doubt = words.doubt("other_scope", columns[1:]) or _doubt_about(sheet, scope, counted_scope)
    flags = {"store"} if column and column.role == "stored" else set()
    if sheet.having("volume") or (scope == "project" and counted_scope == "whole" and not addends):
        flags.add("partial")
    note, seen = _note_after(survey.source, sheet), set[Cell]()
    for line in sheet.lines:
        name = name_in(sheet, line)
        if addends:
            held = _sum(sheet, line, addends)
        else:
            held = mass_in(sheet, line, column) if column else _held_among_remarks(sheet, line)
        uses = (whole_figure(line.text(each)) for each in sheet.having("usage") if each.scope == "whole")
        is_discontinued = any(use and not use.amount for use in uses)
        if not (name and held) or is_discontinued or (column and line.cells[column] in seen):
            continue
        seen.update([line.cells[column]] if column else [])
        is_more = bare(name) in note and reads_as("in_use", note)
        figures = {"held": held.doubted(doubt or (words.doubt("more_in_use", is_more)))}
        beside = map(line.text, sheet.having("concentration", "packaging", "component", "remark", "remarked"))
        if strengths := COMMON.pattern("strength").findall("|".join(map(bare, (name, *beside)))):
            figures["strength"] = Amount(Figure(min(map(Decimal, strengths)), "%"), held.where)
        yield StockRow(name, held.where, figures, line=line, flags=flags)


def _addends(survey: Survey, sheet: Sheet, counted_scope: str | None) -> list[Column]:
    """The columns of the existing stock and the new, where the table has no whole and the Q table covers both."""
    split, counted = split_by_scope(sheet.columns), survey.once(_counted)
    if not split or "whole" in split or counted_scope == "project":
        return []
    both = [split["existing"], split["added"]]

    def votes(columns: list[Column]) -> int:
        sums = ((name_in(sheet, line), _sum(sheet, line, columns)) for line in sheet.lines)
        return sum(_is_counted(name, held.figure, counted) for name, held in sums if held)

    is_new = sheet.form.words.says("is_increment", both[1].heading)
    return both if (counted_scope == "whole" and is_new) or votes(both) > votes(both[1:]) else []


def _sum(sheet: Sheet, line: Line, columns: list[Column]) -> Amount | None:
    parts = [mass_in(sheet, line, each) for each in columns if not says_nothing(line.text(each))]
    if not (read := [part for part in parts if part]) or len(read) < len(parts):
        return None
    total = replace(read[-1], figure=added([part.figure for part in read]))
    return total.doubted(sheet.form.words.doubt("added_up", read[1:]))


def _note_after(source: Source, sheet: Sheet) -> str:
    after = (passage.text for passage in source.between(sheet.last_index + 1, sheet.last_index + 2))
    last_row = (cell.text for line in sheet.lines[-1:] for cell in line.filled)
    return "".join(bare(text) for text in (*last_row, *after) if reads_as("note", text))


def _doubt_about(sheet: Sheet, scope: str | None, counted_scope: str | None) -> Text | None:
    """Why the sheet's figures may not be comparable with those of the Q table."""
    words, title = sheet.form.words, sheet.grid.title
    if words.says("waste", title + "".join(column.heading for column in sheet.having("name"))):
        return words.message("may_be_capacity")
    if sheet.having("volume"):
        return words.message("may_be_per_tank")
    is_addition = scope == "project" and not counted_scope and words.says("is_addition", title)
    return words.message("other_scope") if is_addition or {scope, counted_scope} == {"whole", "project"} else None


def mass_in(sheet: Sheet, line: Line, column: Column) -> Amount | None:
    """A mass. A bare number takes the unit of its row, which may be bottles or sheets and so no mass at all."""
    written, of_row = line.text(column), bare(line.text(sheet.first("measure"))).partition("/")[0]
    unit, why = unit_in(sheet, line, column), None
    is_packs = sheet.form.words.says("packs_heading", column.heading) or sheet.form.words.is_all("pack", of_row)
    if (packs := sheet.form.words.whole("packs", bare(written))) and (is_packs or packs[2]):
        return _packed(sheet, line, column, packs[1])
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


def _packed(sheet: Sheet, line: Line, column: Column, count: str) -> Amount | None:
    """So many drums or bags, of the one size that the row gives."""
    sizes = [size for cell in line.filled for size in sheet.form.words.findall("pack_size", bare(cell.text))]
    mass = whole_figure(f"{count}×{sizes[0]}") if len(set(sizes)) == 1 else None
    return Amount(mass, line.place(column), line.doubt) if mass and mass.fits("t") else None


def _held_among_remarks(sheet: Sheet, line: Line) -> Amount | None:
    found = COMMON.pattern("labelled_stock_cell").search(bare(line.text(column := sheet.first("remarked"))))
    return Amount(figure, line.place(column), line.grid.doubt) if found and (figure := whole_figure(found[1])) else None
