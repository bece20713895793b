"""Find the stock and the ratio by their arithmetic, where their headings are not ones that we know."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from ...model.document import Cell
from .cells import divides
from .columns import STOCK_ROLES, has_role
from .tables import Column

_ROWS_TRIED = 8


def infer_roles(columns: list[Column], body: Sequence[Sequence[Cell]]) -> list[Column]:
    """Give the missing roles to the columns for which most rows work out."""

    def having(*roles: str) -> list[Column]:
        return [column for column in columns if column.role in roles]

    if not having("threshold") or (having("ratio") and having(*STOCK_ROLES)):
        return columns
    stocks = having(*STOCK_ROLES) or having("other", "usage", "capacity")
    ratios = having("ratio") or having("other", "verdict")
    rows = body[:_ROWS_TRIED]
    for stock, ratio in product(stocks, ratios):
        slots = [column.slots[0] for column in (stock, having("threshold")[0], ratio)]
        working = sum(divides(row[slots[0]].text, row[slots[1]].text, row[slots[2]].text) for row in rows)
        if stock is not ratio and 2 * working >= len(rows) > 0:
            roles = {stock: stock.role if has_role([stock], *STOCK_ROLES) else "quantity", ratio: "ratio"}
            return [replace(column, role=roles.get(column, column.role)) for column in columns]
    return columns
