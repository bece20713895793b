"""Seals, stamps and watermarks, which lie on a page but are no part of what it says."""

from __future__ import annotations

import ctypes
from collections.abc import Iterable, Iterator
from itertools import groupby, islice, takewhile
from operator import attrgetter
from typing import Any

import pypdfium2.raw as pdfium

from .drawing import Drawn, lies_in, meets, turns_of

# In points. An official seal is about 120 across.
_SMALLEST_SEAL, _LARGEST_SEAL = 18, 260
_SMALLEST_WATERMARK = 20
_RIM = 4

_FEWEST_LETTERS_IN_ARC = 4
_MOST_CORNERS = 10  # of a double frame; a path with more points is round
_MOST_RIMS = 50
_FAINT = 190  # of 255, for each colour


def stamped(drawing: list[Drawn]) -> set[Drawn]:
    declared = (drawn for drawn in drawing if drawn.forms and any(map(_is_declared_watermark, drawn.forms)))
    return {*declared, *_seals(drawing), *_large_overprints(drawing), *_faint_text(drawing)}


def _seals(drawing: list[Drawn]) -> Iterator[Drawn]:
    """A seal is drawn at one go and in one colour. So a red figure that happens to lie under it is kept."""
    for rim in islice(filter(_may_be_rim, drawing), _MOST_RIMS):
        before = _within(rim, (drawing[at] for at in range(rim.order - 1, -1, -1)))
        parts = [rim, *before, *_within(rim, (drawing[at] for at in range(rim.order + 1, len(drawing))))]
        texts = [part for part in parts if part.is_text]
        has_arc = sum(turns_of(text.matrix) is None for text in texts) >= _FEWEST_LETTERS_IN_ARC
        if has_arc or (rim.colour.is_vivid and (_is_round(rim) or (texts and _lies_over_others(rim, drawing)))):
            yield from parts


def _may_be_rim(drawn: Drawn) -> bool:
    left, bottom, right, top = drawn.edges
    is_sized = _SMALLEST_SEAL < top - bottom < _LARGEST_SEAL and _SMALLEST_SEAL < right - left < _LARGEST_SEAL
    return is_sized and drawn.is_path and ((drawn.is_stroked and drawn.colour.is_vivid) or _is_round(drawn))


def _is_round(path: Drawn) -> bool:
    if pdfium.FPDFPath_CountSegments(path.handle) <= _MOST_CORNERS:
        return False
    points = [point for figure in path.figures() for point in figure]
    left, bottom, right, top = path.edges
    # The rules of a table reach the corners of its box, and a ring does not.
    return not any(min(x - left, right - x) + min(y - bottom, top - y) < path.breadth / 6 for x, y in points)


def _within(rim: Drawn, neighbours: Iterable[Drawn]) -> Iterator[Drawn]:
    return takewhile(
        lambda drawn: drawn.colour.is_like(rim.colour) and lies_in(drawn.edges, rim.edges, _RIM), neighbours
    )


def _lies_over_others(frame: Drawn, drawing: list[Drawn]) -> bool:
    """A stamp does, whereas the coloured border of a cell has nothing under it but shading."""
    others = (drawn for drawn in drawing if drawn.is_text or drawn.is_stroked or drawn.breadth < _RIM)
    return any(meets(frame.edges, drawn.edges, _RIM) and not drawn.colour.is_like(frame.colour) for drawn in others)


def _large_overprints(drawing: list[Drawn]) -> Iterator[Drawn]:
    """Large type that is pale, or that lies across small type of another colour."""
    large = [drawn for drawn in drawing if drawn.is_text and drawn.breadth >= 0.8 * _SMALLEST_WATERMARK]
    large = [drawn for drawn in large if turns_of(drawn.matrix) is not None]
    for colour, group in groupby(large, attrgetter("colour")):
        run = list(group)
        small = (drawn for drawn in drawing if drawn.is_text and not drawn.colour.is_like(colour))
        if colour.is_pale or any(_overprints(text, under) for under in small for text in run[:_MOST_RIMS]):
            yield from run


def _overprints(text: Drawn, under: Drawn) -> bool:
    is_small = under.breadth < text.breadth / 1.5
    return is_small and meets(text.edges, under.edges, _RIM) and turns_of(under.matrix) is not None


def _faint_text(drawing: list[Drawn]) -> Iterator[Drawn]:
    """White or nearly so, at any size, unless it stands on a darker ground as the headings of some tables do."""
    faint = [drawn for drawn in drawing if drawn.is_text and _is_faint(drawn)]
    grounds = [drawn for drawn in drawing if not drawn.is_text and _may_be_dark(drawn)] if faint else []
    for text in faint:
        if not any(ground.order < text.order and meets(ground.edges, text.edges, 0) for ground in grounds):
            yield text


def _is_faint(drawn: Drawn) -> bool:
    *channels, opacity = drawn.colour
    on_white = 255 - (255 - min(channels)) * opacity / 255
    return on_white > _FAINT and pdfium.FPDFTextObj_GetTextRenderMode(drawn.handle) == pdfium.FPDF_TEXTRENDERMODE_FILL


def _may_be_dark(drawn: Drawn) -> bool:
    return drawn.breadth > _RIM and (not drawn.is_path or (drawn.is_filled and min(drawn.colour[:3]) <= _FAINT))


def _is_declared_watermark(form: Any) -> bool:
    """Editors mark what they add to every page with a subtype: Watermark, Header or Footer (ISO 32000-1, 14.8.2.2)."""
    for at in range(pdfium.FPDFPageObj_CountMarks(form)):
        name, length = (ctypes.c_ushort * 16)(), ctypes.c_ulong()
        mark = pdfium.FPDFPageObj_GetMark(form, at)
        pdfium.FPDFPageObjMark_GetName(mark, name, ctypes.sizeof(name), length)
        is_artifact = bytes(name).startswith("Artifact".encode("utf-16-le"))
        if is_artifact and pdfium.FPDFPageObjMark_GetParamValueType(mark, b"Subtype"):
            return True
    return False
