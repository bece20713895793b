"""The number formats of an .xls, which calamine does not give. Records are those of [MS-XLS], Excel 97 and later."""

from __future__ import annotations

import struct
from collections.abc import Iterator

from . import limits
from .number_formats import BUILT_IN, Formats

_BOF, _EOF, _SHEET, _FORMAT, _STYLE = 0x0809, 0x000A, 0x0085, 0x041E, 0x00E0
_FORMULA, _NUMBER, _SHORT_NUMBER, _ROW_OF_NUMBERS = 0x0006, 0x0203, 0x027E, 0x00BD
_EXCEL_97 = b"\x00\x06"
_PAIR = struct.Struct("<2H")


def formats_by_sheet(workbook: bytes) -> dict[str, Formats]:
    """``workbook`` is the stream of that name in the compound file."""
    if workbook[4:6] != _EXCEL_97:
        return {}
    codes, styles, names = dict(BUILT_IN), list[int](), dict[int, str]()
    sheets: dict[str, Formats] = {}
    sheet: Formats = {}
    for offset, kind, data in _records(workbook):
        if kind in (_BOF, _EOF):
            # A chart has numbers too, and no entry among the names.
            sheet = sheets.setdefault(names[offset], {}) if offset in names else {}
        elif kind == _SHEET:
            names[int.from_bytes(data[:4], "little")] = _text(data[7:], data[6])
        elif kind == _FORMAT:
            number, length = _PAIR.unpack_from(data)
            codes[number] = _text(data[4:], length)
        elif kind == _STYLE:
            styles.append(_PAIR.unpack_from(data)[1])
        elif kind in (_FORMULA, _NUMBER, _SHORT_NUMBER, _ROW_OF_NUMBERS):
            row, first = _PAIR.unpack_from(data)
            starts = range(4, len(data) - 2, 6) if kind == _ROW_OF_NUMBERS else (4,)
            for column, start in enumerate(starts, first):
                style = int.from_bytes(data[start : start + 2], "little")
                if style < len(styles) and (code := codes.get(styles[style])):
                    sheet[row, column] = code, kind == _FORMULA
            limits.PIECES.enforce(len(sheet))
    return sheets


def _records(workbook: bytes) -> Iterator[tuple[int, int, bytes]]:
    offset = count = 0
    while offset + _PAIR.size <= len(workbook):
        limits.TAGS_IN_BLOCK.enforce(count := count + 1)
        kind, size = _PAIR.unpack_from(workbook, offset)
        start = offset + _PAIR.size
        yield offset, kind, workbook[start : start + size]
        offset = start + size


def _text(data: bytes, length: int) -> str:
    """The first byte says whether a character takes one byte or two."""
    return (
        data[1 : 1 + 2 * length].decode("utf-16-le", "replace") if data[0] & 1 else data[1:][:length].decode("latin-1")
    )
