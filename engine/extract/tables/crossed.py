"""A table of ratios with a column for each substance, a row of their thresholds, and a row for each unit."""

from ...forms import Form
from ...model.document import Cell
from ..cells import bare, is_blank, reads_as, whole_figure
from ..source import Grid
from .columns import Column, role_of, unit_of
from .sheets import Sheet


def crossed_sheet(form: Form, grid: Grid) -> Sheet | None:
    """The same table with a line for each substance of each unit, beside which the unit's sum is repeated."""
    rows, quotient = grid.rows, form.quotient
    roles = [role_of(form, row[0].text) for row in rows]
    if not (quotient.by and quotient.by in roles[1:] and role_of(form, rows[0][-1].text) == quotient.gives):
        return None
    divisors = rows[at := roles.index(quotient.by, 1)]
    numbers = rows[roles.index("cas")] if "cas" in roles else [Cell("")] * len(divisors)
    slots = [slot for slot, cell in enumerate(divisors[:-1]) if slot and whole_figure(cell.text)]
    body = [row for number, row in enumerate(rows) if number != at and whole_figure(row[-1].text)]
    if not (slots and body) or any(reads_as("sum", row[0].text) for row in body[:-1]):
        return None
    names = [row for row in rows[: min(at, rows.index(body[0]))] if row is not numbers][-1]
    lines = [
        [row[slots[0] - 1], names[slot], numbers[slot], row[slot], divisors[slot], row[-1]]
        for row in body
        if not reads_as("sum", row[0].text)
        for slot in slots
        if not is_blank(row[slot].text)
    ]
    lines += ([*[row[0]] * 5, row[-1]] for row in body[-1:] if reads_as("sum", row[0].text))
    headings = {
        "location": "",
        "name": "",
        "cas": "",
        "quantity": rows[0][slots[0]].text,
        quotient.by: divisors[0].text,
    }
    columns = [
        Column(bare(text), role, (slot,), unit_of(bare(text)))
        for slot, (role, text) in enumerate((headings | {"total": ""}).items())
    ]
    sheet = Sheet(form, grid.with_rows(lines), columns, grid.index)
    sheet.extend(sheet.grid, range(len(lines)), columns)
    return sheet
