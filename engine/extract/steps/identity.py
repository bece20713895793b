"""Read the kind of document, and the names on its cover and in its opening tables."""

from collections.abc import Iterator
from itertools import pairwise

from ...forms import Form, Phrasebook
from ...model.document import distinct
from ...model.notation import plain
from ...model.place import Place
from ..source import LONGEST_CELL, Grid, Passage, Source
from ..survey import Survey

# Titles and names further in belong to attachments, or to other projects.
_FRONT_PARTS = 150
_COVER_LINES = 5


def read(form: Form, survey: Survey) -> None:
    words, report, source = form.words, survey.report, survey.source
    if kind := next(_kinds(source, words), None):
        report.state("document.kind", *kind)
    for part in source.parts[:_FRONT_PARTS]:
        for label, written, where in _in_table(part, words) if isinstance(part, Grid) else _in_lines(part, words):
            name = words.without("raw_seal", written)
            fact = words.spelt("party", words.without("seal", plain(f"{label}:{name}")))
            if fact and fact not in report.stated:
                report.state(fact, name, where, part.doubt)
    # The cover of a 报告书 has no label: the project's name is whatever stands before the kind of document.
    cover = source.passages[:_COVER_LINES]
    title = words.pattern("project_in_title").match("".join(plain(line.text[:LONGEST_CELL]) for line in cover))
    if title and "document.project" not in report.stated:
        report.state("document.project", title[1], cover[0].place(), cover[0].doubt)


def _kinds(source: Source, words: Phrasebook) -> Iterator[tuple[str, Place]]:
    for passage in (each for each in source.between(0, _FRONT_PARTS) if len(each.text) < LONGEST_CELL):
        kind = words.first("title", line := plain(passage.text))
        # A chapter on risk has a heading about the emergency plan too, but never at the very front.
        if kind and not words.says("not_a_title", line) and (kind != "emergency_plan" or passage.index < 10):
            yield kind, passage.place()
    for kind, cue in words.choices("raw_self_reference").items():
        yield from ((kind, where) for _, where, _ in source.mentions(cue))


def _in_lines(passage: Passage, words: Phrasebook) -> Iterator[tuple[str, str, Place]]:
    if words.says("raw_label", passage.text[:LONGEST_CELL]):
        for line in passage.text[: 4 * LONGEST_CELL].splitlines():
            label, _, name = line.replace("：", ":").partition(":")
            yield label, name, passage.place()


def _in_table(grid: Grid, words: Phrasebook) -> Iterator[tuple[str, str, Place]]:
    party = ""
    for row, slots in enumerate(grid.rows[:40] if words.says("raw_label", grid.text) else ()):
        cells = [cell for cell in distinct(slots) if 0 < len(cell.text) < LONGEST_CELL]
        if cells and (heading := words.pattern("party_heading").match(plain(cells[0].text))):
            party = heading[1]
        for label, value in (pair for pair in pairwise(cells) if words.says("raw_label", pair[0].text)):
            name = party if words.says("party_name", plain(label.text)) else label.text
            yield name, value.text, grid.place(row, slots.index(value), header_rows=0)
