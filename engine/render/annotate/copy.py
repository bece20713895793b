"""Choose the kind of copy by the file's content, as the readers do."""

import io
import zipfile
import zlib

from ...model.errors import EnvriskError
from ...model.result import Result
from ...model.review import Decisions
from ...model.text import Language, Text
from ...readers.archive import Package
from .comments import comments_on

_PLAIN_WORD = b"wordprocessingml.document.main+xml"
_HEAD = 1024

_OTHER_FORMAT = Text(
    "{file} 不是 DOCX 或 PDF 文件，无法加批注。请先将它另存为 .docx，或用 --out 生成审查意见",
    "{file} is not a DOCX or a PDF, so it cannot take comments. Save it as .docx, or use --out for a review opinion",
)
_OTHER_SUFFIX = Text(
    "{file} 的内容是 {kind}，批注副本的扩展名须为 {own}，不能是 {suffix}",
    "{file} holds a {kind}, so its commented copy must end in {own}, not {suffix}",
)
_FAILED = Text("无法为 {file} 加批注：{why}", "cannot add comments to {file}: {why}")
_DAMAGED = Text(
    "文件已损坏。请用 Word 或 PDF 阅读器打开并另存后重试",
    "it is damaged. Open it in Word or a PDF viewer, save it again, and retry",
)


def copy_suffix(data: bytes) -> str | None:
    """The suffix of this file's commented copy, or None if it can have none."""
    if not data.startswith(b"PK"):
        return ".pdf" if b"%PDF-" in data[:_HEAD] else None
    try:
        # Word will not open a file with macros, or a template, under the name .docx.
        return ".docx" if _PLAIN_WORD in Package(io.BytesIO(data)).read("[Content_Types].xml") else None
    except (zipfile.BadZipFile, zlib.error, KeyError, EnvriskError):
        return None


def commented_copy(
    data: bytes, result: Result, language: Language, suffix: str, decisions: Decisions | None = None
) -> bytes:
    """``data`` is the file that gave ``result``. A dismissed finding gets no comment."""
    if (own := copy_suffix(data)) is None:
        raise EnvriskError(_OTHER_FORMAT.fill(file=result.file))
    if own != suffix.lower():
        raise EnvriskError(_OTHER_SUFFIX.fill(file=result.file, kind=own[1:].upper(), own=own, suffix=suffix))
    if not (comments := comments_on(result, language, decisions)):
        return data
    try:
        if own == ".pdf":
            from .pdf import commented_pdf

            return commented_pdf(data, comments)
        from .docx import commented_docx

        return commented_docx(data, comments)
    except EnvriskError as error:
        raise EnvriskError(_FAILED.fill(file=result.file, why=error.cause)) from None
    except ImportError:
        raise  # a broken installation is not the file's fault
    except Exception as error:
        # Parts that the check never read may be damaged, and the libraries meet that with exceptions of every type.
        raise EnvriskError(_FAILED.fill(file=result.file, why=_DAMAGED)) from error
