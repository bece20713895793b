import io
import re

import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reportlab.platypus import PageBreak, Spacer, Table

from envrisk.readers import read_bytes
from tests.readers.files import FONT, RULINGS, STOCKS, drawn, flowing, grids, painted, pdf, prose, tables

CAPTION = "表4-1 危险物质一览表"
LONG_NAME = "次氯酸钠溶液及其配制过程中的中间物料"
SENTENCE = "厂区内各类危险物质均按最大存在总量计入，" * 6 + "其比值之和小于一。"
every_ruling = pytest.mark.parametrize("ruling", RULINGS)


def long_table(count):
    return [STOCKS[0], *([str(n), LONG_NAME if n % 4 == 0 else "甲醇", f"{n}.5", "10"] for n in range(1, count))]


@every_ruling
@pytest.mark.parametrize("align", ["TOP", "MIDDLE", "BOTTOM"])
def test_wrapped_cells_stay_in_their_rows(ruling, align):
    rows = long_table(10)
    data = pdf(CAPTION, drawn(rows, ruling, align), SENTENCE)
    assert grids(data) == [rows]
    assert prose(data) == [CAPTION, SENTENCE]


@every_ruling
@pytest.mark.parametrize("repeat", [0, 1])
def test_a_table_runs_over_pages(ruling, repeat):
    rows = long_table(70)
    assert grids(pdf(CAPTION, drawn(rows, ruling, "MIDDLE", repeat=repeat))) == [rows]


@every_ruling
def test_tables_with_their_own_headers_on_either_side_of_a_break_stay_apart(ruling):
    other = [["编号", "敏感目标", "距离/m", "人口数"], ["1", "甲村", "300", "120"]]
    assert grids(pdf(drawn(STOCKS, ruling), PageBreak(), drawn(other, ruling))) == [STOCKS, other]


@every_ruling
def test_a_caption_between_two_tables_is_not_a_row(ruling):
    data = pdf(drawn(STOCKS, ruling), flowing("现有工程", True), drawn(STOCKS, ruling))
    assert grids(data) == [STOCKS, STOCKS]


@every_ruling
def test_a_continuation_caption_is_dropped(ruling):
    more = [STOCKS[0], ["4", "硫酸", "3", "10"]]
    data = pdf(drawn(STOCKS, ruling), PageBreak(), "续表4-1", drawn(more, ruling))
    assert grids(data) == [STOCKS + more[1:]]


@pytest.mark.parametrize("ruling", ["grid", "open sides", "three lines"])
def test_a_merged_cell_is_one_object(ruling):
    rows = [STOCKS[0], ["1", "机油", "1", "2500"], ["2", "柴油", "2", ""], ["合计", "", "", "0.0012"]]
    data = pdf(drawn(rows, ruling, "MIDDLE", merged=[((3, 1), (3, 2)), ((0, 3), (2, 3))]))
    (table,) = tables(read_bytes(data, "a.pdf").blocks)
    assert table.rows[1][3] is table.rows[2][3]
    assert [cell.text for cell in table.rows[3]] == ["合计", "合计", "合计", "0.0012"]


@every_ruling
def test_a_label_across_the_table_is_a_row(ruling):
    rows = [*STOCKS[:2], ["罐区", "", "", ""], *STOCKS[2:]]
    assert grids(pdf(drawn(rows, ruling, merged=[((0, 2), (3, 2))]))) == [[*STOCKS[:2], ["罐区"] * 4, *STOCKS[2:]]]


@pytest.mark.parametrize("ruling", ["grid", "three lines"])
@pytest.mark.parametrize("padding", [6, 0])
def test_a_table_nested_in_a_frame(ruling, padding):
    inside = [flowing(SENTENCE), flowing(CAPTION), drawn(STOCKS, ruling, widths=(60, 140, 100, 100)), flowing(SENTENCE)]
    style = [*RULINGS["grid"], ("LEFTPADDING", (1, 0), (1, 0), padding), ("RIGHTPADDING", (1, 0), (1, 0), padding)]
    data = pdf(Table([[flowing("运营期环境影响"), inside]], (30, 400 + 2 * padding), style=style))
    assert grids(data) == [[["运营期环境影响", f"{SENTENCE}\n{CAPTION}\n{SENTENCE}"]], STOCKS]


@pytest.mark.parametrize(("text", "read"), [("0.0000785", "0.0000785"), ("12<br/>30", "12\n30")])
def test_a_wrapped_number_is_joined_but_two_numbers_are_not(text, read):
    rows = [["物质", "面积"], ["甲醇", text]]
    assert grids(pdf(drawn(rows, widths=(60, 42))))[0][1][1] == read


def test_a_number_cut_by_the_end_of_a_line_of_prose_is_joined():
    def paint(canvas):
        canvas.drawString(72, 700, "文" * 43 + "为0.02")
        canvas.drawString(72, 686, "42，小于1。")

    assert prose(painted(paint)) == ["文" * 43 + "为0.0242，小于1。"]


def test_a_sparse_last_row_of_words_is_not_the_rest_of_the_row_above():
    rows = [*STOCKS, ["分级", "", "", "E1"]]
    assert grids(pdf(drawn(rows, "three lines"))) == [rows]


