"""Find the supervised processes, the hot or high-pressure units and the tank farms that a report gives its plant."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ....forms import Form, Phrasebook
from ....model.figure import Figure, parse_figure
from ...remarks import Remark, remarks, remarks_in
from ...survey import Survey
from .scored import Scoring
from .wording import HOT, TANK_FARM, affirmed, is_denied, is_quoted, units_at

_CONDITIONS = {"temperature": "°C", "pressure": "MPa"}
_NEAR = 4


@dataclass(frozen=True, slots=True)
class Mention:
    """``name`` is in the report's words. ``conditions`` has a temperature, a pressure or both."""

    kind: str
    name: str
    remark: Remark
    units: int | None = None
    conditions: dict[str, Figure] = field(default_factory=dict)


def mentions(form: Form, survey: Survey, scoring: Scoring) -> list[Mention]:
    """The most telling mention of each kind, less those that the report gives a reason for leaving out."""
    words = survey.forms[form.reuses].words
    everything = list(remarks(survey.source, words.compile(survey.forms[form.reuses].cue)))
    cued = [each for each in everything if words.says("worth_reading", each.text)]
    own = [each for each in cued if each.index not in scoring.parts and _is_of_the_plant(form, survey, each)]
    substances = _substances(form, survey)
    found = [
        *(one for remark in own for one in _supervised(words, remark, survey.report.words("document.project") or "")),
        *(
            one
            for remark in own
            for one in _typical(words, remark)
            if not _names_a_scored_one(words, remark.around, scoring)
        ),
        *_tank_farms(words, survey, own, substances),
    ]
    by_kind = ([one for one in found if one.kind == kind] for kind in dict.fromkeys(one.kind for one in found))
    best = [max(same, key=lambda one: one.units or 0) for same in by_kind]
    explained = {kind for at, each in enumerate(everything) for kind in _explained(words, each, everything[at - 1])}
    return [one for one in (*best, *_severest(words, own, substances, scoring)) if one.kind not in explained]


def _is_of_the_plant(form: Form, survey: Survey, remark: Remark) -> bool:
    words, caption = survey.forms[form.reuses].words, remark.around.partition("|")[0] if remark.is_row else ""
    titles, text = [*survey.outline.over(remark.index), caption], f"{caption}|{remark.text}"
    if any(words.says("other_topic", title) or form.words.says("earlier_title", title) for title in titles):
        return False
    is_earlier = remark.index in survey.source.past or form.words.says("earlier", text)
    return not (is_earlier or is_quoted(words, remark.text) or words.says("not_the_plant", text))


def _substances(form: Form, survey: Survey) -> re.Pattern[str]:
    """Finds the substances that the report counts towards Q."""
    words, stocks = survey.forms[form.reuses].words, survey.report.walk(form.facts["stock"])
    names = {core for item in stocks for core in words.without("around_a_name", item.name or "").split("、") if core}
    return re.compile("|".join([*map(re.escape, sorted(names)), words.pattern("plainly_hazardous").pattern]))


def _supervised(words: Phrasebook, remark: Remark, project: str) -> Iterator[Mention]:
    for kind in words.named("in_use", remark.text):
        if kind in words.entry("lookalike") and words.pattern("lookalike", kind).search(f"{project}|{remark.around}"):
            continue
        for found in words.pattern("in_use", kind).finditer(remark.text):
            if not is_denied(words, found):
                is_a_unit = words.says("whole_unit", found[0])
                yield Mention(kind, found[0], remark, units_at(words, found, kind) if is_a_unit else None)


def _typical(words: Phrasebook, remark: Remark) -> Iterator[Mention]:
    """A reaction that is known by what goes in and what comes out, though the report never names it."""
    for made in words.pattern("gives").finditer(remark.text):
        fed = remark.text[: made.start()]
        for kind, reactions in words.entry("typical").items():
            for feeds, _, product in (each.partition(">") for each in reactions):
                name = words.compile(f"(?:{product}){{name_ends}}").match(remark.text, made.end())
                is_fed = name and all(words.finds(f"{{name_begins}}{at}{{name_ends}}", fed) for at in feeds.split("+"))
                if name and is_fed and not is_denied(words, made):
                    yield Mention(kind, name[0], remark)


