"""Sort a record's readings by the item that each belongs to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import ClassVar

from ...model.figure import Figure
from ...model.text import Text
from ..parameters import Reading
from .passes import Entry
from .subjects import level_of, lexicon, nearest_substance, same_substance, substances_in

Facts = dict[str, Reading]

_UNNAMED_CASE = Text(
    "该处未写明气象条件类型，按稳定度 F 视为最不利气象",
    "no weather case is named; stability F is taken to mean the worst",
)
_LOOSE_WEATHER = Text(
    "该句未必是在给出预测所用的气象参数", "the sentence may not be giving the weather of the prediction"
)
_EITHER_RATE = Text("该速率可能是泄漏速率，也可能是蒸发速率", "the rate may be that of the leak or that of the pool")

_OF_EVAPORATION = {
    *("source.vapour_pressure", "source.stability_a", "source.stability_n", "source.flash_rate", "source.flash_time"),
    *("source.heat_evaporation_rate", "source.heat_evaporation_time", "source.total_evaporation_rate"),
    *("source.evaporation_rate", "source.evaporation_time", "source.evaporated_mass"),
}
_RESULTS = {
    "leak": {"source.leak_rate", "source.leak_mass"},
    "evaporation": {"source.evaporation_rate", "source.heat_evaporation_rate", "source.evaporated_mass"},
    "fire": {"source.co_rate", "source.so2_rate"},
    "model": {"dispersion.richardson"},
    "reach": {"dispersion.distance_1", "dispersion.distance_2"},
}
# The fact of each element of the weather: in a weather case, in an evaporation and in a prediction.
_ELEMENTS = {
    "wind": ("weather.wind_speed", "source.wind_speed", "dispersion.wind_speed"),
    "air_temperature": ("weather.temperature", "source.ambient_temperature", "dispersion.temperature"),
    "stability": ("weather.stability", "source.stability", "dispersion.stability"),
}
_OF_RECEPTOR = {
    "dispersion.concentration": "dispersion.receptor_peak",
    "dispersion.distance": "dispersion.receptor_distance",
    "dispersion.exceeded_for": "dispersion.exceeded_for",
}
# What a fire gives off: its rate, and the inputs that only this product has.
_PRODUCTS = {
    "一氧化碳": ("source.co_rate", "source.incomplete_combustion", "source.carbon_content"),
    "二氧化硫": ("source.so2_rate", "source.sulphur_content"),
}


@dataclass(slots=True, eq=False)
class Sorted:
    POOL_RATES: ClassVar = ("source.evaporation_rate", "source.total_evaporation_rate")

    entry: Entry
    substance: str | None
    case: str | None
    case_doubt: Text | None = None
    scenario: Facts = field(default_factory=dict)
    evaporation: Facts = field(default_factory=dict)
    prediction: Facts = field(default_factory=dict)
    point: Facts = field(default_factory=dict)
    receptor: Facts = field(default_factory=dict)
    weather: Facts = field(default_factory=dict)
    endpoints: Facts = field(default_factory=dict)

    @property
    def groups(self) -> tuple[Facts, Facts, Facts]:
        return self.scenario, self.evaporation, self.prediction

    @property
    def description(self) -> str | None:
        return self.entry.record.words("source.description")

    @property
    def calculations(self) -> set[str]:
        """The topics of which it gives a result."""
        names = {name for facts in self.groups for name in facts}
        return {topic for topic, results in _RESULTS.items() if names & results}

    @property
    def speaks_of_scenario(self) -> bool:
        """Properties alone, as a safety data sheet lists them, are no scenario."""
        readings = [reading for facts in self.groups for reading in facts.values()]
        if (
            self.calculations
            or self.point
            or self.receptor
            or self.prediction
            or any(reading.term.key for reading in readings)
        ):
            return True
        if self.entry.in_table:
            return bool(readings) and lexicon().says("parameters", self.entry.setting.rpartition("|")[2])
        return any(reading.term.topic or reading.term.said for reading in readings)

    def move(self, facts: Facts, rate: str, time: str) -> None:
        """Take what was read as the rate and the time of the leak to be these two."""
        facts[rate] = self.scenario.pop("source.leak_rate")
        if "source.leak_time" in self.scenario:
            facts[time] = self.scenario.pop("source.leak_time")

    def move_to_evaporation(self) -> None:
        self.move(self.evaporation, "source.evaporation_rate", "source.evaporation_time")


def sort_entry(entry: Entry, subject: str | None) -> Iterator[Sorted]:
    """One part as a rule; a fire gives one for each of its products. ``subject`` is the substance last spoken of."""
    record = entry.record
    part = Sorted(entry, entry.substance, entry.weather)
    if part.case is None and record.words("stability") == "F" and "weather.humidity" in record:
        part.case, part.case_doubt = "worst", _UNNAMED_CASE
    for reading in record.readings:
        _file(part, reading)
    _file_weather(part)
    _file_results(part)
    _file_contour(part, part.substance or subject)
    _settle_release_rate(part)
    _settle_fire_subject(part)
    yield from _by_product(part)


def _file(part: Sorted, reading: Reading) -> None:
    name = reading.term.name
    if name == "pool_temperature":
        part.evaporation["source.ambient_temperature"] = reading
    elif name in _OF_EVAPORATION:
        part.evaporation[name] = reading
    elif name.startswith(("hj169.endpoint", "source.toxicant")):
        part.endpoints[name] = reading
    elif name.startswith("source.") or name in ("release_rate", "fire_rate"):
        part.scenario.setdefault(name if "." in name else "source.leak_rate", reading)
    elif name.startswith(("dispersion.", "hj169.")) and name not in _OF_RECEPTOR:
        part.prediction[name] = reading


def _file_weather(part: Sorted) -> None:
    record = part.entry.record
    elements = [reading for reading in record.readings if reading.term.name in _ELEMENTS]
    is_of_model = "dispersion.richardson" in record or "dispersion.nearest_distance" in record
    is_of_pool = bool(part.evaporation) or record.has_topic("evaporation")
    for reading in elements:
        _, of_pool, of_model = _ELEMENTS[reading.term.name]
        if is_of_pool:
            part.evaporation.setdefault(of_pool, reading)
        elif is_of_model and reading.term.name == "wind":
            part.prediction[of_model] = reading
    if part.case and ("weather.humidity" in record or not (is_of_pool or is_of_model)):
        doubt = None if part.entry.in_table or "stability" in record else _LOOSE_WEATHER
        part.weather = {_ELEMENTS[reading.term.name][0]: reading.doubted(doubt) for reading in elements}
        own = (reading for reading in record.readings if reading.term.name.startswith("weather."))
        part.weather |= {reading.term.name: reading.doubted(doubt) for reading in own}


def _file_results(part: Sorted) -> None:
    record = part.entry.record
    found = {name: reading for name in _OF_RECEPTOR if (reading := record.get(name))}
    if "dispersion.concentration" not in found:
        return
    if "receptor" in record and not substances_in(record.words("receptor") or ""):
        part.receptor = {_OF_RECEPTOR[name]: reading for name, reading in found.items()}
    elif "dispersion.distance" in found and not _is_named_row(found["dispersion.concentration"]):
        part.point = {name: found[name] for name in ("dispersion.distance", "dispersion.concentration")}


def _file_contour(part: Sorted, substance: str | None) -> None:
    """A model's own table of reaches names each endpoint by its value alone."""
    record = part.entry.record
    reach, threshold = record.get("reach"), record.get("threshold") or record.get("dispersion.concentration")
    if reach and threshold and isinstance(threshold.value, Figure) and (level := level_of(threshold.value, substance)):
        part.prediction[f"dispersion.distance_{level}"] = reach


