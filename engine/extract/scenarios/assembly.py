"""Bring records together as scenarios.

A report sets one scenario out in several places: a sentence, a table of parameters, a summary. A record joins the
scenario of its substance that it agrees with best. One whose inputs differ is another scenario; one that differs only
in a result is a second statement of that result, for the rules to hold against the first.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from ...model.dossier import Item, Statement
from ...model.figure import Figure
from ...model.text import Text
from ..parameters import Reading
from ..parameters.records import agree
from .description import describe, heading_sites, is_other_failure, sites_in
from .passes import Entry
from .sorting import Facts, Sorted, sort_entry
from .subjects import level_of, lexicon, nearest_substance, same_substance

_WHICH_SUBSTANCE = Text("该处未写明物质，按上文理解", "no substance is named here, so it is taken from the text above")
_WHICH_SCENARIO = Text(
    "同一物质有多个事故情形，该处未必指这一个", "the substance has several scenarios, and this may be another's"
)
_RESTATED = Text("正文此处未必指同一个事故情形", "the text here may speak of another scenario")
_BORROWED = Text("该参数取自上文的通用说明", "this parameter is taken from the general text above")

_RESULTS = re.compile(r"_(?:rate|mass|time)$|\.(?:distance_\d|arrival_\d|richardson|rate|model|gas|regime|frequency)$")
# Ways of describing a scenario, which differ from place to place without its being another.
_DESCRIPTIVE = ("source.description", "source.equipment", "source.failure", "source.inventory", "source.temperature")


@dataclass(slots=True, eq=False)
class _Scenario:
    item: Item
    key: str | None
    origins: set[int] = field(default_factory=set)
    sites: set[str] = field(default_factory=set)


@dataclass(frozen=True, slots=True)
class _Fit:
    """How a record's facts stand to an item's: how many agree, and how many inputs and results differ."""

    agreed: int = 0
    inputs: int = 0
    results: int = 0

    @classmethod
    def of(cls, facts: Facts, item: Item) -> _Fit:
        agreed = inputs = results = 0
        for name, reading in facts.items():
            if name in item.stated and name not in _DESCRIPTIVE:
                if any(agree(each.value, reading.value, reading.term.unit) for each in item.stated[name]):
                    agreed += 1
                elif _RESULTS.search(name):
                    results += 1
                else:
                    inputs += 1
        return cls(agreed, inputs, results)


class Assembly:
    def __init__(self, report: Item) -> None:
        self._report = report
        self._scenarios: list[_Scenario] = []  # the most recently spoken of is last
        self._origins: dict[Item, set[int]] = {}
        self._general: list[Sorted] = []

    def add(self, entries: list[Entry]) -> None:
        """The entries of one table, or of one run of paragraphs."""
        if entries and self._general and self._general[0].entry.section != entries[0].section:
            self._flush()
        subject = self._scenarios[-1].item.name if self._scenarios else None
        parts = [part for entry in entries for part in sort_entry(entry, subject)]
        for part in parts:
            self._add_weather(part)
        specific: list[Sorted] = []
        for part in filter(lambda part: part.speaks_of_scenario, parts):
            is_general = part.substance is None and not part.calculations and not part.entry.in_table
            (self._general if is_general else specific).append(part)
        self._share_general(specific)
        # The row of a summary that agrees with a scenario claims it before a row that does not.
        for part in sorted(specific, key=lambda part: not self._restates(part)):
            self._place(part)
        for part in parts:
            self._add_endpoints(part)

    def finish(self) -> None:
        self._flush()
        for scenario in self._scenarios:
            if not any(
                isinstance(each[0].value, Figure) for item in scenario.item.walk() for each in item.stated.values()
            ):
                self._report.items.remove(scenario.item)

    def _restates(self, part: Sorted) -> bool:
        results = {name: reading for name, reading in part.scenario.items() if name.endswith(("_rate", "leak_mass"))}
        return part.entry.in_table and any(_Fit.of(results, each.item).agreed for each in self._scenarios)

    def _flush(self) -> None:
        """General parameters that no calculation took up belong to the scenario last spoken of, if they fit it."""
        for part in self._general:
            if any(part.groups) and not self._subject_doubt():
                self._place(part)
        self._general = []

    def _share_general(self, parts: list[Sorted]) -> None:
        """The parameters that a section gives for no one substance go to its next calculations of their kind."""
        for general in reversed(self._general):
            for position, given in enumerate(general.groups):
                for name, reading in list(given.items()):
                    topic = {"weather": ("", "evaporation", "model")[position]}.get(reading.term.topic)
                    kinds = {topic or reading.term.topic or "leak"}
                    # The size of a hole differs from one scenario to the next, unless it is said not to.
                    is_of_all = "diam" not in name or lexicon().says("of_all", "".join(reading.about[-1:]))
                    for part in (part for part in parts if part.calculations & kinds):
                        part.groups[position].setdefault(name, reading if is_of_all else reading.doubted(_BORROWED))
                        given.pop(name, None)

    def _add_weather(self, part: Sorted) -> None:
        if part.weather:
            cases = (each for each in self._report.walk("source.weather") if each.words("hj169.weather") == part.case)
            item = next((each for each in cases if not _Fit.of(part.weather, each).inputs), None)
            if item is None:
                first = next(iter(part.weather.values())).statement
                item = self._report.add("source.weather", None, first.where)
                item.state("hj169.weather", part.case, first.where, part.case_doubt)
            _state(item, part.weather)

    def _add_endpoints(self, part: Sorted) -> None:
        if not any(name.startswith("hj169.") for name in part.endpoints):
            return
        name, doubt = part.substance, None
        if name is None and self._scenarios:
            name, doubt = self._scenarios[-1].item.name, self._subject_doubt()
        if name is not None:
            key = same_substance(name)
            doubt = doubt or self._doubt_of_subject(part, name)
            known = (each for each in self._report.walk("source.toxicant") if same_substance(each.name or "") == key)
            where = next(iter(part.endpoints.values())).statement.where
            _state(next(known, None) or self._report.add("source.toxicant", name, where), part.endpoints, doubt)

    def _doubt_of_subject(self, part: Sorted, name: str) -> Text | None:
        """Endpoints in a paragraph that names no substance may be those of another that the report speaks of."""
        reading = next(each for fact, each in part.endpoints.items() if fact.startswith("hj169."))
        if part.entry.in_table or nearest_substance(reading.about) or not isinstance(reading.value, Figure):
            return None
        fitting = [each.name for each in self._report.walk("source.toxicant") if level_of(reading.value, each.name)]
        return _WHICH_SUBSTANCE if fitting and not level_of(reading.value, name) else None

    def _subject_doubt(self) -> Text | None:
        return _WHICH_SUBSTANCE if len({scenario.key for scenario in self._scenarios}) > 1 else None

    def _place(self, part: Sorted) -> None:
        name, doubt = part.substance, None
        if name is None and self._scenarios:
            name, doubt = self._scenarios[-1].item.name, self._subject_doubt()
        key = same_substance(name) if name else None
        kin = [each for each in reversed(self._scenarios) if each.key in (key, None)]
        for each in kin:
            _read_as_evaporation(part, each.item)
        fitting = [each for each in kin if self._may_be(part, each)]
        scenario = max(fitting, key=lambda each: _score(part, each.item), default=None)
        if scenario is None:
            first = next(reading for facts in (*part.groups, part.point, part.receptor) for reading in facts.values())
            scenario = _Scenario(self._report.add("source.scenario", name, first.statement.where), key)
        else:
            self._scenarios.remove(scenario)
            rivals = [each for each in fitting if _score(part, each.item) == _score(part, scenario.item)]
            if rivals[1:] and not self._continues(part, scenario):
                doubt = doubt or _WHICH_SCENARIO
        self._scenarios.append(scenario)
        scenario.key, scenario.item.name = key, scenario.item.name or name
        scenario.sites |= heading_sites(part)
        scenario.origins.add(part.entry.origin)
        self._fill(scenario.item, part, doubt)

    def _continues(self, part: Sorted, scenario: _Scenario) -> bool:
        return part.entry.origin in scenario.origins

    def _may_be(self, part: Sorted, scenario: _Scenario) -> bool:
        here, there = heading_sites(part), scenario.sites | sites_in(scenario.item.words("source.description"))
        fit = _Fit.of(part.scenario, scenario.item)
        if here and there and not here & there and not fit.agreed > fit.results:
            return False
        if fit.inputs or not fit.results:
            return not fit.inputs
        return not _is_another_accident(part, scenario.item) and not (
            part.entry.in_table and self._continues(part, scenario)
        )

    def _fill(self, scenario: Item, part: Sorted, doubt: Text | None) -> None:
        restated = None if part.entry.in_table else _RESTATED
        _state(scenario, part.scenario, doubt, restated)
        describe(scenario, part)
        if part.evaporation:
            evaporation = self._child(scenario, "source.evaporation", "source.weather_case", part.evaporation, part)
            _state(evaporation, part.evaporation, doubt, restated)
        if part.prediction or part.point or part.receptor:
            prediction = self._child(scenario, "dispersion.prediction", "dispersion.weather", part.prediction, part)
            _state(prediction, part.prediction, doubt, restated)
            for kind, facts in (("dispersion.point", part.point), ("dispersion.receptor", part.receptor)):
                if facts:
                    where = next(iter(facts.values())).statement.where
                    _state(prediction.add(kind, part.entry.record.words("receptor"), where), facts, doubt)

    def _child(self, scenario: Item, kind: str, weather: str, facts: Facts, part: Sorted) -> Item:
        """The evaporation or the prediction of the record's weather, which may be a new one."""

        def may_be(child: Item) -> bool:
            fit = _Fit.of(facts, child)
            is_other_column = part.entry.in_table and part.entry.origin in self._origins[child]
            has_case = part.case is None or child.words(weather) in (part.case, None)
            return has_case and not fit.inputs and not (fit.results and is_other_column) and not _has_point(child, part)

        fitting = [child for child in scenario.items if child.kind == kind and may_be(child)]
        chosen = max(
            fitting, key=lambda child: (child.words(weather) == part.case, _Fit.of(facts, child).agreed), default=None
        )
        where = next(iter((facts or part.point or part.receptor).values())).statement.where
        child = chosen or scenario.add(kind, None, where)
        if weather not in child.stated:
            child.state(weather, part.case, where, part.case_doubt)
        if fitting[1:] and part.case is None and _Fit.of(facts, child).results:
            facts.update({name: reading.doubted(_RESTATED) for name, reading in facts.items()})
        self._origins.setdefault(child, set()).add(part.entry.origin)
        return child


