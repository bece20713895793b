"""Find the figures of a sentence, each with its unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...forms import Phrasebook
from ...model.figure import Figure, parse_number
from .lexicon import as_unit


class Spot(NamedTuple):
    figure: Figure
    start: int
    end: int


def spots_in(text: str, words: Phrasebook) -> Iterator[Spot]:
    """The ends of a range and the factors of a product are left out."""
    end = 0
    for number in words.pattern("figure_in_prose").finditer(text):
        if number.start() < end or (amount := parse_number(number[0])) is None:
            continue
        run = words.pattern("unit_in_prose").match(text, number.end())
        spellings = (run[0][:length] for length in range(len(run[0]), 0, -1)) if run else ()
        unit = next((each for each in spellings if each[-1] not in "*.·" and as_unit(each)), "")
        end = number.end() + len(unit)
        before = text[: number.start()][-6:]
        in_range = words.pattern("range_after").match(text, end) or words.says("range_before", before)
        if not in_range and not re.match(r"[A-Za-z×*+/]", text[end : end + 1]):
            yield Spot(Figure(amount, unit if unit.startswith("/") else as_unit(unit) or ""), number.start(), end)
