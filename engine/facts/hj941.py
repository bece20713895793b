"""What the catalog knows of the rows of HJ 941's tables, and how the tables and the inventory bear on each other."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction

from ..model.dossier import Item, Supplied
from ..model.figure import Figure
from ..model.text import Text
from ..substances import Listing, find_mentions, identify, look_up
from ..substances.catalog import parent_of
from ..substances.spelling import name_key, take_apart
from .thresholds import cas_facts, class_facts, listing_facts, match_row, origin_facts, put

_LIST = "hj941-2018"
_OTHER_MEDIUM = {"air": "water", "water": "air"}
_TABLES = {
    "air": Text("涉气风险物质表", "the table for air"),
    "water": Text("涉水风险物质表", "the table for water"),
    "joint": Text("风险物质表", "the table of risk substances"),
}
_INVENTORY = Text("原辅材料表", "the raw-material table")
_REPORT = Text("报告中的各表", "the report's tables")
_MEDIA_RECALLED = Text(
    "该物质属于附录 A 的哪一部分系凭回忆整理，未与标准原文核对",
    "the part of appendix A that it is in is recalled, not confirmed",
)
_MAY_BE_CONVERTED = Text("其中一处可能已按浓度或含量折算", "one of the two may allow for a concentration")
_OTHER_NAME = Text("两处名称不同，未必是同一种物料", "the two names differ, and may not be the same material")
_SPLIT = Text("该物质分列多行，两表所列场所可能不同", "it has several rows, and the tables may cover different places")
# Acids and preparations are often entered as their active part without a word about it.
_SELDOM_PURE = re.compile(r"[酸水液剂漆墨胶料醛钠]$")
# Rounding explains no more than this share, however few the digits.
_MOST_ROUNDING = Fraction(1, 20)


@dataclass(frozen=True, slots=True, eq=False)
class _Entry:
    """A row of a Q table or of the inventory. Rows about one material have the same ``material``."""

    item: Item
    table: Text
    key: str
    material: str
    listing: Listing | None
    percent: Fraction | None
    amount: Figure | None
    doubt: Text | None

    @property
    def is_converted(self) -> bool:
        return bool(self.item.main("hj941.conversion_noted") or self.item.main("hj941.gross_quantity"))

    @property
    def media(self) -> tuple[str, ...]:
        """Empty unless its entry is certain."""
        return self.listing.row.media if self.listing and not self.listing.doubt else ()


def supply(report: Item) -> None:
    for stock in report.walk("hj941.stock"):
        match = match_row(stock, "hj941", _LIST)
        put(stock, "hj941", listing_facts(match) | cas_facts(match) | class_facts(match) | origin_facts(match))
    tables = {name: _rows(report, name) for name in _TABLES}
    for medium, other in _OTHER_MEDIUM.items():
        _assign(tables["joint"], medium)
        is_counted = bool(tables[other]) or report.number(f"hj941.{other}.q", "") == 0
        _against_other_medium(tables[medium], tables[other] if is_counted else None, medium)
    counted = [row for rows in tables.values() for row in rows]
    # A row without a name could be any of the holdings.
    if counted and all(row.key for row in counted):
        holdings = [_entry(item, _INVENTORY, "hj941.held") for item in report.walk("hj941.holding")]
        _against_inventory(holdings, tables)


def _rows(report: Item, name: str) -> list[_Entry]:
    stocks = (stock for table in report.walk(f"hj941.{name}_table") for stock in table.walk("hj941.stock"))
    return [_entry(stock, _TABLES[name], "hj941.quantity") for stock in stocks]


def _entry(item: Item, table: Text, fact: str) -> _Entry:
    identity = identify(item.name, item.words("hj941.cas"), item.words("hj941.component"))
    spelling, statement = take_apart(item.name or ""), item.main(fact)
    figure = statement.value if statement and isinstance(statement.value, Figure) else None
    label = item.where and item.where.table
    return _Entry(
        item,
        table + Text("（{label}）", " ({label})").fill(label=label) if label and re.match(r"附?表", label) else table,
        name_key(spelling.whole),
        identity.substance.name if identity.substance and not identity.waste else name_key(spelling.head),
        look_up(identity, _LIST),
        item.number("hj941.held_strength", "%") or identity.percent,
        figure if figure and figure.fits("t") else None,
        statement.doubt if statement else None,
    )


def _assign(rows: list[_Entry], medium: str) -> None:
    """Where a joint table does not say which medium a row is for, appendix A does; an unlisted row is for both."""
    for row in rows:
        if not row.item.main(f"hj941.for_{medium}"):
            counts = not row.media or medium in row.media
            row.item.supplied[f"hj941.for_{medium}"] = Supplied(counts, _citation(row), doubt=_MEDIA_RECALLED)


def _against_other_medium(rows: list[_Entry], others: list[_Entry] | None, medium: str) -> None:
    """``others`` is None where we do not know what the report counts for the other medium."""
    theirs, other = _by_material(others or []), _OTHER_MEDIUM[medium]
    for material, own in _by_material(rows).items():
        first = own[0]
        first.item.supplied["hj941.here_at"] = Supplied(first.table, _REPORT)
        if first.media and medium not in first.media:
            first.item.supplied["hj941.misplaced_in"] = Supplied(medium, _citation(first))
        if material in theirs:
            _compare(own, theirs[material], _doubt_between(own, theirs[material]))
        elif others is not None and _is_due(first, other) and not _may_count(others, first):
            first.item.supplied["hj941.missing_from"] = Supplied(other, _citation(first))


def _is_due(row: _Entry, medium: str) -> bool:
    """Of part 8, only what is volatile counts for air, which a name does not tell."""
    is_oil = row.listing is not None and row.listing.row.name.startswith("油类物质")
    return medium in row.media and not (medium == "air" and is_oil)


def _doubt_between(own: list[_Entry], theirs: list[_Entry]) -> Text | None:
    if {row.key for row in own} != {row.key for row in theirs}:
        return _OTHER_NAME
    if len(own) != len(theirs):
        return _SPLIT
    return _MAY_BE_CONVERTED if own[0].is_converted != theirs[0].is_converted else None


def _compare(own: list[_Entry], theirs: list[_Entry], doubt: Text | None) -> None:
    """Set the greater quantity beside the lesser, since Q takes the greatest on site."""
    here, there = _tonnes(own), _tonnes(theirs)
    if here is None or there is None or here >= there or "hj941.elsewhere" in own[0].item.supplied:
        return
    doubt = next((row.doubt for row in (*own, *theirs) if row.doubt), doubt)
    last_place = max(row.amount.last_place("t") for row in (*own, *theirs) if row.amount)
    facts = {
        "here": Supplied(here, _REPORT),
        "here_at": Supplied(own[0].table, _REPORT),
        "elsewhere": Supplied(there, theirs[0].table, theirs[0].item.where, doubt),
        "elsewhere_at": Supplied(theirs[0].table, _REPORT),
        "slack": Supplied(min(last_place / 2, there * _MOST_ROUNDING), _REPORT),
    }
    put(own[0].item, "hj941", facts)


def _against_inventory(holdings: list[_Entry], tables: dict[str, list[_Entry]]) -> None:
    counted = [row for rows in tables.values() for row in rows]
    grouped = [_by_material(rows) for rows in tables.values()]
    for material, listed in _by_material(holdings).items():
        # Several tables may record the same stock, so the largest single figure is all that is sure.
        held = max(listed, key=lambda each: _tonnes([each]) or 0)
        matches = [rows[material] for rows in grouped if material in rows]
        if not matches:
            _note_omission(held, counted)
        elif not any(row.item.supplied.get("hj941.elsewhere") for rows in matches for row in rows):
            _against_holding(matches[0], held)


def _against_holding(rows: list[_Entry], held: _Entry) -> None:
    percent = held.percent or rows[0].percent
    pure = (_tonnes([held]) or 0) * (percent or 100) / 100 * ((held.listing and held.listing.share) or 1)
    if any(row.is_converted for row in rows) or (_tonnes(rows) or 0) >= pure * (1 - _MOST_ROUNDING):
        return
    may_be_converted = percent or _SELDOM_PURE.search(held.key)
    _compare(rows, [held], _MAY_BE_CONVERTED if may_be_converted else None if rows[0].key == held.key else _OTHER_NAME)


def _note_omission(held: _Entry, counted: list[_Entry]) -> None:
    listing, tonnes = held.listing, _tonnes([held])
    if (
        not listing
        or not tonnes
        or not held.media
        or parent_of(listing.substance, "metal")
        or _may_count(counted, held)
    ):
        return
    strength = (held.percent or 100) / (listing.row.reference_percent or Fraction(100))
    ratio = tonnes * (listing.share or 1) * min(strength, Fraction(1)) / listing.row.tonnes
    facts = {"held_threshold": Supplied(listing.row.tonnes, listing.row.citation)}
    for medium in _OTHER_MEDIUM:
        facts[f"omitted_{medium}"] = Supplied(ratio * (medium in held.media), listing.row.citation)
    put(held.item, "hj941", facts)


def _may_count(rows: list[_Entry], entry: _Entry) -> bool:
    """Whether some row may be counting the entry under another name: its group's, or a mixture's."""
    listing = entry.listing
    return listing is not None and any(
        (row.listing and row.listing.row == listing.row)
        or any(each.substance is listing.substance for each in find_mentions(row.item.name or ""))
        for row in rows
    )


def _by_material(rows: list[_Entry]) -> dict[str, list[_Entry]]:
    groups: dict[str, list[_Entry]] = {}
    for row in rows:
        if row.material:
            groups.setdefault(row.material, []).append(row)
    return groups


def _tonnes(rows: list[_Entry]) -> Fraction | None:
    amounts = [row.amount.to("t") for row in rows if row.amount]
    return sum(amounts, Fraction(0)) if len(amounts) == len(rows) else None


def _citation(row: _Entry) -> Text:
    return row.listing.row.citation if row.listing else _REPORT
