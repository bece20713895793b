"""Tell which substance and which weather some words are about."""

from collections.abc import Sequence

from ....forms import words_of
from ....substances import endpoints_of, find_mentions, identify
from ....substances.additions import catalog_cache
from ....substances.catalog import parent_of
from ...labelled.lexicon import spell
from ...labelled.records import Reading

WORDS = words_of("hj169-2018-source")
# Stands for a subject that is not one substance, so that what is said of it is said of all.
SEVERAL = "*"


@catalog_cache(1024)
def substances_in(text: str) -> tuple[str, ...]:
    """The names as written, one for each substance. What a fire gives off displaces what burns."""
    mentions = [each for each in find_mentions(text) if not WORDS.says("not_a_subject", each.written)]
    if WORDS.says("fire", text):
        mentions = [each for each in mentions if WORDS.says("fire_product", each.substance.name)] or mentions
    return tuple({same_substance(each.written): each.written for each in mentions}.values())


def nearest_substance(about: Sequence[str]) -> str | None:
    """The last one named; but SEVERAL if that was in an earlier sentence that named others too."""
    if referred := _referred_to(about):
        return referred
    named = substances_in(text := next(filter(substances_in, reversed(about)), ""))
    return SEVERAL if named[1:] and text.endswith("。") else next(reversed(named), None)


def _referred_to(about: Sequence[str]) -> str | None:
    """The former or the latter of two, where nothing is named after that word."""
    at = max((at for at, text in enumerate(about) if substances_in(text)), default=len(about))
    which = last_named("back_reference", "|".join(about[at + 1 :]))
    pair = substances_in(about[at]) if which else ()
    return pair[which == "latter"] if len(pair) == 2 else None


def sole_substance(text: str | None) -> str | None:
    """The one substance that a caption, a heading or a description names, even if the catalog lacks it."""
    if named := substances_in(text := spell(text or "", WORDS)):
        return None if named[1:] else named[0]
    leak = WORDS.search("named_leak", text.lstrip("0123456789.、() "))
    return leak[1] if leak and not WORDS.says("no_substance", leak[1]) else None


@catalog_cache(1024)
def same_substance(name: str | None) -> str | None:
    """A key that a liquefied gas shares with the gas, and a solution with what it gives off."""
    found = name and (identify(name).substance or next((each.substance for each in find_mentions(name)), None))
    key = (parent_of(found, "solution") or found).name if found else name
    return key and (WORDS.spelt("modelled_as", key) or key)


def level_of(concentration: Reading, name: str | None) -> int | None:
    """Which endpoint of table H.1 a concentration is."""
    substance = identify(key).substance if (key := same_substance(name)) else None
    row = endpoints_of(substance) if substance else None
    return {row.higher: 1, row.lower: 2}.get(concentration.amount("mg/m3")) if row else None


def last_named(name: str, text: str) -> str | None:
    """The value of a mapping of words that the text names last."""
    named = [(match.end(), value) for value, pattern in WORDS.choices(name).items() for match in pattern.finditer(text)]
    return max(named)[1] if named else None


def nearest_weather(about: Sequence[str]) -> str | None:
    text = next((text for text in reversed(about) if WORDS.says("weather", text)), "")
    return WORDS.only("weather", text) if text.endswith("。") else last_named("weather", text)


def sites_in(description: str | None) -> set[str]:
    """The kinds of thing that leak."""
    return set(WORDS.findall("leak_site", description or ""))
