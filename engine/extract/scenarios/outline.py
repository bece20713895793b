"""Tell the sections on accidents from those on routine emissions, groundwater or soil.

Those have leaks, rates, winds and concentrations of their own. A heading such as 预测源强 names no subject, so the
headings above it are asked too.
"""

import re
from dataclasses import dataclass

from ..parameters.lexicon import compiled
from ..raw_text import raw_text
from ..source import Grid, Passage
from .subjects import lexicon

_NUMBERED = r"(\d+(?:\.\d+)+|\d+(?=\s))|第([\d一二三四五六七八九十])章"
_BRACKETED = r"(?:([(（][一二三四五六七八九十]+[)）])|([(（]\d+[)）])|[①-⑳]|[\da-z][)）、])[^。，,；;=]{2,24}"
_NUMERALS = "一二三四五六七八九十"


@dataclass(frozen=True, slots=True)
class _Heading:
    """``number`` is that of 6.5.2. Headings such as 三、 and (1) have none, and nest by their ``depth``."""

    text: str
    number: tuple[int, ...] = ()
    depth: int = 0

    def is_above(self, other: "_Heading") -> bool:
        if other.number:
            return 0 < len(self.number) < len(other.number) and other.number[: len(self.number)] == self.number
        return self.depth < other.depth


def headings_of(parts: list[Passage | Grid]) -> dict[int, tuple[str, ...]]:
    """The headings over each part that may be about an accident's release to the air, the innermost first."""
    headings: list[_Heading] = []
    found: dict[int, tuple[str, ...]] = {}
    is_elsewhere = is_routine = False
    for part in parts:
        if isinstance(part, Passage) and (heading := _heading(part)):
            headings = [*(each for each in headings if each.is_above(heading)), heading]
            is_elsewhere, is_routine = _subject([each.text for each in headings])
        is_routine = is_routine and not lexicon().says("only_of_accidents", raw_text(part))
        if not (is_elsewhere or is_routine):
            found[part.index] = tuple(each.text for each in reversed(headings))
    return found


def _heading(passage: Passage) -> _Heading | None:
    text = passage.text.strip()
    if text != passage.section:
        bracketed = compiled(_BRACKETED).fullmatch(text)
        return _Heading(text, depth=bracketed.lastindex or 3) if bracketed else None
    if numbered := re.match(_NUMBERED, text):
        digits = numbered[1] or numbered[2]
        return _Heading(text, tuple(_NUMERALS.find(each) + 1 or int(each) for each in digits.split(".")))
    return _Heading(text, depth=1)


def _subject(headings: list[str]) -> tuple[bool, bool]:
    """Whether these nested headings are about another medium, and whether about routine emissions."""
    words = lexicon()
    start = max((position for position, text in enumerate(headings) if "环境风险" in text), default=0)
    named = [text for text in headings[start:] if text is headings[-1] or not words.says("risk_among_others", text)]
    is_routine = words.says("routine", "|".join(headings)) and not words.says("risk", "|".join(headings))
    return words.says("elsewhere", "|".join(named)), is_routine
