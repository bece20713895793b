"""Q tables as converters leave them are read rightly, or not at all."""

import pytest

from tests.extract.stocks.sketches import dossier_of, doubts_of, report_of, rows, rows_of

STOCKS = rows("甲苯 3 10; 甲醇 2 10")
BODY = "甲苯 3 10 0.3 甲醇 2 10 0.2 合计 0.5"
FILLER = "厂区已设围堰。" * 20

SKETCHES = {
    "a title that ends like a heading": f"表4-2 危险物质存量及临界量 名称 最大储存量 临界量 Q值 {BODY}",
    "headings cut by a narrow column": f"危险物 质名称 最大 储存 量 t 临界 量 t 该种危险物质 $Q$ 值 {BODY}",
    "a displayed formula earlier in the run": f"$$Q = \\frac{{q_1}}{{Q_1}}$$ 名称 最大储存量 临界量 $q_n / Q_n$ {BODY}",
    "a comma in a heading's bracket": f"名称 最大存在量（折纯，t） 临界量 Q值 {BODY}",
    "a second row of parts": "名称 最大存在总量 临界量 Q值 储存量 在线量 小计 "
    "甲苯 2.6 0.4 3 10 0.3 甲醇 2 0 2 10 0.2 合计 0.5",
    "a second row of periods": "名称 最大存在量 临界量 Q值 现有工程 本次扩建 扩建后全厂 "
    "甲苯 1 2 3 10 0.3 甲醇 1 1 2 10 0.2",
    "a list beside itself": f"名称 最大存在量 临界量 Q值 名称 最大存在量 临界量 Q值 {BODY}",
    "rows in groups": "名称 最大存在量 临界量 Q值 一、甲类库 甲苯 3 10 0.3 小计 0.3 "
    "二、车间 甲醇 2 10 0.2 小计 0.2 总计 0.5",
    "a merged column for the total": "序号 名称 最大存在量 临界量 q/Q ∑q/Q 1 甲苯 3 10 0.3 0.5 2 甲醇 2 10 0.2",
    "powers of ten spaced out": "名称 最大存在量 临界量 Q值 甲苯 3 10 3.0 × 10 -1 甲醇 2 10 2.0 × 10 -1",
    "a cylinder's size in a column of words": "名称 存在形式 最大存在量 临界量 甲苯 桶装 3 10 甲醇 50kg 钢瓶 2 10",
    "a total without its label": "名称 最大存在量 临界量 Q值 甲苯 3 10 0.3 甲醇 2 10 0.2 0.5",
    "a spanning heading closed up": """名称|最大存在量|临界量|Q值||
        名称|储存量|在线量|小计|临界量|Q值
        甲苯|2.6|0.4|3|10|0.3
        甲醇|2|0|2|10|0.2""",
    "a heading over class and name closed up": "名称|最大存在量|临界量|Q值|\n原料|甲苯|3|10|0.3\n原料|甲醇|2|10|0.2",
    "a label between the parts": "名称|最大存在量|临界量|Q值\n甲苯|3|10|0.3\n表9（提取）\n甲醇|2|10|0.2\n合计|||0.5",
    "thresholds added up in the total row": """序号|名称|最大存在量|临界量|Q值
        1|甲苯|3|10|0.3
        2|甲醇|2|10|0.2
        合计||5|20|0.5""",
    "divisions worked one by one": "甲苯3t，Q1=3/10=0.3；甲醇2t，Q2=2/10=0.2；则Q=Q1+Q2=0.5，风险潜势为Ⅰ。",
    "the old plant's box": f"""与项目有关的原有环境污染问题|{FILLER} 名称 最大存在量 临界量 Q值 丙酮 9 10 0.9
        四、主要环境影响和保护措施
        名称 最大存在量 临界量 Q值 {BODY}""",
    "the old plant's table beside prose": """表2-9 现有项目风险物质
        名称|最大存在量|临界量|Q值
        丙酮|9|10|0.9
        本项目甲苯最大储存量为3t，甲醇最大储存量为2t，临界量均为10t，Q=0.5。""",
}


@pytest.mark.parametrize("name", SKETCHES)
def test_the_stocks_are_read(name):
    report = report_of(SKETCHES[name])
    assert rows_of(report) == STOCKS
    assert not doubts_of(report)


def test_the_sums_of_stocks_and_thresholds_are_no_q():
    report = report_of("名称 最大存在量 临界量 Q值 甲苯 3.5 10 0.35 甲醇 2 10 0.2 合计 5.5 20 0.55")
    assert str(report.main("hj169.q").value) == "0.55"


@pytest.mark.parametrize(
    "sketch",
    [
        "名称|最大存在量|临界量|Q\n机油|3|2500|0.002\n柴油|2|2500|0.002",
        "名称 最大存在量 临界量 Q 机油 3 2500 0.002 柴油 2 2500",
        "名称 最大存在量 临界量 Q 机油 3 2500 0.002 柴油 2",
    ],
)
def test_a_merged_ratio_belongs_to_all_its_rows(sketch):
    report = report_of(sketch)
    assert rows_of(report) == rows("机油 3 2500; 柴油 2 2500")
    assert not any(stock.main("hj169.ratio") for stock in report.walk("hj169.stock"))
    assert str(report.main("hj169.q").value) == "0.002"


@pytest.mark.parametrize(
    "sketch",
    [
        "名称|最大存在量|临界量|Q值\n甲苯|3|10|0.3\n甲醇 2 10 0.2\n合计 0.5",
        "序号|名称|最大存在量|临界量|Q值\n5|甲苯|3|10|0.3\n合计||||0.5",
        "名称|最大存在量|临界量|Q值|备注\n甲苯|40|0.87|0.035|10\n甲醇|20|0.79|0.016|10",
        "序号 名称 最大存在量 临界量 Q值 1 甲苯 3 10 0.3 某某项目 64 2 甲醇 2 10 0.2 合计 0.5",
    ],
    ids=["the rest is running text", "the first page is lost", "the columns have slipped", "a stray row"],
)
def test_a_misread_table_is_left_unchecked_and_says_so(sketch):
    dossier = dossier_of(sketch)
    assert rows_of(dossier.report) == []
    assert any(each.status == "unread" and "could not be read whole" in each.message.en for each in dossier.tables)


def test_the_old_plant_s_figures_make_no_working_for_a_later_q():
    assert rows_of(report_of("原环评中丙酮最大储存量为9t，临界量为10t。\n经计算Q=0.5，风险潜势为Ⅰ。")) == []


def test_a_cas_number_in_the_name_cell_is_read():
    (stock,) = report_of("名称|最大存在量|临界量|Q值\n稀释剂（CAS：108-88-3）|3|10|0.3").walk("hj169.stock")
    assert stock.words("hj169.cas") == "108-88-3"


def test_a_spreadsheet_error_is_no_quantity():
    assert rows_of(report_of("名称|最大存在量|临界量|Q值\n甲苯|#DIV/0!|10|0.3")) == [("甲苯", None, 10)]
