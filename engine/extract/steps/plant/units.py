"""Tell the units of a plant apart: what each is called, how many there are, and which of them the score names."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ....forms import Phrasebook
from ....model.figure import Figure
from ...remarks import Remark
from .wording import HOT, TANK_FARM


@dataclass(frozen=True, slots=True)
class Mention:
    """``name`` is in the report's words. ``conditions`` has a temperature, a pressure or both.

    ``unit`` is what sets it apart from others of its kind, if anything does.
    """

    kind: str
    name: str
    remark: Remark
    units: int | None = None
    conditions: dict[str, Figure] = field(default_factory=dict)
    unit: str | None = None


def unit_of(words: Phrasebook, remark: Remark, at: int, heading: str = "") -> str | None:
    """A row's own name; in prose, the unit that the clause names, else the last one named before it."""
    if remark.is_row:
        cells = [words.without("beside_a_unit", cell) for cell in remark.text.split("|")]
        for rank in words.entry("unit_cell"):
            named = (cell for cell in cells if words.pattern("unit_cell", rank).fullmatch(cell))
            if name := next((cell for cell in named if not words.is_all("no_unit_cell", cell)), None):
                return name
        return None
    end = at + len(words.pattern("between_units").split(remark.text[at:])[0])
    opening = words.findall("leading_name", remark.around)
    names = [*words.findall("a_unit", heading), *opening, *words.findall("a_unit", remark.text[:end])]
    names = [words.without("before_a_unit", each) for each in names]
    return next((each for each in reversed(names) if not words.is_all("any_unit", each)), None)


def count_in_row(words: Phrasebook, text: str, *, is_whole_site: bool) -> int | None:
    """The sets that a row counts. Of an extension, the existing ones count only where the whole site is scored."""
    counts: dict[str | None, int] = {}
    for cell in text.split("|"):
        if found := words.whole("sets_cell", cell):
            counts.setdefault(words.first("stage", cell), int(next(filter(None, found.groups()))))
    if "new" in counts and not is_whole_site:
        return counts["new"] or None
    return counts.get("after") or counts.get(None) or counts.get("new", 0) + counts.get("existing", 0) or None


def is_named(words: Phrasebook, one: Mention, text: str, others: list[Mention]) -> bool:
    """Whether the text has the unit's name, or a cell or a figure of its row that no other unit shares."""

    def marks(each: Mention) -> set[str]:
        cells = each.remark.text.split("|") if each.remark.is_row and each.kind != TANK_FARM else []
        figures = (f"{figure.amount}{figure.unit}" for figure in each.conditions.values())
        return {*(cell for cell in cells if words.is_all("telling_cell", cell)), *figures}

    shared = {mark for each in others if each.unit != one.unit for mark in marks(each)}
    stem = words.without("after_a_unit", one.unit or one.name) or one.name
    # 苯胺装置 is not named by 邻甲苯胺装置.
    for longer in (each.unit for each in others if each.unit and each.unit != one.unit and stem in each.unit):
        text = text.replace(words.without("after_a_unit", longer), "") if not longer.startswith(stem) else text
    return stem in text or any(mark in text for mark in marks(one) - shared)


def most_telling(words: Phrasebook, same: list[Mention], scored: str | None) -> Mention:
    """The fullest count of a kind, under the names of those units that ``scored`` lacks, where that can be told."""
    counted = [one for roster in _rosters(words, same) if (one := _counted(words, roster, scored))]
    singles = sorted(same, key=lambda one: one.unit is None) if scored is None else same
    best = max([*counted, *singles], key=lambda one: one.units or 1)
    return replace(best, name=best.unit) if best.unit and best.name not in best.unit and best in same else best


def _rosters(words: Phrasebook, same: list[Mention]) -> Iterator[list[Mention]]:
    """A report may call one unit by several names, so only those of one table, paragraph or series are counted."""
    groups: dict[int | None, dict[str, Mention]] = defaultdict(dict)
    for one in same:
        if one.unit and not words.says("ancillary", one.unit):
            for key in (one.remark.index, None) if _is_of_a_series(words, one) else (one.remark.index,):
                groups[key][one.unit] = max(groups[key].get(one.unit, one), one, key=lambda each: each.units or 0)
    for group in groups.values():
        roster = [one for name, one in group.items() if not _is_short_for(words, name, list(group))]
        is_one_farm = any(one.kind == TANK_FARM and words.says("part_of_a_farm", one.remark.text) for one in roster)
        if roster[1:] and not is_one_farm:
            yield roster


def _is_of_a_series(words: Phrasebook, one: Mention) -> bool:
    """Prose that introduces a unit: under a heading, by a name that opens it, or with its count or its conditions."""
    text = one.remark.around
    is_titled = one.unit in words.findall("leading_name", text) or (one.unit or "") not in text
    return not one.remark.is_row and bool(is_titled or one.units or one.kind == HOT)


def _is_short_for(words: Phrasebook, name: str, names: list[str]) -> bool:
    return words.is_all("short_name", name) and any(other != name and other.endswith(name) for other in names)


def _counted(words: Phrasebook, roster: list[Mention], scored: str | None) -> Mention | None:
    """Vessels, steps and products are units only where the score itself goes by their names."""
    lacking = [one for one in roster if not is_named(words, one, scored or "", roster)]
    if len(lacking) == len(roster) and not all(words.says("stands_alone", one.unit or "") for one in roster):
        return None
    # One row of the score may gather several vessels or products that it names.
    if not lacking and not all(one.units or one.kind == TANK_FARM for one in roster):
        return None
    shown = lacking or roster
    name = "、".join(one.unit or one.name for one in shown)
    return replace(shown[0], name=name, units=sum(one.units or 1 for one in roster), unit=None)
