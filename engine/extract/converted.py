"""Mend what a converter did to a table: a header out of step with its rows, and a row that a page cut in two."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from ..forms import COMMON
from ..model.document import Cell, Table, distinct

Row = list[Cell]

_DEEPEST_HEADER = 3
_ROWS_TRIED = 12


def mended(table: Table) -> Table:
    """Only a table from a text file has a line. Other formats record their cells, or are mended by their reader."""
    if table.line is None or len(table.rows) < 2 or len(table.rows[0]) < 3:
        return table
    return _with_rows_whole(replace(table, rows=_in_step(table.rows)))


def is_scrap(above: Row, row: Row) -> bool:
    """Whether ``row`` has the shape of the rest of the row above: a few cells, each under a cell that has text."""
    filled = [at for at, cell in enumerate(row) if cell.text]
    if not 0 < len(filled) <= len(row) / 2 or len(set(row)) < len(row) or not set(row).isdisjoint(above):
        return False
    figures = [at for at, cell in enumerate(above) if _is_figure(cell)]
    is_under_text = all(above[at].text and not above[at].blocks[3:] for at in filled)
    return is_under_text and len(figures) > 1 and not set(figures).issubset(filled)


def with_scrap(above: Row, scrap: Row) -> Row:
    whole = {upper: _joined(upper, lower) for upper, lower in zip(above, scrap, strict=True) if lower.text}
    return [whole.get(cell, cell) for cell in above]


def goes_on(above: Row, scrap: Row, is_expected: bool) -> bool | None:
    """Whether a scrap is the rest of the row above. None if its digits may be that, or a figure of their own.

    A rest ``is_expected`` at the top of a page, and between two rows that are numbered in turn.
    """
    pairs = [(upper.text, lower.text) for upper, lower in zip(above, scrap, strict=True) if lower.text]
    digits = [(upper, lower) for upper, lower in pairs if lower[0] in "0123456789.-"]
    words = [pair for pair in pairs if pair not in digits]
    closes = any(_open_brackets(upper) > 0 > _open_brackets(lower) for upper, lower in pairs)
    if not closes and any(COMMON.is_all("raw_group_label", lower) for _, lower in words):
        return False
    unclear = [pair for pair in digits if not COMMON.is_all("raw_one_figure", "|".join(pair))]
    if not all(upper[-1] in "0123456789-" and lower.replace("-", "").isdigit() for upper, lower in unclear):
        return closes and len(pairs) == 1
    fractions = [upper for upper, _ in unclear if COMMON.says("raw_long_fraction", upper)]
    if closes or len(unclear) < len(digits) or (words and is_expected and len(fractions) == len(unclear)):
        return True
    return None if fractions or (unclear and is_expected) else False


def _joined(upper: Cell, lower: Cell) -> Cell:
    return Cell(upper.text + lower.text, upper.page, upper.anchor)


def _open_brackets(text: str) -> int:
    return sum(map(text.count, "（(")) - sum(map(text.count, "）)"))


def _is_figure(cell: Cell) -> bool:
    return cell.text[:1].isdigit() and cell.text[-1].isascii()


def _with_rows_whole(table: Table) -> Table:
    rows, doubt = table.rows[:1], table.doubt
    for row, following in zip(table.rows[1:], [*table.rows[2:], None], strict=True):
        above = rows[-1]
        is_rest = is_scrap(above, row) and goes_on(above, row, _is_between_numbers(above, row, following))
        if is_rest:
            rows[-1] = with_scrap(above, row)
        else:
            rows.append(row)
            doubt = "cut_row" if is_rest is None else doubt
    return replace(table, rows=rows, doubt=doubt)


def _is_between_numbers(above: Row, row: Row, following: Row | None) -> bool:
    number = above[0].text
    if row[0].text or following is None or not (number.isdecimal() and len(number) < 4):
        return False
    return following[0].text == str(int(number) + 1) or COMMON.is_all("raw_total", following[0].text)


def _in_step(rows: list[Row]) -> list[Row]:
    """An empty corner is common and so is an empty last column. The header moves only if its words then fit."""
    header = list(takewhile(lambda row: not any(map(_is_figure, row)), rows[: _DEEPEST_HEADER + 1]))
    body = rows[len(header) :]
    if not 0 < len(header) <= _DEEPEST_HEADER or not body or all(header[0][end].text for end in (0, -1)):
        return rows
    fits, misfits = _fit(header, body)
    for moved, under in _moves(header, body) if misfits else ():
        new_fits, new_misfits = _fit(moved, under)
        if not new_misfits and new_fits > max(fits, 1):
            return moved + under
    return rows


def _moves(header: list[Row], body: list[Row]) -> Iterator[tuple[list[Row], list[Row]]]:
    """The header a column to the left, and a column to the right, where only empty cells fall off its end."""
    if not any(row[0].text for row in header):
        if sum(bool(row[-1].text) for row in body) <= len(body) / 2:
            yield [row[1:] for row in header], [_narrowed(row) for row in body]
        else:
            yield [[*row[1:], row[0]] for row in header], body
    if not any(row[-1].text for row in header):
        yield [[row[-1], *row[:-1]] for row in header], body


def _narrowed(row: Row) -> Row:
    """A row that is as wide as the header was, as a total may be, gives up an idle slot and keeps its last cell."""
    idle = [at for at, cell in enumerate(row) if not cell.text or (at and cell is row[at - 1])]
    at = idle[-1] if idle else len(row) - 1
    return row[:at] + row[at + 1 :]


def _fit(header: list[Row], body: list[Row]) -> tuple[int, int]:
    """How many headings stand over the kind of cell that they name, and how many over another kind or over nothing."""
    fits = []
    for column, heading in enumerate(header[-1]):
        wants_figures = COMMON.is_all("raw_over_figures", heading.text)
        if wants_figures or COMMON.is_all("raw_over_words", heading.text):
            cells = [cell for cell in distinct(row[column] for row in body[:_ROWS_TRIED]) if cell.text]
            fits.append(sum(_is_figure(cell) == wants_figures for cell in cells) * 2 >= max(len(cells), 1))
    return fits.count(True), fits.count(False)
