"""Text that runs up or down the page, as the headings of narrow columns do, made into ordinary words."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from operator import attrgetter

from ..prose import joint
from .lines import lines_of, settle_scripts
from .shapes import Box, Page, Phrase, Rule, Word, around

# In multiples of the font's size.
_WIDEST_LEADING = 1.7
_STACKED_GAP = 0.5


def stood_up(words: list[Word], held: Page, page: Page, rules: list[Rule]) -> list[Word]:
    """One word of ``page`` for each block of the ``words``, which lie with the ``rules`` on the page as ``held``."""
    settle_scripts(words)
    floors = [rule for rule in rules if rule.is_level]
    blocks: list[list[Phrase]] = []
    for phrase in (phrase for line in lines_of(words, held) for phrase in line.phrases):
        if block := next((block for block in reversed(blocks) if _is_next_line(block[-1], phrase, floors)), None):
            block.append(phrase)
        else:
            blocks.append([phrase])
    return [_word(block, page.brought(Box(*around(block)), held), words) for block in blocks]


def _is_next_line(line: Phrase, following: Phrase, floors: list[Rule]) -> bool:
    is_near = line.overlap(following) > 0 and following.y - line.y < _WIDEST_LEADING * line.size
    return is_near and not any(line.y < floor.y < following.y and floor.overlap(line) > 0 for floor in floors)


def _word(block: list[Phrase], box: Box, words: list[Word]) -> Word:
    first = block[0]
    text = first.text + "".join(joint(a.text, b.text) + b.text for a, b in pairwise(block))
    is_unsure = any(word.is_unsure and phrase.holds(word) for word in words for phrase in block)
    return Word(*around([box]), text, first.size, box.y + 0.35 * first.size, first.order, is_unsure=is_unsure)


def unstacked(words: list[Word]) -> list[Word]:
    """The words of a cell. Upright characters that were drawn down one column and then the next become one word."""
    if len(words) < 4 or sum(len(word.text) == 1 for word in words) < len(words) - 2:
        return words
    drawn = sorted(words, key=attrgetter("order"))
    columns = list(_columns(drawn))
    if not 1 < len(columns) < len(columns[0]) or any(b[0].top > a[-1].top for a, b in pairwise(columns)):
        return words
    left, top, right, bottom = around(words)
    text, is_unsure = "".join(word.text for word in drawn), any(word.is_unsure for word in words)
    return [replace(drawn[0], left=left, top=top, right=right, bottom=bottom, text=text, is_unsure=is_unsure)]


def _columns(words: list[Word]) -> Iterator[list[Word]]:
    column = words[:1]
    for above, word in pairwise(words):
        if above.overlap(word) > 0 and abs(word.top - above.bottom) < _STACKED_GAP * word.size:
            column.append(word)
        else:
            yield column
            column = [word]
    yield column
