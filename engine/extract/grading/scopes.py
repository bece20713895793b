"""Leave out what is said of a part of the site, or of the project alone where the whole site is graded too."""

from ...model.dossier import Item
from .claims import Claim, Value, agree
from .sentences import Q
from .wording import plain, says

_Q_OF_A_PART = ("hj169.side_q", "hj169.subtotal", "hj169.section_q")


def of_the_whole_site(claims: list[Claim], report: Item) -> list[Claim]:
    """A sentence that gives a part's Q goes on to give that part's band and potential, so all of it is left out."""
    qs = [claim for claim in claims if claim.fact == Q]
    after_works = [claim for claim in qs if says("whole_site", plain(claim.where.quote or ""))]
    main = report.main(Q)
    whole = [main.value] if main else [claim.value for claim in after_works]
    parts = [one.value for item in report.walk() for fact in _Q_OF_A_PART for one in item.stated.get(fact, ())]
    if _among_any([claim.value for claim in after_works], whole):
        parts += [claim.value for claim in qs if claim not in after_works and _is_of_the_addition(claim)]
    elsewhere = {
        claim.where for claim in qs if _among_any([claim.value], parts) and not _among_any([claim.value], whole)
    }
    return [claim for claim in claims if claim.where not in elsewhere] if whole else claims


def _is_of_the_addition(claim: Claim) -> bool:
    return says("addition", plain(claim.where.quote or ""))


def _among_any(values: list[Value], others: list[Value]) -> bool:
    return any(agree(value, other) for value in values for other in others)
