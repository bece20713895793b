"""Pair each target of the general chapters with the same one in the list by which the air is graded."""

from ....forms import Form, Phrasebook
from ....model.dossier import Item
from ....model.figure import Figure
from ....model.text import Text
from ...remarks import Remark, remarks
from ...survey import Survey
from . import is_of_the_past
from .lists import Listing, Target, listings

_Row = tuple[Listing, Target]


def read(form: Form, survey: Survey) -> None:
    shared = survey.forms[form.reuses]
    if next(survey.report.walk("surroundings.list"), None):
        return  # Another standard in the same document has paired them.
    found = [each for each in listings(shared, survey) if not is_of_the_past(form, survey, each.index)]
    graded = _graded(form, survey, found)
    recorded = {item.where.part for item in survey.report.walk("hj169.receptor") if item.where}
    reported = set[tuple[str, Figure | None, Figure | None]]()
    for listing in (each for each in found if each not in graded and (graded or each.index not in recorded)):
        fresh = [each for each in listing.targets if (each.name, each.distance, each.people) not in reported]
        if fresh and (graded or not listing.is_prose):
            item = _record(shared.words, survey.report, listing, fresh, graded)
            for remark in () if graded else _said_empty(form, survey)[:1]:
                item.state("surroundings.said_empty", True, remark.place(), remark.doubt)
        reported |= {(each.name, each.distance, each.people) for each in fresh}


def _said_empty(form: Form, survey: Survey) -> list[Remark]:
    """Where the grading has no list, and says that nobody lives within 500 m."""
    words, is_by_chapter = survey.forms[form.reuses].words, form.words.entry("by_chapter") == "true"
    said = (
        each for each in remarks(survey.source, words.pattern("raw_said_empty")) if words.says("said_empty", each.text)
    )
    own = (each for each in said if survey.in_risk(each.index) or not is_by_chapter)
    return [each for each in own if not words.says("from_a_source", each.text)]


def _graded(form: Form, survey: Survey, found: list[Listing]) -> list[Listing]:
    """The lists of the risk chapter; failing those, the ones that the general chapter has for risk."""
    words = form.words

    def rank(listing: Listing) -> tuple[bool, bool, bool]:
        over = "|".join(survey.outline.over(listing.index))
        is_inside = survey.in_risk(listing.index) if words.entry("by_chapter") == "true" else False
        is_for_grading = words.says("for_grading", f"{listing.title}|{over}")
        return is_inside or words.says("grading_heading", over), not listing.is_prose, is_for_grading

    ranks = {listing: rank(listing) for listing in found}
    best = max(ranks.values(), default=(False, False, False))
    if not (best[0] or best[2]):
        return []
    same = [listing for listing in found if ranks[listing][:2] == best[:2] and (best[0] or ranks[listing][2])]
    # A list that begins the same names again is a copy, and the last one is that of the grading.
    kept: list[Listing] = []
    for listing in sorted(same, key=lambda each: (ranks[each], len(each.targets), each.index), reverse=True):
        names = {target.name for each in kept for target in each.targets}
        if not names.intersection(target.name for target in listing.targets):
            kept.append(listing)
    return kept


def _record(words: Phrasebook, report: Item, listing: Listing, targets: list[Target], graded: list[Listing]) -> Item:
    item, rows = (
        report.add("surroundings.list", None, listing.where),
        [(each, one) for each in graded for one in each.targets],
    )
    if graded:
        text, where = "|".join(each.text for each in graded), graded[0].where
        is_open = listing.is_prose or words.says("partial", text) or (graded[0].is_prose and words.says("etc", text))
        reach = max((one.distance for _, one in rows if one.distance), key=lambda each: each.to("m"), default=None)
        origins = {each.origin or "boundary" for each in (listing, *graded)}
        item.state("surroundings.graded_is_whole", not is_open, where)
        item.state("surroundings.graded_has_total", words.says("has_total", text), where)
        item.state("surroundings.graded_reach", reach, where)
        item.state("surroundings.same_origin", len(origins) == 1, listing.where)
    for target in targets:
        child = item.add("surroundings.target", target.name, target.where)
        twin = _twin(words, target, listing, rows)
        doubt = target.doubt or (_doubt(words, target, twin) if twin else None)
        child.state("surroundings.distance", target.distance, target.where, doubt)
        child.state("surroundings.people", target.people, target.where, doubt)
        is_named = any(_stem(words, target.name) in each.text for each in graded)
        if twin:
            child.state("surroundings.graded_distance", twin.distance, twin.where, twin.doubt)
            child.state("surroundings.graded_people", twin.people, twin.where, twin.doubt)
        if graded and (twin or is_named or target.people or words.says("inhabited", target.text)):
            child.state("surroundings.is_graded", bool(twin or is_named), graded[0].where)
    return item


def _twin(words: Phrasebook, target: Target, own: Listing, rows: list[_Row]) -> Target | None:
    """Of several of one name, the most alike. One that has another name must have the same figures."""

    def likeness(other: Target) -> tuple[int, int]:
        same = (_is_same(target.distance, other.distance, "m"), _is_same(target.people, other.people, ""))
        return sum(same), len(target.bearing & other.bearing)

    others, stem = [one for _, one in rows], _stem(words, target.name)
    taken = {one.name for one in own.targets}
    free = [one for one in others if one.name not in taken]
    named = [one for one in others if one.name == target.name]
    named = named or [one for one in free if _stem(words, one.name) == stem]
    twin = max(named or [one for one in free if likeness(one)[0] == 2], key=likeness, default=None)
    if twin is None or likeness(twin)[0] == 2:
        return twin
    # Two villages often share a name.
    is_twice = sum(one.name == target.name for one in own.targets) > 1
    lies_elsewhere = target.bearing and twin.bearing and not target.bearing & twin.bearing
    return None if (is_twice or lies_elsewhere) and not likeness(twin)[0] else twin


def _is_same(one: Figure | None, other: Figure | None, unit: str) -> bool:
    return bool(one and other and one.to(unit) == other.to(unit))


def _stem(words: Phrasebook, name: str) -> str:
    return words.without("around_a_name", name) or name


def _doubt(words: Phrasebook, target: Target, twin: Target) -> Text | None:
    if target.name != twin.name or (target.bearing and twin.bearing and not target.bearing & twin.bearing):
        return words.message("may_be_another")
    is_rough = words.says("rough", target.text) != words.says("rough", twin.text)
    return words.doubt("rough", is_rough or words.says("part_of_it", target.text + twin.text))
