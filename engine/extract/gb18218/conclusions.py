"""Read what the text concludes of each unit and of the site. HJ/T 169-2004 concludes in the same words."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...model.dossier import Item
from ...model.figure import parse_figure
from ...model.place import Place
from ...model.text import Text
from ..grading.wording import clauses, plain
from ..source import Passage, Source
from ..stocks import StockUnit
from .units import Unit, units_named
from .words import WORDS

_WHICH_UNIT = Text("该处所指的单元不够明确", "it is not plain which unit this is about")
# A conclusion that names no unit is about the table at most this many paragraphs before it.
_REACH = 3


@dataclass(frozen=True, slots=True)
class Facts:
    """The names under which a standard's pack declares what is concluded."""

    total: str
    unit_verdict: str
    site_verdict: str


@dataclass(frozen=True, slots=True)
class Clause:
    """``named`` are the units that it or its sentence names; ``units`` adds the one that can only be meant."""

    text: str
    sentence: Passage
    named: list[Unit]
    units: list[Unit]
    is_about_a_place: bool


def own_clauses(source: Source, units: list[Unit], cue: re.Pattern[str]) -> Iterator[Clause]:
    """The clauses that are about the plant in hand, and not a rule that is quoted."""
    for sentence in source.sentences(cue):
        after = [unit for unit in units if any(0 <= sentence.index - end <= _REACH for end in unit.ends)]
        implied = units if len(units) == 1 else sorted(after, key=lambda unit: _distance(unit, sentence))[:1]
        named: list[Unit] = []
        # Regulations speak of major hazards in the same words, but of nobody's in particular.
        is_tied = any(0 <= sentence.index - end <= 1 for unit in units for end in unit.ends)
        is_tied = is_tied or WORDS.says("tie", plain(sentence.text))
        is_own, is_about_a_place = True, False
        for text in clauses(plain(sentence.text)):
            is_own = not WORDS.says("aside", text) and (is_own or WORDS.says("turn", text))
            if WORDS.says("the_rest", text):
                break
            if found := units_named(text, units):
                named, is_about_a_place = found, True
            elif WORDS.says("subject_place", text) or WORDS.says("whole_site", text):
                named, is_about_a_place = [], WORDS.says("subject_place", text) and not WORDS.says("every_unit", text)
            if is_own and (named or is_tied or not WORDS.says("bare_claim", text)):
                is_other = is_about_a_place and any(unit.item.name for unit in implied)
                yield Clause(text, sentence, named, named or ([] if is_other else implied), is_about_a_place)


def read_conclusions(source: Source, units: list[Unit], report: Item, facts: Facts) -> None:
    for clause in own_clauses(source, units, WORDS.pattern("raw_conclusion")):
        where, doubt = clause.sentence.place(), clause.sentence.doubt
        if len(clause.units) == 1 and (total := WORDS.pattern("total").search(clause.text)):
            is_sure = clause.named or not clause.is_about_a_place
            clause.units[0].item.state(facts.total, parse_figure(total[1]), where, doubt if is_sure else _WHICH_UNIT)
        if (verdict := WORDS.only("verdict", clause.text)) is None:
            continue
        is_major = verdict == "yes"
        is_of_site = not clause.named and (WORDS.says("whole_site", clause.text) or not clause.units or len(units) == 1)
        if clause.named or not is_of_site:
            for unit in clause.units:
                unit.item.state(facts.unit_verdict, is_major, where, doubt if clause.named else _WHICH_UNIT)
        elif is_major or not clause.is_about_a_place or (len(units) == 1 and clause.units):
            is_sure = not clause.is_about_a_place
            report.state(facts.site_verdict, is_major, where, doubt if is_sure else _WHICH_UNIT)
    _sum_up(units, report, facts)


def verdict_in_rows(part: StockUnit) -> tuple[bool, Place] | None:
    """What a column of verdicts says of the unit: at its subtotal, or else of any of its rows."""
    cells = [(part.texts.get("verdict"), part.subtotal.where)] if part.subtotal and "verdict" in part.texts else []
    cells = cells or [(row.texts.get("verdict"), row.where) for row in part.rows]
    verdicts = [(WORDS.first("verdict_cell", plain(text or "")), where) for text, where in cells]
    said = [(verdict == "yes", where) for verdict, where in verdicts if verdict]
    return max(said, key=lambda each: each[0], default=None)


def _sum_up(units: list[Unit], report: Item, facts: Facts) -> None:
    """To call one unit a major hazard, or every unit none, is to say so of the site."""
    said = [statement for unit in units if (statement := unit.item.main(facts.unit_verdict))]
    first = max(said, key=lambda statement: statement.value is True, default=None)
    if first and not report.main(facts.site_verdict) and (first.value or len(said) == len(units)):
        report.state(facts.site_verdict, first.value, first.where, first.doubt)


def _distance(unit: Unit, sentence: Passage) -> int:
    return min(sentence.index - end for end in unit.ends if end <= sentence.index)
