"""Restore the headings that spanned several columns, where a converter gave each one slot and closed the row up."""

from dataclasses import replace

from ...model.document import Cell
from ..source import Grid
from .cells import plain, whole_figure
from .columns import LONGEST_HEADING, role_of
from .words import pattern


def with_spans_restored(grid: Grid, cue: str) -> Grid:
    """The grid as it is, unless its first row stops short of the rows below."""
    if len(grid.rows) < 2 or not grid.rows[0] or grid.rows[0][-1].text.strip():
        return grid
    header, below = grid.rows[:2]
    headings = header[: max((slot + 1 for slot, cell in enumerate(header) if cell.text.strip()), default=0)]
    is_header = any(len(cell.text) < LONGEST_HEADING and pattern("cues", cue).search(cell.text) for cell in headings)
    if not (is_header and below[-1].text.strip() and all(cell.text.strip() for cell in headings)):
        return grid
    restored = _over_second_row(headings, below) or _over_names(headings, below)
    return replace(grid, table=replace(grid.table, rows=[restored, *grid.rows[1:]])) if restored else grid


def _over_second_row(headings: list[Cell], below: list[Cell]) -> list[Cell]:
    """A second row repeats the headings that span both rows, so each of the others covers the slots between."""
    repeated = {plain(cell.text) for cell in below}
    restored, at = [], -1
    for cell in below:
        is_over_parts = at >= 0 and plain(headings[at].text) not in repeated
        has_next = at + 1 < len(headings)
        if has_next and (not is_over_parts or plain(headings[at + 1].text) == plain(cell.text)):
            at += 1
        restored.append(headings[at])
    is_repeated = all(
        plain(upper.text) in (plain(lower.text), *({plain(upper.text)} - repeated))
        for upper, lower in zip(restored, below, strict=True)
    )
    return restored if is_repeated and at == len(headings) - 1 and plain(headings[0].text) in repeated else []


def _over_names(headings: list[Cell], row: list[Cell]) -> list[Cell]:
    """One heading may stand over a class and a name. Then the row has words where the header has figures."""
    roles = [role_of(plain(cell.text)) for cell in headings]
    if "name" not in roles:
        return []
    name, extra = roles.index("name"), len(row) - len(headings)
    spanned = row[name : name + extra + 1]
    is_numeric = roles[-1] in ("ratio", "threshold") and whole_figure(row[-1].text) is not None
    if not is_numeric or any(whole_figure(cell.text) for cell in spanned):
        return []
    return [*headings[:name], *[headings[name]] * extra, *headings[name:]]
