"""The grammar of a composition: names, each with its share or the range of it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from ....forms import Phrasebook
from ....model.figure import Figure
from ....model.place import Place
from ....model.text import Text
from ....substances import identify
from ...outline import Topic
from ...survey import Survey
from ..stocks.tables import Amount

_WHOLE = Decimal(100)


@dataclass(frozen=True, slots=True)
class Share:
    """Both ends are in per cent. A concentration per litre is given as if a litre weighed a kilogram."""

    least: Figure
    most: Figure
    is_per_litre: bool = False


@dataclass(frozen=True, slots=True)
class Component:
    """``content`` is the mass of it that the report works out."""

    name: str
    share: Share | None = None
    cas: str | None = None
    formula: str | None = None
    content: Amount | None = None


@dataclass(slots=True, eq=False)
class Mixture:
    name: str
    where: Place
    doubt: Text | None = None
    held: Amount | None = None
    components: list[tuple[Component, Place]] = field(default_factory=list)


def is_past(survey: Survey, index: int, words: Phrasebook) -> bool:
    """Whether a part is about the plant as it was. The outline takes an attached data sheet for that too."""
    is_aside = survey.outline.contexts[index].topic is Topic.EXISTING
    return is_aside and not words.says("data_sheet", "".join(survey.outline.over(index)))


def share_in(text: str, words: Phrasebook, unit: str = "") -> Share | None:
    """The whole of some ``plain`` text as a share. ``unit`` applies unless the text has its own."""
    found = words.whole("share_parts", text) or words.whole("share_parts", text + unit)
    if not found or not (power := words.spelt("share_unit", found["unit"])):
        return None
    most = Decimal(found["last"]).scaleb(int(power))
    least = Decimal(found["first"]).scaleb(int(power)) if found["first"] else most
    if found["margin"]:
        least, most = max(least - most, Decimal(0)), min(least + most, _WHOLE)
    elif not found["first"] and words.says("at_most", text):
        least = Decimal(0)
    elif not found["first"] and words.says("at_least", text):
        most = max(most, _WHOLE)
    if not least <= most <= _WHOLE or not most:
        return None
    return Share(Figure(least, "%"), Figure(most, "%"), words.says("per_litre", found["unit"]))


def component_named(
    written: str, words: Phrasebook, share: Share | None = None, cas: str | None = None
) -> Component | None:
    """None unless the name is one that the catalog knows, a compound of a metal, or a formula."""
    cas = cas or next(iter(words.findall("cas_in_name", written)), None)
    name = words.without("after_a_component", words.without("cas_aside", words.pattern("ion").sub(r"\1", written)))
    name = words.without("before_a_component", name)
    if name.count("(") != name.count(")"):
        name = name.rpartition("(")[2].strip(")")
    if not name or words.says("no_component", name):
        return None
    is_known = identify(name).substance or identify(None, cas).substance
    may_hold_a_metal = words.is_all("formula", name) or words.says("metal_compound", name)
    return Component(name, share, cas) if is_known or may_hold_a_metal else None


def components_in(text: str, words: Phrasebook, *, unshared: bool = False) -> list[Component]:
    """The components in a ``plain`` list. Those without a share are taken only if ``unshared``."""
    named = (component_named(name, words, share) for name, share in _entries(text, words) if share or unshared)
    return [component for component in named if component]


def _entries(text: str, words: Phrasebook) -> Iterator[tuple[str, Share | None]]:
    text = words.pattern("bracketed_figures").sub(r" \1", words.pattern("ion").sub(r"\1 ", text))
    if found := words.search("respectively", text):
        names, shares = (words.pattern("between_components").split(each) for each in (found["names"], found["shares"]))
        yield from zip(names[-len(shares) :], (share_in(each, words) for each in shares), strict=False)
        return
    # A share in brackets, or after a comma, belongs to the name before it.
    text = words.pattern("detached_share").sub(lambda each: " " + (each["inside"] or each["after"]), text)
    for entry in words.pattern("between_components").split(text):
        yield from _paired(entry, list(words.pattern("share").finditer(entry)), words)


def _paired(entry: str, shares: list[re.Match[str]], words: Phrasebook) -> Iterator[tuple[str, Share | None]]:
    """An entry has several shares where line breaks were all that parted them."""
    if not shares:
        yield entry, None
        return
    between = [each.strip() for each in words.pattern("share").split(entry)]
    shares_lead = not words.without("before_a_component", between[0])
    for name, found in zip(between[shares_lead:], shares, strict=False):
        if share := share_in(found[0], words):
            yield name, share
