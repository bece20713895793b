"""Source terms and predictions in tables."""

import pytest

from tests.extract.scenarios.outlines import assert_items, facts, read

SCENARIO, POOL, PREDICTION = "source.scenario", "source.evaporation", "dispersion.prediction"
LEAK = "甲醇 discharge_coefficient=0.62 hole_area=0.785cm2 density=791kg/m3 liquid_head=4m leak_rate=0.341kg/s"


@pytest.mark.parametrize(
    "table",
    [
        """参数|符号|数值|单位
        泄漏系数|Cd|0.62|—
        裂口面积|A|0.785|cm²
        液体密度|ρ|791|kg/m³
        裂口之上液位高度|h|4|m
        泄漏速率|QL|0.341|kg/s""",
        """序号|参数名称|取值|备注
        1|液体泄漏系数|0.62|表F.1
        2|裂口面积（cm²）|0.785|10
        3|泄漏液体密度/(kg/m³)|791|25℃
        4|液位高度h/m|4|/
        5|泄露速度，kg/s|0.341|/""",
        """项目|数值
        Cd|0.62（圆形）
        A|0.785 cm2
        ρ|791kg/m3
        h|4 m
        QL|0.341 kg/s""",
        """泄漏系数|0.62|裂口面积/cm²|0.785
        密度/(kg/m³)|791|液位高度/m|4
        泄漏速率/(kg/s)|0.341|<|<""",
        """泄漏系数|裂口面积|密度|液位高度|泄漏速率
        /|cm²|kg/m³|m|kg/s
        0.62|0.785|791|4|0.341""",
        """事故源|计算参数|<|<|<|泄漏速率[kg/s]
        ^|Cd|A/cm²|ρ/(kg/m³)|h/m|^
        1#罐|0.62|0.785|791|4|0.341""",
        """液体泄漏系数|Cd|无量纲|0.62
        裂口面积|A|cm2|0.785
        密度|ρ|kg/m3|791
        液位高度|h|m|4
        泄漏速率|Q|kg/s|0.341""",
        """符号|含义|单位|取值依据|取值
        Cd|泄漏系数|/|导则|0.62
        A|裂口面积|cm2|孔径10mm|0.785
        ρ|密度|kg/m3|手册|791
        h|液位高度|m|设计|4
        Q|泄漏速率|kg/s|计算|0.341""",
    ],
)
def test_one_leak_in_any_layout(table):
    assert_items(read("表3 甲醇储罐泄漏计算参数", table), SCENARIO, LEAK)


def test_a_column_for_each_substance_with_merged_and_unlisted_ones():
    report = read(
        "表2 液体泄漏量计算",
        """符号|含义|单位|甲苯|清洗剂A
        Cd|泄漏系数|无量纲|0.65|<
        P|容器内介质压力|Pa|常压|常压
        ρ|密度|kg/m3|866|950
        QL|泄漏速率|kg/s|0.30|0.41
        t|泄漏时间|min|10|30""",
    )
    assert_items(
        report,
        SCENARIO,
        "甲苯 discharge_coefficient=0.65 gauge_pressure=0Pa density=866kg/m3 leak_rate=0.30kg/s leak_time=10min",
        "清洗剂A discharge_coefficient=0.65 density=950kg/m3 leak_rate=0.41kg/s leak_time=30min",
    )


def test_evaporation_in_two_weathers_by_column_by_row_and_under_a_merged_title():
    layouts = [
        """参数|单位|最不利气象|最常见气象
        液池半径|m|4|4
        风速|m/s|1.5|2.4
        质量蒸发速率|kg/s|0.021|0.028""",
        """气象条件|r/m|u/(m/s)|Q3/(kg/s)
        最不利|4|1.5|0.021
        最常见|^|2.4|0.028""",
        """液池半径/m|风速/(m/s)|<|蒸发速率/(kg/s)|<
        ^|最不利|最常见|最不利|最常见
        4|1.5|2.4|0.021|0.028""",
    ]
    for layout in layouts:
        report = read("表4 甲醇液池蒸发", layout)
        assert_items(report, SCENARIO, "甲醇 pool_radius=4m")
        assert_items(
            report,
            POOL,
            "- weather_case=worst wind_speed=1.5m/s evaporation_rate=0.021kg/s",
            "- weather_case=common wind_speed=2.4m/s evaporation_rate=0.028kg/s",
        )


