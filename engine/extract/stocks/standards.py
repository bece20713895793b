"""Decide which standard governs each table. Three of them divide a stock by a threshold, each with its own list."""

from collections import Counter
from itertools import takewhile

from ...model.text import Text
from ..source import Passage, Source
from .cells import plain
from .columns import has_role
from .tables import GB18218, HJ169, HJ169_2004, HJ941, StockTable
from .words import pattern

_CITATIONS = {HJ169: "HJ 169-2018", HJ169_2004: "HJ/T 169-2004", HJ941: "HJ 941-2018", GB18218: "GB 18218-2018"}
_NO_CITATION = Text(
    "文件未说明{table}依据的标准，按 {standard} 核查；如非此标准，请用 --standard 指定",
    "The file names no standard for {table}, so it was checked under {standard}; use --standard for another",
)
_OTHER_WORDING = Text(
    "{table}的用语属于其他标准，但报告据此判定环境风险，故按 HJ 169-2018 核查",
    "{table} is worded for another standard, but the report grades from it, so it was checked under HJ 169-2018",
)
_ONE_OF_SEVERAL = Text(
    "文件用到多个标准；据引用、标题和表头判断，{table}按 {standard} 核查",
    "The file applies several standards. By citation, heading and columns, {standard} was taken to govern {table}",
)
_THE_TABLE = Text("临界量比值表", "the table of ratios")
_SIGNS = ("hj169", "potential", "hj169_2004", "hj941", "hj941_result", "guide_2014", "gb18218", "assessment")
_NEARBY = 3
_COVER = 12  # paragraphs among which a title is looked for
_LONGEST_TITLE = 60


def assign_standards(source: Source, tables: list[StockTable]) -> None:
    """Set each table's ``standard``, ``medium`` and ``assumption``."""
    if not tables:
        return
    text = "\n".join([*(passage.text for passage in source.passages), *(table.caption or "" for table in tables)])
    signs = Counter({sign: len(pattern("standards", sign).findall(text)) for sign in _SIGNS})
    chosen = source.standard
    usual = chosen or _usual_standard(signs, _kind_on_cover(source))
    for table in tables:
        table.medium = _medium(source, table)
        table.standard = _own_standard(source, table, usual) or usual
    if not chosen:
        _follow_the_text(source, [table for table in tables if table.standard == usual and not table.medium], usual)
    if not any(table.standard == usual for table in tables):
        # The report must have worked its result from one of these, whatever it calls them.
        for table in tables:
            if chosen or (usual == HJ169 and _stands_in_for_hj169(source, table, signs)):
                table.standard = usual
                table.assumption = None if chosen else _OTHER_WORDING.fill(table=_label([table]))
    elif not chosen and not {HJ169: signs["hj169"] or "169" in text, HJ941: signs["hj941"]}.get(usual, True):
        for table in tables:
            if table.standard == usual and not table.medium and "Q值确定" not in plain(table.caption or ""):
                table.assumption = _NO_CITATION.fill(table=_label([table]), standard=_CITATIONS[usual])
    _say_which(tables)


def _kind_on_cover(source: Source) -> str | None:
    lines = [plain(passage.text) for passage in source.passages[:_COVER] if len(passage.text) < _LONGEST_TITLE]
    kinds = ("assessment_title", "plan_title", "safety_title")
    return next((kind for kind in kinds if any(map(pattern("standards", kind).search, lines))), None)


def _usual_standard(signs: Counter[str], cover: str | None) -> str:
    """The standard that the document as a whole works to. Citing another as a source of thresholds is not enough."""
    # Plans and safety assessments list HJ 169 among their references, but work out no risk potential.
    is_graded_as_a_plan = signs["hj941"] or signs["hj941_result"] or signs["guide_2014"]
    if cover == "plan_title" and is_graded_as_a_plan and not signs["potential"]:
        return HJ941
    # An assessment may quote the grade in its plant's plan, and more than once.
    is_assessment = cover == "assessment_title" or (signs["potential"] and cover != "plan_title")
    if signs["hj941_result"] > signs["hj169"] and not is_assessment:
        return HJ941
    if cover == "safety_title" and signs["gb18218"] and not signs["potential"]:
        return GB18218
    cited = {"hj169": HJ169, "hj169_2004": HJ169_2004, "assessment": HJ169, "hj941": HJ941, "gb18218": GB18218}
    uncited = HJ941 if cover == "plan_title" else HJ169
    ruled_out = (HJ941, GB18218) if cover == "assessment_title" else ()
    return next((each for sign, each in cited.items() if signs[sign] and each not in ruled_out), uncited)


