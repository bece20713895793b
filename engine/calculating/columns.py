"""A table of monitoring or weather data, as the series or the records that a calculator takes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from ..model.calculation import Quantity
from ..model.document import Document, Table
from ..model.errors import ImpossibleInputError
from ..model.figure import parse_figure
from ..model.notation import squeeze, tidy
from ..model.text import COMMA, Text
from ..model.units import convertible, parse_unit
from .values import WORDS, find_quantity, is_blank, quoted, read_value

_NO_TABLE = Text(
    "此计算器不读取表格，请用 JSON 或 YAML 给出输入。", "this calculator reads no table; give JSON or YAML."
)
_NO_COLUMN = Text(
    "未找到 {names} 所在的列。请在表头写明，或用“{first}=列名”指定。",
    "no column was found for {names}. Name it in the header, or choose it with {first}=HEADER.",
)
_NO_ROWS = Text("表中没有一行完整的数据。", "no row of the table has complete data.")
_SEVERAL_TABLES = Text("其中有多张数据表，请只保留一张。", "it holds several tables of data; keep one.")
_SEVERAL_COLUMNS = Text(
    "{headers} 都可能是 {name}，请用“{name}=列名”指定。",
    "each of {headers} could be {name}; choose one with {name}=HEADER.",
)
_IN_ROW = Text("第 {row} 行数据（{start}）：", "data row {row} ({start}): ")
_READ = Text("读取了 {count} 行数据：{columns}。", "{count} rows were read: {columns}.")
_GAPS = Text("有 {count} 行数据不全，未计入：{rows}。", "{count} rows have gaps and are left out: {rows}.")
_SUMMARIES = Text("汇总行未计入：{rows}。", "Rows that sum up the others are left out: {rows}.")
_UNIT_AT_END = re.compile(r"[(\[]([^\[\]]+)[)\]]$|[/,\s](.+)$")
_MOST_ROWS_NAMED = 5
_DEEPEST_HEADER = 30


@dataclass(frozen=True, slots=True)
class _Column:
    position: int
    header: str
    words: str
    unit: str

    def is_called(self, name: str) -> bool:
        return squeeze(name).casefold() in (squeeze(self.header).casefold(), squeeze(self.words).casefold())


def table_inputs(
    document: Document, inputs: Sequence[Quantity], chosen: dict[str, str], notes: list[Text]
) -> dict[str, Any]:
    """``chosen`` holds the command line's pairs. Those that name a column choose it, and are taken out."""
    records = next((each for each in inputs if each.type == "records"), None)
    wanted = records.fields if records else [each for each in inputs if each.type == "numbers"]
    if not wanted:
        raise ImpossibleInputError(_NO_TABLE)
    body, columns = _the_table(document, wanted, chosen)
    if not (rows := _rows(body, columns, notes)):
        raise ImpossibleInputError(_NO_ROWS)
    used = COMMA.join(Text.same(f"{each.name} ← {column.header}") for each, column in columns.items())
    notes.append(_READ.fill(count=len(rows), columns=used))
    return {records.name: rows} if records else {each.name: [row[each.name] for row in rows] for each in columns}


def _the_table(
    document: Document, wanted: Sequence[Quantity], chosen: dict[str, str]
) -> tuple[list[list[str]], dict[Quantity, _Column]]:
    needed = [each for each in wanted if each.required]
    missing, found = needed or list(wanted), []
    for table in (block for block in document.blocks if isinstance(block, Table)):
        rows = [[cell.text.strip() for cell in row] for row in table.rows]
        for start, end in _possible_headers(rows):
            headers = [_column(position, cells) for position, cells in enumerate(zip(*rows[start:end], strict=True))]
            columns = _assign(headers, wanted, chosen)
            missing = min(missing, [each for each in needed if each not in columns] or missing, key=len)
            if columns and all(each in columns for each in needed):
                found.append((rows[end:], columns))
                break
    if len(found) > 1:
        raise ImpossibleInputError(_SEVERAL_TABLES)
    if not found:
        names = COMMA.join(Text.same(each.name) for each in missing)
        raise ImpossibleInputError(_NO_COLUMN.fill(names=names, first=missing[0].name))
    return found[0]


