"""The level and upright lines that a page draws, whether as strokes, thin boxes or thin pictures."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from .drawing import Drawn, Point
from .shapes import Edges, Page, Rule

SNAP = 2.6  # lines closer than this are one line, as the two strokes of a double border are

_THICKEST = 3.5
_SHORTEST = 4
_STEEPEST = 0.1
_MOST_RULES = 1_000  # a page with more is a map or a plan


def drawn_rules(drawing: list[Drawn], page: Page) -> list[Rule]:
    return joined_rules([page.upright(*edges) for edges in _marks(drawing)], page)


def joined_rules(marks: list[Edges], page: Page) -> list[Rule]:
    """Word draws each side of each cell apart, so marks that continue one another are made one rule."""
    level, upright = [], []
    for left, top, right, bottom in marks:
        if bottom - top <= _THICKEST and right - left >= bottom - top:
            level.append(((top + bottom) / 2, left, right))
        elif right - left <= _THICKEST:
            upright.append(((left + right) / 2, top, bottom))
    rules = [Rule(start, at, end, at, page) for at, start, end in _joined(level)]
    rules += [Rule(at, start, at, end, page) for at, start, end in _joined(upright)]
    return rules if len(rules) <= _MOST_RULES else []


def _joined(pieces: list[tuple[float, float, float]]) -> Iterator[tuple[float, float, float]]:
    tracks: list[tuple[float, list[tuple[float, float]]]] = []
    for at, start, end in sorted(pieces):
        if not tracks or at - tracks[-1][0] > SNAP:
            tracks.append((at, []))
        tracks[-1][1].append((start, end))
    for at, spans in tracks:
        spans.sort()
        start, end = spans[0]
        for next_start, next_end in [*spans, (float("inf"), 0)]:
            if next_start > end + SNAP:
                if end - start >= _SHORTEST:
                    yield at, start, end
                start, end = next_start, next_end
            end = max(end, next_end)


def _marks(drawing: list[Drawn]) -> Iterator[Edges]:
    for drawn in drawing:
        if drawn.is_picture:
            yield drawn.edges
        elif (drawn.is_filled or drawn.is_stroked) and drawn.colour.opacity and not drawn.colour.is_white:
            left, bottom, right, top = drawn.edges
            if drawn.breadth > 2:
                yield from _marks_of_path(drawn)
            elif max(right - left, top - bottom) >= 1:
                yield drawn.edges


def _marks_of_path(path: Drawn) -> Iterator[Edges]:
    figures = path.figures()
    is_curved = any(len(one) == len(other) == 1 for one, other in pairwise(figures))
    if path.is_stroked:
        sides = [_side(*ends) for figure in figures for ends in pairwise(figure)]
        # A pale path that curves or slants is the lettering of a watermark.
        if not (path.colour.is_pale and (is_curved or None in sides)):
            yield from filter(None, sides)
    elif not is_curved:
        for xs, ys in (zip(*figure, strict=True) for figure in figures if len(figure) > 2):
            yield min(xs), min(ys), max(xs), max(ys)


def _side(start: Point, end: Point) -> Edges | None:
    """None if it slants."""
    left, right = (start[0], end[0]) if start[0] < end[0] else (end[0], start[0])
    bottom, top = (start[1], end[1]) if start[1] < end[1] else (end[1], start[1])
    width, height = right - left, top - bottom
    return None if width > _STEEPEST * height and height > _STEEPEST * width else (left, bottom, right, top)
