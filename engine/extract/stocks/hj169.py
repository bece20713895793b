"""Record the tables that HJ 169 governs: the site's own under the report, the others beside it."""

import re
from dataclasses import replace
from fractions import Fraction

from ...model.dossier import Dossier, Item
from ...model.figure import NUMBER, parse_figure
from ...model.text import COMMA, Text
from ..source import Passage, Source
from .cells import follows, plain
from .tables import Reading, StockRow, StockTable, StockUnit, share_of
from .words import matching, reads_as

_CHOSE_LARGEST = Text(
    "报告有多张 Q 值表（{tables}），以 Q 值最大的{main}为准，其余各表单独核算",
    "The report has several Q tables ({tables}); {main}, with the largest Q, was taken as the site's, and each of the"
    " others was checked on its own",
)
_MISREAD = Text(
    "{table}未能完整读出（缺行或各列错位），其中各行未作核查",
    "{table} could not be read whole (rows are missing or out of their columns), so its rows were not checked",
)
_CHOSEN = Text("报告有多张 Q 值表，以哪一张为准系推断", "the report has several Q tables, and we chose among them")
_FIGURES = (
    "gross_quantity",
    "concentration",
    "stored",
    "in_process",
    "volume",
    "density",
    "quantity",
    "threshold",
    "ratio",
)
_SCOPE_RANK = {"whole": 2, "project": 1, None: 1, "existing": 0}
_SCOPE_NAMES = {"whole": "全厂", "project": "本项目", "existing": "现有工程"}
_PASSAGES_AFTER = 4


def record(source: Source, tables: list[StockTable], dossier: Dossier) -> list[StockTable]:
    """Returns the tables whose rows make the site's Q."""
    report = dossier.report
    dossier.notices.extend(dict.fromkeys(table.assumption for table in tables if table.assumption))
    tables = sorted(tables, key=_completeness, reverse=True)
    originals: list[StockTable] = []
    copies: list[tuple[StockTable, StockTable]] = []
    for table in tables:
        if original := next((other for other in originals if _repeats(table, other)), None):
            copies.append((table, original))
        else:
            originals.append(table)
    originals.sort(key=lambda table: table.index)
    main = _site_tables(source, originals, dossier)
    is_whole = not any(table.is_misread for table in main)
    for table in originals:
        if table.is_misread or (table in main and not is_whole):
            dossier.notices.append(_MISREAD.fill(table=_name(table)))
            _state(report, "hj169.q", table.total if [table] == main else None)
        elif table not in main:
            side = report.add("hj169.side_table", _name(table), table.where)
            _record_rows(table, side)
            _state(side, "hj169.side_q", table.total)
        elif len(main) == 1:
            _record_rows(table, report)
            _state(report, "hj169.q", table.total)
        else:
            whole = StockUnit(_name(table), table.rows, table.total)
            _record_rows(replace(table, units=[whole] if table.total else table.units), report)
        for label, total in table.other_totals:
            _state(report.add("hj169.side_table", label, total.where), "hj169.side_q", total)
    for copy, original in copies:
        if [original] == main:
            _state(report, "hj169.q", copy.total)
    return main if is_whole else []


def _completeness(table: StockTable) -> tuple[int, bool, bool, int]:
    has_ratios = any("ratio" in row.figures for row in table.rows)
    return _SCOPE_RANK[table.scope], has_ratios, table.total is not None, len(table.rows)


def _repeats(table: StockTable, other: StockTable) -> bool:
    def stocks(of: StockTable) -> list[tuple[str, Fraction]]:
        return sorted((plain(row.name or ""), row.quotient or row.share) for row in of.rows)

    return stocks(table) == stocks(other)


