"""Every ``envrisk`` command that the README shows works as it is written."""

import re
import shlex
import shutil

import pytest

from tests.support import ROOT, run

BAD_USAGE_OR_FILE = 2
SHOWN = re.findall(r"^envrisk ((?!serve)[^#\\\n]+)#", (ROOT / "README.md").read_text("utf-8"), re.MULTILINE)


@pytest.mark.parametrize("command", SHOWN, ids=str.strip)
def test_a_command(command, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    words = shlex.split(command)
    assert run(*words).exit_code != BAD_USAGE_OR_FILE
    written = [words[at + 1] for at, word in enumerate(words) if word in ("--out", "--annotate", "--db")]
    assert all((tmp_path / name).stat().st_size for name in written)
