"""What an emergency plan or its risk assessment claims under HJ 941-2018."""

from ...model.dossier import Dossier
from ..source import Source
from ..stock_items import has_facts, tables_under
from ..stocks import HJ941
from .claims import record
from .outline import media_of
from .placing import placed_tables
from .prose import read_prose
from .scores import read_scores
from .stocks import record_stocks
from .summaries import read_summaries
from .words import WORDS

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = (
    "涉[气水]|控制水平|受体敏感|毒性气体泄漏|防护距离情况|截流措施"
    "|废水收集措施|系统风险防控|废水排放去向|废物环境管理|突发(?:大气|水)环境事件|淘汰期限|限期淘汰"
)


def extract(source: Source, dossier: Dossier) -> None:
    tables, report = tables_under(HJ941, source, dossier), dossier.report
    if not (tables or source.standard == HJ941 or _is_a_grading(source, dossier)):
        return
    media = media_of(source)
    scores = list(read_scores(source, media, report))
    claims = [*scores, *read_prose(source, media), *read_summaries(source, media)]
    record_stocks(source, placed_tables(source, tables, media, claims), claims, dossier)
    record(claims, report)


def _is_a_grading(source: Source, dossier: Dossier) -> bool:
    """An impact assessment may quote the grade in the plant's emergency plan, without grading anything itself."""
    report = dossier.report
    if source.standard or report.words("document.kind") in ("form", "full_report") or has_facts(report, "hj169"):
        return False
    return any(WORDS.says("raw_grading", passage.text) for passage in source.passages)
