"""A table that a form has recognised: its columns, and the lines under them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from ...forms import COMMON, Form, Slot
from ...model.document import Cell, distinct
from ...model.dossier import Item
from ...model.figure import Figure
from ...model.place import Place
from ...model.text import Text
from ...model.units import convertible
from ..cells import bare, captured, is_blank, reads_as, value_in, whole_figure
from ..labelled.lexicon import unit_in
from ..source import Grid
from .columns import Column, having, role_of


@dataclass(slots=True, eq=False)
class Line:
    """One row of a body, with one cell for each column."""

    cells: dict[Column, Cell]
    grid: Grid
    row: int
    header_rows: int
    doubt: Text | None = None
    is_turned: bool = False

    def text(self, column: Column | None) -> str:
        return self.cells[column].text if column else ""

    def has_figure(self, column: Column) -> bool:
        """Whether the column has a figure of its own, and not one that spans from a neighbour."""
        cell = self.cells[column]
        return whole_figure(cell.text) is not None and sum(other is cell for other in self.cells.values()) == 1

    def shares(self, column: Column | None) -> bool:
        """Whether the cell is merged with the one above it."""
        return column is not None and self.grid.continues_above(self.row, self._slot(column))

    @property
    def filled(self) -> list[Cell]:
        """The cells that say something, each once, without the label of a frame that runs down the side."""
        above = self.grid.rows[self.header_rows - 1] if self.header_rows else []
        return [cell for cell in distinct(self.grid.rows[self.row]) if cell not in above and not is_blank(cell.text)]

    def place(self, column: Column | None = None) -> Place:
        place = self.grid.place(self.row, slot := self._slot(column), self.header_rows)
        return place.model_copy(update={"row": slot + 1, "column": self.row + 1}) if self.is_turned else place

    def _slot(self, column: Column | None) -> int:
        row = self.grid.rows[self.row]
        return row.index(self.cells[column]) if column and self.cells[column] in row else 0


@dataclass(slots=True, eq=False)
class Sheet:
    """A header and the lines under it, in one grid or several. ``may_go_on`` says that some seem to be unread.

    ``halves`` are the columns of each half of a list that is printed side by side with itself. ``units`` are
    those of the thresholds and, under "", of the other columns, where the words around the table give them.
    """

    form: Form
    grid: Grid
    columns: list[Column]
    last_index: int
    lines: list[Line] = field(default_factory=list)
    halves: list[list[Column]] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    may_go_on: bool = False

    def having(self, *roles: str) -> list[Column]:
        return having(self.columns, *roles)

    def first(self, role: str) -> Column | None:
        return next(iter(self.having(role)), None)

    def last(self, role: str) -> Column | None:
        """A project's own columns stand to the right of those that it copied from the standard."""
        return next(reversed(self.having(role)), None)

    def value(self, line: Line, column: Column | None, role: str = "") -> Figure | str | bool | None:
        """A cell, as the form says that its column is printed, or that of another ``role``."""
        if column is None or (slot := self.form.columns.get(role or column.role)) is None:
            return None
        text, words = bare(line.text(column)), self.form.words
        if slot.says and (found := words.compile(slot.says).search(text)) is None:
            return None
        return value_in(captured(found) if slot.says and found else text, slot, words, _unit_under(column, slot))

    def state(self, item: Item, fact: str, line: Line, column: Column) -> None:
        item.state(fact, self.value(line, column), line.place(column), line.doubt)

    def whole_number(self, line: Line, column: Column | None, role: str = "") -> int | None:
        return int(value.amount) if isinstance(value := self.value(line, column, role), Figure) else None

    def total(self, line: Line, role: str) -> Figure | None:
        """The figure of a row of sums: under its own heading, or wherever merged cells have pushed it."""
        values = (self.value(line, column, role) for column in (self.last(role), *reversed(self.columns[1:])))
        return next((value for value in values if isinstance(value, Figure)), None)

    def note_units(self, texts: Iterable[str]) -> None:
        """Take the units that a caption or a note gives: for the roles that it names, or else for any."""
        for subject, unit in (found for text in texts for found in COMMON.findall("units_line", bare(text))):
            roles = {role_of(self.form, each) for each in COMMON.pattern("between_headings").split(subject)}
            named = {"threshold" if role == "threshold" else "" for role in roles if self.form.holds_figures(role)}
            self.units = dict.fromkeys(named if named and len(subject) < 16 else ("", "threshold"), unit) | self.units

    def is_shared(self, line: Line, column: Column) -> bool:
        """Whether the cell covers another line too, above or below."""
        return any(other is not line and other.cells.get(column) is line.cells[column] for other in self.lines)

    def is_sum(self, line: Line) -> bool:
        return any(self.form.words.says("sum_cell", bare(cell.text)) for cell in line.filled[:2])

    @property
    def is_closed(self) -> bool:
        """Whether the last lines hold a total, after which the same header begins another table."""
        sums = filter(self.is_sum, self.lines[-2:])
        return any(not reads_as("subtotal", line.grid.lines[line.row]) for line in sums)

    def extend(self, grid: Grid, rows: range, columns: Sequence[Column], doubt: Text | None = None) -> None:
        """Take on rows whose ``columns`` mean the same as ours, though they may lie in other slots."""
        doubt = grid.doubt or doubt or next((column.doubt for column in columns if column.doubt), None)
        for row in rows:
            cells = {ours: cell_under(grid.rows[row], its) for ours, its in zip(self.columns, columns, strict=True)}
            self.lines += (Line(each, grid, row, rows.start, doubt) for each in self._one_for_each_name(cells))
        self.last_index = grid.index

    def _one_for_each_name(self, cells: dict[Column, Cell]) -> list[dict[Column, Cell]]:
        """汽油、甲醇 | 300、240 | 200、500 is two rows, which share the cells that hold no list."""
        lists = {column: list(filter(str.strip, re.split(r"[、；;\n]", cell.text))) for column, cell in cells.items()}
        count = max((len(lists[column]) for column in self.having("name")), default=0)
        listed = {column: parts for column, parts in lists.items() if len(parts) == count > 1}
        numeric = {column.role for column, parts in listed.items() if all(map(whole_figure, parts))}
        needed = (roles for roles in self.form.needs if self.form.holds_figures(roles[0]))
        if not numeric or any(map(numeric.isdisjoint, needed)):
            return [cells]
        split = ({each: replace(cells[each], text=parts[at]) for each, parts in listed.items()} for at in range(count))
        return [cells | own for own in split]


def _unit_under(column: Column, slot: Slot) -> str:
    """``Column.unit`` takes t/a for a slip of the pen for t, which it is not where the fact is a rate."""
    written = unit_in(column.heading)
    return "" if not slot.unit else written if written and convertible(written, slot.unit) else column.unit


def cell_under(row: list[Cell], column: Column) -> Cell:
    """Where a heading spans a class and a name, the name comes last."""
    cells = [row[slot] for slot in reversed(column.slots) if slot < len(row)]
    if len(cells) < 2:
        return cells[0] if cells else Cell("")
    filled = [cell for cell in cells if not is_blank(cell.text)] or cells
    inside = [cell for cell in filled if row.count(cell) == cells.count(cell)]
    return inside[0] if inside else Counter(filled).most_common(1)[0][0]