def _names_a_scored_one(words: Phrasebook, text: str, scoring: Scoring) -> bool:
    return any(kind in scoring.credits for kind in words.named("supervised", text))


def _tank_farms(words: Phrasebook, survey: Survey, own: list[Remark], substances: re.Pattern[str]) -> Iterator[Mention]:
    """Only the names in one table or sentence are counted, since a report may call one farm by several."""
    by_part: dict[object, list[Mention]] = defaultdict(list)
    for remark in own:
        text = remark.around if remark.is_row else remark.text
        if not words.says("farm", text) or words.says("not_its_farm", text):
            continue
        # What a farm holds is often left to a table of tanks close by.
        near = () if remark.is_row else survey.source.parts[remark.index : remark.index + _NEAR]
        tanks = (each for part in near for each in remarks_in(part) if words.says("a_tank", each.around))
        if substances.search(remark.text) or any(substances.search(each.text) for each in tanks):
            for found in (each for each in words.pattern("farm").finditer(text) if not is_denied(words, each)):
                name = words.without("before_a_farm", words.findall("name_of_a_farm", text[: found.start()])[0])
                name += found[0]
                by_part[remark.part].append(Mention(TANK_FARM, name, remark, units_at(words, found, TANK_FARM)))
    for same in by_part.values():
        names = list(dict.fromkeys(one.name for one in same))
        distinct = [name for name in names if not any(other != name and other.endswith(name) for other in names)]
        yield from same
        if distinct[1:] and not any(words.says("part_of_a_farm", one.remark.text) for one in same):
            yield replace(same[0], name="、".join(distinct), units=len(distinct))


def _severest(words: Phrasebook, own: list[Remark], substances: re.Pattern[str], scoring: Scoring) -> list[Mention]:
    """The hottest step and the one at the highest pressure, of those that are no supervised process."""
    found: list[Mention] = []
    for remark in own:
        near = remark.text if remark.is_row else remark.around
        conditions = _conditions(words, remark.text)
        if not conditions or words.says("utility", remark.around if remark.is_row else remark.text):
            continue
        if words.says("scored_apart", near) or _names_a_scored_one(words, near, scoring):
            continue
        if substances.search(near) or words.says("reactor", near):
            unit = words.search("unit_name", remark.text) or words.search("unit_name", near)
            name = (
                words.without("before_a_unit", unit[0])
                if unit
                else words.pattern("clause_end").split(remark.text)[0][:24]
            )
            found.append(Mention(HOT, name, remark, conditions=conditions))
    tops = (
        max((one for one in found if name in one.conditions), key=lambda one: one.conditions[name].amount, default=None)
        for name in _CONDITIONS
    )
    return list({one.remark: one for one in tops if one}.values())


def _conditions(words: Phrasebook, text: str) -> dict[str, Figure]:
    conditions = {}
    for name, unit in _CONDITIONS.items():
        leads = (
            (words.pattern("clause_end").split(text[: at.start()])[-1], at) for at in words.pattern(name).finditer(text)
        )
        figures = (parse_figure(at[1], unit) for lead, at in leads if not words.says(f"not_a_{name}", lead))
        if greatest := max(filter(None, figures), key=lambda figure: figure.amount, default=None):
            conditions[name] = greatest
    return conditions


def _explained(words: Phrasebook, remark: Remark, previous: Remark) -> list[str]:
    """The kinds that a remark argues out of the score, as against merely denying that the plant has them."""
    reason = words.search("reason", remark.text)
    if not reason or is_quoted(words, remark.text):
        return []
    subject = words.pattern("sentence_part").split(remark.text[: reason.start()])[-1]
    if previous.index == remark.index and words.says("refers_back", subject):
        subject = previous.text + subject
    is_hot = any(words.says(name, subject) for name in (*_CONDITIONS, "hot_unit"))
    return affirmed(words, subject) + [HOT] * is_hot
