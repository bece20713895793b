"""What a page draws, in the order of drawing. Here lengths are in the file's own coordinates."""

from __future__ import annotations

import ctypes
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from .library import by_address
from .shapes import Edges

_MOST_OBJECTS = 40_000  # a page that draws more is a map or a plan
_MOST_SEGMENTS = 5_000
_DEEPEST_FORM = 8
_STEEPEST_TEXT = math.radians(5)
# Of 255.
_PALE, _WHITE, _VIVID, _SAME_COLOUR = 150, 250, 80, 30

_ADDRESS = ctypes.c_void_p
_segment = by_address(pdfium.FPDFPath_GetPathSegment, _ADDRESS, _ADDRESS, ctypes.c_int)
_segment_kind = by_address(pdfium.FPDFPathSegment_GetType, ctypes.c_int, _ADDRESS)
_segment_point = by_address(pdfium.FPDFPathSegment_GetPoint, ctypes.c_int, _ADDRESS, _ADDRESS, _ADDRESS)

Point = tuple[float, float]


class Colour(NamedTuple):
    red: int = 0
    green: int = 0
    blue: int = 0
    opacity: int = 255

    @property
    def is_white(self) -> bool:
        return min(self[:3]) > _WHITE

    @property
    def is_pale(self) -> bool:
        return self.opacity < _PALE or min(self[:3]) > _PALE

    @property
    def is_vivid(self) -> bool:
        return max(self[:3]) - min(self[:3]) > _VIVID

    def is_like(self, other: Colour) -> bool:
        return all(abs(own - others) < _SAME_COLOUR for own, others in zip(self[:3], other[:3], strict=True))


@dataclass(slots=True, eq=False)
class Drawn:
    """A piece of text, a path or a picture. ``forms`` are those that it lies in, and ``outer`` is their matrix."""

    handle: Any
    kind: int
    forms: tuple[Any, ...]
    outer: Any
    edges: Edges
    order: int = 0
    colour: Colour = Colour()  # noqa: RUF009 (a tuple)
    is_stroked: bool = False
    is_filled: bool = False

    @property
    def is_text(self) -> bool:
        return bool(self.kind == pdfium.FPDF_PAGEOBJ_TEXT)

    @property
    def is_path(self) -> bool:
        return bool(self.kind == pdfium.FPDF_PAGEOBJ_PATH)

    @property
    def is_picture(self) -> bool:
        return bool(self.kind == pdfium.FPDF_PAGEOBJ_IMAGE)

    @property
    def address(self) -> int:
        return ctypes.addressof(self.handle.contents)

    @property
    def breadth(self) -> float:
        """The shorter side."""
        left, bottom, right, top = self.edges
        return min(right - left, top - bottom)

    @property
    def matrix(self) -> Any:
        return _matrix(self.handle, self.outer)

    def show(self, is_shown: bool) -> None:
        """For PDFium's text and pictures of the open page. The file is never written."""
        pdfium.FPDFPageObj_SetIsActive(self.handle, is_shown)

    def figures(self) -> list[list[Point]]:
        """The stretches of straight lines in a path. Each point of a curve stands alone."""
        x, y = ctypes.c_float(), ctypes.c_float()
        path, x_address, y_address = self.address, ctypes.addressof(x), ctypes.addressof(y)
        a, b, c, d, e, f = self.matrix.get()
        figures: list[list[Point]] = []
        for at in range(min(pdfium.FPDFPath_CountSegments(self.handle), _MOST_SEGMENTS)):
            segment = _segment(path, at)
            if _segment_kind(segment) != pdfium.FPDF_SEGMENT_LINETO or not figures:
                figures.append([])
            _segment_point(segment, x_address, y_address)
            figures[-1].append((a * x.value + c * y.value + e, b * x.value + d * y.value + f))
        return figures


def drawing_of(handle: Any) -> list[Drawn]:
    """``handle`` is a pypdfium2 page."""
    drawing = list(islice(_objects(handle.raw), _MOST_OBJECTS))
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    red, green, blue, opacity = (ctypes.c_uint() for _ in range(4))
    for order, drawn in enumerate(drawing):
        drawn.order = order
        if drawn.is_path:
            pdfium.FPDFPath_GetDrawMode(drawn.handle, fill, stroke)
            drawn.is_filled, drawn.is_stroked = bool(fill.value), bool(stroke.value)
        colour_of = pdfium.FPDFPageObj_GetStrokeColor if drawn.is_stroked else pdfium.FPDFPageObj_GetFillColor
        if not drawn.is_picture and colour_of(drawn.handle, red, green, blue, opacity):
            drawn.colour = Colour(red.value, green.value, blue.value, opacity.value)
    return drawing


def is_pictured(handle: Any) -> bool:
    """Whether pictures, or letters drawn as outlines, take up much of the page."""
    drawing = list(islice(_objects(handle.raw), _MOST_OBJECTS))
    width, height = handle.get_size()
    covered = sum(area_of(drawn.edges) for drawn in drawing if drawn.is_picture)
    return bool(covered > 0.2 * width * height) or sum(drawn.is_path for drawn in drawing) > 100


def turns_of(matrix: Any) -> int | None:
    """By how many right angles the matrix turns text anticlockwise. None if it slants it."""
    angle = math.atan2(matrix.b, matrix.a)
    turns = round(angle / (math.pi / 2))
    return turns % 4 if abs(angle - turns * math.pi / 2) <= _STEEPEST_TEXT else None


def area_of(edges: Edges) -> float:
    return (edges[2] - edges[0]) * (edges[3] - edges[1])


def meets(one: Edges, other: Edges, depth: float = 1) -> bool:
    """Whether each reaches more than ``depth`` into the other, both across and down."""
    return (
        one[1] + depth < other[3]
        and other[1] + depth < one[3]
        and one[0] + depth < other[2]
        and other[0] + depth < one[2]
    )


def lies_in(inner: Edges, outer: Edges, slack: float = 1) -> bool:
    return max(outer[0] - inner[0], outer[1] - inner[1], inner[2] - outer[2], inner[3] - outer[3]) <= slack


def _objects(parent: Any, forms: tuple[Any, ...] = (), matrix: Any = None) -> Iterator[Drawn]:
    count = pdfium.FPDFFormObj_CountObjects if forms else pdfium.FPDFPage_CountObjects
    get = pdfium.FPDFFormObj_GetObject if forms else pdfium.FPDFPage_GetObject
    left, bottom, right, top = (ctypes.c_float() for _ in range(4))
    for at in range(count(parent)):
        handle = get(parent, at)
        kind = pdfium.FPDFPageObj_GetType(handle)
        if kind == pdfium.FPDF_PAGEOBJ_FORM and len(forms) < _DEEPEST_FORM:
            yield from _objects(handle, (*forms, handle), _matrix(handle, matrix))
        else:
            pdfium.FPDFPageObj_GetBounds(handle, left, bottom, right, top)
            edges = left.value, bottom.value, right.value, top.value
            yield Drawn(handle, kind, forms, matrix, matrix.on_rect(*edges) if matrix else edges)


def _matrix(handle: Any, outer: Any) -> Any:
    raw = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(handle, raw)
    own = PdfMatrix.from_raw(raw)
    return own.multiply(outer) if outer else own
