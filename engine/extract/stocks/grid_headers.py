"""Tell which rows of a grid make up a header, and read its columns."""

from itertools import groupby

from ...model.document import Cell, distinct
from .cells import plain, whole_figure
from .columns import LONGEST_HEADING, halves, read_column, role_of, scope_of, settle, unit_of
from .tables import Column
from .words import pattern

_DEEPEST_HEADER = 3


def header_extent(rows: list[list[Cell]], position: int) -> range:
    start, stop = position, position + 1
    while start and stop - start < _DEEPEST_HEADER and _is_upper_header(rows[start - 1], rows[start]):
        start -= 1
    while stop < len(rows) and stop - start < _DEEPEST_HEADER and _is_lower_header(rows[stop], rows[stop - 1]):
        stop += 1
    return range(start, stop)


def _is_upper_header(row: list[Cell], below: list[Cell]) -> bool:
    texts = [plain(cell.text) for cell in distinct(row) if cell.text.strip()]
    if len(set(texts)) < 2 or has_figure(row) or max(map(len, texts)) > LONGEST_HEADING:
        return False
    heads_a_gap = (
        role_of(plain(upper.text)) != "other"
        for upper, lower in zip(row, below, strict=False)
        if plain(lower.text) in ("", plain(upper.text))
    )
    return any(heads_a_gap)


def _is_lower_header(row: list[Cell], above: list[Cell]) -> bool:
    pairs = [(plain(upper.text), plain(lower.text)) for upper, lower in zip(above, row, strict=False)]
    new = {lower for upper, lower in pairs if lower not in ("", upper)}
    if (
        not new
        or has_figure(row)
        or any(
            role_of(upper) in ("name", "serial") and lower in new and role_of(lower) not in ("name", "cas", "component")
            for upper, lower in pairs
        )
    ):
        return False
    is_merged = any(upper == lower and role_of(upper) != "other" for upper, lower in pairs)
    return is_merged or all(
        role_of(text) != "other" or unit_of(text) or scope_of(text) or pattern("heading", "sum").fullmatch(text)
        for text in new
    )


def header_columns(header: list[list[Cell]]) -> list[Column]:
    stacks = list(zip(*header, strict=False))
    columns: list[Column] = []
    for stack, slots in groupby(range(len(stacks)), stacks.__getitem__):
        texts = [cell.text for cell in stack]
        # A format that has no merged cells leaves a blank beside a heading that spans.
        if len(texts) > 1 and not texts[0].strip() and texts[-1].strip() and columns:
            spanning = next(
                (left[0].text for left in reversed(stacks[: stacks.index(stack)]) if left[0].text.strip()), ""
            )
            texts[0] = spanning
        columns.append(read_column(texts, tuple(slots)))
    return [column for half in halves(columns) for column in settle(half)]


def has_figure(row: list[Cell]) -> bool:
    return any(len(cell.text) < 30 and whole_figure(cell.text) for cell in row)
