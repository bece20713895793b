"""Which medium each part of the document is about, going by its headings."""

from ..grading.wording import plain
from ..source import Grid, Passage, Source
from .words import WORDS

FOREIGN = "foreign"
_LONGEST_HEADING = 60
# Deeper than any numbered heading.
_MINOR = 9


def media_of(source: Source) -> list[str | None]:
    """For each of ``source.parts``: air, water, ``FOREIGN`` in a chapter on something else, or None."""
    media: list[str | None] = []
    opened: list[tuple[int, str | None]] = []
    for part in source.parts:
        if isinstance(part, Passage) and (depth := _depth(part)) is not None:
            text = plain(part.text)
            topic = _topic(text)
            # A heading without a number shows no depth, so it ends a medium only by what it says.
            if depth or topic or WORDS.says("overall_heading", text) or WORDS.named("medium", text):
                opened = [each for each in opened if each[0] < depth]
                opened.append((depth, topic))
            elif opened and opened[-1][1] == FOREIGN:
                opened.pop()
        medium = next((topic for _, topic in reversed(opened) if topic), None)
        if isinstance(part, Grid) and medium != FOREIGN:
            medium = WORDS.only("medium", plain(part.caption or "")) or medium
        media.append(medium)
    return media


def _depth(passage: Passage) -> int | None:
    if len(passage.text) > _LONGEST_HEADING:
        return None
    text = plain(passage.text)
    if passage.section != passage.text.strip():
        return _MINOR if WORDS.says("minor_heading", text) else None
    if WORDS.says("minor_heading", text) and not passage.paragraph.is_heading and not text[0].isalpha():
        return _MINOR
    number = WORDS.pattern("heading_number").match(text)
    return number[1].count(".") + 1 if number else 0


def _topic(heading: str) -> str | None:
    return FOREIGN if WORDS.says("foreign_heading", heading) else WORDS.only("medium", heading)
