"""Read E, the potential and the level from a sentence, and tell which medium each belongs to."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

from ....model.notation import clauses
from ...candidates import Candidate, Certainty
from ...outline import Context
from . import WORDS, fact_of

says, named, pattern = WORDS.says, WORDS.named, WORDS.pattern

_LEAD_LENGTH = 160
_LINK_LENGTH = 20
# The kind and the media of each result so far; and the media of one, with how sure we are of them.
_Said = list[tuple[str, list[str]]]
_Media = tuple[list[str], Certainty]


@dataclass(frozen=True, slots=True)
class _Run:
    """Values listed together, with the words between them and the run before."""

    kind: str
    values: list[str]
    lead: str
    tail: str


@lru_cache(maxsize=2048)
def value_of(text: str) -> tuple[str, str] | None:
    """The kind and value of words that are nothing but a class, a band, a potential or a level."""
    if symbol := pattern("class_cell").fullmatch(text):
        return symbol[1][0].lower(), symbol[1]
    kinds = (("q_band", "band_cell"), ("potential", "potential"), ("level", "level"))
    return next(((kind, value) for kind, name in kinds if (value := WORDS.spelt(name, text))), None)


def results(text: str, context: Context) -> Iterator[Candidate]:
    noun, on_risk = None, False
    listing = says("other_element", text) or says("other_assessment", text)
    carries_on = says("breakdown", text) or (context.in_risk and not listing)
    said: _Said = []
    for run in _runs(text):
        noun = _last_noun(run.lead) or noun
        clause = clauses(run.lead)[-1]
        on_risk = _on_risk(run.lead, on_risk and carries_on, context.in_risk and not listing)
        on_risk = on_risk or says("risk_tail", run.tail)
        if not _is_stated(run, noun, on_risk, context) or says("about_a_part", clause):
            continue
        media, certainty = _media(run, said, context, text)
        if run.kind == "level":
            certainty = max(certainty, _level_certainty(run, noun, media, text))
            if certainty is Certainty.LOOSE and run.values != ["simple"] and not says("risk_or_potential", text):
                continue
        said.append((run.kind, media))
        if len(run.values) == 1 and (media or run.kind != "e"):
            targets: list[str | None] = [*media] or [None]
            yield from (Candidate(fact_of(run.kind, medium), run.values[0], certainty) for medium in targets)
        elif len(run.values) == len(media) and not says("every_medium", clause):
            yield from (Candidate(fact_of(run.kind, m), v, certainty) for m, v in zip(media, run.values, strict=True))


def _level_certainty(run: _Run, noun: str | None, media: list[str], text: str) -> Certainty:
    if says("names_potential", text):
        return Certainty.FIRM
    # A section on predictions speaks of its own medium's level without naming the medium.
    if not media and run.values != ["simple"] and says("prediction", text) and not says("overall", text):
        return Certainty.LOOSE
    if says("risk", text if noun else clauses(run.lead)[-1]) or says("risk_tail", run.tail):
        return Certainty.FIRM
    return Certainty.UNOWNED if (noun and not media) or run.values == ["simple"] else Certainty.LOOSE


def _runs(text: str) -> Iterator[_Run]:
    groups: list[tuple[str, list[str], int, int]] = []
    for word in pattern("result").finditer(text):
        kind, value = ("potential", "I") if word["mistyped"] else value_of(word[0]) or ("other", "")
        if groups and groups[-1][0] == kind and pattern("result_joint").fullmatch(text, groups[-1][3], word.start()):
            groups[-1][1].append(value)
            groups[-1] = (*groups[-1][:3], word.end())
        else:
            groups.append((kind, [value], word.start(), word.end()))
    previous = 0
    for kind, values, start, end in groups:
        yield _Run(kind, values, text[max(previous, start - _LEAD_LENGTH) : start], text[end : end + _LINK_LENGTH])
        previous = end


def _last_noun(lead: str) -> str | None:
    found = [(at.end(), noun) for noun, words in WORDS.choices("result_noun").items() for at in words.finditer(lead)]
    return max(found)[1] if found else None


def _on_risk(lead: str, carried: bool, by_topic: bool) -> bool:
    """Whether a level is the risk assessment's, and not that of another chapter."""
    clause = clauses(lead)[-1]
    if says("other_element", clause) or says("one_of_several_elements", clause):
        return False
    is_led = says("names_potential", lead) or (says("risk", lead) and not says("medium", clause))
    return says("risk", clause) or ((carried or by_topic or is_led) and not says("other_assessment", lead))


