"""What lies on a page. Lengths are in points, as the page is held for reading, with y growing downwards."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

Edges = tuple[float, float, float, float]


@dataclass(slots=True, eq=False)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def overlap(self, other: Box) -> float:
        """The width that the two share. It is negative where there is a gap."""
        return min(self.right, other.right) - max(self.left, other.left)

    def holds(self, other: Box) -> bool:
        return self.left <= other.x <= self.right and self.top <= other.y <= self.bottom


def around(boxes: Iterable[Box]) -> Edges:
    lefts, tops, rights, bottoms = zip(*((box.left, box.top, box.right, box.bottom) for box in boxes), strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


@dataclass(slots=True, eq=False)
class Page:
    """``bounds`` is in the file's own coordinates, in which the text runs ``turns`` right angles anticlockwise."""

    number: int
    bounds: Edges = (0, 0, 0, 0)
    turns: int = 0
    by_ocr: bool = False

    @property
    def area(self) -> Box:
        return Box(*self.upright(*self.bounds))

    def upright(self, left: float, bottom: float, right: float, top: float) -> Edges:
        """From the file's coordinates to ours."""
        if self.turns == 0:
            return left, -top, right, -bottom
        if self.turns == 1:
            return bottom, left, top, right
        if self.turns == 2:
            return -right, bottom, -left, top
        return -top, -right, -bottom, -left

    def brought(self, box: Box, source: Page) -> Box:
        """``box``, from the same page held another way."""
        return Box(*self.upright(*source.upright(box.left, box.top, box.right, box.bottom)))

    def anchor(self, box: Box) -> str:
        # Each turn of ``upright`` is a reflection, and so undoes itself.
        return "box:{:.1f},{:.1f},{:.1f},{:.1f}".format(*self.upright(box.left, box.top, box.right, box.bottom))


@dataclass(slots=True, eq=False)
class Word(Box):
    """Characters with no gap between them. ``order`` is its turn in the drawing of the page.

    A word ``is_unsure`` if something lies over it, so that the page may show it otherwise.
    """

    text: str
    size: float
    baseline: float
    order: float
    after_space: bool = False
    is_unsure: bool = False


@dataclass(slots=True, eq=False)
class Phrase(Box):
    """Words with no more than a space between them."""

    text: str
    size: float
    order: float
    page: Page
    is_unsure: bool = False


@dataclass(slots=True, eq=False)
class Line(Box):
    """``room`` is the width that was left unused, and ``measure`` the width that a line could take, if known."""

    text: str
    size: float
    page: Page
    phrases: list[Phrase] = field(default_factory=list)
    room: float = 0
    measure: float = 0

    @property
    def is_unsure(self) -> bool:
        return any(phrase.is_unsure for phrase in self.phrases)


@dataclass(slots=True, eq=False)
class Rule(Box):
    """A level or an upright line: its height or its width is zero."""

    page: Page

    @property
    def is_level(self) -> bool:
        return self.top == self.bottom


@dataclass(slots=True, eq=False)
class Compartment(Box):
    """A cell, before its lines are joined into paragraphs."""

    page: Page
    items: list[Item] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(item.text for item in self.items if isinstance(item, Line)).replace(" ", "")


@dataclass(slots=True, eq=False)
class Lattice(Box):
    """A table of compartments. ``edges`` are the x of its column boundaries, where it has ruled ones."""

    rows: list[list[Compartment]]
    edges: list[float] = field(default_factory=list)

    def compartments(self) -> Iterator[Compartment]:
        return iter(dict.fromkeys(cell for row in self.rows for cell in row))


Item = Line | Rule | Lattice
