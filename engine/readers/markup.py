"""HTML tags to paragraphs and tables, for web pages and for the HTML that converters leave in Markdown.

A browser's parser would take ``q<Q`` for a tag and lose the rest of the sentence, so this one accepts only what is
plainly a tag and keeps everything else as text.
"""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ..model.document import Block, Paragraph, Table
from . import limits
from .characters import TICKED, UNTICKED, from_symbol_font, is_symbol_font, raised, without_private_glyphs
from .grid import SlotBudget, SpanningRows, cell_of
from .shown import PICTURE, add_paragraph

_HEADINGS = frozenset(f"h{level}" for level in range(1, 7))
_BREAKS = _HEADINGS | {
    *("p", "div", "br", "hr", "li", "ul", "ol", "dl", "dt", "dd", "blockquote", "pre", "center", "caption", "body"),
    *("section", "article", "header", "footer", "main", "nav", "aside", "figure", "figcaption", "details", "summary"),
}
_UNSEEN = frozenset(("script", "style", "title", "xml", "del", "s", "strike", "template", "rt", "svg", "annotation"))
_STYLED = frozenset(("span", "font", "sup", "div", "p"))
_KNOWN = (_BREAKS | _UNSEEN | _STYLED) | {
    *("table", "thead", "tbody", "tfoot", "tr", "td", "th", "col", "colgroup", "html", "head", "meta", "link", "img"),
    *("a", "b", "i", "u", "em", "strong", "sub", "ins", "mark", "small", "big", "code", "input", "label", "ruby"),
}
_TAG = re.compile(r"""<(/?)([A-Za-z][A-Za-z0-9:-]*+)(\s(?:"[^"<]*+"|'[^'<]*+'|[^<>])*+|/)?>|<[!?][A-Za-z\[][^<>]*+>""")
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_SPAN = re.compile(r"""\b(row|col)span\s*=\s*\\?["']?\s*(\d{1,9})""", re.IGNORECASE)
_FONT = re.compile(r"""(?:(?<!-)font-family\s*:|\bface\s*=)\s*(?:["']|&quot;)*([\w ]+)""", re.IGNORECASE)
_HIDDEN = re.compile(r"display\s*:\s*none|text-decoration[\w-]*\s*:[\w ]*line-through", re.IGNORECASE)
_SUPERSCRIPT = re.compile(r"vertical-align\s*:\s*super", re.IGNORECASE)
_CHECKBOX = re.compile(r"""type\s*=\s*["']?(?:checkbox|radio)""", re.IGNORECASE)
_SPACES = re.compile(r"[ \t\n\xa0]+")
_WRAP_IN_CHINESE = re.compile(r"(?<=[\u3000-\u9fff\uff00-\uffef])\n[ \t\n]*+(?=[\u3000-\u9fff\uff00-\uffef])")
_DEEPEST_STYLE = 200


def without_comments(text: str) -> str:
    """Line ends inside a comment are kept, so that lines keep their numbers."""
    return _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)


@dataclass(slots=True)
class _OpenTable:
    rows: SpanningRows
    line: int | None
    cell: list[Block] | None = None
    row_span: int = 1
    column_span: int = 1
    strays: list[Block] = field(default_factory=list)  # the caption, and whatever else stands outside the cells

    def close_cell(self) -> None:
        if self.cell is not None:
            self.rows.add(cell_of(self.cell), self.row_span, self.column_span)
            self.cell = None


@dataclass(frozen=True, slots=True)
class _Style:
    tag: str = ""
    is_hidden: bool = False
    is_raised: bool = False
    symbol_font: str | None = None


