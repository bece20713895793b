"""Other files inside a Word document: included ones (``w:altChunk``), and Excel sheets that stand on the page.

One that cannot be read does not cost us the report. It stays an unread object, and a notice says why.
"""

from __future__ import annotations

import io
import posixpath
import re
import subprocess
from collections.abc import Callable
from dataclasses import dataclass

from ...model.document import Block, Document
from ...model.errors import UnreadableError
from ...model.text import Text
from .. import causes, limits
from ..archive import Element, Package
from ..grid import everything_in
from .edits import discard
from .names import PARAGRAPH, RELATIONS, W, ancestor

_OBJECTS = ("{urn:schemas-microsoft-com:office:office}OLEObject", W + "objectEmbed")
_WORKBOOK = re.compile(r"Excel\.Sheet|K?ET\.", re.IGNORECASE)
_ZIP = b"PK\x03\x04"

_NOT_READ = Text("嵌入的文件 {name} 未能读取：{why}", "the embedded file {name} was not read: {why}")
_IN_FILE = Text("嵌入的文件 {name}：{notice}", "in the embedded file {name}: {notice}")
_ABSENT = Text("文档中没有这个文件", "the document does not hold it")
_TOO_SLOW = Text("读取 .xls 工作簿超时", "an .xls workbook took too long to read")


@dataclass(slots=True)
class Allowance:
    """What the embedded files of one report have used between them."""

    files: int = 0
    pieces: int = 0
    depth: int = 0
    has_timed_out: bool = False


class Embedded:
    """``related`` are the parts that the document refers to. ``read_docx`` reads a document within it."""

    def __init__(
        self,
        package: Package,
        related: dict[str, tuple[str, str]],
        allowance: Allowance,
        read_docx: Callable[[Package, str, bool, Allowance], Document],
    ) -> None:
        self._package = package
        self._related = related
        self._allowance = allowance
        self._read_docx = read_docx
        self.notices: list[Text] = []

    def chunk(self, reference: Element) -> list[Block] | None:
        return self._read(reference, self._included)

    def take_sheets(self, piece: Element) -> dict[Element, list[Block]]:
        """What the workbooks show, by paragraph. Each that is read leaves the tree, together with its picture."""
        found: dict[Element, list[Block]] = {}
        for element in list(piece.iter(*_OBJECTS)):
            about = {str(name).removeprefix(W).lower(): str(value) for name, value in element.items()}
            is_shown = about.get("drawaspect", "").lower() != "icon" and about.get("type") != "Link"
            host = next(element.iterancestors(PARAGRAPH), None)
            is_sheet = is_shown and _WORKBOOK.match(about.get("progid", ""))
            if is_sheet and host is not None and (blocks := self._read(element, self._workbook)):
                found.setdefault(host, []).extend(blocks)
                discard(ancestor(element, 1), W + "object")
                discard(element)
        return found

    def _read(self, reference: Element, reader: Callable[[bytes, str], Document]) -> list[Block] | None:
        link, used = reference.get(f"{{{RELATIONS}}}id", ""), self._allowance
        part = self._related[link][1] if link in self._related else ""
        name = posixpath.basename(part) or link
        used.files += 1
        used.depth += 1
        try:
            limits.EMBEDDED.enforce(used.files)
            limits.EMBEDDING.enforce(used.depth)
            limits.PIECES.enforce(used.pieces)
            if not part:
                raise UnreadableError(_ABSENT)
            document = reader(self._package.read(part), part.lower())
            used.pieces += sum(1 for _ in everything_in(document.blocks))
            limits.PIECES.enforce(used.pieces)
        except ImportError:
            raise  # a broken installation is not the file's fault
        except Exception as error:  # the libraries meet a damaged file with exceptions of every type
            used.has_timed_out |= isinstance(error, subprocess.TimeoutExpired)
            why = error.cause if isinstance(error, UnreadableError) else causes.DAMAGED.fill(kind="Office")
            if used.files <= limits.EMBEDDED.most + 1:
                self.notices.append(_NOT_READ.fill(name=name, why=why))
            return None
        finally:
            used.depth -= 1
        self.notices += [_IN_FILE.fill(name=name, notice=notice) for notice in document.notices]
        return document.blocks

    def _included(self, data: bytes, part: str) -> Document:
        from .. import plain, webpage

        if data.startswith(_ZIP):
            package = Package(io.BytesIO(data), within=self._package)
            return self._read_docx(package, package.main_part() or "", False, self._allowance)
        if data.startswith(b"{\\rtf") or part.endswith(".xml"):
            raise UnreadableError(causes.UNSUPPORTED.fill(kind="XML" if part.endswith(".xml") else "RTF"))
        limits.TEXT_SIZE.enforce(len(data))
        text = webpage.text_of(data)
        is_page = webpage.is_mhtml(data) or part.endswith(("htm", "html")) or text.lstrip().startswith("<")
        return webpage.read_html(text) if is_page and not part.endswith(".txt") else plain.read_plain(text)

    def _workbook(self, data: bytes, _: str) -> Document:
        from .. import compound, workbook

        kind, content = ("zip", data) if data.startswith(_ZIP) else compound.main_stream(io.BytesIO(data))
        if kind == "zip":
            package = Package(io.BytesIO(content), within=self._package)
            return workbook.read_zipped_workbook(io.BytesIO(content), package, package.main_part() or "", embedded=True)
        if self._allowance.has_timed_out:
            raise UnreadableError(_TOO_SLOW)
        return workbook.read_binary_workbook(io.BytesIO(data), content, embedded=True)
