"""Give a cell its true value, its origin and the versions that the report went on with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ..model.dossier import Supplied
from .cells import NO_CAUSES, Causes, Cell, Fault, Version
from .comparison import Ruling, held, rule_on
from .program import Program
from .rules import Assumption, Derivation, Rule
from .trials import RECALLED, Trials, Viewpoint
from .values import Belief, Claim, Value, exact, is_known


def settle(cell: Cell, view: Viewpoint, program: Program) -> None:
    rules = program.derivations.get(cell.fact.name, ())
    trials = Trials(view, cell.fact, rules) if rules else None
    if trials and (rule := trials.true.rule):
        # What only chose the rule is no input, unless the rule has nothing else.
        cell.trial, cell.inputs = trials.true, view.cells(rule.body.refs or rule.refs)
        if trials.true.belief:
            cell.belief, cell.origin, cell.doubt = trials.true.belief, "derived", trials.true.doubt
    if not cell.belief and (supplied := cell.node.item.supplied.get(cell.fact.name)):
        cell.belief, cell.origin, cell.doubt = (_supplied_value(supplied),), "supplied", supplied.doubt
        cell.printed = cell.carried = cell.true
        return
    if not (cell.belief or cell.claims) and _assume(cell, view, program.assumptions.get(cell.fact.name, ())):
        return
    rulings = [rule_on(claim, cell, trials) if trials else Ruling("open", stands=True) for claim in cell.claims]
    _choose_value(cell, rulings, rules)
    rulings = _with_conflicts(cell, rulings, program.conflict_rule, is_result=bool(rules))
    _record(cell, rulings, trials)


def override(cell: Cell, belief: Belief) -> None:
    """Set a value. What the report went on with then differs by the user's doing, which is no fault."""

    def displaced(version: Version) -> Version:
        if not version.belief or version.belief == belief:
            return Version(belief)
        return replace(version, causes=version.causes | {"set"})

    cell.printed, cell.carried = displaced(cell.printed), displaced(cell.carried)
    cell.others = [displaced(version) for version in (*cell.others, cell.true)]
    cell.belief, cell.origin, cell.doubt = belief, "set", None
    cell.trial = cell.assumption = cell.variant = cell.reworked = cell.agreement = None
    cell.inputs, cell.faults = [], []


def _assume(cell: Cell, view: Viewpoint, rules: Sequence[Assumption]) -> bool:
    """Take the value of the first assumption that surely applies, with its doubt or that of what it rests on."""
    for rule in rules:
        if rule.when and not rule.when.holds(view.bind(rule.when.refs)):
            continue
        bindings = view.bind(rule.refs)
        if not is_known(value := rule.value(bindings)):
            continue
        own_doubt = rule.doubt.fill(bindings, {}) if rule.doubt else RECALLED if rule.spec.recalled else None
        grounds = (*rule.value.refs, *(rule.when.refs if rule.when else ()))
        cell.belief, cell.origin, cell.doubt = value, "supplied", own_doubt or view.doubt(grounds)
        cell.assumption, cell.trial, cell.inputs = rule, None, view.cells(rule.value.refs)
        cell.printed = cell.carried = cell.true
        return True
    return False


def _supplied_value(supplied: Supplied) -> Value:
    value = supplied.value
    return exact(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _choose_value(cell: Cell, rulings: list[Ruling], rules: Sequence[Derivation]) -> None:
    """Go on from the main statement where it stands; from a later one only if we have no value of our own."""
    for position, (claim, ruling) in enumerate(zip(cell.claims, rulings, strict=True)):
        if position and is_known(cell.belief):
            break
        cell.variant = ruling.variant
        if ruling.reworked and ruling.reworked.belief:
            cell.belief, cell.origin, cell.reworked = ruling.reworked.belief, "derived", ruling.reworked
        if ruling.stands:
            if ruling.status != "open":
                cell.origin = "derived" if ruling.status == "agrees" and cell.belief else "stated"
            elif cell.rule is None or all(rule.spec.keep_stated for rule in rules):
                cell.origin = "stated"
            elif not cell.belief or not all(is_known(source.belief) for source in cell.inputs):
                cell.origin = "assumed"
            cell.belief, cell.doubt = (claim.value,), claim.statement.doubt
        if ruling.status == "follows":
            break
    if not cell.belief and not cell.claims and cell.fact.spec.default is not None:
        cell.belief, cell.origin = (cell.fact.read(cell.fact.spec.default),), "default"
    if is_known(cell.belief) and any(not c.statement.doubt and c.fits(cell.belief) for c in cell.claims):
        cell.doubt = None


def _with_conflicts(cell: Cell, rulings: list[Ruling], rule: Rule | None, *, is_result: bool) -> list[Ruling]:
    """Statements that nothing decides must at least agree with each other."""
    undecided = [claim for claim, ruling in zip(cell.claims, rulings, strict=True) if ruling.status == "open"]
    severity = cell.fact.spec.conflict or ("none" if cell.fact.type == "text" else "error" if is_result else "warning")
    if not undecided or rule is None:
        return rulings

    def settled(claim: Claim, ruling: Ruling) -> Ruling:
        main = undecided[0]
        if ruling.status != "open" or claim.agrees_with(main):
            return ruling
        doubt = claim.statement.doubt or main.statement.doubt
        fault = Fault(rule, cell, claim, held(severity, doubt), (main.value,), rival=main, doubt=doubt)
        fault.what_if = (claim.value,)
        return Ruling("wrong", frozenset([fault]), fault=fault)

    return list(map(settled, cell.claims, rulings))


def _record(cell: Cell, rulings: list[Ruling], trials: Trials | None) -> None:
    versions = []
    for claim, ruling in zip(cell.claims, rulings, strict=True):
        causes = _merged(cell, ruling)
        is_result = cell.rule is not None and cell.origin != "stated" and isinstance(claim.value, Fraction)
        rounded = is_result and claim.last_place and (cell.origin == "assumed" or causes)
        confirmed = ruling.status == "agrees" and not cell.doubt
        doubt = None if confirmed else claim.statement.doubt
        versions.append(Version((claim.value,), causes, doubt, claim.interval() if rounded else None))
    own = trials is not None and cell.origin in ("derived", "unknown")
    cell.carried = trials.carried.version if trials and own and trials.carried.causes else cell.true
    cell.printed = versions[0] if versions else trials.printed.version if trials and own else cell.true
    cell.others = versions[1:]
    # A statement that differs only because the user has set a value is neither right nor wrong.
    statuses = {ruling.status for ruling in rulings if "set" not in ruling.causes}
    cell.agreement = next((status for status in ("wrong", "follows", "agrees") if status in statuses), None)


def _merged(cell: Cell, ruling: Ruling) -> Causes:
    """Keep the ruling's fault. The same wrong value in several places is one fault."""
    if (fault := ruling.fault) is None:
        return ruling.causes
    earlier = next((other for other in cell.faults if other.claim.agrees_with(fault.claim)), None)
    if earlier is None:
        cell.faults.append(fault)
        return ruling.causes
    earlier.repeats.append(fault.claim)
    return frozenset([earlier]) if ruling.causes else NO_CAUSES
