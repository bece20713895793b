"""Record the units of an older impact assessment."""

from ....forms import Form
from ...survey import Survey
from ..stocks import tables_under
from ..stocks.tables import state
from .units import Unit, divide_as_before_2018, units_of


def read(form: Form, survey: Survey) -> None:
    tables = tables_under(form, survey)
    if not (tables or any(one.fact == "hjt169.level" for one in survey.candidates)):
        survey.candidates.clear()  # A range or a sensitive area alone is no assessment.
        return
    survey.report.state("hjt169.cited", "2004" in survey.years_cited("169"))
    for table in tables:
        table.is_counted = True
        for part in (parts := divide_as_before_2018(table)):
            item = survey.report.add("hjt169.unit", part.name, part.rows[0].where)
            unit = Unit(item, ends=[] if parts[1:] else [table.last_index])
            for row in part.rows:
                row.record(form, unit.item)
            state(unit.item, "hjt169.total", part.subtotal)
            unit.note_verdict(part, "hjt169.is_major")
            survey.once(units_of).append(unit)
