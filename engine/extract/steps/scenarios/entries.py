"""One record of a source term or a prediction, and how it stands to what has been read before."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from ....model.dossier import Item
from ....model.text import Text
from ...labelled.records import Reading, Record
from ...source import Grid, Passage
from .owners import Owner
from .subjects import WORDS, same_substance, sites_in, substances_in

Facts = dict[str, Reading]
SCENARIO, POOL, PREDICTION = "source.scenario", "source.evaporation", "dispersion.prediction"
POINT, RECEPTOR = "dispersion.point", "dispersion.receptor"
DESCRIPTION, FED_RATE = "source.description", "dispersion.rate"


@cache
def kind_of(fact: str) -> str | None:
    return WORDS.spelt("facts_of", fact)


@dataclass(slots=True, eq=False)
class Entry:
    """``origin`` is its table or its first paragraph, and ``setting`` the heading and the caption over that.

    ``context`` is the text in which it stands.
    """

    record: Record
    substance: str | None
    case: str | None
    origin: Passage | Grid
    setting: str
    headings: tuple[str, ...]
    owner: Owner
    context: str
    case_doubt: Text | None = None
    facts: Facts = field(default_factory=dict)

    def of(self, *kinds: str) -> Facts:
        return {fact: reading for kind in kinds for fact, reading in self.facts.items() if kind_of(fact) == kind}

    def move_release(self, rate: str, time: str) -> None:
        """Take what was read as the rate and the time of the leak to be these two."""
        moved = {"source.leak_rate": rate, "source.leak_time": time}
        self.facts |= {new: self.facts.pop(old) for old, new in moved.items() if old in self.facts}

    @property
    def in_table(self) -> bool:
        return isinstance(self.origin, Grid)

    @property
    def calculations(self) -> set[str]:
        """The topics of which it gives a result."""
        return {topic for fact in self.facts if (topic := WORDS.spelt("results_of", fact))}

    @property
    def sites(self) -> set[str]:
        """What leaks, by the nearest heading that says."""
        return next(filter(None, (sites_in(text) for text in self.headings if WORDS.says("leak_heading", text))), set())

    @property
    def circumstances(self) -> list[str]:
        """The flags for what its context says, such as that the rate falls off."""
        return WORDS.named("circumstances", self.context)

    @property
    def speaks_of_scenario(self) -> bool:
        """Properties alone, as a safety data sheet lists them, are no scenario."""
        terms = [reading.term for reading in self.of(SCENARIO, POOL).values()]
        if self.calculations or self.of(PREDICTION, POINT, RECEPTOR) or any(term.key for term in terms):
            return True
        if self.in_table:
            return bool(terms) and WORDS.says("of_parameters", self.setting.rpartition("|")[2])
        return any(term.topic or term.said for term in terms)

    def is_rival(self, other: "Entry") -> bool:
        """Whether the two give one substance different rates in the same weather."""
        shared = self.facts.keys() & other.facts.keys() & {"source.leak_rate", "source.co_rate", FED_RATE}
        is_kin = (same_substance(self.substance), self.case) == (same_substance(other.substance), other.case)
        return is_kin and not all(self.facts[fact].agrees(other.facts[fact].value) for fact in shared)

    def described(self) -> Iterator[tuple[str, str, Reading]]:
        """The equipment, the mode of failure and the leak, as far as the words around a reading settle them."""
        own = same_substance(self.substance)
        for reading in (each for each in self.of(SCENARIO).values() if each.fact == DESCRIPTION or not self.in_table):
            # An earlier sentence about another substance describes another accident.
            named = {text: [*map(same_substance, substances_in(text))] for text in reading.about if text.endswith("。")}
            about = (text for text in reading.about if not own or own in (named.get(text) or [own]))
            text = str(reading.value) if reading.fact == DESCRIPTION else "，".join(about)
            for name in ("equipment", "failure"):
                if value := WORDS.only(name, text):
                    yield f"source.{name}", value, reading
            if leak := WORDS.search("described_leak", text):
                yield DESCRIPTION, leak[0], reading


class Fit:
    """How many of some facts agree with an item's, and which ``inputs`` and ``results`` differ."""

    def __init__(self, facts: Facts, item: Item) -> None:
        shared = {fact for fact in facts if fact in item.stated and fact not in WORDS.entry("descriptive_facts")}
        differing = {fact for fact in shared if not any(facts[fact].agrees(each.value) for each in item.stated[fact])}
        self.results = {fact for fact in differing if WORDS.says("result_fact", fact)}
        self.agreed, self.inputs = len(shared - differing), differing - self.results
        # Many leaks share a hole of 10 mm or a time of 30 min, but hardly a rate or a mass.
        self.is_telling = any(WORDS.spelt("results_of", fact) for fact in shared - differing)
