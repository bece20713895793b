"""Read the pool that a report offers: one that stands, one that is to be built, or both together."""

from ....forms import Phrasebook
from ....model.dossier import Item
from ...labelled.records import Reading
from .surroundings import Surroundings

_TOTAL, _CAPACITY, _ADDED = "water.pool_volume", "water.pool_capacity", "water.added_capacity"
CAPACITIES = (_CAPACITY, _ADDED)


def read_capacity(pools: list[Item], readings: list[Reading], around: Surroundings, words: Phrasebook) -> None:
    sized = [pool for pool in pools if _TOTAL in pool.stated] or [p for p in pools if "water.fire_water" in p.stated]
    has_several = len(sized) > 1
    # Rows of one table are the units of one site, and its pool must hold the water of the worst of them.
    if all(tables := {pool.where and pool.where.table for pool in sized}) and len(tables) == 1:
        sized = [max(sized, key=lambda pool: pool.number(_TOTAL, "m3") or 0)]
    offered = [each for each in readings if each.fact == _CAPACITY]
    is_one = len(sized) == 1 and len({each.amount("m3") for each in offered}) == 1
    for pool in sized:
        # The largest pool that the report offers. One that only repeats the volume needed offers nothing.
        needed = [statement.value for statement in pool.stated.get(_TOTAL, ())]
        if not (others := [each for each in offered if each.value not in needed]):
            continue
        largest = max(others, key=lambda each: each.amount("m3"))
        beside = [each for each in readings if each is not largest and each.index == largest.index]
        added = _added_to(largest, [each for each in beside if each.value not in needed], around, words)
        text = around.text([largest.where], after=1)
        may_be_more = added or around.unread(text, ["m3"]) or words.says("more_storage", text)
        may_be_anothers = has_several and words.says("other_site", largest.where.quote)
        is_sure = is_one and not (may_be_more or may_be_anothers or words.says("other_storage", largest.where.quote))
        largest.doubted(words.doubt("other_storage", not is_sure)).state(pool)
        for reading in added:
            reading.state(pool.add("water.added_pool", None, reading.where), _ADDED)


def _added_to(largest: Reading, beside: list[Reading], around: Surroundings, words: Phrasebook) -> list[Reading]:
    """The other pools of the same paragraph, unless the largest figure is already that of them all."""
    if largest.group or words.says("capacity_in_all", largest.lead):
        return []
    are_joined = words.says("joined_pools", around.text([largest.where]))
    others = {each.amount("m3"): each for each in beside if are_joined or each.value != largest.value}
    return [] if len(others) > 1 and sum(others) == largest.amount("m3") else list(others.values())
