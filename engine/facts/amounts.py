"""Set the amounts of paired rows side by side, as printed, for each pack's rules to compare.

HJ 169 has them on the holding (rules/hj169-2018/holdings.yaml), and the other standards on the first row of the
substance in its table (each pack's stocks.yaml).
"""

import re
from collections.abc import Container, Mapping
from fractions import Fraction

from ..model.dossier import Item, Supplied
from ..model.text import Text
from ..substances import Listing, Substance
from .lookup import Facts, media_facts, put
from .pairing import (
    OTHER_NAME,
    Amount,
    Entry,
    Pair,
    by_material,
    by_table,
    fair_pairs,
    grouped,
    may_count,
    rows_about,
    total,
)

_REPORT = Text("报告中的各表", "the report's tables")
_Q_TABLE = Text("Q 值表", "the Q table")
_INVENTORY = Text("原辅材料表", "the raw-material table")
_FORM = Text("自查表", "the self-check form")
_HAZARD_TABLE = Text("重大危险源辨识表", "the table of major hazards")
_HJ941_TABLES = {
    "air": Text("涉气风险物质表", "the table for air"),
    "water": Text("涉水风险物质表", "the table for water"),
    "joint": Text("风险物质表", "the table of risk substances"),
}
_ADDED_UP = Text("同一张表中该物质的存量", "the stock of this substance in the same table")
_DIGITS = Text("两处数值的有效位数", "the digits to which the two figures are printed")
_TABLES_DIFFER = Text("另一张表中的存量与 Q 值表一致", "another table agrees with the Q table")
_SPLIT = Text("该物质分列多行，两表所列场所可能不同", "it has several rows, and the tables may cover different places")
_TABLE_NUMBER = re.compile("附?表")


def supply(report: Item) -> None:
    _supply_hj169(report)
    _supply_hj941(report)
    for prefix in ("gb18218", "hjt169"):
        if holdings := _holdings(report, prefix):
            _beside_inventory(holdings, [(_HAZARD_TABLE, _rows([report], prefix))])


def _holdings(report: Item, prefix: str) -> list[Entry]:
    return [entry for entry in map(Entry.of, report.walk(f"{prefix}.holding")) if entry.amount("held")]


def _rows(tables: list[Item], prefix: str) -> list[Entry]:
    return [Entry.of(stock) for table in tables for stock in table.walk(f"{prefix}.stock")]


def _are_all_named(rows: list[Entry]) -> bool:
    """A row without a name could be any of the holdings."""
    return bool(rows) and all(row.key for row in rows)


def _given(**values: Fraction | bool | Text | str | None) -> Facts:
    """Those of the values that say something."""
    return {name: Supplied(value, _REPORT) for name, value in values.items() if value}


def _supply_hj169(report: Item) -> None:
    holdings = _holdings(report, "hj169")
    rows = _rows([item for item in report.items if item.kind != "hj169.side_table"], "hj169") if holdings else []
    if not _are_all_named(rows):
        return
    sources = grouped(holdings, lambda holding: holding.item.words("hj169.held_in"))
    left_out: set[Substance] = set()
    for held_in in ("materials", "form", None):
        own = sources.get(held_in, [])
        groups = grouped(own, lambda holding: holding.key)
        names = {head: {each.key for each in alike} for head, alike in grouped(own, lambda each: each.head).items()}
        matches = {key: rows_about(group[0], rows, names) for key, group in groups.items()}
        for key, group in groups.items():
            about, doubt = matches[key]
            if about and held_in:
                namesakes = [holding for holding in own if matches[holding.key][0] == about]
                _beside_q_table(group, namesakes, about, doubt)
            elif not about and (listing := group[0].listing) and listing.substance not in left_out:
                left_out.add(listing.substance)
                _mark_uncounted(group[0], _greatest(by_table(group)), rows, names)


