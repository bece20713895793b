"""The looks of an .xlsx, which calamine does not give."""

from __future__ import annotations

import io
import re

from lxml import etree

from . import limits
from .archive import Element, Package, refuse_entities
from .grid import SlotBudget
from .number_formats import BUILT_IN
from .sheet_looks import PLAIN, BookLooks, Font, Runs, SheetLooks, Slot

_ON = ("1", "true")
_RANGE = re.compile(r"([A-Z]{1,3})(\d{1,7})(?::([A-Z]{1,3})(\d{1,7}))?")


def looks_of_xlsx(package: Package, part: str) -> BookLooks:
    """Also holds the parts to the limits, and to having no entities, before calamine sees them."""
    related, book = package.related(part), package.tree(part)
    by_kind = dict(related.values())
    strings, styles = (package.tree(by_kind[kind]) if kind in by_kind else None for kind in ("sharedStrings", "styles"))
    surveyor = _Surveyor(strings, styles, is_uncalculated=_attribute(book, "{*}calcPr", "fullCalcOnLoad") in _ON)
    looks = BookLooks(active=int(_attribute(book, "{*}bookViews/{*}workbookView", "activeTab") or 0))
    for sheet in book.iter("{*}sheet"):
        link = next(str(value) for name, value in sheet.items() if str(name).endswith("}id"))
        looks.sheets[sheet.get("name", "")] = surveyor.survey(package.read(related[link][1]))
    if window := _RANGE.fullmatch(_attribute(book, "{*}oleSize", "ref").replace("$", "")):
        left, top, right, bottom = window[1], window[2], window[3] or window[1], window[4] or window[2]
        looks.window = range(int(top) - 1, int(bottom)), range(_column_number(left) - 1, _column_number(right))
    return looks


class _Surveyor:
    """A workbook that ``is_uncalculated`` was written by a program, which may have put 0 for every result."""

    def __init__(self, strings: Element | None, styles: Element | None, is_uncalculated: bool) -> None:
        self._is_uncalculated = is_uncalculated
        self._budget = SlotBudget()
        items = () if strings is None else strings.iterchildren("{*}si")
        self._rich = {str(at): runs for at, item in enumerate(items) if (runs := _runs(item))}
        # By the index of the cell style.
        self._codes: dict[str, str] = {}
        self._fonts: dict[str, Font] = {}
        if styles is not None:
            codes = {str(number): code for number, code in BUILT_IN.items()}
            for own in styles.iterfind("{*}numFmts/{*}numFmt"):
                codes[own.get("numFmtId", "")] = own.get("formatCode", "")
            fonts = {str(at): _font(font) for at, font in enumerate(styles.iterfind("{*}fonts/{*}font"))}
            for at, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
                self._codes[str(at)] = codes.get(style.get("numFmtId", ""), "")
                self._fonts[str(at)] = fonts.get(style.get("fontId", ""), PLAIN)

    def survey(self, xml: bytes) -> SheetLooks:
        """Also measures the sheet, as calamine sets memory aside for every slot up to the farthest value."""
        limits.TAGS_IN_BLOCK.enforce(xml.count(b"<"))
        limits.PIECES.enforce(xml.count(b"<v>"))
        looks = SheetLooks()
        row = height = width = 0
        parts = etree.iterparse(io.BytesIO(xml), tag=("{*}row", "{*}col"), resolve_entities=False, no_network=True)
        for _, element in parts:
            if not row:
                refuse_entities(element)
            is_hidden = element.get("hidden") in _ON or element.get("ht", element.get("width")) == "0"
            if element.tag.endswith("col"):
                if is_hidden:
                    first, last = int(element.get("min", 1)), min(int(element.get("max", 0)), limits.COLUMNS.most)
                    looks.hidden_columns.update(range(max(first, 1) - 1, last))
                continue
            row, column = int(element.get("r", row + 1)), 0
            if is_hidden:
                looks.hidden_rows.add(row - 1)
            for cell in element:
                name = cell.get("r", "")
                letters = name.rstrip("0123456789")
                column = _column_number(letters) or column + 1
                if len(cell):
                    height, width = max(height, int(name[len(letters) :] or row), row), max(width, column)
                    self._note(looks, (row - 1, column - 1), cell)
            element.clear()
        limits.COLUMNS.enforce(width)
        self._budget.spend(height * width)
        return looks

    def _note(self, looks: SheetLooks, slot: Slot, cell: Element) -> None:
        style, kind, first = cell.get("s", "0"), cell.get("t"), cell[0]
        is_formula = first.tag.endswith("}f")
        value = cell.findtext("{*}v") if is_formula else first.text
        if code := self._codes.get(style):
            looks.formats[slot] = code, is_formula
        font = self._fonts.get(style, PLAIN)
        runs = self._rich.get(value or "") if kind == "s" else _runs(first) if kind == "inlineStr" else None
        if runs or font.is_struck:
            looks.set_in(slot, font, runs)
        if kind == "e" and value:
            looks.errors[slot] = value
        elif is_formula and kind != "inlineStr":
            is_missing = value is None or (not value and kind != "str")
            if is_missing or (self._is_uncalculated and value == "0"):
                looks.uncached.add(slot)


def _runs(text: Element) -> Runs:
    """Empty for plain text."""
    return [
        (run.findtext("{*}t", ""), None if (own := run.find("{*}rPr")) is None else _font(own))
        for run in text.iterchildren("{*}r")
    ]


def _font(font: Element) -> Font:
    is_struck = any(strike.get("val", "1") in _ON for strike in font.iterchildren("{*}strike"))
    return Font(is_struck, _attribute(font, "{*}vertAlign", "val") == "superscript")


def _attribute(parent: Element, path: str, name: str) -> str:
    found = parent.find(path)
    return "" if found is None else found.get(name, "")


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("@")) * 26**place for place, letter in enumerate(letters.upper()[:-9:-1]))
