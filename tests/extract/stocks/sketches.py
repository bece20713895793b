"""Documents from sketches. A line with bars is a row, where < joins the cell to the left and ^ the one above."""

from fractions import Fraction
from itertools import groupby

from envrisk.extract.source import Source
from envrisk.model.document import Cell, Document, Paragraph, Table
from tests.extract.running import STOCK_FORMS, read_by


def table_of(lines):
    rows = []
    for line in lines:
        row = []
        for slot, text in enumerate(line.split("|")):
            row.append(row[-1] if text == "<" else rows[-1][slot] if text == "^" else Cell(text))
        rows.append(row)
    return Table(rows)


def document_of(sketch):
    lines = [line.strip() for line in sketch.strip().split("\n")]
    blocks = []
    for is_table, group in groupby(lines, lambda line: "|" in line):
        run = list(group)
        blocks += [table_of(run)] if is_table else map(Paragraph, run)
    return Document("text", blocks)


def source_of(sketch):
    return Source(document_of(sketch))


def dossier_of(sketch):
    return read_by(STOCK_FORMS, document_of(sketch))


def report_of(sketch):
    return dossier_of(sketch).report


def rows_of(item):
    """Name, tonnes and threshold of each stock that counts towards the item's Q."""
    parts = [part for part in item.items if part.kind != "hj169.side_table"]
    found = [stock for part in parts for stock in part.walk("hj169.stock")]
    return [(each.name, each.number("hj169.quantity", "t"), each.number("hj169.threshold", "t")) for each in found]


def rows(written):
    """The same from "甲苯 3 10; 甲醇 2 10", with ? for a missing name."""
    split = (row.split() for row in written.split(";") if row)
    return [(None if name == "?" else name, Fraction(held), Fraction(limit)) for name, held, limit in split]


def doubts_of(item):
    return [each.doubt for part in item.walk() for said in part.stated.values() for each in said if each.doubt]
