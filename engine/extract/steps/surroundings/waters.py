"""Pair the class that the risk chapter gives the receiving water with the one that the other chapters give it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ....forms import Form, Phrasebook
from ....model.figure import parse_figure
from ....model.notation import clauses
from ...remarks import Remark, remarks
from ...survey import Survey
from . import is_of_the_past


@dataclass(frozen=True, slots=True)
class _Class:
    """``is_partial`` says that it is the class of one reach of the water."""

    water: str
    value: str
    remark: Remark
    is_partial: bool


def read(form: Form, survey: Survey) -> None:
    if not any(one.fact in ("hj169.f", "hj169.s", "hj169.water_class") for one in survey.candidates):
        return
    words = form.words
    own = [
        each for each in remarks(survey.source, words.compile(form.cue)) if not is_of_the_past(form, survey, each.index)
    ]
    own = [each for each in own if not words.says("criterion", each.text)]
    inside = [each for each in own if survey.in_risk(each.index)]
    outside = [each for each in own if not survey.in_risk(each.index)]
    _record_waters(words, survey, inside, outside)
    _record_targets(words, survey, outside)


def _record_waters(words: Phrasebook, survey: Survey, inside: list[Remark], outside: list[Remark]) -> None:
    telling = [
        each for each in (*inside, *outside) if words.says("function", each.text) or words.says("receives", each.text)
    ]
    names = _names(words, telling)
    zoned = [one for each in outside for one in _classes(words, each, names)]
    graded = [one for each in inside for one in _classes(words, each, names)]
    grounds = [each for each in inside if words.says("receives_for_risk", each.around)]
    receiving = [name for each in grounds for name in names.findall(each.text)]
    receiving += [one.water for one in graded if one.remark.is_row and words.says("receives", one.remark.part.text)]
    is_guessed = not receiving
    if is_guessed:
        receiving = [name for each in outside if words.says("receives", each.text) for name in names.findall(each.text)]
        receiving = receiving if len(set(receiving)) == 1 else []
    if not (receiving or zoned or graded):
        receiving, zoned = _without_names(words, outside)
    elif len(set(receiving)) == 1 and not zoned:
        zoned = [replace(one, water=receiving[0], is_partial=True) for one in _without_names(words, outside)[1]]
    unnamed = next((one for one in survey.candidates if one.fact == "hj169.water_class"), None)
    for water in dict.fromkeys(receiving):
        ours = [one for one in graded if one.water == water]
        value = ours[0].value if ours else unnamed.value if unnamed else None
        others = [one for one in zoned if one.water == water]
        # Where the risk chapter gives no class of its own, only a single water can be held against its F.
        if not others or (not ours and len(set(receiving)) > 1) or len({one.value for one in ours}) > 1:
            continue
        agreeing = any(one.value == value for one in others)
        rivals = [one for one in others if one.value != value and not (agreeing and one.is_partial)]
        if not rivals or (value is None and len({one.value for one in others}) > 1):
            continue
        rival = min(rivals, key=lambda one: one.is_partial)
        item = survey.report.add("hj169.water", water, rival.remark.place())
        doubt = words.doubt("other_reach", rival.is_partial or len({one.value for one in others}) > 1)
        item.state("hj169.zoned_function", rival.value, rival.remark.place(), rival.remark.doubt or doubt)
        if ours:
            doubt = words.doubt("qualified", ours[0].is_partial or words.says("explained", ours[0].remark.around))
            item.state("hj169.graded_function", value, ours[0].remark.place(), ours[0].remark.doubt or doubt)
        elif unnamed:
            doubt = words.doubt("water_not_named", is_guessed)
            item.state("hj169.graded_function", value, unnamed.where, unnamed.doubt or doubt)


def _without_names(words: Phrasebook, outside: list[Remark]) -> tuple[list[str], list[_Class]]:
    """Where no water is named at all, the class of "the surface water" is that of the receiving one."""
    found = [one for each in outside for one in _classes(words, each, words.pattern("any_water"))]
    return [one.water for one in found[:1]], [replace(one, water=found[0].water) for one in found]


def _names(words: Phrasebook, telling: list[Remark]) -> re.Pattern[str]:
    """Finds the waters that a report names. A name is kept in its shortest spelling, since words run on into it."""
    runs = (run for each in telling for run in words.findall("a_water", each.text))
    found = {name for run in runs if not words.says("not_a_name", name := words.without("before_a_name", run))}
    longer = {
        name
        for name in found
        for other in found - {name}
        if name.endswith(other) and not words.is_all("other_branch", name.removesuffix(other))
    }
    kept = "|".join(sorted(found - longer, key=lambda name: (-len(name), name)))
    return re.compile(f"(?:{kept or '(?!)'}){words.pattern('runs_on').pattern}")


def _classes(words: Phrasebook, remark: Remark, names: re.Pattern[str]) -> Iterator[_Class]:
    """A class belongs to the water that was last named, and to those that are listed with that one."""
    text, earlier = remark.text, names.findall(remark.around.partition(remark.text)[0])
    if len(set(earlier)) == 1 and not names.findall(text):
        text = words.pattern("that_water").sub(earlier[0], text)
    if not names.findall(text) or words.says("respectively", text):
        return
    if remark.is_row:
        if words.says("measured", remark.around) or words.says("groundwater_row", text):
            return
        text = words.pattern("numeral_cell").sub(r"\1类", text) if words.says("of_classes", remark.part.text) else text
    subject: list[str] = []
    is_partial, found = False, list[_Class]()
    for clause in [text] if remark.is_row and len(set(names.findall(text))) == 1 else clauses(text):
        values = ((at, value) for value, name in words.choices("function").items() for at in name.finditer(clause))
        marks = [*values, *((at, "") for at in names.finditer(clause))]
        if not names.findall(clause) and not words.says("same_subject", clause):
            subject = []
        is_partial = words.says("a_reach", clause) or (is_partial and not names.findall(clause))
        last: re.Match[str] | None = None
        for at, value in sorted(marks, key=lambda mark: mark[0].start()):
            if not value:
                is_listed = last and words.is_all("joint", clause[last.end() : at.start()])
                subject, last = [*subject, at[0]] if is_listed else [at[0]], at
            elif not words.says("not_a_function", clause) and (words.says("sea", text) or "sea" not in value):
                found += [_Class(water, value, remark, is_partial) for water in subject]
                last = None
    # A row with two classes for one water has the measured one beside its function.
    if not remark.is_row or len({(one.water, one.value) for one in found}) == len({one.water for one in found}):
        yield from found


def _record_targets(words: Phrasebook, survey: Survey, outside: list[Remark]) -> None:
    """The nearest of each class, where a sentence or a row says how far downstream it lies."""
    found = []
    for remark in outside:
        for text in [remark.text] if remark.is_row else words.pattern("between_targets").split(remark.text):
            far, value = words.findall("far_downstream", text), words.first("protected", text)
            if (
                value
                and len(far) == 1
                and not words.says("not_downstream", text)
                and (distance := parse_figure(*far[0]))
            ):
                found.append((value, distance, words.pattern("protected", value).findall(text)[0], remark))
    for value in dict.fromkeys(each[0] for each in found):
        _, distance, name, remark = min((each for each in found if each[0] == value), key=lambda each: each[1].to("m"))
        item = survey.report.add("hj169.downstream", name, where := remark.place())
        item.state("hj169.downstream_s", value, where, remark.doubt)
        item.state("hj169.downstream_distance", distance, where, remark.doubt)
