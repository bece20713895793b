"""Right tables that are easy to misread pass, their wrong twins do not, and a doubt never becomes a demand."""

import pytest

from envrisk.pipeline import Checker
from tests.extract.stocks.sketches import document_of
from tests.support import errors

CHECKER = Checker()
OPENING = "5 环境风险评价\n表5-1 建设项目Q值确定表"
HEAD = "名称|最大存在量/t|临界量/t|Q值"


def check(table, q, opening=OPENING, after=""):
    closing = f"本项目Q={q}<1，环境风险潜势为Ⅰ，开展简单分析。"
    return CHECKER.check_document(document_of(f"{opening}\n{table}\n{after}\n{closing}"), "chapter.md")


def rules(result):
    return [(each.rule, each.severity) for each in result.findings]


# Toluene has a threshold of 10 t, so each of these is a ratio of 0.36 or, misread, of much less.
STOCKS = ["20桶×180kg", "180kg/桶×20桶", "2×1.8", "3+0.6", "储存3，在线0.6", "3 600kg", "3.6①", "3.6²", "3.6（20桶）"]


@pytest.mark.parametrize("stock", STOCKS)
def test_a_stock_is_read_whole(stock):
    assert check(f"{HEAD}\n甲苯|{stock}|10|0.36", "0.36").verdict == "consistent"
    assert [each.fact for each in errors(check(f"{HEAD}\n甲苯|{stock}|10|0.018", "0.018"))] == ["hj169.ratio"]


@pytest.mark.parametrize(
    ("opening", "table", "after"),
    [
        (f"{OPENING}（单位：kg）", "名称|最大存在量|临界量/t|Q值\n甲苯|3600|10|0.36", ""),
        (f"{OPENING}\n单位：kg", "名称|最大存在量|临界量|Q值\n甲苯|3600|10000|0.36", ""),
        (OPENING, "名称|最大存在量|临界量|Q值\n甲苯|3600|10|0.36", "注：最大存在量单位为kg，临界量单位为t。"),
        (OPENING, "名称|最大存在量/10⁴t|临界量/t|Q值\n柴油|0.09|2500|0.36", ""),
        (OPENING, "名稱|最大儲存量/噸|臨界量/噸|Q值\n甲苯|3.6|10|0.36", ""),
        (OPENING, f"{HEAD}\n甲苯|3|10|0.3\nQ1|||0.3\n丙酮|0.6|10|0.06\nQ2|||0.06\n合计|||0.36", ""),
        (OPENING, f"{HEAD}\n液氨|1.2|5|0.24\n|1.2|10|0.12", ""),
        (OPENING, f"{HEAD}\n甲苯|3.6|10|0.36\n丙酮|<0.001|10|/", ""),
        (OPENING, "名称|最大存在量/t|临界量/t\n甲苯|3|10\n丙酮|0.6|10\n合计|3.6|20", ""),
    ],
    ids=["caption", "line of units", "note", "multiplier", "traditional", "subtotals", "no name", "bound", "sums"],
)
def test_a_right_table_is_not_accused(opening, table, after):
    result = check(table, "0.36", opening, after)
    assert (errors(result), result.verdict) == ([], "consistent")


@pytest.mark.parametrize("stock", ["3或5", "#N/A", "#REF!"])
def test_a_stock_that_cannot_be_read_keeps_the_report_from_passing(stock):
    result = check(f"{HEAD}\n甲苯|3.6|10|0.36\n丙酮|{stock}|10|", "0.36")
    assert result.verdict == "incomplete"
    assert result.unread_tables


def test_ratios_that_fail_beside_an_unknown_column_are_not_demands():
    result = check("名称|最大存在量/t|甲栏|临界量/t|Q值\n甲苯|2|0.4|10|0.24\n丙酮|1|0.2|10|0.12", "0.36")
    assert (errors(result), result.verdict) == ([], "incomplete")


def test_a_number_from_a_seal_is_a_request_to_confirm():
    result = check(f"{HEAD}\n甲苯|3.6|10|0.36\n柴油|44060123|2500|0.0012", "0.3612")
    assert (rules(result), result.verdict) == ([("HJ169-X01", "warning")], "incomplete")


def test_rows_that_mostly_fail_are_one_request_to_confirm():
    result = check(f"{HEAD}\n甲苯|31|10|0.07\n丙酮|17|10|0.13\n甲醇|44|10|0.16", "0.36")
    assert (rules(result), result.verdict) == ([("HJ169-X02", "warning")], "incomplete")


@pytest.mark.parametrize(
    "rows", ["甲苯|30|10|0.3\n丙酮|0.6|10|0.06", "甲苯|3000|10|0.3\n丙酮|600|10|0.06"], ids=["one row", "the column"]
)
def test_no_guard_excuses_a_power_of_ten(rows):
    result = check(f"{HEAD}\n{rows}", "0.36")
    assert result.verdict == "inconsistent"
    assert {each.fact for each in errors(result)} <= {"hj169.ratio", "hj169.quantity"}
