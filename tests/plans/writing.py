"""Documents for the tests: the model-written ones beside this file, and short ones typed in place."""

from functools import cache
from pathlib import Path

from envrisk.pipeline import Checker
from tests.support import ROOT

EXAMPLE = ROOT / "examples" / "plans" / "three-standards.md"
checker = cache(Checker)


def document(name):
    path = EXAMPLE if name == EXAMPLE.stem else Path(__file__).parent / "documents" / f"{name}.md"
    return path.read_text("utf-8")


def check(markdown, standard=None):
    return checker(standard=standard).check_bytes(markdown.encode(), "plan.md")


def check_lines(text, standard=None):
    """Each line is a paragraph or, if it starts with |, a row of a table. An empty line ends a table."""
    lines, in_table = [], False
    for line in map(str.strip, text.splitlines()):
        is_row = line.startswith("|")
        lines += [line] if is_row and in_table else ["", line]
        lines += ["|" + "---|" * (line.count("|") - 1)] if is_row and not in_table else []
        in_table = is_row
    return check("\n".join(lines), standard)


def changed(name, old, new):
    """The document with its first ``old`` made ``new``."""
    text = document(name)
    assert old in text
    return text.replace(old, new, 1)


def faults(result):
    return sorted((each.severity, each.fact) for each in result.findings if each.severity != "note")
