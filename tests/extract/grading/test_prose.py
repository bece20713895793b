import pytest

from tests.extract.grading.reading import RISK, read, said

Q_CLAIMS = {
    "经核算，项目Q值为0.2316，小于1。": "q=0.2316 q_band=Q<1",
    "全厂危险物质数量与临界量的比值（Q）=12.48，属于10≤Q＜100。": "q=12.48 q_band=10<=Q<100",
    "本项目 Q＝0.5/2500+1.2/10＝0.1202＜1。": "q=0.1202 q_band=Q<1",
    "据此算得Q总=3.07，1≤Q＜10。": "q=3.07 q_band=1<=Q<10",
    "由表中数据，风险物质贮存量/临界量Q为 0.0041<1。": "q=0.0041 q_band=Q<1",
    "合计 / 0.31 经计算Q值为0.31＜1，存储量未超过临界量。": "q=0.31 q_band=Q<1",
    "本项目∑q/Q=0.046＜1。": "q=0.046 q_band=Q<1",
    "本项目Q=Σqi/Qi=4.2×10⁻⁴＜1。": "q=0.00042 q_band=Q<1",
    "项目危险物质最大存在总量与临界量比值之和为0.62，即Q＜1。": "q=0.62 q_band=Q<1",
    "拟建项目Q值为236.9，划分为Q≥100。": "q=236.9 q_band=Q>=100",
    "本项目Q值在10~100之间。": "q_band=10<=Q<100",
    "本项目Q值等于5.5（1≤Q＜10）。": "q=5.5 q_band=1<=Q<10",
    "本项目1≤Q=6.13＜10。": "q=6.13 q_band=1<=Q<10",
    "本项目Q=0.08（Q＜1）。": "q=0.08 q_band=Q<1",
    "本项目的Q值约为0.003，远小于1。": "q=0.003 q_band=Q<1",
    "当存在多种危险物质时按下式求和 合计 0.4 Q=0.4＜1。": "q=0.4 q_band=Q<1",
    "现有工程Q=0.4，扩建后全厂Q=0.9＜1。": "q=0.9 q_band=Q<1",
    "本项目Q=0.2，扩建后全厂Q=0.9。": "q=0.9",
    "其中甲醇的Q值为0.3，项目Q值合计为0.45。": "q=0.45",
    "当Q＜1时风险潜势为Ⅰ，经计算Q=0.07。": "q=0.07",
    "当Q＜1时，风险潜势为Ⅰ，本项目Q为0.012，故风险潜势为Ⅰ。": "q=0.012 potential=I",
    "本项目Q（0.0032）＜1。": "q=0.0032 q_band=Q<1",
    "项目危险物质总量与临界量的比值为0.0007，小于1。": "q=0.0007 q_band=Q<1",
    "本项目Q=（0.1吨+0.2吨）/2500吨=0.00012＜1。": "q=0.00012 q_band=Q<1",
    "项目各物质qn/Qn之和仅为0.02。": "q=0.02",
    "扩建项目Q=0.02。与现有项目叠加后Q=0.05。": "q=0.05",
    "迁建前Q=0.01，迁建后Q=0.02。": "q=0.02",
    "项目Q=0.02＜1，不构成重大危险源。": "q=0.02 q_band=Q<1",
    "本项目Q（0.5/2500+1/50）为0.0202＜1。": "q=0.0202 q_band=Q<1",
    "机油存量0.1t，则Q=0.00004。柴油存量1t，则Q=0.0004。综上，本项目Q=0.00044。": "q=0.00044",
    "本项目环境风险物质Q值合计0.0563。": "q=0.0563",
    "由上表计算可得，Q值为0.35，Q值＜1。": "q=0.35 q_band=Q<1",
}
CLASS_CLAIMS = {
    "本项目只涉及危险物质的使用和贮存，M=5，以M4表示。": "m_score=5 m=M4",
    "项目行业及生产工艺得分为45分，M＞20，为M1。": "m_score=45 m=M1",
    "由上表可知，本项目M值为15，10＜M≤20，用M2表示。": "m_score=15 m=M2",
    "本项目M=10+5×2=20，属于M2类。": "m_score=20 m=M2",
    "本项目行业及生产工艺分值为10，即M3。": "m_score=10 m=M3",
    "本项目10≤Q＜100，行业及生产工艺为M2，对照表C.2，危险性等级为P2。": "q_band=10<=Q<100 m=M2 p=P2",
    "查表得本项目危险物质及工艺系统危险性为高度危害（P2）。": "p=P2",
    "本项目有罐区，M值为5。本项目有氧化工艺，M值为10。因此本项目M值为15。": "m_score=15",
    "本项目Q=35.2，M=25，故P为P1。": "q=35.2 m_score=25 p=P1",
    "项目周边5km范围内有9个村庄，总人口约8300人。": "population_5km=8300",
    "因此本项目P的分级为P4级。": "p=P4",
    "本项目归入其他行业，得5分，为M4。": "m=M4",
    "对照下表，扩建后全厂为P4。": "p=P4",
    "本项目地表水功能敏感性分区为较敏感F2，环境敏感目标分级为S3，地表水环境敏感程度为E2。": (
        "f=F2 s=S3 e.surface_water=E2"
    ),
    "场地地下水功能敏感性为不敏感（G3），包气带防污性能为D1，故属环境中度敏感区（E2）。": "g=G3 d=D1 e.groundwater=E2",
    "本项目大气、地表水、地下水环境敏感程度分别为E1、E3、E2。": "e.air=E1 e.surface_water=E3 e.groundwater=E2",
    "本项目大气环境为环境高度敏感区E1。": "e.air=E1",
    "项目地表水和地下水环境敏感程度均为E3。": "e.surface_water=E3 e.groundwater=E3",
    "厂址周边500m范围内约有居民320人，5km范围内人口约4.6万人，大气环境敏感程度为E2。": (
        "population_500m=320 population_5km=4.6e+4 e.air=E2"
    ),
    "本项目周边5km范围内居住区、医疗卫生、文化教育等机构人口总数为61250人，大于5万人，为E1。": (
        "population_5km=61250 e.air=E1"
    ),
    "本项目周边5km范围内人口总数大于5万人，大气敏感程度为E1。": "e.air=E1",
    "本项目周边5km范围内人口总数大于1万人，小于5万人，或周边500m范围内人口小于500人，属于E2。": "e.air=E2",
}
RESULT_CLAIMS = {
    "本项目环境风险潜势为Ⅲ级，应开展二级评价。": "potential=III level=2",
    "本项目对地下水影响很小，风险潜势为Ⅰ，作简要分析。": "potential=I level=simple",
    "本项目风险潜势为1级。": "potential=I",
    "本项目风险潜势为Ⅰ类。": "potential=I",
    "本项目大气为E1，地表水为E2，风险潜势分别为Ⅳ、Ⅲ。": (
        "e.air=E1 e.surface_water=E2 potential.air=IV potential.surface_water=III"
    ),
    "本项目环境风险评价等级为一级。本次风险评价等级为二级，取最不利气象条件预测。": "level=1",
    "本项目地表水风险评价等级为二级，按三级评价的深度说明后果。": "level.surface_water=2 level=3?",
    "该项目风险潜势为I，仅做简单分析。": "potential=I level=simple",
    "本项目风险潜势可直接判定为Ⅰ，评价等级为“简单分析”。": "potential=I level=simple",
    "本项目环境风险潜势划分为Ⅳ⁺。": "potential=IV+",
    "项目大气风险潜势为Ⅳ，地表水为Ⅲ，地下水为Ⅱ，综合潜势取Ⅳ。": (
        "potential.air=IV potential.surface_water=III potential.groundwater=II potential=IV"
    ),
    "本项目大气环境风险潜势为Ⅲ，评价等级为二级；地表水环境风险潜势为Ⅰ，开展简单分析。": (
        "potential.air=III level.air=2 potential.surface_water=I level.surface_water=simple"
    ),
    "本项目环境风险评价等级为一级，其中大气为一级、地表水为二级、地下水为三级。": (
        "level=1 level.air=1 level.surface_water=2 level.groundwater=3"
    ),
    "本项目大气、地表水风险评价等级均为二级，地下水为简单分析，综合评价等级为二级。": (
        "level.air=2 level.surface_water=2 level.groundwater=simple level=2"
    ),
    "本项目P4，大气敏感程度E2，则大气环境风险潜势为Ⅱ。": "e.air=E2 potential.air=II",
    "建设项目风险潜势综合等级取各要素等级的相对高值，因此本项目风险潜势为Ⅲ。": "potential=III",
    "本项目环境风险潜势为Ⅱ，对应的评价工作等级为三级。": "potential=II level=3",
    "本项目地下水环境风险潜势为Ⅱ，故本项目地下水环境风险评价等级为三级。": (
        "potential.groundwater=II level.groundwater=3"
    ),
    "本项目地表水环境敏感程度为E3，本项目环境风险潜势为Ⅱ。": "e.surface_water=E3 potential=II?",
    "本项目大气环境风险评价范围为距项目边界5km的区域。": "range=5km",
    "本项目风险评价范围：大气为厂界外3km；地表水为排放口上游500m至下游2km。": "range=3km downstream_range=2km",
    "本项目大气风险评价范围为管道中心线两侧各200m。": "pipeline_range=200m",
    "项目存储量未超过临界量，不设置环境风险专项评价。": "special_assessment=False",
    "本项目液氨存储量超过临界量，需设置环境风险专项评价。": "special_assessment=True",
    "本项目不属于需要开展环境风险专项评价的项目。": "special_assessment=False",
}
QUOTATIONS = [
    "当Q＜1时，该项目环境风险潜势为Ⅰ。",
    "Q≥1时，把Q值分为：①1≤Q＜10；②10≤Q＜100；③Q≥100。",
    "风险潜势为Ⅳ及以上，进行一级评价；风险潜势为Ⅲ，进行二级评价；风险潜势为Ⅱ，进行三级评价；风险潜势为Ⅰ，可开展简单分析。",
    "建设项目的风险潜势分为Ⅰ、Ⅱ、Ⅲ、Ⅳ/Ⅳ+级。",
    "将M分为（1）M＞20；（2）10＜M≤20；（3）5＜M≤10；（4）M=5，依次以M1、M2、M3和M4表示。",
    "按表C.2确定危险性等级（P），分别以P1、P2、P3、P4表示。",
    "大气环境分为三种类型，E1为高度敏感区，E2为中度敏感区，E3为低度敏感区。",
    "一级、二级评价的大气环境风险评价范围距项目边界一般不低于5km，三级评价不低于3km。",
    "一级评价需选取最不利气象条件和最常见气象条件，二级评价需选取最不利气象条件。",
    "当Q＜1，该项目环境风险潜势为Ⅰ。",
    "规划环评确定园区环境风险评价等级为一级。",
    "本项目地表水评价等级为三级。",
    "③Q≥100。",
    "注：Ⅳ+为极高环境风险。",
    "有毒有害和易燃易爆危险物质存储量超过临界量的建设项目应设置环境风险专项评价。",
    "事故池消防水量Q=25L/s，雨水量Q=120m³。",
    "液体泄漏速率Q=0.35kg/s，闪蒸量Q1=0。",
    "本项目地下水环境影响评价等级为二级，预测按HJ 610执行。",
    "企业突发环境事件风险等级为一般[一般-大气（Q0）+一般-水（Q1-M1-E3）]。",
    "现有工程经计算Q=0.6，因此风险潜势为Ⅰ。",
    "现有项目环境风险潜势为Ⅱ，评价等级为三级。",
    "按GB 18218辨识，储存单元Q=0.4＜1，不构成重大危险源。",
    "企业建立三级防控体系，事故响应分为一级、二级和三级。",
    "发生储罐泄漏时，本项目风险应急响应等级为二级。",
    "本项目废气经P1排气筒排放，地下水监测井为D1。",
    "本项目罐区的火灾危险性为甲类，耐火等级为二级。",
    "对于存在极高环境风险（Ⅳ+）的建设项目，应进一步开展关心点概率分析。",
]


