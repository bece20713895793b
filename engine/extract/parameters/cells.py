"""The words and the figure of each cell of a table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from ...model.document import Cell
from ...model.figure import Figure, parse_figure
from ..raw_text import LONGEST_CELL
from .lexicon import Lexicon

_ASIDE = re.compile(r"\([^()]*\)$|[*①②③]$|(?<=mm)孔径$|^取值?|^约")
# A frequency is per year, per metre and year or per hour, and the table of frequencies says which.
_PER = re.compile(r"次?/(?:a|年|h|\(?m[·.]?a\)?)$")


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """A cell and the columns that it spans. One that holds a figure for each of several cases is a slot for each."""

    cell: Cell
    text: str
    columns: range
    figure: Figure | None
    case: tuple[str, ...] = ()


def slots_of(cells: list[Cell], lexicon: Lexicon) -> Iterator[Slot]:
    for cell, spanned in groupby(range(len(cells)), cells.__getitem__):
        positions = list(spanned)
        columns = range(positions[0], positions[-1] + 1)
        # A narrow column breaks even a number over two lines.
        text = lexicon.spell(cell.text.replace("\n", "")) if len(cell.text) <= LONGEST_CELL else ""
        if cases := _cases(text, lexicon):
            yield from (Slot(cell, text, columns, figure, (case,)) for case, figure in cases)
        else:
            yield Slot(cell, text, columns, _figure(text))


def _cases(text: str, lexicon: Lexicon) -> list[tuple[str, Figure]]:
    """172.9(最不利)/190.2(最常见), or 最不利:172.9;最常见:190.2."""
    name = lexicon.pattern("case_name")
    names = name.findall(text)
    written = filter(None, (part.strip("():;/、，,") for part in name.split(text))) if names[1:] else ()
    figures = [_figure(part) for part in written]
    pairs = [(case, figure) for case, figure in zip(names, figures, strict=False) if figure]
    return pairs if len(pairs) == len(names) == len(figures) else []


def _figure(text: str) -> Figure | None:
    if not any(map(str.isdigit, text)):
        return None
    bare = _ASIDE.sub("", text)
    if re.search(r"[eE×xX*]\S*\d次?/", bare):
        bare = _PER.sub("", bare)
    return parse_figure(bare) or parse_figure(text)
