"""The evaluation as the graph of steps that every output shows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..model.derivation import Step
from ..model.text import Text
from .bodies import Formula, Table
from .cells import Cell
from .checks import CheckRun
from .evaluation import Evaluation
from .margins import margins_of, shares_of
from .rules import Working
from .slips import bindings_for
from .tables import condition_of, table_view
from .values import is_known, to_scalar
from .wording import as_used, in_words, with_numbers

_CHECK_OUTCOMES = {
    "passed": Text("通过", "passed"),
    "failed": Text("未通过", "failed"),
    "undecided": Text("未能检查", "not checked"),
}


def steps_of(evaluation: Evaluation, runs: Sequence[CheckRun], wanted: Sequence[Cell]) -> list[Step]:
    """Every cell that is stated or has a value, those that are ``wanted`` though unknown, and all that they rest on."""
    read = {run.id: evaluation.view(run.node).cells(run.check.fault.refs) for run in runs}
    cells = list(evaluation.cells.values())
    shown = {cell for cell in cells if cell.claims or (cell.belief and cell.origin != "default")}
    shown.update(wanted, *read.values())
    for cell in reversed(cells):
        if cell in shown:
            shown.update(cell.inputs)
    blamed = {fault.blamed for cell in cells for fault in cell.faults}
    steps = [_of_cell(cell, evaluation, is_blamed=cell in blamed) for cell in cells if cell in shown]
    return steps + [_of_check(run, read[run.id]) for run in runs]


def _of_cell(cell: Cell, evaluation: Evaluation, *, is_blamed: bool) -> Step:
    fact, node, rule, known = cell.fact, cell.node, cell.rule, is_known(cell.belief)
    main = cell.claims[0] if cell.claims else None
    cited = cell.assumption or rule
    worked = cell.trial if cell.trial and cell.trial.belief else None
    return Step(
        id=cell.id,
        fact=fact.name,
        item=node.path,
        kind=node.kind,
        subject=node.subject,
        label=fact.spec.label,
        unit=fact.spec.unit,
        summary=fact.spec.summary,
        standard=fact.pack,
        origin=cell.origin,
        value=to_scalar(cell.belief[0]) if known else None,
        possible=[] if known else [to_scalar(value) for value in fact.in_order(cell.belief)],
        shown=fact.show(cell.belief),
        stated=to_scalar(main.value) if main else None,
        stated_shown=_statements(cell) if main else None,
        agreement="wrong" if is_blamed else cell.agreement,
        where=node.place(fact) if main or cell.origin == "supplied" else None,
        rule=cited.code if cited else None,
        clause=cited.clause if cited else None,
        inputs=[source.id for source in cell.inputs],
        working=list(_working(cell)),
        notes=list(_notes(cell, evaluation)),
        table=table_view(rule, worked.outcome.rows) if rule and worked else None,
        margins=margins_of(cell, evaluation) if cell.origin == "derived" else [],
        shares=shares_of(cell),
    )


def _statements(cell: Cell) -> Text:
    """The main statement, and any other that is wrong."""
    claims = dict.fromkeys([cell.claims[0], *(fault.claim for fault in cell.faults if not fault.blamed)])
    return Text("，另一处为 ", ", elsewhere ").join(map(cell.fact.show_claim, claims))


def _as_worked(cell: Cell) -> Working | None:
    if cell.reworked or not (cell.trial and cell.rule):
        return cell.reworked
    return Working(cell.rule.body, cell.trial.bindings, cell.trial.outcome, cell.trial.belief)


def _working(cell: Cell) -> Iterator[Text]:
    worked, rule = _as_worked(cell), cell.rule
    if worked is None or rule is None or not worked.belief:
        return
    body, vocabulary = worked.body, rule.scope.vocabulary
    if isinstance(body, Table):
        if len(worked.outcome.rows) == 1:
            yield condition_of(rule, body, worked.outcome.rows[0])
    elif isinstance(body, Formula):
        if not body.refs:
            yield in_words(rule.spec.when, vocabulary) if rule.spec.when else rule.spec.title
        elif (formula := as_used(body.expression, worked.bindings, rule.scope)).text not in vocabulary.facts:
            yield in_words(formula.text, vocabulary)
            numbers = with_numbers(formula, worked.bindings, vocabulary)
            yield Text("= {a} = {b}", "= {a} = {b}").fill(a=numbers, b=cell.fact.show(worked.outcome.belief))
    elif calculation := worked.outcome.calculation:
        for line in calculation.working:
            equation = " = ".join(filter(None, (line.formula, line.substituted, line.result)))
            yield line.label + Text("：", ": ") + Text.same(equation)


def _notes(cell: Cell, evaluation: Evaluation) -> Iterator[Text]:
    if cell.assumption:
        yield Text("假定：", "assumed: ") + cell.assumption.spec.title
        yield from cell.assumption.readings.values()
    elif cell.origin == "supplied":
        yield cell.node.item.supplied[cell.fact.name].source
    if (trial := cell.trial) and (rule := trial.rule):
        outcome = (cell.reworked or trial).outcome
        if outcome.refusal:
            yield outcome.refusal
        yield from outcome.calculation.notes if outcome.calculation else ()
        rows = [rule.body.rows[row] for row in outcome.rows] if isinstance(rule.body, Table) else []
        readings = [rule.spec.reading, *(row.reading for row in rows if len(rows) == 1)] if trial.belief else []
        yield from (rule.readings[name] for name in dict.fromkeys(readings) if name)
        if cell.variant:
            main, says = cell.claims[0], cell.variant.says
            words = {"stated": cell.fact.show_claim(main), "expected": cell.fact.show(trial.belief)}
            words |= {"subject": Text.same(cell.node.subject or ""), "label": cell.fact.spec.label}
            yield says.fill(bindings_for(says.refs, main, trial, evaluation.view(cell.node)), words)
    if cell.doubt and not any(source.doubt == cell.doubt for source in cell.inputs):
        yield cell.doubt


def _of_check(run: CheckRun, inputs: list[Cell]) -> Step:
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
        inputs=[cell.id for cell in inputs],
        working=[condition],
        notes=list(check.readings.values()),
    )
