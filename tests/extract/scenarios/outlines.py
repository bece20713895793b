"""What the extractors make of a small report, in a form that a test can spell out.

A block with "|" is a table, in which "<" is merged with the cell to the left and "^" with the one above.
"""

from functools import cache

from envrisk.extract.steps import step_of
from envrisk.extract.survey import Survey
from envrisk.forms import load_forms
from envrisk.forms.files import built_in_folder
from envrisk.model.document import Document, Paragraph
from tests.extract.grading.reading import table

PACK = "hj169-2018-source"


@cache
def built_in_forms():
    return load_forms({PACK: built_in_folder() / PACK}, lambda _: None)


def surveyed(*blocks, forms=None):
    forms = forms or built_in_forms()
    survey = Survey(Document("test", [table(block) if "|" in block else Paragraph(block) for block in blocks]), forms)
    for form in forms.values():
        step_of(form)(form, survey)
    return survey


def read(*blocks):
    return surveyed(*blocks).report


def unread_headings(survey):
    entries = survey.ledger.entries([], [True] * len(survey.source.parts))
    return [heading for entry in entries if entry.status == "unread" for heading in entry.headings]


def facts(item):
    """Such as "leak_rate=0.5kg/s". Several statements are joined by "&", and a doubted one ends in "?"."""
    return {
        f"{fact.partition('.')[2]}=" + "&".join(str(one.value).replace(" ", "") + "?" * bool(one.doubt) for one in said)
        for fact, said in item.stated.items()
    }


def assert_items(report, kind, *expected):
    """Each expected line is an item's name, or "-" for none, and then facts that it must have."""
    items = list(report.walk(kind))
    found = [(item.name or "-", facts(item)) for item in items]
    assert [name for name, _ in found] == [line.split()[0] for line in expected], str(found)
    for (_, stated), line in zip(found, expected, strict=True):
        missing = set(line.split()[1:]) - stated
        assert not missing, f"{missing} not in {sorted(stated)}"
