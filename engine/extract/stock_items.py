"""Record a row of a stock table under the prefix of a sister standard."""

from collections.abc import Iterable

from ..model.dossier import Dossier, Item
from .source import Source
from .stocks import Reading, StockRow, StockTable, stock_tables


def tables_under(standard: str, source: Source, dossier: Dossier) -> list[StockTable]:
    """The stock tables that a standard governs. The dossier is told where that was assumed."""
    tables = [table for table in stock_tables(source) if table.standard == standard]
    dossier.notices.extend(table.assumption for table in tables if table.assumption)
    return tables


def state_row(stock: Item, row: StockRow, figures: Iterable[str], texts: Iterable[str] = ()) -> None:
    """``figures`` and ``texts`` are the roles to record, each as the fact of that name under the item's prefix."""
    prefix = stock.kind.partition(".")[0]
    doubt = next((reading.doubt for reading in row.figures.values() if reading.doubt), None)
    for role in texts:
        stock.state(f"{prefix}.{role}", row.texts.get(role), row.place_of(role), doubt)
    for role in figures:
        state_reading(stock, f"{prefix}.{role}", row.figures.get(role))


def state_reading(item: Item, fact: str, reading: Reading | None) -> None:
    if reading:
        item.state(fact, reading.figure, reading.where, reading.doubt)


def years_cited(report: Item, number: str) -> set[str | None]:
    """The editions in which the document cites the standard of this number."""
    citations = (item for item in report.walk("document.citation") if item.words("document.number") == number)
    return {item.words("document.year") for item in citations}


def has_facts(report: Item, prefix: str) -> bool:
    """Whether anything has been recorded under a standard's prefix."""
    return any(name.startswith(f"{prefix}.") for item in report.walk() for name in (item.kind, *item.stated))
