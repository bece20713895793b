"""Find which rows of a report's tables are about the same thing, under any standard.

A substance may be split over rows, places and tables, and go by several names. Nothing here says whether two amounts
agree: ``amounts`` hands them to the rules.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import NamedTuple, TypeVar

from ..model.dossier import Item
from ..model.figure import Figure
from ..model.text import Text
from ..substances import Identity, Listing, find_mentions, look_up
from ..substances.catalog import parent_of
from ..substances.spelling import is_seldom_pure, name_key, take_apart, without_waste
from .lookup import LIST_OF, identity_of

OTHER_NAME = Text("两处名称不同，未必是同一种物料", "the two names differ, and may not be the same material")

_Key = TypeVar("_Key", bound=Hashable)


class Amount(NamedTuple):
    """``last_place`` is what one in the last printed digit is worth."""

    tonnes: Fraction
    last_place: Fraction
    doubt: Text | None = None


class Pair(NamedTuple):
    """An amount recorded outside a table of stocks, and one that the table counts."""

    held: Amount
    counted: Amount

    @property
    def last_place(self) -> Fraction:
        return max(self.held.last_place, self.counted.last_place)

    @property
    def difference(self) -> Fraction:
        return abs(self.held.tonnes - self.counted.tonnes)

    @property
    def rounds_alike(self) -> bool:
        """Whether the coarser figure is the finer one, rounded."""
        return 2 * self.difference <= self.last_place

    @property
    def remoteness(self) -> tuple[bool, Fraction]:
        """Least for the two figures that are likeliest to be one stock."""
        return not self.rounds_alike, self.difference / (max(self.held.tonnes, self.counted.tonnes) or 1)


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    """A row of a table of stocks or of an inventory. ``key`` is its whole name, and ``head`` lacks the brackets."""

    item: Item
    prefix: str
    key: str
    head: str
    identity: Identity
    listing: Listing | None

    @classmethod
    def of(cls, item: Item, standard: str = "") -> Entry:
        """``standard`` is the prefix of the one whose list it is looked up in, if that is not its own."""
        prefix, spelling = item.kind.partition(".")[0], take_apart(item.name or "")
        identity = identity_of(item, prefix)
        listing = look_up(identity, name) if (name := LIST_OF.get(standard or prefix)) else None
        return cls(item, prefix, name_key(spelling.whole), name_key(spelling.head), identity, listing)

    @property
    def is_waste(self) -> bool:
        return without_waste(self.head) != self.head

    @property
    def material(self) -> str:
        """The same for all the names of one substance. A waste is a material of its own."""
        substance = self.identity.substance
        return substance.name if substance and not self.identity.waste else self.head

    @property
    def percent(self) -> Fraction | None:
        return self.item.number(f"{self.prefix}.held_strength", "%") or self.identity.percent

    @property
    def is_seldom_pure(self) -> bool:
        return is_seldom_pure(self.head)

    @property
    def sure_listing(self) -> Listing | None:
        """Its entry in the standard's list, unless it may rightly be left out of the sum."""
        listing = self.listing
        if not listing or listing.remote or (listing.doubt and not self.identity.substance):
            return None
        return None if parent_of(listing.substance, "metal") else listing

    def states(self, fact: str) -> bool:
        return self.item.main(f"{self.prefix}.{fact}") is not None

    def amount(self, fact: str) -> Amount | None:
        statement = self.item.main(f"{self.prefix}.{fact}")
        if statement and isinstance(figure := statement.value, Figure) and figure.fits("t"):
            return Amount(figure.to("t"), figure.last_place("t"), statement.doubt)
        return None

    def shares_row_with(self, other: Entry) -> bool:
        return bool(self.listing and other.listing and self.listing.row == other.listing.row)


def grouped(entries: Iterable[Entry], by: Callable[[Entry], _Key]) -> dict[_Key, list[Entry]]:
    groups: dict[_Key, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(by(entry), []).append(entry)
    return groups


def by_material(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    return grouped((entry for entry in entries if entry.material), lambda entry: entry.material)


def by_table(entries: Iterable[Entry]) -> list[list[Entry]]:
    return list(grouped(entries, lambda entry: entry.item.where.table if entry.item.where else None).values())


def total(entries: Sequence[Entry], *facts: str) -> Amount | None:
    """The sum of the first of ``facts`` that each row has; None if a row has none."""
    found = [next(filter(None, map(entry.amount, facts)), None) for entry in entries]
    amounts = [amount for amount in found if amount]
    if not amounts or len(amounts) < len(found):
        return None
    return Amount(
        sum((amount.tonnes for amount in amounts), Fraction(0)),
        min(amount.last_place for amount in amounts),
        next((amount.doubt for amount in amounts if amount.doubt), None),
    )


def rows_about(holding: Entry, rows: list[Entry], names: Mapping[str, set[str]]) -> tuple[list[Entry], Text | None]:
    """The rows with the holding's name or, failing that, of the same substance under another; and the doubt of that.

    ``names`` are those of the holdings beside it: without their brackets, and with them.
    """
    if named := [row for row in rows if row.head == holding.head]:
        exact = [row for row in named if row.key == holding.key]
        return exact if exact and len(names[holding.head]) > 1 else named, None if exact else OTHER_NAME
    substance = holding.identity.substance
    if substance is None:
        return [], None
    alike = [row for row in rows if row.identity.substance is substance and row.is_waste == holding.is_waste]
    # The self-check form may add the rows up under the name of their group, such as 油类物质.
    members = [row for row in rows if (each := row.identity.substance) and parent_of(each) is substance]
    return [row for row in dict.fromkeys((*alike, *members)) if row.head not in names], OTHER_NAME


def fair_pairs(table: list[Entry], wider: Iterable[list[Entry]], rows: list[Entry]) -> list[Pair]:
    """Each way in which one table's holdings of a substance may be what ``rows`` count; first, all against all.

    A part of one side may be the whole of the other, a row may give several of its quantities, and the rows may
    count one of the ``wider`` sets of holdings.
    """
    held = _totals([table, *wider, *([holding] for holding in table)], "held")
    counted = [
        whole for fact in ("quantity", "gross_quantity", "stored") for whole in _totals([rows], fact, "quantity")
    ]
    singly = _totals(([row] for row in rows), "quantity") if counted else []
    return [Pair(*pair) for pair in (*product(held, counted), *product(held[:1], singly))]


def _totals(sets: Iterable[list[Entry]], *facts: str) -> list[Amount]:
    return [amount for entries in sets if (amount := total(entries, *facts))]


def may_count(rows: Iterable[Entry], entry: Entry, taken: Container[str] = ()) -> bool:
    """Whether some row may be counting a listed substance under another name: its group's, or a mixture's.

    A row whose name is ``taken`` stands for a holding of its own.
    """
    return any(_may_count(row, entry, taken) for row in rows)


def _may_count(row: Entry, entry: Entry, taken: Container[str]) -> bool:
    if not entry.listing or (row.is_waste and not entry.is_waste and without_waste(row.head) != entry.head):
        return False
    if row.shares_row_with(entry):
        return row.head not in taken and (entry.is_waste or not row.is_waste)
    words = (row.item.name, *(row.item.words(f"{row.prefix}.{fact}") for fact in ("component", "basis")))
    return any(each.substance is entry.listing.substance for each in find_mentions("、".join(filter(None, words))))
