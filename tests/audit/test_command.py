"""The whole way, with the real rules."""

import json
import subprocess
import sys
import zipfile

from typer.testing import CliRunner

from envrisk.commands.app import build_app
from tests.audit.scripted import fill, rows


def chapter(project, threshold):
    """HJ 169-2018 table B.1 gives methanol and toluene 10 t each, so Q is 1.25 + 0.05."""
    ratio = 12.5 / threshold
    return f"""项目名称：{project}

编制单位：青山环保科技有限公司

表4-1 建设项目Q值确定表

| 危险物质名称 | 最大存在总量/t | 临界量/t | Q值 |
|---|---|---|---|
| 甲醇 | 12.5 | {threshold} | {ratio:g} |
| 甲苯 | 0.5 | 10 | 0.05 |
| 合计 | | | {ratio + 0.05:g} |

{"本项目环境风险潜势为Ⅰ，评价工作等级为简单分析。" if ratio < 1 else ""}
""".encode()


def audit(*arguments):
    return CliRunner().invoke(build_app(["audit"]), ["audit", *map(str, arguments)])


def test_an_intake_and_its_resubmission(folder, db, tmp_path):
    with zipfile.ZipFile(folder / "第一批.zip", "w") as archive:
        archive.writestr("涂料.md", chapter("青山涂料生产项目", 500))
    fill(folder, {"损坏.docx": b"PK\x03\x04"})
    first = audit(folder, "--db", db, "--jobs", 1, "--format", "json", "--lang", "zh", "--out", tmp_path / "审查.xlsx")
    found = json.loads(first.stdout)
    assert (first.exit_code, found["files"], found["checked"], found["reused"]) == (2, 2, 2, 0)
    top = found["queue"][0]
    assert (top["file"], top["category"], top["place"]) == ("第一批.zip/涂料.md", "understated", "表4-1，第1行")
    assert "甲醇" in top["reason"]
    assert "→ 1.3" in top["reason"]
    assert found["substances"][0] == {"substance": "甲醇", "reports": 1, "with_errors": 1, "rate": 1}
    assert found["consultancies"][0]["consultancy"] == "青山环保科技有限公司"
    assert [row["quality_class"] for row in found["findings"] if row["severity"] == "error"] == ["26.1.2"]
    assert (tmp_path / "审查.xlsx").exists()

    (folder / "损坏.docx").unlink()
    fill(folder, {"涂料（报批稿）.md": chapter("青山涂料生产项目", 10)})
    second = audit(folder, "--db", db, "--jobs", 1, "--lang", "en")
    assert second.exit_code == 1
    assert "Files: 2, of which 1 checked now and 1 reused." in second.stdout
    assert ("resubmitted", "甲醇", "fixed") in [
        (r["comparison"], r["subject"], r["change"]) for r in rows(db, "changes")
    ]


def test_a_bad_destination_is_refused_before_any_work(folder, db, tmp_path):
    refused = audit(folder, "--db", db, "--out", tmp_path / "a.docx", "--lang", "en")
    assert (refused.exit_code, db.exists()) == (2, False)
    assert "must be one of .xlsx" in refused.stderr


def test_the_function_needs_no_guard_in_a_script(folder, db, tmp_path):
    fill(folder, {"a.md": chapter("青山涂料生产项目", 500)})
    script = tmp_path / "script.py"
    script.write_text("import sys, envrisk\nprint(envrisk.audit(*sys.argv[1:]).verdicts['inconsistent'])")
    assert subprocess.check_output([sys.executable, script, folder, db], text=True).strip() == "1"


def test_the_sister_standards_get_the_same_columns(folder, db):
    """Liquid chlorine has a threshold of 1 t in HJ 941-2018, and of 5 t in GB 18218-2018."""
    stocks = "[{{name: 液氯, quantity: 10, threshold: {listed}}}, {{name: 某助剂, quantity: 50, threshold: {own}}}]"
    plan = "format: 1\nhj941.air_table: [{{hj941.stock: " + stocks + "}}]"
    files = {f"plan{own}.yaml": plan.format(listed=listed, own=own) for listed, own in ((1, 50), (2, 100))}
    files["site.yaml"] = "format: 1\ngb18218.unit: [{name: 罐区, gb18218.stock: [{name: 氯气, quantity: 10}]}]"
    audit(fill(folder, {name: text.encode() for name, text in files.items()}), "--db", db, "--jobs", 1)
    reports = {row["file"]: row for row in rows(db, "reports")}
    assert reports["plan50.yaml"]["standard"] == "HJ 941-2018"
    assert reports["plan50.yaml"]["derived_figure"] >= 10
    site = reports["site.yaml"]
    assert (site["standard"], site["derived_figure"], site["derived_grade"]) == ("GB 18218-2018", 2, "true")
    assert [(row["reports"], row["with_errors"]) for row in rows(db, "substances")] == [(3, 1), (2, 0)]
    assert [(row["kind"], row["message"][:3]) for row in rows(db, "leads")] == [("thresholds", "某助剂")]