def _beside_q_table(group: list[Entry], namesakes: list[Entry], rows: list[Entry], doubt: Text | None) -> None:
    """Of the tables that hold the substance, the one that is hardest to reconcile with the Q table."""
    tables = [(table, fair_pairs(table, [group, namesakes], rows)) for table in by_table(group)]
    if not tables[0][1]:
        return
    closest = [min(pairs, key=lambda pair: pair.remoteness) for _, pairs in tables]
    (table, (whole, *_)), nearest = max(
        zip(tables, closest, strict=True), key=lambda each: (not each[1].rounds_alike, each[1].difference)
    )
    if not doubt and not nearest.rounds_alike and any(pair.rounds_alike for pair in closest):
        doubt = _TABLES_DIFFER
    holding, row = table[0], rows[0]
    here, there = holding.item.where, row.item.where
    facts = {
        "held_total": Supplied(whole.held.tonnes, _ADDED_UP, here, whole.held.doubt),
        "held_at": Supplied(_name_of_source(holding), _ADDED_UP, here),
        "held_last_place": Supplied(whole.last_place, _DIGITS),
        "counted": Supplied(whole.counted.tonnes, _Q_TABLE, there, whole.counted.doubt or doubt),
        "counted_as": Supplied(row.item.name or "", _Q_TABLE, there),
        "counted_is_store": Supplied(all(each.states("store_only") for each in rows), _Q_TABLE),
    }
    facts |= _given(
        held_percent=min(filter(None, (each.percent for each in (*table, *rows))), default=None),
        held_seldom_pure=bool(holding.listing and (holding.is_seldom_pure or holding.listing.share)),
        held_in_several=len(tables) > 1,
        counted_converted=any(each.states("conversion_noted") for each in rows),
        counted_as_part=any(each.identity.converted or (each.listing and not each.identity.substance) for each in rows),
    )
    put(holding.item, "hj169", facts | _threshold(row) | ({} if nearest == whole else _other_pair(nearest)))


def _other_pair(pair: Pair) -> Facts:
    return {
        "other_held": Supplied(pair.held.tonnes, _REPORT),
        "other_counted": Supplied(pair.counted.tonnes, _Q_TABLE),
        "other_last_place": Supplied(pair.last_place, _DIGITS),
    }


def _threshold(row: Entry) -> Facts:
    if (listing := row.listing) and not listing.doubt:
        return {"held_threshold": Supplied(listing.row.tonnes, listing.row.citation)}
    stated = row.item.number("hj169.threshold", "t")
    return {"held_threshold": Supplied(stated, _Q_TABLE, row.item.where)} if stated else {}


def _name_of_source(holding: Entry) -> Text:
    if holding.item.words("hj169.held_in") == "form":
        return _FORM
    label = holding.item.where and holding.item.where.table
    return Text.same(label) if label else _INVENTORY


def _greatest(sets: list[list[Entry]]) -> Amount:
    return max(filter(None, (total(each, "held") for each in sets)), key=lambda amount: amount.tonnes)


def _mark_uncounted(holding: Entry, held: Amount, rows: list[Entry], taken: Container[str] = ()) -> None:
    """Give a listed substance its entry, unless some row may be counting it."""
    if (listing := holding.sure_listing) and not may_count(rows, holding, taken):
        facts = {"held_total": Supplied(held.tonnes, _ADDED_UP, holding.item.where, held.doubt)}
        put(holding.item, holding.prefix, facts | _given(held_percent=holding.percent) | _entry_of_holding(listing))


def _entry_of_holding(listing: Listing) -> Facts:
    row = listing.row
    values = {"held_threshold": row.tonnes, "held_reference": row.reference_percent, "held_share": listing.share}
    facts = {name: Supplied(value, row.citation) for name, value in values.items() if value}
    facts |= {f"held_{name}": fact for name, fact in media_facts(listing).items() if row.media}
    return facts | {"uncounted": Supplied(True, row.citation, doubt=listing.doubt)}


