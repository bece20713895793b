"""Markdown, as people write it and as converters of Word and PDF files do."""

from __future__ import annotations

import re
from bisect import bisect
from itertools import groupby, pairwise, zip_longest

from ..model.document import Cell, Document, Table
from . import limits
from .characters import raised
from .grid import SlotBudget, cell_of
from .markup import MarkupReader, without_comments
from .plain import continues, table_at, wrap_width
from .prose import columns_taken
from .shown import PICTURE

_HEADING = re.compile(r" {0,3}#{1,6}(?:\s+|(?=[\u4e00-\u9fff]))")
_LINE_MARKS = re.compile(r"\s*(?:>\s+|>$)*(?:[-+*]\s+(?=\D))?")
_DECORATION = re.compile(r"\s*+(?:[-=*_]\s*+){3,}+|\s*(?:```|~~~)[\w ]*")
_HEADER_RULE = re.compile(r"[\s|:+]*+[-=][-=\s|:+]*+")
_GRID_RULE = re.compile(r"\+(?:[-=:]++\+)++\s*")
_WRAP_IN_CHINESE = re.compile(r"(?<=[^\x00-\x7f])\n|\n(?=[^\x00-\x7f])")
_PIPE = re.compile(r"(?<!\\)\|")
_PLACEHOLDER = re.compile(r"(?:字段|列|col(?:umn)?|field|unnamed:)\s*\d+|", re.IGNORECASE)
_HAS_MARKUP = re.compile(r"[<&*_\\\[`~^\t\xa0\uf020-\uf0ff]|  ")
_LATEX = re.compile(r"(?<!\\)\$\$?[^$]{1,2000}+\$\$?")
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])")
_HIDDEN_IN_LATEX = str.maketrans({mark: f"&#{ord(mark)};" for mark in "\\*_[`~^"})
_INLINE_MARKS = (
    (re.compile(r"!\[[^\[\]]*+\]\([^()]*+\)(?:\{[^{}]*+\})?"), PICTURE),
    (re.compile(r"~~(?=[^\s~])[^~]{1,500}+~~"), ""),
    (re.compile(r"\[([^\[\]]*+)\]\((?:https?:|#|\.{0,2}/|mailto:)[^()]*+\)"), r"\1"),
    (re.compile(r"(?!(?<=\d)\*\*[-\d])(?:\*{2,3})((?:[^*]|\*(?!\*)){1,2000}+\*?)\*\*"), r"\1"),
    (re.compile(r"(?<![\w*)）%])\*(?=[^\s*])([^*]{1,500}+)(?<=\S)\*(?![A-Za-z0-9*])"), r"\1"),
    (re.compile(r"(?<![A-Za-z0-9*)）%])\*([A-Za-z][A-Za-z0-9]{0,3})\*(?![A-Za-z0-9*(（])"), r"\1"),
    (re.compile(r"(?<!\w)(__?)(?=[^\W_])([^_]{1,500}+)(?<=\S)\1(?!\w)"), r"\2"),
    (re.compile(r"`([^`]++)`"), r"\1"),
    (re.compile(r"(?<=[A-Za-z)])~([A-Za-z0-9]{1,4})~"), r"\1"),
)
_PANDOC_SUPERSCRIPT = re.compile(r"\^([-−]?\d{1,3}|\+)\^")


def read_markdown(text: str) -> Document:
    lines = without_comments(text).split("\n")
    width = wrap_width(lines)
    budget = SlotBudget()
    reader = MarkupReader(budget, _without_marks)
    at = 0
    while at < len(lines):
        line = lines[at]
        found = _grid_table_at(lines, at, budget, reader.depth) or _pipe_table_at(lines, at, budget, reader.depth)
        if not found and "<t" not in line and not reader.depth:
            found = table_at(lines, at, budget)
        if found:
            table, at = found
            reader.end_paragraph()
            if table.rows:
                reader.add(table)
            continue
        at += 1
        if _DECORATION.fullmatch(line):
            continue
        marks = _HEADING.match(line) or _LINE_MARKS.match(line)
        reader.line, reader.is_heading = at, bool(marks and "#" in marks[0])
        words = line[marks.end() if marks else 0 :]
        reader.feed(words.rstrip("# ") if reader.is_heading and words.endswith("##") else words)
        if reader.is_heading or at == len(lines) or not continues(line, lines[at], width):
            reader.end_paragraph()
    return Document("markdown", reader.finish())


