"""Read the reach of the risk assessment in air, along a river and in the ground, wherever it is stated."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ....forms import Form, Phrasebook
from ....model.figure import parse_figure
from ....model.notation import plain
from ...candidates import Candidate, Certainty, unambiguous
from ...outline import Context, Topic
from ...source import Grid, Passage
from ...survey import Survey
from ...tables.spots import spots_in
from .sentences import claimed

# A heading such as （6）环境风险 speaks for this many parts after it.
_HEADING_REACH = 5


@dataclass(frozen=True, slots=True)
class _Subject:
    """What the words so far are about. ``risk`` says how sure it is that they are the risk assessment's, if at all."""

    is_range: bool
    risk: Certainty | None
    medium: str | None = None


def read(form: Form, survey: Survey) -> None:
    words, cue = form.words, form.words.compile(form.cue)
    for part, context in zip(survey.source.parts, survey.outline.contexts, strict=True):
        if context.topic in (Topic.SISTER, Topic.EXISTING):
            continue
        if isinstance(part, Grid):
            if words.says("names_range", part.title + part.text):
                survey.offer(form, _in_table(part, context, words))
        elif cue.search(part.text):
            survey.offer(form, _in_passage(part, context, _heading_of(part, survey), words))


def _heading_of(passage: Passage, survey: Survey) -> str:
    """The two innermost headings, and a line just before that leads into a list."""
    heading = survey.outline.headings[passage.index]
    is_near = heading and 0 < passage.index - heading.index <= _HEADING_REACH
    over = survey.outline.over(passage.index)
    # A numbered line may itself have been taken for a heading.
    return "|".join(over[:2] if is_near else over[1:3] if heading and heading.index == passage.index else ())


def _in_passage(passage: Passage, context: Context, heading: str, words: Phrasebook) -> Iterator[Candidate]:
    own = heading.partition("|")[0]
    is_range = words.says("names_range", heading)
    if not (is_range or words.says("raw_range", passage.text)):
        return
    is_risk = words.says("risk", own) or (context.in_risk and not words.says("other_assessment", passage.text))
    subject = _Subject(is_range, Certainty.UNOWNED if is_risk else None, words.only("medium", own))
    for sentence in passage.sentences():
        found = unambiguous(_measures(claimed(plain(sentence.text), context), subject, words))
        yield from (one.at(sentence.place(), passage.doubt, context.precedence) for one in found)


def _in_table(grid: Grid, context: Context, words: Phrasebook) -> Iterator[Candidate]:
    lists_all = any(words.is_all("another_assessment", text) for row in grid.texts for text in row)
    is_on_risk = not lists_all and (context.in_risk or words.says("risk", grid.title))
    for spot in (spot for row in range(len(grid.rows)) for spot in spots_in(grid, row, words)):
        is_labelled = any(words.is_all("risk_label", label) for label in spot.labels)
        # A table of ranges may have no heading but its caption.
        labels = "|".join([*spot.labels, grid.title if len(grid.rows[0]) <= 3 else ""])
        risk = Certainty.FIRM if is_labelled else Certainty.UNOWNED if is_on_risk else None
        subject = _Subject(words.says("names_range", labels), risk, spot.media[0] if len(spot.media) == 1 else None)
        if not words.says("criterion", spot.text):
            found = unambiguous(_measures(spot.text, subject, words))
            yield from (one.at(spot.place(), grid.doubt, context.precedence) for one in found)


def _measures(text: str, given: _Subject, words: Phrasebook) -> Iterator[Candidate]:
    subject, in_a_list = given, False
    for clause in words.pattern("between_subjects").split(text):
        medium = words.only("medium", clause)
        if words.says("other_element", clause):
            subject, in_a_list = replace(given, risk=None), False
        elif words.says("risk", clause):
            in_a_list = in_a_list or words.says("opens_a_list", clause)
            subject = _Subject(subject.is_range, Certainty.FIRM, medium)
        elif medium:
            # After the range for risk, that for 地下水 may be the groundwater chapter's own.
            subject = _Subject(subject.is_range, subject.risk if in_a_list else given.risk, medium)
        if words.says("names_range", clause) or words.says("no_range", clause):
            subject = replace(subject, is_range=not words.says("no_range", clause))
        if subject.is_range and subject.risk is not None and not words.named("medium", clause)[1:]:
            yield from _measures_of(clause, subject.medium or "air", subject.risk, words)


def _measures_of(clause: str, medium: str, certainty: Certainty, words: Phrasebook) -> Iterator[Candidate]:
    if words.says("is_a_minimum", clause) or (medium == "air" and words.says("not_radial", clause)):
        return
    for found in words.pattern("measure", medium).finditer(clause):
        if figure := parse_figure(found[1], found[2]):
            is_beside = medium == "air" and words.says("beside_a_pipeline", clause[: found.end()])
            yield Candidate("hj169.pipeline_range" if is_beside else words.entry("facts")[medium], figure, certainty)
