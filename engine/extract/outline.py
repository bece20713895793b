"""The headings over each part of a report, and what the part is about."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from ..forms import COMMON
from ..model.notation import plain
from .candidates import Precedence
from .source import LONGEST_HEADING, Passage, Source

# With no heading to go by, a topic lasts for this many parts after the words that showed it.
_TOPIC_REACH = 30
_MEDIUM_REACH = 14


class Topic(Enum):
    RISK = "risk"
    OTHER = "other"
    SISTER = "sister"  # A standard that has a Q, an M and an E of its own.
    EXISTING = "existing"


@dataclass(frozen=True, slots=True)
class Context:
    """``medium`` is the one that the nearest heading names, if any."""

    topic: Topic
    medium: str | None = None
    precedence: Precedence = Precedence.ELSEWHERE

    @property
    def in_risk(self) -> bool:
        return self.topic is Topic.RISK


@dataclass(slots=True, eq=False)
class Heading:
    """``style`` is a key of ``raw_heading_style``. ``number`` is that of 6.5.2, of 第六章 or of (3)."""

    text: str
    index: int
    style: str
    number: tuple[int, ...]
    parent: Heading | None = None

    @property
    def shows_depth(self) -> bool:
        return self.style in ("chapter", "section")

    @property
    def path(self) -> list[Heading]:
        """This heading and those over it, the innermost first."""
        return [self, *self.parent.path] if self.parent else [self]


class Outline:
    """``headings`` has the innermost heading over each of ``Source.parts``."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self.headings: list[Heading | None] = []
        last = None
        for part in source.parts:
            if isinstance(part, Passage) and len(part.text) < LONGEST_HEADING and (heading := _heading(part)):
                heading.parent, last = _parent(heading, last.path if last else []), heading
            self.headings.append(last)

    def over(self, index: int) -> tuple[str, ...]:
        """The words of the headings over a part, the innermost first."""
        return tuple(each.text for each in heading.path) if (heading := self.headings[index]) else ()

    @cached_property
    def contexts(self) -> list[Context]:
        """One for each part, from its headings and from the standards that the text cites."""
        found, topics = [], dict[Heading, Topic]()
        headed = before_aside = Topic.OTHER
        cued, until, medium = Topic.OTHER, -1, None
        for part, heading in zip(self._source.parts, self.headings, strict=True):
            if heading and heading.index == part.index:
                medium = COMMON.only("medium", heading.text)
                until = -1 if (topic := _topic(heading, topics)) else until
                headed = topics[heading] = topic or before_aside
                before_aside = headed if headed in (Topic.RISK, Topic.OTHER) or heading.shows_depth else before_aside
            if isinstance(part, Passage) and headed is not Topic.EXISTING:
                if named := COMMON.first("raw_topic", part.text):
                    cued, until = Topic(named), part.index + _TOPIC_REACH
                elif part.index <= until and COMMON.says("raw_other", part.text):
                    until = -1
            is_near = heading and part.index - heading.index <= _MEDIUM_REACH
            precedence = Precedence.RISK_CHAPTER if headed is Topic.RISK else Precedence.ELSEWHERE
            context = Context(cued if part.index <= until else headed, medium if is_near else None, precedence)
            found.append(Context(Topic.EXISTING) if part.index in self._source.past else context)
        return found


def _heading(passage: Passage) -> Heading | None:
    written = passage.text.strip()
    if passage.section != written and not COMMON.pattern("raw_minor_heading").match(written):
        return None
    style = COMMON.first("raw_heading_style", written) or "bare"
    found = COMMON.pattern("raw_heading_style", style).search(written) if style != "bare" else None
    digits = plain(found[found.lastindex]).split(".") if found and found.lastindex else []
    number = tuple(int(each if each.isdecimal() else COMMON.spelt("numeral", each) or 0) for each in digits)
    return Heading(plain(written), passage.index, style, number)


def _parent(heading: Heading, opened: list[Heading]) -> Heading | None:
    """Numbers such as 6.5.2 nest by their digits. Any other heading ends the last one of its own style."""
    if heading.style == "section":
        if opened and opened[0].style == "chapter":
            opened[0].number = heading.number[:1]  # A chapter may be numbered by hand, and its sections by Word.
        above = (each for each in opened if 0 < len(each.number) < len(heading.number) and each.style != "bracketed")
        return next((each for each in above if heading.number[: len(each.number)] == each.number), None)
    for each in () if heading.style == "chapter" else opened:
        if each.shows_depth and heading.style in ("bare", "numeral"):
            return each
        if each.shows_depth or (each.style == heading.style and heading.style not in ("bare", "numeral")):
            return opened[0] if each.shows_depth else each.parent
    return opened[0] if opened and heading.style not in ("chapter", "bare", "numeral") else None


def _topic(heading: Heading, topics: dict[Heading, Topic]) -> Topic | None:
    """None for a heading that shows neither a topic nor its depth, and so changes nothing."""
    own = next(map(Topic, COMMON.named("heading_topic", heading.text)), None)
    within = next((topics[each] for each in heading.path[1:] if each.shows_depth), Topic.OTHER)
    if within is Topic.EXISTING or (within is Topic.RISK and own is Topic.OTHER):
        return within
    return own or (within if heading.shows_depth else None)
