"""Small changes to the tree of a Word document."""

from collections.abc import Callable, Iterator

from ..archive import Element
from .names import CELL, ROW, TEXT, VALUE, W, whole_number


def become_text(element: Element, text: str) -> None:
    element.clear()
    element.tag = TEXT
    element.text = text


def rewrite(run: Element, change: Callable[[str], str]) -> None:
    for text in run.iterchildren(TEXT):
        text.text = change(text.text or "")


def discard(element: Element, only_if: str | None = None) -> None:
    if only_if in (None, element.tag) and (parent := element.getparent()) is not None:
        parent.remove(element)


def discard_row(row: Element) -> None:
    """A vertical merge that began in the row begins in the next, or it would join whatever stands above."""
    if (below := next(row.itersiblings(ROW), None)) is not None:
        begun = {column for column, merge in _merges(row) if merge.get(VALUE) == "restart"}
        for column, merge in _merges(below):
            if column in begun:
                merge.set(VALUE, "restart")
    discard(row, ROW)


def _merges(row: Element) -> Iterator[tuple[int, Element]]:
    column = whole_number(row.find(f"{W}trPr/{W}gridBefore"))
    for cell in row.iterchildren(CELL):
        if (merge := cell.find(f"{W}tcPr/{W}vMerge")) is not None:
            yield column, merge
        column += whole_number(cell.find(f"{W}tcPr/{W}gridSpan"), 1)
