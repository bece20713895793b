"""Record an enterprise's tables of risk substances: for air, for water, or one for both."""

from collections.abc import Iterator
from dataclasses import replace

from ....forms import COMMON, Form
from ....model.dossier import Item
from ....model.figure import Figure
from ...cells import bare, follows
from ...survey import Survey
from ...tables.columns import Column
from ..stocks import tables_under
from ..stocks.prose import section_workings
from ..stocks.standards import shows
from ..stocks.tables import StockRow, StockTable, StockUnit, share_of, state
from ..stocks.totals import ratio_at
from . import MEDIA, UNPLACED, WORDS, media_of, sites_of
from .closing import sort_out


def read(form: Form, survey: Survey) -> None:
    (sites, main), tables = survey.once(sites_of), tables_under(form, survey)
    own = _placed(form, survey, [table for table in tables if sites[table.index] == main])
    parts = [part for table in own for part in _by_medium(table)]
    counted = [table for medium in MEDIA for table in _record_medium(form, survey, medium, parts)]
    unplaced = (table for table in parts if not table.medium)
    joint = max(unplaced, key=lambda table: (table.is_worked, len(table.rows)), default=None)
    # Beside a table for each medium, one for neither is the survey that they were drawn from.
    if joint and len({table.medium for table in counted}) < len(MEDIA) and (not counted or joint.is_worked):
        _record_joint(form, survey, joint)
        counted.append(joint)
    for table in tables:
        table.is_counted = not main and any(not set(table.rows).isdisjoint(each.rows) for each in counted)
        if sites[table.index] != main:
            _record_apart(form, table, survey.report)
    survey.dossier.notices += [form.words.message("one_site", site=main)] if main else []
    sort_out(survey)


def _placed(form: Form, survey: Survey, tables: list[StockTable]) -> list[StockTable]:
    """Each with its medium, by the chapter that it stands in; and a working from sentences for a medium with none."""
    source, media, placed = survey.source, survey.once(media_of), [table for table in tables if table.columns]
    for table in placed:
        title = bare(table.caption or "")
        is_headed = media[table.index] in MEDIA and len(WORDS.named("medium", title + table.headings)) < 2
        # The paragraph before a bare heading such as （二）水 is still about the other medium.
        table.medium = WORDS.only("medium", title) or table.medium or (media[table.index] if is_headed else None)
    if None not in (covered := {table.medium for table in placed}):
        placed += [table for medium in MEDIA if medium not in covered for table in _worked_in_prose(survey, medium)]
    is_older = shows("guide_2014", source.text) and not form.words.says("raw_this_standard", source.text)
    for table in placed or tables if is_older and not source.standard else ():
        table.doubt("threshold", form.words.message("old_guide"))
    return placed or tables


def _stated_q(survey: Survey, medium: str) -> list[tuple[int, Figure]]:
    stated = (one for one in survey.candidates if one.fact == f"hj941.{medium}.q")
    return [(one.index, one.value) for one in stated if isinstance(one.value, Figure)]


def _worked_in_prose(survey: Survey, medium: str) -> list[StockTable]:
    """The working in a paragraph that states this medium's Q. One that does not reproduce it may be misread."""
    found = [
        (follows(q, share_of(table.rows)), replace(table, medium=medium))
        for index, q in _stated_q(survey, medium)
        for passage in survey.source.between(index, index + 1)
        for table in section_workings(survey.source, passage, COMMON.pattern("q_result"))
    ]
    if found and not any(is_reproduced for is_reproduced, _ in found):
        found[0][1].doubt("quantity", COMMON.message("from_prose"))
    return [table for _, table in sorted(found, key=lambda each: not each[0])[:1]]


def _by_medium(table: StockTable) -> Iterator[StockTable]:
    """Split a table that lists the substances for air and then those for water."""

    def medium_of(row: StockRow) -> str | None:
        """What the row's subtotal says, unless it only repeats a column of marks."""
        words = next(([unit.name, *row.texts.values()] for unit in table.units if row in unit.rows), [])
        return next(filter(None, (WORDS.only("medium", bare(text or "")) for text in (row.group, *words))), None)

    if set(map(medium_of, table.rows)) != set(MEDIA):
        yield table
        return
    for medium in MEDIA:
        rows = [row for row in table.rows if medium_of(row) == medium]
        total = next((unit.subtotal for unit in table.units if unit.rows == rows), None)
        yield replace(table, rows=rows, units=[], total=total, medium=medium)


