"""A PDF is read as its pages show it, whatever else the file holds."""

import io
import re

import pypdf
import pytest
from PIL import Image, ImageDraw
from pypdf.annotations import Rectangle
from reportlab.lib.utils import ImageReader
from reportlab.platypus import PageBreak, Spacer

from envrisk.extract.source import Source
from envrisk.model.place import Box
from envrisk.pipeline import Checker
from envrisk.readers import read_bytes
from tests.readers.files import FONT, STOCKS, drawn, grids, painted, pdf, prose

XS, TOP, PITCH = (100, 150, 250, 350, 440), 700, 24
PATCH = (253, 655, 60, 18)  # over the 2.5 t of methanol
CLAIM = "全厂的危险物质均未超过临界量。"
RED, BLUE, BLACK = (0.9, 0.1, 0.1), (0.1, 0.2, 0.8), (0, 0, 0)


def table(canvas, rows=STOCKS, top=TOP):
    canvas.grid(XS, [top - PITCH * at for at in range(len(rows) + 1)])
    for at, row in enumerate(rows):
        for x, text in zip(XS, row, strict=False):
            canvas.drawString(x + 6, top - PITCH * at - 16, text)


def page(*layers):
    def paint(canvas):
        for layer in layers:
            canvas.saveState()
            layer(canvas)
            canvas.restoreState()

    return painted(paint)


def with_methanol(stock):
    return [STOCKS[0], ["1", "甲醇", stock, "10"], *STOCKS[2:]]


def doubts(data):
    return [block.doubt for block in read_bytes(data, "a.pdf").blocks]


def rewritten(data, change):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(data))
    change(writer)
    writer.write(stream := io.BytesIO())
    return stream.getvalue()


def typed(x, y, text, colour=BLACK, size=10):
    def layer(canvas):
        canvas.setFillColor(colour)
        canvas.setFont(FONT, size)
        canvas.drawString(x, y, text)

    return layer


def box(edges=PATCH, colour=(1, 1, 1), opacity=1):
    def layer(canvas):
        canvas.setFillColor(colour, opacity)
        canvas.rect(*edges, stroke=0, fill=1)

    return layer


def picture(image, edges=PATCH):
    return lambda canvas: canvas.drawImage(ImageReader(image), *edges, mask="auto")


def in_form(layer):
    def formed(canvas):
        canvas.beginForm(name := f"form{id(layer)}")
        canvas.setFont(FONT, 10)
        layer(canvas)
        canvas.endForm()
        canvas.doForm(name)

    return formed


def round_seal(colour):
    def layer(canvas):
        canvas.setStrokeColor(colour)
        canvas.setFillColor(colour)
        canvas.translate(290, 650)
        canvas.circle(0, 0, 58)
        canvas.line(-45, -12, 45, -12)
        canvas.drawCentredString(0, -28, "报告专用章")
        canvas.drawCentredString(0, -40, "3201009876")
        canvas.rotate(90)
        for character in "清河环保科技公":
            canvas.drawCentredString(0, 42, character)
            canvas.rotate(-30)

    return layer


def square_stamp(canvas):
    canvas.setStrokeColor(BLUE)
    canvas.setFillColor(BLUE)
    canvas.rect(230, 620, 140, 50)
    canvas.line(230, 640, 370, 640)
    canvas.drawString(260, 655, "受控文件")
    canvas.drawString(260, 626, "编号0417")


def pictured_seal(canvas):
    image = Image.new("RGBA", (200, 200))
    ImageDraw.Draw(image).ellipse((4, 4, 196, 196), outline="red", width=8)
    ImageDraw.Draw(image).regular_polygon((100, 100, 40), 5, fill="red")
    picture(image, (205, 605, 116, 116))(canvas)


def outlined_letters(canvas):
    canvas.setStrokeGray(0.8)
    path = canvas.beginPath()
    path.moveTo(280, 600)
    for corner in ((280, 705), (330, 640), (330, 600)):
        path.lineTo(*corner)
    canvas.drawPath(path)


