"""Find a mass that follows from the figures beside it, though not from the rate and the time that were read."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, product

from ....model.figure import Figure
from ...cells import follows
from ...labelled.lexicon import spell
from ...labelled.records import Reading
from ...labelled.spots import spots_in
from ...voice import own_words
from .entries import Entry
from .subjects import WORDS

# Many workings are tried, so one counts only if it is close.
_SLACK = Fraction(1, 500)
_MOST_FIGURES = 60


def worked_mass(entry: Entry) -> Reading | None:
    """The entry's mass, if another rate or time gives it, or, for a leak in stages, the sum of two parts."""
    mass = entry.facts.get("source.leak_mass")
    if mass is None or not isinstance(printed := mass.value, Figure):
        return None
    rates = [entry.facts[fact] for fact in WORDS.entry("leak_rates") if fact in entry.facts]
    time = entry.facts.get("source.leak_time")
    is_plain = time and rates and follows(printed, rates[0].amount("kg/s") * time.amount("s"), "kg", _SLACK)
    if is_plain and rates[0].fact != "source.abated_rate":
        return None
    is_staged = "source.is_staged" in entry.circumstances
    if entry.in_table and not is_staged:
        return None
    texts = (
        entry.context.split("。") if is_staged else [spell(each.where.quote or "", WORDS) for each in (mass, *rates)]
    )
    figures = {spot.figure for text in texts for spot in spots_in(own_words(text, WORDS), WORDS)}
    # The figures of the pool are known to be no part of the leak.
    figures -= {each.value for each in entry.record.readings if each.term.topic == "evaporation"}
    figures |= {each.value for each in (*rates, time) if each and isinstance(each.value, Figure)}
    if len(figures) > _MOST_FIGURES:
        return None
    others = {each for each in figures if each.unit and not (each.fits("kg") and mass.agrees(each))}
    masses = _masses(others, in_parts=is_staged)
    return mass if any(follows(printed, each, "kg", _SLACK) for each in masses) else None


def _masses(figures: set[Figure], *, in_parts: bool) -> Iterator[Fraction]:
    rates, times, parts = ([each.to(unit) for each in figures if each.fits(unit)] for unit in ("kg/s", "s", "kg"))
    flows = [rate * time for rate, time in product(rates, times)]
    yield from flows
    if in_parts:
        yield from (one + other for one, other in (*product(flows, parts), *combinations(parts, 2)))
