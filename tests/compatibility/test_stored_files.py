"""What users stored with a release opens whole in every later one. The samples are never edited."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import envrisk
from envrisk.auditing.database import open_audit
from envrisk.render.audit.tables import TABLES
from envrisk.render.word import calculation_sheet
from tests.documents.opening import table
from tests.page.results import parsed, texts
from tests.support import errors, run

SAMPLES = Path(__file__).parent / "format-1"
FACTS = SAMPLES / "intake" / "facts.yaml"


def holds(later, stored):
    """A later release may add keys."""
    if isinstance(stored, dict):
        return all(key in later and holds(later[key], value) for key, value in stored.items())
    if isinstance(stored, list):
        return len(later) == len(stored) and all(map(holds, later, stored))
    return later == stored


@pytest.mark.parametrize("path", [FACTS, SAMPLES / "facts.xlsx"], ids=lambda path: path.suffix)
def test_a_facts_file(path):
    result = envrisk.check(path)
    assert (result.stated["hj169.q"], result.derived["hj169.q"]) == (0.3, pytest.approx(20 / 10 + 2.6 / 10))
    assert [(each.rule, each.subject, each.expected) for each in errors(result)] == [("HJ169-B01", "甲醇", 10)]


def test_a_facts_file_keeps_its_places_and_doubts():
    assert errors(envrisk.check(FACTS))[0].where.table == "表4-12"
    assert "read from a scan" in json.dumps(envrisk.read(FACTS)["hj169.q"])


def test_a_rule_pack():
    assert run("rules", "verify", "--rules", SAMPLES / "pack", "--standard", "riverside-park").exit_code == 0
    result = envrisk.check(FACTS, rules=[SAMPLES / "pack"])
    assert [each.severity for each in result.findings if each.rule == "PARK-06"] == ["warning"]


def test_a_rule_pack_with_forms(tmp_path):
    pack, report = SAMPLES / "pack-with-forms", tmp_path / "report.md"
    verified = run("rules", "verify", "--rules", pack, "--standard", "bunds", "--lang", "en")
    assert (verified.exit_code, "5 forms" in verified.output) == (0, True)
    report.write_text("|罐区|最大储罐/m3|围堰容积/m3|\n|-|-|-|\n|东区|100|80|\n|西区|50|60|", "utf-8")
    assert [(each.rule, each.subject) for each in errors(envrisk.check(report, rules=[pack]))] == [("BUND-01", "东区")]


def test_a_result():
    line = (SAMPLES / "result.json").read_text("utf-8")
    result = envrisk.Result.from_json(line)
    assert result.verdict == "inconsistent"
    assert holds(json.loads(result.to_json("zh", derivation=True)), json.loads(line))


def test_a_result_gains_what_later_outputs_rely_on():
    result = envrisk.Result.from_json((SAMPLES / "result.json").read_text("utf-8"))
    stock = result.step("hj169.quantity@0.1")
    assert (stock.standing, stock.statements[0].digits, stock.statements[0].unit) == ("input", "2600", "kg")
    assert [(row.name, row.counted_quantity, row.threshold) for row in result.stock_rows()] == [
        ("甲醇", 20, 10),
        ("甲苯", 2.6, 10),
    ]
    assert table(calculation_sheet(result, "zh"), "Q值确定表")[1][-3:] == ["20", "10", "2"]
    assert texts(parsed(result), "//*[@id='verdict']//b")[0] == "2.26"


def test_migrating_an_audit_database_keeps_every_row(tmp_path):
    def contents():
        with closing(sqlite3.connect(database)) as connection:
            names = connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
            return {name: connection.execute(f"SELECT * FROM {name}").fetchall() for (name,) in names}

    database = Path(shutil.copy(SAMPLES / "audit.sqlite", tmp_path))
    before = contents()
    with open_audit(database) as stored:
        rows = {name: list(stored.rows(name)) for name in TABLES}
        assert "2.26" in texts(parsed(stored.result("facts.yaml")), "//*[@id='verdict']//b")
    assert contents() == before | {"unread_tables": [], "unread_headings": []}
    assert [row["unread_tables"] for row in rows["reports"]] == [0]


def test_an_audit_database(tmp_path):
    database = shutil.copy(SAMPLES / "audit.sqlite", tmp_path)
    with open_audit(Path(database)) as stored:
        assert [(row["file"], row["category"].code) for row in stored.rows("queue")] == [("facts.yaml", "understated")]
        assert stored.result("facts.yaml").findings[0].expected == 10

    intake = tmp_path / "intake"
    intake.mkdir()
    (intake / "facts.yaml").write_text(FACTS.read_text("utf-8").replace("20, threshold", "21, threshold"), "utf-8")
    changes = envrisk.audit(intake, database, jobs=1).table("changes")
    assert ("HJ169-B01", "remaining") in zip(changes["rule"], changes["change"], strict=True)
