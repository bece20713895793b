"""Recognise a column whose heading nobody listed: by its unit, by what its cells hold, and by the rows' arithmetic."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product

from ...forms import COMMON, Form, Slot
from ...model.document import Cell
from ...model.units import convertible
from ...substances import identify
from ..cells import bare, divides, is_blank, reads_as
from .columns import OTHER, Column, having, lacking

_ROWS_TRIED = 12
Body = Sequence[Sequence[Cell]]


def weigh(form: Form, columns: list[Column], body: Body) -> list[Column]:
    """The columns, with the roles that the body bears out."""
    roles = {column: "ruled_out" for column in columns if _is_ruled_out(form, column, body)}
    roles |= {column: "serial" for column in having(columns, OTHER)[:1] if column is columns[0] and _counts_up(body)}
    columns = _by_arithmetic(form, _with_roles(columns, roles), rows := _rows_of(body))
    for role, slot in form.columns.items():
        # A result for which the arithmetic fails is not to be guessed.
        is_missing = role in lacking(form.needs + form.wants, columns) and role != form.quotient.gives
        if is_missing or (slot.holds and not slot.figure and not having(columns, role)):
            suited = [each for each in having(columns, OTHER) if _suits(form, slot, each, rows)]
            if len(suited) == 1:
                # Words show what they are. Figures do not, unless the arithmetic has shown it already.
                doubt = COMMON.message("inferred", heading=suited[0].heading, role=slot.title) if slot.figure else None
                columns = [replace(each, role=role, doubt=doubt) if each is suited[0] else each for each in columns]
    return columns


def unexplained(form: Form, columns: list[Column], body: Body, roles: Sequence[str]) -> list[Column]:
    """The columns without a role that might be one of these."""
    rows, slots = _rows_of(body), [form.columns[role] for role in roles]
    return [each for each in having(columns, OTHER) if any(_might_be(slot, each, rows) for slot in slots)]


def lists_substances(columns: list[Column], body: Body) -> bool:
    return any(identify(text).substance for column in columns for text in _texts(column, body) if len(text) < 20)


def _rows_of(body: Body) -> Body:
    rows = (row for row in body[: 2 * _ROWS_TRIED] if len(set(row)) > 1)
    return [row for row in rows if not any(reads_as("sum", cell.text) for cell in row[:2])][:_ROWS_TRIED]


def _texts(column: Column, rows: Body) -> list[str]:
    return [bare(text) for row in rows if not is_blank(text := row[column.slots[-1]].text)]


def _mostly(test: Callable[[str], object], texts: list[str]) -> bool:
    return 2 * sum(bool(test(text)) for text in texts) >= len(texts) > 0


def _with_roles(columns: list[Column], roles: dict[Column, str]) -> list[Column]:
    return [replace(column, role=roles[column]) if column in roles else column for column in columns]


def _is_ruled_out(form: Form, column: Column, body: Body) -> bool:
    never = form.columns[column.role].never_holds if column.role in form.columns else ""
    return bool(never) and any(form.words.finds(never, text) for text in _texts(column, body))


def _counts_up(body: Body) -> bool:
    return len(body) > 0 and all(bare(row[0].text) == str(number) for number, row in enumerate(_rows_of(body)[:3], 1))


def _by_arithmetic(form: Form, columns: list[Column], rows: Body) -> list[Column]:
    """Give the roles to the columns for which most rows work out, where the headings leave a role open or fail."""

    def works(triple: tuple[Column, ...], least: int = 1) -> bool:
        working = sum(divides(*(row[column.slots[0]].text for column in triple)) for row in rows)
        return len(set(triple)) == 3 and working >= least and 2 * working >= len(rows)

    groups = form.quotient.of, (form.quotient.by,), (form.quotient.gives,)
    known = [having(columns, *roles) for roles in groups]
    if not any(known) or any(map(works, product(*known))):
        return columns
    # Against the headings, it takes more than one row, and a column that has no meaning of its own.
    spare = having(columns, OTHER, *(("total",) if all(known) else form.words.entry("roles_open_to_arithmetic")))
    divisors = known[1] or [each for each in spare if _suits(form, form.columns[form.quotient.by], each, rows)]
    for triple in product(known[0] + spare, divisors, known[2] + spare):
        if works(triple, 2 if all(known) or not set(triple).issuperset(each[0] for each in known if each) else 1):
            found = {column: roles[0] for column, roles in zip(triple, groups, strict=True) if column.role not in roles}
            displaced = dict.fromkeys(known[2] if triple[2] in found else (), "displaced")
            return _with_roles(columns, displaced | found)
    return columns


def _might_be(slot: Slot, column: Column, rows: Body) -> bool:
    is_other_unit = column.unit and not convertible(column.unit, slot.unit)
    if slot.figure and (is_other_unit or COMMON.says("yearly", column.heading)):
        return False
    return _mostly(lambda text: reads_as("figure", text) == slot.figure, _texts(column, rows))


def _suits(form: Form, slot: Slot, column: Column, rows: Body) -> bool:
    if slot.holds == "substance":
        return _mostly(lambda text: identify(text).substance, _texts(column, rows))
    holds = not slot.holds or _mostly(lambda text: form.words.finds(slot.holds, text), _texts(column, rows))
    return holds and (_might_be(slot, column, rows) if slot.figure else bool(slot.holds))
