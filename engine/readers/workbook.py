"""Excel and WPS workbooks. calamine reads the values; how they look we read ourselves."""

from __future__ import annotations

import datetime
import pickle
import subprocess
import sys
from collections.abc import Iterator
from typing import BinaryIO

from ..model.document import Cell, Document, Worksheet
from ..model.errors import UnreadableError
from ..model.text import COMMA, Text
from . import causes, limits, sheet_values
from .archive import Package
from .grid import SlotBudget, cell_of_text
from .number_formats import shown
from .sheet import blocks_of_sheet
from .sheet_looks import BookLooks, SheetLooks, Slot
from .sheet_values import Sheet
from .xls_looks import looks_of_xls
from .xlsx_looks import looks_of_xlsx

# Stands for a result that was not saved. A blank would pass for "none".
_NO_VALUE = "#?"
_MOST_NAMED = 10

_ERRORS = Text(
    "工作表“{sheet}”的单元格 {names} 是错误值，没有可读取的数据",
    "sheet “{sheet}” has an error in place of a value in {names}",
)
_UNCACHED = Text(
    "工作表“{sheet}”的单元格 {names} 是未保存计算结果的公式，未读取；请用 Excel 或 WPS 打开并重新保存",
    "sheet “{sheet}” has a formula with no saved result in {names}, which was not read; "
    "open the file in Excel or WPS and save it again",
)
_STRUCK = Text(
    "工作表“{sheet}”的单元格 {names} 中带删除线的内容未读取",
    "struck-out text in {names} of sheet “{sheet}” was left out",
)
_HIDDEN_ROWS = Text(
    "工作表“{sheet}”的第 {names} 行已隐藏，未读取", "hidden rows of sheet “{sheet}” were left out: {names}"
)
_HIDDEN_COLUMNS = Text(
    "工作表“{sheet}”的 {names} 列已隐藏，未读取", "hidden columns of sheet “{sheet}” were left out: {names}"
)
_AND_MORE = Text("{names}…（共 {count} 处）", "{names}… ({count} in all)")


def read_zipped_workbook(stream: BinaryIO, package: Package, part: str, embedded: bool = False) -> Document:
    """Of an ``embedded`` workbook, only what the page shows is read."""
    if not part.endswith(".xml"):
        raise UnreadableError(causes.UNSUPPORTED.fill(kind=".xlsb"))
    looks = looks_of_xlsx(package, part)
    stream.seek(0)
    try:
        sheets = sheet_values.sheets_of(stream, limits.PIECES.most)
    except BaseException as error:
        if type(error).__name__ == "PanicException":  # Rust's failures are not Exceptions, and cannot be imported
            raise ValueError(str(error)) from error
        raise
    return _document("xlsx", sheets, looks, embedded)


def read_binary_workbook(stream: BinaryIO, records: bytes, embedded: bool = False) -> Document:
    stream.seek(0)
    command = [sys.executable, "-P", sheet_values.__file__, str(limits.PIECES.most)]
    child = subprocess.run(command, input=stream.read(), capture_output=True, check=True, timeout=limits.XLS_SECONDS)
    sheets = pickle.loads(child.stdout)
    return _document("xls", sheets, looks_of_xls(records) if sheets else BookLooks(), embedded)


def _document(kind: str, sheets: list[Sheet] | None, book: BookLooks, embedded: bool) -> Document:
    if sheets is None:
        raise UnreadableError(causes.ENCRYPTED)
    limits.PIECES.enforce(sum(slots for _, slots, _, _ in sheets))
    if embedded:
        active = list(book.sheets)[book.active : book.active + 1]
        sheets = [sheet for sheet in sheets if sheet[0] in active]
    document = Document(kind, [])
    for sheet in sheets:
        name, looks = sheet[0], book.sheets.get(sheet[0]) or SheetLooks()
        cells = _cells(sheet, looks)
        document.sheets.append(Worksheet(name, cells))
        whole = range(len(cells)), range(len(cells[0]) if cells else 0)
        window = book.window if embedded and book.window else whole
        rows, columns = (every[part.start : part.stop] for every, part in zip(whole, window, strict=True))
        seen_rows = [row for row in rows if row not in looks.hidden_rows]
        seen_columns = [column for column in columns if column not in looks.hidden_columns]
        seen = [[cells[row][column] for column in seen_columns] for row in seen_rows]
        document.blocks += blocks_of_sheet(seen, name, [row + 1 for row in seen_rows])
        document.notices += [
            notice.fill(sheet=name, names=_listed(names))
            for notice, names in _left_out(cells, looks, rows, columns)
            if names
        ]
    return document


def _cells(sheet: Sheet, looks: SheetLooks) -> list[list[Cell]]:
    texts = dict.fromkeys(looks.uncached, _NO_VALUE) | looks.errors | looks.texts

    def cell(value: object, slot: Slot) -> Cell:
        value = texts.get(slot, value)
        if isinstance(value, int | float) and not isinstance(value, bool):
            return Cell(shown(value, *looks.formats.get(slot, ("General", False))))
        # A date is written year first, which gives back a code such as 7697-03-2 that was mistaken for one.
        if isinstance(value, datetime.datetime) and value.time() == datetime.time():
            value = value.date()
        return cell_of_text(str(value).replace("_x000D_", "").replace("\r", "").strip())

    _, _, values, merged_ranges = sheet
    # A formula without a result may lie beyond the last value.
    height = max([len(values), *(row + 1 for row, _ in looks.uncached)])
    width = max([*map(len, values[:1]), *(column + 1 for _, column in looks.uncached)], default=0)
    limits.PIECES.enforce(height * width)
    lines = ([*line, *[""] * (width - len(line))] for line in [*values, *[[]] * (height - len(values))])
    rows = [[cell(value, (row, column)) for column, value in enumerate(line)] for row, line in enumerate(lines)]
    budget = SlotBudget()
    for (top, left), (bottom, right) in merged_ranges:
        if top < len(rows) and left < len(rows[top]):
            merged, width = rows[top][left], len(rows[top][left : right + 1])
            for line in rows[top : bottom + 1]:
                budget.spend(width + 1)
                line[left : left + width] = [merged] * width
    return rows


def _left_out(
    cells: list[list[Cell]], looks: SheetLooks, rows: range, columns: range
) -> Iterator[tuple[Text, list[str]]]:
    """Each notice, with the names of the cells, rows or columns that call for it."""
    for notice, slots in ((_ERRORS, looks.errors), (_UNCACHED, looks.uncached), (_STRUCK, looks.struck)):
        inside = ((row, column) for row, column in sorted(slots) if row in rows and column in columns)
        seen = (slot for slot in inside if slot[0] not in looks.hidden_rows and slot[1] not in looks.hidden_columns)
        yield notice, [f"{_letters(column)}{row + 1}" for row, column in seen]
    hidden = (row for row in rows if row in looks.hidden_rows)
    yield _HIDDEN_ROWS, [str(row + 1) for row in hidden if any(cells[row][column].text for column in columns)]
    hidden = (column for column in columns if column in looks.hidden_columns)
    yield _HIDDEN_COLUMNS, [_letters(column) for column in hidden if any(cells[row][column].text for row in rows)]


def _listed(names: list[str]) -> Text:
    first = COMMA.join(map(Text.same, names[:_MOST_NAMED]))
    return first if len(names) <= _MOST_NAMED else _AND_MORE.fill(names=first, count=len(names))


def _letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (_letters(before - 1) if before else "") + chr(ord("A") + last)
