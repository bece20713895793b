"""Read a table cell by cell, so that one reader serves rows of parameters, columns of them and forms that mix the two.

A value takes its term from the label on its left or else from the titles above it, and the other of the two says what
it is about. A row of titles may come anywhere, as it does in table J.8 of HJ 169.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from ...model.document import Paragraph
from ...model.dossier import Statement
from ...model.figure import Figure
from ..source import Grid, Passage
from .cells import Slot, slots_of
from .lexicon import Lexicon, Term, as_unit, compiled
from .prose import read_prose
from .records import Reading, Value


@dataclass(frozen=True, slots=True)
class _Labelled:
    """A value that is labelled from its left. ``several`` says that the label has other values too."""

    reading: Reading
    columns: range
    several: bool


def read_table(grid: Grid, lexicon: Lexicon, implied: Callable[[str], str | None] = lambda _: None) -> list[Reading]:
    """``implied`` gives the label of a column whose title says only what its figures are about."""
    return _TableReader(grid, lexicon, implied).read()


class _TableReader:
    def __init__(self, grid: Grid, lexicon: Lexicon, implied: Callable[[str], str | None]) -> None:
        self._grid, self._lexicon, self._implied = grid, lexicon, implied
        captioned = lexicon.pattern("caption_unit").search(lexicon.spell(grid.caption or ""))
        self._caption_unit = as_unit(captioned[1]) if captioned else None
        self._titles: list[list[Slot]] = []
        self._above: dict[int, tuple[str, ...]] = {}
        self._top_rows = 0

    def read(self) -> list[Reading]:
        readings: list[Reading] = []
        labelled: list[_Labelled] = []
        after_titles = True
        for row, cells in enumerate(self._grid.rows):
            slots = list(slots_of(cells, self._lexicon))
            if self._is_titles(slots, after_titles):
                self._titles, self._above = [*self._titles, slots] if after_titles else [slots], {}
                self._top_rows += row == self._top_rows
                after_titles = True
            elif any(slot.text for slot in slots):
                after_titles = False
                found = list(self._read_row(row, slots))
                labelled += [each for each in found if isinstance(each, _Labelled)]
                readings += self._with_remarks([each for each in found if isinstance(each, Reading)], row, slots)
        return [*_by_column(labelled), *readings]

    def _with_remarks(self, readings: list[Reading], row: int, slots: list[Slot]) -> list[Reading]:
        """A remark such as 泄漏 10 min，蒸发 30 min says more exactly what a column of the row does."""
        for slot in slots if readings else ():
            if self._lexicon.says("prose_title", "".join(self._titles_above(slot)[-1:])):
                remark = Passage(slot.text, Paragraph(slot.text), self._grid.index, None)
                said = [each for each in read_prose(remark, self._lexicon) if each.term.is_number]
                about = readings[-1].about[len(self._titles) :]
                own = [self._reading(row, slot, (each.term, each.value), about, (1, row)) for each in said]
                readings = [each for each in readings if all(each.term is not other.term for other in own)] + own
        return readings

    def _is_titles(self, slots: list[Slot], after_titles: bool) -> bool:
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

    def _read_row(self, row: int, slots: list[Slot]) -> Iterator[Reading | _Labelled]:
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
            above = self._by_title(slot, self._unit_cell(slots, position))
            if above and (not left or left[0].topic == "heading" or (not left[0].is_number and above[0].is_number)):
                yield self._reading(row, slot, above, (*titles, *about, *slot.case), group=(1, row))
            elif left:
                # A value that spans columns with different titles is about all of them.
                last = self._titles_above(replace(slot, columns=slot.columns[-1:]))
                over = (title for title in titles if title in last)
                run.append((self._reading(row, slot, left, (*about, *over, *slot.case)), slot.columns))
                stale = True
                continue
            if slot.figure or self._lexicon.is_just("blank", slot.text) or self._is_unread_value(labels, slot):
                stale = True
            else:
                if stale:
                    labels, run, stale = [], [], False
                    runs.append(run)
                labels = [*labels, slot.text] if not above else []
                about.append(slot.text)
        for each in runs:
            yield from (_Labelled(reading, columns, len(each) > 1) for reading, columns in each)

    def _is_unread_value(self, labels: list[str], slot: Slot) -> bool:
        """10～30 after a label is its value, though we cannot use it, and the label must not pass to the next one."""
        if not labels or not slot.text[0].isdigit() or self._lexicon.identify([slot.text]):
            return False
        found = self._lexicon.identify(labels[-1:])
        return found is not None and found[0].is_number and self._lexicon.identify([labels[-1], slot.text]) == found

    def _titles_above(self, slot: Slot) -> tuple[str, ...]:
        column = slot.columns[0]
        if column not in self._above:
            over = (title for titles in self._titles for title in titles if column in title.columns)
            self._above[column] = tuple(dict.fromkeys(title.text for title in over if title.text))
        return self._above[column]

    def _is_aside(self, titles: tuple[str, ...], slot: Slot) -> bool:
        """A unit, a serial number or a remark."""
        if not titles or len(slot.columns) > 1:
            return False
        lexicon = self._lexicon
        # In the first column, 单位 under another title heads a row of units.
        is_unit = lexicon.is_just("unit_title", titles[-1]) and not (titles[1:] and slot.columns[0] == 0)
        return is_unit or lexicon.says("remark_title", titles[-1][-4:])

    def _unit_cell(self, slots: list[Slot], position: int) -> str | None:
        """The unit in the nearest column of units, or else in the cell after the value."""
        lexicon = self._lexicon
        for _, slot in sorted(enumerate(slots), key=lambda each: (abs(each[0] - position), each[0])):
            titles = self._titles_above(slot)
            if titles and lexicon.is_just("unit_title", titles[-1]) and self._is_aside(titles, slot):
                if lexicon.is_just("no_unit", slot.text):
                    return None
                # A unit that we cannot read must not pass for none.
                return as_unit(slot.text) or slot.text
        return as_unit(slots[-1].text) if position == len(slots) - 2 and slots[position].figure else None

    def _by_label(self, labels: list[str], slot: Slot, unit: str | None) -> tuple[Term, Value] | None:
        if not labels:
            return None
        titled = self._lexicon.unit_in("".join(self._titles_above(slot)[-1:]))
        found = self._named(labels[-3:], slot, unit)
        if not unit and titled and (found is None or _lacks_unit(found)):
            if in_titled_unit := self._named(labels[-3:], slot, titled):
                found = in_titled_unit
            elif found and found[0].unit and self._by_title(slot):
                # In the row of 闪蒸蒸发, a figure under 持续时间/s is no rate: the two name it together.
                found = self._named([labels[-1] + self._titles_above(slot)[-1]], slot, None)
        return self._in_unit(found, None if unit else self._caption_unit)

    def _by_title(self, slot: Slot, unit: str | None = None) -> tuple[Term, Value] | None:
        titles = list(self._titles_above(slot))
        found = self._named(titles, slot, None)
        if found is None and titles and slot.figure and (label := self._implied(titles[-1])):
            found = self._named([label], slot, None)
        return self._in_unit(found, unit or self._caption_unit)

    def _in_unit(self, found: tuple[Term, Value] | None, unit: str | None) -> tuple[Term, Value] | None:
        """A unit that is given for a whole row or table goes to the figures that have none and can take it."""
        if found and unit and isinstance(found[1], Figure) and _lacks_unit(found) and found[0].takes(unit):
            return found[0], replace(found[1], unit=unit)
        return found

    def _named(self, labels: list[str], slot: Slot, unit: str | None) -> tuple[Term, Value] | None:
        own_unit = slot.figure.unit if slot.figure else ""
        found = self._lexicon.identify(labels, own_unit or unit)
        if found is None or (value := self._value(found[0], slot)) is None:
            return None
        return found[0], replace(value, unit=own_unit or found[1]) if isinstance(value, Figure) else value

    def _value(self, term: Term, slot: Slot) -> Value | None:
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
        self, row: int, slot: Slot, found: tuple[Term, Value], about: tuple[str, ...], group: tuple[int, ...] = ()
    ) -> Reading:
        term, value = found
        doubt = None
        if isinstance(value, Figure):
            value, doubt = term.completed(value)
        place = self._grid.place(row, slot.columns[0], self._top_rows)
        return Reading(term, Statement(value, place, self._grid.doubt or doubt), about, self._grid.index, group)


def _lacks_unit(found: tuple[Term, Value]) -> bool:
    return isinstance(found[1], Figure) and not found[1].unit


def _by_column(values: list[_Labelled]) -> Iterator[Reading]:
    """Each column of values is one record. A value that stands in none of them belongs to all."""
    columns = sorted({value.columns[0] for value in values if value.several}) or [0]
    for column in columns:
        for value in values:
            if column in value.columns or not any(other in value.columns for other in columns):
                yield replace(value.reading, group=(0, column))
