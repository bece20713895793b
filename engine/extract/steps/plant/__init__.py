"""Pair the processes that a report describes with those that it scores for M. The rules judge what is left over."""

from ....forms import Form
from ....model.dossier import Item
from ...cells import count_of
from ...survey import Survey
from .described import mentions
from .scored import Credit, scoring_of
from .units import Mention


def read(form: Form, survey: Survey) -> None:
    """Without a score there is nothing to compare, and without a description nothing to compare it with."""
    if not (scoring := scoring_of(form, survey)) or not (found := mentions(form, survey, scoring)):
        return
    kinds = dict.fromkeys([*(each.kind for each in found), *scoring.credits])
    for kind in (each for each in kinds if form.words.says("scored_as", each)):
        credit = scoring.credits.get(kind)
        mention = next((each for each in found if each.kind == kind), None)
        where = credit.where if credit else scoring.where
        item = survey.report.add(form.item, mention.name if mention else None, where)
        item.state(f"{form.item}_kind", form.words.first("scored_as", kind), where)
        item.state(f"{form.item}_scored", credit is not None, where)
        _record(form, item, mention, credit)
        if mention and not credit and (denial := scoring.denials.get(kind)):
            item.state(f"{form.item}_denied", True, denial)


def _record(form: Form, item: Item, mention: Mention | None, credit: Credit | None) -> None:
    if credit:
        item.state(f"{form.item}_points", count_of(credit.points), credit.where)
        item.state(f"{form.item}_scored_units", count_of(credit.units), credit.where)
    if mention:
        where, doubt = mention.remark.place(), mention.remark.doubt
        item.state(f"{form.item}_described", True, where, doubt)
        item.state(f"{form.item}_units", count_of(mention.units), where, doubt)
        for name, figure in mention.conditions.items():
            item.state(f"{form.item}_{name}", figure, where, doubt)
