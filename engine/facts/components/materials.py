"""The stored materials that have listed components: how much of each is held, and what is in it."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

from ...model.dossier import Item, Statement
from ...model.figure import Figure
from ...model.place import Place
from ...model.text import Text
from ...substances import Listing, Substance, composition_of, identify, listings_of, look_up
from ...substances.catalog import parent_of, relations
from ...substances.spelling import HYDRATE, is_seldom_pure, name_key, take_apart
from ..lookup import LIST_OF
from ..pairing import Entry
from .metals import metals_in, metals_named, waters_in

_WHOLE = Fraction(100)
_SHORTEST_NAME = 2


@dataclass(frozen=True, slots=True)
class Part:
    """One listed component. ``percent`` is its least and its greatest share, where the report gives one.

    ``element`` is the metal's share of a compound. ``is_rough`` says that purity, water or density may lower it.
    ``content`` is the mass of it that the report works out from the stock ``base`` in the same row.
    ``source`` is the user's file that gives the share, where the report does not.
    """

    name: str
    listing: Listing
    where: Place | None
    percent: tuple[Fraction, Fraction] | None = None
    element: Fraction | None = None
    is_rough: bool = False
    content: Statement | None = None
    base: Statement | None = None
    doubt: Text | None = None
    source: Text | None = None

    @property
    def family(self) -> Substance:
        return family_of(self.listing.substance)


@dataclass(slots=True, eq=False)
class Material:
    """``keys`` are the names that it goes by. A compound's only part is the metal in it."""

    name: str
    keys: set[str]
    held: Statement
    parts: list[Part] = field(default_factory=list)
    is_compound: bool = False

    @property
    def tonnes(self) -> Fraction:
        assert isinstance(self.held.value, Figure)
        return self.held.value.to("t")


def family_of(substance: Substance) -> Substance:
    """The same for all that a report may count in one row: a metal and its salts, a gas and its solution, the oils."""
    return parent_of(substance) or substance


def keys_of(name: str) -> set[str]:
    """A material's name without its brackets, and any preparation's name in them: 稀释剂（天那水） has two."""
    spelling = take_apart(name)
    others = (aside for aside in spelling.asides if is_seldom_pure(aside) and not waters_in(aside))
    return {name_key(each) for each in (spelling.head, *others)} - {""}


def materials_of(report: Item, prefix: str, holdings: list[Entry], rows: list[Entry]) -> list[Material]:
    """Each once, though the report may describe it in several places. One that the report sets aside is left out."""
    found: dict[str, Material] = {}
    for item in report.walk("mixture.material"):
        name, own = item.name or "", item.main("mixture.held")
        holding = _stock_named(name, holdings, "held") or _stock_named(name, _unlisted(rows), "quantity")
        stock = holding and (holding.item.main(f"{prefix}.held") or holding.item.main(f"{prefix}.quantity"))
        if not (held := own or stock) or not _is_a_mass(held) or _is_listed_itself(name, prefix):
            continue
        key = holding.key if holding else name_key(take_apart(name).whole)
        keys = keys_of(name) | (keys_of(holding.item.name or "") if holding else set())
        material = found.setdefault(key, Material(name, keys, held, is_compound=_is_a_compound(name)))
        _take(material, [part for each in item.items for part in _parts_stated(each, own, prefix)])
    for holding in sorted(holdings, key=lambda each: each.item.number(f"{prefix}.held", "t") or 0):
        described = found.get(holding.key)
        if not (described and described.parts) and (unsaid := _trade_name(holding) or _compound(holding)):
            found[holding.key] = unsaid
    remarks = [name_key(item.words("mixture.words") or "") for item in report.walk("mixture.remark")]
    kept = (each for each in found.values() if not any(key in remark for key in each.keys for remark in remarks))
    return list({_same_for_hydrates(each): each for each in reversed(list(kept)) if each.parts}.values())[::-1]


def _is_a_mass(statement: Statement) -> bool:
    return isinstance(statement.value, Figure) and statement.value.fits("t") and statement.value.amount > 0


def _unlisted(rows: list[Entry]) -> list[Entry]:
    """The rows whose quantity is that of a whole mixture."""
    return [row for row in rows if not (row.identity.readings or row.states("conversion_noted"))]


def _is_listed_itself(name: str, prefix: str) -> bool:
    """Petrol counts as oil, whatever is in it. A metal's compound counts by what is in it."""
    identity = identify(name)
    if not (identity.substance and (listing := look_up(identity, LIST_OF[prefix]))) or _is_a_compound(name):
        return False
    return not listing.remote or parent_of(identity.substance, "metal") is not None


def _is_a_compound(name: str) -> bool:
    return bool((substance := identify(name).substance) and parent_of(substance, "compound"))


def _same_for_hydrates(material: Material) -> object:
    substance = identify(material.name).substance if material.is_compound else None
    return (HYDRATE.sub("", substance.name), "废" in material.name) if substance else material


