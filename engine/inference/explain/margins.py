"""What drives a sum, and how far each input is from changing an outcome."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from ...model.derivation import Margin, Share
from ...model.figure import show_number
from ...model.text import Text
from ..evaluate.evaluation import Evaluation
from ..evaluate.states import FactState
from ..language.expressions import Ref
from ..language.methods import Formula, Table
from ..language.values import PossibleValues, is_known, single_number
from ..language.vocabulary import with_unit
from .wording import in_running_text

_LEVERS_SHOWN = 3


def shares_of(state: FactState) -> list[Share]:
    """The members of a sum over items, largest first."""
    if not (total := single_number(state.values)) or state.variant:
        return []
    return [
        Share(step=member.id, subject=member.node.subject, value=float(value), share=float(value / total))
        for member, value in _members(state)
    ]


def margins_of(state: FactState, evaluation: Evaluation) -> list[Margin]:
    """For each number that a table tests, the nearest edge above and below at which the outcome changes."""
    rule = state.rule
    if rule is None or not isinstance(rule.method, Table) or state.fact.type == "number" or not is_known(state.values):
        return []
    margins: list[Margin] = []
    for tested in rule.method.decision.tested_inputs:
        expression = tested.expression
        if expression.fact is None or expression.refs != (ref := Ref(expression.fact.name),):
            continue
        for source in evaluation.inputs_of(state.node).states([ref]):
            if (value := single_number(source.values)) is None:
                continue
            for direction in (1, -1):
                edges = sorted(
                    (edge for edge in tested.edges if (edge - value) * direction >= 0), reverse=direction < 0
                )
                if crossing := next(_crossings(state, rule.method, ref, edges, direction), None):
                    margins += _worded(state, source, value, direction, *crossing, evaluation)
    return margins


def _crossings(
    state: FactState, table: Table, ref: Ref, edges: list[Fraction], direction: int
) -> Iterator[tuple[Fraction, bool, PossibleValues]]:
    """Each edge at which the outcome is another, whether reaching it is enough, and that outcome."""
    assert state.run is not None
    for edge in edges:
        for reached, point in ((True, edge), (False, edge + direction * (abs(edge) or Fraction(1)) / 10**9)):
            outcome = table({**state.run.bindings, ref: [(point,)]}).values
            if outcome and state.values[0] not in outcome:
                yield edge, reached, outcome


def _worded(
    state: FactState,
    source: FactState,
    value: Fraction,
    direction: int,
    edge: Fraction,
    reached: bool,
    outcome: PossibleValues,
    evaluation: Evaluation,
) -> Iterator[Margin]:
    distance = abs(edge - value)
    wording = {
        (1, True): Text(
            "{what}再增加 {amount}，{label}即为 {outcome}", "{amount} more {what} moves the {label} to {outcome}"
        ),
        (1, False): Text(
            "{what}增加超过 {amount}，{label}即为 {outcome}", "over {amount} more {what} moves the {label} to {outcome}"
        ),
        (-1, True): Text(
            "{what}减少 {amount}，{label}即为 {outcome}", "a fall of {amount} in {what} moves the {label} to {outcome}"
        ),
        (-1, False): Text(
            "{what}减少超过 {amount}，{label}即为 {outcome}",
            "a fall of over {amount} in {what} moves the {label} to {outcome}",
        ),
    }[direction, reached]

    label = in_running_text(state.fact.spec.label)
    if state.fact.type == "flag":
        label = Text("“{label}”", "answer to “{label}”").fill(label=state.fact.spec.label)

    def margin(moved: FactState, what: Text, amount: Fraction, to: Fraction) -> Margin:
        shown = with_unit(show_number(amount, 4), moved.fact.spec.unit)
        message = wording.fill(
            what=in_running_text(what),
            amount=shown,
            label=label,
            outcome=state.fact.show(outcome),
        )
        return Margin(step=moved.id, edge=float(to), distance=float(amount), message=message)

    yield margin(source, source.fact.spec.label, distance, edge)
    if source.rule and source.rule.spec.lever and not source.variant:
        lever = Ref(source.rule.spec.lever)
        for member, term in _members(source)[:_LEVERS_SHOWN]:
            for moved in evaluation.inputs_of(member.node).states([lever]):
                if (size := single_number(moved.values)) and term and (direction > 0 or distance < term):
                    amount = distance * size / term
                    yield margin(moved, Text.same(member.node.subject or ""), amount, size + direction * amount)


def _members(state: FactState) -> list[tuple[FactState, Fraction]]:
    """The terms of a sum over items, through any subtotals."""
    method = state.rule.method if state.rule and state.origin == "derived" else None
    if not (isinstance(method, Formula) and method.expression.is_plain_sum):
        return []
    summed = {ref.name for ref in method.refs if ref.below}
    terms: list[tuple[FactState, Fraction]] = []
    for source in state.inputs:
        if source.fact.name in summed and (value := single_number(source.values)) is not None:
            terms += _members(source) or [(source, value)]
    return sorted(terms, key=lambda term: -term[1])
