"""Tell a file's format from its content, and hand it to that format's reader.

Readers are imported when they are needed, so that a Word file does not wait for the PDF library.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import BinaryIO

from ..model.document import Document
from ..model.errors import UnreadableError
from ..model.text import Text
from . import causes, limits
from .encoding import decode_text

SUFFIXES = frozenset(
    {
        *(".docx", ".docm", ".doc", ".wps", ".rtf", ".odt", ".pdf"),
        *(".xlsx", ".xlsm", ".xls", ".et", ".ods", ".csv", ".tsv"),
        *(".md", ".markdown", ".txt", ".html", ".htm", ".mht", ".mhtml"),
    }
)

_MISSING = Text("文件不存在", "there is no such file")
_FOLDER = Text("这是文件夹而不是文件；批量检查请用 envrisk audit", "this is a folder; use envrisk audit for a folder")
_NOT_ORDINARY = Text("这不是普通文件", "this is not an ordinary file")
_FORBIDDEN = Text(
    "没有读取权限，或文件正被其他程序占用", "permission is denied, or another program has locked the file"
)
_SYSTEM = Text("无法读取文件：{why}", "the file cannot be read: {why}")
_NO_TEXT = Text("文件中没有可读取的文字", "the file is empty of text: there is nothing to read")
_ARCHIVE = Text("这是压缩包而不是报告，请先解压", "this is an archive, not a report; unpack it first")
_PICTURE = Text("这是图片而不是文档，请提供 Word 或 PDF 文件", "this is a picture, not a document; provide Word or PDF")
_NOT_AS_NAMED = Text(
    "文件扩展名为 {suffix}，内容却不是该格式，也不是报告文本；可能已损坏或下载不完整",
    "the file is named {suffix} but is neither that format nor the text of a report; it may be damaged",
)

_REFUSED = {
    (b"Rar!\x1a", b"7z\xbc\xaf", b"\x1f\x8b"): _ARCHIVE,
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\x00", b"MM\x00*"): _PICTURE,
}
_BINARY_SUFFIXES = frozenset((".docx", ".docm", ".doc", ".wps", ".odt", ".pdf", ".xlsx", ".xlsm", ".xls", ".ods"))
_HEAD = 1024
_HTML = re.compile(
    r"\s*+(?:<\?xml[^<>]*>\s*+|<!--.{0,500}?-->\s*+)*+<(?:!doctype\s+html|html|head|body|meta)\b", re.I | re.S
)
_OFFICE_XML = re.compile(r"\s*<\?xml.{0,400}<\?mso-application", re.DOTALL)
_MARKDOWN_HEADING = re.compile(r"^ {0,3}#{1,6} [^,\t\n]*$", re.MULTILINE)
_MARKDOWN_TABLE = re.compile(r"^ {0,3}\|.*\||<t(?:able|d)\b|\|\s?:?--", re.MULTILINE | re.IGNORECASE)
_CHINESE = re.compile("[\u4e00-\u9fff]")


def read_document(path: Path, focus: str | re.Pattern[str] | None = None) -> Document:
    """Read a file, or raise ``UnreadableError``.

    In a PDF, tables are rebuilt only on the pages where ``focus`` is found, and on those that their tables run on to.
    It is searched for in the page's text with white space removed. None means every page.
    """
    try:
        if path.is_dir():
            raise UnreadableError(_FOLDER)
        if not path.is_file():
            raise UnreadableError(_NOT_ORDINARY if path.exists() else _MISSING)
        with path.open("rb") as stream:
            return _read(stream, path.name, focus)
    except PermissionError as error:
        raise UnreadableError(_FORBIDDEN) from error
    except OSError as error:
        raise UnreadableError(_SYSTEM.fill(why=error.strerror)) from error


def read_bytes(data: bytes, name: str, focus: str | re.Pattern[str] | None = None) -> Document:
    """As ``read_document``, for an upload or a member of an archive."""
    return _read(io.BytesIO(data), name, focus)


def _read(stream: BinaryIO, name: str, focus: str | re.Pattern[str] | None) -> Document:
    size = stream.seek(0, io.SEEK_END)
    if size == 0:
        raise UnreadableError(causes.EMPTY)
    limits.FILE_SIZE.enforce(size)
    stream.seek(0)
    head = stream.read(_HEAD)
    stream.seek(0)
    for signatures, cause in _REFUSED.items():
        if head.startswith(signatures):
            raise UnreadableError(cause)

    suffix = PurePath(name).suffix.lower()
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        with _damage_explained("Office (zip)"):
            document = _read_package(stream)
    elif head.startswith(b"\xd0\xcf\x11\xe0"):
        with _damage_explained("Office 97-2003"):
            document = _read_compound_file(stream)
    elif head.startswith(b"{\\rtf"):
        with _damage_explained("RTF"):
            document = _convert(stream, "rtf")
    elif head.lstrip().startswith(b"%PDF-") or (b"%PDF-" in head and suffix == ".pdf"):
        from .pdf import read_pdf

        with _damage_explained("PDF"):
            document = read_pdf(stream, re.compile(focus) if focus else None)
    else:
        if size > limits.TEXT_SIZE.most:
            decode_text(head)  # binary junk is named as such, not as too much text
        limits.TEXT_SIZE.enforce(size)
        with _damage_explained(suffix or "text"):
            document = _read_text(stream.read(), suffix)
    if not document.blocks:
        raise UnreadableError(document.notices[0] if document.notices else _NO_TEXT)
    return document


@contextmanager
def _damage_explained(kind: str) -> Iterator[None]:
    """The libraries under the readers meet a damaged file with exceptions of every type."""
    try:
        yield
    except UnreadableError:
        raise
    except ImportError:
        raise  # a broken installation is not the file's fault
    except Exception as error:
        raise UnreadableError(causes.DAMAGED.fill(kind=kind)) from error


def _read_package(stream: BinaryIO, anchored: bool = True) -> Document:
    from .archive import Package

    package = Package(stream)
    main = package.main_part() or ""
    media_type = package.read("mimetype") if "mimetype" in package else b""
    if main.startswith("xl/"):
        from .workbook import read_zipped_workbook

        return read_zipped_workbook(stream, package, main)
    if main.startswith("ppt/") or "ofd.xml" in package:
        raise UnreadableError(causes.UNSUPPORTED.fill(kind="PowerPoint" if main else "OFD"))
    if main:
        from .docx import read_docx

        return read_docx(package, main, anchored)
    if media_type.endswith((b"opendocument.text", b"opendocument.spreadsheet")):
        if "meta-inf/manifest.xml" in package and b"encryption-data" in package.read("meta-inf/manifest.xml"):
            raise UnreadableError(causes.ENCRYPTED)
        package.tree("content.xml")  # holds it to the limits, and to having no entities
        return _convert(stream, "odt" if media_type.endswith(b"text") else "ods")
    if "[content_types].xml" in package:
        raise ValueError("the package has no main part")
    raise UnreadableError(_ARCHIVE)


def _read_compound_file(stream: BinaryIO) -> Document:
    from .compound import main_stream

    kind, content = main_stream(stream)
    if kind == "xls":
        from .workbook import read_binary_workbook

        return read_binary_workbook(stream, content)
    return _read_package(io.BytesIO(content), anchored=False) if kind == "zip" else _convert(stream, kind)


def _convert(stream: BinaryIO, kind: str) -> Document:
    from .libreoffice import converted

    document = _read_package(io.BytesIO(converted(stream, kind)), anchored=False)
    document.format = kind
    return document


def _read_text(data: bytes, suffix: str) -> Document:
    from . import delimited, markdown, plain, webpage

    text = webpage.text_of(data)
    if _OFFICE_XML.match(text):
        raise UnreadableError(causes.UNSUPPORTED.fill(kind="Office XML"))
    if suffix in _BINARY_SUFFIXES and text.strip() and not _CHINESE.search(text) and "&#" not in text:
        raise UnreadableError(_NOT_AS_NAMED.fill(suffix=suffix))
    if webpage.is_mhtml(data) or _HTML.match(text) or (suffix in (".html", ".htm") and text.lstrip().startswith("<")):
        return webpage.read_html(text)
    is_named_csv = suffix in (".csv", ".tsv")
    # A heading at the very top may as well be the comment of an exported table.
    body = delimited.without_comments(text)
    if _MARKDOWN_TABLE.search(body) or (not is_named_csv and _MARKDOWN_HEADING.search(body)):
        return markdown.read_markdown(text)
    if separator := delimited.separator_of(body, is_named_csv):
        return delimited.read_delimited(text, separator)
    is_markdown = suffix in (".md", ".markdown") or _MARKDOWN_HEADING.search(text)
    return markdown.read_markdown(text) if is_markdown else plain.read_plain(text)
