"""What correcting a fault would change: later figures, and the grade."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ...model.result import Consequence
from ...model.text import Text
from ..language.values import PossibleValues, is_known, to_json, to_scalar
from .doubts import is_of_reading
from .evaluation import Evaluation
from .states import Causes, FactState, Fault

# Past this many faults behind one grade, each is simply said to bear on it.
_MOST_SUSPECTS = 12


@dataclass(frozen=True, slots=True)
class Effect:
    consequences: list[Consequence] = field(default_factory=list)
    changes_grade: bool = False


class Effects:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        graded = dict.fromkeys(name for pack in evaluation.packs for name in pack.grade)
        needed = {name for pack in evaluation.packs for name in pack.grade[:1]}
        states = (state for name in graded for state in evaluation.states_of(name))
        # A further grade that is neither given nor within reach is one that the document does not work out.
        self._grades = [state for state in states if state.fact.name in needed or state.claims or state.values]
        self._headlines = {*needed, *(name for pack in evaluation.packs for group in pack.main for name in group)}
        self._states = list(evaluation.states.values())

    def of_fault(self, fault: Fault) -> Effect:
        if fault.what_if:
            return self.of_supposing({fault.state.id: fault.what_if})
        later = (state for state in self._states if state is not fault.state and fault in state.as_printed.causes)
        consequences = [
            _consequence(state, state.as_printed.values, state.values) for state in later if self._matters(state)
        ]
        return Effect(consequences, self._moves_grade(fault))

    def is_only_doubted(self, causes: Causes) -> bool:
        """Whether it takes a doubtful reading for these faults to change the grade."""
        faults = [cause for cause in causes if isinstance(cause, Fault)]
        sure = [fault for fault in faults if not is_of_reading(fault.doubt)]
        return len(sure) < len(faults) and not any(map(self._moves_grade, sure))

    def of_supposing(self, overrides: Mapping[str, PossibleValues]) -> Effect:
        if not (overrides := {step: values for step, values in overrides.items() if values}):
            return Effect()
        other = self._evaluation.supposing(overrides)
        shown = (state for state in self._states if state.fact.spec.summary and self._matters(state))
        pairs = ((state, other.state(state.node, state.fact).values) for state in shown)
        consequences = [_consequence(state, state.values, new) for state, new in pairs if set(new) != set(state.values)]
        return Effect(consequences, self._grades_in(other) != self._grades_in(self._evaluation))

    def _moves_grade(self, fault: Fault) -> bool:
        return fault.state in self._grades or fault in self._decisive

    def _matters(self, state: FactState) -> bool:
        return bool(state.claims) or state.fact.name in self._headlines or state in self._grades

    @cached_property
    def _decisive(self) -> set[Fault]:
        """Of the faults behind a wrong grade, those that move it when made or corrected alone; else all of them."""
        suspects = {cause for state in self._grades for cause in state.as_printed.causes if isinstance(cause, Fault)}
        if not 1 < len(suspects) <= _MOST_SUSPECTS:
            return suspects
        true, with_all = self._grades_in(self._evaluation), self._grades_with(suspects)
        moving = {
            f for f in suspects if self._grades_with([f]) != true or self._grades_with(suspects - {f}) != with_all
        }
        return moving or suspects

    def _grades_with(self, faults: Iterable[Fault]) -> list[frozenset[object]]:
        return self._grades_in(self._evaluation.supposing({f.state.id: (f.claim.value,) for f in faults}))

    def _grades_in(self, evaluation: Evaluation) -> list[frozenset[object]]:
        return [frozenset(evaluation.state(state.node, state.fact).values) for state in self._grades]


def _consequence(state: FactState, before: PossibleValues, after: PossibleValues) -> Consequence:
    fact = state.fact
    was = fact.show_claim(state.claims[0]) if state.claims and before == (state.claims[0].value,) else fact.show(before)
    now = fact.show(after) if after else Text("须重新判定", "to be decided again")
    return Consequence(
        fact=fact.name,
        subject=state.node.subject,
        stated=to_scalar(before[0]) if is_known(before) else None,
        expected=to_json(after),
        message=Text("{label}：{was} → {now}", "{label}: {was} → {now}").fill(label=fact.spec.label, was=was, now=now),
    )
