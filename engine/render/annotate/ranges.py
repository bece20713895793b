"""Mark the range of a comment in the body of a Word document, changing no word and no formatting."""

from collections.abc import Iterator
from copy import deepcopy

from ...model.place import Place
from ...readers.archive import Element
from ...readers.docx import anchored_chunks, anchored_paragraphs
from ..quotes import span_of

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


class Body:
    """``numbers`` gives ids that no comment, bookmark or tracked change of the document has."""

    def __init__(self, root: Element, namespace: str, numbers: Iterator[int]) -> None:
        self._w = f"{{{namespace}}}"
        self._numbers = numbers
        self._paragraphs = {f"p:{at}": paragraph for at, paragraph in enumerate(anchored_paragraphs(root))}
        self._chunks = {f"chunk:{at}": chunk for at, chunk in enumerate(anchored_chunks(root))}
        self._root = root

    def mark(self, place: Place | None) -> str:
        """Mark a table's cell or a quoted sentence, else the whole paragraph. Returns the id for the comment."""
        number = str(next(self._numbers))
        start, end = (self._element(f"commentRange{side}", number) for side in ("Start", "End"))
        anchor = (place and place.anchor) or ""
        paragraph = self._paragraphs.get(anchor.replace("object:", "p:"))
        if anchor in self._chunks:
            self._around([self._beside(self._chunks[anchor])], start, end)
        elif place is None or paragraph is None:
            self._around([self._opening()], start, end)
        elif hosts := list(paragraph.iterancestors(self._w + "p")):
            self._around(hosts[-1:], start, end)  # Word shows no comment inside a text box
        elif anchor.startswith("object:"):
            self._around([paragraph], start, end)
        elif place.column:
            self._around(self._rest_of_cell(paragraph), start, end)
        elif span := span_of(place, "".join(text.text or "" for text in self._texts(paragraph)), loosely=True):
            for position in span:
                self._cut(paragraph, position)
            runs = [self._run_of(text) for at, text in self._placed_texts(paragraph) if span[0] <= at < span[1]]
            runs[0].addprevious(start)
            runs[-1].addnext(end)
        else:
            self._around([paragraph], start, end)
        self._refer(end, number)
        return number

    def _opening(self) -> Element:
        """The first paragraph with words of its own."""
        outer = [each for each in self._paragraphs.values() if next(each.iterancestors(each.tag), None) is None]
        if not outer:
            return self._beside(next(iter(self._chunks.values())))
        return next((each for each in outer if any((text.text or "").strip() for text in self._texts(each))), outer[0])

    def _beside(self, chunk: Element) -> Element:
        """An included file has no paragraph to mark, so its neighbour stands in. An empty one is added if need be."""
        for neighbour in (chunk.getprevious(), chunk.getnext()):
            if neighbour is not None and neighbour.tag == self._w + "p":
                return neighbour
        chunk.addprevious(added := chunk.makeelement(self._w + "p"))
        return added

    def _rest_of_cell(self, paragraph: Element) -> list[Element]:
        """Up to any nested table."""
        found = [paragraph]
        if next(paragraph.iterancestors(self._w + "tc"), None) is not None:
            for sibling in paragraph.itersiblings(self._w + "p", self._w + "tbl"):
                if sibling.tag != paragraph.tag:
                    break
                found.append(sibling)
        return found

    def _around(self, paragraphs: list[Element], start: Element, end: Element) -> None:
        properties = paragraphs[0].find(self._w + "pPr")
        paragraphs[0].insert(0 if properties is None else paragraphs[0].index(properties) + 1, start)
        paragraphs[-1].append(end)

    def _refer(self, end: Element, number: str) -> None:
        """Outside any link or tracked insertion, or rejecting that change would take the comment with it."""
        last = end
        while (parent := last.getparent()) is not None and parent.tag != self._w + "p":
            last = parent
        run = end.makeelement(self._w + "r")
        run.append(self._element("commentReference", number))
        last.addnext(run)

    def _texts(self, paragraph: Element) -> Iterator[Element]:
        """Without those of text boxes, of phonetic guides and of text that was moved away."""
        barriers = [self._w + name for name in ("p", "rt", "moveFrom", "del")]
        texts = paragraph.iterfind(f".//{self._w}r/{self._w}t")
        return (text for text in texts if next(text.iterancestors(*barriers)) is paragraph)

    def _placed_texts(self, paragraph: Element) -> Iterator[tuple[int, Element]]:
        position = 0
        for text in list(self._texts(paragraph)):
            yield position, text
            position += len(text.text or "")

    def _run_of(self, text: Element) -> Element:
        return list(text.iterancestors(self._w + "r"))[-1]

    def _cut(self, paragraph: Element, position: int) -> None:
        """Make a run begin at ``position``. Both halves of a run keep its formatting."""
        for at, text in self._placed_texts(paragraph):
            words, run = text.text or "", self._run_of(text)
            if not at <= position < at + len(words) or text.getparent() is not run:
                continue
            if position > at:
                rest = deepcopy(text)
                text.text, rest.text = words[: position - at], words[position - at :]
                for half in (text, rest):
                    half.set(_SPACE, "preserve")
                text.addnext(rest)
                text = rest
            if any(earlier.tag != self._w + "rPr" for earlier in text.itersiblings(preceding=True)):
                second = run.makeelement(run.tag)
                second.attrib.update(run.items())
                second.extend(map(deepcopy, run.iterchildren(self._w + "rPr")))
                for change in second.iter(self._w + "rPrChange"):
                    change.set(self._w + "id", str(next(self._numbers)))
                second.extend([text, *text.itersiblings()])
                run.addnext(second)
            return

    def _element(self, name: str, number: str) -> Element:
        return self._root.makeelement(self._w + name, {self._w + "id": number})
