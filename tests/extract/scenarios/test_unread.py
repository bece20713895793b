"""A table of source terms or accident water with a figure under an unknown heading is named as unread."""

import pytest

from tests.extract.scenarios.outlines import surveyed, unread_headings

LEAK = ["泄漏系数", "裂口面积/cm²", "液体密度/(kg/m³)", "液位高度/m", "泄漏速率/(kg/s)", "泄漏时间/min", "泄漏量/kg"]
POOL = ["V1/m³", "V2/m³", "V3/m³", "V4/m³", "V5/m³", "V总/m³"]
TABLES = {
    "leak": ("表3 甲醇储罐泄漏计算参数", LEAK, ["0.62", "0.785", "791", "4", "0.341", "10", "204.6"]),
    "pool": ("表4 事故池容积计算", POOL, ["50", "216", "30", "0", "12", "248"]),
}


def across(labels, values):
    return "|".join(labels) + "\n" + "|".join(values)


def down(labels, values):
    return "\n".join(["参数|取值", *map("|".join, zip(labels, values, strict=True))])


@pytest.mark.parametrize("layout", [across, down])
@pytest.mark.parametrize("kind", TABLES)
def test_each_label_in_turn_is_named_when_it_is_unknown(kind, layout):
    caption, labels, values = TABLES[kind]
    assert unread_headings(surveyed(caption, layout(labels, values))) == []
    for label in labels:
        renamed = ["甲乙丙丁" if each == label else each for each in labels]
        assert unread_headings(surveyed(caption, layout(renamed, values))) == ["甲乙丙丁"], label


def test_a_unit_that_cannot_be_read_is_named():
    table = "参数|单位|取值\n泄漏系数|/|0.62\n液位高度|m|4\n泄漏速率|斤每刻|0.341"
    assert unread_headings(surveyed("表3 甲醇泄漏计算", table)) == ["斤每刻"]


@pytest.mark.parametrize("extra", ["重力加速度/(m/s²)", "事故源经度/(°)"])
def test_a_figure_that_can_be_no_missing_term_is_passed_over(extra):
    table = down(["泄漏系数", "泄漏速率/(kg/s)", extra], ["0.62", "0.341", "9.81"])
    assert unread_headings(surveyed("表3 甲醇泄漏计算", table)) == []


def test_an_unknown_heading_matters_only_while_a_term_is_missing():
    caption, labels, values = TABLES["pool"]
    assert unread_headings(surveyed(caption, across([*labels, "富余量/m³"], [*values, "52"]))) == []