def _is_stated(run: _Run, noun: str | None, on_risk: bool, context: Context) -> bool:
    link = run.lead[-_LINK_LENGTH:]
    if says("denial", link) or says("not_a_result_tail", run.tail):
        return False
    if run.kind == "e":
        is_on_sensitivity = context.in_risk or says("names_sensitivity", run.lead)
        return is_on_sensitivity and (says("class_link", link) or says("result_link", link))
    if run.kind == "potential":
        return noun == "potential" and says("result_link", link)
    if run.kind != "level" or not on_risk:
        return False
    if run.values == ["simple"] or says("assessment_tail", run.tail):
        return says("result_link", link) or says("level_link", link) or says("suffices_tail", run.tail)
    return noun == "level" and says("result_link", link) and says("level_tail", run.tail)


def _media(run: _Run, said: _Said, context: Context, text: str) -> _Media:
    """The media that a run is about; none means the project as a whole."""
    *before, clause = clauses(run.lead)
    mentions = list(pattern("medium").finditer(clause))
    if run.kind != "e" and says("overall", clause[mentions[-1].end() if mentions else 0 :]):
        return [], Certainty.FIRM
    if mentions:
        return _listed_last(mentions, clause), Certainty.FIRM
    if says("every_medium", clause) and says("each", clause):
        return list(WORDS.choices("medium")), Certainty.FIRM
    earlier = "，".join(before)
    if len(run.values) > 1 or says("each", clause[-3:]):
        mentions = list(pattern("medium").finditer(earlier))
        spoken_of = list(dict.fromkeys(medium for _, media in said for medium in media))
        return (_listed_last(mentions, earlier) if mentions else spoken_of), Certainty.UNOWNED
    if run.kind == "e":
        return _medium_of_sensitivity(run.lead, context)
    if says("summing_up", run.lead) and not says("medium", earlier):
        return [], Certainty.LOOSE if context.medium and not says("overall", run.lead) else Certainty.FIRM
    in_lead = named("medium", earlier) if says("medium_in_grading", earlier) else []
    return _medium_carried_over(run, in_lead, said, context, text)


def _listed_last(mentions: list[re.Match[str]], text: str) -> list[str]:
    """The media of the last list, as in 大气、地表水和地下水."""
    listed = [mentions[-1]]
    for mention in reversed(mentions[:-1]):
        if not pattern("medium_joint").fullmatch(text, mention.end(), listed[0].start()):
            break
        listed.insert(0, mention)
    media = WORDS.choices("medium").items()
    return list(dict.fromkeys(medium for at in listed for medium, words in media if words.match(text, at.start())))


def _medium_of_sensitivity(lead: str, context: Context) -> _Media:
    evident = named("medium_evidence", lead)
    if len(evident) == 1:
        return evident, Certainty.FIRM
    if not evident and context.medium and not says("overall", lead):
        return [context.medium], Certainty.LOOSE if says("summing_up", lead) else Certainty.UNOWNED
    return [], Certainty.LOOSE


def _medium_carried_over(run: _Run, in_lead: list[str], said: _Said, context: Context, text: str) -> _Media:
    """A potential or level with no medium in its own clause: the project's, or that of the medium just spoken of."""
    since = list(takewhile(lambda earlier: earlier[0] != run.kind, reversed(said)))
    spoken_of = in_lead or list(dict.fromkeys(medium for _, media in since for medium in media))
    of_project = says("a_project", clauses(run.lead)[-1])
    if said and not said[-1][1] and said[-1][0] != "e" and not in_lead:
        spoken_of = []
    if len(spoken_of) == 1:
        return ([], Certainty.LOOSE) if of_project else (spoken_of, Certainty.FIRM if since else Certainty.UNOWNED)
    if spoken_of:
        return [], Certainty.FIRM if of_project else Certainty.UNOWNED
    goes_on = said and said[-1][1] and not of_project and not says("turn", run.lead)
    return [], Certainty.LOOSE if goes_on or (context.medium and "Q<1" not in named("q_band", text)) else Certainty.FIRM
