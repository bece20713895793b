"""Divide a stock table into the units that are each tested alone, and find those units again in later text."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...model.dossier import Item
from ...model.place import Place
from ..source import Passage, Source
from ..stocks import StockRow, StockTable, StockUnit
from ..stocks.cells import plain
from .words import WORDS


@dataclass(slots=True, eq=False)
class Unit:
    """``ends`` has, for each table about this unit alone, its last position in ``Source.parts``."""

    item: Item
    alias: str | None = None
    ends: list[int] = field(default_factory=list)
    # Where a column says of each of several chemicals that it is no major hazard, which may be of each alone.
    cleared_in_rows: Place | None = None

    @property
    def keys(self) -> set[str]:
        """The ways in which 储存单元1（罐区） may be called."""
        name = plain(self.item.name or "")
        return {key for key in (name, self.alias or "", *WORDS.pattern("name_parts").split(name)) if len(key) > 1}


def divide(table: StockTable) -> list[StockUnit]:
    """By the table's subtotals, or by the places that it names; a table with neither is one unit."""
    groups = _groups(table.rows)
    by_subtotal = [unit for unit in table.units if len({row.name for row in unit.rows}) > 1 or unit.rows[0].group]
    if by_subtotal and not any(unit.name and "、" in unit.name for unit in by_subtotal):
        rest = [row for row in table.rows if not any(row in unit.rows for unit in by_subtotal)]
        return [*by_subtotal, *(StockUnit(name, rows, None) for name, rows in _groups(rest).items())]
    if len(groups) > 1 and None not in groups and not any(_is_vessel(name or "") for name in groups):
        return [StockUnit(name, rows, None) for name, rows in groups.items()]
    name = next(iter(groups)) if len(groups) == 1 else None
    return [StockUnit(name or _name_in(table.caption) or _name_in(table.section), table.rows, table.total)]


def divide_as_before_2018(table: StockTable) -> list[StockUnit]:
    """A unit used to be all the plant within 500 m, so a table that gives one total is one unit."""
    if table.units or not table.total or len(_groups(table.rows)) == 1:
        return divide(table)
    return [StockUnit(None, table.rows, table.total)]


def heading_above(source: Source, table: StockTable) -> str | None:
    """The unit that a minor heading such as （1）合成车间 names, just above the table or its caption."""
    for part in reversed(source.parts[max(table.index - 3, 0) : table.index]):
        if not isinstance(part, Passage):
            break
        if found := WORDS.pattern("unit_heading").fullmatch(plain(part.text)):
            return _name_in(found[1])
    return None


def is_divided_by_the_report(table: StockTable) -> bool:
    """Whether the table itself calls its parts units, where they might be mere locations."""
    words = (*(column.heading for column in table.columns), *(row.group or "" for row in table.rows))
    return bool(table.units) or any(WORDS.says("unit_column", text) for text in words)


def units_named(text: str, units: Iterable[Unit]) -> list[Unit]:
    """A word that several units share, such as 储存单元, names none of them."""
    listed = list(units)
    keys = [(key, unit) for unit in listed for key in unit.keys if sum(key in other.keys for other in listed) == 1]
    found = []
    for key, unit in sorted(keys, key=lambda each: (-len(each[0]), each[0])):
        if key in text:
            text = text.replace(key, "|")
            found.append(unit)
    return list(dict.fromkeys(found))


def _groups(rows: list[StockRow]) -> dict[str | None, list[StockRow]]:
    groups: dict[str | None, list[StockRow]] = {}
    for row in rows:
        groups.setdefault(row.group, []).append(row)
    return groups


def _is_vessel(name: str) -> bool:
    return WORDS.says("vessel", name) and not WORDS.says("place", name)


def _name_in(title: str | None) -> str | None:
    name = WORDS.pattern("caption_noise").sub("", plain(title or "")).strip()
    return name if WORDS.says("place", name) and not WORDS.says("every_unit", name) else None
