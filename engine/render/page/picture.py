"""The derivation as boxes and arrows, measured for the SVG template."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ...model.result import Finding, Result
from ...model.text import Language, Text
from .. import words
from .boxes import Box, box_for
from .chains import Chain, chains_of
from .layout import GAP, Slot, arrange, rows_of
from .marks import TROUBLED, Mark

_ROOM = 1000  # across the page
_ROW_GAP, _MARGIN = 30, 8
_BOX_WIDTHS = (180, 150, 136, 124, 112)
_MOST_SOURCES, _FEWEST_SOURCES = 8, 2
_MOST_PICTURES, _MOST_WITHOUT_FAULT = 4, 2


@dataclass(frozen=True)
class Placed:
    box: Box
    x: int
    y: int
    height: int
    is_grade: bool


@dataclass(frozen=True)
class Arrow:
    path: str
    tip: str
    carries_fault: bool


@dataclass(frozen=True)
class Picture:
    title: Text
    boxes: list[Placed]
    arrows: list[Arrow]
    width: int
    height: int


def pictures_of(result: Result, marks: Mapping[str, Mark], language: Language) -> list[Picture]:
    """The way to each grade, and any other working that has a fault. Without either, the first few workings."""
    grades = {standard.grade for standard in result.standards}
    graded = {step.id for step in result.derivation if step.fact in grades}
    # Fold more and more of the items until every picture fits the page.
    for most_sources in range(_MOST_SOURCES, _FEWEST_SOURCES - 1, -1):
        chains = _chosen(chains_of(result, marks, most_sources), marks, graded)
        pictures = [_draw(chain, marks, graded, language) for chain in chains]
        if all(picture.width <= _ROOM + 2 * _MARGIN for picture in pictures):
            break
    return pictures


def findings_left_out(result: Result, pictures: list[Picture]) -> dict[int, Finding]:
    """Those that no box bears the number of, so that a picture full of ticks is not taken for a clean report."""
    marked = {min(each.box.mark.findings, default=0) for picture in pictures for each in picture.boxes}
    numbered = enumerate(result.findings, 1)
    return {number: each for number, each in numbered if number not in marked and each.severity != "note"}


def _chosen(chains: list[Chain], marks: Mapping[str, Mark], graded: set[str]) -> list[Chain]:
    def is_graded(chain: Chain) -> bool:
        return any(link.id in graded for link in chain)

    def has_fault(chain: Chain) -> bool:
        return any(link.step and marks[link.id].outcome in TROUBLED for link in chain)

    notable = [chain for chain in chains if is_graded(chain) or has_fault(chain)]
    return sorted(notable or chains[:_MOST_WITHOUT_FAULT], key=lambda chain: not is_graded(chain))[:_MOST_PICTURES]


def _draw(chain: Chain, marks: Mapping[str, Mark], graded: set[str], language: Language) -> Picture:
    steps = [link.step for link in chain if link.step]
    # What every step is about is said once, in the title.
    named = len({step.subject for step in steps}) > 1
    sources = {link.id: link.sources for link in chain}
    rows = rows_of(sources)
    boxes: dict[str, Box] = {}
    heights = []
    for row in range(max(rows.values()) + 1):
        links = [link for link in chain if rows[link.id] == row]
        passing = sum(rows[source] < row < rows[link.id] for link in chain for source in link.sources)
        for widest in _BOX_WIDTHS:
            boxes |= {link.id: box_for(link, marks, language, widest, named=named) for link in links}
            if sum(boxes[link.id].width + GAP for link in links) + GAP * (passing - 1) <= _ROOM:
                break
        heights.append(max(boxes[link.id].height for link in links))

    layout = arrange(sources, {name: box.width for name, box in boxes.items()}, _ROOM)
    tops = list(accumulate((height + _ROW_GAP for height in heights), initial=_MARGIN))
    troubled = {name for name, box in boxes.items() if box.mark.outcome in TROUBLED}
    arrows = [_arrow(route, tops, {route[0].name, route[-1].name} <= troubled) for route in layout.routes]
    return Picture(
        title=words.step_name(next((step for step in steps if step.id in graded), steps[-1])),
        boxes=[
            Placed(box, round(_MARGIN + slot.x - box.width / 2), tops[slot.row], heights[slot.row], name in graded)
            for name, box in boxes.items()
            for slot in [layout.slots[name]]
        ],
        arrows=sorted(arrows, key=lambda arrow: arrow.carries_fault),
        width=round(layout.width) + 2 * _MARGIN,
        height=tops[-1] - _ROW_GAP + _MARGIN,
    )


def _arrow(route: list[Slot], tops: list[int], carries_fault: bool) -> Arrow:
    """A curve across each gap between rows, and a straight line through any row that it passes."""
    path = ""
    for upper, lower in pairwise(route):
        start, end = _port(upper, lower, upper.below), _port(lower, upper, lower.above)
        top, bottom = tops[lower.row] - _ROW_GAP, tops[lower.row] - (5 if lower.name else 0)
        middle = (top + bottom) // 2
        path += f"{'L' if path else 'M'}{start} {top}C{start} {middle} {end} {middle} {end} {bottom}"
    return Arrow(path, f"M{end} {bottom + 5}l-3-6h6z", carries_fault)


def _port(slot: Slot, other: Slot, neighbours: list[Slot]) -> int:
    """Edges meet a box side by side, in the order in which they come, so that they do not cross there."""
    rank = sorted(neighbours, key=lambda each: each.x).index(other)
    pitch = min(18, slot.width / (len(neighbours) + 1))
    return round(_MARGIN + slot.x + pitch * (rank - (len(neighbours) - 1) / 2))
