"""The words for the readings that are in doubt. Every output gives a line to each reason."""

from collections import defaultdict

from ..model.result import Doubt, Result
from ..model.text import COMMA, SEMICOLON, Text
from .ledger import MAY_CHANGE_GRADE
from .words import capitalised

HEADING = Text("读取存疑之处", "Readings in doubt")
TO_CONFIRM = Text(
    "以下内容可能读取有误，请对照原文核实：", "These may have been misread. Check them against the report:"
)

_MOST_PLACES = 3
_MORE = Text("等 {n} 处", " and elsewhere, {n} places in all")


def lines(result: Result) -> list[Text]:
    """Those that may change the grade come first. A reading that the report bears out elsewhere is left out."""
    by_reason: dict[Text, list[Doubt]] = defaultdict(list)
    for doubt in result.doubts:
        if not doubt.settled:
            by_reason[doubt.message].append(doubt)
    return [_line(doubts) for doubts in by_reason.values()]


def _line(doubts: list[Doubt]) -> Text:
    line = SEMICOLON.join(dict.fromkeys(map(_named, doubts[:_MOST_PLACES])))
    if doubts[_MOST_PLACES:]:
        line += _MORE.fill(n=len(doubts))
    if doubts[0].may_change_grade:
        line += Text("，", ", which ") + MAY_CHANGE_GRADE
    return capitalised(line) + Text("：", ": ") + doubts[0].message


def _named(doubt: Doubt) -> Text:
    """With its row, if only one is in doubt."""
    places = list(dict.fromkeys(place.describe() for place in doubt.places))
    if places[1:]:
        places = [doubt.places[0].model_copy(update={"row": None, "line": None}).describe()]
    place = COMMA.join(places)
    return (
        Text("{label}（{place}）", "{label} ({place})").fill(label=doubt.label, place=place)
        if place.zh
        else doubt.label
    )
