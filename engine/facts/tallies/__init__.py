"""Gather the lots of one material into a tally, and hang it under the row of the table of ratios that should count it.

Nothing here says how much a lot holds, or whether the row is right: see rules/common/lots.yaml and tallies.yaml.
"""

from ...model.dossier import Item
from ...substances import Row
from ..pairing import Entry, by_table, grouped
from .comparison import Values, add_tally, compare, give_way
from .rows import Tables, kind_of, place_of, tonnes


def supply(report: Item) -> None:
    items = [item for item in report.items if item.kind == "stock.lot"]
    if not items or not (tables := Tables.of(report, items)):
        return
    report.items = [item for item in report.items if item.kind != "stock.lot"]
    places, elsewhere = {place_of(row.item): row for row in reversed(tables.rows)}, []
    for lot in (tables.entry(item) for item in items if kind_of(item) != "base"):
        if row := places.get(place_of(lot.item)):
            compare(tables, [lot], {name: [row] for name, rows in tables.sets.items() if row in rows})
        elif kind_of(lot.item) == "pipe" or not tables.by_sections:
            elsewhere.append(lot)
    # A row without a name could be counting anything.
    if tables.by_sections or all(row.key for row in tables.rows):
        _tally(report, tables, elsewhere)
        _beside_bases(tables)


def _tally(report: Item, tables: Tables, lots: list[Entry]) -> None:
    matches = {lot: tables.about(lot) for lot in lots}
    stores = [lot for lot in lots if kind_of(lot.item) == "store"]
    raised = {holding.listing.row for holding in tables.holdings if holding.listing}

    def account_of(lot: Entry) -> tuple[str | None, object]:
        rows = tuple(frozenset(rows) for rows in matches[lot].values())
        return lot.item.words("stock.account"), rows or lot.material

    for own in grouped((lot for lot in lots if lot not in stores), account_of).values():
        if not (rows := matches[own[0]]):
            _without_a_row(report, tables, own, raised)
        elif all(lot.states("in_use") for lot in own):
            alike = (lot for lot in stores if account_of(lot)[1] == account_of(own[0])[1])
            compare(tables, own + max(by_table(alike), key=lambda each: tonnes(each, "mass"), default=[]), rows)
        else:
            compare(tables, own, rows)


def _without_a_row(report: Item, tables: Tables, lots: list[Entry], raised: set[Row]) -> None:
    """``raised`` has the entries of the list whose absence is dealt with already."""
    first = lots[0]
    if (listing := first.sure_listing) and listing.row not in raised and not tables.may_count(first):
        raised.add(listing.row)
        media = {f"for_{medium}": True for medium in listing.row.media}
        flags = media | {"uncounted": not first.states("set_aside")}
        facts: Values = {**flags, "per_tonne": 1 / listing.row.tonnes, "basis": "reference"}
        add_tally(report, first.item.name, tables, lots, facts)
    elif any(lot.states("mass") and kind_of(lot.item) not in ("record", "waste") for lot in lots):
        add_tally(report, first.item.name, tables, lots, {"basis": "unsaid"})


def _beside_bases(tables: Tables) -> None:
    """The inventory's stock of a mixture against the mass from which its rows were converted."""
    converted = {base.head for base in tables.bases.values()}
    for head, holdings in grouped(tables.holdings, lambda holding: holding.head).items():
        if head not in converted or len({each.key for each in holdings}) > 1:
            continue
        table = max(by_table(holdings), key=lambda each: tonnes(each, "held"))
        lots = [tables.entry(_as_lot(holding)) for holding in table]
        sets = tables.about(lots[0])
        if any((base := tables.base_of(rows, lots)) and base.tonnes < tonnes(table, "held") for rows in sets.values()):
            compare(tables, lots, sets)
            give_way([*holdings, *(row for rows in sets.values() for row in rows)])


def _as_lot(holding: Entry) -> Item:
    lot = Item("stock.lot", holding.item.name, holding.item.where)
    lot.stated["stock.mass"] = holding.item.stated[f"{holding.prefix}.held"]
    lot.state("stock.kind", "record", lot.where)
    return lot
