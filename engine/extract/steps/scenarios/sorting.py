"""Settle the facts of an entry whose meaning depends on what else it has."""

from collections.abc import Iterator
from dataclasses import replace

from ....model.dossier import Item
from .entries import DESCRIPTION, POINT, POOL, RECEPTOR, SCENARIO, Entry, kind_of
from .subjects import WORDS, level_of, nearest_substance, same_substance, substances_in

_RATE, _MEAN, _MASS = "source.leak_rate", "source.mean_rate", "source.leak_mass"
_POOL_RATES = ("source.evaporation_rate", "source.total_evaporation_rate")


def sort_entry(entry: Entry, subject: str | None) -> Iterator[Entry]:
    """One entry as a rule; a fire gives one for each of its products. ``subject`` is the substance last spoken of."""
    for reading in entry.record.readings:
        if (kind := kind_of(reading.fact)) == SCENARIO:
            entry.facts.setdefault(reading.fact, reading)
        elif kind not in (None, POINT, RECEPTOR, "source.weather"):
            entry.facts[reading.fact] = reading
    _file_weather(entry)
    _file_results(entry, entry.substance or subject)
    _settle_release_rate(entry)
    _doubt_shared_time(entry)
    # The endpoints of a fire are those of what it gives off, which the text may never name.
    for endpoint in entry.record.all("hj169.endpoint_1", "hj169.endpoint_2")[:1]:
        if WORDS.says("fire", f"{entry.setting}{entry.record.words(DESCRIPTION)}{''.join(endpoint.about)}"):
            names = (entry.substance, *WORDS.entry("product_facts"))
            entry.substance = next((name for name in names if level_of(endpoint, name)), entry.substance)
    return _by_product(entry)


def _file_weather(entry: Entry) -> None:
    """The wind, the temperature and the stability may be those of a pool, of the model or of a weather case."""
    record, elements = entry.record, WORDS.entry("weather_elements")
    has_humidity = "weather.humidity" in record.named
    if entry.case is None and record.words("stability") == "F" and has_humidity:
        entry.case, entry.case_doubt = "worst", WORDS.message("unnamed_case")
    is_of_model = record.all("dispersion.richardson", "dispersion.nearest_distance")
    owner = "pool" if entry.of(POOL) or "evaporation" in record.topics else "model" if is_of_model else None
    doubt = None if entry.in_table or "stability" in record.named else WORDS.message("loose_weather")
    for reading in record.all(*elements):
        if fact := elements[reading.term.name].get(owner):
            entry.facts.setdefault(fact, reading)
        if entry.case and (has_humidity or not owner):
            entry.facts[elements[reading.term.name]["case"]] = reading.doubted(doubt)


def _file_results(entry: Entry, substance: str | None) -> None:
    named = entry.record.named
    concentration, distance = named.get("dispersion.concentration"), named.get("dispersion.distance")
    if concentration and "receptor" in named and not substances_in(str(named["receptor"].value)):
        entry.facts |= {fact: named[name] for name, fact in WORDS.entry("receptor_facts").items() if name in named}
    elif concentration and distance and not WORDS.says("targets", "|".join(concentration.about)):
        entry.facts |= {distance.fact: distance, concentration.fact: concentration}  # A village lies off the axis.
    # A model's own table of reaches names each endpoint by its value alone.
    threshold = named.get("threshold") or concentration
    if "reach" in named and threshold and (level := level_of(threshold, substance)):
        entry.facts[f"dispersion.distance_{level}"] = named["reach"]


def _settle_release_rate(entry: Entry) -> None:
    """A rate of release whose product with the time is the mass evaporated, and not the mass leaked, is the pool's.

    In a table of the model's inputs it is the rate that the model is fed.
    """
    facts, rate = entry.facts, entry.facts.get(_RATE)
    if rate is None or rate.term.name != "release_rate" or facts.keys() & _POOL_RATES:
        return
    units = {"source.leak_time": "s", "source.evaporated_mass": "kg", _MASS: "kg"}
    time, evaporated, leaked = (facts[fact].amount(unit) if fact in facts else 0 for fact, unit in units.items())
    released = rate.amount("kg/s") * time
    if not (evaporated or leaked) and WORDS.says("model_inputs", entry.setting):
        entry.move_release("dispersion.rate", "dispersion.duration")
    elif abs(released - leaked) >= leaked / 20:
        if abs(released - evaporated) < evaporated / 20:
            entry.move_release("source.evaporation_rate", "source.evaporation_time")
        elif released < evaporated * 2 < leaked:
            facts[_RATE] = rate.doubted(WORDS.message("either_rate"))


def _doubt_shared_time(entry: Entry) -> None:
    """Where a leak and its pool have one time between them, a label such as "duration" does not say whose it is."""
    facts, time = entry.facts, entry.facts.get("source.leak_time")
    if time and "source.evaporated_mass" in facts and "source.evaporation_time" not in facts:
        is_named = WORDS.says("leak_time_label", "|".join(time.about))
        facts[time.fact] = time.doubted(WORDS.doubt("either_time", not is_named))


def read_as_evaporation(entry: Entry, scenario: Item) -> None:
    """The rate of release in table J.7 is often the pool's, and then so is the time beside it."""
    known = (each for pool in scenario.items for fact in _POOL_RATES for each in pool.stated.get(fact, ()))
    rate = entry.facts.get(_RATE)
    if rate and rate.term.name == "release_rate" and any(rate.agrees(each.value) for each in known):
        entry.move_release("source.evaporation_rate", "source.evaporation_time")


def read_as_mean(entry: Entry, scenario: Item) -> None:
    """A summary gives the mean rate of a leak that falls off under the same label as any other."""
    if (rate := entry.facts.get(_RATE)) and any(map(rate.agrees, scenario.values(_MEAN))):
        entry.facts[_MEAN] = entry.facts.pop(_RATE)


def _by_product(entry: Entry) -> Iterator[Entry]:
    """The inputs and rates of a fire go to a scenario for each product, whatever it is that burns."""
    facts, rate, owned = entry.facts, entry.facts.get(_RATE), WORDS.entry("product_facts")
    named = entry.substance or (nearest_substance(rate.about) if rate else None)
    key = same_substance(named)
    said = f"{entry.record.words(DESCRIPTION)}{entry.setting}{''.join(rate.about) if rate else ''}"
    is_fire = WORDS.says("fire", said) or "fire" in entry.record.topics
    if rate and is_fire and key in owned and (rate.term.name != _RATE or not WORDS.says("just_leaked", said)):
        facts.setdefault(owned[key][0], facts.pop(_RATE))
    elif rate and rate.term.name == "fire_rate" and "source.incomplete_combustion" in facts:
        facts.setdefault("source.co_rate", facts.pop(_RATE))
    is_worked = WORDS.says("fire", said) or (is_fire and any(each.term.key for each in entry.of(SCENARIO).values()))
    products = [product for product, own in owned.items() if is_worked and facts.keys() & own]
    for product in products or [None]:
        others = {fact for other, own in owned.items() if other != product for fact in own}
        others |= {_MASS, _RATE} if products and products != [key] else set()
        others |= {fact for fact in facts if product and _is_of_the_fuel(entry, fact, product)}
        substance = named if product and product == key else product or entry.substance
        yield replace(entry, substance=substance, facts={fact: facts[fact] for fact in facts if fact not in others})


def _is_of_the_fuel(entry: Entry, fact: str, product: str) -> bool:
    """Unless its own clause names the product, as "the molar mass of CO" does."""
    return WORDS.is_all("fuel_facts", fact) and product not in map(
        same_substance, substances_in(entry.facts[fact].lead)
    )
