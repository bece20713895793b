"""Decide which substance a row of a report is about, from its name, its CAS number and its component column."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from ..model.text import Text
from . import cas as cas_numbers
from .additions import Component, additions, catalog_cache
from .cas import CasFault
from .catalog import Substance, children_of, hinted_at, named, parent_of, with_cas
from .spelling import HYDRATE, Spelling, bare_forms, parts, take_apart
from .wastes import waste_coded

_CONTAINED = Text("{substance}可能只是其中的一种成分", "{substance} may be only one of its components")
_CONFLICT = Text("名称指{by_name}，CAS 号却指{by_cas}", "the name means {by_name} but the CAS number means {by_cas}")
_METAL_BY_NAME = Text("从名称看可能含有{metal}", "its name suggests that it holds {metal}")

_PREPARATION = re.compile(r"[剂漆墨胶液料水渣泥膏粉油桶布物炭]$|混合|树脂|废")
_WASTE_HOLDING = re.compile(r"(?:废?含)?(.+?)(?:废液|废水|母液|残液|废溶剂|混合液|混合物|混合气|混合溶液)")
_METAL_COMPOUND = re.compile(
    r"(?:[酸化][亚高]?|^废?[含镀]|^化学镀?)([铜镍钴铬锰银锑钼钒铊])(?!.*[桶袋瓶件板])|([钴铬锰锑钼钒])酸.$"
)
# A gas said to be weaker than this, in per cent, is taken to be its solution.
_WEAKEST_GAS = 90


@dataclass(frozen=True, slots=True)
class Reading:
    """One substance that a row may mean. It is certain unless it has a ``doubt``; an ingredient is ``remote``."""

    substance: Substance
    doubt: Text | None = None
    remote: bool = False


@dataclass(frozen=True, slots=True)
class Identity:
    """``readings`` has the likeliest first, and is empty for a name that the catalog does not know.

    ``percent`` is a concentration written in the name. ``converted`` means that the name says the quantity is already
    that of the pure substance or the element, and ``hydrated`` that it names a hydrate which the catalog lacks.
    ``hints`` are what the name merely sounds like.
    """

    readings: tuple[Reading, ...] = ()
    percent: Fraction | None = None
    converted: bool = False
    hydrated: bool = False
    cas_fault: CasFault | None = None
    waste: bool = False
    hints: tuple[Substance, ...] = ()

    @property
    def substance(self) -> Substance | None:
        """The substance, where it is certain."""
        return self.readings[0].substance if self.readings and not self.readings[0].doubt else None


@catalog_cache(4096)
def identify(name: str | None, cas: str | None = None, component: str | None = None) -> Identity:
    """Match by whole names and CAS numbers, never by a part of a name."""
    spelling, inside = take_apart(name or ""), take_apart(component or "")
    by_name = _whole_name(spelling)
    by_cas, fault = _read_cas(cas or "", by_name)
    beside = [] if by_name and _called(spelling.whole) else _components(spelling, by_name)
    beside += _whole_name(inside) or _components(inside, [])
    if by_name:
        readings = _reconciled(by_name, by_cas, fault)
        readings += [_beside(each, by_name) for each in beside]
    elif not spelling.whole:
        readings = [Reading(each) for each in by_cas or beside]
    elif by_cas and (not _PREPARATION.search(spelling.head) or by_cas[0] in beside) and _single(cas or ""):
        readings = [Reading(each) for each in sorted(by_cas, key=lambda each: each not in beside)]
    else:
        readings = [_contained(each) for each in (*beside, *by_cas)] or _metal_by_name(spelling.head)
    readings += [_contained(part.substance) for each in readings[:1] for part in _parts_of(each.substance)]
    coded = waste_coded(name or "")
    first_of_each = {reading.substance: reading for reading in reversed(readings)}
    return Identity(
        readings=tuple(first_of_each[each] for each in dict.fromkeys(reading.substance for reading in readings)),
        percent=spelling.percent,
        converted=spelling.converted or inside.converted,
        hydrated=bool(readings and HYDRATE.search(spelling.head) and not HYDRATE.search(readings[0].substance.name)),
        cas_fault=fault,
        waste="废" in spelling.whole or coded is not None,
        hints=()
        if by_name
        else tuple(hinted_at(f"{inside.whole} {spelling.whole} {coded.category if coded else ''}".rstrip())),
    )


def composition_of(name: str | None) -> tuple[Component, ...]:
    """What a local pack says that a trade name is made of."""
    substance = identify(name).substance if additions().compositions else None
    return _parts_of(substance) if substance else ()


def _parts_of(substance: Substance) -> tuple[Component, ...]:
    return tuple(additions().compositions.get(substance, ()))


def _called(name: str) -> list[Substance]:
    return next((list(found) for form in bare_forms(name) if (found := named(form))), [])


def _whole_name(spelling: Spelling) -> list[Substance]:
    found = _called(spelling.whole) or _called(spelling.head) or _all_alike(parts(spelling.head))
    if spelling.dissolved or (spelling.percent and spelling.percent < _WEAKEST_GAS):
        found = [solution for each in found for solution in children_of(each, "solution")] + found
    if spelling.converted and not spelling.percent:
        found += [gas for each in found if (gas := parent_of(each, "solution"))]
    return list(dict.fromkeys(found))


def _all_alike(listed: list[str]) -> list[Substance]:
    """What a list such as 机油、废液压油 stands for, if all its names are of one substance or one group."""
    found = [_called(name) for name in listed]
    if len(found) < 2 or not all(found):
        return []
    if all(each == found[0] for each in found):
        return found[0]
    groups = {parent_of(each[0], "member", "isomer") or each[0] for each in found}
    return list(groups) if len(groups) == 1 else []


def _components(spelling: Spelling, known: list[Substance]) -> list[Substance]:
    """The substances named in brackets or in a list, leaving out what only repeats one that is ``known``."""
    listed = [name for text in (*spelling.asides, spelling.head) for name in parts(text)]
    listed += [waste[1] for name in listed if (waste := _WASTE_HOLDING.fullmatch(name))]
    return [each for found in map(_called, listed) if set(found).isdisjoint(known) for each in found]


def _contained(substance: Substance) -> Reading:
    return Reading(substance, _CONTAINED.fill(substance=substance.label), remote=True)


def _beside(substance: Substance, by_name: list[Substance]) -> Reading:
    """In 盐酸（折氯化氢） the second name is another form of the first, not an ingredient."""
    is_form = any(
        substance is parent_of(each, "solution", "isomer") or each is parent_of(substance) for each in by_name
    )
    return Reading(substance) if is_form else _contained(substance)


def _metal_by_name(name: str) -> list[Reading]:
    if not (found := _METAL_COMPOUND.search(name)):
        return []
    metal = named(found[1] or found[2])[0]
    return [Reading(parent_of(metal) or metal, _METAL_BY_NAME.fill(metal=metal.label), remote=True)]


def _single(cas: str) -> bool:
    return len(cas_numbers.numbers_in(cas)) <= 1


def _reconciled(by_name: list[Substance], by_cas: list[Substance], fault: CasFault | None) -> list[Reading]:
    if fault and fault.kind == "other_substance":
        doubt = _CONFLICT.fill(by_name=by_name[0].label, by_cas=by_cas[0].label)
        return [Reading(each, doubt) for each in (*by_name, *by_cas)]
    if agreed := [each for each in by_name if each in by_cas]:
        return [Reading(each) for each in agreed]
    hydrates = [each for each in by_cas if HYDRATE.sub("", each.name) == by_name[0].name]
    isomers = [each for each in by_cas if any(_isomers(each, other) for other in by_name)]
    return [Reading(each) for each in (*hydrates, *by_name, *isomers)]


def _isomers(one: Substance, other: Substance) -> bool:
    return (parent_of(one, "isomer") or one) is (parent_of(other, "isomer") or other)


def _akin(one: Substance, other: Substance) -> bool:
    """Whether a report may fairly give one the other's number, as it gives natural gas that of methane."""
    return (
        HYDRATE.sub("", one.name) == HYDRATE.sub("", other.name)
        or one is parent_of(other)
        or other is parent_of(one)
        or (parent_of(one) is parent_of(other) is not None and not parent_of(one, "compound"))
        or (parent_of(one, "compound") is parent_of(other, "metal") is not None)
    )


