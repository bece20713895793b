"""A general check knows a figure only by its digits and its place. Find what the specific rules make of that figure."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...model.figure import Figure
from ...model.place import Place
from ...model.result import Finding
from ..evaluate.effects import Effects
from ..evaluate.evaluation import Evaluation
from ..evaluate.nodes import Node
from ..evaluate.states import FactState

# A figure that is copied into another paragraph or table is known there only if it is near, or has this many digits.
_NEAR_PARTS = 4
_TELLING_DIGITS = 3
_SAME = 0.005


@dataclass(frozen=True, slots=True)
class _Use:
    """A statement, under a specific rule's name, of the figure that a general check found wrong."""

    state: FactState
    where: Place
    is_same_spot: bool


def after_yielding(
    general: Sequence[tuple[Node, Finding]], specific: Sequence[Finding], evaluation: Evaluation, effects: Effects
) -> Iterator[Finding]:
    """The general findings on figures that no other rule has judged, each with the effect of correcting its figure."""
    own = {node for node, _ in general}
    for _, finding in general:
        uses = [use for use in _uses(finding, evaluation) if use.state.node not in own]
        is_judged = any(use.is_same_spot and use.state.agreement for use in uses)
        if not (is_judged or any(_says_the_same(finding, other) for other in specific)):
            yield _with_effect(finding, uses, effects)


def _uses(finding: Finding, evaluation: Evaluation) -> Iterator[_Use]:
    for state in evaluation.states.values():
        for claim in state.claims:
            figure, where = claim.statement.value, claim.statement.where
            if isinstance(figure, Figure) and where and finding.where and float(figure.amount) == finding.stated:
                is_near = abs((where.part or 0) - (finding.where.part or 0)) <= _NEAR_PARTS
                is_same_spot = _overlap(where, finding.where)
                if is_same_spot or is_near or len(figure.amount.normalize().as_tuple().digits) >= _TELLING_DIGITS:
                    yield _Use(state, where, is_same_spot)


def _overlap(one: Place, other: Place) -> bool:
    if one.part is None or one.part != other.part:
        return False
    if one.span and other.span:
        return one.span[0] < other.span[1] and other.span[0] < one.span[1]
    return not (one.cell and other.cell) or one.cell[0] == other.cell[0]


def _says_the_same(finding: Finding, other: Finding) -> bool:
    """Whether another finding is on the same figure: in the same place, or with the same correction."""
    if other.stated != finding.stated:
        return False
    ours, theirs = finding.expected, other.expected
    if isinstance(ours, int | float) and isinstance(theirs, int | float) and math.isclose(ours, theirs, rel_tol=_SAME):
        return True
    return any(place and finding.where and _overlap(place, finding.where) for place in (other.where, *other.also_at))


def _with_effect(finding: Finding, uses: list[_Use], effects: Effects) -> Finding:
    """Where the rules went on from the wrong figure, show that place and what the right figure would change."""
    inputs = [use for use in uses if use.state.origin in ("stated", "assumed")]
    inputs = [use for use in inputs if use.is_same_spot] or inputs
    states = {use.state for use in inputs}
    if len(states) != 1 or not (finding.stated and isinstance(finding.expected, int | float)):
        return finding
    state, factor = states.pop(), Fraction(str(finding.expected)) / Fraction(str(finding.stated))
    effect = effects.of_supposing(
        {state.id: tuple(each * factor for each in state.values if isinstance(each, Fraction))}
    )
    elsewhere = list(dict.fromkeys(use.where for use in inputs if not use.is_same_spot))
    update = {"consequences": effect.consequences, "changes_grade": effect.changes_grade, "also_at": elsewhere}
    return finding.model_copy(update=update)
