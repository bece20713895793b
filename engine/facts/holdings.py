"""Set each stock recorded outside the Q table beside the rows of the Q table that are about the same substance.

A substance may be split over rows, places and tables on either side, and a row may give several of its quantities. Of
all the fair pairings the closest is supplied, so that a difference which remains is one that no pairing explains.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from ..model.dossier import Item, Supplied
from ..model.figure import Figure
from ..model.text import Text
from ..substances import Identity, Listing, Substance, find_mentions, identify, look_up
from ..substances.catalog import parent_of
from ..substances.spelling import name_key, take_apart

_LIST = "hj169-2018"
_Q_TABLE = Text("Q 值表", "the Q table")
_ADDED_UP = Text("同一张表中该物质的存量", "the stock of this substance in the same table")
_PRECISION = Text("两处数值的有效位数", "the digits to which the two figures are printed")

_OTHER_NAME = Text("两处名称不同，未必是同一种物料", "the two names differ, and may not be the same material")
_MAY_BE_CONVERTED = Text("Q 值表中的数值可能已按浓度或含量折算", "the Q table's figure may allow for a concentration")
_TABLES_DIFFER = Text("另一张表中的存量与 Q 值表一致", "another table agrees with the Q table")
_PARTIAL_TABLE = Text("该表可能只列出部分场所的存量", "that table may give the stock of only some places")

_QUANTITIES = ("hj169.quantity", "hj169.gross_quantity", "hj169.stored")
# Acids and preparations are often entered as their active part without a word about it.
_SELDOM_PURE = re.compile(r"[酸水液剂漆墨胶料醛钠]$")
# Rounding explains no more than this share, however few the digits: 0.1 is not a rounded 0.05.
_MOST_ROUNDING = Fraction(1, 20)


@dataclass(frozen=True, slots=True, eq=False)
class _Entry:
    """A row of either table, with what its name stands for."""

    item: Item
    key: str
    head: str
    identity: Identity
    listing: Listing | None

    @classmethod
    def of(cls, item: Item) -> _Entry:
        spelling = take_apart(item.name or "")
        identity = identify(item.name, item.words("hj169.cas"), item.words("hj169.component"))
        return cls(item, name_key(spelling.whole), name_key(spelling.head), identity, look_up(identity, _LIST))

    @property
    def is_waste(self) -> bool:
        return self.head.startswith("废")

    def shares_row_with(self, other: _Entry) -> bool:
        return bool(self.listing and other.listing and self.listing.row == other.listing.row)


@dataclass(frozen=True, slots=True)
class _Amount:
    tonnes: Fraction
    last_place: Fraction = Fraction(0)
    doubt: Text | None = None


@dataclass(frozen=True, slots=True)
class _Pairing:
    held: _Amount
    counted: _Amount

    @property
    def slack(self) -> Fraction:
        return min(max(self.held.last_place, self.counted.last_place) / 2, self.counted.tonnes * _MOST_ROUNDING)

    @property
    def gap(self) -> Fraction:
        return max(abs(self.held.tonnes - self.counted.tonnes) - self.slack, Fraction(0))


def supply(report: Item) -> None:
    holdings = [
        _Entry.of(item) for item in report.items if item.kind == "hj169.holding" and _amount(item, "hj169.held")
    ]
    parts = [item for item in report.items if item.kind != "hj169.side_table"]
    stocks = [_Entry.of(stock) for part in parts for stock in part.walk("hj169.stock")] if holdings else []
    # A stock without a name could be any of the holdings.
    if not stocks or not all(stock.key for stock in stocks):
        return
    omitted: set[Substance] = set()
    for held_in in ("materials", "form", None):
        groups: dict[str, list[_Entry]] = {}
        named: dict[str, set[str]] = {}
        for holding in holdings:
            if holding.item.words("hj169.held_in") == held_in:
                groups.setdefault(holding.key, []).append(holding)
                named.setdefault(holding.head, set()).add(holding.key)
        matches = {key: _rows_about(group[0], stocks, named) for key, group in groups.items()}
        for key, group in groups.items():
            rows, doubt = matches[key]
            if rows and held_in:
                alike = (other for other in groups if other != key and matches[other][0] == rows)
                _compare(group, rows, [entry for other in alike for entry in groups[other]], doubt)
            elif not rows and (listing := group[0].listing) and listing.substance not in omitted:
                omitted.add(listing.substance)
                _note_omission(group, listing, stocks, named)


def _rows_about(holding: _Entry, stocks: list[_Entry], named: dict[str, set[str]]) -> tuple[list[_Entry], Text | None]:
    """The rows of the Q table with the same name or, failing that, of the same substance under another.

    ``named`` has the names among the holdings of the same kind: without their brackets, and with them.
    """
    if rows := [stock for stock in stocks if stock.head == holding.head]:
        exact = [stock for stock in rows if stock.key == holding.key]
        return exact if exact and len(named[holding.head]) > 1 else rows, None if exact else _OTHER_NAME
    substance = holding.identity.substance
    if substance is None:
        return [], None
    alike = [stock for stock in stocks if stock.identity.substance is substance and stock.is_waste == holding.is_waste]
    # The form may add the rows up under the name of their group, such as 油类物质.
    members = [stock for stock in stocks if (each := stock.identity.substance) and parent_of(each) is substance]
    return [stock for stock in dict.fromkeys((*alike, *members)) if stock.head not in named], _OTHER_NAME


def _compare(group: list[_Entry], rows: list[_Entry], namesakes: list[_Entry], doubt: Text | None) -> None:
    counted = [total for fact in _QUANTITIES for total in _totals(rows, fact)]
    if not counted:
        return
    tables = _by_table(group)
    overall = [_sum([_held(each) for each in entries]) for entries in (group, [*group, *namesakes])]
    if any(not _Pairing(*pair).gap for pair in product(overall, counted)):
        tables = [group]
    singly = [amount for row in rows if (amount := _amount(row.item, "hj169.quantity"))]
    pairings = [_closest(table, overall if table is group else [], counted, singly) for table in tables]
    pairing, table = max(zip(pairings, tables, strict=True), key=lambda each: each[0].gap)
    is_less = pairing.counted.tonnes < pairing.held.tonnes
    if pairing.gap and is_less and _is_converted(table, rows, pairing):
        return
    doubt = doubt or _doubt_about(table[0], rows, pairings, is_less)
    item, row = table[0].item, rows[0].item
    threshold = row.number("hj169.threshold", "t")
    item.supplied |= {
        "hj169.held_total": Supplied(pairing.held.tonnes, _ADDED_UP, item.where, pairing.held.doubt),
        "hj169.held_at": Supplied(_table_name(item), _ADDED_UP, item.where),
        "hj169.counted": Supplied(pairing.counted.tonnes, _Q_TABLE, row.where, pairing.counted.doubt or doubt),
        "hj169.counted_as": Supplied(row.name or "", _Q_TABLE, row.where),
        "hj169.counted_is_store": Supplied(all(each.item.main("hj169.store_only") for each in rows), _Q_TABLE),
        "hj169.held_slack": Supplied(pairing.slack, _PRECISION),
    }
    if (listing := rows[0].listing) and not listing.doubt:
        item.supplied["hj169.held_threshold"] = Supplied(listing.row.tonnes, listing.row.citation)
    elif threshold:
        item.supplied["hj169.held_threshold"] = Supplied(threshold, _Q_TABLE, row.where)


def _doubt_about(holding: _Entry, rows: list[_Entry], pairings: list[_Pairing], is_less: bool) -> Text | None:
    """What could make a difference innocent. ``is_less`` means that the Q table has the smaller figure."""
    if len(pairings) > 1 and not all(pairing.gap for pairing in pairings):
        return _TABLES_DIFFER
    if is_less:
        may_be_converted = holding.listing and (_SELDOM_PURE.search(holding.head) or holding.listing.share)
        return _MAY_BE_CONVERTED if may_be_converted else None
    if any(row.item.main("hj169.conversion_noted") for row in rows):
        return _MAY_BE_CONVERTED
    return _PARTIAL_TABLE if len(pairings) > 1 else None


def _closest(table: list[_Entry], overall: list[_Amount], counted: list[_Amount], singly: list[_Amount]) -> _Pairing:
    """The table's sum against the Q table's, unless some part of one is the whole of the other."""
    held = [_held(each) for each in table]
    pairs = [*product([_sum(held), *overall, *held], counted), *product([_sum(held)], singly)]
    pairings = [_Pairing(*pair) for pair in pairs]
    return next((pairing for pairing in pairings if not pairing.gap), pairings[0])


def _is_converted(table: list[_Entry], rows: list[_Entry], pairing: _Pairing) -> bool:
    """Whether the report shows that the Q table counts only an ingredient of what is held."""
    percents = [each.item.number("hj169.held_strength", "%") or each.identity.percent for each in (*table, *rows)]
    if known := list(filter(None, percents)):
        return pairing.counted.tonnes >= pairing.held.tonnes * min(known) / 100 * (1 - _MOST_ROUNDING)
    return any(
        row.item.main("hj169.conversion_noted")
        or row.identity.converted
        or (row.listing and not row.identity.substance)
        for row in rows
    )


def _note_omission(group: list[_Entry], listing: Listing, stocks: list[_Entry], named: Container[str]) -> None:
    """Supply the threshold of a listed substance, unless some row of the Q table may be counting it."""
    holding = group[0]
    if listing.remote or (listing.doubt and not holding.identity.substance) or parent_of(listing.substance, "metal"):
        return
    for stock in stocks:
        words = "、".join(
            filter(None, (stock.item.name, stock.item.words("hj169.component"), stock.item.words("hj169.basis")))
        )
        if stock.is_waste and not holding.is_waste and stock.head.removeprefix("废") != holding.head:
            continue
        if stock.shares_row_with(holding) and stock.head not in named and not stock.is_waste:
            return
        if not stock.shares_row_with(holding) and any(
            each.substance is listing.substance for each in find_mentions(words)
        ):
            return
    held = max((_sum([_held(each) for each in table]) for table in _by_table(group)), key=lambda each: each.tonnes)
    share = listing.share or Fraction(1)
    if percent := holding.identity.percent or holding.item.number("hj169.held_strength", "%"):
        share *= percent / (listing.row.reference_percent or 100)
    holding.item.supplied |= {
        "hj169.held_total": Supplied(held.tonnes, _ADDED_UP, holding.item.where, held.doubt),
        "hj169.omitted": Supplied(held.tonnes * min(share, Fraction(1)), listing.row.citation, doubt=listing.doubt),
        "hj169.held_threshold": Supplied(listing.row.tonnes, listing.row.citation),
    }


def _table_name(holding: Item) -> Text:
    if holding.words("hj169.held_in") == "form":
        return Text("自查表", "the self-check form")
    label = holding.where and holding.where.table
    return Text.same(label) if label else Text("原辅材料表", "the raw-material table")


def _by_table(group: list[_Entry]) -> list[list[_Entry]]:
    tables: dict[str | None, list[_Entry]] = {}
    for entry in group:
        tables.setdefault(entry.item.where.table if entry.item.where else None, []).append(entry)
    return list(tables.values())


def _totals(rows: list[_Entry], fact: str) -> Iterator[_Amount]:
    amounts = [_amount(row.item, fact) or _amount(row.item, "hj169.quantity") for row in rows]
    if all(amounts):
        yield _sum(list(filter(None, amounts)))


def _held(holding: _Entry) -> _Amount:
    return _amount(holding.item, "hj169.held") or _Amount(Fraction(0))


def _amount(item: Item, fact: str) -> _Amount | None:
    statement = item.main(fact)
    if statement and isinstance(figure := statement.value, Figure) and figure.fits("t"):
        return _Amount(figure.to("t"), figure.last_place("t"), statement.doubt)
    return None


def _sum(amounts: list[_Amount]) -> _Amount:
    return _Amount(
        sum((amount.tonnes for amount in amounts), Fraction(0)),
        min(amount.last_place for amount in amounts),
        next((amount.doubt for amount in amounts if amount.doubt), None),
    )
