"""Read the grading claims of one sentence, leaving aside the rules that it quotes."""

import re
from collections.abc import Iterator

from ...model.figure import Figure, parse_number
from .claims import Footing, Reading, unambiguous
from .results import results
from .topics import Context, Topic
from .wording import choices, clauses, named, pattern, says

Q = "hj169.q"
Q_BAND = "hj169.q_band"
M_SCORE = "hj169.m_score"
SPECIAL_ASSESSMENT = "hj169.special_assessment"

_LEAD_LENGTH = 60


def read_sentence(text: str, context: Context, *, owned: bool = False) -> list[Reading]:
    """``text`` is ``plain``. ``owned`` says that its place, such as a 本项目 column, ties it to the project."""
    text = claimed(text, context, owned=owned)
    owner = pattern("owner").search(text)
    readings = _read(text, context)
    kept = unambiguous(readings)
    # Of several values, the one that follows the last turn to the project is the claim.
    if len(kept) < len(readings) and (turns := list(pattern("turn").finditer(text))):
        settled = {reading.fact for reading in kept}
        ending = unambiguous(_read(text[turns[-1].start() :], context))
        kept += [reading.at_best(Footing.UNOWNED) for reading in ending if reading.fact not in settled]
    if context.topic is Topic.EXISTING:
        return [reading.at_best(Footing.LOOSE) for reading in kept]
    if _is_on_major_hazards(text):
        # Many reports draw that verdict from the Q of HJ 169, but some work out another Q for it.
        kept = [one.at_best(Footing.UNOWNED) if one.fact in (Q, Q_BAND) else one for one in kept]
    if owned or owner or any(_is_particular(reading) for reading in kept):
        return kept
    return [reading.at_best(Footing.UNOWNED) for reading in kept]


def claimed(text: str, context: Context, *, owned: bool = False) -> str:
    """As much of a sentence as speaks of this project under HJ 169."""
    if says("sister", text) or (_is_on_major_hazards(text) and says("major_hazard_working", text)):
        return ""
    if context.topic is Topic.SISTER or (context.topic is Topic.EXISTING and not says("return_to_project", text)):
        return ""
    text = _own_words(text)
    if says("criterion", text) and not owned:
        return text[turn.start() :] if (turn := pattern("project").search(text)) else ""
    return text


def _is_on_major_hazards(text: str) -> bool:
    return says("major_hazard", text) and not says("own_standard", text)


def _own_words(text: str) -> str:
    """The sentence without its quoted scales and conditions, and without what it says of an existing plant."""
    text = pattern("scale").sub("…", text)
    kept, position = [], 0
    while aside := pattern("aside").search(text, position):
        kept.append(text[position : aside.start()])
        turn = pattern("return_to_project" if aside[1] else "turn").search(text, aside.end())
        position = turn.start() if turn else len(text)
    return ";".join([*kept, text[position:]])


def populations(text: str) -> Iterator[Reading]:
    for fact, reach in choices("population_reach").items():
        for mention in reach.finditer(text):
            count = pattern("population_count").match(text, mention.end())
            if count and (amount := parse_number(count[1])) is not None and not says("inexact", count[0]):
                footing = Footing.LOOSE if says("population_partial", count[0]) else Footing.FIRM
                yield Reading(fact, Figure(amount), footing)


def air_range(text: str) -> Iterator[Reading]:
    """The reach of the air assessment, from words that are known to describe the risk assessment's range."""
    for clause in re.split("[;。]|(?=地表水|地下水)", text):
        if clause.startswith(("地表水", "地下水")) or says("range_not_radial", clause):
            continue
        for measure in pattern("range_measure").finditer(clause):
            if (amount := parse_number(measure[1])) is not None and not says("range_minimum", measure[0]):
                beside = says("range_beside_pipeline", clause[max(0, measure.start() - 8) : measure.end()])
                yield Reading("hj169.pipeline_range" if beside else "hj169.range", Figure(amount, measure[2]))


