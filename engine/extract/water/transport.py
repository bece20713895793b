"""Read the mixing of accident water in a river, and the flow that carries it through an aquifer."""

from dataclasses import replace

from ...model.dossier import Item
from ...model.figure import Figure
from ...model.text import Text
from ..parameters import Reading
from ..parameters.records import Tags
from .stretch import Stretch

_DOWNSTREAM = Text("该浓度可能已计入下游的扩散或降解", "the concentration may allow for spreading or decay downstream")
_SEVERAL_CASES = Text(
    "正文有多组参数，未必属于同一次计算", "the text has several sets of figures, which may not be of one calculation"
)
_FIRE_FLOW = Text("入河流量按消防用水流量理解", "the flow into the river is taken to be that of the fire water")

_RESULTS = ("water.mixed_concentration", "water.increment")
_CONCENTRATIONS = ("water.effluent_concentration", "water.background", *_RESULTS)
_FLOWS = ("water.effluent_flow", "water.effluent_volume", "water.discharge_time", "water.river_flow")
_AQUIFER = (
    *("water.permeability", "water.gradient", "water.porosity", "water.pore_velocity", "water.dispersivity"),
    *("water.dispersion", "water.boundary_distance", "water.arrival_time"),
)


def read_discharges(stretch: Stretch, report: Item) -> None:
    """One discharge for each result. The flows, and the inputs of the same pollutant, may stand anywhere near it."""
    if not stretch.says("river") or not stretch.of(_RESULTS):
        return

    def pollutant(reading: Reading) -> Tags:
        named = stretch.lexicon.pattern("pollutant").findall("|".join(reading.about))
        return (named[-1] if named and reading.term.name in _CONCENTRATIONS else None,)

    records = stretch.records({*_CONCENTRATIONS, *_FLOWS, "pollutant"}, pollutant)
    for record in records:
        if not any(name in record for name in _RESULTS):
            continue
        name = record.words("pollutant") or record.tags[0]
        kin = [each for each in records if (each.words("pollutant") or each.tags[0]) in (name, None)]
        item = Item("water.discharge", name, record.readings[0].statement.where)
        for fact in (*_CONCENTRATIONS, *_FLOWS):
            own = record.get(fact)
            near = [] if fact in _RESULTS else [found for each in kin if (found := each.get(fact))]
            if reading := own or next(iter(near), None):
                is_ambiguous = not own and len({each.value for each in near}) > 1
                is_downstream = fact in _RESULTS and stretch.says("decay")
                reading.state(item, _SEVERAL_CASES if is_ambiguous else _DOWNSTREAM if is_downstream else None)
        _state_effluent(item, stretch)
        if "water.background" not in item.stated and stretch.says("no_background"):
            item.state("water.background", "0", item.where)
        if "water.river_flow" in item.stated:
            report.items.append(item)


def _state_effluent(item: Item, stretch: Stretch) -> None:
    """Where no flow into the river is given, it is that of the fire water."""
    if "water.effluent_volume" not in item.stated:
        for reading in stretch.of(["water.fire_water", "effluent_mass"])[-1:]:
            assert isinstance(reading.value, Figure)
            # A tonne of wastewater is a cubic metre.
            volume = Figure(reading.value.amount, "m3") if reading.value.unit in ("t", "吨") else reading.value
            if volume.fits("m3"):
                item.stated["water.effluent_volume"] = [replace(reading.statement, value=volume)]
    if "water.effluent_flow" not in item.stated and not {"water.effluent_volume", "water.discharge_time"} <= {
        *item.stated
    }:
        for reading in stretch.of(["water.fire_flow"])[-1:]:
            reading.state(item, _FIRE_FLOW, "water.effluent_flow")


def read_aquifer(stretch: Stretch, report: Item) -> None:
    if not stretch.says("aquifer"):
        return
    records = stretch.records(_AQUIFER)
    for record in records:
        if "water.pore_velocity" in record and len(record.readings) > 2:
            item = report.add("water.aquifer", None, record.readings[0].statement.where)
            # A report gives the permeability of many layers, and only a table ties one to the velocity.
            is_sure = bool(record.readings[0].group) or not records[1:]
            for reading in record.readings:
                reading.state(item, None if is_sure else _SEVERAL_CASES)
