"""Sort a region's words and rules into lines, loose rules and ruled tables, and so on inside each cell."""

from __future__ import annotations

from bisect import bisect, bisect_left
from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby, pairwise

from .. import limits
from ..prose import is_caption
from .lines import lines_of
from .seams import with_wide_rows
from .shapes import Box, Compartment, Item, Lattice, Line, Page, Rule, Word, around
from .strokes import SNAP
from .turned import unstacked

_USUAL_PADDING = 11  # Word's, both sides together
_NARROWEST_CELL = 4
_SHORTEST_FRAME = 100
_MOST_SLOTS = 20_000
_FRAME_PROSE_LINES = 8


def arrange(words: list[Word], rules: list[Rule], page: Page, depth: int = 0) -> list[Item]:
    """From top to bottom."""
    if not rules or not words:
        return [*lines_of(words, page)]
    limits.NESTING.enforce(depth)
    items: list[Item] = []
    for net in sorted(_nets(rules, by_extent=True), key=lambda net: -Box(*around(net)).width):
        net = _without_nested(net, words) if net[0] in rules else []
        if not net or not (lattice := _lattice(net, page)):
            continue
        inside = [word for word in words if lattice.holds(word)]
        inner_rules = [rule for rule in rules if lattice.holds(rule) and rule.width <= lattice.width + 2 * SNAP]
        words = [word for word in words if not lattice.holds(word)]
        rules = [rule for rule in rules if rule not in net and rule not in inner_rules]
        if inside:
            _fill(lattice, inside, inner_rules, depth)
            items.append(lattice)
    items += lines_of(words, page)
    items += (rule for rule in rules if rule.is_level)
    return with_wide_rows(sorted(items, key=lambda item: item.top if isinstance(item, Lattice) else item.y))


def measure_lines(items: list[Item], region: Box, padding: float) -> None:
    """Note how much of ``region`` each line leaves unused. In a narrow one, text may be centred."""
    measure = region.width - padding
    for line in items:
        if isinstance(line, Line):
            line.measure = measure
            line.room = measure - line.width if is_narrow(line) else region.right - padding / 2 - line.right


def is_narrow(line: Line) -> bool:
    return line.measure < 18 * line.size


def _nets(rules: list[Rule], by_extent: bool = False) -> list[list[Rule]]:
    """Groups of rules that touch. ``by_extent`` adds the sides of a frame that has nothing drawn across it."""
    levels = [rule for rule in rules if rule.is_level]
    uprights = [rule for rule in rules if not rule.is_level]
    links = [
        (upright, level)
        for upright in uprights
        for level in levels
        if upright.top - SNAP <= level.top <= upright.bottom + SNAP
        and level.left - SNAP <= upright.left <= level.right + SNAP
    ]
    crossed = {upright for upright, _ in links}
    tall = [rule for rule in uprights if by_extent and rule.height > _SHORTEST_FRAME and rule not in crossed]
    links += [(a, b) for a in tall for b in tall if abs(a.top - b.top) + abs(a.bottom - b.bottom) < SNAP]
    net_of = {rule: [rule] for rule in rules}
    for one, other in links:
        if net_of[one] is not net_of[other]:
            smaller, larger = sorted((net_of[one], net_of[other]), key=len)
            larger += smaller
            net_of.update(dict.fromkeys(smaller, larger))
    return list({id(net): net for rule in uprights if len(net := net_of[rule]) > 1}.values())


def _without_nested(net: list[Rule], words: list[Word]) -> list[Rule]:
    """Where a page cuts a frame, the table inside touches the frame's top or bottom, but still not its sides."""
    left, top, right, bottom = around(net)
    sides = [rule.left for rule in net if not rule.is_level and rule.height > bottom - top - 2 * SNAP]
    inner = [rule for rule in net if not rule.is_level or top + SNAP < rule.top < bottom - SNAP]
    if max(sides, default=left) < right - SNAP:
        return net
    nested: set[Rule] = set()
    for part in _nets(inner):
        box = Box(*around(part))
        gutter = Box(box.right, box.top, right, box.bottom)
        is_apart = left + SNAP < box.left and gutter.width > SNAP and not any(map(gutter.holds, words))
        if is_apart and any(rule.is_level for rule in part):
            nested.update(part)
    return [rule for rule in net if rule not in nested]


def _boundaries(ruled: Iterable[float], start: float, end: float) -> list[float]:
    """A table may lack its outer rules, at the sides or where a page cuts it."""
    found = sorted(set(ruled))
    if not found or found[0] - start > _NARROWEST_CELL:
        found.insert(0, start)
    if end - found[-1] > _NARROWEST_CELL:
        found.append(end)
    return found


