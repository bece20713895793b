"""Put faults and failed checks into words."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Sequence

from ...model.place import Place
from ...model.result import Finding, Severity
from ...model.text import SEMICOLON, SPACE, Text
from ..evaluate.checks import CheckRun, guards_among, other_places
from ..evaluate.doubts import ReadingDoubt, is_of_reading
from ..evaluate.effects import Effects
from ..evaluate.evaluation import Evaluation
from ..evaluate.runs import ItemInputs
from ..evaluate.slips import bindings_for
from ..evaluate.states import Fault
from ..language.expressions import Expression
from ..language.methods import Formula
from ..language.rules import OtherWorking
from ..language.templates import Template
from ..language.values import UNKNOWN, PossibleValues, is_known, to_json, to_scalar
from .wording import as_sentence, as_used, in_running_text, name_of, with_numbers
from .yielding import after_yielding

_RANKS: dict[Severity, int] = {"error": 0, "warning": 1, "note": 2}
_MOST_INPUTS_SHOWN = 5
_NOTHING = Text.same("")


def findings_of(evaluation: Evaluation, runs: Sequence[CheckRun], effects: Effects) -> list[Finding]:
    """Those that change the grade come first, then the gravest."""
    faults = [fault for state in evaluation.states.values() for fault in state.faults]
    # An input that spoils several results is still one fault.
    distinct = {fault.blamed or fault: fault for fault in reversed(faults)}.values()
    guards = guards_among(runs)
    withdrawn = {(name, node) for run in guards for name in run.check.spec.instead_of for node in run.node.walk()}
    kept = (fault for fault in reversed(distinct) if (fault.state.fact.name, fault.state.node) not in withdrawn)
    failed = [
        run
        for run in runs
        if run.outcome == "failed" and (run in guards or (run.check.name, run.node) not in withdrawn)
    ]
    made = [_of_fault(fault, evaluation, effects) for fault in kept]
    made += [_of_check(run, evaluation, effects) for run in failed if not run.check.spec.yields]
    findings = [finding for finding in made if finding]
    general = ((run.node, _of_check(run, evaluation, effects)) for run in failed if run.check.spec.yields)
    findings += list(after_yielding([(node, each) for node, each in general if each], findings, evaluation, effects))
    seen: Counter[str] = Counter()
    for finding in findings:
        key = repr((finding.rule, finding.fact, finding.subject, finding.stated))
        seen[key] += 1
        finding.id = hashlib.sha256(f"{key}{seen[key]}".encode()).hexdigest()[:12]
    return sorted(findings, key=lambda finding: (not finding.changes_grade, _RANKS[finding.severity]))


def _of_fault(fault: Fault, evaluation: Evaluation, effects: Effects) -> Finding | None:
    if fault.severity == "none":
        return None
    state = fault.blamed or fault.state
    claims = state.claims[:1] if fault.blamed else [fault.claim, *fault.repeats, *filter(None, [fault.rival])]
    if state.fact.spec.summary and not (fault.blamed or fault.rival) and is_known(state.values):
        # Where the report has it right elsewhere, the two places contradict each other.
        claims += [claim for claim in state.claims if claim.fits(state.values) and not claim.statement.doubt][:1]
    places = dict.fromkeys(claim.statement.where for claim in claims if claim.statement.where)
    effect, caution = effects.of_fault(fault), _caution(fault.doubt, state.fact.name)
    return Finding(
        id="",
        rule=fault.rule.code,
        severity=fault.severity,
        fact=state.fact.spec.reported_as or state.fact.name,
        subject=state.node.subject,
        stated=to_scalar(claims[0].value),
        expected=to_json(fault.expected),
        unit=state.fact.spec.unit,
        changes_grade=effect.changes_grade,
        doubtful=is_of_reading(fault.doubt),
        clause=fault.rule.clause,
        title=fault.rule.spec.title,
        message=_sentences(*_fault_wording(fault, evaluation.inputs_of(fault.state.node)), caution),
        correction=_correction(fault),
        consequences=effect.consequences,
        where=next(iter(places), state.node.item.where),
        also_at=list(places)[1:],
        step=state.id,
    )


def _fault_wording(fault: Fault, inputs: ItemInputs) -> list[Text | None]:
    state, run = fault.blamed or fault.state, fault.run
    fact = state.fact
    words = {
        "label": in_running_text(fact.spec.label),
        "subject": Text.same(state.node.subject or ""),
        "stated": fact.show_claim(state.claims[0] if fault.blamed else fault.claim),
        "expected": fact.show(fault.expected),
    }
    if run is None:
        assert fault.rival is not None
        conflict = Text(
            "{label}前后不一：{here}为 {stated}，{there}为 {other}",
            "{label} is given as {stated} ({here}) and as {other} ({there})",
        )
        here, there = (_whereabouts(claim.statement.where) for claim in (fault.claim, fault.rival))
        return [conflict.fill(**words, other=fact.show_claim(fault.rival), here=here, there=there)]

    def filled(template: Template) -> Text:
        return template.fill(bindings_for(template.refs, fault.claim, run, inputs), words)

    reason = filled(fault.reason.says) if isinstance(fault.reason, OtherWorking) else fault.reason
    if fault.blamed:
        opening = Text(
            "{label}写为 {stated}，但报告的{result}并非按此算得",
            "{label} is given as {stated}, which is not what gave the report's {result}",
        )
        return [opening.fill(**words, result=fault.state.fact.spec.label), reason]
    if run.rule and run.rule.message:
        opening = filled(run.rule.message)
    else:
        standard = Text(
            "{label}写为 {stated}，复核结果为 {expected}", "{label} is given as {stated}, but works out as {expected}"
        )
        opening = standard.fill(**words) + _basis(fault, inputs)
    return [opening, reason, _after_earlier_faults(fault)]


def _basis(fault: Fault, inputs: ItemInputs) -> Text:
    """The sum, or the inputs to the table, in brackets."""
    run = fault.run
    assert run is not None and run.rule is not None
    method = run.rule.method
    if isinstance(method, Formula) and run.rule.fact.type == "number":
        basis = with_numbers(as_used(method.expression, run.bindings, run.rule.scope), run.bindings, inputs.vocabulary)
        if not any(sign in basis.en.lstrip("-") for sign in "+-×/^("):
            return _NOTHING
    else:
        refs = method.refs or run.rule.refs
        known = [
            Text("{label}：{value}", "{label}: {value}").fill(
                label=state.fact.spec.label, value=state.fact.show(values)
            )
            for ref in refs
            for state in inputs.states([ref])
            if state.origin != "default" and is_known(values := run.choose(ref, state).values)
        ]
        if not 0 < len(known) <= _MOST_INPUTS_SHOWN:
            return _NOTHING
        basis = SEMICOLON.join(known)
    return Text("（{basis}）", " ({basis})").fill(basis=basis)


def _after_earlier_faults(fault: Fault) -> Text | None:
    state = fault.state
    if fault.what_if or is_of_reading(state.doubt) or not is_known(state.values) or state.values == fault.expected:
        return None
    return Text("连同其他问题一并更正后为 {true}", "with the other faults corrected too, it is {true}").fill(
        true=state.fact.show(state.values)
    )


def _correction(fault: Fault) -> Text:
    state = fault.blamed or fault.state
    # A value that rests on a doubtful reading is never demanded.
    right = fault.expected if fault.blamed or is_of_reading(state.doubt) else state.values
    if fault.rival:
        wording = Text("核实{label}并使全文一致。", "Establish the {label}, and state it alike throughout.")
    elif fault.severity == "error" and is_known(right):
        wording = Text("将{label}更正为 {value}。", "Correct the {label} to {value}.")
    else:
        wording = Text("核实{label}并说明其依据。", "Verify the {label}, and give its basis.")
    return wording.fill(label=in_running_text(state.fact.spec.label, opens=False), value=state.fact.show(right))


def _of_check(run: CheckRun, evaluation: Evaluation, effects: Effects) -> Finding | None:
    check, node, severity = run.check, run.node, run.severity
    if severity == "none":
        return None
    bindings = evaluation.inputs_of(node).bind(check.report_refs)

    def value(expression: Expression | None) -> PossibleValues:
        return expression(bindings) if expression else UNKNOWN

    named, stated, expected = value(check.subject), value(check.stated), value(check.expected)
    subject = str(to_scalar(named[0])) if is_known(named) else node.subject
    words = {"subject": Text.same(subject or "")}
    words |= {"stated": check.stated.show(stated)} if check.stated else {}
    words |= {"expected": check.expected.show(expected)} if check.expected else {}
    facts = evaluation.rulebook.vocabulary.facts
    holders = {name: node.above(facts[name].spec.of) for name in check.what_if}
    effect = effects.of_supposing({at.step_id(name): value(check.what_if[name]) for name, at in holders.items() if at})
    shown = next((each.fact for each in (check.stated, check.expected) if each and each.fact), None)
    return Finding(
        id="",
        rule=check.code,
        severity=severity,
        fact=check.name,
        subject=subject,
        stated=to_scalar(stated[0]) if is_known(stated) else None,
        expected=to_json(expected),
        unit=shown.spec.unit if shown else "",
        changes_grade=effect.changes_grade,
        doubtful=is_of_reading(run.doubt) or bool(check.spec.instead_of),
        clause=check.clause,
        title=check.spec.title,
        message=_sentences(check.wording.fill(bindings, words), _caution(_own_doubt(run), check.name)),
        consequences=effect.consequences,
        where=run.place,
        also_at=other_places(run, evaluation),
        step=run.id,
    )


def _whereabouts(place: Place | None) -> Text:
    described = place.describe() if place else _NOTHING
    return described if described.zh else Text("一处", "in one place")


def _own_doubt(run: CheckRun) -> Text | None:
    """What would be no error anyway has no need of a doubt that arose further back. ``Result.doubts`` has that."""
    own = {run.check.name, *(ref.name for ref in run.check.report_refs)}
    is_remote = isinstance(run.doubt, ReadingDoubt) and run.doubt.fact.name not in own
    return None if is_remote and run.check.spec.severity != "error" else run.doubt


def _caution(doubt: Text | None, fact: str) -> Text | None:
    """A doubt about another figure than the finding's own says which."""
    if isinstance(doubt, ReadingDoubt) and doubt.fact.name != fact:
        place = doubt.where.describe() if doubt.where else _NOTHING
        named = name_of(doubt.fact)
        named += Text("（{place}）", " ({place})").fill(place=place) if place.zh else _NOTHING
        return Text("请人工核实{named}：{doubt}", "please verify the {named}: {doubt}").fill(named=named, doubt=doubt)
    return doubt and Text("请人工核实：{doubt}", "please verify: {doubt}").fill(doubt=doubt)


def _sentences(*parts: Text | None) -> Text:
    return SPACE.join(as_sentence(part) for part in parts if part)
