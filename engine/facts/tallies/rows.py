"""Which rows of the tables of ratios may be counting a lot. In doubt a row is included, which can only hide a gap."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from ...model.dossier import Item
from ...substances.catalog import parent_of
from ..components.metals import metals_in
from ..pairing import Amount, Entry, grouped, may_count, total

_DASHES = re.compile(r"[\s~～\-—–至]")


def kind_of(lot: Item) -> str | None:
    return lot.words("stock.kind")


def place_of(item: Item) -> object:
    """The same for all that was read from one row of a table."""
    where = item.where
    return (where.part, where.cell[0], where.row) if where and where.cell else item


def tonnes(entries: list[Entry], fact: str) -> Fraction:
    amount = total(entries, fact)
    return amount.tonnes if amount else Fraction(0)


@dataclass(frozen=True, slots=True)
class Tables:
    """The rows under one standard. HJ 941 has a set for each medium, and they count the same stocks.

    ``bases`` has, for a row that was converted, the mixture from which it was.
    """

    prefix: str
    sets: dict[str, list[Entry]]
    holdings: list[Entry]
    bases: dict[Item, Entry]
    by_sections: bool

    @classmethod
    def of(cls, report: Item, lots: list[Item]) -> Tables | None:
        """Those of the first standard that has any."""
        parents = {
            "hj169": {"": [item for item in report.items if item.kind != "hj169.side_table"]},
            "hj941": {name: list(report.walk(f"hj941.{name}_table")) for name in ("air", "water", "joint")},
            "gb18218": {"": [report]},
        }
        for prefix, tables in parents.items():
            sets = {name: _rows_in(own, prefix) for name, own in tables.items()}
            if rows := [row.item for own in sets.values() for row in own]:
                held = (each for each in report.walk(f"{prefix}.holding") if each.words("hj169.held_in") != "form")
                holdings = [entry for entry in map(Entry.of, held) if entry.amount("held")]
                placed = {lot.where: lot for lot in reversed(lots) if kind_of(lot) == "base"}
                bases = {row: Entry.of(placed[row.where], prefix) for row in rows if row.where in placed}
                return cls(prefix, sets, holdings, bases, any(report.walk("hj169.section")))
        return None

    @property
    def rows(self) -> list[Entry]:
        return [row for rows in self.sets.values() for row in rows]

    def entry(self, item: Item) -> Entry:
        """A salt with an entry of its own, such as 硫酸镍, is taken as its metal where the table has that."""
        lot = Entry.of(item, self.prefix)
        substance = lot.identity.substance
        if substance and lot.listing and not lot.listing.share and lot.states("may_be_hydrate"):
            shares = metals_in(substance.formula)
            for row in self.rows:
                if row.listing and (share := shares.get(row.listing.substance)):
                    return replace(lot, listing=replace(row.listing, share=share))
        return lot

    def about(self, lot: Entry) -> dict[str, list[Entry]]:
        found = {name: self._among(rows, lot) for name, rows in self.sets.items()}
        return {name: rows for name, rows in found.items() if rows}

    def may_count(self, lot: Entry) -> bool:
        """For a lot that no row is about. A bath may be counted under the name of its liquor."""
        is_in_a_liquor = lot.states("in_use") and any(row.head.endswith("液") and not row.listing for row in self.rows)
        return is_in_a_liquor or may_count(self.rows, lot)

    def base_of(self, rows: list[Entry], lots: list[Entry]) -> Amount | None:
        """The mixture is repeated for each of its components, and added up over its places."""
        heads = {lot.head for lot in lots}
        if not all(row.item in self.bases and {self.bases[row.item].head} == heads for row in rows):
            return None
        components = grouped(rows, lambda row: row.item.words(f"{row.prefix}.component") or row.key).values()
        totals = (total([self.bases[row.item] for row in each], "mass") for each in components)
        return max(filter(None, totals), key=lambda amount: amount.tonnes, default=None)

    def _among(self, rows: list[Entry], lot: Entry) -> list[Entry]:
        holder = _DASHES.sub("", lot.item.words("stock.holder") or "")
        if kind_of(lot.item) == "pipe":
            quotes = {row: _DASHES.sub("", row.item.where.quote or "") for row in rows if row.item.where}
            if sections := [row for row, quote in quotes.items() if holder and holder in quote]:
                return sections
            if self.by_sections:
                return sorted(rows, key=lambda row: tonnes([row], "quantity"))[-1:]
        if not lot.key:
            return []
        named = [row for row in rows if row.head == lot.head]
        converted = [row for row in rows if row.item in self.bases and self.bases[row.item].head == lot.head]
        if converted and {*named} <= {*converted} and not lot.states("in_use"):
            return converted
        if named and lot.is_waste:
            return named
        alike = named + [row for row in rows if row not in named and _is_same_substance(row, lot)]
        others = [row for row in rows if row not in alike and may_count([row], lot)]
        if alike and not (lot.listing and lot.listing.share):
            others = [row for row in others if not _is_another_member(row, lot)]
        if (alike or others) and lot.states("in_use"):
            others += [row for row in rows if not row.listing and row.head[:2] in holder]
        return alike + others


def _rows_in(tables: list[Item], prefix: str) -> list[Entry]:
    return [Entry.of(row) for table in tables for row in table.walk(f"{prefix}.stock")]


def _is_same_substance(row: Entry, lot: Entry) -> bool:
    return bool(lot.identity.substance) and row.material == lot.material and row.is_waste == lot.is_waste


def _is_another_member(row: Entry, lot: Entry) -> bool:
    """A row for petrol does not count diesel, though one for oils would."""
    own, other = lot.identity.substance, row.identity.substance
    return bool(own and other and other is not own and parent_of(other) and parent_of(other) is parent_of(own))
