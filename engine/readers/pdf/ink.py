"""The words of a page's text layer. Slanted text is a watermark's or a seal's, and is left out."""

from __future__ import annotations

import ctypes
import math
import re
import struct
import unicodedata
from bisect import bisect
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import pypdfium2.raw as pdfium

from ..characters import from_symbol_font, without_private_glyphs
from .covers import Sight
from .drawing import turns_of
from .library import by_address
from .lines import settle_scripts
from .shapes import Page, Rule, Word, around
from .turned import stood_up

# Some writers map common characters to the radicals that look the same. PDFium marks a hyphen that ends a line.
_MENDED: dict[int, str | int] = {
    **{code: unicodedata.normalize("NFKC", chr(code)) for code in range(0x2F00, 0x2FD6)},
    **str.maketrans(
        "⺠⻄⻅⻆⻉⻋⻓⻔⻘⻙⻚⻛⻜⻝⻢⻥⻦⻩⻬⻮⻰\x02\ufffe\xad\xa0", "民西见角贝车长门青韦页风飞食马鱼鸟黄齐齿龙--- "
    ),
}
_TO_MEND = re.compile("[\u2e80-\u2fd5\x02\ufffe\xad\xa0]")
_WORD_GAP = 0.15  # of the font's size

_ADDRESS, _INT = ctypes.c_void_p, ctypes.c_int
_object_address = by_address(pdfium.FPDFText_GetTextObject, _ADDRESS, _ADDRESS, _INT)
_code_point = by_address(pdfium.FPDFText_GetUnicode, ctypes.c_uint, _ADDRESS, _INT)
_loose_box = by_address(pdfium.FPDFText_GetLooseCharBox, _INT, _ADDRESS, _INT, _ADDRESS)
_RECTANGLE = struct.Struct("4f")


@dataclass(frozen=True, slots=True)
class _Style:
    size: float
    turns: int | None
    origin: tuple[float, float]
    address: int


def mended(text: str) -> str:
    return text.translate(_MENDED) if _TO_MEND.search(text) else text


class TextLayer:
    """``layer`` is a pypdfium2 text page."""

    def __init__(self, layer: Any, sight: Sight | None = None) -> None:
        self._handle = layer.raw
        self._address = ctypes.addressof(layer.raw.contents)
        count = layer.count_chars()
        text = layer.get_text_range()
        if len(text) != count:
            codes = (_code_point(self._address, at) for at in range(count))
            text = "".join(chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "\0" for code in codes)
        self._text = mended(text)
        self._matrix = pdfium.FS_MATRIX()
        self._glyphs: list[tuple[int, _Style]] = []
        styles: dict[int, _Style] = {}
        for at, character in enumerate(self._text):
            if character > " " and character != "\u3000" and (address := _object_address(self._address, at)):
                style = styles.get(address) or styles.setdefault(address, self._style(at, address))
                if style.turns is not None:
                    self._glyphs.append((at, style))
        self._unsure: set[int] = set()
        if sight and sight.partly:
            self._drop_hidden(sight)

    @property
    def turns(self) -> int:
        """The direction in which most of the text runs."""
        return max(self._directions, key=self._directions.__getitem__, default=0)

    @cached_property
    def _directions(self) -> Counter[int]:
        return Counter([style.turns or 0 for _, style in self._glyphs])

    @property
    def is_invisible(self) -> bool:
        """Scanning software lays what it recognised over the picture, in text that is not drawn."""
        sample = self._glyphs[:: len(self._glyphs) // 9 + 1]
        objects = (pdfium.FPDFText_GetTextObject(self._handle, at) for at, _ in sample)
        modes = [pdfium.FPDFTextObj_GetTextRenderMode(text) for text in objects]
        return modes.count(pdfium.FPDF_TEXTRENDERMODE_INVISIBLE) > len(modes) / 2

    def words(self, page: Page, rules: list[Rule]) -> list[Word]:
        words = self._words(page, rules)
        settle_scripts(words)
        for turns in sorted(self._directions.keys() - {page.turns}):
            held = replace(page, turns=turns)
            turned_rules = [Rule(*around([held.brought(rule, page)]), held) for rule in rules]
            words += stood_up(self._words(held, turned_rules), held, page, turned_rules)
        return words

    def _drop_hidden(self, sight: Sight) -> None:
        """What is left of a text that lost a digit is unsure: it may be part of a figure, or have a new one amid it."""
        box, hidden, cut = pdfium.FS_RECTF(), set(), set()
        for at, style in self._glyphs:
            if style.address in sight.partly:
                pdfium.FPDFText_GetLooseCharBox(self._handle, at, box)
                inset = 0.15 * style.size * (style.turns in (0, 2))  # above and below the ink
                is_shown = sight.shows(style.address, (box.left, box.bottom + inset, box.right, box.top - inset))
                if is_shown is None:
                    self._unsure.add(at)
                elif not is_shown:
                    hidden.add(at)
                    cut.update([style.address] * self._text[at].isdigit())
        self._glyphs = [(at, style) for at, style in self._glyphs if at not in hidden]
        self._unsure.update(at for at, style in self._glyphs if style.address in cut)

    def _words(self, page: Page, rules: list[Rule]) -> list[Word]:
        """Those that run level as ``page`` is held. None crosses an upright rule."""
        walls = sorted(rule.left for rule in rules if not rule.is_level)
        words: list[Word] = []
        box = (ctypes.c_float * 4)()
        box_address = ctypes.addressof(box)
        last_at, last_style, baseline = -1, None, 0.0
        for at, style in self._glyphs:
            if style.turns != page.turns:
                continue
            _loose_box(self._address, at, box_address)
            left, top, right, bottom = _RECTANGLE.unpack(box)
            if page.turns:
                left, _, right, _ = page.upright(left, bottom, right, top)
            character, size = self._text[at], style.size
            if "\x7f" < character < "\u0100" or "\uf020" <= character <= "\uf0ff" or character in "RPoq":
                character = self._as_drawn(character, at)
            if style is not last_style:
                baseline = page.upright(*style.origin, *style.origin)[1]
            after_space = at > last_at + 1 and self._is_typed_space(at - 1)
            word = words[-1] if words else None
            if (
                word
                and not after_space
                and -0.6 * size < left - word.right < _WORD_GAP * size
                and abs(baseline - word.baseline) < 0.1 * size
                and (style is last_style or (size == word.size and bisect(walls, word.x) == bisect(walls, left + 1)))
            ):
                word.text += character
                word.right = right
            else:
                edges = left, baseline - 0.85 * size, right, baseline + 0.15 * size
                words.append(Word(*edges, character, size, baseline, at, after_space))
            if at in self._unsure:
                words[-1].is_unsure = True
            last_at, last_style = at, style
        return words

    def _is_typed_space(self, at: int) -> bool:
        return self._text[at] in " \u3000" and not pdfium.FPDFText_IsGenerated(self._handle, at)

    def _as_drawn(self, character: str, at: int) -> str:
        name = ctypes.create_string_buffer(128)
        pdfium.FPDFText_GetFontInfo(self._handle, at, name, len(name), None)
        font = name.value.decode("latin-1")
        if character >= "\uf020" or "wingdings" in font.lower():
            return from_symbol_font(character, font)
        return without_private_glyphs(character)

    def _style(self, at: int, address: int) -> _Style:
        matrix = self._matrix
        pdfium.FPDFText_GetMatrix(self._handle, at, matrix)
        size = round(abs(pdfium.FPDFText_GetFontSize(self._handle, at)) * math.hypot(matrix.c, matrix.d), 1) or 1
        return _Style(size, turns_of(matrix), (matrix.e, matrix.f), address)
