"""Small reports from their text to their findings. Each right figure is worked out in the comment beside it."""

import pytest

from envrisk.pipeline import Checker

OURS = ("HJ169-F", "HJ169-G", "HJ169-H", "WATER")


@pytest.fixture(scope="module")
def check():
    checker = Checker()

    def run(text):
        blocks = [as_markdown(block) if "|" in block else block for block in text.strip().split("\n\n")]
        result = checker.check_bytes("\n\n".join(blocks).encode(), "report.md")
        assert result.reason is None
        return result

    return run


def as_markdown(table):
    head, *rows = [f"|{line.strip()}|" for line in table.splitlines()]
    return "\n".join([head, "|---" * (head.count("|") - 1) + "|", *rows])


def faults(result):
    is_ours = lambda finding: finding.rule.startswith(OURS) or finding.fact.startswith("source.")  # noqa: E731
    return {(each.severity, each.fact) for each in result.findings if is_ours(each) and each.severity != "note"}


# 0.65 × 7.854e-5 × 790 × √(2 × 9.81 × 5) = 0.39945 kg/s, and 0.399 × 600 = 239.4 kg.
# 0.005285 × 16900 × 0.032 / (8.314 × 298.15) × 1.5^0.73913 × 4^1.86957 = 0.0011530 × 1.34944 × 13.3534 = 0.020777 kg/s.
TANK = """
甲醇常压储罐泄漏，泄漏孔径10mm，罐区设有紧急隔离系统，围堰面积60m²。

表1 甲醇泄漏计算

参数|单位|数值
泄漏系数|/|0.65
裂口面积|cm²|0.785
液体密度|kg/m³|790
液位高度|m|5
泄漏速率|kg/s|0.399
泄漏时间|min|10
泄漏量|kg|239.4
最大存在量|kg|40000

表2 最不利气象下甲醇蒸发计算

稳定度|蒸气压/Pa|摩尔质量/(kg/mol)|环境温度/K|风速/(m/s)|液池半径/m|蒸发速率/(kg/s)|蒸发时间/min|蒸发量/kg
F|16900|0.032|298.15|1.5|4.0|0.0208|30|37.4
"""

# 1.0 × 2e-5 × 1e6 × √(0.017 × 1.31 / (8.314 × 298) × (2 / 2.31)^7.4516) = 20 × 0.0017526 = 0.03505 kg/s.
GAS = """
液氨钢瓶按气体泄漏计算：容器压力1.0MPa，气体温度298K，绝热指数1.31，摩尔质量0.017kg/mol，泄漏系数1.0，裂口面积0.00002m²，\
泄漏速率为0.0351kg/s。预测采用的源强为0.035kg/s。

最不利气象条件取F类稳定度，风速1.5m/s，温度25℃，相对湿度50%。

氨属于连续排放，理查德森数Ri=0.02，选用AFTOX模型。

物质|毒性终点浓度-1/(mg/m³)|毒性终点浓度-2/(mg/m³)
氨|770|110

表3 最不利气象下氨的下风向浓度

距离/m|高峰浓度/(mg/m³)
10|5000
50|900
100|400
200|130
300|70

最不利气象下，氨毒性终点浓度-1的最远影响距离为60m，毒性终点浓度-2的最远影响距离为220m。
"""

# 2330 × 0.03 × 0.85 × 0.002 = 0.11883 kg/s.
FIRE = "柴油火灾时参与燃烧的物质量为2kg/s，碳含量85%，化学不完全燃烧值3%，CO产生量为0.119kg/s。"

# 30 × 3.6 × 2 = 216; 10 × (1500 / 125) × 0.5 = 60; 50 + 216 − 30 + 0 + 60 = 296.
POOL = """
最大储罐物料量V1=50m³。消防用水30L/s，火灾延续2h，V2=216m³。V3=30m³，V4=0。\
年平均降雨量1500mm，年平均降雨日数125d，汇水面积0.5ha，V5=60m³。V总=296m³，拟建事故池容积300m³。
"""

# (1000 × 0.1 + 10 × 9.9) / 10 = 19.9.
RIVER = "事故废水流量0.1m³/s，废水COD浓度1000mg/L，河流流量9.9m³/s，本底浓度10mg/L，完全混合后浓度为19.9mg/L。"


