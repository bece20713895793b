"""Any 合计 of a table in the risk chapter, or of one that feeds it, is added up again."""

import pytest

from tests.arithmetic.checking import arithmetic, findings

# A table with a blank for one total, the right total and a wrong one.
TABLES = {
    "plain": ("名称|数量/t\n甲|1.5\n乙|4\n丙|/\n丁|2\n合计|{}", 7.5, 5.7),
    "merged label": ("序号|名称|数量/t|去向\n1|甲|15|外售\n2|乙|40|外售\n合计|<|{}|/", 55, 65),
    "beside a column that holds": ("名称|产生/t|贮存/t\n甲|12|1\n乙|30|2.5\n合 计|42|{}", 3.5, 5.3),
    "units in the cells": ("名称|数量\n甲|500kg\n乙|2t\n总计|{}t", 2.5, 3.5),
    "a cell merged downwards": ("名称|数量/t\n甲|6\n乙|^\n丙|3\n合计|{}", 9, 12),
    "of which": ("名称|数量/t\n甲|10\n其中：乙|4\n丙|3\n合计|{}", 13, 31),
    "at the top": ("名称|数量/t\n合计|{}\n甲|10\n乙|4", 14, 41),
    "over subtotals": ("区|名称|数量/t\n东|甲|1\n^|乙|2\n^|小计|3\n西|丙|4\n^|丁|5\n^|小计|9\n合计|<|{}", 12, 21),
    "a subtotal": ("区|名称|数量/t\n东|甲|1\n^|乙|2\n^|小计|3\n西|丙|4\n^|丁|5\n^|小计|{}", 9, 7),
    "two halves": ("投入|数量/t|产出|数量/t\n甲|10|丙|22\n乙|15|丁|3\n合计|25|合计|{}", 25, 52),
    "people": ("名称|距离/m|人数\n东村|300|420\n西村|900|1,150\n合计|<|{}人", 1570, 1750),
    "a column": ("名称|一号库/t|二号库/t|合计/t\n甲|1|2|3\n乙|4|5|9\n丙|2|6|{}", 8, 9),
    "a column after other figures": ("名称|密度|罐区|车间|合计\n甲|0.8|1|2|3\n乙|0.9|4|5|9\n丙|1.2|2|6|{}", 8, 6),
}


@pytest.mark.parametrize(("table", "right", "wrong"), TABLES.values(), ids=TABLES)
def test_a_right_total_passes_and_a_wrong_one_is_an_error(table, right, wrong):
    assert arithmetic(table.format(right)) == []
    assert arithmetic(table.format(wrong)) == [("error", wrong, right)]


RIGHT = {
    "rounded parts": "名称|比值\n甲|0.33\n乙|0.33\n丙|0.33\n合计|1.00",
    "a size for each of several": "名称|容积/m³|数量\n甲罐|50|2\n乙罐|30|3\n合计|190|5",
    "no sum": "名称|浓度/(mg/L)|水量/m³\n甲|100|10\n乙|400|20\n合计|300|30",
    "a range": "名称|数量/t\n甲|1~2\n乙|4\n丙|3\n合计|9",
    "several units": "名称|单位|数量\n甲|t|2\n乙|kg|500\n合计|t|2.5",
    "kilograms to tonnes": "名称|数量/kg\n甲|200\n乙|500\n合计|0.7t",
    "rows that are not shown": "名称|数量/t\n甲|2\n乙|5\n……|……\n合计|30",
    "the second part of a table": "序号|名称|数量/t\n11|甲|2\n12|乙|5\n合计|<|30",
    "tiers": "序号|名称|数量/t\n一|东库|5\n1|甲|2\n2|乙|3\n二|西库|4\n1|丙|4\n合计|<|9",
    "a total for each substance": "源|物质|数量/t\n东|甲|1\n^|乙|2\n西|甲|4\n^|乙|8\n合计|甲|5\n^|乙|10",
    "a class": "名称|类别|数量/t\n甲|危废|1\n乙|一般|2\n丙|危废|4\n危废合计|<|5",
    "a running subtotal": "名称|数量/t\n甲|1\n乙|2\n小计|3\n丙|4\n丁|5\n小计|12",
    "a deduction": "项目|水量/m³\n物料|50\n消防|270\n可转输量|60\n雨水|35\n合计|295",
    "under the wrong heading": "名称|数量/t|比值\n甲|2|0.2\n乙|5|0.5\n合计|0.7|",
    "the largest": "单元|水量/m³\n罐区|300\n车间|200\n合计（取最大值）|300",
    "a column that is deducted": "名称|现有|新增|以新带老|全厂合计\n甲|1|2|0|3\n乙|4|5|0|9\n丙|4|6|3|7",
    "a shared store": "名称|现有|本项目|全厂\n甲|1|2|3\n乙|4|5|9\n丙|4|3|4",
    "a column that is no sum": "名称|单重/kg|桶数|总量/kg\n甲|2|2|4\n乙|25|4|100\n丙|50|3|150",
}


@pytest.mark.parametrize("table", RIGHT.values(), ids=RIGHT)
def test_what_is_no_mistake_passes(table):
    assert arithmetic(table) == []


@pytest.mark.parametrize(
    ("table", "stated", "right"),
    [
        ("名称|数量/t\n甲|10\n乙|4\n丙|3\n合计|13", 13, 17),
        ("名称|数量/t\n甲|10\n乙|4\n液体合计|18", 18, 14),
        ("名称|产生/t|贮存/t\n甲|12|1\n乙|30|2\n合计|60|5", 60, 42),
    ],
    ids=["a row left out", "a total of some rows", "no column holds"],
)
def test_what_may_have_an_explanation_is_one_warning(table, stated, right):
    assert arithmetic(table) == [("warning", stated, right)]


def test_a_wrong_subtotal_is_one_fault_whichever_figure_the_total_follows():
    table = "名称|数量/t\n甲|1\n乙|2\n小计|8\n丙|4\n丁|5\n小计|9\n合计|{}"
    assert arithmetic(table.format(12)) == arithmetic(table.format(17)) == [("error", 8, 3)]


def test_only_the_risk_chapter_and_what_feeds_it_are_read():
    table = "名称|数量\n甲|10\n乙|4\n合计|41"
    assert arithmetic("表3-1 劳动定员", table, heading="3 工程分析") == []
    assert arithmetic("表3-2 危险废物贮存情况", table, heading="3 工程分析") == [("error", 41, 14)]


def test_it_yields_to_the_rule_for_q():
    found = findings("名称|最大存在量/t|临界量/t|Q值\n甲苯|2|10|0.2\n丙酮|3|10|0.3\n合计|<|<|0.8")
    assert [each.fact for each in found] == ["hj169.q"]
