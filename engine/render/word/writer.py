"""Builds one Word document in one language. Whatever it is given is written as plain text."""

import io
from collections.abc import Iterable, Sequence

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from ...model.text import Language, Text
from ..console import inert
from ..wordml import repacked, run
from .styles import dress, style_id
from .tables import Row, Table

_PAGE_NUMBER = Text("第 |PAGE| 页　共 |NUMPAGES| 页", "Page |PAGE| of |NUMPAGES|")
_COLON = Text("：", ": ")


class Writer:
    def __init__(self, title: Text, language: Language) -> None:
        self.language = language
        self._tables = 0
        self._document = docx.Document()
        dress(self._document, language)
        properties = self._document.core_properties
        del properties._element[:]  # the template's author and dates
        properties.title = inert(title(language))
        self._number_pages()
        self.paragraph(title, "Title")

    def heading(self, text: Text, level: int = 1) -> None:
        self.paragraph(text, f"heading {level}")

    def paragraph(
        self, text: Text, style: str = "Body Text", *, label: Text | None = None, keep_with_next: bool = False
    ) -> None:
        """``label`` opens the paragraph in bold."""
        opening = run((label + _COLON)(self.language), '<w:rStyle w:val="Strong"/>') if label else ""
        self._append(_paragraph_xml(style, opening + run(text(self.language)), "<w:keepNext/>" * keep_with_next))

    def listing(self, lead: Text, lines: Iterable[Text]) -> None:
        """Bullets under the sentence that introduces them, or nothing if there are none."""
        for number, line in enumerate(lines):
            if number == 0:
                self.paragraph(lead, keep_with_next=True)
            self.paragraph(line, "List Bullet")

    def table(
        self,
        caption: Text | None,
        rows: Sequence[Row],
        *,
        header: Sequence[Row] = (),
        notes: Iterable[Text] = (),
        shares: Sequence[float] | None = None,
        is_dense: bool = False,
        on_new_page: bool = False,
    ) -> None:
        """The caption's number is a field, so a table pasted into a report takes its place in that report's series."""
        if caption:
            self._tables += 1
            word = Text("表", "Table")(self.language)
            number = _field(f"SEQ {word} \\* ARABIC", self._tables)
            first, *others = caption(self.language).split("\n")
            content = run(f"{word} ") + number + run(f"  {first}")
            self._append(_paragraph_xml("caption", content, "<w:pageBreakBefore/>" * on_new_page))
            for line in others:
                self.paragraph(Text.same(line), "Caption Translation")
        notes = list(notes)
        self._append(Table(header, rows, self.language).xml(shares, is_dense=is_dense, has_notes=bool(notes)))
        for note in notes:
            self.paragraph(note, "Table Note")

    def both(self, text: Text, joint: str = "\n") -> Text:
        """In English, with the Chinese after it: a report must use the standard's own words, and is read by them."""
        return text if text.zh == text.en else Text(text.zh, f"{text.en}{joint}{text.zh}")

    def both_rows(self, headings: Sequence[Text]) -> list[Row]:
        """A table's header, which in English stands over the standard's own."""
        own = [heading.zh for heading in headings]
        return [own] if self.language == "zh" else [headings, own]

    def to_bytes(self) -> bytes:
        stream = io.BytesIO()
        self._document.save(stream)
        return repacked(stream.getvalue(), {}, undated=True)

    def _append(self, xml: str) -> None:
        # The last child of the body holds the page's settings.
        self._document.element.body[-1].addprevious(parse_xml(xml))

    def _number_pages(self) -> None:
        pieces = _PAGE_NUMBER(self.language).split("|")
        content = "".join(_field(piece, 1) if at % 2 else run(piece) for at, piece in enumerate(pieces))
        self._document.sections[0].footer._element[:] = [parse_xml(_paragraph_xml("footer", content))]


def _paragraph_xml(style: str, content: str, flow: str = "") -> str:
    layout = f'<w:pStyle w:val="{style_id(style)}"/>{flow}'
    return f"<w:p {nsdecls('w')}><w:pPr>{layout}</w:pPr>{content}</w:p>"


def _field(instruction: str, shown: int) -> str:
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return begin + code + separate + run(str(shown)) + end
