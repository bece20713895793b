"""Read the sizing of an accident pool: V = (V1 + V2 − V3)max + V4 + V5, and the pool that is to be built."""

from fractions import Fraction

from ...model.dossier import Item
from ...model.figure import Figure
from ...model.text import Text
from ..parameters import Reading, Record
from ..parameters.records import agree
from .stretch import Stretch

_SEVERAL_UNITS = Text(
    "正文对多个单元分别计算，各项未必属于同一单元",
    "the text works out several units, and these terms may not all be of one",
)
_OTHER_FORMULA = Text("报告所用公式中 V3 的含义不同", "V3 means something else in the report's formula")
_FIRE_WATER = Text(
    "消防水量可能还有未读到的分项或折减", "the fire water may have parts or allowances that were not read"
)
_OTHER_STORAGE = Text("可能还有其他事故水储存设施", "there may be other storage for accident water")

_TOTAL, _CAPACITY, _FIRE = "water.pool_volume", "water.pool_capacity", "water.fire_water"
_FLOW, _DURATION = "water.fire_flow", "water.fire_duration"
_TERMS = ("water.spill_volume", _FIRE, "water.diverted_volume", "water.process_water", "water.rain_volume")
_RAIN = (
    *("water.annual_rainfall", "water.daily_rainfall", "water.rain_days", "water.rain_hours"),
    *("water.catchment_area", "water.runoff"),
)


def read_pools(stretches: list[Stretch], report: Item) -> None:
    pools = [pool for stretch in stretches for pool in _pools(stretch, report)]
    sized = [pool for pool in pools if _TOTAL in pool.stated]
    offered = [(reading, stretch) for stretch in stretches for reading in stretch.of([_CAPACITY])]
    for pool in sized:
        _state_capacity(pool, offered, is_alone=len(sized) == 1)


def _pools(stretch: Stretch, report: Item) -> list[Item]:
    records = stretch.records({*_TERMS, *_RAIN, _TOTAL, _FLOW, _DURATION})
    prose = [record for record in records if not record.readings[0].group]
    worked = [record for record in prose if any(name in record for name in _TERMS)]
    pools: list[Item] = []
    for record in records:
        if not any(name in record for name in (*_TERMS, _TOTAL)) and pools:
            _add_supplies(pools[-1], record, stretch)
            continue
        doubt = _SEVERAL_UNITS if record in prose and (worked[1:] or (worked and record not in worked)) else None
        pool = next((each for each in reversed(pools) if _completes(record, each)), None)
        if pool is None:
            pool = report.add("water.pool", None, record.readings[0].statement.where)
            pools.append(pool)
        for reading in record.readings:
            name = reading.term.name
            if name not in (_FLOW, _DURATION) and name not in pool.stated:
                is_added = name == "water.diverted_volume" and stretch.says("adds_v3")
                reading.state(pool, _OTHER_FORMULA if is_added else doubt)
        _add_supplies(pool, record, stretch)
    for pool in pools:
        if not (_FIRE in pool.stated and pool.items) and not (_TOTAL in pool.stated and pool.stated.keys() & _TERMS):
            if not ("water.rain_volume" in pool.stated and "water.catchment_area" in pool.stated):
                report.items.remove(pool)
    return [pool for pool in pools if pool in report.items]


def _completes(record: Record, pool: Item) -> bool:
    """A table may give the terms and the text their total."""
    shared = [reading for reading in record.readings if reading.term.name in pool.stated]
    return all(agree(pool.stated[each.term.name][0].value, each.value, each.term.unit) for each in shared)


def _add_supplies(pool: Item, record: Record, stretch: Stretch) -> None:
    flows, durations = _without_total(list(record.all(_FLOW))), list(record.all(_DURATION))
    if pool.items or not flows or not durations:
        return
    lengths = {_in(duration, "h") for duration in durations}
    said = "".join(text for reading in (*flows, *record.all(_FIRE)) for text in reading.about)
    is_plain = len(lengths) == 1 and len(flows) <= 2 and not stretch.lexicon.says("fire_losses", said)
    for flow in flows:
        later = (each for each in durations if record.readings.index(each) > record.readings.index(flow))
        supply = pool.add("water.fire_supply", None, flow.statement.where)
        flow.state(supply, None if is_plain else _FIRE_WATER)
        next(later, durations[-1]).state(supply)


def _without_total(flows: list[Reading]) -> list[Reading]:
    """The parts of the flow, without their sum or a second mention of one."""
    parts = list({(_in(flow, "L/s"), _kind(flow)): flow for flow in flows}.values())
    total = sum(_in(flow, "L/s") for flow in parts)
    whole = next((flow for flow in parts if parts[1:] and 2 * _in(flow, "L/s") == total and not _kind(flow)), None)
    return [flow for flow in parts if flow is not whole]


def _kind(flow: Reading) -> str:
    """Indoor and outdoor hydrants may have equal flows."""
    said = flow.about[-1] if flow.about else ""
    found = [(said.rfind(kind), kind) for kind in ("室内", "室外", "喷淋", "冷却", "泡沫") if kind in said]
    return max(found)[1] if found else ""


def _state_capacity(pool: Item, offered: list[tuple[Reading, Stretch]], *, is_alone: bool) -> None:
    """The largest pool that the report offers. One that only repeats the volume needed offers nothing."""
    needed = pool.stated[_TOTAL][0].value
    others = [each for each in offered if each[0].value != needed]
    if not others:
        return
    reading, stretch = max(others, key=lambda each: _in(each[0], "m3"))
    words = stretch.lexicon
    sentence = (reading.statement.where and reading.statement.where.quote) or ""
    is_sure = is_alone and len({_in(each[0], "m3") for each in offered}) == 1
    if words.says("other_storage", sentence) or words.says("counted_pools", sentence):
        is_sure = False
    reading.state(pool, None if is_sure else _OTHER_STORAGE)


def _in(reading: Reading, unit: str) -> Fraction:
    assert isinstance(reading.value, Figure)
    return reading.value.to(unit)
