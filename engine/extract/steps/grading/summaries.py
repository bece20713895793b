"""Read results from the cells of any table, by the labels beside them and the headings over them.

A quoted scale or matrix gives one fact several values, and so says nothing, apart from the row or column that the
report has added for the project.
"""

from collections.abc import Iterator
from dataclasses import replace

from ....forms import Form, words_of
from ....model.figure import parse_figure
from ...candidates import Candidate, Certainty, Precedence, settled
from ...outline import Context, Topic
from ...source import Grid
from ...survey import Survey
from ...tables.spots import Spot, header_rows, labels, spots_in
from . import Q_BAND, Q, describes_surroundings, fact_of, is_self_check, own_grids
from .flattened import media_tables
from .results import value_of
from .sentences import claimed, populations, read_sentence
from .settings import read_settings

_WORDS = words_of("hj169-2018", "30-summaries")
_says, _is_all = _WORDS.says, _WORDS.is_all


def read(form: Form, survey: Survey) -> None:
    for grid in survey.once(own_grids):
        precedence = Precedence.SELF_CHECK if is_self_check(grid) else Precedence.DERIVATION
        rows = enumerate(grid.lines if describes_surroundings(survey, grid) else ())
        counts = ((one, row) for row, line in rows for one in populations(survey, line) if not _says("criterion", line))
        found = [one.at(grid.place(row, len(grid.rows[row]) - 1), grid.doubt, precedence) for one, row in counts]
        survey.offer(form, settled(found))
        if not is_self_check(grid):
            survey.offer(form, [*_special_assessment(grid), *_summary(form, survey, grid)])
        else:
            survey.offer(form, _q_beside_the_boxes(grid))
    survey.offer(form, media_tables(survey, _WORDS))


def _summary(form: Form, survey: Survey, grid: Grid) -> list[Candidate]:
    context, own, rest = survey.outline.contexts[grid.index], list[Candidate](), list[Candidate]()
    unknown: list[str] = []
    # A table that lists every assessment is about risk only in its row for risk.
    short = [text for row in grid.texts for text in row if len(text) <= 8]
    lists_all = any(_is_all("an_assessment_label", text) for text in short) or _says("other_assessment", grid.title)
    is_on_risk = context.in_risk or _says("risk", grid.title) or _says("grading_table", "|".join([grid.title, *short]))
    for row, line in enumerate(grid.lines):
        is_ticked = _says("form_option", line) and len(_WORDS.findall("mark", line)) > 1
        is_quoted = _is_quoted(grid, row)
        for spot in () if is_ticked else spots_in(grid, row, _WORDS):
            on_risk = (is_on_risk and not lists_all) or any(_is_all("risk_label", label) for label in spot.labels)
            marked = _marked(spot) if on_risk else []
            is_own = marked or spot.is_own or _says("project", spot.text)
            found = marked or (_read(survey, spot, on_risk) if is_own or not is_quoted else [])
            (own if is_own else rest).extend(one.at(spot.place(), grid.doubt, context.precedence) for one in found)
            if not (found or is_quoted) and on_risk and spot.media and value_of(spot.text):
                unknown += [head for head in spot.above[:1] if not (_says("topic", head) or _says("other_topic", head))]
    if unknown and (own or rest):
        survey.ledger.unread(form, grid, headings=unknown)
    return settled(own) + settled(rest)


def _q_beside_the_boxes(grid: Grid) -> Iterator[Candidate]:
    """The self-check form asks only for Q's band, but some fill in Q as well."""
    for row, line in enumerate(grid.lines):
        if (found := _WORDS.search("q_filled_in", line)) and (figure := parse_figure(found[1])):
            yield Candidate(Q, figure).at(grid.place(row, len(grid.rows[row]) - 1), grid.doubt, Precedence.SELF_CHECK)


def _is_quoted(grid: Grid, row: int) -> bool:
    """A line of the standard's own tables, even one that a page break has cut off from the rest."""
    kinds = [value[0] for _, text in grid.cells(row) if (value := value_of(text))]
    heads = "|".join(text for above in header_rows(grid, row, _WORDS) for text in labels(grid.texts[above], _WORDS))
    is_by_medium = _says("medium", "|".join(labels(grid.texts[row], _WORDS))) or len(_WORDS.named("medium", heads)) > 1
    is_by_medium = is_by_medium or any(_is_all("an_assessment_label", head) for head in heads.split("|"))
    return (len(set(kinds)) < len(kinds) and not is_by_medium) or _says("criterion", grid.lines[row])


def _marked(spot: Spot) -> list[Candidate]:
    """A line or cell of a quoted table that the report has marked as its own, or as one medium's."""
    if _is_all("affirming_cell", spot.text) and (spot.is_own or spot.media):
        row = [replace(spot, text=text) for _, text in spot.grid.cells(spot.row) if value_of(text)]
        column = [replace(spot, text=texts[spot.column], above=texts[:1]) for texts in spot.grid.texts[: spot.row]]
        marked = row if len(row) == 1 else [] if row else column
    elif not _is_all("annotated_result", spot.text):
        return []
    elif note := _WORDS.search("media_note", spot.text):
        marked = [replace(spot, text=spot.text[: note.start()], media=[one]) for one in _WORDS.named("medium", note[0])]
    else:
        marked = [replace(spot, text=_WORDS.without("marked_as_own", spot.text))]
    # The standard's matrix serves each medium in turn, so a mark in it may not be the overall potential.
    found = filter(None, map(read_value, marked))
    return [one.at_best(Certainty.LOOSE if one.fact == "hj169.potential" else Certainty.UNOWNED) for one in found]


