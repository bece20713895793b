"""Tell which substance and which weather some words are about."""

from collections.abc import Iterable
from functools import cache, lru_cache

from ...model.figure import Figure
from ...substances import endpoints_of, find_mentions, identify
from ...substances.catalog import parent_of
from ..parameters import Lexicon

# Stands for a subject that is not one substance, so that what is said of it is said of all.
SEVERAL = "*"
# Calm air and the like, which some reports add to the two cases of the standard.
OTHER_WEATHER = "other"
_WEATHERS = ("worst", "common", OTHER_WEATHER)
_MODELLED_AS = {"天然气": "甲烷"}


@cache
def lexicon() -> Lexicon:
    return Lexicon(__package__)


@lru_cache(maxsize=1024)
def substances_in(text: str) -> tuple[str, ...]:
    """The names as written, one for each substance. What a fire gives off displaces what burns."""
    words = lexicon()
    mentions = [each for each in find_mentions(text) if not words.says("not_a_subject", each.written)]
    if words.says("fire", text):
        mentions = [each for each in mentions if words.says("products", each.substance.name)] or mentions
    return tuple({same_substance(each.written): each.written for each in mentions}.values())


def nearest_substance(about: Iterable[str]) -> str | None:
    """The last one named; but SEVERAL if that was in an earlier sentence that named others too."""
    for text in reversed(list(about)):
        if named := substances_in(text):
            return SEVERAL if named[1:] and text.endswith("。") else named[-1]
    return None


def sole_substance(text: str | None) -> str | None:
    """The one substance that a caption, a heading or a description names, even if the catalog lacks it."""
    words = lexicon()
    text = words.spell(text or "")
    if named := substances_in(text):
        return None if named[1:] else named[0]
    leak = words.pattern("named_leak").search(text.lstrip("0123456789.、() "))
    return leak[1] if leak and not words.says("not_a_name", leak[1]) else None


def same_substance(name: str) -> str:
    """A key that 液氨 shares with 氨气, and 盐酸 with the 氯化氢 that it gives off."""
    found = identify(name).substance or next((each.substance for each in find_mentions(name)), None)
    key = (parent_of(found, "solution") or found).name if found else name
    return _MODELLED_AS.get(key, key)


def level_of(concentration: Figure, name: str | None) -> int | None:
    """Which endpoint of table H.1 a concentration is."""
    substance = identify(same_substance(name)).substance if name else None
    row = endpoints_of(substance) if substance else None
    return {row.higher: 1, row.lower: 2}.get(concentration.to("mg/m3")) if row else None


def nearest_weather(about: Iterable[str]) -> str | None:
    words = lexicon()
    for text in reversed(list(about)):
        if named := [(m.end(), case) for case in _WEATHERS for m in words.pattern(case).finditer(text)]:
            return sole_weather(text) if text.endswith("。") else max(named)[1]
    return None


def sole_weather(text: str | None) -> str | None:
    named = [case for case in _WEATHERS if lexicon().says(case, text)]
    return named[0] if len(named) == 1 else None


def nearest_level(about: Iterable[str]) -> int | None:
    """Which of the two endpoints was named last."""
    levels = lexicon().pattern("level").findall("|".join(about))
    return "ⅠⅡ".index(levels[-1]) + 1 if levels else None
