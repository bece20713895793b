"""Every table of ratios in a document, read once."""

from weakref import WeakKeyDictionary

from ..source import Source
from .cells import plain
from .columns import is_ratio_header, scope_of
from .flattened import flattened_sheets
from .prose import prose_tables
from .rows import read_tables
from .sheets import grid_sheets
from .standards import assign_standards
from .tables import StockTable

_READ: WeakKeyDictionary[Source, list[StockTable]] = WeakKeyDictionary()


def stock_tables(source: Source) -> list[StockTable]:
    """The tables that set stocks against thresholds, in reading order, each with the standard that governs it."""
    if source not in _READ:
        sheets = [
            sheet for find in (grid_sheets, flattened_sheets) for sheet in find(source, "threshold", is_ratio_header)
        ]
        tables = [table for sheet in sorted(sheets, key=lambda sheet: sheet.grid.index) for table in read_tables(sheet)]
        tables = tables or prose_tables(source)
        for table in tables:
            table.scope = table.scope or scope_of(plain(table.caption or ""))
        assign_standards(source, tables)
        _READ[source] = tables
    return _READ[source]
