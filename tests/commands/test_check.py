import json
import shutil
import subprocess
import sys

import pytest

import envrisk
from envrisk.model.text import Text
from envrisk.render.words import citation
from tests.support import FACTS, REPORT, ROOT, errors, run


def test_the_example_gives_its_three_planted_faults():
    result = envrisk.check(REPORT)
    assert [(finding.fact, finding.stated, finding.expected, finding.changes_grade) for finding in errors(result)] == [
        ("hj169.threshold", 500, 10, True),
        ("hj169.d", "D3", "D2", False),
        ("source.density", 0.791, 791, False),
    ]
    assert (result.stated["hj169.level"], result.derived["hj169.level"]) == ("2", "1")
    assert result.derived["hj169.q"] == pytest.approx(6.4 + 2.6 + 1.2 + 0.8 + 0.0002)
    assert (errors(result)[0].where.table, errors(result)[0].where.row) == ("表6-1", 1)


@pytest.fixture
def files(tmp_path):
    (tmp_path / "unreadable.docx").write_bytes(b"")
    (tmp_path / "incomplete.md").write_text("本项目位于工业园区。", "utf-8")
    return {
        "consistent": FACTS,
        "inconsistent": REPORT,
        "unreadable": tmp_path / "unreadable.docx",
        "incomplete": tmp_path / "incomplete.md",
    }


@pytest.mark.parametrize(
    ("verdicts", "status"),
    [
        (["consistent"], 0),
        (["consistent", "incomplete"], 3),
        (["incomplete", "inconsistent"], 1),
        (["inconsistent", "unreadable", "consistent"], 2),
    ],
)
def test_json_has_a_line_for_each_file_and_the_status_is_the_gravest(files, verdicts, status):
    outcome = run("check", *map(files.get, verdicts), "--format", "json")
    assert [json.loads(line)["verdict"] for line in outcome.stdout.splitlines()] == verdicts
    assert outcome.exit_code == status


def test_only_prose_depends_on_the_language():
    def without_prose(value):
        prose = {"title", "message", "correction", "notices"}
        if isinstance(value, dict):
            return {key: without_prose(member) for key, member in value.items() if key not in prose}
        return list(map(without_prose, value)) if isinstance(value, list) else value

    zh, en = (json.loads(run("check", REPORT, "--format", "json", "--lang", lang).stdout) for lang in ("zh", "en"))
    assert zh != en
    assert without_prose(zh) == without_prose(en)


@pytest.mark.parametrize(("locale", "verdict"), [("zh_CN.UTF-8", "存在错误"), ("en_GB.UTF-8", "Inconsistent")])
def test_the_language_follows_the_locale(monkeypatch, locale, verdict):
    monkeypatch.delenv("ENVRISK_LANG", raising=False)
    monkeypatch.setenv("LC_ALL", locale)
    assert verdict in run("check", REPORT).output


def test_a_missing_file_is_named_with_its_cause():
    outcome = run("check", "nowhere.docx", "--lang", "en")
    assert outcome.exit_code == 2
    assert "nowhere.docx" in outcome.output
    assert "no such file" in outcome.output


@pytest.mark.parametrize("flag", ["--out", "--annotate"])
def test_an_input_is_never_overwritten(tmp_path, flag):
    copy = shutil.copy(REPORT, tmp_path)
    assert run("check", copy, flag, copy).exit_code == 2
    assert (tmp_path / "report.docx").read_bytes() == REPORT.read_bytes()


def test_a_saved_result_opens_again(tmp_path):
    run("check", REPORT, "--out", tmp_path / "new" / "result.JSON")
    saved = envrisk.Result.from_json((tmp_path / "new" / "result.JSON").read_text("utf-8"))
    assert saved.derived == envrisk.check(REPORT).derived


@pytest.mark.parametrize("command", ["check", "explain", "extract"])
def test_markup_and_escapes_in_a_name_are_plain_text(tmp_path, command):
    path = tmp_path / "facts.yaml"
    path.write_text('format: 1\nhj169.stock: [{name: "[red]x{stated}\\e[2J", quantity: 1, threshold: 50, ratio: 0.5}]')
    output = run(command, path).output
    assert "[red]x{stated}" in output
    assert "\x1b" not in output


def test_the_same_input_gives_the_same_bytes_in_any_process_and_code_page(monkeypatch):
    def launch(seed, encoding, *options):
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        monkeypatch.setenv("PYTHONIOENCODING", encoding)
        command = [sys.executable, ROOT / "cli.py", "explain", REPORT, "--lang", "zh", *options]
        return subprocess.run(command, capture_output=True, check=True).stdout

    assert launch("1", "utf-8", "--format", "json") == launch("2", "gbk", "--format", "json")
    assert "评价工作等级" in launch("1", "gbk").decode("gbk")


@pytest.mark.parametrize(
    ("clause", "english"),
    [
        ("HJ 169-2018 表B.1", "HJ 169-2018 table B.1"),
        ("HJ 169-2018 式（F.1）、式（F.2）", "HJ 169-2018 formula (F.1), formula (F.2)"),
        ("HJ 169 征求意见稿 附录C", "HJ 169 consultation draft appendix C"),
        ("報告表 CONCAWE 式", "報告表 CONCAWE 式"),
    ],
)
def test_a_clause_is_cited_in_english(clause, english):
    assert citation(clause) == Text(clause, english)
