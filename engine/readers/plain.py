"""Plain text, with tables laid out by tabs or by runs of spaces."""

from __future__ import annotations

import re
from collections import Counter

from ..model.document import Block, Cell, Document, Paragraph, Table
from .characters import without_private_glyphs
from .grid import SlotBudget
from .prose import columns_taken, ends_sentence, joint, opens_item

_ALIGNED_FIELD = re.compile(r"\S++(?: \S++)*+")
_RULE = re.compile(r"[-=─━+\s]{4,}")
_FEWEST_ALIGNED_COLUMNS = 3
_NARROWEST_WRAP, _WIDEST_WRAP, _WRAP_SLACK = 40, 160, 5


def read_plain(text: str) -> Document:
    lines = without_private_glyphs(text).split("\n")
    width = wrap_width(lines)
    budget = SlotBudget()
    blocks: list[Block] = []
    at = 0
    while at < len(lines):
        if found := table_at(lines, at, budget):
            table, at = found
            blocks.append(table)
            continue
        first, parts = at, [lines[at].strip()]
        while (at := at + 1) < len(lines) and continues(lines[at - 1], lines[at], width):
            parts.append(joint(parts[-1], lines[at]) + lines[at].strip())
        if parts[0] and not _RULE.fullmatch(parts[0]):
            blocks.append(Paragraph("".join(parts), line=first + 1))
    return Document("text", blocks)


def wrap_width(lines: list[str]) -> int | None:
    """The width at which the prose was cut into lines, if it was."""
    prose = [line for line in lines if len(line) > 15 and line.count(" ") < len(line) / 8 and not _is_markup(line)]
    cut = Counter(columns_taken(line) for line in prose if not ends_sentence(line))
    if cut.total() < 3:
        return None
    usual = cut.most_common(1)[0][0]
    overlong = sum(columns_taken(line) > 1.3 * usual for line in prose)
    return usual if _NARROWEST_WRAP <= usual <= _WIDEST_WRAP and overlong <= len(prose) / 20 else None


def continues(line: str, following: str, width: int | None) -> bool:
    """Whether ``following`` is the rest of a paragraph that was cut at ``width``."""
    if width is None or columns_taken(line) < 0.8 * width - _WRAP_SLACK or ends_sentence(line) or _is_markup(line):
        return False
    if not following[:1].strip() or _is_markup(following) or opens_item(following) or following.startswith("- "):
        return False
    return len(_aligned_fields(line)) == 1 == len(_aligned_fields(following)) and line.count(" ") < len(line) / 8


def table_at(lines: list[str], start: int, budget: SlotBudget) -> tuple[Table, int] | None:
    """The table that starts at ``lines[start]``, and the index of the line after it."""
    rows, end = _tabbed_rows(lines, start) if "\t" in lines[start].strip() else _aligned_rows(lines, start)
    if len(rows) < 2:
        return None
    budget.spend(sum(map(len, rows)))
    return Table(budget.pad([[Cell(text) for text in row] for row in rows]), line=start + 1), end


def _tabbed_rows(lines: list[str], start: int) -> tuple[list[list[str]], int]:
    end = start
    while end < len(lines) and "\t" in lines[end]:
        end += 1
    return [[text.strip() for text in line.split("\t")] for line in lines[start:end]], end


def _aligned_rows(lines: list[str], start: int) -> tuple[list[list[str]], int]:
    """Columns are the header's. A row with fewer fields is placed by where its fields stand."""
    header = _aligned_fields(lines[start]) if "  " in lines[start] or "\u3000" in lines[start] else []
    if len(header) < _FEWEST_ALIGNED_COLUMNS:
        return [], start
    rows, end = [[text for _, text in header]], start + 1
    while end < len(lines):
        fields = _aligned_fields(lines[end])
        if not fields or not _RULE.fullmatch(lines[end]):
            if not 2 <= len(fields) <= len(header):
                break
            rows.append(_placed(fields, [middle for middle, _ in header]))
        end += 1
    return rows, end


def _placed(fields: list[tuple[float, str]], columns: list[float]) -> list[str]:
    row, free = [""] * len(columns), 0
    for at, (middle, text) in enumerate(fields):
        choices = range(free, len(columns) - (len(fields) - at) + 1)
        column = min((abs(columns[choice] - middle), choice) for choice in choices)[1]
        row[column], free = text, column + 1
    return row


def _aligned_fields(line: str) -> list[tuple[float, str]]:
    """The middle and the text of each field."""
    if len(line) > 4 * _WIDEST_WRAP:
        return [(0, line)]
    return [
        (columns_taken(line[: field.start()]) + columns_taken(field[0]) / 2, field[0])
        for field in _ALIGNED_FIELD.finditer(line)
    ]


def _is_markup(line: str) -> bool:
    return line.startswith(("#", "|", "<", "$$", "**")) or "\t" in line or "</" in line
