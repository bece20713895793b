"""Read a grading from running text."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...model.figure import parse_figure
from ...model.text import Text
from ..grading.claims import Claim, Footing, Rank, Reading, unambiguous
from ..grading.wording import clauses, plain
from ..source import Passage, Source
from .claims import GRADE, MEDIA, PENALISED, reading
from .outline import FOREIGN
from .words import WORDS

_FROM_PROSE = Text("受体情况读自文字叙述，可能理解有误", "the receptor was read from prose, and may be misunderstood")
_MAY_NOT_COUNT = Text(
    "该处罚未必属于近三年的环境违法行为", "the penalty may not be for an environmental offence of the last three years"
)
# Without headings to go by, a medium that was named holds for this many paragraphs and tables.
_REACH = 6


def read_prose(source: Source, media: list[str | None]) -> Iterator[Claim]:
    recent: tuple[str | None, int] = None, 0
    examples_until = -1
    for part, headed in zip(source.parts, media, strict=True):
        if not isinstance(part, Passage):
            recent = (headed, part.index) if headed in MEDIA else recent
            continue
        if headed == FOREIGN or not WORDS.says("raw_passage", part.text):
            continue
        medium = headed or (recent[0] if part.index - recent[1] <= _REACH else None)
        for sentence in part.sentences():
            text = plain(sentence.text)
            reader = SentenceReader(medium, headed, near_a_scale=_is_near_a_scale(source, part))
            if part.index > examples_until or WORDS.says("turn", text):
                rank = Rank.DERIVATION if headed else Rank.RISK_CHAPTER
                for each in reader.read(text):
                    yield Claim.of(each, rank, part.index, sentence.place(), part.doubt)
            if WORDS.says("leads_to_examples", text):
                examples_until = part.index + 1
            if WORDS.named("medium", text):
                medium = reader.medium or headed
                recent = reader.medium, part.index


def _is_near_a_scale(source: Source, passage: Passage) -> bool:
    """A line such as “Q＜1，一般” is a quotation only beside the other lines of its scale."""
    near = source.parts[max(passage.index - 1, 0) : passage.index + 2]
    return any(isinstance(part, Passage) and WORDS.says("raw_scale", part.text) for part in near)


class SentenceReader:
    """``medium`` is the one in force as the sentence goes on; ``headed`` is that of the heading above."""

    def __init__(self, medium: str | None, headed: str | None, *, near_a_scale: bool = True) -> None:
        self.medium, self._headed, self._near_a_scale = medium, headed, near_a_scale
        self._is_named = False

    def read(self, text: str) -> list[Reading]:
        if WORDS.says("criterion", text) and not WORDS.says("turn", text):
            return []
        is_scale = self._near_a_scale and WORDS.says("scale_line", text) and not WORDS.says("turn", text)
        footing = Footing.FIRM if WORDS.says("owner", text) or re.search(r"[QM]值?[=为]\d", text) else Footing.UNOWNED
        found: list[Reading] = []
        ranges: list[Reading] = []
        own = self._own_clauses(text)
        for clause, is_own in own:
            media = self._media_in(clause)
            if is_own:
                found += read_notation(clause)
                rest = WORDS.pattern("notation").sub("", clause)
                found += self._grades(rest, media, has_notation=rest != clause)
                for medium in media:
                    found += [one.at_best(footing) for one in _figures_and_classes(rest, medium)]
                    ranges += reading("q_band", medium, WORDS.only("q_range", rest), Footing.LOOSE)
        if is_scale and not any(one.fact.endswith((".q", ".m_score")) for one in found):
            return []
        said = "，".join(clause for clause, is_own in own if is_own)
        found += [one for one in ranges if not any(other.fact == one.fact for other in found)]
        found += [*_populations(said, footing), *_penalty(text), *_water_receptor(said)]
        if added := WORDS.pattern("scores_added").search(said):
            found += reading("m_score", self.medium, parse_figure(added[1] or added[2]))
        grades = [one for one in found if one.fact == GRADE]
        # "…is 一般, and after the upgrade 较大" gives the grade twice, and both are wanted.
        return [*unambiguous(one for one in found if one.fact != GRADE), *dict.fromkeys(grades)]

    @staticmethod
    def _own_clauses(text: str) -> list[tuple[str, bool]]:
        marked, is_own = [], True
        for clause in clauses(_without_commas_in_notation(text)):
            is_turn = WORDS.says("turn", clause)
            aside = WORDS.pattern("aside").search(clause)
            is_own = not aside and (is_own or is_turn)
            if aside and aside[0] == "直接评为":
                is_own = is_turn or bool(re.search(r"Q值?[=为]\d", text))
            marked.append((clause, is_own))
        return marked

    def _media_in(self, clause: str) -> list[str | None]:
        named = WORDS.named("medium", clause)
        if named:
            self.medium, self._is_named = named[0] if len(named) == 1 else self._headed, True
        if len(named) > 1 and WORDS.says("both", clause):
            return list(named)
        return [self.medium]

    def _grades(self, clause: str, media: list[str | None], *, has_notation: bool) -> Iterator[Reading]:
        found = WORDS.pattern("graded").search(clause)
        if not found or has_notation or WORDS.says("denial", clause[: found.start()]):
            return
        grade = WORDS.first("grade", next(filter(None, found.groups()))) or ""
        is_named_here = bool(WORDS.named("medium", clause))
        is_overall = WORDS.says("overall", clause) or (WORDS.says("whole_enterprise", clause) and not self._headed)
        if WORDS.says("respectively", clause):
            return
        if media[0] and (is_named_here or not is_overall) and (self._is_named or self._headed):
            footing = Footing.FIRM if is_named_here else Footing.LOOSE
            yield from (one for medium in media for one in reading("grade", medium, grade, footing))
        elif is_overall:
            is_after_one_medium = self.medium and not WORDS.says("overall", clause) and "Q" in clause
            yield Reading(GRADE, grade, Footing.LOOSE if is_after_one_medium else Footing.FIRM)
        else:
            yield Reading(GRADE, grade, Footing.LOOSE)


def read_notation(text: str) -> Iterator[Reading]:
    """较大[较大-大气（Q2-M2-E2）+一般-水（Q0）], whole or in part."""
    for found in WORDS.pattern("notation").finditer(text):
        medium = "water" if found["medium"] == "水" else "air"
        yield from reading("grade", medium, WORDS.first("grade", found["grade"]))
        yield from reading("q_band", medium, found["q_band"].replace("O", "0"))
        yield from (one for part in ("m", "e") for one in reading(part, medium, found[part]))
    if outer := WORDS.pattern("outer_grade").search(text):
        yield Reading(GRADE, WORDS.first("grade", outer[1]) or "")


def read_classes(text: str, medium: str | None) -> Iterator[Reading]:
    if compact := WORDS.pattern("compact").search(text):
        yield from (one for part, value in compact.groupdict().items() for one in reading(part, medium, value))
    for part, value in WORDS.captures("classes", text):
        if not WORDS.says("denial", text.partition(value)[0]):
            yield from reading(part, medium, f"E{value}" if value.isdigit() else value)


def _figures_and_classes(clause: str, medium: str | None) -> Iterator[Reading]:
    yield from read_classes(clause, medium)
    if not WORDS.says("not_a_count", clause):
        for part, value in WORDS.captures("figures", clause):
            is_a_term = part in ("process_score", "control_score") and WORDS.says("sum_in_words", clause)
            if not part.startswith("population") and not is_a_term:
                yield from reading(part, medium, parse_figure(value))


def _populations(text: str, footing: Footing) -> Iterator[Reading]:
    """The radius and its count are often a clause apart."""
    for part in ("population_5km", "population_500m"):
        for found in WORDS.pattern("figures", part).finditer(text):
            if WORDS.says("everybody", found[0]) and not WORDS.says("one_place", found[0]):
                yield from reading(part, None, parse_figure(found[1]), footing)


def _penalty(text: str) -> Iterator[Reading]:
    if not WORDS.says("penalty", text):
        return
    if WORDS.says("no_penalty", text):
        yield Reading(PENALISED, False)
    elif WORDS.says("penalised", text) and WORDS.says("penalty_imposed", text) and not WORDS.says("penalty_rule", text):
        is_sure = WORDS.says("environmental_offence", text) and re.search("近[三3]年|调高|上调|提高", text)
        yield Reading(PENALISED, True, doubt=None if is_sure else _MAY_NOT_COUNT)


def _water_receptor(text: str) -> Iterator[Reading]:
    receptor = WORDS.first("water_receptor", text)
    if receptor and WORDS.says("owner", text) and not WORDS.says("receptor_criterion", text) and "10" in text:
        yield Reading("hj941.water_receptor", receptor, doubt=_FROM_PROSE)


def _without_commas_in_notation(text: str) -> str:
    return WORDS.pattern("notation").sub(lambda found: found[0].replace("，", "-"), text)
