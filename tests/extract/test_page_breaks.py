"""What pages leave in a converted document changes nothing that is read from it."""

import pytest

from tests.extract.grading.reading import RISK, read, said
from tests.extract.stocks.sketches import doubts_of, report_of, rows, rows_of, source_of

TITLE = "清河涂装线技术改造项目环境影响报告表"
BREAKS = [
    "— 41 —",
    f"{TITLE}\n41",
    f"第 41 页 共 80 页\n{TITLE}",
    f"清河环保科技有限公司\n- 41 -\n{TITLE}",
    f"{TITLE}\n4-7",
]
HEADER = "序号|名称|最大储存量/t|临界量/t|Q值"
FIRST, REST = ["1|甲苯|3|10|0.3"], ["2|甲醇|2|10|0.2", "3|柴油|5|2500|0.002", "合计||||0.502"]
FORMS = {
    "grid": lambda row: row,
    "a row to a line": lambda row: " ".join(filter(None, row.split("|"))),
    "a cell to a line": lambda row: "\n".join(filter(None, row.split("|"))),
}


def texts_of(sketch):
    return [passage.text for passage in source_of(sketch).passages]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("repeated", [[], [HEADER]], ids=["headless", "header repeated"])
@pytest.mark.parametrize("page_break", BREAKS)
def test_a_q_table_is_read_across_a_page_break(page_break, repeated, form):
    before, after = (map(FORMS[form], part) for part in ([HEADER, *FIRST], [*repeated, *REST]))
    report = report_of("\n".join([TITLE, "各物质的存量如下。", *before, page_break, *after]))
    assert rows_of(report) == rows("甲苯 3 10; 甲醇 2 10; 柴油 5 2500")
    assert not doubts_of(report)


@pytest.mark.parametrize("between", ["— 41 —", f"{TITLE} 41", "运营 期环 境影 响和 保护 措施"])
def test_page_furniture_inside_one_run_is_no_cell(between):
    report = report_of(f"名称 最大储存量 临界量 Q值 甲苯 3 10 0.3 {between} 甲醇 2 10 0.2 合计 0.5 — 42 — 无需专项。")
    assert rows_of(report) == rows("甲苯 3 10; 甲醇 2 10")
    assert str(report.main("hj169.q").value) == "0.5"


def test_a_flattened_table_goes_on_in_the_next_page_s_frame():
    prose = "厂区设有围堰和截止阀，并定期检查。" * 8
    report = report_of(
        f"保护措施|{prose} 名称 最大储存量 临界量 Q值 甲苯 3 10 0.3\n— 41 —\n保护措施|甲醇 2 10 0.2 合计 0.5 {prose}"
    )
    assert rows_of(report) == rows("甲苯 3 10; 甲醇 2 10")


def test_an_m_table_is_read_across_a_page_break():
    report = read(
        RISK,
        "序号|工艺单元名称|生产工艺|数量/套|M分值\n1|合成车间|加氢工艺|1|10",
        "— 41 —",
        "2|原料罐区|危险物质贮存罐区|1|5\n项目M值Σ|<|<|<|15",
    )
    assert [item.name for item in report.items] == ["合成车间", "原料罐区"]
    assert said(report) == {"m_score=15"}


def test_a_sentence_is_rejoined_across_lines_and_pages():
    line = "按照附录C计算，厂内各危险物质的存量均很小，本项目环境风险潜势"
    assert texts_of(f"{line}\n— 41 —\n为Ⅰ，开展简单分析。") == [f"{line}为Ⅰ，开展简单分析。"]


@pytest.mark.parametrize("following", ["（2）风险识别，包括物质和设施。", "表4-3 风险物质，按库区列出", "环境风险分析"])
def test_an_item_a_caption_or_a_heading_is_not_the_rest_of_a_sentence(following):
    line = "按照附录C计算，厂内各危险物质的存量和临界量均列于下面的表格"
    assert texts_of(f"{line}\n{following}") == [line, following]


def test_the_cover_title_and_numbers_that_are_cells_are_kept():
    lines = [TITLE, "甲苯", "3", "10"]
    assert texts_of("\n".join(lines)) == lines
