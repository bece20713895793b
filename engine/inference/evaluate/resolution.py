"""Give a fact its true value, its origin and the values that the report went on with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ...model.dossier import Supplied
from ..language.active_rules import ActiveRules
from ..language.rules import Assumption, Derivation, OtherWorking, Rule
from ..language.values import Claim, PossibleValues, Value, exact, is_known
from .comparison import Comparison, cap_severity, compare_statement
from .doubts import about_reading, foremost
from .runs import RECALLED, ItemInputs, RuleRuns
from .states import NO_CAUSES, Causes, FactState, Fault, ValueUsed


def resolve(state: FactState, inputs: ItemInputs, active_rules: ActiveRules) -> None:
    rules = active_rules.derivations.get(state.fact.name, ())
    runs = RuleRuns(inputs, state.fact, rules) if rules else None
    if runs and (rule := runs.true.rule):
        # What only chose the rule is no input, unless the rule has nothing else.
        state.run, state.inputs = runs.true, inputs.states(rule.method.refs or rule.refs)
        if runs.true.values:
            state.values, state.origin, state.doubt = runs.true.values, "derived", runs.true.doubt
    if not state.values and (supplied := state.node.item.supplied.get(state.fact.name)):
        # What has a place was read from the report; the rest is the catalog's.
        doubt = about_reading(supplied.doubt, state.fact, supplied.where) if supplied.where else supplied.doubt
        state.values, state.origin, state.doubt = (_supplied_value(supplied),), "supplied", doubt
        state.as_printed = state.unrounded = state.true
        return
    if not (state.values or state.claims) and _assume(state, inputs, active_rules.assumptions.get(state.fact.name, ())):
        return
    comparisons = [
        compare_statement(claim, state, runs) if runs else Comparison("open", adopt_stated=True)
        for claim in state.claims
    ]
    _choose_value(state, comparisons, rules)
    comparisons = _with_conflicts(state, comparisons, active_rules.conflict_rule, is_result=bool(rules))
    _record(state, comparisons, runs)


def override(state: FactState, values: PossibleValues) -> None:
    """Set a value. What the report went on with then differs by the user's doing, which is no fault."""

    def displaced(value_used: ValueUsed) -> ValueUsed:
        if not value_used.values or value_used.values == values:
            return ValueUsed(values)
        return replace(value_used, causes=value_used.causes | {"set"})

    state.as_printed, state.unrounded = displaced(state.as_printed), displaced(state.unrounded)
    state.restated = [displaced(value_used) for value_used in (*state.restated, state.true)]
    state.values, state.origin, state.doubt = values, "set", None
    state.run = state.assumption = state.variant = state.reworked = state.set_aside = state.agreement = None
    state.inputs, state.faults = [], []


def _assume(state: FactState, inputs: ItemInputs, rules: Sequence[Assumption]) -> bool:
    """Take the value of the first assumption that surely applies, with its doubt or that of what it rests on."""
    for rule in rules:
        if rule.when and not rule.when.holds(inputs.bind(rule.when.refs)):
            continue
        bindings = inputs.bind(rule.refs)
        if not is_known(value := rule.value(bindings)):
            continue
        own_doubt = about_reading(rule.doubt.fill(bindings, {}) if rule.doubt else None, state.fact, None)
        doubt = foremost([own_doubt, RECALLED if rule.spec.recalled else None, inputs.doubt(rule.grounds)])
        state.values, state.origin, state.doubt = value, "supplied", doubt
        state.assumption, state.run, state.inputs = rule, None, inputs.states(rule.value.refs)
        state.as_printed = state.unrounded = state.true
        if (copied := rule.value.fact) and len(rule.value.refs) == 1 and (holder := inputs.node.above(copied.spec.of)):
            state.copied_from = state.inputs[0].place if state.inputs else holder.place(copied)
        return True
    return False


