"""Find whole substance names in a sentence or a caption."""

import re
from dataclasses import dataclass

from ..model.notation import tidy
from .additions import catalog_cache
from .catalog import Substance, names, parent_of
from .spelling import name_key

# What makes a name part of a longer one that the catalog lacks: 聚乙烯, 非甲烷总烃, 硫酸钠, 氨氮, 脱硫.
_CONTINUES_BEFORE = re.compile(r"(?:[聚非脱除亚偏氯氟溴碘硝基甲乙丙丁戊庚辛苯酸氧氢硫磷氰代]|(?<!液)化|\d-)$")
_CONTINUES_AFTER = re.compile(
    r"[酸酯醇醛酮醚胺烷烯炔盐根钠钾钙镁铝锌铵钡锂酐酰腈酚氮代]|[铁铜](?![桶罐管])|基(?![本础])|化(?!学)|系物|树脂|橡胶|含量"
)
# F2 is also a class of water and D4 a label; a lone metal is usually a material.
_LABEL = re.compile(r"[A-Z]\d")
_LONGEST_NAME = 40


@dataclass(frozen=True, slots=True)
class Mention:
    """``start`` and ``end`` index the tidied text."""

    substance: Substance
    written: str
    start: int
    end: int


def find_mentions(text: str) -> list[Mention]:
    """The names in order, each the longest that fits, so 二氯甲烷 is not also 甲烷."""
    text, found, start = tidy(text), [], 0
    while start < len(text):
        mention = _longest_at(text, start)
        if mention and _stands_alone(text, mention):
            found.append(mention)
        start = mention.end if mention else start + 1
    return found


def _longest_at(text: str, start: int) -> Mention | None:
    longest = None
    if not text[start].isalnum():
        return None
    for end in range(start + 1, min(start + _LONGEST_NAME, len(text)) + 1):
        if not text[end - 1].isalnum():
            continue
        if (key := name_key(text[start:end])) not in _beginnings():
            break
        if key in names() and not (_splits_word(text, start) or _splits_word(text, end)):
            longest = Mention(names()[key][0], text[start:end], start, end)
    return longest


def _splits_word(text: str, position: int) -> bool:
    pair = text[max(position - 1, 0) : position + 1]
    return len(pair) == 2 and pair.isascii() and pair.isalnum()


def _stands_alone(text: str, mention: Mention) -> bool:
    if _LABEL.fullmatch(mention.written) or parent_of(mention.substance, "metal"):
        return False
    before = text[max(mention.start - 2, 0) : mention.start]
    return mention.written.isascii() or not (
        _CONTINUES_BEFORE.search(before) or _CONTINUES_AFTER.match(text, mention.end)
    )


@catalog_cache()
def _beginnings() -> frozenset[str]:
    return frozenset(key[:length] for key in names() for length in range(1, len(key) + 1))
