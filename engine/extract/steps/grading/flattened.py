"""Read the table that sums up each medium, where a conversion left it as running text. It has no figures to align."""

from collections.abc import Iterator
from itertools import takewhile

from ....forms import Phrasebook
from ...candidates import Candidate
from ...cells import bare
from ...survey import Survey
from ...tables.word_runs import words_around
from . import WORDS, fact_of
from .results import value_of

_WIDEST_HEADER = 10
_BY_MEDIUM = ("e", "potential", "level")
_Found = Iterator[tuple[Candidate, range]]


def media_tables(survey: Survey, words: Phrasebook) -> Iterator[Candidate]:
    seen, contexts = -1, survey.outline.contexts
    for passage in survey.source.passages:
        if passage.index > seen and contexts[passage.index].in_risk and words.says("raw_flattened", passage.text):
            run = words_around(survey.source, passage)
            texts, seen, resume = [bare(word.text) for word in run], run[-1].passage.index, 0
            media = [words.first("medium", text) if words.is_all("medium_label", text) else None for text in texts]
            for start in (position for position, medium in enumerate(media) if medium):
                for one, row in (*_down(texts, media, start), *_across(texts, media, start)) if start >= resume else ():
                    at, resume = run[row.start].passage, max(resume, row.stop)
                    where = at.place(" ".join(texts[row.start : row.stop]))
                    yield one.at(where, at.doubt, contexts[at.index].precedence)


def _values(texts: list[str], start: int) -> list[tuple[str, str] | None]:
    ahead = texts[start : start + _WIDEST_HEADER]
    cells = takewhile(lambda text: value_of(text) or WORDS.is_all("dash_cell", text), ahead)
    return list(map(value_of, cells))


def _down(texts: list[str], media: list[str | None], start: int) -> _Found:
    """A row for each medium. A kind of value that is missing from a row was merged, and is no one medium's."""
    rows, position = dict[str, tuple[range, dict[str, str]]](), start
    while position < len(texts) and (medium := media[position]) and medium not in rows:
        row = range(position, position + 1 + len(cells := _values(texts, position + 1)))
        rows[medium], position = (row, dict(filter(None, reversed(cells)))), row.stop
    header = "|".join(texts[max(start - _WIDEST_HEADER, 0) : start])
    shared = [kind for kind in _BY_MEDIUM if all(kind in values for _, values in rows.values())]
    is_ours = WORDS.says("grading_table", header) and not WORDS.says("only_existing", header)
    if is_ours and len(rows) > 1 and shared not in ([], ["level"]):
        for medium, (row, values) in rows.items():
            yield from ((Candidate(fact_of(kind, medium), values[kind]), row) for kind in shared)
        if len(classes := {values["p"]: row for row, values in reversed(rows.values()) if "p" in values}) == 1:
            yield from ((Candidate("hj169.p", value), row) for value, row in classes.items())


def _across(texts: list[str], media: list[str | None], start: int) -> _Found:
    """A column for each medium, and perhaps one for the whole."""
    columns = list(takewhile(bool, media[start : start + 3]))
    position, is_header = start + len(columns), len(set(columns)) > 1
    if any(WORDS.is_all("whole_project_label", text) for text in texts[position : position + 1]):
        columns, position = [*columns, None], position + 1
    while is_header and len(values := _values(texts, position + 1)) == len(columns):
        row = range(position, position := position + 1 + len(values))
        for medium, value in zip(columns, values, strict=True):
            if value and value[0] in _BY_MEDIUM and (medium or value[0] != "e"):
                yield Candidate(fact_of(value[0], medium), value[1]), row
