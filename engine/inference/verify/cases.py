"""Run the example cases of a rule."""

from __future__ import annotations

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from ...model.calculation import Calculation
from ...model.dossier import REPORT, Dossier, Item, Statement
from ...model.errors import EnvriskError
from ...model.facts_file import fill_item
from ...model.text import Text
from ..evaluate.checks import run_checks
from ..evaluate.effects import Effects
from ..evaluate.evaluation import Evaluation
from ..evaluate.nodes import Node
from ..evaluate.states import FactState
from ..evaluate.validation import validate_dossier
from ..explain.findings import findings_of
from ..explain.steps import steps_of
from ..language.rulebook import Rulebook
from ..language.rules import Assumption, Derivation, OtherWorking, Rule
from ..language.schema import CaseSpec
from ..language.vocabulary import OR, Vocabulary, hint

_DIFFERS = Text("应为 {wanted}，实为 {got}", "expected {wanted}, got {got}")


class CaseOutcome(NamedTuple):
    """``reached`` are the rule's slips and variants that reproduced a statement.

    ``calculation`` is the working of its calculator, if it has one.
    """

    failure: Text | None
    reached: frozenset[OtherWorking] = frozenset()
    calculation: Calculation | None = None


def run_case(rule: Rule, case: CaseSpec, rulebook: Rulebook) -> CaseOutcome:
    try:
        dossier, item = _dossier(case, rule.scope.kind, rulebook.vocabulary)
        root = Node(dossier.report)
        evaluation = Evaluation(rulebook, root, rulebook.packs_in_force())
        evaluation.complete()
        runs = run_checks(evaluation)
        # The words are made too, so that a message that cannot be filled in is found here.
        steps_of(evaluation, runs, [])
        findings = findings_of(evaluation, runs, Effects(evaluation))
        found: list[str] = [finding.severity for finding in findings if finding.rule == rule.code]
        failure, reached, calculation = None, frozenset[OtherWorking](), None
        if case.finding and case.finding not in (found or ["none"]):
            failure = _DIFFERS.fill(wanted=f"finding: {case.finding}", got=", ".join(found) or "none")
        if isinstance(rule, Derivation | Assumption):
            state = evaluation.state(next(node for node in root.walk() if node.item is item), rule.fact)
            reasons = (
                state.variant,
                state.set_aside and state.set_aside.slip,
                *(fault.reason for fault in state.faults),
            )
            reached = frozenset(reason for reason in reasons if isinstance(reason, OtherWorking))
            calculation = state.run.outcome.calculation if state.run and state.rule is rule else None
            failure = failure or _unexpected(state, case.expect, rule)
        return CaseOutcome(failure or _not_reached(case, rule, reached), reached, calculation)
    except EnvriskError as error:
        return CaseOutcome(error.cause)


def _unexpected(state: FactState, expect: list[str] | None, rule: Derivation | Assumption) -> Text | None:
    if not expect:
        return None
    tolerance = rule.tolerance if isinstance(rule, Derivation) else Fraction(0)
    claims = [] if expect == ["unknown"] else [state.fact.claim(Statement(written)) for written in expect]
    if len(claims) == len(state.values) and all(any(c.fits((v,), tolerance) for v in state.values) for c in claims):
        return None
    return _DIFFERS.fill(wanted=OR.join(map(Text.same, expect)), got=state.fact.show(state.values))


def _not_reached(case: CaseSpec, rule: Rule, reached: frozenset[OtherWorking]) -> Text | None:
    slips, variants = (rule.slips, rule.variants) if isinstance(rule, Derivation) else ([], [])
    for key, name, listed in (("slip", case.slip, slips), ("variant", case.variant, variants)):
        names = [other.spec.name or str(number) for number, other in enumerate(listed, 1)]
        got = [known for known, other in zip(names, listed, strict=True) if other in reached]
        if name and name not in names:
            missing = Text("该规则没有 {key} {name}", "the rule has no {key} {name}").fill(key=key, name=name)
            return missing + hint(name, names)
        if name and name not in got:
            return _DIFFERS.fill(wanted=f"{key}: {name}", got=", ".join(got) or "none")
    return None


def _dossier(case: CaseSpec, kind: str, vocabulary: Vocabulary) -> tuple[Dossier, Item]:
    """The case's item under a line of ancestors, each holding what was given that belongs to it."""
    given = Item(kind)
    given.name = case.given.get("name")
    fill_item(given, {key: value for key, value in case.given.items() if key != "name"})
    needed = {vocabulary.fact(name).spec.of for name in given.stated}
    line = [given]
    while line[-1].kind != REPORT:
        within = vocabulary.kind(line[-1].kind).within
        line.append(Item(next((parent for parent in within if parent in needed - {REPORT, kind}), within[0])))
    for name in list(given.stated):
        holder = next((item for item in line if item.kind == vocabulary.fact(name).spec.of), given)
        holder.stated[name] = given.stated.pop(name)
    children, given.items = given.items, []
    for child in children:
        next((item for item in line if item.kind in vocabulary.kind(child.kind).within), given).items.append(child)
    for lower, upper in pairwise(line):
        upper.items.append(lower)
    dossier = Dossier(line[-1])
    validate_dossier(dossier, vocabulary, strict=True)
    return dossier, given
