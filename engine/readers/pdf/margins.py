"""Running headers, footers and page numbers."""

from __future__ import annotations

import re
from collections import Counter
from typing import Any

from .ink import mended
from .shapes import Item, Line, Page, Rule

# In shares of the page's longer side.
_MARGIN = 0.1
_HEADER_RULE = 0.075
_PAGE_NUMBER_MARGIN = 0.13

_PAGE_NUMBER = re.compile(r"[-—–·~]*(?:#(?:[-/]#)?|[IVXivx]{1,5})[-—–·~]*|第#页[,，/]?(?:共#页)?|共#页[,，]?第#页")
_DIGITS = re.compile(r"\d+")
_CHINESE = re.compile("[\u4e00-\u9fff]")


class Margins:
    """Learns what recurs in the margins of a document's pages."""

    def __init__(self) -> None:
        self._seen: Counter[str] = Counter()

    def survey(self, layer: Any, page: Page) -> None:
        """``layer`` is a pypdfium2 text page."""
        left, bottom, right, top = page.bounds
        depth = _MARGIN * max(top - bottom, right - left)
        strips = (layer.get_text_bounded(left, y, right, y + depth) for y in (bottom, top - depth))
        self._seen.update({_pattern(line) for strip in strips for line in mended(strip).splitlines()})

    def trim_text(self, lines: list[str]) -> list[str]:
        """For a page that was not laid out. Margins are drawn before the body or after it."""
        return [line for at, line in enumerate(lines) if 2 < at < len(lines) - 2 or not self._recurs(line)]

    def trim(self, items: list[Item], page: Page) -> list[Item]:
        area = page.area
        side = max(area.width, area.height)

        def is_furniture(item: Item, outer: Item | None) -> bool:
            depth = min(item.y - area.top, area.bottom - item.y) / side
            if isinstance(item, Rule):
                borders_header = outer is not None and abs(item.y - outer.y) < outer.height / 2 + 5
                return borders_header or depth < _HEADER_RULE * area.height / side
            if not isinstance(item, Line):
                return False
            if depth < _PAGE_NUMBER_MARGIN and len(item.phrases) == 1 and _PAGE_NUMBER.fullmatch(_pattern(item.text)):
                return outer is None or depth < _MARGIN * 0.7
            if depth > _MARGIN or len(item.phrases) > 3:
                return False
            return self._recurs(item.text) or any(self._recurs(phrase.text, 10) for phrase in item.phrases)

        kept = list(items)
        for end in (0, -1):
            outer = None
            while kept and is_furniture(kept[end], outer):
                outer = kept.pop(end)
        return kept

    def _recurs(self, line: str, shortest: int = 0) -> bool:
        pattern = _pattern(line)
        is_title = len(pattern) > shortest and pattern.count("#") < 3 and "。" not in pattern
        return is_title and self._seen[pattern] > (
            1 if _CHINESE.search(pattern) or _PAGE_NUMBER.fullmatch(pattern) else 2
        )


def _pattern(line: str) -> str:
    return _DIGITS.sub("#", "".join(line.split()))
