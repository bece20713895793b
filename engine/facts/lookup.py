"""What the catalog knows of each row of a table of stocks: its substance, list entry, classes and CAS number.

Facts are named here without the prefix of their standard. Each pack's thresholds.yaml declares those that it uses.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from ..model.dossier import Item, Supplied
from ..model.text import SEMICOLON, Text
from ..substances import Identity, Listing, beta_of, class_of, class_thresholds, identify, listings_of, look_up
from ..substances.catalog import other_form
from ..substances.spelling import names_a_mixture, take_apart
from ..substances.tables import title
from ..substances.thresholds import LISTS, local_source_of, neighbours_of

Facts = dict[str, Supplied]

# The list of thresholds of each standard, by the prefix of its facts. We do not hold that of HJ/T 169.
LIST_OF = {"hj169": "hj169-2018", "hj941": "hj941-2018", "gb18218": "gb18218-2018"}

_CATALOG = Text("物质库", "the substance catalog")
_WRITTEN = Text("报告中的名称或浓度", "the name or concentration in the report")
_Q_TABLE = Text("报告的 Q 值表", "the report's Q table")
_FORMULA = Text("按{substance}的化学式计算", "from the formula of {substance}")
_TABLE_B2 = Text("HJ 169-2018 表B.2", "HJ 169-2018 table B.2")
_TABLE_2 = Text("GB 18218-2018 表2：{label}", "GB 18218-2018 table 2: {label}")
_TABLE_3 = Text("GB 18218-2018 表3", "GB 18218-2018 table 3")
_TABLE_4 = Text("GB 18218-2018 表4：{label}", "GB 18218-2018 table 4: {label}")
_UNCONFIRMED = Text("该值未与标准原文核对", "the value has not been confirmed against the printed standard")
_UNOFFICIAL = Text("该分类未与官方分类信息表核对", "the class has not been confirmed against the official table")
_LOCAL = Text("该分类取自本地规则包的 {source}", "the class is from {source} of a local pack")
_MIXTURE = Text("混合物的危险性类别可能与纯物质不同", "a mixture may not be in the class of the pure substance")


@dataclass(frozen=True, slots=True)
class Match:
    """A report's row against one list. ``stated`` is the row's threshold, and ``percent`` its concentration."""

    list_name: str
    identity: Identity
    listing: Listing | None
    stated: Fraction | None
    percent: Fraction | None


def supply(report: Item) -> None:
    _supply_hj169(report)
    for stock in report.walk("hj941.stock"):
        put(stock, "hj941", _row_facts(_match(stock, "hj941")) | _media(stock))
    for stock in report.walk("gb18218.stock"):
        match = _match(stock, "gb18218")
        put(stock, "gb18218", _row_facts(match) | _betas(match) | _mixture(stock.name or "", match))
        _add_stated_classes(stock)
    for stock in report.walk("hjt169.stock"):
        put(stock, "hjt169", _cas(identify(stock.name)))


def put(item: Item, prefix: str, facts: Mapping[str, Supplied]) -> None:
    item.supplied.update({f"{prefix}.{name}": supplied for name, supplied in facts.items()})


def identity_of(item: Item, prefix: str) -> Identity:
    return identify(item.name, item.words(f"{prefix}.cas"), item.words(f"{prefix}.component"))


def _supply_hj169(report: Item) -> None:
    stocks = list(report.walk("hj169.stock"))
    has_thresholds = any(stock.main("hj169.threshold") for stock in stocks)
    for stock in stocks:
        facts = _row_facts(_match(stock, "hj169"))
        if has_thresholds and not (stock.main("hj169.threshold") or stock.main("hj169.ratio")):
            facts["passed_over"] = Supplied(True, _Q_TABLE)
        if not stock.name:
            facts["unnamed"] = Supplied(True, _Q_TABLE)
        put(stock, "hj169", facts)
        put(stock, "draft.own", _entry(_match(stock, "hj169", "hj169-draft")))
        put(stock, "draft.gb18218", _entry(_match(stock, "hj169", LIST_OF["gb18218"])))
    if stocks:
        classes = class_thresholds(LIST_OF["hj169"])
        put(report, "hj169.b2", {name: Supplied(each.tonnes, _TABLE_B2) for name, each in classes.items()})


def _match(stock: Item, prefix: str, list_name: str | None = None) -> Match:
    identity, list_name = identity_of(stock, prefix), list_name or LIST_OF[prefix]
    stated = stock.number(f"{prefix}.threshold", "t")
    percent = stock.number(f"{prefix}.concentration", "%") or identity.percent
    listing = look_up(identity, list_name, stated, percent)
    if listing and listing.row.tonnes == stated:
        # The report has taken the same entry, which settles our doubt about which one applies.
        listing = replace(listing, doubt=None, remote=False)
    return Match(list_name, identity, listing, stated, percent)


def _row_facts(match: Match) -> Facts:
    return _listing(match) | _cas(match.identity) | _hazard_class(match) | _origins(match)


def _listing(match: Match) -> Facts:
    listing, facts = match.listing, {"waste": Supplied(match.identity.waste, _WRITTEN)}
    if substance := listing.substance if listing else match.identity.substance:
        facts["substance"] = Supplied(substance.name, _CATALOG, doubt=listing.doubt if listing else None)
    if match.percent:
        facts["strength"] = Supplied(match.percent, _WRITTEN)
    if not listing:
        return facts | {"match": Supplied("none", _CATALOG)}
    row, doubt = listing.row, _doubt(listing, match)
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


def _entry(match: Match) -> Facts:
    """The entry alone, where it more than possibly applies."""
    if not (listing := match.listing) or listing.remote:
        return {}
    row = listing.row
    return {
        "entry": Supplied(row.citation, _CATALOG),
        "threshold": Supplied(row.tonnes, row.citation, doubt=_doubt(listing, match)),
    }


def _doubt(listing: Listing, match: Match) -> Text | None:
    is_borne_out = listing.row.status == "confirmed" or listing.row.tonnes == match.stated
    return listing.doubt or (None if is_borne_out else _UNCONFIRMED)


def _cas(identity: Identity) -> Facts:
    if fault := identity.cas_fault:
        values = {"cas_fault": fault.kind, "catalog_cas": fault.expected, "cas_owner": fault.owner}
    else:
        values = {"catalog_cas": identity.substance.cas if identity.substance else None}
    return {name: Supplied(value, _CATALOG) for name, value in values.items() if value}


def _hazard_class(match: Match) -> Facts:
    substance = match.identity.substance
    is_listed = match.listing and (match.listing.substance is substance or not match.listing.remote)
    if is_listed or not substance or not (found := class_of(substance, match.list_name)):
        return {}
    key, by_class = found
    local = local_source_of(substance, by_class)
    source = local or title(substance.source)
    doubt = _LOCAL.fill(source=local) if local else None if substance.status == "confirmed" else _UNOFFICIAL
    # HJ 169 declares its classes as choices; the others take them as words.
    name = key if match.list_name == LIST_OF["hj169"] else by_class.label
    return {
        "catalog_class": Supplied(name, source, doubt=doubt),
        "class_threshold": Supplied(by_class.tonnes, source, doubt=doubt),
    }


def _origins(match: Match) -> Facts:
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


def _media(stock: Item) -> Facts:
    """Whether HJ 941 lists the substance for air and for water, where its name alone makes the entry certain."""
    listing = look_up(identity_of(stock, "hj941"), LIST_OF["hj941"])
    if not listing or listing.doubt or not listing.row.media:
        return {}
    return media_facts(listing) | {"listed_as": Supplied(take_apart(listing.row.name).head, listing.row.citation)}


def media_facts(listing: Listing) -> Facts:
    row = listing.row
    return {f"listed_for_{medium}": Supplied(medium in row.media, row.citation) for medium in ("air", "water")}


def _betas(match: Match) -> Facts:
    if not (substance := match.identity.substance):
        return {}
    facts = {}
    if beta := beta_of(substance):
        facts["listed_beta"] = Supplied(beta, _TABLE_3, doubt=_MIXTURE if match.percent else None)
    if (found := class_of(substance, match.list_name)) and found[1].beta:
        facts["catalog_beta"] = Supplied(found[1].beta, _TABLE_4.fill(label=found[1].label))
    return facts


def _mixture(name: str, match: Match) -> Facts:
    """A solution under the entry of the pure substance, or a pure gas under that of a mixture such as LPG."""
    if (listing := match.listing) and (names_a_mixture(name) or listing.row.has_as_part(name)):
        return {"mixture": Supplied(True, listing.row.citation)}
    return {}


def _add_stated_classes(stock: Item) -> None:
    """An item for each symbol of GB 18218 table 2 that the report gives, with its threshold and its β."""
    table, statement = class_thresholds(LIST_OF["gb18218"]), stock.main("gb18218.hazard_class")
    stock.items = [item for item in stock.items if not item.supplied]
    if statement is None:
        return
    for each in (table[symbol] for symbol in str(statement.value).split() if symbol in table):
        facts = {"table_2_threshold": Supplied(each.tonnes, _TABLE_2.fill(label=each.label), doubt=statement.doubt)}
        if each.beta:
            facts["table_4_beta"] = Supplied(each.beta, _TABLE_4.fill(label=each.label), doubt=statement.doubt)
        put(stock.add("gb18218.category", where=statement.where), "gb18218", facts)