class MarkupReader:
    """Feed it text, then call ``finish``. ``polish`` sees each paragraph before its entities are decoded."""

    def __init__(self, budget: SlotBudget, polish: Callable[[str], str] | None = None, depth: int = 0) -> None:
        self.line: int | None = None
        self.is_heading = False
        self._budget = budget
        self._polish = polish
        self._depth = depth
        self._blocks: list[Block] = []
        self._tables: list[_OpenTable] = []
        self._styles = [_Style()]
        self._words: list[str] = []
        self._first_line: int | None = None

    @property
    def depth(self) -> int:
        return self._depth + len(self._tables)

    def feed(self, text: str) -> None:
        position = 0
        for tag in _TAG.finditer(text):
            closing, name, attributes = tag[1], (tag[2] or "!").lower(), tag[3] or ""
            if _is_tag(name, attributes, known_only=self._polish is not None):
                self._add_text(text[position : tag.start()])
                position = tag.end()
                if closing:
                    self._close(name)
                else:
                    self._open(name, attributes)
                if self.line and "\n" in tag[0]:
                    self.line += tag[0].count("\n")
        self._add_text(text[position:])

    def add(self, block: Block) -> None:
        table = self._tables[-1] if self._tables else None
        blocks = self._blocks if table is None else table.strays if table.cell is None else table.cell
        if isinstance(block, Paragraph):
            add_paragraph(blocks, block)
        else:
            blocks.append(block)

    def end_paragraph(self) -> None:
        if not self._words:
            return
        text = "".join(self._words)
        self._words = []
        text = html.unescape(self._polish(text) if self._polish else _WRAP_IN_CHINESE.sub("", text))
        if text := _SPACES.sub(" ", without_private_glyphs(text)).strip():
            self.add(Paragraph(text, line=self._first_line, is_heading=self.is_heading))

    def finish(self) -> list[Block]:
        self.end_paragraph()
        while self._tables:
            self._close_table()
        return self._blocks

    def _add_text(self, text: str) -> None:
        style = self._styles[-1]
        if text and not style.is_hidden and (self._words or not text.isspace()):
            if not self._words:
                self._first_line = self.line
            seen = text
            if style.symbol_font:
                seen = html.escape(from_symbol_font(html.unescape(seen), style.symbol_font))
            self._words.append(html.escape(raised(html.unescape(seen))) if style.is_raised else seen)
        if self.line:
            self.line += text.count("\n")

    def _open(self, name: str, attributes: str) -> None:
        if name in _BREAKS:
            self.end_paragraph()
            self.is_heading = name in _HEADINGS or (self.is_heading and name == "br")
        if name in _STYLED or name in _UNSEEN:
            if not attributes.endswith("/"):
                self._push_style(name, attributes)
        elif name == "img":
            self._add_text(PICTURE)
        elif name == "input" and _CHECKBOX.search(attributes):
            self._add_text(TICKED if "checked" in attributes.lower() else UNTICKED)
        elif name == "table" and not self._styles[-1].is_hidden:
            self._open_table()
        elif name in ("tr", "td", "th") and (self._tables or not self._styles[-1].is_hidden):
            self._open_row_or_cell(name, attributes)

    def _open_table(self) -> None:
        self.end_paragraph()
        self.is_heading = False
        self._tables.append(_OpenTable(SpanningRows(self._budget), self.line))
        limits.NESTING.enforce(self.depth)

    def _open_row_or_cell(self, name: str, attributes: str) -> None:
        if not self._tables:
            self._open_table()
        table = self._end_cell()
        if name == "tr":
            table.rows.start_row()
        else:
            spans = {axis.lower(): int(count) for axis, count in _SPAN.findall(attributes)}
            table.cell, table.row_span, table.column_span = [], spans.get("row") or 1, spans.get("col") or 1

    def _close(self, name: str) -> None:
        if name in _BREAKS:
            self.end_paragraph()
            self.is_heading = False
        if name in _STYLED or name in _UNSEEN:
            for at in range(len(self._styles) - 1, 0, -1):
                if self._styles[at].tag == name:
                    del self._styles[at:]
                    break
        elif self._tables and name == "table":
            self._close_table()
        elif self._tables and name in ("tr", "td", "th"):
            self._end_cell()

    def _end_cell(self) -> _OpenTable:
        self.end_paragraph()
        del self._styles[1:]  # a style left open ends with its cell
        self._tables[-1].close_cell()
        return self._tables[-1]

    def _close_table(self) -> None:
        table = self._end_cell()
        self._tables.pop()
        for stray in table.strays:
            self.add(stray)
        if rows := table.rows.finish():
            self.add(Table(rows, line=table.line))

    def _push_style(self, name: str, attributes: str) -> None:
        if name == "p" and self._styles[-1].tag == "p":
            self._styles.pop()
        outer = self._styles[-1]
        symbol_font = outer.symbol_font
        if font := _FONT.search(attributes):
            symbol_font = font[1] if is_symbol_font(font[1]) else None
        is_hidden = outer.is_hidden or name in _UNSEEN or bool(_HIDDEN.search(attributes))
        is_raised = outer.is_raised or name == "sup" or bool(_SUPERSCRIPT.search(attributes))
        del self._styles[_DEEPEST_STYLE:]
        self._styles.append(_Style(name, is_hidden, is_raised, symbol_font))


def _is_tag(name: str, attributes: str, known_only: bool) -> bool:
    has_plain_attributes = "=" in attributes or attributes.strip(" \t\n/").lower() in ("", "nowrap", "border")
    if name in _KNOWN or ":" in name or name == "!":
        return has_plain_attributes or (not known_only and attributes.isascii())
    return not known_only and has_plain_attributes and len(name) > 1
