"""The derivation as boxes and arrows, measured for the SVG template."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ...model.derivation import Step
from ...model.result import Finding, Result
from ...model.text import Language, Text
from .. import words
from ..console import inert
from .chains import Chain, Link, chains_of
from .layout import Slot, arrange
from .lettering import fitted, width_of
from .marks import TROUBLED, Mark

_ROOM = 1000  # across the page
_MOST_SOURCES, _FEWEST_SOURCES = 8, 2
_MOST_PICTURES = 4
_NARROWEST, _WIDEST = 76, (170, 132, 112)
_PADDING, _ROW_GAP, _MARGIN = 7, 26, 10
_FONT_SIZES = {"label": 12, "value": 14, "stated": 12}
_LINE_SPACING = 1.28


@dataclass(frozen=True)
class Line:
    style: str
    words: str

    @property
    def size(self) -> int:
        return _FONT_SIZES[self.style]


@dataclass
class Box:
    """``title`` says in full what the lines may have cut short."""

    title: str
    lines: list[Line]
    mark: Mark
    is_grade: bool
    x: float = 0
    y: float = 0
    height: float = 0

    @property
    def width(self) -> float:
        return max(_NARROWEST, *(round(width_of(line.words, line.size)) + 2 * _PADDING for line in self.lines))

    @property
    def text_height(self) -> float:
        return sum(line.size for line in self.lines) * _LINE_SPACING

    def baselines(self) -> Iterator[tuple[Line, float]]:
        top = (self.height - self.text_height) / 2
        for line in self.lines:
            yield line, round(top + line.size, 1)
            top += line.size * _LINE_SPACING


@dataclass(frozen=True)
class Arrow:
    path: str
    tip: str
    carries_fault: bool


@dataclass(frozen=True)
class Picture:
    title: Text
    boxes: list[Box]
    arrows: list[Arrow]
    width: int
    height: int


def pictures_of(result: Result, marks: Mapping[str, Mark], language: Language) -> list[Picture]:
    """The way to each grade, and any other working that has a fault. Without either, the first few workings."""
    grades = {standard.grade for standard in result.standards}
    pictures: dict[str, Picture] = {}
    # Narrow the boxes, and then fold more of them, until a picture fits the page.
    for most_sources in range(_MOST_SOURCES, _FEWEST_SOURCES - 1, -1):
        for chain in _chosen(chains_of(result, marks, most_sources), marks, grades):
            for widest in _WIDEST:
                if (drawn := pictures.get(chain[-1].id)) is None or not _fits(drawn):
                    pictures[chain[-1].id] = _draw(chain, marks, grades, language, widest)
        if all(map(_fits, pictures.values())):
            break
    return list(pictures.values())[:_MOST_PICTURES]


def findings_left_out(result: Result, pictures: list[Picture]) -> dict[int, Finding]:
    """Those that no box bears the number of, so that a picture full of ticks is not taken for a clean report."""
    marked = {min(box.mark.findings, default=0) for picture in pictures for box in picture.boxes}
    numbered = enumerate(result.findings, 1)
    return {number: each for number, each in numbered if number not in marked and each.severity != "note"}


def _fits(picture: Picture) -> bool:
    return picture.width <= _ROOM + 2 * _MARGIN


def _chosen(chains: list[Chain], marks: Mapping[str, Mark], grades: set[str | None]) -> list[Chain]:
    def is_graded(chain: Chain) -> bool:
        return any(link.step and link.step.fact in grades for link in chain)

    def has_fault(chain: Chain) -> bool:
        return any(link.step and marks[link.id].standing in TROUBLED for link in chain)

    notable = [chain for chain in chains if is_graded(chain) or has_fault(chain)]
    return sorted(notable or chains, key=lambda chain: not is_graded(chain))[:_MOST_PICTURES]


def _draw(
    chain: Chain, marks: Mapping[str, Mark], grades: set[str | None], language: Language, widest: float
) -> Picture:
    steps = [link.step for link in chain if link.step]
    # What every step is about is said once, in the title.
    shared = steps[-1].subject if len({step.subject for step in steps}) == 1 else None
    boxes = {}
    for link in chain:
        mark = marks[link.id] if link.step else _folded_mark(link, marks)
        texts = _about_step(link.step, mark, shared) if link.step else _about_folded(link, marks)
        said = [(style, inert(text(language)), most_lines) for style, text, most_lines in texts]
        lines = [
            Line(style, line)
            for style, text, most_lines in said
            for line in fitted(text, _FONT_SIZES[style], widest - 2 * _PADDING, most_lines)
        ]
        title = "\n".join(filter(None, [*(text for _, text, _ in said), mark.meaning(language)]))
        boxes[link.id] = Box(title, lines, mark, is_grade=bool(link.step and link.step.fact in grades))

    widths = {name: box.width for name, box in boxes.items()}
    layout = arrange({link.id: link.sources for link in chain}, widths, _ROOM)
    heights = [0] * (max(slot.row for slot in layout.slots.values()) + 1)
    for name, slot in layout.slots.items():
        heights[slot.row] = max(heights[slot.row], round(boxes[name].text_height) + 2 * _PADDING)
    tops = list(accumulate((height + _ROW_GAP for height in heights), initial=_MARGIN))
    for name, slot in layout.slots.items():
        box = boxes[name]
        box.x, box.y, box.height = round(_MARGIN + slot.x - box.width / 2), tops[slot.row], heights[slot.row]

    troubled = {name for name, box in boxes.items() if box.mark.standing in TROUBLED}
    arrows = [_arrow(route, tops, {route[0].name, route[-1].name} <= troubled) for route in layout.routes]
    result = next((step for step in steps if step.fact in grades), steps[-1])
    return Picture(
        title=words.step_name(result),
        boxes=list(boxes.values()),
        arrows=sorted(arrows, key=lambda arrow: arrow.carries_fault),
        width=round(layout.width) + 2 * _MARGIN,
        height=tops[-1] - _ROW_GAP + _MARGIN,
    )


def _about_step(step: Step, mark: Mark, shared: str | None) -> Iterator[tuple[str, Text, int]]:
    """Each text of a box, with its style and the most lines that it may take."""
    if step.subject and step.subject != shared:
        yield "label", Text.same(step.subject), 2
    yield "label", step.label, 3
    yield "value", step.shown, 3
    if step.stated_shown and step.origin != "stated" and mark.standing in (*TROUBLED, "unknown"):
        yield "stated", Text("报告为 {stated}", "stated {stated}").fill(stated=step.stated_shown), 2
    elif step.origin == "set" or mark.standing == "assumed":
        yield "stated", words.ORIGINS[step.origin], 2


def _about_folded(link: Link, marks: Mapping[str, Mark]) -> Iterator[tuple[str, Text, int]]:
    yield "label", Text("其余 {n} 项", "{n} others").fill(n=len(link.folded)), 1
    if troubled := sum(marks[step.id].standing in TROUBLED for step in link.folded):
        yield "stated", Text("其中 {n} 项不符", "{n} of them amiss").fill(n=troubled), 2


def _folded_mark(link: Link, marks: Mapping[str, Mark]) -> Mark:
    standings = {marks[step.id].standing for step in link.folded}
    return Mark(next((each for each in TROUBLED if each in standings), "plain"), {})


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
