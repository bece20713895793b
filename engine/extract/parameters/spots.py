"""Find the figures of a sentence, each with its unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...model.figure import NUMBER, Figure, parse_number
from .lexicon import Lexicon, as_unit, compiled

SYMBOL = r"(?<![A-Za-z\d/α-ω])([A-Za-zα-ω][A-Za-z\d]{0,3}(?:总|事故池?|消防?|雨水?)?)\)?"

# A dash is a minus sign after a verb, or before a temperature that ends no range.
_MINUS = r"(?:(?<=[为=取:])-|(?<=[\u4e00-\u9fff()，,])-(?=[\d.]+°C))"
_FIGURE = rf"(?<![A-Za-z\d.α-ω^#表式图])(?<![A-Za-z\d][-.]){_MINUS}?{NUMBER}(?![#号类级])"


@dataclass(frozen=True, slots=True)
class Spot:
    figure: Figure
    start: int
    end: int


def spots_in(text: str, lexicon: Lexicon) -> Iterator[Spot]:
    """The ends of a range and the factors of a product are left out."""
    end = 0
    for number in compiled(_FIGURE).finditer(text):
        if number.start() < end or (amount := parse_number(number[0])) is None:
            continue
        unit = _leading_unit(text, number.end(), lexicon)
        end = number.end() + len(unit)
        if lexicon.pattern("range_after").match(text, end) or lexicon.says("range_before", text[: number.start()][-6:]):
            continue
        if not re.match(r"[A-Za-z×*+/]", text[end : end + 1]):
            yield Spot(Figure(amount, unit if unit.startswith("/") else as_unit(unit) or ""), number.start(), end)


def _leading_unit(text: str, start: int, lexicon: Lexicon) -> str:
    run = lexicon.pattern("unit").match(text, start)
    spellings = (run[0][:length] for length in range(len(run[0]), 0, -1)) if run else ()
    return next((each for each in spellings if each[-1] not in "*.·" and as_unit(each)), "")
