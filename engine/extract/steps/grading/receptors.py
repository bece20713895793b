"""Read the people who live around the site. One list is recorded: a report repeats it, or has others for other uses."""

from collections.abc import Iterator

from ....forms import Form
from ....model.figure import Figure, parse_figure
from ...candidates import Candidate, Precedence
from ...cells import bare, captured, reads_as
from ...source import Grid
from ...survey import Survey
from ...tables.rows import sheets_of
from ...tables.sheets import Line, Sheet
from . import describes_surroundings, is_own
from .sentences import populations


def read(form: Form, survey: Survey) -> None:
    def is_for_risk(grid: Grid) -> bool:
        return is_own(survey, grid) and describes_surroundings(survey, grid)

    def has_total(sheet: Sheet) -> bool:
        after = (each.text[:200] for each in survey.source.between(sheet.last_index, sheet.last_index + 1))
        texts = [*{line.grid.words for line in sheet.lines}, *map(bare, after)]
        return any(one.fact == "hj169.population_5km" for text in texts for one in populations(survey, text))

    words, lists = form.words, {sheet: list(_receptors(sheet)) for sheet in sheets_of(form, survey, within=is_for_risk)}
    closing = {sheet: [] if has_total(sheet) or not lists[sheet] else list(_totals(sheet)) for sheet in lists}
    whole = {sheet for sheet in lists if any(one.fact == "hj169.population_5km" for one in closing[sheet])}
    ranked = [
        (sheet in whole or has_total(sheet), survey.in_risk(sheet.grid.index), sheet) for sheet in lists if lists[sheet]
    ]
    if not ranked:
        return
    is_whole, _, main = max(ranked, key=lambda each: each[:2])
    survey.offer(form, closing[main])
    # The subtotal for 500 m may stand between two parts of the list, each under the header.
    for sheet in (each for each in lists if each.grid.index == main.grid.index):
        # Of households and people, the people are wanted.
        people = min(reversed(sheet.having("people")), key=lambda column: words.says("of_households", column.heading))
        far = sheet.having("distance")[0]
        for line in lists[sheet]:
            where, doubt = line.place(people), line.doubt or (words.doubt("may_be_partial", not is_whole))
            item = survey.report.add(form.item, bare(line.text(sheet.last("name"))), where)
            item.state("hj169.bearing", sheet.value(line, sheet.first("bearing")), where, line.doubt)
            if found := words.whole("distance_cell", bare(line.text(far))):
                unit = "km" if words.says("in_kilometres", far.heading) else "m"
                distance = parse_figure(found[1], found[2] or unit)
                item.state("hj169.distance", distance, where, words.message("spans_a_range") if found[3] else doubt)
            item.state("hj169.people", _people(form, bare(line.text(people)), people.heading), where, doubt)


def _totals(sheet: Sheet) -> Iterator[Candidate]:
    """A row of totals that does not say that it counts people, since it stands under their heading."""
    words, people = sheet.form.words, sheet.last("people")
    for line in filter(sheet.is_sum, sheet.lines):
        label = bare(line.filled[0].text) + bare(line.text(sheet.last("name")))
        fact = words.only("radius", label if words.says("radius", label) else sheet.grid.title)
        is_total = words.says("radius", label) or not reads_as("subtotal", label)
        if fact and people and is_total and not words.says("not_all", label):
            figure = _people(sheet.form, bare(line.text(people)), people.heading)
            if figure and line.text(people) is not line.filled[0].text:
                yield Candidate(fact, figure).at(line.place(people), line.doubt, Precedence.DERIVATION)


def _receptors(sheet: Sheet) -> Iterator[Line]:
    words, people, ends = sheet.form.words, sheet.last("people"), dict[Grid, int]()
    above = [sheet.grid.title, *sheet.grid.lines[: sheet.lines[0].row if sheet.lines else 0]]
    is_by_pipeline = any(words.says("beside_pipeline", text) for text in above)
    for line in () if is_by_pipeline else sheet.lines:
        text, side = line.grid.lines[line.row], line.grid.texts[line.row][0]
        if words.says("beside_pipeline", text) or words.says("end_of_receptors", text):
            ends.setdefault(line.grid, line.row)
        is_for_air = words.named("medium", side) in ([], ["air"]) and not words.says("other_element", side)
        is_listed = people and any(map(str.isdigit, line.text(people))) and not line.shares(people)
        is_banner = line.text(people) is line.text(sheet.last("name"))
        is_open = line.row < ends.get(line.grid, line.row + 1)
        if is_open and is_for_air and is_listed and not is_banner and not sheet.is_sum(line):
            yield line


def _people(form: Form, text: str, heading: str) -> Figure | None:
    words = form.words
    is_a_pair = words.says("of_households", heading) and not words.says("of_persons", text)
    found = words.pattern("households_and_people_cell" if is_a_pair else "people_cell").fullmatch(text)
    myriads = None if words.says("in_myriads", text) else words.search("in_myriads", heading)
    return parse_figure(captured(found) + (myriads[0] if myriads else "")) if found else None
