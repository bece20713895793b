"""Add comments to a Word document. Only the body, the comments and the two lists that name them are rewritten."""

import io
import posixpath
import re
import zipfile
from collections.abc import Container, Iterator, Sequence
from itertools import count

from lxml import etree

from ...readers.archive import Element, Package, refuse_entities
from ...readers.docx.names import RELATIONS, STRICT_WORD
from ..wordml import repacked, run
from .comments import AUTHOR, Comment
from .ranges import Body

_TYPES = "[Content_Types].xml"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_STRICT_RELATIONS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_NO_LINKS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
_UTF8_DECLARATION = re.compile(rb"(?:\xef\xbb\xbf)?<\?xml[^>]*utf-8[^>]*>\s*", re.IGNORECASE)


def commented_docx(data: bytes, comments: Sequence[Comment]) -> bytes:
    parts = _Parts(data)
    main = parts.package.main_part() or ""
    document = parts.open(main)
    namespace = etree.QName(document).namespace or ""
    listing = _comments_part(parts, main, namespace)
    body = Body(document, namespace, _unused_ids(namespace, document, listing))
    for comment in comments:
        listing.append(_comment(comment, body.mark(comment.place), namespace))
    return repacked(data, parts.rewritten())


class _Parts:
    """The parts that were opened for editing. Part names ignore case."""

    def __init__(self, data: bytes) -> None:
        self.package = Package(io.BytesIO(data))
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            self._spellings = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        self._opened: dict[str, tuple[bytes, Element]] = {}

    def open(self, name: str, if_absent: bytes = b"") -> Element:
        xml = self.package.read(name) if name in self.package else if_absent
        root = etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True))
        refuse_entities(root)
        declaration = _UTF8_DECLARATION.match(xml)
        self._opened[self._spellings.get(name.lower(), name)] = (declaration[0] if declaration else _DECLARATION, root)
        return root

    def rewritten(self) -> dict[str, bytes]:
        return {
            name: declaration + etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=False)
            for name, (declaration, root) in self._opened.items()
        }


def _comments_part(parts: _Parts, main: str, namespace: str) -> Element:
    """The document's own list of comments, or a new one."""
    if existing := dict(parts.package.related(main).values()).get("comments"):
        return parts.open(existing)
    folder, main_name = posixpath.split(main)
    name = _unused(posixpath.join(folder, "comments{}.xml"), parts.package.names)

    links = parts.open(posixpath.join(folder, "_rels", f"{main_name}.rels"), _NO_LINKS)
    kind = f"{_STRICT_RELATIONS if namespace == STRICT_WORD else RELATIONS}/comments"
    # A link to a part that is missing would hide ours.
    links[:] = [link for link in links if link.get("Type") != kind]
    link_id = _unused("rIdComments{}", {link.get("Id", "") for link in links})
    _add(links, "Relationship", {"Id": link_id, "Type": kind, "Target": posixpath.basename(name)})

    types = parts.open(_TYPES)
    types[:] = [entry for entry in types if (entry.get("PartName") or "").lower() != f"/{name}".lower()]
    _add(types, "Override", {"PartName": f"/{name}", "ContentType": _COMMENTS_TYPE})
    return parts.open(name, f'<w:comments xmlns:w="{namespace}"/>'.encode())


def _add(parent: Element, name: str, attributes: dict[str, str]) -> None:
    etree.SubElement(parent, f"{{{etree.QName(parent).namespace}}}{name}", attributes)


def _unused(pattern: str, taken: Container[str]) -> str:
    return next(name for n in count() if (name := pattern.format(n or "")) not in taken)


def _unused_ids(namespace: str, *roots: Element) -> Iterator[int]:
    ids = etree.XPath("//@w:id", namespaces={"w": namespace}, smart_strings=False)
    taken = {number for root in roots for number in ids(root)}  # type: ignore[union-attr]
    return (number for number in count() if str(number) not in taken)


def _comment(comment: Comment, number: str, namespace: str) -> Element:
    """It has no date, so that the same input gives the same bytes."""
    lines = ["<w:r><w:annotationRef/></w:r>" + run(comment.heading, "<w:b/>"), *map(run, comment.lines)]
    paragraphs = "".join(f"<w:p>{line}</w:p>" for line in lines)
    return etree.fromstring(
        f'<w:comment xmlns:w="{namespace}" w:id="{number}" w:author="{AUTHOR}" w:initials="ER">{paragraphs}</w:comment>'
    )
