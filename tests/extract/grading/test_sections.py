"""Each section and station of a pipeline is graded by itself. The values are from tables C.2, D.1 and 2."""

import pytest

from envrisk.pipeline import Checker
from tests.extract.stocks.sketches import document_of
from tests.support import errors

CHECKER = Checker()

STOCKS = """
表8-1 各管段Q值
编号|管段|物质|最大存在量/t|临界量/t|Q值
L1|柳河首站～1#阀室|甲烷|85|10|8.5
L2|1#阀室～东坪末站|甲烷|124|10|12.4
表8-2 站场Q值
站场|物质|最大存在量/t|临界量/t|Q值
柳河首站|甲烷|3|10|0.3
东坪末站|甲烷|2|10|0.2
"""
CROSSED = """
表8-1 各单元Q值
单元|最大存在量/t|<|Q值
^|甲烷|硫化氢|^
临界量/t|10|2.5|/
柳河首站～1#阀室|81|1|8.5
1#阀室～东坪末站|118|1.5|12.4
柳河首站|3|/|0.3
东坪末站|2|/|0.2
"""
TURNED = """
表8-1 各管段甲烷存在量
项目|柳河首站～1#阀室|1#阀室～东坪末站
最大存在量/t|85|124
临界量/t|10|10
Q值|8.5|12.4
"""
ROWS = """
表8-3 各管段风险潜势
管段|M|P|每千米人口数|大气敏感程度|大气风险潜势|评价等级
{first}|M3|P4|230|{e}|{potential}|二级
{second}|M3|P3|60人/km|E3|Ⅱ|三级
全线|M3|P3|/|E1|Ⅲ|二级
"""
COLUMNS = """
表8-3 各管段风险潜势
判定项|{first}|{second}
工艺系统危险性|P4|P3
每千米管段人口数|230|60
大气敏感程度/风险潜势|{e}/{potential}|E3/Ⅱ
评价等级|二级|三级
"""
NAMES = {"first": "柳河首站～1#阀室", "second": "1#阀室～东坪末站"}
CLOSING = "首站、末站Q＜1，环境风险潜势为Ⅰ，开展简单分析。\n综上，本工程环境风险潜势为{worst}，评价等级为{level}。"


def check(stocks=STOCKS, grading=ROWS, **changes):
    values = NAMES | {"e": "E1", "potential": "Ⅲ", "worst": "Ⅲ", "level": "二级"} | changes
    sketch = f"8 环境风险评价{stocks}{grading.lstrip()}{CLOSING}".format(**values)
    return CHECKER.check_document(document_of(sketch), "pipeline.md")


@pytest.mark.parametrize(
    "stocks", [STOCKS, CROSSED, TURNED], ids=["two tables", "substances across", "sections across"]
)
@pytest.mark.parametrize("grading", [ROWS, COLUMNS], ids=["rows", "columns"])
def test_the_worst_section_need_not_have_the_greatest_q(stocks, grading):
    result = check(stocks, grading)
    assert (result.verdict, [each for each in result.findings if each.fact.startswith("hj169")]) == ("consistent", [])
    assert (result.derived["hj169.q"], result.derived["hj169.level"]) == (pytest.approx(12.4), "2")


@pytest.mark.parametrize("grading", [ROWS, COLUMNS], ids=["rows", "columns"])
def test_a_wrong_class_is_laid_at_its_own_section(grading):
    found = errors(check(grading=grading, e="E2"))[0]
    assert (found.fact, found.subject, found.expected) == ("hj169.e.air", NAMES["first"], "E1")


def test_a_section_is_known_by_its_number_too():
    assert errors(check(first="L1", second="L2", potential="Ⅱ"))[0].subject == NAMES["first"]


@pytest.mark.parametrize(
    "aside", ["其余两段Q＜1，风险潜势直接判为Ⅰ。", "两座站Q＜1，潜势为Ⅰ。", "Q＜1的，风险潜势直接判为Ⅰ。"]
)
def test_what_is_said_of_the_milder_sections_is_not_the_projects(aside):
    assert errors(check(grading=f"{aside}\n")) == []


def test_a_column_of_kinds_beside_the_names():
    stocks = """
表8-1 各单元甲烷存在量
类别|单元名称|最大存在量/t|临界量/t|Q值
站场|柳河首站|3|10|0.3
^|东坪末站|2|10|0.2
线路|柳河首站～1#阀室|85|10|8.5
^|1#阀室～东坪末站|124|10|12.4
"""
    result = check(stocks)
    assert (errors(result), result.derived["hj169.q"]) == ([], pytest.approx(12.4))


def test_the_project_may_not_take_a_milder_section():
    assert [each.fact for each in errors(check(worst="Ⅱ", level="三级"))] == ["hj169.potential"]
