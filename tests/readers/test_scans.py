import os
import sys

import pypdfium2
import pytest
from reportlab.lib.utils import ImageReader

from envrisk.model.errors import UnreadableError
from envrisk.readers import read_bytes
from envrisk.readers.pdf import scans
from tests.readers.files import drawn, grid, painted, pdf, tables

ROWS = [["No", "Name", "Stock", "Limit"], ["11", "methanol", "2.5", "10"], ["12", "diesel", "12.75", "2500"]]


def picture(skew=0):
    image = pypdfium2.PdfDocument(pdf(drawn(ROWS)))[0].render(2.8).to_pil().rotate(skew, 2, fillcolor="white")
    return lambda canvas: canvas.drawImage(ImageReader(image), 0, 0, 595.3, 841.9)


def typed(canvas):
    canvas.drawString(100, 700, "附件见后。")


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr(scans, "is_available", lambda: False)


def test_unread_pages_are_listed(without_ocr):
    scan = picture()
    (notice,) = read_bytes(painted(typed, scan, scan, typed, scan), "a.pdf").notices
    assert "(2–3, 5)" in notice.en and "envrisk[ocr]" in notice.zh


def test_a_file_of_unread_scans_is_unreadable(without_ocr):
    with pytest.raises(UnreadableError, match="OCR"):
        read_bytes(painted(picture()), "a.pdf")


@pytest.mark.parametrize(("setting", "chosen"), [("", [9, 12]), ("0", []), ("3", [9, 12, 20])])
def test_ocr_keeps_near_the_pages_that_matter(monkeypatch, setting, chosen):
    monkeypatch.setattr(scans, "is_available", lambda: True)
    monkeypatch.setenv("ENVRISK_OCR_PAGES", setting)
    assert scans.chosen_pages([9, 12, 20, 90], wanted=[10]) == chosen


def test_the_hidden_text_of_a_scanner_counts_as_ocr():
    def paint(canvas):
        picture()(canvas)
        text = canvas.beginText(100, 300)
        text.setTextRenderMode(3)
        text.textLines("本项目的危险物质数量与临界量比值小于一。\n" * 4)
        canvas.drawText(text)

    blocks = read_bytes(painted(paint), "a.pdf").blocks
    assert len(blocks) == 4 and all(block.by_ocr for block in blocks)


@pytest.mark.skipif(not scans.is_available(), reason="the OCR extra is not installed")
def test_a_skewed_scan_of_a_table_is_recognised(monkeypatch):
    monkeypatch.delenv("ENVRISK_OCR_PAGES", raising=False)
    (table,) = tables(read_bytes(painted(picture(skew=0.8)), "a.pdf").blocks)
    assert table.by_ocr and grid(table) == ROWS


def test_telemetry_is_off_before_the_ocr_library_is_imported(monkeypatch):
    class Library:
        def __getattr__(self, name):
            at_import = os.environ.get("ORT_DISABLE_TELEMETRY")
            return lambda params: at_import

    monkeypatch.setenv("ORT_DISABLE_TELEMETRY", "0")
    monkeypatch.setitem(sys.modules, "rapidocr", Library())
    assert scans._engine.__wrapped__() == "1"
