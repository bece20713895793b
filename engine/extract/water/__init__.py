"""Accident water: the pool that must hold it, its mixing in a river and its passage through the ground."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby

from ...model.dossier import Dossier
from ..parameters import Lexicon, Reading, read_prose, read_table, state_signs, table_text
from ..source import Grid, Passage, Source
from .pools import read_pools
from .stretch import Stretch
from .transport import read_aquifer, read_discharges

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = "V总|完全混合|消防用水量"

# These see raw text, before anything is loaded.
_CUE = re.compile("V总|V1|V₁|V2|V_|消防.?水量|消防用水|事故水?池|应急池|完全混合|均匀混合|混合后|水力[坡梯]度|弥散")
_WORKED = re.compile(
    r"V\s*_?[{(（]?\s*[总12₁₂]|[Ll升]\s*/\s*[sS秒]|消防.{0,3}水量|(?:完全|均匀)混合|混合后.{0,12}浓度|水力[坡梯]度|弥散"
)
_SIGN_CUE = re.compile(
    "混合|[零一二]维|超标距离|弥散|溶质|FLOW|flow|MIKE|EFDC|溢油|解析[法解]|数值[法模]|预测[结章]|到达时间"
)
_REACH = 12


@cache
def _lexicon() -> Lexicon:
    return Lexicon(__package__)


def extract(source: Source, dossier: Dossier) -> None:
    report = dossier.report
    stretches = list(_stretches(source))
    read_pools(stretches, report)
    for stretch in stretches:
        read_discharges(stretch, report)
        read_aquifer(stretch, report)
    if any(name.startswith(("hj169.m", "hj169.p", "hj169.level")) for name in report.stated):
        state_signs(source, report, _lexicon(), _SIGN_CUE, ("content.surface_water", "content.groundwater"))


def _stretches(source: Source) -> Iterator[Stretch]:
    """Each run of paragraphs and tables that follows a cue within one section. Most reports work nothing out."""
    texts = [part.text if isinstance(part, Passage) else table_text(part) for part in source.parts]
    cued = [index for index, text in enumerate(texts) if _CUE.search(text)]
    if not any(_WORKED.search(texts[index]) for index in cued):
        return
    near = sorted({index for start in cued for index in range(max(start - 2, 0), min(start + _REACH, len(texts)))})
    for _, run in groupby(enumerate(near), lambda each: each[1] - each[0]):
        parts = [source.parts[index] for _, index in run]
        text = _lexicon().spell("。".join(texts[part.index] for part in parts))
        yield Stretch([reading for part in parts for reading in _readings(part)], text, _lexicon())


def _readings(part: Passage | Grid) -> list[Reading]:
    if isinstance(part, Grid):
        return read_table(part, _lexicon()) if _CUE.search(table_text(part)) or "河" in table_text(part) else []
    return list(read_prose(part, _lexicon())) if any(map(str.isdigit, part.text)) else []
