"""Read the tables that give a row to each unit, or to each chemical with its β."""

from ....forms import Form
from ...cells import bare
from ...survey import Survey
from ...tables.rows import sheets_of
from ..stocks import stock_tables
from .units import stocks_without_beta, units_named, units_of


def read(form: Form, survey: Survey) -> None:
    units, of_stocks = survey.once(units_of), {table.index for table in survey.once(stock_tables)}
    for sheet in sheets_of(form, survey, within=lambda grid: grid.index not in of_stocks) if units else ():
        columns = [column for column in sheet.columns if column.role in form.columns and form.columns[column.role].fact]
        for line in sheet.lines:
            named = units_named("|".join(bare(line.text(each)) for each in sheet.columns if each not in columns), units)
            for column in columns:
                items = [survey.report if column.role == "alpha" else unit.item for unit in named if not named[1:]]
                if column.role == "beta":
                    items = stocks_without_beta([bare(line.text(sheet.first("name")))], named or units)
                for item in items:
                    sheet.state(item, form.columns[column.role].fact, line, column)
