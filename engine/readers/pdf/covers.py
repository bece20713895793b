"""Text that a page holds but does not show: it lies under a white-out, or beyond the page's edge.

Whether a shape hides what is under it depends on its outline, clip, mask, opacity and blend mode. Rather than work
that out, PDFium paints the shape once on black and once on white. It is opaque wherever the two agree.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from .drawing import Drawn, area_of, lies_in, meets
from .shapes import Edges
from .stamps import stamped

# In shares of a character's box.
_HIDDEN, _LEGIBLE = 0.8, 0.35
_THINNEST_COVER = 3.5
_MOST_COVERS = 100  # a page with more is a map
_PIXELS_TO_A_POINT, _MOST_PIXELS = 3, 600  # the latter along a side
_EVEN = 12  # of 255
_PAINTED_ANNOTATIONS = (
    *(pdfium.FPDF_ANNOT_SQUARE, pdfium.FPDF_ANNOT_CIRCLE, pdfium.FPDF_ANNOT_POLYGON),
    *(pdfium.FPDF_ANNOT_FREETEXT, pdfium.FPDF_ANNOT_STAMP, pdfium.FPDF_ANNOT_INK),
)


@dataclass(slots=True, eq=False)
class _Cover:
    """``opaque`` is an array of pixels. A cover that is not blank may show something else in place of the text."""

    edges: Edges
    opaque: Any
    is_blank: bool

    def share_of(self, box: Edges) -> float:
        left, bottom, right, top = self.edges
        shared = max(left, box[0]), max(bottom, box[1]), min(right, box[2]), min(top, box[3])
        if shared[0] >= shared[2] or shared[1] >= shared[3]:
            return 0
        down, across = self.opaque.shape[0] / (top - bottom), self.opaque.shape[1] / (right - left)
        rows = slice(int((top - shared[3]) * down), math.ceil((top - shared[1]) * down))
        columns = slice(int((shared[0] - left) * across), math.ceil((shared[2] - left) * across))
        pixels = self.opaque[rows, columns]
        return float(pixels.mean()) * area_of(shared) / area_of(box) if pixels.size else 0


@dataclass(slots=True)
class Sight:
    """What a page shows.

    ``drawing`` is without the objects that are ``unseen`` as a whole. ``partly`` has, by its address, each text that
    must be judged a character at a time. ``is_under_scan`` says that a picture of the page lies over all its text.
    """

    bounds: Edges
    drawing: list[Drawn]
    unseen: set[Drawn] = field(default_factory=set)
    partly: dict[int, list[_Cover]] = field(default_factory=dict)
    is_under_scan: bool = False

    def shows(self, address: int, box: Edges) -> bool | None:
        """Whether a character of one of the ``partly`` shown texts can be seen. None if that is unsure."""
        x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
        covers = self.partly[address]
        if not lies_in((x, y, x, y), self.bounds, 0) or _is_blanked(box, covers):
            return False
        return None if sum(cover.share_of(box) for cover in covers) > _LEGIBLE else True


def sight_of(handle: Any, drawing: list[Drawn], bounds: Edges) -> Sight:
    """``handle`` is a pypdfium2 page. A text page that is made afterwards lacks the unseen texts."""
    unseen = stamped(drawing)
    texts = [drawn for drawn in drawing if drawn.is_text and drawn not in unseen]
    sight = Sight(bounds, drawing, unseen)
    over: defaultdict[Drawn, list[_Cover]] = defaultdict(list)
    for cover, order, under in _covers(handle, sight, texts):
        is_whole_page = area_of(cover.edges) > area_of(bounds) / 2 and len(under) > len(texts) / 2
        if is_whole_page and not cover.is_blank and cover.opaque.mean() > _HIDDEN:
            sight.is_under_scan = True
            continue
        for text in under:
            over[text].append(cover)
        unseen.update(drawn for drawn in drawing[:order] if drawn.is_path and _is_rubbed_out(drawn, cover))
    for text in texts:
        if not lies_in(text.edges, bounds) or text in over:
            if not meets(text.edges, bounds, 0) or _is_blanked(text.edges, over[text], whole=True):
                unseen.add(text)
            else:
                sight.partly[text.address] = over[text]
    for drawn in unseen:
        drawn.show(False)
    sight.drawing = [drawn for drawn in drawing if drawn not in unseen]
    return sight


def has_text_outside(layer: Any, bounds: Edges) -> bool:
    """``layer`` is a pypdfium2 text page."""
    left, bottom, right, top = bounds
    far = 1e5
    strips = (-far, far, left, -far), (right, far, far, -far), (-far, far, far, top), (-far, bottom, far, -far)
    return any(pdfium.FPDFText_GetBoundedText(layer.raw, *strip, None, 0) for strip in strips)


def _is_blanked(box: Edges, covers: list[_Cover], whole: bool = False) -> bool:
    """Most of a character is enough, but most of a ``whole`` line may leave a word to be seen."""
    blank = [cover for cover in covers if cover.is_blank and (not whole or lies_in(box, cover.edges))]
    return sum(cover.share_of(box) for cover in blank) >= _HIDDEN


def _is_rubbed_out(path: Drawn, cover: _Cover) -> bool:
    """A white-out that only touches a rule, as one that fills a cell does, leaves it a rule."""
    return cover.is_blank and lies_in(path.edges, cover.edges, -1) and cover.opaque.mean() > _HIDDEN


def _covers(handle: Any, sight: Sight, texts: list[Drawn]) -> Iterator[tuple[_Cover, int, list[Drawn]]]:
    """Each shape or annotation that is painted over text, with its turn in the drawing and that text."""
    suspects: list[tuple[Drawn | None, Edges, list[Drawn]]] = []
    earlier: list[Drawn] = []
    for drawn in sight.drawing:
        if drawn in sight.unseen or len(suspects) == _MOST_COVERS:
            continue
        if drawn.is_text:
            earlier.append(drawn)
        elif _may_cover(drawn) and (under := [text for text in earlier if meets(drawn.edges, text.edges, 2)]):
            suspects.append((drawn, drawn.edges, under))
    for edges in _annotated(handle):
        if under := [text for text in texts if meets(edges, text.edges, 2)]:
            suspects.append((None, edges, under))
    if not suspects:
        return
    for drawn in sight.drawing:
        drawn.show(False)
    painted = [(_painted(handle, shape, edges, sight.bounds), shape, under) for shape, edges, under in suspects]
    for drawn in sight.drawing:
        drawn.show(True)
    yield from ((cover, shape.order if shape else 0, under) for cover, shape, under in painted if cover)


def _may_cover(drawn: Drawn) -> bool:
    return (not drawn.is_path or drawn.is_filled or drawn.colour.is_white) and drawn.breadth > _THINNEST_COVER


def _annotated(handle: Any) -> Iterator[Edges]:
    for at in range(min(pdfium.FPDFPage_GetAnnotCount(handle.raw), _MOST_COVERS)):
        annotation, box = pdfium.FPDFPage_GetAnnot(handle.raw, at), pdfium.FS_RECTF()
        is_painted = pdfium.FPDFAnnot_GetSubtype(annotation) in _PAINTED_ANNOTATIONS
        pdfium.FPDFAnnot_GetRect(annotation, box)
        pdfium.FPDFPage_CloseAnnot(annotation)
        if is_painted:
            yield min(box.left, box.right), min(box.bottom, box.top), max(box.left, box.right), max(box.bottom, box.top)


def _painted(handle: Any, shape: Drawn | None, edges: Edges, bounds: Edges) -> _Cover | None:
    """The ``shape`` alone, or else the annotations, which are never taken for blank since their words are not read."""
    edges = max(edges[0], bounds[0]), max(edges[1], bounds[1]), min(edges[2], bounds[2]), min(edges[3], bounds[3])
    if not (edges[2] - edges[0] > 1 and edges[3] - edges[1] > 1):
        return None
    if shape:
        shape.show(True)
    on_black, on_white = (_pixels(handle, edges, bounds, ground, annotated=not shape) for ground in (0, 255))
    if shape:
        shape.show(False)
    blue, green, red = on_white.transpose(2, 0, 1)
    is_seal_ink = (red - green > 100) & (red - blue > 100)
    opaque = (abs(on_white - on_black).max(axis=2) < _EVEN) & ~is_seal_ink
    if not opaque.any():
        return None
    inked = on_white[opaque]
    is_even = (inked.max(axis=0) - inked.min(axis=0)).max() < 2 * _EVEN
    return _Cover(edges, opaque, bool(shape and is_even and (shape.is_path or not is_seal_ink.any())))


def _pixels(handle: Any, edges: Edges, bounds: Edges, ground: int, annotated: bool) -> Any:
    """Blue, green and red for each pixel of ``edges``, from the top, on a grey ``ground``."""
    left, bottom, right, top = edges
    scale = min(_PIXELS_TO_A_POINT, _MOST_PIXELS / max(right - left, top - bottom))
    width, height = math.ceil((right - left) * scale), math.ceil((top - bottom) * scale)
    corner = round((bounds[0] - left) * scale), round((top - bounds[3]) * scale)
    size = round((bounds[2] - bounds[0]) * scale), round((bounds[3] - bounds[1]) * scale)
    unturned = -handle.get_rotation() // 90 % 4
    with closing(pypdfium2.PdfBitmap.new_native(width, height, pdfium.FPDFBitmap_BGR)) as bitmap:
        bitmap.fill_rect((ground, ground, ground, 255), 0, 0, width, height)
        pdfium.FPDF_RenderPageBitmap(bitmap, handle, *corner, *size, unturned, pdfium.FPDF_ANNOT * annotated)
        return bitmap.to_numpy().astype("int16")
