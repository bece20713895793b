"""Read what the text concludes of each unit and of the site. The form names the facts."""

from collections.abc import Iterator
from dataclasses import dataclass

from ....forms import Form
from ....model.dossier import Item
from ....model.figure import parse_figure
from ....model.notation import clauses, plain
from ...source import Passage, Source
from ...survey import Survey
from ...voice import own_words
from .units import WORDS, Unit, units_named, units_of

# A conclusion that names no unit is about the table at most this many paragraphs before it.
_REACH = 3


@dataclass(frozen=True, slots=True)
class Clause:
    """``named`` are the units that it or its sentence names; ``units`` adds the one that can only be meant."""

    text: str
    sentence: Passage
    named: list[Unit]
    units: list[Unit]
    is_about_a_place: bool


def own_clauses(source: Source, units: list[Unit], form: Form) -> Iterator[Clause]:
    """The clauses that are about the plant in hand, and not a rule that is quoted."""
    for sentence in source.sentences(form.words.compile(form.cue)):
        ends = ((sentence.index - end, unit) for unit in reversed(units) for end in unit.ends)
        gaps = {gap: unit for gap, unit in ends if 0 <= gap <= _REACH}
        implied = units if len(units) == 1 else [gaps[gap] for gap in sorted(gaps)[:1]]
        # Regulations speak of major hazards in the same words, but of nobody's in particular.
        is_tied = min(gaps, default=_REACH) <= 1 or WORDS.says("tie", plain(sentence.text))
        named, is_about_a_place = list[Unit](), False
        for text in clauses(own_words(WORDS.without("the_rest", plain(sentence.text)), WORDS)):
            if found := units_named(text, units):
                named, is_about_a_place = found, True
            elif WORDS.says("subject_place", text) or WORDS.says("the_site", text):
                named, is_about_a_place = [], WORDS.says("subject_place", text) and not WORDS.says("every_unit", text)
            if named or is_tied or not WORDS.says("bare_claim", text):
                is_other = is_about_a_place and any(unit.item.name for unit in implied)
                yield Clause(text, sentence, named, named or ([] if is_other else implied), is_about_a_place)


def read(form: Form, survey: Survey) -> None:
    """A verdict without any working is left alone: impact assessments often give one in passing."""
    report, said = survey.report, list[tuple[Clause, bool]]()
    units = [unit for unit in survey.once(units_of) if unit.item.kind == form.item]
    is_worked = units or survey.has_read(form.item.partition(".")[0])
    for clause in own_clauses(survey.source, units, survey.forms.get(form.reuses, form)) if is_worked else ():
        total = WORDS.search("total", clause.text)
        if total and len(clause.units) == 1 and not _is_of_one_stock(clause.text[: total.start()], clause.units[0]):
            doubt = WORDS.doubt("which_unit", clause.is_about_a_place and not clause.named) or clause.sentence.doubt
            clause.units[0].item.state(form.facts["total"], parse_figure(total[1]), clause.sentence.place(), doubt)
        if verdict := WORDS.only("verdict", clause.text):
            said.append((clause, verdict == "true"))
    _state_verdicts(form, said, units, report)


def _is_of_one_stock(before: str, unit: Unit) -> bool:
    names = tuple(plain(stock.name) for stock in unit.item.items if stock.name)
    return len(names) > 1 and WORDS.without("of_a_stock", before).endswith(names)


def _state_verdicts(form: Form, said: list[tuple[Clause, bool]], units: list[Unit], report: Item) -> None:
    of_unit, of_site = form.facts["unit_verdict"], form.facts["site_verdict"]
    has_major, unclear = any(is_major for _, is_major in said), WORDS.message("which_unit")
    for clause, is_major in said:
        where, doubt = clause.sentence.place(), clause.sentence.doubt
        names_the_site = WORDS.says("the_site", clause.text)
        may_be_the_site = not clause.is_about_a_place or (len(units) == 1 and clause.units)
        if clause.named or (clause.units and units[1:] and not names_the_site):
            for unit in clause.units:
                unit.item.state(of_unit, is_major, where, doubt if clause.named else unclear)
        # Beside a major hazard, a denial that names neither a unit nor the site is about some lesser stock.
        elif is_major or ((names_the_site or not has_major) and may_be_the_site):
            report.state(of_site, is_major, where, unclear if clause.is_about_a_place else doubt)
    for unit in units:
        if unit.cleared_in_rows and not (unit.item.main(of_unit) or (has_major and len(units) == 1)):
            unit.item.state(of_unit, False, unit.cleared_in_rows)
    # To call one unit a major hazard, or every unit none, is to say so of the site.
    verdicts = [statement for unit in units if (statement := unit.item.main(of_unit))]
    first = max(verdicts, key=lambda statement: statement.value is True, default=None)
    if first and not report.main(of_site) and (first.value or len(verdicts) == len(units)):
        report.state(of_site, first.value, first.where, first.doubt)
