"""Decide which standard governs each table. Three of them divide a stock by a threshold, each with its own list."""

from collections import Counter

from ...model.text import Text
from ..source import Passage, Source
from .cells import plain
from .columns import has_role
from .tables import GB18218, HJ169, HJ169_2004, HJ941, StockTable
from .words import pattern

_NO_CITATION = Text(
    "文件未说明{table}依据的标准，按 HJ 169-2018 核查；如非此标准，请用 --standard 指定",
    "The file names no standard for {table}, so it was checked under HJ 169-2018; use --standard for another",
)
_OTHER_WORDING = Text(
    "{table}的用语属于其他标准，但报告据此判定环境风险，故按 HJ 169-2018 核查",
    "{table} is worded for another standard, but the report grades from it, so it was checked under HJ 169-2018",
)
_THE_TABLE = Text("临界量比值表", "the table of ratios")
_SIGNS = ("hj169", "hj169_2004", "hj941", "hj941_result", "gb18218", "assessment")
_NEARBY = 3


def assign_standards(source: Source, tables: list[StockTable]) -> None:
    """Set each table's ``standard``, ``medium`` and ``assumption``."""
    if not tables:
        return
    text = "\n".join(passage.text for passage in source.passages)
    text += "\n".join(table.caption or "" for table in tables)
    signs = Counter({sign: len(pattern("standards", sign).findall(text)) for sign in _SIGNS})
    chosen = source.standard
    usual = chosen or _usual_standard(signs)
    for table in tables:
        table.medium = _medium(source, table)
        table.standard = _own_standard(source, table, usual) or usual
    if not any(table.standard == usual for table in tables):
        # The report must have worked its result from one of these, whatever it calls them.
        for table in tables:
            if chosen or (usual == HJ169 and _stands_in_for_hj169(source, table, signs)):
                table.standard = usual
                table.assumption = None if chosen else _OTHER_WORDING.fill(table=_label(table))
    elif not chosen and not signs["hj169"] and "169" not in text:
        for table in tables:
            if table.standard == HJ169 and "Q值确定" not in plain(table.caption or ""):
                table.assumption = _NO_CITATION.fill(table=_label(table))


def _usual_standard(signs: Counter[str]) -> str:
    """The standard that the document as a whole works to. Citing another as a source of thresholds is not enough."""
    if signs["hj941_result"] > signs["hj169"]:
        return HJ941
    if signs["hj169"]:
        return HJ169
    if signs["hj169_2004"]:
        return HJ169_2004
    if signs["assessment"]:
        return HJ169
    if signs["hj941"]:
        return HJ941
    return GB18218 if signs["gb18218"] else HJ169


def _own_standard(source: Source, table: StockTable, usual: str) -> str | None:
    """The standard that the table's own caption, columns or heading point to."""
    title = plain(table.caption or "") + "".join(column.heading for column in table.columns)
    major_hazard = pattern("standards", "major_hazard")
    if has_role(table.columns, "beta", "corrected_ratio", "grade_index"):
        return GB18218
    if major_hazard.search(title):
        return HJ169_2004 if usual == HJ169_2004 else GB18218
    if table.medium:
        return HJ941
    if usual != HJ169_2004 and major_hazard.search(table.section or "") and not _leads_to_hj169(source, table):
        return GB18218
    if usual != HJ169 and "潜势" in _text_after(source, table):
        return HJ169
    return None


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


def _medium(source: Source, table: StockTable) -> str | None:
    """Air or water, from the nearest words that name just one of them."""
    before = source.parts[max(table.index - 2, 0) : table.index]
    lead_in = [part.text[-80:] for part in reversed(before) if isinstance(part, Passage)]
    for words in (table.caption, "".join(column.heading for column in table.columns), table.section, *lead_in):
        media = [medium for medium in ("air", "water") if pattern("standards", medium).search(words or "")]
        if media:
            return media[0] if len(media) == 1 else None
    return None


def _label(table: StockTable) -> Text:
    return Text.same(table.where.table) if table.where.table else _THE_TABLE
