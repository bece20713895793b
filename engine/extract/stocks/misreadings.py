"""Notice that a table has been misread as a whole, so that it gives neither an accusation nor a wrong Q."""

from fractions import Fraction

from .cells import follows
from .tables import StockRow, StockTable, share_of

# Every list of thresholds is made of these, times a power of ten.
_ROUND_DIGITS = ("1", "15", "2", "25", "3", "4", "5", "75")


def withhold_misreadings(table: StockTable, may_go_on: bool) -> None:
    """A row without figures stands for what was not read, and leaves Q unchecked."""
    if _has_slipped(table.rows):
        for row in table.rows:
            row.figures = {}
        table.units = []
    elif table.rows and (may_go_on or _starts_late(table.rows)) and not _adds_up(table):
        table.rows.append(StockRow(None, table.where))


def _has_slipped(rows: list[StockRow]) -> bool:
    """Whether most ratios fail, and against figures that are no thresholds: then the columns are not what we think."""
    worked = [
        row for row in rows if "ratio" in row.figures and "threshold" in row.figures and "quantity" in row.figures
    ]
    failing = [row for row in worked if not _works_out(row)]
    odd = sum(not _is_round(row.figures["threshold"].to("t")) for row in failing)
    return 2 * len(failing) > len(worked) and 2 * odd >= len(failing)


def _works_out(row: StockRow) -> bool:
    strength = row.figures["concentration"].to() if "concentration" in row.figures else 1
    return row.quotient is not None and follows(row.figures["ratio"].figure, row.quotient * strength)


def _is_round(tonnes: Fraction) -> bool:
    return tonnes >= Fraction(1, 10) and str(tonnes * 100).rstrip("0") in _ROUND_DIGITS


def _starts_late(rows: list[StockRow]) -> bool:
    """Whether the rows are numbered from so far on that the first page of the table must have been lost."""
    serial = rows[0].texts.get("serial", "")
    return serial.isdecimal() and len(serial) < 4 and int(serial) > 2


def _adds_up(table: StockTable) -> bool:
    return table.total is not None and follows(table.total.figure, share_of(table.rows))