def _stock_named(name: str, entries: list[Entry], fact: str) -> Entry | None:
    """The greatest stock under this name, else under the only name that is a fuller or shorter form of it."""
    whole, keys, is_waste = name_key(take_apart(name).whole), keys_of(name), "废" in name
    alike = [each for each in entries if each.amount(fact) and ("废" in each.key) == is_waste]
    exact = [each for each in alike if each.key == whole]
    head = name_key(take_apart(name).head)
    named = exact or [each for each in alike if each.head in keys or head in keys_of(each.item.name or "")]
    named = named or [each for each in alike if _ends_alike(head, each.head)]
    if len({each.key for each in named}) != 1:
        return None
    return max(named, key=lambda each: each.item.number(f"{each.prefix}.{fact}", "t") or 0)


def _ends_alike(one: str, other: str) -> bool:
    """B料 is the 发泡剂B料 in store. But 水性油漆 is not the 油漆, which may be any paint."""
    short, long = sorted((one, other), key=len)
    is_telling = len(short) > _SHORTEST_NAME or (short == one and len(short) == _SHORTEST_NAME)
    return is_telling and (long.endswith(short) or (long.startswith(short) and long[len(short) :].isascii()))


def _take(material: Material, parts: list[Part]) -> None:
    """The first place that gives a component's share is the one that counts."""
    settled = {part.family for part in material.parts if part.percent}
    # In 硫酸铜20%，含铜8% the metal is that of the salt.
    as_such = {part.family for part in parts if part.percent and not part.element}
    parts = [part for part in parts if not (part.element and part.family in as_such)]
    new = {(part.listing.substance, part.name): part for part in reversed(parts) if part.family not in settled}
    shared = {part.family for part in new.values() if part.percent}
    material.parts = [part for part in material.parts if part.percent or part.family not in {p.family for p in parts}]
    material.parts += [part for part in reversed(new.values()) if part.percent or part.family not in shared]


def _parts_stated(component: Item, held: Statement | None, prefix: str) -> Iterator[Part]:
    least, most = component.number("mixture.least", "%"), component.number("mixture.most", "%")
    percent = (least, most) if least is not None and most is not None else None
    if formula := component.words("mixture.formula"):
        percent = percent or (_WHOLE, _WHOLE)
    share, content = component.main("mixture.most"), component.main("mixture.content") if held else None
    for part in _parts_named(component.name or "", component.words("mixture.cas"), formula, prefix):
        yield replace(
            part,
            where=component.where,
            percent=percent if part.percent else None,
            is_rough=part.is_rough or component.main("mixture.per_litre") is not None,
            content=content,
            base=held if content else None,
            doubt=share.doubt if share else None,
        )


def _parts_named(name: str, cas: str | None, formula: str | None, prefix: str) -> Iterator[Part]:
    """What a pure substance counts as. A compound whose formula we lack has no ``percent``."""
    by_name, by_number = identify(name), identify(None, cas)
    identity = by_number if by_number.substance and not by_name.substance else by_name
    list_name, whole = LIST_OF[prefix], (_WHOLE, _WHOLE)
    substance, listing = identity.substance, look_up(identity, list_name)
    relation = relations().get(substance.name) if substance else None
    if substance and listing and not (relation and relation.kind == "compound"):
        if not (relation and relation.kind == "likely"):
            yield Part(name, listing, None, whole)
        return
    waters = 0 if substance and HYDRATE.search(substance.name) else waters_in(name)
    if listing and relation and relation.mass_share and not (waters or formula):
        yield Part(name, listing, None, whole, relation.mass_share, is_rough=True)
        return
    metals = metals_in(formula or (substance.formula if substance else name), waters)
    for group, share in metals.items():
        yield from (Part(name, each, None, whole, share, is_rough=True) for each in listings_of(group, list_name))
    if not metals and listing and listing.substance in metals_named(name):
        yield Part(name, listing, None)


def _trade_name(entry: Entry) -> Material | None:
    """A product whose composition a local pack gives."""
    name, item = entry.item.name or "", entry.item
    held = item.main(f"{entry.prefix}.held")
    parts: list[Part] = []
    for each in composition_of(name):
        percent = None if each.most - each.least == _WHOLE else (each.least, each.most)
        listed = _parts_named(each.substance.name, None, None, entry.prefix)
        parts += [replace(part, where=item.where, percent=percent, source=each.source) for part in listed]
    return Material(name, keys_of(name), held, parts) if held and parts and _is_a_mass(held) else None


def _compound(holding: Entry) -> Material | None:
    """A compound of a metal. One that is already paired with a row, or marked as left out, has its own checks."""
    name, prefix, item = holding.item.name or "", holding.prefix, holding.item
    held = item.main(f"{prefix}.held")
    if not held or not _is_a_mass(held) or {f"{prefix}.uncounted", f"{prefix}.counted"} & item.supplied.keys():
        return None
    parts = [part for part in _parts_named(name, None, None, prefix) if part.element or not part.percent]
    strength = holding.percent or (None if take_apart(name).dissolved else _WHOLE)
    percent = (strength, strength) if strength else None
    parts = [replace(part, where=item.where, percent=part.percent and percent) for part in parts]
    return Material(name, keys_of(name), held, parts, is_compound=True) if parts else None
