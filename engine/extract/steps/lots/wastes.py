"""Read the tables of hazardous waste: what arises of each, how long it is kept, and what its store can take."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ....forms import COMMON, Form, Phrasebook
from ....model.figure import Figure
from ....substances import identify
from ...cells import as_name, bare, captured, whole_figure
from ...source import Grid
from ...survey import Survey
from ...tables.grids import grid_sheets
from ...tables.headers import HeaderReader
from ...tables.sheets import Line, Sheet
from ..stocks.inventories import scope_of_sheet
from ..stocks.tables import Amount
from .site import Lot, Site, record, site_of


def read(form: Form, survey: Survey) -> None:
    if not (site := survey.once(site_of)):
        return
    of_ratios = {table.index for table in site.tables}

    def is_described(grid: Grid) -> bool:
        is_ours = grid.index not in survey.source.past and scope_of_sheet(grid) != "existing"
        return form.words.says("described", grid.title + grid.text) and is_ours and grid.index not in of_ratios

    wastes: dict[str, Lot] = {}
    sheets = grid_sheets(survey.source, HeaderReader(form, list, is_described), survey.ledger)
    for lot in (lot for sheet in sheets for lot in _wastes_in(sheet)):
        known = wastes.setdefault(bare(lot.name), lot)
        known.figures = lot.figures | known.figures
        known.where = lot.where if lot.figures.keys() & {"mass", "period"} else known.where
    lots = [kept for lot in wastes.values() if (kept := _as_kept(lot))]
    lumped = _lumped(site, lots)
    # A mass under a waste's own name is among the holdings already.
    lots = [*lumped, *(lot for lot in lots if "mass" not in lot.figures and _may_count(site, lot))]
    for sheet in sheets:
        if any(amount.where.part == sheet.grid.index for lot in lots for amount in lot.figures.values()):
            survey.ledger.recognise(form, sheet.grid)
    record(survey, site, lots)


def _wastes_in(sheet: Sheet) -> Iterator[Lot]:
    words, title = sheet.form.words, sheet.grid.title + "".join(each.heading for each in sheet.having("name"))
    for line in sheet.lines:
        name, classed = as_name(line.text(sheet.last("name"))), bare("|".join(map(line.text, sheet.having("category"))))
        is_hazardous = words.says("hazardous", classed or title) and not words.says("not_hazardous", classed + name)
        if name and is_hazardous and not sheet.is_sum(line):
            figures = {
                role: each for role in ("mass", "arising", "capacity", "period") if (each := _amount(sheet, line, role))
            }
            yield Lot(
                name, "waste", line.place(sheet.last("name")), "wastes", figures, scope=scope_of_sheet(sheet.grid)
            )


def _amount(sheet: Sheet, line: Line, role: str) -> Amount | None:
    """A mass that several rows share is no one waste's."""
    columns = [each for each in sheet.having(role) if each.scope != "existing"]
    if len(columns) != 1:
        return None
    column, figure = columns[0], None
    if role == "period":
        figure = _days(bare(line.text(column)), column.heading, sheet.form.words)
    elif not sheet.is_shared(line, column) and (mass := whole_figure(line.text(column), column.unit)):
        figure = mass if mass.unit and mass.fits("t") else None
    return Amount(figure, line.place(column), line.doubt) if figure else None


def _days(written: str, heading: str, words: Phrasebook) -> Figure | None:
    """三个月, 半年, 每季度一次, 2次/年, or a number under 贮存周期/d."""
    if not (unit := words.first("days_in", written) or words.first("days_in", heading.rpartition("期")[2].strip(")"))):
        return None
    if often := words.search("so_often", written):
        return Figure(round(Decimal(unit) / times, 1), "d") if (times := int(captured(often))) else None
    count = found[1] if (found := words.search("so_many", written)) else None
    if not count and not words.first("days_in", written):
        return None
    return Figure(Decimal(unit) * Decimal(COMMON.spelt("numeral", count or "") or count or 1), "d")


def _as_kept(lot: Lot) -> Lot | None:
    """The greatest stock where it is given, or else the figures from which it follows."""
    if "mass" in lot.figures:
        return replace(lot, figures={"mass": lot.figures["mass"]})
    return lot if "arising" in lot.figures and lot.figures.keys() & {"period", "capacity"} else None


def _may_count(site: Site, lot: Lot) -> bool:
    """Most wastes are in no list, and a report need not count them."""
    return bool(identify(lot.name).substance) or any(bare(lot.name) in bare(row.name or "") for row in site.rows)


def _lumped(site: Site, lots: list[Lot]) -> list[Lot]:
    """The wastes that only the row for all of them can be counting, under its name."""
    if not (name := site.all_wastes):
        return []
    rows = {bare(row.name) for row in site.rows if row.name and row.name != name}

    def has_row(lot: Lot) -> bool:
        return any(bare(lot.name) in row for row in rows)

    strays = (row for row in rows if "废" in row and not identify(row).substance)
    if any(not any(bare(lot.name) in row for lot in lots) for row in strays):
        return []
    rest = (lot for lot in lots if not (has_row(lot) or identify(lot.name).substance))
    return [replace(lot, name=name, holder=lot.name) for lot in rest]
