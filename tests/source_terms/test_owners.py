"""Right sections with several tanks, weathers, stages or sections, whose figures must not be held against each other.

Their figures were worked out from the formulas of appendix F apart from envrisk.
"""

from functools import cache
from pathlib import Path

import pytest

from envrisk.pipeline import Checker

SECTIONS = {path.stem: path.read_text("utf-8") for path in sorted((Path(__file__).parent / "owners").glob("*.md"))}
# What a person is asked about, where the text does not settle whose a figure is or how it was worked out.
ASKED = {
    "acid-by-another-formula": {"HJ169-X38"},
    "conclusion-takes-the-worst": {"HJ169-H11"},
    "cylinder-empties": {"HJ169-X21"},
    "evaporation-by-source": {"HJ169-F09"},
    "evaporation-without-weather": {"HJ169-F24"},
    "flashing-total": {"HJ169-X38"},
    "gas-with-scrubber": {"HJ169-F03", "HJ169-X33"},
    "j7-mixed-rate": {"HJ169-X37"},
    "j8-two-columns": {"HJ169-X36"},
    "one-reach-only": {"HJ169-H11"},
    "pipeline-in-a-form": {"HJ169-F03", "HJ169-F06"},
    "pipeline-sections": {"HJ169-X22"},
    "scenarios-across-columns": {"HJ169-F09"},
    "several-drums": {"HJ169-X22", "HJ169-X31"},
    "sour-gas": {"HJ169-X24"},
    "time-is-for-cleanup": {"HJ169-F06"},
    "two-fuels-in-prose": {"HJ169-F50", "HJ169-G20"},
}
checker = cache(Checker)


def check(text):
    result = checker().check_bytes(text.encode(), "report.md")
    assert result.reason is None
    return result


def found(text, severity):
    """The concentrations here are made up, so our own run of the models is left out."""
    findings = check(text).findings
    return [each for each in findings if each.severity == severity and not each.rule.startswith("HJ169-R")]


def stated(text, fact):
    return [step.stated for step in check(text).derivation if step.fact == fact and step.stated is not None]


@pytest.mark.parametrize("name", SECTIONS)
def test_a_right_section_is_read_and_has_no_error(name):
    assert any(step.stated is not None for step in check(SECTIONS[name]).derivation)
    assert found(SECTIONS[name], "error") == []
    assert {each.rule for each in found(SECTIONS[name], "warning")} <= ASKED.get(name, set())


@pytest.mark.parametrize(
    ("name", "fact", "figures"),
    [
        ("tanks-in-prose", "source.leak_rate", [0.399, 0.505, 0.253]),
        ("summary-of-another-tank", "source.leak_rate", [0.399, 0.505]),
        ("two-bunds", "source.evaporation_rate", [0.0286, 0.061]),
        ("two-fires-one-product", "source.co_rate", [0.238, 0.07]),
        ("existing-plant-quoted", "source.leak_rate", [1.69]),
        ("before-and-after", "source.leak_mass", [102]),
        ("routine-beside-risk", "source.leak_rate", [0.399]),
        ("routine-beside-risk", "dispersion.rate", []),
        ("weather-with-climate", "weather.wind_speed", [1.5]),
        ("words-for-time", "source.leak_time", [600, 1800, 5400, 5400]),
    ],
)
def test_each_figure_goes_to_its_own_scenario(name, fact, figures):
    assert stated(SECTIONS[name], fact) == figures


@pytest.mark.parametrize(
    ("name", "right", "wrong", "fact"),
    [
        ("scenarios-across-columns", "|204.6|", "|240.6|", "source.leak_mass"),
        ("tanks-in-prose", "|30|909|", "|30|990|", "source.leak_mass"),
        ("existing-plant-quoted", "为2110m", "为1110m", "dispersion.distance_2"),
        ("weathers-side-by-side", "<td>40</td>", "<td>140</td>", "dispersion.distance_2"),
        ("mitigated-and-not", "|760|", "|360|", "dispersion.distance_2"),
        ("two-fires-one-product", "燃烧值3%", "燃烧值5%", "source.co_rate"),
        ("holes-in-rows", "|5421.6|", "|4521.6|", "source.leak_mass"),
        # No guard excuses a power of ten or a wrong unit.
        ("oil-line", "17.3t", "48t", "source.leak_mass"),
        ("cylinder-empties", "泄漏量1000kg", "泄漏量123.5kg", "source.leak_mass"),
        ("pipeline-sections", "|0.9|2.5|", "|0.9|8100|", "source.leak_mass"),
        ("acid-by-another-formula", "0.0185kg/s", "15.95kg/s", "source.evaporation_rate"),
        ("sour-gas", "|1.08|", "|13544|", "source.leak_rate"),
    ],
)
def test_a_slip_there_is_still_one_error(name, right, wrong, fact):
    assert right in SECTIONS[name]
    assert [each.fact for each in found(SECTIONS[name].replace(right, wrong), "error")] == [fact]


