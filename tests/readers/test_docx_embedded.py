"""Files inside a Word file: included ones, and Excel sheets."""

import quopri

import pytest

from envrisk.model.text import Text
from envrisk.pipeline import Checker
from envrisk.readers import limits, read_bytes
from tests.readers.files import STOCKS, grids, para, prose, stock_workbook, word_table, workbook
from tests.readers.office import chunk, compound_file, document, edited, embedded, record, xls, xls_cells

ROWS = "".join("<tr>" + "".join(f"<td>{text}</td>" for text in row) + "</tr>" for row in STOCKS)
PAGE = f"<p>储存情况如下。</p><table>{ROWS}</table>"
INCLUDED = {
    "a.html": PAGE.encode(),
    "a.xhtml": f'<html><meta charset="gbk">{PAGE}</html>'.encode("gbk"),
    "a.mht": b'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="x"\r\n\r\n--x\r\n'
    b"Content-Type: text/html; charset=utf-8\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n"
    + quopri.encodestring(PAGE.encode())
    + b"\r\n--x--\r\n",
    "a.docx": document(para("储存情况如下。") + word_table(STOCKS)),
    "a.txt": "\n".join(["储存情况如下。", "", *map("\t".join, STOCKS)]).encode("utf-16"),
}
CAPTION = para("表3 危险物质数量与临界量比值")


def notices(data):
    return [notice.en for notice in read_bytes(data, "a.docx").notices]


@pytest.mark.parametrize("name", INCLUDED)
def test_an_included_file_is_read_where_it_stands(name):
    data = document(para("前") + chunk(name) + para("后"), files={name: INCLUDED[name]})
    assert (prose(data), grids(data), notices(data)) == (["前", "储存情况如下。", "后"], [STOCKS], [])
    blocks = read_bytes(data, "a.docx").blocks
    assert [blocks[1].anchor, blocks[2].rows[1][2].anchor, blocks[3].anchor] == ["chunk:0", "chunk:0", "p:1"]
    assert blocks[2].line is None


def test_an_included_file_may_stand_in_a_cell():
    data = document(word_table([["风险", chunk("a.html") + para()]]), files={"a.html": PAGE})
    assert grids(data) == [[["风险", "储存情况如下。"]], STOCKS]


def with_workings():
    def fill(book, first):
        first.write_row(0, 0, ["旧表", 99])
        second = book.add_worksheet("本期")
        second.activate()
        for at, row in enumerate([["草算", 1, 2, 3], *STOCKS, ["草算", 4, 5, 6]]):
            second.write_row(at, 1, [*row, "旁注"])

    return edited(workbook(fill), "xl/workbook.xml", "</workbook>", '<oleSize ref="B2:E5"/></workbook>')


def binary_with_workings():
    shown = record(0x003D, "10xH6x", 1) + record(0x00DE, "2x2H2B", 1, 4, 0, 3)
    rows = [[*row, "旁注"] for row in [["草算", 1, 2, 3], *STOCKS, ["草算", 4, 5, 6]]]
    return xls(xls_cells([["旧表", 99]]), xls_cells(rows), book=shown)


@pytest.mark.parametrize(
    ("program", "content"),
    [
        ("Excel.Sheet.12", stock_workbook),
        ("Excel.Sheet.12", with_workings),
        ("Excel.Sheet.12", lambda: compound_file("Package", with_workings())),
        ("Excel.Sheet.8", binary_with_workings),
        ("ET.Workbook.6", binary_with_workings),
    ],
)
def test_an_embedded_workbook_gives_the_range_that_is_shown(program, content):
    data = document(CAPTION + para(embedded("s.bin", program)), files={"s.bin": content()})
    caption, table = read_bytes(data, "a.docx").blocks
    assert grids(data) == [STOCKS]
    assert (caption.shows, table.rows[1][1].anchor) == (None, "object:1")


@pytest.mark.parametrize("options", [{"aspect": "Icon"}, {"program": "Excel.Chart.8"}, {"program": "Equation.3"}])
def test_an_object_that_shows_no_cells_stays_an_object(options):
    data = document(CAPTION + para(embedded("s.xlsx", **options)), files={"s.xlsx": stock_workbook()})
    assert [block.shows for block in read_bytes(data, "a.docx").blocks] == ["object"]


def test_a_notice_on_an_embedded_sheet_names_the_file():
    def fill(_, sheet):
        sheet.write_column(0, 0, ["氨", "苯"])
        sheet.set_row(1, options={"hidden": True})

    data = document(para(embedded("s.xlsx")), files={"s.xlsx": workbook(fill)})
    assert notices(data) == ["in the embedded file s.xlsx: hidden rows of sheet “储存” were left out: 2"]


@pytest.mark.parametrize(
    ("reference", "content", "why"),
    [
        (chunk("x"), b"{\\rtf1 a}", "RTF is not supported"),
        (chunk("x"), b"PK\x03\x04cut short", "damaged"),
        (chunk("y"), b"", "does not hold it"),
        (para(embedded("x")), b"PK\x03\x04cut short", "damaged"),
        (para(embedded("x")), compound_file("EncryptedPackage", b""), "encrypted"),
    ],
    ids=["rtf", "damaged document", "absent", "damaged workbook", "encrypted"],
)
def test_a_file_that_cannot_be_read_is_an_unread_table_with_its_cause(reference, content, why):
    result = Checker().check_bytes(document(para("7 环境风险") + CAPTION + reference, files={"x": content}), "a.docx")
    assert [(entry.where.table, entry.status) for entry in result.tables] == [("表3", "unread")]
    assert any(why in notice.en for notice in result.notices)


def test_documents_within_documents_are_followed_three_deep():
    data = document(para("5"))
    for depth in "4321":
        data = document(para(depth) + chunk("a.docx"), files={"a.docx": data})
    assert prose(data) == ["1", "2", "3", "4"]
    assert "over the limit of 3" in notices(data)[0]


@pytest.mark.parametrize(("limit", "most"), [("EMBEDDED", 2), ("PIECES", 250), ("UNPACKED_SIZE", 130_000)])
def test_embedded_files_share_the_limits(monkeypatch, limit, most):
    monkeypatch.setattr(limits, limit, limits.Limit(most, Text.same(limit)))
    data = document(chunk("a.docx") * 5, files={"a.docx": document(para("字" * 150) * 100)})
    assert len(prose(data)) == 200
    assert limit in notices(data)[0]
