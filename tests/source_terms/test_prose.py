"""Right sections in terse prose, where a figure of one calculation stands next to those of another.

Their figures were worked out from the formulas of appendix F apart from envrisk.
"""

from pathlib import Path

import pytest

from .test_owners import check, found

SECTIONS = {path.stem: path.read_text("utf-8") for path in sorted((Path(__file__).parent / "prose").glob("*.md"))}


@pytest.mark.parametrize("name", SECTIONS)
def test_a_right_section_is_read_and_draws_nothing(name):
    result = check(SECTIONS[name])
    assert any(step.stated is not None for step in result.derivation)
    assert [each.rule for each in result.findings if not each.rule.startswith("HJ169-R")] == []


@pytest.mark.parametrize(
    ("name", "rule", "reason"),
    [
        ("flame-height", "HJ169-F02", "known only by its symbol"),
        ("second-weather-by-its-rate", "HJ169-F24", "no vapour pressure for this weather"),
        ("pool-within-its-bund", "HJ169-F24", "may not fill the bund"),
    ],
)
def test_a_result_that_fails_on_a_borrowed_input_is_unchecked_with_the_reason(name, rule, reason):
    assert [each.rule for each in check(SECTIONS[name]).unchecked if reason in each.message.en] == [rule]


@pytest.mark.parametrize(
    ("name", "right", "wrong", "severity", "fact"),
    [
        ("gas-then-its-fire", "泄漏量554.4kg", "泄漏量454.4kg", "error", "source.leak_mass"),
        ("fire-table-after-prose", "|0.0860|", "|0.0680|", "error", "source.co_rate"),
        (
            "scrubbed-in-the-same-breath",
            "经处理后，氯气泄漏速率为0.00358",
            "氯气泄漏速率为0.716",
            "error",
            "source.leak_rate",
        ),
        ("both-ends-of-a-break", "合计113kg/s（单侧56.4kg/s）", "合计131kg/s", "error", "source.leak_rate"),
        ("symbols-only", "h=7m", "h=5m", "error", "source.leak_rate"),
        ("line-and-its-contents", "30.86t", "38.06t", "warning", "source.leak_mass"),
        ("flame-height", "0.357kg/s", "5.05kg/s", "warning", "source.leak_rate"),
        ("second-weather-by-its-rate", "0.0941kg/s", "0.941kg/s", "warning", "source.evaporation_rate"),
    ],
)
def test_a_slip_there_is_still_found(name, right, wrong, severity, fact):
    assert right in SECTIONS[name]
    assert fact in [each.fact for each in found(SECTIONS[name].replace(right, wrong), severity)]


CHAPTER = """
表1 建设项目Q值确定表

|序号|危险物质名称|最大存在总量/t|临界量/t|Q值|
|-|-|-|-|-|
|1|氯气|12|1|12|
|2|{}|20|10|2|

本项目大气环境风险评价工作等级为二级。

氯气泄漏速率为0.1kg/s，毒性终点浓度-2的最远影响距离为640m。
"""


@pytest.mark.parametrize(("stock", "is_asked"), [("硫酸", False), ("甲醇", True), ("硫", True), ("助剂X", True)])
def test_a_fire_is_asked_for_only_where_something_may_burn(stock, is_asked):
    assert any(each.rule == "HJ169-N03" for each in found(CHAPTER.format(stock), "warning")) == is_asked
