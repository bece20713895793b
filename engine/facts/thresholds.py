"""What the catalog knows of each row of a Q table: its substance, its entry in a list, and its CAS number.

All but ``supply`` serve any pack whose rows have ``cas``, ``component``, ``concentration`` and ``threshold`` under its
own prefix.
"""

from dataclasses import dataclass, replace
from fractions import Fraction

from ..model.dossier import Item, Supplied
from ..model.text import SEMICOLON, Text
from ..substances import Identity, Listing, class_of, identify, listings_of, look_up
from ..substances.catalog import other_form
from ..substances.tables import title
from ..substances.thresholds import LISTS, neighbours_of

_LIST = "hj169-2018"
_CATALOG = Text("物质库", "the substance catalog")
_WRITTEN = Text("报告中的名称或浓度", "the name or concentration in the report")
_TABLE = Text("报告的 Q 值表", "the report's Q table")
_FORMULA = Text("按{substance}的化学式计算", "from the formula of {substance}")
_UNCONFIRMED = Text("该值未与标准原文核对", "the value has not been confirmed against the printed standard")
_UNOFFICIAL = Text("该分类未与官方分类信息表核对", "the class has not been confirmed against the official table")


@dataclass(frozen=True, slots=True)
class Match:
    """A report's row against one list. ``stated`` is the row's threshold, and ``percent`` its concentration."""

    list_name: str
    identity: Identity
    listing: Listing | None
    stated: Fraction | None
    percent: Fraction | None


def supply(report: Item) -> None:
    stocks = list(report.walk("hj169.stock"))
    has_thresholds = any(stock.main("hj169.threshold") for stock in stocks)
    for stock in stocks:
        match = match_row(stock, "hj169", _LIST)
        facts = listing_facts(match) | cas_facts(match) | class_facts(match) | origin_facts(match)
        if has_thresholds and not (stock.main("hj169.threshold") or stock.main("hj169.ratio")):
            facts["passed_over"] = Supplied(True, _TABLE)
        if not stock.name:
            facts["unnamed"] = Supplied(True, _TABLE)
        put(stock, "hj169", facts)
    for stock in report.walk("hjt169.stock"):
        put(stock, "hjt169", cas_facts(Match("", identify(stock.name), None, None, None)))


def put(stock: Item, prefix: str, facts: dict[str, Supplied]) -> None:
    stock.supplied.update({f"{prefix}.{name}": supplied for name, supplied in facts.items()})


def match_row(stock: Item, prefix: str, list_name: str) -> Match:
    identity = identify(stock.name, stock.words(f"{prefix}.cas"), stock.words(f"{prefix}.component"))
    stated = stock.number(f"{prefix}.threshold", "t")
    percent = stock.number(f"{prefix}.concentration", "%") or identity.percent
    listing = look_up(identity, list_name, stated, percent)
    if listing and listing.row.tonnes == stated:
        # The report has taken the same entry, which settles our doubt about which one applies.
        listing = replace(listing, doubt=None, remote=False)
    return Match(list_name, identity, listing, stated, percent)


def listing_facts(match: Match) -> dict[str, Supplied]:
    """By the name of the fact without its prefix. rules/hj169-2018/thresholds.yaml declares them."""
    listing, facts = match.listing, {"waste": Supplied(match.identity.waste, _WRITTEN)}
    if substance := listing.substance if listing else match.identity.substance:
        facts["substance"] = Supplied(substance.name, _CATALOG, doubt=listing.doubt if listing else None)
    if match.percent:
        facts["strength"] = Supplied(match.percent, _WRITTEN)
    if not listing:
        return facts | {"match": Supplied("none", _CATALOG)}
    row = listing.row
    doubt = listing.doubt or (None if row.status == "confirmed" or row.tonnes == match.stated else _UNCONFIRMED)
    facts["match"] = Supplied("possible" if listing.remote else "probable" if doubt else "certain", _CATALOG)
    facts["entry"] = Supplied(row.citation, _CATALOG)
    facts["listed_threshold"] = Supplied(row.tonnes, row.citation, doubt=doubt)
    if doubt:
        facts["match_doubt"] = Supplied(doubt, _CATALOG)
    if listing.share:
        facts["counted_share"] = Supplied(listing.share, _FORMULA.fill(substance=listing.substance.label))
    if row.reference_percent:
        facts["reference_concentration"] = Supplied(row.reference_percent, row.citation)
    return facts


def cas_facts(match: Match) -> dict[str, Supplied]:
    if not (fault := match.identity.cas_fault):
        substance = match.identity.substance
        return {"catalog_cas": Supplied(substance.cas, _CATALOG)} if substance and substance.cas else {}
    values = {"cas_fault": fault.kind, "catalog_cas": fault.expected, "cas_owner": fault.owner}
    return {name: Supplied(value, _CATALOG) for name, value in values.items() if value}


def class_facts(match: Match) -> dict[str, Supplied]:
    substance = match.identity.substance
    if match.listing or not substance or not (found := class_of(substance, match.list_name)):
        return {}
    source, doubt = title(substance.source), None if substance.status == "confirmed" else _UNOFFICIAL
    return {
        "catalog_class": Supplied(found[0] if match.list_name == _LIST else found[1].label, source, doubt=doubt),
        "class_threshold": Supplied(found[1].tonnes, source, doubt=doubt),
    }


def origin_facts(match: Match) -> dict[str, Supplied]:
    """Where else the report's threshold is printed, if it is not the list's own."""
    listing = match.listing
    if match.stated is None or (listing and listing.row.tonnes == match.stated):
        return {}
    others = (name for name in LISTS if name != match.list_name)
    elsewhere = (look_up(match.identity, name, match.stated, match.percent) for name in others)
    twin = other_form(listing.substance) if listing else None
    candidates = {
        "other_list": [each.row for each in elsewhere if each],
        "other_form": [each.row for each in listings_of(twin, match.list_name)] if twin else [],
        "neighbour": neighbours_of(listing.row) if listing else [],
    }
    cited = {name: [row.citation for row in rows if row.tonnes == match.stated] for name, rows in candidates.items()}
    return {name: Supplied(SEMICOLON.join(citations), _CATALOG) for name, citations in cited.items() if citations}
