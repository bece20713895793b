"""What an emergency plan or its risk assessment claims under HJ 941-2018."""

import re

from ...model.dossier import Dossier
from ..source import Source
from ..stock_items import has_facts, tables_under
from ..stocks import HJ941
from .claims import record
from .outline import media_of
from .placing import placed_tables
from .prose import read_prose
from .scores import read_scores
from .sites import set_other_sites_apart
from .stocks import record_apart, record_inventory, record_stocks
from .summaries import read_summaries

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = (
    "涉[气水]|控制水平|受体敏感|毒性气体泄漏|防护距离情况|截流措施"
    "|废水收集措施|系统风险防控|废水排放去向|废物环境管理|突发(?:大气|水)环境事件|淘汰期限|限期淘汰"
)
# Here and not in words.yaml, which a document without it then never loads.
_CUE = re.compile(r"涉[气水]风险物质|HJ\s*/?\s*T?\s*941|环境事件风险(?:分级|等级)|[气水]\s*[(（]\s*Q\s*[0-3]")


def extract(source: Source, dossier: Dossier) -> None:
    tables, report = tables_under(HJ941, source, dossier), dossier.report
    if not (tables or source.standard == HJ941 or _is_a_grading(source, dossier)):
        return
    media = media_of(source)
    apart, notice = set_other_sites_apart(source, tables, media)
    claims = [*read_scores(source, media, report), *read_prose(source, media), *read_summaries(source, media)]
    own = placed_tables(source, [table for table in tables if table not in apart], media, claims)
    counted = record_stocks(source, own, claims, dossier)
    if notice:
        dossier.notices.append(notice)
        record_apart(apart, report)
    else:
        record_inventory(source, own, counted, report)
    record(claims, report)


def _is_a_grading(source: Source, dossier: Dossier) -> bool:
    """An impact assessment may quote the grade in the plant's emergency plan, without grading anything itself."""
    report = dossier.report
    if source.standard or report.words("document.kind") in ("form", "full_report") or has_facts(report, "hj169"):
        return False
    cells = (cell.text for grid in source.grids for row in grid.rows for cell in row)
    return _CUE.search("\n".join([*(passage.text for passage in source.passages), *cells])) is not None
