"""The tables of source results for gas and water: an item for each pollutant of each source."""

from ....forms import Form
from ...ledger import looks_like
from ...survey import Survey
from .entries import entries_of
from .figures import FigureReader
from .layout import sheets_in
from .measures import layout_of
from .rows import Body
from .totals import add_addends


def read(form: Form, survey: Survey) -> None:
    sheets, seen = sheets_in(form, survey.source), set()
    for sheet in sheets:
        around = survey.source.between(sheet.grid.index - 2, sheet.last_index + 2)
        layout = layout_of(sheet, " ".join(each.text for each in around if len(each.text) < 80))
        if not layout.blocks:
            continue
        reader = FigureReader(Body(sheet, layout))
        entries = entries_of(reader)
        add_addends(entries, form.words)
        survey.report.items += [entry.item for entry in entries]
        for grid in dict.fromkeys(line.grid for line in sheet.lines):
            seen.add(grid.index)
            survey.ledger.recognise(form, grid)
        if reader.unread:
            survey.ledger.unread(form, sheet.grid, headings=reader.unread, why="unread_cells")
        elif layout.unknown:
            survey.ledger.unread(form, sheet.grid, headings=layout.unknown)
    for grid in survey.source.grids:
        if grid.index not in seen and not grid.is_frame and looks_like(form, grid.title):
            survey.ledger.unread(form, grid)
