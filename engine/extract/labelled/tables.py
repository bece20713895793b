"""Read a table cell by cell, so that one reader serves rows of parameters, columns of them and forms that mix the two.

A value takes its term from the label on its left or else from the titles above it, and the other of the two says what
it is about. A row of titles may come anywhere, as it does in table J.8 of HJ 169.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from ...forms.terms import Term
from ...model.document import Paragraph
from ...model.figure import Figure
from ..source import Grid, Passage
from .cells import Box, boxes_of
from .lexicon import Lexicon, as_unit, spell, unit_in
from .prose import Found, read_prose
from .records import Reading

# Gives the label of a column whose title says only what its figures are about.
Implied = Callable[[Grid, str], str | None]


class TableReader:
    """``unexplained`` has the label or the title of each figure that no term takes, with its unit if it has one."""

    def __init__(self, grid: Grid, lexicon: Lexicon, implied: Implied | None) -> None:
        self._grid, self._lexicon, self._words, self._implied = grid, lexicon, lexicon.words, implied
        captioned = self._words.search("caption_unit", spell(grid.caption or "", self._words))
        self._caption_unit = as_unit(captioned[1]) if captioned else None
        self._titles: list[list[Box]] = []
        self._above: dict[int, tuple[str, ...]] = {}
        self._top_rows = 0
        # The values of each label that stands on their left, with their columns.
        self._runs: list[list[tuple[Reading, list[int]]]] = []
        self.unexplained: list[tuple[str, str | None]] = []

    def read(self) -> list[Reading]:
        readings, after_titles = [], True
        for row, cells in enumerate(self._grid.rows):
            boxes = list(boxes_of(cells, self._words))
            if not any(box.text for box in boxes):
                continue
            if is_titles := self._is_titles(boxes, after_titles):
                self._titles, self._above = [*self._titles, boxes] if after_titles else [boxes], {}
                for box in (box for titles in self._titles for box in titles if box.text):
                    self._above |= {at: (*dict.fromkeys([*self._above.get(at, ()), box.text]),) for at in box.columns}
                self._top_rows += row == self._top_rows
            else:
                readings += self._with_remarks(list(self._read_row(row, boxes)), row, boxes)
            after_titles = is_titles
        return [*self._by_column(), *readings]

    def _by_column(self) -> Iterator[Reading]:
        """Each column of values is one record. A value that stands in none of them belongs to all."""
        starts = sorted({columns[0] for run in filter(_repeats_a_term, self._runs) for _, columns in run}) or [0]
        for start in starts:
            for reading, columns in (each for run in self._runs for each in run):
                if start in columns or set(starts).isdisjoint(columns):
                    yield replace(reading, group=(self._grid.index, 0, start))

    def _with_remarks(self, readings: list[Reading], row: int, boxes: list[Box]) -> list[Reading]:
        """A remark that gives parameters of its own says more exactly what a column of the row does."""
        for box in (box for box in boxes if readings and self._words.says("prose_title", self._title(box))):
            said = read_prose(Passage(box.text, Paragraph(box.text), self._grid.index, None), self._lexicon)
            about = readings[-1].about[len(self._titles) :]
            own = [self._reading(row, box, Found(each.term, each.value), about) for each in said if each.term.is_number]
            readings = [each for each in readings if all(each.term is not other.term for other in own)] + own
        return readings

    def _is_titles(self, boxes: list[Box], after_titles: bool) -> bool:
        written, is_all = [box for box in boxes if box.text], self._words.is_all
        # A table of concentration against time has 5min, 10min and so on among its titles.
        figures = [box for box in written if box.figure or is_all("code_cell", box.text)]
        if figures and not (after_titles and figures[1:] and all(box.text.endswith("min") for box in figures)):
            return False
        over = {box.cell for box in self._titles[-1]} if after_titles and self._titles else set()
        if len(boxes) == 1 or (over and not boxes[0].text):
            return True
        if any(box.cell in over or is_all("title_word", box.text) for box in written):
            return True
        if self._opens_a_case(written):
            return True
        if is_all("no_value", written[-1].text):
            return False
        terms = [found[0] if (found := self._lexicon.identify([box.text])) else None for box in written]
        valued = [term for term, box in zip(terms, written[1:], strict=False) if term and self._value(term, box)]
        if terms[-1] or any(one and other and one is not other for one, other in pairwise(terms)):
            return not any(term.values for term in valued)
        return after_titles and not valued and not any(map(self._by_title, written))

    def _opens_a_case(self, written: list[Box]) -> bool:
        """Words that end in the name of one case head the rows below, unless they are the value of a label."""
        if [box for box in written if self._words.says("case_name", box.text)] != written[-1:]:
            return False
        label = self._lexicon.identify([box.text for box in written[-2:-1]])
        return len(written[-1].columns) > 1 and not (label and label[0].values)

    def _read_row(self, row: int, boxes: list[Box]) -> Iterator[Reading]:
        """Gives the values that take their term from above, and keeps the others for their columns."""
        labels, about, stale = list[str](), list[str](), False
        self._runs.append([])
        for box in (box for box in boxes if box.text and not self._is_aside(box)):
            titles, unit = self._above.get(box.columns[0], ()), self._unit_cell(boxes, box)
            left, above = self._by_label(labels, box, unit), self._by_title(box, unit)
            if above and (not left or left.term.topic == "heading" or left.term.is_number < above.term.is_number):
                yield self._reading(row, box, above, (*titles, *about, *box.case))
            elif left:
                # A value that spans columns with different titles is about all of them.
                over = (title for title in titles if title in self._above.get(box.columns[-1], ()))
                self._runs[-1].append((self._reading(row, box, left, (*about, *over, *box.case)), box.columns))
                stale = True
                continue
            elif box.figure:
                self._note_unexplained(labels, box, box.figure.unit or unit)
            if box.figure or self._words.is_all("no_value", box.text) or self._is_unusable_value(labels, box):
                stale = True
                continue
            if stale:
                self._runs.append([])
            labels, stale = [] if above else [*([] if stale else labels), box.text], False
            about.append(box.text)

    def _note_unexplained(self, labels: list[str], box: Box, unit: str | None) -> None:
        title = self._title(box)
        is_by_label = self._words.says("value_title", title) or (any(self._runs) and not unit_in(title))
        named = labels if is_by_label else self._above[box.columns[0]]
        names = [text for text in named if not self._words.is_all("no_heading", text) and not as_unit(text)] or named
        units = [unit, *map(unit_in, [*named, title]), *map(as_unit, named[1:][-1:])]
        if named and not self._lexicon.identify(named[-3:]):
            self.unexplained.append((names[-1], next(filter(None, units), None)))
        elif named and unit and not as_unit(unit):
            self.unexplained.append((unit, None))

    def _is_unusable_value(self, labels: list[str], box: Box) -> bool:
        """10～30 after a label is its value, though we cannot use it, and the label must not pass to the next one."""
        identify = self._lexicon.identify
        found = identify(labels[-1:]) if box.text[0].isdigit() and not identify([box.text]) else None
        return found is not None and found[0].is_number and identify([labels[-1], box.text]) == found

    def _title(self, box: Box) -> str:
        return "".join(self._above.get(box.columns[0], ())[-1:])

    def _is_unit(self, box: Box) -> bool:
        # In the first column, the title of units under another title heads a row of them.
        heads_a_row = box.columns == [0] and len(self._above.get(0, ())) > 1
        return self._words.is_all("unit_title", self._title(box)) and len(box.columns) == 1 and not heads_a_row

    def _is_aside(self, box: Box) -> bool:
        """A unit, a serial number or a remark."""
        return self._is_unit(box) or (len(box.columns) == 1 and self._words.says("remark_title", self._title(box)[-4:]))

    def _unit_cell(self, boxes: list[Box], box: Box) -> str | None:
        """The unit in the nearest column of units, or else in the cell after the value."""
        position = boxes.index(box)
        if unit := min(filter(self._is_unit, boxes), key=lambda each: abs(boxes.index(each) - position), default=None):
            # A unit that we cannot read must not pass for none.
            return None if self._words.is_all("no_unit", unit.text) else as_unit(unit.text) or unit.text
        return as_unit(boxes[-1].text) if position == len(boxes) - 2 and box.figure else None

    def _by_label(self, labels: list[str], box: Box, unit: str | None) -> Found | None:
        found = self._named(labels[-3:], box, unit)
        if not unit and (titled := unit_in(self._title(box))) and (found is None or found.lacks_unit):
            if in_titled_unit := self._named(labels[-3:], box, titled):
                found = in_titled_unit
            elif found and found.term.unit and found.term.topic != "heading" and self._by_title(box):
                # In the row of flashing, a figure under "duration/s" is no rate: the two name it together.
                found = self._named([labels[-1] + self._title(box)], box)
            elif found and found.term.unit and not found.term.takes(titled):
                found = None  # Nor is one under a title in minutes a concentration.
        return found and found.in_unit(None if unit else self._caption_unit)

    def _by_title(self, box: Box, unit: str | None = None) -> Found | None:
        found = self._named(list(self._above.get(box.columns[0], ())), box)
        if not found and box.figure and self._implied and (label := self._implied(self._grid, self._title(box))):
            found = self._named([label], box)
        return found and found.in_unit(unit or self._caption_unit)

    def _named(self, labels: list[str], box: Box, unit: str | None = None) -> Found | None:
        own_unit = box.figure.unit if box.figure else ""
        known = self._lexicon.identify(labels, own_unit or unit)
        if known is None or (value := self._value(known[0], box)) is None:
            return None
        return Found(known[0], replace(value, unit=own_unit or known[1]) if isinstance(value, Figure) else value)

    def _value(self, term: Term, box: Box) -> Figure | str | None:
        if term.is_number:
            return Figure(Decimal(0)) if self._words.compile(term.zero).fullmatch(box.text) else box.figure
        if not box.figure and self._words.compile(term.says).fullmatch(box.text):
            label = self._lexicon.identify([box.text])
            return None if label and (label[1] or not label[0].unit) else box.text
        values = self._words.entry(term.values) if term.values and isinstance(term.values, str) else term.values or {}
        named = [value for value, written in values.items() if self._words.finds(written, box.text)]
        return named[0] if len(named) == 1 else None

    def _reading(self, row: int, box: Box, found: Found, about: tuple[str, ...]) -> Reading:
        grid, term, value = self._grid, found.term, found.value
        where, group = grid.place(row, box.columns[0], self._top_rows), (grid.index, 1, row)
        return Reading(term.fact, value, doubt=grid.doubt, where=where, term=term, about=about, group=group)


def _repeats_a_term(run: list[tuple[Reading, list[int]]]) -> bool:
    """A rate and a time beside one label are two figures of one case, where two rates are of two."""
    return len({reading.term for reading, _ in run}) < len(run)