def test_shared_symbols_take_their_meaning_from_their_neighbours():
    report = read(
        "苯液池蒸发参数",
        "a|n|P(kPa)|M(g/mol)|R|T(℃)|u(m/s)|r(m)|Q(kg/s)|t(min)|W(kg)\n5.285×10⁻³|0.3|12.7|78|8.314|25|1.5|2|0.01|15|9",
    )
    assert_items(report, SCENARIO, "苯 molar_mass=78g/mol pool_radius=2m")
    assert_items(
        report,
        POOL,
        "- stability_a=0.005285 stability_n=0.3 vapour_pressure=12.7kPa ambient_temperature=25°C"
        " evaporation_rate=0.01kg/s evaporation_time=15min evaporated_mass=9kg",
    )


def test_a_gas_leak():
    report = read(
        "表5 氯气钢瓶泄漏",
        """参数|取值
        容器压力（表压）/MPa|0.6
        气体温度/K|298
        分子量|70.9
        绝热指数|1.33
        泄漏孔径/mm|5
        气体泄漏速率/(kg/s)|0.05""",
    )
    assert_items(
        report,
        SCENARIO,
        "氯气 gauge_pressure=0.6MPa temperature=298K molar_mass=70.9g/mol heat_capacity_ratio=1.33 hole_diameter=5mm",
    )


J7 = """序号|风险事故情形描述|危险单元|危险物质|影响途径|释放或泄漏速率/(kg/s)|释放或泄漏时间/min|\
最大释放或泄漏量/kg|泄漏液体蒸发量/kg|其他事故源参数
1|甲醇储罐泄漏|罐区|甲醇|大气|0.35|10|210|19|/
2|甲醇输送管道破裂|车间|甲醇|大气|1.2|10|720|40|/
3|丙酮桶泄漏|仓库|丙酮|大气|0.02|15|160|18|/
4|柴油罐火灾次生污染|罐区|CO|大气|0.12|120|864|/|/"""


def test_table_j7():
    report = read("表7 源强一览表", J7)
    assert_items(
        report,
        SCENARIO,
        "甲醇 leak_rate=0.35kg/s leak_time=10min leak_mass=210kg",
        "甲醇 leak_rate=1.2kg/s leak_mass=720kg equipment=pipe",
        "丙酮 leak_mass=160kg",
        "CO co_rate=0.12kg/s leak_time=120min leak_mass=864kg",
    )
    assert_items(report, POOL, "- evaporated_mass=19kg", "-", "- evaporation_rate=0.02kg/s evaporation_time=15min")


def test_a_summary_restates_the_scenario_that_it_agrees_with():
    report = read(
        "表1 甲醇输送管道泄漏计算", "裂口面积/m²|泄漏速率/(kg/s)|泄漏量/kg\n0.0002|1.2|700", "表7 源强一览表", J7
    )
    first = next(report.walk(SCENARIO))
    assert {"hole_area=0.0002m2", "leak_mass=700kg&720kg"} <= facts(first)


def test_table_j8():
    report = read(
        "表8 事故源项及事故后果基本信息表（最不利气象）",
        """风险事故情形分析|<|<|<|<|<
        代表性风险事故情形描述|液氨储罐阀门破裂泄漏|<|<|<|<
        环境风险类型|泄漏|<|<|<|<
        泄漏设备类型|压力储罐|操作温度/℃|25|操作压力/MPa|1.0
        泄漏危险物质|液氨|最大存在量/kg|20000|泄漏孔径/mm|10
        泄漏速率/(kg/s)|1.5|泄漏时间/min|10|泄漏量/kg|900
        泄漏高度/m|1.2|泄漏液体蒸发量/kg|/|泄漏频率|1.00×10⁻⁴/a
        事故后果预测|<|<|<|<|<
        大气|危险物质|大气环境影响|<|<|<
        ^|氨|指标|浓度值/(mg/m³)|最远影响距离/m|到达时间/min
        ^|^|大气毒性终点浓度-1|770|未出现|/
        ^|^|大气毒性终点浓度-2|110|860|14.2
        ^|^|敏感目标名称|超标时间/min|超标持续时间/min|最大浓度/(mg/m³)
        ^|^|东村|9|12|150.3
        ^|^|西村|未超标|未超标|20.1
        地表水|危险物质|地表水环境影响|<|<|<
        ^|氨|敏感目标名称|到达时间/h|超标持续时间/h|最大浓度/(mg/L)
        ^|^|取水口|3|1|2.5""",
    )
    assert_items(
        report,
        SCENARIO,
        "液氨 equipment=vessel temperature=25°C operating_pressure=1.0MPa inventory=20000kg hole_diameter=10mm"
        " leak_rate=1.5kg/s leak_time=10min leak_mass=900kg height=1.2m frequency=0.000100",
    )
    assert_items(report, "source.toxicant", "氨 endpoint_1=770mg/m3 endpoint_2=110mg/m3")
    assert_items(report, PREDICTION, "- weather=worst distance_1=0m distance_2=860m arrival_2=14.2min")
    assert_items(
        report,
        "dispersion.receptor",
        "东村 exceeded_for=12min receptor_peak=150.3mg/m3",
        "西村 exceeded_for=0min receptor_peak=20.1mg/m3",
    )