OVERLAYS = {
    "red seal": round_seal(RED),
    "seal in a black and white copy": round_seal(BLACK),
    "seal in a form": in_form(round_seal(RED)),
    "seal as a picture": pictured_seal,
    "square stamp": square_stamp,
    "large red words": typed(160, 640, "公示稿2024", RED, 36),
    "small pale words": typed(270, 660, "内部资料0417", (0.85, 0.85, 0.85)),
    "white words": typed(275, 660, "000", (1, 1, 1)),
    "outlined letters": outlined_letters,
    "highlighter": box(colour=(1, 1, 0), opacity=0.4),
}


@pytest.mark.parametrize("is_on_top", [True, False])
@pytest.mark.parametrize("overlay", OVERLAYS)
def test_a_seal_or_a_watermark_is_no_part_of_a_table(overlay, is_on_top):
    data = page(*[OVERLAYS[overlay], table][:: -1 if is_on_top else 1])
    assert (grids(data), doubts(data)) == ([STOCKS], [None])


def test_a_watermark_that_the_file_declares_is_left_out():
    def declared(canvas):
        canvas.beginForm("mark")
        typed(275, 660, "0417")(canvas)
        canvas.endForm()
        canvas.addLiteral("/Artifact <</Type /Pagination /Subtype /Watermark>> BDC")
        canvas.doForm("mark")
        canvas.addLiteral("EMC")

    assert grids(page(table, declared)) == [STOCKS]


def test_a_red_figure_under_a_red_seal_is_kept():
    data = page(typed(256, 660, "2.5", RED), lambda canvas: table(canvas, with_methanol("")), round_seal(RED))
    assert grids(data) == [STOCKS]


def test_a_table_that_is_all_in_colour_is_no_stamp():
    def blue_cells(canvas):
        canvas.setStrokeColor(BLUE)
        canvas.setFillColor(BLUE)
        for at, row in enumerate(STOCKS):
            for left, right, text in zip(XS, XS[1:], row, strict=False):
                canvas.rect(left, TOP - PITCH * (at + 1), right - left, PITCH)
                canvas.drawString(left + 6, TOP - PITCH * at - 16, text)

    assert grids(page(blue_cells)) == [STOCKS]


def test_white_headings_on_a_dark_ground_are_read():
    headings = [typed(x + 6, TOP - 16, text, (1, 1, 1)) for x, text in zip(XS, STOCKS[0], strict=False)]
    ground = box((100, TOP - PITCH, 340, PITCH), BLUE)
    assert grids(page(ground, *headings, lambda canvas: table(canvas, [[], *STOCKS[1:]]))) == [STOCKS]


@pytest.mark.parametrize("retyped", ["48", "2.7", "2.5", ""])
@pytest.mark.parametrize(
    "cover",
    [box(), box(colour=BLACK), in_form(box()), picture(Image.new("RGB", (8, 8), "white"))],
    ids=["white", "black", "in a form", "picture"],
)
def test_a_covered_figure_is_not_read_and_one_typed_over_it_is(cover, retyped):
    old = in_form(typed(256, 660, "2.5"))
    data = page(lambda canvas: table(canvas, with_methanol("")), old, cover, typed(256, 660, retyped))
    assert (grids(data), doubts(data)) == ([with_methanol(retyped)], [None])


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_cover_is_found_on_a_page_that_is_cropped_and_turned(rotation):
    def turn(writer):
        writer.pages[0].rotate(rotation).cropbox = pypdf.generic.RectangleObject((60, 300, 500, 800))

    def corner(canvas):
        path = canvas.beginPath()
        path.rect(*PATCH)
        canvas.clipPath(path, stroke=0)
        box((0, 0, 600, 800))(canvas)

    assert grids(rewritten(page(table, corner), turn)) == [with_methanol("")]


