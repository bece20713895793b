"""An audit names each unread table, and counts the headings that were not recognised."""

import csv
import json

import openpyxl
import pytest

from envrisk.auditing.database import open_audit
from envrisk.model.place import Place
from envrisk.render.audit.terminal import show_audit
from tests.audit import scripted
from tests.audit.scripted import fault, fill, report, rows
from tests.ledgers import LACKS_RATES, LACKS_STOCKS, PASSED_OVER, READ, grave, slight


@pytest.fixture
def audit(folder, db, in_process):
    twice = [grave(Place(table="表4")), grave(Place(table="表5"), headings=["厂内 常备／t", "=备注"])]
    files = {
        "a.md": report(tables=[READ, slight()]),
        "b.md": report(tables=[slight(), grave()], verdict="incomplete"),
        "c.md": report(fault(), tables=twice),
        "d.md": report(tables=[READ, PASSED_OVER]),
        "e.md": report(tables=[grave()], verdict="incomplete"),
    }
    return scripted.run(fill(folder, files), db)


def test_headings_are_counted_by_report_with_an_example(audit, db):
    counted = [list(row.values()) for row in rows(db, "unread_headings")]
    assert counted == [
        ["厂内常备/t", "materials", 3, "b.md", "page 7, 表2-3", LACKS_STOCKS.en],
        ["流出强度", "source-terms", 2, "a.md", "表6-9", LACKS_RATES.en],
        ["=备注", "materials", 1, "c.md", "表5", LACKS_STOCKS.en],
    ]


def test_tables_that_may_change_a_grade_come_first(audit, db):
    listed = [(row["file"], row["may_change_grade"]) for row in rows(db, "unread_tables")]
    assert listed == [("b.md", True), ("c.md", True), ("c.md", True), ("e.md", True), ("a.md", False), ("b.md", False)]
    assert [row["unread_tables"] for row in rows(db, "reports")] == [1, 2, 2, 0, 1]


def test_the_queue_gives_the_table_as_the_reason(audit, db):
    (row,) = (row for row in rows(db, "queue") if row["file"] == "b.md")
    assert (row["category"], row["place"], row["reason"]) == ("incomplete", "page 7, 表2-3", LACKS_STOCKS.en)


def test_every_output_has_both_lists(audit, db, tmp_path, capsys):
    first = ["b.md", "第7页，表2-3", LACKS_STOCKS.zh, "是", "materials"]
    book = openpyxl.load_workbook(*audit.write(tmp_path / "a.xlsx"))
    assert [cell.value for cell in book["未能读取的表格"][4]] == first
    assert [cell.value for cell in book["未识别的表头"][4]][:3] == ["厂内常备/t", "materials", 3]

    audit.write(tmp_path / "a.csv")
    tables, headings = (
        list(csv.reader((tmp_path / f"a-unread_{name}.csv").read_text("utf-8-sig").splitlines()))
        for name in ("tables", "headings")
    )
    assert (tables[1], headings[-1][0]) == (first, "'=备注")

    data = json.loads(audit.write(tmp_path / "a.json")[0].read_text("utf-8"))
    assert (data["unread_tables"][0]["may_change_grade"], data["unread_headings"][0]["reports"]) == (True, 3)

    with open_audit(db) as database:
        show_audit(audit, database, "zh", hint=False)
    shown = capsys.readouterr().out
    assert f"b.md  第7页，表2-3  可能影响等级\n     {LACKS_STOCKS.zh}" in shown
    assert "流出强度" in shown.partition("未识别的表头")[2]


@pytest.mark.parametrize(("before", "change"), [([], "unverified"), ([slight()], "fixed")])
def test_a_fault_is_not_fixed_by_making_its_table_unreadable(folder, db, in_process, before, change):
    scripted.run(fill(folder, {"a.md": report(fault(), tables=before)}), db)
    scripted.run(fill(folder, {"a.md": report(tables=[slight()])}), db)
    assert [row["change"] for row in rows(db, "changes")] == [change]
