"""A converter may turn the standard's own tables into running text, where they must still say nothing."""

import pytest

from tests.extract.grading.reading import RISK, read, said

TABLES = [
    """比值（Q）|M1|M2|M3|M4
    Q≥100|P1|P1|P2|P3
    10≤Q＜100|P1|P2|P3|P4
    1≤Q＜10|P2|P3|P4|P4""",
    """环境敏感程度（E）|极高危害（P1）|高度危害（P2）|中度危害（P3）|轻度危害（P4）
    环境高度敏感区（E1）|Ⅳ+|Ⅳ|Ⅲ|Ⅲ
    环境中度敏感区（E2）|Ⅳ|Ⅲ|Ⅲ|Ⅱ
    环境低度敏感区（E3）|Ⅲ|Ⅲ|Ⅱ|Ⅰ""",
    """环境风险潜势|Ⅳ、Ⅳ+|Ⅲ|Ⅱ|Ⅰ
    评价工作等级|一级|二级|三级|简单分析""",
    """分级|大气环境敏感性
    E1|周边5km范围内人口总数大于5万人，或其他需要特殊保护区域；或周边500m范围内人口总数大于1000人
    E2|周边5km范围内人口总数大于1万人，小于5万人；或周边500m范围内人口总数大于500人，小于1000人
    E3|周边5km范围内人口总数小于1万人；或周边500m范围内人口总数小于500人""",
    """敏感性|地表水环境敏感特征
    敏感F1|排放点进入地表水水域环境功能为Ⅱ类及以上，或海水水质分类第一类；24h流经范围内涉跨国界的
    较敏感F2|排放点进入地表水水域环境功能为Ⅲ类，或海水水质分类第二类；24h流经范围内涉跨省界的
    低敏感F3|上述地区之外的其他地区""",
    """分级|环境敏感目标
    S1|排放点下游10km范围内，有如下一类或多类环境风险受体：饮用水水源保护区；自然保护区；重要湿地
    S2|排放点下游10km范围内，有如下一类或多类环境风险受体的：水产养殖区；天然渔场；森林公园
    S3|排放点下游10km范围内无上述类型1和类型2包括的敏感保护目标""",
    """敏感性|地下水环境敏感特征
    敏感G1|集中式饮用水水源（包括已建成的在用、备用、应急水源）准保护区；矿泉水等特殊地下水资源保护区
    较敏感G2|集中式饮用水水源（包括已建成的在用、备用、应急水源）准保护区以外的补给径流区；分散式饮用水水源地
    不敏感G3|上述地区之外的其他地区""",
    """分级|包气带岩土的渗透性能
    D3|Mb≥1.0m，K≤1.0×10⁻⁶cm/s，且分布连续、稳定
    D2|0.5m≤Mb＜1.0m，K≤1.0×10⁻⁶cm/s，且分布连续、稳定
    D1|岩（土）层不满足上述“D2”和“D3”条件""",
    """环境敏感目标|地表水功能敏感性|<|<
    ^|F1|F2|F3
    S1|E1|E1|E2
    S2|E1|E2|E3
    S3|E1|E2|E3""",
]


def rows_of(table):
    return [[cell.strip() for cell in line.split("|") if cell.strip() not in "<^"] for line in table.splitlines()]


