"""Source terms and predictions in running text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.extract.scenarios.outlines import assert_items, facts, read

SCENARIO, POOL, PREDICTION = "source.scenario", "source.evaporation", "dispersion.prediction"
LEAK = "甲苯 discharge_coefficient=0.65 hole_area=0.0000785m2 density=866kg/m3 liquid_head=3m leak_rate=0.339kg/s"


@pytest.mark.parametrize(
    "blocks",
    [
        [
            "甲苯储罐泄漏，泄漏系数取0.65，裂口面积为7.85×10⁻⁵ m²，"
            "密度866 kg/m³，裂口之上液位高度3 m，算得泄漏速率0.339 kg/s。"
        ],
        [
            "设甲苯罐底破损。取Cd=0.65，A=0.0000785m2，ρ=866kg/m3，h=3m，则泄漏速率QL=0.65×0.0000785×866×7.67=0.339kg/s。"
        ],
        ["甲苯的泄漏速率约为0.339kg/s（Cd取0.65，裂口面积A取7.85E-05m²，液体密度ρ为866kg/m³，液位高度h按3m计）。"],
        [
            "2.1 甲苯储罐泄漏",
            "式中：QL——液体泄漏速率，kg/s；",
            "Cd——液体泄漏系数，常用0.6～0.65，本次取0.65；",
            "A——裂口面积，m²，取0.0000785；",
            "ρ——泄漏液体密度，866kg/m³；",
            "g——重力加速度，9.81m/s²；",
            "h——裂口之上液位高度，m，本项目取3m。",
            "经计算，泄漏速度为0.339kg/s。",
        ],
        [
            "泄漏系数取0.65，裂口面积取0.0000785m²。",
            "表1 泄漏速率",
            "物质|密度/(kg/m³)|液位高度/m|泄漏速率/(kg/s)\n甲苯|866|3|0.339",
        ],
    ],
)
def test_one_leak_in_any_wording(blocks):
    assert_items(read(*blocks), SCENARIO, LEAK)


@pytest.mark.parametrize(
    "sentence",
    [
        "甲苯泄漏速率为0.3kg/s，泄漏时间按10min计，泄漏量为180kg。",
        "甲苯泄漏速率0.3kg/s，10min内的泄漏量为180kg。",
        "甲苯以0.3kg/s的速率泄漏，持续10min，共泄漏180kg，泄漏量不大。",
        "甲苯泄漏速率0.3kg/s，泄漏10min，泄漏总量约180kg。",
        "一般情况下，设置紧急隔离系统的单元，泄漏时间可设定为10min；未设置的可设定为30min。本项目甲苯泄漏时间取10min，泄漏速率0.3kg/s，泄漏量180kg。",
    ],
)
def test_rate_time_and_mass(sentence):
    assert_items(read(sentence), SCENARIO, "甲苯 leak_rate=0.3kg/s leak_time=10min leak_mass=180kg")


def test_several_scenarios_in_one_paragraph():
    report = read(
        "甲醇储罐泄漏速率为0.31kg/s，泄漏量186kg；液氯钢瓶泄漏速率为0.05kg/s，泄漏量30kg。",
        "甲醇、液氯的泄漏时间分别为10、12min。",
    )
    assert_items(
        report,
        SCENARIO,
        "甲醇 leak_rate=0.31kg/s leak_mass=186kg leak_time=10min",
        "液氯 leak_mass=30kg leak_time=12min",
    )


def test_other_inputs_make_another_scenario_of_the_same_substance():
    report = read(
        "苯储罐泄漏：泄漏系数0.65，泄漏孔径10mm，泄漏速率0.3kg/s。",
        "苯管道泄漏：泄漏系数0.65，泄漏孔径25mm，泄漏速率1.9kg/s。",
    )
    assert_items(
        report,
        SCENARIO,
        "苯 hole_diameter=10mm leak_rate=0.3kg/s",
        "苯 discharge_coefficient=0.65 hole_diameter=25mm leak_rate=1.9kg/s",
    )


def test_evaporation_in_two_weathers():
    report = read(
        "丙酮泄漏后在围堰内形成液池，围堰面积60m²，液池面积为50m²，液体表面蒸气压30.8kPa，摩尔质量0.058kg/mol。",
        "最不利气象条件下蒸发速率为0.068kg/s，蒸发15min，蒸发量61.2kg；最常见气象条件下蒸发速率为0.09kg/s。",
    )
    assert_items(report, SCENARIO, "丙酮 bund_area=60m2 pool_area=50m2 molar_mass=0.058kg/mol")
    assert_items(
        report,
        POOL,
        "- weather_case=worst vapour_pressure=30.8kPa evaporation_rate=0.068kg/s evaporation_time=15min",
        "- weather_case=common evaporation_rate=0.09kg/s",
    )


def test_a_fire_gives_a_scenario_for_each_product():
    report = read(
        "柴油储罐发生火灾，参与燃烧的物质量为0.002t/s，碳含量取85%，化学不完全燃烧值q取3%，含硫量0.2%。",
        "经计算，CO产生量为0.119kg/s，SO₂排放速率为28.8kg/h。",
    )
    assert_items(
        report,
        SCENARIO,
        "一氧化碳 burning_rate=0.002t/s carbon_content=85% incomplete_combustion=3% co_rate=0.119kg/s",
        "二氧化硫 burning_rate=0.002t/s sulphur_content=0.2% so2_rate=28.8kg/h",
    )


@pytest.mark.parametrize(
    "sentence",
    [
        "最不利气象条件取F类稳定度，2.0m/s风速，温度25℃，相对湿度50%。",
        "按最不利气象（稳定度F、风速2.0m/s、气温25℃、湿度50%）预测。",
        "最不利气象条件：大气稳定度为F类，风速为2.0 m/s，环境温度25 ℃，相对湿度50 %。当地年平均风速3.1m/s。",
    ],
)
def test_weather(sentence):
    expected = "- weather=worst stability=F wind_speed=2.0m/s temperature=25°C humidity=50%"
    assert_items(read(sentence), "source.weather", expected)


@pytest.mark.parametrize(
    "sentence",
    [
        "氨的毒性终点浓度-1为770mg/m³，毒性终点浓度-2为110mg/m³。",
        "氨的大气毒性终点浓度-1、-2分别为770mg/m³和110mg/m³。",
        "氨的1级和2级大气毒性终点浓度分别为770、110mg/m³。",
        "氨泄漏后，毒性终点浓度-1（770mg/m³）和毒性终点浓度-2（110mg/m³）的范围见图。",
    ],
)
def test_endpoints(sentence):
    assert_items(read(sentence), "source.toxicant", "氨 endpoint_1=770mg/m3 endpoint_2=110mg/m3")


@pytest.mark.parametrize(
    "sentence",
    [
        "最不利气象条件下，氨达到毒性终点浓度-1的最远距离为120m，达到毒性终点浓度-2的最远距离为480m。",
        "最不利气象下氨的毒性终点浓度-1（770mg/m³）最大影响范围120m，毒性终点浓度-2（110mg/m³）最大影响范围480m。",
        "最不利气象下，氨毒性终点浓度-1和毒性终点浓度-2的最远影响距离分别为120m、480m。",
        "最不利气象时，氨在下风向120m范围内超过毒性终点浓度-1，在480m范围内超过毒性终点浓度-2。",
        "最不利气象时，氨浓度超过毒性终点浓度-1的范围为下风向120m，超过毒性终点浓度-2的最远距离出现在下风向480m处。",
    ],
)
def test_reaches(sentence):
    assert_items(read(sentence), PREDICTION, "- weather=worst distance_1=120m distance_2=480m")


def test_an_endpoint_that_is_not_reached_and_a_lower_bound():
    report = read("氨泄漏后未出现毒性终点浓度-1，毒性终点浓度-2的最远影响距离大于5000m。")
    assert [facts(each) for each in report.walk(PREDICTION)] == [{"distance_1=0?"}]


def test_choice_of_model_after_the_quoted_rule():
    report = read(
        "对于连续排放，Ri≥1/6为重质气体，Ri＜1/6为轻质气体。重质气体采用SLAB模型，轻质气体采用AFTOX模型。",
        "氯气泄漏属于连续排放，理查德森数Ri=1.35＞1/6，为重质气体，故选用AFTOX模型，模型输入的源强为0.05kg/s。",
    )
    assert_items(report, PREDICTION, "- regime=continuous richardson=1.35 gas=heavy model=aftox rate=0.05kg/s")


@pytest.mark.parametrize(
    "sentence",
    [
        "蒸发时间一般可按15～30min计，泄漏时间不超过30min，液池面积不大于围堰面积。",
        "溢油的泄漏量见上文，比值Q为0.00008。",
        "式中：Cd——液体泄漏系数，按表F.1选取；A——裂口面积，m²。",
        "当地年蒸发量1200mm，锅炉蒸发量4t/h，管道泄漏量约0.3t/a。",
    ],
)
def test_words_that_state_no_scenario(sentence):
    assert_items(read(sentence), SCENARIO)


WORDS = (
    "甲醇 泄漏速率 蒸发量 为 = ， 。 分别为 、 0.5 10 kg/s min m （ ）"
    " 最不利 毒性终点浓度-1 火灾 CO V1 V总 m³ L/s 消防用水 混合后浓度 mg/L | \n"
)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(WORDS.split(" ")), max_size=30))
def test_any_run_of_our_words_is_read_and_every_statement_has_a_place(words):
    rows = [row.split("|") for row in "".join(words).strip().split("\n")]
    width = max(map(len, rows))
    text = "\n".join("|".join([*row, *["/"] * (width - len(row))]) for row in rows)
    for item in read(text).walk():
        assert all(statement.where for statements in item.stated.values() for statement in statements)


def test_a_chain_of_symbols_and_labels_that_follow_their_figures():
    report = read("甲苯罐有直径10mm的圆孔，P=P0=101325Pa，QL=0.4kg/s，30min内共泄漏720kg，形成半径为5m的液池。")
    expected = "甲苯 hole_diameter=10mm pressure=101325Pa ambient_pressure=101325Pa leak_time=30min pool_radius=5m"
    assert_items(report, SCENARIO, expected)


def test_general_parameters_go_to_the_next_calculation_of_their_kind_only():
    report = read(
        "泄漏系数取0.65。",
        "物质|泄漏速率/(kg/s)\n甲醇|0.4\n甲苯|0.3",
        "液氨按气体泄漏计，泄漏速率为0.03kg/s。",
    )
    assert ["discharge_coefficient=0.65" in facts(each) for each in report.walk(SCENARIO)] == [True, True, False]
