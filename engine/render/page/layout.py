"""Arrange a graph in rows, so that every edge runs downwards and few edges cross (Sugiyama's method)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise
from statistics import fmean

GAP = 12
_SWEEPS = 8


@dataclass(eq=False)
class Slot:
    """A place in a row, with its centre at ``x``. One without a name lets an edge pass through the row."""

    name: str | None
    row: int
    width: float = 0
    x: float = 0
    above: list[Slot] = field(default_factory=list)
    below: list[Slot] = field(default_factory=list)


@dataclass(frozen=True)
class Layout:
    """Each route lists the slots from a source to what it feeds, one in every row between them."""

    slots: dict[str, Slot]
    routes: list[list[Slot]]
    width: float


def arrange(sources: Mapping[str, Sequence[str]], widths: Mapping[str, float], room: float) -> Layout:
    """``sources`` has every node after those that feed it. The layout exceeds ``room`` only if one row does."""
    slots = {name: Slot(name, row, widths[name]) for name, row in rows_of(sources).items()}
    routes = [_route(slots[source], slots[name]) for name in sources for source in sources[name]]
    rows = _untangled(_first_order(list(slots.values())))
    room = max(room, *(sum(slot.width + GAP for slot in row) - GAP for row in rows))
    for row in rows:
        _place(row, [room / 2] * len(row), room)
    for sweep in range(4 * _SWEEPS):
        for row in rows[:: -1 if sweep % 2 else 1]:
            _place(row, [fmean(each.x for each in slot.above + slot.below or [slot]) for slot in row], room)
    left = min(row[0].x - row[0].width / 2 for row in rows)
    for slot in (slot for row in rows for slot in row):
        slot.x -= left
    return Layout(slots, routes, max(row[-1].x + row[-1].width / 2 for row in rows))


def rows_of(sources: Mapping[str, Sequence[str]]) -> dict[str, int]:
    """A result goes straight under its sources; then each source sinks to just above the first thing that it feeds."""
    rows: dict[str, int] = {}
    for name, inputs in sources.items():
        rows[name] = max((rows[source] + 1 for source in inputs), default=0)
    lowest: dict[str, int] = {}
    for name in reversed(list(sources)):
        rows[name] = lowest.get(name, rows[name])
        for source in sources[name]:
            lowest[source] = min(lowest.get(source, rows[name]), rows[name] - 1)
    return rows


def _route(source: Slot, target: Slot) -> list[Slot]:
    route = [source, *(Slot(None, row) for row in range(source.row + 1, target.row)), target]
    for upper, lower in pairwise(route):
        upper.below.append(lower)
        lower.above.append(upper)
    return route


def _first_order(slots: list[Slot]) -> list[list[Slot]]:
    """Walk up from the last results. A tree comes out with no crossing, and in the order of its inputs."""
    rows: list[dict[Slot, None]] = [{} for _ in range(max(slot.row for slot in slots) + 1)]
    waiting = sorted((slot for slot in reversed(slots) if not slot.below), key=lambda slot: slot.row)
    while waiting:
        slot = waiting.pop()
        if slot not in rows[slot.row]:
            rows[slot.row][slot] = None
            waiting.extend(reversed(slot.above))
    return [list(row) for row in rows]


def _untangled(rows: list[list[Slot]]) -> list[list[Slot]]:
    """Sort each row by where its neighbours stand, down and up in turn, and keep the order that crosses least."""
    orders = [rows]
    for sweep in range(_SWEEPS):
        rows = list(rows)
        downwards = sweep % 2 == 0
        for number in range(len(rows))[:: 1 if downwards else -1]:
            at = _positions(rows)
            neighbours = {slot: slot.above if downwards else slot.below for slot in rows[number]}
            pull = {slot: fmean(at[each] for each in others) for slot, others in neighbours.items() if others}
            moving = iter(sorted(pull, key=pull.__getitem__))
            rows[number] = [next(moving) if slot in pull else slot for slot in rows[number]]
        orders.append(rows)
    return min(orders, key=_crossings)


def _positions(rows: list[list[Slot]]) -> dict[Slot, float]:
    return {slot: (index + 0.5) / len(row) for row in rows for index, slot in enumerate(row)}


def _crossings(rows: list[list[Slot]]) -> int:
    at = _positions(rows)
    return sum(
        (left - right) * (left_end - right_end) < 0
        for row in rows
        for (left, left_end), (right, right_end) in combinations(
            [(at[slot], at[lower]) for slot in row for lower in slot.below], 2
        )
    )


def _place(row: list[Slot], wishes: list[float], room: float) -> None:
    """Put each slot as near its wish as its neighbours allow: those that would overlap move as one block."""
    offsets, used = [], 0.0
    for slot in row:
        offsets.append(used + slot.width / 2)
        used += slot.width + GAP
    blocks: list[list[float]] = []
    for wish, offset in zip(wishes, offsets, strict=True):
        blocks.append([wish - offset])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = (min(max(fmean(block), 0), room + GAP - used) for block in blocks for _ in block)
    for slot, offset, shift in zip(row, offsets, shifts, strict=True):
        slot.x = offset + shift