def _is_named_row(reading: Reading) -> bool:
    """A row that is about a village lies off the axis of the plume."""
    return any(lexicon().says("targets", text) for text in reading.about)


def _settle_release_rate(part: Sorted) -> None:
    """A 释放速率 whose product with the time is the mass evaporated, and not the mass leaked, is the pool's.

    In a table of the model's inputs it is the rate that the model is fed.
    """
    rate, time = part.scenario.get("source.leak_rate"), part.scenario.get("source.leak_time")
    evaporated, leaked = part.evaporation.get("source.evaporated_mass"), part.scenario.get("source.leak_mass")
    if rate is None or rate.term.name != "release_rate" or any(name in part.evaporation for name in part.POOL_RATES):
        return
    if not (evaporated or leaked) and lexicon().says("model_inputs", part.entry.setting):
        part.move(part.prediction, "dispersion.rate", "dispersion.duration")
        return
    released = _amount(rate) * _amount(time)

    def gives(mass: Reading | None) -> bool:
        return abs(released - _amount(mass)) < 0.05 * _amount(mass)

    if gives(evaporated) and not gives(leaked):
        part.move_to_evaporation()
    elif evaporated and not gives(leaked) and released < _amount(evaporated) * 2 < _amount(leaked):
        part.scenario["source.leak_rate"] = rate.doubted(_EITHER_RATE)


def _settle_fire_subject(part: Sorted) -> None:
    """The endpoints of 甲醇火灾 are those of what the fire gives off, which the text may never name."""
    reading = part.endpoints.get("hj169.endpoint_1") or part.endpoints.get("hj169.endpoint_2")
    if reading is None or not isinstance(reading.value, Figure) or level_of(reading.value, part.substance):
        return
    if lexicon().says("fire", f"{part.entry.setting}{part.description}{''.join(reading.about)}"):
        part.substance = next((product for product in _PRODUCTS if level_of(reading.value, product)), part.substance)


def _amount(reading: Reading | None) -> float:
    unit = {"min": "s"}.get(reading.term.unit, reading.term.unit) if reading else ""
    return float(reading.value.to(unit)) if reading and isinstance(reading.value, Figure) else 0.0


def _by_product(part: Sorted) -> Iterator[Sorted]:
    """The inputs and rates of a fire go to a scenario for each product, whatever it is that burns."""
    facts, entry = part.scenario, part.entry
    rate = facts.get("source.leak_rate")
    named = part.substance or (nearest_substance(rate.about) if rate else None)
    key = same_substance(named) if named else None
    said = f"{part.description}{entry.setting}{''.join(rate.about) if rate else ''}"
    is_fire = lexicon().says("fire", said) or entry.record.has_topic("fire")
    if rate and is_fire and key in _PRODUCTS and (rate.term.name != "source.leak_rate" or "泄漏" not in said[-12:]):
        facts.setdefault(_PRODUCTS[key][0], facts.pop("source.leak_rate"))
    elif rate and rate.term.name == "fire_rate" and "source.incomplete_combustion" in facts:
        facts.setdefault("source.co_rate", facts.pop("source.leak_rate"))
    products = [product for product, own in _PRODUCTS.items() if any(name in facts for name in own)]
    if not products or not is_fire or not (lexicon().says("fire", said) or any(r.term.key for r in facts.values())):
        for name in (name for own in _PRODUCTS.values() for name in own):
            facts.pop(name, None)
        yield part
        return
    for product in products:
        others = {name for other, own in _PRODUCTS.items() if other != product for name in own}
        if products[1:] or key != product:
            others |= {"source.leak_mass", "source.leak_rate"}
        own_facts = {name: reading for name, reading in facts.items() if name not in others}
        yield replace(part, substance=named if key == product else product, scenario=own_facts)
