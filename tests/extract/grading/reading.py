"""Small reports written as lines, and what the extractor makes of them."""

from envrisk.model.document import Cell, Document, Paragraph, Table
from envrisk.model.figure import Figure
from tests.extract.running import GRADING_FORMS, read_by

RISK = "6 环境风险评价"


def table(text):
    """Cells are split at "|". A cell "<" is merged with the one to its left, and "^" with the one above."""
    rows = []
    for line in text.strip().splitlines():
        row = []
        for column, word in enumerate(part.strip() for part in line.split("|")):
            row.append(row[-1] if word == "<" else rows[-1][column] if word == "^" else Cell(word))
        rows.append(row)
    assert len({len(row) for row in rows}) == 1
    return Table(rows)


def document(*blocks):
    return Document("test", [table(block) if "|" in block else Paragraph(block) for block in blocks])


def read(*blocks, standard=None):
    return read_by(GRADING_FORMS, document(*blocks), standard).report


def said(item):
    """Each fact's different values in order, as "p=P1/P2". A value that is only ever doubted ends in "?"."""
    words = set()
    for fact, statements in item.stated.items():
        firm = {spell(one.value) for one in statements if not one.doubt}
        values = dict.fromkeys(spell(one.value) for one in statements)
        words.add(f"{fact.partition('.')[2]}=" + "/".join(value + "?" * (value not in firm) for value in values))
    return words


def spell(value):
    return str(value).replace(" ", "") if isinstance(value, Figure) else str(value)
