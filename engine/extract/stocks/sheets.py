"""Find the header and the body of a stock table in a grid, wherever in the grid they lie."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from ...model.document import Cell, distinct
from ...model.place import Place
from ...model.text import Text
from ..source import Grid, Passage, Source
from .alignment import REBUILT, fit_row
from .cells import divides, is_blank, plain, whole_figure
from .columns import LONGEST_HEADING, STOCK_ROLES, halves
from .grid_headers import has_figure, header_columns, header_extent
from .guesses import infer_roles
from .lists import one_for_each_name
from .spans import with_spans_restored
from .tables import Column
from .words import pattern, reads_as

HeaderTest = Callable[[Sequence[Column]], bool]

_LONGEST_GAP = 3  # short paragraphs, such as a page number and 续表, between the parts of one table
_NO_CELL = Cell("")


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

    @property
    def filled(self) -> list[Cell]:
        """The cells that say something, each once, without the label of a frame that runs down the side."""
        above = self.grid.rows[self.header_rows - 1] if self.header_rows else []
        return [cell for cell in distinct(self.grid.rows[self.row]) if cell not in above and not is_blank(cell.text)]

    def place(self, column: Column | None = None) -> Place:
        row = self.grid.rows[self.row]
        slot = row.index(self.cells[column]) if column and self.cells[column] in row else 0
        place = self.grid.place(self.row, slot, self.header_rows)
        return place.model_copy(update={"row": slot + 1, "column": self.row + 1}) if self.is_turned else place


@dataclass(slots=True, eq=False)
class Sheet:
    """A header and the lines under it, in one grid or several. ``may_go_on`` says that some seem to be unread."""

    grid: Grid
    caption: str | None
    columns: list[Column]
    last_index: int
    lines: list[Line] = field(default_factory=list)
    unit: str = ""
    may_go_on: bool = False

    def having(self, *roles: str) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def first(self, role: str) -> Column | None:
        return next(iter(self.having(role)), None)

    @property
    def is_closed(self) -> bool:
        """Whether the last lines hold a total, after which the same header begins another table."""
        labels = (plain(cell.text) for line in self.lines[-2:] for cell in line.filled[:2])
        return any(reads_as("sum", label) and not reads_as("subtotal", label) for label in labels)

    def extend(self, grid: Grid, rows: range, columns: Sequence[Column], doubt: Text | None = None) -> None:
        """Take on rows whose ``columns`` mean the same as ours, though they may lie in other slots."""
        for row in rows:
            cells = {ours: _cell(grid.rows[row], its) for ours, its in zip(self.columns, columns, strict=True)}
            self.lines += (Line(each, grid, row, rows.start, grid.doubt or doubt) for each in one_for_each_name(cells))
        self.last_index = grid.index


def grid_sheets(source: Source, cue: str, accepts: HeaderTest) -> list[Sheet]:
    """The sheets whose header has a ``cue`` of words.yaml, and columns that the caller ``accepts``."""
    sheets: list[Sheet] = []
    for grid in source.grids:
        grid = with_spans_restored(grid, cue)
        found = list(_sheets_in(grid, cue, accepts)) or list(_turned_sheets_in(grid, cue, accepts))
        if not found and sheets and (_runs_on(source, sheets[-1], grid) or _works_on(sheets[-1], grid)):
            _continue(sheets[-1], grid)
        for sheet in found:
            if sheets and sheet.lines and _repeats_header(source, sheets[-1], sheet):
                sheets[-1].extend(sheet.grid, range(sheet.lines[0].row, sheet.lines[-1].row + 1), sheet.columns)
            else:
                sheet.unit = _unit_above(source, sheet)
                sheets.append(sheet)
    return sheets


def _sheets_in(grid: Grid, cue: str, accepts: HeaderTest) -> Iterator[Sheet]:
    search = pattern("cues", cue).search
    headers: list[tuple[range, list[Column]]] = []
    for position, row in enumerate(grid.rows):
        if headers and position < headers[-1][0].stop:
            continue
        if not search("|".join([cell.text for cell in row if len(cell.text) < 2 * LONGEST_HEADING])):
            continue
        # Stocks that are given among the remarks leave no cue in the header, which is then the first row.
        header = 0 if cue == "stock" and not headers and has_figure(row) else position
        if has_figure(grid.rows[header]):
            continue
        extent = header_extent(grid.rows, header)
        columns = infer_roles(header_columns(grid.rows[extent.start : extent.stop]), grid.rows[extent.stop :])
        if accepts(columns):
            headers.append((extent, columns))
    for number, (extent, columns) in enumerate(headers, 1):
        end = headers[number][0].start if number < len(headers) else len(grid.rows)
        titled = replace(grid, caption=_title_above(grid, extent.start) or grid.caption)
        left, *others = halves(columns)
        sheet = Sheet(titled, titled.caption, left, grid.index)
        body = range(extent.stop, end)
        foot = next((row for row in body if others and reads_as("sum", plain(grid.rows[row][0].text))), end)
        for half in (left, *others):
            sheet.extend(titled, range(extent.stop, foot), half)
        sheet.extend(titled, range(foot, end), [left, *others][-1])
        yield sheet


def _turned_sheets_in(grid: Grid, cue: str, accepts: HeaderTest) -> Iterator[Sheet]:
    """A table whose substances run across."""
    side = "|".join(row[0].text[:LONGEST_HEADING] for row in grid.rows[:12] if row)
    if cue != "threshold" or len(grid.rows) > 12 or not pattern("cues", cue).search(side):
        return
    rows = [row for row in grid.rows if len(set(row)) > 1]
    turned = replace(grid, table=replace(grid.table, rows=[list(cells) for cells in zip(*rows, strict=False)]))
    for sheet in _sheets_in(turned, cue, accepts):
        for line in sheet.lines:
            line.is_turned = True
        yield sheet


def _cell(row: list[Cell], column: Column) -> Cell:
    """The cell under a heading. Where a heading spans a class and a name, the name comes last."""
    cells = [row[slot] for slot in reversed(column.slots) if slot < len(row)]
    if len(cells) < 2:
        return cells[0] if cells else _NO_CELL
    filled = [cell for cell in cells if not is_blank(cell.text)] or cells
    inside = [cell for cell in filled if row.count(cell) == cells.count(cell)]
    return inside[0] if inside else Counter(filled).most_common(1)[0][0]


def _title_above(grid: Grid, header: int) -> str | None:
    """A title in a row of its own, as a spreadsheet has, or at the end of the frame cell above."""
    for row in reversed(grid.rows[max(header - 3, 0) : header]):
        texts = {cell.text.strip() for cell in row if cell.text.strip() and cell not in grid.rows[header]}
        if len(texts) == 1:
            title = texts.pop().rpartition("\n")[2]
            if len(title) < 80 and ("表" in title or not grid.caption):
                return title
        elif texts:
            break
    return None


def _unit_above(source: Source, sheet: Sheet) -> str:
    before = source.parts[sheet.grid.index - 1] if sheet.grid.index else None
    words = (sheet.caption or "") + (before.text if isinstance(before, Passage) and len(before.text) < 40 else "")
    found = pattern("heading", "units_line").search(plain(words))
    return found[1] if found else ""


def _runs_on(source: Source, sheet: Sheet, grid: Grid) -> bool:
    """Whether nothing but the furniture of a page break lies between the sheet and the grid."""
    if grid.index - sheet.last_index > _LONGEST_GAP + 1 or sheet.is_closed:
        return False
    between = [
        plain(part.text) if isinstance(part, Passage) else None
        for part in source.parts[sheet.last_index + 1 : grid.index]
    ]
    if any(text and reads_as("continued", text) for text in between):
        return True
    own_caption = plain(sheet.caption or "")
    return all(
        text is not None
        and (
            text == own_caption
            or (
                len(text) < 40
                and not any(reads_as(kind, text) for kind in ("caption", "heading"))
                and not text.endswith(("表", "。", ":"))
            )
        )
        for text in between
    )


def _repeats_header(source: Source, sheet: Sheet, later: Sheet) -> bool:
    same = [(column.role, column.unit) for column in sheet.columns] == [
        (column.role, column.unit) for column in later.columns
    ]
    retitled = (
        later.grid.index == sheet.last_index
        and later.caption != sheet.caption
        and not reads_as("continued", plain(later.caption or ""))
    )
    return same and (_counts_on(sheet, later) or (not retitled and _runs_on(source, sheet, later.grid)))


def _counts_on(sheet: Sheet, later: Sheet) -> bool:
    """Whether the later sheet's first row is numbered after the last row of an unfinished one."""
    last, first = (
        each.lines[at].text(each.first("serial")).strip() if each.lines else ""
        for each, at in ((sheet, -1), (later, 0))
    )
    return last.isdecimal() and len(last) < 4 and first == str(int(last) + 1) and _is_within_reach(sheet, later.grid)


