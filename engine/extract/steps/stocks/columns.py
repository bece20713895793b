"""Decide the roles in a table of stocks that depend on the headings above, or on the other columns."""

from dataclasses import replace

from ....forms import COMMON, Form
from ...tables.columns import OTHER, Column, role_of
from .tables import STOCK_ROLES

# Under one of these, a lower heading such as 罐区 or 数值 only tells the columns apart.
_RULING_ROLES = (*STOCK_ROLES, "threshold", "ratio", "usage")
_WEAK_ROLES = (OTHER, "location", "source", "amount", "state", "packaging", "section", "symbol", "property")


def refine(form: Form, columns: list[Column]) -> list[Column]:
    roles = [_by_levels(form, column) for column in columns]

    def at(*wanted: str) -> list[int]:
        return [position for position, role in enumerate(roles) if role in wanted]

    # A bare Q is the threshold, the ratio or the total: whichever is still missing.
    for position in at("symbol"):
        roles[position] = "ratio" if at("threshold") else "threshold"
    for position in (each for each in at(OTHER) if COMMON.says("sum_heading", columns[each].heading)):
        if at("ratio") and position > at("ratio")[-1]:
            roles[position] = "total"
        elif position - 1 in at(*STOCK_ROLES):
            roles[position] = "quantity"
    for position in (ratios := at("ratio")):
        if any(columns[first].scope == columns[position].scope for first in ratios if first < position):
            roles[position] = "total"
    for position in at("source"):
        roles[position] = "location" if at("name") else "name"
    if not at("name") and (names := at("component") or (at("hazard") if at("threshold") and not at("section") else [])):
        roles[names[0]] = "name"
    for position in at("amount") if at("converted", "quantity", "stored") or not at("threshold") else ():
        is_weighed = columns[position].unit and at("threshold") and position > at(*STOCK_ROLES)[0]
        roles[position] = "quantity" if is_weighed else "usage"
    for position in at("remark") if at("usage") and not at("quantity", "stored", "threshold") else ():
        roles[position] = "remarked"
    return [replace(column, role=role) for column, role in zip(columns, roles, strict=True)]


def _by_levels(form: Form, column: Column) -> str:
    def converted(role: str, heading: str) -> str:
        return "converted" if role in STOCK_ROLES and COMMON.says("converted_heading", heading) else role

    *above, role = [converted(role, text) for text, role in column.levels] or [OTHER]
    ruling = next((each for each in reversed(above) if each in _RULING_ROLES), None)
    if ruling in STOCK_ROLES and COMMON.says("sum_heading", column.levels[-1][0]):
        return "converted" if ruling == "converted" else "quantity"
    if ruling in STOCK_ROLES and COMMON.says("change_heading", column.levels[-1][0]):
        return "change"
    if ruling and (role in _WEAK_ROLES or (ruling == "converted" and role in STOCK_ROLES)):
        return "stored" if ruling == "quantity" and role == "location" else ruling
    is_open = role == OTHER or (role == "name" and "location" in above)
    return converted(role_of(form, column.heading), column.heading) if is_open else role
