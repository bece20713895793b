"""Read the kind of document, and the names on its cover and in its opening tables."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ...model.document import distinct
from ...model.dossier import Item
from ...model.notation import squeeze
from ...model.place import Place
from ..phrases import phrases
from ..source import Grid, Passage, Source

_KIND = "document.kind"
_PROJECT = "document.project"
# Titles and names further in belong to attachments, or to other projects.
_FRONT_PARTS = 150
_LINE_LENGTH = 120
_COVER_LINES = 5


def read_kind(source: Source, report: Item) -> None:
    words = phrases(__package__, "words")
    for part in source.parts[:_FRONT_PARTS]:
        if isinstance(part, Passage) and len(part.text) < _LINE_LENGTH:
            line = squeeze(part.text)
            kind = next((kind for kind, title in words["title"].items() if re.search(title, line)), None)
            # A chapter on risk has a heading about the emergency plan too, but never at the very front.
            if kind and not re.search(words["not_a_title"], line) and (kind != "emergency_plan" or part.index < 10):
                report.state(_KIND, kind, part.place(), part.doubt)
                return
    for kind, reference in words["raw_self_reference"].items():
        cue = re.compile(reference)
        if sentence := next((one for one in source.sentences(cue) if cue.search(one.text)), None):
            report.state(_KIND, kind, sentence.place(), sentence.doubt)
            return
        for grid in source.grids:
            for row, cells in enumerate(grid.rows):
                if cells and cue.search(cells[0].text[:_LINE_LENGTH]):
                    report.state(_KIND, kind, grid.place(row), grid.doubt)
                    return


def read_names(source: Source, report: Item) -> None:
    """Record the first name given under each label."""
    words = phrases(__package__, "words")
    for part in source.parts[:_FRONT_PARTS]:
        for label, written, where in _in_table(part) if isinstance(part, Grid) else _in_lines(part):
            name = re.sub(r"[(（][盖公签]章[)）]|[\s_*]", "", written).rstrip("。；;")
            for fact, spelling in words["labels"].items():
                shape = words["project" if fact == _PROJECT else "organisation"]
                labelled = re.fullmatch(spelling + words["label_ending"], label)
                if labelled and fact not in report.stated and re.fullmatch(shape, squeeze(name)):
                    report.state(fact, name, where, part.doubt)
    if _PROJECT not in report.stated:
        _read_project_from_title(source, report)


def _read_project_from_title(source: Source, report: Item) -> None:
    """The cover of a 报告书 has no label: the project's name is whatever stands before the kind of document."""
    words = phrases(__package__, "words")
    cover = source.passages[:_COVER_LINES]
    title = re.match(words["project_in_title"], "".join(squeeze(line.text[:_LINE_LENGTH]) for line in cover))
    if title and re.fullmatch(words["project"], title[1]):
        report.state(_PROJECT, title[1], cover[0].place(), cover[0].doubt)


def _in_lines(passage: Passage) -> Iterator[tuple[str, str, Place]]:
    if re.search(phrases(__package__, "words")["raw_label"], passage.text[:_LINE_LENGTH]):
        for line in passage.text[: 4 * _LINE_LENGTH].splitlines():
            label, _, name = line.replace("：", ":").partition(":")
            yield re.sub(r"^\(?\d+[).、]", "", squeeze(label)), re.split("[；;。]", name)[0], passage.place()


def _in_table(grid: Grid) -> Iterator[tuple[str, str, Place]]:
    words = phrases(__package__, "words")
    party = ""
    for row, slots in enumerate(grid.rows[:40]):
        cells = [cell for cell in distinct(slots) if 0 < len(cell.text) < _LINE_LENGTH]
        if cells and (heading := re.match(words["party_heading"], squeeze(cells[0].text))):
            party = heading[1]
        for label, value in pairwise(cells):
            if re.search(words["raw_label"], label.text):
                name = squeeze(label.text).rstrip(":")
                name = party if name.startswith(words["party_name"]) else name
                yield name, value.text, grid.place(row, slots.index(value), header_rows=0)
