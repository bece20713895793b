"""The words and the figure of each cell of a table."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ...forms import Phrasebook
from ...model.document import Cell
from ...model.figure import Figure, parse_figure
from ..source import LONGEST_CELL
from .lexicon import spell


class Box(NamedTuple):
    """A cell and the columns that it spans. One that holds a figure for each of several cases is a box for each."""

    cell: Cell
    text: str
    columns: list[int]
    figure: Figure | None
    case: tuple[str, ...] = ()


def boxes_of(cells: list[Cell], words: Phrasebook) -> Iterator[Box]:
    case_name = words.pattern("case_name")
    for cell, spanned in groupby(range(len(cells)), cells.__getitem__):
        # A narrow column breaks even a number over two lines.
        text = spell(cell.text.replace("\n", ""), words) if len(cell.text) <= LONGEST_CELL else ""
        columns, cases = list(spanned), case_name.findall(text)
        written = filter(None, (part.strip("():;/、，,") for part in case_name.split(text))) if cases[1:] else ()
        if (figures := [_figure(part, words) for part in written]) and all(figures) and len(figures) == len(cases):
            yield from (Box(cell, text, columns, figure, (case,)) for case, figure in zip(cases, figures, strict=True))
        else:
            yield Box(cell, text, columns, _figure(text, words))


def _figure(text: str, words: Phrasebook) -> Figure | None:
    if not any(map(str.isdigit, text)):
        return None
    bare = words.pattern("per_time").sub(r"\1", words.without("beside_figure", text))
    return parse_figure(bare) or parse_figure(text)