def test_a_table_that_is_covered_whole_leaves_no_rules_behind():
    data = page(lambda canvas: table(canvas, with_methanol("9"), TOP + 11), box((90, 590, 370, 130)), table)
    assert grids(data) == [STOCKS]


def test_words_covered_within_a_line_are_not_read():
    data = page(typed(100, 700, "评价等级不是二级。"), box((140, 696, 10, 15)))
    assert ("".join(prose(data)[0].split()), doubts(data)) == ("评价等级是二级。", [None])


def annotated(data):
    return rewritten(
        data, lambda writer: writer.add_annotation(0, Rectangle((253, 655, 313, 673), interior_color="ffffff"))
    )


UNSURE = {
    "half covered": lambda: page(table, box((253, 663, 60, 10))),
    "one digit covered": lambda: page(table, box((262.7, 655, 30, 18))),
    "a picture pasted on": lambda: page(table, picture(Image.linear_gradient("L").convert("RGB"))),
    "an annotation": lambda: annotated(page(table)),
}


@pytest.mark.parametrize("kind", UNSURE)
def test_a_figure_that_may_be_covered_is_in_doubt(kind):
    assert doubts(UNSURE[kind]()) == ["covered"]


def test_a_covered_table_is_not_accused():
    def severities(*layers):
        wrong = [STOCKS[0], ["1", "甲醇", "2.5", "500"], *STOCKS[2:]]
        data = page(typed(100, 720, "按HJ 169-2018计算Q值。"), lambda canvas: table(canvas, wrong), *layers)
        findings = Checker().check_bytes(data, "a.pdf").findings
        return {finding.severity for finding in findings if finding.subject == "甲醇"}

    assert severities() == {"error"}
    assert severities(box((353, 663, 60, 10))) == {"warning"}


def test_text_under_a_picture_of_the_page_is_taken_for_ocr():
    scan = Image.new("RGB", (300, 420), "white")
    ImageDraw.Draw(scan).ellipse((50, 60, 60, 70), fill="black")
    (paragraph,) = read_bytes(page(typed(72, 700, CLAIM * 4, size=7), picture(scan, (0, 0, 595, 842))), "a.pdf").blocks
    assert (paragraph.text, paragraph.by_ocr) == (CLAIM * 4, True)


@pytest.mark.parametrize("focus", [None, re.compile("没有这个词")])
@pytest.mark.parametrize("spot", [(650, 400), (-300, 400), (100, 900), (100, -40)])
def test_text_off_the_page_is_not_read(spot, focus):
    assert prose(page(typed(100, 700, "正文。"), typed(*spot, CLAIM)), focus=focus) == ["正文。"]


def test_text_outside_the_crop_box_is_not_read():
    def crop(writer):
        writer.pages[0].cropbox = pypdf.generic.RectangleObject((40, 350, 560, 800))

    data = rewritten(page(table, typed(100, 250, CLAIM), typed(520, 500, "留在页内页外")), crop)
    assert (grids(data), prose(data)) == ([STOCKS], ["留在页内"])


@pytest.mark.parametrize("angle", [90, -90])
@pytest.mark.parametrize("is_ruled", [True, False])
def test_turned_headings_are_read_along_their_lines(angle, is_ruled):
    def paint(canvas):
        canvas.drawString(106, 730, "序号")
        canvas.drawString(156, 730, "物质名称")
        for x, lines in ((262, ["最大储存", "量/t"]), (362, ["临界量/t"])):
            canvas.saveState()
            canvas.translate(x, 735)
            canvas.rotate(angle)
            for at, line in enumerate(lines):
                canvas.drawString(-20, -12 * at + 3, line)
            canvas.restoreState()
        for at, row in enumerate(STOCKS[1:]):
            for x, text in zip(XS, row, strict=False):
                canvas.drawString(x + 6, TOP - PITCH * at - 16, text)
        if is_ruled:
            canvas.grid((100, 150, 240, 340, 440), (770, 700, 676, 652, 628))
        else:
            canvas.lines([(100, y, 440, y) for y in (770, 700, 628)])

    assert grids(painted(paint)) == [STOCKS]


