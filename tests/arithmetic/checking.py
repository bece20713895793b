"""Check a small report, and keep what the general check of arithmetic says."""

from functools import cache

from envrisk.pipeline import Checker
from tests.extract.grading.reading import RISK, document

checker = cache(Checker)


def findings(*blocks, heading=RISK):
    result = checker().check_document(document(heading, *blocks), "test")
    assert result.verdict != "unreadable", result.reason
    return result.findings


def arithmetic(*blocks, heading=RISK):
    """The severity, the printed figure and the right one, to four digits."""
    found = (each for each in findings(*blocks, heading=heading) if each.rule.startswith("ARITH"))
    return [(each.severity, each.stated, float(f"{each.expected:.4g}")) for each in found]
