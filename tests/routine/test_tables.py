"""Tables of source results, read from a report. Each was worked out separately, and marks its results with a star."""

import re
from decimal import Decimal
from pathlib import Path

import pytest

from envrisk.extract import page_cues
from envrisk.pipeline import Checker
from envrisk.pipeline.rulebooks import forms_of
from tests.support import REPORT, errors, run

TABLES = {path.stem: path.read_text("utf-8") for path in sorted((Path(__file__).parent / "tables").glob("*.md"))}
RESULT = re.compile(r"\*([\d.]+)")
ACCOUNTING = Checker(standard="hj990-2018")


def check(text, checker=ACCOUNTING):
    return checker.check_bytes(text.replace("*", "").encode(), "report.md")


@pytest.mark.parametrize("name", TABLES)
def test_a_right_table_is_consistent(name):
    result = check(TABLES[name])
    assert [each.message("en") for each in result.findings] == []
    assert (result.verdict, result.unread_tables, result.unchecked) == ("consistent", [], [])


@pytest.mark.parametrize("name", TABLES)
def test_tripling_any_result_is_found(name):
    text, missed = TABLES[name], []
    for found in RESULT.finditer(text):
        result = check(f"{text[: found.start()]}{Decimal(found[1]) * 3}{text[found.end() :]}")
        missed += [] if errors(result) else [(found[1], [each.severity for each in result.findings])]
    assert missed == []


def test_one_wrong_figure_is_one_finding_at_its_cell():
    (finding,) = check(TABLES["guideline-gas"].replace("*0.30", "0.90")).findings
    assert (finding.rule, finding.stated, finding.expected) == ("HJ990-T43", 0.9, 0.3)
    assert (finding.where.table, finding.where.row, finding.where.column) == ("表3-9", 1, 14)


def test_an_outlet_set_at_its_limit_is_a_warning():
    result = check(TABLES["water-two-outlets"].replace("*360", "500").replace("*1.35", "1.875"))
    assert [(each.rule, each.severity) for each in result.findings] == [("HJ990-T45", "warning")]


def test_a_cell_that_cannot_be_understood_leaves_the_check_incomplete():
    result = check(TABLES["boiler"].replace("|70|", "|50+40|"))
    assert (result.verdict, len(result.unread_tables), result.findings) == ("incomplete", 1, [])


def test_a_report_without_such_a_table_is_incomplete_and_says_why():
    result = ACCOUNTING.check(REPORT)
    assert (result.verdict, errors(result)) == ("incomplete", [])
    assert any("table of source results" in each("en") for each in result.notices)


def test_the_default_check_neither_reads_the_table_nor_looks_for_its_pages():
    default = Checker()
    result = check(TABLES["boiler"].replace("*0.238", "0.714"), default)
    assert (result.findings, [each.status for each in result.tables]) == ([], ["passed_over"])
    assert "产排污" not in page_cues(forms_of(default.rulebook))
    assert re.search(page_cues(forms_of(default.rulebook), "hj990-2018"), "源强核算")


def test_what_is_extracted_checks_the_same_as_a_facts_file(tmp_path):
    (report := tmp_path / "a.md").write_text(
        TABLES["totals-over-a-page"].replace("*3.5", "4.5").replace("*", ""), "utf-8"
    )
    (facts := tmp_path / "a.yaml").write_text(run("extract", report, "--standard", "hj990-2018").stdout, "utf-8")
    assert [each.rule for each in Checker().check(facts).findings] == ["HJ990-T60"]


def test_an_audit_under_the_standard(tmp_path):
    (intake := tmp_path / "intake").mkdir()
    (intake / "right.md").write_text(TABLES["boiler"].replace("*", ""), "utf-8")
    (intake / "wrong.md").write_text(TABLES["boiler"].replace("*44.2", "14.2").replace("*", ""), "utf-8")
    done = run("audit", intake, "--standard", "hj990-2018", "--db", tmp_path / "a.sqlite", "--format", "json")
    assert '"HJ990-T35"' in done.stdout
    assert done.exit_code == 1
