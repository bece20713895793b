"""Read the sizing of an accident pool: V = (V1 + V2 − V3)max + V4 + V5, for one unit or for several."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby

from ....forms import Phrasebook
from ....model.dossier import Item
from ...labelled.records import Reading, Record
from ...labelled.stretches import Stretch
from .capacity import CAPACITIES, read_capacity
from .surroundings import Surroundings

_TOTAL, _FIRE, _SPILL = "water.pool_volume", "water.fire_water", "water.spill_volume"
_FLOW, _DURATION = "water.fire_flow", "water.fire_duration"


def read_pools(stretches: list[Stretch], report: Item, around: Surroundings, words: Phrasebook) -> None:
    pools = []
    for stretch in stretches:
        for _, run in groupby(_pools(stretch, words), key=lambda each: each[0]):
            units = [pool for _, pool in run]
            if site := _as_one_site(units, words):
                report.items.append(site)
            else:
                units = [pool for pool in units if _is_worked_out(pool, words)]
                report.items += units
            pools += units
    for pool in (pool for pool in pools if _TOTAL in pool.stated):
        places = (said.where for fact in words.entry("total_facts") for said in pool.stated.get(fact, ()))
        for volume in around.unread(around.text(places), ["m3"]):
            pool.add("water.loose_figure", None, pool.where).state("water.loose_volume", volume, pool.where)
    read_capacity(pools, [reading for stretch in stretches for reading in stretch.of(CAPACITIES)], around, words)


def _pools(stretch: Stretch, words: Phrasebook) -> list[tuple[tuple[int, ...], Item]]:
    """Each with its table, if it has one."""
    facts = [*words.entry("pool_terms"), *words.entry("pool_inputs"), _TOTAL]
    names = {*facts, _FLOW, _DURATION, "largest_vessel"}
    tabled = [record for record in stretch.records(names) if record.readings[0].group]
    written = _by_total([reading for reading in stretch.of(names) if not reading.group], words.entry("pool_terms"))
    written = [unit for record in written for unit in _by_unit(record)]
    pools: list[tuple[tuple[int, ...], Item]] = []
    for record in (*tabled, *written):
        chosen = [reading for fact in facts for reading in _chosen(record, fact, stretch, words)]
        # A table may give the terms and the text their total, or their working.
        for _, pool in reversed(pools):
            if all(each.agrees(pool.stated[each.fact][0].value) for each in chosen if each.fact in pool.stated):
                break
        else:
            pool = Item("water.pool", None, record.readings[0].where)
            pools.append((record.readings[0].group[:1], pool))
        doubt = words.message("several_units") if record in written and (written[1:] or tabled[1:]) else None
        for reading in (each for each in chosen if each.fact not in pool.stated):
            reading.doubted(doubt).state(pool)
            if reading.fact == _TOTAL and words.says("margin", "|".join(reading.about[-2:])):
                pool.state("water.has_margin", True, reading.where)
        if not pool.items and _DURATION in record.named:
            _add_supplies(pool, record, words)
    return pools


def _as_one_site(units: list[Item], words: Phrasebook) -> Item | None:
    """Several units that have one total among them. It is stated once, of the first that gives it."""
    totalled = [unit for unit in units if _TOTAL in unit.stated]
    if len({unit.number(_TOTAL, "m3") for unit in totalled}) != 1 or sum(_FIRE in unit.stated for unit in units) < 2:
        return None
    for unit in totalled[1:]:
        del unit.stated[_TOTAL]
    site = Item("water.site", None, units[0].where, items=units)
    quotes = "|".join(unit.where.quote or "" for unit in units if unit.where)
    site.state("water.has_one_pool", True, site.where, words.doubt("several_sites", words.says("other_site", quotes)))
    return site


def _by_total(readings: list[Reading], terms: list[str]) -> list[Record]:
    """Running text sizes one pool for each total that has terms of its own before it."""
    runs: list[list[Reading]] = [[]]
    for reading in readings:
        facts = [each.term.name for each in runs[-1]]
        if reading.term.name in terms and _TOTAL in facts and set(terms) & set(facts[: facts.index(_TOTAL)]):
            runs.append([])
        runs[-1].append(reading)
    return [Record(run) for run in runs if run and (run is runs[0] or any(each.fact == _TOTAL for each in run))]


def _by_unit(record: Record) -> list[Record]:
    """Running text turns to another unit where V1 comes again, once it has given both V1 and V2."""
    runs: list[list[Reading]] = [[]]
    for reading in record.readings:
        if reading.term.name == _SPILL and {_SPILL, _FIRE} <= {each.term.name for each in runs[-1]}:
            runs.append([])
        runs[-1].append(reading)
    units = [Record(run) for run in runs]
    return units if all(_FIRE in unit.named for unit in units) else [record]


def _chosen(record: Record, fact: str, stretch: Stretch, words: Phrasebook) -> Iterator[Reading]:
    """Of several figures for a term, the last that is given under its symbol; the others lead up to it."""
    readings = record.all(fact) or (record.all("largest_vessel")[:1] if fact == _SPILL else [])
    readings = [each for each in readings if words.says("by_symbol", each.lead)] or readings
    if fact == "water.diverted_volume" and stretch.says("adds_v3"):
        readings = [each.doubted(words.message("other_formula")) for each in readings]
    for chosen in readings[:1] if fact == _TOTAL else readings[-1:]:
        is_sure = fact == _TOTAL or all(chosen.agrees(each.value) for each in readings)
        yield chosen.doubted(words.doubt("several_units", not is_sure))


def _is_worked_out(pool: Item, words: Phrasebook) -> bool:
    stated = pool.stated.keys()
    has_total = _TOTAL in stated and bool(stated & words.entry("pool_terms"))
    return has_total or bool(_FIRE in stated and pool.items) or stated >= {"water.rain_volume", "water.catchment_area"}


def _add_supplies(pool: Item, record: Record, words: Phrasebook) -> None:
    """One for each part of the flow, without their sum or a second mention of one."""

    def system(reading: Reading) -> str:
        return "".join(words.findall("fire_system", reading.lead)[-1:])

    # Indoor and outdoor hydrants may have equal flows.
    parts = {(flow.amount("L/s"), system(flow)): flow for flow in record.all(_FLOW)}
    if len(parts) > 1:
        parts.pop((sum(amount for amount, _ in parts) / Fraction(2), ""), None)
    durations = record.all(_DURATION)
    said = "".join(text for each in (*parts.values(), *record.all(_FIRE)) for text in each.about)
    is_one_time = len({each.amount("h") for each in durations}) == 1
    is_plain = is_one_time and len(parts) <= 2 and not words.says("fire_losses", said)
    for flow in parts.values():
        supply = pool.add("water.fire_supply", None, flow.where)
        flow.doubted(words.doubt("fire_water", not is_plain)).state(supply)
        own = [each for each in durations if system(each) == system(flow) != ""]
        later = [each for each in record.readings[record.readings.index(flow) :] if each in durations]
        (own or later or durations[-1:])[0].state(supply)
