import dataclasses
import io
import random
import zipfile
import zlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.model.errors import UnreadableError
from envrisk.readers import limits, read_bytes, read_document
from tests.readers import files
from tests.readers.files import STOCKS, drawn, para, pdf, word, word_cell, word_table, workbook, zipped


def nested(depth):
    return word_table([[nested(depth - 1)]]) if depth else para("底")


def page_of(stream, filters=b"/FlateDecode"):
    return (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj\n"
        b"3 0 obj<</Type/Page/Contents 4 0 R>>endobj\n4 0 obj<</Filter%s/Length %d>>stream\n%s\nendstream endobj\n"
        b"trailer<</Root 1 0 R>>"
    ) % (filters, len(stream), stream)


def workbook_with(old, new):
    with zipfile.ZipFile(io.BytesIO(files.stock_workbook())) as source:
        return zipped({name: source.read(name).replace(old, new) for name in source.namelist()})


CROWDED = zlib.compress(b"(a)Tj " * 2_000_000)
ENTITY = '<!DOCTYPE d [<!ENTITY x SYSTEM "neighbour.txt">]>'
BAD = {
    "empty.docx": (b"", "empty"),
    "blank.txt": (b" \n\n", "empty"),
    "noise.pdf": (random.Random(1).randbytes(4000), "not recognised"),
    "error-page.pdf": (b"404 Not Found", "neither that format"),
    "picture.pdf": (b"\x89PNG\r\n\x1a\n", "picture"),
    "archive.docx": (zipped({"报告.docx": "x"}), "archive"),
    "slides.docx": (zipped({"ofd.xml": "x"}), "not supported"),
    "cut.docx": (word(para("正文"))[:100], "damaged"),
    "cut-inside.docx": (zipped({"word/document.xml": files.word_xml(para("正文"))[:-30]}), "damaged"),
    "row-number.xlsx": (workbook_with(b'<row r="2"', b'<row r="ZZ9"'), "damaged"),
    "cell-name.xlsx": (workbook_with(b'<c r="A2"', b'<c r="A0"'), "damaged"),
    "cut.xlsx": (files.stock_workbook()[:2000], "damaged"),
    "cut.pdf": (pdf("正文")[:600], "damaged"),
    "cut.doc": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "damaged"),
    "locked.pdf": (pdf("正文", encrypt="secret"), "encrypted"),
    "entity.docx": (word(para("&x;"), ENTITY), "entities"),
    "deep.docx": (word(nested(30)), "depth of nested tables"),
    "deep.html": (b"<table><tr><td>" * 30, "depth of nested tables"),
    "wide.docx": (word(word_table([[word_cell("宽", '<w:gridSpan w:val="99999999"/>')]])), "columns"),
    "wide.html": (b"<table><tr><td colspan=99999999>1", "columns"),
    "far.xlsx": (workbook(lambda _, sheet: (sheet.write(0, 0, 1), sheet.write(1_000_000, 900, 1))), "rows times"),
    "crowded.pdf": (page_of(CROWDED), "drawn on one page"),
    "unbalanced.pdf": (page_of(zlib.compress(b"q " * 3_000_000)), "drawn on one page"),
    "cells.docx": (word("<w:tbl><w:tr>" + "<w:tc/>" * 1_100_000 + "</w:tr></w:tbl>"), "lines or cells"),
    "packed-twice.pdf": (page_of(zlib.compress(CROWDED), b"[/FlateDecode/FlateDecode]"), "drawn on one page"),
}


@pytest.mark.parametrize("name", BAD)
def test_the_cause_is_named(name):
    data, cause = BAD[name]
    with pytest.raises(UnreadableError, match=cause):
        read_bytes(data, name)


@pytest.mark.parametrize(
    ("limit", "data"),
    [
        ("FILE_SIZE", b"text"),
        ("TEXT_SIZE", b"text"),
        ("UNPACKED_SIZE", word(para("正文"))),
        ("PIECES", word(para("正文") * 2)),
        ("PAGES", files.painted(*[lambda canvas: None] * 2)),
        ("CHARACTERS", pdf("正文")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_limit_is_enforced(monkeypatch, limit, data):
    lowered = dataclasses.replace(getattr(limits, limit), most=1)
    monkeypatch.setattr(limits, limit, lowered)
    with pytest.raises(UnreadableError, match=lowered.what.en):
        read_bytes(data, "report")


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(UnreadableError, match="no such file"):
        read_document(tmp_path / "absent.docx")
    with pytest.raises(UnreadableError, match="folder"):
        read_document(tmp_path)


def assert_sound(data, name):
    """A file is read into rectangular tables, or refused on purpose and not because our own code failed."""
    try:
        blocks = read_bytes(data, name).blocks
    except UnreadableError as error:
        assert error.__cause__ is None
    else:
        assert all(len(set(map(len, table.rows))) == 1 and table.rows[0] for table in files.tables(blocks))


PIECES = [
    *("<table>", "</table>", "<tr>", "</tr>", "<td>", "</td>", "<td rowspan=3>", "<td colspan=2>", "<sup>", "<!--"),
    *(
        "|",
        "| --- |",
        "\n+--+--+\n",
        "\n",
        "\n\n",
        "\t",
        ",",
        ";",
        '"',
        "  ",
        "**",
        "$",
        "\\",
        "&#",
        "# ",
        "表1 ",
        "甲醇",
        "2.5",
        "。",
    ),
]


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=40), st.sampled_from(["a.md", "a.html", "a.csv", "a.txt"]))
def test_jumbled_text(pieces, name):
    assert_sound("".join(pieces).encode(), name)


TAGS = ["p", "r", "t", "tbl", "tr", "tc", "tcPr", "vMerge", "hMerge", "gridSpan", "del", "sdt", "txbxContent", "sym"]
elements = st.recursive(
    st.sampled_from([para("甲"), word_table(STOCKS[:1]), ""]),
    lambda inner: st.builds(
        lambda tag, parts: f'<w:{tag} w:val="2">{"".join(parts)}</w:{tag}>', st.sampled_from(TAGS), st.lists(inner)
    ),
    max_leaves=12,
)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(elements)
def test_jumbled_word_markup(body):
    assert_sound(word(body), "a.docx")


def scattered(chance):
    def paint(canvas):
        xs, ys = range(60, 520, 45), range(100, 780, chance.choice([6, 14, 40]))
        for _ in range(chance.choice([0, 5, 30])):
            x, y = chance.choice(xs), chance.choice(ys)
            canvas.line(*chance.choice([(x, y, chance.choice(xs), y), (x, y, x, chance.choice(ys)), (60, y, 510, y)]))
        for _ in range(chance.choice([1, 10, 120])):
            canvas.setFontSize(chance.choice([6, 10, 10]))
            words = chance.choice(["甲醇", "2.5", "合计", "表1 一览", "较长的一句话写在这里。"])
            canvas.drawString(chance.choice(xs) + 3, chance.choice(ys) + 3, words)

    return files.painted(paint, paint, paint)


@pytest.mark.parametrize("seed", range(30))
def test_ink_scattered_over_pages(seed):
    assert_sound(scattered(random.Random(seed)), "a.pdf")


@pytest.mark.parametrize("seed", range(10))
def test_a_pdf_with_spoilt_bytes_is_read_or_refused(seed):
    chance, data = random.Random(seed), io.BytesIO(pdf(drawn(STOCKS), pageCompression=0)).getbuffer()
    for _ in range(20):
        data[chance.randrange(len(data))] = chance.randrange(256)
    try:
        assert read_bytes(bytes(data), "a.pdf").blocks
    except UnreadableError as error:
        assert error.cause.zh
