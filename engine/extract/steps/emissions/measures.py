"""Tell which fact each column of figures gives, and which columns are to be read together."""

from dataclasses import dataclass, field, replace

from ....forms import Phrasebook
from ....model.notation import plain
from ....model.text import Text
from ....model.units import convertible
from ...cells import whole_figure
from ...labelled.lexicon import as_unit, unit_in
from ...tables.columns import OTHER, Column
from ...tables.sheets import Sheet
from .layout import RESULTS

SIDES = ("in", "out")
AMOUNTS = ("mass", "rate")
FLOWS = ("flow", "volume")
OUTCOMES = (*AMOUNTS, "concentration", "strength")
_BEFORE_CAPTURE = {"mass": "arising", "rate": "arising_rate"}


@dataclass(frozen=True, slots=True)
class Measure:
    """``kind`` and ``side`` make the fact's name. ``stream`` is set where the heading itself names one."""

    column: Column
    kind: str
    unit: str
    side: str | None = None
    stream: str | None = None
    is_peak: bool = False
    doubt: Text | None = None

    @property
    def fact(self) -> str:
        return f"{self.kind}_{self.side}" if self.side else self.kind


@dataclass(slots=True)
class Block:
    """The columns of one emission. A row has several if it gives the stack and the fugitive part side by side."""

    stream: str | None
    measures: dict[str, Measure] = field(default_factory=dict)

    @property
    def outcomes(self) -> set[str]:
        return {fact for fact, each in self.measures.items() if each.kind in OUTCOMES}


@dataclass(slots=True)
class Layout:
    """``unknown`` are the headings over figures that may be results."""

    blocks: list[Block]
    is_water: bool
    unknown: list[str]


def layout_of(sheet: Sheet, around: str) -> Layout:
    """``around`` is the caption and the notes, which may give the units."""
    words, headings = sheet.form.words, "|".join(column.heading for column in sheet.columns)
    clues = (headings, sheet.grid.title, sheet.grid.text)
    is_water = next((not words.says("gas", each) for each in clues if words.says("medium", each)), False)
    read = {column: _measure(column, words, is_water, plain(around)) for column in sheet.columns}
    measures = [each for each in read.values() if each and (each.column.role != "capacity" or not sheet.having("flow"))]
    unknown = [
        column.heading
        for column in sheet.having(OTHER, *RESULTS)
        if not read[column] and column.slots[0] and any(whole_figure(line.text(column)) for line in sheet.lines)
    ]
    blocks = _blocks(_with_arising(measures), words)
    return Layout(blocks if any(map(_can_be_checked, blocks)) else [], is_water, unknown)


def flow_measure(column: Column, unit: str, words: Phrasebook, side: str | None = None) -> Measure | None:
    """A tonne of water is a cubic metre."""
    unit = words.pattern("tonnes").sub("m3", unit)
    kind = "flow" if words.first("period", unit) else "volume"
    unit += "/a" * convertible(unit, "m3")
    return Measure(column, kind, unit, side) if convertible(unit, "m3/h") else None


def _measure(column: Column, words: Phrasebook, is_water: bool, around: str) -> Measure | None:
    role, inward = column.role, [text for text, _ in reversed(column.levels)]
    if role in ("captured", "removed"):
        return Measure(column, role, "%")
    if role not in (*RESULTS, "time", "flow", "capacity") or (role == "capacity" and is_water):
        return None
    written = (words.without("unit_asides", text) for text in inward if not words.says("flow_in_words", text))
    unit, doubt = next(filter(None, (as_unit(text) or unit_in(text) for text in written)), ""), None
    if not unit:
        usual = words.entry("usual_unit")
        unit = "d" if words.says("days", column.heading) else usual.get(role) or usual["water" if is_water else "gas"]
        doubt = None if unit in around or role == "time" else words.message("no_unit", unit=unit)
    side = next(filter(None, (words.only("side", text) for text in inward)), None)
    if role == "time":
        unit = words.without("per_year", unit)
        return Measure(column, "time", unit) if convertible(unit, "h") else None
    if role in ("flow", "capacity") or convertible(unit, "m3/h"):
        flow = flow_measure(column, unit, words, side)
        return flow and replace(flow, doubt=doubt or words.doubt("capacity", role == "capacity"))
    stream = next(filter(None, (words.first("stream", text) for text in inward)), None)
    side = side or ("out" if stream else None)
    if convertible(unit, "mg/L"):
        kind = "strength" if is_water else "concentration"
    else:
        unit = words.without("per_event", unit)
        kind, unit = "rate" if words.first("period", unit) else "mass", unit + "/a" * convertible(unit, "t")
    if not side or not (kind not in AMOUNTS or convertible(unit, "t/a")):
        return None
    if side == "in" and kind in AMOUNTS and words.says("whole_arising", column.heading):
        kind, side = _BEFORE_CAPTURE[kind], None
    return Measure(column, kind, unit, side, stream, words.says("greatest", column.heading), doubt)


def _with_arising(measures: list[Measure]) -> list[Measure]:
    """Beside a mass that is said to be captured, or both kinds of emission, what is simply generated is the whole."""
    has_both = {"stack", "fugitive"} <= {each.stream for each in measures}
    if not (has_both or any(each.fact == "mass_in" and each.stream == "stack" for each in measures)):
        return measures
    whole = [each for each in measures if each.side == "in" and each.kind in AMOUNTS and not each.stream]
    arising = [replace(each, kind=_BEFORE_CAPTURE[each.kind], side=None) for each in whole]
    return [*arising, *(each for each in measures if each not in whole)]


def _blocks(measures: list[Measure], words: Phrasebook) -> list[Block]:
    blocks: list[Block] = []
    for each in measures:
        stream = None if each.stream == "stack" else each.stream
        block = next((block for block in reversed(blocks) if block.stream == stream), None)
        if block and each.fact == "removed" and "removed" in block.measures:
            each = replace(each, doubt=words.doubt("repeated", not words.says("overall", each.column.heading)))
        elif not block or each.fact in block.measures:
            blocks.append(block := Block(stream))
        block.measures[each.fact] = each
    blocks = [block for block in blocks if block.outcomes]
    fed = [block for block in blocks if not block.stream and any(fact.endswith("_in") for fact in block.outcomes)]
    for block in fed if any(block.outcomes != fed[0].outcomes for block in fed) else ():
        block.measures = {fact: replace(each, doubt=words.message("repeated")) for fact, each in block.measures.items()}
    facts = [each.fact for each in measures]
    for block in blocks:
        # What the table gives only once serves every block, but a fugitive emission has no flow.
        shared = ("time", "arising", "captured") if block.stream == "fugitive" else ("time", *FLOWS)
        for each in (each for each in measures if each.kind in shared and facts.count(each.fact) == 1):
            block.measures.setdefault(each.fact, each)
    return blocks


def _can_be_checked(block: Block) -> bool:
    """A list of emissions alone, as in a summary, has no arithmetic."""
    kinds = {each.kind for each in block.measures.values()}
    sides = {each.side for each in block.measures.values() if each.kind in OUTCOMES}
    has_factor = len(kinds & {*OUTCOMES}) > 1 and bool(kinds & {"time", *FLOWS})
    return len(sides) > 1 or has_factor or "arising" in kinds or {"strength", "mass"} <= kinds
