"""From the file to the findings: the format that a report is saved in must not matter."""

import subprocess

import pypdfium2
import pytest
from reportlab.lib.utils import ImageReader

from envrisk.pipeline import Checker
from envrisk.readers.libreoffice import find_libreoffice
from envrisk.readers.pdf import scans
from tests.readers.files import grids, painted, workbook
from tests.support import REPORT, errors

pytestmark = pytest.mark.skipif(find_libreoffice() is None, reason="LibreOffice is not installed")


@pytest.fixture(scope="module")
def saved_as(tmp_path_factory):
    folder = tmp_path_factory.mktemp("saved")

    def save(source, suffix):
        result = folder / f"{source.stem}.{suffix}"
        if not result.exists():
            profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
            command = [find_libreoffice(), profile, "--headless", "--convert-to", suffix, "--outdir", folder, source]
            subprocess.run(command, check=True, capture_output=True)
        return result

    return save


def outcome(result):
    findings = [(f.rule, f.severity, f.subject, f.stated, f.expected, f.changes_grade) for f in result.findings]
    return result.verdict, result.stated, result.derived, findings


@pytest.mark.parametrize("suffix", ["doc", "pdf", "html"])
def test_a_chapter_gives_the_same_findings_as_its_word_file(saved_as, suffix):
    result = Checker().check(saved_as(REPORT, suffix))
    assert {finding.fact for finding in errors(result)} >= {"hj169.threshold", "hj169.d"}
    assert outcome(result) == outcome(Checker().check(REPORT))


@pytest.mark.skipif(not scans.is_available(), reason="the OCR extra is not installed")
def test_a_fault_on_a_scanned_page_is_only_a_warning(saved_as, monkeypatch):
    monkeypatch.delenv("ENVRISK_OCR_PAGES", raising=False)
    with pypdfium2.PdfDocument(saved_as(REPORT, "pdf")) as file:
        image = file[0].render(2.8).to_pil()
    scan = painted(lambda canvas: canvas.drawImage(ImageReader(image), 0, 0, 595.3, 770))
    result = Checker().check_bytes(scan, "scan.pdf")
    assert not errors(result)
    assert ("warning", "甲醇", 500, 10) in [(f.severity, f.subject, f.stated, f.expected) for f in result.findings]


def q_table(book, sheet):
    percent, three_places = (book.add_format({"num_format": code}) for code in ("0%", "0.000"))
    sheet.merge_range("A1:E1", "建设项目Q值确定表")
    sheet.write_row("A3", ["物质名称", "浓度（%）", "最大储存量/t", "临界量/t", "q/Q"])
    sheet.write_row("A4", ["硫酸", None, 10, 10, 0.5])
    sheet.write_row("A5", ["甲醇", None, 2, 30])
    sheet.write_column("B4", [0.5, 1], percent)
    sheet.write("C5", 2, book.add_format({"num_format": '0"吨"'}))
    sheet.write_formula("E5", "=C5/D5", three_places, 2 / 30)
    sheet.merge_range("A6:D6", "合计")
    sheet.write_formula("E6", "=E4+E5", three_places, 0.5 + 2 / 30)


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_q_table_in_a_workbook(saved_as, tmp_path, suffix):
    (path := tmp_path / "q.xlsx").write_bytes(workbook(q_table))
    path = path if suffix == "xlsx" else saved_as(path, suffix)
    assert grids(path.read_bytes())[0][1:3] == [
        ["硫酸", "50%", "10", "10", "0.5"],
        ["甲醇", "100%", "2吨", "30", "0.067"],
    ]
    result = Checker().check(path)
    assert [(finding.subject, finding.stated, finding.expected) for finding in errors(result)] == [("甲醇", 30, 10)]
    assert result.derived["hj169.q"] == pytest.approx(10 * 0.5 / 10 + 2 / 10)
