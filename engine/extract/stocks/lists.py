"""A row that lists several substances, with as many stocks and thresholds: 汽油、甲醇 | 300、240 | 200、500."""

import re
from dataclasses import replace

from ...model.document import Cell
from .cells import whole_figure
from .columns import STOCK_ROLES
from .tables import Column

_SEPARATOR = re.compile(r"[、；;\n]")


def one_for_each_name(cells: dict[Column, Cell]) -> list[dict[Column, Cell]]:
    """The row once for each substance. They share the cells that hold no list, as if those were merged."""
    lists = {column: [part for part in _SEPARATOR.split(cell.text) if part.strip()] for column, cell in cells.items()}
    count = max((len(parts) for column, parts in lists.items() if column.role == "name"), default=0)
    listed = {column: parts for column, parts in lists.items() if len(parts) == count > 1}
    numeric = {column.role for column, parts in listed.items() if all(map(whole_figure, parts))}
    if "threshold" not in numeric or numeric.isdisjoint(STOCK_ROLES):
        return [cells]
    return [
        cells | {column: replace(cells[column], text=parts[position]) for column, parts in listed.items()}
        for position in range(count)
    ]
