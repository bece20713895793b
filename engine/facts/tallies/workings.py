"""Say where some lots are described, and with which figures."""

from ...model.text import COMMA, Text
from ..pairing import Entry, by_table
from .rows import kind_of

_WORKED = Text("{place}（{working}）", "{place} ({working})")
_PROSE = Text("正文", "the text")
_MOST_SHOWN = 4


def source_of(lots: list[Entry]) -> Text:
    sources = []
    for table in by_table(lots):
        where = table[0].item.where
        place = Text.same(where.table) if where and where.table else _PROSE
        terms = ["".join(_shown(lot, "mass")) or working_of(lot) for lot in table]
        working = " + ".join([*terms[:_MOST_SHOWN], "…"] if terms[_MOST_SHOWN:] else terms)
        is_plain = not lots[1:] and table[0].states("mass")
        sources.append(place if is_plain else _WORKED.fill(place=place, working=working))
    return COMMA.join(sources)


def working_of(lot: Entry) -> str:
    """The figures from which its mass follows, as they are printed."""
    match kind_of(lot.item):
        case "sum":
            return " + ".join(_shown(lot, "existing", "added"))
        case "pipe":
            sizes = _shown(lot, "bore", "diameter")[:1] + _shown(lot, "density", "pressure")[:1]
            return ", ".join(_shown(lot, "length") + sizes)
        case "waste" if not lot.states("mass"):
            return ", ".join([f"{each}/a" for each in _shown(lot, "arising")] + _shown(lot, "period", "capacity"))
        case "vessel" | "bath":
            shares = ("strength", "element") if lot.states("converted") or lot.states("in_use") else ()
            factors = _shown(lot, "count", "volume", "fill", "density", "concentration", *shares)
            return " × ".join(each for each in factors if each != "1")
    return "".join(_shown(lot, "mass"))


def _shown(lot: Entry, *facts: str) -> list[str]:
    statements = filter(None, (lot.item.main(f"stock.{fact}") for fact in facts))
    return [str(each.value).replace("m3", "m³").replace(" %", "%") for each in statements]
