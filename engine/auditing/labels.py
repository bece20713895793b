"""What each code in an audit is called."""

from typing import NamedTuple

from ..model.text import Text


class Coded(NamedTuple):
    """A value that programs get as ``code`` and people as ``label``."""

    code: str
    label: Text


def _codes(**labels: tuple[str, str]) -> dict[str, Coded]:
    return {code: Coded(code, Text(*words)) for code, words in labels.items()}


VERDICTS = _codes(
    consistent=("未发现错误", "consistent"),
    inconsistent=("存在错误", "inconsistent"),
    incomplete=("未能完整复核", "incomplete"),
    unreadable=("无法读取", "unreadable"),
)

SEVERITIES = _codes(error=("错误", "error"), warning=("警告", "warning"), note=("提示", "note"))

# In the order of the queue.
CATEGORIES = _codes(
    understated=("等级偏低或待重判", "level too low or reopened"),
    maybe_understated=("等级存疑", "level in doubt"),
    error=("其他错误", "other error"),
    unreadable=("无法读取", "unreadable"),
    incomplete=("未能完整复核", "not fully checked"),
    warning=("仅有警告", "warnings only"),
)

NOT_STATED = Coded("not_stated", Text("未读到", "not found"))
NOT_DERIVED = Coded("not_derived", Text("未能确定", "not derived"))

LEADS = _codes(
    same_table=("Q 值表相同", "same Q table"),
    similar_table=("Q 值表仅一行不同", "Q tables differ by one row"),
    same_figure=("计算结果相同", "same result"),
    same_source_terms=("源强相同", "same source terms"),
    same_predictions=("预测结果相同", "same predictions"),
    same_receptors=("敏感目标距离、人口相同", "same receptors"),
    bunching=("集中在分界值之下", "bunched under an edge"),
    thresholds=("临界量取值不一", "differing thresholds"),
    same_file=("文件完全相同", "identical files"),
)

CHANGES = _codes(
    fixed=("已消除", "fixed"),
    remaining=("仍存在", "remaining"),
    new=("新出现", "new"),
    unverified=("无法确认", "could not be checked again"),
    withdrawn=("文件已移除", "file removed"),
)

COMPARISONS = _codes(
    resubmitted=("重新报送", "resubmitted"),
    edited=("文件已修改", "file edited"),
    rechecked=("同一文件重新检查", "same file, checked again"),
    added=("新增文件", "file added"),
    removed=("文件已移除", "file removed"),
    unchanged=("文件未变", "file unchanged"),
)