def _read_cas(cell: str, by_name: list[Substance]) -> tuple[list[Substance], CasFault | None]:
    own = [number for each in by_name for number in each.cas_numbers]
    expected = next(iter(own), None)
    if numbers := cas_numbers.numbers_in(cell):
        owners = [each for number in numbers for each in with_cas(number)]
        return owners, None if set(numbers) & set(own) else _foreign_number(by_name, owners)
    if cas_numbers.without_hyphens(cell) in own:
        return [], None
    restored = [
        number for number in cas_numbers.before_spreadsheet(cell) if not cell.strip().isdigit() or with_cas(number)
    ]
    if restored:
        number = max(restored, key=lambda number: (number in own, bool(with_cas(number))))
        return list(with_cas(number)), CasFault("date", number if number in own else expected or number)
    return [], CasFault("invalid", expected) if cas_numbers.looks_like_number(cell) else None


def _foreign_number(by_name: list[Substance], owners: list[Substance]) -> CasFault | None:
    """Mixtures and groups go by many numbers, so only a definite substance can have a wrong one."""
    definite = [each for each in by_name if each.cas and (each.formula or parent_of(each, "solution"))]
    if not definite or any(_akin(each, owner) for each in by_name for owner in owners):
        return None
    fault = CasFault("unlisted", definite[0].cas)
    if owners:
        return replace(fault, kind="other_substance", owner=owners[0].name)
    # The salts of the metals have hydrates, each with a number of its own.
    return None if parent_of(definite[0], "compound") else fault
