"""Give each section and station of a pipeline its own classes, and keep them apart from the project's."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ....forms import Form, Phrasebook
from ....model.dossier import Item
from ....model.notation import plain
from ...candidates import Candidate, Certainty, settled
from ...cells import as_name, whole_figure
from ...source import Grid
from ...survey import Survey
from ...tables.spots import Spot, spots_in
from . import M_SCORE, Q, own_grids
from .parts import RESULTS, doubt_our_sum, keep_scores_apart, leave_addition_aside, leave_parts_aside, own_text
from .results import value_of
from .summaries import read_value

_SECTION = "hj169.section"
_POTENTIALS = ("hj169.section.potential", "hj169.section.potential.air")
# Of these, a report that grades by section has one for each section and none for the project.
_NOT_THE_PROJECTS = {"hj169.p", "hj169.e.air", *(f"hj169.population_{each}" for each in ("500m", "5km", "per_km"))}


def read(form: Form, survey: Survey) -> None:
    report, tables = survey.report, set[int]()
    # Where the report adds its stocks into one Q, it does not grade by section.
    is_one_site = any(report.walk("hj169.stock")) and not any(report.walk(_SECTION))
    for grid in () if is_one_site else survey.once(own_grids):
        found: dict[str, list[Candidate]] = defaultdict(list)
        for name, one in _by_section(form.words, grid):
            found[name].append(one)
        if len(found) > 1:
            tables.add(grid.index)
            survey.ledger.recognise(form, grid)
            for name, said in found.items():
                for section in _sections_named(form.words, report, name, said[0]):
                    _record(section, said, grid)
    leave_addition_aside(form.words, survey)
    survey.candidates[:] = (one for one in survey.candidates if one.index not in tables)
    is_unsure = doubt_our_sum(form.words, survey)
    leave_parts_aside(form.words, survey)
    names = [name for each in report.walk(_SECTION) for name in plain(each.name or "").split(";")]
    if names[1:] or is_unsure:
        keep_scores_apart(survey)
    if names[1:] or is_unsure or form.words.says("raw_long_pipeline", survey.source.text):
        kept = (_for_the_project(form.words, survey, one, names) for one in survey.candidates)
        survey.candidates[:] = filter(None, kept)
        if tables:
            survey.candidates[:] = _beside_sections(form.words, report, survey.candidates)


def _record(section: Item, said: list[Candidate], grid: Grid) -> None:
    """Where a section has several rows, a figure is that of one substance or process, and so is a class that varies."""
    holds_stocks = [each for each in section.walk("hj169.stock") if each.where and each.where.part == grid.index]
    for one in settled(said):
        rows = len({other.where.row for other in said if other.fact == one.fact})
        is_an_addend = (one.fact == M_SCORE and rows > 1) or (one.fact == Q and holds_stocks[1:])
        if not is_an_addend and one.value not in section.values(fact := _of_a_section(one.fact)):
            one.state(section, fact)


def _by_section(words: Phrasebook, grid: Grid) -> Iterator[tuple[str, Candidate]]:
    """Each class and count in a table, with the name of the section whose row or column it stands in."""
    for spot in (spot for row in range(len(grid.rows)) for spot in spots_in(grid, row, words)):
        if (name := _owner(words, spot)) and not words.is_all("no_section", name):
            yield from ((name, one.at(spot.place(), grid.doubt)) for one in _values(words, spot))


def _owner(words: Phrasebook, spot: Spot) -> str | None:
    grid = spot.grid
    beside = [column for column in reversed(range(spot.column)) if grid.texts[spot.row][column] in spot.beside]
    named = [column for column in beside if words.says("section_name", grid.texts[spot.row][column])]
    headed = [column for column in beside if any(words.says("sections_heading", row[column]) for row in grid.texts[:2])]
    if columns := headed or named:
        return as_name(grid.rows[spot.row][columns[0]].text)
    return next((label for label in spot.above if words.says("section_name", label)), None)


def _values(words: Phrasebook, spot: Spot) -> Iterator[Candidate]:
    facts = words.named("figure_heading", "|".join(spot.labels))
    if facts and (figure := whole_figure(spot.text)):
        yield Candidate(facts[0], figure)
    elif people := words.whole("people_per_km", spot.text):
        yield from (Candidate("hj169.population_per_km", each) for each in [whole_figure(people[1])] if each)
    pieces = [spot.text] if value_of(spot.text) else filter(None, words.pattern("between_values").split(spot.text))
    for piece in pieces:
        if facts and piece != spot.text and (figure := whole_figure(piece)):
            yield Candidate(facts[0], figure)
        elif one := read_value(replace(spot, text=piece)):
            yield one


def _sections_named(words: Phrasebook, report: Item, written: str, one: Candidate) -> list[Item]:
    """A row may serve several sections. One that the table of stocks does not have is added."""
    known = list(report.walk(_SECTION))
    if section := _called(words, known, plain(written)):
        return [section]
    if (names := words.pattern("between_names").split(plain(written)))[1:]:
        return [section for name in names if (section := _called(words, known, name))]
    return [report.add(_SECTION, written, one.where)]


def _called(words: Phrasebook, sections: list[Item], name: str) -> Item | None:
    """The section of this name or number, else the one station or stretch whose name holds it."""
    names = {each: plain(each.name or "").split(";") for each in sections}
    rows = {each: plain(each.where.quote or "").split("|")[:3] if each.where else [] for each in sections}
    same = [each for each in sections if name in names[each]] or [each for each in sections if name in rows[each]]
    is_stretch = words.says("stretch", name)
    alike = {each: [one for one in names[each] if words.says("stretch", one) == is_stretch] for each in sections}
    near = [each for each in sections if any(_holds(one, name) or _holds(name, one) for one in alike[each])]
    return (same or near)[0] if len(same or near) == 1 else None


def _holds(longer: str, name: str) -> bool:
    """管段II is not 管段I with a word added."""
    before, found, after = longer.partition(name) if len(name) > 1 else ("", "", "")
    return bool(found) and not any(edge.isascii() and edge.isalnum() for edge in before[-1:] + after[:1])


def _of_a_section(fact: str) -> str:
    return "hj169.section_q" if fact == Q else fact.replace("hj169", _SECTION, 1)


def _for_the_project(words: Phrasebook, survey: Survey, one: Candidate, names: list[str]) -> Candidate | None:
    """Along a pipeline a statement is the project's only if it says so, or if nothing contradicts it."""
    part, text = survey.source.parts[one.index], own_text(survey, one)
    if one.fact.endswith("range") or words.says("takes_the_worst", text):
        return one
    if words.says("names_sections", text) or any(_holds(text, name) for name in names):
        return one.at_best(Certainty.LOOSE) if isinstance(part, Grid) else None
    return one if isinstance(part, Grid) or words.says("project", text) else one.at_best(Certainty.UNOWNED)


def _beside_sections(words: Phrasebook, report: Item, found: list[Candidate]) -> Iterator[Candidate]:
    """Where each section has its own grade, a radius is that of a station at its own level."""
    # A report that carries no section as far as its potential may put the worst P with the worst E.
    is_joined = {"hj169.p", "hj169.e.air"} <= {one.fact for one in found} and not report.values(*_POTENTIALS)
    for one in (one for one in found if one.fact != "hj169.range"):
        if is_joined and report.values("hj169.section.e.air") and one.fact.startswith(RESULTS):
            continue
        yield one.doubted(words.doubt("of_some_section", one.fact in _NOT_THE_PROJECTS))
