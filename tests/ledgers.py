"""Entries of a ledger, for the tests of the outputs."""

from envrisk.model.ledger import TableEntry
from envrisk.model.place import Place
from envrisk.model.text import Text

LACKS_STOCKS = Text(
    "该表像是原辅材料表，但未能识别存量一列（厂内常备/t）。",
    "This looks like the table of raw materials, but no column of stocks was recognised (厂内常备/t).",
)
LACKS_RATES = Text(
    "该表像是源强表，但未能识别泄漏速率一列（流出强度）。",
    "This looks like the table of source terms, but no column of leak rates was recognised (流出强度).",
)
READ = TableEntry(where=Place(table="表1-1"), status="read", message=Text("Q 值表。", "The Q table."))
PASSED_OVER = TableEntry(where=Place(table="表1-2"), status="passed_over", message=Text("噪声表。", "It is on noise."))


def grave(where=None, **fields):
    usual = {"message": LACKS_STOCKS, "form": "materials", "headings": ["厂内常备/t"], "may_change_grade": True}
    usual["feeds"] = ["hj169.q"]
    return TableEntry(where=where or Place(page=7, table="表2-3"), status="unread", **usual | fields)


def slight(where=None, **fields):
    usual = {"message": LACKS_RATES, "form": "source-terms", "headings": ["流出强度"]}
    return TableEntry(where=where or Place(table="表6-9"), status="unread", **usual | fields)
