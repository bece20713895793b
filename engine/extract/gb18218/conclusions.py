"""Read what the text concludes of each unit and of the site. HJ/T 169-2004 concludes in the same words."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...model.dossier import Item
from ...model.figure import parse_figure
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
    said: list[tuple[Clause, bool]] = []
    for clause in own_clauses(source, units, WORDS.pattern("raw_conclusion")):
        total = WORDS.pattern("total").search(clause.text)
        if total and len(clause.units) == 1 and not _is_of_one_stock(clause.text[: total.start()], clause.units[0]):
            doubt = clause.sentence.doubt if clause.named or not clause.is_about_a_place else _WHICH_UNIT
            clause.units[0].item.state(facts.total, parse_figure(total[1]), clause.sentence.place(), doubt)
        if verdict := WORDS.only("verdict", clause.text):
            said.append((clause, verdict == "yes"))
    has_major = any(is_major for _, is_major in said)
    for clause, is_major in said:
        _state_verdict(clause, units, report, facts, is_major=is_major, has_major=has_major)
    for unit in units:
        is_overruled = unit.item.main(facts.unit_verdict) or (has_major and len(units) == 1)
        if unit.cleared_in_rows and not is_overruled:
            unit.item.state(facts.unit_verdict, False, unit.cleared_in_rows)
    _sum_up(units, report, facts)


def _is_of_one_stock(before: str, unit: Unit) -> bool:
    names = [plain(stock.name) for stock in unit.item.items if stock.name]
    return len(names) > 1 and before.rstrip("的:").endswith(tuple(names))


def _state_verdict(
    clause: Clause, units: list[Unit], report: Item, facts: Facts, *, is_major: bool, has_major: bool
) -> None:
    where, doubt = clause.sentence.place(), clause.sentence.doubt
    names_the_site = WORDS.says("whole_site", clause.text)
    if clause.named or (clause.units and len(units) > 1 and not names_the_site):
        for unit in clause.units:
            unit.item.state(facts.unit_verdict, is_major, where, doubt if clause.named else _WHICH_UNIT)
    # Beside a major hazard, a denial that names neither a unit nor the site is about some lesser stock.
    elif is_major or (
        (names_the_site or not has_major) and (not clause.is_about_a_place or (len(units) == 1 and clause.units))
    ):
        report.state(facts.site_verdict, is_major, where, _WHICH_UNIT if clause.is_about_a_place else doubt)


def note_verdict(part: StockUnit, unit: Unit, fact: str) -> None:
    """Record what a column of verdicts says of the unit: at its subtotal, or else of any of its rows."""
    at_sum = [(part.texts["verdict"], part.subtotal.where)] if part.subtotal and "verdict" in part.texts else []
    cells = at_sum or [(row.texts.get("verdict", ""), row.where) for row in part.rows]
    said = [(verdict == "yes", where) for text, where in cells if (verdict := WORDS.first("verdict_cell", plain(text)))]
    if said:
        is_major, where = max(said, key=lambda each: each[0])
        if is_major or len(said) == 1:
            unit.item.state(fact, is_major, where)
        else:
            unit.cleared_in_rows = where


def _sum_up(units: list[Unit], report: Item, facts: Facts) -> None:
    """To call one unit a major hazard, or every unit none, is to say so of the site."""
    said = [statement for unit in units if (statement := unit.item.main(facts.unit_verdict))]
    first = max(said, key=lambda statement: statement.value is True, default=None)
    if first and not report.main(facts.site_verdict) and (first.value or len(said) == len(units)):
        report.state(facts.site_verdict, first.value, first.where, first.doubt)


def _distance(unit: Unit, sentence: Passage) -> int:
    return min(sentence.index - end for end in unit.ends if end <= sentence.index)
