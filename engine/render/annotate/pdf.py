"""Add highlights and notes to a PDF. They are appended, so the submitted bytes stay as they are."""

import io
import logging
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce

import pypdfium2 as pdfium
from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.errors import PyPdfError
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

from ...model.errors import EnvriskError
from ...model.place import Box
from ...model.result import Severity
from ...model.text import Text
from ...readers.pdf.library import opened
from .comments import AUTHOR, Comment
from .spots import Spot, spots_of

# From the gravest down.
_COLOURS: dict[Severity, tuple[float, ...]] = {
    "error": (1, 0.62, 0.6),
    "warning": (1, 0.9, 0.35),
    "note": (0.7, 0.85, 1),
}
_PRINTED = 4
_ICON, _ICON_GAP = 20, 6

_PROTECTED = Text(
    "该 PDF 设有权限保护。请索取未加保护的文件，或用 --out 生成审查意见",
    "the PDF is protected against changes. Ask for an unprotected file, or use --out for a review opinion",
)

# pypdf logs each flaw that it mends, which Python would print if nothing listened.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def commented_pdf(data: bytes, comments: Sequence[Comment]) -> bytes:
    # Findings on the same words share a highlight, as one would hide the other.
    by_spot: dict[Spot | None, list[Comment]] = defaultdict(list)
    with opened(io.BytesIO(data)) as document:
        if pdfium.raw.FPDF_GetSecurityHandlerRevision(document) != -1:
            raise EnvriskError(_PROTECTED)
        for comment in comments:
            spots: Sequence[Spot | None] = spots_of(comment.place, document)
            for spot in spots or [None]:
                by_spot[spot].append(comment)
    writer = _writer_for(data)
    for row, comment in enumerate(by_spot.pop(None, [])):
        note = {"/Subtype": NameObject("/Text"), "/Name": NameObject("/Comment")}
        _add(writer, 0, _corner(writer.pages[0], row), [comment], note)
    for spot, together in by_spot.items():
        if spot:
            _highlight(writer, spot, together)
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()


def _writer_for(data: bytes) -> PdfWriter:
    """An appended update leans on the file's own index. Where that is faulty, the file is written afresh."""
    if data.startswith(b"%PDF-"):
        try:
            return PdfWriter(PdfReader(io.BytesIO(data), strict=True), incremental=True)
        except PyPdfError:
            pass
    return PdfWriter(clone_from=PdfReader(io.BytesIO(data[data.index(b"%PDF-") :])))


def _highlight(writer: PdfWriter, spot: Spot, comments: list[Comment]) -> None:
    bounds = reduce(Box.joined, spot.lines)
    corners = ((left, top, right, top, left, bottom, right, bottom) for left, bottom, right, top in spot.lines)
    # Not every viewer draws a highlight that has no picture of its own.
    picture = DecodedStreamObject()
    boxes = " ".join(f"{x:.2f} {y:.2f} {right - x:.2f} {top - y:.2f} re" for x, y, right, top in spot.lines)
    picture.set_data(f"/Ink gs {' '.join(map(str, _colour(comments)))} rg {boxes} f".encode())
    ink = _dictionary({"/Ink": _dictionary({"/BM": NameObject("/Multiply")})})
    picture.update(
        _dictionary(
            {
                "/Type": NameObject("/XObject"),
                "/Subtype": NameObject("/Form"),
                "/BBox": _numbers(bounds),
                "/Resources": _dictionary({"/ExtGState": ink}),
            }
        )
    )
    highlight: dict[str, PdfObject] = {
        "/Subtype": NameObject("/Highlight"),
        "/QuadPoints": _numbers(number for corner in corners for number in corner),
        "/AP": _dictionary({"/N": writer._add_object(picture)}),
    }
    _add(writer, spot.page, bounds, comments, highlight)


def _add(writer: PdfWriter, page: int, box: Box, comments: list[Comment], own: Mapping[str, PdfObject]) -> None:
    contents = "\n\n".join("\n".join([comment.heading, *comment.lines]) for comment in comments)
    shared: dict[str, PdfObject] = {
        "/Type": NameObject("/Annot"),
        "/Rect": _numbers(box),
        "/F": NumberObject(_PRINTED),
        "/C": _numbers(_colour(comments)),
        "/T": TextStringObject(AUTHOR),
        "/Contents": TextStringObject(contents),
    }
    # Pages may share one list of annotations, or have null for it.
    target = writer.pages[page]
    earlier = target.get("/Annots", ArrayObject()).get_object()
    target[NameObject("/Annots")] = ArrayObject(earlier if isinstance(earlier, ArrayObject) else [])
    writer.add_annotation(page, _dictionary({**shared, **own}))


def _corner(page: PageObject, row: int) -> Box:
    """The place of the ``row``th note down the left margin, as the page is shown."""
    left, right = sorted(map(float, page.cropbox[::2]))
    bottom, top = sorted(map(float, page.cropbox[1::2]))
    pitch = _ICON + _ICON_GAP
    column, row = divmod(row, max(int(min(right - left, top - bottom) // pitch) - 1, 1))
    across, down = (_ICON_GAP + _ICON / 2 + pitch * steps for steps in (column, row))
    x, y = [
        (left + across, top - down),
        (left + down, bottom + across),
        (right - across, bottom + down),
        (right - down, top - across),
    ][page.rotation // 90 % 4]
    return Box(x - _ICON / 2, y - _ICON / 2, x + _ICON / 2, y + _ICON / 2)


def _colour(comments: list[Comment]) -> tuple[float, ...]:
    return next(colour for severity, colour in _COLOURS.items() if any(each.severity == severity for each in comments))


def _numbers(numbers: Iterable[float]) -> ArrayObject:
    return ArrayObject(FloatObject(round(number, 2)) for number in numbers)


def _dictionary(entries: Mapping[str, PdfObject]) -> DictionaryObject:
    return DictionaryObject({NameObject(key): value for key, value in entries.items()})
