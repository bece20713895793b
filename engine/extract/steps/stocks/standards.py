"""Decide which standard governs each table. Four of them divide a stock by a threshold, each with its own list."""

from collections import Counter
from itertools import takewhile

from ....forms import COMMON
from ....model.notation import plain
from ....model.text import COMMA, Text
from ...source import LONGEST_HEADING, Passage, Source
from ...tables.columns import having
from .tables import GB18218, HJ169, HJ169_2004, HJ941, StockTable

_CITED_BY = {"hj169": HJ169, "hj169_2004": HJ169_2004, "assessment": HJ169, "hj941": HJ941, "gb18218": GB18218}
_GRADING_ROLES = ("beta", "corrected_ratio", "grade_index")
_NEARBY = 3
_COVER = 12  # paragraphs among which a title is looked for


def shows(sign: str, text: str | None) -> bool:
    return COMMON.pattern("sign", sign).search(text or "") is not None


def count_of(sign: str, text: str) -> int:
    return len(COMMON.pattern("sign", sign).findall(text))


def assign_standards(source: Source, tables: list[StockTable]) -> None:
    """Set each table's ``standard``, ``medium`` and ``assumption``."""
    text = "\n".join([source.text, *(table.caption or "" for table in tables)]) if tables else ""
    signs = Counter({sign: count_of(sign, text) for sign in (*_CITED_BY, "potential", "hj941_result", "guide_2014")})
    usual = (chosen := source.standard) or _usual_standard(source, signs)
    for table in tables:
        lead_in = (passage.text[-80:] for passage in _beside(source, table, -1)[:2])
        nearest_first = (table.caption, table.headings, table.section, *lead_in)
        media = (COMMON.named("medium_of_stocks", each or "") for each in nearest_first)
        table.medium = named[0] if len(named := next(filter(None, media), [])) == 1 else None
        table.standard = _own_standard(source, table, usual) or usual
    is_cited = {HJ169: signs["hj169"] or shows("hj169_number", text), HJ941: signs["hj941"]}
    if not chosen:
        _follow_the_text(source, [table for table in tables if table.standard == usual and not table.medium], usual)
    if not any(table.standard == usual for table in tables):
        # The report must have worked its result from one of these, whatever it calls them.
        for table in tables:
            if chosen or (usual == HJ169 and signs["hj169"] and _stands_in_for_hj169(source, table)):
                table.standard, table.assumption = usual, None if chosen else _assumed("other_wording", [table], usual)
    elif not chosen and not is_cited.get(usual, True):
        for table in tables:
            if table.standard == usual and not table.medium and not shows("hj169_caption", table.caption):
                table.assumption = _assumed("no_citation", [table], usual)
    standards = {table.standard for table in tables}
    for standard in standards.intersection(_CITED_BY.values()) if len(standards) > 1 else ():
        for table in (governed := [each for each in tables if each.standard == standard and not each.assumption]):
            table.assumption = _assumed("one_of_several", governed, standard)


def _usual_standard(source: Source, signs: Counter[str]) -> str:
    """The standard that the document as a whole works to. Citing another as a source of thresholds is not enough."""
    lines = [plain(passage.text) for passage in source.passages[:_COVER] if len(passage.text) < LONGEST_HEADING]
    cover = next((kind for kind, title in COMMON.choices("cover").items() if any(map(title.search, lines))), None)
    # Plans and safety assessments list HJ 169 among their references, but work out no risk potential.
    if cover == "plan" and (signs["hj941"] or signs["hj941_result"] or signs["guide_2014"]) and not signs["potential"]:
        return HJ941
    # An assessment may quote the grade in its plant's plan, and more than once.
    if signs["hj941_result"] > signs["hj169"] and cover != "assessment" and (cover == "plan" or not signs["potential"]):
        return HJ941
    if cover == "safety" and signs["gb18218"] and not signs["potential"]:
        return GB18218
    ruled_out = (HJ941, GB18218) if cover == "assessment" else ()
    cited = (standard for sign, standard in _CITED_BY.items() if signs[sign] and standard not in ruled_out)
    return next(cited, HJ941 if cover == "plan" else HJ169)


