"""Say what was not checked, and what was missing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...model.ledger import TableEntry
from ...model.result import Unchecked
from ...model.text import COMMA, Text
from ..evaluate.checks import CheckRun
from ..evaluate.evaluation import Evaluation
from ..evaluate.nodes import Node
from ..evaluate.states import FactState
from ..language.expressions import Ref
from ..language.values import is_known
from ..language.vocabulary import Vocabulary
from .wording import in_running_text

_UNREAD = Text("其所依据的表格未能读取", "the table that it rests on could not be read")


def unchecked_of(
    evaluation: Evaluation, runs: Iterable[CheckRun], unreached: Iterable[FactState], tables: Iterable[TableEntry]
) -> list[Unchecked]:
    """``unreached`` are the main figures and grades that were not reached; they come first."""
    taken = (state for state in list(evaluation.states.values()) if state.origin == "assumed" or _refusal(state))
    unread = {fact: entry for entry in tables if entry.status == "unread" for fact in entry.feeds}
    unchecked = [
        _of_state(state, evaluation, unread.get(state.fact.name)) for state in dict.fromkeys([*unreached, *taken])
    ]
    return unchecked + [_of_check(run, evaluation) for run in runs if run.outcome == "undecided"]


def _refusal(state: FactState) -> Text | None:
    if state.set_aside:
        return state.set_aside.reason
    return state.run.outcome.refusal if state.run and not state.faults else None


def _of_state(state: FactState, evaluation: Evaluation, unread: TableEntry | None) -> Unchecked:
    """``unread`` is a table that would have given the fact: its inputs are then not said to be missing."""
    rule = state.rule or next(iter(evaluation.active_rules.derivations.get(state.fact.name, ())), None)
    missing = list(dict.fromkeys(_missing(rule.method.refs or rule.refs, state.node, evaluation))) if rule else []
    if state.origin in ("assumed", "stated"):
        outcome = Text(
            "{label}未能复核，暂按报告所述（{value}）", "{label} was not recomputed; the report's {value} is assumed"
        )
    elif state.values:
        outcome = Text("{label}无法确定，可能为 {value}", "{label} could not be settled; it may be {value}")
    else:
        outcome = Text("{label}无法确定", "{label} could not be worked out")
    return Unchecked(
        rule=rule.code if rule else "",
        missing=missing,
        fact=state.fact.name,
        subject=state.node.subject,
        message=outcome.fill(label=in_running_text(state.fact.spec.label), value=state.fact.show(state.values))
        + _because(_refusal(state) or (_UNREAD if unread and missing else None), missing, evaluation),
    )


def _of_check(run: CheckRun, evaluation: Evaluation) -> Unchecked:
    missing = list(dict.fromkeys(_missing(run.check.fails_when.refs, run.node, evaluation)))
    return Unchecked(
        rule=run.check.code,
        missing=missing,
        fact=run.check.name,
        subject=run.node.subject,
        message=Text("未能检查“{title}”", "not checked: “{title}”").fill(title=run.check.spec.title)
        + _because(None, missing, evaluation),
    )


def _missing(refs: Iterable[Ref], node: Node, evaluation: Evaluation) -> Iterator[str]:
    """The nearest inputs of which nothing at all is known; a partly known one is followed to its own gaps."""
    inputs = evaluation.inputs_of(node)
    lists = [ref for ref in refs if ref.below]
    if lists and not any(inputs.values_used(ref) for ref in lists):
        facts = inputs.vocabulary.facts
        yield facts[lists[0].name].spec.of if lists[0].name in facts else lists[0].name
    for ref in refs:
        if ref.mode == "reported" and not all(value_used.values for value_used in inputs.values_used(ref)):
            yield ref.name
        for state in inputs.states([ref]):
            if not is_known(state.values):
                deeper = (
                    state.rule and _started(state) and list(_missing(state.rule.method.refs, state.node, evaluation))
                )
                yield from deeper or [state.fact.name]


def _started(state: FactState) -> bool:
    return any((source.origin != "default" and source.values) or _started(source) for source in state.inputs)


def _because(refusal: Text | None, missing: list[str], evaluation: Evaluation) -> Text:
    if refusal:
        return Text("：", ": ") + refusal
    labels = (_name_of(name, evaluation.rulebook.vocabulary) for name in missing)
    return Text("：未读到", ". Not found: ") + COMMA.join(labels) if missing else Text.same("")


def _name_of(missing: str, vocabulary: Vocabulary) -> Text:
    if missing in vocabulary.facts:
        return vocabulary.facts[missing].spec.label
    label = vocabulary.kinds[missing].label
    # An item that holds others is a table or a section, not a row.
    if any(missing in kind.within for kind in vocabulary.kinds.values()):
        return label
    return Text("逐项列出{kind}的表格", "a table listing each {kind}").fill(kind=label)
