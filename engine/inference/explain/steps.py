"""The evaluation as the graph of steps that every output shows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...model.derivation import StatedValue, Step
from ...model.figure import Figure
from ...model.text import Text
from ..evaluate.checks import CheckRun
from ..evaluate.doubts import is_of_reading
from ..evaluate.evaluation import Evaluation
from ..evaluate.slips import bindings_for
from ..evaluate.states import FactState
from ..language.methods import Formula, Table
from ..language.rules import Working
from ..language.values import Claim, is_known, to_scalar
from ..language.vocabulary import Fact
from .margins import margins_of, shares_of
from .tables import condition_of, table_view
from .wording import as_used, in_words, with_numbers

_CHECK_OUTCOMES = {
    "passed": Text("通过", "passed"),
    "failed": Text("未通过", "failed"),
    "undecided": Text("未能检查", "not checked"),
}
# A formula that does nothing but gather facts, such as ``sum(ratio)``.
_GATHERING = re.compile(r"(?:sum|max|any)\([\w., ()]+\)")


class _ShownWorking(NamedTuple):
    lines: list[Text]
    arithmetic: Text | None = None
    is_copy: bool = False


def steps_of(evaluation: Evaluation, runs: Sequence[CheckRun], wanted: Sequence[FactState]) -> list[Step]:
    """Every fact that is stated or has a value, those that are ``wanted`` though unknown, and all that they rest on."""
    read = {run.id: evaluation.inputs_of(run.node).states(run.check.fails_when.refs) for run in runs}
    states = list(evaluation.states.values())
    shown = {state for state in states if state.claims or (state.values and state.origin != "default")}
    shown.update(wanted, *read.values())
    for state in reversed(states):
        if state in shown:
            shown.update(state.inputs)
    blamed = {fault.blamed for state in states for fault in state.faults}
    steps = [_of_state(state, evaluation, is_blamed=state in blamed) for state in states if state in shown]
    return steps + [_of_check(run, read[run.id]) for run in runs]


def _of_state(state: FactState, evaluation: Evaluation, *, is_blamed: bool) -> Step:
    fact, node, rule, known = state.fact, state.node, state.rule, is_known(state.values)
    main = state.claims[0] if state.claims else None
    cited = state.assumption or rule
    worked = state.run if state.run and state.run.values else None
    working = _working(state)
    return Step(
        id=state.id,
        fact=fact.name,
        item=node.path,
        kind=node.kind,
        subject=node.subject,
        label=fact.spec.label,
        unit=fact.spec.unit,
        summary=fact.spec.summary,
        standard=fact.pack,
        origin=state.origin,
        value=to_scalar(state.values[0]) if known else None,
        possible=[] if known else [to_scalar(value) for value in fact.in_order(state.values)],
        shown=fact.show(state.values),
        stated=to_scalar(main.value) if main else None,
        stated_shown=_stated_shown(state) if main else None,
        statements=[_stated_value(claim, fact) for claim in state.claims],
        agreement="wrong" if is_blamed else state.agreement,
        where=state.place if main or state.origin == "supplied" else None,
        rule=cited.code if cited else None,
        clause=cited.clause if cited else None,
        inputs=[source.id for source in state.inputs],
        working=working.lines,
        arithmetic=working.arithmetic,
        is_copy=working.is_copy,
        doubtful=is_of_reading(state.doubt),
        notes=list(_notes(state, evaluation)),
        table=table_view(rule, worked.outcome.rows) if rule and worked else None,
        margins=margins_of(state, evaluation) if state.origin == "derived" else [],
        shares=shares_of(state),
    )


def _stated_value(claim: Claim, fact: Fact) -> StatedValue:
    value, printed = to_scalar(claim.value), fact.typed(claim.statement).value
    if isinstance(printed, Figure):
        return StatedValue(value=value, digits=f"{printed.amount:f}", unit=printed.unit or fact.spec.unit)
    return StatedValue(value=value)


def _stated_shown(state: FactState) -> Text:
    """The main statement, and any other that is wrong."""
    claims = dict.fromkeys([state.claims[0], *(fault.claim for fault in state.faults if not fault.blamed)])
    return Text("，另一处为 ", ", elsewhere ").join(map(state.fact.show_claim, claims))


def _as_worked(state: FactState) -> Working | None:
    if state.reworked or not (state.run and state.rule):
        return state.reworked
    return Working(state.rule.method, state.run.bindings, state.run.outcome, state.run.values)


def _working(state: FactState) -> _ShownWorking:
    worked, rule = _as_worked(state), state.rule
    if worked is None or rule is None or not worked.values:
        return _ShownWorking([])
    method, vocabulary, rows = worked.method, rule.scope.vocabulary, worked.outcome.rows
    if isinstance(method, Table):
        return _ShownWorking([condition_of(rule, method, rows[0])] if len(rows) == 1 else [])
    if not isinstance(method, Formula):
        return _ShownWorking(list(_calculated(worked)))
    if not method.refs:
        return _ShownWorking([in_words(rule.spec.when, vocabulary) if rule.spec.when else rule.spec.title])
    formula = as_used(method.expression, worked.bindings, rule.scope)
    if formula.text in vocabulary.facts:
        return _ShownWorking([])
    numbers = with_numbers(formula, worked.bindings, vocabulary)
    arithmetic = Text.same("= {a} = {b}").fill(a=numbers, b=state.fact.show(worked.outcome.values))
    is_copy = len(state.inputs) == 1 and _GATHERING.fullmatch(formula.text) is not None
    return _ShownWorking([in_words(formula.text, vocabulary), arithmetic], arithmetic, is_copy)


def _calculated(worked: Working) -> Iterator[Text]:
    for line in worked.outcome.calculation.working if worked.outcome.calculation else ():
        equation = " = ".join(filter(None, (line.formula, line.substituted, line.result)))
        yield line.label + Text("：", ": ") + Text.same(equation)


def _notes(state: FactState, evaluation: Evaluation) -> Iterator[Text]:
    if state.assumption:
        yield Text("假定：", "assumed: ") + state.assumption.spec.title
        yield from state.assumption.readings.values()
    elif state.origin == "supplied":
        yield state.node.item.supplied[state.fact.name].source
    if (run := state.run) and (rule := run.rule):
        outcome = (state.reworked or run).outcome
        if outcome.refusal:
            yield outcome.refusal
        yield from outcome.calculation.notes if outcome.calculation else ()
        rows = [rule.method.rows[row] for row in outcome.rows] if isinstance(rule.method, Table) else []
        readings = [rule.spec.reading, *(row.reading for row in rows if len(rows) == 1)] if run.values else []
        yield from (rule.readings[name] for name in dict.fromkeys(readings) if name)
        if state.variant:
            main, says = state.claims[0], state.variant.says
            words = {"stated": state.fact.show_claim(main), "expected": state.fact.show(run.values)}
            words |= {"subject": Text.same(state.node.subject or ""), "label": state.fact.spec.label}
            yield says.fill(bindings_for(says.refs, main, run, evaluation.inputs_of(state.node)), words)
    if state.doubt and not any(source.doubt == state.doubt for source in state.inputs):
        yield Text(state.doubt.zh, state.doubt.en)


def _of_check(run: CheckRun, inputs: list[FactState]) -> Step:
    check, node = run.check, run.node
    condition = Text("不通过的条件：", "fails when ") + in_words(check.spec.when, check.scope.vocabulary)
    return Step(
        id=run.id,
        fact=check.name,
        item=node.path,
        kind=node.kind,
        subject=node.subject,
        label=check.spec.title,
        standard=check.pack.name,
        origin="checked",
        value=None if run.outcome == "undecided" else run.outcome == "passed",
        shown=_CHECK_OUTCOMES[run.outcome],
        agreement="wrong" if run.outcome == "failed" else None,
        where=run.place,
        rule=check.code,
        clause=check.clause,
        inputs=[state.id for state in inputs],
        working=[condition],
        notes=list(check.readings.values()),
    )
