"""Find a form's tables among the grids: wherever the header lies, turned on its side, or going on over a page."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from ...forms import COMMON
from ...model.document import distinct
from ..cells import bare, divides, reads_as, whole_figure
from ..ledger import Ledger, looks_like
from ..source import Grid, Passage, Source
from .alignment import fit_row
from .columns import OTHER, Column, having, lacking, role_of
from .crossed import crossed_sheet
from .evidence import lists_substances, unexplained, weigh
from .headers import HeaderReader, has_figure, row_text
from .sheets import Sheet, cell_under

_LONGEST_GAP = 3  # short paragraphs, such as a page number and 续表, between the parts of one table
_MOST_TURNED_ROWS = 12


def grid_sheets(source: Source, reader: HeaderReader, ledger: Ledger) -> list[Sheet]:
    sheets: list[Sheet] = []
    for grid in source.grids:
        is_wanted = (reader.is_cued(grid.text) or looks_like(reader.form, grid.opening)) and reader.admits(grid)
        grid = reader.with_spans_restored(grid) if is_wanted else grid
        found = _in_any_layout(grid, reader, ledger) if is_wanted else []
        if not found and sheets and (_runs_on(source, sheets[-1], grid) or _works_on(sheets[-1], grid)):
            _continue(sheets[-1], grid)
        for sheet in found:
            if sheets and sheet.lines and _repeats_header(source, sheets[-1], sheet):
                sheets[-1].extend(sheet.grid, range(sheet.lines[0].row, sheet.lines[-1].row + 1), sheet.columns)
            else:
                sheets.append(sheet)
    return sheets


def _in_any_layout(grid: Grid, reader: HeaderReader, ledger: Ledger) -> list[Sheet]:
    if crossed := crossed_sheet(reader.form, grid):
        return [crossed]
    down, across = (
        {role_of(reader.form, cell.text) for cell in line}
        for line in (next(zip(*grid.rows, strict=False)), grid.rows[0])
    )
    # The names of items that run across may pass for headings, but the true headings are more.
    if len(down - {OTHER}) > max(len(across - {OTHER}), 2) and (turned := list(_turned(grid, reader, ledger))):
        return turned
    return list(_sheets_in(grid, reader, ledger)) or list(_turned(grid, reader, ledger))


def _sheets_in(grid: Grid, reader: HeaderReader, ledger: Ledger | None) -> Iterator[Sheet]:
    headers: list[tuple[range, list[list[Column]]]] = []
    for position in _possible_headers(grid, reader):
        if headers and position < headers[-1][0].stop:
            continue
        extent = reader.extent(grid.rows, position)
        body = grid.rows[extent.stop :]
        parts = [weigh(reader.form, half, body) for half in reader.columns(grid.rows[extent.start : extent.stop])]
        if headers and (any(each.doubt for each in parts[0]) or len({each.role for each in parts[0]} - {OTHER}) < 2):
            continue  # A row of the body that has a heading's word in it.
        if is_accepted := reader.accepts(parts[0]) and _is_of_its_kind(grid, reader, parts[0], extent):
            headers.append((extent, parts))
        if ledger and (is_accepted or not headers):
            _note_unknown(grid, reader, ledger, parts[0], extent)
    for number, (extent, parts) in enumerate(headers, 1):
        body_rows = range(extent.stop, headers[number][0].start if number < len(headers) else len(grid.rows))
        titled = replace(grid, caption=_title_above(grid, extent.start) or grid.caption)
        sheet = Sheet(reader.form, titled, parts[0], grid.index, halves=parts if parts[1:] else [])
        foot = next((row for row in body_rows if parts[1:] and reads_as("sum", grid.rows[row][0].text)), body_rows.stop)
        for half in parts:
            sheet.extend(titled, range(extent.stop, foot), half)
        sheet.extend(titled, range(foot, body_rows.stop), parts[-1])
        yield sheet


def _possible_headers(grid: Grid, reader: HeaderReader) -> list[int]:
    """The rows with a cue; and the first, if the cue is among the cells or the table only looks like ours."""
    cued = [row for row, cells in enumerate(grid.rows) if reader.is_cued(row_text(cells))]
    rows = [
        row for row in cued if not has_figure(grid.rows[row]) and len({each.text for each in grid.rows[row]} - {""}) > 1
    ]
    if not rows and (cued or looks_like(reader.form, grid.opening)):
        rows = [
            row
            for row, cells in enumerate(grid.rows[:2])
            if len({each.text for each in cells} - {""}) > 1 and not has_figure(cells)
        ][:1]
    return rows


def _is_of_its_kind(grid: Grid, reader: HeaderReader, columns: list[Column], header: range) -> bool:
    """A guess at a column needs more grounds than a known heading does."""
    names = reader.form.columns.get("name")
    needs_substances = names is not None and names.holds == "substance"
    if not (lacking(reader.form.needs, columns) or any(column.doubt for column in columns)):
        return True
    is_listed = not needs_substances or lists_substances(having(columns, "name", OTHER), grid.rows[header.stop :])
    return is_listed and looks_like(reader.form, grid.opening)


def _note_unknown(grid: Grid, reader: HeaderReader, ledger: Ledger, columns: list[Column], header: range) -> None:
    form = reader.form
    if having(columns, *form.without) or not _is_of_its_kind(grid, reader, columns, header):
        return
    lacks, body = lacking(form.needs, columns), grid.rows[header.stop :]
    unknown = unexplained(form, columns, body, lacks or lacking(form.wants, columns))
    if unknown and all(unexplained(form, columns, body, [role]) for role in lacks):
        ledger.unread(form, grid, lacks, [column.heading for column in unknown])


def _turned(grid: Grid, reader: HeaderReader, ledger: Ledger) -> Iterator[Sheet]:
    """A table whose items run across."""
    if len(grid.rows) <= _MOST_TURNED_ROWS and reader.is_cued(row_text([row[0] for row in grid.rows])):
        rows = [row for row in grid.rows if len(set(row)) > 1]
        for sheet in _sheets_in(grid.with_rows([list(cells) for cells in zip(*rows, strict=False)]), reader, None):
            for line in sheet.lines:
                line.is_turned = True
            ledger.withdraw(reader.form, grid)
            yield sheet


def _title_above(grid: Grid, header: int) -> str | None:
    """A title in a row of its own, as a spreadsheet has, or at the end of the frame cell above."""
    for row in reversed(grid.rows[max(header - 3, 0) : header]):
        texts = {cell.text.strip() for cell in row if cell.text.strip() and cell not in grid.rows[header]}
        if len(texts) > 1:
            break
        title = texts.pop().rpartition("\n")[2] if texts else ""
        if 0 < len(title) < 80 and (COMMON.says("names_a_table", title) or not grid.caption):
            return title
    return None


def _runs_on(source: Source, sheet: Sheet, grid: Grid) -> bool:
    """Whether nothing but the furniture of a page break lies between the sheet and the grid."""
    if grid.index - sheet.last_index > _LONGEST_GAP + 1 or sheet.is_closed:
        return False
    parts = source.parts[sheet.last_index + 1 : grid.index]
    between = [bare(each.text) if isinstance(each, Passage) else "。" for each in parts]
    others = (text for text in between if text != sheet.grid.title)
    is_furniture = all(len(text) < 40 and not COMMON.says("opens_another", text) for text in others)
    return is_furniture or any(reads_as("continued", text) for text in between)


def _repeats_header(source: Source, sheet: Sheet, later: Sheet) -> bool:
    if [(each.role, each.unit) for each in sheet.columns] != [(each.role, each.unit) for each in later.columns]:
        return False
    last = "".join(line.text(sheet.first("serial")).strip() for line in sheet.lines[-1:])
    first = later.lines[0].text(later.first("serial")).strip()
    if last.isdecimal() and len(last) < 4 and first == str(int(last) + 1) and _is_within_reach(sheet, later.grid):
        return True
    is_retitled = later.grid.index == sheet.last_index and later.grid.caption != sheet.grid.caption
    return (not is_retitled or reads_as("continued", later.grid.title)) and _runs_on(source, sheet, later.grid)


def _works_on(sheet: Sheet, grid: Grid) -> bool:
    """Whether a grid begins with a row that works out in the sheet's columns, whatever stands between the two."""
    quotient = sheet.form.quotient
    triples = product(sheet.having(*quotient.of), sheet.having(quotient.by), sheet.having(quotient.gives))
    is_alike = len(grid.rows[0]) == len(sheet.grid.rows[0]) and _is_within_reach(sheet, grid)
    return is_alike and any(divides(*(cell_under(grid.rows[0], each).text for each in triple)) for triple in triples)


