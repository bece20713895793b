"""Tables as WordprocessingML. python-docx takes time in the square of a table's size to fill one cell by cell."""

from collections.abc import Sequence
from dataclasses import dataclass
from unicodedata import east_asian_width

from docx.oxml.ns import nsdecls

from ...model.text import Language, Text
from ..wordml import run
from .styles import CELL_PADDING, TEXT_WIDTH

# The width of a digit at the size of a table's text, in twentieths of a point.
_DIGIT = 108
# A table of up to this many rows is kept on one page.
_SHORT = 12
_LONGEST_UNBROKEN = 14


@dataclass(frozen=True, slots=True)
class Cell:
    """``continues`` merges the cell with the one above it. ``lit`` marks the cell of a matrix that was used."""

    text: Text | str = ""
    span: int = 1
    continues: bool = False
    strong: bool = False
    lit: bool = False
    left: bool = False

    def words(self, language: Language) -> str:
        return self.text(language) if isinstance(self.text, Text) else self.text


Row = Sequence[Cell | Text | str]


def table_xml(rows: Sequence[Row], language: Language, *, is_form: bool, shares: Sequence[float] | None) -> str:
    """A form is fully ruled. Any other table has three lines, and a header that repeats on each page."""
    grid = [[cell if isinstance(cell, Cell) else Cell(cell) for cell in row] for row in rows]
    shares = shares or _fitting(grid, language)
    widths = [round(TEXT_WIDTH * share / sum(shares)) for share in shares]
    body = []
    for number, row in enumerate(grid):
        is_header = number == 0 and not is_form
        holds_on = number < len(grid) - 1 and (len(grid) <= _SHORT or is_form or number in (0, 1, len(grid) - 2))
        merged_below = (
            {start for start, cell in _placed(grid[number + 1]) if cell.continues} if grid[number + 1 :] else ()
        )
        cells = (
            _cell_xml(
                cell, sum(widths[start : start + cell.span]), language, is_header, holds_on, start in merged_below
            )
            for start, cell in _placed(row)
        )
        body.append(f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_header}</w:trPr>{''.join(cells)}</w:tr>")
    style, look = ("FormTable", "0600") if is_form else ("ThreeLineTable", "0620")
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl {nsdecls("w")}><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="5000" w:type="pct"/>'
        f'<w:jc w:val="center"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="{look}"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(body)}</w:tbl>"
    )


def _placed(row: Sequence[Cell]) -> list[tuple[int, Cell]]:
    """Each cell with the column in which it starts."""
    return [(sum(cell.span for cell in row[:at]), cell) for at, cell in enumerate(row)]


def _cell_xml(cell: Cell, width: int, language: Language, is_header: bool, holds_on: bool, opens_merge: bool) -> str:
    layout = (
        f'<w:tcW w:w="{width}" w:type="dxa"/>'
        + f'<w:gridSpan w:val="{cell.span}"/>' * (cell.span > 1)
        + ("<w:vMerge/>" if cell.continues else '<w:vMerge w:val="restart"/>' * opens_merge)
        + '<w:shd w:val="clear" w:color="auto" w:fill="D9D9D9"/>' * cell.lit
        + '<w:vAlign w:val="center"/>'
    )
    style = f'<w:pStyle w:val="{"TableLabel" if cell.left else "TableText"}"/>' + "<w:keepNext/>" * holds_on
    letters = '<w:rStyle w:val="Strong"/>' * (is_header or cell.strong or cell.lit)
    return (
        f"<w:tc><w:tcPr>{layout}</w:tcPr><w:p><w:pPr>{style}</w:pPr>{run(cell.words(language), letters)}</w:p></w:tc>"
    )


def _fitting(grid: Sequence[Sequence[Cell]], language: Language) -> list[float]:
    """Column widths: each has room for its longest word, and what is left goes to those with the most text."""
    count = sum(cell.span for cell in grid[0])
    least, most = [2] * count, [2] * count
    for row in grid:
        for start, cell in _placed(row):
            for line in cell.words(language).splitlines() if cell.span == 1 else ():
                longest = max(map(_breadth, line.split()), default=0)
                least[start] = max(least[start], min(longest, _LONGEST_UNBROKEN))
                most[start] = max(most[start], _breadth(line))
    padding = 2 * CELL_PADDING / _DIGIT + 0.5
    room = TEXT_WIDTH / _DIGIT - count * padding
    if sum(most) <= room:
        return [width + padding + (room - sum(most)) / count for width in most]
    wanted = [(wide - narrow) ** 0.5 for narrow, wide in zip(least, most, strict=True)]
    spare = max(room - sum(least), 0) / (sum(wanted) or 1)
    return [width + padding + spare * want for width, want in zip(least, wanted, strict=True)]


def _breadth(text: str) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in text)
