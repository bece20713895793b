"""Accident scenarios: their leaks, pools and fires, the weather, the toxic endpoints and the air predictions."""

from ....forms import Form
from ...labelled import near_cues
from ...survey import Survey


def read(form: Form, survey: Survey) -> None:
    if near_cues(form, survey.source.parts):
        # Imported here, so that a report without source terms does not pay for them.
        from .assembly import Assembly
        from .walk import read_entries

        assembly = Assembly(survey.report)
        for entries in read_entries(form, survey):
            assembly.add(entries)
        assembly.finish()
