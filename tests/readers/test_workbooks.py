import datetime

import pytest

from envrisk.readers import read_bytes
from envrisk.readers.number_formats import shown
from tests.readers.files import STOCKS, grids, prose, workbook


@pytest.mark.parametrize(
    ("value", "code", "is_formula", "text"),
    [
        (2500.0, "General", False, "2500"),
        (0.1 + 0.2, "General", True, "0.3"),
        (8e-08, "General", False, "0.00000008"),
        (0.5, "0.000_ ", False, "0.500"),
        (0.004, "0.00", False, "0.004"),
        (0.125, "0.00", True, "0.13"),
        (1 / 3, "0.0##", True, "0.333"),
        (0.37, "0%", False, "37%"),
        (12000.0, "#,##0;[Red]-#,##0", False, "12000"),
        (250.0, '0"kg"', False, "250kg"),
        (0.0000785, "0.0E+00", False, "7.85E-5"),
    ],
)
def test_a_number_reads_as_printed_without_losing_typed_digits(value, code, is_formula, text):
    assert shown(value, code, is_formula) == text


def test_titles_merges_formats_and_dates():
    def fill(book, sheet):
        sheet.merge_range("B2:E2", "表1 危险物质")
        sheet.write_row("B4", ["名称", "CAS号", "储存量", "比值"])
        sheet.write_row("B5", ["二氯甲烷", None, 2])
        sheet.write("C5", datetime.date(1975, 9, 2), book.add_format({"num_format": "yy-mm-d"}))
        sheet.write_formula("E5", "=D5/30", book.add_format({"num_format": "0.000"}), 2 / 30)
        sheet.merge_range("B6:D6", "合计")
        sheet.write("E6", 0.067)

    data = workbook(fill)
    assert prose(data) == ["表1 危险物质"]
    assert grids(data)[0][1:] == [["二氯甲烷", "1975-09-02", "2", "0.067"], ["合计", "合计", "合计", "0.067"]]


def test_each_visible_sheet_is_read():
    def fill(book, first):
        hidden = book.add_worksheet("草稿")
        hidden.hide()
        for sheet in (first, hidden, book.add_worksheet("全厂")):
            for at, row in enumerate(STOCKS):
                sheet.write_row(at, 0, row)

    assert [table.sheet for table in read_bytes(workbook(fill), "a.xlsx").blocks] == ["储存", "全厂"]
