"""The documents that a reviewer can download for a report."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass

from ..model.review import Decisions
from ..model.text import Language, Text
from ..render.page import result_page
from .outcome import Outcome

MEDIA_TYPES = {
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".pdf": "application/pdf",
    ".html": "text/html; charset=utf-8",
    ".json": "application/json",
}


@dataclass(frozen=True, slots=True)
class Order:
    """What a document is made from. ``submitted`` gives the report's own file."""

    outcome: Outcome
    decisions: Decisions
    language: Language
    submitted: Callable[[], bytes]


@dataclass(frozen=True, slots=True)
class Download:
    """With no ``suffix``, it is a copy of the report, in the report's own format."""

    title: Text
    suffix: str | None
    make: Callable[[Order], bytes]

    def suffix_for(self, outcome: Outcome) -> str | None:
        """None if this document cannot be had for the report."""
        if outcome.result.reason and self.suffix != ".json":
            return None
        return self.suffix or outcome.copy_suffix


def _opinion(order: Order) -> bytes:
    from ..render.word import review_opinion

    return review_opinion(order.outcome.result, order.language, order.decisions)


def _commented_copy(order: Order) -> bytes:
    from ..render.annotate import commented_copy

    outcome = order.outcome
    return commented_copy(order.submitted(), outcome.result, order.language, outcome.copy_suffix or "", order.decisions)


def _calculation_sheet(order: Order) -> bytes:
    from ..render.word import calculation_sheet

    return calculation_sheet(order.outcome.result, order.language)


def _page(order: Order) -> bytes:
    return result_page(order.outcome.result, order.language).encode("utf-8", "replace")


def _json(order: Order) -> bytes:
    """The result, with the reviewer's work under a key of its own."""
    result = order.outcome.result
    review = {
        "decisions": [order.decisions[each.id].model_dump() for each in result.findings if each.id in order.decisions],
        "corrections": [asdict(change.correction) for change in order.outcome.changes if not change.lapsed],
    }
    fields = json.loads(result.to_json(order.language, derivation=True)) | {"review": review}
    return (json.dumps(fields, ensure_ascii=False) + "\n").encode("utf-8", "replace")


DOWNLOADS = {
    "opinion": Download(Text("审查意见", "Review opinion"), ".docx", _opinion),
    "copy": Download(Text("批注稿", "Commented copy"), None, _commented_copy),
    "sheet": Download(Text("计算书", "Calculation sheet"), ".docx", _calculation_sheet),
    "page": Download(Text("结果网页", "Result page"), ".html", _page),
    "json": Download(Text("结果数据", "Result data"), ".json", _json),
}
