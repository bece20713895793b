"""Look for the first sign of each piece of work that a level calls for, and of claims that are made in words alone."""

from ....forms import Form
from ....model.dossier import Item
from ....substances import identify
from ....substances.thresholds import hazard_classes_of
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
        stocks = list(report.walk("hj169.stock")) if "incombustible" in form.options else []
        if stocks and all(_cannot_burn(stock, form) for stock in stocks):
            report.state("content.nothing_burns", True, stocks[0].where)


def _cannot_burn(stock: Item, form: Form) -> bool:
    """What the catalog lacks may burn."""
    if (substance := identify(stock.name, stock.words("hj169.cas")).substance) is None:
        return False
    told = "|".join([substance.formula, " ".join(hazard_classes_of(substance)), substance.name])
    is_inert = form.words.finds(form.options["incombustible"], told)
    return bool(is_inert) and not form.words.finds(form.options["combustible"], told)


def _summary(item: Item) -> str:
    return "|".join([item.kind, *(f"{fact}={item.words(fact) or ''}" for fact in item.stated)])