LAYOUTS = {
    "a table": lambda table: [table],
    "one run": lambda table: [" ".join(cell for row in rows_of(table) for cell in row)],
    "one run with a claim": lambda table: [
        " ".join(cell for row in rows_of(table) for cell in row) + " 本项目情况如下。"
    ],
    "a row to a line": lambda table: [" ".join(row) for row in rows_of(table)],
    "a cell to a line": lambda table: [cell for row in rows_of(table) for cell in row],
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("table", TABLES, ids=range(len(TABLES)))
def test_the_standard_s_tables_say_nothing(table, layout):
    assert said(read(RISK, *LAYOUTS[layout](table))) == set()


def test_a_claim_straight_after_a_flattened_table_is_still_read():
    line = "环境风险潜势 Ⅳ、Ⅳ+ Ⅲ Ⅱ Ⅰ 评价工作等级 一 二 三 简单分析 本项目风险潜势为Ⅱ，评价等级为三级。"
    assert said(read(RISK, line)) == {"potential=II", "level=3"}


OWN_TABLES = {
    """序号|工艺单元名称|生产工艺|数量/套|M分值
    1|合成车间|加氢工艺|2|20
    2|原料罐区|危险物质贮存罐区|1|5
    项目M值Σ|<|<|<|25""": "m_score=25",
    """行业|评估依据|分值|本项目情况|得分
    其他|涉及危险物质使用、贮存的项目|5|涉及|5
    合计|<|<|<|5""": "m_score=5",
    """环境要素|P|E|风险潜势|评价等级
    大气|P3|E1|Ⅲ|二级
    地下水|^|E3|Ⅱ|三级""": "p=P3 e.air=E1 potential.air=III level.air=2 e.groundwater=E3 potential.groundwater=II"
    " level.groundwater=3",
    """项目|大气|地表水|综合
    环境风险潜势|Ⅱ|Ⅲ|Ⅲ
    评价工作等级|三级|二级|二级""": "potential.air=II potential.surface_water=III potential=III level.air=3"
    " level.surface_water=2 level=2",
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("table", OWN_TABLES, ids=range(len(OWN_TABLES)))
def test_the_report_s_own_tables_say_the_same_when_flattened(table, layout):
    assert said(read(RISK, *LAYOUTS[layout](table))) == set(OWN_TABLES[table].split())


@pytest.mark.parametrize("layout", LAYOUTS)
def test_processes_and_receptors_are_read_when_flattened(layout):
    receptors = """序号|敏感目标名称|相对方位|距离/m|属性|人口数
    1|河西村|W|420|居住区|300
    2|镇中学|N|2100|文化教育|900
    厂址周边5km范围内人口数小计|<|<|<|<|1200"""
    report = read(RISK, *LAYOUTS[layout](next(iter(OWN_TABLES))), "周边情况如下。", *LAYOUTS[layout](receptors))
    assert [(item.name, item.number("hj169.process_score", "")) for item in report.walk("hj169.process")] == [
        ("合成车间", 20),
        ("原料罐区", 5),
    ]
    assert [item.number("hj169.people", "") for item in report.walk("hj169.receptor")] == [300, 900]


def test_the_levels_of_other_assessments_are_not_taken():
    assert said(read(RISK, "环境要素 评价等级 大气 二级 地下水 三级")) == set()


def test_a_matrix_does_not_finish_the_sentence_before_it():
    matrix = " ".join(cell for row in rows_of(TABLES[1]) for cell in row)
    assert said(read(RISK, f"地下水 环境风险潜势划分 {matrix} 注：Ⅳ+为极高环境风险。")) == set()


def test_a_sentence_is_parted_from_the_criteria_before_it():
    criteria = " ".join(cell for row in rows_of(TABLES[3]) for cell in row)
    line = f"{criteria} 经调查，厂址周边5km范围内人口总数为8200人，大气环境敏感程度为E3。"
    assert said(read(RISK, line)) == {"population_5km=8200", "e.air=E3"}


@pytest.mark.parametrize("line", ["2 原料罐区 危险物质贮存罐区 1 5", "13.86"])
def test_a_numbered_row_or_a_decimal_is_no_heading_that_ends_the_chapter(line):
    assert said(read(RISK, line, "本项目Q=12.5。")) == {"q=12.5"}


@pytest.mark.parametrize(
    "heading", ["附件6 一期工程环评批复", "关于清河一期工程环境影响报告表的批复", "附件8 专家意见"]
)
def test_an_attached_letter_does_not_speak_for_the_report(heading):
    own, letter = "本项目Q=0.2，环境风险潜势为Ⅰ。", "该项目危险物质数量与临界量比值Q=3.5，环境风险潜势为Ⅱ。"
    assert said(read(RISK, own, heading, letter)) == {"q=0.2", "potential=I"}


@pytest.mark.parametrize(
    ("sentence", "claims"),
    [
        ("扩建后风险潜势仍为Ⅰ，简单分析即可。", {"potential=I", "level=simple"}),
        ("本项目得分15分，属M2。", {"m_score=15", "m=M2"}),
    ],
)
def test_clipped_conclusions(sentence, claims):
    assert said(read(RISK, sentence)) == claims
