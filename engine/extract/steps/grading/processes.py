"""Read the M table: which rows score the project's own processes, and which of several tables counts."""

from dataclasses import dataclass, replace
from functools import partial

from ....forms import Form
from ....model.figure import Figure
from ...candidates import Candidate, Precedence
from ...cells import bare, count_of, is_blank, reads_as
from ...survey import Survey
from ...tables.rows import sheets_of
from ...tables.sheets import Line, Sheet
from . import M_SCORE, WORDS, is_own


@dataclass(frozen=True, slots=True)
class _Process:
    line: Line
    name: str
    kind: str | None
    count: int | None
    score: int | None


def read(form: Form, survey: Survey) -> None:
    sheets = (each for each in sheets_of(form, survey, within=partial(is_own, survey)) if _scores_processes(each))
    tables = {sheet: rows for sheet in sheets if (rows := _processes(sheet))}
    whole = [sheet for sheet in tables if form.words.says("whole_site", sheet.grid.title)]
    if not (main := max(whole or tables, key=lambda each: survey.in_risk(each.grid.index), default=None)):
        return
    copies = [sheet for sheet in tables if [row.name for row in tables[sheet]] == [row.name for row in tables[main]]]
    chosen = form.words.message("several_tables") if len(copies) < len(tables) and not whole else None
    for row in tables[main]:
        where, doubt = row.line.place(main.last("score")), row.line.doubt or chosen
        # A score that cannot be shared out among the count suggests that the count is of vessels.
        count, score = row.count or 1, row.score or 0
        is_uneven = count > 1 and (score % count or score == count)
        of_vessels = form.words.doubt("counts_vessels", row.kind == "tank_farm" and is_uneven)
        item = survey.report.add(form.item, row.name, where)
        item.state("hj169.process_type", row.kind, where, doubt)
        item.state("hj169.process_count", count_of(row.count), where, of_vessels or doubt)
        item.state("hj169.process_score", count_of(row.score), where, doubt)
    for sheet in copies:
        for line, total in _totals(sheet)[-1:]:
            classes = form.words.findall("class_of_total", line.grid.lines[line.row])
            found = [Candidate(M_SCORE, total), *(Candidate("hj169.m", each) for each in classes if not classes[1:])]
            precedence = Precedence.DERIVATION if sheet is main else Precedence.ELSEWHERE
            where = line.place(sheet.last("score"))
            survey.offer(form, (one.at(where, line.doubt or chosen, precedence) for one in found))


def _scores_processes(sheet: Sheet) -> bool:
    """The standard's own table has no total, and no column for the project."""
    form, text = sheet.form, sheet.grid.words
    is_ours = form.words.finds(form.looks_like, text) and not form.words.says("of_hj941", text)
    return is_ours and bool(_totals(sheet) or sheet.having("count", "situation", "name"))


def _totals(sheet: Sheet) -> list[tuple[Line, Figure]]:
    lines = (line for line in filter(sheet.is_sum, sheet.lines) if not WORDS.says("existing", line.filled[0].text))
    found = ((line, sheet.total(line, "score")) for line in lines)
    return [(line, total) for line, total in found if total and total.amount]


def _processes(sheet: Sheet) -> list[_Process]:
    column, rows = sheet.last("score") or sheet.last("situation"), list[_Process]()
    for line in (line for line in sheet.lines if not sheet.is_sum(line) and len(line.filled) > 1):
        score = sheet.whole_number(line, column, "score")
        cells = {role: bare(line.text(sheet.last(role))) for role in ("name", "process", "situation", "count")}
        cells["situation"] *= bool(sheet.having("score"))
        is_unread = score is None and sheet.having("score") and any(map("123456789".__contains__, line.text(column)))
        if line.shares(column):
            # One score for several rows cannot be laid at the door of any of them.
            rows[-1:] = [replace(row, kind=None, count=None) if score else row for row in rows[-1:]]
        elif (score or is_unread) and not any(reads_as("subtotal", cell.text) for cell in line.filled[:2]):
            name = next((text for text in list(cells.values())[:3] if not is_blank(text)), bare(line.filled[0].text))
            count = None if line.shares(sheet.last("count")) else _count(sheet.form, cells)
            rows.append(_Process(line, name[:40], _kind(sheet.form, cells), count, score))
    # The column may hold the score of a single unit, which the total multiplies by the count.
    total = next((total.amount for _, total in reversed(_totals(sheet))), None)
    as_printed = sum(row.score or 0 for row in rows)
    is_for_one = as_printed != total == sum((row.score or 0) * (row.count or 1) for row in rows)
    return [replace(row, score=None) if is_for_one else row for row in rows]


def _kind(form: Form, cells: dict[str, str]) -> str | None:
    """The one kind of process that a row is about. Of the standard's list, the project's column picks one."""
    for role in ("process", "situation", "name"):
        kinds = [] if form.words.says("not_involved", cells[role]) else form.words.named("process_type", cells[role])
        if len(kinds) == 1 or (role == "situation" and (kinds or form.words.says("process_type", cells["process"]))):
            return kinds[0] if len(kinds) == 1 else None
    return None


def _count(form: Form, cells: dict[str, str]) -> int | None:
    counted = (cells[role] for role in ("count", "situation") if not form.words.says("count_of_each", cells[role]))
    found = (form.words.findall("count", text) for text in counted)
    count = next(("".join(each[0]) for each in found if len(each) == 1), None)
    return int(form.words.spelt("numeral", count) or count) if count else None
