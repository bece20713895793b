"""Pages that are pictures: which to recognise, their words and rules, and what to tell the user."""

from __future__ import annotations

import os
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from typing import Any

from ...model.text import COMMA, Text
from .shapes import Edges, Page, Rule, Word
from .strokes import joined_rules

_USUAL_ALLOWANCE = 60
_NEARBY = 2
_PIXELS = 2300  # along the longer side: 200 dpi on A4
_SHORTEST_LEVEL, _SHORTEST_UPRIGHT = 30, 16  # points; longer than the strokes of a character
_STEEPEST_SKEW = 2.0  # degrees
_TAKEN_FOR_SLASH = {("1",), ("I",), ("l",), ("7",)}  # a lone slash means "none", and must not become a figure

_RECOGNISED = Text(
    "第 {pages} 页为扫描件，由 OCR 识别，其中的数字请对照原件",
    "scanned pages were read by OCR ({pages}); compare their figures with the original",
)
_UNREAD = Text(
    "第 {pages} 页是图片或没有可用的文字层，未读取；", "pages without a usable text layer were not read ({pages}); "
)
_INSTALL = Text("安装 OCR 组件（envrisk[ocr]）后可识别扫描件", "install the OCR extra (envrisk[ocr]) to read scans")
_ALLOW = Text(
    "如需识别，请将环境变量 ENVRISK_OCR_PAGES 设为允许识别的页数",
    "to read them, set ENVRISK_OCR_PAGES to the number of pages that OCR may take",
)


def is_available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime"))


def chosen_pages(scanned: list[int], wanted: list[int]) -> list[int]:
    """OCR takes seconds a page, and most scans are annexes. Unless told otherwise, keep near the ``wanted`` pages."""
    if not scanned or not is_available():
        return []

    def distance(number: int) -> int:
        return min((abs(number - other) for other in wanted), default=0)

    setting = os.environ.get("ENVRISK_OCR_PAGES", "")
    if setting.isdecimal():
        return sorted(sorted(scanned, key=distance)[: int(setting)])
    return [number for number in scanned if distance(number) <= _NEARBY][:_USUAL_ALLOWANCE]


def notices(recognised: list[int], unread: list[int]) -> list[Text]:
    said = [_UNREAD.fill(pages=_ranges(unread)) + (_ALLOW if is_available() else _INSTALL)] if unread else []
    return said + ([_RECOGNISED.fill(pages=_ranges(recognised))] if recognised else [])


def _ranges(numbers: list[int]) -> Text:
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), key=lambda at: at[1] - at[0])]
    return COMMA.join(Text.same(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0])) for run in runs)


def pictured_rules(handle: Any, page: Page) -> list[Rule]:
    return _Picture(handle, page).rules()


def recognised(handle: Any, page: Page) -> tuple[list[Word], list[Rule]]:
    picture = _Picture(handle, page)
    picture.straighten()
    rules = picture.rules()
    return picture.words(rules), rules


@cache
def _engine() -> Any:
    # onnxruntime reads this as it is imported. Its telemetry is on by default, and envrisk runs offline.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    from rapidocr import RapidOCR

    return RapidOCR(params={"Global.log_level": "critical", "Global.use_cls": False, "Global.max_side_len": _PIXELS})


class _Picture:
    """A page in shades of grey, held upright."""

    def __init__(self, handle: Any, page: Page) -> None:
        self._page, self._area = page, page.area
        self._scale = _PIXELS / max(self._area.width, self._area.height)
        rotation = (90 * page.turns - handle.get_rotation()) % 360
        self._grey = handle.render(self._scale, rotation, grayscale=True).to_numpy().squeeze().copy()

    def straighten(self) -> None:
        """Turn the page by the angle at which its ink falls into the sharpest rows."""
        import numpy as np
        from scipy import ndimage

        ys, xs = np.nonzero(self._grey < 128)

        def sharpness(degrees: float) -> float:
            rows = np.bincount((ys - xs * np.tan(np.radians(degrees)) + _PIXELS).astype(int))
            return float(np.square(rows).sum())

        skew = max(sorted(np.linspace(-_STEEPEST_SKEW, _STEEPEST_SKEW, 81), key=abs), key=sharpness)
        if abs(skew) > 0.01:
            self._grey = ndimage.rotate(self._grey, skew, reshape=False, order=1, cval=255)

    def rules(self) -> list[Rule]:
        from scipy import ndimage

        marks = []
        for along, shortest in ((1, _SHORTEST_LEVEL), (0, _SHORTEST_UPRIGHT)):
            length = int(shortest * self._scale) | 1
            dark = ndimage.maximum_filter1d(self._grey < 190, 2, axis=1 - along)
            long = ndimage.maximum_filter1d(ndimage.minimum_filter1d(dark, length, axis=along), length, axis=along)
            for rows, columns in ndimage.find_objects(ndimage.label(long)[0]):
                marks.append(self._in_points(columns.start, rows.start, columns.stop, rows.stop))
        return joined_rules(marks, self._page)

    def words(self, rules: list[Rule]) -> list[Word]:
        """A line that the recogniser read across an upright rule is cut there."""
        found = _engine()(self._grey, return_word_box=True, return_single_char_box=True)
        words: list[Word] = []
        for corners, characters in zip(found.boxes if found.txts else (), found.word_results, strict=False):
            left, top, right, bottom = self._of_corners(corners)
            middle, size = (top + bottom) / 2, 0.8 * min(bottom - top, 1.6 * (right - left))
            walls = [rule.left for rule in rules if not rule.is_level and rule.top < middle < rule.bottom]
            placed = [(text, self._of_corners(box)) for text, _, box in characters if box]
            for _, group in groupby(placed, key=lambda at: sum(wall < (at[1][0] + at[1][2]) / 2 for wall in walls)):
                texts, boxes = zip(*group, strict=True)
                edges = boxes[0][0], middle - size / 2, boxes[-1][2], middle + size / 2
                text = "/" if texts in _TAKEN_FOR_SLASH and self._leans(corners) else "".join(texts)
                words.append(Word(*edges, text, size, middle + 0.35 * size, 0))
        if words:
            # The height of a recognised box says little about the size of the type.
            usual = sorted(word.size for word in words)[len(words) // 2]
            for word in words:
                word.size = usual
        return words

    def _leans(self, corners: Any) -> bool:
        import numpy as np

        (left, top), (right, bottom) = corners.min(axis=0).astype(int), corners.max(axis=0).astype(int)
        ys, xs = np.nonzero(self._grey[top:bottom, left:right] < 160)
        return len(set(xs)) > 1 and len(set(ys)) > 1 and bool(np.corrcoef(xs, ys)[0, 1] < -0.8)

    def _of_corners(self, corners: Any) -> Edges:
        xs, ys = zip(*corners, strict=True)
        return self._in_points(float(min(xs)), float(min(ys)), float(max(xs)), float(max(ys)))

    def _in_points(self, left: float, top: float, right: float, bottom: float) -> Edges:
        x, y, scale = self._area.left, self._area.top, self._scale
        return x + left / scale, y + top / scale, x + right / scale, y + bottom / scale