def test_a_heading_written_down_two_columns_is_read_in_order():
    def paint(canvas):
        canvas.grid((100, 150, 200), (760, 700, 676))
        canvas.drawString(106, 730, "名称")
        for at, character in enumerate("最大存在总量"):
            canvas.drawString(180 - 14 * (at // 4), 745 - 11 * (at % 4), character)
        canvas.drawString(106, 684, "甲醇")
        canvas.drawString(156, 684, "3")

    assert grids(painted(paint)) == [[["名称", "最大存在总量"], ["甲醇", "3"]]]


def cut_table(before, after):
    """Three characters fill the second column, and seven digits the third."""

    def sheet(rows, y):
        def paint(canvas):
            part = drawn(rows, widths=(40, 43, 44, 80)[: len(rows[0])])
            part.wrapOn(canvas, 400, 400)
            part.drawOn(canvas, 100, y)

        return paint

    (read,) = grids(painted(sheet(before, 90), sheet(after, 700)))
    return read


def across_pages(upper, lower):
    return cut_table([*STOCKS[:2], upper], [lower, ["3", "柴油", "8", "2500"]])[2:-1]


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        (["2", "次氯酸", "0.00004", "5"], ["", "钠", "5", ""]),
        (["2", "甲苯", "0.00000", "10"], ["", "", "12", ""]),
        (["2", "甲苯", "125000", "10"], ["", "", "00", ""]),
        (["2", "乙酸乙", "4", "10"], ["", "酯", "", ""]),
    ],
)
def test_a_row_that_a_page_cuts_inside_a_name_or_a_figure_is_one_row(upper, lower):
    assert across_pages(upper, lower) == [[a + b for a, b in zip(upper, lower, strict=True)]]


@pytest.mark.parametrize(("first", "second"), [("12", "30"), ("125000", "300"), ("0.00004", "0.5")])
def test_a_second_figure_at_the_top_of_a_page_is_a_row_of_its_own(first, second):
    rows = [["2", "甲苯", first, "10"], ["", "", second, ""]]
    assert across_pages(*rows) == rows


def test_a_header_that_a_page_cuts_is_one_row():
    read = cut_table([["名称", "最大储", "临界量"]], [["", "存量", "（t）"], ["甲醇", "3", "10"]])
    assert read == [["名称", "最大储存量", "临界量（t）"], ["甲醇", "3", "10"]]


def test_a_label_over_two_rows_covers_both_when_a_page_parts_them():
    rows = [
        ["单元", "物质", "存量"],
        ["罐区", "甲醇", "3"],
        ["", "甲苯", "4"],
        ["仓库", "柴油", "5"],
        ["", "机油", "6"],
    ]
    first = drawn(rows[:4], merged=[((0, 1), (0, 2))], widths=(60, 60, 60))
    (read,) = grids(pdf(first, PageBreak(), drawn(rows[4:], widths=(60, 60, 60))))
    assert [row[0] for row in read] == ["单元", "罐区", "罐区", "仓库", "仓库"]


def test_a_list_that_runs_on_in_one_sentence_is_not_cut_at_the_end_of_a_line():
    lines = ["分为" + "甲" * 37 + "（1）乙类；", "（2）丙类；（3）丁类。"]
    assert prose(page(typed(72, 700, lines[0]), typed(72, 686, lines[1]))) == ["".join(lines)]


def test_a_sentence_after_a_page_break_is_placed_on_its_own_page():
    filler = "厂区地面均已硬化并定期检查。"
    data = pdf(Spacer(0, 640), filler * 14 + CLAIM)
    (passage,) = Source(read_bytes(data, "a.pdf")).passages
    first, *_, last = (sentence.place() for sentence in passage.sentences())
    assert (first.page, last.page, last.quote) == (1, 2, CLAIM)
    assert Box.of(first.anchor).top < 200 < 700 < Box.of(last.anchor).bottom
