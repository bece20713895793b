"""Where on a PDF's page a comment's words are."""

from collections.abc import Iterator
from contextlib import closing
from typing import NamedTuple

import pypdfium2 as pdfium

from ...model.place import Box, Place
from ...readers.pdf.ink import TextLayer
from ..quotes import span_of


class Spot(NamedTuple):
    """``page`` counts from 0, and ``lines`` has a box for each line of text."""

    page: int
    lines: tuple[Box, ...]


_Letter = tuple[str, Box]


def spots_of(place: Place | None, document: pdfium.PdfDocument) -> list[Spot]:
    """The words of a cell or of a quoted sentence, on each page that they take. On a scan it is the anchor's box."""
    if not (place and place.page and place.page <= len(document) and (box := place.box)):
        return []
    page = place.page - 1
    letters = _letters(document, page)
    inside = [letter for letter in letters if box.holds(letter[1])]
    if not place.column:
        if halves := _halves(place, inside, document, page):
            return halves
        for number, candidates in _searched(document, page, inside, letters):
            if span := span_of(place, [character for character, _ in candidates], loosely=True):
                return [Spot(number, _lines(candidates[span[0] : span[1]]))]
    return [Spot(page, _lines(inside) or (box,))]


def _halves(place: Place, inside: list[_Letter], document: pdfium.PdfDocument, page: int) -> list[Spot]:
    """Both parts of a sentence that the end of the page cuts."""
    if page + 1 == len(document) or span_of(place, [character for character, _ in inside]):
        return []
    text, quote = "".join(character for character, _ in inside), "".join((place.quote or "").split())
    cut = next((length for length in range(len(quote) - 1, 0, -1) if text.endswith(quote[:length])), 0)
    overleaf = _letters(document, page + 1) if cut else []
    span = span_of(Place(quote=quote[cut:]), [character for character, _ in overleaf], loosely=True)
    return [Spot(page, _lines(inside[-cut:])), Spot(page + 1, _lines(overleaf[span[0] : span[1]]))] if span else []


def _searched(
    document: pdfium.PdfDocument, page: int, inside: list[_Letter], letters: list[_Letter]
) -> Iterator[tuple[int, list[_Letter]]]:
    """An older result anchors a sentence where its paragraph starts, which may be on the page before."""
    yield page, inside
    if inside:
        yield page, letters[letters.index(inside[0]) :]
        if page + 1 < len(document):
            yield page + 1, _letters(document, page + 1)


def _letters(document: pdfium.PdfDocument, number: int) -> list[_Letter]:
    with closing(document[number]) as page, closing(_upright_text(page)) as text:
        codes = (pdfium.raw.FPDFText_GetUnicode(text, at) for at in range(text.count_chars()))
        return [
            (chr(code), Box(*text.get_charbox(at, loose=True)))
            for at, code in enumerate(codes)
            if 0x20 < code < 0x110000 and not chr(code).isspace()
        ]


def _upright_text(page: pdfium.PdfPage) -> pdfium.PdfTextPage:
    """pdfium puts letters in reading order only if most of them are upright. The turn is never saved."""
    with closing(page.get_textpage()) as text:
        turns = TextLayer(text).turns
    page.set_rotation(90 * turns)
    return page.get_textpage()


def _lines(letters: list[_Letter]) -> tuple[Box, ...]:
    """Join each letter to the one before if they stand side by side, whichever way the text runs."""
    lines: list[Box] = []
    previous: Box | None = None
    for _, box in letters:
        if previous and _are_neighbours(previous, box):
            lines[-1] = lines[-1].joined(box)
        else:
            lines.append(box)
        previous = box
    return tuple(lines)


def _are_neighbours(one: Box, other: Box) -> bool:
    across = max(one.left, other.left) - min(one.right, other.right)
    down = max(one.bottom, other.bottom) - min(one.top, other.top)
    size = max(one.right - one.left, one.top - one.bottom)
    return min(across, down) < -size / 8 and max(across, down) < size
