"""Read the legend under a formula, where any words may stand between a label and its figure.

In A——裂口面积，m²，按 10 mm 孔径计，即 7.85×10⁻⁵ m² the whole entry is about one term, so its figure is the only one
that has the right dimension.
"""

from collections.abc import Iterator
from dataclasses import replace

from ...model.figure import Figure
from .lexicon import Lexicon, Term, as_unit, compiled
from .spots import SYMBOL, Spot

_HEAD = r"[A-Za-zα-ω][A-Za-z\d]{0,3}(?:总|消防?|雨水?)?[—:为指][\u4e00-\u9fff]"
# A symbol, its label, perhaps a unit in brackets, and all up to the next entry.
_ENTRY = (
    rf"(?:^|[;，,]|[式其]中:?){SYMBOL}[—:为指]((?:10m)?[\u4e00-\u9fff]{{2,30}})"
    rf"(?:\(([^()]+)\))?([^;—]*?)(?=;|$|[，,]{_HEAD})"
)


def read_legend(text: str, spare: list[Spot], lexicon: Lexicon) -> Iterator[tuple[Term, Figure, range, int]]:
    """Each entry's term and figure, with the extent of the entry and the start of the figure.

    ``spare`` are the figures that no label has claimed.
    """
    for entry in compiled(_ENTRY).finditer(text) if spare else ():
        symbol, label, bracketed, rest = entry.groups()
        unit = next(filter(None, map(as_unit, [bracketed or "", *compiled("[，,。]").split(rest)[1:2]])), None)
        fitting = []
        for spot in (spot for spot in spare if entry.start(4) <= spot.start < entry.end()):
            found = lexicon.identify([symbol, label], spot.figure.unit or unit)
            is_sized = found and (spot.figure.unit or unit or not found[0].unit)
            if found and is_sized and found[0].is_number and _is_chosen(text[entry.start(4) : spot.start], lexicon):
                fitting.append((found[0], replace(spot.figure, unit=spot.figure.unit or unit or ""), spot.start))
        # Of several, as in 圆形时取 1.00，三角形时取 0.95，本次取 1.00, only the project's own counts.
        turn = lexicon.pattern("own_voice").search(text, entry.start(4), entry.end())
        own = [each for each in fitting if turn and each[2] > turn.start()] or fitting
        for term, figure, start in own if len(own) == 1 else ():
            yield term, figure, range(*entry.span()), start


def _is_chosen(lead: str, lexicon: Lexicon) -> bool:
    return not lexicon.says("not_chosen", lead)