def _read(survey: Survey, spot: Spot, on_risk: bool) -> list[Candidate]:
    if value_of(spot.text):
        return [one] if on_risk and (one := read_value(spot)) else []
    lead = _lead_in(spot) if on_risk else ""
    if not (lead or _says("raw_claim" if on_risk else "raw_claim_elsewhere", spot.text) or (on_risk and spot.is_own)):
        return []
    media = spot.media or _WORDS.named("medium", spot.grid.title)
    context = Context(Topic.RISK if on_risk else Topic.OTHER, media[0] if len(media) == 1 else None)
    subject = _WORDS.search("medium", "|".join(spot.labels)) if context.medium and lead else None
    text = (subject[0] if subject and not _says("project", lead) else "") + lead + spot.text
    owned = spot.is_own or bool(lead)
    found = [one for part in text.split("。") for one in read_sentence(survey, part, context, owned=owned)]
    if on_risk and (spot.is_own or _says("project", spot.text)):
        beside = (fact_of(value[0], None) for _, other in spot.grid.cells(spot.row) if (value := value_of(other)))
        graded = {*(one.fact for one in found), *beside}
        found += read_settings(survey.forms["hj169.settings"], claimed(spot.text, context, owned=True), graded)
    return found


def _lead_in(spot: Spot) -> str:
    grid = spot.grid
    near = [*spot.above[:1], *spot.beside[:2], *([grid.title] if len(grid.texts[0]) == 2 else [])]
    lead = next((lead for label in near for lead in _WORDS.named("lead_in", label)), "")
    # The Q table and the M table have a value for each row, and forms of their own.
    sums_up = _says("summary_table", grid.words) and not _says("stock_table", grid.lines[0])
    return lead if sums_up or not _says("project", lead) else ""


def read_value(spot: Spot) -> Candidate | None:
    (kind, value), title = value_of(spot.text) or ("", ""), spot.grid.title
    if kind in ("", "q_band"):
        return Candidate(Q_BAND, value, Certainty.UNOWNED) if kind else None
    is_result, is_overall = kind in ("potential", "level"), any(_says("overall", label) for label in spot.labels)
    is_titled = not is_result or spot.is_own or not any(_says("result_topic", label) for label in spot.labels)
    around = "|".join([*spot.labels, title if is_titled else "", "" if is_result else spot.text])
    if not _WORDS.pattern("topic", kind).search(around):
        return None
    if kind == "e":
        evidence = _WORDS.named("medium", spot.text) or _WORDS.named("medium", title)
        media = spot.media or evidence or _WORDS.named("medium_evidence", spot.grid.words)
        return Candidate(fact_of(kind, media[0]), value) if len(media) == 1 and not is_overall else None
    if not is_result or is_overall or spot.media[1:]:
        return Candidate(fact_of(kind, None), value)
    if not spot.media:
        # In the list of all the assessments, the line for risk is the project's own.
        is_listed = any(_is_all("risk_in_a_list", label) for label in spot.labels) and not _says("medium", title)
        certainty = Certainty.FIRM if is_listed else Certainty.UNOWNED
        return Candidate(fact_of(kind, _WORDS.only("medium", title)), value, certainty)
    if _was_merged(spot, kind):
        return Candidate(fact_of(kind, None), value, Certainty.LOOSE)
    return Candidate(fact_of(kind, spot.media[0]), value)


def _was_merged(spot: Spot, kind: str) -> bool:
    """Whether a cell for all the media has been split, leaving its value in the first row or in every row."""
    rows = spot.grid.texts
    media = (_WORDS.named("medium", "|".join(labels(row[: spot.column], _WORDS))) for row in rows)
    others = [row for row, named in zip(rows, media, strict=True) if named not in ([], spot.media)]
    if (below := {row[spot.column] for row in others}) != {spot.text}:
        return below == {""}
    potentials = {text for row in (*others, rows[spot.row]) for text in row if _is_all("potential", text)}
    return len(potentials) > 1 if kind == "level" else any(_is_all("whole_project_label", head) for head in spot.above)


def _special_assessment(grid: Grid) -> Iterator[Candidate]:
    """The answer in the table at the front of a 报告表 that says which special assessments it has."""
    is_listed = _says("special_table", grid.words)
    for row in range(len(grid.rows)) if is_listed or _says("special_label", grid.words) else ():
        *before, (column, last) = list(grid.cells(row)) or [(0, "")]
        is_in_list = is_listed and any(_is_all("risk_label", text) for _, text in before[:2])
        is_in_all = len(before) == 1 and _is_all("special_label", before[0][1])
        if (answer := _WORDS.spelt("answer", last)) and (is_in_list or (is_in_all and answer == "no")):
            precedence = Precedence.RISK_CHAPTER if is_in_list else Precedence.ELSEWHERE
            one = Candidate("hj169.special_assessment", answer == "yes")
            yield one.at(grid.place(row, column), grid.doubt, precedence)
