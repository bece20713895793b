import pytest

from tests.extract.grading.reading import RISK, read, said

SENSITIVITY = """
类别|环境敏感特征|<|<|<|<|<
环境空气|厂址周边5km范围内|<|<|<|<|<
^|序号|敏感目标名称|相对方位|距离/m|属性|人口数
^|1|柳庄|NE|420|居住区|约260人
^|2|柳庄小学|N|1300~1500|文化教育|60户/210人
^|3|南山林场|S|2100|自然保护区|/
^|4|河口镇|W|3900|居住区|1.2万
^|厂址周边500m范围内人口数小计|<|<|<|<|260
^|厂址周边5km范围内人口数小计|<|<|<|<|12470
^|大气环境敏感程度E值|<|<|<|<|E2
地表水|受纳水体|<|<|<|<|<
^|序号|受纳水体名称|排放点水域环境功能|<|24h内流经范围/km|<
^|1|青河|Ⅲ类|<|不跨省界|<
^|内陆水体排放点下游10km范围内敏感目标|<|<|<|<|<
^|序号|敏感目标名称|环境敏感特征|水质目标|与排放点距离/m|<
^|1|青河饮用水水源保护区|S1|Ⅱ类|6500|<
^|地表水环境敏感程度E值|<|<|<|<|E1
地下水|序号|环境敏感区名称|环境敏感特征|水质目标|包气带防污性能|与下游厂界距离/m
^|1|无|不敏感G3|Ⅲ类|D2|/
^|地下水环境敏感程度E值|<|<|<|<|E3
"""
SUMMARIES = {
    """敏感程度|P1|P2|P3|风险潜势P4
    E1|Ⅳ+|Ⅳ|Ⅲ|Ⅲ（大气）
    E3|Ⅲ|Ⅲ|Ⅱ|Ⅰ（地表水、地下水）""": "potential.air=III potential.surface_water=I potential.groundwater=I",
    """环境风险潜势|Ⅳ、Ⅳ+|Ⅲ|Ⅱ|Ⅰ
    评价工作等级|一|二|三|简单分析*
    大气|/|√|/|/""": "potential.air=III level.air=2",
    """要素|本项目风险潜势|评价等级
    大气|Ⅲ|二级
    地表水|Ⅱ|二级""": "potential.air=III potential.surface_water=II level=2?",
    """评价内容|评价等级
    大气环境|二级
    地下水|三级
    环境风险|简单分析""": "level=simple",
    """名称|储存量q|Q|q/Q|风险潜势
    机油|0.1|2500|0.00004|Ⅰ""": "potential=I",
    """环境要素|危险性P|敏感程度E|风险潜势|评价等级
    大气|P3|E1|Ⅲ|二级
    地表水|^|E3|Ⅱ|三级
    建设项目|^|/|Ⅲ|二级""": "p=P3 e.air=E1 e.surface_water=E3 potential.air=III potential.surface_water=II"
    " level.air=2 level.surface_water=3 potential=III level=2",
    """类别|大气|地表水|地下水|综合
    环境风险潜势|IV|III|III|IV
    评价工作等级|一|二|二|一""": "potential.air=IV potential.surface_water=III potential.groundwater=III potential=IV"
    " level.air=1 level.surface_water=2 level.groundwater=2 level=1",
    """要素|风险潜势|评价等级
    大气环境|Ⅲ|二级
    地下水环境|Ⅰ|^""": "potential.air=III potential.groundwater=I level=2",
    """要素|风险潜势|评价等级
    大气环境|Ⅱ|二级
    地下水环境|Ⅲ|""": "potential.air=II potential.groundwater=III level=2?",
    """Q值|M值|P值
    23.6|15（M2）|P2""": "q=23.6 m_score=15 m=M2 p=P2",
    """环境风险潜势|Ⅳ、Ⅳ+|Ⅲ|Ⅱ|Ⅰ
    评价工作等级|一|二|三|简单分析
    本项目|本项目风险潜势为Ⅱ，评价等级为三级|<|<|<""": "potential=II level=3",
    """敏感性|地表水环境敏感特征|本项目
    敏感F1|水域功能为Ⅱ类及以上，或海水水质第一类|/
    较敏感F2|水域功能为Ⅲ类，或海水水质第二类|√
    低敏感F3|上述地区之外的其他地区|/""": "f=F2",
    """分级|包气带岩土的渗透性能|本项目情况
    D3|Mb≥1.0m，K≤1.0×10⁻⁶cm/s，且分布连续、稳定|包气带厚度2m，渗透系数3×10⁻⁵cm/s，为D2
    D2|Mb≥1.0m，1.0×10⁻⁶cm/s＜K≤1.0×10⁻⁴cm/s|^
    D1|不满足上述条件|^""": "d=D2 vadose_thickness=2m vadose_permeability=0.00003cm/s",
    """要素|E|P1|P2|P3|P4
    大气|E2|Ⅳ|Ⅲ|Ⅲ|Ⅱ""": "e.air=E2",
    """环境要素|敏感性|分级|敏感程度
    地表水|F3|S2|E3
    地下水|G2|D1|E1""": "f=F3 s=S2 e.surface_water=E3 g=G2 d=D1 e.groundwater=E1",
    """要素|评价等级|评价范围
    大气|二级|项目边界外5km
    地表水|三级|排放口下游3km""": "level.air=2 level.surface_water=3 range=5km downstream_range=3km",
    """工程|Q值|风险潜势
    现有工程|3.1|Ⅱ
    扩建后全厂|14.5|Ⅲ""": "q=14.5 potential=III",
    """单元|Q值|M|P|风险潜势
    首站|12|M3|P3|Ⅲ
    1号管段|2|M3|P4|Ⅱ""": "",
}
QUOTED = [
    """环境敏感程度|P1|P2|P3|P4
    环境高度敏感区（E1）|Ⅵ+|Ⅵ|Ⅲ|Ⅲ""",
    """环境敏感程度|极高危害（P1）|高度危害（P2）|中度危害（P3）|轻度危害（P4）
    环境高度敏感区（E1）|Ⅳ+|Ⅳ|Ⅲ|Ⅲ
    环境中度敏感区（E2）|Ⅳ|Ⅲ|Ⅲ|Ⅱ""",
    """环境风险潜势|Ⅳ、Ⅳ+|Ⅲ|Ⅱ|Ⅰ
    评价工作等级|一|二|三|简单分析a""",
    """环境敏感目标|地表水功能敏感性|<|<
    ^|F1|F2|F3
    S3|E1|E2|E3""",
    """敏感性|地下水环境敏感特征
    不敏感G3|上述地区之外的其他地区""",
    """分级|大气环境敏感性
    E3|周边5km范围内人口总数小于1万人；或周边500m范围内人口总数小于500人""",
    """比值Q|M1|M2|M3|M4
    1≤Q＜10|P2|P3|P4|P4""",
    """行业|评估依据|分值
    石化、化工|涉及氯化工艺、硝化工艺|10/套
    其他|涉及危险物质使用、贮存的项目|5""",
    """行业|评估依据|分值
    管道、港口/码头等|涉及危险物质管道运输项目、港口/码头等|10
    其他|涉及危险物质使用、贮存的项目|5""",
    """危险单元|风险源|危险等级
    罐区|甲醇储罐|二级""",
]


