"""Read a table that sets the plant and the store side by side, where each is tested alone for a major hazard."""

from dataclasses import replace

from ...model.text import Text
from .columns import STOCK_ROLES
from .rows import read_tables
from .sheets import Sheet
from .tables import Column, StockTable
from .words import matching

_NAMES = {"production": "生产单元", "storage": "储存单元"}
_WHICH_THRESHOLD = Text("表中有两列临界量，按贮存区的一列取值", "of the two columns of thresholds, we took the store's")


def by_zone(sheet: Sheet, whole: StockTable) -> list[StockTable]:
    """A table for each zone that has a column of stocks; ``whole`` itself where there are not two."""
    if {_zone(column) for column in sheet.having(*STOCK_ROLES)} != _NAMES.keys():
        return [_against_its_own_threshold(sheet, whole)]
    # One threshold and one ratio beside the two stocks: the report adds them up.
    if not any(map(_zone, sheet.having("threshold", "ratio", "total"))):
        return [whole]
    tables = []
    for zone, name in _NAMES.items():
        for table in read_tables(_sheet_of(sheet, zone)):
            table.rows = [row for row in table.rows if "quantity" in row.figures]
            for row in table.rows:
                row.group = name
                row.texts.pop("verdict", None)
            tables.append(replace(table, standard=whole.standard, assumption=whole.assumption, units=[]))
    return [table for table in tables if table.rows] or [whole]


def _against_its_own_threshold(sheet: Sheet, whole: StockTable) -> StockTable:
    """One column of stocks beside a threshold for each zone, and no ratio to show which was meant."""
    if {_zone(column) for column in sheet.having("threshold")} != _NAMES.keys() or sheet.having("ratio"):
        return whole
    table = next(read_tables(_sheet_of(sheet, "storage")), whole)
    for row in table.rows if not sheet.having("stored") else ():
        if threshold := row.figures.get("threshold"):
            row.figures["threshold"] = replace(threshold, doubt=_WHICH_THRESHOLD)
    return replace(table, standard=whole.standard, assumption=whole.assumption)


def _zone(column: Column) -> str | None:
    zones = matching("zones", column.heading)
    return zones[0] if len(zones) == 1 else None


def _sheet_of(sheet: Sheet, zone: str) -> Sheet:
    """The second column of ratios was taken for a total; here it is the zone's own."""
    columns = {
        column: replace(column, role="ratio") if column.role == "total" else column
        for column in sheet.columns
        if _zone(column) == zone or (_zone(column) is None and column.role not in ("ratio", "total"))
    }
    lines = [replace(line, cells={new: line.cells[old] for old, new in columns.items()}) for line in sheet.lines]
    return replace(sheet, columns=list(columns.values()), lines=lines)