@pytest.mark.parametrize(("sentence", "facts"), (Q_CLAIMS | CLASS_CLAIMS | RESULT_CLAIMS).items())
def test_claims_are_read(sentence, facts):
    assert said(read(RISK, sentence)) == set(facts.split())


@pytest.mark.parametrize("sentence", QUOTATIONS)
def test_quotations_and_other_subjects_are_not_claims(sentence):
    assert said(read(RISK, "本章按HJ 169-2018编写。", sentence)) == set()


@pytest.mark.parametrize(
    ("sentence", "facts"),
    [
        ("本项目大气环境评价等级为一级，地表水为三级B，声环境为三级，环境风险为二级。", "level=2"),
        ("本项目大气评价等级为二级，环境风险评价等级为简单分析，土壤为三级。", "level=simple"),
        ("本项目地下水环境敏感程度为不敏感，评价等级为三级。", ""),
        ("本项目土壤污染风险评价等级为二级。", ""),
        ("集气罩风量Q=3600m³/h，声源位于房间中心时Q=1。", ""),
        ("本项目风险物质Q＜1，符合园区准入要求。", "q_band=Q<1"),
    ],
)
def test_only_the_risk_level_is_read_outside_the_risk_chapter(sentence, facts):
    assert said(read("1 总则", sentence)) == set(facts.split())


