"""The figures of one row: in their own cells, or written among its words."""

from dataclasses import replace
from decimal import Decimal
from functools import cache

from ....model.dossier import Statement
from ....model.figure import Figure, parse_figure
from ....model.text import Text
from ...cells import bare
from ...tables.columns import OTHER, Column
from .measures import FLOWS, OUTCOMES, Block, Measure, flow_measure
from .rows import Body, Row

_HOURS_IN_A_DAY = 24
# By the name of the fact, without its prefix.
Figures = dict[str, Statement]


class FigureReader:
    """``unread`` are the headings of cells that have digits and give no figure."""

    def __init__(self, body: Body) -> None:
        self.body, self.words = body, body.words
        self.unread: list[str] = []
        self._holds_fractions = cache(self._is_all_fractions)

    def statement(self, row: Row, measure: Measure) -> Statement | None:
        column, doubt = measure.column, row.line.doubt or measure.doubt
        text = bare(row.cells[column].text)
        figure, bound = self._share(text, column) if measure.unit == "%" else (self._figure(text, measure), None)
        # Two lines in a cell are two figures, and not one with its thousands set apart.
        if figure is None or (" " in text and "\n" in row.cells[column].text.strip()):
            if any(map(str.isdigit, text)) and not self.words.says("not_a_figure", text):
                self.unread.append(column.heading)
            return None
        is_shared = measure.kind in OUTCOMES and self.body.may_share(row, column)
        is_short = measure.kind == "time" and figure.to("h") <= _HOURS_IN_A_DAY
        doubt = doubt or bound or self.words.doubt("shared", is_shared) or self.words.doubt("short_time", is_short)
        owner = row if row.line.cells[column] is row.cells[column] else self.body.span_of(row, column)[0]
        return Statement(figure, owner.line.place(column), doubt)

    def parameters(self, row: Row, block: Block) -> Figures:
        figures = self._in_words(row, block) | self._from_water_row(row, block)
        for measure in (each for each in block.measures.values() if each.kind not in OUTCOMES):
            # A treatment that is merged over both kinds of row is the stack's.
            sharing = (each for each in self.body.rows if each.cells[measure.column] is row.cells[measure.column])
            is_anothers = measure.kind == "removed" and row.escapes and not all(each.escapes for each in sharing)
            if not is_anothers and (said := self.statement(row, measure)):
                figures[measure.fact] = said
        return figures

    def _from_water_row(self, row: Row, block: Block) -> Figures:
        if not (water := self.body.water_of.get(row)):
            return {}
        figures = {}
        for mass in (each for each in block.measures.values() if each.kind == "mass"):
            flow = flow_measure(mass.column, mass.unit, self.words, mass.side)
            if flow and (figure := self._figure(bare(water.cells[mass.column].text), flow)):
                figures[flow.fact] = Statement(figure, water.line.place(mass.column), water.line.doubt or mass.doubt)
        return figures

    def _in_words(self, row: Row, block: Block) -> Figures:
        """A turned table has the flow of each source in its headings."""
        columns = [each.column for each in block.measures.values() if row.line.is_turned]
        worded = [(column, text) for column in columns for text, _ in column.levels]
        for column, cell in row.cells.items():
            is_worded = column.role in ("label", OTHER) or not parse_figure(cell.text)
            worded += [(column, bare(cell.text))] if is_worded and column.role not in ("capacity", "limit") else []
        found: dict[str, tuple[Figure | None, Column]] = {}
        for column, text in worded:
            # What stands beside a plant that treats water is its size.
            is_a_size = column.role == "treatment" and self.body.layout.is_water
            if not is_a_size and (written := self.words.search("flow_in_words", text)):
                amount, unit = filter(None, written.groups())
                if flow := flow_measure(column, unit, self.words):
                    found[flow.kind] = parse_figure(amount, flow.unit), column
            for fact in () if block.stream or row.escapes else ("captured", "removed"):
                if len(shares := self.words.findall(f"{fact}_in_words", text)) == 1:
                    found[fact] = parse_figure(shares[0], "%"), column
        return {fact: Statement(each, row.line.place(at), row.line.doubt) for fact, (each, at) in found.items() if each}

    def _figure(self, text: str, measure: Measure) -> Figure | None:
        """A cell's own unit must be for the same period as its column's: t/a is no kg/h."""
        if measure.kind in FLOWS:
            text = self.words.pattern("tonnes").sub("m3", text)
        figure = parse_figure(self.words.without("per_year", text) if measure.kind == "time" else text, measure.unit)
        if figure and measure.kind in ("mass", "arising") and figure.fits("t"):
            figure = replace(figure, unit=f"{figure.unit}/a")
        if not figure or figure.amount < 0 or not figure.fits(measure.unit):
            return None
        return figure if self.words.first("period", figure.unit) == self.words.first("period", measure.unit) else None

    def _share(self, text: str, column: Column) -> tuple[Figure | None, Text | None]:
        if not (found := self.words.whole("plain_share", text)) or not (figure := parse_figure(found["share"], "%")):
            return None, None
        if self._holds_fractions(column):
            figure = Figure(Decimal(f"{figure.amount.scaleb(2):f}"), "%")
        return figure, self.words.doubt("bound", found["bound"] or found["above"])

    def _is_all_fractions(self, column: Column) -> bool:
        texts = [bare(row.cells[column].text) for row in self.body.rows]
        shares = (parse_figure(found["share"]) for text in texts if (found := self.words.whole("plain_share", text)))
        return not any("%" in text for text in texts) and all(each and each.amount <= 1 for each in shares)
