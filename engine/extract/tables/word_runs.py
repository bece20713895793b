"""The running text around a flattened table, as words that are each one cell as nearly as can be told."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ...forms import COMMON
from ..cells import bare
from ..page_breaks import without_page_numbers
from ..source import Passage, Source

WIDEST_HEADER = 16
LONGEST_HEADING = 28

_WORD = re.compile(r"(?:\$\$[^$]{1,600}\$\$|\$[^$。]{1,200}\$|\S)+")
_OPENING, _CLOSING = re.compile("[(（]"), re.compile("[)）]")
# No table goes on after this many paragraphs of prose in a row.
_PROSE_THAT_ENDS = 3


@dataclass(slots=True)
class Word:
    text: str
    passage: Passage


def words_around(source: Source, passage: Passage) -> list[Word]:
    """The words of the passage, of the few lines before it, and of those after it as far as a table could reach."""
    before = _passages(source, range(passage.index - 1, max(passage.index - 2 * WIDEST_HEADER, 0) - 1, -1))
    words: list[Word] = []
    for part in (*reversed(list(before)), *_passages(source, range(passage.index, len(source.parts)))):
        for text in _WORD.findall(without_page_numbers(part.text)):
            if words and _belongs_to(words[-1], text, part):
                words[-1].text += text
            else:
                words.append(Word(text, part))
    return words


def _passages(source: Source, positions: range) -> Iterator[Passage]:
    """The passages up to a real table. The frame of a 报告表 begins again on each page, and ends nothing."""
    prose = 0
    for position in positions:
        part = source.parts[position]
        if isinstance(part, Passage):
            yield part
            prose = prose + 1 if "。" in part.text and part.text.count(" ") < 3 else 0
        if prose == _PROSE_THAT_ENDS or not (isinstance(part, Passage) or part.is_frame):
            return


def _belongs_to(last: Word, text: str, passage: Passage) -> bool:
    """Whether the space before ``text`` lies inside a cell: in a term, a bracket or a number, or before a unit."""
    if len(last.text) > 2 * LONGEST_HEADING:
        return False
    if _cuts_a_term(bare(last.text), bare(text)):
        return True
    if last.passage is not passage or len(last.text) > LONGEST_HEADING:
        return False
    is_open = len(_OPENING.findall(last.text)) > len(_CLOSING.findall(last.text))
    return is_open or COMMON.says("raw_one_cell", f"{last.text}\n{text}")


def _cuts_a_term(before: str, after: str) -> bool:
    halves = _seams().get(before[-1:] + after[:1], ())
    return any(before.endswith(head) and (after.startswith(tail) or tail.startswith(after)) for head, tail in halves)


@cache
def _seams() -> dict[str, list[tuple[str, str]]]:
    """Every way of cutting a term in two, by the characters on either side of the cut."""
    seams = defaultdict(list)
    for term in COMMON.entry("terms_that_wrap"):
        for cut in range(1, len(term)):
            seams[term[cut - 1 : cut + 1]].append((term[:cut], term[cut:]))
    return seams