def _works_on(sheet: Sheet, grid: Grid) -> bool:
    """Whether a grid begins with a row that works out in the sheet's columns, whatever stands between the two."""
    if not (grid.rows and len(grid.rows[0]) == len(sheet.grid.rows[0]) and _is_within_reach(sheet, grid)):
        return False
    columns = product(sheet.having(*STOCK_ROLES), sheet.having("threshold"), sheet.having("ratio"))
    return any(divides(*(_cell(grid.rows[0], column).text for column in triple)) for triple in columns)


def _is_within_reach(sheet: Sheet, grid: Grid) -> bool:
    return grid.index - sheet.last_index <= 2 * _LONGEST_GAP + 1 and not sheet.is_closed


def _continue(sheet: Sheet, grid: Grid) -> None:
    """Take on a grid without a header if it begins with figures where the sheet has them, or with its total."""
    columns, doubt = sheet.columns, None
    if grid.rows and len(grid.rows[0]) != len(sheet.grid.rows[0]):
        if not sheet.having("ratio"):
            return
        columns = [replace(column, slots=(slot,)) for slot, column in enumerate(columns)]
        grid = replace(grid, table=replace(grid.table, rows=[fit_row(row, columns) for row in grid.rows]))
        doubt = REBUILT
    roles = ("threshold", "ratio") if sheet.having("threshold") else ("quantity", "stored")
    numeric = [column for column in columns if column.role in roles]
    for row in grid.rows[:2]:
        if any(whole_figure(_cell(row, column).text) for column in numeric):
            sheet.extend(grid, range(len(grid.rows)), columns, doubt)
            return
        if sum(bool(cell.text.strip()) for cell in distinct(row)) > 2:
            return  # Another table's header, and not the tail of a row that the page cut in two.
