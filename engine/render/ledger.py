"""The words for what became of a report's tables. Every output names each unread one, and only counts the rest."""

from collections import Counter

from ..model.ledger import TableEntry, TableStatus
from ..model.result import Result
from ..model.text import Text
from .words import capitalised

UNREAD = Text("未能读取的表格", "Unread tables")
MAY_CHANGE_GRADE = Text("可能影响等级", "may change the grade")
AT_STAKE = Text(
    "以下表格未能读取，其内容可能改变 Q 值或等级，请人工核对：",
    "These tables could not be read, and may change Q or a grade. Check them yourself:",
)
NOT_CHECKED = Text("以下表格未能读取，其内容未经复核：", "These tables could not be read, and so were not checked:")
READ_IT = Text("其内容未经复核，请人工核对。", "It was not checked; check it yourself.")
STATUSES: dict[TableStatus, Text] = {
    "read": Text("已读取", "read"),
    "passed_over": Text("略过", "passed over"),
    "unread": Text("未能读取", "unread"),
}

_QUOTE_LENGTH = 30
_UNPLACED = Text("无标题的表格", "a table with no caption")


def unread(result: Result) -> list[TableEntry]:
    """Those that may change the grade first, and otherwise in the report's order."""
    return sorted(result.unread_tables, key=lambda entry: not entry.may_change_grade)


def behind_verdict(result: Result) -> list[TableEntry]:
    """The unread tables that make the verdict ``incomplete``. Outputs show these beside it."""
    return [entry for entry in result.unread_tables if entry.may_change_grade and result.verdict == "incomplete"]


def other_unread(result: Result) -> list[TableEntry]:
    """The unread tables that are not ``behind_verdict``."""
    return unread(result)[len(behind_verdict(result)) :]


def place_of(entry: TableEntry) -> Text:
    """A table with no caption is told from its neighbours by its first words."""
    place, quote = entry.where.describe(), " ".join((entry.where.quote or "").split())
    if quote and not entry.where.table:
        opening = Text.same(f"“{quote[:_QUOTE_LENGTH]}{'…' if quote[_QUOTE_LENGTH:] else ''}”")
        return place + Text("，", ", ") + opening if place.zh else opening
    return place if place.zh else _UNPLACED


def mark_of(entry: TableEntry) -> Text:
    """Follows the name of a table that may change the grade."""
    return Text("（{x}）", " ({x})").fill(x=MAY_CHANGE_GRADE) if entry.may_change_grade else Text.same("")


def line_for(entry: TableEntry) -> Text:
    return capitalised(place_of(entry)) + mark_of(entry) + Text("：", ": ") + entry.message


def tally(result: Result) -> Text | None:
    """None for a file without tables, such as a facts file."""
    counts = Counter(entry.status for entry in result.tables)
    parts = Text("，", ", ").join(
        Text("{status} {n} 张", "{n} {status}").fill(status=label, n=counts[status])
        for status, label in STATUSES.items()
        if counts[status]
    )
    return Text("表格：", "Tables: ") + parts if counts else None
