"""Whether a line ended because it was full, and so goes on in the next."""

from __future__ import annotations

import re

from ..prose import columns_taken
from .shapes import Line

# What has to move to the next line in one piece: a word or a character, with the punctuation that clings to it.
_UNBREAKABLE = re.compile(r"[（(《“\[]*(?:[!-\u2bff]+|.)[，。、；：）》”,.;:)]*")
_TRAILING_NUMBER, _LEADING_NUMBER = re.compile(r"[\d.¹²³⁰⁴-⁹]{1,30}$"), re.compile(r"[\d.]+")
_NO_NUMBER_ALONE = re.compile(r"0\d+|\.\d*")
_PLACE_TO_BREAK = re.compile(r"[\s\u4e00-\u9fff]")
_SHORTEST_CUT_WORD = 4
_ROOM_FOR_A_DIGIT = 0.7  # of the font's size


def is_full(line: Line, following: Line) -> bool:
    """Whether the start of ``following`` would not have fitted on ``line``."""
    piece = _UNBREAKABLE.match(following.text)
    return line.room <= line.size * (columns_taken(piece[0] if piece else "") * 0.6 + 0.8)


def digits_meet(line: Line, following: Line) -> bool:
    return bool(_TRAILING_NUMBER.search(line.text) and _LEADING_NUMBER.match(following.text))


def may_cut_number(lines: list[Line], following: Line) -> bool:
    """Whether the digits that end ``lines`` and those that start ``following`` can be one number."""
    end, start = _halves(lines, following)
    return bool(end and start) and lines[-1].room < _ROOM_FOR_A_DIGIT * lines[-1].size and (end + start).count(".") < 2


def cuts_number(lines: list[Line], following: Line) -> bool:
    """In a cell a number is cut only where the line has no other place to break. Otherwise these are two numbers."""
    if not may_cut_number(lines, following):
        return False
    end, start = _halves(lines, following)
    last = lines[-1].text
    if _NO_NUMBER_ALONE.fullmatch(start) or end.endswith("."):
        return True
    is_long = max(len(last), len(end)) >= _SHORTEST_CUT_WORD or "." in end
    return is_long and len(last) >= len(start) and not _PLACE_TO_BREAK.search(last[1:])


def _halves(lines: list[Line], following: Line) -> tuple[str, str]:
    end = _TRAILING_NUMBER.search("".join(line.text for line in lines[-4:]))
    start = _LEADING_NUMBER.match(following.text)
    return end[0] if end else "", start[0] if start else ""
