"""CSV and its kin, with whatever separator the spreadsheet chose."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter

from ..model.document import Document, Worksheet
from . import limits
from .grid import SlotBudget, cell_of_text
from .sheet import blocks_of_sheet

_SEPARATORS = "\t,;"
_RARE_SEPARATORS = "|，；"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"-?(?:\d+|\d{1,3}(?:[. \xa0\u202f]\d{3})+)(?:,\d+(?:[eE][-+]?\d+)?)?")
_TO_DECIMAL_POINT = str.maketrans(",", ".", ". \xa0\u202f")
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)
_COMMENTS = re.compile(r"\A(?:#[^<\n]*+\n+)++")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2},\d{3}")
_AS_TEXT = re.compile(r'="(.*)"')
_SAMPLE = 65536


def without_comments(text: str) -> str:
    return _COMMENTS.sub("", text, count=1)


def separator_of(text: str, is_named_csv: bool) -> str | None:
    """The separator, if ``text`` is a table. The name of the file only lowers the proof that is asked for."""
    if declared := _DECLARED.match(text):
        return declared[1]
    sample = text[:_SAMPLE]
    best, best_score = None, 0.0
    for separator in _SEPARATORS + (_RARE_SEPARATORS if is_named_csv else ""):
        rows = [row for row in _rows(sample, separator) if row]
        widths = Counter(len(row) for row in rows if len(row) > 1)
        if not widths:
            continue
        width, count = widths.most_common(1)[0]
        is_prose = sum("。" in row[-1] for row in rows) > len(rows) / 2
        if is_named_csv or (width > 2 and count > 1 and count > 0.6 * len(rows) and not is_prose):
            score = (count + widths.total()) * (1 + width / 100) * (1 if separator in _SEPARATORS else 0.5)
            best, best_score = max((best, best_score), (separator, score), key=lambda choice: choice[1])
    return best


def read_delimited(text: str, separator: str) -> Document:
    limits.GRID_SLOTS.enforce(text.count(separator))
    text = _FENCE.sub("", text)
    rows = _rows(_DECLARED.sub("\n", text, count=1) if _DECLARED.match(text) else text, separator)
    for row in rows:
        row[:] = [_AS_TEXT.sub(r"\1", field) if field.startswith("=") else field.strip() for field in row]
        while row and not row[-1]:
            row.pop()
    limits.PIECES.enforce(sum(map(len, rows)))
    if separator != "," and _uses_decimal_comma(rows):
        rows = [[f.translate(_TO_DECIMAL_POINT) if _DECIMAL_COMMA.fullmatch(f) else f for f in row] for row in rows]
    cells = SlotBudget().pad([list(map(cell_of_text, row)) for row in rows])
    return Document("csv", blocks_of_sheet(cells), sheets=[Worksheet(None, cells)])


def _rows(text: str, separator: str) -> list[list[str]]:
    try:
        return list(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True))
    except (csv.Error, ValueError):
        # A stray quotation mark would swallow the rows after it, so each line is read alone.
        return [_line(line, separator) for line in text.split("\n")]


def _line(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except (csv.Error, ValueError):
        return line.split(separator)


def _uses_decimal_comma(rows: list[list[str]]) -> bool:
    fields = [field for row in rows for field in row]
    if any(
        re.fullmatch(r"-?[\d,]+\.\d+", field) and not _THOUSANDS.fullmatch(field.replace(".", ",")) for field in fields
    ):
        return False
    return any("," in field and _DECIMAL_COMMA.fullmatch(field) and not _THOUSANDS.fullmatch(field) for field in fields)
