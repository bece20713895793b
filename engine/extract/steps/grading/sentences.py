"""Read the grading claims of the running text, leaving aside the rules that it quotes."""

from collections.abc import Iterator
from dataclasses import replace

from ....forms import Form
from ....model.notation import plain
from ...candidates import Candidate, Certainty, unambiguous
from ...outline import Context, Topic
from ...sentences import phrases_in
from ...source import Passage
from ...survey import Survey
from ...voice import own_words
from . import Q_BAND, WORDS, Q
from .results import results
from .settings import read_settings

_FORM, _SETTINGS = "hj169.sentences", "hj169.settings"
_FEWEST_CELLS = 6


def read(form: Form, survey: Survey) -> None:
    settings = survey.forms[_SETTINGS]
    for passage, context in ((each, survey.outline.contexts[each.index]) for each in survey.source.passages):
        is_cued = form.extensions or WORDS.says("raw_claim" if context.in_risk else "raw_claim_elsewhere", passage.text)
        found = list(_in_passage(survey, passage, context)) if is_cued else []
        if (context.in_risk or found) and settings.words.finds(settings.cue, passage.text):
            text = "。".join(claimed(plain(each.text), context).rstrip("。") for each in _sentences(form, passage))
            grounds = read_settings(settings, text, {one.fact for one in found})
            found += [one.at(passage.place(), passage.doubt, context.precedence) for one in grounds]
        survey.offer(form, found)


def read_sentence(survey: Survey, text: str, context: Context, *, owned: bool = False) -> list[Candidate]:
    """``owned`` says that its place, such as a 本项目 column, ties the ``plain`` sentence to the project."""

    def stated_in(words: str) -> list[Candidate]:
        phrases = phrases_in(form, words, in_risk=context.in_risk)
        return [*phrases, *results(words, context)]

    form, text = survey.forms[_FORM], claimed(text, context, owned=owned)
    kept = unambiguous(found := stated_in(text))
    # Of several values, the one that follows the last turn to the project is the claim.
    if (unsettled := {one.fact for one in found} - {one.fact for one in kept}) and WORDS.says("turn", text):
        ending = unambiguous(stated_in(text[[*WORDS.pattern("turn").finditer(text)][-1].start() :]))
        kept += [one.at_best(Certainty.UNOWNED) for one in ending if one.fact in unsettled]
    if context.topic is Topic.EXISTING:
        return [one.at_best(Certainty.LOOSE) for one in kept]
    if WORDS.says("on_major_hazards", text):
        # Many reports draw that verdict from the Q of HJ 169, but some work out another Q for it.
        kept = [one.at_best(Certainty.UNOWNED) if one.fact in (Q, Q_BAND) else one for one in kept]
    # No rule gives a value of Q, or a result for one medium.
    is_own = owned or WORDS.says("owner", text) or any(one.fact == Q or one.fact.count(".") > 1 for one in kept)
    return kept if is_own else [one.at_best(Certainty.UNOWNED) for one in kept]


def claimed(text: str, context: Context, *, owned: bool = False) -> str:
    """As much of a sentence as speaks of this project under HJ 169."""
    is_sisters = WORDS.says("sister", text) or WORDS.says("major_hazard_working", text)
    is_past = context.topic is Topic.EXISTING and not WORDS.says("turn_from_the_past", text)
    return "" if is_sisters or is_past or context.topic is Topic.SISTER else own_words(text, WORDS, owned=owned)


def populations(survey: Survey, text: str) -> list[Candidate]:
    form = survey.forms[_FORM]
    found = phrases_in(form, text, in_risk=True) if form.words.says("raw_people", text) else []
    return [one for one in found if one.fact.startswith("hj169.population")]


def _sentences(form: Form, passage: Passage) -> Iterator[Passage]:
    """A flattened table has no full stop, so it must be parted from the sentence after it."""
    for each in passage.sentences():
        is_flat = each.text.count(" ") >= _FEWEST_CELLS
        parts = form.words.pattern("raw_fresh_start").split(each.text) if is_flat else [each.text]
        yield from (replace(each, text=text, start=each.start + each.text.find(text)) for text in parts)


def _in_passage(survey: Survey, passage: Passage, context: Context) -> Iterator[Candidate]:
    words = (form := survey.forms[_FORM]).words
    for sentence in _sentences(form, passage):
        text = plain(sentence.text)
        if (form.extensions or words.says("raw_claim", text)) and not words.says("not_a_sentence", text):
            found = read_sentence(survey, text, context)
            yield from (one.at(sentence.place(), passage.doubt, context.precedence) for one in found)
        context = replace(context, medium=words.only("medium", text)) if words.says("medium", text) else context
