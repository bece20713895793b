"""A sheet of cells, from CSV or a workbook, as the titles, tables and notes that a person sees in it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..model.document import Block, Cell, Paragraph, Table, distinct
from .prose import ends_sentence

_VALUE = re.compile(r"[-+<＜≤≥>＞约]?\s*[\d.][\d.,，\s]*+(?:[eE×x*][-+\d^⁰¹²³⁴-⁹⁻]+)?\s*(?:%|t|kg|吨)?|[-/—–\\]+")
_CAPTION = re.compile(r"[附续]?表\s*[A-Z]?\.?\s*\d")
_HEADER_DEPTH = 3


def blocks_of_sheet(rows: list[list[Cell]], sheet: str | None = None, lines: Sequence[int] = ()) -> list[Block]:
    """``rows`` is rectangular. Blank rows are dropped; they end a table only before a new title or header.

    ``lines`` are the numbers of the rows, where some of the sheet's were left out.
    """
    filled = [(number, row) for number, row in enumerate(rows, 1) if any(cell.text for cell in row)]
    texts = [[cell.text for cell in distinct(row) if cell.text] for _, row in filled]
    blocks: list[Block] = []
    table: list[list[Cell]] = []
    for at, (number, row) in enumerate(filled):
        after_gap = at > 0 and number > filled[at - 1][0] + 1
        line = lines[number - 1] if lines else number
        if table and _ends_table(texts, at, after_gap, len(table)):
            table = []
        if not table and (len(texts[at]) == 1 or _CAPTION.match(texts[at][0])):
            blocks.extend(Paragraph(text, line=line) for text in " ".join(texts[at]).split("\n"))
            continue
        if not table:
            blocks.append(Table(table, line=line, sheet=sheet))
        table.append(row)
    for block in blocks:
        if isinstance(block, Table):
            _trim(block)
    return blocks


def _ends_table(texts: list[list[str]], at: int, after_gap: bool, rows_so_far: int) -> bool:
    row = texts[at]
    if len(row) > 1:
        has_body = any(map(_has_value, texts[at - min(rows_so_far, _HEADER_DEPTH) : at]))
        return after_gap and has_body and _is_header(texts, at)
    if _CAPTION.match(row[0]) or ends_sentence(row[0]):
        return after_gap or not _rows_go_on(texts, at)
    return after_gap and not _has_value(row) and not _rows_go_on(texts, at)


def _rows_go_on(texts: list[list[str]], at: int) -> bool:
    """Whether the lone cell at ``at`` is followed by more data, as the label of a group of rows is."""
    upcoming = range(at + 1, min(at + 1 + _HEADER_DEPTH, len(texts)))
    following = next((row for row in upcoming if len(texts[row]) > 1), None)
    return following is not None and _has_value(texts[following]) and not _CAPTION.match(texts[at][0])


def _is_header(texts: list[list[str]], at: int) -> bool:
    below = texts[at + 1 : at + 1 + _HEADER_DEPTH]
    return not _has_value(texts[at]) and any(map(_has_value, below)) and 2 * len(texts[at]) > len(below[0])


def _has_value(row: list[str]) -> bool:
    return any(_VALUE.fullmatch(text) for text in row)


def _trim(table: Table) -> None:
    """Drop the empty columns on either side."""
    used = [at for at, column in enumerate(zip(*table.rows, strict=True)) if any(cell.text for cell in column)]
    table.rows = [row[used[0] : used[-1] + 1] for row in table.rows]
