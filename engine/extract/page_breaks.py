"""Undo what pages did to a converted document: drop their headers and numbers, and rejoin what they cut in two."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, takewhile

from ..forms import COMMON
from ..model.document import Block, Cell, Overleaf, Paragraph, Table
from .converted import goes_on, is_scrap, with_scrap

_LONGEST_FURNITURE = 70
_SHORTEST_HEADER = 8
# In characters. A heading or a cell is seldom as long as the one, and no printed line is as long as the other.
_SHORTEST_FULL_LINE, _LONGEST_LINE = 24, 110
_DEEPEST_HEADER = 3


def without_page_breaks(blocks: Sequence[Block]) -> list[Block]:
    furniture = _furniture(blocks)
    runs: list[list[Block]] = []
    for position, block in enumerate(blocks):
        if position in furniture:
            continue
        if runs and _goes_on(runs[-1], block, after_break=position - 1 in furniture):
            runs[-1].append(block)
        else:
            runs.append([block])
    return [run[0] if len(run) == 1 else _joined(run) for run in runs]


def without_page_numbers(text: str) -> str:
    """A paragraph that was run together from several pages, less the numbers, titles and side labels of each."""
    return COMMON.pattern("raw_page_inside_text").sub(" ", text)


def _furniture(blocks: Sequence[Block]) -> set[int]:
    """The positions of page numbers and running headers."""
    texts = {at: block.text for at, block in enumerate(blocks) if isinstance(block, Paragraph)}
    lines = {at: text.strip() for at, text in texts.items() if len(text) <= _LONGEST_FURNITURE}
    numbers = {position for position, text in lines.items() if COMMON.is_all("raw_page_number", text)}
    bare = {position for position, text in lines.items() if len(text) < 7 and COMMON.is_all("raw_bare_number", text)}
    titles = [position for position, text in lines.items() if COMMON.is_all("raw_running_title", text)]
    # The first title may be the cover's, which names the project.
    if titles and not {titles[0] - 1, titles[0] + 1} & (numbers | bare):
        del titles[0]
    found = numbers.union(titles)
    beside = {near for position in found for near in (position - 1, position + 1) if near in lines} - found
    counts = Counter(lines[position] for position in beside)
    found |= {position for position in beside if _is_header(lines[position], counts[lines[position]], len(found))}
    lone = {position for position in bare if _stands_alone(blocks, position)}
    return found | lone | _numbers_beside(found, numbers, bare)


def _is_header(text: str, repeats: int, breaks: int) -> bool:
    is_repeated = repeats > max(2, breaks / 4) and len(text) >= _SHORTEST_HEADER and not COMMON.says("raw_stop", text)
    return is_repeated or COMMON.is_all("raw_firm", text)


def _numbers_beside(furniture: set[int], numbers: set[int], bare: set[int]) -> set[int]:
    """A bare number may be a cell, so only those on the side of the headers where most of them stand are pages'."""
    before, after = set(), set()
    for _, run in groupby(enumerate(sorted(furniture)), lambda each: each[1] - each[0]):
        positions = [position for _, position in run]
        if numbers.isdisjoint(positions):
            before.add(positions[0] - 1)
            after.add(positions[-1] + 1)
    return max(after & bare, before & bare, key=len)


def _stands_alone(blocks: Sequence[Block], position: int) -> bool:
    """Whether a number has tables or prose on both sides, and so is no cell of a table set a cell to a line."""
    around = [*blocks[max(position - 1, 0) : position], *blocks[position + 1 : position + 2]]
    return len(around) == 2 and all(isinstance(block, Table) or _is_prose(block.text) for block in around)


def _is_prose(text: str) -> bool:
    return "。" in text or (len(text) >= _SHORTEST_FULL_LINE and "，" in text)


def _goes_on(run: list[Block], block: Block, after_break: bool) -> bool:
    first, last = run[0], run[-1]
    if isinstance(last, Paragraph) and isinstance(block, Paragraph):
        may_be_cut = (after_break or len(last.text) <= _LONGEST_LINE) and not (last.is_heading or block.is_heading)
        return may_be_cut and _is_cut(last.text.strip(), block.text.strip(), len(run))
    if isinstance(first, Table) and isinstance(last, Table) and isinstance(block, Table):
        return (after_break or _opens_with_scrap(first, last, block)) and _is_rest(first, last, block)
    return False


