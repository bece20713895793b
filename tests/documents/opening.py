"""Open what was written, without the code that wrote it."""

import io
import zipfile

import docx
from docx.table import Table
from lxml import etree

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
# What a name must survive: markup, a field, a formula, a terminal escape and characters that XML forbids.
HOSTILE = "</w:t><b>&amp;{PAGE}=SUM(A1)\x1b[31m\x00\ufffe"
HOSTILE_SHOWN = "</w:t><b>&amp;{PAGE}=SUM(A1)\ufffd[31m\ufffd\ufffd"


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def part(data, name="word/document.xml"):
    return etree.fromstring(members(data)[name])


def paragraphs(data, style=None):
    document = docx.Document(io.BytesIO(data))
    return [each.text for each in document.paragraphs if style in (None, each.style.name)]


def tables(data):
    """Each table's rows under the paragraph before it. A merged cell counts once."""
    found, caption = {}, ""
    for block in docx.Document(io.BytesIO(data)).iter_inner_content():
        if isinstance(block, Table):
            found[caption] = [[cell.text for cell in {c._tc: c for c in row.cells}.values()] for row in block.rows]
        else:
            caption = block.text
    return found


def table(data, words):
    (rows,) = (rows for caption, rows in tables(data).items() if words in caption)
    return rows


def all_text(data):
    return "\n".join("".join(p.itertext(W + "t", with_tail=False)) for p in part(data).iter(W + "p"))
