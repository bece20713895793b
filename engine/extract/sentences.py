"""The shape ``sentence``: facts that are stated in set phrases."""

import re
from collections.abc import Callable, Iterator

from ..forms import Form, Phrase
from ..model.figure import Figure
from ..model.notation import clauses, plain
from .candidates import Candidate, Certainty, Value, unambiguous
from .cells import captured, value_in
from .survey import Survey
from .voice import own_words

_LEAD_LENGTH = 60
MediaAt = Callable[[int], list[str]]


def read_sentences(form: Form, survey: Survey) -> None:
    """Record what the report's own sentences state. One that gives a fact several values is a scale."""
    words = form.words
    for sentence in survey.source.sentences(words.compile(form.cue or ".")):
        text, context = plain(sentence.text), survey.outline.contexts[sentence.index]
        if words.finds(form.looks_like or ".", f"{sentence.section}|{text}") and not words.finds(form.unless, text):
            found = unambiguous(phrases_in(form, own_words(text, words), in_risk=context.in_risk))
            survey.offer(form, (one.at(sentence.place(), sentence.doubt) for one in found))


def phrases_in(form: Form, text: str, *, in_risk: bool = False, media_at: MediaAt = lambda _: []) -> list[Candidate]:
    """``media_at`` gives the media that are spoken of at a position, for the facts that have one."""
    found, words = [], form.words
    for phrase in form.phrases:
        when = (in_risk and phrase.when_in_risk) or phrase.when
        if (when and not words.finds(when, text)) or words.finds(phrase.unless, text):
            continue
        for value, match in _values(form, phrase, text):
            lead = clauses(text[max(match.start() - _LEAD_LENGTH, 0) : match.start()])[-1]
            clause = lead + match[0] + clauses(text[match.end() :])[0]
            wanted = (words.finds(phrase.after or "^", lead), words.finds(phrase.in_clause or "^", clause))
            if not all(wanted) or words.finds(phrase.not_after, lead) or words.finds(phrase.not_in_clause, clause):
                continue
            is_loose = phrase.firm_after and not words.finds(phrase.firm_after, lead)
            certainty = Certainty.LOOSE if is_loose else Certainty[phrase.certainty.upper()]
            doubt = words.message(phrase.doubt) if phrase.doubt else None
            media = media_at(match.end() - 1) if "{medium}" in phrase.fact else [""]
            found += [Candidate(phrase.fact.format(medium=medium), value, certainty, doubt) for medium in media]
    # Beside the figure of the whole, the others are those of its parts.
    firm = {one.fact for one in found if one.certainty is Certainty.FIRM and isinstance(one.value, Figure)}
    return [one for one in found if one.certainty is Certainty.FIRM or one.fact not in firm]


def _values(form: Form, phrase: Phrase, text: str) -> Iterator[tuple[Value, re.Match[str]]]:
    words = form.words
    if phrase.says:
        found = ((value_in(captured(each), phrase, words), each) for each in words.compile(phrase.says).finditer(text))
        yield from ((value, match) for value, match in found if value is not None)
        return
    for value, written in (words.entry(phrase.values) if isinstance(phrase.values, str) else phrase.values).items():
        for match in words.compile(written).finditer(text):
            yield {"true": True, "false": False}.get(value, value), match