def _is_particular(reading: Reading) -> bool:
    """No rule gives a value of Q, or a result for one medium."""
    return reading.fact == Q or reading.fact.count(".") > 1


def _read(text: str, context: Context) -> list[Reading]:
    readers = (_q, _m_score, _classes, results, _special_assessment, _range, _populations)
    return [reading for reader in readers for reading in reader(text, context)]


def _lead(text: str, position: int) -> str:
    return clauses(text[max(0, position - _LEAD_LENGTH) : position])[-1]


def _q(text: str, context: Context) -> Iterator[Reading]:
    if "Q" not in text and "比值" not in text:
        return
    if not (says("q_context", text) or (context.in_risk and not says("not_q", text))):
        return
    values = []
    for found in pattern("q_value").finditer(text):
        lead = _lead(text, found.start())
        if (amount := parse_number(found[1])) is not None and not (says("about_a_part", lead) or says("not_q", lead)):
            values.append(Reading(Q, Figure(amount), Footing.FIRM if says("q_of_the_whole", lead) else Footing.LOOSE))
    # Beside the project's Q, the others are those of single substances.
    yield from [reading for reading in values if reading.footing is Footing.FIRM] or values
    for band, words in choices("q_band").items():
        for found in words.finditer(text):
            lead = _lead(text, found.start())
            if not (says("about_a_part", lead) or says("denial", lead)):
                yield Reading(Q_BAND, band, Footing.FIRM if says("q_of_the_whole", lead) else Footing.LOOSE)


def _m_score(text: str, context: Context) -> Iterator[Reading]:
    if says("m_context", text) and not says("not_m", text) and (context.in_risk or "M" in named("class_name", text)):
        for found in pattern("m_value").finditer(text):
            if (amount := parse_number(found[1])) and not says("about_a_part", _lead(text, found.start())):
                whole = says("m_of_the_whole", text[max(0, found.start() - _LEAD_LENGTH) : found.end() + 20])
                yield Reading(M_SCORE, Figure(amount), Footing.FIRM if whole else Footing.LOOSE)


def _classes(text: str, context: Context) -> Iterator[Reading]:
    symbols = list(pattern("class_symbol").finditer(text))
    subjects = named("class_subject" if context.in_risk else "class_name", text) if symbols else []
    for symbol in symbols:
        letter, lead = symbol[0][0], _lead(text, symbol.start())
        if letter not in subjects or says("denial", lead) or says("about_a_part", lead):
            continue
        # The later members of a list count too, so that the list is seen to have several values.
        if says("class_link", lead) or says("class_in_a_list", lead):
            yield Reading(f"hj169.{letter.lower()}", symbol[0])


def _special_assessment(text: str, context: Context) -> Iterator[Reading]:
    for clause in clauses(text) if "专" in text else ():
        if says("special_question", clause):
            continue
        if says("special_refused", clause):
            unnamed = not (says("medium", clause) or says("other_element", clause))
            if "风险" in clause or (unnamed and ("临界量" in text or (context.in_risk and "Q" in text))):
                yield Reading(SPECIAL_ASSESSMENT, False)
        elif says("special_set", clause):
            yield Reading(SPECIAL_ASSESSMENT, True)
        elif says("special_referred", clause):
            yield Reading(SPECIAL_ASSESSMENT, True, Footing.UNOWNED)


def _range(text: str, context: Context) -> Iterator[Reading]:
    for found in pattern("range_lead").finditer(text):
        lead, rest = _lead(text, found.start()), text[found.end() : found.end() + 2 * _LEAD_LENGTH]
        media = named("medium", lead)
        if media not in ([], ["air"]) or says("other_element", lead) or says("range_not_given", rest):
            continue
        if "风险" in lead or (context.in_risk and not says("other_assessment", text) and (media or "大气" in rest)):
            yield from air_range(rest.partition("评价范围")[0])


def _populations(text: str, context: Context) -> Iterator[Reading]:
    if context.in_risk and "人" in text:
        yield from populations(text)
