"""Read the self-check form, and then leave out what is said of only a part of the site."""

from collections.abc import Iterable

from ....forms import Form
from ....model.dossier import Item
from ....model.figure import Figure
from ....model.notation import plain
from ...candidates import Candidate, Value
from ...cells import agree
from ...survey import Survey
from ...tables.ticks import read_ticks
from . import M_SCORE, WORDS, Q, own_grids

_Q_OF_A_PART = ("hj169.side_q", "hj169.subtotal", "hj169.section_q")


def read(form: Form, survey: Survey) -> None:
    read_ticks(form, survey, survey.once(own_grids).__contains__)
    qs, scores = ([one for one in survey.candidates if one.fact == fact] for fact in (Q, M_SCORE))
    # A sentence that gives a part's Q goes on to give that part's band and potential, so all of it is left out.
    elsewhere = {one.where for one in (*_of_parts(qs, survey.report), *_addends(qs), *_addends(scores))}
    kept = [one for one in survey.candidates if one.where not in elsewhere]
    # Where the text argues that a spill cannot reach the water, the table's water is not the whole story.
    is_argued = any(one.fact in ("hj169.f", "hj169.s") and _says("hedge", one) for one in kept)
    qualified = ("hj169.water_class", "hj169.water_target") if is_argued else ()
    survey.candidates[:] = (one.doubted(WORDS.message("qualified")) if one.fact in qualified else one for one in kept)


def _of_parts(qs: list[Candidate], report: Item) -> list[Candidate]:
    """The statements of Q that are not the site's, but fit a part of it."""
    after_works, apart = [one.value for one in qs if _says("whole_site", one)], report.values("hj169.side_q")
    others = [one.value for one in qs if apart and not _is_among(one.value, apart)]
    whole = [main.value] if (main := report.main(Q)) else after_works or others
    parts, ratios = report.values(*_Q_OF_A_PART), report.values("hj169.ratio")
    if any(_is_among(value, whole) for value in after_works):
        parts += [one.value for one in qs if _says("addition", one) and not _says("whole_site", one)]
    strays = (one for one in qs if whole and not _is_among(one.value, whole))
    return [one for one in strays if _is_among(one.value, parts) or (one.value in ratios and not _says("owner", one))]


def _addends(candidates: list[Candidate]) -> list[Candidate]:
    """Where the prose works through the parts one by one, the statements that add up to the largest."""
    figures = sorted((one.value for one in candidates if isinstance(one.value, Figure)), key=lambda each: each.amount)
    lesser = {figure.to("") for figure in figures if figure.amount < figures[-1].amount}
    if len(lesser) < 2 or abs(sum(lesser) - figures[-1].to("")) >= figures[-1].last_place(""):
        return []
    return [one for one in candidates if isinstance(one.value, Figure) and one.value.to("") in lesser]


def _says(name: str, candidate: Candidate) -> bool:
    return WORDS.says(name, plain(candidate.where.quote or ""))


def _is_among(value: Value, others: Iterable[Value]) -> bool:
    return any(agree(value, other) for other in others)
