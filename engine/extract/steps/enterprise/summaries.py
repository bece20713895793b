"""Read the tables that sum a grading up, and the plant's own column beside a quoted scale."""

from collections.abc import Iterator
from dataclasses import replace

from ....forms import Form
from ....model.figure import parse_figure
from ...candidates import Candidate, Certainty, unambiguous
from ...survey import Survey
from ...tables.spots import Spot, spots_in
from ..stocks import stock_tables
from . import FOREIGN, GRADE, PENALISED, media_of
from .prose import read_notation, read_sentence

_MOST_ROWS = 16
_LONGEST_VALUE = 60


def read(form: Form, survey: Survey) -> None:
    of_stocks, media = {table.index for table in survey.once(stock_tables)}, survey.once(media_of)
    for grid in survey.source.grids:
        is_wanted = len(grid.rows) <= _MOST_ROWS and media[grid.index] != FOREIGN and grid.index not in of_stocks
        rows = range(len(grid.rows)) if is_wanted and form.words.finds(form.cue, grid.text) else ()
        spots = (spot for row in rows for spot in spots_in(grid, row, form.words))
        cells = ((one, spot) for spot in spots for one in _read(form, survey, spot, media[grid.index]))
        found = [(replace(one, certainty=Certainty.FIRM).at(at.place(), grid.doubt), at.is_own) for one, at in cells]
        # A fact with several values is a quoted scale or matrix, and then only the plant's own column counts.
        is_quoted = len({one.fact for one, _ in found}) > len(unambiguous(one for one, _ in found))
        survey.offer(form, unambiguous(one for one, is_own in found if is_own or not is_quoted))


def _read(form: Form, survey: Survey, spot: Spot, headed: str | None) -> Iterator[Candidate]:
    words, text, labels = form.words, spot.text, [*spot.above, *spot.beside[-2:]]
    medium = next(filter(None, (words.only("medium", label) for label in labels)), headed)
    if spot.is_own or len(text) <= _LONGEST_VALUE:
        found = read_sentence(survey.forms["hj941.sentences"], text, medium, headed, by_scale=spot.is_own)
        is_class = (".q_band", ".m", ".e")
        classes = [one for one in found if one.fact.endswith(is_class) and one.certainty < Certainty.LOOSE]
        yield from found if spot.is_own else classes
        yield from read_notation(text)
    question = "|".join([*labels, spot.grid.lines[spot.row]])
    if (answer := words.spelt("answer", text)) and words.says("penalty_question", question):
        yield Candidate(PENALISED, answer == "yes")
    parts = {part for label in labels for part in words.named("label", label) if medium or "{medium}" not in part}
    if grade := words.whole("grade_cell", text):
        is_labelled = any(words.says("grade_label", label) for label in labels)
        is_overall = is_labelled and (not medium or any(words.says("overall_label", label) for label in labels))
        if is_overall or (medium and (is_labelled or spot.column)):
            yield Candidate(GRADE if is_overall else f"hj941.{medium}.grade", words.first("grade", grade[1]) or "")
    elif (written := words.whole("figure_cell", text)) and len(parts) == 1 and (figure := parse_figure(written[1])):
        yield Candidate(f"hj941.{parts.pop().format(medium=medium)}", figure)
