"""Read the stretches of a report that work out accident water, and look for signs of a prediction."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby

from ...model.dossier import Item
from ..parameters import Lexicon, Reading, read_prose, read_table, state_signs
from ..raw_text import raw_text, table_text
from ..source import Grid, Passage, Source
from .cues import CUE, SIGN_CUE
from .pools import read_pools
from .stretch import Stretch
from .transport import read_aquifer, read_discharges

_TABLE_CUE = re.compile(f"{CUE.pattern}|河|[CQ][hp]|本底|背景|渗透系数")
_REACH = 12


@cache
def _lexicon() -> Lexicon:
    return Lexicon(__package__)


def read_workings(source: Source, cued: list[int], report: Item) -> None:
    stretches = list(_stretches(source, cued))
    read_pools(stretches, report)
    for stretch in stretches:
        read_discharges(stretch, report)
        read_aquifer(stretch, report)


def read_signs(source: Source, report: Item) -> None:
    state_signs(source, report, _lexicon(), SIGN_CUE, ("content.surface_water", "content.groundwater"))


def _stretches(source: Source, cued: list[int]) -> Iterator[Stretch]:
    """Each run of paragraphs and tables around a cue."""
    end = len(source.parts)
    near = sorted({index for start in cued for index in range(max(start - 2, 0), min(start + _REACH, end))})
    for _, run in groupby(enumerate(near), lambda each: each[1] - each[0]):
        parts = [source.parts[index] for _, index in run]
        text = _lexicon().spell("。".join(map(raw_text, parts)))
        yield Stretch([reading for part in parts for reading in _readings(part)], text, _lexicon())


def _readings(part: Passage | Grid) -> list[Reading]:
    if isinstance(part, Grid):
        return read_table(part, _lexicon()) if _TABLE_CUE.search(table_text(part)) else []
    return list(read_prose(part, _lexicon())) if any(map(str.isdigit, part.text)) else []
