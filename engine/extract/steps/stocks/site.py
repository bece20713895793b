"""Record the tables of an impact assessment: the site's own under the report, the others beside it."""

from dataclasses import replace
from fractions import Fraction

from ....forms import COMMON, Form
from ....model.dossier import Item
from ....model.figure import parse_figure
from ....model.notation import plain
from ....model.text import COMMA, Text
from ...cells import follows, reads_as
from ...source import Source
from ...survey import Survey
from . import tables_under
from .tables import StockRow, StockTable, StockUnit, share_of, state

_SCOPE_RANK = {"whole": 2, "project": 1, None: 1, "existing": 0}
_PASSAGES_AFTER = 4


def read(form: Form, survey: Survey) -> None:
    report, repeats = survey.report, dict[tuple[tuple[str, Fraction], ...], list[StockTable]]()
    for table in sorted(tables_under(form, survey, misread=True), key=_completeness, reverse=True):
        stocks = sorted((plain(row.name or ""), row.quotient or row.share) for row in table.rows)
        repeats.setdefault(tuple(stocks), []).append(table)
    copies = {same[0]: same[1:] for same in sorted(repeats.values(), key=lambda same: same[0].index)}
    main = _site_tables(form, survey, list(copies))
    is_whole = not any(table.is_misread for table in main)
    for table in copies:
        table.is_counted = table in main and is_whole
        if table.is_counted:
            whole = [StockUnit(_name(table), table.rows, table.total)] if table.total and main[1:] else table.units
            _record_rows(form, replace(table, units=whole), report)
        elif table not in main and not table.is_misread:
            _record_rows(form, table, side := report.add("hj169.side_table", _name(table), table.where))
            state(side, "hj169.side_q", table.total)
        for each in (table, *copies[table]) if [table] == main else ():
            state(report, "hj169.q", each.total)
        for label, total in table.other_totals:
            state(report.add("hj169.side_table", label, total.where), "hj169.side_q", total)


def _completeness(table: StockTable) -> tuple[int, bool, bool, int]:
    has_ratios = any("ratio" in row.figures for row in table.rows)
    return _SCOPE_RANK[table.scope], has_ratios, table.total is not None, len(table.rows)


def _site_tables(form: Form, survey: Survey, tables: list[StockTable]) -> list[StockTable]:
    """The whole site's table, else the project's. Several are added together only where the report adds them."""
    rank = max((_SCOPE_RANK[table.scope] for table in tables), default=0)
    rivals = [table for table in tables if rank and _SCOPE_RANK[table.scope] == rank]
    existing = [table for table in tables if table.scope == "existing"]
    if rank == 1 and existing and _report_adds(survey.source, [existing[-1], *rivals]):
        return [existing[-1], *rivals]
    if rank == 1 and rivals and _is_only_the_addition(form, survey.source, rivals):
        return []
    worked = [table for table in rivals if table.is_worked] or rivals
    if len(worked) < 2 or _report_adds(survey.source, worked):
        return worked
    if any(table.by_sections for table in worked) and all(
        table.by_sections or _is_a_station(table) for table in worked
    ):
        for table in (table for table in worked if not table.by_sections):
            table.by_sections, table.units = True, [StockUnit(_name(table), table.rows, table.total)]
        return [_without_total(table) for table in worked]
    main = max(worked, key=lambda table: table.size)
    names = COMMA.join(Text.same(_name(table)) for table in worked)
    survey.dossier.notices.append(form.words.message("chose_largest", tables=names, main=_name(main)))
    main.total = main.total and main.total.doubted(form.words.message("chosen"))
    return [main]


def _is_a_station(table: StockTable) -> bool:
    return reads_as("section", table.caption or "")


def _without_total(table: StockTable) -> StockTable:
    """The greatest section of one table among several is no statement of the project's Q."""
    table.total = None
    return table


def _report_adds(source: Source, tables: list[StockTable]) -> bool:
    """Whether the words after the tables give their sum."""
    whole, largest = share_of([row for table in tables for row in table.rows]), max(table.size for table in tables)
    stated = map(parse_figure, COMMON.findall("stated_sum", _words_after(source, tables)))
    return any(figure and follows(figure, whole) and not follows(figure, largest) for figure in stated)


def _is_only_the_addition(form: Form, source: Source, tables: list[StockTable]) -> bool:
    """Whether the words after the tables add on the Q of an existing plant, which has no table here."""
    after, size = _words_after(source, tables), sum((table.size for table in tables), Fraction(0))
    stated = (parse_figure(each) for each in form.words.findall("q_with_the_existing", after))
    return any(figure and figure.fits("") and figure.to("") > size and not follows(figure, size) for figure in stated)


def _words_after(source: Source, tables: list[StockTable]) -> str:
    last = max(table.last_index for table in tables)
    return "".join(plain(passage.text) for passage in source.between(last, last + 1 + _PASSAGES_AFTER))


def _name(table: StockTable) -> str:
    name = table.caption or table.where.table or table.section or "Q"
    is_split = any(column.scope for column in table.columns)
    return f"{name}（{COMMON.message(table.scope).zh}）" if table.scope and is_split else name


def _record_rows(form: Form, table: StockTable, parent: Item) -> None:
    is_sections = table.by_sections and parent.kind != "hj169.side_table"
    kind, fact = ("hj169.section", "hj169.section_q") if is_sections else ("hj169.unit", "hj169.subtotal")
    unit_of, items = {row: unit for unit in table.units for row in unit.rows}, dict[StockUnit, Item]()
    for row in table.rows:
        if (unit := unit_of.get(row)) and unit not in items:
            items[unit] = parent.add(kind, unit.name, unit.subtotal.where if unit.subtotal else row.where)
            state(items[unit], fact, unit.subtotal)
        _state_grounds(form, row, row.record(form, items[unit] if unit else parent))


def _state_grounds(form: Form, row: StockRow, stock: Item) -> None:
    """Why the row has its threshold."""
    grounds = [row.texts[role] for role in ("basis", "hazard", "remark") if role in row.texts]
    words = ";".join(map(plain, [*grounds, row.name or "", row.texts.get("threshold", "")]))
    if "basis" in row.texts or (grounds and form.words.says("hazard_class", words)):
        stock.state("hj169.basis", row.texts.get("basis") or "；".join(grounds), row.where, row.doubt)
    stock.state("hj169.hazard_class", form.words.only("hazard_class", words), row.where, row.doubt)
