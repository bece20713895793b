"""Look for the first sign of each piece of work that a level calls for, and of claims that are made in words alone."""

from ....forms import Form
from ....model.dossier import Item
from ...labelled.lexicon import spell
from ...survey import Survey


def read(form: Form, survey: Survey) -> None:
    """A sign may be ``shown_by`` an item that was read. The text is searched only ``after`` some such item."""
    report, words = survey.report, form.words
    for fact, shown in form.options["shown_by"].items():
        if item := next((item for item in report.walk() if words.finds(shown, _summary(item))), None):
            report.state(fact, True, item.where)
    if any(words.finds(form.options["after"], _summary(item)) for item in report.walk()):
        for text, where, _ in survey.source.mentions(words.compile(form.cue)):
            for phrase in () if words.finds(form.unless, survey.source.parts[where.part or 0].text) else form.phrases:
                if phrase.fact not in report.stated and words.finds(phrase.says, spell(text, words)):
                    report.state(phrase.fact, True, where)


def _summary(item: Item) -> str:
    return "|".join([item.kind, *(f"{fact}={item.words(fact) or ''}" for fact in item.stated)])
