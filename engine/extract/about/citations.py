"""Record each way in which the document cites HJ 169, HJ 941 and GB 18218."""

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
    seen: set[tuple[str | None, ...]] = set()
    for text, where, doubt in _mentions(source, re.compile(words["raw_citation"])):
        if re.search(words["replaced"], text):
            continue
        for citation in re.finditer(words["citation"], tidy(text)):
            title = "".join((citation["title"] or "").split()) or None
            series = citation["series"].upper() + ("/T" if citation["recommended"] else "")
            code = series, citation["number"], citation["year"]
            is_ours = citation["number"] in words["numbers"] or title in words["numbers"].values()
            if not is_ours or (title, *code) in seen or (not title and code in seen):
                continue
            item = report.add("document.citation", " ".join(citation["code"].split()), where)
            item.state("document.title", title, where, doubt)
            item.state("document.cited_before", code in seen, where)
            for fact, value in zip(("document.series", "document.number", "document.year"), code, strict=True):
                item.state(fact, value, where, doubt)
            seen |= {code, (title, *code)}
    if seen and (mention := next(_mentions(source, re.compile(words["raw_edition_2018"])), None)):
        report.state("document.follows_2018", True, mention[1])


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
