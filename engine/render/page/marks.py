"""How a step stands against the report. Each standing has a sign and words, so that none rests on colour."""

from dataclasses import dataclass
from typing import Literal

from ...model.derivation import Step
from ...model.result import Finding, Result
from ...model.text import Text
from .. import words

Standing = Literal["wrong", "doubtful", "follows", "agrees", "assumed", "unknown", "plain"]

LEGEND: dict[Standing, tuple[str, Text]] = {
    "wrong": ("×", Text("不符", "differs")),
    "doubtful": ("?", Text("待核实", "to be confirmed")),
    "follows": ("↓", Text("连带出错", "knock-on")),
    "agrees": ("✓", Text("相符", "agrees")),
    "assumed": ("", Text("取自报告，未能复核", "taken from the report, not recomputed")),
    "unknown": ("", Text("未能确定", "not determined")),
}
TROUBLED: tuple[Standing, ...] = ("wrong", "doubtful", "follows")


@dataclass(frozen=True)
class Mark:
    """``findings`` are those made at the step, by their numbers on the page."""

    standing: Standing
    findings: dict[int, Finding]

    @property
    def sign(self) -> str:
        return LEGEND[self.standing][0] if self.standing in LEGEND else ""

    @property
    def meaning(self) -> Text:
        return LEGEND[self.standing][1] if self.standing in LEGEND else Text.same("")


def marks_of(result: Result) -> dict[str, Mark]:
    """The mark of every step, by its id."""
    made_at: dict[str | None, dict[int, Finding]] = {}
    for number, finding in enumerate(result.findings, 1):
        if finding.severity != "note":
            made_at.setdefault(finding.step, {})[number] = finding
    return {
        step.id: Mark(_standing(step, findings), findings)
        for step in result.derivation
        for findings in [made_at.get(step.id, {})]
    }


def our_value(step: Step) -> Text:
    """What to print as our own result. A value that was only copied from the report is not one."""
    return step.shown if step.origin in ("derived", "set", "supplied", "unknown") else words.ORIGINS[step.origin]


def _standing(step: Step, findings: dict[int, Finding]) -> Standing:
    if findings:
        return "wrong" if any(finding.severity == "error" for finding in findings.values()) else "doubtful"
    if step.agreement == "wrong":
        return "doubtful"
    if step.agreement == "follows":
        return "follows"
    if step.origin == "assumed" or (step.origin == "stated" and step.summary):
        return "assumed"
    if step.value is None:
        return "unknown"
    return step.agreement or "plain"