def _record_medium(form: Form, survey: Survey, medium: str, tables: list[StockTable]) -> list[StockTable]:
    own, report = [table for table in tables if table.medium == medium], survey.report
    rivals = [table for table in own if table.is_worked] or own
    main = rivals = [table for table in rivals if table.scope != "existing"] or rivals
    # Several tables are added up only where the report adds them; else the one that it goes on from counts.
    stated, whole = [q for _, q in _stated_q(survey, medium)], share_of([row for table in rivals for row in table.rows])
    if rivals[1:] and not any(follows(q, whole) and q.to("") not in {table.size for table in rivals} for q in stated):
        main = [max(rivals, key=lambda table: (any(follows(q, table.size) for q in stated), table.size))]
    for table in own:
        if table in main:
            item = report.add(f"hj941.{medium}_table", None, table.where)
            for unit in table.units:
                _record_unit(form, unit, item)
            for row in (row for row in table.rows if not any(row in unit.rows for unit in table.units)):
                row.record(form, item)
            state(item, f"hj941.{medium}_total", table.total)
        elif _stocks(table) not in map(_stocks, main):
            _record_apart(form, table, report)
    if len(main) == 1 and main[0].total:
        state(report, f"hj941.{medium}.q", main[0].total.doubted(form.words.doubt("chosen", rivals[1:])))
    return main


def _stocks(table: StockTable) -> list[tuple[str | None, object]]:
    return [(row.name, row.quotient) for row in table.rows]


def _record_apart(form: Form, table: StockTable, report: Item) -> None:
    """A table that feeds no Q of ours still has its thresholds and arithmetic checked."""
    if table.is_worked:
        _record_unit(form, StockUnit(table.caption, table.rows, table.total), report)


def _record_unit(form: Form, unit: StockUnit, parent: Item) -> None:
    state(item := parent.add("hj941.unit", unit.name, unit.rows[0].where), "hj941.subtotal", unit.subtotal)
    for row in unit.rows:
        row.record(form, item)


def _record_joint(form: Form, survey: Survey, table: StockTable) -> None:
    report, item = survey.report, survey.report.add("hj941.joint_table", None, table.where)
    columns = {medium: column for column in table.columns if (medium := WORDS.only("medium", column.heading))}
    columns = columns if len(columns) == len(MEDIA) else {}
    for row in table.rows:
        stock, media = row.record(form, item), _marks(form, row, columns)
        for medium in MEDIA if media is not None else ():
            stock.state(f"hj941.for_{medium}", medium in (media or ()), row.where)
        if media is None:
            name = table.where.table or form.words.message("the_table")
            survey.dossier.notices.append(form.words.message("joint", table=name))
    # The sums at the foot: a row for each medium, or one in each medium's column.
    totals = []
    for label, line in table.sums:
        last = next((column for column in reversed(table.columns) if ratio_at(line, column)), None)
        for medium, column in ({named: last} if (named := WORDS.only("medium", label)) else columns).items():
            totals.append(ratio_at(line, column))
            state(report, f"hj941.{medium}.q", totals[-1])
    if not any(totals):
        state(item, "hj941.joint_total", table.total)
        for one in (one for one in survey.candidates if one.fact == f"hj941.{UNPLACED}.q" and not table.total):
            one.doubted(form.words.message("unplaced")).state(item, "hj941.joint_total")


def _marks(form: Form, row: StockRow, columns: dict[str, Column]) -> list[str] | None:
    """The media that the row says it is for: by a mark in a column for each, or in words."""
    if columns and (line := row.line):
        return [medium for medium, at in columns.items() if not form.words.is_all("no_mark", bare(line.text(at)))]
    words = [bare(text) for text in row.texts.values() if len(text) < 16 and not form.words.says("a_hazard", text)]
    if any(form.words.says("both_media", text) for text in words):
        return list(MEDIA)
    return [medium for text in words for medium in WORDS.named("medium", text)] or None
