"""Read the sizing of an accident pool: V = (V1 + V2 − V3)max + V4 + V5, and the pool that is to be built."""

from fractions import Fraction

from ...model.dossier import Item
from ...model.figure import Figure
from ...model.text import Text
from ..parameters import Lexicon, Reading, Record
from ..parameters.records import agree
from .stretch import Stretch

_SEVERAL_UNITS = Text(
    "正文对多个单元分别计算，各项未必属于同一单元",
    "the text works out several units, and these terms may not all be of one",
)
_OTHER_FORMULA = Text("报告所用公式中 V3 的含义不同", "V3 means something else in the report's formula")
_VESSEL_AS_SPILL = Text("物料量按最大容器的容积理解", "the material is taken to be the volume of the largest vessel")
_FIRE_WATER = Text(
    "消防水量可能还有未读到的分项或折减", "the fire water may have parts or allowances that were not read"
)
_OTHER_STORAGE = Text("可能还有其他事故水储存设施", "there may be other storage for accident water")

_TOTAL, _CAPACITY, _FIRE = "water.pool_volume", "water.pool_capacity", "water.fire_water"
_FLOW, _DURATION = "water.fire_flow", "water.fire_duration"
_VESSEL, _YIELD = "largest_vessel", "water.fire_yield"
_TERMS = ("water.spill_volume", _FIRE, "water.diverted_volume", "water.process_water", "water.rain_volume")
_RAIN = (
    *("water.annual_rainfall", "water.daily_rainfall", "water.rain_days", "water.rain_hours"),
    *("water.catchment_area", "water.runoff"),
)


def read_pools(stretches: list[Stretch], report: Item) -> None:
    pools = [pool for stretch in stretches for pool in _pools(stretch, report)]
    sized = [pool for pool in pools if _TOTAL in pool.stated] or [pool for pool in pools if _FIRE in pool.stated]
    offered = [(reading, stretch) for stretch in stretches for reading in _capacities(stretch)]
    # Rows of one table are the units of one site, and its pool must hold the water of the worst of them.
    if len({pool.where and pool.where.table for pool in sized} - {None}) == 1 and all(map(_is_tabled, sized)):
        sized = [max(sized, key=lambda pool: pool.number(_TOTAL, "m3") or 0)]
    for pool in sized:
        _state_capacity(pool, offered, is_alone=len(sized) == 1)


def _is_tabled(pool: Item) -> bool:
    return bool(pool.where and pool.where.column)


def _capacities(stretch: Stretch) -> list[Reading]:
    """The volume of each pool, and any total of several."""
    totals = [
        each for each in stretch.of(["total_capacity"]) if stretch.lexicon.says("just_pools", "，".join(each.about))
    ]
    return [*stretch.of([_CAPACITY]), *totals]


def _pools(stretch: Stretch, report: Item) -> list[Item]:
    names = {*_TERMS, *_RAIN, _YIELD, _TOTAL, _FLOW, _DURATION, _VESSEL}
    tabled = [record for record in stretch.records(names) if record.readings[0].group]
    written = _by_total([reading for reading in stretch.of(names) if not reading.group])
    pools: list[Item] = []
    for record in (*tabled, *written):
        chosen = {
            name: found for name in (*_TERMS, *_RAIN, _YIELD, _TOTAL) if (found := _choose(record, name, stretch))
        }
        # A table may give the terms and the text their total, or their working.
        pool = next((each for each in reversed(pools) if _completes(chosen, each)), None)
        if pool is None:
            pools.append(pool := Item("water.pool", None, record.readings[0].statement.where))
        for name, reading in chosen.items():
            if name not in pool.stated:
                reading.state(pool, _SEVERAL_UNITS if record in written and (written[1:] or tabled[1:]) else None, name)
        _add_supplies(pool, record, stretch)
    worked = [pool for pool in pools if _is_worked_out(pool)]
    report.items += worked
    return worked


def _by_total(readings: list[Reading]) -> list[Record]:
    """Running text sizes one pool for each total that has terms of its own before it."""
    records = [Record(())]
    for reading in readings:
        last = records[-1]
        total = last.get(_TOTAL)
        is_complete = total is not None and any(
            each.term.name in _TERMS for each in last.readings[: last.readings.index(total)]
        )
        if is_complete and reading.term.name in _TERMS:
            records.append(Record(()))
        records[-1].readings.append(reading)
    return [record for record in records if record.readings and (record is records[0] or _TOTAL in record)]