def _own_standard(source: Source, table: StockTable, usual: str) -> str | None:
    """The standard that the table's own caption, columns or heading point to."""
    title, after = plain(table.caption or "") + table.headings, _text_after(source, table)
    if having(table.columns, *_GRADING_ROLES):
        return GB18218
    if shows("major_hazard", title):
        return HJ169_2004 if usual == HJ169_2004 else _cited_for_major_hazards(source, table)
    if table.medium:
        return HJ941
    if shows("hj169_table", title) and not shows("hj941_verdict", _own_text_after(source, table)):
        return HJ169
    if usual != HJ169_2004 and not shows("hj169_result", after):
        if shows("major_hazard", table.section):
            return _cited_for_major_hazards(source, table)
        if shows("hj941_heading", table.section):
            return HJ941
    return HJ169 if shows("any_potential", after) else None


def _cited_for_major_hazards(source: Source, table: StockTable) -> str:
    """Writers keep the old heading over a table whose thresholds they say are another standard's."""
    around = (each.text for each in (*_beside(source, table, -1)[:2], *_beside(source, table, 1)[:1]))
    text = "".join([*table.notes, *(each for each in around if shows("threshold_source", each))])
    return next(iter(_cited_in(text)), GB18218)


def _cited_in(text: str) -> list[str]:
    signs = {GB18218: "gb18218_code", HJ169: "hj169_code", HJ941: "hj941"}
    return [standard for standard, sign in signs.items() if shows(sign, text)]


def _follow_the_text(source: Source, tables: list[StockTable], usual: str) -> None:
    """Give a table to a sister standard if the text before it cites that alone, and the text after concludes by it."""
    sisters = [_sister_around(source, table, usual) for table in tables]
    # An assessment's only table is its Q table, wherever it says that the thresholds are from.
    if usual != HJ169_2004 and (usual != HJ169 or None in sisters):
        for table, sister in zip(tables, sisters, strict=True):
            table.standard = sister or usual


def _sister_around(source: Source, table: StockTable, usual: str) -> str | None:
    if shows("hj169_result", after := _own_text_after(source, table)):
        return None
    cited = next(filter(None, (_cited_in(passage.text) for passage in _beside(source, table, -1))), [])
    is_graded = shows("hj941_verdict", after)
    # In a plan, the verdict alone is enough.
    is_alone = usual == HJ941 and HJ941 not in cited and not is_graded
    if shows("major_hazard_verdict", after) and (cited == [GB18218] or is_alone):
        return GB18218
    return HJ941 if cited == [HJ941] and is_graded else None


def _stands_in_for_hj169(source: Source, table: StockTable) -> bool:
    is_cited = any(shows("hj169", each.text) for each in source.between(table.index - _NEARBY, table.index))
    leads_on = shows("hj169_result", _text_after(source, table))
    return not having(table.columns, *_GRADING_ROLES) and (leads_on or (is_cited and table.standard != HJ941))


def _text_after(source: Source, table: StockTable) -> str:
    after = source.between(table.last_index, table.last_index + 1 + _NEARBY)
    return "".join([*table.notes, *(passage.text for passage in after)])


def _own_text_after(source: Source, table: StockTable) -> str:
    return "".join([*table.notes, *(passage.text for passage in _beside(source, table, 1))])


def _beside(source: Source, table: StockTable, direction: int) -> list[Passage]:
    """The paragraphs before (-1) or after (1) a table, the nearest first, as far as another table or section."""
    before, after = source.parts[max(table.index - _NEARBY, 0) : table.index], table.last_index + 1
    parts = before[::-1] if direction < 0 else source.parts[after : after + _NEARBY]
    near = takewhile(lambda part: isinstance(part, Passage) and part.section == table.section, parts)
    return [part for part in near if isinstance(part, Passage)]


def _assumed(why: str, tables: list[StockTable], standard: str) -> Text:
    """Any short line above a table serves as its caption, but only one that calls it a table can name it."""
    names = (table.where.table or "" for table in tables)
    labels = (Text.same(name) if COMMON.says("names_a_table", name) else COMMON.message("the_table") for name in names)
    return COMMON.message(why, table=COMMA.join(dict.fromkeys(labels)), standard=COMMON.message(standard))
