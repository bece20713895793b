"""The M table against the project description. The points are those of HJ 169 table C.1 and HJ 941 table 1."""

import pytest

from envrisk.pipeline import Checker
from tests.extract.grading.reading import RISK, document

CHECKER = Checker()
STOCKS = "名称|最大存在量/t|临界量/t|Q值\n甲醇|150|10|15\n甲苯|50|10|5\n合计|<|<|20"
TABLE = "工艺单元名称|生产工艺|数量/套|M分值\n一车间|氯化工艺|1|10\n项目M值Σ|<|<|10"
C1 = "涉及光气及光气化工艺、电解工艺（氯碱）、氯化工艺、硝化工艺、合成氨工艺、裂解（裂化）工艺、加氢工艺"
C1_HOT = "其他高温或高压，且涉及危险物质的工艺过程、危险物质贮存罐区"


def findings(description, scoring=(TABLE,), stocks=STOCKS):
    blocks = [description] if isinstance(description, str) else description
    report = document(
        "3 工程分析", *blocks, RISK, "6.1 风险潜势初判", "表6-1 Q值确定表", stocks, "6.2 生产工艺", *scoring
    )
    return [each for each in CHECKER.check_document(report, "r").findings if each.rule in ("HJ169-M17", "HJ169-M18")]


def scores(found):
    return [change.expected for each in found for change in each.consequences if change.fact == "hj169.m_score"]


LEFT_OUT = [
    ("本项目新建加氢装置2套，氢气由园区管道供给。", 30),
    ("中间体转入磺化釜，滴加发烟硫酸，保温4h。", 20),
    ("工艺路线：投料→氯化→硝化→水洗→精馏。", 20),
    ("（3）还原：向釜内通入氢气，在雷尼镍催化下反应6h。", 20),
    ("甲醇与空气在银催化剂上反应生成甲醛。", 20),
    ("物料在氧化反应器中与空气接触，尾气送焚烧炉。", 20),
    ("单体在聚合釜中于0.8MPa下悬浮聚合。", 20),
    ("本项目不涉及硝化工艺，仅设重氮化工段。", 20),
    ("本项目依托现有厂房，新增烷基化装置一套。", 20),
    ("序号|设备名称|规格|数量/台\n1|氯化釜|5m³|4\n2|胺化釜|3m³|2", 20),
    ("类别|名称|建设内容\n主体工程|二车间|布置2条氟化生产线", 30),
    ("甲醇气化后进入脱氢反应器，反应温度320～360℃。", 15),
    ("合成塔操作压力为12.5MPa，进料为甲醇。", 15),
    ("设备名称|介质|操作温度（℃）|操作压力（MPa）\n转化器|甲醇|420|0.3\n冷却器|水|40|0.3", 15),
    ("甲苯、甲醇储存于原料罐区。", 15),
    ("物料|容积/m³|位置\n甲醇|200|1#罐区\n甲苯|100|2#罐区", 20),
    ("类别|名称|建设内容\n储运工程|储罐区|设2座100m³甲醇储罐", 15),
    ("一车间设氯化装置3套。", 30),
    ("建设2条氯乙酸生产线，均采用氯化工艺。", 20),
    ("名称|数量|工艺\n氯乙酸装置|2|醋酸氯化", 20),
    ("配套硫磺制酸装置1套。", 15),
    ("甲醇依托园区罐区，另新建甲苯罐区1处。", 15),
    ("氯化液送残液裂分装置，在330℃下蒸出甲苯。", 15),
    ("釜残含甲苯，进入废液焚烧炉，炉温1100℃。", 15),
    ("设备|物料|操作条件\n脱氢反应器|甲醇|380℃、0.2MPa", 15),
    ("名称|内容\n再生装置|1套，330～360℃下脱附甲苯后回用\n精制装置|1套，甲苯在340℃下提纯", 15),
    ("以甲苯为原料，经硝化、还原、精馏制得产品。", 20),
    ("工序|设备|数量\n磺化|搪瓷反应釜|4\n精馏|精馏塔|1", 20),
    ("（2）硝化：将甲苯与混酸加入釜中，硝化废水送污水站生化处理。", 20),
    (("厂区东侧设罐区一处。", "表3-5 储罐一览表", "物料|容积|数量\n甲醇|100|2"), 15),
]


@pytest.mark.parametrize(("description", "score"), LEFT_OUT)
def test_what_the_table_lacks_is_a_warning_with_both_places(description, score):
    (found,) = findings(description)
    assert (found.severity, scores([found])) == ("warning", [score])
    assert (found.where.section, found.also_at[0].section) == ("6.2 生产工艺", "3 工程分析")


@pytest.mark.parametrize("heading", ["3.2 现有工程与扩建工程", "3.2 工程概况与产业政策"])
def test_a_heading_of_two_topics_hides_nothing(heading):
    assert scores(findings((heading, "厂内设加氢装置1套。"))) == [20]


