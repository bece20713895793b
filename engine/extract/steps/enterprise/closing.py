"""Tell apart the statements of an enterprise's grading that use one name for two steps, or for a part."""

from dataclasses import replace
from itertools import pairwise

from ....model.figure import Figure
from ...candidates import Candidate
from ...cells import agree
from ...survey import Survey
from . import GRADE, MEDIA, PENALISED, UNPLACED


def sort_out(survey: Survey) -> None:
    parts = survey.report.values("hj941.ratio", "hj941.subtotal")
    totals = {f"hj941.{medium}.q": survey.report.values(f"hj941.{medium}_total") for medium in MEDIA}

    def is_of_a_part(one: Candidate) -> bool:
        own = totals.get(one.fact, [])
        return one.value in parts and not agree(one.value, own[0]) if len(own) == 1 else one.value in own

    # A Q that is one substance's or one unit's goes, with the level that its sentence goes on to give.
    elsewhere = {one.where for one in survey.candidates if is_of_a_part(one)}
    kept = [one for one in survey.candidates if one.where not in elsewhere and UNPLACED not in one.fact]
    in_order = sorted(kept, key=lambda one: one.index)
    scores, grades = ([one for one in in_order if one.fact == fact] for fact in ("hj941.process_score", GRADE))
    # Of two process scores in a row, the greater and earlier is the sum before it is capped.
    renamed = {earlier: "hj941.process_sum" for earlier, later in pairwise(scores) if _amount(earlier) > _amount(later)}
    # A penalised enterprise gives its grade twice: as worked out, and as raised. The last word is the raised one.
    if any(one.fact == PENALISED and one.value for one in kept):
        renamed |= {one: "hj941.base_grade" for one in grades if one.value != grades[-1].value}
    survey.candidates[:] = (replace(one, fact=renamed.get(one, one.fact)) for one in kept)


def _amount(candidate: Candidate) -> int:
    return int(candidate.value.amount) if isinstance(candidate.value, Figure) else 0
