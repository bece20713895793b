"""Where a report grades its sites, stations or lines one after another, do not hold one's figures against another's."""

from collections import Counter, defaultdict
from fractions import Fraction
from itertools import combinations

from ....forms import Phrasebook
from ....model.dossier import Item
from ....model.figure import Figure
from ....model.notation import plain
from ...candidates import Candidate, Value
from ...cells import agree, follows
from ...outline import Heading
from ...source import Grid
from ...survey import Survey
from ..stocks import stock_tables
from ..stocks.tables import HJ169
from . import M_SCORE, Q_BAND, Q

_M, _P = "hj169.m", "hj169.p"
_REACH = 4
RESULTS = ("hj169.potential", "hj169.level")


def own_text(survey: Survey, one: Candidate) -> str:
    """The sentence of a statement, or the caption of its table."""
    part = survey.source.parts[one.index]
    return part.title if isinstance(part, Grid) else plain(one.where.quote or "")


def leave_parts_aside(words: Phrasebook, survey: Survey) -> None:
    """Parts that differ in some class are graded apart, and only what sums them up is said of the project."""
    headings = _own_headings(survey)
    survey.candidates[:] = (one for one in survey.candidates if not _is_of_a_milder_part(words, survey, one))
    owned = [(_part_of(words, survey, one, headings), one) for one in survey.candidates]
    classes: dict[str, set[tuple[str, Value]]] = defaultdict(set)
    for owner, one in owned:
        if owner and not isinstance(one.value, Figure):
            classes[one.fact.split(".")[1]].add((owner, one.value))
    if not any(a != b and x != y for said in classes.values() for (a, x), (b, y) in combinations(said, 2)):
        return
    graded = {owner for said in classes.values() for owner, value in said if not words.is_all("ungraded", str(value))}
    if len(graded) == 1:
        survey.candidates[:] = (one for owner, one in owned if not owner or owner in graded)
        return
    # The worst P and the worst E may be those of different parts, so E and its grounds are not the project's.
    kept = (one for owner, one in owned if not owner)
    survey.candidates[:] = (one for one in kept if one.fact.startswith((Q, _M, *RESULTS)) or one.fact == _P)
    _leave_processes_aside(survey.report)


def _is_of_a_milder_part(words: Phrasebook, survey: Survey, one: Candidate) -> bool:
    text = own_text(survey, one)
    return words.is_all("ungraded", str(one.value)) and len(set(words.findall("named_part", text))) > 1


def _own_headings(survey: Survey) -> list[Heading]:
    """Sister headings that each have a Q table under them, which are those of parts whatever their names."""
    tables = (
        each for each in survey.once(stock_tables) if each.standard == HJ169 and each.is_worked and not each.scope
    )
    over = {heading for table in tables if (last := survey.outline.headings[table.index]) for heading in last.path}
    parents = Counter(heading.parent for heading in over if heading.parent)
    return [heading for heading in over if heading.parent and parents[heading.parent] > 1]


def _part_of(words: Phrasebook, survey: Survey, one: Candidate, headings: list[Heading]) -> str | None:
    """The part under whose heading a statement stands, else the one that it or a heading near it names."""
    text = own_text(survey, one)
    if words.says("sums_up_the_parts", text) and one.fact.startswith(RESULTS):
        return None
    last = survey.outline.headings[one.index]
    if own := [heading for heading in (last.path if last else ()) if heading in headings]:
        return own[0].text
    for each in (text, *survey.outline.over(one.index)[:2]):
        if names := words.findall("named_part", each) or words.named("kind_of_part", each):
            return names[0]
    return None


def leave_addition_aside(words: Phrasebook, survey: Survey) -> None:
    """Beside the whole plant's Q, M or P, the old or the new plant's own is no contradiction."""
    classes = [one for one in survey.candidates if one.fact in (Q, Q_BAND, M_SCORE, _M, _P)]
    whole = [one for one in classes if words.says("whole_site", plain(one.where.quote or ""))]
    lesser = []
    for one in (one for one in classes if whole and one not in whole):
        text, rivals = plain(one.where.quote or ""), [other.index for other in whole if other.fact == one.fact]
        if (one.index in rivals and words.says("old_or_new_plant", text)) or (rivals and words.says("added", text)):
            lesser.append(one)
    survey.candidates[:] = (one for one in survey.candidates if one not in lesser)
    # Where the M table counts the old and the new units apart, the count that was read may not be the score's.
    for process in survey.report.walk("hj169.process"):
        grid = survey.source.parts[process.where.part or 0] if process.where else None
        if isinstance(grid, Grid) and words.says("counts_old_or_new", "|".join(grid.lines[:2])):
            process.stated.pop("hj169.process_count", None)


def keep_scores_apart(survey: Survey) -> None:
    """An M table of a line and its stations is no sum, unless the report adds it up."""
    figures = (each.number("hj169.process_score", "") for each in survey.report.walk("hj169.process"))
    scores = [score for score in figures if score]
    stated = [one.value.to("") for one in survey.candidates if one.fact == M_SCORE and isinstance(one.value, Figure)]
    if scores[1:] and all(max(scores) <= each < sum(scores) for each in stated):
        _leave_processes_aside(survey.report)


def _leave_processes_aside(report: Item) -> None:
    report.items[:] = (each for each in report.items if each.kind != "hj169.process")


def doubt_our_sum(words: Phrasebook, survey: Survey) -> bool:
    """Where the report speaks of parts and nowhere adds its stocks, to add them is our own guess. True if so."""
    report = survey.report
    tops = [each for each in report.items if each.kind in ("hj169.stock", "hj169.unit")]
    shares = [sum(map(_share, each.walk("hj169.stock")), Fraction(0)) for each in tops]
    if len(shares) < 2 or report.main(Q):
        return False
    stated = [one.value for one in survey.candidates if one.fact == Q and isinstance(one.value, Figure)]
    graded = (one for one in survey.candidates if one.fact.startswith((Q, *RESULTS)))
    places = [*(one.where for one in graded), *(each.where for each in tops)]
    at = (tops[0].where and tops[0].where.part) or 0
    near = (each.text for passage in survey.source.between(at - _REACH, at + _REACH) for each in passage.sentences())
    texts = map(plain, (*(place.quote or "" for place in places if place), *near))
    if any(follows(each, sum(shares, Fraction(0))) for each in stated) or not any(
        words.says("in_parts", text) and not words.says("rule_for_pipelines", text) for text in texts
    ):
        return False
    of_parts = [each for each in stated if any(follows(each, share) for share in shares)]
    aside = {one.where for one in survey.candidates if one.fact == Q and any(agree(one.value, q) for q in of_parts)}
    kept = [one for one in survey.candidates if one.where not in aside]
    # What follows from a stated Q or band is checked against that, whatever the stocks come to.
    first = (Q, Q_BAND) if any(one.fact in (Q, Q_BAND) for one in kept) else RESULTS
    doubt = words.message("our_sum")
    survey.candidates[:] = (one.doubted(doubt) if one.fact.startswith(first) or one.fact == _P else one for one in kept)
    return True


def _share(stock: Item) -> Fraction:
    quantity, threshold = stock.number("hj169.quantity", "t"), stock.number("hj169.threshold", "t")
    return quantity / threshold if quantity and threshold else stock.number("hj169.ratio", "") or Fraction(0)
