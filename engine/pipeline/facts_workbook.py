"""Read the workbook that ``envrisk template`` writes as a facts file. docs/facts-file.md has its layout."""

from typing import Any

from ..inference.language.vocabulary import Vocabulary
from ..model.document import Document, Table
from ..model.errors import UnreadableError
from ..model.facts_file import WITHIN
from ..model.text import Text

Fields = dict[str, Any]


def facts_in_workbook(document: Document, vocabulary: Vocabulary) -> Fields | None:
    """None unless the first table opens with the key ``format``."""
    tables = [block for block in document.blocks if isinstance(block, Table)]
    if not tables or not any(row and row[0].text.strip() == "format" for row in tables[0].rows[:4]):
        return None
    report: Fields = {}
    for number, row in enumerate(_texts(tables[0]), 1):
        if len(row) > 2 and row[2] and (row[0] == "format" or "." in row[0]) and row[0].isascii():
            where = {"table": tables[0].sheet, "row": number}
            report.setdefault(row[0], []).append({"value": row[2], "where": where})
    report["format"] = report["format"][0]["value"] if "format" in report else ""
    items = [item for table in tables[1:] for item in _items(table, vocabulary)]
    for kind, fields in items:
        parent = _parent(fields.pop(WITHIN), kind, items, vocabulary) if WITHIN in fields else report
        parent.setdefault(kind, []).append(fields)
    return report


def _texts(table: Table) -> list[list[str]]:
    return [[cell.text.strip() for cell in row] for row in table.rows]


def _items(table: Table, vocabulary: Vocabulary) -> list[tuple[str, Fields]]:
    """The row of keys starts with the kind of item, under which the items' names stand."""
    rows = _texts(table)
    start = next((number for number, row in enumerate(rows[:4]) if row and row[0] in vocabulary.kinds), None)
    if start is None:
        cause = Text("工作表“{sheet}”缺少写有键名的一行", "the sheet “{sheet}” has lost its row of keys")
        raise UnreadableError(cause.fill(sheet=table.sheet))
    kind, *keys = rows[start]
    return [
        (kind, {key: text for key, text in zip(["name", *keys], row, strict=False) if key and text} | {"where": where})
        for number, row in enumerate(rows[start + 1 :], 1)
        if any(row) and (where := {"table": table.sheet, "row": number, "quote": " | ".join(filter(None, row))})
    ]


def _parent(name: str, kind: str, items: list[tuple[str, Fields]], vocabulary: Vocabulary) -> Fields:
    allowed = vocabulary.kinds[kind].within
    for other_kind, fields in items:
        if other_kind in allowed and fields.get("name") == name:
            return fields
    raise UnreadableError(Text("找不到所属条目“{name}”", "there is no item “{name}” to stand within").fill(name=name))
