from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.extract.stocks.sketches import doubts_of, report_of, rows, rows_of

SEEDED = settings(derandomize=True, deadline=None, max_examples=120, database=None)
NAMES = ["甲苯", "废液压油", "液氨", "1,2-二氯乙烷", "清洗剂(异丙醇)", "DMF", "废活性炭", "31%盐酸"]
HEADINGS = {
    "name": ["名称", "危险物质名称", "风险物质", "化学品名"],
    "stock": ["最大储存量（t）", "最大存在总量qn/t", "贮存量，t", "厂内最大暂存量(吨)"],
    "threshold": ["临界量（t）", "临界量Qn/t", "临界值"],
    "ratio": ["q/Q", "比值", "该种危险物质Q值", "储存量/临界量", "Q"],
    "cas": ["CAS号"],
    "place": ["储存位置"],
    "use": ["年用量(t/a)"],
}
JOINTS = {"grid": ("|", "\n"), "one line": (" ", " "), "a row to a line": (" ", "\n"), "a cell to a line": ("\n", "\n")}


@st.composite
def q_tables(draw):
    """The rows of a table in some house style, the stocks in it, and its total."""
    figures = draw(st.permutations(["stock", "threshold"]))
    order = ["name", *draw(st.lists(st.sampled_from(["cas", "place", "use"]), unique=True)), *figures, "ratio"]
    numbered = draw(st.booleans())
    table = [["序号"] * numbered + [draw(st.sampled_from(HEADINGS[role])) for role in order]]
    stocks, total = [], Decimal(0)
    for serial, name in enumerate(draw(st.lists(st.sampled_from(NAMES), min_size=1, unique=True)), 1):
        stock = Decimal(draw(st.integers(1, 900))) / draw(st.sampled_from([1, 10, 1000]))
        threshold = Decimal(draw(st.sampled_from(["0.25", "1", "5", "10", "50", "2500"])))
        cells = {"name": name, "stock": f"{stock:f}", "threshold": str(threshold), "ratio": f"{stock / threshold:f}"}
        cells |= {"cas": draw(st.sampled_from(["/", "108-88-3"])), "place": "甲类仓库", "use": f"{stock * 12:f}"}
        table.append([str(serial)] * numbered + [cells[role] for role in order])
        stocks.append((name, Fraction(stock), Fraction(threshold)))
        total += stock / threshold
    label = draw(st.sampled_from(["合计", "项目Q值Σ", "总计", "∑Q"]))
    return [*table, [label, *[""] * (len(table[0]) - 2), f"{total:f}"]], stocks, Fraction(total)


@SEEDED
@given(q_tables(), st.sampled_from(list(JOINTS)))
def test_a_table_reads_the_same_however_it_was_flattened(drawn, form):
    table, stocks, total = drawn
    between_cells, between_rows = JOINTS[form]
    text = between_rows.join(between_cells.join(row if form == "grid" else filter(None, row)) for row in table)
    report = report_of(f"各物质的存量如下。\n表4-9 风险物质一览表\n{text}\n因此不设专项评价。")
    assert rows_of(report) == stocks
    assert report.number("hj169.q", "") == total
    assert not doubts_of(report)


WORDS = [
    *(each for headings in HEADINGS.values() for each in headings),
    *NAMES,
    "序号",
    "合计",
    "小计",
    "备注",
    "/",
    "",
]
WORDS += ["0", "1", "0.5", "-2", "2500", "3L", "5%", "1+", "Q=", "Q=1/0", "Q<1", "临界量为0t", "最大储存量为2t", "全厂"]


@SEEDED
@given(st.lists(st.lists(st.sampled_from(WORDS), min_size=4, max_size=4), max_size=6), st.sampled_from(list(JOINTS)))
def test_any_jumble_under_a_header_gives_no_negative_stock(body, form):
    between_cells, between_rows = JOINTS[form]
    table = [["名称", "最大储存量", "临界量", "q/Q"], *body]
    report = report_of(between_rows.join(map(between_cells.join, table)))
    assert all(held is None or held >= 0 for _, held, _ in rows_of(report))


