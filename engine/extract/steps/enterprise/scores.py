"""Read the scores of an enterprise's processes and controls: which column is the plant's, and what each sum is."""

from dataclasses import dataclass
from decimal import Decimal

from ....forms import Form
from ....model.figure import Figure
from ....model.text import Text
from ...candidates import Candidate, Precedence
from ...cells import bare, count_of, reads_as
from ...survey import Survey
from ...tables.rows import sheets_of
from ...tables.sheets import Line, Sheet
from . import FOREIGN, MEDIA, media_of

_PROCESS_SCORE = "process_score"


@dataclass(frozen=True, slots=True)
class _Score:
    line: Line
    points: int | None
    doubt: Text | None = None


def read(form: Form, survey: Survey) -> None:
    media = survey.once(media_of)
    sheets = sheets_of(form, survey, within=lambda grid: media[grid.index] != FOREIGN)
    tables = [table for sheet in sheets if (table := _ScoreTable(sheet)).is_own]
    if processes := next((table for table in tables if table.processes), None):
        processes.record_processes(survey)
    process_scores = {each.points for table in tables if not table.parts for each in table.totals[:1]}
    for table in tables:
        named = {part.partition(".")[0] for part in table.parts} & set(MEDIA)
        medium = None if len(named) > 1 else next(iter(named), media[table.sheet.grid.index])
        totals = [(table.meaning_of(each, process_scores), each) for each in table.totals]
        for part, score in (*totals, *table.parts.items()):
            if score.points is not None and (medium or "{medium}" not in part):
                one = Candidate(f"hj941.{part.format(medium=medium)}", Figure(Decimal(score.points)), doubt=score.doubt)
                survey.offer(form, [one.at(score.line.place(table.column), score.line.doubt, Precedence.DERIVATION)])


class _ScoreTable:
    """``parts`` are the scores by the name of their fact, less its prefix."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self._words, columns = sheet, sheet.form.words, sheet.having("score")
        # The plant's own columns stand to the right of the standard's.
        own = [column for column in columns if self._words.says("own_heading", column.heading)]
        scored = [at for at in sheet.having("situation") if all(sheet.value(line, at, "score") for line in sheet.lines)]
        self.column, self._is_headed_as_own = (own or scored or columns)[-1], bool(own)
        self.totals: list[_Score] = []
        self.processes: list[_Score] = []
        self.parts = {part: self._of_item(lines) for part, lines in self._sort_lines().items()}
        # The standard's own table, quoted, has several scores for an item, or a score for each unit.
        is_per_unit = any(self._words.says("per_unit", line.text(self.column)) for line in sheet.lines)
        is_quoted = is_per_unit or any(score.doubt for score in self.parts.values())
        is_marked = own or scored or columns[1:] or sheet.having("standard")
        self.is_own = bool(self.parts or self.processes) and (bool(is_marked) or not is_quoted)

    def meaning_of(self, total: _Score, process_scores: set[int | None]) -> str:
        if not self.parts:
            return _PROCESS_SCORE
        rest = (total.points or 0) - sum(score.points or 0 for score in self.parts.values())
        is_labelled = self._words.says("total_of_m", total.line.filled[0].text)
        is_m = self.processes or _PROCESS_SCORE in self.parts or (rest and (is_labelled or rest in process_scores))
        return "{medium}.m_score" if is_m else "{medium}.control_score"

    def record_processes(self, survey: Survey) -> None:
        for score in self.processes:
            line, label = score.line, self._process_label(score.line)
            where = line.place(self.column)
            is_shared = any(each.row == line.row + 1 and each.shares(self.column) for each in self.sheet.lines)
            item = survey.report.add(self.sheet.form.item, label[:24], where)
            item.state("hj941.process_type", self._words.first("process_type", label), where, line.doubt)
            for fact, number in (("count", None if is_shared else self._count(line)), ("points", score.points)):
                item.state(f"hj941.process_{fact}", count_of(number), where, line.doubt)

    def _sort_lines(self) -> dict[str, list[Line]]:
        sheet, part, items = self.sheet, None, dict[str, list[Line]]()
        sides = "".join(text for line in sheet.lines for text in line.grid.texts[line.row][:2])
        scores_processes = self._words.says("process_table", sheet.grid.title + sheet.columns[0].heading + sides)
        for line in sheet.lines:
            labels, points = self._labels(line)[:2], self._points(line)
            named = (self._words.first("part", each) for each in labels)
            if sheet.is_sum(line):
                part, total = None, sheet.total(line, "score")
                self.totals.append(_Score(line, points if points is not None or not total else int(total.amount)))
            elif part := next(filter(None, named), part if labels[:1] == [""] else None):
                items.setdefault(part, []).append(line)
            elif scores_processes and not line.shares(self.column) and self._process_label(line):
                is_unread = points is None and any(map(str.isdigit, line.text(self.column)))
                self.processes.append(_Score(line, None if is_unread else points or 0))
        if items.get(_PROCESS_SCORE, [])[1:]:
            lines = (line for line in items.pop(_PROCESS_SCORE) if not line.shares(self.column))
            self.processes += [_Score(line, self._points(line) or 0) for line in lines]
        return items

    def _of_item(self, lines: list[Line]) -> _Score:
        """An item has a row for each of its cases, and the plant's score in one of them or in a merged cell."""
        scored = {points: line for line in reversed(lines) if (points := self._points(line)) is not None}
        best, has_rivals = max(scored, default=None), len(scored.keys() - {0} if self._is_headed_as_own else scored) > 1
        return _Score(lines[0] if best is None else scored[best], best, self._words.doubt("several_scores", has_rivals))

    def _labels(self, line: Line) -> list[str]:
        return line.grid.texts[line.row][: self.column.slots[0]]

    def _process_label(self, line: Line) -> str:
        if len(set(line.cells.values())) < 2 or not (labels := self._labels(line)) or reads_as("note", labels[0]):
            return ""
        named = (text for text in labels if self._words.says("process_type", text))
        return next(named, "" if self._points(line) is None else max(labels, key=len))

    def _count(self, line: Line) -> int | None:
        for column in (each for each in self.sheet.having("count", "situation") if each is not self.column):
            found = self._words.findall("count", bare(line.text(column)))
            if len(found) == 1 and (column.role == "count" or found[0][0]):
                return int("".join(found[0]))
        return None

    def _points(self, line: Line) -> int | None:
        return self.sheet.whole_number(line, self.column, "score")
