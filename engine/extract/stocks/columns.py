"""Tell what each column holds from its heading."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from .cells import plain
from .tables import Column
from .words import matching, pattern

STOCK_ROLES = ("converted", "quantity", "stored", "in_process", "amount")
LONGEST_HEADING = 60

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_ASIDE = re.compile(r"[/,](?:万?吨|[tT]|[kK][gG]|L|m3|%)(?:/a)?$|(?<=[量值])(?:吨|t|kg)$")
# Under one of these, a lower heading such as 罐区 or 数值 only tells the columns apart.
_RULING_ROLES = (*STOCK_ROLES, "threshold", "ratio", "usage")
_WEAK_ROLES = ("other", "location", "source", "amount", "state", "packaging", "section")


@lru_cache(maxsize=4096)
def role_of(heading: str) -> str:
    """The role of one squeezed heading."""
    if len(heading) > LONGEST_HEADING:
        return "other"
    bare = _ASIDE.sub("", _BRACKETS.sub("", heading))
    role = next(iter(matching("roles", bare or heading.strip("()"))), "other")
    if role in STOCK_ROLES and pattern("heading", "converted").search(heading):
        return "converted"
    return role


def unit_of(heading: str) -> str:
    """The unit that a squeezed heading names, less any "per year"."""
    found = pattern("heading", "unit").search(heading)
    if not found:
        return ""
    return found[1] + (found[2] if found[2] and found[2][-1] in "3L" else "")


def scope_of(words: str) -> str | None:
    return next(iter(matching("scopes", words)), None)


def read_column(headings: Sequence[str], slots: tuple[int, ...]) -> Column:
    """``headings`` are the cells above the column, from the top down."""
    levels = [text for text in dict.fromkeys(map(plain, headings)) if text]
    heading = "".join(levels)
    roles = [role_of(level) for level in levels] or ["other"]
    role = roles[-1]
    ruling = next((above for above in reversed(roles[:-1]) if above in _RULING_ROLES), None)
    if ruling in STOCK_ROLES and pattern("heading", "sum").match(levels[-1]):
        role = "converted" if ruling == "converted" else "quantity"
    elif ruling in STOCK_ROLES and pattern("heading", "change").search(levels[-1]):
        role = "other"
    elif ruling and (role in _WEAK_ROLES or role == "symbol" or (ruling == "converted" and role in STOCK_ROLES)):
        role = "stored" if ruling == "quantity" and role == "location" else ruling
    elif role == "other" or (role == "name" and "location" in roles):
        role = role_of(heading)
    unit = next(filter(None, map(unit_of, reversed(levels))), "")
    return Column(heading, role, slots, unit, scope_of(heading))


def settle(columns: list[Column]) -> list[Column]:
    """Decide the roles that depend on the other columns."""
    settled = list(columns)

    def having(*roles: str) -> list[int]:
        return [position for position, column in enumerate(settled) if column.role in roles]

    def give(position: int, role: str) -> None:
        settled[position] = replace(settled[position], role=role)

    # A bare Q is the threshold, the ratio or the total: whichever is still missing.
    for position in having("symbol"):
        give(position, "ratio" if having("threshold") else "threshold")
    for position in having("other"):
        if (
            having("ratio")
            and position > having("ratio")[-1]
            and pattern("heading", "sum").match(columns[position].heading)
        ):
            give(position, "total")
        elif position - 1 in having(*STOCK_ROLES) and pattern("heading", "sum").match(columns[position].heading):
            give(position, "quantity")
    ratios = having("ratio")
    for position in ratios[1:]:
        if any(settled[first].scope == settled[position].scope for first in ratios if first < position):
            give(position, "total")
    for position in having("source"):
        give(position, "location" if having("name") else "name")
    if not having("name") and having("component"):
        give(having("component")[0], "name")
    if not having("name", "section") and having("threshold") and (nameless := having("hazard") or having("other")):
        give(nameless[0], "name")
    if having("converted", "quantity", "stored") or not having("threshold"):
        for position in having("amount"):
            weighed = settled[position].unit and having("threshold") and position > having(*STOCK_ROLES)[0]
            give(position, "quantity" if weighed else "usage")
    return settled


def halves(columns: list[Column]) -> list[list[Column]]:
    """The two halves of a long list that is printed side by side with itself, else the one whole."""
    left, right = columns[: len(columns) // 2], columns[len(columns) // 2 :]
    is_doubled = [column.heading for column in left] == [column.heading for column in right]
    return [left, right] if is_doubled and has_role(left, "name") else [columns]


def has_role(columns: Sequence[Column], *roles: str) -> bool:
    return any(column.role in roles for column in columns)


def is_ratio_header(columns: Sequence[Column]) -> bool:
    """Whether these columns set stocks against thresholds. A copy of the standard's own list has no stocks."""
    return has_role(columns, "threshold") and has_role(columns, *STOCK_ROLES, "volume")


def is_store_header(columns: Sequence[Column]) -> bool:
    """Whether these columns may list stocks without thresholds, in a column of their own or among the remarks."""
    listed = has_role(columns, "quantity", "stored") or (has_role(columns, "remark") and has_role(columns, "usage"))
    return listed and has_role(columns, "name") and not has_role(columns, "threshold")
