"""What a report says, as a tree of items that carry facts. The rule packs declare the kinds and the facts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from .chart import Chart
from .figure import Figure
from .ledger import TableEntry
from .place import Place
from .text import Text

REPORT = "report"


@dataclass(frozen=True, slots=True)
class Statement:
    """One place's word on a fact. ``doubt`` says why our reading may be wrong, and holds findings to a warning."""

    value: Figure | str | bool
    where: Place | None = None
    doubt: Text | None = None


@dataclass(frozen=True, slots=True)
class Supplied:
    """A fact that we bring, from the catalog or a calculation. A number is in the unit that its fact declares."""

    value: Fraction | float | str | bool | Text
    source: Text
    where: Place | None = None
    doubt: Text | None = None


@dataclass(slots=True, eq=False)
class Item:
    """The report itself, or something in it that has facts of its own: a stock, a process unit, a scenario.

    ``name`` is as the report writes it. The first statement of a fact is the main one.
    """

    kind: str
    name: str | None = None
    where: Place | None = None
    stated: dict[str, list[Statement]] = field(default_factory=dict)
    supplied: dict[str, Supplied] = field(default_factory=dict)
    items: list[Item] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)

    def state(
        self, fact: str, value: Figure | str | bool | None, where: Place | None = None, doubt: Text | None = None
    ) -> None:
        """Record a statement. None records nothing, so a failed parse needs no test by the caller."""
        if value is not None:
            self.stated.setdefault(fact, []).append(Statement(value, where, doubt))

    def add(self, kind: str, name: str | None = None, where: Place | None = None) -> Item:
        self.items.append(Item(kind, name, where))
        return self.items[-1]

    def main(self, fact: str) -> Statement | None:
        return next(iter(self.stated.get(fact, ())), None)

    def number(self, fact: str, unit: str) -> Fraction | None:
        """The main statement of a numeric fact, in ``unit``."""
        statement = self.main(fact)
        if statement and isinstance(statement.value, Figure) and statement.value.fits(unit):
            return statement.value.to(unit)
        return None

    def words(self, fact: str) -> str | None:
        """The main statement of a choice or of free text."""
        statement = self.main(fact)
        return statement.value if statement and isinstance(statement.value, str) else None

    def values(self, *facts: str) -> list[Figure | str | bool]:
        """Everything that is stated of these facts, here or below."""
        return [each.value for item in self.walk() for fact in facts for each in item.stated.get(fact, ())]

    def walk(self, kind: str | None = None) -> Iterator[Item]:
        """This item and all below it, in order; or only those of one kind."""
        if kind in (None, self.kind):
            yield self
        for item in self.items:
            yield from item.walk(kind)


# Gives the value that the rules reach for a fact of an item, if they reach one.
Ask = Callable[[Item, str], Supplied | None]


@dataclass(slots=True, eq=False)
class Dossier:
    """Everything read from one file. ``notices`` say what was left unread or was assumed in reading."""

    report: Item = field(default_factory=lambda: Item(REPORT))
    notices: list[Text] = field(default_factory=list)
    tables: list[TableEntry] = field(default_factory=list)
