"""The looks of an .xls, which calamine does not give. Records are those of [MS-XLS], Excel 97 and later."""

from __future__ import annotations

import struct
from collections import deque
from collections.abc import Iterator
from itertools import pairwise

from . import limits
from .number_formats import BUILT_IN
from .sheet_looks import PLAIN, BookLooks, Font, Runs, SheetLooks

_BOF, _EOF, _SHEET, _FORMAT, _STYLE, _FONT = 0x0809, 0x000A, 0x0085, 0x041E, 0x00E0, 0x0031
_WINDOW, _SHOWN_RANGE, _STRINGS, _CONTINUE, _ROW, _COLUMNS = 0x003D, 0x00DE, 0x00FC, 0x003C, 0x0208, 0x007D
_FORMULA, _NUMBER, _SHORT_NUMBER, _ROW_OF_NUMBERS, _STRING, _ERROR = 0x0006, 0x0203, 0x027E, 0x00BD, 0x00FD, 0x0205
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_IS_WIDE, _HAS_PHONETICS, _IS_RICH = 0x01, 0x04, 0x08
_IS_STRUCK, _ROW_IS_HIDDEN, _COLUMN_IS_HIDDEN = 0x08, 0x20, 0x01
_UNUSED_FONT = 4
_EXCEL_97 = b"\x00\x06"
_PAIR = struct.Struct("<2H")


def looks_of_xls(workbook: bytes) -> BookLooks:
    """``workbook`` is the stream of that name in the compound file."""
    surveyor = _Surveyor()
    if workbook[4:6] == _EXCEL_97:
        for offset, kind, parts in _records(workbook):
            surveyor.note(offset, kind, parts)
    return surveyor.book


class _Surveyor:
    def __init__(self) -> None:
        self.book = BookLooks()
        self._sheet = SheetLooks()
        self._starts: dict[int, SheetLooks] = {}
        self._codes = dict(BUILT_IN)
        self._fonts: dict[int, Font] = {}
        self._styles: dict[int, tuple[int, int]] = {}  # the font and the number format
        self._rich: dict[int, Runs] = {}

    def note(self, offset: int, kind: int, parts: list[bytes]) -> None:
        data = parts[0]
        if kind in (_FORMULA, _NUMBER, _SHORT_NUMBER, _ROW_OF_NUMBERS, _STRING, _ERROR):
            self._note_cells(kind, data)
        elif kind in (_BOF, _EOF):
            self._sheet = self._starts.get(offset) or SheetLooks()  # a chart has numbers too, and is no sheet
        elif kind == _SHEET:
            self._starts[_whole(data[:4])] = self.book.sheets[_text(data[7:], data[6])] = SheetLooks()
        elif kind == _FORMAT:
            number, length = _PAIR.unpack_from(data)
            self._codes[number] = _text(data[4:], length)
        elif kind == _FONT:
            number = len(self._fonts) + (len(self._fonts) >= _UNUSED_FONT)
            self._fonts[number] = Font(bool(data[2] & _IS_STRUCK), is_raised=data[8] == 1)
        elif kind == _STYLE:
            self._styles[len(self._styles)] = _whole(data[:2]), _whole(data[2:4])
        elif kind == _STRINGS:
            self._rich = dict(_rich_strings(_Continued(parts), self._fonts))
        elif kind == _WINDOW:
            self.book.active = _whole(data[10:12])
        elif kind == _SHOWN_RANGE:
            top, bottom = _PAIR.unpack_from(data, 2)
            self.book.window = range(top, bottom + 1), range(data[6], data[7] + 1)
        elif kind == _ROW and data[12] & _ROW_IS_HIDDEN:
            self._sheet.hidden_rows.add(_whole(data[:2]))
        elif kind == _COLUMNS and data[8] & _COLUMN_IS_HIDDEN:
            first, last = _PAIR.unpack_from(data)
            self._sheet.hidden_columns.update(range(first, min(last + 1, limits.COLUMNS.most)))

    def _note_cells(self, kind: int, data: bytes) -> None:
        row, first = _PAIR.unpack_from(data)
        runs = self._rich.get(_whole(data[6:10])) if kind == _STRING else None
        for column, start in enumerate(range(4, len(data) - 2, 6) if kind == _ROW_OF_NUMBERS else (4,), first):
            font, number_format = self._styles.get(_whole(data[start : start + 2]), (0, 0))
            if code := self._codes.get(number_format):
                self._sheet.formats[row, column] = code, kind == _FORMULA
            self._sheet.set_in((row, column), self._fonts.get(font, PLAIN), runs)
        if kind == _ERROR and data[7]:
            self._sheet.errors[row, first] = _ERRORS.get(data[6], "#N/A")
        elif kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff":
            self._sheet.errors[row, first] = _ERRORS.get(data[8], "#N/A")
        limits.PIECES.enforce(len(self._sheet.formats) + len(self._sheet.texts))


