"""Notice that a table has been misread as a whole, so that it gives neither an accusation nor a wrong Q."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice

from ....forms import COMMON
from ....model.document import distinct
from ...cells import follows, reads_as
from ...source import Grid, Source
from ...tables.columns import having
from ...tables.evidence import unexplained
from ...tables.flattened import WORDS_LOOKED_AHEAD, has_working
from ...tables.sheets import Sheet
from .tables import STOCK_ROLES, StockRow, StockTable, share_of


def is_misread(table: StockTable, may_go_on: bool) -> bool:
    """A total that the rows add up to shows that they are all there."""
    serial = table.rows[0].texts.get("serial", "")
    starts_late = serial.isdecimal() and len(serial) < 4 and int(serial) > 2
    adds_up = table.total is not None and follows(table.total.figure, share_of(table.rows))
    return _has_slipped(table.rows) or ((may_go_on or starts_late or _is_guesswork(table)) and not adds_up)


def lacks_a_column(table: StockTable, sheet: Sheet) -> bool:
    """Whether most ratios fail in their last digit, beside a column of figures that may belong in them."""
    worked = [(row.figures["ratio"].figure, row.quotient) for row in table.rows if "ratio" in row.figures]
    failing = sum(not follows(ratio, quotient, slack=Fraction(0)) for ratio, quotient in worked if quotient)
    body = [line.grid.rows[line.row] for line in sheet.lines]
    return 2 * failing > len(worked) > 1 and bool(unexplained(sheet.form, sheet.columns, body, ["quantity"]))


def unread_stocks(table: StockTable) -> list[str]:
    """The headings over the stocks that have digits or an error, and are neither a mass nor a volume."""
    lines = (row.line for row in table.rows if row.line and not row.figures.keys() & {"quantity", "volume"})
    cells = ((column, line.text(column)) for line in lines for column in having(list(line.cells), *STOCK_ROLES))
    return [column.heading for column, text in cells if any(map(str.isdigit, text)) or reads_as("error", text)]


def goes_on_unread(source: Source, sheet: Sheet) -> bool:
    """Whether a sheet without a total is followed by rows in another form, as when only its first page kept a grid."""
    return not sheet.is_closed and has_working(islice(_words_after(source, sheet.last_index), WORDS_LOOKED_AHEAD))


def _words_after(source: Source, index: int) -> Iterator[str]:
    for part in source.parts[index + 1 : index + 1 + WORDS_LOOKED_AHEAD]:
        if not isinstance(part, Grid):
            yield from part.text.split()
        elif not part.is_frame:
            yield from (cell.text for row in part.rows for cell in distinct(row))


def _has_slipped(rows: list[StockRow]) -> bool:
    """Whether most ratios fail, and against figures that are no thresholds: then the columns are not what we think."""
    worked = [row for row in rows if row.figures.keys() >= {"ratio", "threshold", "quantity"}]
    failing = [row for row in worked if not _works_out(row)]
    odd = sum(not row.figures["threshold"].is_round for row in failing)
    return 2 * len(failing) > len(worked) and 2 * odd >= len(failing)


def _works_out(row: StockRow) -> bool:
    strength = row.figures["concentration"].to() if "concentration" in row.figures else 1
    return row.quotient is not None and follows(row.figures["ratio"].figure, row.quotient * strength)


def _is_guesswork(table: StockTable) -> bool:
    """Whether rows were dealt into their columns against the signs: no arithmetic, or a threshold that is none."""
    guessed = [row for row in table.rows if row.doubt and row.doubt == COMMON.message("rebuilt")]
    is_stray = bool(having(table.columns, "ratio")) and any("ratio" not in row.figures for row in guessed)
    sure = share_of([row for row in table.rows if row not in guessed])
    is_extra = table.total is not None and (len(guessed) > 1 or bool(guessed and follows(table.total.figure, sure)))
    thresholds = (row.figures["threshold"] for row in guessed if "threshold" in row.figures)
    return is_stray or is_extra or not all(each.is_round for each in thresholds)
