"""Ways in which PDFium can bring a process down, so each runs in one of its own."""

import subprocess
import sys

import pytest

from envrisk.readers import read_document
from tests.readers.files import STOCKS, drawn, grid, pdf

READER = """
import pathlib, sys, threading, time
from envrisk.readers import read_document
def read(times):
    for _ in range(times):
        assert read_document(pathlib.Path(sys.argv[1])).blocks
"""
PROGRAMS = {
    "exit in mid-read": "read(1); threading.Thread(target=read, args=[999], daemon=True).start(); time.sleep(0.1)",
    "threads at once": "for _ in range(4): threading.Thread(target=read, args=[2]).start()",
    "another use of PDFium": "import pypdfium2; read(1); page = pypdfium2.PdfDocument(sys.argv[1])[0]; page.render()",
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_process_ends_quietly(tmp_path, name):
    (path := tmp_path / "a.pdf").write_bytes(pdf(drawn(STOCKS * 40)))
    ended = subprocess.run([sys.executable, "-c", READER + PROGRAMS[name], path], capture_output=True, check=False)
    assert (ended.returncode, ended.stderr) == (0, b"")


@pytest.mark.parametrize("name", ["报告 (1).pdf", "~报告.pdf", "报告\u3000书.pdf"])
def test_any_name_will_do(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path / name).write_bytes(pdf(drawn(STOCKS)))
    assert [grid(table) for table in read_document(path.relative_to(tmp_path)).blocks] == [STOCKS]
