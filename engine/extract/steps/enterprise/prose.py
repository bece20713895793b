"""Read an enterprise's grading from running text, following the medium from clause to clause."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from ....forms import Form
from ....model.notation import clauses, plain
from ...candidates import Candidate, Certainty, Precedence, unambiguous
from ...sentences import phrases_in
from ...source import Passage
from ...survey import Survey
from ...voice import own_words
from . import FOREIGN, GRADE, MEDIA, UNPLACED, WORDS, media_of

# Without headings to go by, a medium that was named holds for this many paragraphs and tables.
_REACH = 6


def read(form: Form, survey: Survey) -> None:
    words, source = form.words, survey.source
    recent, named_at, examples_until = None, 0, -1
    for part, headed in zip(source.parts, survey.once(media_of), strict=True):
        if not isinstance(part, Passage):
            recent, named_at = (headed, part.index) if headed in MEDIA else (recent, named_at)
        elif headed != FOREIGN and words.finds(form.cue, part.text):
            medium = headed or (recent if part.index - named_at <= _REACH else None)
            by_scale = any(
                words.says("raw_scale", each.text) for each in source.between(part.index - 1, part.index + 2)
            )
            for sentence in part.sentences():
                found = read_sentence(form, text := plain(sentence.text), medium, headed, by_scale)
                if part.index > examples_until or words.says("turn", text):
                    precedence = Precedence.DERIVATION if headed else Precedence.RISK_CHAPTER
                    survey.offer(form, (one.at(sentence.place(), part.doubt, precedence) for one in found))
                examples_until = part.index + 1 if words.says("leads_to_examples", text) else examples_until
                for clause in (each for each in clauses(text) if words.says("medium", each)):
                    medium = recent = words.only("medium", clause) or headed
                    named_at = part.index


def read_sentence(form: Form, text: str, medium: str | None, headed: str | None, by_scale: bool) -> list[Candidate]:
    """``medium`` is the one in force as the sentence begins, and ``headed`` that of the heading above."""
    words, own = form.words, own_words(text, form.words)
    found, media, is_named = list(read_notation(own)), list[list[str]](), False
    # The notation is blanked out, so that the phrases do not read its parts for the medium of the clause.
    rest = words.pattern("notation").sub(lambda each: "□" * len(each[0]), own)
    for clause in clauses(rest):
        if named := words.named("medium", clause):
            medium, is_named = named[0] if len(named) == 1 else headed, True
        media.append(named if named[1:] and words.says("both", clause) else [medium] if medium else [])
        found += _grades(form, clause, media[-1] if is_named or headed else [], headed) if "□" not in clause else []
    ends = list(accumulate(len(clause) + 1 for clause in clauses(rest)))
    phrases = phrases_in(form, rest, media_at=lambda position: media[bisect_right(ends, position)] or [UNPLACED])
    phrases = [one for one in phrases if UNPLACED not in one.fact or (one.fact.endswith(".q") and not is_named)]
    certainty = Certainty.FIRM if words.says("owner", text) else Certainty.UNOWNED
    found += [one.at_best(certainty) for one in phrases if one.certainty is Certainty.FIRM]
    has_figure = any(one.fact.endswith((".q", ".m_score")) for one in found)
    if by_scale and words.says("scale_line", text) and not has_figure:
        return []
    found += [one for one in phrases if not any(other.fact == one.fact for other in found)]
    # "…is 一般, and after the upgrade 较大" gives the grade twice, and both are wanted.
    grades = dict.fromkeys(one for one in found if one.fact == GRADE)
    return [*unambiguous(one for one in found if one.fact != GRADE), *grades]


def read_notation(text: str) -> Iterator[Candidate]:
    """较大[较大-大气（Q2-M2-E2）+一般-水（Q0）], whole or in part."""
    for found in WORDS.pattern("notation").finditer(text):
        parts = {"grade": WORDS.first("grade", found["grade"]), "q_band": found["q_band"].replace("O", "0")}
        for part, value in (parts | {"m": found["m"], "e": found["e"]}).items():
            yield from [Candidate(f"hj941.{'water' if found['water'] else 'air'}.{part}", value)] if value else []
    if outer := WORDS.search("outer_grade", text):
        yield Candidate(GRADE, WORDS.first("grade", outer[1]) or "")


def _grades(form: Form, clause: str, media: list[str], headed: str | None) -> list[Candidate]:
    words, found = form.words, form.words.search("graded", clause)
    if not found or words.says("denial", clause[: found.start()]) or words.says("respectively", clause):
        return []
    grade, is_named = words.first("grade", found[found.lastindex or 0]) or "", words.says("medium", clause)
    is_overall = words.says("overall", clause) or (words.says("whole_enterprise", clause) and not headed)
    if media and (is_named or not is_overall):
        certainty = Certainty.FIRM if is_named else Certainty.LOOSE
        return [Candidate(f"hj941.{each}.grade", grade, certainty) for each in media]
    is_of_one_medium = media and not words.says("overall", clause) and "Q" in clause
    return [Candidate(GRADE, grade, Certainty.FIRM if is_overall and not is_of_one_medium else Certainty.LOOSE)]
