"""What the tables of ratios cover, and the recording of the lots that can be held against them."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ....forms import COMMON
from ....model.figure import Figure
from ....model.notation import plain
from ....model.place import Place
from ....model.text import Text
from ...cells import bare
from ...survey import Survey
from ...tables.columns import scope_of
from ..stocks import stock_tables
from ..stocks.inventories import inventories
from ..stocks.tables import HJ169_2004, Amount, StockRow, StockTable, state

_NEARBY = 3  # paragraphs on each side of a table that may explain it


@dataclass(slots=True, eq=False)
class Lot:
    """The lots of one ``account`` are different stocks, and may be added. ``scope`` says whose the lot is."""

    name: str
    kind: str
    where: Place
    account: str
    figures: dict[str, Amount] = field(default_factory=dict)
    flags: set[str] = field(default_factory=set)
    holder: str = ""
    scope: str | None = None

    def take(self, figures: dict[str, Figure], doubt: Text | None = None) -> "Lot":
        """Figures from the lot's own place, for the roles that have none yet."""
        self.figures = {role: Amount(figure, self.where, doubt) for role, figure in figures.items()} | self.figures
        return self


@dataclass(frozen=True, slots=True)
class Site:
    """``notes`` are the ``plain`` words in and around the tables."""

    tables: list[StockTable]
    scope: str | None
    notes: list[str]

    @property
    def rows(self) -> list[StockRow]:
        return [row for table in self.tables for row in table.rows]

    @property
    def all_wastes(self) -> str | None:
        """The name of the row that counts the hazardous wastes together."""
        return next((row.name for row in self.rows if COMMON.says("all_wastes", bare(row.name or ""))), None)


def site_of(survey: Survey) -> Site | None:
    """None if there is no table to hold anything against."""
    tables = [table for table in survey.once(stock_tables) if table.scope != "existing" and not table.is_misread]
    if not (tables := [table for table in tables if table.standard != HJ169_2004]):
        return None
    if whole := [table for table in tables if table.scope == "whole"]:
        tables = [table for table in tables if table in whole or table.standard != whole[0].standard]
    survey.once(inventories)  # A table that is an inventory too is listed as one.
    notes = [plain(text) for table in tables for text in (*table.notes, *around(survey, table.index, table.last_index))]
    # The words around a table may say that it is the whole site's, where its caption does not.
    scopes = {table.scope for table in tables}
    is_whole = "whole" in scopes or ("project" not in scopes and any(scope_of(n) == "whole" for n in notes if "Q" in n))
    return Site(tables, "whole" if is_whole else "project" if "project" in scopes else None, notes)


def around(survey: Survey, first: int, last: int) -> list[str]:
    return [passage.text for passage in survey.source.between(first - _NEARBY, last + _NEARBY + 1)]


def record(survey: Survey, site: Site, lots: Iterable[Lot]) -> None:
    """A stock of the existing plant may be gone, so it counts only where the project adds to it."""
    lots = list(lots)
    added = {(lot.account, lot.name) for lot in lots if lot.scope == "project" and site.scope == "whole"}
    for lot in lots:
        if lot.scope != "existing" or (lot.account, lot.name) in added:
            _record(survey, site, lot)


def _record(survey: Survey, site: Site, lot: Lot) -> None:
    item, name = survey.report.add("stock.lot", lot.name or None, lot.where), bare(lot.name)
    phase = COMMON.first("lot_phase", name)
    for fact, text in {"kind": lot.kind, "account": lot.account, "holder": lot.holder, "phase": phase}.items():
        item.state(f"stock.{fact}", text or None, lot.where)
    flags = lot.flags | ({"may_be_hydrate"} if COMMON.says("hydrate", name) else set())
    head = COMMON.without("lot_percent", name).partition("(")[0]
    notes = [
        sentence for note in site.notes if head and head in note for sentence in note.split("。") if head in sentence
    ]
    for flag, words in (("may_be_converted", "converting"), ("set_aside", "setting_aside")):
        flags |= {flag for note in notes if COMMON.says(words, note)}
    for flag in sorted(flags):
        item.state(f"stock.{flag}", True, lot.where)
    doubt = COMMON.doubt("plants_differ", lot.scope == "existing" or (lot.scope, site.scope) == ("whole", "project"))
    for role, amount in lot.figures.items():
        state(item, f"stock.{role}", amount.doubted(doubt))
