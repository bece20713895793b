"""The shape ``rows``: a table with an item for each row, or for each column if it is turned."""

from collections.abc import Callable

from ...forms import COMMON, Form
from ...model.dossier import Item
from ..cells import as_name, bare, reads_as, says_nothing
from ..source import Grid
from ..survey import Survey
from .evidence import unexplained
from .flattened import flattened_sheets
from .grids import grid_sheets
from .headers import HeaderReader, Refine
from .sheets import Line, Sheet


def sheets_of(form: Form, survey: Survey, refine: Refine = list, within: Callable[[Grid], bool] = bool) -> list[Sheet]:
    """The tables of this form in reading order, whether they kept their grids or not. The ledger is told of each."""
    reader, source = HeaderReader(form, refine, within), survey.source
    flattened = (sheet for sheet in flattened_sheets(source, reader) if reader.admits(sheet.grid))
    sheets = [*grid_sheets(source, reader, survey.ledger), *flattened]
    for sheet in sheets:
        near = (
            *source.between(sheet.grid.index - 1, sheet.grid.index),
            *source.between(sheet.last_index + 1, sheet.last_index + 2),
        )
        feet = (cell.text for line in sheet.lines[-2:] for cell in line.filled[:1])
        asides = (text for text in (*(each.text for each in near), *feet) if len(text) < 40 or reads_as("note", text))
        sheet.note_units(
            [sheet.grid.title, *(text for text in asides if not COMMON.says("opens_a_caption", bare(text)))]
        )
        # A column of figures that nothing explains may belong in a row's arithmetic.
        body = [line.grid.rows[line.row] for line in sheet.lines]
        unknown = unexplained(form, sheet.columns, body, form.quotient.of[:1])
        for grid in dict.fromkeys([sheet.grid, *(line.grid for line in sheet.lines)]):
            survey.ledger.recognise(form, grid, [at.heading for at in sheet.columns if at.doubt or at in unknown])
    return sorted(sheets, key=lambda sheet: sheet.grid.index)


def read_rows(form: Form, survey: Survey) -> None:
    """Record each row as an item, or under the report if the form has no ``item``."""
    for sheet in sheets_of(form, survey):
        unread: list[str] = []
        for line in sheet.lines:
            if sheet.is_sum(line):
                for role, fact in form.total.items():
                    survey.report.state(fact, sheet.total(line, role), line.place(sheet.last(role)), line.doubt)
            elif len(line.filled) > 1 and not reads_as("note", line.filled[0].text):
                state_line(sheet, line, survey.report)
                valued = (each for each in sheet.columns if each.role in form.columns and form.columns[each.role].fact)
                unread += [
                    at.heading for at in valued if sheet.value(line, at) is None and not says_nothing(line.text(at))
                ]
        if unread:
            survey.ledger.unread(form, sheet.grid, headings=unread, why="unread_cells")


def state_line(sheet: Sheet, line: Line, report: Item) -> Item:
    """State the value of each column that has a fact."""
    form = sheet.form
    item = report.add(form.item, as_name(line.text(sheet.last("name"))) or None, line.place()) if form.item else report
    for role, slot in form.columns.items():
        if slot.fact and (column := sheet.last(role)):
            sheet.state(item, slot.fact, line, column)
    return item
