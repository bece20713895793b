"""From a document to a dossier: what the report says, where, and what could not be read. The rules judge it."""

from collections.abc import Container

from ..forms import Forms
from ..model.document import Document
from ..model.dossier import Dossier
from .candidates import record
from .steps import step_of
from .steps.governing import forms_to_read, is_wanted
from .survey import Survey


def extract(document: Document, forms: Forms, standard: str | None = None, without: Container[str] = ()) -> Dossier:
    """``standard`` is the pack that the user says governs the document. ``without`` names forms to leave out."""
    survey, run = Survey(document, forms, standard), []
    for pack in forms_to_read(survey):
        for form in pack:
            if form.form not in without:
                step_of(form)(form, survey)
        record(survey.candidates, survey.report)
        survey.candidates.clear()
        run += pack
    items = list(survey.report.walk())
    said = [each for item in items for statements in item.stated.values() for each in statements]
    places = [*(item.where for item in items), *(each.where for each in said)]
    survey.ledger.used.update(place.part for place in places if place and place.part is not None)
    survey.dossier.tables = survey.ledger.entries([forms.get(form.reuses, form) for form in run], survey.in_risk)
    return survey.dossier


def page_cues(forms: Forms, standard: str | None = None) -> str:
    """A pattern for the pages of a PDF whose tables some form may want. Other formats need not pay to compile it."""
    wanted = (form for form in forms.values() if is_wanted(form.pack, standard))
    cues = (form.words.expand(form.pages or form.cue * (form.shape != "sentence")) for form in wanted)
    return "|".join(f"(?:{cue})" for cue in cues if cue)
