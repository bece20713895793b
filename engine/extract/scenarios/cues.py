"""Find where a report may speak of source terms, on raw text and before anything is loaded. Most reports never do."""

import re
from collections.abc import Iterable

from ..raw_text import raw_text
from ..source import Source

CUE = (
    "泄漏速|泄露速|泄漏量|泄露量|泄漏孔|泄漏系数|泄漏时间|裂口|液池|蒸发速|挥发速|质量蒸发|终点浓度|毒性终点|最不利气象|最常见气象"
    "|理查德森|理查森|AFTOX|SLAB|不完全燃烧值|释放速率|高峰浓度|源项分析|事故源强|紧急隔离|燃烧量|释放比例|最远影响"
    "|泄漏计算|泄漏参数|泄漏源|蒸发计算|蒸发参数|液位高度|泄露孔|气象条件类型|QL|CO产生|一氧化碳产生|生CO|CO源强|预测气象"
    "|径泄漏|罐泄漏|道泄漏|X终点|源强估算|内部压力"
)
_CUE = re.compile(CUE)
# The self-check form has these words whether or not anything was worked out.
_FORM = re.compile("源强设定方法|完成情况.*风险调查")
_FIGURES = re.compile(
    r"[gtm克吨米}]\s*[/·]\s*(?:[s秒h]|min)|(?:泄[漏露]|[蒸挥]发|释放)[总质]?量|终点|PAC|稳定度|Ri|理查|液池|释放比例|峰浓度|最不利"
)
# How many paragraphs and tables after a cue are still read, as the legend of a formula must be.
_REACH = 14


def cued_parts(source: Source) -> list[int]:
    """The positions of the cues; none if nothing near them looks like a calculation."""
    texts = {part.index: text for part in source.parts if not _FORM.search(text := raw_text(part))}
    cued = [index for index, text in texts.items() if _CUE.search(text)]
    return cued if any(_FIGURES.search(texts.get(index, "")) for index in following(cued)) else []


def following(starts: Iterable[int]) -> set[int]:
    return {index for start in starts for index in range(start, start + _REACH + 1)}
