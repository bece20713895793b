import io
import os
import sys
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.auditing import intake
from envrisk.auditing.intake import Reader, decode_name, walk
from envrisk.model.errors import UnreadableError
from tests.audit.scripted import fill


class GbkInfo(zipfile.ZipInfo):
    """A member as Chinese Windows writes it: a GBK name, and no flag to say so."""

    def _encodeFilenameFlags(self):
        return self.filename.encode("gbk"), self.flag_bits


def zipped(files, info=zipfile.ZipInfo, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in files.items():
            archive.writestr(info(name), content, method)
    return stream.getvalue()


def contents(folder):
    """Each name, with its bytes or the reason why it has none."""
    found, reader = {}, Reader()
    for entry in walk(folder, {".md"}):
        try:
            found[entry.name] = "skipped" if entry.skipped else reader.read(entry)
        except UnreadableError as error:
            found[entry.name] = error.cause.en
    reader.close()
    return found


def test_folders_and_nested_archives_are_walked(folder):
    inner = zipped({"乙/丙.md": b"3"})
    # The second byte of 誠 in GBK is a backslash.
    outer = zipped({"报告/誠信.md": b"2", "内层.zip": inner, "末.MD": b"4", "图.png": b""}, GbkInfo)
    fill(folder, {"a/1.md": b"1", "包.ZIP": outer})
    assert contents(folder) == {
        "a/1.md": b"1",
        "包.ZIP/报告/誠信.md": b"2",
        "包.ZIP/内层.zip/乙/丙.md": b"3",
        "包.ZIP/末.MD": b"4",
        "包.ZIP/图.png": "skipped",
    }


def test_an_archive_may_stand_for_the_folder(folder):
    fill(folder, {"all.zip": zipped({"a.md": b"1"})})
    assert contents(folder / "all.zip") == {"all.zip/a.md": b"1"}


def test_litter_is_ignored(folder):
    fill(folder, {"~$a.md": b"", ".git/b.md": b"", "c.zip": zipped({"__MACOSX/._d.md": b"", "./e.md": b"5"})})
    assert contents(folder) == {"c.zip/./e.md": b"5"}


@pytest.mark.parametrize("encoding", ["gbk", "utf-8"])
@pytest.mark.parametrize("name", ["环评报告.docx", "石.md", "一.md", "plain.md"])
def test_names_are_decoded(name, encoding):
    assert decode_name(name.encode(encoding)) == name


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.binary(max_size=12))
def test_any_name_becomes_storable_text(raw):
    assert bool(decode_name(raw).encode("utf-8")) == bool(raw)


@pytest.mark.skipif(sys.platform != "linux", reason="needs raw names, links and pipes")
def test_oddities_of_the_file_system(folder):
    (folder / os.fsdecode("报告.md".encode("gbk"))).write_bytes(b"1")
    (folder / "circle").symlink_to(folder)
    (folder / "gone.md").symlink_to(folder / "nowhere")
    os.mkfifo(folder / "pipe.md")
    assert contents(folder) == {
        "报告.md": b"1",
        "gone.md": "it cannot be opened: No such file or directory",
        "pipe.md": "this is not an ordinary file",
    }


def test_each_bad_archive_or_member_costs_one_row(folder):
    good = zipped({"a.md": b"sound", "b.md": b"spoilt"}, method=zipfile.ZIP_STORED)
    locked = bytearray(zipped({"a.md": b"1"}))
    locked[locked.index(b"PK\x01\x02") + 8] |= 1
    files = {"cut.zip": good[:60], "crc.zip": good.replace(b"spoilt", b"spoilT"), "locked.zip": locked, "x.rar": b""}
    found = contents(fill(folder, files | {"lzma.zip": zipped({"a.md": b"1"}, method=zipfile.ZIP_LZMA)}))
    assert found.pop("crc.zip/a.md") == b"sound"
    expected = {
        "crc.zip/b.md": "damaged",
        "cut.zip": "damaged",
        "locked.zip/a.md": "encrypted",
        "lzma.zip/a.md": "compression",
        "x.rar": "unpack it",
    }
    assert found.keys() == expected.keys()
    assert all(word in found[name] for name, word in expected.items())


def test_archives_are_held_to_limits(folder, monkeypatch):
    monkeypatch.setattr(intake, "EXPANSION_ALLOWANCE", 10_000)
    deep = b"1"
    for name in ("a.md", "4.zip", "3.zip", "2.zip"):
        deep = zipped({name: deep})
    found = contents(fill(folder, {"1.zip": deep, "bomb.zip": zipped({"big.md": bytes(2_000_000), "ok.md": b"1"})}))
    assert "depth of nested archives" in found["1.zip/2.zip/3.zip/4.zip"]
    assert "implausible" in found["bomb.zip/big.md"]
    assert found["bomb.zip/ok.md"] == b"1"
