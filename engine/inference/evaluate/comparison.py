"""Hold each statement of a derived fact against the true value and against the report's own inputs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from ...model.text import Text
from ..language.expressions import Ref
from ..language.rules import Derivation, OtherWorking, Working
from ..language.schema import RuleSeverity
from ..language.values import UNKNOWN, Claim, is_known
from .doubts import about_reading, foremost, is_of_reading
from .runs import RuleRuns
from .slips import bindings_for, reproduces, usual_slip
from .states import NO_CAUSES, Causes, FactState, Fault, RuleRun, SetAside

_INPUT_ROUNDED = Text("只有当输入值本身经过了四舍五入，该结果才成立", "it holds only if its input was itself rounded")
_ROUNDED_OVER_EDGE = Text("前一步的数值经修约后跨过了分界", "rounding took the figure before it across an edge")
_MISREAD = Text("数据可能读取有误", "a figure may have been misread")


@dataclass(frozen=True, slots=True)
class Comparison:
    """``open``: nothing that we know decides it. ``adopt_stated``: the true chain goes on from the statement."""

    status: Literal["agrees", "follows", "wrong", "open"]
    causes: Causes = NO_CAUSES
    adopt_stated: bool = False
    fault: Fault | None = None
    variant: OtherWorking | None = None
    reworked: Working | None = None
    set_aside: SetAside | None = None


def compare_statement(claim: Claim, state: FactState, runs: RuleRuns) -> Comparison:
    true, as_printed = runs.true, runs.as_printed
    if is_known(true.values) and _fits(claim, true):
        return Comparison("agrees", adopt_stated=_keeps_stated(true.rule))
    if not is_known(true.values):
        # A class that was worked from a faulty input is no ground to go on from.
        if as_printed.causes and (_fits(claim, as_printed) or not (as_printed.values or state.fact.type == "number")):
            return Comparison("follows", as_printed.causes)
        if (_fits(claim, true) or not true.values) and not (as_printed.causes and as_printed.values):
            return _despite_refusal(claim, state, runs) or Comparison("open", adopt_stated=True)
    if fitting := _own_working(claim, runs):
        if fitting.causes:
            return Comparison("follows", fitting.causes)
        if state.fact.type == "number":
            return Comparison("agrees", adopt_stated=_keeps_stated(true.rule))
    return _as_variant(claim, runs) or _as_fault(claim, state, runs, rounded_over_edge=fitting is not None)


def cap_severity(severity: RuleSeverity, doubt: Text | None) -> RuleSeverity:
    """Our failure is not the report's fault."""
    return "warning" if doubt and severity == "error" else severity


def _fits(claim: Claim, run: RuleRun | None) -> bool:
    return run is not None and run.rule is not None and claim.fits(run.values, run.rule.tolerance)


def _keeps_stated(rule: Derivation | None) -> bool:
    return rule is not None and rule.spec.keep_stated


def _own_working(claim: Claim, runs: RuleRuns) -> RuleRun | None:
    """The working from the report's own figures that gives the statement with the fewest faults."""
    if fitting := [run for run in runs.input_combinations if _fits(claim, run)]:
        return min(fitting, key=lambda run: len(run.causes))
    over_rounding_range = (
        runs.over_rounding_range(lambda state: state.as_printed.span) if isinstance(claim.value, Fraction) else None
    )
    return over_rounding_range if _fits(claim, over_rounding_range) else None


def _as_variant(claim: Claim, runs: RuleRuns) -> Comparison | None:
    for run in (runs.true, runs.as_printed, runs.unrounded):
        for variant in run.rule.variants if run.rule else ():
            if not reproduces(variant, claim, run, runs.inputs):
                continue
            adopt_stated = not run.causes and (
                variant.spec.keep_stated or not variant.reworks or _keeps_stated(run.rule)
            )
            reworked = None
            if variant.reworks and (variant.spec.after_fault or run.causes <= {"set"}):
                reworked = variant.rework(bindings_for(variant.refs, claim, runs.true, runs.inputs))
            return Comparison("follows" if run.causes else "agrees", run.causes, adopt_stated, None, variant, reworked)
    return None


def _despite_refusal(claim: Claim, state: FactState, runs: RuleRuns) -> Comparison | None:
    """An impossible input is the fault when its slip reproduces the stated result."""
    run = runs.as_printed
    if run.rule is None or run.outcome.refusal is None:
        return None
    slip = next((slip for slip in run.rule.slips if slip.blame and reproduces(slip, claim, run, runs.inputs)), None)
    return _blaming(slip, claim, state, run, runs) if slip else None


