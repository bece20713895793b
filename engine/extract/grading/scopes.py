"""Leave out what is said of a part of the site, or of the project alone where the whole site is graded too."""

from collections.abc import Iterable

from ...model.dossier import Item
from ...model.figure import Figure
from .claims import Claim, Value, agree
from .sentences import M_SCORE, Q
from .wording import plain, says

_Q_OF_A_PART = ("hj169.side_q", "hj169.subtotal", "hj169.section_q")


def of_the_whole_site(claims: list[Claim], report: Item) -> list[Claim]:
    """A sentence that gives a part's Q goes on to give that part's band and potential, so all of it is left out."""
    qs = [claim for claim in claims if claim.fact == Q]
    scores = [claim for claim in claims if claim.fact == M_SCORE]
    elsewhere = {claim.where for claim in (*_of_parts(qs, report), *_addends(qs), *_addends(scores))}
    return [claim for claim in claims if claim.where not in elsewhere]


def _of_parts(qs: list[Claim], report: Item) -> list[Claim]:
    """The statements of Q that are not the site's, but fit a part of it."""
    after_works = [claim.value for claim in qs if _says("whole_site", claim)]
    apart = [one.value for item in report.items for one in item.stated.get("hj169.side_q", ())]
    others = [claim.value for claim in qs if apart and not _is_among(claim.value, apart)]
    whole = [main.value] if (main := report.main(Q)) else after_works or others
    parts = [one.value for item in report.walk() for fact in _Q_OF_A_PART for one in item.stated.get(fact, ())]
    if any(_is_among(value, whole) for value in after_works):
        parts += [claim.value for claim in qs if _says("addition", claim) and not _says("whole_site", claim)]
    ratios = [one.value for item in report.walk() for one in item.stated.get("hj169.ratio", ())]
    return [
        claim
        for claim in qs
        if whole and not _is_among(claim.value, whole)
        if _is_among(claim.value, parts) or (claim.value in ratios and not _says("owner", claim))
    ]


def _addends(claims: list[Claim]) -> list[Claim]:
    """Where the prose works through the parts one by one, the statements that add up to the largest."""
    figures = [(claim, claim.value) for claim in claims if isinstance(claim.value, Figure)]
    if not figures:
        return []
    total = max((figure for _, figure in figures), key=lambda figure: figure.amount)
    lesser = {figure.to("") for _, figure in figures} - {total.to("")}
    if len(lesser) < 2 or abs(sum(lesser) - total.to("")) >= total.last_place(""):
        return []
    return [claim for claim, figure in figures if figure.to("") in lesser]


def _says(name: str, claim: Claim) -> bool:
    return says(name, plain(claim.where.quote or ""))


def _is_among(value: Value, others: Iterable[Value]) -> bool:
    return any(agree(value, other) for other in others)
