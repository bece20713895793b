"""What each code in an audit is called."""

from ...model.audit import Coded
from ...model.text import Text
from .. import words


def _codes(**labels: tuple[str, str]) -> dict[str, Coded]:
    return {code: Coded(code, Text(*label)) for code, label in labels.items()}


VERDICTS: dict[str, Coded] = {code: Coded(code, label) for code, label in words.VERDICTS.items()}
SEVERITIES: dict[str, Coded] = {code: Coded(code, label) for code, label in words.SEVERITIES.items()}

# In the order of the queue.
CATEGORIES = {
    **_codes(
        understated=("等级偏低或待重判", "Level too low or reopened"),
        maybe_understated=("等级存疑", "Level in doubt"),
        error=("其他错误", "Other error"),
    ),
    "unreadable": VERDICTS["unreadable"],
    "incomplete": VERDICTS["incomplete"],
    **_codes(warning=("仅有待核实事项", "Warnings only")),
}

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