def _grid_table_at(lines: list[str], start: int, budget: SlotBudget, depth: int) -> tuple[Table, int] | None:
    """Pandoc's table drawn with ``+---+``, where a row is all the lines between two rules."""
    if not _GRID_RULE.fullmatch(lines[start]):
        return None
    end = start + 1
    while end < len(lines) and lines[end].startswith(("|", "+-", "+=", "+:", "+ ")):
        end += 1
    corners = {at for line in lines[start:end] if line[0] == "+" for at, mark in enumerate(line) if mark == "+"}
    limits.COLUMNS.enforce(len(corners) - 1)
    middles = [(left + right) / 2 for left, right in pairwise(sorted(corners))]
    groups = [list(group) for is_text, group in groupby(lines[start:end], key=lambda line: line[0] == "|") if is_text]
    if len(groups) <= 2:  # rules only around the header and the body, so each line is a row
        groups = groups[:-1] + [[line] for group in groups[-1:] for line in group]
    budget.spend(len(groups) * len(middles))
    rows = [row for group in groups if (row := _grid_row(group, middles, budget, depth))]
    return Table(budget.pad(rows), line=start + 1), end


def _grid_row(lines: list[str], middles: list[float], budget: SlotBudget, depth: int) -> list[Cell]:
    """A row with fewer cells than there are columns has merged ones, which show by their widths."""
    cells = list(zip_longest(*map(_split_row, lines), fillvalue=""))
    row: list[Cell] = []
    edge = 0
    for parts in cells:
        source = re.sub(r"\n\n+|\\\n", "<br>", "\n".join(map(str.strip, parts)).strip())
        edge += columns_taken(parts[0]) + 1
        span = max(bisect(middles, edge) - len(row), 1) if len(cells) < len(middles) else 1
        row += [_cell(_WRAP_IN_CHINESE.sub("", source).replace("\n", " "), budget, depth)] * span
    return row


def _pipe_table_at(lines: list[str], start: int, budget: SlotBudget, depth: int) -> tuple[Table, int] | None:
    """The table that starts at ``lines[start]``, and the index of the line after it."""
    if "|" not in lines[start]:
        return None
    is_framed = lines[start].lstrip().startswith("|") and lines[start].count("|") > 1
    if not is_framed and not _is_rule(lines, start + 1) and not _is_bare_table(lines[start : start + 2]):
        return None
    rows: list[list[Cell]] = []
    at = start
    while at < len(lines) and "|" in lines[at] and (not is_framed or lines[at].lstrip().startswith("|")):
        if len(rows) > 1 and _is_rule(lines, at + 1) and not _is_rule(lines, at - 1):
            break  # the header of another table
        if not _is_rule(lines, at) or (at > start + 1 and "--" not in lines[at]):
            row = [_cell(source, budget, depth) for source in _split_row(lines[at])]
            budget.spend(len(row))
            if at > start or not all(_PLACEHOLDER.fullmatch(cell.text) and not cell.blocks for cell in row):
                rows.append(row)
        at += 1
    return Table(budget.pad([row for row in rows if row]), line=start + 1), at


def _is_rule(lines: list[str], at: int) -> bool:
    """A row of single dashes may be data, so past the header it counts as a rule only with longer ones."""
    if at >= len(lines) or "|" not in lines[at] or not _HEADER_RULE.fullmatch(lines[at]):
        return False
    return "---" in lines[at] or ":-" in lines[at] or at < 2 or "|" not in lines[at - 2]


def _is_bare_table(lines: list[str]) -> bool:
    counts = [line.count("|") for line in lines if "<t" not in line and "$" not in line]
    return len(counts) == 2 and min(counts) >= 2


def _split_row(line: str) -> list[str]:
    sources = _PIPE.split(line.strip())
    return sources[0 if sources[0] else 1 : None if sources[-1] else -1]


def _cell(source: str, budget: SlotBudget, depth: int) -> Cell:
    source = source.strip()
    if not _HAS_MARKUP.search(source):
        return Cell(source)
    reader = MarkupReader(budget, _without_marks, depth + 1)
    reader.feed(source)
    return cell_of(reader.finish())


def _without_marks(text: str) -> str:
    """Formulas and escaped characters sit out the removal of emphasis as entities, which are decoded afterwards."""
    if not _HAS_MARKUP.search(text):
        return text
    text = _LATEX.sub(lambda formula: formula[0].translate(_HIDDEN_IN_LATEX), text)
    text = _ESCAPE.sub(lambda escape: f"&#{ord(escape[1])};", text)
    for pattern, kept in _INLINE_MARKS:
        text = pattern.sub(kept, text)
    return _PANDOC_SUPERSCRIPT.sub(lambda power: raised(power[1]), text)
