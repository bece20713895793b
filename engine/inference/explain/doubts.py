"""Gather the readings that are in doubt, whether or not a finding rests on them."""

from collections import defaultdict

from ...model.place import Place
from ...model.result import Doubt
from ...model.text import COMMA
from ..evaluate.doubts import ReadingDoubt
from ..evaluate.evaluation import Evaluation
from ..evaluate.states import FactState
from ..language.values import Claim
from .unread import facts_behind_grades


def doubts_of(evaluation: Evaluation) -> list[Doubt]:
    """One for each reason in each table or section. Those that may change a grade come first, and the settled last."""
    gathered: dict[tuple[object, ...], list[tuple[FactState, Claim, ReadingDoubt]]] = defaultdict(list)
    for state in evaluation.states.values():
        for claim in state.claims:
            if isinstance(doubt := claim.statement.doubt, ReadingDoubt):
                where = doubt.where or Place()
                gathered[doubt.reason, where.table or where.section].append((state, claim, doubt))
    behind_grades = facts_behind_grades(evaluation) if gathered else set()
    doubts = []
    for members in gathered.values():
        unsettled = [each for each in members if not _is_settled(*each[:2])]
        facts = {state.fact.name: state.fact for state, _, _ in unsettled or members}
        doubts.append(
            Doubt(
                message=members[0][2].reason,
                facts=list(facts),
                label=COMMA.join(dict.fromkeys(fact.spec.label for fact in facts.values())),
                places=list(dict.fromkeys(doubt.where for _, _, doubt in unsettled or members if doubt.where)),
                settled=not unsettled,
                may_change_grade=bool(unsettled) and not behind_grades.isdisjoint(facts),
            )
        )
    return sorted(doubts, key=lambda doubt: (doubt.settled, not doubt.may_change_grade))


def _is_settled(state: FactState, claim: Claim) -> bool:
    """Whether a sure statement, or working from sure inputs, gives the same value."""
    if any(not other.statement.doubt and other.agrees_with(claim) for other in state.claims):
        return True
    return state.origin == "derived" and not state.doubt and claim.fits(state.values)