def test_wrapped_cells_that_were_drawn_line_by_line():
    def paint(canvas):
        lines = {700: STOCKS[0], 680: ["1", "次氯酸钠", "2", "5"], 668: ["", "溶液", "", ""], 648: STOCKS[2]}
        for y, texts in lines.items():
            for x, text in zip((100, 150, 250, 350), texts, strict=True):
                canvas.drawString(x, y, text)
        canvas.lines([(90, y, 420, y) for y in (714, 694, 640)])

    assert grids(painted(paint)) == [[STOCKS[0], ["1", "次氯酸钠溶液", "2", "5"], STOCKS[2]]]


def test_characters_drawn_one_at_a_time_in_a_font_that_is_not_embedded():
    def paint(canvas):
        for at, character in enumerate("风险潜势为Ⅲ"):
            canvas.drawString(100 + 10 * at, 700, character)

    assert prose(painted(paint)) == ["风险潜势为Ⅲ"]


def test_scripts_return_to_their_words():
    assert prose(pdf("K=1.5×10<super>-6</super>cm/s，Q<sub>1</sub>为2m<super>3</super>。")) == [
        "K=1.5×10⁻⁶cm/s，Q1为2m³。"
    ]


def test_a_subscript_drawn_last_returns_to_its_word():
    def paint(canvas):
        canvas.drawString(100, 700, "硫酸H")
        canvas.drawString(131, 700, "S的浓度")
        canvas.setFont(FONT, 6)
        canvas.drawString(127.5, 697, "2")

    assert prose(painted(paint)) == ["硫酸H2S的浓度"]


@pytest.mark.parametrize("focus", [None, re.compile("没有这个词")])
def test_running_headers_and_page_numbers_do_not_cut_a_paragraph(focus):
    def margins(canvas, _):
        canvas.setFont(FONT, 9)
        canvas.drawCentredString(300, 800, "某项目环境影响报告书")
        canvas.line(72, 795, 520, 795)
        canvas.drawCentredString(300, 30, f"- {canvas.getPageNumber()} -")

    assert prose(pdf(Spacer(0, 650), SENTENCE, on_page=margins), focus=focus) == [SENTENCE]


@pytest.mark.parametrize("angle", [45, 0])
def test_a_watermark_is_left_out(angle):
    def watermark(canvas, _):
        canvas.saveState()
        canvas.setFont(FONT, 40)
        canvas.setFillGray(0.8)
        canvas.translate(200, 700)
        canvas.rotate(angle)
        canvas.drawString(0, 0, "仅供公示使用")
        canvas.restoreState()

    data = pdf(drawn(STOCKS), on_page=watermark)
    assert (grids(data), prose(data)) == ([STOCKS], [])


@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_a_turned_table_is_read_and_anchored(angle):
    def paint(canvas):
        canvas.translate(300, 400)
        canvas.rotate(angle)
        table = drawn(STOCKS)
        table.wrapOn(canvas, 400, 400)
        table.drawOn(canvas, -40, 0)

    data = painted(paint)
    assert grids(data) == [STOCKS]
    anchor = read_bytes(data, "a.pdf").blocks[0].rows[3][1].anchor
    left, bottom, right, top = map(float, anchor.removeprefix("box:").split(","))
    x, y = {0: (320, 410), 90: (290, 420), 180: (280, 390), 270: (310, 380)}[angle]
    assert left < x < right and bottom < y < top


def test_only_pages_in_focus_are_laid_out_but_all_text_is_read():
    other = [["点位", "昼间", "夜间", "标准"], ["厂界", "55", "45", "60"]]
    data = pdf(drawn(other), SENTENCE, PageBreak(), SENTENCE, drawn(STOCKS))
    assert grids(data, focus=re.compile("临界量")) == [STOCKS]
    assert "厂界 55 45 60" in prose(data, focus=re.compile("临界量"))


@every_ruling
@pytest.mark.parametrize("cue", ["临界量", "119.5"])
def test_a_table_in_focus_is_followed_to_both_its_ends(ruling, cue):
    rows = long_table(120)
    assert grids(pdf(CAPTION, drawn(rows, ruling)), focus=re.compile(cue)) == [rows]


def test_a_file_that_only_forbids_copying_is_read():
    writer, data = pypdf.PdfWriter(clone_from=io.BytesIO(pdf(drawn(STOCKS)))), io.BytesIO()
    writer.encrypt("", "owner", permissions_flag=0)
    writer.write(data)
    assert grids(data.getvalue()) == [STOCKS]


names = st.text("甲乙醇酸钠溶液废油", min_size=2, max_size=25)
amounts = st.decimals(0, 9999, places=3).map(str)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(names, amounts, amounts), min_size=1, max_size=12),
    st.sampled_from(list(RULINGS)),
    st.sampled_from(["TOP", "MIDDLE"]),
    st.integers(0, 600),
)
def test_any_table_comes_back_wherever_the_page_ends(body, ruling, align, gap):
    rows = [STOCKS[0], *([str(at), *row] for at, row in enumerate(body, 1))]
    assert grids(pdf(Spacer(0, gap), CAPTION, drawn(rows, ruling, align), SENTENCE)) == [rows]
