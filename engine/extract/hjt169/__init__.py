"""What an older impact assessment claims under HJ/T 169-2004."""

from ...model.dossier import Dossier, Item
from ..gb18218.conclusions import Facts, note_verdict, read_conclusions
from ..gb18218.units import Unit, divide_as_before_2018
from ..source import Source
from ..stock_items import has_facts, state_reading, state_row, tables_under, years_cited
from ..stocks import HJ169_2004, StockTable
from .hazards import read_hazards
from .level import read_level

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = "物质危险性(?:判[定别]|识别)"

_FACTS = Facts(total="hjt169.total", unit_verdict="hjt169.is_major", site_verdict="hjt169.major_source")


def extract(source: Source, dossier: Dossier) -> None:
    tables, report = tables_under(HJ169_2004, source, dossier), dossier.report
    is_cited = "2004" in years_cited(report, "169")
    is_alone = is_cited and not source.standard and not any(has_facts(report, each) for each in ("hj169", "hj941"))
    if not (tables or source.standard == HJ169_2004 or is_alone):
        return
    read_level(source, report)
    if tables or report.main("hjt169.level"):
        report.state("hjt169.cited", is_cited)
        units = [unit for table in tables for unit in _record_table(table, report)]
        read_conclusions(source, units, report, _FACTS)
        read_hazards(source, tables, report)


def _record_table(table: StockTable, report: Item) -> list[Unit]:
    parts = divide_as_before_2018(table)
    units = []
    for part in parts:
        item = report.add("hjt169.unit", part.name, part.rows[0].where)
        for row in part.rows:
            state_row(item.add("hjt169.stock", row.name, row.where), row, ("quantity", "threshold", "ratio"))
        state_reading(item, _FACTS.total, part.subtotal)
        units.append(Unit(item, ends=[table.last_index] if len(parts) == 1 else []))
        note_verdict(part, units[-1], _FACTS.unit_verdict)
    return units
