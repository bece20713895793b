"""Read E, the potential and the level from a sentence, and tell which medium each belongs to."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from .claims import Footing, Reading
from .topics import Context
from .wording import choices, clauses, is_all, named, pattern, says, spelt

_LEAD_LENGTH = 160
_LINK_LENGTH = 20


@dataclass(frozen=True, slots=True)
class _Run:
    """Values listed together, with the words between them and the run before."""

    kind: str
    values: list[str]
    lead: str
    tail: str


def fact_of(kind: str, medium: str | None) -> str:
    return f"hj169.{kind}.{medium}" if medium else f"hj169.{kind}"


def read_result(word: str) -> tuple[str, str] | None:
    """The kind and value of a word such as E2, III级 or 二级."""
    if word.startswith("E"):
        return "e", word
    if potential := spelt("potential", word.removesuffix("级")):
        return "potential", potential
    return ("level", level) if (level := spelt("level", word)) else None


def results(text: str, context: Context) -> Iterator[Reading]:
    noun = None
    on_risk = False
    listing = says("other_element", text) or says("other_assessment", text)
    carries_on = says("breakdown", text) or (context.in_risk and not listing)
    said: list[tuple[str, list[str]]] = []
    for run in _runs(text):
        noun = _last_noun(run.lead) or noun
        clause = clauses(run.lead)[-1]
        on_risk = _on_risk(run.lead, on_risk and carries_on, context.in_risk and not listing)
        if not _is_stated(run, noun, on_risk, context) or says("about_a_part", clause):
            continue
        media, footing = _media(run, said, context, text)
        if run.kind == "level":
            footing = max(footing, _level_footing(run, noun, media, text))
            if footing is Footing.LOOSE and run.values != ["simple"] and not says("on_risk", text):
                continue
        said.append((run.kind, media))
        if len(run.values) == 1 and (media or run.kind != "e"):
            targets: list[str | None] = [*media] or [None]
            yield from (Reading(fact_of(run.kind, medium), run.values[0], footing) for medium in targets)
        elif len(run.values) == len(media) and not says("every_medium", clause):
            yield from (Reading(fact_of(run.kind, m), v, footing) for m, v in zip(media, run.values, strict=True))


def _level_footing(run: _Run, noun: str | None, media: list[str], text: str) -> Footing:
    if "潜势" in text:
        return Footing.FIRM
    # A section on predictions speaks of its own medium's level without naming the medium.
    if not media and run.values != ["simple"] and says("prediction", text) and not says("overall", text):
        return Footing.LOOSE
    if "风险" in (text if noun else clauses(run.lead)[-1]):
        return Footing.FIRM
    return Footing.UNOWNED if (noun and not media) or run.values == ["simple"] else Footing.LOOSE


def _runs(text: str) -> Iterator[_Run]:
    groups: list[tuple[str, list[str], int, int]] = []
    for word in pattern("result").finditer(text):
        is_mistyped = text.endswith("潜势为", 0, word.start()) and is_all("mistyped_potential", word[0])
        kind, value = ("potential", "I") if is_mistyped else read_result(word[0]) or ("other", "")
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
    found = [(word.end(), noun) for noun, words in choices("result_noun").items() for word in words.finditer(lead)]
    return max(found)[1] if found else None


def _on_risk(lead: str, carried: bool, by_topic: bool) -> bool:
    """Whether a level is the risk assessment's, and not that of another chapter."""
    clause = clauses(lead)[-1]
    if says("other_element", clause) or says("one_of_several_elements", clause):
        return False
    if "风险" in clause:
        return True
    if says("other_assessment", lead):
        return False
    return carried or by_topic or "潜势" in lead or ("风险" in lead and not says("medium", clause))


