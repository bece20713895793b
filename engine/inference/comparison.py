"""Hold each statement of a derived fact against the true value and against the report's own inputs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from ..model.text import Text
from .cells import NO_CAUSES, Causes, Cell, Fault, Trial
from .expressions import Ref
from .rules import Alternative, Derivation, Working
from .schema import RuleSeverity
from .slips import bindings_for, reproduces, usual_slip
from .trials import Trials
from .values import UNKNOWN, Claim, is_known

_INPUT_ROUNDED = Text("只有当输入值本身经过了四舍五入，该结果才成立", "it holds only if its input was itself rounded")
_ROUNDED_OVER_EDGE = Text("前一步的数值经修约后跨过了分界", "rounding took the figure before it across an edge")


@dataclass(frozen=True, slots=True)
class Ruling:
    """``open``: nothing that we know decides it. ``stands``: the true chain goes on from the statement."""

    status: Literal["agrees", "follows", "wrong", "open"]
    causes: Causes = NO_CAUSES
    stands: bool = False
    fault: Fault | None = None
    variant: Alternative | None = None
    reworked: Working | None = None


def rule_on(claim: Claim, cell: Cell, trials: Trials) -> Ruling:
    true, printed = trials.true, trials.printed
    if is_known(true.belief) and _fits(claim, true):
        return Ruling("agrees", stands=_keeps_stated(true.rule))
    if not is_known(true.belief):
        # A class that was worked from a faulty input is no ground to go on from.
        if printed.causes and (_fits(claim, printed) or not (printed.belief or cell.fact.type == "number")):
            return Ruling("follows", printed.causes)
        if (_fits(claim, true) or not true.belief) and not (printed.causes and printed.belief):
            return _despite_refusal(claim, cell, trials) or Ruling("open", stands=True)
    if fitting := _own_working(claim, trials):
        if fitting.causes:
            return Ruling("follows", fitting.causes)
        if cell.fact.type == "number":
            return Ruling("agrees", stands=_keeps_stated(true.rule))
    return _as_variant(claim, trials) or _as_fault(claim, cell, trials, rounded_over_edge=fitting is not None)


def held(severity: RuleSeverity, doubt: Text | None) -> RuleSeverity:
    """Our failure is not the report's fault."""
    return "warning" if doubt and severity == "error" else severity


def _fits(claim: Claim, trial: Trial | None) -> bool:
    return trial is not None and trial.rule is not None and claim.fits(trial.belief, trial.rule.tolerance)


def _keeps_stated(rule: Derivation | None) -> bool:
    return rule is not None and rule.spec.keep_stated


def _own_working(claim: Claim, trials: Trials) -> Trial | None:
    """The working from the report's own figures that gives the statement with the fewest faults."""
    if fitting := [trial for trial in trials.mixtures if _fits(claim, trial)]:
        return min(fitting, key=lambda trial: len(trial.causes))
    blurred = trials.blurred(lambda cell: cell.printed.span) if isinstance(claim.value, Fraction) else None
    return blurred if _fits(claim, blurred) else None


def _as_variant(claim: Claim, trials: Trials) -> Ruling | None:
    for trial in (trials.true, trials.printed, trials.carried):
        for variant in trial.rule.variants if trial.rule else ():
            if not reproduces(variant, claim, trial, trials.view):
                continue
            stands = not trial.causes and (variant.spec.keep_stated or not variant.reworks or _keeps_stated(trial.rule))
            reworked = None
            if variant.reworks and (variant.spec.after_fault or trial.causes <= {"set"}):
                reworked = variant.rework(bindings_for(variant.refs, claim, trials.true, trials.view))
            return Ruling("follows" if trial.causes else "agrees", trial.causes, stands, None, variant, reworked)
    return None


def _despite_refusal(claim: Claim, cell: Cell, trials: Trials) -> Ruling | None:
    """An impossible input is the fault when its slip reproduces the stated result."""
    trial = trials.printed
    if trial.rule is None or trial.outcome.refusal is None:
        return None
    slip = next((slip for slip in trial.rule.slips if slip.blame and reproduces(slip, claim, trial, trials.view)), None)
    return _blaming(slip, claim, cell, trial, trials) if slip else None


def _as_fault(claim: Claim, cell: Cell, trials: Trials, *, rounded_over_edge: bool) -> Ruling:
    # Where the report's inputs differ from ours only by rounding, ours are the better ones to show.
    trial = (
        trials.printed if trials.printed.belief and (trials.printed.causes or not trials.true.belief) else trials.true
    )
    rule = trial.rule
    assert rule is not None
    tried = ((slip, on) for slip in rule.slips for on in (trial, trials.printed))
    slip = next((slip for slip, on in tried if reproduces(slip, claim, on, trials.view)), None)
    if slip and slip.blame and (ruling := _blaming(slip, claim, cell, trial, trials)):
        return ruling

    severity = (slip and slip.spec.severity) or rule.spec.severity
    reason: Alternative | Text | None = slip
    if rounded_over_edge:
        reason = _ROUNDED_OVER_EDGE
    elif slip is None and _fits(claim, trials.blurred(lambda source: _rounding_span(source, rule))):
        reason, severity = _INPUT_ROUNDED, held(severity, _INPUT_ROUNDED)
    elif slip is None:
        reason = usual_slip(claim, trials.printed, trials.view) or usual_slip(claim, trial, trials.view)
    doubt = claim.statement.doubt or trial.doubt
    severity = held(severity, doubt)
    stands = bool(slip and slip.spec.keep_stated) or (rule.spec.keep_stated and severity != "error")
    fault = Fault(rule, cell, claim, severity, trial.belief, trial, reason=reason, doubt=doubt)
    if stands:
        fault.what_if = trials.true.belief
    return Ruling("wrong", NO_CAUSES if stands else frozenset([fault]), stands, fault)


def _blaming(slip: Alternative, claim: Claim, cell: Cell, trial: Trial, trials: Trials) -> Ruling | None:
    assert slip.blame is not None and trial.rule is not None
    ref = Ref(slip.blame.name)
    blamed = next((source for source in trials.view.cells([ref]) if source.claims), None)
    if blamed is None:
        return None
    bindings = bindings_for(slip.refs, claim, trial, trials.view)
    expected = slip.replaced[ref](bindings) if ref in slip.replaced else UNKNOWN
    doubt = claim.statement.doubt or trial.doubt
    severity = held(slip.spec.severity or trial.rule.spec.severity, doubt)
    fault = Fault(trial.rule, cell, claim, severity, expected, trial, reason=slip, blamed=blamed, doubt=doubt)
    ruling = Ruling("agrees", stands=True, fault=fault)
    return replace(ruling, stands=False, reworked=slip.rework(bindings)) if slip.reworks else ruling


def _rounding_span(source: Cell, rule: Derivation) -> tuple[Fraction, Fraction] | None:
    if source.fact.name not in rule.spec.rounded or not source.claims:
        return source.printed.span
    main = source.claims[0]
    half = main.last_place / 2
    return (main.value - half, main.value + half) if isinstance(main.value, Fraction) else None