def _as_fault(claim: Claim, state: FactState, runs: RuleRuns, *, rounded_over_edge: bool) -> Comparison:
    # Where the report's inputs differ from ours only by rounding, ours are the better ones to show.
    run = runs.as_printed if runs.as_printed.values and (runs.as_printed.causes or not runs.true.values) else runs.true
    rule = run.rule
    assert rule is not None
    # A slip of a power of ten is the report's, however absurd its result.
    is_power = any(usual_slip(claim, on, runs.inputs, of_rows=False) for on in (runs.as_printed, run))
    slips = (slip for slip in rule.slips if not (slip.spec.unchecked or (is_power and slip.spec.misread)))
    tried = ((slip, on) for slip in slips for on in (run, runs.as_printed))
    slip = next((slip for slip, on in tried if reproduces(slip, claim, on, runs.inputs)), None)
    if slip and slip.blame and (comparison := _blaming(slip, claim, state, run, runs)):
        return comparison
    if not (slip or is_power) and (set_aside := _set_aside(claim, state, run, runs)):
        return Comparison("open", adopt_stated=True, set_aside=set_aside)

    severity = (slip and slip.spec.severity) or rule.spec.severity
    reason: OtherWorking | Text | None = slip
    if rounded_over_edge:
        reason = _ROUNDED_OVER_EDGE
    elif slip is None and _fits(claim, runs.over_rounding_range(lambda source: _rounding_span(source, rule))):
        reason, severity = _INPUT_ROUNDED, cap_severity(severity, _INPUT_ROUNDED)
    elif slip is None:
        reason = usual_slip(claim, runs.as_printed, runs.inputs) or usual_slip(claim, run, runs.inputs)
    suspected = about_reading(_MISREAD, state.fact, claim.statement.where) if slip and slip.spec.misread else None
    doubt = foremost([claim.statement.doubt, run.doubt, suspected])
    severity = cap_severity(severity, doubt)
    adopt_stated = bool(slip and slip.spec.keep_stated) or (rule.spec.keep_stated and severity != "error")
    fault = Fault(rule, state, claim, severity, run.values, run, reason=reason, doubt=doubt)
    if adopt_stated:
        fault.what_if = runs.true.values
    return Comparison("wrong", NO_CAUSES if adopt_stated else frozenset([fault]), adopt_stated, fault)


def _set_aside(claim: Claim, state: FactState, run: RuleRun, runs: RuleRuns) -> SetAside | None:
    """A doubtful input may be the wrong one, unless another statement of the result bears it out."""
    if not (run.rule and is_of_reading(run.doubt)) or any(_fits(other, run) for other in state.claims):
        return None
    for slip in run.rule.slips:
        if slip.spec.unchecked and reproduces(slip, claim, run, runs.inputs):
            return SetAside(slip, slip.says.fill(bindings_for(slip.says.refs, claim, run, runs.inputs), {}))
    return None


def _blaming(slip: OtherWorking, claim: Claim, state: FactState, run: RuleRun, runs: RuleRuns) -> Comparison | None:
    assert slip.blame is not None and run.rule is not None
    ref = Ref(slip.blame.name)
    blamed = next((source for source in runs.inputs.states([ref]) if source.claims), None)
    if blamed is None:
        return None
    bindings = bindings_for(slip.refs, claim, run, runs.inputs)
    expected = slip.replaced[ref](bindings) if ref in slip.replaced else UNKNOWN
    doubt = claim.statement.doubt or run.doubt
    severity = cap_severity(slip.spec.severity or run.rule.spec.severity, doubt)
    fault = Fault(run.rule, state, claim, severity, expected, run, reason=slip, blamed=blamed, doubt=doubt)
    comparison = Comparison("agrees", adopt_stated=True, fault=fault)
    return replace(comparison, adopt_stated=False, reworked=slip.rework(bindings)) if slip.reworks else comparison


def _rounding_span(source: FactState, rule: Derivation) -> tuple[Fraction, Fraction] | None:
    if source.fact.name not in rule.spec.rounded or not source.claims:
        return source.as_printed.span
    main = source.claims[0]
    half = main.last_place / 2
    return (main.value - half, main.value + half) if isinstance(main.value, Fraction) else None
