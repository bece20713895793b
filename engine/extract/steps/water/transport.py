"""Read the mixing of accident water in a river, and the flow that carries it through an aquifer."""

from dataclasses import replace

from ....forms import Phrasebook
from ....model.dossier import Item
from ....model.figure import Figure
from ...labelled.records import Reading, Tags
from ...labelled.stretches import Stretch

_VOLUME = "water.effluent_volume"


def read_discharges(stretch: Stretch, report: Item, words: Phrasebook) -> None:
    """One discharge for each result. The flows, and the inputs of the same pollutant, may stand anywhere near it."""
    results, flows = words.entry("mixing_results"), words.entry("mixing_flows")
    facts = words.entry("mixing_facts")

    def pollutant(reading: Reading) -> Tags:
        named = words.findall("pollutant", "|".join(reading.about))
        return (named[-1] if named and reading.fact and reading.fact not in flows else None,)

    records = stretch.records({*facts, "pollutant"}, pollutant) if stretch.says("river") else []
    names = {record: record.words("pollutant") or record.tags[0] for record in records}
    for record in (record for record in records if record.all(*results)):
        item = Item("water.discharge", names[record], record.readings[0].where)
        kin = [each for each in records if names[each] in (item.name, None)]
        for fact in facts:
            near = record.all(fact) or [one for each in kin if fact not in results for one in each.all(fact)]
            why = "downstream" if fact in results and stretch.says("decay") else None
            why = "several_cases" if len({each.value for each in near}) > 1 else why
            if near:
                near[0].doubted(words.message(why) if why else None).state(item)
        _state_effluent(item, stretch, words)
        if "water.background" not in item.stated and stretch.says("no_background"):
            item.state("water.background", "0", item.where)
        if "water.river_flow" in item.stated:
            report.items.append(item)


def _state_effluent(item: Item, stretch: Stretch, words: Phrasebook) -> None:
    """Where no flow into the river is given, it is that of the fire water. A tonne of that is a cubic metre."""
    for reading in [] if _VOLUME in item.stated else stretch.of(["water.fire_water", "effluent_mass"])[-1:]:
        if isinstance(volume := reading.value, Figure):
            volume = replace(volume, unit=words.pattern("tonne").sub("m3", volume.unit))
            item.state(_VOLUME, volume if volume.fits("m3") else None, reading.where, reading.doubt)
    if "water.effluent_flow" not in item.stated and not item.stated.keys() >= {_VOLUME, "water.discharge_time"}:
        for reading in stretch.of(["water.fire_flow", "pump_flow"])[-1:]:
            reading.doubted(words.message("fire_flow")).state(item, "water.effluent_flow")


def read_aquifer(stretch: Stretch, report: Item, words: Phrasebook) -> None:
    records = stretch.records(words.entry("aquifer_facts")) if stretch.says("aquifer") else []
    for record in (each for each in records if "water.pore_velocity" in each.named and len(each.readings) > 2):
        item = report.add("water.aquifer", None, record.readings[0].where)
        for reading in record.readings:
            # A report gives the permeability of many layers, and only a table ties one to the velocity.
            reading.doubted(words.doubt("several_cases", records[1:] and not reading.group)).state(item)
