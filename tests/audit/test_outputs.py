import csv
import errno
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest

from envrisk.auditing.database import open_audit
from envrisk.auditing.errors import AuditError
from envrisk.render.audit import workbook
from envrisk.render.audit.terminal import show_audit
from tests.audit import scripted
from tests.audit.scripted import fault, fill, report, unreadable

AWKWARD = ["=1+1", "{=SUM(A1)}", "@x", "-2", "http://example.invalid", "<r><t>x</t></r>", "[red]\x1b[2J"]


@pytest.fixture
def audit(folder, db, in_process):
    files = {f"={n}.md": report(fault(words=words), consultancy=words) for n, words in enumerate(AWKWARD)}
    return scripted.run(fill(folder, files | {"x.md": unreadable(), "y.md": report()}), db)


def test_the_workbook_keeps_text_as_text(audit, tmp_path):
    book = openpyxl.load_workbook(*audit.write(tmp_path / "审查.xlsx"))
    assert book.sheetnames[:3] == ["概览", "复核顺序", "问题明细"]
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {"s", "n"}
    queue = list(book["复核顺序"].iter_rows(min_row=4, values_only=True))
    assert queue[0][:5] == (1, "其他错误", "=0.md", "第3页，表4", "=1+1")
    assert [row[4].strip() for row in queue[:7]] == [words.replace("\x1b", "\ufffd") for words in AWKWARD]


def test_the_workbook_has_charts_of_the_counts(audit, tmp_path):
    with zipfile.ZipFile(*audit.write(tmp_path / "audit.xlsx", "en")) as package:
        charts = [package.read(f"xl/charts/chart{n}.xml").decode() for n in (1, 2, 3)]
    assert "<c:v>Inconsistent</c:v>" in charts[0]
    assert "<c:v>7</c:v>" in charts[0]


def test_a_long_table_goes_on_in_another_sheet(audit, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "_ROWS_PER_SHEET", 5)
    book = openpyxl.load_workbook(*audit.write(tmp_path / "audit.xlsx", "en"))
    assert [cell.value for cell in book["Review queue 2"]["A"][3:]] == [6, 7, 8]


def test_csv_opens_in_excel_without_formulas(audit, tmp_path):
    written = audit.write(tmp_path / "a.csv")
    assert tmp_path / "a-rules.csv" in written
    assert written[0].read_bytes().startswith("\ufeff序号,".encode())
    table = list(csv.reader(written[0].read_text(encoding="utf-8-sig").splitlines()))
    assert table[1][:5] == ["1", "其他错误", "'=0.md", "第3页，表4", "'=1+1"]
    assert not any(cell.startswith(("=", "@", "-", "+")) for row in table for cell in row)


def test_json_and_frames_have_codes_in_any_language(audit, tmp_path):
    data = json.loads(audit.write(tmp_path / "a.json")[0].read_text(encoding="utf-8"))
    assert (data["format"], data["files"], data["checked"], data["reused"]) == (1, 9, 9, 0)
    assert data["verdicts"] == {"consistent": 1, "inconsistent": 7, "incomplete": 0, "unreadable": 1}
    assert (data["queue"][0]["category"], data["queue"][0]["reason"]) == ("error", "=1+1")
    assert audit.table("queue", "en")["category"].value_counts().to_dict() == {"error": 7, "unreadable": 1}


def test_the_terminal_shows_text_without_obeying_it(audit, db, capsys):
    with open_audit(db) as database:
        show_audit(audit, database, "en", hint=True)
    shown = capsys.readouterr().out
    assert "Files: 9, of which 9 checked now and 0 reused." in shown
    assert "[red]\ufffd[2J" in shown
    assert "\x1b" not in shown


@pytest.mark.parametrize(
    ("error", "words"), [(PermissionError(), "Word or Excel"), (OSError(errno.ENOSPC, "No space"), "No space")]
)
def test_a_failed_write_leaves_the_old_workbook(audit, tmp_path, monkeypatch, error, words):
    def refuse(*_):
        raise error

    out = fill(tmp_path / "out", {"a.xlsx": b"old"})
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(AuditError, match=f"{words}.*without checking again"):
        audit.write(out / "a.xlsx")
    assert {path.name: path.read_bytes() for path in out.iterdir()} == {"a.xlsx": b"old"}


def test_a_workbook_with_excel_s_lock_file_is_not_replaced(audit, tmp_path):
    fill(tmp_path, {"a.xlsx": b"old", "~$a.xlsx": b""})
    with pytest.raises(AuditError, match="open in a spreadsheet program"):
        audit.write(tmp_path / "a.xlsx")
    assert (tmp_path / "a.xlsx").read_bytes() == b"old"


def test_outputs_in_the_folder_are_not_audited_and_reports_are_not_overwritten(audit, folder, db):
    for _ in range(2):
        audit.write(folder / "out.csv")
    assert scripted.run(folder, db).files == 9
    fill(folder, {"submitted.xlsx": b"theirs"})
    with pytest.raises(AuditError, match="never overwritten"):
        audit.write(folder / "submitted.xlsx")