class _Continued:
    """A record that runs on through others."""

    def __init__(self, parts: list[bytes]) -> None:
        self._parts = deque(memoryview(part) for part in parts)

    def has_more(self) -> bool:
        while self._parts and not self._parts[0]:
            self._parts.popleft()
        return bool(self._parts)

    def take(self, size: int) -> bytes:
        taken = bytearray()
        while len(taken) < size and self.has_more():
            taken += self._within_part(size - len(taken))
        return bytes(taken)

    def characters(self, count: int, flags: int) -> bytes:
        """As UTF-16. Where the text is cut, the next part says anew whether a character takes one byte or two."""
        text = bytearray()
        while self._parts:
            left = count - len(text) // 2
            if flags & _IS_WIDE:
                text += self._within_part(2 * left)
            else:
                text += self._within_part(left).decode("latin-1").encode("utf-16-le")
            if len(text) >= 2 * count:
                break
            flags = _whole(self.take(1))
        return bytes(text)

    def _within_part(self, size: int) -> bytes:
        taken, self._parts[0] = self._parts[0][:size], self._parts[0][size:]
        return bytes(taken)


def _rich_strings(table: _Continued, fonts: dict[int, Font]) -> Iterator[tuple[int, Runs]]:
    for at in range(_whole(table.take(8)[4:])):
        if not table.has_more():
            break
        limits.PIECES.enforce(at)
        length, flags = _whole(table.take(2)), _whole(table.take(1))
        changes = _whole(table.take(2)) if flags & _IS_RICH else 0
        phonetics = _whole(table.take(4)) if flags & _HAS_PHONETICS else 0
        text = table.characters(length, flags)
        starts = [(0, -1), *sorted(_PAIR.iter_unpack(table.take(_PAIR.size * changes))), (length, -1)]
        table.take(phonetics)
        if changes:
            runs = ((text[2 * start : 2 * end], font) for (start, font), (end, _) in pairwise(starts) if start < end)
            yield at, [(run.decode("utf-16-le", "replace"), fonts.get(font)) for run, font in runs]


def _records(workbook: bytes) -> Iterator[tuple[int, int, list[bytes]]]:
    """The offset, the kind, and the data of each record followed by that of its continuations."""
    record: tuple[int, int, list[bytes]] | None = None
    offset = count = 0
    while offset + _PAIR.size <= len(workbook):
        limits.TAGS_IN_BLOCK.enforce(count := count + 1)
        kind, size = _PAIR.unpack_from(workbook, offset)
        start = offset + _PAIR.size
        if record is None or kind != _CONTINUE:
            if record:
                yield record
            record = offset, kind, []
        record[2].append(workbook[start : start + size])
        offset = start + size
    if record:
        yield record


def _whole(data: bytes) -> int:
    return int.from_bytes(data, "little")


def _text(data: bytes, length: int) -> str:
    """The first byte says whether a character takes one byte or two."""
    return (
        data[1 : 1 + 2 * length].decode("utf-16-le", "replace") if data[0] & 1 else data[1:][:length].decode("latin-1")
    )
