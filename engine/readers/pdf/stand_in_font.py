"""A stand-in for the Chinese fonts that a PDF names but does not embed.

PDFium measures every glyph even to extract text. With a system font that takes ten times as long as all the rest, and
with none it silently drops a character that is drawn alone. In the stand-in, every character is a square.

Other missing fonts get PDFium's built-in ones. So a file reads alike on every machine, and no pointer to a system font
passes through a callback, which returns junk if it is interrupted.
"""

from __future__ import annotations

import ctypes
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import pypdfium2

_EAST_ASIAN_CHARSETS = (128, 129, 134, 136)
_HANDLE = 1  # anything but null
_NAME = b"envrisk stand-in\0"
_EM, _ASCENT, _DESCENT = 1000, 850, -150


class Fonts(pypdfium2.PdfSysfontBase):  # type: ignore[misc]
    """The methods in CamelCase are the callbacks of PDFium's FPDF_SYSFONTINFO."""

    _is_standing_in = False

    @contextmanager
    def standing_in(self) -> Iterator[None]:
        """Outside this context PDFium finds the system's fonts as usual."""
        self._is_standing_in = True
        try:
            yield
        finally:
            self._is_standing_in = False

    def MapFont(self, this: Any, weight: int, italic: int, charset: int, *rest: Any) -> Any:
        if self._is_standing_in:
            return _HANDLE if charset in _EAST_ASIAN_CHARSETS else None
        return super().MapFont(this, weight, italic, charset, *rest)

    def GetFont(self, this: Any, face: Any) -> Any:
        return None if self._is_standing_in else super().GetFont(this, face)

    def GetFontData(self, this: Any, font: int, table: int, buffer: Any, size: int) -> Any:
        if self._is_standing_in:
            return 0 if table else _handed_over(_font_file(), buffer, size)
        return super().GetFontData(this, font, table, buffer, size)

    def GetFaceName(self, this: Any, font: int, buffer: Any, size: int) -> Any:
        if self._is_standing_in:
            return _handed_over(_NAME, buffer, size)
        return super().GetFaceName(this, font, buffer, size)

    def GetFontCharset(self, this: Any, font: int) -> Any:
        return _EAST_ASIAN_CHARSETS[0] if self._is_standing_in else super().GetFontCharset(this, font)

    def DeleteFont(self, this: Any, font: int) -> None:
        if not self._is_standing_in:
            super().DeleteFont(this, font)


def _handed_over(data: bytes, buffer: Any, size: int) -> int:
    if buffer and size >= len(data):
        ctypes.memmove(buffer, data, len(data))
    return len(data)


@cache
def _font_file() -> bytes:
    """A TrueType font that maps every character to one glyph."""
    bounds = struct.pack(">4h", 0, _DESCENT, _EM, _ASCENT)
    steps_across, steps_up = (0, 0, _EM, 0), (_DESCENT, _EM, 0, -_EM)
    square = b"\0\1" + bounds + struct.pack(">2H4B8h", 3, 0, 1, 1, 1, 1, *steps_across, *steps_up)
    tables = {
        b"cmap": struct.pack(">4HI", 0, 1, 3, 10, 12) + struct.pack(">2H6I", 13, 0, 28, 0, 1, 0x21, 0x10FFFF, 1),
        b"glyf": square,
        b"head": struct.pack(">4I2H16x", 1 << 16, 0, 0, 0x5F0F3CF5, 0, _EM) + bounds + bytes(10),
        b"hhea": struct.pack(">I2h26xH", 1 << 16, _ASCENT, _DESCENT, 1),
        b"hmtx": struct.pack(">3H", _EM, 0, 0),
        b"loca": struct.pack(">3H", 0, 0, len(square) // 2),
        b"maxp": struct.pack(">I3H22x", 1 << 16, 2, 4, 1),
    }
    directory, body = struct.pack(">IH6x", 1 << 16, len(tables)), b""
    for tag, table in tables.items():
        directory += struct.pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return directory + body
