"""Read an identification that is worked in sentences, as a small site's often is."""

from ..source import Source
from ..stocks import StockTable
from ..stocks.prose import section_workings
from .words import WORDS


def worked_units(source: Source) -> list[StockTable]:
    """One table for each working of S whose paragraph or section is about major hazards."""
    return [
        table
        for passage in source.passages
        if "重大危险源" in passage.text + (passage.section or "") and "/" in passage.text
        for table in section_workings(source, passage, WORDS.pattern("worked_total"))
    ]
