"""What a document claims under GB 18218-2018: its units, which are major hazard installations, and their grades."""

from ...model.dossier import Dossier, Item
from ...model.text import Text
from ..source import Source
from ..stock_items import tables_under
from ..stocks import GB18218
from .conclusions import Facts, read_conclusions
from .grades import read_grades
from .stocks import record_units

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = "辨识指标|分级指标|校正系数|重大危险源(?:辨识|分级|级别|等级)"

_FACTS = Facts(total="gb18218.s", unit_verdict="gb18218.is_major", site_verdict="gb18218.major_hazard")
_OLD_EDITION = Text(
    "文件依据的是 GB 18218 的旧版，其临界量和单元划分可能不同",
    "the document works to an older GB 18218, whose thresholds and units may differ",
)


def extract(source: Source, dossier: Dossier) -> None:
    """A verdict without a table is left alone: impact assessments often give one in passing."""
    if tables := tables_under(GB18218, source, dossier):
        report = dossier.report
        units = record_units(tables, report, _OLD_EDITION if _cites_only_an_old_edition(report) else None)
        read_conclusions(source, units, report, _FACTS)
        read_grades(source, units, report)


def _cites_only_an_old_edition(report: Item) -> bool:
    citations = (item for item in report.walk("document.citation") if item.words("document.number") == "18218")
    years = {item.words("document.year") for item in citations}
    return bool(years) and years <= {"2000", "2009"}
