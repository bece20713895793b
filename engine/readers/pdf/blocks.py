"""Lines to paragraphs, and lattices to tables."""

from __future__ import annotations

import re
from itertools import pairwise
from statistics import median

from ...model.document import Block, Cell, Paragraph, Table
from ..grid import SlotBudget, cell_of
from ..prose import columns_taken, ends_sentence, is_caption, joint, opens_item
from .ruled import is_narrow
from .shapes import Box, Compartment, Item, Lattice, Line, Rule, around
from .unruled import is_spread, with_unruled_tables

# What has to move to the next line in one piece: a word or a character, with the punctuation that clings to it.
_UNBREAKABLE = re.compile(r"[（(《“\[]*(?:[!-\u2bff]+|.)[，。、；：）》”,.;:)]*")
_TRAILING_NUMBER, _LEADING_NUMBER = re.compile(r"[\d.¹²³⁰⁴-⁹]{1,30}$"), re.compile(r"[\d.]+")
# In multiples of the font's size.
_WIDEST_LEADING = 3.2
_HEADING_SIZE = 1.12


def blocks_of(items: list[Item], budget: SlotBudget, in_cell: bool = False) -> list[Block]:
    if not in_cell or any(isinstance(item, Rule) for item in items):
        items = [*with_unruled_tables(items)]
    sizes = [item.size for item in items if isinstance(item, Line) and item.phrases and len(item.text) > 20]
    body_size = median(sizes) if sizes else float("inf")
    groups: list[list[Line] | Lattice] = []
    for item in items:
        if isinstance(item, Lattice):
            groups.append(item)
        elif isinstance(item, Line):
            if groups and isinstance(lines := groups[-1], list) and _continues(lines, item):
                lines.append(item)
            else:
                groups.append([item])
    blocks: list[Block] = []
    for group in groups:
        if isinstance(group, list):
            blocks.append(_paragraph(group, body_size))
        elif len(group.rows) == 1 == len(group.rows[0]):  # a border round the page, or round a text box
            blocks += blocks_of(group.rows[0][0].items, budget, in_cell)
        else:
            blocks.append(_table(group, budget))
    return blocks


def _continues(lines: list[Line], following: Line) -> bool:
    line = lines[-1]
    if line.page is following.page and following.y - line.y > _WIDEST_LEADING * line.size:
        return False
    if (end := _TRAILING_NUMBER.search(line.text)) and (start := _LEADING_NUMBER.match(following.text)):
        # In a cell, a number is cut only when it fills the line alone. Otherwise these are two numbers.
        is_alone = len(end[0]) >= max(4, len(start[0]), len(line.text) - 1)
        is_prose = not is_narrow(line) and len(line.phrases) == 1 and not opens_item(following.text)
        return line.room < 0.7 * line.size and (is_alone or is_prose) and (end[0] + start[0]).count(".") < 2
    piece = _UNBREAKABLE.match(following.text)
    if line.measure and line.room > line.size * (columns_taken(piece[0] if piece else "") * 0.6 + 0.8):
        return False
    if is_narrow(line):
        return not ends_sentence(line.text) and not (opens_item(lines[0].text) and opens_item(following.text))
    if opens_item(following.text) or is_caption(lines[0].text) or is_caption(following.text):
        return False
    if line.phrases and following.phrases and abs(line.size - following.size) > 0.15 * line.size:
        return False
    if ends_sentence(line.text) or line.text.endswith(("：", "；")):
        return following.left < lines[0].left - line.size and following.page is line.page
    return len(line.phrases) < 3 or not is_spread(following)


def _paragraph(lines: list[Line], body_size: float) -> Paragraph:
    first = lines[0]
    text = first.text + "".join(joint(a.text, b.text) + b.text for a, b in pairwise(lines))
    anchor = first.page.anchor(Box(*around(ln for ln in lines if ln.page is first.page))) if first.phrases else None
    is_heading = bool(first.phrases) and first.size > _HEADING_SIZE * body_size and not ends_sentence(text)
    return Paragraph(text, first.page.number, anchor, None, is_heading, any(line.page.by_ocr for line in lines))


def _table(lattice: Lattice, budget: SlotBudget) -> Table:
    budget.spend(len(lattice.rows) * len(lattice.rows[0]))
    cells = {compartment: _cell(compartment, budget) for compartment in lattice.compartments()}
    rows = [[cells[compartment] for compartment in row] for row in lattice.rows]
    return Table(rows, lattice.rows[0][0].page.number, by_ocr=any(cell.page.by_ocr for cell in cells))


def _cell(compartment: Compartment, budget: SlotBudget) -> Cell:
    page, items = compartment.page, compartment.items
    if len(items) == 1 and isinstance(line := items[0], Line):
        return Cell(line.text, line.page.number, line.page.anchor(line))
    blocks = blocks_of(items, budget, in_cell=True)
    return cell_of(blocks, page.number, None if blocks else page.anchor(compartment))