def test_a_scale_set_out_line_by_line_is_not_a_claim():
    lines = ["风险潜势为Ⅲ，进行二级评价；", "风险潜势为Ⅱ，进行三级评价；", "风险潜势为Ⅰ，可开展简单分析。"]
    assert said(read(RISK, *lines, "本项目风险潜势为Ⅲ。")) == {"potential=III"}


def test_a_heading_gives_the_medium():
    report = read(
        RISK, "（1）大气环境", "据上表，本项目敏感程度为E1。", "（2）地下水环境", "据上表，本项目敏感程度为E3。"
    )
    assert said(report) == {"e.air=E1", "e.groundwater=E3"}


def test_a_potential_under_each_medium_is_not_the_overall_one():
    report = read(
        RISK,
        *("（1）大气环境", "本项目风险潜势为Ⅲ。", "（2）地表水环境", "本项目风险潜势为Ⅱ。"),
        *("（3）地下水环境", "本项目风险潜势为Ⅰ。", "综上，本项目综合风险潜势为Ⅲ。"),
    )
    assert said(report) == {"potential=III"}


def test_every_statement_is_kept_and_the_risk_chapter_has_the_main_one():
    report = read("1 概述", "本项目环境风险潜势为Ⅱ。", RISK, "本项目环境风险潜势为Ⅲ。")
    assert [(one.value, one.where.section) for one in report.stated["hj169.potential"]] == [
        ("III", RISK),
        ("II", "1 概述"),
    ]


def test_the_section_on_the_existing_plant_is_left_out():
    report = read("3 现有工程回顾", "3.5 环境风险", "厂区Q=15.2，风险潜势为Ⅲ。", RISK, "本项目Q=0.3，风险潜势为Ⅰ。")
    assert said(report) == {"q=0.3", "potential=I"}


def test_the_addition_s_own_q_gives_way_to_the_whole_site_s():
    report = read(RISK, "本项目Q=0.4＜1。", "扩建后全厂Q=2.5，1≤Q＜10。")
    assert said(report) == {"q=2.5", "q_band=1<=Q<10"}


def test_a_report_under_the_2004_edition_is_not_graded():
    assert said(read(RISK, "依据HJ/T 169-2004，本项目环境风险评价等级为二级。")) == set()


def test_an_emergency_plan_is_not_graded():
    assert said(read("7 涉气风险物质", "7.1 与临界量比值", "本企业Q=0.5，Q＜1。", "涉水风险物质见下节。")) == set()


def test_another_standard_named_by_the_user_switches_the_reading_off():
    assert said(read(RISK, "本项目风险潜势为Ⅰ。", standard="hj941-2018")) == set()
