"""Read a document by some of the built-in forms, so that a test sees what those alone record."""

from envrisk.extract import extract
from envrisk.pipeline.rulebooks import forms_of, load_rulebook

FORMS = forms_of(load_rulebook())
STOCK_FORMS = {"hj169.q-table", "hj169.inventory"}
GRADING_FORMS = {name for name, form in FORMS.items() if form.pack == "hj169-2018"} - STOCK_FORMS


def read_by(names, document, standard=None):
    return extract(document, FORMS, standard, without=FORMS.keys() - names)
