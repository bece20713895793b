"""Read traditional characters as simplified ones."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Any

from ..forms import COMMON
from ..model.document import Block, Cell, Paragraph

_BLOCKS_SAMPLED = 400


def in_simplified(blocks: list[Block]) -> list[Block]:
    """A copy, if the document is in traditional characters. Each stands for one, so positions in the text hold."""
    sample = "".join(block.text for block in blocks[:_BLOCKS_SAMPLED] if isinstance(block, Paragraph))
    tables = (block for block in blocks[:_BLOCKS_SAMPLED] if not isinstance(block, Paragraph))
    sample += "".join(cell.text[:200] for table in tables for row in table.rows[:2] for cell in row)
    return _converted(blocks) if COMMON.says("raw_traditional", sample) else blocks


def _converted(blocks: Iterable[Block]) -> list[Block]:
    cells: dict[Cell, Cell] = {}

    def of_cell(cell: Cell) -> Cell:
        if cell not in cells:
            cells[cell] = replace(cell, text="".join(map(_character, cell.text)), blocks=tuple(_converted(cell.blocks)))
        return cells[cell]

    return [
        replace(block, text="".join(map(_character, block.text)))
        if isinstance(block, Paragraph)
        else replace(block, rows=[list(map(of_cell, row)) for row in block.rows])
        for block in blocks
    ]


@cache
def _character(written: str) -> str:
    simplified = written if written.isascii() else str(_converter().convert(written))
    return simplified if len(simplified) == 1 else written


@cache
def _converter() -> Any:
    from opencc import OpenCC

    return OpenCC("t2s")
