"""Run the rules that check a condition."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from ...model.place import Place
from ...model.text import Text
from ..language.rules import Check
from ..language.schema import RuleSeverity
from .comparison import cap_severity
from .doubts import about_reading, foremost
from .evaluation import Evaluation
from .nodes import Node
from .runs import RECALLED
from .states import FactState


@dataclass(frozen=True, slots=True)
class CheckRun:
    """A check that was due on one item."""

    check: Check
    node: Node
    outcome: Literal["passed", "failed", "undecided"]
    place: Place | None
    doubt: Text | None = None

    @property
    def id(self) -> str:
        return self.node.step_id(self.check.code)

    @property
    def severity(self) -> RuleSeverity:
        return cap_severity(self.check.spec.severity, self.doubt)


def run_checks(evaluation: Evaluation) -> list[CheckRun]:
    faulted = {(fault.rule.code, state.node) for state in evaluation.states.values() for fault in state.faults}
    runs = [run for node in evaluation.root.walk() for run in _runs_on(node, evaluation)]
    faulted |= {(run.check.code, run.node) for run in runs if run.outcome == "failed"}
    return [run for run in runs if not any((code, run.node) in faulted for code in run.check.spec.unless)]


def guards_among(runs: Iterable[CheckRun]) -> list[CheckRun]:
    """The failed checks that doubt our reading, and stand in for the findings that it would give."""
    return [run for run in runs if run.outcome == "failed" and run.check.spec.instead_of]


def spread_doubt(guards: Iterable[CheckRun], evaluation: Evaluation) -> None:
    """What a guard stands in for is in doubt, and so is every value that rests on it."""
    titles = {
        (name, node): run.check.spec.title
        for run in guards
        for name in run.check.spec.instead_of
        for node in run.node.walk()
    }
    doubted: dict[FactState, Text | None] = {}
    for state in evaluation.states.values() if titles else ():
        own = about_reading(titles.get((state.fact.name, state.node)), state.fact, state.place)
        if doubt := own or foremost(map(doubted.get, state.inputs)):
            state.doubt = doubted[state] = doubt
        for fault in state.faults if own else ():
            fault.doubt = own


def other_places(run: CheckRun, evaluation: Evaluation) -> list[Place]:
    """Where the facts of ``also_at`` stand, on the item or above it, or else on each of the items below it."""
    places = []
    for fact in run.check.also_at:
        holder = run.node.above(fact.spec.of)
        holders = [holder] if holder else run.node.below(fact.spec.of, evaluation.rulebook.vocabulary)
        places += [state.place for each in holders if (state := evaluation.state(each, fact)).values or state.claims]
    return [place for place in dict.fromkeys(places) if place and place != run.place]


def _runs_on(node: Node, evaluation: Evaluation) -> Iterator[CheckRun]:
    inputs = evaluation.inputs_of(node)
    for check in evaluation.active_rules.checks.get(node.kind, ()):
        if check.applies and not check.applies.holds(inputs.bind(check.applies.refs)):
            continue
        fails = check.fails_when.holds(inputs.bind(check.fails_when.refs))
        if fails:
            doubt = foremost(map(inputs.doubt_of_decision, (check.fails_when, check.applies)))
            doubt = doubt or (RECALLED if check.spec.recalled else None)
            yield CheckRun(check, node, "failed", _place(check, node, evaluation), doubt)
        elif check.applies:
            yield CheckRun(check, node, "undecided" if fails is None else "passed", _place(check, node, evaluation))


def _place(check: Check, node: Node, evaluation: Evaluation) -> Place | None:
    holder = node.above(check.at.spec.of) if check.at else None
    return (holder and check.at and evaluation.state(holder, check.at).place) or node.item.where
