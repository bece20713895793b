"""Divide a stock table into the units that are each tested alone, and find those units again in later text."""

from dataclasses import dataclass, field

from ....forms import words_of
from ....model.dossier import Item
from ....model.place import Place
from ....substances import identify
from ...cells import bare
from ...source import Source
from ...survey import Survey
from ..stocks.tables import GB18218, StockRow, StockTable, StockUnit

WORDS = words_of(GB18218)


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
        name = bare(self.item.name or "")
        return {key for key in (name, self.alias or "", *WORDS.pattern("name_parts").split(name)) if len(key) > 1}

    def note_verdict(self, part: StockUnit, fact: str) -> None:
        """Record what a column of verdicts says of the unit: at its subtotal, or else of any of its rows."""
        at_sum = [(part.texts["verdict"], part.subtotal.where)] if part.subtotal and "verdict" in part.texts else []
        cells = at_sum or [(row.texts.get("verdict", ""), row.where) for row in part.rows]
        said = [(is_so == "true", where) for text, where in cells if (is_so := WORDS.first("verdict_cell", bare(text)))]
        is_major, where = max(said, key=lambda each: each[0], default=(False, None))
        if is_major or len(said) == 1:
            self.item.state(fact, is_major, where)
        else:
            self.cleared_in_rows = where or self.cleared_in_rows


def units_of(survey: Survey) -> list[Unit]:
    """The list that the forms of one document share, through ``Survey.once``."""
    return []


def divide(table: StockTable) -> list[StockUnit]:
    """By the table's subtotals, or by the places that it names; a table with neither is one unit."""
    groups = _groups(table.rows)
    by_subtotal = [unit for unit in table.units if len({row.name for row in unit.rows}) > 1 or unit.rows[0].group]
    if by_subtotal and not any(unit.name and "、" in unit.name for unit in by_subtotal):
        rest = [row for row in table.rows if not any(row in unit.rows for unit in by_subtotal)]
        return [*by_subtotal, *(StockUnit(name, rows, None) for name, rows in _groups(rest).items())]
    if len(groups) > 1 and None not in groups and not any(WORDS.says("vessel", name) for name in groups):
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
    above = reversed(source.between(table.index - 3, table.index))
    headings = (WORDS.whole("unit_heading", bare(each.text)) for each in above if each.section == table.section)
    return next((_name_in(found[1]) for found in headings if found), None)


def is_divided_by_the_report(table: StockTable) -> bool:
    """Whether the table itself calls its parts units, where they might be mere locations."""
    return bool(table.units) or any(WORDS.says("a_unit", text) for text in (table.headings, *_groups(table.rows)))


def units_named(text: str, units: list[Unit]) -> list[Unit]:
    """A word that several units share, such as 储存单元, names none of them."""
    keys = [(key, unit) for unit in units for key in unit.keys if sum(key in other.keys for other in units) == 1]
    found = []
    for key, unit in sorted(keys, key=lambda each: (-len(each[0]), each[0])):
        if key in text:
            text = text.replace(key, "|")
            found.append(unit)
    return list(dict.fromkeys(found))


def stocks_without_beta(names: list[str], units: list[Unit]) -> list[Item]:
    """The stocks of these substances that have no β yet. One that is held in several units may differ among them."""
    found, stocks = [], [stock for unit in units for stock in unit.item.items]
    for name, substance in ((name, identify(name).substance) for name in names):
        known = {each for each in stocks if substance and identify(each.name).substance is substance}
        same = [each for each in stocks if each in known or bare(each.name or "") == name]
        if len({stock.number("gb18218.threshold", "t") for stock in same}) == 1:
            found += [stock for stock in same if not stock.main("gb18218.beta")]
    return found


def _groups(rows: list[StockRow]) -> dict[str | None, list[StockRow]]:
    groups: dict[str | None, list[StockRow]] = {}
    for row in rows:
        groups.setdefault(row.group, []).append(row)
    return groups


def _name_in(title: str | None) -> str | None:
    name = WORDS.without("caption_noise", bare(title or "")).strip()
    return name if WORDS.says("place", name) and not WORDS.says("every_unit", name) else None
