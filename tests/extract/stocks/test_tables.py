from fractions import Fraction

import pytest

from envrisk.extract.steps.stocks import stock_tables
from envrisk.extract.steps.stocks.tables import GB18218, HJ169, HJ169_2004, HJ941
from envrisk.extract.survey import Survey
from tests.extract.running import FORMS
from tests.extract.stocks.sketches import document_of, dossier_of, doubts_of, report_of, rows, rows_of

HEADER = "名称|最大存在量/t|临界量/t|q/Q"
TABLE = f"{HEADER}\n甲醇|2|10|0.2"


def test_subtotals_belong_to_their_units():
    report = report_of("""
        单元|物质|最大存在量/t|临界量/t|q/Q
        罐区|甲苯|30|10|3
        ^|甲醇|20|10|2
        ^|小计|<|<|5
        仓库|丙酮|5|10|0.5
        ^|小计|<|<|0.5
        全厂合计|<|<|<|5.5
    """)
    units = [(unit.name, len(unit.items), unit.number("hj169.subtotal", "")) for unit in report.items]
    assert units == [("罐区", 2, 5), ("仓库", 1, Fraction("0.5"))]
    assert report.number("hj169.q", "") == Fraction("5.5")


def test_sections_of_a_pipeline_are_kept_apart():
    report = report_of("管段|天然气最大存在量(t)|临界量(t)|Q值\n首站~阀室|120|10|12\n阀室~末站|80|10|8")
    assert [item.kind for item in report.items] == ["hj169.section"] * 2
    assert rows_of(report) == rows("天然气 120 10; 天然气 80 10")


def test_a_volume_comes_with_its_density():
    (stock,) = report_of("名称|最大储存量(L)|密度(g/mL)|临界量(t)|比值\n甲醇|20|0.79|10|0.00158").items
    assert stock.number("hj169.volume", "m3") * stock.number("hj169.density", "t/m3") == Fraction("0.0158")
    assert stock.main("hj169.quantity") is None


@pytest.mark.parametrize(("ratio", "concentration"), [("0.1", 10), ("1", None)])
def test_a_strength_in_the_name_is_kept_only_if_the_ratio_applies_it(ratio, concentration):
    (stock,) = report_of(f"{HEADER}\n次氯酸钠(10%)|5|5|{ratio}").items
    assert stock.number("hj169.concentration", "%") == concentration


def test_a_threshold_carried_down_is_doubted_unless_the_ratio_bears_it_out():
    assert not doubts_of(report_of(f"{TABLE}\n甲苯|3||0.3"))
    assert doubts_of(report_of(f"{TABLE}\n甲苯|3||0.06"))


def test_a_row_without_a_threshold_is_kept_as_a_holding():
    (holding,) = report_of(f"{TABLE}\n甲苯|3|/|/").walk("hj169.holding")
    assert (holding.name, holding.number("hj169.held", "t")) == ("甲苯", 3)


def test_a_repeated_table_is_counted_once_and_both_totals_are_stated():
    report = report_of(f"{TABLE}\n合计|<|<|0.2\n详见第六章。\n{TABLE}\n合计|<|<|0.3")
    assert rows_of(report) == rows("甲醇 2 10")
    assert len(report.stated["hj169.q"]) == 2


def test_tables_are_added_only_where_the_report_adds_them():
    both = f"表1 原料\n{TABLE}\n合计|<|<|0.2\n表2 危废\n{HEADER}\n废酸|5|10|0.5\n合计|<|<|0.5\n"
    assert rows_of(report_of(both + "两表相加，Q=0.7。")) == rows("甲醇 2 10; 废酸 5 10")
    chosen = dossier_of(both)
    assert rows_of(chosen.report) == rows("废酸 5 10")
    assert any("多张" in notice.zh for notice in chosen.notices)


@pytest.mark.parametrize(
    ("before", "after", "standard", "medium"),
    [
        ("按 HJ 169-2018 评价。", "", HJ169, None),
        ("按 HJ/T 169-2004 评价。\n表1 重大危险源辨识", "", HJ169_2004, None),
        ("按 GB 18218-2018 辨识。", "", GB18218, None),
        ("按 HJ 941-2018 分级。\n表1 涉水风险物质", "", HJ941, "water"),
        ("表1 重大危险源辨识", "风险潜势为Ⅰ。", HJ169, None),
        ("建设项目环境影响报告表\n临界量取自 HJ 941-2018。", "不构成重大危险源。", HJ169, None),
    ],
)
def test_the_governing_standard(before, after, standard, medium):
    (table,) = stock_tables(Survey(document_of(f"{before}\n{TABLE}\n{after}"), FORMS))
    assert (table.standard, table.medium) == (standard, medium)


def test_an_assumed_standard_is_noticed_and_can_be_overridden():
    assert "--standard" in dossier_of(TABLE).notices[0].en
    (table,) = stock_tables(Survey(document_of(TABLE), FORMS, GB18218))
    assert (table.standard, table.assumption) == (GB18218, None)


def test_a_stock_may_have_a_word_for_sum_in_its_name():
    report = report_of(f"{TABLE}\n危险废物合计|3|50|0.06\n合计|<|<|0.26")
    assert rows_of(report) == rows("甲醇 2 10; 危险废物合计 3 50")
    summed = report_of(f"{HEADER}\n机油|2|2500|0.0008\n柴油|3|^|0.0012\n油类合计|5|^|0.002")
    assert rows_of(summed) == rows("机油 2 2500; 柴油 3 2500")


@pytest.mark.parametrize(("foot", "kinds"), [("", "hj169.section"), ("\n合计|<|<|<|1.2", "hj169.stock")])
def test_separate_sites_are_added_only_if_the_table_adds_them(foot, kinds):
    report = report_of(f"厂区|{HEADER}\n东厂区|甲醇|6|10|0.6\n西厂区|甲苯|6|10|0.6{foot}")
    assert [item.kind for item in report.items] == [kinds] * 2


def test_a_cas_number_is_placed_at_its_own_cell():
    (stock,) = report_of("名称|CAS号|最大存在量/t|临界量/t\n甲醇|67-56-1|2|10").items
    assert (stock.where.column, stock.main("hj169.cas").where.column) == (1, 2)
