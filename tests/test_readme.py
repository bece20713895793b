"""Every ``envrisk`` command that the README shows works as it is written."""

import re
import shlex
import shutil

import pytest

from tests.support import ROOT, run

# By the command and its file. The example report has errors, the example facts have none, and `explain` only explains.
EXIT_STATUS = {
    ("check", "examples/report.docx"): 1,
    ("explain", "examples/facts.yaml"): 0,
    ("audit", "examples/intake"): 1,
}
SHOWN = re.findall(r"^envrisk ((?!serve)[^#\\\n]+)#", (ROOT / "README.md").read_text("utf-8"), re.MULTILINE)


def test_the_commands_are_found():
    assert {tuple(shlex.split(command)[:2]) for command in SHOWN} == EXIT_STATUS.keys()


@pytest.mark.parametrize("command", SHOWN, ids=str.strip)
def test_a_command(command, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    words = shlex.split(command)
    assert run(*words).exit_code == EXIT_STATUS[words[0], words[1]]
    written = [words[at + 1] for at, word in enumerate(words) if word in ("--out", "--annotate", "--db")]
    assert all((tmp_path / name).stat().st_size for name in written)