def test_table_j10():
    report = read(
        "表9 大气风险预测模型主要参数表",
        """参数类型|选项|参数|<
        基本情况|事故源经度/(°)|118.5|<
        ^|事故源类型|液池蒸发|<
        气象参数|气象条件类型|最不利气象|最常见气象
        ^|风速/(m/s)|1.5|2.8
        ^|环境温度/℃|25|19.6
        ^|相对湿度/%|50|74
        ^|稳定度|F|D
        其他参数|地表粗糙度/m|1.0|<
        ^|是否考虑地形|否|<""",
    )
    assert_items(
        report,
        "source.weather",
        "- weather=worst wind_speed=1.5m/s temperature=25°C humidity=50% stability=F roughness=1.0m",
        "- weather=common wind_speed=2.8m/s temperature=19.6°C humidity=74% stability=D roughness=1.0m",
    )
    assert_items(report, SCENARIO)


@pytest.mark.parametrize(
    "table",
    [
        "气象条件|稳定度|风速（m/s）|温度（℃）|相对湿度（%）\n最不利气象条件|F类|2|25|50",
        "气象条件类型|最不利气象\n大气稳定度|F\n风速|2 m/s\n温度|25℃\n相对湿度|50%",
    ],
)
def test_weather(table):
    assert_items(read(table), "source.weather", "- weather=worst stability=F wind_speed=2m/s temperature=25°C")


@pytest.mark.parametrize(
    "table",
    [
        "序号|物质|CAS号|毒性终点浓度-1（mg/m³）|毒性终点浓度-2（mg/m³）\n1|氯气|7782-50-5|58|5.8\n2|CO|630-08-0|380|95",
        "评价因子|大气毒性终点浓度/(mg/m³)|<\n^|1级|2级\n氯气|58|5.8\nCO|380|95",
        "指标|单位|氯气|CO\n1级大气毒性终点浓度|mg/m³|58|380\n2级大气毒性终点浓度|mg/m³|5.8|95",
        "危险物质|指标|浓度值/(mg/m³)\n氯气|毒性终点浓度-1|58\n^|毒性终点浓度-2|5.8\nCO|毒性终点浓度-1|380\n^|毒性终点浓度-2|95",
        "名称|毒性终点浓度2|毒性终点浓度1\n氯气|5.8mg/m³|58mg/m³\nCO|95mg/m³|380mg/m³",
    ],
)
def test_endpoints(table):
    expected = ("氯气 endpoint_1=58mg/m3 endpoint_2=5.8mg/m3", "CO endpoint_1=380mg/m3 endpoint_2=95mg/m3")
    report = read(table)
    assert_items(report, "source.toxicant", *expected)
    assert_items(report, SCENARIO)


def profiles(report):
    return [
        [
            (int(p.number("dispersion.distance", "m")), float(p.number("dispersion.concentration", "mg/m3")))
            for p in each.items
        ]
        for each in report.walk(PREDICTION)
    ]


@pytest.mark.parametrize(
    "table",
    [
        "下风向距离/m|浓度出现时间/min|高峰浓度/(mg/m³)\n50|0.5|900\n100|1.1|3.1E+02\n200|2.2|95\n400|4.4|30",
        "距离(m)|最大浓度(mg/m³)|距离(m)|最大浓度(mg/m³)\n50|900|200|95\n100|310|400|30",
        "下风向距离（m）|50|100|200|400\n轴线浓度（mg/m³）|900|310|95|30",
        "距离/m|高峰浓度/(mg/m³)|质心浓度/(mg/m³)\n50|900|990\n100|310|400\n200|95|99\n400|30|31",
    ],
)
def test_concentration_against_distance(table):
    report = read("表6 最不利气象条件下氨泄漏下风向浓度", table)
    assert [sorted(each) for each in profiles(report)] == [[(50, 900), (100, 310), (200, 95), (400, 30)]]
    assert_items(report, PREDICTION, "- weather=worst")


