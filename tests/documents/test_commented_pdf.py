import io
import re

import pypdfium2 as pdfium
import pytest
from pypdf import PdfReader, PdfWriter, Transformation
from pypdf.annotations import Link
from reportlab.platypus import Spacer

from envrisk.model.errors import EnvriskError
from envrisk.model.place import Place
from envrisk.pipeline import Checker
from envrisk.readers.pdf.library import opened
from envrisk.render.annotate import commented_copy
from tests.documents.findings import found_at
from tests.documents.opening import HOSTILE, HOSTILE_SHOWN
from tests.readers.files import drawn, painted, pdf

STOCKS = [["序号", "危险物质名称", "最大存在总量/t", "临界量/t"], ["1", "甲醇", "3", "500"], ["2", "甲苯", "1", "10"]]
FILLER = "本项目位于工业园区之内，周边主要是工业企业，交通便利。"
SENTENCE = "本项目环境风险潜势为I，按照导则的规定确定本项目的环境风险评价工作等级为二级。"


def report(*before):
    return pdf(*before, "按 HJ 169-2018 计算。", drawn(STOCKS), FILLER * 3 + SENTENCE + FILLER)


def rewritten(data, change):
    writer = PdfWriter(clone_from=io.BytesIO(data))
    change(writer)
    writer.write(stream := io.BytesIO())
    return stream.getvalue()


def annotated(data, result=None):
    return commented_copy(data, result or Checker().check_bytes(data, "report.pdf"), "zh", ".pdf")


def marks(data, kind):
    pages = enumerate(PdfReader(io.BytesIO(data), strict=True).pages)
    found = ((number, each.get_object()) for number, page in pages for each in page.get("/Annots", []))
    return [(number, mark) for number, mark in found if mark["/Subtype"] == kind]


def highlights(data):
    """The note of each highlight, by the words under it."""
    found = {}
    with opened(io.BytesIO(data)) as document:
        for number, mark in marks(data, "/Highlight"):
            text, corners = document[number].get_textpage(), mark["/QuadPoints"]
            boxes = (corners[at : at + 8] for at in range(0, len(corners), 8))
            words = "".join(text.get_text_bounded(box[0] + 2, box[5] + 2, box[2] - 2, box[1] - 2) for box in boxes)
            found["".join(words.split())] = mark["/Contents"]
    return found


def test_the_cell_and_the_sentence_are_highlighted_with_chinese_notes():
    found = highlights(annotated(report()))
    assert set(found) == {"500", SENTENCE}
    assert "将临界量更正为 10 t" in found["500"]


def test_the_submitted_bytes_are_kept_and_read_as_before():
    original = report()
    copy = annotated(original)
    assert copy.startswith(original)
    assert copy == annotated(original)
    assert Checker().check_bytes(copy, "r.pdf") == Checker().check_bytes(original, "r.pdf")


def test_a_highlight_shows_when_the_page_is_drawn():
    def red(data):
        pixels = pdfium.PdfDocument(data)[0].render(rev_byteorder=True).to_numpy().astype(int)
        return (pixels[..., 0] - pixels[..., 2] > 60).sum()

    assert red(report()) == 0 < red(annotated(report()))


@pytest.mark.parametrize("angle", [90, 180, 270])
@pytest.mark.parametrize("drawn_turned", [False, True])
def test_a_rotated_page(angle, drawn_turned):
    def turn(writer):
        page = writer.pages[0]
        if drawn_turned:
            page.add_transformation(Transformation().translate(-421, -421).rotate(angle).translate(421, 421))
            page.mediabox.upper_right = (842, 842)
        page.rotate(angle)

    found = highlights(annotated(rewritten(report(), turn)))
    assert {"".join(sorted(words)) for words in found} == {"005", "".join(sorted(SENTENCE))}


@pytest.mark.parametrize("gap", range(575, 625, 7))
def test_a_paragraph_that_runs_over_the_page(gap):
    assert "".join(words for words in highlights(annotated(report(Spacer(1, gap)))) if words != "500") == SENTENCE


@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_a_finding_without_a_place_is_a_note_in_the_top_left_corner(angle):
    copy = annotated(rewritten(report(), lambda writer: writer.pages[0].rotate(angle)), found_at(subject=HOSTILE))
    ((number, note),) = marks(copy, "/Text")
    assert number == 0 and HOSTILE_SHOWN in note["/Contents"]
    page = pdfium.PdfDocument(copy)[0]
    x, y = page.render().get_posconv(page).to_bitmap(*note["/Rect"][:2])
    assert 0 < x < 40 and 0 < y < 40


def test_a_scan_is_highlighted_by_its_box():
    copy = annotated(painted(lambda canvas: None), found_at(Place(page=1, anchor="box:10,20,110,40", quote="Q=5")))
    assert [mark["/Rect"] for _, mark in marks(copy, "/Highlight")] == [[10, 20, 110, 40]]


def test_existing_annotations_are_kept():
    link = Link(rect=(0, 0, 9, 9), target_page_index=0)
    copy = annotated(rewritten(report(), lambda writer: writer.add_annotation(0, link)))
    assert (len(marks(copy, "/Link")), len(marks(copy, "/Highlight"))) == (1, 2)


@pytest.mark.parametrize(
    "damage",
    [lambda data: re.sub(rb"startxref\s+\d+", b"startxref\n7", data), lambda data: b"junk\n" + data],
    ids=["index", "preamble"],
)
def test_a_flawed_file_is_written_afresh(damage):
    assert set(highlights(annotated(damage(report())))) == {"500", SENTENCE}


def test_a_protected_file_is_refused():
    protected = rewritten(report(), lambda writer: writer.encrypt("", "owner", algorithm="RC4-128"))
    with pytest.raises(EnvriskError, match=r"report\.pdf: the PDF is protected"):
        annotated(protected)
