"""A workbook reads as it looks, and a notice names what has no value or was left out."""

import struct

import pytest

from envrisk.pipeline import Checker
from envrisk.readers import read_bytes
from tests.readers.files import grids, workbook
from tests.readers.office import edited, record, xls, xls_cells

HEADER = ["物质名称", "最大储存量/t", "临界量/t"]
SHEET = "xl/worksheets/sheet1.xml"


def stocks(change):
    def fill(book, sheet):
        for at, row in enumerate([HEADER, ["甲醇", 6, 10], ["氨", 1, 5]]):
            sheet.write_row(at, 0, row)
        change(book, sheet)

    return workbook(fill)


def with_cell(xml):
    return edited(stocks(lambda *_: None), SHEET, '<c r="B2"><v>6</v></c>', xml)


def read(data):
    """The rows under the header, and the notices."""
    return grids(data)[0][1:], " ".join(notice.en for notice in read_bytes(data, "a").notices)


def test_a_superscript_is_a_power():
    shared = stocks(
        lambda book, sheet: sheet.write_rich_string("B2", "4×10", book.add_format({"font_script": 1}), "-2")
    )
    raised = '<r><rPr><vertAlign val="superscript"/></rPr><t>-2</t></r>'
    inline = with_cell(f'<c r="B2" t="inlineStr"><is><r><t>4×10</t></r>{raised}</is></c>')
    assert read(shared) == read(inline) == ([["甲醇", "4×10⁻²", "10"], ["氨", "1", "5"]], "")


def test_struck_out_text_is_left_out():
    def change(book, sheet):
        struck = book.add_format({"font_strikeout": True})
        sheet.write_row("A2", ["甲醇", 6, 10], struck)
        sheet.write_rich_string("B3", struck, "3", book.add_format(), "1")

    rows, notices = read(stocks(change))
    assert rows == [["氨", "1", "5"]] and "struck-out text in A2, B2, C2, B3" in notices


VALUELESS = [
    ('<c r="B2" t="e"><f>6/0</f><v>#DIV/0!</v></c>', "#DIV/0!", "an error in place of a value in B2"),
    ('<c r="B2" t="e"><v>#NAME?</v></c>', "#NAME?", "an error in place of a value in B2"),
    ('<c r="B2"><f>2*3</f></c>', "#?", "no saved result in B2"),
    ('<c r="B2"><f>2*3</f><v/></c>', "#?", "no saved result in B2"),
    ('<c r="B2"><f>2*3</f><v>0</v></c>', "#?", "no saved result in B2"),
]


@pytest.mark.parametrize(("cell", "text", "notice"), VALUELESS)
def test_a_cell_without_a_value_is_named_and_is_never_zero(cell, text, notice):
    rows, notices = read(with_cell(cell))
    assert rows[0] == ["甲醇", text, "10"] and notice in notices
    assert Checker().check_bytes(with_cell(cell), "a.xlsx").verdict == "incomplete"


@pytest.mark.parametrize(("cell", "text"), [("><f>2-2</f><v>0</v>", "0"), (' t="str"><f>""</f><v/>', "")])
def test_a_result_that_excel_saved_may_be_zero_or_empty(cell, text):
    data = edited(with_cell(f'<c r="B2"{cell}</c>'), "xl/workbook.xml", ' fullCalcOnLoad="1"', "")
    assert read(data) == ([["甲醇", text, "10"], ["氨", "1", "5"]], "")


def test_a_last_column_of_formulas_without_results_is_not_lost():
    data = edited(stocks(lambda _, sheet: sheet.write("D3", "=B3/C3")), SHEET, "<v>0</v></c></row></s", "</c></row></s")
    assert read(data)[0][1] == ["氨", "1", "5", "#?"]


def test_hidden_rows_and_columns_are_left_out_and_named():
    def change(_, sheet):
        sheet.set_row(1, options={"hidden": True})
        sheet.set_column("C:F", options={"hidden": True})

    rows, notices = read(stocks(change))
    assert rows == [["氨", "1"]]
    assert notices == "hidden rows of sheet “储存” were left out: 2 hidden columns of sheet “储存” were left out: C"


def test_a_table_keeps_its_line_below_hidden_rows():
    data = stocks(lambda _, sheet: sheet.set_row(0, options={"hidden": True}))
    assert read_bytes(data, "a").blocks[0].line == 2


def test_a_long_list_of_cells_is_cut_short():
    data = stocks(lambda _, sheet: sheet.write_column("AB1", ["=1+1"] * 30))
    assert "AB9, AB10… (30 in all)" in read(data)[1]


def test_an_xls_has_its_errors_and_hidden_rows_too():
    sheet = (
        record(0x007D, "5H2x", 3, 3, 0, 0, 1)
        + record(0x0208, "H10xI", 2, 0x120)
        + xls_cells([[*HEADER, "旁注"], ["甲醇"], ["苯", 2, 10], ["氨", 1, 5]])
        + record(0x0205, "3H2B", 1, 1, 0, 0x17, 1)
        + record(0x0006, "3HBxB3xH6xH2B", 1, 2, 0, 2, 0x07, 0xFFFF, 2, 0x1C, 0x07)
    )
    rows, notices = read(xls(sheet))
    assert rows == [["甲醇", "#REF!", "#DIV/0!"], ["氨", "1", "5"]]
    assert all(part in notices for part in ("value in B2, C2", "left out: 3", "left out: D"))


def test_an_xls_has_its_superscripts_even_in_a_string_that_is_cut_in_two():
    # Fonts 3 and 5 are struck out and raised: there is no font 4.
    fonts = [record(0x0031, "2xH4xH6x", flags, script) for flags, script in [(0, 0)] * 3 + [(8, 0), (0, 1)]]
    styles = [record(0x00E0, "2H16x", font, 0) for font in (0, 3)]
    strings = record(0x00FC, "2IHBH", 1, 1, 6, 0x09, 1, tail="4×1".encode("utf-16-le"))
    strings += record(0x003C, tail=b"\x000-2" + struct.pack("<2H", 4, 5))
    sheet = xls_cells([HEADER, ["甲醇"]]) + record(0x00FD, "3HI", 1, 1, 0, 0) + record(0x0203, "3Hd", 1, 2, 1, 500)
    rows, notices = read(xls(sheet, book=b"".join([*fonts, *styles, strings])))
    assert rows == [["甲醇", "4×10⁻²", ""]] and "struck-out text in C2" in notices
