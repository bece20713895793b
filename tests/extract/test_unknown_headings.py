"""No heading can be renamed so that a fault passes in silence: the finding stays, or its table is named as unread."""

import copy
import random
from pathlib import Path

import pytest

from envrisk.model.document import Table, distinct
from envrisk.pipeline import Checker

ROOT = Path(__file__).parents[2]
EXAMPLES = [
    # resin.md is the example of a heading that is not known.
    *sorted(
        path for path in (ROOT / "examples").rglob("*") if path.suffix in (".md", ".docx") and path.stem != "resin"
    ),
    *sorted((Path(__file__).parent / "faulty").glob("*.md")),
]
CHECKER = Checker()


def tables_in(blocks):
    for table in (block for block in blocks if isinstance(block, Table)):
        yield table
        for cell in distinct(cell for row in table.rows for cell in row):
            yield from tables_in(cell.blocks)


def headings_in(document):
    """The cells of each table's first row, and of any later row that begins as a header does."""
    for table in tables_in(document.blocks):
        rows = [row for at, row in enumerate(table.rows) if not at or any(cell.text == "序号" for cell in row)]
        yield from (cell for cell in distinct(cell for row in rows for cell in row) if cell.text and not cell.blocks)


def faults(result):
    return {(each.rule, each.fact, each.stated) for each in result.findings if each.severity != "note"}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_a_renamed_heading_keeps_the_findings_or_is_named(path):
    original, chance = CHECKER.document_in(path.read_bytes(), path.name), random.Random(path.name)
    before = CHECKER.check_document(original, path.name)
    assert not before.unread_tables
    silent = []
    for number, heading in enumerate(headings_in(original)):
        document = copy.deepcopy(original)
        nonsense = list(headings_in(document))[number].text = "".join(chance.sample("魑魅魍魉饕餮貔貅鸾鹜", 3))
        after = CHECKER.check_document(document, path.name)
        is_named = any(nonsense in "".join(entry.headings) for entry in after.unread_tables)
        if not is_named and (faults(after) != faults(before) or after.verdict != before.verdict):
            silent.append((heading.text, faults(after) ^ faults(before), after.verdict))
    assert silent == []


@pytest.mark.parametrize(
    "path", [path for path in EXAMPLES if path.parent.name == "faulty"], ids=lambda path: path.name
)
def test_each_faulty_example_has_faults_to_lose(path):
    assert len(faults(CHECKER.check(path))) > 2
