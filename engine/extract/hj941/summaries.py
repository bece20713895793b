"""Read the tables that sum a grading up, and the plant's own column beside a quoted scale."""

from collections.abc import Iterator

from ...model.figure import parse_figure
from ..grading.claims import Claim, Footing, Rank, Reading, unambiguous
from ..grading.wording import plain
from ..source import Grid, Source
from ..stocks import stock_tables
from .claims import GRADE, PENALISED, reading
from .outline import FOREIGN
from .prose import SentenceReader, read_classes, read_notation
from .words import WORDS

_MOST_ROWS = 16
_LONGEST_VALUE = 60
# Longer cells are among the passages.
_LONGEST_SENTENCE = 120


def read_summaries(source: Source, media: list[str | None]) -> Iterator[Claim]:
    of_stocks = {table.index for table in stock_tables(source)}
    for grid in source.grids:
        is_wanted = 0 < len(grid.rows) <= _MOST_ROWS and media[grid.index] != FOREIGN and grid.index not in of_stocks
        if is_wanted and any(WORDS.says("raw_table", cell.text) for row in grid.rows for cell in row):
            places = dict(reversed(list(_read_cells(grid, media[grid.index]))))
            # A fact with several values is a quoted scale or matrix, and then only the plant's own column counts.
            own = [one for one, (_, _, is_own) in places.items() if is_own]
            is_quoted = len({one.fact for one in places}) > len(unambiguous(places))
            for one in unambiguous(own if is_quoted else places):
                row, column, _ = places[one]
                yield Claim.of(one, Rank.ELSEWHERE, grid.index, grid.place(row, column), grid.doubt)


def _read_cells(grid: Grid, headed: str | None) -> Iterator[tuple[Reading, tuple[int, int, bool]]]:
    texts = [[plain(cell.text) if len(cell.text) <= _LONGEST_SENTENCE else "" for cell in row] for row in grid.rows]
    for row, line in enumerate(texts):
        for column, text in enumerate(line):
            head = texts[0][column] if row else ""
            if not text or WORDS.says("past_column", head[:4]) or WORDS.says("past_column", line[0][:4]):
                continue
            labels = [label for label in (*line[: min(column, 2)], head) if label != text]
            medium = next(filter(None, (WORDS.only("medium", label) for label in reversed(labels))), headed)
            is_own = WORDS.says("situation_head", head)
            readings = SentenceReader(medium, headed).read(text) if is_own else []
            if len(text) <= _LONGEST_VALUE:
                readings += _read_value(text, labels, medium, is_first=not column)
            yield from ((one._replace(footing=Footing.FIRM), (row, column, is_own)) for one in readings)


def _read_value(text: str, labels: list[str], medium: str | None, *, is_first: bool) -> Iterator[Reading]:
    if notation := list(read_notation(text)):
        yield from notation
        return
    yield from read_classes(text, medium)
    if (answer := WORDS.first("answer", text)) and any(WORDS.says("penalty_question", label) for label in labels):
        yield Reading(PENALISED, answer == "yes")
    parts = [part for label in labels if len(label) < 30 for part in WORDS.named("summary_head", label)]
    if (grade := WORDS.pattern("grade_cell").match(text)) and ("grade" in parts or not is_first):
        value = WORDS.first("grade", grade[1]) or ""
        is_overall = any(WORDS.says("overall_row", each) and not WORDS.named("medium", each) for each in labels)
        if "grade" in parts and (is_overall or not medium):
            yield Reading(GRADE, value)
        else:
            yield from reading("grade", medium, value)
    elif (figure := WORDS.pattern("figure_cell").match(text)) and len(parts := list({*parts} - {"grade"})) == 1:
        yield from reading(parts[0], medium, parse_figure(figure[1]))
