"""Lines to paragraphs, and lattices to tables."""

from __future__ import annotations

from itertools import accumulate, groupby, pairwise
from operator import attrgetter
from statistics import median

from ...model.document import Block, Cell, Overleaf, Paragraph, Table
from ..grid import SlotBudget, cell_of
from ..prose import ends_sentence, is_caption, joint, opens_item
from .ruled import is_narrow
from .shapes import Box, Compartment, Item, Lattice, Line, Rule, around
from .unruled import is_spread, with_unruled_tables
from .wrapping import cuts_number, digits_meet, is_full, may_cut_number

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
    if digits_meet(line, following):
        is_prose = not is_narrow(line) and len(line.phrases) == 1 and not opens_item(following.text)
        return may_cut_number(lines, following) if is_prose else cuts_number(lines, following)
    if line.measure and not is_full(line, following):
        return False
    if is_narrow(line):
        return not ends_sentence(line.text) and not (opens_item(lines[0].text) and opens_item(following.text))
    if line.text.endswith("；") and line.phrases and following.left < line.left + line.size / 2:
        # The items of a list may run on in one sentence.
        return not (opens_item(lines[0].text) and opens_item(following.text))
    if opens_item(following.text) or is_caption(lines[0].text) or is_caption(following.text):
        return False
    if line.phrases and following.phrases and abs(line.size - following.size) > 0.15 * line.size:
        return False
    if ends_sentence(line.text) or line.text.endswith(("：", "；")):
        return following.left < lines[0].left - line.size and following.page is line.page
    return len(line.phrases) < 3 or not is_spread(following)


def _paragraph(lines: list[Line], body_size: float) -> Paragraph:
    first = lines[0]
    pieces = [first.text, *(joint(a.text, b.text) + b.text for a, b in pairwise(lines))]
    text, starts = "".join(pieces), dict(zip(lines, accumulate(map(len, pieces), initial=0), strict=False))
    pages = [(page, list(own)) for page, own in groupby(lines, attrgetter("page"))]
    here, *overleaf = (
        Overleaf(starts[own[0]], page.number, page.anchor(Box(*around(own))) if own[0].phrases else None)
        for page, own in pages
    )
    is_heading = bool(first.phrases) and first.size > _HEADING_SIZE * body_size and not ends_sentence(text)
    return Paragraph(
        text,
        here.page,
        here.anchor,
        is_heading=is_heading,
        by_ocr=any(page.by_ocr for page, _ in pages),
        doubt="covered" if any(line.is_unsure for line in lines) else None,
        overleaf=tuple(overleaf),
    )


def _table(lattice: Lattice, budget: SlotBudget) -> Table:
    budget.spend(len(lattice.rows) * len(lattice.rows[0]))
    cells = {compartment: _cell(compartment, budget) for compartment in lattice.compartments()}
    rows = [[cells[compartment] for compartment in row] for row in lattice.rows]
    by_ocr = any(cell.page.by_ocr for cell in cells)
    is_unsure = any(item.is_unsure for cell in cells for item in cell.items if isinstance(item, Line))
    return Table(rows, lattice.rows[0][0].page.number, by_ocr=by_ocr, doubt="covered" if is_unsure else None)


def _cell(compartment: Compartment, budget: SlotBudget) -> Cell:
    page, items = compartment.page, compartment.items
    if len(items) == 1 and isinstance(line := items[0], Line):
        return Cell(line.text, line.page.number, line.page.anchor(line))
    blocks = blocks_of(items, budget, in_cell=True)
    cell = cell_of(blocks, page.number, None if blocks else page.anchor(compartment))
    if any(isinstance(block, Paragraph) and block.overleaf and "。" in block.text for block in blocks):
        cell.blocks = tuple(blocks)  # which know the page of each sentence
    return cell
