"""The codes of the national list of hazardous wastes. A code that it lacks is no fault: there may be a later list."""

import re
from dataclasses import dataclass
from functools import cache

from ..model.notation import tidy
from .tables import read_table

_CODE = re.compile(r"(?<![\d-])(\d{3}) ?[-—] ?(\d{3}) ?[-—] ?(\d{2})(?![\d-])")
_CATEGORY = re.compile(r"HW ?(\d\d)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Waste:
    """``name`` is that of the category. ``characteristics`` are the list's letters, such as T/In."""

    code: str
    category: str
    name: str
    industry: str
    characteristics: str
    status: str


def waste_coded(text: str) -> Waste | None:
    """The entry whose code, such as 900-041-49, stands in the text."""
    found = _CODE.search(tidy(text))
    return _wastes().get("-".join(found.groups())) if found else None


def wastes_for(query: str) -> list[Waste]:
    """The entry of a code, or all those of a category such as HW08."""
    if category := _CATEGORY.fullmatch(tidy(query)):
        return [each for each in _wastes().values() if each.category == f"HW{category[1]}"]
    return [waste] if (waste := waste_coded(query)) else []


@cache
def _wastes() -> dict[str, Waste]:
    columns = ("code", "category", "category_name", "industry", "characteristics", "status")
    return {row["code"]: Waste(*(row[name] for name in columns)) for row in read_table("waste-codes")}
