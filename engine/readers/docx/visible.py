"""Rewrite a piece of a Word document so that its ``w:t`` elements hold just what a reader sees.

Nearly all of a report is plain runs. Letting lxml find the few elements that are not, and mending those in place,
is several times faster than looking at every run in Python.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from lxml import etree

from ..archive import Element
from ..characters import TICKED, UNTICKED, from_symbol_font, raised
from ..shown import OBJECT, PICTURE
from .equations import linear
from .names import CELL, MC, PARAGRAPH, ROW, RUN, TEXT, VALUE, W14, WORD, M, W, ancestor, is_on
from .styles import Styles

# Control characters cannot stand in XML, so two noncharacters mark these spots in the text.
PAGE_BREAK = "\ufdd0"
JOIN_NEXT = "\ufdd1"

_CHARACTERS = {
    W + "br": "\n",
    W + "cr": "\n",
    W + "tab": "\t",
    W + "ptab": "\t",
    W + "noBreakHyphen": "-",
    W + "lastRenderedPageBreak": PAGE_BREAK,
    "{http://schemas.openxmlformats.org/drawingml/2006/main}blip": PICTURE,
    "{urn:schemas-microsoft-com:vml}imagedata": PICTURE,
    "{urn:schemas-microsoft-com:office:office}OLEObject": OBJECT,
}
_SYMBOL_FONTS = etree.XPath(
    "descendant::w:rFonts/@w:ascii[starts-with(., 'Wingdings') or . = 'Symbol']/..", namespaces={"w": WORD}
)
# Chinese Word draws a ticked box by overprinting two characters: eq \o\ac(□,√).
_OVERPRINT = re.compile(r"\s*eq\s*\\o\s*(?:\\a\w\s*)?\((.),\s*([^()]{1,3})\)", re.IGNORECASE)
_FRACTION = re.compile(r"\s*eq\s*\\f\s*\(([\w.]+),([\w.]+)\)", re.IGNORECASE)


@dataclass(slots=True)
class _Field:
    start: Element
    instruction: str = ""


class Simplifier:
    def __init__(self, styles: Styles, has_symbol_fonts: bool) -> None:
        self._styles = styles
        self._has_symbol_fonts = has_symbol_fonts
        self._fields: list[_Field] = []
        # In order: what is not shown goes first, and characters are settled before they are raised.
        self._passes: list[dict[str, Callable[[Element], None]]] = [
            {
                W + "del": _delete,
                W + "moveFrom": _delete,
                W + "cellDel": lambda mark: _discard(ancestor(mark, 2), CELL),
                W + "vanish": _hide,
                MC + "AlternateContent": _keep_one_alternative,
                **dict.fromkeys((W + "rt", W + "rPrChange", W + "pPrChange", W + "tcPrChange"), _discard),
                **dict.fromkeys((W + "trPrChange", W + "tabs"), _discard),
            },
            {
                **dict.fromkeys(_CHARACTERS, lambda mark: _become_text(mark, _CHARACTERS[mark.tag])),
                W + "sym": _show_symbol,
                W + "fldChar": self._follow_field,
                W + "instrText": self._note_instruction,
                M + "oMath": lambda equation: _become_text(equation, linear(equation)),
                W14 + "checkbox": _show_checkbox,
            },
            {W + "vertAlign": _align, W + "rStyle": self._apply_style, W + "txbxContent": _lift_text_box},
        ]

    def simplify(self, piece: Element) -> None:
        if self._has_symbol_fonts:
            for fonts in _SYMBOL_FONTS(piece):  # type: ignore[union-attr]
                _apply_symbol_font(fonts)  # type: ignore[arg-type]
        for handlers in self._passes:
            for element in list(piece.iter(*handlers)):
                # An earlier handler may have emptied or renamed it.
                if handler := handlers.get(element.tag):
                    handler(element)

    def _apply_style(self, reference: Element) -> None:
        style, run = reference.get(VALUE), ancestor(reference, 2)
        if style in self._styles.hidden:
            _discard(run, RUN)
        elif style in self._styles.raised:
            _rewrite(run, raised)

    def _follow_field(self, mark: Element) -> None:
        kind = mark.get(W + "fldCharType")
        if kind == "begin":
            self._fields.append(_Field(mark))
        elif kind == "end" and self._fields:
            field = self._fields.pop()
            if drawn := _drawn_by(field):
                _become_text(field.start, drawn)

    def _note_instruction(self, instruction: Element) -> None:
        if self._fields:
            self._fields[-1].instruction += instruction.text or ""


def _drawn_by(field: _Field) -> str | None:
    """What a field shows if it has no result text: a form's box or chosen entry, or an overprinted symbol."""
    if (box := field.start.find(f"{W}ffData/{W}checkBox")) is not None:
        states = [*box.iterchildren(W + "checked"), *box.iterchildren(W + "default")]
        return TICKED if states and is_on(states[0]) else UNTICKED
    if (choices := field.start.find(f"{W}ffData/{W}ddList")) is not None:
        result = choices.find(W + "result")
        entries = {str(at): entry.get(VALUE) for at, entry in enumerate(choices.iterchildren(W + "listEntry"))}
        return entries.get("0" if result is None else result.get(VALUE, "0"))
    if overprint := _OVERPRINT.match(field.instruction):
        frame, inside = overprint.groups()
        return TICKED if frame in "□☐" and inside.strip() in "√✓✔×" else f"({inside})"
    if fraction := _FRACTION.match(field.instruction):
        return "/".join(fraction.groups())
    return None


