"""Read a table cell by cell, so that one reader serves rows of parameters, columns of them and forms that mix the two.

A value takes its term from the label on its left or else from the titles above it, and the other of the two says what
it is about. A row of titles may come anywhere, as it does in table J.8 of HJ 169.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import groupby, pairwise

from ...model.document import Cell
from ...model.dossier import Statement
from ...model.figure import Figure, parse_figure
from ..source import Grid
from .lexicon import Lexicon, Term, as_unit, compiled
from .records import Reading, Value

_LONGEST_CELL = 120
_CUE_ROWS = 30
_ASIDE = re.compile(r"\([^()]*\)$|[*①②③]$|(?<=mm)孔径$|^取值?|^约")
# A frequency is per year, per metre and year or per hour, and the table of frequencies says which.
_PER = re.compile(r"次?/(?:a|年|h|\(?m[·.]?a\)?)$")


def table_text(grid: Grid) -> str:
    """The raw words of the first rows, for a cheap test of what the table is about."""
    texts = (cell.text for row in grid.rows[:_CUE_ROWS] for cell in row if len(cell.text) <= _LONGEST_CELL)
    return "".join("|".join(texts).split())


@dataclass(frozen=True, slots=True, eq=False)
class _Slot:
    cell: Cell
    text: str
    columns: range
    figure: Figure | None


@dataclass(frozen=True, slots=True)
class _Labelled:
    """A value that is labelled from its left. ``several`` says that the label has other values too."""

    reading: Reading
    columns: range
    several: bool


def read_table(grid: Grid, lexicon: Lexicon) -> list[Reading]:
    return _TableReader(grid, lexicon).read()


class _TableReader:
    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self._grid, self._lexicon = grid, lexicon
        self._titles: list[list[_Slot]] = []
        self._above: dict[int, tuple[str, ...]] = {}
        self._top_rows = 0

    def read(self) -> list[Reading]:
        readings: list[Reading] = []
        labelled: list[_Labelled] = []
        after_titles = True
        for row, cells in enumerate(self._grid.rows):
            slots = list(self._slots(cells))
            if self._is_titles(slots, after_titles):
                self._titles, self._above = [*self._titles, slots] if after_titles else [slots], {}
                self._top_rows += row == self._top_rows
                after_titles = True
            elif any(slot.text for slot in slots):
                after_titles = False
                for found in self._read_row(row, slots):
                    (labelled if isinstance(found, _Labelled) else readings).append(found)  # type: ignore[arg-type]
        return [*_by_column(labelled), *readings]

    def _slots(self, cells: list[Cell]) -> Iterator[_Slot]:
        for cell, spanned in groupby(range(len(cells)), cells.__getitem__):
            columns = list(spanned)
            # A narrow column breaks even a number over two lines.
            text = self._lexicon.spell(cell.text.replace("\n", "")) if len(cell.text) <= _LONGEST_CELL else ""
            yield _Slot(cell, text, range(columns[0], columns[-1] + 1), _figure(text))

    def _is_titles(self, slots: list[_Slot], after_titles: bool) -> bool:
        written = [slot for slot in slots if slot.text]
        if not written:
            return False
        lexicon = self._lexicon
        # A table of concentration against time has 5min, 10min and so on among its titles.
        figures = [slot for slot in written if slot.figure or lexicon.is_just("code", slot.text)]
        if figures and not (after_titles and figures[1:] and all(slot.text.endswith("min") for slot in figures)):
            return False
        terms = [found[0] if (found := lexicon.identify([slot.text])) else None for slot in written]
        if after_titles and self._titles:
            continued = {slot.cell for slot in self._titles[-1]} & {slot.cell for slot in written}
            if continued or not slots[0].text:
                return True
        if len(slots) == 1 or any(lexicon.is_just("title_word", slot.text) for slot in written):
            return True
        if lexicon.is_just("blank", written[-1].text):
            return False
        if terms[-1] or any(one and other and one is not other for one, other in pairwise(terms)):
            return not any(
                term and term.values and self._value(term, slot) is not None
                for term, slot in zip(terms, written[1:], strict=False)
            )
        has_value = any(
            term and self._value(term, slot) is not None for term, slot in zip(terms, written[1:], strict=False)
        )
        return after_titles and not has_value and not any(map(self._by_title, written))

    def _read_row(self, row: int, slots: list[_Slot]) -> Iterator[Reading | _Labelled]:
        labels: list[str] = []
        about: list[str] = []
        run: list[tuple[Reading, range]] = []
        runs = [run]
        stale = False
        for position, slot in enumerate(slots):
            titles = self._titles_above(slot)
            if not slot.text or self._is_aside(titles, slot):
                continue
            left = self._by_label(labels, slot, self._unit_cell(slots, position))
            above = self._by_title(slot)
            if above and (not left or left[0].topic == "heading" or (not left[0].is_number and above[0].is_number)):
                yield self._reading(row, slot, above, (*titles, *about), group=(1, row))
            elif left:
                # A value that spans columns with different titles is about all of them.
                last = self._titles_above(replace(slot, columns=slot.columns[-1:]))
                over = (title for title in titles if title in last)
                run.append((self._reading(row, slot, left, (*about, *over)), slot.columns))
                stale = True
                continue
            if slot.figure or self._lexicon.is_just("blank", slot.text):
                stale = True
            else:
                if stale:
                    labels, run, stale = [], [], False
                    runs.append(run)
                labels = [*labels, slot.text] if not above else []
                about.append(slot.text)
        for each in runs:
            yield from (_Labelled(reading, columns, len(each) > 1) for reading, columns in each)

    def _titles_above(self, slot: _Slot) -> tuple[str, ...]:
        column = slot.columns[0]
        if column not in self._above:
            over = (title for titles in self._titles for title in titles if column in title.columns)
            self._above[column] = tuple(dict.fromkeys(title.text for title in over if title.text))
        return self._above[column]

    def _is_aside(self, titles: tuple[str, ...], slot: _Slot) -> bool:
        """A unit, a serial number or a remark."""
        if not titles or len(slot.columns) > 1:
            return False
        lexicon = self._lexicon
        return lexicon.is_just("unit_title", titles[-1]) or lexicon.says("remark_title", titles[-1][-4:])

    def _unit_cell(self, slots: list[_Slot], position: int) -> str | None:
        """The unit in the nearest column of units, or else in the cell after the value."""
        lexicon = self._lexicon
        for _, slot in sorted(enumerate(slots), key=lambda each: (abs(each[0] - position), each[0])):
            if any(lexicon.is_just("unit_title", title) for title in self._titles_above(slot)[-1:]):
                if lexicon.is_just("no_unit", slot.text):
                    return None
                # A unit that we cannot read must not pass for none.
                return as_unit(slot.text) or slot.text
        return as_unit(slots[-1].text) if position == len(slots) - 2 and slots[position].figure else None

    def _by_label(self, labels: list[str], slot: _Slot, unit: str | None) -> tuple[Term, Value] | None:
        if not labels:
            return None
        titled = self._lexicon.unit_in("".join(self._titles_above(slot)[-1:]))
        found = self._named(labels[-3:], slot, unit)
        lacks_unit = found is None or (isinstance(found[1], Figure) and not found[1].unit)
        return (self._named(labels[-3:], slot, titled) if titled and lacks_unit and not unit else None) or found

    def _by_title(self, slot: _Slot) -> tuple[Term, Value] | None:
        return self._named(list(self._titles_above(slot)), slot, None)

    def _named(self, labels: list[str], slot: _Slot, unit: str | None) -> tuple[Term, Value] | None:
        own_unit = slot.figure.unit if slot.figure else ""
        found = self._lexicon.identify(labels, own_unit or unit)
        if found is None or (value := self._value(found[0], slot)) is None:
            return None
        return found[0], replace(value, unit=own_unit or found[1]) if isinstance(value, Figure) else value

    def _value(self, term: Term, slot: _Slot) -> Value | None:
        if term.is_number:
            is_zero = term.zero and compiled(term.zero).fullmatch(slot.text)
            return Figure(Decimal(0)) if is_zero else slot.figure
        if term.text:
            is_text = not slot.figure and compiled(term.text).fullmatch(slot.text)
            label = self._lexicon.identify([slot.text]) if is_text else None
            return slot.text if is_text and not (label and (label[1] or not label[0].unit)) else None
        named = [value for value, words in term.values.items() if compiled(words).search(slot.text)]
        return named[0] if len(named) == 1 else None

    def _reading(
        self, row: int, slot: _Slot, found: tuple[Term, Value], about: tuple[str, ...], group: tuple[int, ...] = ()
    ) -> Reading:
        term, value = found
        doubt = None
        if isinstance(value, Figure):
            value, doubt = term.completed(value)
        place = self._grid.place(row, slot.columns[0], self._top_rows)
        return Reading(term, Statement(value, place, self._grid.doubt or doubt), about, self._grid.index, group)


def _figure(text: str) -> Figure | None:
    if not any(map(str.isdigit, text)):
        return None
    bare = _ASIDE.sub("", text)
    if re.search(r"[eE×xX*]\S*\d次?/", bare):
        bare = _PER.sub("", bare)
    return parse_figure(bare) or parse_figure(text)


def _by_column(values: list[_Labelled]) -> Iterator[Reading]:
    """Each column of values is one record. A value that stands in none of them belongs to all."""
    columns = sorted({value.columns[0] for value in values if value.several}) or [0]
    for column in columns:
        for value in values:
            if column in value.columns or not any(other in value.columns for other in columns):
                yield replace(value.reading, group=(0, column))
