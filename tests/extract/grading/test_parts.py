"""Right gradings of pipelines, separate sites and extensions draw no error. They follow tables C.2, D.1, 1 and 2."""

from pathlib import Path

import pytest

from envrisk.pipeline import Checker
from tests.extract.stocks.sketches import document_of
from tests.support import errors

CHECKER = Checker()
WRITTEN = Path(__file__).with_name("right_sections.txt").read_text(encoding="utf-8")
RIGHT = dict(each.split("\n", 1) for each in WRITTEN.split("=== ")[1:])


def check(sketch):
    return CHECKER.check_document(document_of(f"7 环境风险评价\n{sketch}"), "parts.md")


@pytest.mark.parametrize("name", RIGHT)
def test_a_right_grading_draws_no_error(name):
    assert errors(check(RIGHT[name])) == []


@pytest.mark.parametrize(
    ("name", "q"),
    [
        ("two sites by their place names", 8),
        ("two sites in columns", 7),
        ("sections by chainage", 7.3),
        ("a trunk line and its branches", 9.4),
        ("one station with a subtotal among plain sections", 8.2),
        ("an LNG terminal and its export line", 14030.01),
        ("a last row that gives the project's Q", 4.5),
    ],
)
def test_q_is_that_of_the_largest_part(name, q):
    assert check(RIGHT[name]).derived["hj169.q"] == pytest.approx(q)


@pytest.mark.parametrize(
    ("name", "right", "wrong", "fact"),
    [
        ("only the worst section", "评价等级为三级", "评价等级为简单分析", "hj169.level"),
        ("two sites in one table", "一厂区|8|M2|P3", "一厂区|8|M2|P4", "hj169.p"),
        ("two sites in columns", "50|5|3|0.3", "50|5|30|0.3", "hj169.ratio"),
        ("two sites, a table each", "合计|<|<|0.5", "合计|<|<|0.9", "hj169.side_q"),
        ("a table for each station, with headings for names", "危险性为P3", "危险性为P4", "hj169.p"),
        ("one station with a subtotal among plain sections", "小计|<|<|8.2", "小计|<|<|9.2", "hj169.section_q"),
        ("several substances in a station, and no subtotal", "P3|E2|Ⅲ", "P3|E2|Ⅱ", "hj169.potential"),
        ("an extension with three columns", "危险性为P1", "危险性为P2", "hj169.p"),
        ("an extension whose Q is added in prose", "属于10≤Q＜100", "属于1≤Q＜10", "hj169.q_band"),
    ],
)
def test_its_wrong_twin_is_still_an_error(name, right, wrong, fact):
    assert fact in [each.fact for each in errors(check(RIGHT[name].replace(right, wrong)))]


def test_a_plant_that_quotes_the_rule_for_pipelines_still_adds_its_rows():
    sketch = """
    对于长输管线项目，按照两个截断阀室之间管段危险物质最大存在总量计算。
    表7-1 Q值确定表
    物质|最大存在量/t|临界量/t|Q值
    甲苯|60|10|6
    甲醇|70|10|7
    本项目属于1≤Q＜10。
    """
    assert [each.fact for each in errors(check(sketch))] == ["hj169.q_band"]