def items(report, kind):
    return [(item.name, " ".join(sorted(said(item)))) for item in report.walk(kind)]


def test_the_sensitivity_table():
    report = read(RISK, "表6-5 建设项目环境敏感特征表", SENSITIVITY)
    facts = (
        "population_500m=260 population_5km=12470 e.air=E2 water_class=III border=none water_target=drinking_water s=S1"
        " e.surface_water=E1 groundwater_setting=none g=G3 d=D2 e.groundwater=E3"
    )
    assert said(report) == set(facts.split())
    assert items(report, "hj169.receptor") == [
        ("柳庄", "bearing=NE distance=420m people=260"),
        ("柳庄小学", "bearing=N distance=1300m? people=210"),
        ("河口镇", "bearing=W distance=3900m people=1.2e+4"),
    ]


def test_a_repeated_list_of_receptors_is_recorded_once():
    report = read("2 总则", "表2-1 风险敏感特征", SENSITIVITY, RISK, "表6-5 敏感特征表", SENSITIVITY)
    assert [item.where.table for item in report.walk("hj169.receptor")] == ["表6-5"] * 3


def test_receptors_side_by_side_and_over_a_page():
    first = "名称|距离（km）|人数|名称|距离（km）|人数\n甲村|0.4|100|乙村|1.5|200"
    second = "丙村|2|300|丁村|3|400\n5km范围内人口合计|<|<|<|<|1000"
    report = read(RISK, first, "续表", second)
    assert [item.number("hj169.distance", "m") for item in report.walk("hj169.receptor")] == [400, 1500, 2000, 3000]
    assert said(report) == {"population_5km=1000"}


def test_a_list_without_a_total_may_be_partial():
    report = read(RISK, "名称|距离/m|人数\n甲村|400|100")
    assert items(report, "hj169.receptor") == [("甲村", "distance=400m? people=100?")]


@pytest.mark.parametrize(("table", "facts"), SUMMARIES.items())
def test_summary_tables(table, facts):
    assert said(read(RISK, table)) == set(facts.split())


@pytest.mark.parametrize("table", QUOTED)
def test_quoted_tables_say_nothing(table):
    report = read(RISK, table)
    assert (said(report), report.items) == (set(), [])