@pytest.mark.parametrize("report", [TANK, GAS, FIRE, POOL, RIVER])
def test_a_right_report_is_recomputed_and_passes(check, report):
    result = check(report)
    assert (result.verdict, faults(result)) == ("consistent", set())


@pytest.mark.parametrize(
    ("report", "changes", "severity", "fact", "reason"),
    [
        (TANK, {"10mm": "20mm"}, "error", "source.hole_area", "radius was used as the diameter"),
        (TANK, {"|790": "|0.79"}, "error", "source.density", "g/cm³"),
        (TANK, {"|239.4": "|718.2"}, "error", "source.leak_mass", "it is for 30 min"),
        (TANK, {"|40000": "|200"}, "error", "source.leak_mass", "equipment holds"),
        (TANK, {"设有紧急": "未设紧急"}, "warning", "source.leak_time", "30 min without"),
        (TANK, {"60m²": "30m²"}, "error", "source.pool_area", "inside the bund"),
        (TANK, {"|0.032|": "|32|"}, "error", "source.molar_mass", "g/mol"),
        (TANK, {"|16900|": "|16.9|"}, "error", "source.vapour_pressure", "kPa"),
        # 0.020777 × 2^1.86957 = 0.07592
        (TANK, {"|0.0208|30|37.4": "|0.0759|30|136.6"}, "error", "source.evaporation_rate", "diameter of the pool"),
        (TANK, {"|30|37.4": "|240|299.5"}, "error", "source.evaporated_mass", "that leaked"),
        (TANK, {"|30|37.4": "|10|12.5"}, "warning", "source.evaporation_time", "15 to 30"),
        (GAS, {"容器压力": "容器表压"}, "error", "source.leak_rate", "gauge pressure was used as the absolute"),
        (GAS, {"源强为0.035": "源强为0.0035"}, "error", "dispersion.rate", "fed"),
        (GAS, {"温度25℃": "温度20℃"}, "error", "hj169.weather", "25 °C"),
        (GAS, {"Ri=0.02": "Ri=0.9"}, "error", "hj169.model", "SLAB"),
        (GAS, {"|770|": "|760|"}, "error", "hj169.endpoint_1", "770"),
        (
            GAS,
            {"|770|": "|760|", "氨属于": "终点浓度取自PAC清单Rev.30。氨属于"},
            "warning",
            "hj169.endpoint_1",
            "newer",
        ),
        (GAS, {"为220m": "为120m"}, "error", "dispersion.distance_2", "own table"),
        (GAS, {"为60m": "为260m"}, "error", "dispersion.distance_1", "own table"),
        (FIRE, {"0.119": "118.8"}, "error", "source.co_rate", "t/s"),
        (POOL, {"V总=296": "V总=236"}, "error", "water.pool_volume", "rain V5 was left out"),
        (POOL, {"容积300": "容积250"}, "error", "water.pool_capacity", "296"),
        (POOL, {"V2=216": "V2=60", "=296": "=140"}, "error", "water.fire_water", "3.6"),
        (RIVER, {"19.9": "10.0"}, "error", "water.mixed_concentration", "upstream was left out"),
    ],
)
def test_one_fault_gives_one_finding_that_says_why(check, report, changes, severity, fact, reason):
    for right, wrong in changes.items():
        assert right in report
        report = report.replace(right, wrong, 1)
    result = check(report)
    assert faults(result) == {(severity, fact)}
    assert any(reason.lower() in finding.message.en.lower() for finding in result.findings if finding.fact == fact)


def test_an_assumed_property_gives_a_warning_at_most(check):
    without_density = TANK.replace("液体密度|kg/m³|790\n", "")
    assert faults(check(without_density)) == set()
    doubled = without_density.replace("|0.399", "|0.799").replace("|239.4", "|479.4")
    assert faults(check(doubled)) == {("warning", "source.leak_rate")}


def test_a_summary_that_differs_from_the_calculation(check):
    summary = "\n表3 源强一览表\n\n危险物质|释放或泄漏速率/(kg/s)|最大释放或泄漏量/kg\n甲醇|0.399|293.4"
    assert faults(check(TANK + summary)) == {("error", "source.leak_mass")}


