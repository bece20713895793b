"""Find the header and the body of each table of results. Its header is deep, and its rows may run across."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, takewhile

from ....forms import Form
from ....model.document import Cell, distinct
from ...cells import bare, reads_as, whole_figure
from ...labelled.lexicon import unit_in
from ...source import LONGEST_HEADING, Grid, Source
from ...tables.columns import OTHER, Column, role_of
from ...tables.headers import has_figure
from ...tables.sheets import Line, Sheet, cell_under

RESULTS = ("amount", "rate", "concentration")
_DEEPEST_HEADER = 4
_LONGEST_GAP = 4


def sheets_in(form: Form, source: Source) -> list[Sheet]:
    sheets: list[Sheet] = []
    for grid in source.grids:
        if form.words.finds(form.unless, grid.title):
            continue
        found = (_turned(form, grid) or list(_upright(form, grid))) if form.words.finds(form.cue, grid.text) else []
        if sheets and _goes_on(sheets[-1], grid):
            _take(sheets[-1], grid, list(range(len(list(takewhile(has_figure, grid.rows))))), 0)
        for sheet in found:
            is_repeated = sheets and sheet.columns == sheets[-1].columns and not sheet.lines[0].is_turned
            if is_repeated and (grid.index == sheets[-1].last_index or _goes_on(sheets[-1], grid)):
                sheets[-1].lines += sheet.lines
                sheets[-1].last_index = grid.index
            else:
                sheets.append(sheet)
    return sheets


def _goes_on(sheet: Sheet, grid: Grid) -> bool:
    """Whether a grid is the next page of a table."""
    is_near = 0 < grid.index - sheet.last_index <= _LONGEST_GAP and len(grid.rows[0]) == len(sheet.grid.rows[0])
    is_untitled = not grid.caption or grid.label == sheet.grid.label or reads_as("continued", grid.title)
    return is_near and is_untitled and not sheet.lines[0].is_turned


def _upright(form: Form, grid: Grid) -> Iterator[Sheet]:
    """A frame or a worksheet may hold several tables, one under another."""
    rows, headers = grid.rows, list[range]()
    wide = [at for at, row in enumerate(rows) if len(_filled(row)) > 2]
    for at in (at for at in wide if not has_figure(rows[at])):
        if (not headers or at >= headers[-1].stop) and (at == wide[0] or _name_slot(form, rows[at]) is not None):
            headers.append(_header_from(form, rows, at))
    for header, stop in zip(headers, [*(each.start for each in headers[1:]), len(rows)], strict=False):
        sheet = Sheet(form, grid, _columns(form, rows[header.start : header.stop]), grid.index)
        above = (bare(cell.text[-LONGEST_HEADING:]) for row in rows[: header.start][-1:] for cell in _filled(row)[-1:])
        if sheet.having("name") and not any(form.words.finds(form.unless, title) for title in above):
            _take(sheet, grid, [at for at in wide if header.stop <= at < stop], header.stop)
            yield from [sheet] if sheet.lines else []


def _header_from(form: Form, rows: list[list[Cell]], start: int) -> range:
    """It ends before a figure, or before the first pollutant."""
    stop, slot = start + 1, _name_slot(form, rows[start])
    while stop < min(len(rows), start + _DEEPEST_HEADER) and not has_figure(rows[stop]):
        if slot is None:
            slot = _name_slot(form, rows[stop])
        elif not reads_as("blank", name := rows[stop][slot].text) and role_of(form, name) not in ("name", "label"):
            break
        stop += 1
    return range(start, stop)


def _turned(form: Form, grid: Grid) -> list[Sheet]:
    """A table with a column for each pollutant has the names of the results down one of its first columns."""
    rows = [row for row in grid.rows if len(_filled(row)) > 1]
    figured = [row for row in rows if has_figure(row)]
    slots = range(min(len(grid.rows[0]) - 1, _DEEPEST_HEADER))
    named = [at for at in slots if len({row[at].text for row in figured if _names_a_result(form, row[at])}) > 1]
    if not named or has_figure(rows[0]) or sum(role_of(form, cell.text) in RESULTS for cell in distinct(rows[0])) > 1:
        return []
    depth = next((at for at in range(named[-1], len(rows[0])) if has_figure([row[at] for row in figured])), 0)
    turned = grid.with_rows([list(cells) for cells in zip(*rows, strict=True)])
    # The figures under a corner such as 废水量/(m³/a) are that flow.
    header = [[_with_unit(cell, row[0]) for cell in row] for row in turned.rows[:depth]]
    if not header:
        return []
    columns = _columns(form, header)
    name = rows.index(figured[0]) - 1
    columns = [replace(each, role="name") if name in each.slots else each for each in columns]
    sheet = Sheet(form, turned, [each for each in columns if each.slots[-1] >= name], grid.index)
    _take(sheet, turned, list(range(depth, len(turned.rows))), depth, is_turned=True)
    return [sheet]


def _names_a_result(form: Form, cell: Cell) -> bool:
    is_result = len(cell.text) < LONGEST_HEADING and role_of(form, cell.text) in RESULTS
    return is_result and not any(form.words.says(name, bare(cell.text)) for name in ("no_mass", "only_a_stream"))


def _with_unit(cell: Cell, corner: Cell) -> Cell:
    figure, unit = whole_figure(cell.text), unit_in(bare(corner.text))
    return (
        Cell(f"{bare(corner.text).partition(unit)[0].rstrip('(/')}{cell.text}{unit}")
        if figure and not figure.unit and unit
        else cell
    )


def _columns(form: Form, header: list[list[Cell]]) -> list[Column]:
    """A format without merged cells leaves blanks to the right of a heading that spans."""
    stacks, columns, left = list(zip(*header, strict=True)), [], [""] * len(header)
    for stack, slots in groupby(range(len(stacks)), stacks.__getitem__):
        texts = [bare(cell.text) for cell in stack]
        first = next((level for level, text in enumerate(texts) if text), 0)
        left = [*left[:first], *texts[first:]]
        levels = tuple((text, role_of(form, text)) for text in dict.fromkeys(left) if text)
        roles = [role for _, role in reversed(levels) if role != OTHER]
        role = "limit" if "limit" in roles else next(iter(roles), OTHER)
        columns.append(Column("".join(text for text, _ in levels), role, tuple(slots), levels=levels))
    return columns


def _take(sheet: Sheet, grid: Grid, rows: list[int], header_rows: int, *, is_turned: bool = False) -> None:
    for row in (row for row in rows if has_figure(grid.rows[row])):
        cells = {column: cell_under(grid.rows[row], column) for column in sheet.columns}
        sheet.lines.append(Line(cells, grid, row, header_rows, grid.doubt, is_turned))
        sheet.last_index = grid.index


def _name_slot(form: Form, row: list[Cell]) -> int | None:
    return next((slot for slot, cell in enumerate(row) if role_of(form, cell.text) == "name"), None)


def _filled(row: list[Cell]) -> list[Cell]:
    return [cell for cell in distinct(row) if cell.text.strip()]
