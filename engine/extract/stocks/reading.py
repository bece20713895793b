"""Every table of ratios in a document, read once."""

from weakref import WeakKeyDictionary

from ..source import Source
from .cells import plain
from .columns import scope_of
from .rows import read_tables
from .sheets import ratio_sheets
from .standards import assign_standards
from .tables import StockTable

_READ: WeakKeyDictionary[Source, list[StockTable]] = WeakKeyDictionary()


def stock_tables(source: Source) -> list[StockTable]:
    """The tables that set stocks against thresholds, in reading order, each with the standard that governs it."""
    if source not in _READ:
        tables = [table for sheet in ratio_sheets(source) for table in read_tables(sheet)]
        for table in tables:
            table.scope = table.scope or scope_of(plain(table.caption or ""))
        assign_standards(source, tables)
        _READ[source] = tables
    return _READ[source]
