"""A dossier as the plain mapping of a facts file, which docs/facts-file.md describes."""

from itertools import filterfalse
from typing import Any

from pydantic import BaseModel, TypeAdapter, ValidationError

from .dossier import Dossier, Item, Statement
from .errors import UnreadableError
from .ledger import TableEntry
from .place import Place
from .text import Text

FACTS_FORMAT = 1
# In a workbook, the column that names the item above a row's item.
WITHIN = "within"

_STATEMENT_KEYS = {"value", "where", "doubt"}
_BLANK = (None, "", "~", "null")


def dossier_from_mapping(mapping: Any) -> Dossier:
    """Values stay as text until the vocabulary gives them their types. Raises UnreadableError."""
    if not isinstance(mapping, dict) or "format" not in mapping:
        raise UnreadableError(Text("不是事实文件：缺少 format: 1", "it is not a facts file: `format: 1` is missing"))
    fields = dict(mapping)
    if (found := str(fields.pop("format"))) != str(FACTS_FORMAT):
        raise UnreadableError(
            Text(
                "事实文件格式为 {found}，本版本只能读取格式 1",
                "the facts file has format {found}; this version reads format 1",
            ).fill(found=found[:20])
        )
    dossier = Dossier(notices=[_parsed(Text, notice, "notices") for notice in _listed(fields.pop("notices", []))])
    dossier.tables = [_parsed(TableEntry, entry, "tables") for entry in _listed(fields.pop("tables", []))]
    fill_item(dossier.report, fields)
    return dossier


def fill_item(item: Item, fields: dict[str, Any]) -> None:
    for key, content in fields.items():
        name = full_key(key, item.kind)
        for entry in filterfalse(_is_blank, _listed(content)):
            if isinstance(entry, dict) and not ("value" in entry and entry.keys() <= _STATEMENT_KEYS):
                own = dict(entry)
                label, where = own.pop("name", None), _parsed(Place, own.pop("where", None), key)
                fill_item(item.add(name, None if label in _BLANK else str(label), where), own)
            else:
                _state(item, name, entry if isinstance(entry, dict) else {"value": entry})


def dossier_to_mapping(dossier: Dossier) -> dict[str, Any]:
    notices = {"notices": [_text(notice) for notice in dossier.notices]} if dossier.notices else {}
    # Only the tables that may keep the verdict open. A reviewer who has typed one in removes its entry.
    tables = [_table(entry) for entry in dossier.tables if entry.status == "unread" or entry.headings]
    return {"format": FACTS_FORMAT} | notices | ({"tables": tables} if tables else {}) | _fields(dossier.report)


def full_key(key: str, kind: str) -> str:
    """Inside ``a.stock``, the key ``quantity`` is short for ``a.quantity``."""
    return key if "." in key else kind[: kind.find(".") + 1] + key


def short_key(fact: str, kind: str) -> str:
    short = fact.partition(".")[2]
    return short if full_key(short, kind) == fact and short not in {"name", *_STATEMENT_KEYS} else fact


def _is_blank(content: Any) -> bool:
    """An entry of a template that was left as it was."""
    if isinstance(content, dict | list):
        return bool(content) and all(map(_is_blank, content.values() if isinstance(content, dict) else content))
    return content in _BLANK


def _state(item: Item, fact: str, entry: dict[str, Any]) -> None:
    value = entry["value"]
    if isinstance(value, list) and all(isinstance(member, str) for member in value):
        value = " ".join(value)
    if value not in _BLANK and not isinstance(value, str | bool):
        raise _malformed(fact)
    where, doubt = _parsed(Place, entry.get("where"), fact), _parsed(Text, entry.get("doubt"), fact)
    item.state(fact, None if value in _BLANK else value, where or item.where, doubt)


def _fields(item: Item) -> dict[str, Any]:
    fields: dict[str, Any] = {"name": item.name} if item.name is not None else {}
    for fact, statements in item.stated.items():
        entries = [_entry(statement, item) for statement in statements]
        fields[short_key(fact, item.kind)] = entries[0] if len(entries) == 1 else entries
    if item.where:
        fields["where"] = _place(item.where)
    for child in item.items:
        fields.setdefault(child.kind, []).append(_fields(child))
    return fields


def _entry(statement: Statement, item: Item) -> Any:
    entry: dict[str, Any] = {"value": statement.value if isinstance(statement.value, bool) else str(statement.value)}
    if statement.where and (not item.where or _place(statement.where) != _place(item.where)):
        entry["where"] = _place(statement.where)
    if statement.doubt:
        entry["doubt"] = _text(statement.doubt)
    return entry if len(entry) > 1 else entry["value"]


def _place(place: Place) -> dict[str, Any]:
    """Positions among the document's parts mean nothing without the document."""
    return place.model_dump(exclude_none=True, exclude={"part", "cell", "span"})


def _table(entry: TableEntry) -> dict[str, Any]:
    return entry.model_dump(exclude_defaults=True) | {"where": _place(entry.where), "message": _text(entry.message)}


def _text(text: Text) -> dict[str, str]:
    return {"zh": text.zh, "en": text.en}


def _listed(content: Any) -> list[Any]:
    return content if isinstance(content, list) else [] if content in _BLANK else [content]


def _parsed(kind: type[Place | TableEntry | Text], content: Any, key: str) -> Any:
    if content in _BLANK:
        return None
    try:
        return (
            kind.model_validate(content) if issubclass(kind, BaseModel) else TypeAdapter(kind).validate_python(content)
        )
    except ValidationError:
        raise _malformed(key) from None


def _malformed(key: str) -> UnreadableError:
    return UnreadableError(Text("{key} 的写法有误", "{key} is malformed").fill(key=key))
