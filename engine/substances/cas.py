"""Read a cell that should hold CAS numbers, including what a spreadsheet has made of them."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from ..model.notation import tidy

_NUMBER = re.compile(r"(?<![\d-])0*([1-9]\d{1,6})-(\d{2})-(\d)(?![\d-])")
_DASH = re.compile(r"\s*[-—―]+\s*")
_YEAR_FIRST = re.compile(r"(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?(?:[ T]?0?0:00(?::00)?)?")
_YEAR_LAST = re.compile(r"(\d{1,2})/(\d{1,2})/(\d{4}|\d{2})")
_SERIAL = re.compile(r"(\d{5,7})(?:\.0+)?")
_SERIAL_ZERO = date(1899, 12, 30)
_NEARLY = re.compile(r"\d{2,7}-\d{1,3}-\d{1,2}")


@dataclass(frozen=True, slots=True)
class CasFault:
    """What is wrong with a stated number. ``expected`` is the right one where known; ``owner`` is whose it is."""

    kind: Literal["date", "invalid", "other_substance", "unlisted"]
    expected: str | None = None
    owner: str | None = None


def is_valid(number: str) -> bool:
    if not _NUMBER.fullmatch(number):
        return False
    *digits, check = (int(digit) for digit in number.replace("-", ""))
    return sum(place * digit for place, digit in enumerate(reversed(digits), 1)) % 10 == check


def numbers_in(cell: str) -> list[str]:
    """The valid numbers in a cell."""
    found = ("-".join(groups) for groups in _NUMBER.findall(_spelt(cell)))
    return [number for number in found if is_valid(number)]


def looks_like_number(cell: str) -> bool:
    return bool(_NEARLY.fullmatch(_spelt(cell)))


def without_hyphens(cell: str) -> str | None:
    """The valid number of which the cell holds the digits."""
    digits = _spelt(cell)
    number = f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1:]}"
    return number if is_valid(number) else None


def before_spreadsheet(cell: str) -> list[str]:
    """The valid numbers that a spreadsheet would turn into this date, or into this date's serial number."""
    numbers = (
        f"{written}-{month:02}-{day}"
        for year, month, day in _dates(_spelt(cell))
        for written in dict.fromkeys((year % 100, year) if 1900 <= year < 2030 else (year,))
    )
    return [number for number in numbers if is_valid(number)]


def _spelt(cell: str) -> str:
    return _DASH.sub("-", tidy(cell[:200]))


def _dates(text: str) -> list[tuple[int, int, int]]:
    if parts := _YEAR_FIRST.fullmatch(text):
        return [(int(parts[1]), int(parts[2]), int(parts[3]))]
    if parts := _YEAR_LAST.fullmatch(text):
        first, second, third = map(int, parts.groups())
        return [(third, first, second), (third, second, first)]
    if (parts := _SERIAL.fullmatch(text)) and int(parts[1]) <= (date.max - _SERIAL_ZERO).days:
        day = _SERIAL_ZERO + timedelta(days=int(parts[1]))
        return [(day.year, day.month, day.day)]
    return []