def _lattice(net: list[Rule], page: Page) -> Lattice | None:
    left, top, right, bottom = around(net)
    levels: defaultdict[float, list[Rule]] = defaultdict(list)
    uprights: defaultdict[float, list[Rule]] = defaultdict(list)
    for rule in net:
        (levels[rule.top] if rule.is_level else uprights[rule.left]).append(rule)
    xs, ys = _boundaries(uprights, left, right), _boundaries(levels, top, bottom)
    if min(len(xs), len(ys)) < 2 or len(xs) * len(ys) > _MOST_SLOTS:
        return None
    rows: list[list[Compartment]] = []
    for above, below in pairwise(ys):
        y = (above + below) / 2
        walls = [x for x in xs[1:-1] if any(rule.top <= y <= rule.bottom for rule in uprights[x])]
        row: list[Compartment] = []
        for start, end in pairwise([xs[0], *walls, xs[-1]]):
            cell = Compartment(start, above, end, below, page)
            upper = rows[-1][len(row)] if rows else None
            if upper and (upper.left, upper.right) == (start, end):
                is_closed = sum(max(0, rule.overlap(cell)) for rule in levels[above]) > cell.width / 2
                if not is_closed:
                    cell, upper.bottom = upper, below
            row += [cell] * (bisect_left(xs, end) - len(row))
        rows.append(row)
    return Lattice(xs[0], ys[0], xs[-1], ys[-1], rows, xs)


def _fill(lattice: Lattice, words: list[Word], rules: list[Rule], depth: int) -> None:
    tops = [max(cell.top for cell in row) for row in lattice.rows]
    contents: defaultdict[Compartment, list[Word]] = defaultdict(list)
    for word in words:
        row = lattice.rows[max(bisect(tops, word.y) - 1, 0)]
        contents[row[min(bisect(lattice.edges, word.x), len(row)) - 1]].append(word)
    for cell, own in contents.items():
        inner_rules = _rules_within(cell, rules) if len(own) > 3 else []
        cell.items = arrange(unstacked(own), inner_rules, cell.page, depth + 1)
    for frame in _restore_frames(lattice):
        own = [word for word in words if frame.holds(word)]
        frame.items = arrange(own, _rules_within(frame, rules), frame.page, depth + 1)
    _drop_idle_slots(lattice)
    cells = list(lattice.compartments())
    spare = (cell.width - line.width for cell in cells for line in cell.items if isinstance(line, Line))
    padding = max(0, min([_USUAL_PADDING, *spare]))
    for cell in cells:
        measure_lines(cell.items, cell, padding)


def _rules_within(cell: Box, rules: list[Rule]) -> list[Rule]:
    inner = Box(cell.left + 1, cell.top + 1, cell.right - 1, cell.bottom - 1)
    return [rule for rule in rules if inner.holds(rule) and rule.height < cell.height + 2 * SNAP]


def _restore_frames(lattice: Lattice) -> list[Compartment]:
    """A nested table that touches the frame of a 报告表 seems to cut the frame's cell into rows. Make it one again."""
    labelled = [list(rows) for _, rows in groupby(lattice.rows, key=lambda row: row[0])]
    frames = [frame for rows in labelled if (frame := _as_frame(rows, label_width=rows[0].count(rows[0][0])))]
    return frames or [frame for frame in [_as_frame(lattice.rows, label_width=0)] if frame]


def _as_frame(rows: list[list[Compartment]], label_width: int) -> Compartment | None:
    if len(rows) < 2 or label_width == len(rows[0]):
        return None
    wide = [row[-1] for row in rows if row[label_width] is row[-1]]
    beside = rows[0][label_width]
    has_gutter = beside.width < _USUAL_PADDING and not beside.items and beside is rows[1][label_width]
    has_prose = any(len(cell.items) >= _FRAME_PROSE_LINES for cell in wide)
    if not (label_width and (has_gutter or has_prose)) and not any(map(_introduces_table, wide)):
        return None
    frame = Compartment(*around(cell for row in rows for cell in row[label_width:]), rows[0][0].page)
    for row in rows:
        row[label_width:] = [frame] * (len(row) - label_width)
    return frame


def _introduces_table(cell: Compartment) -> bool:
    return len(cell.items) > 1 and any(isinstance(item, Line) and is_caption(item.text) for item in cell.items[-2:])


def _drop_idle_slots(lattice: Lattice) -> None:
    """Drop the rows and columns that only repeat the one before."""
    rows = [row for row, _ in groupby(lattice.rows)]
    kept = [at for at in range(len(rows[0])) if at == 0 or any(row[at] is not row[at - 1] for row in rows)]
    lattice.rows = [[row[at] for at in kept] for row in rows]
    lattice.edges = [*(lattice.edges[at] for at in kept), lattice.right]
