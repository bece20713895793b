"""Stocks of hazardous substances: the Q table, and what other tables say is held.

``stock_tables`` reads the tables of every standard; ``extract`` records those of HJ 169.
"""

from ...model.dossier import Dossier
from ..source import Source
from .hj169 import record
from .holdings import record_holdings
from .reading import stock_tables
from .tables import GB18218, HJ169, HJ169_2004, HJ941, Column, Reading, StockRow, StockTable, StockUnit

__all__ = [
    "GB18218", "HJ169", "HJ169_2004", "HJ941", "PAGE_CUES", "Column", "Reading", "StockRow", "StockTable", "StockUnit",
    "extract", "stock_tables",
]  # fmt: skip

PAGE_CUES = (
    r"临\s*界\s*[量值]|[qw]\s*[ni]?\s*/\s*[QW]|Q\s*值|[Tt]hreshold"
    r"|最\s*大\s*仓?\s*[储贮存暂库]|[储贮暂库]\s*存\s*量|存\s*[储放在]\s*总?\s*量"
)


def extract(source: Source, dossier: Dossier) -> None:
    tables = [table for table in stock_tables(source) if table.standard == HJ169]
    counted = record(source, tables, dossier)
    record_holdings(source, tables, counted, dossier.report)
