"""Read the tables that score the processes and the controls: the standard's own, with columns added for the plant."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from ...model.document import distinct
from ...model.dossier import Item
from ...model.figure import Figure
from ...model.text import Text
from ..grading.claims import Claim, Footing, Rank
from ..grading.wording import plain
from ..source import Grid, Source
from .claims import MEDIA, reading
from .outline import FOREIGN
from .words import WORDS

_SEVERAL = Text("该项有多个得分，以哪个为准系推断", "the item has several scores, and we chose the highest")
_LONGEST_CELL = 200


@dataclass(frozen=True, slots=True)
class _Score:
    """``part`` is a fact without its prefix and medium, ``process`` for one process, or ``total``."""

    part: str
    points: int | None
    row: int
    doubt: Text | None = None


def read_scores(source: Source, media: list[str | None], report: Item) -> Iterator[Claim]:
    sheets = _sheets(source, media)
    if processes := next((sheet for sheet in sheets if sheet.has("process")), None):
        processes.record_processes(report)
    process_scores = {sheet.process_score for sheet in sheets} - {None}
    for sheet in sheets:
        yield from sheet.claims(process_scores)


def _sheets(source: Source, media: list[str | None]) -> list[_Sheet]:
    sheets: list[_Sheet] = []
    for grid in source.grids:
        if media[grid.index] == FOREIGN or not grid.rows:
            continue
        last = sheets[-1] if sheets else None
        header = next((row for row in range(min(2, len(grid.rows))) if _score_columns(grid, row)), None)
        if header is not None:
            sheets.append(_Sheet(grid, header, media[grid.index]))
        elif last and last.grid.index + 1 == grid.index and len(last.heads) == len(grid.rows[0]):
            # A table that a page break cut in two.
            sheets.append(_Sheet(grid, -1, last.medium, last.heads))
    return [sheet for sheet in sheets if sheet.is_own]


def _score_columns(grid: Grid, row: int) -> bool:
    return any(len(cell.text) < 24 and WORDS.says("score_head", plain(cell.text)) for cell in grid.rows[row])


class _Sheet:
    def __init__(self, grid: Grid, header: int, medium: str | None, heads: list[str] | None = None) -> None:
        self.grid, self._header = grid, header
        self._texts = [[plain(cell.text[:_LONGEST_CELL]) for cell in row] for row in grid.rows]
        self.heads = heads or self._texts[header]
        self._body = range(header + 1, len(grid.rows))
        columns = [slot for slot, head in enumerate(self.heads) if WORDS.says("score_head", head)]
        own = [slot for slot in columns if WORDS.says("own_head", self.heads[slot])]
        # The plant's own columns stand to the right of the standard's.
        self._column = (own or columns)[-1]
        situations = [slot for slot, head in enumerate(self.heads) if WORDS.says("situation_head", head)]
        if not own and situations and all(self._points(row, situations[-1]) is not None for row in self._body):
            own = situations[-1:]
            self._column = own[0]
        self._media: list[str] = []
        self._scores = list(self._read())
        self.medium = self._media[0] if len(set(self._media)) == 1 else None if self._media else medium
        # The standard's own table, quoted, has several scores for an item, or a score for each unit.
        is_quoted = any(score.doubt for score in self._scores) or any(
            WORDS.says("per_unit", self._texts[row][self._column]) for row in self._body
        )
        is_marked = bool(own) or len(columns) > 1
        self.is_own = any(score.part != "total" for score in self._scores) and (is_marked or not is_quoted)

    def has(self, part: str) -> bool:
        return any(score.part.startswith(part) for score in self._scores if score.part != "process_score")

    @property
    def process_score(self) -> int | None:
        parts = [score for score in self._scores if score.part != "total"]
        total = next((score for score in self._scores if score.part == "total"), None)
        return total.points if total and all(score.part == "process" for score in parts) else None

    def claims(self, process_scores: set[int | None]) -> Iterator[Claim]:
        for score in self._scores:
            part = self._meaning_of_total(score, process_scores) if score.part == "total" else score.part
            if part == "process" or score.points is None:
                continue
            medium, _, name = part.rpartition(":")
            where = self.grid.place(score.row, self._column, self._header + 1)
            for one in reading(name, medium or self.medium, Figure(Decimal(score.points)), Footing.FIRM):
                yield Claim.of(one, Rank.DERIVATION, self.grid.index, where, self.grid.doubt or score.doubt)

    def record_processes(self, report: Item) -> None:
        for score in self._scores:
            if score.part == "process":
                where, doubt = self.grid.place(score.row, self._column, self._header + 1), self.grid.doubt
                label = self._process_label(score.row)
                item = report.add("hj941.process", label[:24], where)
                item.state("hj941.process_type", WORDS.first("process_type", label), where, doubt)
                item.state("hj941.process_count", self._count(score.row), where, doubt)
                item.state("hj941.process_points", _figure(score.points), where, doubt)

    def _meaning_of_total(self, total: _Score, process_scores: set[int | None]) -> str:
        if self.process_score is not None:
            return "process_score"
        parts = [score for score in self._scores if score.part != "total"]
        rest = (total.points or 0) - sum(score.points or 0 for score in parts)
        has_process = any(score.part.startswith("process") for score in parts)
        is_m = WORDS.says("total_of_m", self._texts[total.row][0]) and rest
        return "m_score" if has_process or is_m or (rest and rest in process_scores) else "control_score"

    def _read(self) -> Iterator[_Score]:
        words = (self.grid.caption or "") + "".join(texts[0] + texts[1] for texts in self._texts if len(texts) > 1)
        scores_processes = WORDS.says("process_table", words) and not WORDS.says("foreign_process_table", words)
        rows: dict[str, list[int]] = {}
        part = None
        for row in self._body:
            labels = self._texts[row][: min(3, self._column)]
            if self._texts[row] == self.heads:
                continue
            if any(len(label) < 30 and WORDS.says("total_label", label) for label in labels[:2]):
                part = None
                points = (self._points(row, slot) for slot in (self._column, *reversed(range(1, len(self.heads)))))
                yield _Score("total", next((each for each in points if each is not None), None), row)
            elif part := self._part(labels) or (part if labels and not labels[0] else None):
                rows.setdefault(part, []).append(row)
            elif scores_processes and self._is_first_of_its_cell(row) and self._process_label(row):
                text = self._texts[row][self._column]
                points_of_row = self._points(row, self._column)
                yield _Score(
                    "process",
                    points_of_row or (None if any(map(str.isdigit, text)) and points_of_row is None else 0),
                    row,
                )
        if len(rows.get("process_score", ())) > 1:
            yield from (
                _Score("process", self._points(row, self._column) or 0, row)
                for row in rows.pop("process_score")
                if self._is_first_of_its_cell(row)
            )
        yield from (self._of_item(name, its_rows) for name, its_rows in rows.items())

    def _part(self, labels: list[str]) -> str | None:
        for medium in MEDIA:
            if control := next(filter(None, (WORDS.first(f"{medium}_control", label) for label in labels[:2])), None):
                self._media.append(medium)
                return f"{medium}:points.{control}"
        for label in labels[:2]:
            if part := WORDS.first("part_of_m", label):
                medium_named = WORDS.only("medium", label)
                self._media += [medium_named] if medium_named else []
                return f"{medium_named}:{part}" if medium_named else part
        return None

    def _of_item(self, part: str, rows: list[int]) -> _Score:
        """An item has a row for each of its cases, and the plant's score in one of them or in a merged cell."""
        scored = {points: row for row in reversed(rows) if (points := self._points(row, self._column)) is not None}
        best = max(scored, default=None)
        has_rivals = len(scored) > 1 and (
            len(scored.keys() - {0}) > 1 or not WORDS.says("own_head", self.heads[self._column])
        )
        return _Score(part, best, rows[0] if best is None else scored[best], _SEVERAL if has_rivals else None)

    def _process_label(self, row: int) -> str:
        texts = self._texts[row][: self._column]
        is_note = len(list(distinct(self.grid.rows[row]))) < 2 or texts[0].startswith("注")
        labels = [] if is_note else [text for text in texts if WORDS.first("process_type", text)]
        return next(iter(labels), "") or (
            "" if is_note or self._points(row, self._column) is None else max(texts, key=len)
        )

    def _is_first_of_its_cell(self, row: int) -> bool:
        rows = self.grid.rows
        return row == self._body[0] or rows[row][self._column] is not rows[row - 1][self._column]

    def _count(self, row: int) -> Figure | None:
        below = self.grid.rows[row + 1 : row + 2]
        if below and below[0][self._column] is self.grid.rows[row][self._column]:
            return None
        for slot, head in enumerate(self.heads):
            is_count = WORDS.says("count_head", head)
            if is_count or WORDS.says("situation_head", head):
                found = WORDS.pattern("count").findall(self._texts[row][slot]) if slot != self._column else []
                if len(found) == 1 and (is_count or found[0][0]):
                    return _figure(int("".join(found[0])))
        return None

    def _points(self, row: int, slot: int) -> int | None:
        found = WORDS.pattern("score_cell").fullmatch(self._texts[row][slot])
        return int(found[1]) if found else None


def _figure(number: int | None) -> Figure | None:
    return None if number is None else Figure(Decimal(number))
