"""What many tests share: the examples, facts typed in place, and the command run in this process."""

from pathlib import Path

from typer.testing import CliRunner

from envrisk.commands.app import build_app
from envrisk.pipeline import Checker

ROOT = Path(__file__).parent.parent
REPORT = ROOT / "examples" / "report.docx"
FACTS = ROOT / "examples" / "facts.yaml"


def check_facts(text, rules=()):
    return Checker(rules).check_bytes(f"format: 1\n{text}".encode(), "facts.yaml")


def errors(result):
    return [finding for finding in result.findings if finding.severity == "error"]


def run(*arguments):
    return CliRunner().invoke(build_app(), list(map(str, arguments)), env={"COLUMNS": "200"}, catch_exceptions=False)


def write_pack(folder, body):
    folder.mkdir(exist_ok=True)
    (folder / "pack.yaml").write_text(f"format: 1\nname: local\nstandard: L\ntitle: Local\n{body}", "utf-8")
    return folder
