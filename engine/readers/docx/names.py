"""The vocabulary of WordprocessingML."""

from collections.abc import Iterator

from ..archive import Element

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
MATH = "http://schemas.openxmlformats.org/officeDocument/2006/math"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STRICT_WORD = "http://purl.oclc.org/ooxml/wordprocessingml/main"
FROM_STRICT = {
    STRICT_WORD: WORD,
    "http://purl.oclc.org/ooxml/officeDocument/math": MATH,
    "http://purl.oclc.org/ooxml/officeDocument/relationships": RELATIONS,
}

W = f"{{{WORD}}}"
M = f"{{{MATH}}}"
W14 = "{http://schemas.microsoft.com/office/word/2010/wordml}"
MC = "{http://schemas.openxmlformats.org/markup-compatibility/2006}"

PARAGRAPH, RUN, TEXT, TABLE, ROW, CELL, VALUE = (W + name for name in ("p", "r", "t", "tbl", "tr", "tc", "val"))
CHUNK = W + "altChunk"

# Control characters cannot stand in XML, so two noncharacters mark these spots in the text.
PAGE_BREAK = "\ufdd0"
JOIN_NEXT = "\ufdd1"


def anchored_paragraphs(root: Element) -> Iterator[Element]:
    """Every ``w:p`` under ``root`` in document order, shown or not. The anchor ``p:N`` names the Nth, from 0."""
    return root.iter(PARAGRAPH, f"{{{STRICT_WORD}}}p")


def anchored_chunks(root: Element) -> Iterator[Element]:
    """Every ``w:altChunk``, which stands for another file. The anchor ``chunk:N`` names the Nth, from 0."""
    return root.iter(CHUNK, f"{{{STRICT_WORD}}}altChunk")


def is_on(switch: Element) -> bool:
    """A property such as ``w:vanish`` is on unless its value says otherwise."""
    return switch.get(VALUE, switch.get(W14 + "val")) not in ("0", "false", "off")


def whole_number(element: Element | None, default: int = 0) -> int:
    value = "" if element is None else element.get(VALUE, "")
    return int(value[:9]) if value.isdecimal() else default


def setting(parent: Element, name: str) -> str | None:
    """The value of the child ``w:name``."""
    child = parent.find(W + name)
    return None if child is None else child.get(VALUE)


def ancestor(element: Element, generations: int) -> Element:
    """The ancestor so many generations up, or the root if that is nearer."""
    for _ in range(generations):
        parent = element.getparent()
        element = element if parent is None else parent
    return element
