"""Give a tally what its rules need: what the rows count, on which basis, and what the catalog knows of each lot."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from ...model.dossier import Item, Supplied
from ...model.text import Text
from ...substances import properties_of
from ...substances.catalog import parent_of
from ..lookup import Facts, put
from ..pairing import OTHER_NAME, Entry, by_table, total
from .rows import Tables, kind_of, place_of, tonnes
from .workings import source_of, working_of

_REPORT = Text("报告中的各表", "the report's tables")
_CATALOG = Text("物质库", "the substance catalog")
_INFERRED = Text("与之比较的存量系推算或相加得出", "we worked out, or added up, the stock that it is held against")

Values = Mapping[str, Fraction | float | bool | str | Text | None]


def compare(tables: Tables, lots: list[Entry], sets: dict[str, list[Entry]]) -> None:
    """Against the set of rows that counts the most; any other is held against that one by its own pack."""
    rows = max(sets.values(), key=lambda each: tonnes(each, "quantity"))
    base, row, first = tables.base_of(rows, lots), rows[0], lots[0]
    if not (counted := base or total(rows, "quantity")):
        return
    is_own_row = place_of(first.item) == place_of(row.item)
    basis = "gross" if base else "unsaid" if is_own_row and not first.states("converted") else _basis(rows, lots)
    heads, seldom_pure = {each.head for each in (*lots, *rows)}, any(map(_is_seldom_pure, lots))
    holdings = [each for each in tables.holdings if each.head in heads]
    percents = [each.percent for each in (*holdings, *rows) if each.percent and not each.identity.converted]
    is_comparable = not base and (percents or basis == "unsaid" or not seldom_pure)
    media = {*sets, *(row.listing.row.media if "joint" in sets and row.listing else ())}
    facts: Values = {
        "basis": basis,
        "last_place": counted.last_place,
        "per_tonne": sum(map(_ratio, rows)) / counted.tonnes if counted.tonnes else None,
        "seldom_pure": seldom_pure,
        "in_inventory": _in_inventory(tables, holdings) * min(percents, default=100) / 100 if is_comparable else None,
        "for_air": "air" in media,
        "for_water": "water" in media,
    }
    # A pipe may have no name but its section's.
    named = [lot if lot.key else replace(lot, identity=row.identity, listing=row.listing) for lot in lots]
    tally = add_tally(row.item, _subject(row, first) if base else row.item.name, tables, named, facts)
    for lot in tally.items:
        if percents and not (lot.main("stock.strength") or lot.main("stock.concentration")):
            put(lot, "stock", _given({"strength": min(percents)}))
    is_plain = not lots[1:] and kind_of(first.item) in ("record", "sum") and not first.states("in_use")
    is_named = base or any(each.head == first.head for each in rows)
    doubt = None if is_own_row else counted.doubt or (_INFERRED if not is_plain else None if is_named else OTHER_NAME)
    said = tables.bases[row.item].item.main("stock.mass") if base else row.item.main(f"{row.prefix}.quantity")
    put(tally, "stock", {"counted": Supplied(counted.tonnes, _REPORT, said.where if said else None, doubt)})


def add_tally(parent: Item, name: str | None, tables: Tables, lots: list[Entry], facts: Values) -> Item:
    tally = parent.add("stock.tally", name, lots[0].item.where)
    put(tally, "stock", _given({**facts, "standard": tables.prefix, "source": source_of(lots)}))
    for lot in lots:
        tally.items.append(item := replace(lot.item, name=lot.item.name or name, supplied={}))
        put(item, "stock", _from_catalog(lot) | {"working": Supplied(working_of(lot), _REPORT, item.where)})
    return tally


def give_way(entries: list[Entry]) -> None:
    """A tally of a mixture takes the place of the comparison of the inventory with the converted figure."""
    for entry in entries:
        if entry.item.supplied.keys() & {"hj169.counted", f"{entry.prefix}.elsewhere"}:
            put(entry.item, entry.prefix, _given({"difference_explained": True}))


def _given(values: Values, source: Text = _REPORT) -> Facts:
    return {name: Supplied(value, source) for name, value in values.items() if value}


def _subject(row: Entry, mixture: Entry) -> str | None:
    part = row.item.words(f"{row.prefix}.component") if row.head == mixture.head else row.item.name
    return f"{mixture.item.name}（{part}）" if part and part not in (mixture.item.name or "") else mixture.item.name


def _is_seldom_pure(lot: Entry) -> bool:
    """A concentration in g/L leaves nothing to convert but the water of crystallisation."""
    if lot.states("may_be_hydrate"):
        return True
    is_settled = lot.states("concentration") or kind_of(lot.item) == "waste"
    return not is_settled and (lot.is_seldom_pure or not lot.identity.substance)


def _basis(rows: list[Entry], lots: list[Entry]) -> str:
    named = [row for row in rows if row.identity.converted]
    if any(row.listing and row.percent and row.percent == row.listing.row.reference_percent for row in named):
        return "reference"
    # A percentage in a name is taken for a note of conversion, but may only describe the goods.
    is_noted = named or any(row.states("conversion_noted") and not row.percent for row in rows)
    return "pure" if is_noted or any(_is_counted_in_part(lot, rows) for lot in lots) else "unsaid"


def _is_counted_in_part(lot: Entry, rows: list[Entry]) -> bool:
    if lot.states("may_be_converted") or lot.states("in_use"):
        return True
    if lot.identity.substance:
        return bool(lot.listing and lot.listing.share) and any(row.material != lot.material for row in rows)
    return any(row.states("component") or (row.listing and row.key != lot.key) for row in rows)


def _ratio(row: Entry) -> Fraction:
    """What the row adds to the sum, by the listed threshold where that is sure."""
    stated, listing = row.item.number(f"{row.prefix}.threshold", "t"), row.listing
    threshold = listing.row.tonnes if listing and not listing.doubt else stated
    share = row.item.number(f"{row.prefix}.concentration", "") or 1
    return tonnes([row], "quantity") * share / threshold if threshold else Fraction(0)


def _in_inventory(tables: Tables, holdings: list[Entry]) -> Fraction:
    """The stock that the pack's own rules hold against the same rows."""
    sets = by_table(holdings) if tables.prefix == "hj169" else [[each] for each in holdings]
    shares = [each.listing.share for each in holdings if each.listing and each.listing.share]
    return max((tonnes(each, "held") for each in sets), default=Fraction(0)) * min(shares, default=1)


def _from_catalog(lot: Entry) -> Facts:
    values: dict[str, Fraction | float | None] = {}
    if listing := lot.listing:
        values |= {"metal_share": listing.share, "reference": listing.row.reference_percent}
    substance = lot.identity.substance if kind_of(lot.item) in ("vessel", "bath", "pipe") else None
    if known := next(
        filter(None, map(properties_of, filter(None, (substance, substance and parent_of(substance))))), None
    ):
        density = known.liquid_density and known.liquid_density / 1000
        values |= {"liquid_density": density, "boiling_point": known.boiling_point, "molar_mass": known.molar_mass}
    return _given(values, _CATALOG)