def _choose(record: Record, name: str, stretch: Stretch) -> Reading | None:
    """Of several figures for a term, the last that is given under its symbol; the others lead up to it."""
    readings = list(record.all(name))
    if not readings and name == _TERMS[0]:
        return next((reading.doubted(_VESSEL_AS_SPILL) for reading in record.all(_VESSEL)), None)
    readings = [each for each in readings if stretch.lexicon.says("by_symbol", "".join(each.about[-1:]))] or readings
    if not readings:
        return None
    chosen = readings[0 if name == _TOTAL else -1]
    if name == "water.diverted_volume" and stretch.says("adds_v3"):
        return chosen.doubted(_OTHER_FORMULA)
    is_disputed = name != _TOTAL and any(not agree(each.value, chosen.value, each.term.unit) for each in readings)
    return chosen.doubted(_SEVERAL_UNITS if is_disputed else None)


def _completes(chosen: dict[str, Reading], pool: Item) -> bool:
    shared = [(pool.stated[name][0], reading) for name, reading in chosen.items() if name in pool.stated]
    return all(agree(earlier.value, reading.value, reading.term.unit) for earlier, reading in shared)


def _is_worked_out(pool: Item) -> bool:
    stated = pool.stated.keys()
    has_total = _TOTAL in stated and bool(stated & _TERMS)
    return has_total or (_FIRE in stated and bool(pool.items)) or stated >= {_TERMS[-1], "water.catchment_area"}


def _add_supplies(pool: Item, record: Record, stretch: Stretch) -> None:
    flows, durations = _without_total(list(record.all(_FLOW)), stretch.lexicon), list(record.all(_DURATION))
    if pool.items or not flows or not durations:
        return
    lengths = {_in(duration, "h") for duration in durations}
    said = "".join(text for reading in (*flows, *record.all(_FIRE)) for text in reading.about)
    is_plain = len(lengths) == 1 and len(flows) <= 2 and not stretch.lexicon.says("fire_losses", said)
    for flow in flows:
        later = (each for each in durations if record.readings.index(each) > record.readings.index(flow))
        supply = pool.add("water.fire_supply", None, flow.statement.where)
        flow.state(supply, None if is_plain else _FIRE_WATER)
        own = (each for each in durations if _system(each, stretch.lexicon) == _system(flow, stretch.lexicon) != "")
        (next(own, None) or next(later, durations[-1])).state(supply)


def _system(reading: Reading, lexicon: Lexicon) -> str:
    """Which supply a flow or a duration is of. Indoor and outdoor hydrants may have equal flows."""
    return "".join(lexicon.pattern("fire_system").findall("".join(reading.about[-1:]))[-1:])


def _without_total(flows: list[Reading], lexicon: Lexicon) -> list[Reading]:
    """The parts of the flow, without their sum or a second mention of one."""
    drawn = (flow for flow in flows if not lexicon.says("pump", "".join(flow.about[-1:])))
    parts = list({(_in(flow, "L/s"), _system(flow, lexicon)): flow for flow in drawn}.values())
    total = sum(_in(flow, "L/s") for flow in parts)
    whole = next(
        (flow for flow in parts if parts[1:] and 2 * _in(flow, "L/s") == total and not _system(flow, lexicon)), None
    )
    return [flow for flow in parts if flow is not whole]


def _state_capacity(pool: Item, offered: list[tuple[Reading, Stretch]], *, is_alone: bool) -> None:
    """The largest pool that the report offers. One that only repeats the volume needed offers nothing."""
    needed = [statement.value for statement in pool.stated.get(_TOTAL, ())]
    others = [each for each in offered if each[0].value not in needed]
    if not others:
        return
    reading, stretch = max(others, key=lambda each: _in(each[0], "m3"))
    words = stretch.lexicon
    sentence = (reading.statement.where and reading.statement.where.quote) or ""
    is_sure = is_alone and len({_in(each[0], "m3") for each in offered}) == 1
    if words.says("other_storage", sentence) or words.says("counted_pools", sentence):
        is_sure = False
    reading.state(pool, None if is_sure else _OTHER_STORAGE, _CAPACITY)


def _in(reading: Reading, unit: str) -> Fraction:
    assert isinstance(reading.value, Figure)
    return reading.value.to(unit)
