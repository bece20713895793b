"""Excel and WPS workbooks. calamine reads the values; we read the number formats ourselves."""

from __future__ import annotations

import datetime
import io
import pickle
import subprocess
import sys
from collections.abc import Mapping
from typing import BinaryIO

from lxml import etree

from ..model.document import Block, Cell, Document
from ..model.errors import UnreadableError
from . import causes, limits, sheet_values
from .archive import Package, refuse_entities
from .grid import SlotBudget, cell_of_text
from .number_formats import BUILT_IN, Formats, shown
from .sheet import blocks_of_sheet
from .sheet_values import Sheet
from .xls_formats import formats_by_sheet


def read_zipped_workbook(stream: BinaryIO, package: Package, part: str) -> Document:
    if not part.endswith(".xml"):
        raise UnreadableError(causes.UNSUPPORTED.fill(kind=".xlsb"))
    related = package.related(part)
    by_kind = dict(related.values())
    if "sharedStrings" in by_kind:
        package.tree(by_kind["sharedStrings"])  # holds it to the limits, and to having no entities
    codes = _format_codes(package, by_kind["styles"]) if "styles" in by_kind else {}
    budget = SlotBudget()
    formats = {}
    for sheet in package.tree(part).iter("{*}sheet"):
        link = next(str(value) for name, value in sheet.items() if str(name).endswith("}id"))
        formats[sheet.get("name", "")] = _survey(package.read(related[link][1]), codes, budget)
    stream.seek(0)
    try:
        sheets = sheet_values.sheets_of(stream, limits.PIECES.most)
    except BaseException as error:
        if type(error).__name__ == "PanicException":  # Rust's failures are not Exceptions, and cannot be imported
            raise ValueError(str(error)) from error
        raise
    return Document("xlsx", _blocks(sheets, formats))


def read_binary_workbook(stream: BinaryIO, records: bytes) -> Document:
    stream.seek(0)
    command = [sys.executable, "-P", sheet_values.__file__, str(limits.PIECES.most)]
    child = subprocess.run(command, input=stream.read(), capture_output=True, check=True, timeout=limits.XLS_SECONDS)
    sheets = pickle.loads(child.stdout)
    return Document("xls", _blocks(sheets, formats_by_sheet(records) if sheets else {}))


def _format_codes(package: Package, part: str) -> dict[str, str]:
    """By the index of the cell style."""
    styles = package.tree(part)
    codes = {str(number): code for number, code in BUILT_IN.items()}
    codes |= {own.get("numFmtId", ""): own.get("formatCode", "") for own in styles.iterfind("{*}numFmts/{*}numFmt")}
    used = (style.get("numFmtId", "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(at): codes[number] for at, number in enumerate(used) if number in codes}


def _survey(xml: bytes, codes: dict[str, str], budget: SlotBudget) -> Formats:
    """Also measures the sheet, as calamine sets memory aside for every slot up to the farthest value."""
    limits.TAGS_IN_BLOCK.enforce(xml.count(b"<"))
    limits.PIECES.enforce(xml.count(b"<v>"))
    formats = {}
    row = height = width = 0
    for _, element in etree.iterparse(io.BytesIO(xml), tag="{*}row", resolve_entities=False, no_network=True):
        if not row:
            refuse_entities(element)
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            name = cell.get("r", "")
            letters = name.rstrip("0123456789")
            column = _column_number(letters) or column + 1
            if len(cell):
                height, width = max(height, int(name[len(letters) :] or row)), max(width, column)
                if code := codes.get(cell.get("s", "0")):
                    formats[row - 1, column - 1] = code, cell[0].tag.endswith("}f")
        element.clear()
    limits.COLUMNS.enforce(width)
    budget.spend(height * width)
    return formats


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("@")) * 26**place for place, letter in enumerate(letters.upper()[:-9:-1]))


def _blocks(sheets: list[Sheet] | None, formats: Mapping[str, Formats]) -> list[Block]:
    if sheets is None:
        raise UnreadableError(causes.ENCRYPTED)
    limits.PIECES.enforce(sum(slots for _, slots, _, _ in sheets))
    return [block for sheet in sheets for block in blocks_of_sheet(_rows(sheet, formats.get(sheet[0], {})), sheet[0])]


def _rows(sheet: Sheet, formats: Formats) -> list[list[Cell]]:
    def cell(value: object, row: int, column: int) -> Cell:
        if isinstance(value, int | float) and not isinstance(value, bool):
            return Cell(shown(value, *formats.get((row, column), ("General", False))))
        # A date is written year first, which gives back a code such as 7697-03-2 that was mistaken for one.
        if isinstance(value, datetime.datetime) and value.time() == datetime.time():
            value = value.date()
        return cell_of_text(str(value).replace("_x000D_", "").replace("\r", "").strip())

    _, _, values, merged_ranges = sheet
    rows = [[cell(value, row, column) for column, value in enumerate(line)] for row, line in enumerate(values)]
    budget = SlotBudget()
    for (top, left), (bottom, right) in merged_ranges:
        if top < len(rows) and left < len(rows[top]):
            merged, width = rows[top][left], len(rows[top][left : right + 1])
            for line in rows[top : bottom + 1]:
                budget.spend(width + 1)
                line[left : left + width] = [merged] * width
    return rows