def _possible_headers(rows: list[list[str]]) -> Iterator[tuple[int, int]]:
    """Each run of rows without a number near the top, since notes on the station may stand above the header."""
    end = 0
    for has_number, run in groupby(rows[:_DEEPEST_HEADER], key=lambda row: any(map(parse_figure, row))):
        start, end = end, end + len(list(run))
        if not has_number:
            yield start, end


def _column(position: int, cells: Sequence[str]) -> _Column:
    """A unit may follow the words in brackets or after a stroke, or stand in a header row of its own."""
    header = " ".join(tidy(" ".join(dict.fromkeys(cells))).split())
    for start in range(len(header)):
        if (end := _UNIT_AT_END.match(header, start)) and parse_unit(unit := end[1] or end[2]):
            return _Column(position, header, header[:start].strip(), unit)
    return _Column(position, header, header, "")


def _assign(headers: list[_Column], wanted: Sequence[Quantity], chosen: dict[str, str]) -> dict[Quantity, _Column]:
    columns: dict[Quantity, _Column] = {}
    for key, name in list(chosen.items()):
        column = next((each for each in headers if each.is_called(name)), None)
        if column and (quantity := find_quantity(key, wanted)):
            columns[quantity] = column
            del chosen[key]
    # Optional series are alternatives, such as flows and volumes, so choosing one rules out the other.
    if any(each.type == "numbers" and not each.required for each in columns):
        wanted = [each for each in wanted if each.required]
    for matches in (_has_name, _has_word, _has_unit):
        for quantity in wanted:
            free = [each for each in headers if each not in columns.values()]
            candidates = [] if quantity in columns else [each for each in free if matches(each, quantity)]
            if len(candidates) > 1:
                listed = COMMA.join(Text.same(each.header) for each in candidates)
                raise ImpossibleInputError(_SEVERAL_COLUMNS.fill(headers=listed, name=quantity.name))
            if candidates:
                columns[quantity] = candidates[0]
        # A unit alone is weak evidence (humidity is in % too), so it is used only when words leave the table short.
        if matches is _has_word and len(columns) >= max(2, sum(each.required for each in wanted)):
            break
    return columns


def _has_name(column: _Column, quantity: Quantity) -> bool:
    return column.is_called(quantity.name) or column.is_called(quantity.label.zh)


def _has_word(column: _Column, quantity: Quantity) -> bool:
    if column.unit and quantity.unit and not _has_unit(column, quantity):
        return False
    return any(
        re.search(rf"(?<![a-z]){word}s?(?![a-z])" if word.isascii() else word, column.words, re.IGNORECASE)
        for word in WORDS["columns"].get(quantity.name, ())
    )


def _has_unit(column: _Column, quantity: Quantity) -> bool:
    return bool(column.unit and quantity.unit) and convertible(column.unit, quantity.unit)


def _rows(body: list[list[str]], columns: Mapping[Quantity, _Column], notes: list[Text]) -> list[dict[str, Any]]:
    rows, gaps, summaries = [], [], []
    for number, cells in enumerate(body, 1):
        start = quoted(next(filter(None, cells), ""))
        filled = {each: column for each, column in columns.items() if not is_blank(cells[column.position])}
        if start.casefold().startswith(tuple(WORDS["summaries"])):
            summaries.append(start)
        elif any(each not in filled and (each.required or each.type == "numbers") for each in columns):
            gaps.append(f"{number} ({start})")
        else:
            try:
                rows.append({each.name: read_value(each, cells[at.position], at.unit) for each, at in filled.items()})
            except ImpossibleInputError as error:
                raise ImpossibleInputError(_IN_ROW.fill(row=number, start=start) + error.cause) from None
    for message, left_out in ((_GAPS, gaps), (_SUMMARIES, summaries)):
        if left_out:
            named = left_out[:_MOST_ROWS_NAMED] + ["…"] * (len(left_out) > _MOST_ROWS_NAMED)
            notes.append(message.fill(count=len(left_out), rows=COMMA.join(map(Text.same, named))))
    return rows
