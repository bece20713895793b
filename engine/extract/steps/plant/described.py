"""Find the supervised processes, the hot or high-pressure units and the tank farms that a report gives its plant."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ....forms import Form, Phrasebook
from ....model.figure import Figure, parse_figure
from ...remarks import Remark, columns_in, remarks, remarks_in
from ...source import Grid
from ...survey import Survey
from .scored import Scoring
from .units import Mention, count_in_row, is_named, most_telling, unit_of
from .wording import HOT, TANK_FARM, affirmed, is_denied, is_quoted, units_at

_CONDITIONS = {"temperature": "°C", "pressure": "MPa"}
_NEAR = 4


def mentions(form: Form, survey: Survey, scoring: Scoring) -> list[Mention]:
    """The most telling mention of each kind, less those that the report gives a reason for leaving out."""
    words = survey.forms[form.reuses].words
    everything = list(_remarks(words, survey, words.compile(survey.forms[form.reuses].cue)))
    cued = [each for each in everything if words.says("worth_reading", each.text)]
    is_whole_site = words.says("whole_plant", scoring.text)
    own = [each for each in cued if each.index not in scoring.parts and _is_ours(form, survey, each, is_whole_site)]
    plant = _Plant(words, survey, scoring, _substances(form, survey), is_whole_site)
    found = [
        *(one for remark in own for one in plant.supervised(remark)),
        *(one for remark in own for one in plant.typical(remark)),
        *(one for remark in own for one in plant.tank_farms(remark)),
        *plant.hot_steps(own),
    ]
    for at, remark in enumerate(everything):
        found = _less_explained(words, found, remark, everything[at - 1], scoring)
    by_kind = {one.kind: [each for each in found if each.kind == one.kind] for one in found}
    credited = {kind: credit.text for kind, credit in scoring.credits.items()}
    return [most_telling(words, same, credited.get(kind)) for kind, same in by_kind.items()]


def _remarks(words: Phrasebook, survey: Survey, cue: re.Pattern[str]) -> Iterator[Remark]:
    """A table with its conditions down the side has a unit in each column."""
    for part in (each for each in survey.source.parts if cue.search(each.text)):
        if isinstance(part, Grid) and any(words.is_all("condition_label", row[0]) for row in part.texts[1:] if row[2:]):
            yield from columns_in(part)
        else:
            yield from remarks_in(part)


def _is_ours(form: Form, survey: Survey, remark: Remark, is_whole_site: bool) -> bool:
    words, caption = survey.forms[form.reuses].words, remark.around.partition("|")[0] if remark.is_row else ""
    titles, text = [*survey.outline.over(remark.index), caption], f"{caption}|{remark.text}"
    is_aside = any(words.says("other_topic", title) and not words.says("own_topic", title) for title in titles)
    if is_aside or any(form.words.says("earlier_title", title) for title in titles):
        return False
    # Where the whole site is scored, a table of its units counts with its existing rows.
    stays = is_whole_site and remark.is_row and not words.says("given_up", text)
    is_earlier = remark.index in survey.source.past or (form.words.says("earlier", text) and not stays)
    return not (is_earlier or is_quoted(words, remark.text) or words.says("not_the_plant", text))


def _substances(form: Form, survey: Survey) -> re.Pattern[str]:
    """Finds the substances that the report counts towards Q."""
    words, stocks = survey.forms[form.reuses].words, survey.report.walk(form.facts["stock"])
    names = {core for item in stocks for core in words.without("around_a_name", item.name or "").split("、") if core}
    return re.compile("|".join([*map(re.escape, sorted(names)), words.pattern("plainly_hazardous").pattern]))


@dataclass(frozen=True, slots=True)
class _Plant:
    words: Phrasebook
    survey: Survey
    scoring: Scoring
    substances: re.Pattern[str]
    is_whole_site: bool

    def supervised(self, remark: Remark) -> Iterator[Mention]:
        words, project = self.words, self.survey.report.words("document.project") or ""
        for kind, found in self._processes(remark):
            is_alike = kind in words.entry("lookalike") and words.pattern("lookalike", kind).search(
                f"{project}|{remark.around}"
            )
            if not (is_alike or is_denied(words, found)):
                units = units_at(words, found, kind) if words.says("whole_unit", found[0]) else None
                yield self._placed(Mention(kind, found[0], remark, units), found.start())

    def _processes(self, remark: Remark) -> Iterator[tuple[str, re.Match[str]]]:
        """In a table of units, the bare name of a process is enough: 液相加氢."""
        words, text = self.words, remark.text
        for kind in words.named("in_use", text):
            yield from ((kind, found) for found in words.pattern("in_use", kind).finditer(text))
        if remark.is_row and words.says("row_of_a_unit", text):
            for kind in (each for each in words.named("supervised", text) if each in words.entry("named_bare")):
                names = words.pattern("supervised", kind).finditer(text)
                yield from ((kind, each) for each in names if words.pattern("ends_a_cell").match(text, each.end()))

    def _placed(self, one: Mention, at: int) -> Mention:
        """Adds the name of its unit, and the count that stands with that name."""
        words, remark = self.words, one.remark
        unit = unit_of(words, remark, at, "".join(self.survey.outline.over(remark.index)[:1]))
        units = one.units
        if unit and remark.is_row and not units and (one.kind == HOT or not words.says("a_vessel", unit)):
            units = count_in_row(words, remark.text, is_whole_site=self.is_whole_site)
            if not units and words.says("whole_unit", unit):
                counts = (words.whole("bare_count_cell", cell) for cell in remark.text.split("|"))
                units = next((int(each[1]) for each in counts if each), None)
        if unit and not units and words.says("whole_unit", unit) and (named := re.search(re.escape(unit), remark.text)):
            units = None if remark.is_row else units_at(words, named, one.kind)
        return replace(one, unit=unit, units=units)

    def typical(self, remark: Remark) -> Iterator[Mention]:
        """A reaction that is known by what goes in and what comes out, though the report never names it."""
        words = self.words
        for made in words.pattern("gives").finditer(remark.text):
            fed = remark.text[: made.start()]
            for kind, reactions in words.entry("typical").items():
                for feeds, _, product in (each.partition(">") for each in reactions):
                    name = words.compile(f"(?:{product}){{name_ends}}").match(remark.text, made.end())
                    needed = (f"{{name_begins}}{each}{{name_ends}}" for each in feeds.split("+"))
                    is_fed = name and all(words.finds(each, fed) for each in needed)
                    if name and is_fed and not is_denied(words, made) and not self._names_a_scored_one(remark.around):
                        yield Mention(kind, name[0], remark)

    def _names_a_scored_one(self, text: str) -> bool:
        return any(kind in self.scoring.credits for kind in self.words.named("supervised", text))

    def tank_farms(self, remark: Remark) -> Iterator[Mention]:
        words, text = self.words, remark.around if remark.is_row else remark.text
        if not words.says("farm", text):
            return
        # What a farm holds is often left to a table of tanks close by.
        near = () if remark.is_row else self.survey.source.parts[remark.index : remark.index + _NEAR]
        tanks = (each for part in near for each in remarks_in(part) if words.says("a_tank", each.around))
        if not (self.substances.search(remark.text) or any(self.substances.search(each.text) for each in tanks)):
            return
        for found in (each for each in words.pattern("farm").finditer(text) if not is_denied(words, each)):
            name = words.without("before_a_farm", words.findall("name_of_a_farm", text[: found.start()])[0]) + found[0]
            if not words.says("harmless_farm", name) and self._is_its_farm(remark, found):
                unit = None if words.is_all("any_farm", name) else name
                yield Mention(TANK_FARM, name, remark, units_at(words, found, TANK_FARM), unit=unit)

    def _is_its_farm(self, remark: Remark, found: re.Match[str]) -> bool:
        """One that is borrowed is not, nor an existing one unless the whole site is scored."""
        cut, text = self.words.pattern("clause_end").split, found.string
        clause = cut(text[: found.start()])[-1] + cut(text[found.start() :])[0]
        own = remark.text if remark.is_row else clause if self.words.says("new_farm", clause) else text
        return not self.words.says("not_its_farm", own) and (self.is_whole_site or not self.words.says("old_farm", own))

    def hot_steps(self, own: list[Remark]) -> list[Mention]:
        """The severe steps that are no supervised process, and that have to do with a hazardous substance."""
        steps = [one for remark in own for one in self._severe(remark)]
        credit = self.scoring.credits.get(HOT)
        scored = [one for one in steps if credit and is_named(self.words, one, credit.text, steps)]
        # What is scored under another row, by the name of its unit, is not scored twice.
        others = "|".join(each.text for kind, each in self.scoring.credits.items() if kind not in (HOT, TANK_FARM))
        free = (
            one for one in steps if not (one.unit and self.words.says("stands_alone", one.unit) and one.unit in others)
        )
        return [one for one in free if one in scored or self._is_hazardous(one, scored)]

    def _severe(self, remark: Remark) -> Iterator[Mention]:
        words, text = self.words, remark.text
        if words.says("utility", remark.around if remark.is_row else text):
            return
        for name, unit in _CONDITIONS.items():
            for found in words.pattern(name).finditer(text):
                lead, figure = (
                    words.pattern("clause_end").split(text[: found.start()])[-1],
                    parse_figure(found[1], unit),
                )
                if figure and words.is_all(f"severe_{name}", found[1]) and not words.says(f"not_a_{name}", lead):
                    yield from self._step(remark, found.start(), {name: figure})

    def _step(self, remark: Remark, at: int, conditions: dict[str, Figure]) -> Iterator[Mention]:
        words, text = self.words, remark.text
        one = self._placed(Mention(HOT, "", remark, conditions=conditions), at)
        is_its_own = remark.is_row or bool(one.unit and one.unit in text and words.says("whole_unit", one.unit))
        # What comes before the unit's own name tells where its feed is from.
        near = text if remark.is_row else text[text.index(one.unit or "") :] if is_its_own else remark.around
        if not (words.says("scored_apart", near) or self._names_a_scored_one(near)):
            vessel = words.search("unit_name", text) or words.search("unit_name", near)
            name = words.without("before_a_unit", vessel[0]) if vessel else None
            unit = one.unit or name
            yield replace(one, name=unit or words.pattern("clause_end").split(text)[0][:24], unit=unit)

    def _is_hazardous(self, one: Mention, scored: list[Mention]) -> bool:
        """By its own words, by a scored step of the same sort, or by a paragraph that tells what goes through it."""
        words, remark = self.words, one.remark
        near = remark.text if remark.is_row else remark.around
        if words.says("harmless_step", remark.text):
            return False
        if self.substances.search(near) or words.says("reactor", near):
            return True
        sorts = set(words.findall("sort_of_step", remark.text))
        if any(sorts.intersection(words.findall("sort_of_step", each.remark.text)) for each in scored):
            return True
        told = remarks(self.survey.source, re.compile(re.escape(one.unit))) if one.unit and remark.is_row else ()
        return any(
            not each.is_row and (one.unit or "") in each.text and self.substances.search(each.text) for each in told
        )


def _less_explained(
    words: Phrasebook, found: list[Mention], remark: Remark, previous: Remark, scoring: Scoring
) -> list[Mention]:
    """A remark may argue a unit out of the score, or a whole kind, as against merely denying that the plant has it."""
    reason = words.search("reason", remark.text)
    if not reason or is_quoted(words, remark.text):
        return found
    subject = words.pattern("sentence_part").split(remark.text[: reason.start()])[-1]
    if previous.index == remark.index and words.says("refers_back", subject):
        subject = previous.text + subject
    # That a step is not a supervised process is no reason against its points for heat.
    is_on_heat = not words.is_all("only_unsupervised", remark.text[reason.start() :])
    is_hot = is_on_heat and any(words.says(name, subject) for name in (*_CONDITIONS, "hot_unit"))
    kinds = [kind for kind in affirmed(words, subject) if kind != HOT or is_on_heat] + [HOT] * is_hot
    named = [
        one for one in found if one.unit and (is_on_heat or one.kind != HOT) and is_named(words, one, subject, found)
    ]
    if not words.says("on_the_score", remark.text[reason.start() :]):
        named = [one for one in named if one.kind in kinds]
    # Where some of a kind are scored, what is said of one unit leaves the others as they are.
    whole = [kind for kind in kinds if not (kind in (HOT, *scoring.credits) and any(one.kind == kind for one in named))]
    return [one for one in found if one not in named and one.kind not in whole]
