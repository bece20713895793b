"""Deal a run of words out into rows and columns, when a conversion has dropped the borders and the empty cells.

A beam search tries each word in each column that could hold it. Words score for looking like their column, and rows
for counting on from the last serial number and for arithmetic that works out.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ...forms import COMMON, Form, Slot
from ...model.document import Cell, distinct
from ..cells import bare, divides, is_blank, reads_as, says_nothing, whole_figure
from .columns import Column

# For each column, the positions of its words.
Row = tuple[tuple[int, ...], ...]


_BEAM = 24
_MARGIN = 10.0  # by which a path may trail the best and still catch up
_LONGEST_NAME = 40
_SHAPED_ROLES = ("cas", "measure", "state", "packaging")
_COST_OF_SECOND_WORD = 1.5
_COST_OF_NO_NAME = 6.0
_COST_OF_PAGE_NUMBER = 6.0
_REWARD = 3.0
_SERIAL = re.compile(r"\d{1,3}")


class _Path(NamedTuple):
    score: float
    column: int
    row: Row
    rows: tuple[Row, ...]
    serial: int
    divisor: int | None


def fit_row(form: Form, row: Sequence[Cell], columns: Sequence[Column]) -> list[Cell]:
    """A row of another width, with one cell for each column. One that fits nowhere is left as a line of text."""
    cells = [cell for cell in distinct(row) if cell.text.strip()]
    texts = [cell.text for cell in cells]
    if cells and reads_as("sum", texts[0]):
        return [cells[-1] if column.role == form.quotient.gives else cells[0] for column in columns]
    if len(rows := Alignment(form, texts, columns).rows(to_the_end=True)) != 1:
        return [Cell(" ".join(texts))] * len(columns)
    return [cells[positions[0]] if positions else Cell("") for positions in rows[0]]


@lru_cache(maxsize=4096)
def shape_of(word: str) -> str:
    """blank, cas, figure, a role of ``_SHAPED_ROLES``, place, sentence or text."""
    text = bare(word)
    if is_blank(text):
        return "blank"
    if reads_as("cas", text):
        return "cas"
    if whole_figure(word) or reads_as("counted", text):
        return "figure"
    if len(text) > _LONGEST_NAME or "。" in text:
        return "sentence"
    return next((shape for shape in (*_SHAPED_ROLES, "place") if reads_as(shape, text)), "text")


@lru_cache(maxsize=16384)
def _fit(form: Form, word: str, role: str) -> float | None:
    """How well a word suits a column; None if it cannot stand there."""
    shape, text = shape_of(word), bare(word)
    if role == "serial":
        return 0.0 if _SERIAL.fullmatch(text) else None
    if form.holds_figures(role):
        if shape == "figure" and is_unlikely(form, word, role):
            return 1.0
        if shape == "figure":
            return _REWARD - 2 * (role != "usage" and COMMON.says("change_or_rate", text))
        is_annotated = shape == "text" and COMMON.is_all("annotated_figure", text)
        return 0.5 if says_nothing(word) or is_annotated else None
    if role == "name" and shape == "figure":
        return -0.5 if word.endswith("%") else None
    if role == "name":
        return {"text": 0.5, "place": -1.0, "state": -1.0}.get(shape)
    if shape == "blank":
        return 0.5
    if shape == "figure":
        return 1.0 if role in COMMON.entry("roles_of_any_cell") else -_REWARD
    if role in _SHAPED_ROLES:
        return 1.5 if shape == role else -1.0
    return 1.0 if (shape, role) == ("place", "location") else 0.0


def is_unlikely(form: Form, figure: str, role: str) -> bool:
    """Whether a figure is not what its column usually holds, as a threshold is round."""
    return bool(holds := form.columns[role].holds) and not form.words.finds(holds, bare(figure))


class Alignment:
    def __init__(self, form: Form, words: Sequence[str], columns: Sequence[Column]) -> None:
        self._form, self._words = form, words
        self._roles = [column.role for column in columns]
        self._blank: Row = ((),) * len(columns)
        self._skipped = [0.0, *accumulate(form.columns.get(role, Slot()).expected for role in self._roles)]

    def rows(self, to_the_end: bool) -> list[Row]:
        """The likeliest rows. Unless ``to_the_end``, they stop where the words cease to look like a table."""
        best = _Path(0.0, -1, self._blank, (), 0, None)
        paths, ended = [best], [best]
        for position in range(len(self._words)):
            moves = (move for path in (*paths, *ended) for move in self._moves(path, position))
            distinct = {(path.column, path.row): path for path in sorted(moves, key=_score)}
            paths = sorted(distinct.values(), key=_score, reverse=True)[:_BEAM]
            paths = [path for path in paths if path.score > paths[0].score - _MARGIN]
            # A page number may stand between two rows.
            passed = ended if _SERIAL.fullmatch(self._words[position]) else []
            ended = [path._replace(score=path.score - _COST_OF_PAGE_NUMBER) for path in passed]
            ended = sorted([*ended, *filter(None, map(self._end_row, paths))], key=_score, reverse=True)[:2]
            best = max([best, *ended], key=_score)
            leader = max((*paths, *ended), key=_score, default=None)
            if not leader or (not to_the_end and leader.score < best.score - 8 * _REWARD):
                return list(best.rows)
        return list((ended[0] if to_the_end and ended else best).rows)

    def _moves(self, path: _Path, position: int) -> Iterator[_Path]:
        word = self._words[position]
        for column in range(max(path.column, 0), len(self._roles)):
            role = self._roles[column]
            if (fit := _fit(self._form, word, role)) is None:
                continue
            serial = path.serial
            if column != path.column:
                fit -= self._skipped[column] - self._skipped[path.column + 1]
            elif self._form.holds_figures(role) or role == "serial":
                continue
            else:
                fit = min(fit, 0) - _COST_OF_SECOND_WORD
            if role == "serial":
                serial = int(bare(word))
                fit += _REWARD + 1 if serial == path.serial + 1 else 0 if serial <= path.serial + 3 else -_REWARD
            row = (*path.row[:column], (*path.row[column], position), *path.row[column + 1 :])
            yield _Path(path.score + fit, column, row, path.rows, serial, path.divisor)

    def _end_row(self, path: _Path) -> _Path | None:
        cells = {role: cell[0] for role, cell in zip(self._roles, path.row, strict=True) if cell}
        if not any(map(self._form.holds_figures, cells)):
            return None
        score = path.score - (self._skipped[-1] - self._skipped[path.column + 1])
        score -= _COST_OF_NO_NAME * (cells.keys().isdisjoint(self._form.words.entry("roles_that_name")))
        quotient = self._form.quotient
        divisor = cells.get(quotient.by, path.divisor)
        if divisor is not None and quotient.gives in cells:
            by, gives = self._words[divisor], self._words[cells[quotient.gives]]
            dividends = (self._words[cells[role]] for role in quotient.of if role in cells)
            score += _REWARD * any(divides(each, by, gives) for each in dividends)
        return _Path(score, -1, self._blank, (*path.rows, path.row), path.serial, divisor)


def _score(path: _Path) -> float:
    return path.score
