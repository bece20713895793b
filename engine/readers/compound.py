"""The container of Office 97-2003 and WPS files, which also wraps any Office file that has a password."""

from typing import BinaryIO

import olefile

from ..model.errors import UnreadableError
from . import causes

_KINDS = {"WordDocument": "doc", "Workbook": "xls", "Book": "xls", "Package": "zip"}
_WORD_FLAGS = slice(10, 12)
_WORD_IS_ENCRYPTED = 0x0100
_SECTOR_SHIFT, _TABLE_SECTORS = slice(30, 32), slice(44, 48)


def main_stream(stream: BinaryIO) -> tuple[str, bytes]:
    """The kind of file and the stream that holds its content: ``doc``, ``xls``, or ``zip`` for a wrapped package."""
    size = stream.seek(0, 2)
    stream.seek(0)
    header = stream.read(512)
    shift = int.from_bytes(header[_SECTOR_SHIFT], "little")
    if shift not in (9, 12) or int.from_bytes(header[_TABLE_SECTORS], "little") << shift > size:
        raise ValueError("the header describes another file")
    container = olefile.OleFileIO(stream)
    if container.exists("EncryptedPackage"):
        raise UnreadableError(causes.ENCRYPTED)
    if container.exists("PowerPoint Document"):
        raise UnreadableError(causes.UNSUPPORTED.fill(kind="PowerPoint"))
    name = next((name for name in _KINDS if container.exists(name)), None)
    if name is None:
        raise ValueError("the container holds no document")
    if container.get_size(name) > size or len(content := container.openstream(name).read()) < container.get_size(name):
        raise ValueError("the document is cut short")
    if name == "WordDocument" and int.from_bytes(content[_WORD_FLAGS], "little") & _WORD_IS_ENCRYPTED:
        raise UnreadableError(causes.ENCRYPTED)
    return _KINDS[name], content
