"""The zip container of Office files, opened with guards."""

from __future__ import annotations

import posixpath
import zipfile
from typing import BinaryIO

from lxml import etree

from ..model.errors import UnreadableError
from ..model.text import Text
from . import causes, limits

Element = etree._Element

HAS_ENTITIES = Text(
    "文件含有 XML 实体声明，Office 不会生成此类文件，为安全起见不予读取",
    "the file declares XML entities, which Office never writes; it is not read, for safety",
)
_ENCRYPTED_FLAG = 1


class Package:
    """Only the parts that are asked for are unpacked, so pictures cost nothing.

    What a package unpacks counts against the one that it is embedded ``within``.
    """

    def __init__(self, stream: BinaryIO, within: Package | None = None) -> None:
        self._outermost: Package | None = within and (within._outermost or within)
        self._zip = zipfile.ZipFile(stream)
        limits.ARCHIVE_MEMBERS.enforce(len(self._zip.infolist()))
        self._members = {info.filename.replace("\\", "/").lower(): info for info in self._zip.infolist()}
        self._unpacked = 0
        if any(info.flag_bits & _ENCRYPTED_FLAG for info in self._members.values()):
            raise UnreadableError(causes.ENCRYPTED)

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._members

    @property
    def names(self) -> list[str]:
        return list(self._members)

    def read(self, name: str) -> bytes:
        info = self._members[name.lower()]
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("Office does not use this compression, and its output cannot be bounded")
        account = self._outermost or self
        limits.UNPACKED_SIZE.enforce(account._unpacked + info.file_size)
        account._unpacked += info.file_size
        with self._zip.open(info) as member:
            # Asking for the declared size bounds the memory even when the declaration is false.
            return member.read(info.file_size)

    def tree(self, name: str) -> Element:
        return parsed(self.read(name))

    def related(self, part: str = "") -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that ``part`` refers to, by id. Links to the outside are left out."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = {}
        for link in self.tree(listing) if listing in self else ():
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            if link.get("TargetMode") != "External" and target in self:
                found[link.get("Id", "")] = (link.get("Type", "").rpartition("/")[2], target)
        return found

    def main_part(self) -> str | None:
        declared = (name for kind, name in self.related().values() if kind == "officeDocument")
        usual = (name for name in ("word/document.xml", "xl/workbook.xml") if name in self)
        return next(declared, None) or next(usual, None)


def parsed(xml: bytes) -> Element:
    limits.TAGS_IN_BLOCK.enforce(xml.count(b"<"))
    root = etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True))
    refuse_entities(root)
    return root


def refuse_entities(element: Element) -> None:
    if element.getroottree().docinfo.internalDTD is not None:
        raise UnreadableError(HAS_ENTITIES)
