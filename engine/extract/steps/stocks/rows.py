"""Turn the lines of a sheet into stocks, subtotals and a total."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate, groupby

from ....forms import COMMON
from ...cells import as_name, bare, divides, follows, is_blank, reads_as, says_nothing, whole_figure
from ...tables.columns import scope_of
from ...tables.sheets import Line, Sheet
from .figures import Layout, RowReader, lay_out, merge_shared_ratios
from .tables import STOCK_ROLES, Amount, StockRow, StockTable, StockUnit
from .totals import Sum, ratio_at, settle_sums, sum_value

_LONGEST_LABEL = 60


def read_tables(sheet: Sheet) -> Iterator[StockTable]:
    """One table for each scope that the sheet has columns or rows for."""
    if sites := _side_by_side(sheet):
        for name, own in sites.items():
            for table in read_tables(own):
                table.caption = f"{table.caption or ''}（{name}）"
                yield table
        return
    for scope in _column_scopes(sheet):
        for part_scope, lines in _row_scopes(sheet):
            table = _TableReader(lay_out(replace(sheet, lines=lines), scope)).read()
            table.scope = scope or part_scope or scope_of(sheet.grid.title)
            if table.rows:
                yield table


def _side_by_side(sheet: Sheet) -> dict[str, Sheet]:
    """A sheet for each site or station, where each has its own stocks and ratios under its name."""
    tops = {column: column.levels[0][0] for column in sheet.columns if column.levels[1:] and not column.scope}
    names = [tops.get(column, "") for column in sheet.having("ratio", "total")]
    if len(set(names)) < 2 or not all(reads_as("section", name) for name in names):
        return {}
    sheets = {}
    for name in names:
        own = (column for column in sheet.columns if tops.get(column) == name or tops.get(column) not in names)
        columns = {column: replace(column, role="ratio") if column.role == "total" else column for column in own}
        lines = [replace(line, cells={new: line.cells[old] for old, new in columns.items()}) for line in sheet.lines]
        sheets[name] = replace(sheet, columns=list(columns.values()), lines=lines)
    return sheets


def _column_scopes(sheet: Sheet) -> list[str | None]:
    scopes = list(dict.fromkeys(column.scope for column in sheet.having("ratio") or sheet.having(*STOCK_ROLES)))
    is_split = len(scopes) > 1 and None not in scopes and (sheet.having("ratio") or "whole" in scopes)
    return scopes if is_split else [None]


def _row_scopes(sheet: Sheet) -> list[tuple[str | None, list[Line]]]:
    """Split a sheet that lists the plant before and after the project, which must not be added together."""
    parts: dict[str | None, list[Line]] = {}
    scope = None
    for line in sheet.lines:
        label = bare(line.filled[0].text) if line.filled else ""
        if len(label) < 16 and not reads_as("sum", label):
            scope = scope_of(label) or scope
        parts.setdefault(scope, []).append(line)
    return list(parts.items()) if "whole" in parts and len(parts) > 1 and None not in parts else [(None, sheet.lines)]


def _is_same(figures: dict[str, Amount], row: StockRow, role: str) -> bool:
    return role not in figures or role not in row.figures or figures[role].to("t") == row.figures[role].to("t")


class _TableReader:
    def __init__(self, layout: Layout) -> None:
        self._layout, self._sheet = layout, layout.sheet
        grid = layout.sheet.grid
        where, sheet = grid.whole_place(), layout.sheet
        self._table = StockTable(grid.caption, grid.section, where, grid.index, sheet.last_index, sheet.columns)
        self._sums: list[Sum] = []
        self._pending: list[StockRow] = []
        self._shared: list[StockUnit] = []
        self._group: str | None = None
        self._name = ""

    def read(self) -> StockTable:
        merge_shared_ratios(self._layout)
        run: list[Line] = []
        for line in self._sheet.lines:
            label = self._sum_label(line)
            if label is None and self._is_stock(line):
                run.append(line)
                continue
            self._read_stocks(run)
            run = []
            if label is not None:
                self._read_sum(line, label)
            else:
                self._read_aside(line)
        self._read_stocks(run)
        settle_sums(self._table, self._sums, self._shared)
        self._settle_strengths()
        self._apply_notes()
        return self._table

    # Telling lines apart.

    def _sum_label(self, line: Line) -> str | None:
        if line.has_figure(self._layout.threshold) and not self._adds_stocks(line):
            return None
        ratio = self._layout.ratio
        numbered = [line.cells[column] for column in self._sheet.having("serial") if not line.has_figure(column)]
        filled = [cell for cell in line.filled if cell not in numbered or self._is_sum(bare(cell.text))]
        if ratio and filled == [line.cells[ratio]] and line.has_figure(ratio) and not self._sums:
            # Nothing but a ratio: a total whose label was a picture or a formula.
            return "" if not any(later.filled[1:] for later in self._sheet.lines if later.row > line.row) else None
        if ratio and len(filled) == 2 and line.has_figure(ratio) and line.cells[self._layout.threshold] is filled[0]:
            return bare(filled[0].text)  # A label that spans the stock and the threshold, whatever it says.
        labels = (bare(cell.text) for cell in line.filled[:3])
        return next((text for text in labels if self._is_sum(text)), None)

    def _adds_stocks(self, line: Line) -> bool:
        """Whether a line with a threshold is a sum, and not a stock with a name such as 危险废物合计."""
        name, layout = bare(self._written_name(line) or line.text(self._sheet.first("serial"))), self._layout
        if not reads_as("sum", name):
            return False
        if not layout.feed or not COMMON.without("sum_words", name):
            return True
        stock = layout.feed[0]
        above = self._sheet.lines[: self._sheet.lines.index(line)]
        amounts = [figure.amount if (figure := whole_figure(each.text(stock))) else 0 for each in (line, *above[::-1])]
        works_out = divides(line.text(stock), line.text(layout.threshold), line.text(layout.ratio))
        return not works_out or amounts[0] in accumulate(amounts[1:])

    @staticmethod
    def _is_sum(text: str) -> bool:
        is_label = len(text) < _LONGEST_LABEL and not reads_as("note", text)
        return is_label and (reads_as("sum", text) or reads_as("greatest", text))

    def _is_stock(self, line: Line) -> bool:
        layout = self._layout
        numeric = [*layout.stocks, *self._sheet.having("volume"), layout.threshold, *filter(None, [layout.ratio])]
        if len({cell.text for cell in line.filled}) < 2 and not any(map(line.has_figure, layout.stocks)):
            return False
        if reads_as("note", line.filled[0].text) or len({line.cells[column] for column in numeric}) == 1:
            return False
        if self._sums and not reads_as("subtotal", self._sums[-1].label):
            return sum(line.has_figure(column) for column in numeric) > 1
        return not all(is_blank(line.text(column)) for column in numeric)

    def _read_aside(self, line: Line) -> None:
        """A note, the name of the rows that follow, or a total that has slipped into a row of its own."""
        texts = list(dict.fromkeys(cell.text for cell in line.filled))
        if not texts:
            return
        if self._sums and not self._sums[-1].value and not self._pending and whole_figure(texts[-1]):
            self._sums[-1].value = sum_value(self._layout, line, [])
        elif len(texts) <= 2 and len(texts[-1]) < 30 and not reads_as("note", texts[0]):
            self._group = as_name(texts[-1])
        else:
            self._table.notes.append(" ".join(texts))

    # Stocks.

    def _read_stocks(self, lines: list[Line]) -> None:
        for sharing in self._sharing_a_ratio(lines):
            parts = [list(part) for _, part in groupby(sharing, self._identity)]
            feed = self._layout.feed
            if feed and len({line.cells[feed[0]] for line in sharing}) == 1:
                parts = [sharing]
            rows = [row for part in parts if (row := self._read_row(part, len(parts) == 1, len(sharing) > 1))]
            if len(parts) > 1 and rows:
                ratio = ratio_at(sharing[0], self._layout.ratio)
                self._shared.append(StockUnit("、".join(row.name or "" for row in rows), rows, ratio))
            if total := ratio_at(sharing[0], column := self._sheet.first("total")):
                self._add_to_total_column(rows, total, sharing[0])
            elif column and self._shared and not sharing[0].text(column).strip():
                self._shared[-1].rows.extend(row for row in rows if row not in self._shared[-1].rows)

    def _add_to_total_column(self, rows: list[StockRow], total: Amount, line: Line) -> None:
        """A column beside the ratios holds, in merged cells, the sum of each unit or of all."""
        last = self._shared[-1] if self._shared else None
        is_same_unit = last and rows and (len(self._shared) == 1 or last.rows[-1].group == rows[0].group)
        if last and last.subtotal and last.subtotal.figure == total.figure and is_same_unit:
            last.rows.extend(row for row in rows if row not in last.rows)
        elif rows:
            self._shared.append(StockUnit(rows[0].group, list(rows), total, self._texts(line)))

    def _sharing_a_ratio(self, lines: list[Line]) -> Iterator[list[Line]]:
        sharing: list[Line] = []
        for line in lines:
            if sharing and not self._shares_ratio(line, sharing[-1]):
                yield sharing
                sharing = []
            sharing.append(line)
        if sharing:
            yield sharing

    def _shares_ratio(self, line: Line, above: Line) -> bool:
        ratio, feed = self._layout.ratio, self._layout.feed
        if ratio is None:
            is_merged = bool(feed) and line.cells[feed[0]] is above.cells[feed[0]]
            return is_merged and not self._sheet.having("concentration")
        if line.cells[ratio] is above.cells[ratio]:
            return not is_blank(line.text(ratio))
        # Where a format has no merged cells, the rows below the first are left empty.
        is_left_empty = not (line.text(ratio) + line.text(self._layout.threshold)).strip()
        return is_left_empty and not is_blank(above.text(ratio) or "0")

    def _identity(self, line: Line) -> tuple[str, str]:
        self._name = self._written_name(line) or self._name
        return self._name, bare(line.text(self._sheet.first("component")))

    def _names(self, line: Line) -> list[str]:
        texts = [line.text(column) for column in self._sheet.having("name") if not is_blank(line.text(column))]
        return [text for text in texts if not reads_as("category", text)] or texts[-1:]

    def _written_name(self, line: Line) -> str:
        return next(iter(self._names(line)), "")

    def _read_row(self, lines: list[Line], has_own_ratio: bool, is_shared: bool) -> StockRow | None:
        layout, line, table = self._layout, lines[0], self._table
        written = "、".join(dict.fromkeys(filter(None, map(self._written_name, lines))))
        above = table.rows[-1] if table.rows else None
        name = as_name(written) or (above.name if above and self._sheet.having("name") else self._carried())
        reader = RowReader(layout, lines, name or "", above.figures.get("threshold") if above else None)
        figures, texts = reader.read(has_own_ratio), self._texts(line)
        if (
            not (written or "component" in texts)
            and above
            and self._sheet.having("name")
            and not _is_same(figures, above, "threshold")
        ):
            name = None  # A blank under a name is the same substance only if it has the same threshold.
        group = texts.get("section") or texts.get("location") or self._group or (above.group if above else None)
        if name and reads_as("section", name) and "section" not in texts:
            name, group = texts.get("component") or self._carried(), texts.get("location") or name
        row = StockRow(name, line.place(self._sheet.first("name")), figures, texts, group, line)
        beside = [written, *map(line.text, layout.feed), texts.get("remark", ""), texts.get("basis", "")]
        is_noted = any(COMMON.says("raw_footnote", text) or reads_as("conversion", text) for text in beside)
        if is_noted or "concentration" in texts or any(column.role == "converted" for column in layout.feed):
            row.flags.add("conversion_noted")
        is_unlisted = says_nothing(line.text(layout.threshold)) and "threshold" not in figures
        if says_nothing(line.text(layout.ratio)) or (is_unlisted and not row.share):
            columns = layout.stocks or self._sheet.having("volume")
            if all(says_nothing(each.text(column)) for each in lines for column in columns):
                return None
            if is_unlisted and not is_shared:
                table.uncounted.append(row)
                return None
            if layout.ratio and table.rows and not line.text(layout.ratio).strip():
                row.figures = {role: read.doubted(COMMON.message("no_ratio")) for role, read in figures.items()}
        if is_shared and above and "threshold" not in figures and "threshold" in above.figures:
            row.figures["threshold"] = above.figures["threshold"]
        table.rows.append(row)
        self._pending.append(row)
        return row

    def _carried(self) -> str | None:
        """What a pipeline carries, where only the caption or a heading says."""
        found = COMMON.search("carried", self._sheet.grid.title + self._table.headings)
        return found[0] if found else None

    def _texts(self, line: Line) -> dict[str, str]:
        texts: dict[str, str] = {}
        for column in self._sheet.columns:
            if column.role != "name" and not is_blank(written := line.text(column)):
                text = as_name(written)
                texts[column.role] = f"{texts[column.role]}；{text}" if column.role in texts else text
        if len(names := self._names(line)) > 1 and bare(names[-1]) != bare(names[0]):
            texts.setdefault("component", as_name(names[-1]))
        if len(numbers := COMMON.findall("cas_in_name", bare("|".join(names)))) == 1:
            texts.setdefault("cas", numbers[0])
        return texts

    # Sums.

    def _read_sum(self, line: Line, label: str) -> None:
        value = sum_value(self._layout, line, self._pending or self._table.rows)
        self._sums.append(Sum(label, value, self._pending, self._texts(line)))
        self._table.sums.append((label, line))
        self._pending, self._group = [], None

    def _apply_notes(self) -> None:
        notes, is_store = self._table.notes, {column.role for column in self._layout.feed} == {"stored"}
        for row in self._table.rows:
            if row.name and any(bare(row.name) in bare(note) and reads_as("conversion", note) for note in notes):
                row.flags.add("conversion_noted")
            remarks = (*notes, row.texts.get("remark", ""), row.name or "")
            if is_store and not any(reads_as("in_use", each) for each in remarks):
                row.flags.add("store_only")

    def _settle_strengths(self) -> None:
        """Where the total shows that the quantities are used as they stand, no strength is left to apply."""
        table = self._table
        with_strength = [row for row in table.rows if "concentration" in row.figures]
        as_they_stand = sum((row.quotient or Fraction(0) for row in table.rows), Fraction(0))
        if not self._layout.ratio and table.total and follows(table.total.figure, as_they_stand):
            for row in with_strength:
                del row.figures["concentration"]
