"""What drives a sum, and how far each input is from changing an outcome."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from ..model.derivation import Margin, Share
from ..model.figure import show_number
from ..model.text import Text
from .bodies import Formula, Table
from .cells import Cell
from .evaluation import Evaluation
from .expressions import Ref
from .values import Belief, is_known, single_number
from .vocabulary import with_unit
from .wording import in_running_text, is_plain_sum

_LEVERS_SHOWN = 3


def shares_of(cell: Cell) -> list[Share]:
    """The members of a sum over items, largest first."""
    if not (total := single_number(cell.belief)) or cell.variant:
        return []
    return [
        Share(step=member.id, subject=member.node.subject, value=float(value), share=float(value / total))
        for member, value in _members(cell)
    ]


def margins_of(cell: Cell, evaluation: Evaluation) -> list[Margin]:
    """For each number that a table tests, the nearest edge above and below at which the outcome changes."""
    rule = cell.rule
    if rule is None or not isinstance(rule.body, Table) or cell.fact.type == "number" or not is_known(cell.belief):
        return []
    margins: list[Margin] = []
    for probe in rule.body.decision.probes:
        tested = probe.expression
        if tested.fact is None or tested.refs != (ref := Ref(tested.fact.name),):
            continue
        for source in evaluation.view(cell.node).cells([ref]):
            if (value := single_number(source.belief)) is None:
                continue
            for direction in (1, -1):
                edges = sorted((edge for edge in probe.edges if (edge - value) * direction >= 0), reverse=direction < 0)
                if crossing := next(_crossings(cell, rule.body, ref, edges, direction), None):
                    margins += _worded(cell, source, value, direction, *crossing, evaluation)
    return margins


def _crossings(
    cell: Cell, table: Table, ref: Ref, edges: list[Fraction], direction: int
) -> Iterator[tuple[Fraction, bool, Belief]]:
    """Each edge at which the outcome is another, whether reaching it is enough, and that outcome."""
    assert cell.trial is not None
    for edge in edges:
        for reached, point in ((True, edge), (False, edge + direction * (abs(edge) or Fraction(1)) / 10**9)):
            outcome = table({**cell.trial.bindings, ref: [(point,)]}).belief
            if outcome and cell.belief[0] not in outcome:
                yield edge, reached, outcome


def _worded(
    cell: Cell,
    source: Cell,
    value: Fraction,
    direction: int,
    edge: Fraction,
    reached: bool,
    outcome: Belief,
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

    label = in_running_text(cell.fact.spec.label)
    if cell.fact.type == "flag":
        label = Text("“{label}”", "answer to “{label}”").fill(label=cell.fact.spec.label)

    def margin(moved: Cell, what: Text, amount: Fraction, to: Fraction) -> Margin:
        shown = with_unit(show_number(amount, 4), moved.fact.spec.unit)
        message = wording.fill(
            what=in_running_text(what),
            amount=shown,
            label=label,
            outcome=cell.fact.show(outcome),
        )
        return Margin(step=moved.id, edge=float(to), distance=float(amount), message=message)

    yield margin(source, source.fact.spec.label, distance, edge)
    if source.rule and source.rule.spec.lever and not source.variant:
        lever = Ref(source.rule.spec.lever)
        for member, term in _members(source)[:_LEVERS_SHOWN]:
            for moved in evaluation.view(member.node).cells([lever]):
                if (size := single_number(moved.belief)) and term and (direction > 0 or distance < term):
                    amount = distance * size / term
                    yield margin(moved, Text.same(member.node.subject or ""), amount, size + direction * amount)


def _members(cell: Cell) -> list[tuple[Cell, Fraction]]:
    """The terms of a sum over items, through any subtotals."""
    body = cell.rule.body if cell.rule and cell.origin == "derived" else None
    if not (isinstance(body, Formula) and is_plain_sum(body.expression)):
        return []
    summed = {ref.name for ref in body.refs if ref.below}
    terms: list[tuple[Cell, Fraction]] = []
    for source in cell.inputs:
        if source.fact.name in summed and (value := single_number(source.belief)) is not None:
            terms += _members(source) or [(source, value)]
    return sorted(terms, key=lambda term: -term[1])
