"""Give each α, β, R and grade of the text to the site, the chemical or the unit that it is said of."""

from ....forms import Form
from ....model.notation import plain
from ....substances import find_mentions
from ...candidates import unambiguous
from ...sentences import phrases_in
from ...survey import Survey
from .conclusions import own_clauses
from .units import stocks_without_beta, units_of


def read(form: Form, survey: Survey) -> None:
    words, units = form.words, survey.once(units_of)
    # Only a major hazard installation is graded, so a grade that names no unit is of one of these.
    major = [unit for unit in units if (verdict := unit.item.main("gb18218.is_major")) and verdict.value]
    for clause in own_clauses(survey.source, units, form) if units else ():
        graded, whole = clause.units or ([] if clause.is_about_a_place else major), plain(clause.sentence.text)
        for one in unambiguous(phrases_in(form, clause.text)):
            items = [unit.item for unit in graded if len(graded) == 1]
            if one.fact == "gb18218.beta":
                names = [each.written for each in find_mentions(clause.text)] or words.findall(
                    "one_letter", clause.text
                )
                items = stocks_without_beta(names, clause.named or units)
            elif one.fact == "gb18218.grade":
                items = items or [unit.item for unit in clause.named] if words.says("a_source", whole) else []
            elif one.fact != "gb18218.r":
                items = [] if one.fact == "gb18218.exposed" and words.says("several_counts", whole) else [survey.report]
            for item in items:
                one.at(clause.sentence.place(), clause.sentence.doubt).state(item)
