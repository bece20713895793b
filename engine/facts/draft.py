"""The threshold that each row of an HJ 169 table has under the consultation draft."""

from ..model.dossier import Item
from .thresholds import listing_facts, match_row, put

# The draft refers a substance that it does not list to GB 18218.
_LISTS = ("hj169-draft", "gb18218-2018")


def supply(report: Item) -> None:
    for stock in report.walk("hj169.stock"):
        matches = (match_row(stock, "hj169", name) for name in _LISTS)
        if match := next((each for each in matches if each.listing and not each.listing.remote), None):
            put(stock, "draft", listing_facts(match))