def test_a_leak_larger_than_the_stock_in_the_q_table(check):
    stocks = "表0 Q值确定表\n\n物质名称|最大存在总量/t|临界量/t|Q值\n甲醇|0.10|10|0.01\n"
    assert faults(check(stocks + TANK)) == {("error", "source.leak_mass")}


@pytest.mark.parametrize(
    ("tonnes", "found"),
    [("0.24", set()), ("0.2", {("warning", "source.leak_mass")}), ("0.23", {("error", "source.leak_mass")})],
    ids=["enough", "enough if rounded", "4% short"],
)
def test_only_the_printed_digits_of_a_stock_excuse_a_larger_leak(check, tonnes, found):
    stocks = f"表0 Q值确定表\n\n物质名称|最大存在总量/t|临界量/t|Q值\n甲醇|{tonnes}|10|0.02\n"
    assert faults(check(stocks + TANK)) == found


def test_each_assumed_value_cites_its_rule(check):
    result = check("甲醇泄漏孔径10mm，液位高度5m，泄漏速率0.40kg/s。")
    assumed = {step.fact: (step.rule, step.value) for step in result.derivation if step.origin == "supplied"}
    assert assumed["source.release"] == ("HJ169-A04", "liquid")
    assert assumed["source.gauge_pressure"] == ("HJ169-A07", 0)
    assert assumed["source.discharge_coefficient"] == ("HJ169-A09", 0.65)
    assert assumed["source.density"] == ("HJ169-A12", pytest.approx(790, rel=0.01))


def test_a_tanker_may_lose_more_than_the_stock(check):
    stocks = "表0 Q值确定表\n\n物质名称|最大存在总量/t|临界量/t|Q值\n甲醇|0.10|10|0.01\n\n"
    assert faults(check(stocks + "甲醇槽车卸车时泄漏，泄漏量1200kg。")) == {("warning", "source.leak_mass")}


def test_targets_and_the_range_against_the_reach(check):
    setting = (
        "大气环境风险评价范围为距项目边界3km。\n\n表0 环境敏感特征表\n\n"
        "敏感目标名称|相对方位|距离/m|人口数\n东村|E|2500|300\n西村|W|4500|200\n"
    )
    result = check(setting + "\n最不利气象下，氯气毒性终点浓度-2的最远影响距离为3600m，该范围内无敏感目标。")
    assert faults(result) == {("warning", "hj169.range"), ("warning", "dispersion.receptors")}
    (message,) = (finding.message.zh for finding in result.findings if finding.fact == "dispersion.receptors")
    assert "东村" in message
    assert "西村" not in message


def missing(result):
    return {finding.rule for finding in result.findings if finding.fact == "hj169.content"}


LEVELS = "本项目大气环境风险潜势为{0}，地表水环境风险潜势为Ⅱ，地下水环境风险潜势为Ⅱ，环境风险潜势综合等级为{0}。\n"


def test_a_missing_prediction_is_one_warning(check):
    assert missing(check(LEVELS.format("Ⅳ+"))) == {"HJ169-N01"}
    assert missing(check(LEVELS.format("Ⅱ"))) == set()


def test_one_warning_names_each_medium_that_lacks_a_prediction(check):
    levels = "本项目大气环境风险潜势为Ⅳ，地表水环境风险潜势为Ⅲ，地下水环境风险潜势为Ⅲ，环境风险潜势综合等级为Ⅳ。\n\n"
    for text, media in ((levels, {"air", "surface water"}), (levels + RIVER, {"air"})):
        (message,) = (each.message.en for each in check(text).findings if each.fact == "hj169.content")
        assert {medium for medium in ("air", "surface water", "groundwater") if f"{medium} (" in message} == media


def test_what_each_level_adds_to_a_prediction(check):
    assert missing(check(LEVELS.format("Ⅲ") + GAS + "\n" + FIRE)) == set()
    assert missing(check(LEVELS.format("Ⅳ") + GAS)) == {"HJ169-N02", "HJ169-N03"}
    assert missing(check(LEVELS.format("Ⅳ+") + GAS + "\n" + FIRE)) == {"HJ169-N02", "HJ169-N04"}