def test_one_table_of_concentrations_for_two_weathers():
    report = read(
        "表6 氨泄漏预测结果",
        """距离/m|最不利气象|<|最常见气象|<
        ^|出现时间/min|高峰浓度/(mg/m³)|出现时间/min|高峰浓度/(mg/m³)
        50|0.5|900|0.3|400
        100|1.1|310|0.6|120""",
    )
    assert profiles(report) == [[(50, 900), (100, 310)], [(50, 400), (100, 120)]]
    assert_items(report, PREDICTION, "- weather=worst", "- weather=common")


@pytest.mark.parametrize(
    "table",
    [
        "物质|气象条件|毒性终点浓度-1最远影响距离/m|毒性终点浓度-2最远影响距离/m\n氨|最不利|120|480",
        "物质|气象条件|最大影响范围/m|<\n^|^|毒性终点浓度-1|毒性终点浓度-2\n氨|最不利|120|480",
        "物质|气象条件|毒性终点浓度-1|<|毒性终点浓度-2|<\n^|^|浓度/(mg/m³)|距离/m|浓度/(mg/m³)|距离/m\n氨|最不利|770|120|110|480",
    ],
)
def test_reaches(table):
    assert_items(read(table), PREDICTION, "- weather=worst distance_1=120m distance_2=480m")


def test_choice_of_model():
    report = read(
        "物质|气象条件|排放方式|理查德森数Ri|气体性质|预测模型\n氯气|最不利|连续排放|1.9|重质气体|SLAB\nCO|最不利|连续排放|-0.1|轻质气体|AFTOX"
    )
    assert_items(
        report,
        PREDICTION,
        "- regime=continuous richardson=1.9 gas=heavy model=slab",
        "- richardson=-0.1 gas=light model=aftox",
    )


@pytest.mark.parametrize(
    "blocks",
    [
        (
            "液池蒸发模式参数",
            "稳定度条件|n|α\n不稳定(A,B)|0.2|3.846×10⁻³\n中性(D)|0.25|4.685×10⁻³\n稳定(E,F)|0.3|5.285×10⁻³",
        ),
        (
            "泄漏频率表",
            "部件类型|泄漏模式|泄漏频率\n常压单包容储罐|泄漏孔径为10mm孔径|1.00×10⁻⁴/a\n^|储罐全破裂|5.00×10⁻⁶/a",
        ),
        ("发生泄漏时的液池见下文。", "表1 估算模式结果", "下风向距离/m|浓度/(mg/m³)|占标率/%\n50|0.02|1\n100|0.01|0.5"),
        ("泄漏量见后。", "表2 甲醇理化性质", "沸点/℃|64.7|密度/(g/cm³)|0.79\n分子量|32|饱和蒸气压/kPa|13.3"),
        ("5.3 地下水影响预测", "污染物|泄漏量/kg|泄漏时间/d\nCOD|12|30"),
        ("表3 冷却塔蒸发速率", "设备|蒸发量(t/a)|泄漏量(m³/d)\n冷却塔|1200|3"),
    ],
)
def test_tables_that_hold_no_scenario(blocks):
    assert_items(read(*blocks), SCENARIO)


def test_a_fire_in_the_symbols_of_the_standard():
    report = read("表9 火灾次生CO源强", "物质|C|q|Q（t/s）|G一氧化碳（kg/s）\n柴油|85%|0.03|0.002|0.119")
    expected = "一氧化碳 carbon_content=85% incomplete_combustion=3% burning_rate=0.002t/s co_rate=0.119kg/s"
    assert_items(report, SCENARIO, expected)


def test_villages_are_not_points_on_the_axis():
    report = read(
        "氯气泄漏最不利气象下的浓度", "名称|距离/m|最大浓度/(mg/m³)|5min|10min\n张庄|300|80|80|3\n李庄|900|6|0|6"
    )
    assert_items(report, "dispersion.point")
    assert_items(report, "dispersion.receptor", "张庄 receptor_peak=80mg/m3", "李庄 receptor_distance=900m")


def test_the_rate_among_a_models_inputs_is_not_the_leak():
    report = read("表9 AFTOX模型输入参数", "物质|释放速率/(kg/s)|释放时间/min\n甲醇|0.05|30")
    assert [facts(each) for each in report.walk(SCENARIO)] == [set()]
    assert_items(report, PREDICTION, "- rate=0.05kg/s duration=30min")
