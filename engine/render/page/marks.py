"""How a step compares with the report. Each outcome has a sign and words, so that none rests on colour."""

from dataclasses import dataclass
from typing import Literal

from ...model.derivation import Step
from ...model.result import Finding, Result
from ...model.text import Text
from .. import words

Outcome = Literal["wrong", "doubtful", "follows", "agrees", "assumed", "unknown", "plain"]

LEGEND: dict[Outcome, tuple[str, Text]] = {
    "wrong": ("×", Text("不符", "differs")),
    "doubtful": ("?", Text(words.SEVERITIES["warning"].zh, "to be confirmed")),
    "follows": ("↓", Text("连带出错", "knock-on")),
    "agrees": ("✓", Text("相符", "agrees")),
    "assumed": ("", Text("取自报告，未能复核", "taken from the report, not recomputed")),
    "unknown": ("", Text("未能确定", "not determined")),
}
TROUBLED: tuple[Outcome, ...] = ("wrong", "doubtful", "follows")


@dataclass(frozen=True)
class Mark:
    """``findings`` are those made at the step, by their numbers on the page."""

    outcome: Outcome
    findings: dict[int, Finding]

    @property
    def sign(self) -> str:
        return LEGEND[self.outcome][0] if self.outcome in LEGEND else ""

    @property
    def meaning(self) -> Text:
        return LEGEND[self.outcome][1] if self.outcome in LEGEND else Text.same("")


def marks_of(result: Result) -> dict[str, Mark]:
    """The mark of every step, by its id."""
    made_at: dict[str | None, dict[int, Finding]] = {}
    for number, finding in enumerate(result.findings, 1):
        if finding.severity != "note":
            made_at.setdefault(finding.step, {})[number] = finding
    return {
        step.id: Mark(_outcome(step, findings), findings)
        for step in result.derivation
        for findings in [made_at.get(step.id, {})]
    }


def _outcome(step: Step, findings: dict[int, Finding]) -> Outcome:
    if findings:
        return "wrong" if any(finding.severity == "error" for finding in findings.values()) else "doubtful"
    if step.agreement == "wrong":
        return "doubtful"
    if step.agreement == "follows":
        return "follows"
    if step.standing == "taken":
        return "assumed"
    if step.value is None:
        return "unknown"
    return step.agreement or "plain"
