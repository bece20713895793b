"""What has been read of a grading, before it is weighed and recorded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from ...model.dossier import Item
from ...model.figure import Figure
from ..grading import claims as weighing
from ..grading.claims import Claim, Footing, Reading, Value

GRADE = "hj941.grade"
PENALISED = "hj941.penalised"
MEDIA = ("air", "water")
_PROCESS = "hj941.process_score"
_SHARED = ("process_score", "population_5km", "population_500m")


def reading(part: str, medium: str | None, value: Value | None, footing: Footing = Footing.FIRM) -> list[Reading]:
    """The reading of one part of the grading; none where it has no value, or needs a medium and has none."""
    if value is None or (part not in _SHARED and medium not in MEDIA):
        return []
    return [Reading(f"hj941.{part}" if part in _SHARED else f"hj941.{medium}.{part}", value, footing)]


def record(claims: Iterable[Claim], report: Item) -> None:
    weighing.record(_before_the_cap(_before_the_upgrade(_without_parts(list(claims), report))), report)


def _without_parts(claims: list[Claim], report: Item) -> list[Claim]:
    """Leave out a Q that is one substance's or one unit's, with the level that its sentence goes on to give."""
    facts = ("hj941.ratio", "hj941.subtotal")
    parts = [one.value for item in report.walk() for fact in facts for one in item.stated.get(fact, ())]
    tables: dict[str, list[Value]] = defaultdict(list)
    for medium in MEDIA:
        totals = (item.main(f"hj941.{medium}_total") for item in report.items)
        tables[f"hj941.{medium}.q"] = [total.value for total in totals if total]

    def is_a_part(claim: Claim) -> bool:
        totals = tables[claim.fact]
        if len(totals) == 1:
            return claim.value in parts and not weighing.agree(claim.value, totals[0])
        return claim.value in totals

    elsewhere = {claim.where for claim in claims if claim.fact in tables and is_a_part(claim)}
    return [claim for claim in claims if claim.where not in elsewhere]


def _before_the_cap(claims: list[Claim]) -> list[Claim]:
    """Of two process scores in a row, the greater and earlier is the sum before it is capped."""
    scores = sorted((claim for claim in claims if claim.fact == _PROCESS), key=lambda claim: claim.index)
    uncapped = [
        earlier
        for earlier, later in pairwise(scores)
        if isinstance(earlier.value, Figure)
        and isinstance(later.value, Figure)
        and earlier.value.amount > later.value.amount
    ]
    return [replace(claim, fact="hj941.process_sum") if claim in uncapped else claim for claim in claims]


def _before_the_upgrade(claims: list[Claim]) -> list[Claim]:
    """A penalised enterprise gives its grade twice: as worked out, and as raised. The last word is the raised one."""
    grades = sorted((claim for claim in claims if claim.fact == GRADE), key=lambda claim: claim.index)
    if not grades or not any(claim.fact == PENALISED and claim.value for claim in claims):
        return claims
    final = grades[-1].value
    return [replace(c, fact="hj941.base_grade") if c.fact == GRADE and c.value != final else c for c in claims]
