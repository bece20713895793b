import io
import subprocess
import sys
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import docx
import pytest

from envrisk.model.errors import UnreadableError
from envrisk.readers import limits, read_bytes
from envrisk.readers.libreoffice import find_libreoffice
from tests.readers.files import STOCKS, grids, stock_workbook, zipped

RTF = rb"{\rtf1 Q=0.5\par}"
needs_libreoffice = pytest.mark.skipif(find_libreoffice() is None, reason="LibreOffice is not installed")


@pytest.fixture(scope="module")
def saved_as(tmp_path_factory):
    folder = tmp_path_factory.mktemp("saved")
    document, data = docx.Document(), io.BytesIO()
    document.add_paragraph("表1")
    table = document.add_table(4, 4, "Table Grid")
    for row, texts in zip(table.rows, STOCKS, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    document.add_paragraph("完")
    document.save(data)

    def save(suffix):
        source = folder / ("a.xlsx" if suffix in ("xls", "ods") else "a.docx")
        source.write_bytes(stock_workbook() if source.suffix == ".xlsx" else data.getvalue())
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        if not (result := folder / f"a.{suffix}").exists():
            command = [find_libreoffice(), profile, "--headless", "--convert-to", suffix, "--outdir", folder, source]
            subprocess.run(command, check=True, capture_output=True)
        return result.read_bytes()

    return save


@needs_libreoffice
@pytest.mark.parametrize("suffix", ["doc", "odt", "xls", "ods"])
def test_an_older_or_open_format_gives_the_same_grid(saved_as, suffix):
    assert grids(saved_as(suffix), "mislabelled.wps") == [STOCKS]


@needs_libreoffice
@pytest.mark.parametrize("suffix", ["doc", "xls"])
def test_a_truncated_binary_file_is_damaged(saved_as, suffix):
    with pytest.raises(UnreadableError, match="damaged"):
        read_bytes(saved_as(suffix)[:3000], f"a.{suffix}")


@needs_libreoffice
def test_an_xls_that_brings_down_its_library_is_damaged_and_nothing_else_is_printed(saved_as, capfd):
    data = bytearray(saved_as("xls"))
    strings = data.index("序号".encode("utf-16-le"))
    data[strings - 3 : strings - 1] = b"\xff\x7f"  # the length of the first string
    data[strings - 7 : strings - 3] = b"\xff\xff\xff\x7f"  # the number of strings
    with pytest.raises(UnreadableError, match="damaged"):
        read_bytes(bytes(data), "a.xls")
    assert not capfd.readouterr().err


@needs_libreoffice
def test_a_linked_picture_is_not_fetched(saved_as):
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def parse_request(self):
            asked.append(self.raw_requestline)
            return False

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        picture = f'<draw:image xlink:href="http://127.0.0.1:{server.server_port}/a.png" xlink:type="simple"/>'
        frame = f'<text:p><draw:frame svg:width="1cm" svg:height="1cm">{picture}</draw:frame></text:p></office:text>'
        with zipfile.ZipFile(io.BytesIO(saved_as("odt"))) as source:
            members = {name: source.read(name) for name in source.namelist()}
        members["content.xml"] = members["content.xml"].replace(b"</office:text>", frame.encode())
        assert grids(zipped(members)) == [STOCKS]
        server.shutdown()
    assert not asked


def test_without_libreoffice_the_message_says_what_to_do(monkeypatch, tmp_path):
    monkeypatch.setenv("ENVRISK_SOFFICE", str(tmp_path / "absent"))
    with pytest.raises(UnreadableError, match=r"needs LibreOffice.*\.docx"):
        read_bytes(RTF, "a.rtf")


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
def test_a_conversion_that_hangs_is_ended(monkeypatch, tmp_path):
    program = tmp_path / "soffice"
    program.write_text("#!/bin/sh\nsleep 600\n")
    program.chmod(0o700)
    monkeypatch.setenv("ENVRISK_SOFFICE", str(program))
    monkeypatch.setattr(limits, "CONVERSION_SECONDS", 0.1)
    with pytest.raises(UnreadableError, match="did not convert"):
        read_bytes(RTF, "a.rtf")
