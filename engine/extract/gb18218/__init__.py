"""What a document claims under GB 18218-2018: its units, which are major hazard installations, and their grades."""

from ...model.dossier import Dossier, Item
from ...model.text import Text
from ..source import Source
from ..stock_items import has_facts, tables_under, years_cited
from ..stocks import GB18218
from .conclusions import Facts, read_conclusions
from .grades import read_grades
from .prose import worked_units
from .stocks import record_units

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = "辨识指标|分级指标|校正系数|重大危险源(?:辨识|分级|级别|等级)"

_FACTS = Facts(total="gb18218.s", unit_verdict="gb18218.is_major", site_verdict="gb18218.major_hazard")
_OLD_EDITION = Text(
    "文件依据的是 GB 18218 的旧版，其临界量和单元划分可能不同",
    "the document works to an older GB 18218, whose thresholds and units may differ",
)


def extract(source: Source, dossier: Dossier) -> None:
    """A verdict without any working is left alone: impact assessments often give one in passing."""
    report, tables = dossier.report, tables_under(GB18218, source, dossier)
    if not tables and _may_work_in_prose(source, report):
        tables = worked_units(source)
    if tables:
        units = record_units(source, tables, report, _OLD_EDITION if _cites_only_an_old_edition(report) else None)
        read_conclusions(source, units, report, _FACTS)
        read_grades(source, units, report)


def _may_work_in_prose(source: Source, report: Item) -> bool:
    """Under either edition of HJ 169, the same sentences work out its own figure."""
    if source.standard == GB18218:
        return True
    is_assessed = "2004" in years_cited(report, "169") or has_facts(report, "hj169")
    return bool(years_cited(report, "18218")) and not is_assessed


def _cites_only_an_old_edition(report: Item) -> bool:
    years = years_cited(report, "18218")
    return bool(years) and years <= {"2000", "2009"}
