"""Choose the scenario, pool or prediction that an entry joins, and say when that is only inferred."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ....model.dossier import Item
from ....model.text import Text
from .entries import DESCRIPTION, FED_RATE, POINT, POOL, SCENARIO, Entry, Fit
from .owners import Owner
from .subjects import WORDS, same_substance, sites_in

# The item that is joined, or None for a new one; and the doubt about that.
Choice = tuple[Item | None, Text | None]
_HOLE = {"source.hole_diameter", "source.hole_area"}


class Joins:
    def __init__(self) -> None:
        self._entries: dict[Item, list[Entry]] = defaultdict(list)
        self._cases: set[str | None] = set()
        # Scenarios that may be two, since a result that differs has joined them.
        self._mixed: set[Item] = set()
        # Entries that joined a scenario only because there was no other.
        self._by_default: list[tuple[Entry, Item]] = []

    def record(self, entry: Entry, item: Item) -> None:
        self._entries[item].append(entry)
        self._cases.add(entry.case)

    def scenario_for(self, entry: Entry, kin: list[Item], beside: list[Entry]) -> Choice:
        """``kin`` are the scenarios of its substance, the latest first, and ``beside`` what was read with it."""
        if not (scores := {each: self._score(entry, each) for each in kin if self._may_be(entry, each)}):
            return None, None
        scenario = max(scores, key=scores.__getitem__)
        is_new_here = not self._continues(entry, scenario)
        if is_new_here and list(scores.values()).count(scores[scenario]) > 1:
            return scenario, WORDS.message("which_scenario")
        if self._is_known_as(entry, scenario):
            return scenario, None
        if _has_results(Fit(entry.of(SCENARIO), scenario).results):
            self._mixed.add(scenario)
        if scenario in self._mixed:
            return scenario, WORDS.message("only_inferred")
        self._by_default += [(entry, scenario)] * is_new_here
        has_rivals = entry.in_table and any(map(entry.is_rival, beside))
        return scenario, WORDS.doubt("which_scenario", has_rivals and (is_new_here or FED_RATE in entry.facts))

    def reopened(self, scenarios: list[Item]) -> Iterator[tuple[Entry, Item]]:
        """The entries that joined by default, and would also fit a scenario that came later."""
        for entry, joined in self._by_default:
            kin = (each for each in scenarios if same_substance(each.name) == same_substance(joined.name))
            if any(each is not joined and self._is_later(each, entry) and self._may_be(entry, each) for each in kin):
                yield entry, joined

    def _is_later(self, scenario: Item, entry: Entry) -> bool:
        return all(each.origin.index >= entry.origin.index for each in self._entries[scenario])

    def child_for(self, entry: Entry, scenario: Item, weather: str, kinds: tuple[str, ...]) -> Choice:
        """The item of the first of ``kinds`` that is in the entry's weather, which the fact ``weather`` names."""
        facts, distance = entry.of(kinds[0]), entry.of(*kinds).get("dispersion.distance")
        fitting = {
            child: (child.words(weather) == entry.case, Fit(facts, child).agreed)
            for child in scenario.walk(kinds[0])
            if (entry.case is None or child.words(weather) in (entry.case, None)) and not self._is_another(entry, child)
            # A second table over the same distances is another prediction.
            if not (
                distance and any(each.stated[distance.fact][0].value == distance.value for each in child.walk(POINT))
            )
        }
        if not fitting:
            return None, None
        child = max(fitting, key=fitting.__getitem__)
        fit, is_same_case = Fit(facts, child), fitting[child][0]
        if fit.is_telling or self._continues(entry, child) or not (distance or entry.calculations or FED_RATE in facts):
            return child, None
        is_tied = list(fitting.values()).count(fitting[child]) > 1
        has_two_cases = "common" in self._cases | {entry.case} or WORDS.says("common_case", entry.context)
        is_known = entry.case and is_same_case and self._is_known_as(entry, scenario)
        # A conclusion gives the worst of all scenarios, whether or not each has a table.
        is_summary = not entry.in_table and WORDS.says("summing_up", entry.context)
        is_apart = is_summary and all(each.headings != entry.headings for each in self._entries[child])
        is_other_case = has_two_cases and not is_same_case and child.values(*WORDS.entry("weather_bound"))
        is_unsure = is_tied or is_other_case or (is_apart and "reach" in entry.calculations)
        return child, WORDS.doubt("only_inferred", is_unsure or (_has_results(fit.results) and not is_known))

    def _continues(self, entry: Entry, item: Item) -> bool:
        return any(each.origin is entry.origin for each in self._entries[item])

    def _owner(self, item: Item) -> Owner:
        return Owner.of_all(each.owner for each in self._entries[item])

    def _score(self, entry: Entry, scenario: Item) -> tuple[bool, bool, bool, int, bool]:
        """A shared name counts most, then a rate that feeds the model, then being in one form, then what agrees."""
        fits, fed = _fits(entry, scenario), entry.facts.get(FED_RATE)
        sites = sites_in(entry.record.words(DESCRIPTION) or entry.setting)
        return (
            entry.owner.is_named_as(self._owner(scenario)),
            bool(fed and any(map(fed.agrees, scenario.values(*WORDS.entry("source_rates"))))),
            entry.in_table and not entry.of(SCENARIO, POOL) and self._continues(entry, scenario),
            sum(fit.agreed for fit in fits) - len(fits[0].results),
            bool(sites) and sites == sites_in(scenario.words(DESCRIPTION)),
        )

    def _is_known_as(self, entry: Entry, scenario: Item) -> bool:
        return any(fit.is_telling for fit in _fits(entry, scenario)) or entry.owner.is_named_as(self._owner(scenario))

    def _is_another(self, entry: Entry, item: Item) -> bool:
        """Whether its name or its inputs differ, or its results do although the item has some from the same table."""
        fit, unlike = Fit(entry.of(item.kind), item), entry.owner.differs(self._owner(item))
        if unlike.intersection(WORDS.entry("parting_marks")[item.kind]) and not fit.is_telling:
            return True
        return bool(fit.inputs or (fit.results and entry.in_table and self._continues(entry, item)))

    def _may_be(self, entry: Entry, scenario: Item) -> bool:
        fit, described = Fit(entry.of(SCENARIO), scenario), sites_in(scenario.words(DESCRIPTION))
        sites = described.union(*(each.sites for each in self._entries[scenario]))
        is_elsewhere = sites and entry.sites and not sites & entry.sites and fit.agreed <= len(fit.results)
        if is_elsewhere or self._is_another(entry, scenario):
            return False
        # Results that differ may be those of another place, another mode of failure or another leak altogether.
        if fit.results and described and sites_in(entry.record.words(DESCRIPTION)) not in (described, set()):
            return False
        has_hole = scenario.stated.keys() & _HOLE
        failure = scenario.words("source.failure") or ("small" if has_hole else None)
        failures = {value for fact, value, _ in entry.described() if fact == "source.failure"}
        is_other = (failure and failures and failure not in failures) or "source.leak_time" in fit.results
        has_own_hole = has_hole and entry.facts.keys() & _HOLE and not entry.facts.keys() & has_hole
        return not ((is_other or has_own_hole) and "source.leak_rate" in fit.results)


def _fits(entry: Entry, scenario: Item) -> list[Fit]:
    return [Fit(entry.of(item.kind), item) for item in (scenario, *scenario.items)]


def _has_results(facts: Iterable[str]) -> bool:
    return any(WORDS.spelt("results_of", fact) for fact in facts)
