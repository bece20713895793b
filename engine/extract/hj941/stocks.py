"""Record the tables of risk substances: for air, for water, or one for both; and the inventory beside them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...model.dossier import Dossier, Item
from ...model.figure import Figure
from ...model.text import Text
from ..grading.claims import Claim
from ..source import Grid, Source
from ..stock_items import state_reading, state_row
from ..stocks import StockRow, StockTable, StockUnit
from ..stocks.cells import follows, plain, whole_figure
from ..stocks.holdings import record_holdings
from ..stocks.tables import Reading, share_of
from .claims import MEDIA
from .words import WORDS

_JOINT = Text(
    "{table}未区分涉气、涉水，按附录 A 判定各物质计入哪个 Q 值",
    "{table} does not tell air from water, so appendix A decided which Q each substance counts for",
)
_CHOSEN = Text(
    "同一环境要素有多张 Q 值表，以哪一张为准系推断", "a medium has several Q tables, and we chose among them"
)
_FIGURES = ("gross_quantity", "concentration", "stored", "in_process", "quantity", "threshold", "ratio")


def record_stocks(source: Source, tables: list[StockTable], claims: list[Claim], dossier: Dossier) -> list[StockTable]:
    """Gives the tables that count towards a Q."""
    report = dossier.report
    parts = [part for table in tables for part in _by_medium(table)]
    counted = [table for medium in MEDIA for table in _record_medium(medium, parts, claims, report)]
    joint = [table for table in parts if not table.medium]
    # Beside a table for each medium, one for neither is the survey that they were drawn from.
    if joint and len({table.medium for table in counted}) < len(MEDIA):
        table = max(joint, key=lambda each: (each.is_worked, len(each.rows)))
        if not counted or table.is_worked:
            _record_joint(source, table, dossier)
            counted.append(table)
    return counted


def record_apart(tables: list[StockTable], report: Item) -> None:
    """Tables that feed no Q of ours still have their thresholds and arithmetic checked."""
    for table in tables:
        if table.is_worked:
            _record_unit(report, StockUnit(table.caption, table.rows, table.total))


def _by_medium(table: StockTable) -> Iterator[StockTable]:
    """Split a table that lists the substances for air and then those for water."""
    media = [WORDS.only("medium", plain(row.group or "")) or _medium_of_unit(row, table) for row in table.rows]
    if set(media) != set(MEDIA):
        yield table
        return
    for medium in MEDIA:
        rows = [row for row, its in zip(table.rows, media, strict=True) if its == medium]
        total = next((unit.subtotal for unit in table.units if unit.rows == rows), None)
        yield replace(table, rows=rows, units=[], total=total, medium=medium)


def _medium_of_unit(row: StockRow, table: StockTable) -> str | None:
    """What the row's subtotal says, unless it only repeats a column of marks."""
    unit = next((unit for unit in table.units if row in unit.rows), None)
    words = [unit.name or "", *row.texts.values()] if unit else []
    return next(filter(None, (WORDS.only("medium", plain(text)) for text in words)), None)


def _record_medium(medium: str, tables: list[StockTable], claims: list[Claim], report: Item) -> list[StockTable]:
    own = [table for table in tables if table.medium == medium]
    rivals = [table for table in own if table.is_worked] or own
    rivals = [table for table in rivals if table.scope != "existing"] or rivals
    stated = [claim.value for claim in claims if claim.fact == f"hj941.{medium}.q" and isinstance(claim.value, Figure)]
    main = _main_tables(rivals, stated)
    for table in own:
        if table not in main:
            record_apart([] if _names(table) in map(_names, main) else [table], report)
            continue
        item = report.add(f"hj941.{medium}_table", None, table.where)
        in_units = [row for unit in table.units for row in unit.rows]
        for unit in table.units:
            _record_unit(item, unit)
        for row in table.rows:
            if row not in in_units:
                _record_row(item, row)
        state_reading(item, f"hj941.{medium}_total", table.total)
        if len(main) == 1 and table.total:
            doubt = table.total.doubt or (_CHOSEN if len(rivals) > 1 else None)
            report.state(f"hj941.{medium}.q", table.total.figure, table.total.where, doubt)
    return main