def _is_stated(run: _Run, noun: str | None, on_risk: bool, context: Context) -> bool:
    link = run.lead[-_LINK_LENGTH:]
    if says("denial", link) or pattern("not_a_result_tail").match(run.tail):
        return False
    if run.kind == "e":
        return (says("class_link", link) or says("result_link", link)) and (context.in_risk or "敏感" in run.lead)
    if run.kind == "potential":
        return noun == "potential" and says("result_link", link)
    if run.kind != "level" or not on_risk:
        return False
    spelt_out = run.values == ["simple"] or run.tail.startswith(("评价", "风险评价", "环境风险评价"))
    if spelt_out:
        return says("result_link", link) or says("level_link", link) or run.tail.startswith("即可")
    return noun == "level" and says("result_link", link) and pattern("level_tail").match(run.tail) is not None


def _media(run: _Run, said: list[tuple[str, list[str]]], context: Context, text: str) -> tuple[list[str], Footing]:
    """The media that a run is about; none means the project as a whole."""
    *before, clause = clauses(run.lead)
    mentions = list(pattern("medium").finditer(clause))
    if run.kind != "e" and says("overall", clause[mentions[-1].end() if mentions else 0 :]):
        return [], Footing.FIRM
    if mentions:
        return _listed_last(mentions, clause), Footing.FIRM
    if says("every_medium", clause) and says("each", clause):
        return list(choices("medium")), Footing.FIRM
    earlier = "，".join(before)
    if len(run.values) > 1 or says("each", clause[-3:]):
        mentions = list(pattern("medium").finditer(earlier))
        spoken_of = list(dict.fromkeys(medium for _, media in said for medium in media))
        return (_listed_last(mentions, earlier) if mentions else spoken_of), Footing.UNOWNED
    if run.kind == "e":
        return _medium_of_sensitivity(run.lead, context)
    if says("summing_up", run.lead) and not says("medium", earlier):
        return [], Footing.LOOSE if context.medium and not says("overall", run.lead) else Footing.FIRM
    in_lead = named("medium", earlier) if says("medium_in_grading", earlier) else []
    return _medium_carried_over(run, in_lead, said, context, text)


def _listed_last(mentions: list[re.Match[str]], text: str) -> list[str]:
    """The media of the last list, as in 大气、地表水和地下水."""
    listed = [mentions[-1]]
    for mention in reversed(mentions[:-1]):
        if not pattern("medium_joint").fullmatch(text, mention.end(), listed[0].start()):
            break
        listed.insert(0, mention)
    media = choices("medium").items()
    return list(dict.fromkeys(medium for at in listed for medium, words in media if words.match(text, at.start())))


def _medium_of_sensitivity(lead: str, context: Context) -> tuple[list[str], Footing]:
    evident = named("medium_evidence", lead)
    if len(evident) == 1:
        return evident, Footing.FIRM
    if not evident and context.medium and not says("overall", lead):
        return [context.medium], Footing.LOOSE if says("summing_up", lead) else Footing.UNOWNED
    return [], Footing.LOOSE


def _medium_carried_over(
    run: _Run, in_lead: list[str], said: list[tuple[str, list[str]]], context: Context, text: str
) -> tuple[list[str], Footing]:
    """A potential or level with no medium in its own clause: the project's, or that of the medium just spoken of."""
    since = list(takewhile(lambda earlier: earlier[0] != run.kind, reversed(said)))
    spoken_of = in_lead or list(dict.fromkeys(medium for _, media in since for medium in media))
    of_project = says("project", clauses(run.lead)[-1]) or "项目" in clauses(run.lead)[-1]
    if said and not said[-1][1] and said[-1][0] != "e" and not in_lead:
        spoken_of = []
    if len(spoken_of) == 1:
        return ([], Footing.LOOSE) if of_project else (spoken_of, Footing.FIRM if since else Footing.UNOWNED)
    if spoken_of:
        return [], Footing.FIRM if of_project else Footing.UNOWNED
    if said and said[-1][1] and not of_project and not says("turn", run.lead):
        return [], Footing.LOOSE
    if context.medium and "Q<1" not in named("q_band", text):
        return [], Footing.LOOSE
    return [], Footing.FIRM