HARMLESS = [
    "废水经A/O池进行硝化反应和反硝化反应后排放。",
    "高浓废水进入芬顿氧化塔预处理。",
    "原料为氯化钠、氢氧化钠、过氧化氢和聚合氯化铝。",
    "向釜中滴加氢氧化钠溶液，再添加氢氟酸。",
    "本项目不涉及硝化工艺、加氢工艺和磺化工艺，不设罐区，甲醇为桶装。",
    f"重点监管的危险化工工艺包括：{C1}。",
    "铝件经阳极氧化工段处理。",
    "铁屑在空气中发生氧化反应。",
    "水性涂料用乳液在聚合釜中常压聚合。",
    "加氢工序委托外单位加工。",
    "原料为加氢裂化尾油，产品用作加氢反应催化剂。",
    "硝化工艺、加氢工艺本项目均不涉及。",
    "工艺|是否涉及\n硝化工艺|否\n加氢工艺|×",
    "甲醇中间罐位于车间内，不单独设置罐区。",
    "设备|介质|设计温度/℃|操作温度/℃\n反应釜|甲醇|350|180",
    "现有工程设有硝化装置1套。",
    "原料来自园区某公司的加氢装置。",
    "酯化后物料在氧化釜内脱色。该工序不属于重点监管的危险化工工艺。",
    "含甲醇废气进入RTO，燃烧温度850℃。",
    "甲苯的引燃温度为535℃。",
    "甲醇精馏塔由320℃导热油加热。",
    "反应器中甲醇的反应温度不超过300℃。",
    "反应器中甲醇的反应温度为280℃，压力为9.5MPa。",
    "氯化釜中甲苯的反应温度为350℃。",
    "坯体在隧道窑中于1100℃烧成。",
    "液氮储存于气体罐区。",
    "甲醇依托园区公共罐区储存。",
    "一车间设氯化釜6台，组成氯化装置1套。",
    ("3.1 现有工程概况", "厂内建有加氢装置1套。"),
    ("3.5 园区规划", "重点发展加氢装置及下游产品。"),
]


@pytest.mark.parametrize("description", HARMLESS)
def test_lookalikes_are_passed_over(description):
    assert findings(description) == []


PLANT = "本项目设氯化装置2套、加氢装置1套。甲醇储存于原料罐区。"


def quoted(situation, points, farm="罐区1个|5"):
    rows = f"{C1}|10/套|{situation}|{points}\n{C1_HOT}|5/套（罐区）|{farm}"
    return (f"评估依据|分值|本项目情况|得分\n{rows}\n合计|<|<|{points + int(farm[-1])}",)


SCORINGS = [
    (quoted("氯化工艺2套，加氢工艺1套", 30), []),
    (quoted("涉及3套", 30), []),
    (quoted("氯化工艺2套", 20), ["加氢装置"]),
    (quoted("氯化工艺2套，加氢工艺1套", 30, "不涉及|0"), ["原料罐区"]),
    (("本项目涉及氯化工艺2套（20分）、加氢工艺1套（10分）和罐区1处（5分），M=35，为M1。",), []),
    (("本项目有2套氯化工艺，每套10分，计20分；罐区1处，计5分。", "合计M=25，为M1。"), ["加氢装置"]),
    (("本项目涉及氯化、加氢工艺共3套，计30分，不设罐区，M=30，为M1。",), ["原料罐区"]),
    (("本项目行业及生产工艺M=35，为M1。",), []),
    (("本项目行业及生产工艺为M4。",), ["加氢装置", "原料罐区", "氯化装置"]),
    (("本项目属于“其他”行业，涉及危险物质使用、贮存，M=5，为M4。",), ["加氢装置", "氯化装置"]),
]


@pytest.mark.parametrize(("scoring", "lacking"), SCORINGS)
def test_the_score_may_be_a_table_or_prose(scoring, lacking):
    assert sorted(each.subject for each in findings(PLANT, scoring)) == lacking


def test_m_is_not_asked_for_below_a_q_of_one():
    assert findings(PLANT, stocks="名称|最大存在量/t|临界量/t|Q值\n甲醇|1|10|0.1") == []


def test_an_omission_that_raises_the_level_is_marked():
    # Q = 20 with M3 is P3, and with M1 is P1. Under E2 the potential goes from III to IV.
    air = "本项目大气、地表水、地下水环境敏感程度均为E2，环境风险潜势为III，环境风险评价等级为二级。"
    (found,) = findings("本项目设加氢装置2套。", (TABLE, air))
    assert found.changes_grade


@pytest.mark.parametrize(
    ("situation", "expected"), [("不涉及|0", ["硝化装置"]), ("硝化工艺1套|10", []), ("涉及1套|10", [])]
)
def test_an_emergency_plan_is_held_to_its_table_1(situation, expected):
    scores = f"评估指标|企业情况|得分\n生产工艺过程|{situation}\n符合防护距离情况|符合|0"
    plan = document(
        "3 企业概况", "公司现有硝化装置1套，甲苯存于罐区。", "7 突发大气环境事件风险分级", scores, "涉气风险物质Q=5。"
    )
    found = Checker(standard="hj941-2018").check_document(plan, "r").findings
    assert [each.subject for each in found if each.rule == "HJ941-M17"] == expected
