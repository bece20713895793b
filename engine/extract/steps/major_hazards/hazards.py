"""Read how each substance is classed: from a table of its properties, or from the words beside its stock."""

from ....forms import Form
from ...candidates import unambiguous
from ...cells import bare
from ...sentences import phrases_in
from ...survey import Survey
from ...tables.rows import sheets_of, state_line
from ..stocks import tables_under


def read(form: Form, survey: Survey) -> None:
    report = survey.report
    for sheet in sheets_of(form, survey) if report.main("hjt169.cited") else ():
        for line in (line for line in sheet.lines if line.text(sheet.first("name")).strip()):
            item = state_line(sheet, line, report)
            for column in sheet.having("judgement"):
                for one in unambiguous(phrases_in(form, bare(line.text(column)))):
                    one.at(line.place(column), line.doubt).state(item)
    known = {item.name for item in report.walk(form.item)}
    for row in (row for table in tables_under(form, survey) for row in table.rows if row.name not in known):
        if found := phrases_in(form, bare(row.texts.get("hazard", ""))):
            item = report.add(form.item, row.name, row.where)
            for one in unambiguous(found):
                one.at(row.where, None).state(item)