def _site_tables(source: Source, tables: list[StockTable], dossier: Dossier) -> list[StockTable]:
    """The whole site's table, else the project's. Several are added together only where the report adds them."""
    rank = max((_SCOPE_RANK[table.scope] for table in tables), default=0)
    rivals = [table for table in tables if rank and _SCOPE_RANK[table.scope] == rank]
    existing = [table for table in tables if table.scope == "existing"]
    if rank == 1 and existing and _report_adds(source, [existing[-1], *rivals]):
        return [existing[-1], *rivals]
    worked = [table for table in rivals if table.is_worked] or rivals
    if len(worked) < 2 or _report_adds(source, worked):
        return worked
    main = max(worked, key=lambda table: table.size)
    names = COMMA.join(Text.same(_name(table)) for table in worked)
    dossier.notices.append(_CHOSE_LARGEST.fill(tables=names, main=_name(main)))
    if main.total:
        main.total = replace(main.total, doubt=main.total.doubt or _CHOSEN)
    return [main]


def _report_adds(source: Source, tables: list[StockTable]) -> bool:
    """Whether the words after the tables give their sum, or the last table's total takes in the others."""
    whole = share_of([row for table in tables for row in table.rows])
    largest = max(table.size for table in tables)
    last = max(table.last_index for table in tables)
    after = "".join(
        plain(part.text) for part in source.parts[last : last + 1 + _PASSAGES_AFTER] if isinstance(part, Passage)
    )
    stated = (parse_figure(number) for number in re.findall(rf"[=为]({NUMBER})(?![\d.a-z吨个座])", after))
    return any(figure and follows(figure, whole) and not follows(figure, largest) for figure in stated)


def _name(table: StockTable) -> str:
    name = table.caption or table.where.table or table.section or "Q"
    scope = _SCOPE_NAMES.get(table.scope or "", "")
    return f"{name}（{scope}）" if scope and any(column.scope for column in table.columns) else name


def _record_rows(table: StockTable, parent: Item) -> None:
    is_sections = table.by_sections and parent.kind != "hj169.side_table"
    kind, fact = ("hj169.section", "hj169.section_q") if is_sections else ("hj169.unit", "hj169.subtotal")
    unit_of = {row: unit for unit in table.units for row in unit.rows}
    items: dict[StockUnit, Item] = {}
    for row in table.rows:
        unit = unit_of.get(row)
        if unit and unit not in items:
            items[unit] = parent.add(kind, unit.name, unit.subtotal.where if unit.subtotal else row.where)
            _state(items[unit], fact, unit.subtotal)
        _record_row(table, row, (items[unit] if unit else parent).add("hj169.stock", row.name, row.where))


def _record_row(table: StockTable, row: StockRow, stock: Item) -> None:
    doubt = next((reading.doubt for reading in row.figures.values() if reading.doubt), None)
    for role in ("component", "cas"):
        stock.state(f"hj169.{role}", row.texts.get(role), row.place_of(role), doubt)
    grounds = [row.texts[role] for role in ("basis", "hazard", "remark") if role in row.texts]
    classes = matching(
        "hazard_classes", ";".join(map(plain, [*grounds, row.name or "", row.texts.get("threshold", "")]))
    )
    if "basis" in row.texts or (grounds and classes):
        stock.state("hj169.basis", row.texts.get("basis") or "；".join(grounds), row.where, doubt)
    if len(classes) == 1:
        stock.state("hj169.hazard_class", classes[0], row.where, doubt)
    is_noted = any(
        row.name and plain(row.name) in note and reads_as("conversion", note) for note in map(plain, table.notes)
    )
    remarks = "".join([*table.notes, row.texts.get("remark", ""), row.name or ""])
    is_store = table.counts_only_stores and not reads_as("in_use", remarks)
    stock.state("hj169.conversion_noted", row.is_converted or is_noted or None, row.where)
    stock.state("hj169.store_only", is_store or None, row.where)
    for role in _FIGURES:
        _state(stock, f"hj169.{role}", row.figures.get(role))


def _state(item: Item, fact: str, reading: Reading | None) -> None:
    if reading:
        item.state(fact, reading.figure, reading.where, reading.doubt)
