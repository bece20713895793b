"""Rewrite a piece of a Word document so that its ``w:t`` elements hold just what a reader sees.

Nearly all of a report is plain runs. Letting lxml find the few elements that are not, and mending those in place,
is several times faster than looking at every run in Python.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from lxml import etree

from ..archive import Element
from ..characters import TICKED, UNTICKED, from_symbol_font, raised
from ..shown import OBJECT, PICTURE
from .edits import become_text, discard, discard_row, rewrite
from .equations import linear
from .looks import Looks
from .names import CELL, JOIN_NEXT, MC, PAGE_BREAK, PARAGRAPH, ROW, TEXT, W14, M, W, ancestor, is_on

Handlers = dict[str, Callable[[Element], None]]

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
    W + "objectEmbed": OBJECT,
}
# The extensions of Word 2010 hold their text in ordinary paragraphs. For any other, the fallback is read.
_UNDERSTOOD = ("http://schemas.microsoft.com/office/word/2010/", W[1:-1], M[1:-1])


def drop_unseen(piece: Element, looks: Looks) -> list[Element]:
    """Take out what is deleted, hidden or struck out. Returns the raised runs, for ``spell_out``."""
    _apply(_UNSEEN, piece)
    raised_runs = []
    thinned_rows = dict.fromkeys(ancestor(mark, 2) for mark in piece.iter(W + "hidden") if is_on(mark))
    for run, look in looks.unusual_runs(piece):
        if look.is_hidden or look.is_struck:
            thinned_rows.update(dict.fromkeys(run.iterancestors(ROW)))
            # Struck-out words still take up room, so a page may end among them.
            run[:] = run.findall(W + "lastRenderedPageBreak")
        if look.symbol_font:
            rewrite(run, partial(from_symbol_font, font=look.symbol_font))
        if look.is_raised:
            raised_runs.append(run)
    for row in thinned_rows:
        if not any(each.tag != TEXT or (each.text or "").strip() for each in row.iter(*_CONTENT)):
            discard_row(row)
    return raised_runs


def spell_out(piece: Element, raised_runs: list[Element]) -> None:
    """Turn symbols, equations and pictures into text. Characters are settled before they are raised."""
    _apply(_DRAWN, piece)
    for run in raised_runs:
        rewrite(run, raised)
    _apply({W + "txbxContent": _lift_text_box}, piece)


def _apply(handlers: Handlers, piece: Element) -> None:
    for element in list(piece.iter(*handlers)):
        # An earlier handler may have emptied or renamed it.
        if handler := handlers.get(element.tag):
            handler(element)


def _delete(change: Element) -> None:
    """Accept a tracked deletion of a row, of a paragraph's end, or of runs."""
    if ancestor(change, 1).tag == W + "trPr":
        discard_row(ancestor(change, 2))
    elif ancestor(change, 2).tag == W + "pPr":
        etree.SubElement(ancestor(change, 3), TEXT).text = JOIN_NEXT
    else:
        discard(change)


def _keep_one_alternative(alternatives: Element) -> None:
    def is_understood(choice: Element) -> bool:
        return all(choice.nsmap.get(name, "").startswith(_UNDERSTOOD) for name in choice.get("Requires", "").split())

    choices = list(alternatives.iterchildren(MC + "Choice", MC + "Fallback"))
    for chosen in [*filter(is_understood, choices), *choices][:1]:
        for content in list(chosen):
            alternatives.addprevious(content)
    discard(alternatives)


def _drop_own_mark(reference: Element) -> None:
    """A note's mark that the writer chose follows the reference as ordinary text."""
    if reference.get(W + "customMarkFollows") in ("1", "true", "on"):
        for mark in list(reference.itersiblings(TEXT, W + "sym")):
            discard(mark)


def _show_symbol(symbol: Element) -> None:
    code = symbol.get(W + "char", "")
    is_character = re.fullmatch(r"(?![dD][89a-fA-F]..|[fF]{3}.|0*[01]?.$)[0-9a-fA-F]{2,4}", code)
    become_text(symbol, from_symbol_font(chr(int(code, 16)), symbol.get(W + "font", "")) if is_character else "")


def _show_checkbox(box: Element) -> None:
    """The control's state outranks its glyph, which can be any character of any font."""
    state = box.find(W14 + "checked")
    glyph = next(ancestor(box, 2).iter(TEXT, W + "sym"), None)
    if glyph is not None:
        label = (glyph.text or "")[1:]
        become_text(glyph, (TICKED if state is not None and is_on(state) else UNTICKED) + label)


def _lift_text_box(content: Element) -> None:
    """Put a text box after the paragraph that it hangs from, not in the middle of its sentence."""
    hosts = list(content.iterancestors(PARAGRAPH))
    if hosts:
        last = hosts[-1]
        while (following := last.getnext()) is not None and following.tag == content.tag:
            last = following
        last.addnext(content)


_UNSEEN: Handlers = {
    W + "del": _delete,
    W + "moveFrom": _delete,
    W + "cellDel": lambda mark: discard(ancestor(mark, 2), CELL),
    MC + "AlternateContent": _keep_one_alternative,
    **dict.fromkeys((W + "footnoteReference", W + "endnoteReference"), _drop_own_mark),
    **dict.fromkeys((W + "rt", W + "rPrChange", W + "pPrChange", W + "tcPrChange"), discard),
    **dict.fromkeys((W + "trPrChange", W + "tabs"), discard),
}
_DRAWN: Handlers = {
    **dict.fromkeys(_CHARACTERS, lambda mark: become_text(mark, _CHARACTERS[mark.tag])),
    W + "sym": _show_symbol,
    M + "oMath": lambda equation: become_text(equation, linear(equation)),
    W14 + "checkbox": _show_checkbox,
}
_CONTENT = (TEXT, M + "t", *(W + name for name in ("sym", "fldChar", "drawing", "pict", "object", "altChunk")))
