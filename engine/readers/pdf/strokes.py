"""The level and upright lines that a page draws, whether as strokes, thin boxes or thin pictures."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import Any

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from .shapes import Edges, Page, Rule

SNAP = 2.6  # lines closer than this are one line, as the two strokes of a double border are

_THICKEST = 3.5
_SHORTEST = 4
# A page that draws more than this is a map or a plan.
_MOST_OBJECTS, _MOST_SEGMENTS, _MOST_RULES = 40_000, 5_000, 1_000
_DEEPEST_FORM = 8


def drawn_rules(handle: Any, page: Page) -> list[Rule]:
    """``handle`` is a pypdfium2 page."""
    return joined_rules([page.upright(*edges) for edges in _marks(handle)], page)


def is_pictured(handle: Any) -> bool:
    """Whether pictures, or letters drawn as outlines, take up much of the page."""
    covered, paths = 0.0, 0
    for drawn, kind, matrix in islice(_objects(handle.raw), _MOST_OBJECTS):
        paths += kind == pdfium.FPDF_PAGEOBJ_PATH
        if kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = _bounds(drawn, matrix)
            covered += (right - left) * (top - bottom)
    width, height = handle.get_size()
    return bool(covered > 0.2 * width * height or paths > 100)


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


def _objects(parent: Any, matrix: Any = None, depth: int = 0) -> Iterator[tuple[Any, int, Any]]:
    """Each object with its type, and the matrix of the forms that it lies in."""
    count = pdfium.FPDFFormObj_CountObjects if depth else pdfium.FPDFPage_CountObjects
    get = pdfium.FPDFFormObj_GetObject if depth else pdfium.FPDFPage_GetObject
    for at in range(count(parent)):
        drawn = get(parent, at)
        kind = pdfium.FPDFPageObj_GetType(drawn)
        if kind == pdfium.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
            yield from _objects(drawn, _matrix(drawn, matrix), depth + 1)
        else:
            yield drawn, kind, matrix


def _marks(handle: Any) -> Iterator[Edges]:
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    for drawn, kind, matrix in islice(_objects(handle.raw), _MOST_OBJECTS):
        if kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            yield _bounds(drawn, matrix)
        elif kind == pdfium.FPDF_PAGEOBJ_PATH:
            left, bottom, right, top = edges = _bounds(drawn, matrix)
            if max(right - left, top - bottom) < 1:
                continue
            pdfium.FPDFPath_GetDrawMode(drawn, fill, stroke)
            if not (fill.value or stroke.value) or _is_white(drawn, bool(stroke.value)):
                continue
            if min(right - left, top - bottom) <= 2:
                yield edges
            else:
                yield from _marks_of_path(drawn, _matrix(drawn, matrix), bool(stroke.value))


def _marks_of_path(path: Any, matrix: Any, is_stroked: bool) -> Iterator[Edges]:
    x, y = ctypes.c_float(), ctypes.c_float()
    figures: list[list[tuple[float, float]]] = [[]]
    for at in range(min(pdfium.FPDFPath_CountSegments(path), _MOST_SEGMENTS)):
        segment = pdfium.FPDFPath_GetPathSegment(path, at)
        kind = pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_BEZIERTO and not is_stroked:
            return
        if kind != pdfium.FPDF_SEGMENT_LINETO:
            figures.append([])
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        figures[-1].append(matrix.on_point(x.value, y.value))
    for figure in figures:
        for points in pairwise(figure) if is_stroked else [figure] * (len(figure) > 2):
            xs, ys = zip(*points, strict=True)
            yield min(xs), min(ys), max(xs), max(ys)


def _bounds(drawn: Any, matrix: Any) -> Edges:
    left, bottom, right, top = ctypes.c_float(), ctypes.c_float(), ctypes.c_float(), ctypes.c_float()
    pdfium.FPDFPageObj_GetBounds(drawn, left, bottom, right, top)
    edges = left.value, bottom.value, right.value, top.value
    return matrix.on_rect(*edges) if matrix else edges


def _matrix(drawn: Any, outer: Any) -> Any:
    raw = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(drawn, raw)
    own = PdfMatrix.from_raw(raw)
    return own.multiply(outer) if outer else own


def _is_white(path: Any, is_stroked: bool) -> bool:
    red, green, blue, opacity = ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint()
    colour_of = pdfium.FPDFPageObj_GetStrokeColor if is_stroked else pdfium.FPDFPageObj_GetFillColor
    known = colour_of(path, red, green, blue, opacity)
    return bool(known) and (opacity.value == 0 or min(red.value, green.value, blue.value) > 250)
