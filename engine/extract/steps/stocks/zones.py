"""Read a table that sets the plant and the store side by side, where each is tested alone for a major hazard."""

from dataclasses import replace

from ....forms import COMMON
from ...tables.columns import Column
from ...tables.sheets import Sheet
from .rows import read_tables
from .tables import STOCK_ROLES, StockTable

_ZONES = ("production", "storage")


def by_zone(sheet: Sheet, whole: StockTable) -> list[StockTable]:
    """A table for each zone that has a column of stocks; ``whole`` itself where there are not two."""
    if {_zone(column) for column in sheet.having(*STOCK_ROLES)} != set(_ZONES):
        return [_against_its_own_threshold(sheet, whole)]
    # One threshold and one ratio beside the two stocks: the report adds them up.
    if not any(map(_zone, sheet.having("threshold", "ratio", "total"))):
        return [whole]
    tables = []
    for zone in _ZONES:
        for table in read_tables(_sheet_of(sheet, zone)):
            table.rows = [row for row in table.rows if "quantity" in row.figures]
            for row in table.rows:
                row.group = COMMON.message(zone).zh
                row.texts.pop("verdict", None)
            tables.append(replace(table, standard=whole.standard, assumption=whole.assumption, units=[]))
    return [table for table in tables if table.rows] or [whole]


def _against_its_own_threshold(sheet: Sheet, whole: StockTable) -> StockTable:
    """One column of stocks beside a threshold for each zone, and no ratio to show which was meant."""
    if {_zone(column) for column in sheet.having("threshold")} != set(_ZONES) or sheet.having("ratio"):
        return whole
    table = next(read_tables(_sheet_of(sheet, "storage")), whole)
    if not sheet.having("stored"):
        table.doubt("threshold", COMMON.message("which_threshold"))
    return replace(table, standard=whole.standard, assumption=whole.assumption)


def _zone(column: Column) -> str | None:
    return COMMON.only("zone", column.heading)


def _sheet_of(sheet: Sheet, zone: str) -> Sheet:
    """The second column of ratios was taken for a total; here it is the zone's own."""
    columns = {
        column: replace(column, role="ratio") if column.role == "total" else column
        for column in sheet.columns
        if _zone(column) == zone or (_zone(column) is None and column.role not in ("ratio", "total"))
    }
    lines = [replace(line, cells={new: line.cells[old] for old, new in columns.items()}) for line in sheet.lines]
    return replace(sheet, columns=list(columns.values()), lines=lines)
