"""Record each way in which the document spells HJ 169, HJ 941 and GB 18218."""

import re
from collections.abc import Iterator

from ...model.dossier import Item
from ...model.notation import tidy
from ...model.place import Place
from ...model.text import Text
from ..phrases import phrases
from ..source import Passage, Source

# Longer cells are among the passages too, where their place is more exact.
_SHORT_CELL = 120


def read_citations(source: Source, report: Item) -> None:
    words = phrases(__package__, "words")
    seen: set[str] = set()
    for text, where, doubt in _mentions(source, re.compile(words["raw_citation"])):
        if re.search(words["replaced"], text):
            continue
        for citation in re.finditer(words["citation"], tidy(text)):
            series, recommended, number, year = citation.groups()
            if (spelling := "".join(citation[0].split())) not in seen:
                seen.add(spelling)
                item = report.add("document.citation", " ".join(citation[0].split()), where)
                item.state("document.series", f"{series}/T" if recommended else series, where, doubt)
                item.state("document.number", number, where, doubt)
                item.state("document.year", year, where, doubt)


def _mentions(source: Source, cue: re.Pattern[str]) -> Iterator[tuple[str, Place, Text | None]]:
    for part in source.parts:
        if isinstance(part, Passage):
            if cue.search(part.text):
                yield from ((one.text, one.place(), part.doubt) for one in part.sentences() if cue.search(one.text))
            continue
        for row, cells in enumerate(part.rows):
            for column, cell in enumerate(cells):
                if len(cell.text) <= _SHORT_CELL and cue.search(cell.text):
                    yield cell.text, part.place(row, column), part.doubt
