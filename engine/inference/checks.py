"""Run the rules that check a condition."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ..model.place import Place
from ..model.text import Text
from .comparison import held
from .evaluation import Evaluation
from .nodes import Node
from .rules import Check
from .schema import RuleSeverity
from .trials import RECALLED


@dataclass(frozen=True, slots=True)
class CheckRun:
    """A check that was due on one item."""

    check: Check
    node: Node
    outcome: Literal["passed", "failed", "undecided"]
    doubt: Text | None = None

    @property
    def id(self) -> str:
        return self.node.step_id(self.check.code)

    @property
    def severity(self) -> RuleSeverity:
        return held(self.check.spec.severity, self.doubt)

    @property
    def place(self) -> Place | None:
        at = self.check.at
        holder = self.node.above(at.spec.of) if at else None
        return (holder and holder.place(at)) or self.node.item.where


def run_checks(evaluation: Evaluation) -> list[CheckRun]:
    faulted = {(fault.rule.code, cell.node) for cell in evaluation.cells.values() for fault in cell.faults}
    runs = [run for node in evaluation.root.walk() for run in _runs_on(node, evaluation)]
    faulted |= {(run.check.code, run.node) for run in runs if run.outcome == "failed"}
    return [run for run in runs if not any((code, run.node) in faulted for code in run.check.spec.unless)]


def _runs_on(node: Node, evaluation: Evaluation) -> Iterator[CheckRun]:
    view = evaluation.view(node)
    for check in evaluation.program.checks.get(node.kind, ()):
        if check.applies and not check.applies.holds(view.bind(check.applies.refs)):
            continue
        fails = check.fault.holds(view.bind(check.fault.refs))
        if fails:
            doubt = view.doubt(check.refs) or (RECALLED if check.spec.recalled else None)
            yield CheckRun(check, node, "failed", doubt)
        elif check.applies:
            yield CheckRun(check, node, "undecided" if fails is None else "passed")
