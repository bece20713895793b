"""Notice that a table has been misread as a whole, so that it gives neither an accusation nor a wrong Q."""

from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from ...model.document import distinct
from ..source import Grid, Source
from .alignment import REBUILT, shape_of
from .cells import divides, follows, is_round
from .columns import has_role
from .sheets import Sheet
from .tables import StockRow, StockTable, share_of
from .words import pattern, reads_as

WORDS_LOOKED_AHEAD = 40


def is_misread(table: StockTable, may_go_on: bool) -> bool:
    """A total that the rows add up to shows that they are all there."""
    if _has_slipped(table.rows):
        return True
    is_suspect = may_go_on or _starts_late(table.rows) or _is_guesswork(table)
    return is_suspect and not _adds_up(table)


def goes_on_unread(source: Source, sheet: Sheet) -> bool:
    """Whether a sheet without a total is followed by rows in another form, as when only its first page kept a grid."""
    return not sheet.is_closed and has_working(islice(_words_after(source, sheet.last_index), WORDS_LOOKED_AHEAD))


def has_working(words: Iterable[str]) -> bool:
    """Whether a stock, a threshold and their ratio stand together before the next table or sentence."""
    figures = [word for word in takewhile(_may_be_in_a_row, words) if shape_of(word) == "figure"]
    triples = zip(figures, figures[1:], figures[2:], strict=False)
    return any(divides(first, second, ratio) or divides(second, first, ratio) for first, second, ratio in triples)


def _may_be_in_a_row(word: str) -> bool:
    return not ("。" in word or reads_as("caption", word) or pattern("cues", "threshold").search(word))


def _words_after(source: Source, index: int) -> Iterator[str]:
    for part in source.parts[index + 1 : index + 1 + WORDS_LOOKED_AHEAD]:
        if not isinstance(part, Grid):
            yield from part.text.split()
        elif not part.is_frame:
            yield from (cell.text for row in part.rows for cell in distinct(row))


def _has_slipped(rows: list[StockRow]) -> bool:
    """Whether most ratios fail, and against figures that are no thresholds: then the columns are not what we think."""
    worked = [
        row for row in rows if "ratio" in row.figures and "threshold" in row.figures and "quantity" in row.figures
    ]
    failing = [row for row in worked if not _works_out(row)]
    odd = sum(not is_round(row.figures["threshold"].to("t")) for row in failing)
    return 2 * len(failing) > len(worked) and 2 * odd >= len(failing)


def _works_out(row: StockRow) -> bool:
    strength = row.figures["concentration"].to() if "concentration" in row.figures else 1
    return row.quotient is not None and follows(row.figures["ratio"].figure, row.quotient * strength)


def _starts_late(rows: list[StockRow]) -> bool:
    """Whether the rows are numbered from so far on that the first page of the table must have been lost."""
    serial = rows[0].texts.get("serial", "") if rows else ""
    return serial.isdecimal() and len(serial) < 4 and int(serial) > 2


def _is_guesswork(table: StockTable) -> bool:
    """Whether rows were dealt into their columns against the signs: no arithmetic, or a threshold that is none."""
    guessed = [row for row in table.rows if any(reading.doubt == REBUILT for reading in row.figures.values())]
    thresholds = (row.figures["threshold"].to("t") for row in guessed if "threshold" in row.figures)
    is_stray = has_role(table.columns, "ratio") and any("ratio" not in row.figures for row in guessed)
    sure = share_of([row for row in table.rows if row not in guessed])
    is_extra = table.total is not None and (len(guessed) > 1 or bool(guessed and follows(table.total.figure, sure)))
    return is_stray or is_extra or not all(map(is_round, thresholds))


def _adds_up(table: StockTable) -> bool:
    return table.total is not None and follows(table.total.figure, share_of(table.rows))
