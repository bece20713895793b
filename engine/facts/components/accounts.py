"""For one Q, a tally of each listed substance: the materials that hold it, beside the rows that may count it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from ...model.dossier import Item, Supplied
from ...model.figure import Figure, show_number
from ...model.text import Text
from ...substances import Substance, find_mentions, listings_of
from ...substances.catalog import other_form, parent_of
from ...substances.spelling import take_apart
from ..lookup import LIST_OF, Facts, put
from ..pairing import Entry, by_table, total
from .materials import Material, Part, family_of, keys_of
from .metals import metals_named

_REPORT = Text("报告中的成分和存量", "the compositions and stocks in the report")
_Q_TABLE = Text("Q 值表", "the Q table")
_FORMULA = Text("按{name}的化学式计算", "from the formula of {name}")
_HOLDS = Text("{material} {held} t，含{name} {share}", "{held} t of {material} with {share} {name}")
_HOLDS_SOME = Text(
    "{material} {held} t，含{name}（含量不明）", "{held} t of {material} with an unknown share of {name}"
)
_IS_COMPOUND = Text("{material} {held} t", "{held} t of {material}")
_METAL = Text("（金属占 {share}%）", " ({share}% of which is the metal)")
_ACCORDING = Text("（据{source}）", " (from {source})")
_ALL_WASTES = re.compile("^(?:其他|各类)?危险?废物?|有机废液")
# A table that stands this few paragraphs before the Q table, or after it, may only repeat its figures.
_RISK_SURVEY_REACH = 30


@dataclass(slots=True)
class _Tally:
    """``rows`` count the substance, and ``whole`` the mixture under some other threshold."""

    parts: list[tuple[Material, Part]]
    rows: list[Entry] = field(default_factory=list)
    whole: list[Entry] = field(default_factory=list)
    pure: Fraction = Fraction(0)


def add_account(report: Item, name: str, materials: list[Material], holdings: list[Entry], rows: list[Entry]) -> None:
    """``name`` is the value of ``mixture.sum``."""
    account = Item("mixture.account", None, rows[0].item.where)
    put(account, "mixture", {"sum": Supplied(name, _Q_TABLE, account.where)})
    families = {row: _families(row) for row in rows}
    for tally in _tallies(materials, holdings, families):
        media = tally.parts[0][1].listing.row.media
        if not media or name in media:
            is_counted = any(tally.parts[0][1].family in each for each in families.values())
            _record(tally, account, as_metal=is_counted)
    if account.items:
        report.items.append(account)


def _families(row: Entry) -> set[Substance]:
    """Everything that the row may be counting."""
    words = (row.item.name, *(row.item.words(f"{row.prefix}.{fact}") for fact in ("component", "basis")))
    mentioned = (each.substance for each in find_mentions("、".join(filter(None, words))))
    metals = () if row.identity.substance else metals_named("、".join(filter(None, words[:2])))
    read = (each.substance for each in row.identity.readings)
    named = {*read, *mentioned, *metals, *row.identity.hints}
    return {family_of(each) for each in named if each is row.identity.substance or not _is_lax_for(each, row)}


def _is_lax_for(substance: Substance, row: Entry) -> bool:
    """含铜废液 under a threshold of 50 t is counted as a waste, and its copper is not counted."""
    forms = filter(None, (substance, other_form(substance)))
    listed = [each.row.tonnes for form in forms for each in listings_of(form, LIST_OF[row.prefix])]
    return bool(listed) and _tonnes(row, "threshold") > max(listed)


def _tallies(materials: list[Material], holdings: list[Entry], rows: dict[Entry, set[Substance]]) -> Iterator[_Tally]:
    """A material with a row of its own is tallied alone. The others share the rows that are left."""
    owners = {row: _owners(row, materials, rows[row]) for row in rows}
    stored = {each.head for each in holdings}
    vague = [row for row in rows if not (rows[row] or owners[row] or row.identity.substance or row.head in stored)]
    pooled: dict[Substance, _Tally] = {}
    for material in materials:
        own = [row for row in rows if material in owners[row]]
        unnamed = [row for row in own if not rows[row] - set(row.identity.hints)]
        if not own and "废" in material.name:
            unnamed = [row for row in rows if _ALL_WASTES.search(row.key) and _tonnes(row) >= material.tonnes]
        for family in dict.fromkeys(part.family for part in material.parts):
            parts = [(material, part) for part in material.parts if part.family is family]
            others = [row for row in rows if family in rows[row] and len(owners[row]) != 1]
            # A row such as 苯系物 or 有机溶剂 may count anything that has its threshold.
            threshold = parts[0][1].listing.row.tonnes
            others += [row for row in vague if _tonnes(row, "threshold") == threshold and row not in unnamed]
            if counting := [row for row in own if family in rows[row] and len(owners[row]) == 1]:
                yield _Tally(parts, counting)
            elif unnamed and not others:
                yield _Tally(parts, whole=unnamed)
            elif not (unnamed and material.is_compound):
                tally = pooled.setdefault(family, _Tally([], others))
                tally.parts += parts
                tally.whole += [row for row in unnamed if row not in tally.whole]
    for family, tally in pooled.items():
        tally.pure = _held_pure(family, materials, holdings, tally.rows)
        yield tally


def _tonnes(row: Entry, fact: str = "quantity") -> Fraction:
    return amount.tonnes if (amount := row.amount(fact)) else Fraction(0)


def _owners(row: Entry, materials: list[Material], families: set[Substance]) -> list[Material]:
    """The materials that a row names or, failing that, the one whose stock it was converted from."""
    keys = keys_of(row.item.name or "")
    exact = [each for each in materials if row.head in each.keys and keys <= each.keys | _own_names(row)]
    named = exact or [each for each in materials if any(_names(row, key, each.is_compound) for key in each.keys)]
    parts = ((each, part) for each in materials for part in each.parts if part.family in families)
    return named or [each for each, part in parts if _is_converted_from(row, each, part)][:1]


def _is_converted_from(row: Entry, material: Material, part: Part) -> bool:
    """A row under a mixture's name, though another, that has this material's stock or just its content."""
    if gross := row.amount("gross_quantity"):
        return gross.tonnes == material.tonnes
    quantity, contents = row.amount("quantity"), (material.tonnes * each / 100 for each in part.percent or ())
    return not row.identity.substance and quantity is not None and quantity.tonnes in contents


def _own_names(row: Entry) -> set[str]:
    return {key for key in keys_of(row.item.name or "") if find_mentions(key)}


def _names(row: Entry, key: str, is_compound: bool) -> bool:
    """稀释剂中的二甲苯 names 稀释剂, and 废稀释剂 does not. Neither does a row of 二甲苯 name 稀释剂（二甲苯）."""
    is_substance = not is_compound and any(each.written == key for each in find_mentions(key))
    return not is_substance and bool(re.search(f"(?<!废){re.escape(key)}(?![桶渣]|废)", row.key))


def _held_pure(family: Substance, materials: list[Material], holdings: list[Entry], rows: list[Entry]) -> Fraction:
    """The least that the rows must count for the stocks of the substance itself, before any is left for mixtures."""
    if not rows:
        return Fraction(0)
    taken = {key for material in materials for key in material.keys}
    beside_mixtures = {material.held.where.part for material in materials if material.held.where}
    risk_survey = min(_position(row) for row in rows) - _RISK_SURVEY_REACH
    own = [
        each
        for each in holdings
        if (substance := each.identity.substance) and family_of(substance) is family and each.head not in taken
        if not parent_of(substance, "metal") and (_position(each) in beside_mixtures or _position(each) < risk_survey)
    ]
    counted = {amount.tonnes for row in rows if (amount := row.amount("quantity"))}
    return min(
        (sum((_as_counted(each, counted) for each in table), Fraction(0)) for table in by_table(own)),
        default=Fraction(0),
    )


def _position(entry: Entry) -> int:
    return (entry.item.where and entry.item.where.part) or 0


def _as_counted(holding: Entry, counted: set[Fraction]) -> Fraction:
    """An acid of unknown strength may count for any part of its mass, unless a row shows the whole of it."""
    tonnes = holding.item.number(f"{holding.prefix}.held", "t") or Fraction(0)
    if tonnes in counted:
        return tonnes
    share = (holding.listing and holding.listing.share) or 1
    return tonnes * share * (holding.percent or (0 if holding.is_seldom_pure else 100)) / 100


def _record(tally: _Tally, account: Item, *, as_metal: bool) -> None:
    """A salt with an entry of its own counts whole, but a report that counts the metal at all may count just that."""
    counted, whole = total(tally.rows, "quantity", "stored"), _ratio(tally.whole)
    if (tally.rows and not counted) or whole is None:
        return
    row = max((part.listing.row for _, part in tally.parts), key=lambda each: each.tonnes)
    _, first = max(tally.parts, key=lambda each: each[0].tonnes * (each[1].percent or (0, 0))[1])
    item = account.add("mixture.tally", take_apart(row.name).head, first.where)
    there = next((each.item.where for each in (*tally.rows, *tally.whole)), account.where)
    facts = {
        "substance": Supplied(item.name or "", row.citation),
        "entry": Supplied(row.citation, row.citation),
        "threshold": Supplied(row.tonnes, row.citation),
        "counted": Supplied(counted.tonnes if counted else Fraction(0), _Q_TABLE, there),
        "counted_place": Supplied(counted.last_place if counted else Fraction(0), _Q_TABLE),
        "held_pure": Supplied(tally.pure, _REPORT),
        "whole_ratio": Supplied(whole, _Q_TABLE),
    }
    put(item, "mixture", facts)
    for material, part in tally.parts:
        gross = total(tally.rows, "gross_quantity") if len({each for each, _ in tally.parts}) == 1 else None
        tonnes = min(gross.tonnes, material.tonnes) if gross else material.tonnes
        if part.base and isinstance(part.base.value, Figure):
            tonnes = part.base.value.to("t")
        has_own_entry = part.listing.substance.formula and not part.listing.share
        element = None if has_own_entry and not as_metal else part.element
        child = item.add("mixture.part", material.name, part.where)
        put(child, "mixture", _part_facts(material, part, tonnes, element))


def _ratio(rows: Iterable[Entry]) -> Fraction | None:
    """What the rows add to Q, as they are printed."""
    ratio = Fraction(0)
    for row in rows:
        quantity, threshold = total([row], "quantity", "stored"), row.amount("threshold")
        if not (quantity and threshold and threshold.tonnes):
            return None
        ratio += quantity.tonnes / threshold.tonnes
    return ratio


def _part_facts(material: Material, part: Part, tonnes: Fraction, element: Fraction | None) -> Facts:
    held = part.base or material.held
    facts = {
        "mass": Supplied(tonnes, _REPORT, held.where, held.doubt),
        "described": Supplied(_described(material, part, tonnes, element), _REPORT, part.where),
        "is_waste": Supplied("废" in material.name, _REPORT),
        "is_rough": Supplied(part.is_rough, _REPORT),
    }
    for end, percent in zip(("lowest", "highest"), part.percent or (), strict=False):
        facts[end] = Supplied(percent, _REPORT, part.where, part.doubt)
    if element:
        facts["element"] = Supplied(element, _FORMULA.fill(name=part.name))
    if (content := part.content) and isinstance(figure := content.value, Figure):
        facts["worked"] = Supplied(figure.to("t"), _REPORT, content.where, content.doubt)
        facts["worked_place"] = Supplied(figure.last_place("t"), _REPORT)
    return facts


def _described(material: Material, part: Part, tonnes: Fraction, element: Fraction | None) -> Text:
    share = "～".join(f"{show_number(each)}%" for each in dict.fromkeys(part.percent or ()))
    wording = _IS_COMPOUND if part.name == material.name and share in ("100%", "") else _HOLDS if share else _HOLDS_SOME
    described = wording.fill(material=material.name, held=show_number(tonnes), name=part.name, share=share)
    described += _METAL.fill(share=show_number(100 * element)) if element else Text.same("")
    return described + _ACCORDING.fill(source=part.source) if part.source else described
