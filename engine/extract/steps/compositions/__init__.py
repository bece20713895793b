"""What stored mixtures and wastes are made of, from tables and from prose. Read once for all the standards."""

from ....forms import Form
from ....model.dossier import Item
from ....model.notation import plain
from ...outline import Topic
from ...survey import Survey
from ..stocks.tables import state
from .prose import mixtures_in_prose, stocks_in_prose
from .shares import Mixture
from .tables import mixtures_in_tables


def read(form: Form, survey: Survey) -> None:
    """Without a Q there is nothing that a component could be missing from."""
    if next(survey.report.walk(form.item), None):
        survey.once(_record)


def _record(survey: Survey) -> None:
    form = survey.forms["common.compositions"]
    names = [item.name for item in survey.report.walk() if item.name and item.kind.endswith((".holding", ".stock"))]
    found = [*mixtures_in_tables(form, survey), *mixtures_in_prose(form.words, survey, names)]
    stocks = {mixture.name: mixture.held for mixture in reversed(found) if mixture.held}
    unweighed = {mixture.name for mixture in found if mixture.components} - set(names)
    stocks |= stocks_in_prose(form.words, survey, unweighed - stocks.keys())
    for mixture in found:
        mixture.held = mixture.held or (stocks.get(mixture.name) if mixture.name in unweighed else None)
        if form.words.says("polymer", mixture.name):
            mixture.components = [(each, where) for each, where in mixture.components if each.share or each.formula]
        if mixture.components and not form.words.says("article", plain(mixture.name)):
            _state(mixture, survey.report.add("mixture.material", mixture.name, mixture.where))
    for sentence in survey.source.sentences(form.words.pattern("raw_set_aside")):
        is_grading = survey.outline.contexts[sentence.index].topic in (Topic.RISK, Topic.SISTER)
        if is_grading and form.words.says("set_aside", text := plain(sentence.text)):
            survey.report.add("mixture.remark", None, sentence.place()).state("mixture.words", text, sentence.place())


def _state(mixture: Mixture, material: Item) -> None:
    state(material, "mixture.held", mixture.held)
    for component, where in mixture.components:
        item = material.add("mixture.component", component.name, where)
        item.state("mixture.cas", component.cas, where)
        item.state("mixture.formula", component.formula, where)
        state(item, "mixture.content", component.content)
        if share := component.share:
            item.state("mixture.least", share.least, where, mixture.doubt)
            item.state("mixture.most", share.most, where, mixture.doubt)
            item.state("mixture.per_litre", share.is_per_litre or None, where)
