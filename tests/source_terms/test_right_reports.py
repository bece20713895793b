"""Right reports in awkward words. Their figures are read, and none is called wrong."""

import re

import pytest

from envrisk.pipeline import Checker

# Each text, with figures that it states, in the units of their facts.
QUIET = [
    (
        "液氨泄漏速率1.5kg/s，泄漏时间10min，泄漏量900kg，经喷淋吸收后释放速率为0.15kg/s，释放量90kg。",
        {"source.leak_rate": [1.5], "source.abated_rate": [0.15], "source.leak_time": [600], "source.leak_mass": [900]},
    ),
    (
        "盐酸泄漏速率0.5kg/s，泄漏时间10min，泄漏量300kg，折合氯化氢泄漏量90kg。",
        {"source.leak_rate": [0.5], "source.leak_time": [600], "source.leak_mass": [300]},
    ),
    ("氯化氢最大浓度低于毒性终点浓度-1，为120mg/m³。", {"hj169.endpoint_1": []}),
    (
        "最不利气象条件下烟气温度为200℃，风速1.5m/s，F类稳定度。",
        {"weather.wind_speed": [1.5], "weather.stability": ["F"], "weather.temperature": []},
    ),
    (
        "消防水泵流量50L/s，室外消防用水量25L/s，火灾延续时间3h，V2=270m³，V1=10m³，V总=280m³。",
        {"water.fire_flow": [25], "water.fire_duration": [3], "water.fire_water": [270], "water.pool_volume": [280]},
    ),
    (
        "室外消防水量216m³，室内消防水量72m³，V2=288m³；V1=12m³，V3=V4=V5=0，V总=300m³。",
        {"water.fire_water": [288], "water.diverted_volume": [0], "water.rain_volume": [0], "water.pool_volume": [300]},
    ),
    (
        "罐区：V1=80m³，V2=216m³，V总=296m³。车间：V1=5m³，V2=108m³，V总=113m³。事故池容积300m³。",
        {"water.spill_volume": [80, 5], "water.pool_volume": [296, 113], "water.pool_capacity": [300, 300]},
    ),
    (
        "甲醇储罐直径5m，泄漏孔径10mm，泄漏速率0.4kg/s，泄漏时间30min，其中前10min泄漏量为240kg，总泄漏量720kg。",
        {"source.hole_diameter": [0.01], "source.leak_rate": [0.4], "source.leak_time": [1800]},
    ),
    (
        "天然气管道破裂，截断前泄漏速率20kg/s，泄漏时间2min，截断后管存泄漏量300kg，总泄漏量2700kg。",
        {"source.leak_rate": [20], "source.leak_time": [120]},
    ),
]
# These work in stages or with allowances that envrisk does not follow, so it asks a person about one fact.
QUERIED = [
    (
        "甲苯蒸发速率0.02kg/s，15min蒸发量18kg，30min蒸发量36kg。",
        {"source.evaporation_rate": [0.02], "source.evaporation_time": [900], "source.evaporated_mass": [18]},
        "source.evaporation_time",
    ),
    (
        "V1=50m³，V2=216m³，V3=0，V4=0，V5=12m³，V总=278m³。已建事故池200m³，另有围堰容积120m³，合计320m³。",
        {"water.rain_volume": [12], "water.pool_volume": [278], "water.pool_capacity": [200]},
        "water.pool_capacity",
    ),
    (
        "消防用水30L/s，火灾延续2h，消防废水按用水量的80%计。V1=5m³，V2=172.8m³，V总=177.8m³。",
        {"water.fire_flow": [30], "water.fire_water": [172.8], "water.pool_volume": [177.8]},
        "water.fire_water",
    ),
]


def findings_after_reading(text, figures):
    result = Checker().check_bytes(text.encode(), "report.md")
    assert result.reason is None
    stated = [step for step in result.derivation if step.stated is not None]
    assert {fact: [step.stated for step in stated if step.fact == fact] for fact in figures} == figures
    return result.findings


@pytest.mark.parametrize(("text", "figures"), QUIET)
def test_it_is_read_and_has_no_finding(text, figures):
    assert findings_after_reading(text, figures) == []


@pytest.mark.parametrize(("text", "figures", "fact"), QUERIED)
def test_a_working_that_we_cannot_follow_is_a_question_and_no_error(text, figures, fact):
    findings = findings_after_reading(text, figures)
    assert {(finding.severity, finding.fact) for finding in findings} == {("warning", fact)}
    assert all(re.search("Please verify|Confirm", finding.message.en) for finding in findings)