@pytest.mark.parametrize(
    ("table", "facts"),
    [
        ("要素|评价等级\n大气|一级\n地表水|三级B\n声环境|三级\n环境风险|二级", "level=2"),
        ("要素|大气|地下水|环境风险\n评价等级|一级|二级|简单分析", "level=simple"),
        ("要素|<|评价等级\n大气|<|一级\n环境风险|大气|二级\n^|地下水|三级", "level.air=2 level.groundwater=3"),
        ("要素|评价等级\n大气|一级\n风险|大气二级，地表水三级", "level.air=2 level.surface_water=3"),
        (
            "要素|判据|评价等级\n大气|占标率12%|一级\n环境风险|Q＜1，风险潜势为Ⅰ|简单分析",
            "q_band=Q<1 potential=I level=simple",
        ),
        ("要素|评价范围\n大气|边长5km的矩形\n环境风险|距厂界3km的范围", "range=3km"),
        (
            "类别|设置原则|本项目情况|是否设置专项\n大气|排放有毒废气|排放甲醛|是\n"
            "环境风险|危险物质存储量超过临界量的建设项目|未超过|否",
            "special_assessment=False",
        ),
        ("专项评价设置情况|无\n规划情况|无", "special_assessment=False"),
    ],
)
def test_tables_of_every_assessment_give_only_their_row_for_risk(table, facts):
    assert said(read("1 总则", table)) == set(facts.split())


def test_the_m_table():
    report = read(
        RISK,
        """序号|工艺单元名称|生产工艺|数量/套|M分值
        1|一车间|过氧化工艺|2|20
        2|二车间|无机酸制酸工艺|1|5
        3|三车间|氢氧化钠配制|1|0
        4|罐区|危险物质贮存罐区|2|5×2=10
        项目M值Σ|<|<|<|35""",
    )
    assert said(report) == {"m_score=35"}
    assert items(report, "hj169.process") == [
        ("一车间", "process_count=2 process_score=20 process_type=peroxidation"),
        ("二车间", "process_count=1 process_score=5 process_type=inorganic_acid"),
        ("罐区", "process_count=2 process_score=10 process_type=tank_farm"),
    ]


def test_the_standard_s_m_table_with_columns_for_the_project():
    report = read(
        RISK,
        """行业|评估依据|分值|本项目情况|得分
        化工等|涉及氯化工艺、硝化工艺、加氢工艺|10/套|有三套加氢工艺|30
        ^|无机酸制酸工艺、焦化工艺|5/套|不涉及|0
        ^|其他高温或高压的工艺过程、危险物质贮存罐区|5/套（罐区）|1套高温工艺，2个罐区|15
        其他|涉及危险物质使用、贮存的项目|5|/|/
        合计|<|<|<|45（M1）""",
    )
    assert said(report) == {"m_score=45", "m=M1"}
    assert [facts for _, facts in items(report, "hj169.process")] == [
        "process_count=3 process_score=30 process_type=hydrogenation",
        "process_score=15",
    ]


def test_a_column_of_scores_for_one_unit_is_not_taken_for_the_row_s_score():
    report = read(RISK, "工艺单元|生产工艺|套数|分值\n一车间|聚合工艺|3|10\n合计|<|<|30")
    assert items(report, "hj169.process") == [("一车间", "process_count=3 process_type=polymerisation")]


def test_a_column_headed_only_for_the_project_may_hold_its_scores():
    report = read(RISK, "评估依据|分值|本项目\n氯化工艺、聚合工艺|10/套|20\n危险物质贮存罐区|5/套|5\n合计|<|25")
    assert said(report) == {"m_score=25"}
    assert [item.number("hj169.process_score", "") for item in report.items] == [20, 5]


def test_a_count_that_may_be_of_tanks_is_doubted():
    report = read(RISK, "生产工艺|数量|M分值\n危险物质贮存罐区|6|5\n合计|<|5")
    assert "process_count=6?" in said(report.items[0])


def test_the_existing_plant_s_m_table_is_left_out():
    table = "生产工艺|数量|M分值\n氯化工艺|{0}|{0}0\n合计|<|{0}0"
    report = read(RISK, "表6-2 现有工程M值", table.format(1), "表6-3 全厂M值", table.format(3))
    assert said(report) == {"m_score=30"}
    assert len(report.items) == 1


@pytest.mark.parametrize(
    ("count", "expected"), [("2处", 2), ("酸罐区、碱罐区各1处", None), ("原料罐区1处，另有成品罐区", None)]
)
def test_a_count_of_each_of_several_things_is_not_the_count_of_the_row(count, expected):
    report = read(RISK, "表6-2 M值确定表", f"生产工艺|数量/套|M分值\n危险物质贮存罐区|{count}|10\n合计|<|10")
    assert [each.number("hj169.process_count", "") for each in report.walk("hj169.process")] == [expected]


def test_an_m_table_whose_units_run_across():
    table = "工艺单元名称|氯化单元|原料罐区|项目M值\n生产工艺|氯化工艺|贮存罐区|/\n数量/套|2|1|/\nM分值|20|5|25"
    report = read(RISK, "表6-2 M值确定表", table)
    assert [each.number("hj169.process_score", "") for each in report.walk("hj169.process")] == [20, 5]
    assert said(report) == {"m_score=25"}
