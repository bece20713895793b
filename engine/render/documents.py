"""The documents that can be made of one result. The commands pick one by its suffix; the web page offers them all."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ..model.result import Result
from ..model.review import Decisions
from ..model.text import Language, Text

MEDIA_TYPES = {
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".pdf": "application/pdf",
    ".html": "text/html; charset=utf-8",
    ".json": "application/json",
    ".png": "image/png",
}


@dataclass(frozen=True, slots=True)
class Order:
    """What a document is made from. ``submitted`` gives the report's own file, which only a commented copy needs.

    JSON has the ``derivation`` only if that is asked for, and the keys of ``more`` after the result's own.
    """

    result: Result
    language: Language
    suffix: str
    decisions: Decisions = field(default_factory=dict)
    submitted: Callable[[], bytes] = bytes
    derivation: bool = True
    more: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class DocumentKind:
    """The first of ``suffixes`` is the usual one. ``suits`` tells whether a result has anything to put in it."""

    title: Text
    suffixes: tuple[str, ...]
    make: Callable[[Order], bytes]
    suits: Callable[[Result], bool] = lambda result: result.verdict != "unreadable"


# Each imports its writer when it is called, since the libraries are slow to load.
def _opinion(order: Order) -> bytes:
    from .word import review_opinion

    return review_opinion(order.result, order.language, order.decisions)


def _commented_copy(order: Order) -> bytes:
    from .annotate import commented_copy

    return commented_copy(order.submitted(), order.result, order.language, order.suffix, order.decisions)


def _calculation_sheet(order: Order) -> bytes:
    from .word import calculation_sheet

    return calculation_sheet(order.result, order.language)


def _page(order: Order) -> bytes:
    from .page import result_page

    return result_page(order.result, order.language).encode("utf-8", "replace")


def _json(order: Order) -> bytes:
    fields = json.loads(order.result.to_json(order.language, derivation=order.derivation))
    return (json.dumps({**fields, **order.more}, ensure_ascii=False) + "\n").encode("utf-8", "replace")


def _plots(order: Order) -> bytes:
    from .plots import chart_image

    return chart_image(order.result.charts, order.suffix, order.language)


DOCUMENTS = {
    "opinion": DocumentKind(Text("审查意见", "Review opinion"), (".docx",), _opinion),
    "copy": DocumentKind(Text("批注稿", "Commented copy"), (".docx", ".pdf"), _commented_copy),
    "sheet": DocumentKind(Text("计算书", "Calculation sheet"), (".docx",), _calculation_sheet),
    "page": DocumentKind(Text("结果网页", "Result page"), (".html", ".htm"), _page),
    "json": DocumentKind(Text("结果数据", "Result data"), (".json", ".jsonl"), _json, lambda _: True),
    "plots": DocumentKind(Text("扩散图", "Dispersion plots"), (".png", ".svg"), _plots, lambda each: bool(each.charts)),
}
