"""Pictures and embedded objects, which are not read but may stand where a table is expected."""

from ..model.document import Block, Paragraph

# Two noncharacters mark them in the text, until its paragraph is made.
PICTURE, OBJECT = "\ufdd2", "\ufdd3"


def add_paragraph(blocks: list[Block], paragraph: Paragraph) -> None:
    """A paragraph that holds nothing but such marks passes them to the one before."""
    text = paragraph.text
    if PICTURE in text or OBJECT in text:
        paragraph.text = text.replace(PICTURE, "").replace(OBJECT, "").strip()
        host = paragraph if paragraph.text else next(reversed(blocks), None)
        if isinstance(host, Paragraph):
            host.shows = "object" if OBJECT in text else host.shows or "picture"
    if paragraph.text:
        blocks.append(paragraph)
