"""Tell which rows of a grid make up a header, and read its columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from ...forms import COMMON, Form
from ...model.document import Cell, distinct
from ..cells import bare, whole_figure
from ..source import LONGEST_HEADING, Grid
from .columns import OTHER, Column, halves, having, lacking, read_column, role_of, scope_of, unit_of

_DEEPEST_HEADER = 3
Refine = Callable[[list[Column]], list[Column]]


@dataclass(frozen=True, slots=True)
class HeaderReader:
    """``refine`` is a step's say on the roles that depend on the other columns, and ``within`` on the tables."""

    form: Form
    refine: Refine
    within: Callable[[Grid], bool]

    def admits(self, grid: Grid) -> bool:
        return not self.form.words.finds(self.form.unless, grid.opening) and self.within(grid)

    def role(self, written: str) -> str:
        return role_of(self.form, written)

    def is_cued(self, text: str) -> bool:
        return self.form.words.finds(self.form.cue, text)

    def accepts(self, columns: Sequence[Column]) -> bool:
        return not lacking(self.form.needs, columns) and not having(columns, *self.form.without)

    def extent(self, rows: list[list[Cell]], position: int) -> range:
        start, stop = position, position + 1
        while start and stop - start < _DEEPEST_HEADER and self._is_upper(rows[start - 1], rows[start]):
            start -= 1
        while stop < len(rows) and stop - start < _DEEPEST_HEADER and self._is_lower(rows[stop], rows[stop - 1]):
            stop += 1
        return range(start, stop)

    def columns(self, header: list[list[Cell]]) -> list[list[Column]]:
        """The columns of the table, or of each of its halves."""
        stacks = list(zip(*header, strict=False))
        columns: list[Column] = []
        spanning = ""
        for stack, slots in groupby(range(len(stacks)), stacks.__getitem__):
            # A format that has no merged cells leaves a blank beside a heading that spans.
            spanning = stack[0].text.strip() or spanning
            top = spanning if stack[-1].text.strip() else stack[0].text
            columns.append(read_column(self.form, [top, *(cell.text for cell in stack[1:])], tuple(slots)))
        return list(map(self.refine, halves(columns)))

    def with_spans_restored(self, grid: Grid) -> Grid:
        """A converter may give a heading that spanned several columns one slot, and close the row up."""
        if len(grid.rows) < 2 or grid.rows[0][-1].text.strip() or not grid.rows[1][-1].text.strip():
            return grid
        header, below = grid.rows[:2]
        headings = header[: max((slot + 1 for slot, cell in enumerate(header) if cell.text.strip()), default=0)]
        if not all(cell.text.strip() for cell in headings) or not self.is_cued(row_text(headings)):
            return grid
        restored = _over_second_row(headings, below) or self._over_names(headings, below)
        return grid.with_rows([restored, *grid.rows[1:]]) if restored else grid

    def _is_upper(self, row: list[Cell], below: list[Cell]) -> bool:
        texts = [bare(cell.text) for cell in distinct(row) if cell.text.strip()]
        if len(set(texts)) < 2 or has_figure(row) or max(map(len, texts)) > LONGEST_HEADING:
            return False
        return any(self.role(upper) != OTHER for upper, lower in _pairs(row, below) if lower in ("", upper))

    def _is_lower(self, row: list[Cell], above: list[Cell]) -> bool:
        pairs = _pairs(above, row)
        new = {lower for upper, lower in pairs if lower not in ("", upper)}
        under_names = (lower for upper, lower in pairs if lower in new and self.role(upper) in ("name", "serial"))
        has_names = any(self.role(each) not in ("name", "cas", "component") for each in under_names)
        if not new or has_names or has_figure(row):
            return False
        is_merged = any(upper == lower and self.role(upper) != OTHER for upper, lower in pairs)
        unknown = (text for text in new if self.role(text) == OTHER)
        return is_merged or all(
            unit_of(text) or scope_of(text) or COMMON.is_all("sum_heading", text) for text in unknown
        )

    def _over_names(self, headings: list[Cell], row: list[Cell]) -> list[Cell]:
        """One heading may stand over a class and a name. Then the row has words where the header has figures."""
        roles = [self.role(cell.text) for cell in headings]
        if "name" not in roles or not (self.form.holds_figures(roles[-1]) and whole_figure(row[-1].text)):
            return []
        name, extra = roles.index("name"), len(row) - len(headings)
        restored = [*headings[:name], *[headings[name]] * extra, *headings[name:]]
        return [] if has_figure(row[name : name + extra + 1]) else restored


def row_text(cells: Sequence[Cell]) -> str:
    return "|".join([cell.text for cell in cells if len(cell.text) < 2 * LONGEST_HEADING])


def has_figure(row: list[Cell]) -> bool:
    return any(len(cell.text) < 30 and whole_figure(cell.text) for cell in row)


def _pairs(upper: list[Cell], lower: list[Cell]) -> list[tuple[str, str]]:
    return [(bare(above.text), bare(below.text)) for above, below in zip(upper, lower, strict=False)]


def _over_second_row(headings: list[Cell], below: list[Cell]) -> list[Cell]:
    """A second row repeats the headings that span both rows, so each of the others covers the slots between."""
    repeated = {bare(cell.text) for cell in below}
    restored, at = [], -1
    for cell in below:
        is_over_parts = at >= 0 and bare(headings[at].text) not in repeated
        if at + 1 < len(headings) and (not is_over_parts or bare(headings[at + 1].text) == bare(cell.text)):
            at += 1
        restored.append(headings[at])
    is_repeated = all(upper == lower or upper not in repeated for upper, lower in _pairs(restored, below))
    return restored if is_repeated and at == len(headings) - 1 and bare(headings[0].text) in repeated else []
