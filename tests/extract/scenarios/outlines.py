"""What the extractors make of a small report, in a form that a test can spell out.

A block with "|" is a table, in which "<" is merged with the cell to the left and "^" with the one above.
"""

from envrisk.extract import scenarios, water
from envrisk.model.dossier import Dossier
from tests.extract.grading.reading import source


def read(*blocks):
    document, dossier = source(*blocks), Dossier()
    scenarios.extract(document, dossier)
    water.extract(document, dossier)
    return dossier.report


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
