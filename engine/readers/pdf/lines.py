"""Words to phrases and lines, with superscripts and subscripts put back beside their words."""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise, product
from operator import attrgetter

from ..characters import raised
from .shapes import Line, Page, Phrase, Rule, Word, around

# In multiples of the font's size.
_SAME_BASELINE = 0.35
_SPACE = 0.15
_COLUMN_GAP = 0.75
_SPACED_OUT = 2.1  # 合  计

_SCRIPT_SIZE = 0.87
_LONGEST_SCRIPT = 8
_NEIGHBOURHOOD = 24


def settle_scripts(words: list[Word]) -> None:
    """Give each superscript and subscript the baseline, size and turn of the word beside it."""
    largest = max((word.size for word in words), default=0)
    scripts = [word for word in words if word.size < _SCRIPT_SIZE * largest and len(word.text) <= _LONGEST_SCRIPT]
    ends: defaultdict[tuple[float, float], list[Word]] = defaultdict(list)
    for word in words if scripts else ():
        for end in {word.left // _NEIGHBOURHOOD, word.right // _NEIGHBOURHOOD}:
            ends[end, word.baseline // _NEIGHBOURHOOD].append(word)
    for word in sorted(scripts, key=attrgetter("left")):
        reach = _NEIGHBOURHOOD / 2
        xs, ys = ({(at - reach) // _NEIGHBOURHOOD, (at + reach) // _NEIGHBOURHOOD} for at in (word.left, word.baseline))
        hosts = [host for spot in product(xs, ys) for host in ends.get(spot, ())[:50] if _carries(host, word)]
        if hosts:
            host = min(hosts, key=lambda host: (host.x > word.x, abs(host.baseline - word.baseline)))
            if host.baseline - word.baseline > 0.15 * host.size:
                word.text = raised(word.text)
            word.top, word.bottom, word.baseline = host.top, host.bottom, host.baseline
            word.size, word.order, word.after_space = host.size, host.order, False


def _carries(host: Word, script: Word) -> bool:
    return (
        script.size < _SCRIPT_SIZE * host.size
        and -0.45 < host.overlap(script) / host.size < 0.6
        and -0.55 < (host.baseline - script.baseline) / host.size < 0.7
    )


def without_underlines(rules: list[Rule], words: list[Word]) -> list[Rule]:
    """An underline starts and ends with its text, which a table's rule overshoots."""
    by_baseline: defaultdict[int, list[Word]] = defaultdict(list)
    for word in words:
        by_baseline[round(word.baseline)].append(word)

    def underlines(rule: Rule) -> bool:
        above = [word for rise in range(-1, 5) for word in by_baseline.get(round(rule.top) - rise, ())]
        above = [word for word in above if word.overlap(rule) > 0]
        return (
            any(abs(word.left - rule.left) < 1.5 for word in above)
            and sum(word.overlap(rule) for word in above) > 0.8 * rule.width
        )

    return [rule for rule in rules if not (rule.is_level and underlines(rule))]


def lines_of(words: list[Word], page: Page) -> list[Line]:
    rows: list[list[Word]] = []
    for word in sorted(words, key=attrgetter("baseline")):
        if rows and word.baseline - rows[-1][0].baseline < _SAME_BASELINE * max(word.size, rows[-1][0].size):
            rows[-1].append(word)
        else:
            rows.append([word])
    return [line_of(_phrases(sorted(row, key=attrgetter("left")), page)) for row in rows]


def line_of(phrases: list[Phrase]) -> Line:
    first = phrases[0]
    if len(phrases) == 1:
        return Line(first.left, first.top, first.right, first.bottom, first.text, first.size, first.page, phrases)
    return Line(*around(phrases), " ".join(phrase.text for phrase in phrases), first.size, first.page, phrases)


def _phrases(words: list[Word], page: Page) -> list[Phrase]:
    def opened_by(word: Word) -> Phrase:
        edges = word.left, word.top, word.right, word.bottom
        return Phrase(*edges, word.text, word.size, word.order, page, word.is_unsure)

    phrases = [opened_by(words[0])]
    for before, word in pairwise(words):
        phrase = phrases[-1]
        gap = (word.left - phrase.right) / max(word.size, before.size)
        if gap > (_SPACED_OUT if _is_lone_character(before) and _is_lone_character(word) else _COLUMN_GAP):
            phrases.append(opened_by(word))
            continue
        edge = before.text[-1] + word.text[0]
        is_spaced = word.after_space or (gap > _SPACE and edge.isascii() and edge.isalnum())
        phrase.text += " " * is_spaced + word.text
        phrase.is_unsure |= word.is_unsure
        phrase.right, phrase.size = max(phrase.right, word.right), max(phrase.size, word.size)
    return phrases


def _is_lone_character(word: Word) -> bool:
    return len(word.text) == 1 and "\u4e00" <= word.text <= "\u9fff" and word.text not in "一二三是否无有"
