"""The body of a Word document, as paragraphs and tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import accumulate, islice

from lxml import etree

from ...model.document import Block, Cell, Document, Paragraph, Table
from .. import limits
from ..archive import Element, Package, parsed, refuse_entities
from ..characters import without_private_glyphs
from ..grid import SlotBudget, cell_of, everything_in
from ..shown import OBJECT, add_paragraph
from .embedded import Allowance, Embedded
from .fields import Fields
from .looks import Looks
from .names import (
    CELL,
    CHUNK,
    FROM_STRICT,
    JOIN_NEXT,
    PAGE_BREAK,
    PARAGRAPH,
    ROW,
    STRICT_WORD,
    TABLE,
    TEXT,
    VALUE,
    W,
    ancestor,
    anchored_chunks,
    anchored_paragraphs,
    whole_number,
)
from .numbering import Numbering
from .styles import Styles
from .visible import drop_unseen, spell_out

_CHUNK = 1 << 16  # its tree stays in the processor's cache, which saves a third of the time
_TABLE_TAG = re.compile(rb"w:tbl>")
_DELETED_END = f"{W}pPr/{W}rPr/{W}del"
_CELL_PROPERTIES = W + "tcPr"
_WRAPPERS = frozenset(W + name for name in ("sdt", "sdtContent", "customXml", "ins", "moveTo", "txbxContent"))


def read_docx(package: Package, part: str, anchored: bool = True, allowance: Allowance | None = None) -> Document:
    """``anchored`` is False for a temporary conversion, whose paragraphs nobody can find again.

    ``allowance`` is what is left to a document that is embedded in another.
    """
    xml = _in_usual_namespaces(package.read(part))
    _refuse_early(xml)
    related = package.related(part)
    by_kind = dict(related.values())

    def definitions(kind: str) -> Element:
        return parsed(_in_usual_namespaces(package.read(by_kind[kind])) if kind in by_kind else b"<none/>")

    styles = Styles(definitions("styles"))
    looks = Looks(styles, has_symbol_fonts=b"Wingdings" in xml or b'"Symbol"' in xml)
    numbering = Numbering(definitions("numbering"), styles)
    embedded = Embedded(package, related, allowance or Allowance(), read_docx)
    reader = _BodyReader(looks, numbering, embedded, anchored, paged=b"lastRenderedPageBreak" in xml)
    return Document("docx", [block for piece in _pieces(xml) for block in reader.read(piece)], embedded.notices)


def _refuse_early(xml: bytes) -> None:
    """What the bytes show at a glance need not wait until a long file has been read up to it."""
    limits.TAGS.enforce(xml.count(b"<"))
    limits.PIECES.enforce(xml.count(b"<w:p>") + xml.count(b"<w:p ") + xml.count(b"<w:p/"))
    limits.PIECES.enforce(xml.count(b"<w:tc>") + xml.count(b"<w:tc/"))
    depths = accumulate(-1 if xml[tag.start() - 1] == ord("/") else 1 for tag in _TABLE_TAG.finditer(xml))
    limits.NESTING.enforce(max(depths, default=0))
    if b"<w:body>" in xml and xml.rfind(b"</w:document") < 0:
        raise ValueError("the document is cut short")


def _in_usual_namespaces(xml: bytes) -> bytes:
    if STRICT_WORD.encode() in xml:
        for strict, usual in FROM_STRICT.items():
            xml = xml.replace(strict.encode(), usual.encode())
    return xml


def _pieces(xml: bytes) -> Iterator[Element]:
    """The body's children a batch at a time, as a tree of the whole takes ten times the memory of its XML."""
    parser = etree.XMLPullParser(
        ("start",), tag=W + "body", resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    body: Element | None = None
    open_tags = 0
    for start in range(0, len(xml), _CHUNK):
        chunk = xml[start : start + _CHUNK]
        open_tags += chunk.count(b"<")
        limits.TAGS_IN_BLOCK.enforce(open_tags)
        parser.feed(chunk)
        for _, started in parser.read_events():
            if body is None and isinstance(started, Element):
                refuse_entities(body := started)
        if body is not None and start + _CHUNK < len(xml) and _can_be_cut(body):
            open_tags = 0
            # The piece stays in the tree: outside one, lxml searches all of it whenever an element is let go.
            piece = etree.SubElement(body, body.tag)
            body.insert(0, piece)
            piece.extend(list(body)[1:-1])
            yield piece
            piece.clear()
            body.remove(piece)
    parser.close()
    if body is None:
        raise ValueError("the document has no body")
    yield body


def _can_be_cut(body: Element) -> bool:
    """The last child may be unfinished, and a paragraph whose end was deleted runs on into it."""
    if len(body) < 2:
        return False
    finished = next(body[-1].itersiblings(PARAGRAPH, TABLE, preceding=True), None)
    return finished is None or finished.find(_DELETED_END) is None


def _runs_on(paragraph: Element) -> bool:
    """Whether there is a paragraph to run on into. Bookmarks and the like may stand between the two."""
    following = next(paragraph.itersiblings(PARAGRAPH, TABLE, CHUNK, *_WRAPPERS), None)
    return following is not None and following.tag == PARAGRAPH


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """Those with one of ``tags``, looking through content controls and the like."""
    for child in parent:
        tag = child.tag
        if tag in tags:
            yield child
        elif tag in _WRAPPERS:
            yield from _children(child, *tags)


def _labelled(paragraph: Element, label: str, text: str) -> str:
    """A cell of one paragraph holds a name or a figure, so its automatic number counts only as a serial number."""
    parent = ancestor(paragraph, 1)
    if parent.tag == CELL and len(list(islice(_children(parent, PARAGRAPH, TABLE), 2))) == 1:
        return text or label
    return text and f"{label} {text}"


class _BodyReader:
    def __init__(self, looks: Looks, numbering: Numbering, embedded: Embedded, anchored: bool, paged: bool) -> None:
        self._looks = looks
        self._numbering = numbering
        self._fields = Fields(numbering)
        self._embedded = embedded
        self._anchored = anchored
        self._page = 1 if paged else None
        self._budget = SlotBudget()
        self._paragraphs_seen = self._chunks_seen = 0
        # What is known of the current piece's elements. One sweep of it is cheaper than a search in each of them.
        self._numbers: dict[Element, int] = {}
        self._chunks: dict[Element, int] = {}
        self._sheets: dict[Element, list[Block]] = {}
        self._labels: dict[Element, str] = {}
        self._texts: dict[Element, str] = {}
        self._headings: set[Element] = set()
        self._spans: dict[Element, int] = {}
        self._merging: set[Element] = set()
        self._merged_up: set[Element] = set()
        self._merged_left: set[Element] = set()
        self._indents: dict[Element, int] = {}

    def read(self, piece: Element) -> list[Block]:
        self._numbers = {element: at for at, element in enumerate(anchored_paragraphs(piece), self._paragraphs_seen)}
        self._paragraphs_seen += len(self._numbers)
        limits.PIECES.enforce(self._paragraphs_seen)
        self._chunks = {element: at for at, element in enumerate(anchored_chunks(piece), self._chunks_seen)}
        self._chunks_seen += len(self._chunks)
        raised_runs = drop_unseen(piece, self._looks)
        self._sheets = self._embedded.take_sheets(piece)
        spell_out(piece, raised_runs)
        self._count(piece)
        self._sweep_texts(piece)
        self._sweep_properties(piece)
        blocks = self._blocks(piece, depth=0)
        # Let go of the elements while they are in the tree, which is when that is cheap.
        for known in (self._numbers, self._chunks, self._sheets, self._labels, self._texts, self._spans, self._indents):
            known.clear()
        for marked in (self._headings, self._merging, self._merged_up, self._merged_left):
            marked.clear()
        return blocks

    def _count(self, piece: Element) -> None:
        """In one pass, as the fields of a caption depend on the headings before it."""
        for paragraph in self._numbering.paragraphs(piece, also_with=Fields.MARKS):
            label, is_heading = self._numbering.count(paragraph)
            if label:
                self._labels[paragraph] = label
            if is_heading:
                self._headings.add(paragraph)
            self._fields.show(paragraph)

    def _sweep_texts(self, piece: Element) -> None:
        runs: dict[Element, list[str]] = {}
        current: list[str] = []
        for element in piece.iter(PARAGRAPH, TEXT):
            if element in self._numbers:
                current = runs[element] = []
            else:
                current.append(element.text or "")
        self._texts = {paragraph: "".join(texts) for paragraph, texts in runs.items()}

    def _sweep_properties(self, piece: Element) -> None:
        def continuing(tag: str) -> set[Element]:
            return {ancestor(mark, 2) for mark in piece.iter(W + tag) if mark.get(VALUE) != "restart"}

        self._merged_up, self._merged_left = continuing("vMerge"), continuing("hMerge")
        self._merging = {ancestor(mark, 2) for mark in piece.iter(W + "vMerge")}
        self._spans = {ancestor(span, 2): whole_number(span) or 1 for span in piece.iter(W + "gridSpan")}
        self._indents = {ancestor(gap, 2): whole_number(gap) for gap in piece.iter(W + "gridBefore")}
        limits.COLUMNS.enforce(max((*self._spans.values(), *self._indents.values()), default=0))

    def _anchor(self, paragraph: Element | None) -> str | None:
        return f"p:{self._numbers[paragraph]}" if self._anchored and paragraph is not None else None

    def _blocks(self, parent: Element, depth: int) -> list[Block]:
        blocks: list[Block] = []
        carried = ""
        for child in _children(parent, PARAGRAPH, TABLE, CHUNK):
            text = self._texts.get(child)
            if text is None:
                if child in self._chunks:
                    self._add_chunk(blocks, child)
                else:
                    blocks.extend(self._table(child, depth + 1))
                continue
            if JOIN_NEXT in text and _runs_on(child):
                carried += text
            else:
                if paragraph := self._paragraph(child, carried + text):
                    add_paragraph(blocks, paragraph)
                carried = ""
            if child in self._sheets:
                blocks.extend(self._placed(self._sheets[child], f"object:{self._numbers[child]}"))
        return blocks

    def _add_chunk(self, blocks: list[Block], chunk: Element) -> None:
        if (content := self._embedded.chunk(chunk)) is None:
            add_paragraph(blocks, Paragraph(OBJECT))
        else:
            blocks.extend(self._placed(content, f"chunk:{self._chunks[chunk]}"))

    def _placed(self, blocks: list[Block], anchor: str) -> list[Block]:
        """What comes from another file is found again by the spot where that file stands."""
        for each in everything_in(blocks):
            each.page = self._page
            if not isinstance(each, Cell):
                each.line = None
            if not isinstance(each, Table):
                each.anchor = anchor if self._anchored else None
        return blocks

    def _paragraph(self, element: Element, text: str) -> Paragraph | None:
        page = self._page
        if not text.isprintable():  # true of our own marks and of symbol-font glyphs
            if page is not None:
                self._page = page + text.count(PAGE_BREAK)
                page += text.lstrip().startswith(PAGE_BREAK)
            text = without_private_glyphs(text.replace(PAGE_BREAK, "").replace(JOIN_NEXT, ""))
        text = text.strip()
        if element in self._labels:
            text = _labelled(element, self._labels[element], text)
        return Paragraph(text, page, self._anchor(element), None, element in self._headings) if text else None

    def _table(self, element: Element, depth: int) -> list[Table]:
        limits.NESTING.enforce(depth)
        rows: list[list[Cell]] = []
        merging: set[Cell] = set()
        for row in _children(element, ROW):
            if cells := self._row(row, rows[-1] if rows else [], merging, depth):
                self._budget.spend(len(cells))
                rows.append(cells)
        return [Table(self._budget.pad(rows), rows[0][-1].page)] if rows else []

    def _row(self, element: Element, above: list[Cell], merging: set[Cell], depth: int) -> list[Cell]:
        """``merging`` has the cells that began a vertical merge. No other can be continued."""
        cells = [Cell("") for _ in range(self._indents[element])] if element in self._indents else []
        sources = list(_children(element, CELL))
        first_page = last_page = self._page_of_row(sources)
        for source in sources:
            # Word marks one page break in every cell that it cuts, so each cell counts from the top of the row.
            self._page = first_page
            if source in self._merged_up and len(cells) < len(above) and above[len(cells)] in merging:
                cell = above[len(cells)]
            elif source in self._merged_left and cells:
                cell = cells[-1]
            elif plain := self._plain_cell(source):
                cell = plain
            elif blocks := self._blocks(source, depth):
                cell = cell_of(blocks, first_page)
            else:
                cell = Cell("", first_page, self._anchor(next(source.iter(PARAGRAPH), None)))
            cells.append(cell)
            if source in self._merging:
                merging.add(cell)
            if source in self._spans:
                cells.extend([cell] * (self._spans[source] - 1))
                limits.COLUMNS.enforce(len(cells))
            if self._page and last_page:
                last_page = max(last_page, self._page)
        self._page = last_page
        return cells

    def _plain_cell(self, source: Element) -> Cell | None:
        """A short cut for most cells of a report, which hold one paragraph of ordinary text."""
        if len(source) != 2 or source[0].tag != _CELL_PROPERTIES or (only := source[1]) in self._sheets:
            return None
        text = self._texts.get(only, "").strip()
        return Cell(text, self._page, self._anchor(only)) if text and text.isprintable() else None

    def _page_of_row(self, cells: list[Element]) -> int | None:
        """A break at the very start of any cell moves the whole row to the next page."""
        if self._page is None:
            return None
        openings = (next(cell.iterchildren(PARAGRAPH), cell) for cell in cells)
        broken = [opening for opening in openings if self._texts.get(opening, "").startswith(PAGE_BREAK)]
        for opening in broken:
            self._texts[opening] = self._texts[opening][1:]
        return self._page + bool(broken)
