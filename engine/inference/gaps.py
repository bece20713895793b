"""Say what was not checked, and what was missing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..model.result import Unchecked
from ..model.text import COMMA, Text
from .cells import Cell
from .checks import CheckRun
from .evaluation import Evaluation
from .expressions import Ref
from .nodes import Node
from .values import is_known
from .vocabulary import Vocabulary
from .wording import in_running_text


def gaps_of(evaluation: Evaluation, runs: Iterable[CheckRun], wanting: Iterable[Cell]) -> list[Unchecked]:
    """``wanting`` are the main figures and grades that were not reached; they come first."""
    taken = (cell for cell in list(evaluation.cells.values()) if cell.origin == "assumed" or _refusal(cell))
    gaps = [_of_cell(cell, evaluation) for cell in dict.fromkeys([*wanting, *taken])]
    return gaps + [_of_check(run, evaluation) for run in runs if run.outcome == "undecided"]


def _refusal(cell: Cell) -> Text | None:
    return cell.trial.outcome.refusal if cell.trial and not cell.faults else None


def _of_cell(cell: Cell, evaluation: Evaluation) -> Unchecked:
    rule = cell.rule or next(iter(evaluation.program.derivations.get(cell.fact.name, ())), None)
    missing = list(dict.fromkeys(_missing(rule.body.refs or rule.refs, cell.node, evaluation))) if rule else []
    if cell.origin in ("assumed", "stated"):
        outcome = Text(
            "{label}未能复核，暂按报告所述（{value}）", "{label} was not recomputed; the report's {value} is assumed"
        )
    elif cell.belief:
        outcome = Text("{label}无法确定，可能为 {value}", "{label} could not be settled; it may be {value}")
    else:
        outcome = Text("{label}无法确定", "{label} could not be worked out")
    return Unchecked(
        rule=rule.code if rule else "",
        missing=missing,
        fact=cell.fact.name,
        subject=cell.node.subject,
        message=outcome.fill(label=in_running_text(cell.fact.spec.label), value=cell.fact.show(cell.belief))
        + _because(_refusal(cell), missing, evaluation),
    )


def _of_check(run: CheckRun, evaluation: Evaluation) -> Unchecked:
    missing = list(dict.fromkeys(_missing(run.check.fault.refs, run.node, evaluation)))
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
    view = evaluation.view(node)
    lists = [ref for ref in refs if ref.below]
    if lists and not any(view.versions(ref) for ref in lists):
        facts = view.vocabulary.facts
        yield facts[lists[0].name].spec.of if lists[0].name in facts else lists[0].name
    for ref in refs:
        if ref.mode == "reported" and not all(version.belief for version in view.versions(ref)):
            yield ref.name
        for cell in view.cells([ref]):
            if not is_known(cell.belief):
                deeper = cell.rule and _started(cell) and list(_missing(cell.rule.body.refs, cell.node, evaluation))
                yield from deeper or [cell.fact.name]


def _started(cell: Cell) -> bool:
    return any((source.origin != "default" and source.belief) or _started(source) for source in cell.inputs)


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
