"""The words of a paragraph or a table as they stand, for a cheap test of what it is about."""

from .source import Grid, Passage

LONGEST_CELL = 120
_CUE_ROWS = 30


def table_text(grid: Grid) -> str:
    """The first rows, without the long cells of a frame, whose paragraphs are parts of their own."""
    texts = (cell.text for row in grid.rows[:_CUE_ROWS] for cell in row if len(cell.text) <= LONGEST_CELL)
    return "".join("|".join(texts).split())


def raw_text(part: Passage | Grid) -> str:
    return part.text if isinstance(part, Passage) else table_text(part)