def _score(part: Sorted, scenario: Item) -> tuple[int, bool]:
    fits = [_Fit.of(part.scenario, scenario)]
    fits += [_Fit.of(part.evaporation | part.prediction, child) for child in scenario.items]
    sites = sites_in(part.description or part.entry.setting)
    same_site = bool(sites) and sites == sites_in(scenario.words("source.description"))
    return sum(fit.agreed for fit in fits) - fits[0].results, same_site


def _is_another_accident(part: Sorted, scenario: Item) -> bool:
    """Whether results that differ are those of another place, another mode of failure or another leak altogether."""
    sites = [sites_in(text) for text in (part.description, scenario.words("source.description"))]
    if all(sites) and sites[0] != sites[1]:
        return True
    differing = {name for name, reading in part.scenario.items() if _Fit.of({name: reading}, scenario).results}
    return "source.leak_rate" in differing and (is_other_failure(part, scenario) or "source.leak_time" in differing)


def _has_point(prediction: Item, part: Sorted) -> bool:
    """A second table over the same distances is another prediction."""
    distance = part.point.get("dispersion.distance")
    points = (each for each in prediction.items if each.kind == "dispersion.point") if distance else ()
    return any(distance and each.stated["dispersion.distance"][0].value == distance.value for each in points)


def _read_as_evaporation(part: Sorted, scenario: Item) -> None:
    """The 释放或泄漏速率 of table J.7 is often the pool's, and then so is the time beside it."""
    rate = part.scenario.get("source.leak_rate")
    if rate is None or rate.term.name != "release_rate":
        return
    known = (each for pool in scenario.items for name in part.POOL_RATES for each in pool.stated.get(name, ()))
    if any(agree(each.value, rate.value, "kg/s") for each in known):
        part.move_to_evaporation()


def _state(item: Item, facts: Facts, doubt: Text | None = None, restated: Text | None = None) -> None:
    """A value that is there already adds nothing, and neither does another description."""
    for name, reading in facts.items():
        earlier = item.stated.get(name, [])
        if earlier and name in _DESCRIPTIVE:
            continue
        same = next((each for each in earlier if each.value == reading.value), None)
        if same is None:
            reading.state(item, doubt or (restated if earlier else None), name)
            # Two figures in one passage are a part and a whole as often as not, and either may be the one that we want.
            if (
                restated
                and _in_one_paragraph(earlier[:1], reading)
                and not agree(earlier[0].value, reading.value, reading.term.unit)
            ):
                earlier[0] = replace(earlier[0], doubt=earlier[0].doubt or restated)
        elif same.doubt and not (doubt or reading.statement.doubt):
            earlier[earlier.index(same)] = reading.statement


def _in_one_paragraph(statements: list[Statement], reading: Reading) -> bool:
    here = reading.statement.where
    return any(
        here and each.where and each.where.model_copy(update={"quote": here.quote, "span": here.span}) == here
        for each in statements
    )
