"""Read every page's text cheaply, and lay out only the pages that matter."""

from __future__ import annotations

import re
from contextlib import closing
from itertools import takewhile
from typing import Any, BinaryIO

from ...model.document import Document
from .. import limits
from ..characters import without_private_glyphs
from ..grid import SlotBudget
from ..prose import columns_taken, is_caption
from . import scans
from .blocks import blocks_of
from .covers import has_text_outside, sight_of
from .drawing import drawing_of, is_pictured
from .ink import TextLayer, mended
from .library import leave_if_exiting, opened
from .lines import without_underlines
from .margins import Margins
from .ruled import arrange, measure_lines
from .seams import append_page
from .shapes import Box, Item, Lattice, Line, Page, Rule, Word
from .streams import refuse_bombs
from .strokes import drawn_rules
from .unruled import is_spread

_GARBLED = re.compile("[\x00\x01\x03-\x08\x0e-\x1f\x80-\x9f\ue000-\uefff\ufffd]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f]")
_FEWEST_CHARACTERS = 60  # a scan may carry a typed header, page number or stamp
_PAGES_KEPT_OPEN = 3
_SHORTEST_MEASURE = 50  # in columns of a fixed-width font


def read_pdf(stream: BinaryIO, focus: re.Pattern[str] | None) -> Document:
    refuse_bombs(stream)
    with opened(stream) as file:
        limits.PAGES.enforce(len(file))
        return _Reader(file).read(focus)


class _Reader:
    def __init__(self, file: Any) -> None:
        self._file = file
        self._open_pages: list[Any] = []
        self._margins = Margins()
        self._texts: dict[int, str] = {}
        self._scanned: list[int] = []
        self._overflowing: list[int] = []
        self._laid_out: dict[int, list[Item]] = {}

    def read(self, focus: re.Pattern[str] | None) -> Document:
        characters = 0
        for number in range(1, len(self._file) + 1):
            characters += self._survey(number)
            limits.CHARACTERS.enforce(characters)
        wanted = [n for n, text in self._texts.items() if focus is None or focus.search("".join(text.split()))]
        wanted = [number for number in wanted if number not in self._scanned]
        recognised = scans.chosen_pages(self._scanned, wanted if focus else [])
        for number in recognised:
            self._laid_out[number] = self._recognise(number)
        for number in wanted:
            self._items(number)
            self._follow_table(number, step=1)
            self._follow_table(number, step=-1)
        for number in self._overflowing:
            self._items(number)
        flow: list[Item] = []
        for number in self._texts:
            append_page(flow, self._laid_out[number] if number in self._laid_out else self._plain_lines(number))
        unread = [number for number in self._scanned if number not in recognised]
        return Document("pdf", blocks_of(flow, SlotBudget()), scans.notices(recognised, unread))

    def _page(self, number: int) -> tuple[Any, Page]:
        leave_if_exiting()
        handle = self._file[number - 1]
        # A font is loaded again unless a page that uses it is still open.
        self._open_pages.append(handle)
        if len(self._open_pages) > _PAGES_KEPT_OPEN:
            self._open_pages.pop(0).close()
        return handle, Page(number, handle.get_bbox())

    def _survey(self, number: int) -> int:
        handle, page = self._page(number)
        with closing(handle.get_textpage()) as layer:
            limits.CHARACTERS_ON_PAGE.enforce(layer.count_chars())
            text = mended(layer.get_text_range())
            is_garbled = len(_GARBLED.findall(text)) > 0.2 * len(text)
            if is_garbled or (len(text) < _FEWEST_CHARACTERS and is_pictured(handle)):
                self._scanned.append(number)
            elif has_text_outside(layer, page.bounds):
                self._overflowing.append(number)
            self._margins.survey(layer, page)
        self._texts[number] = "" if is_garbled else text
        return len(text)

    def _items(self, number: int) -> list[Item]:
        if number not in self._laid_out:
            handle, page = self._page(number)
            sight = sight_of(handle, drawing_of(handle), page.bounds)
            with closing(handle.get_textpage()) as layer:
                text = TextLayer(layer, sight)
                page.turns, page.by_ocr = text.turns, text.is_invisible or sight.is_under_scan
                rules = scans.pictured_rules(handle, page) if page.by_ocr else drawn_rules(sight.drawing, page)
                words = text.words(page, rules)
            self._laid_out[number] = self._arranged(words, rules, page)
        return self._laid_out[number]

    def _recognise(self, number: int) -> list[Item]:
        handle, page = self._page(number)
        page.turns, page.by_ocr = handle.get_rotation() // 90, True
        return self._arranged(*scans.recognised(handle, page), page)

    def _arranged(self, words: list[Word], rules: list[Rule], page: Page) -> list[Item]:
        items = self._margins.trim(arrange(words, without_underlines(rules, words), page), page)
        if lines := [item for item in items if isinstance(item, Line)]:
            area, left = page.area, min(line.left for line in lines)
            # A page may have no full line, and then its right margin is taken to be much like its left.
            mirrored = area.right - min(left - area.left + 30, area.width / 5)
            right = max([mirrored, *(line.right for line in lines if len(line.phrases) == 1)])
            measure_lines(items, Box(min(left, area.left + area.width / 5), 0, right, 0), padding=0)
        return items

    def _follow_table(self, number: int, step: int) -> None:
        """Lay out the pages, after or before this one, that its last or first table may run over."""
        end = -1 if step > 0 else 0
        is_open = _ends_in_table(self._laid_out[number], end)
        while is_open and (number := number + step) in self._texts and number not in self._laid_out:
            if number in self._scanned:
                return
            is_open = _is_all_table(self._items(number), end)

    def _plain_lines(self, number: int) -> list[Item]:
        """Lines with no place on the page, measured in columns of a fixed-width font."""
        text = without_private_glyphs(_CONTROL.sub("", self._texts[number]))
        texts = self._margins.trim_text([line for line in map(str.strip, text.split("\n")) if line])
        widths = [columns_taken(line) for line in texts]
        measure = max([_SHORTEST_MEASURE, *widths])
        page = Page(number)
        return [
            Line(0, 0, width, 0, line, 2, page, room=0.85 * measure - width, measure=measure)
            for line, width in zip(texts, widths, strict=True)
        ]


def _inside_frame(items: list[Item], end: int) -> list[Item]:
    """What the frame of a 报告表 holds at that end of the page, or ``items`` where there is no frame."""
    if items and isinstance(table := items[end], Lattice) and len(table.rows[end]) <= 2:
        cell = table.rows[end][-1]
        if cell.height > cell.page.area.height / 3:
            return cell.items
    return items


def _is_prose(item: Item) -> bool:
    return isinstance(item, Line) and not is_spread(item) and (item.width > item.measure / 2 or is_caption(item.text))


def _ends_in_table(items: list[Item], end: int) -> bool:
    items = _inside_frame(items, end)
    outermost = takewhile(lambda item: not _is_prose(item), reversed(items) if end else items)
    return any(not isinstance(item, Line) or is_spread(item) for item in outermost)


def _is_all_table(items: list[Item], end: int) -> bool:
    """A label or a note may cross a table, but a caption starts another."""
    prose = [item for item in _inside_frame(items, end) if isinstance(item, Line) and _is_prose(item)]
    return _ends_in_table(items, end) and len(prose) < 3 and not any(is_caption(line.text) for line in prose)