def _main_tables(tables: list[StockTable], stated: list[Figure]) -> list[StockTable]:
    """Several tables are added up only where the report adds them; else the one that it goes on from counts."""
    if len(tables) < 2:
        return tables
    whole = share_of([row for table in tables for row in table.rows])
    if any(follows(figure, whole) and not any(figure.to("") == table.size for table in tables) for figure in stated):
        return tables
    return [max(tables, key=lambda table: (any(follows(figure, table.size) for figure in stated), table.size))]


def _names(table: StockTable) -> list[tuple[str | None, object]]:
    return [(row.name, row.quotient) for row in table.rows]


def _record_unit(parent: Item, unit: StockUnit) -> None:
    item = parent.add("hj941.unit", unit.name, unit.rows[0].where)
    state_reading(item, "hj941.subtotal", unit.subtotal)
    for row in unit.rows:
        _record_row(item, row)


def _record_row(parent: Item, row: StockRow) -> Item:
    stock = parent.add("hj941.stock", row.name, row.where)
    state_row(stock, row, _FIGURES, ("component", "cas"))
    stock.state("hj941.conversion_noted", row.is_converted or None, row.where)
    return stock


def _record_joint(source: Source, table: StockTable, dossier: Dossier) -> None:
    item = dossier.report.add("hj941.joint_table", None, table.where)
    columns = {
        medium: column.slots[0]
        for column in table.columns
        if (medium := WORDS.only("medium", column.heading)) and column.slots
    }
    marks = [_marks(source, table, row, columns) for row in table.rows]
    for row, media in zip(table.rows, marks, strict=True):
        stock = _record_row(item, row)
        for medium in MEDIA if media is not None else ():
            stock.state(f"hj941.for_{medium}", medium in (media or ()), row.where)
    if None in marks:
        dossier.notices.append(_JOINT.fill(table=table.where.table or Text("风险物质表", "The table of substances")))
    totals = list(_totals_by_medium(source, table, columns))
    for medium, total in totals:
        state_reading(dossier.report, f"hj941.{medium}.q", total)
    if not totals:
        state_reading(item, "hj941.joint_total", table.total)


def _marks(source: Source, table: StockTable, row: StockRow, columns: dict[str, int]) -> list[str] | None:
    """The media that the row says it is for: by a mark in a column for each, or in words."""
    grid = source.parts[table.index]
    if len(columns) == len(MEDIA) and isinstance(grid, Grid):
        lines = (cells for cells in grid.rows if row.name and any(plain(c.text) == plain(row.name) for c in cells))
        if (cells := next(lines, None)) and max(columns.values()) < len(cells):
            return [medium for medium, slot in columns.items() if not WORDS.says("no_mark", plain(cells[slot].text))]
    words = [plain(text) for text in row.texts.values() if len(text) < 16]
    if any(WORDS.says("both_media", text) for text in words):
        return list(MEDIA)
    return [medium for text in words for medium in WORDS.named("medium", text) if "危害" not in text] or None


def _totals_by_medium(source: Source, table: StockTable, columns: dict[str, int]) -> Iterator[tuple[str, Reading]]:
    """The sums at the foot: one in each medium's column, or a row for each."""
    grid = source.parts[table.index]
    if not isinstance(grid, Grid):
        return
    for number, cells in enumerate(grid.rows[1:], 1):
        label = next((text for cell in cells[:2] if WORDS.says("sum_label", text := plain(cell.text))), None)
        if label is None:
            continue
        if medium := WORDS.only("medium", label):
            slots = {medium: next((slot for slot in reversed(range(len(cells))) if _ratio(cells[slot].text)), 0)}
        else:
            slots = columns if len(columns) == len(MEDIA) else {}
        for medium, slot in slots.items():
            if slot < len(cells) and (figure := _ratio(cells[slot].text)):
                yield medium, Reading(figure, grid.place(number, slot), grid.doubt)


def _ratio(written: str) -> Figure | None:
    figure = whole_figure(written)
    return figure if figure and figure.fits("") else None


def record_inventory(source: Source, tables: list[StockTable], counted: list[StockTable], report: Item) -> None:
    """The inventory is read just as for HJ 169, and recorded under this standard's names."""
    read = Item(report.kind)
    split = [row for table in counted if table.medium for row in table.rows]
    record_holdings(
        source, [table for table in tables if not table.medium and table.rows[0] not in split], counted, read
    )
    for holding in read.items:
        item = report.add("hj941.holding", holding.name, holding.where)
        for part in ("held", "held_strength"):
            if statement := holding.main(f"hj169.{part}"):
                item.state(f"hj941.{part}", statement.value, statement.where, statement.doubt)
