"""Add up again the figures behind each 合计 of a table, be it a row or a column."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import takewhile

from ....forms import Form, Phrasebook
from ....model.figure import Figure, parse_figure, show_number
from ...cells import bare, says_nothing
from ...source import Grid
from ...survey import Survey
from . import Amount, add_working, bears_on_risk

_DEEPEST_HEADER = 4
_MOST_SHOWN = 12


@dataclass(frozen=True, slots=True)
class _Total:
    """A total that its ``parts`` do not plainly give. ``doubt`` is the name of a message."""

    row: int
    column: int
    parts: list[Figure]
    doubt: str = ""


def read(form: Form, survey: Survey) -> None:
    words = form.words
    for grid in survey.source.grids:
        if not words.says("raw_total", grid.text) or grid.is_frame or words.finds(form.unless, grid.opening):
            continue
        if not bears_on_risk(survey, grid.index, grid.opening, words):
            continue
        sheet = _Sheet(
            grid, words, is_continued=isinstance(survey.source.parts[grid.index - 1], Grid) and grid.index > 0
        )
        for total in (*sheet.in_rows(), *sheet.in_columns()):
            result, where = sheet.figures[total.row][total.column], grid.place(total.row, total.column, sheet.top)
            assert result
            doubt, name = grid.doubt or words.doubt(total.doubt, total.doubt), sheet.heading(total.column) or None
            item = add_working(survey.report, form.item, _sum(total.parts, result), result, where, doubt, name)
            shown = [show_number(_amount(part, result)) for part in total.parts]
            item.state("total.working", " + ".join([*shown[:_MOST_SHOWN], *"…"[: len(shown) > _MOST_SHOWN]]), where)


def _amount(part: Figure, total: Figure) -> Fraction:
    return part.to(total.unit) if total.unit and part.fits(total.unit) else Fraction(part.amount)


def _sum(parts: Sequence[Figure], total: Figure) -> Amount:
    """Each part may have been rounded to the places that the column shows. Whole numbers are counts."""
    places = [
        _amount(part, total) / Fraction(part.amount) * part.last_place(part.unit) for part in parts if part.amount
    ]
    finest = min(places, default=Fraction(0))
    slack = sum((min(place, 10 * finest) / 2 for place in places if place < 1), Fraction(0))
    return Amount.around(sum((_amount(part, total) for part in parts), Fraction(0)), slack)


def _adds_up(parts: Sequence[Figure], total: Figure) -> bool:
    return bool(parts) and _sum(parts, total).may_give(total)


class _Sheet:
    """``is_continued`` says that another table ends straight before this one, and may be its first part."""

    def __init__(self, grid: Grid, words: Phrasebook, *, is_continued: bool) -> None:
        self.grid, self.words, self.texts, self.is_continued = grid, words, grid.texts, is_continued
        self.figures = [[self._figure(cell.text) for cell in row] for row in grid.rows]
        self.columns = range(len(grid.rows[0]))
        filled = (
            row for row, line in enumerate(grid.lines) if any(self.figures[row]) or words.says("in_the_body", line)
        )
        self.top = next(filled, len(grid.rows))
        self.body = range(self.top, len(grid.rows)) if self.top > 0 else range(0)

    def heading(self, column: int) -> str:
        rows = (row for row in self.texts[: min(self.top, _DEEPEST_HEADER)] if len(set(row)) > 1)
        return " ".join(dict.fromkeys(filter(None, (row[column] for row in rows))))

    def in_rows(self) -> Iterator[_Total]:
        """The rows of totals. One in which several columns fail and none holds may have been misread."""
        has_start = not self.is_continued and not any(self._starts_late(column) for column in self.columns)
        for row, label in self._labels.items() if has_start else ():
            slots = {cell: column for column, cell in reversed([*enumerate(self.grid.rows[row])])}
            tried = [self._down(row, column, label) for column in sorted(slots.values()) if self.figures[row][column]]
            failed = [each for each in tried if isinstance(each, _Total)]
            yield from [replace(failed[0], doubt="no_column")] if failed[1:] and True not in tried else failed

    def in_columns(self) -> Iterator[_Total]:
        """The columns of totals. What one adds up is known from the rows in which it does."""
        for column in self.columns[1:]:
            heading = self.heading(column)
            if not self.words.says("total_heading", heading) or self._repeats(self.top - 1, column):
                continue
            sides = (self.columns[column - 1 :: -1], self.columns[column + 1 :])
            tried = (self._rows_across(column, run) for side in sides for run in self._runs(side))
            proofs, failed = max(tried, key=lambda each: each[0], default=(0, []))
            is_sure = proofs >= 2 * len(failed) and self.words.says("total_word", heading)
            if len(failed) <= proofs:
                yield from (replace(each, doubt="" if is_sure else "which_columns") for each in failed)

    def _rows_across(self, column: int, run: list[int]) -> tuple[int, list[_Total]]:
        """How many rows show that the columns of ``run`` add up to this one, and the rows in which they do not."""
        proofs, failed = 0, []
        for row in self.body:
            total, parts = self.figures[row][column], self._across(row, run)
            if not (total and parts and self._is_own(row, column)) or self.words.says("diluted", self.grid.lines[row]):
                continue
            if _adds_up(parts, total):
                proofs += len(parts) > 1
            # A store that the project shares with the old plant may hold no more than before.
            elif total not in parts or self.words.says("total_word", self.heading(column)):
                failed.append(_Total(row, column, parts))
        return proofs, failed

    @cached_property
    def _labels(self) -> dict[int, str]:
        """The rows of totals, with the words that say so."""
        named = ((row, text) for row in reversed(self.body) for text in self.texts[row])
        return dict(sorted({row: text for row, text in named if self.words.is_all("total_label", text)}.items()))

    def _figure(self, written: str) -> Figure | None:
        text = self.words.without("around_a_figure", bare(written)) if len(written) < 40 else ""
        return parse_figure(text) if self.words.says("figure", text) and "\n" not in written.strip() else None

    def _starts_late(self, column: int) -> bool:
        first = next(filter(None, (self.figures[row][column] for row in self.body)), None)
        return bool(first and first.amount > 1) and self.words.says("serial_heading", self.heading(column))

    def _repeats(self, row: int, column: int) -> bool:
        return self.grid.rows[row][column] is self.grid.rows[row][column - 1]

    def _is_own(self, row: int, column: int) -> bool:
        """Whether a cell belongs to its row alone."""
        return sum(cells[column] is self.grid.rows[row][column] for cells in self.grid.rows[row - 1 : row + 2]) == 1

    def _is_additive(self, column: int) -> bool:
        heading = self.heading(column)
        return bool(heading) and not self.words.says("not_additive", heading)

    def _runs(self, side: range) -> Iterator[list[int]]:
        """The columns next to a column of totals that it may add up."""
        near = list(takewhile(lambda column: any(self.figures[row][column] for row in self.body), side))
        return (sorted(near[:count]) for count in range(2, len(near) + 1))

    def _across(self, row: int, columns: list[int]) -> list[Figure]:
        """None at all unless each cell is legible. What a heading says is deducted counts as negative."""
        parts = []
        for cell, column in {self.grid.rows[row][column]: column for column in columns}.items():
            if figure := self.figures[row][column]:
                is_deducted = self.words.says("deducted", self.heading(column))
                parts.append(replace(figure, amount=-abs(figure.amount)) if is_deducted else figure)
            elif not says_nothing(cell.text):
                return []
        return parts

    def _parts(self, rows: Sequence[int], column: int) -> list[Figure]:
        """A cell that is merged down several rows counts once."""
        return list(filter(None, {self.grid.rows[row][column]: self.figures[row][column] for row in rows}.values()))

    def _down(self, row: int, column: int, label: str) -> _Total | bool:
        """True if the total holds, and False if we cannot tell."""
        total, cells = self.figures[row][column], self.grid.rows[row]
        assert total
        spanned = [at for at in self.columns if cells[at] is cells[column]]
        own = [at for at in spanned if self._is_additive(at) and self._parts(self._rows_of(row, label), at)]
        if any(_adds_up(parts, total) for at in spanned for parts in self._readings(row, at, total)):
            return True
        # A row of totals that lost its merged cells has its figure under the wrong heading.
        is_adrift = not cells[-1].text.strip() and sum(map(bool, self.figures[row])) == 1
        others = (parts for at in self.columns if is_adrift for parts in self._readings(row, at, total))
        if not own or any(_adds_up(parts, total) for parts in others) or self.words.says("of_a_radius", label):
            return False
        rows = self._rows_of(row, label)
        tried = [parts for at in own if self._is_legible(rows, at, total) and len(parts := self._parts(rows, at)) > 1]
        if len(tried) < len(own) or self._is_keyed(row, label):
            return False
        parts = min(tried, key=lambda each: abs(_sum(each, total).value - Fraction(total.amount)))
        is_short = any(_adds_up([*parts[:at], *parts[at + 1 :]], total) for at in range(len(parts)) if parts[2:])
        doubts = {
            "row_left_out": is_short,
            "which_rows": not self.words.is_all("plain_label", label) or own[1:] or is_adrift or self._has_tiers(rows),
            "scores": self.words.says("score", self.heading(column)),
        }
        return _Total(row, column, parts, next((why for why, applies in doubts.items() if applies), ""))

    def _rows_of(self, row: int, label: str) -> list[int]:
        """The rows that a total most likely covers: back to the last of its rank or, at the top, those below."""
        is_part = self.words.says("subtotal_label", label)
        ends = {at for at, other in self._labels.items() if is_part or not self.words.says("subtotal_label", other)}
        is_first = not any(any(self.figures[at]) for at in self.body if at < row)
        side = range(row + 1, self.body.stop) if is_first else range(row - 1, self.top - 1, -1)
        near = sorted(takewhile(lambda at: at not in ends, side))
        subtotals = [at for at in near if at in self._labels]
        # A wrong subtotal is one fault, so the total is held against the subtotals as they are printed.
        rows = [at for at in near if at in subtotals or at > max(subtotals, default=-1)]
        return [at for at in rows if is_first or not self.words.says("of_which", self.grid.lines[at])]

    def _readings(self, row: int, column: int, total: Figure) -> Iterator[list[Figure]]:
        """Each set of figures that a total may rightly be the sum of."""
        plain = [at for at in self.body if at not in self._labels]
        above, usual = [at for at in plain if at < row], self._rows_of(row, self._labels[row])
        groups = [usual, above, plain, *self._groups(usual), *self._groups(above)]
        # Totals of earlier sections may be gathered into this one, and a section may begin at any heading.
        totals = [at for at in self._labels if at < row]
        groups += [[*totals[start:], *(at for at in above if at > totals[-1])] for start in range(len(totals))]
        groups += [[at for at in above if at > start] for start in (*above, *totals) if self._opens_a_section(start)]
        for rows in groups:
            yield self._parts(rows, column)
        each_row = [figure for at in usual if (figure := self.figures[at][column])]
        yield each_row
        yield from ([max(each_row, key=lambda each: each.amount)] for _ in each_row[:1] if self._takes_the_largest)
        yield [
            replace(each, amount=-each.amount) if self._is_deducted(at) else each
            for at in usual
            if (each := self.figures[at][column])
        ]
        for other in (at for at in self.columns if at != column and self.words.says("count", self.heading(at))):
            counted = ((self.figures[at][column], self.figures[at][other]) for at in usual)
            yield [
                replace(each, amount=each.amount * (count.amount if count else 1)) for each, count in counted if each
            ]
        if not total.unit:
            return
        # The total may be in tonnes under a column of kilograms.
        for unit in self.words.findall("heading_unit", self.heading(column))[:1]:
            yield [Figure(each.amount, each.unit or unit[0]) for each in each_row]

    def _groups(self, rows: list[int]) -> Iterator[list[int]]:
        """The rows of each rank of numbering, and those that share a word such as their class."""
        for column in self.columns:
            by_key: dict[str | None, list[int]] = {}
            is_serial = not column or self.words.says("serial_heading", self.heading(column))
            for at in rows:
                text = self.texts[at][column]
                if is_serial:
                    by_key.setdefault(self.words.spelt("rank", text), []).append(at)
                if text and not self.figures[at][column]:
                    by_key.setdefault(f"={text}", []).append(at)
            yield from (group for key, group in by_key.items() if group[1:] or self._names(key))

    def _names(self, key: str | None) -> bool:
        """Whether a row of totals repeats this word of a single row."""
        return bool(key) and any(
            (key or "")[1:] in text for at in self._labels for text in self.texts[at] if key != "=/"
        )

    def _opens_a_section(self, row: int) -> bool:
        return row in self._labels or not any(self.figures[row])

    def _has_tiers(self, rows: list[int]) -> bool:
        return (
            len(
                {
                    self.words.spelt("rank", self.texts[at][0])
                    for at in rows
                    if at not in self._labels and any(self.figures[at][1:])
                }
                - {None}
            )
            > 1
        )

    def _is_deducted(self, row: int) -> bool:
        return self.words.says("deducted", self.grid.lines[row])

    @cached_property
    def _takes_the_largest(self) -> bool:
        return self.words.says("largest", self.grid.words)

    def _is_keyed(self, row: int, label: str) -> bool:
        """Whether the total is one of several, each for the rows that some word of its own picks out."""
        is_beside = any(self._labels.get(at) == label for at in (row - 1, row + 1))
        return is_beside or any(self.grid.rows[row][0] is cells[0] for cells in self.grid.rows[row + 1 : row + 2])

    def _is_legible(self, rows: list[int], column: int, total: Figure) -> bool:
        """Whether every cell is a figure or says that there is none, and all are of one kind."""
        filled = [at for at in rows if self.figures[at][column]]
        cells = (self.grid.rows[at][column] for at in rows if at not in filled and not self._repeats(at, column))
        units = {figure.unit for figure in self._parts(rows, column)} - {""}
        unit_columns = (at for at in self.columns if self.words.says("unit_heading", self.heading(at)))
        return (
            all(says_nothing(cell.text) for cell in cells)
            and (all(Figure(total.amount, unit).fits(total.unit) for unit in units) if total.unit else len(units) < 2)
            and all(len({self.texts[at][other] for at in filled}) == 1 for other in unit_columns)
            and not any(self.words.says("no_addend", self.grid.lines[at]) for at in rows)
        )
