"""Every table of ratios in a document, read once."""

from weakref import WeakKeyDictionary

from ..source import Source
from .cells import plain
from .columns import is_ratio_header, scope_of
from .flattened import flattened_sheets
from .misreadings import goes_on_unread
from .prose import prose_tables
from .rows import read_tables
from .sheets import grid_sheets
from .standards import assign_standards
from .tables import GB18218, HJ169, HJ169_2004, StockTable
from .zones import by_zone

_FINDERS = (grid_sheets, flattened_sheets)
_READ: WeakKeyDictionary[Source, list[StockTable]] = WeakKeyDictionary()


def stock_tables(source: Source) -> list[StockTable]:
    """The tables that set stocks against thresholds, in reading order, each with the standard that governs it."""
    if source not in _READ:
        found = (sheet for find in _FINDERS for sheet in find(source, "threshold", is_ratio_header))
        sheets = sorted(found, key=lambda sheet: sheet.grid.index)
        for sheet in sheets:
            sheet.may_go_on |= goes_on_unread(source, sheet)
        read = {table: sheet for sheet in sheets for table in read_tables(sheet)}
        _mark_existing(source, list(read))
        assign_standards(source, list(read))
        tables = [
            part
            for table, sheet in read.items()
            for part in (by_zone(sheet, table) if table.standard in (GB18218, HJ169_2004) else [table])
        ]
        if not any(table.standard == HJ169 and table.scope != "existing" for table in tables):
            worked = prose_tables(source)
            assign_standards(source, worked)
            tables += [table for table in worked if not tables or table.standard == HJ169]
        _READ[source] = tables
    return _READ[source]


def _mark_existing(source: Source, tables: list[StockTable]) -> None:
    """A heading is weaker evidence than a caption: it may tell tables apart, but never disqualifies them all."""
    for table in tables:
        if table.scope is None and source.is_on_the_past(table.index):
            table.scope = "existing"
    past = [table for table in tables if not table.scope and scope_of(plain(table.section or "")) == "existing"]
    if any(table not in past and table.scope != "existing" for table in tables):
        for table in past:
            table.scope = "existing"
