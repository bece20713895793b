"""Tables as WordprocessingML. python-docx takes time in the square of a table's size to fill one cell by cell."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from unicodedata import east_asian_width

from docx.oxml.ns import nsdecls

from ...model.text import Language, Text
from ..wordml import run
from .styles import CELL_PADDING, TEXT_WIDTH

# The width of a digit at the size of a table's text, in twentieths of a point.
_DIGIT = 108
_LONGEST_UNBROKEN = 17
# A table of up to this many rows is kept on one page.
_SHORT = 12


@dataclass(frozen=True, slots=True)
class Cell:
    """``continues`` merges the cell with the one above it, and ``ruled`` draws a hairline over it.

    ``lit`` marks the cell of a matrix that was used.
    """

    text: Text | str = ""
    span: int = 1
    continues: bool = False
    ruled: bool = False
    strong: bool = False
    lit: bool = False
    left: bool = False


Row = Sequence[Cell | Text | str]


class Table:
    """With a header, which repeats on each page, it has three lines. Without one it is a ruled form."""

    def __init__(self, header: Sequence[Row], rows: Sequence[Row], language: Language) -> None:
        self._language = language
        self._header_rows = len(header)
        self._grid = [[cell if isinstance(cell, Cell) else Cell(cell) for cell in row] for row in (*header, *rows)]

    def xml(self, shares: Sequence[float] | None, *, is_dense: bool, has_notes: bool) -> str:
        shares = shares or self._fitting()
        widths = [round(TEXT_WIDTH * share / sum(shares)) for share in shares]
        count = len(self._grid)
        # No page break falls just after the header, or just before the last row or the notes.
        held = {*range(self._header_rows + 1), *range(0 if count <= _SHORT else count - 2, count)}
        held -= set() if has_notes else {count - 1}
        rows = "".join(self._row(at, widths, at in held, is_dense) for at in range(count))
        style = "ThreeLineTable" if self._header_rows else "FormTable"
        columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        return (
            f'<w:tbl {nsdecls("w")}><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="5000" w:type="pct"/>'
            f'<w:jc w:val="center"/><w:tblLayout w:type="fixed"/></w:tblPr>'
            f"<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"
        )

    def _row(self, at: int, widths: list[int], keeps_with_next: bool, is_dense: bool) -> str:
        is_header = at < self._header_rows
        merged_below = {start for row in self._grid[at + 1 : at + 2] for start, cell in _placed(row) if cell.continues}
        cells = []
        for start, cell in _placed(self._grid[at]):
            rule = ("bottom", 6) if at == self._header_rows - 1 else None
            rule = ("top", 2) if cell.ruled and at > self._header_rows else rule
            layout = (
                f'<w:tcW w:w="{sum(widths[start : start + cell.span])}" w:type="dxa"/>'
                + f'<w:gridSpan w:val="{cell.span}"/>' * (cell.span > 1)
                + ("<w:vMerge/>" if cell.continues else '<w:vMerge w:val="restart"/>' * (start in merged_below))
                + ('<w:tcBorders><w:{} w:val="single" w:sz="{}"/></w:tcBorders>'.format(*rule) if rule else "")
                + '<w:shd w:val="clear" w:color="auto" w:fill="D9D9D9"/>' * cell.lit
                + '<w:vAlign w:val="center"/>'
            )
            paragraph = self._paragraph(replace(cell, strong=True) if is_header else cell, keeps_with_next, is_dense)
            cells.append(f"<w:tc><w:tcPr>{layout}</w:tcPr>{paragraph}</w:tc>")
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_header}</w:trPr>{''.join(cells)}</w:tr>"

    def _paragraph(self, cell: Cell, keeps_with_next: bool, is_dense: bool) -> str:
        style = "TableLabel" if cell.left else "TableSmall" if is_dense else "TableText"
        words = run(self._words(cell), '<w:rStyle w:val="Strong"/>' * (cell.strong or cell.lit))
        return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" * keeps_with_next}</w:pPr>{words}</w:p>'

    def _words(self, cell: Cell) -> str:
        return cell.text(self._language) if isinstance(cell.text, Text) else cell.text

    def _fitting(self) -> list[float]:
        """Column widths: each has room for its longest word, and what is left goes to those with the most text."""
        count = sum(cell.span for cell in self._grid[0])
        least, most = [2] * count, [2] * count
        for row in self._grid:
            for start, cell in _placed(row):
                for line in self._words(cell).splitlines() if cell.span == 1 else ():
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


def _placed(row: Sequence[Cell]) -> list[tuple[int, Cell]]:
    """Each cell with the column in which it starts."""
    return [(sum(cell.span for cell in row[:at]), cell) for at, cell in enumerate(row)]


def _breadth(text: str) -> int:
    """In digits. Word leaves a little space wherever Chinese meets letters or digits."""
    wide = [east_asian_width(character) in "WF" for character in text]
    return len(wide) + sum(wide) + sum(one != other for one, other in pairwise(wide))
