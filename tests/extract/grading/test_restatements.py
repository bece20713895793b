"""A level, a range or Q must be the same in 总则 and 结论 as in the risk chapter."""

import pytest

from tests.arithmetic.checking import checker
from tests.extract.grading.reading import RISK, document

CHAPTER = [
    RISK,
    "名称|最大存在量/t|临界量/t|Q值\n甲苯|120|10|12\n丙酮|35|10|3.5\n合计|<|<|15.5",
    "本项目行业及生产工艺M=5，为M4。大气环境敏感程度为E1，地表水环境敏感程度为E2，地下水环境敏感程度为E3。",
    "本项目环境风险潜势为Ⅲ，环境风险评价等级为二级，其中大气为二级。",
    "大气环境风险评价范围为距厂界5km。地表水风险评价范围为排口至下游3km。地下水风险评价范围为周边6km²。",
]
ALL = "专题|评价等级|评价范围\n大气|一级|边长5km的矩形\n地下水|二级|20km²\n噪声|三级|厂界外200m\n"
FACTS = (
    "hj169.q",
    "hj169.level",
    "hj169.level.air",
    "hj169.range",
    "hj169.downstream_range",
    "hj169.groundwater_range",
)


def faults(*blocks):
    return [each for each in checker().check_document(document(*blocks), "test").findings if each.fact in FACTS]


@pytest.mark.parametrize(
    ("text", "right", "wrong", "fact", "severity"),
    [
        (ALL + "环境风险|{}|/", "二级", "三级", "level", "error"),
        (ALL + "环境风险|综合{}|/", "二级", "三级", "level", "error"),
        (ALL + "风险（大气）|{}|/", "二级", "三级", "level.air", "error"),
        ("专题|等级及范围\n噪声|三级，200m\n环境风险|{}，厂界外5km", "二级", "一级", "level", "error"),
        ("本项目大气一级、噪声三级、环境风险{}。", "二级", "三级", "level", "error"),
        ("专题|大气|噪声|风险\n等级|一级|三级|{}", "二级", "三级", "level", "error"),
        ("环境风险按{}开展评价。", "二级", "三级", "level", "warning"),
        ("环境风险：{}。", "二级", "三级", "level", "warning"),
        ("全厂风险物质总量与临界量之比为{}。", 15.5, 5.15, "q", "error"),
        ("风险评价以厂界外延{}km为范围。", 5, 3, "range", "error"),
        ("要素|<|范围\n噪声|<|200m\n环境风险（综合二级）|大气|厂界外{}km", 5, 3, "range", "error"),
        ("本项目属{}风险评价项目。", "二级", "三级", "level", "error"),
        ("本项目主要危险物质为甲苯、丙酮，Q={}。", 15.5, 5.15, "q", "error"),
        ("项目Q值{}，在落实措施后可接受。", 15.5, 5.15, "q", "error"),
        ("工作内容|完成情况|<\n风险调查|甲苯|<\nQ值|Q={}|<\n风险潜势|Ⅲ☑|Ⅱ□", 15.5, 5.15, "q", "error"),
        (ALL + "环境风险|二级|厂界外{}km", 5, 3, "range", "error"),
        (ALL + "环境风险|二级|大气：边界外{}km；地表水：下游3km", 5, 3, "range", "error"),
        (ALL + "环境风险|二级|大气：边界外5km；地表水：下游{}km", 3, 8, "downstream_range", "warning"),
        (ALL + "地下水环境风险|/|厂区周边{}km²", 6, 20, "groundwater_range", "warning"),
        ("要素|大气|声|环境风险\n评价范围|边长5km|200m|厂界外{}km", 5, 3, "range", "error"),
        ("（6）环境风险：二级评价，评价范围为厂界外{}m。", 5000, 3000, "range", "error"),
        ("大气评价范围为厂界外2.5km，环境风险评价范围为厂界外{}km，噪声为厂界外200m。", 5, 3, "range", "error"),
        ("1.6 评价范围@（6）环境风险@大气：距项目边界{}km的区域。", 5, 3, "range", "warning"),
    ],
)
@pytest.mark.parametrize("heading", ["1 总则", "9 结论"])
def test_another_value_is_one_finding_that_shows_both_places(heading, text, right, wrong, fact, severity):
    assert faults(*CHAPTER, heading, *text.format(right).split("@")) == []
    [found] = faults(*CHAPTER, heading, *text.format(wrong).split("@"))
    assert (found.fact, found.severity) == (f"hj169.{fact}", severity)
    assert found.where.part > len(CHAPTER) > found.also_at[0].part


@pytest.mark.parametrize(
    "text",
    [
        "大气风险评价范围为厂界外5km，地下水评价范围为20km²。",
        "环境风险评价范围为厂界外5km，最近的村庄距厂界800m。",
        "环境风险评价范围内，厂界外500m有居民120人。",
        "三级评价的大气环境风险评价范围距项目边界一般不低于3km。",
        "风机风量Q=12000m³/h，Q值取2。",
    ],
)
def test_other_distances_and_other_qs_are_no_conflict(text):
    assert faults(*CHAPTER, "9 结论", text) == []