def test_a_vanished_merged_threshold_is_carried_down():
    report = report_of(
        "序号 名称 最大储存量 临界量 依据 Q值 1 废渣 2 50 表B.2 0.04 2 废炭 3 0.06 3 废桶 4 0.08 合计 0.18"
    )
    assert rows_of(report) == rows("废渣 2 50; 废炭 3 50; 废桶 4 50")
    assert not doubts_of(report)


def test_a_full_row_with_a_wrong_ratio_is_not_doubted_but_a_short_one_is():
    header = "名称 最大储存量 临界量 Q值 甲醇 2 10 0.2 "
    assert not doubts_of(report_of(header + "甲苯 3 10 0.03 合计 0.23"))
    assert doubts_of(report_of(header + "甲苯 3 0.03 合计 0.23"))


def test_a_table_without_a_total_stops_at_the_prose():
    report = report_of("名称 最大储存量 临界量 Q 甲醇 1 10 0.1 该值小于 1 ，厂区设有 2 座仓库 。")
    assert rows_of(report) == rows("甲醇 1 10")


@pytest.mark.parametrize(
    ("sentence", "stocks"),
    [
        (
            "风险物质为柴油和废柴油，最大储存量分别为0.2t、0.05t，临界量均为2500t，Q=0.0001。",
            "柴油 0.2 2500; 废柴油 0.05 2500",
        ),
        (
            "柴油最大储存量为5吨，临界量2500吨；液氨最大储存量1t，临界量为5t。Q=5/2500+1/5=0.202。",
            "柴油 5 2500; 液氨 1 5",
        ),
        ("最多存放机油0.5t、液压油0.25t，油类物质临界量为2500t，Q=0.0003<1。", "机油 0.5 2500; 液压油 0.25 2500"),
        ("机油最大储存量为0.5t，其临界量为2500t，故Q=0.002。", "机油 0.5 2500"),
        ("Q=q1/Q1+q2/Q2=0.2/2500+0.5/50=0.01008，风险潜势为I。", "? 0.2 2500; ? 0.5 50"),
        ("盐酸最大储存量为0.75t（临界量7.5t），其余见下表。Q=0.4。", ""),
        ("风机风量Q=9000/3=3000m3/h。", ""),
    ],
)
def test_q_worked_in_sentences(sentence, stocks):
    report = report_of(sentence)
    assert rows_of(report) == rows(stocks)
    assert not doubts_of(report)


def test_stocks_in_prose_without_a_value_of_q_are_doubted():
    report = report_of("废机油最大暂存量0.1t，远小于临界量2500t，Q＜1。")
    assert rows_of(report) == rows("废机油 0.1 2500")
    assert doubts_of(report)


FLAT_HEADER = "序号 名称 最大存在量/t 临界量/t Q值"


@pytest.mark.parametrize(
    "text",
    [
        f"{FLAT_HEADER}\n1 甲苯 2 10 0.2\n— 45 —\n{FLAT_HEADER}\n2 甲醇 1 10 0.1\n合计 0.3",
        f"{FLAT_HEADER} 1 甲苯 2 10 0.2 45 2 甲醇 1 10 0.1 合计（Q） 0.3<1",
        "序号 危险物质 名称 最大储 存量 （t） 临界量 （t） Q值 1 甲苯 2 10 0.2 2 甲醇 1 10 0.1 项目 Q值Σ 0.3",
        "物质 q1 Q1 Q 甲苯 2 10 0.2 甲醇 1 10 0.1 Q=Σq/Q=0.3",
        r"名称 最大存在量 $q_{n} / t$ 临界量 $Q_n/t$ $q_n/Q_n$ 甲苯 2 10 $2 \times 10^{-1}$ 甲醇 1 10 0.1 合计 0.3",
    ],
    ids=["a repeated header", "a page number", "wrapped headings", "only symbols", "LaTeX"],
)
def test_debris_in_a_flattened_table(text):
    report = report_of(text)
    assert rows_of(report) == rows("甲苯 2 10; 甲醇 1 10")
    assert report.number("hj169.q", "") == Fraction("0.3")