def _supply_hj941(report: Item) -> None:
    tables = {name: _rows(list(report.walk(f"hj941.{name}_table")), "hj941") for name in _HJ941_TABLES}
    for name, rows in tables.items():
        for row in rows:
            put(row.item, "hj941", _given(table=name, here_at=_named(_HJ941_TABLES[name], row)))
    _beside_other_medium(tables, "air", "water")
    _beside_other_medium(tables, "water", "air")
    _beside_inventory(_holdings(report, "hj941"), [(_HJ941_TABLES[name], rows) for name, rows in tables.items()])


def _beside_other_medium(tables: Mapping[str, list[Entry]], medium: str, other: str) -> None:
    others = by_material(tables[other])
    for material, own in by_material(tables[medium]).items():
        if not (theirs := others.get(material)):
            put(own[0].item, "hj941", _given(only_here=not may_count(tables[other], own[0])))
            continue
        doubt = OTHER_NAME if {row.key for row in own} != {row.key for row in theirs} else None
        doubt = doubt or (_SPLIT if len(own) != len(theirs) else None)
        facts = _beside_greater(own, theirs[0], total(theirs, "quantity"), _HJ941_TABLES[other], doubt)
        one_converted = _is_converted(own[0]) != _is_converted(theirs[0])
        put(own[0].item, "hj941", facts and facts | _given(one_converted=one_converted))


def _beside_inventory(holdings: list[Entry], tables: list[tuple[Text, list[Entry]]]) -> None:
    """Each substance against the table that counts the most of it; any other table is held against that one."""
    rows = [row for _, own in tables for row in own]
    if not _are_all_named(rows):
        return
    materials = [(title, by_material(own)) for title, own in tables]
    for material, listed in by_material(holdings).items():
        # Several tables may record the same stock, so the greatest single figure is all that is sure.
        holding = max(listed, key=lambda each: _tonnes([each], "held"))
        held = _greatest([[holding]])
        if not (matches := [(title, groups[material]) for title, groups in materials if material in groups]):
            _mark_uncounted(holding, held, rows)
            continue
        title, own = max(matches, key=lambda match: _tonnes(match[1], "quantity"))
        if facts := _beside_greater(own, holding, held, _INVENTORY, None if own[0].key == holding.key else OTHER_NAME):
            facts |= _given(
                here_at=_named(title, own[0]),
                elsewhere_percent=holding.percent or own[0].percent,
                elsewhere_share=holding.listing.share if holding.listing else None,
                elsewhere_seldom_pure=holding.is_seldom_pure,
                here_converted=any(map(_is_converted, own)),
                here_in_both=sum(_tonnes(each, "quantity") == _tonnes(own, "quantity") for _, each in matches) > 1,
            )
            put(own[0].item, own[0].prefix, facts)


def _beside_greater(own: list[Entry], rival: Entry, there: Amount | None, title: Text, doubt: Text | None) -> Facts:
    """Two places are set side by side once, at the one that has less."""
    here = total(own, "quantity")
    if not here or not there or here.tonnes >= there.tonnes:
        return {}
    place = _named(title, rival)
    return {
        "here": Supplied(here.tonnes, _REPORT),
        "elsewhere": Supplied(there.tonnes, place, rival.item.where, here.doubt or there.doubt or doubt),
        "elsewhere_at": Supplied(place, _REPORT),
        "last_place": Supplied(Pair(there, here).last_place, _DIGITS),
    }


def _tonnes(entries: list[Entry], fact: str) -> Fraction:
    amount = total(entries, fact)
    return amount.tonnes if amount else Fraction(0)


def _is_converted(row: Entry) -> bool:
    return row.states("conversion_noted") or row.states("gross_quantity")


def _named(title: Text, entry: Entry) -> Text:
    """What a table is, and its number if it has one."""
    label = entry.item.where and entry.item.where.table
    return (
        title + Text("（{label}）", " ({label})").fill(label=label) if label and _TABLE_NUMBER.match(label) else title
    )
