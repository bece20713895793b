"""The substances that the catalog knows, by name and by CAS number, and how they relate to one another."""

import re
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from ..model.notation import tidy
from .additions import additions, catalog_cache
from .spelling import name_key, name_keys
from .substance import Substance as Substance
from .tables import read_table, several

# Co is not CO, and No is not NO.
_LONGEST_CASE_SENSITIVE = 2


@dataclass(frozen=True, slots=True)
class Relation:
    """``substance`` is a ``kind`` of ``parent``: see the ``relation`` column in docs/catalog.md."""

    substance: Substance
    kind: str
    parent: Substance
    mass_share: Fraction | None


@catalog_cache()
def substances() -> dict[str, Substance]:
    return _built_in() | additions().substances


@cache
def _built_in() -> dict[str, Substance]:
    return {
        row["name"]: Substance(
            name=row["name"],
            english=row["english"],
            cas_numbers=several(row["cas"]),
            formula=row["formula"],
            hazard_classes=tuple(row["hazard_classes"].split()),
            highly_toxic={"yes": True, "no": False}.get(row["highly_toxic"]),
            source=row["source"],
            status=row["status"],
        )
        for row in read_table("substances")
    }


@catalog_cache()
def aliases() -> tuple[tuple[str, Substance], ...]:
    return (*((row["alias"], _built_in()[row["substance"]]) for row in read_table("aliases")), *additions().aliases)


@catalog_cache()
def names() -> dict[str, list[Substance]]:
    """By ``name_key``. A few names, such as HCl and TDI, stand for two substances."""
    index = defaultdict(list)
    entries = (*substances().items(), *aliases())
    for key, (_, substance) in zip(name_keys(name for name, _ in entries), entries, strict=True):
        index[key].append(substance)
    return dict(index)


def named(name: str) -> tuple[Substance, ...]:
    """The substances of which this is a whole name or alias, in either language."""
    key = name_key(tidy(name))
    found = names().get(key)
    if not found and len(key) > _LONGEST_CASE_SENSITIVE and key.lower() != key.upper():
        found = _names_in_any_case().get(_in_any_case(key))
    return tuple(found or ())


def with_cas(number: str) -> tuple[Substance, ...]:
    """A gas and its solution share one number."""
    return tuple(_cas_numbers().get(number, ()))


def hinted_at(name: str) -> list[Substance]:
    """What a name sounds like, as 含油污泥 does oil. Enough to explain a report's choice, never to fault it."""
    return [substance for pattern, substance in _hints() if pattern.search(name)]


@cache
def relations() -> dict[str, Relation]:
    """By the name of the substance, which has one parent at most."""
    return {
        row["substance"]: Relation(
            substances()[row["substance"]],
            row["relation"],
            substances()[row["parent"]],
            Fraction(row["mass_share"]) if row["mass_share"] else None,
        )
        for row in read_table("relations")
    }


def parent_of(substance: Substance, *kinds: str) -> Substance | None:
    """The parent, if the relation is of one of these kinds; of any kind if none is named."""
    relation = relations().get(substance.name)
    return relation.parent if relation and (not kinds or relation.kind in kinds) else None


def children_of(parent: Substance, kind: str) -> list[Substance]:
    return [each.substance for each in relations().values() if each.parent is parent and each.kind == kind]


def other_form(substance: Substance) -> Substance | None:
    """The solution of a gas, or the gas in a solution."""
    return parent_of(substance, "solution") or next(iter(children_of(substance, "solution")), None)


@cache
def _hints() -> list[tuple[re.Pattern[str], Substance]]:
    return [(re.compile(row["pattern"]), substances()[row["substance"]]) for row in read_table("hints")]


def _in_any_case(key: str) -> str:
    return key.lower().replace("sulph", "sulf")


@catalog_cache()
def _names_in_any_case() -> dict[str, list[Substance]]:
    index = {_in_any_case(name_key(each.english)): [each] for each in reversed(substances().values()) if each.english}
    return index | {_in_any_case(key): found for key, found in names().items() if key.lower() != key}


@catalog_cache()
def _cas_numbers() -> dict[str, list[Substance]]:
    index = defaultdict(list)
    for substance in substances().values():
        for number in substance.cas_numbers:
            index[number].append(substance)
    return dict(index)
