"""Deal a run of words out into rows and columns, when a conversion has dropped the borders and the empty cells.

A beam search tries each word in each column that could hold it. Words score for looking like their column, and rows
for counting on from the last serial number and for arithmetic that works out.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...model.document import Cell, distinct
from ...model.text import Text
from .cells import could_be_threshold, divides, is_blank, plain, says_nothing, whole_figure
from .columns import STOCK_ROLES
from .tables import Column
from .words import reads_as

# For each column, the positions of its words.
Row = tuple[tuple[int, ...], ...]

FIGURE_ROLES = (*STOCK_ROLES, "threshold", "ratio", "usage", "volume", "density", "beta", "corrected_ratio", "count")

REBUILT = Text(
    "表格已丢失行列结构，该行各列系推断", "the table has lost its grid, and this row's columns were inferred"
)

_BEAM = 24
_MARGIN = 10.0  # by which a path may trail the best and still catch up
_LONGEST_NAME = 40
_SHAPED_ROLES = ("cas", "measure", "state", "packaging")
_COST_OF_SKIPPING = dict.fromkeys(STOCK_ROLES, 3.5) | {
    "in_process": 1.2,
    "threshold": 1.5,
    "serial": 2.0,
    "usage": 2.0,
    "ratio": 3.0,
}
_COST_OF_SKIPPING_TEXT = 0.3
_COST_OF_SECOND_WORD = 1.5
_COST_OF_NO_NAME = 6.0
_COST_OF_PAGE_NUMBER = 6.0
_REWARD = 3.0
_SERIAL = re.compile(r"\d{1,3}")
_OPENS_WITH_FIGURE = re.compile(r"[-+约]?\d[\d.]*[^\d(]{0,3}(\(.*\))?")


class _Path(NamedTuple):
    score: float
    column: int
    row: Row
    rows: tuple[Row, ...]
    serial: int
    threshold: int | None


def align(words: Sequence[str], columns: Sequence[Column], to_the_end: bool) -> list[Row]:
    """The likeliest rows. Unless ``to_the_end``, they stop where the words cease to look like a table."""
    return _Search(words, columns).run(to_the_end)


def fit_row(row: Sequence[Cell], columns: Sequence[Column]) -> list[Cell]:
    """A row of another width, with one cell for each column. One that fits nowhere is left as a line of text."""
    cells = [cell for cell in distinct(row) if cell.text.strip()]
    texts = [cell.text for cell in cells]
    if cells and reads_as("sum", plain(texts[0])):
        return [cells[-1] if column.role == "ratio" else cells[0] for column in columns]
    if len(rows := align(texts, columns, to_the_end=True)) != 1:
        return [Cell(" ".join(texts))] * len(columns)
    return [cells[positions[0]] if positions else Cell("") for positions in rows[0]]


@lru_cache(maxsize=4096)
def shape_of(word: str) -> str:
    """blank, cas, figure, a role of ``_SHAPED_ROLES``, place, sentence or text."""
    text = plain(word)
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
def _fit(word: str, role: str) -> float | None:
    """How well a word suits a column; None if it cannot stand there."""
    shape = shape_of(word)
    if role == "serial":
        return 0.0 if _SERIAL.fullmatch(plain(word)) else None
    if role in FIGURE_ROLES:
        if shape == "figure" and _is_unlikely(word, role):
            return 1.0
        if shape == "figure":
            return _REWARD - 2 * (role != "usage" and bool(re.search(r"^[-+]|/[a年]$|%$", plain(word))))
        is_annotated = shape == "text" and _OPENS_WITH_FIGURE.fullmatch(plain(word))
        return 0.5 if says_nothing(word) or is_annotated else None
    if role == "name" and shape == "figure":
        return -0.5 if word.endswith("%") else None
    if role == "name":
        return {"text": 0.5, "place": -1.0, "state": -1.0}.get(shape)
    if shape == "blank":
        return 0.5
    if shape == "figure":
        return 1.0 if role in ("concentration", "packaging", "other", "alias", "capacity", "total") else -_REWARD
    if role in _SHAPED_ROLES:
        return 1.5 if shape == role else -1.0
    return 1.0 if (shape, role) == ("place", "location") else 0.0


def _is_unlikely(figure: str, role: str) -> bool:
    """Thresholds are round, and ratios are seldom one of the usual thresholds."""
    return (
        not could_be_threshold(figure) if role == "threshold" else role == "ratio" and figure in ("50", "100", "2500")
    )


class _Search:
    def __init__(self, words: Sequence[str], columns: Sequence[Column]) -> None:
        self._words, self._columns = words, columns
        self._roles = [column.role for column in columns]
        self._blank: Row = ((),) * len(columns)
        self._skipped = [0.0]
        for role in self._roles:
            self._skipped.append(self._skipped[-1] + _COST_OF_SKIPPING.get(role, _COST_OF_SKIPPING_TEXT))

    def run(self, to_the_end: bool) -> list[Row]:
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
            if (fit := _fit(word, role)) is None:
                continue
            serial = path.serial
            if column != path.column:
                fit -= self._skipped[column] - self._skipped[path.column + 1]
            elif role in FIGURE_ROLES or role == "serial":
                continue
            else:
                fit = min(fit, 0) - _COST_OF_SECOND_WORD
            if role == "serial":
                serial = int(plain(word))
                fit += _REWARD + 1 if serial == path.serial + 1 else 0 if serial <= path.serial + 3 else -_REWARD
            row = (*path.row[:column], (*path.row[column], position), *path.row[column + 1 :])
            yield _Path(path.score + fit, column, row, path.rows, serial, path.threshold)

    def _end_row(self, path: _Path) -> _Path | None:
        cells = {role: cell[0] for role, cell in zip(self._roles, path.row, strict=True) if cell}
        if not cells.keys() & FIGURE_ROLES:
            return None
        score = path.score - (self._skipped[-1] - self._skipped[path.column + 1])
        score -= _COST_OF_NO_NAME * (not cells.keys() & {"name", "component", "section"})
        threshold = cells.get("threshold", path.threshold)
        if threshold is not None and "ratio" in cells:
            stocks = (self._words[cells[role]] for role in STOCK_ROLES if role in cells)
            score += _REWARD * any(
                divides(stock, self._words[threshold], self._words[cells["ratio"]]) for stock in stocks
            )
        return _Path(score, -1, self._blank, (*path.rows, path.row), path.serial, threshold)


def _score(path: _Path) -> float:
    return path.score