FORM = """
表{number} 事故源项及事故后果基本信息表

<table>
<tr><td>风险事故情形描述</td><td colspan="5">{tank}泄漏</td></tr>
<tr><td>泄漏危险物质</td><td>液氨</td><td>最大存在量/t</td><td>20</td><td>泄漏孔径/mm</td><td>10</td></tr>
<tr><td>泄漏速率/(kg/s)</td><td>{rate}</td><td>泄漏时间/min</td><td>10</td><td>泄漏量/kg</td><td>{mass}</td></tr>
<tr><td>危险物质</td><td colspan="5">大气环境影响（最不利气象）</td></tr>
<tr><td>指标</td><td colspan="2">浓度值/(mg/m³)</td><td colspan="2">最远影响距离/m</td><td>到达时间/min</td></tr>
<tr><td>毒性终点浓度-2</td><td colspan="2">110</td><td colspan="2">{worst}</td><td>20</td></tr>
<tr><td>敏感目标名称</td><td colspan="4">超标时间/min</td><td>最大浓度/(mg/m³)</td></tr>
<tr><td>上河村</td><td colspan="4">6</td><td>150</td></tr>
<tr><td>危险物质</td><td colspan="5">大气环境影响（最常见气象）</td></tr>
<tr><td>指标</td><td colspan="2">浓度值/(mg/m³)</td><td colspan="2">最远影响距离/m</td><td>到达时间/min</td></tr>
<tr><td>毒性终点浓度-2</td><td colspan="2">110</td><td colspan="2">{common}</td><td>7</td></tr>
</table>
"""


def test_two_forms_in_two_weathers_are_four_predictions():
    text = FORM.format(number=1, tank="V101液氨储罐", rate=1.5, mass=900, worst=1900, common=600)
    text += FORM.format(number=2, tank="V102液氨储罐", rate=0.9, mass=540, worst=1300, common=450)
    assert stated(text, "dispersion.distance_2") == [1900, 600, 1300, 450]
    assert stated(text, "dispersion.weather") == ["worst", "common", "worst", "common"]
    assert found(text, "error") == found(text, "warning") == []


@pytest.mark.parametrize(
    ("first", "second", "severity"), [("3#丙酮储罐", "3#丙酮储罐", "error"), ("丙酮储罐", "丙酮储罐", "warning")]
)
def test_two_rates_contradict_only_when_a_name_shows_that_they_are_of_one_tank(first, second, severity):
    text = (
        f"{first}泄漏速率为0.30kg/s。\n\n表4 源强一览表\n\n"
        f"|事故情形|危险物质|泄漏速率/(kg/s)|\n|-|-|-|\n|{second}泄漏|丙酮|0.45|\n"
    )
    assert [(each.rule, each.severity) for each in check(text).findings] == [("DOC-00", severity)]


def test_the_mass_follows_from_the_mean_rate_and_not_the_initial_one():
    text = "乙烯管道断裂，初始泄漏速率90kg/s，平均泄漏速率12kg/s，泄漏时间10min，泄漏量{}t。"
    assert check(text.format("7.2")).findings == []
    assert [(each.fact, each.expected) for each in found(text.format("72"), "error")] == [("source.leak_mass", 7200)]


def test_a_solution_is_not_held_to_the_density_of_the_gas_in_it():
    text = "{}储罐泄漏，氨的泄漏孔径10mm，密度920kg/m³，液位高度3m，泄漏量200kg。"
    assert found(text.format("氨水"), "warning") == []
    assert [each.rule for each in found(text.format("液氨"), "warning")] == ["HJ169-F41"]


def test_a_symbol_before_a_unit_is_no_prefix_of_it():
    text = (
        "地下水预测参数见表5。\n\n表5 地下水预测参数\n\n"
        "|渗透系数K（m/d）|水力坡度I|有效孔隙度n|水流速度u（m/d）|\n|-|-|-|-|\n|4|0.003|0.2|0.06|\n"
    )
    assert stated(text, "water.permeability") == [4]
    assert check(text).findings == []
