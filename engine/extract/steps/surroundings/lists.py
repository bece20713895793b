"""Read every list of the places where people live around the site, from tables and from prose."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from ....forms import Form, Phrasebook
from ....model.figure import Figure, parse_figure
from ....model.notation import plain
from ....model.place import Place
from ....model.text import Text
from ...cells import bare, is_blank
from ...remarks import Remark, remarks_in
from ...source import Grid
from ...survey import Survey
from ...tables.columns import Column
from ...tables.rows import sheets_of
from ...tables.sheets import Line, Sheet

_BRACKETED = re.compile(r"\([^()]*\)")


@dataclass(frozen=True, slots=True, eq=False)
class Target:
    """``text`` is its whole row or phrase. ``bearing`` is a set of N, E, S and W."""

    name: str
    text: str
    where: Place
    doubt: Text | None
    bearing: frozenset[str]
    distance: Figure | None
    people: Figure | None


@dataclass(slots=True, eq=False)
class Listing:
    """``title`` is the caption and the headings. ``text`` is all of it, with what stands just before and after."""

    index: int
    where: Place
    title: str
    text: str
    origin: str | None
    is_prose: bool = False
    targets: list[Target] = field(default_factory=list)


def listings(form: Form, survey: Survey) -> list[Listing]:
    """In reading order. Prose is searched only for the names that some table has."""
    words, tables = form.words, list[Listing]()
    for sheet in sheets_of(form, survey, within=lambda grid: _may_list(form, survey, grid.index, grid.words)):
        grid, far, end = sheet.grid, _distance_column(sheet), sheet.last_index
        near = (*survey.source.between(grid.index - 2, grid.index), *survey.source.between(end + 1, end + 2))
        text = "|".join([*dict.fromkeys(line.grid.words for line in sheet.lines), *(bare(each.text) for each in near)])
        origin = words.first("origin", far.heading if far else "")
        origin = origin or words.first("origin", "".join(words.findall("note_on_distance", text)))
        title = "|".join([grid.title, *(column.heading for column in sheet.columns)])
        if not any(words.says("other_columns", column.heading) for column in sheet.columns):
            tables.append(Listing(grid.index, grid.whole_place(), title, text, origin, targets=list(_rows(sheet))))
    tables = [each for each in tables if each.targets]
    read = {target.where.part or 0 for each in tables for target in each.targets}
    names = sorted({target.name for each in tables for target in each.targets}, key=lambda name: (-len(name), name))
    prose = _in_prose(form, survey, re.compile("|".join(map(re.escape, names))), read) if names else ()
    return sorted([*tables, *prose], key=lambda each: each.index)


def _may_list(form: Form, survey: Survey, index: int, text: str) -> bool:
    """Points that are monitored or modelled have names and distances too, but measured from elsewhere."""
    words, opening = form.words, text[:300]
    heading = "|".join(survey.outline.over(index)[:1])
    is_named = words.says("of_targets", f"{heading}|{opening}") or words.says("has_total", text)
    return is_named and not words.says("other_list", f"{heading}|{opening.partition('|')[0]}")


def _distance_column(sheet: Sheet) -> Column | None:
    columns = sheet.having("distance") or sheet.having("position", "bearing")
    return max(columns, key=lambda each: sheet.form.words.first("origin", each.heading) == "boundary", default=None)


def _name_column(sheet: Sheet) -> Column | None:
    """保护对象 may hold names or kinds, and a township may stand before its villages. Names are what differs most."""

    def variety(column: Column) -> tuple[int, bool]:
        cells = {bare(line.text(column)) for line in sheet.lines}
        return sum(not sheet.form.words.is_all("no_name", cell) for cell in cells), column.role == "name"

    return max(reversed(sheet.having("name", "kind")), key=variety, default=None)


def _rows(sheet: Sheet) -> Iterator[Target]:
    words, named, far = sheet.form.words, _name_column(sheet), _distance_column(sheet)
    element = ""
    for line in sheet.lines:
        name, text = bare(line.text(named)), line.grid.lines[line.row]
        sides = "|".join(each for each in line.grid.texts[line.row][:2] if words.is_all("element_cell", each))
        element = sides or element
        is_for_people = not element or words.says("element_of_people", element)
        if not is_for_people or sheet.is_sum(line) or words.is_all("no_name", name) or len(line.filled) < 2:
            continue
        if words.says("not_people", _BRACKETED.sub("", name)) or words.says("of_another_medium", text):
            continue
        if line.text(named) is line.text(far):
            continue
        around = "|".join(bare(line.text(each)) for each in sheet.having("bearing", "position", "distance"))
        distance = _distance(words, bare(line.text(far)), far.heading) if far and not line.shares(far) else None
        people = _people(sheet, line)
        # A row may tell it all in words: 厂界东北420m，360人.
        told = "|".join(bare(line.text(each)) for each in sheet.having("position", "content"))
        if (
            not distance
            and len(lengths := words.findall("distance_phrase", told)) == 1
            and not sheet.having("distance")
        ):
            distance, around = parse_figure(lengths[0][0], lengths[0][1].lower()), f"{around}|{told}"
        if aside := words.search("count_in_a_name", plain(line.text(named))):
            name = words.without("count_in_a_name", plain(line.text(named)))
            people = people or next(map(parse_figure, words.findall("persons", aside[0])), None)
        if distance or people:
            yield Target(name, text, line.place(named), line.doubt, _bearing(words, around), distance, people)


def _bearing(words: Phrasebook, text: str) -> frozenset[str]:
    return frozenset(words.named("compass", "".join(words.findall("bearing", text))))


def _distance(words: Phrasebook, cell: str, heading: str) -> Figure | None:
    """Of a range, the near end."""
    found = words.whole("distance_cell", cell)
    unit = "km" if words.says("in_kilometres", heading) else "m"
    return parse_figure(found[1], (found[2] or found[3] or unit).lower()) if found else None


def _people(sheet: Sheet, line: Line) -> Figure | None:
    """A count that is merged over several rows belongs to none of them."""
    words = sheet.form.words
    for column in (*reversed(sheet.having("people")), *sheet.having("households", "kind", "content")):
        text, heading = bare(line.text(column)), column.heading
        is_merged = line.shares(column) or any(at.row == line.row + 1 and at.shares(column) for at in sheet.lines)
        if is_blank(text) or is_merged:
            continue
        if counted := words.findall("persons", text):
            return None if counted[1:] else parse_figure(counted[0])
        order = words.first("counted_as", heading) if column.role in ("people", "households") else None
        if order and (found := words.pattern("count_cell", order).fullmatch(text)):
            return parse_figure(found[1] + "万" * ("万" in heading and "万" not in text))
    return None


def _in_prose(form: Form, survey: Survey, names: re.Pattern[str], read: set[int]) -> Iterator[Listing]:
    """A paragraph, or a cell that runs several targets together."""
    words = form.words
    for part in (each for each in survey.source.parts if each.index not in read and names.search(each.text)):
        text = part.words if isinstance(part, Grid) else plain(part.text)
        if not _may_list(form, survey, part.index, text) or words.says("other_columns", text):
            continue
        listed = (each for each in remarks_in(part) if not each.is_row or names.findall(each.text)[1:])
        targets = [each for remark in listed for each in _phrases(words, remark, names)]
        if targets and (isinstance(part, Grid) or not words.says("other_list", text)):
            yield Listing(part.index, targets[0].where, "", text, words.first("origin", text), True, targets)


def _phrases(words: Phrasebook, remark: Remark, names: re.Pattern[str]) -> Iterator[Target]:
    """A phrase that has one name, and at most one distance and one count."""
    for part in remark.text.split(";"):
        masked = _BRACKETED.sub(lambda aside: "_" * len(aside[0]), part)
        cuts = [0, *(cut.end() for cut in words.pattern("between_targets").finditer(masked)), len(part)]
        is_one = len(names.findall(part)) == 1 and not words.says("has_total", part)
        for phrase in [part] if is_one else (part[start:end] for start, end in pairwise(cuts)):
            if len(found := names.findall(phrase)) != 1 or words.says("not_one_target", phrase):
                continue
            far, many = words.findall("distance_phrase", phrase), words.findall("persons", phrase)
            distance = parse_figure(far[0][0], far[0][1].lower()) if len(far) == 1 else None
            people = parse_figure(many[0]) if len(many) == 1 else None
            if distance or people:
                doubt, bearing = words.message("from_prose"), _bearing(words, names.sub("|", phrase))
                yield Target(found[0], phrase, remark.place(), doubt, bearing, distance, people)