def _is_within_reach(sheet: Sheet, grid: Grid) -> bool:
    return grid.index - sheet.last_index <= 2 * _LONGEST_GAP + 1 and not sheet.is_closed


def _continue(sheet: Sheet, grid: Grid) -> None:
    """Take on a grid without a header if it begins with figures where the sheet has them, or with its total."""
    columns, form, doubt = sheet.columns, sheet.form, None
    if len(grid.rows[0]) != len(sheet.grid.rows[0]):
        if not sheet.having(form.quotient.gives):
            return
        columns = [replace(column, slots=(slot,)) for slot, column in enumerate(columns)]
        grid, doubt = grid.with_rows([fit_row(form, row, columns) for row in grid.rows]), COMMON.message("rebuilt")
    needed = filter(form.holds_figures, sum(form.needs, ()))
    roles = (form.quotient.by, form.quotient.gives) if form.quotient.by else needed
    numeric = having(columns, *roles)
    for row in grid.rows[:2]:
        if any(whole_figure(cell_under(row, column).text) for column in numeric):
            for half in sheet.halves if sheet.halves and not doubt else [columns]:
                sheet.extend(grid, range(len(grid.rows)), half, doubt)
            return
        if sum(bool(cell.text.strip()) for cell in distinct(row)) > 2:
            return  # Another table's header, and not the tail of a row that the page cut in two.
