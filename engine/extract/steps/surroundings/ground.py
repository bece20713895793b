"""Read what the other chapters say of the groundwater's sensitivity and of the vadose zone."""

from collections.abc import Iterator
from dataclasses import replace

from ....forms import Form, Phrasebook
from ....model.figure import Figure
from ...candidates import Candidate
from ...remarks import Remark, remarks
from ...survey import Survey
from ..grading.settings import vadose_in
from . import is_of_the_past

_THICKNESS, _PERMEABILITY = "hj169.ground_thickness", "hj169.ground_permeability"
_UNITS = {_THICKNESS: "m", _PERMEABILITY: "cm/s"}


def read(form: Form, survey: Survey) -> None:
    if not any(one.fact in ("hj169.g", "hj169.d") for one in survey.candidates):
        return
    words, found = form.words, list[Candidate]()
    for remark in remarks(survey.source, words.compile(form.cue)):
        is_elsewhere = not (survey.in_risk(remark.index) or is_of_the_past(form, survey, remark.index))
        if is_elsewhere and not words.says("quoted", remark.text):
            topic = "|".join([*survey.outline.over(remark.index)[:1], remark.around])
            said = (*_classes(words, remark, topic), *_figures(survey.forms["hj169.settings"], remark, topic))
            found += [one.at(remark.place(), remark.doubt) for one in said]
    item = survey.report.add("hj169.ground", None, found[0].where) if found else survey.report
    for fact in dict.fromkeys(one.fact for one in found):
        if one := _settled(words, [one for one in found if one.fact == fact]):
            one.state(item)


def _classes(words: Phrasebook, remark: Remark, topic: str) -> Iterator[Candidate]:
    text = remark.text
    is_ours = words.says("groundwater", text) or words.says("groundwater", topic)
    if is_ours and not words.says("not_groundwater", text if words.says("groundwater", text) else topic):
        # In a table, the row must say whose class it is: the standard's scale has a row for each.
        is_owned = remark.is_row and (words.says("groundwater", text) or words.says("project", text))
        said = words.findall("sensitivity_said", text) or words.findall("sensitivity_cell", text if is_owned else "")
        if len(set(said)) == 1 and (value := words.spelt("sensitivity", said[0])):
            yield Candidate("hj169.ground_g", value)
    for value, name in words.choices("setting").items() if is_ours else ():
        found = name.search(text)
        lead = text[: found.end()].rpartition(";")[2] if found else ""
        if found and not words.says("denied", lead) and not words.says("out_of_use", text):
            yield Candidate("hj169.setting_g", value)
    if len(said := words.findall("protection_said", text)) == 1 and (value := words.spelt("protection", said[0])):
        yield Candidate("hj169.ground_d", value)


def _figures(settings: Form, remark: Remark, topic: str) -> Iterator[Candidate]:
    """Of a range, the better end: what is inferred from it must hold wherever in the range the site lies."""
    said = vadose_in(settings, remark.text) if settings.words.says("vadose", topic) else []
    values = {one.fact: one.value for one in said}
    is_named = settings.words.says(
        "vadose", remark.around.partition("|")[0] + remark.text if remark.is_row else remark.text
    )
    doubt = settings.words.doubt("may_be_another_layer", not is_named)
    for name in ("thickness", "permeability"):
        if value := values.get(f"hj169.best_{name}") or values.get(f"hj169.vadose_{name}"):
            yield Candidate(f"hj169.ground_{name}", value, doubt=doubt)


def _settled(words: Phrasebook, same: list[Candidate]) -> Candidate | None:
    """Several classes are a scale. Of several tests or layers, the best is taken, in doubt."""
    fact = same[0].fact
    if fact == "hj169.setting_g":
        return min(same, key=lambda one: str(one.value))
    if fact not in _UNITS:
        return same[0] if len({one.value for one in same}) == 1 else None
    sizes = {one.value.to(_UNITS[fact]): one for one in reversed(same) if isinstance(one.value, Figure)}
    best = sizes[(max if fact == _THICKNESS else min)(sizes)]
    return replace(best, doubt=best.doubt or words.doubt("several_tests", len(sizes) > 1))