def _is_cut(line: str, following: str, lines_so_far: int) -> bool:
    """Whether a line of prose stops in mid-sentence, and the next one finishes it."""
    if len(line) < _SHORTEST_FULL_LINE or not following or COMMON.says("raw_stop", line[-2:]):
        return False
    if COMMON.pattern("raw_opening").match(following) and not COMMON.says("raw_open_end", line[-2:]):
        return False
    has_row = _is_row(line[-_LONGEST_LINE:]) or _is_row(following[:_LONGEST_LINE])
    if has_row or COMMON.pattern("raw_caption").match(line):
        return False
    is_sentence = lines_so_far > 1 or COMMON.says("raw_clause_mark", line)
    return is_sentence and ("。" in following or "，" in following)


def _is_row(line: str) -> bool:
    return len(COMMON.findall("raw_cell_gap", line)) > 2


def _is_rest(first: Table, last: Table, table: Table) -> bool:
    """Whether a table after a page break has the same columns as an unfinished one, and its header or none."""
    if not (first.rows and last.rows and table.rows) or len(first.rows[0]) != len(table.rows[0]):
        return False
    is_closed = any(COMMON.is_all("raw_total", cell.text.strip()) for cell in last.rows[-1][:2])
    if is_closed or any(map(_is_frame, table.rows[0])):
        return False
    has_values = any(COMMON.is_all("raw_value", cell.text.strip()) for cell in table.rows[0])
    return has_values or _repeated_rows(first, table) > 0 or _opens_with_scrap(first, last, table)


def _opens_with_scrap(first: Table, last: Table, table: Table) -> bool:
    """Whether a table starts with the rest of a row, which tells of a page break that left no other trace."""
    rows = table.rows[_repeated_rows(first, table) :]
    if table.line is None or not rows or not last.rows or len(rows[0]) != len(last.rows[-1]):
        return False
    return is_scrap(last.rows[-1], rows[0]) and goes_on(last.rows[-1], rows[0], is_expected=True) is not False


def _is_frame(cell: Cell) -> bool:
    return len(cell.text) > _LONGEST_LINE and bool(cell.blocks)


def _repeated_rows(first: Table, table: Table) -> int:
    def texts(row: list[Cell]) -> list[str]:
        return ["".join(cell.text.split()) for cell in row]

    pairs = zip(first.rows[:_DEEPEST_HEADER], table.rows, strict=False)
    return len(list(takewhile(lambda pair: texts(pair[0]) == texts(pair[1]), pairs)))


def _joined(run: list[Block]) -> Block:
    by_ocr, doubt = any(block.by_ocr for block in run), next((block.doubt for block in run if block.doubt), None)
    first = replace(run[0], by_ocr=by_ocr, doubt=doubt)
    if isinstance(first, Table):
        return _joined_table(first, [block for block in run[1:] if isinstance(block, Table)])
    text, leaves = "", []
    for line in (block for block in run if isinstance(block, Paragraph)):
        if text and line.page != first.page:
            leaves.append(Overleaf(len(text), line.page, line.anchor))
        leaves += [leaf._replace(start=len(text) + leaf.start) for leaf in line.overleaf]
        text += line.text.strip()
    return replace(first, text=text, shows=line.shows, overleaf=tuple(leaves))


def _joined_table(first: Table, rest: list[Table]) -> Table:
    joined = replace(first, rows=list(first.rows))
    for table in rest:
        rows = table.rows[_repeated_rows(first, table) :]
        if _opens_with_scrap(first, joined, table):
            if goes_on(joined.rows[-1], rows[0], is_expected=True):
                joined.rows[-1] = with_scrap(joined.rows[-1], rows.pop(0))
            else:
                joined.doubt = "cut_row"
        joined.rows += rows
    return joined
