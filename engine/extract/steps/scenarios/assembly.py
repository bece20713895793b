"""Bring entries together as scenarios.

A report sets one scenario out in several places: a sentence, a table of parameters, a summary. An entry joins the
scenario of its substance that it agrees with best. One whose inputs differ is another scenario; one that differs only
in a result is a second statement of that result, for the rules to hold against the first. That statement is in doubt
unless a name or another result shows that the two are of one scenario.
"""

from dataclasses import replace

from ....model.dossier import Item, Statement
from ....model.figure import Figure
from ....model.place import Place
from ....model.text import Text
from .borrowing import borrowed_input
from .entries import POINT, POOL, PREDICTION, RECEPTOR, SCENARIO, Entry, Facts, Fit, kind_of
from .joins import Joins
from .sorting import read_as_evaporation, read_as_mean, sort_entry
from .subjects import WORDS, level_of, nearest_substance, same_substance
from .workings import worked_mass


class Assembly:
    def __init__(self, report: Item) -> None:
        self._report = report
        self._scenarios: list[Item] = []  # The most recently spoken of is last.
        self._joins = Joins()
        self._general: list[Entry] = []

    def add(self, found: list[Entry]) -> None:
        """The entries of one table, or of one run of paragraphs."""
        if found and self._general and self._general[0].origin.section != found[0].origin.section:
            self._flush()
        entries = [each for entry in found for each in sort_entry(entry, self._subject()[0])]
        specific: list[Entry] = []
        for entry in entries:
            self._add_weather(entry)
            if entry.speaks_of_scenario:
                (specific if entry.substance or entry.calculations or entry.in_table else self._general).append(entry)
        self._share_general(specific)
        # The row of a summary that agrees with a scenario claims it before a row that does not.
        for entry in sorted(specific, key=self._restates, reverse=True):
            self._place(entry, specific)
        for entry in entries:
            self._add_endpoints(entry)

    def finish(self) -> None:
        self._flush()
        for entry, scenario in self._joins.reopened(self._scenarios):
            for fact, reading in entry.of(SCENARIO).items():
                said = scenario.stated.get(fact, [])
                said[:] = (_doubted(each) if each.where == reading.where else each for each in said)
        for scenario in self._scenarios:
            if not any(isinstance(each[0].value, Figure) for item in scenario.walk() for each in item.stated.values()):
                self._report.items.remove(scenario)
            elif borrowed := borrowed_input(scenario):
                scenario.state("source.borrows", True, borrowed.where)

    def _subject(self, named: str | None = None) -> tuple[str | None, Text | None]:
        """The substance that is named, or else the one last spoken of, in doubt if there are others."""
        if named or not self._scenarios:
            return named, None
        is_alone = len({same_substance(each.name) for each in self._scenarios}) == 1
        return self._scenarios[-1].name, WORDS.doubt("which_substance", not is_alone)

    def _restates(self, entry: Entry) -> bool:
        results = {fact: each for fact, each in entry.facts.items() if fact.endswith(("_rate", "leak_mass"))}
        return entry.in_table and any(Fit(results, scenario).agreed for scenario in self._scenarios)

    def _flush(self) -> None:
        """General parameters that no calculation took up belong to the scenario last spoken of, if they fit it."""
        for entry in self._general:
            if entry.of(SCENARIO, POOL, PREDICTION) and not self._subject()[1]:
                self._place(entry, [])
        self._general = []

    def _share_general(self, entries: list[Entry]) -> None:
        """The parameters that a section gives for no one substance go to its next calculations of their kind."""
        for general in reversed(self._general):
            for fact, reading in general.of(SCENARIO, POOL, PREDICTION).items():
                topic = reading.term.topic or "leak"
                topic = ("evaporation" if kind_of(fact) == POOL else "model") if topic == "weather" else topic
                # The size of a hole differs from one scenario to the next, unless it is said not to.
                doubt = WORDS.message("borrowed") if "diam" in fact and not WORDS.says("of_all", reading.lead) else None
                for entry in (entry for entry in entries if topic in entry.calculations):
                    entry.facts.setdefault(fact, reading.doubted(doubt))
                    general.facts.pop(fact, None)

    def _add_weather(self, entry: Entry) -> None:
        if facts := entry.of("source.weather"):
            cases = (each for each in self._report.walk("source.weather") if each.words("hj169.weather") == entry.case)
            if (item := next((each for each in cases if not Fit(facts, each).inputs), None)) is None:
                item = self._report.add("source.weather", None, _where(facts))
                item.state("hj169.weather", entry.case, item.where, entry.case_doubt)
            _state(item, facts)

    def _add_endpoints(self, entry: Entry) -> None:
        facts, (name, doubt) = entry.of("source.toxicant"), self._subject(entry.substance)
        first = next((each for each in facts.values() if each.term.is_number), None)
        if first and name:
            known = {same_substance(each.name): each for each in self._report.walk("source.toxicant")}
            # Endpoints in a paragraph that names no substance may be those of another that the report speaks of.
            is_tied = entry.in_table or nearest_substance(first.about) or level_of(first, name)
            if not is_tied and any(level_of(first, other) for other in known):
                doubt = WORDS.message("which_substance")
            item = known.get(same_substance(name)) or self._report.add("source.toxicant", name, _where(facts))
            _state(item, facts, doubt)

    def _place(self, entry: Entry, beside: list[Entry]) -> None:
        name, doubt = self._subject(entry.substance)
        kin = [each for each in reversed(self._scenarios) if same_substance(each.name) in (same_substance(name), None)]
        for each in kin:
            read_as_evaporation(entry, each)
            read_as_mean(entry, each)
        scenario, why = self._joins.scenario_for(entry, kin, beside)
        doubt = doubt or why
        if scenario:
            self._scenarios.remove(scenario)
        else:
            scenario = self._report.add(SCENARIO, name, _where(entry.of(SCENARIO, POOL, PREDICTION, POINT, RECEPTOR)))
        self._scenarios.append(scenario)
        scenario.name = scenario.name or name
        self._fill(scenario, entry, doubt)
        for fact, value, reading in entry.described():
            scenario.stated.setdefault(fact, [Statement(value, reading.where, reading.doubt)])
        for flag in entry.circumstances if entry.of(SCENARIO, POOL) else ():
            scenario.stated.setdefault(flag, [Statement(True, _where(entry.of(SCENARIO, POOL)))])
        if mass := worked_mass(entry):
            mass.state(scenario, "source.worked_mass")
        if entry.of(POOL):
            self._fill_child(scenario, "source.weather_case", entry, doubt, POOL)
        if entry.of(PREDICTION, POINT, RECEPTOR):
            self._fill_child(scenario, "dispersion.weather", entry, doubt, PREDICTION, POINT, RECEPTOR)

    def _fill(self, item: Item, entry: Entry, doubt: Text | None) -> None:
        self._joins.record(entry, item)
        _state(item, entry.of(item.kind), doubt, None if entry.in_table else WORDS.message("restated"))

    def _fill_child(self, scenario: Item, weather: str, entry: Entry, doubt: Text | None, *kinds: str) -> None:
        """The evaporation or the prediction of the entry's weather, which may be a new one, and the points of that."""
        where = _where(entry.of(*kinds))
        child, why = self._joins.child_for(entry, scenario, weather, kinds)
        child, doubt = child or scenario.add(kinds[0], None, where), doubt or why
        if weather not in child.stated:
            child.state(weather, entry.case, where, entry.case_doubt)
        self._fill(child, entry, doubt)
        for kind in filter(entry.of, kinds[1:]):
            _state(child.add(kind, entry.record.words("receptor"), _where(entry.of(kind))), entry.of(kind), doubt)


def _doubted(statement: Statement) -> Statement:
    return replace(statement, doubt=statement.doubt or WORDS.message("which_scenario"))


def _where(facts: Facts) -> Place:
    return next(iter(facts.values())).where


def _state(item: Item, facts: Facts, doubt: Text | None = None, restated: Text | None = None) -> None:
    """A value that is there already adds nothing, and neither does another description."""
    for fact, reading in facts.items():
        earlier = item.stated.get(fact, [])
        is_loose = restated and fact in WORDS.entry("loosely_restated_facts")
        if earlier and (is_loose or fact in WORDS.entry("descriptive_facts")):
            continue
        if (same := next((each for each in earlier if each.value == reading.value), None)) is None:
            # Two figures in one paragraph are a part and a whole as often as not, and either may be the one we want.
            for first in (each for each in earlier[:1] if each.where and each.where.part == reading.index):
                earlier[0] = first if reading.agrees(first.value) else replace(first, doubt=first.doubt or restated)
            reading.doubted(doubt or (restated if earlier else None)).state(item, fact)
        elif same.doubt and not (doubt or reading.doubt):
            earlier[earlier.index(same)] = Statement(reading.value, reading.where)
