from fractions import Fraction

import pytest

from envrisk.facts import amounts
from tests.extract.stocks.sketches import report_of

MATERIALS = "表2-3 原辅材料\n名称|年用量/t|最大储存量/t\n"
Q_TABLE = "\n表4-8 Q值\n名称|最大储存量/t|临界量/t\n"


def held(sketch):
    found = report_of(sketch + Q_TABLE + "甲醇|1|10").walk("hj169.holding")
    return [(each.name, each.number("hj169.held", "t"), each.words("hj169.held_in")) for each in found]


def supplied(materials, counted):
    report = report_of(MATERIALS + materials + Q_TABLE + counted)
    amounts.supply(report)
    return next((each.supplied for each in report.walk("hj169.holding") if each.supplied), {})


def test_only_masses_are_held():
    sketch = "名称|单位|年用量|最大储存量\n甲苯|kg/a|900|50\n乙炔|瓶/年|40|4\n丙酮|L|30|5"
    assert held(sketch) == [("甲苯", Fraction("0.05"), "materials")]


def test_the_plant_as_it_was_is_passed_over():
    assert held("表2-1 现有项目原辅材料\n名称|最大储存量/t\n甲苯|1") == []
    assert held("名称|最大储存量(t)|<\n^|技改前|技改后\n甲苯|1|3") == [("甲苯", 3, "materials")]


def test_flattened_materials_with_a_second_row_of_headings():
    sketch = "序号 名称 年用量 最大储存量/t 备注 扩建前 扩建后 1 甲苯 10 20 3 外购 2 丙酮 4 6 2"
    assert held(sketch) == [("甲苯", 3, "materials"), ("丙酮", 2, "materials")]


def test_the_form_lists_its_substances_across():
    assert held("风险调查|危险物质|名称|甲醇|液氨|\n^|^|存在总量/t|4|2|") == [("甲醇", 4, "form"), ("液氨", 2, "form")]


def test_a_material_that_is_no_longer_used_is_not_held():
    sketch = "名称|技改前年用量|技改后年用量|最大储存量/t\n甲苯|10|0|1\n丙酮|0|10|2"
    assert held(sketch) == [("丙酮", 2, "materials")]


@pytest.mark.parametrize(
    "sketch",
    [
        "物料|容积/m3|最大储存量/t\n甲醇|50|31",
        "危险废物名称|最大贮存量/t\n废机油|2",
        "表2 扩建项目原料\n名称|最大储存量/t\n甲醇|2",
        "名称|单位|最大储存量/t\n甲醇|kg|500",
    ],
)
def test_a_figure_that_may_mean_something_else_is_doubted(sketch):
    (holding,) = report_of(sketch + Q_TABLE + "甲醇|1|10").walk("hj169.holding")
    assert holding.main("hj169.held").doubt


@pytest.mark.parametrize("title", ["原审批原辅材料", "已批项目原辅材料", "施工期材料"])
def test_the_stocks_of_another_time_are_passed_over(title):
    assert held(f"表2-1 {title}\n名称|最大储存量/t\n甲苯|1") == []


def test_a_note_on_stock_in_use_makes_a_difference_doubtful():
    assert supplied("甲苯|50|1\n注：槽内另有甲苯在线量1t。", "甲苯|2|10")["hj169.held_total"].doubt
    assert not supplied("甲苯|50|1\n注：均为外购。", "甲苯|2|10")["hj169.held_total"].doubt
