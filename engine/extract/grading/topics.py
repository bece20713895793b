"""What each part of a report is about, from its headings and from the standards that it cites."""

from dataclasses import dataclass
from enum import Enum

from ..source import Passage, Source
from ..stocks import GB18218, HJ169, HJ941, stock_tables
from .claims import Rank
from .wording import named, pattern, plain, says

# With no heading to go by, a topic lasts for this many parts after the words that showed it.
_TOPIC_REACH = 30
_MEDIUM_REACH = 14
_HEADING_LENGTH = 60
_FRONT_LENGTH = 300


class Topic(Enum):
    RISK = "risk"
    OTHER = "other"
    SISTER = "sister"  # HJ 941 or GB 18218, which have a Q, an M and an E of their own.
    EXISTING = "existing"


@dataclass(frozen=True, slots=True)
class Context:
    """``medium`` is the one that the nearest heading names, if any."""

    topic: Topic
    medium: str | None = None
    rank: Rank = Rank.ELSEWHERE

    @property
    def in_risk(self) -> bool:
        return self.topic is Topic.RISK


def contexts(source: Source) -> list[Context]:
    """One for each of ``source.parts``."""
    outline = _Outline()
    found = []
    for part in source.parts:
        if isinstance(part, Passage):
            outline.read(part)
        found.append(Context(Topic.EXISTING) if source.is_on_the_past(part.index) else outline.context(part.index))
    return found


def is_graded_otherwise(source: Source) -> bool:
    """Whether the document as a whole works to HJ 941 or to HJ/T 169-2004, which use the same letters and levels."""
    text = "\n".join(passage.text for passage in source.passages)
    own, sister, superseded = (len(pattern(name).findall(text)) for name in ("raw_own", "raw_sister", "raw_superseded"))
    governing = {table.standard for table in stock_tables(source)}
    if len(governing) > 1 and HJ169 in governing and own:
        return False
    if governing & {HJ941, GB18218} and HJ169 not in governing and "潜势" not in text:
        return not says("raw_assessment_report", text[:_FRONT_LENGTH]) or not own
    if own:
        return sister > own and not says("raw_assessment_report", text[:_FRONT_LENGTH])
    cells = (cell.text for grid in source.grids for row in grid.rows for cell in row)
    return bool(sister or superseded) and not any(says("raw_own", text) for text in cells)


class _Outline:
    def __init__(self) -> None:
        self._open: list[tuple[tuple[str, ...], Topic]] = []
        self._chapter: Topic | None = None
        self._headed = Topic.OTHER
        self._before_aside = Topic.OTHER
        self._cued: tuple[Topic, int] | None = None
        self._medium: tuple[str, int] | None = None

    def context(self, index: int) -> Context:
        topic = self._cued[0] if self._cued and index - self._cued[1] <= _TOPIC_REACH else self._headed
        medium = self._medium[0] if self._medium and index - self._medium[1] <= _MEDIUM_REACH else None
        return Context(topic, medium, Rank.RISK_CHAPTER if self._headed is Topic.RISK else Rank.ELSEWHERE)

    def read(self, passage: Passage) -> None:
        text = passage.text
        if len(text) < _HEADING_LENGTH and (
            passage.section == text.strip() or pattern("raw_minor_heading").match(text)
        ):
            self._enter(text, passage.index)
        if self._headed is Topic.EXISTING:
            return
        if says("raw_risk", text):
            self._cued = Topic.RISK, passage.index
        elif says("raw_sister", text):
            self._cued = Topic.SISTER, passage.index
        elif self._cued and says("raw_other", text):
            self._cued = None

    def _enter(self, heading: str, index: int) -> None:
        words = plain(heading)
        media = named("medium", words)
        self._medium = (media[0], index) if len(media) == 1 else None
        topic = next(map(Topic, named("heading_topic", words)), None)
        if number := _number(heading):
            self._open = [(above, about) for above, about in self._open if above == number[:-1][: len(above)]]
        elif says("chapter_heading", words):
            self._open, number = [], ("",)
        within = self._open[-1][1] if self._open else Topic.OTHER
        if within is Topic.EXISTING or (within is Topic.RISK and topic is Topic.OTHER):
            topic = within
        if number:
            # A chapter numbered in words takes the number of its first section.
            if len(number) > 1 and not self._open and self._chapter is not None:
                within, self._open = self._chapter, [(number[:1], self._chapter)]
                topic = within if topic is None or (within is Topic.RISK and topic is Topic.OTHER) else topic
            self._chapter = (topic or Topic.OTHER) if number == ("",) else None
            topic = topic or within
            if number != ("",):
                self._open.append((number, topic))
        if topic:
            self._cued = None
        self._headed = topic or self._before_aside
        if self._headed in (Topic.RISK, Topic.OTHER) or number:
            self._before_aside = self._headed


def _number(heading: str) -> tuple[str, ...]:
    found = pattern("raw_heading_number").match(heading)
    return tuple(found[found.lastindex or 0].replace("．", ".").split(".")) if found else ()