def _supplied_value(supplied: Supplied) -> Value:
    value = supplied.value
    return exact(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _choose_value(state: FactState, comparisons: list[Comparison], rules: Sequence[Derivation]) -> None:
    """Go on from the main statement where it stands; from a later one only if we have no value of our own."""
    for position, (claim, comparison) in enumerate(zip(state.claims, comparisons, strict=True)):
        if position and is_known(state.values):
            break
        state.variant, state.set_aside = comparison.variant, comparison.set_aside
        if comparison.reworked and comparison.reworked.values:
            state.values, state.origin, state.reworked = comparison.reworked.values, "derived", comparison.reworked
        if comparison.adopt_stated:
            if comparison.status != "open":
                state.origin = "derived" if comparison.status == "agrees" and state.values else "stated"
            elif comparison.set_aside:
                state.origin = "assumed"
            elif state.rule is None or all(rule.spec.keep_stated for rule in rules):
                state.origin = "stated"
            elif not state.values or not all(is_known(source.values) for source in state.inputs):
                state.origin = "assumed"
            state.values, state.doubt = (claim.value,), claim.statement.doubt
        if (fault := comparison.fault) and isinstance(fault.reason, OtherWorking) and fault.reason.spec.misread:
            state.doubt = fault.doubt
        if comparison.status == "follows":
            break
    if not state.values and not state.claims and state.fact.spec.default is not None:
        state.values, state.origin = (state.fact.read(state.fact.spec.default),), "default"
    if is_known(state.values) and any(not c.statement.doubt and c.fits(state.values) for c in state.claims):
        state.doubt = None


def _with_conflicts(
    state: FactState, comparisons: list[Comparison], rule: Rule | None, *, is_result: bool
) -> list[Comparison]:
    """Statements that nothing decides must at least agree with each other."""
    undecided = [
        claim for claim, comparison in zip(state.claims, comparisons, strict=True) if comparison.status == "open"
    ]
    severity = state.fact.spec.conflict or (
        "none" if state.fact.type == "text" else "error" if is_result else "warning"
    )
    if not undecided or rule is None:
        return comparisons

    def resolved(claim: Claim, comparison: Comparison) -> Comparison:
        main = undecided[0]
        if comparison.status != "open" or claim.agrees_with(main):
            return comparison
        doubt = claim.statement.doubt or main.statement.doubt
        fault = Fault(rule, state, claim, cap_severity(severity, doubt), (main.value,), rival=main, doubt=doubt)
        fault.what_if = (claim.value,)
        return Comparison("wrong", frozenset([fault]), fault=fault)

    return list(map(resolved, state.claims, comparisons))


def _record(state: FactState, comparisons: list[Comparison], runs: RuleRuns | None) -> None:
    values_used = []
    for claim, comparison in zip(state.claims, comparisons, strict=True):
        causes = _merged(state, comparison)
        is_result = state.rule is not None and state.origin != "stated" and isinstance(claim.value, Fraction)
        rounded = is_result and claim.last_place and (state.origin == "assumed" or causes)
        confirmed = comparison.status == "agrees" and not state.doubt
        doubt = None if confirmed else claim.statement.doubt
        values_used.append(ValueUsed((claim.value,), causes, doubt, claim.interval() if rounded else None))
    own = runs is not None and state.origin in ("derived", "unknown")
    state.unrounded = runs.unrounded.value_used if runs and own and runs.unrounded.causes else state.true
    state.as_printed = values_used[0] if values_used else runs.as_printed.value_used if runs and own else state.true
    state.restated = values_used[1:]
    # A statement that differs only because the user has set a value is neither right nor wrong.
    statuses = {comparison.status for comparison in comparisons if "set" not in comparison.causes}
    state.agreement = next((status for status in ("wrong", "follows", "agrees") if status in statuses), None)


def _merged(state: FactState, comparison: Comparison) -> Causes:
    """Keep the comparison's fault. The same wrong value in several places is one fault."""
    if (fault := comparison.fault) is None:
        return comparison.causes
    earlier = next((other for other in state.faults if other.claim.agrees_with(fault.claim)), None)
    if earlier is None:
        state.faults.append(fault)
        return comparison.causes
    earlier.repeats.append(fault.claim)
    return frozenset([earlier]) if comparison.causes else NO_CAUSES
