"""The words for a result's verdict, severities and origins, which every output shares."""

import re
from collections import Counter

from ..model.derivation import Origin, Step
from ..model.result import Finding, Result, Severity, Verdict
from ..model.text import Text

VERDICTS: dict[Verdict, Text] = {
    "consistent": Text("未发现错误", "Consistent"),
    "inconsistent": Text("存在错误", "Inconsistent"),
    "incomplete": Text("无法完整复核", "Incomplete"),
    "unreadable": Text("无法读取", "Unreadable"),
}
SEVERITIES: dict[Severity, Text] = {
    "error": Text("错误", "error"),
    "warning": Text("待核实", "warning"),
    "note": Text("提示", "note"),
}
ORIGINS: dict[Origin, Text] = {
    "derived": Text("复核所得", "derived"),
    "stated": Text("取自报告", "from the report"),
    "assumed": Text("暂按报告", "assumed"),
    "supplied": Text("由 envrisk 提供", "supplied by envrisk"),
    "default": Text("报告未提及，按默认", "not mentioned, so the default"),
    "set": Text("假设值", "set by you"),
    "unknown": Text("未读到", "not found"),
    "checked": Text("检查项", "a check"),
}
CHANGES_GRADE = Text("影响等级", "changes the grade")
NOT_CHECKED = Text("未能复核的内容", "Not checked")
READING_NOTES = Text("读取说明", "Notes on reading")

_PARTS = {"表": "table", "式": "formula", "附录": "appendix", "前言": "foreword", "征求意见稿": "consultation draft"}
_NUMBERED_PART = re.compile(r"((?:表|式|附录)(?=[A-Z\d(（])|前言|征求意见稿)")
_PUNCTUATION = str.maketrans({"、": ", ", "；": "; ", "（": " (", "）": ") "})
_UNDERSTATED = Text("报告的等级可能偏低", "the stated grade may be too low")
_NOTHING_FOUND = Text(
    "未读到可以复核的风险评价内容（如 Q 值表）", "nothing was found that can be recomputed, such as a Q table"
)


def verdict_detail(result: Result) -> Text:
    """One line under the verdict: the cause, or the count of findings."""
    if result.reason:
        return result.reason
    counts = Counter(finding.severity for finding in result.findings)
    parts = [
        Text("{label} {n} 项", "{n} {label}{s}").fill(n=counts[key], label=label, s="s" * (counts[key] != 1))
        for key, label in SEVERITIES.items()
        if counts[key]
    ]
    if unread := len(result.unread_tables):
        parts.append(Text("{n} 张表格未能读取", "{n} table{s} unread").fill(n=unread, s="s" * (unread != 1)))
    if result.unchecked:
        parts.append(Text("未能复核 {n} 项", "{n} not checked").fill(n=len(result.unchecked)))
    elif result.verdict == "incomplete" and not unread:
        parts.append(_NOTHING_FOUND)
    if any(standard.understated for standard in result.standards):
        parts.append(_UNDERSTATED)
    return Text("，", ", ").join(parts)


def citation(clause: str | None) -> Text:
    """The parts that standards number are named in English too. A heading stays as it is printed."""
    english = _NUMBERED_PART.sub(lambda part: f" {_PARTS[part[1]]} ", clause or "").translate(_PUNCTUATION)
    return Text(clause or "", " ".join(english.split()).replace(" ,", ","))


def step_name(step: Step) -> Text:
    return about(step.subject) + step.label


def finding_name(finding: Finding) -> Text:
    return about(finding.subject) + finding.title


def about(subject: str | None) -> Text:
    """The opening of a line about an item."""
    return Text("{subject}：", "{subject}: ").fill(subject=subject) if subject else Text.same("")


def capitalised(text: Text) -> Text:
    """For the start of an English line. A symbol such as q or pH keeps its case."""
    first = text.en.partition(" ")[0].rstrip(",:")
    is_word = len(first) > 1 and first.isascii() and first.islower() and first.replace("-", "").isalpha()
    return Text(text.zh, text.en[0].upper() + text.en[1:]) if is_word else text


def our_value(step: Step) -> Text:
    """What to print as our own result. A value that was only copied from the report is not one."""
    return ORIGINS[step.origin] if step.is_the_reports else step.shown
