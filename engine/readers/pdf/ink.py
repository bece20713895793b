"""The words of a page's text layer, without its watermarks."""

from __future__ import annotations

import ctypes
import math
import re
import unicodedata
from bisect import bisect
from collections import Counter
from dataclasses import dataclass
from typing import Any

import pypdfium2.raw as pdfium

from ..characters import from_symbol_font, without_private_glyphs
from .shapes import Page, Word

# Some writers map common characters to the radicals that look the same. PDFium marks a hyphen that ends a line.
_MENDED: dict[int, str | int] = {
    **{code: unicodedata.normalize("NFKC", chr(code)) for code in range(0x2F00, 0x2FD6)},
    **str.maketrans(
        "⺠⻄⻅⻆⻉⻋⻓⻔⻘⻙⻚⻛⻜⻝⻢⻥⻦⻩⻬⻮⻰\x02\ufffe\xad\xa0", "民西见角贝车长门青韦页风飞食马鱼鸟黄齐齿龙--- "
    ),
}
_TO_MEND = re.compile("[\u2e80-\u2fd5\x02\ufffe\xad\xa0]")
_STEEPEST_TEXT = math.radians(5)
_SMALLEST_WATERMARK = 20
_PALE = 150  # of 255, for each colour and for opacity
_WORD_GAP = 0.15  # of the font's size

# Asking for a plain address makes it a key for the styles, and saves building a pointer for each character.
_object_address = ctypes.CFUNCTYPE(ctypes.c_void_p, pdfium.FPDF_TEXTPAGE, ctypes.c_int)(
    ctypes.cast(pdfium.FPDFText_GetTextObject, ctypes.c_void_p).value or 0
)


@dataclass(frozen=True, slots=True)
class _Style:
    size: float
    turns: int
    origin: tuple[float, float]
    is_watermark: bool


def mended(text: str) -> str:
    return text.translate(_MENDED) if _TO_MEND.search(text) else text


class TextLayer:
    """``layer`` is a pypdfium2 text page."""

    def __init__(self, layer: Any) -> None:
        self._handle = layer.raw
        count = layer.count_chars()
        text = layer.get_text_range()
        if len(text) != count:
            codes = (pdfium.FPDFText_GetUnicode(self._handle, at) for at in range(count))
            text = "".join(chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "\0" for code in codes)
        self._text = mended(text)
        self._matrix = pdfium.FS_MATRIX()
        self._glyphs: list[tuple[int, _Style]] = []
        styles: dict[int, _Style] = {}
        for at, character in enumerate(self._text):
            if character > " " and character != "\u3000" and (address := _object_address(self._handle, at)):
                style = styles.get(address) or styles.setdefault(address, self._style(at))
                if not style.is_watermark:
                    self._glyphs.append((at, style))

    @property
    def turns(self) -> int:
        """The direction in which most of the text runs."""
        return max(counts := Counter(style.turns for _, style in self._glyphs), key=counts.__getitem__, default=0)

    @property
    def is_invisible(self) -> bool:
        """Scanning software lays what it recognised over the picture, in text that is not drawn."""
        sample = self._glyphs[:: len(self._glyphs) // 9 + 1]
        objects = (pdfium.FPDFText_GetTextObject(self._handle, at) for at, _ in sample)
        modes = [pdfium.FPDFTextObj_GetTextRenderMode(text) for text in objects]
        return modes.count(pdfium.FPDF_TEXTRENDERMODE_INVISIBLE) > len(modes) / 2

    def words(self, page: Page, walls: list[float]) -> list[Word]:
        """No word crosses one of ``walls``, the sorted x of the upright rules."""
        words: list[Word] = []
        box = pdfium.FS_RECTF()
        last_at, last_style, baseline = -1, None, 0.0
        for at, style in self._glyphs:
            pdfium.FPDFText_GetLooseCharBox(self._handle, at, box)
            left, _, right, bottom = page.upright(box.left, box.bottom, box.right, box.top)
            character, size = self._text[at], style.size
            if "\x7f" < character < "\u0100" or "\uf020" <= character <= "\uf0ff" or character in "RPoq":
                character = self._as_drawn(character, at)
            if style.turns != page.turns:
                baseline = bottom - 0.15 * size
            elif style is not last_style:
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

    def _style(self, at: int) -> _Style:
        matrix = self._matrix
        pdfium.FPDFText_GetMatrix(self._handle, at, matrix)
        size = round(abs(pdfium.FPDFText_GetFontSize(self._handle, at)) * math.hypot(matrix.c, matrix.d), 1) or 1
        angle = math.atan2(matrix.b, matrix.a)
        turns = round(angle / (math.pi / 2))
        is_slanted = abs(angle - turns * math.pi / 2) > _STEEPEST_TEXT
        is_watermark = is_slanted or (size >= _SMALLEST_WATERMARK and self._is_pale(at))
        return _Style(size, turns % 4, (matrix.e, matrix.f), is_watermark)

    def _is_pale(self, at: int) -> bool:
        red, green, blue, opacity = channels = [ctypes.c_uint() for _ in range(4)]
        known = pdfium.FPDFText_GetFillColor(self._handle, at, *channels)
        return bool(known) and (opacity.value < _PALE or min(red.value, green.value, blue.value) > _PALE)
