"""A step as a sentence, and the caption of a table of stocks, in the words that each standard's users write."""

import re

from ...model.derivation import Step
from ...model.text import Text
from .. import words
from ..words import capitalised

# By the fact that is the table's total.
STOCK_CAPTIONS = {
    "hj941.air.q": Text("涉气风险物质数量与临界量比值", "Substances that threaten the air"),
    "hj941.water.q": Text("涉水风险物质数量与临界量比值", "Substances that threaten water"),
    "gb18218.s": Text("危险化学品重大危险源辨识表", "Identification of a major hazard"),
    "hjt169.total": Text("重大危险源辨识表", "Identification of a major hazard"),
}
# What a flag says when it is true, and when it is false.
_FLAGS = {
    "gb18218.is_major": ("{subject}构成危险化学品重大危险源", "{subject}不构成危险化学品重大危险源"),
    "gb18218.major_hazard": ("本项目构成危险化学品重大危险源", "本项目不构成危险化学品重大危险源"),
    "hjt169.is_major": ("{subject}构成重大危险源", "{subject}不构成重大危险源"),
    "hjt169.major_source": ("本项目构成重大危险源", "本项目不构成重大危险源"),
    "hjt169.sensitive_area": ("本项目位于环境敏感地区", "本项目不属于环境敏感地区"),
    "hj941.penalised": ("本企业近三年因环境违法受到过处罚", "本企业近三年未因环境违法受到处罚"),
}
_LATIN = re.compile(r"[!-~\u0370-\u03ff]")


def is_worded(step: Step) -> bool:
    return step.fact in _FLAGS


def sentence(step: Step, source: Text | None, *, with_subject: bool = False) -> Text:
    """``source`` goes in brackets at the end: the clause, or where the value was found."""
    name = words.step_name(step) if with_subject else step.label
    if step.fact in _FLAGS and step.value is not None:
        chinese = _FLAGS[step.fact][not step.value].format(subject=step.subject or "该单元")
    elif isinstance(step.value, bool):
        chinese = f"{name.zh}：{step.shown.zh}"
    else:
        chinese = _spaced(name.zh, "为" if step.value is not None else "尚不能确定，可能是", step.shown.zh)
    aside = Text("（{x}）", " ({x})").fill(x=source) if source else Text.same("")
    return capitalised(Text(chinese, f"{name.en}: {step.shown.en}") + aside + Text("。", "."))


def _spaced(before: str, verb: str, after: str) -> str:
    """Chinese keeps a space from letters and digits."""
    return f"{before}{' ' * bool(_LATIN.match(before[-1:]))}{verb}{' ' * bool(_LATIN.match(after))}{after}"
