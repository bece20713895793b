"""The phrasings in ``words/``, and the one spelling of text that they are written for."""

import re
from functools import cache

from ...model.notation import squeeze
from ..phrasebook import Phrasebook

_WORDS = Phrasebook(__name__.rpartition(".")[0], ("words/context", "words/grades", "words/inputs", "words/tables"))
_CLAUSE_COMMA = re.compile(r"(?<!\d),|,(?!\d{3}(?![\d≤<]))")
_CLAUSE_END = re.compile("[，;。]")

pattern, choices, entry = _WORDS.pattern, cache(_WORDS.choices), _WORDS.entry
says, is_all, named, spelt = _WORDS.says, _WORDS.is_all, _WORDS.named, _WORDS.spelt


def plain(text: str) -> str:
    """``squeeze``, with every comma between clauses full-width, so that none is taken for part of a number."""
    return _CLAUSE_COMMA.sub("，", "，".join(map(squeeze, text.split("，"))))


def clauses(text: str) -> list[str]:
    return _CLAUSE_END.split(text)