def _become_text(element: Element, text: str) -> None:
    element.clear()
    element.tag = TEXT
    element.text = text


def _rewrite(run: Element, change: Callable[[str], str]) -> None:
    for text in run.iterchildren(TEXT):
        text.text = change(text.text or "")


def _discard(element: Element, only_if: str | None = None) -> None:
    if only_if in (None, element.tag) and (parent := element.getparent()) is not None:
        parent.remove(element)


def _delete(change: Element) -> None:
    """Accept a tracked deletion of a row, of a paragraph's end, or of runs."""
    if ancestor(change, 1).tag == W + "trPr":
        _discard(ancestor(change, 2), ROW)
    elif ancestor(change, 2).tag == W + "pPr":
        etree.SubElement(ancestor(change, 3), TEXT).text = JOIN_NEXT
    else:
        _discard(change)


def _hide(vanish: Element) -> None:
    if is_on(vanish):
        _discard(ancestor(vanish, 2), RUN)


def _keep_one_alternative(alternatives: Element) -> None:
    del alternatives[1:]


def _show_symbol(symbol: Element) -> None:
    code = symbol.get(W + "char", "")
    is_character = re.fullmatch(r"(?![dD][89a-fA-F]..|[fF]{3}.|0*[01]?.$)[0-9a-fA-F]{2,4}", code)
    _become_text(symbol, from_symbol_font(chr(int(code, 16)), symbol.get(W + "font", "")) if is_character else "")


def _apply_symbol_font(fonts: Element) -> None:
    _rewrite(ancestor(fonts, 2), lambda text: from_symbol_font(text, fonts.get(W + "ascii", "")))


def _show_checkbox(box: Element) -> None:
    """The control's state outranks its glyph, which can be any character of any font."""
    state = box.find(W14 + "checked")
    glyph = next(ancestor(box, 2).iter(TEXT, W + "sym"), None)
    if glyph is not None:
        label = (glyph.text or "")[1:]
        _become_text(glyph, (TICKED if state is not None and is_on(state) else UNTICKED) + label)


def _align(alignment: Element) -> None:
    if alignment.get(VALUE) == "superscript":
        _rewrite(ancestor(alignment, 2), raised)


def _lift_text_box(content: Element) -> None:
    """Put a text box after the paragraph that it hangs from, not in the middle of its sentence."""
    hosts = list(content.iterancestors(PARAGRAPH))
    if hosts:
        last = hosts[-1]
        while (following := last.getnext()) is not None and following.tag == content.tag:
            last = following
        last.addnext(content)
