"""The rows of a table of results: whose each one is, and which of them share a cell."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

from ....model.document import Cell
from ....model.figure import parse_figure
from ...cells import as_name, bare, is_blank
from ...tables.columns import OTHER, Column
from ...tables.sheets import Line, Sheet
from .measures import OUTCOMES, Block, Layout


@dataclass(slots=True, eq=False)
class Row:
    """``labels`` are the cells that say whose row it is. ``cells`` has blanks filled where they stand for a merge."""

    line: Line
    cells: dict[Column, Cell]
    pollutant: str
    labels: list[str]
    escapes: bool
    is_total: bool


Span = tuple[Row, ...]


class Body:
    """The rows of pollutants that have a mass, as pH has not."""

    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self.sheet, self.layout, self.words = sheet, layout, sheet.form.words
        self._measures = [each for block in layout.blocks for each in block.measures.values()]
        rows: list[Row] = []
        for line in sheet.lines:
            rows.append(self._row(line, rows[-1] if rows else None))
        # The water itself may be listed as if it were the first pollutant of its source.
        self.water_of: dict[Row, Row] = {}
        water = None
        for row in rows:
            water = row if self.words.says("water_itself", row.pollutant) else water
            if water and water.labels[:1] == row.labels[:1]:
                self.water_of[row] = water
        self.rows = [row for row in rows if not self.words.says("no_mass", row.pollutant)]
        self.position = {row: at for at, row in enumerate(self.rows)}
        self.spans = {each.column: self._spans_under(each.column) for each in self._measures}
        self._span_of = {(row, at): span for at, spans in self.spans.items() for span in spans for row in span}

    def span_of(self, row: Row, column: Column) -> Span:
        """The rows of the same pollutant that the row's cell is merged over."""
        return self._span_of[row, column]

    def may_share(self, row: Row, column: Column) -> bool:
        """The cell runs over another pollutant; or a converter has written a shared outlet out in each of its rows."""
        at = self.position[row]
        for other in (each for each in self.rows[max(at - 1, 0) : at + 2] if each is not row):
            if other.cells[column] is row.cells[column]:
                if other.pollutant != row.pollutant:
                    return True
            elif column in self._columns("out") and self._repeats_outlet(row, other):
                return True
        return False

    def stacks_beside(self, row: Row, block: Block) -> list[Row]:
        """The rows of a stack that have the same cell of the whole generated."""
        whole = block.measures.get("arising") or block.measures.get("mass_in")
        return [each for each in self.span_of(row, whole.column) if not each.escapes] if whole else []

    def stack_alike(self, row: Row, block: Block) -> Row | None:
        """The one row of a stack for the same source and pollutant, with no other whole generated."""
        whole = block.measures.get("arising")

        def is_alike(other: Row) -> bool:
            wholes = {bare(each.cells[whole.column].text) for each in (row, other)} if whole else set()
            is_same_source = other.labels[:1] == row.labels[:1] or len(row.labels) < 2
            return is_same_source and sum(not is_blank(text) for text in wholes) < 2

        alike = [each for each in self.rows if each.pollutant == row.pollutant and not each.is_total and is_alike(each)]
        stacks = [each for each in alike if not each.escapes]
        return stacks[0] if len(stacks) == 1 and len(alike) == 2 and not row.is_total else None

    def _row(self, line: Line, above: Row | None) -> Row:
        cells, name, labelling = dict(line.cells), self.sheet.having("name")[-1], self.sheet.having("label", OTHER)
        is_total = any(self.words.says("total", bare(cells[each].text)) for each in (*labelling, name))
        if above and not is_total:
            cells |= {each: above.cells[each] for each in (*labelling, name) if not cells[each].text.strip()}
        texts = dict.fromkeys(as_name(cells[each].text) for each in labelling)
        labels, pollutant = [each for each in texts if not (is_blank(each) or parse_figure(each))], cells[name].text
        escapes = any(self.words.first("stream", bare(each)) == "fugitive" for each in (*labels, pollutant))
        if above and above.pollutant == as_name(pollutant) and not is_total:
            wholes = ([each.column] for each in self._measures if each.fact in ("mass_in", "arising") and escapes)
            for columns in (self._columns("out"), *wholes):
                if not any(cells[each].text.strip() for each in columns):
                    cells |= {each: above.cells[each] for each in columns}
        return Row(line, cells, as_name(pollutant), labels, escapes, is_total)

    def _columns(self, side: str) -> list[Column]:
        return [each.column for each in self._measures if each.side == side and each.kind in OUTCOMES]

    def _spans_under(self, column: Column) -> list[Span]:
        return [tuple(rows) for _, rows in groupby(self.rows, lambda row: (row.cells[column], row.pollutant))]

    def _repeats_outlet(self, row: Row, other: Row) -> bool:
        def agree(side: str) -> bool:
            return all(row.cells[each].text == other.cells[each].text for each in self._columns(side))

        is_alike = (row.pollutant, row.escapes, row.is_total) == (other.pollutant, other.escapes, other.is_total)
        return is_alike and agree("out") and not agree("in")
