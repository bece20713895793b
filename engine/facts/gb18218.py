"""What the catalog knows of each chemical in a GB 18218 unit: its row of table 1, its class, and its β."""

import re

from ..model.dossier import Item, Supplied
from ..model.text import Text
from ..substances import beta_of, class_of, class_thresholds
from .thresholds import Match, cas_facts, class_facts, listing_facts, match_row, origin_facts, put

_LIST = "gb18218-2018"
_TABLE_2 = Text("GB 18218-2018 表2：{label}", "GB 18218-2018 table 2: {label}")
_TABLE_3 = Text("GB 18218-2018 表3", "GB 18218-2018 table 3")
_TABLE_4 = Text("GB 18218-2018 表4：{label}", "GB 18218-2018 table 4: {label}")
_OUR_CLASS = Text("危险性类别取自物质库，而非报告", "the hazard class is the catalog's, not the report's")
_MIXTURE = Text("混合物的危险性类别可能与纯物质不同", "a mixture may not be in the class of the pure substance")
_MIXED = re.compile("溶液|母液|混合|^[废粗稀含]|[水液]$")


def supply(report: Item) -> None:
    for stock in report.walk("gb18218.stock"):
        match = match_row(stock, "gb18218", _LIST)
        facts = listing_facts(match) | cas_facts(match) | class_facts(match) | origin_facts(match)
        put(stock, "gb18218", facts | _catalog_betas(match) | _stated_class(stock) | _mixture(stock, match))


def _mixture(stock: Item, match: Match) -> dict[str, Supplied]:
    """A solution under the entry of the pure substance, or a pure gas under that of a mixture such as LPG."""
    if not (listing := match.listing):
        return {}
    name, entry = stock.name or "", listing.row.name
    is_part_of_entry = "混合物" in entry and name in entry and not entry.startswith(name)
    return {"mixture": Supplied(True, listing.row.citation)} if is_part_of_entry or _MIXED.search(name) else {}


def _catalog_betas(match: Match) -> dict[str, Supplied]:
    if not (substance := match.identity.substance):
        return {}
    if beta := beta_of(substance):
        return {"listed_beta": Supplied(beta, _TABLE_3, doubt=_MIXTURE if match.percent else None)}
    if (found := class_of(substance, _LIST)) and found[1].beta:
        return {"class_beta": Supplied(found[1].beta, _TABLE_4.fill(label=found[1].label), doubt=_OUR_CLASS)}
    return {}


def _stated_class(stock: Item) -> dict[str, Supplied]:
    """Of the classes that the report gives, the one with the lowest threshold (4.1.2)."""
    table, statement = class_thresholds(_LIST), stock.main("gb18218.hazard_class")
    classes = [table[symbol] for symbol in (stock.words("gb18218.hazard_class") or "").split() if symbol in table]
    if not statement or not classes:
        return {}
    lowest = min(classes, key=lambda each: each.tonnes)
    facts = {"symbol_threshold": Supplied(lowest.tonnes, _TABLE_2.fill(label=lowest.label), doubt=statement.doubt)}
    if lowest.beta:
        facts["class_beta"] = Supplied(lowest.beta, _TABLE_4.fill(label=lowest.label), doubt=statement.doubt)
    return facts
