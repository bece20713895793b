"""Read the M table: the standard's table J.5, or its table C.1 with columns added for the project."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal

from ...model.dossier import Item
from ...model.figure import Figure
from ...model.text import Text
from .claims import Claim, Footing, Rank, Reading
from .sentences import M_SCORE
from .sheet import Sheet
from .wording import is_all, named, pattern, says, spelt

_SEVERAL_TABLES = Text(
    "报告有多张不同的 M 值表，以哪一张为准系推断", "the report has several M tables, and we chose one"
)
_COUNTS_VESSELS = Text("该数量可能是储罐个数，而非罐区个数", "this may count tanks, not tank farms")
_HEADER_ROWS = 3


@dataclass(frozen=True, slots=True)
class _Process:
    row: int
    name: str
    kind: str | None
    count: int | None
    score: int | None


@dataclass(slots=True)
class ProcessTable:
    sheet: Sheet
    columns: dict[str, int]
    header_rows: int
    processes: list[_Process] = field(default_factory=list)
    total: tuple[int, int] | None = None  # The score and its row.


def read_process_table(sheet: Sheet) -> ProcessTable | None:
    """None unless the table scores the project's own processes."""
    if not says("process_table", sheet.words) or says("not_process_table", sheet.words):
        return None
    tables = (_from_header(sheet, row) for row in range(min(_HEADER_ROWS, len(sheet.texts))))
    if not (table := next(filter(None, tables), None)):
        return None
    for row in range(table.header_rows, len(sheet.texts)):
        _read_row(table, row)
    if table.total and _scores_are_for_one_unit(table.processes, table.total[0]):
        table.processes = [replace(process, score=None) for process in table.processes]
    is_own = table.total or table.columns.keys() & {"count", "situation", "unit"}
    return table if table.processes and is_own else None


def record_processes(tables: list[ProcessTable], report: Item) -> Iterator[Claim]:
    """Record the rows of the main table as items, and give the total of each table."""
    if not tables:
        return
    main = max(tables, key=lambda table: (says("whole_site", table.sheet.caption), table.sheet.context.in_risk))
    names = [process.name for process in main.processes]
    rivals = [table for table in tables if [process.name for process in table.processes] != names]
    chosen = bool(rivals) and not says("whole_site", main.sheet.caption)
    doubt = main.sheet.grid.doubt or (_SEVERAL_TABLES if chosen else None)
    for process in main.processes:
        where = main.sheet.grid.place(process.row, main.columns["score"], main.header_rows)
        item = report.add("hj169.process", process.name, where)
        item.state("hj169.process_type", process.kind, where, doubt)
        item.state("hj169.process_count", _figure(process.count), where, _count_doubt(process) or doubt)
        item.state("hj169.process_score", _figure(process.score), where, doubt)
    for table in tables:
        if table.total and table not in rivals:
            score, row = table.total
            reading = Reading(M_SCORE, Figure(Decimal(score)), Footing.FIRM, doubt)
            rank = Rank.DERIVATION if table is main else Rank.ELSEWHERE
            yield table.sheet.claim(reading, rank, row, table.columns["score"])
            if len(classes := pattern("class_of_total").findall(table.sheet.line(row))) == 1:
                yield table.sheet.claim(reading._replace(fact="hj169.m", value=classes[0]), rank, row, 0)


def _figure(number: int | None) -> Figure | None:
    return None if number is None else Figure(Decimal(number))


def _count_doubt(process: _Process) -> Text | None:
    """A score that cannot be shared out among the count suggests that the count is of vessels."""
    count, score = process.count or 1, process.score or 0
    return _COUNTS_VESSELS if process.kind == "tank_farm" and count > 1 and (score % count or score == count) else None


def _from_header(sheet: Sheet, row: int) -> ProcessTable | None:
    columns: dict[str, int] = {}
    for column, head in sheet.cells(row):
        role = spelt("process_head", head)
        below = (texts[column] for texts in sheet.texts[row + 1 :])
        if role == "score" and any(says("score_of_the_standard", text) and "=" not in text for text in below):
            continue
        if role and not says("existing", head):
            # The project's own columns stand to the right of the standard's.
            columns[role] = column
    if "score" not in columns and "situation" in columns and _holds_scores(sheet, row, columns["situation"]):
        columns["score"] = columns.pop("situation")
    if "score" in columns and columns.keys() & {"process", "unit", "situation"}:
        return ProcessTable(sheet, columns, row + 1)
    return None


def _holds_scores(sheet: Sheet, header: int, column: int) -> bool:
    return sum(_score(texts[column]) is not None for texts in sheet.texts[header + 1 :]) > 1


def _read_row(table: ProcessTable, row: int) -> None:
    sheet, at = table.sheet, table.columns["score"]
    cells = {role: sheet.texts[row][column] for role, column in table.columns.items()}
    labels = [text for column, text in sheet.cells(row) if column < at or text == cells["score"]]
    if any(is_all("total_label", label) for label in labels[:2]):
        scores = (_score(text) for _, text in reversed(list(sheet.cells(row))))
        if (total := next(filter(None, scores), None)) and not says("existing", labels[0]):
            table.total = total, row
        return
    if sheet.continues_above(row, at):
        # One score for several rows cannot be laid at the door of any of them.
        if table.processes and _score(cells["score"]):
            table.processes[-1] = replace(table.processes[-1], kind=None, count=None)
        return
    if spelt("process_head", cells["score"]) or len(labels) < 2 or "小计" in "".join(labels[:2]):
        return
    score = _score(cells["score"])
    if score or (score is None and says("unread_score", cells["score"])):
        described = [cells[role] for role in ("unit", "process", "situation") if role in cells]
        name = next((text for text in described if not is_all("blank_cell", text)), labels[0])
        shared = "count" in cells and sheet.continues_above(row, table.columns["count"])
        table.processes.append(_Process(row, name[:40], _kind(cells), None if shared else _count(cells), score))


def _score(text: str) -> int | None:
    found = pattern("score_cell").fullmatch(text)
    return int(found[1]) if found else None


def _kind(cells: dict[str, str]) -> str | None:
    """The one kind of process that a row is about. Of the standard's list, the project's column picks one."""
    for role in ("process", "situation", "unit"):
        text = cells.get(role, "")
        kinds = [] if says("not_involved", text) else named("process_type", text)
        if len(kinds) == 1:
            return kinds[0]
        if role == "situation" and (kinds or named("process_type", cells.get("process", ""))):
            break
    return None


def _count(cells: dict[str, str]) -> int | None:
    for role in ("count", "situation"):
        if whole := pattern("count_cell").fullmatch(cells.get(role, "")):
            return int(whole[1])
        if len(counts := pattern("count_in_words").findall(cells.get(role, ""))) == 1:
            return int(spelt("numeral", counts[0]) or counts[0])
    return None


def _scores_are_for_one_unit(processes: list[_Process], total: int) -> bool:
    """Whether the column holds the score of a single unit, which the total multiplies by the count."""
    as_printed = sum(process.score or 0 for process in processes)
    return as_printed != total == sum((process.score or 0) * (process.count or 1) for process in processes)