def _own_standard(source: Source, table: StockTable, usual: str) -> str | None:
    """The standard that the table's own caption, columns or heading point to."""
    title = plain(table.caption or "") + "".join(column.heading for column in table.columns)
    major_hazard = pattern("standards", "major_hazard")
    if has_role(table.columns, "beta", "corrected_ratio", "grade_index"):
        return GB18218
    if major_hazard.search(title):
        return HJ169_2004 if usual == HJ169_2004 else _cited_for_major_hazards(source, table)
    if table.medium:
        return HJ941
    if "项目Q值确定" in title and not pattern("standards", "hj941_verdict").search(_own_text_after(source, table)):
        return HJ169
    if usual != HJ169_2004 and not _leads_to_hj169(source, table):
        if major_hazard.search(table.section or ""):
            return _cited_for_major_hazards(source, table)
        if pattern("standards", "hj941_heading").search(table.section or ""):
            return HJ941
    if usual != HJ169 and "潜势" in _text_after(source, table):
        return HJ169
    return None


def _cited_for_major_hazards(source: Source, table: StockTable) -> str:
    """Writers keep the old heading over a table whose thresholds they say are another standard's."""
    around = [*_beside(source, table, -1)[:2], *_beside(source, table, 1)[:1]]
    around = [passage for passage in around if pattern("standards", "threshold_source").search(passage.text)]
    text = "".join([*table.notes, *(passage.text for passage in around)])
    return next(iter(_cited_in(text)), GB18218)


def _cited_in(text: str) -> list[str]:
    signs = {GB18218: "gb18218_code", HJ169: "hj169_code", HJ941: "hj941"}
    return [standard for standard, sign in signs.items() if pattern("standards", sign).search(text)]


def _follow_the_text(source: Source, tables: list[StockTable], usual: str) -> None:
    """Give a table to a sister standard if the text before it cites that alone, and the text after concludes by it."""
    sisters = [_sister_around(source, table, usual) for table in tables]
    # An assessment's only table is its Q table, wherever it says that the thresholds are from.
    if usual != HJ169_2004 and (usual != HJ169 or None in sisters):
        for table, sister in zip(tables, sisters, strict=True):
            table.standard = sister or usual


def _sister_around(source: Source, table: StockTable, usual: str) -> str | None:
    after = _own_text_after(source, table)
    if pattern("standards", "hj169_result").search(after):
        return None
    citing = (_cited_in(passage.text) for passage in _beside(source, table, -1))
    cited = next(filter(None, citing), [])
    is_major_hazard = pattern("standards", "major_hazard_verdict").search(after)
    is_graded = pattern("standards", "hj941_verdict").search(after)
    # In a plan, the verdict alone is enough.
    if is_major_hazard and (cited == [GB18218] or (usual == HJ941 and HJ941 not in cited and not is_graded)):
        return GB18218
    return HJ941 if cited == [HJ941] and is_graded else None


def _say_which(tables: list[StockTable]) -> None:
    standards = {table.standard for table in tables}
    for standard in standards & _CITATIONS.keys() if len(standards) > 1 else ():
        governed = [table for table in tables if table.standard == standard and not table.assumption]
        for table in governed:
            table.assumption = _ONE_OF_SEVERAL.fill(table=_label(governed), standard=_CITATIONS[standard])


def _stands_in_for_hj169(source: Source, table: StockTable, signs: Counter[str]) -> bool:
    if has_role(table.columns, "beta", "corrected_ratio", "grade_index") or not signs["hj169"]:
        return False
    before = source.parts[max(table.index - _NEARBY, 0) : table.index]
    cited = any(isinstance(part, Passage) and pattern("standards", "hj169").search(part.text) for part in before)
    return _leads_to_hj169(source, table) or (cited and table.standard != HJ941)


def _leads_to_hj169(source: Source, table: StockTable) -> bool:
    return pattern("standards", "hj169_result").search(_text_after(source, table)) is not None


def _text_after(source: Source, table: StockTable) -> str:
    after = source.parts[table.last_index : table.last_index + 1 + _NEARBY]
    return "".join([*table.notes, *(part.text for part in after if isinstance(part, Passage))])


def _own_text_after(source: Source, table: StockTable) -> str:
    return "".join([*table.notes, *(passage.text for passage in _beside(source, table, 1))])


def _beside(source: Source, table: StockTable, direction: int) -> list[Passage]:
    """The paragraphs before (-1) or after (1) a table, the nearest first, as far as another table or section."""
    start = table.index if direction < 0 else table.last_index
    positions = (start + direction * step for step in range(1, _NEARBY + 1))
    parts = (source.parts[position] for position in positions if 0 <= position < len(source.parts))
    near = takewhile(lambda part: isinstance(part, Passage) and part.section == table.section, parts)
    return [part for part in near if isinstance(part, Passage)]


def _medium(source: Source, table: StockTable) -> str | None:
    """Air or water, from the nearest words that name just one of them."""
    lead_in = [passage.text[-80:] for passage in _beside(source, table, -1)[:2]]
    for words in (table.caption, "".join(column.heading for column in table.columns), table.section, *lead_in):
        media = [medium for medium in ("air", "water") if pattern("standards", medium).search(words or "")]
        if media:
            return media[0] if len(media) == 1 else None
    return None


def _label(tables: list[StockTable]) -> Text:
    """Any short line above a table serves as its caption, but only one that calls it a table can name it."""
    labels = (Text.same(name) if "表" in (name := table.where.table or "") else _THE_TABLE for table in tables)
    return Text("、", ", ").join(dict.fromkeys(labels))
