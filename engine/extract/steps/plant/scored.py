"""Find what a report's score for its processes is said to cover, in its table or else in its sentences."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ....forms import Form, Phrasebook
from ....model.dossier import Item
from ....model.place import Place
from ...remarks import Remark, remarks_in
from ...source import Grid
from ...survey import Survey
from .wording import affirmed, is_denied, is_quoted, scorable, units_at

# The sentences that lead up to a score begin within this many paragraphs of it.
_LEAD_UP = 8


@dataclass(frozen=True, slots=True)
class Credit:
    """Either figure is None where the report does not give it for this kind of process alone."""

    where: Place
    points: int | None
    units: int | None
    text: str = ""

    def __add__(self, other: "Credit") -> "Credit":
        points, units = (
            None if ours is None or its is None else ours + its
            for ours, its in ((self.points, other.points), (self.units, other.units))
        )
        return Credit(self.where, points, units, f"{self.text}|{other.text}")


@dataclass(slots=True)
class Scoring:
    """``parts`` are the positions of what does the scoring, which is no description of the plant.

    ``text`` has its rows and their caption, or its sentences.
    """

    where: Place
    parts: set[int]
    text: str = ""
    credits: dict[str, Credit] = field(default_factory=dict)
    denials: dict[str, Place] = field(default_factory=dict)


def scoring_of(form: Form, survey: Survey) -> Scoring | None:
    rows = [item for item in survey.report.walk(form.facts["row"]) if item.where]
    totals = [one for one in survey.candidates if one.fact in (form.facts["total"], form.facts.get("class"))]
    totals.sort(key=lambda one: (one.precedence, one.certainty, one.fact != form.facts["total"]))
    places = [*(one.where for one in totals), *(item.where for item in rows if item.where)]
    if not places:
        return None
    scoring = Scoring(places[0], {place.part for place in places if place.part is not None})
    if rows:
        _from_rows(form, survey, rows, scoring)
    else:
        _from_prose(survey.forms[form.reuses].words, survey, scoring)
    return scoring


def _from_rows(form: Form, survey: Survey, rows: list[Item], scoring: Scoring) -> None:
    words, seen = survey.forms[form.reuses].words, set[tuple[int | None, str | None]]()
    for item in rows:
        assert item.where
        points, units = (item.number(form.facts[name], "") for name in ("row_points", "row_units"))
        credit = Credit(item.where, None if points is None else int(points), int(units) if units else None)
        for remark in _row_of(survey, item.where):
            _take_row(words, remark, credit, scoring)
        seen.add((item.where.part, item.where.quote))
    # The other rows score nothing, or share a score with the row above.
    for part in (survey.source.parts[at] for at in sorted({at for at, _ in seen if at is not None})):
        for remark in remarks_in(part) if isinstance(part, Grid) else ():
            if (remark.index, (where := remark.place()).quote) not in seen:
                is_nought = words.says("scores_nothing", remark.text)
                _take_row(words, remark, Credit(where, 0 if is_nought else None, None), scoring)


def _row_of(survey: Survey, where: Place) -> Iterator[Remark]:
    """A table that was rebuilt or turned has no such row among the parts, but its quotation is the row."""
    part = survey.source.parts[where.part or 0]
    stored = (each for each in remarks_in(part) if each.is_row and each.place().quote == where.quote)
    text = "".join((where.quote or "").split())
    yield next(stored, Remark(text, text, part))


def _take_row(words: Phrasebook, remark: Remark, credit: Credit, scoring: Scoring) -> None:
    cells = remark.text.split("|")
    own = "|".join(cell for cell in cells if not is_quoted(words, cell))
    named = affirmed(words, own)
    scoring.text += f"|{remark.around}"
    if credit.points == 0:
        scoring.denials |= {kind: credit.where for kind, name in scorable(words) if name.search(remark.text)}
        return
    scoring.denials |= {kind: credit.where for kind, name in scorable(words) if name.search(own) and kind not in named}
    if not named and not any(words.says("supervised", cell) for cell in cells):
        named = affirmed(words, remark.text)  # The short rows of the standard's table say enough by themselves.
        named = named if len(named) == 1 else []
    for kind in named:
        counts = (units_at(words, found, kind) for found in dict(scorable(words))[kind].finditer(own))
        share = credit if len(named) == 1 else Credit(credit.where, None, next(filter(None, counts), None))
        share = replace(share, text=own)
        scoring.credits[kind] = scoring.credits[kind] + share if kind in scoring.credits else share


def _from_prose(words: Phrasebook, survey: Survey, scoring: Scoring) -> None:
    heading = survey.outline.headings[last := scoring.where.part or 0]
    section = next((each.index for each in (heading.path if heading else ()) if each.shows_depth), 0)
    for part in survey.source.parts[max(last - _LEAD_UP, section) : last + 1]:
        if isinstance(part, Grid) and not words.says("on_scoring", part.text):
            continue
        for remark in remarks_in(part):
            if part.index == last or words.says("on_scoring", remark.around):
                scoring.parts.add(part.index)
                if not (remark.is_row and words.says("per_unit_cell", remark.text) and is_quoted(words, remark.text)):
                    _take_sentence(words, remark, scoring)


def _take_sentence(words: Phrasebook, remark: Remark, scoring: Scoring) -> None:
    """The points of a process are the last that are given before the next one is named."""
    text, is_a_list = remark.text, is_quoted(words, remark.text)
    scoring.text += f"|{text}"
    found = [(each, kind) for kind, name in scorable(words) for each in name.finditer(text)]
    found.sort(key=lambda pair: pair[0].start())
    for at, (name, kind) in enumerate(found):
        if is_denied(words, name):
            scoring.denials.setdefault(kind, remark.place())
        elif not (is_a_list and words.says("quotes_the_scale", text)):
            end = next((other.start() for other, its in found[at:] if its != kind), len(text))
            given = words.findall("points", words.pattern("sums_up").split(text[name.end() : end])[0])
            is_shared = at and words.is_all("list_joint", text[found[at - 1][0].end() : name.start()])
            points = int(given[-1]) if given and not is_shared else None
            units = None if is_shared else units_at(words, name, kind)
            earlier = scoring.credits.get(kind)
            if not earlier or not (earlier.points or earlier.units):
                scoring.credits[kind] = Credit(remark.place(), points, units, text)
