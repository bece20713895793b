"""The parts of a stock in the Q table and the inventories: existing and new, store and use, mixture and component."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ....forms import COMMON, Form, Phrasebook
from ....model.figure import Figure, parse_figure
from ...cells import as_name, bare, is_blank, reads_as, says_nothing, whole_figure
from ...survey import Survey
from ...tables.columns import Column
from ...tables.sheets import Line, Sheet
from ..stocks.inventories import inventories, mass_in, materials, name_in, scope_of_sheet, split_by_scope
from ..stocks.tables import Amount, StockRow, StockTable
from .phrases import percent_in
from .site import Lot, Site, record, site_of


def read(form: Form, survey: Survey) -> None:
    if not (site := survey.once(site_of)):
        return
    words, sheets = form.words, survey.once(inventories)
    lots = [lot for row in site.rows if (lot := _base(row, words))]
    for table in site.tables:
        lots += _sums(table, [(row.name or "", row.line) for row in table.rows if row.line], survey)
    for sheet in sheets:
        lots += _sums(sheet, [(name_in(sheet, line), line) for line in sheet.lines], survey)
    lots += _existing_and_new(survey, site, sheets, words)
    present = [each for each in sheets if each.grid.index not in survey.source.past]
    additions = [lot for sheet in present for lot in _in_use(sheet)]
    if additions or survey.report.values("stock.in_use"):
        stores = ((sheet, row) for sheet in present for row in materials(survey, sheet, site.scope))
        additions += [_stored(sheet, row) for sheet, row in stores if "store" in row.flags]
    record(survey, site, (*lots, *additions))


def _base(row: StockRow, words: Phrasebook) -> Lot | None:
    """The mass of mixture behind a converted row: in a column, in the cell's working, or implied by a share."""
    if not (row.name and row.line and (quantity := row.figures.get("quantity"))):
        return None
    line, mass = row.line, row.figures.get("gross_quantity")
    for column in line.cells:
        written, unit = bare(line.text(column)), column.unit or "t"
        is_quantity = line.place(column).cell == quantity.where.cell if "%" in written or "=" in written else False
        if is_quantity and (found := words.search("converted_from", written)):
            figure = parse_figure(found[1], unit)
        else:
            is_base = (
                column.role == "usage" and words.says("base_heading", column.heading) and "/a" not in column.heading
            )
            figure = whole_figure(written, unit) if is_base else None
        if not mass and figure and figure.fits("t") and figure.to("t") >= quantity.to("t"):
            mass = Amount(figure, line.place(column), quantity.doubt)
    mass = mass or _implied(row, quantity)
    name = _mixture_in(line) or row.name
    return Lot(name, "base", row.where, "bases", {"mass": mass}) if mass and mass.figure.amount else None


def _mixture_in(line: Line) -> str:
    """One heading may stand over a mixture and its component, of which the row takes the latter for its name."""
    cells = line.grid.rows[line.row]
    names = [cells[slot].text for each in line.cells if each.role == "name" for slot in each.slots if slot < len(cells)]
    return next((as_name(name) for name in names if not (is_blank(name) or reads_as("category", name))), "")


def _implied(row: StockRow, quantity: Amount) -> Amount | None:
    share = percent_in(bare(row.texts.get("component", "") + row.texts.get("concentration", "")))
    _, digits, exponent = quantity.figure.amount.as_tuple()
    if not share or "concentration" in row.figures or "%" in bare(row.name or "") or len(digits) < 2:
        return None
    last_place = Decimal(1).scaleb(int(exponent) + (100 / share.amount).adjusted())
    mass = round(quantity.figure.amount * 100 / share.amount / last_place) * last_place
    return Amount(Figure(mass, quantity.figure.unit), quantity.where, COMMON.message("base_inferred"))


def _sums(table: StockTable | Sheet, lines: list[tuple[str, Line]], survey: Survey) -> Iterator[Lot]:
    """The rows that give the existing stock, the new and the whole."""
    split, words = split_by_scope(table.columns), survey.forms["common.stock-parts"].words
    if "whole" not in split or any(
        words.says("taken_away", each.heading) and each != split["added"] for each in table.columns
    ):
        return
    if len({column.role == "converted" for column in split.values() if column.role != "change"}) > 1:
        return
    is_increment = survey.forms["common.inventory"].words.says("is_increment", split["added"].heading)
    for name, line in lines:
        parts = {
            role: _part(line, split[scope])
            for role, scope in (("existing", "existing"), ("added", "added"), ("mass", "whole"))
        }
        figures = {
            role: Amount(figure, line.place(split["whole"]), line.doubt) for role, figure in parts.items() if figure
        }
        if name and len(figures) == len(parts) and figures["mass"].figure.amount and not line.shares(split["whole"]):
            flags = set() if is_increment else {"may_share_a_store"}
            yield Lot(name, "sum", line.place(split["whole"]), f"sums {line.grid.index}", figures, flags)


def _part(line: Line, column: Column) -> Figure | None:
    """A dash is nothing. A row may have its unit in a column of its own."""
    measure = next((bare(line.text(each)).partition("/")[0] for each in line.cells if each.role == "measure"), "")
    written = line.text(column)
    figure = whole_figure("0" if says_nothing(written) else written, column.unit or measure or "t")
    return figure if figure and figure.fits("t") else None


def _existing_and_new(survey: Survey, site: Site, sheets: list[Sheet], words: Phrasebook) -> Iterator[Lot]:
    """One inventory of the existing plant and one of what is new, where the Q table covers both."""
    plain = [sheet for sheet in sheets if not any(each.scope for each in sheet.columns)]
    scopes = {
        each: "existing" if each.grid.index in survey.source.past else scope_of_sheet(each.grid) for each in plain
    }
    old = [each for each in plain if scopes[each] == "existing"]
    new = [each for each in plain if scopes[each] == "project" and words.says("is_new", each.grid.title)]
    if site.scope != "whole" or len(old) != 1 or len(new) != 1 or "whole" in scopes.values():
        return
    held = []
    for sheet in (*old, *new):
        column = sheet.last("quantity") or sheet.last("stored")
        lines = ((name_in(sheet, line), column and mass_in(sheet, line, column)) for line in sheet.lines)
        held.append({name: mass for name, mass in lines if name and mass})
    for name in (name for name in held[1] if name in held[0]):
        for scope, masses in zip(("existing", "project"), held, strict=True):
            yield Lot(name, "record", masses[name].where, "existing and new", {"mass": masses[name]}, scope=scope)


def _in_use(sheet: Sheet) -> Iterator[Lot]:
    """A column of what is in process, beside one of what is in store."""
    columns = sheet.having("in_process")
    if len(columns) != 1 or columns[0].scope == "existing" or not sheet.having("stored") or sheet.having("volume"):
        return
    for line in sheet.lines:
        if (name := name_in(sheet, line)) and (mass := mass_in(sheet, line, columns[0])) and mass.figure.amount:
            lot = Lot(name, "record", mass.where, f"in use {sheet.grid.index}", {"mass": mass}, {"in_use"})
            strength = percent_in(bare("|".join([name, *map(line.text, sheet.having("concentration", "packaging"))])))
            yield replace(lot.take({"strength": strength} if strength else {}), scope=scope_of_sheet(sheet.grid))


def _stored(sheet: Sheet, row: StockRow) -> Lot:
    figures = {"mass": row.figures["held"]} | {role: row.figures[role] for role in row.figures.keys() & {"strength"}}
    return Lot(row.name or "", "store", row.where, str(sheet.grid.index), figures)
