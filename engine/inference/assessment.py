"""From a dossier to its result: the verdict, stated beside derived, the findings and the derivation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from ..model.derivation import Scalar
from ..model.dossier import Dossier
from ..model.ledger import TableEntry
from ..model.result import Result, Standard, Verdict
from .evaluate.checks import guards_among, run_checks, spread_doubt
from .evaluate.effects import Effects
from .evaluate.evaluation import Evaluation
from .evaluate.nodes import Node
from .evaluate.states import FactState
from .explain.doubts import doubts_of
from .explain.findings import findings_of
from .explain.steps import steps_of
from .explain.unchecked import unchecked_of
from .explain.unread import reaches_a_grade, weigh_tables
from .language.rulebook import Rulebook
from .language.schema import PackSpec
from .language.values import PossibleValues, is_known, to_scalar


def assess(
    dossier: Dossier, rulebook: Rulebook, file: str, overrides: Mapping[str, PossibleValues] | None = None
) -> Result:
    """``overrides`` replace the values of some steps, to see what would follow."""
    report = dossier.report
    evaluation = Evaluation(rulebook, Node(report), rulebook.packs_for(report), overrides)
    evaluation.complete()
    runs = run_checks(evaluation)
    spread_doubt(guards_among(runs), evaluation)
    effects = Effects(evaluation)
    findings = findings_of(evaluation, runs, effects)
    unreached = [state for pack in evaluation.packs for state in _unreached(pack, evaluation)]
    tables = weigh_tables(dossier.tables, findings, evaluation)
    doubted = [name for run in guards_among(runs) for name in run.check.spec.instead_of]
    is_open = any(entry.may_change_grade for entry in tables) or reaches_a_grade(doubted, evaluation)
    is_complete = not unreached and not is_open and not _hides_a_result(tables, evaluation)
    verdict: Verdict = "consistent" if is_complete and _recomputed_something(evaluation) else "incomplete"
    summary = dict(_summary(evaluation))
    headlines = {name for pack in evaluation.packs for group in (pack.grade, *pack.main) for name in group}
    return Result(
        file=file,
        verdict="inconsistent" if any(finding.severity == "error" for finding in findings) else verdict,
        stated={key: to_scalar(state.claims[0].value) for key, state in summary.items() if state.claims},
        derived={
            key: to_scalar(state.values[0])
            for key, state in summary.items()
            if is_known(state.values) and (_is_worked_out(state) or state.fact.name not in headlines)
        },
        possible={key: _possible(state) for key, state in summary.items() if len(state.values) > 1},
        assumed=[key for key, state in summary.items() if state.origin in ("assumed", "stated")],
        findings=findings,
        unchecked=unchecked_of(evaluation, runs, unreached, dossier.tables),
        tables=tables,
        doubts=doubts_of(evaluation),
        notices=list(dict.fromkeys(dossier.notices)),
        about={name: words for name in report.stated if name.startswith("document.") and (words := report.words(name))},
        standards=[_standard(pack, evaluation, effects) for pack in evaluation.packs if pack.standard],
        rules_version=rulebook.version,
        engine=rulebook.engine,
        derivation=steps_of(evaluation, runs, unreached),
        charts=[chart for item in report.walk() for chart in item.charts],
    )


def _is_worked_out(state: FactState) -> bool:
    return state.origin in ("derived", "set") and is_known(state.values)


def _hides_a_result(tables: Iterable[TableEntry], evaluation: Evaluation) -> bool:
    """Whether an unread table belongs to a pack that must recompute every result."""
    packs, facts = {pack.name for pack in evaluation.packs if pack.every_result}, evaluation.rulebook.vocabulary.facts
    fed = (name for entry in tables if entry.status == "unread" for name in entry.feeds)
    return any(name in facts and facts[name].pack in packs for name in fed)


def _is_present(state: FactState) -> bool:
    """Whether the document states the fact, or anything that it rests on."""
    return bool(state.claims) or any(map(_is_present, state.inputs))


def _unreached(pack: PackSpec, evaluation: Evaluation) -> Iterator[FactState]:
    """The main figures that were not recomputed and, if there are none, a grade that is needed and was not reached."""
    unreached: list[FactState] = []
    for group in pack.main:
        states = [state for name in group for state in evaluation.states_of(name)]
        unreached += [state for state in list(filter(_is_present, states)) or states if not _is_worked_out(state)]
    if pack.every_result:
        own = (state for state in evaluation.states.values() if state.fact.pack == pack.name)
        unreached += [state for state in own if state.fact.spec.summary and state.origin == "assumed"]
    yield from unreached
    condition = evaluation.rulebook.grade_needed(pack)
    if not unreached and (not condition or condition.holds(evaluation.inputs_of(evaluation.root).bind(condition.refs))):
        yield from (
            state for name in pack.grade[:1] for state in evaluation.states_of(name) if not _is_worked_out(state)
        )


def _recomputed_something(evaluation: Evaluation) -> bool:
    """No evidence is not a pass."""
    mains = [
        state for pack in evaluation.packs for group in pack.main for n in group for state in evaluation.states_of(n)
    ]
    figures = (
        state for state in evaluation.states.values() if state.claims and state.rule and not state.rule.pack.main
    )
    return any(map(_is_worked_out, [*mains, *(state for state in figures if state.fact.type in ("number", "numbers"))]))


def _summary(evaluation: Evaluation) -> Iterator[tuple[str, FactState]]:
    """The summary facts in the order of their declaration: under the fact's name, or ``fact[item]`` if several."""
    by_fact: dict[str, list[FactState]] = {name: [] for name in evaluation.rulebook.vocabulary.facts}
    for state in evaluation.states.values():
        if state.fact.spec.summary and (state.claims or (state.values and state.origin != "default")):
            by_fact[state.fact.name].append(state)
    for name, states in by_fact.items():
        seen: Counter[str] = Counter()
        for number, state in enumerate(states, 1):
            item = state.node.subject or str(number)
            seen[item] += 1
            yield name if len(states) == 1 else f"{name}[{item}{f' #{seen[item]}' if seen[item] > 1 else ''}]", state


def _possible(state: FactState) -> list[Scalar]:
    return [to_scalar(value) for value in state.fact.in_order(state.values)]


def _standard(pack: PackSpec, evaluation: Evaluation, effects: Effects) -> Standard:
    grades = (state for name in pack.grade for state in evaluation.states_of(name))
    return Standard(
        name=pack.name,
        title=pack.title,
        citation=pack.standard,
        main=[name for group in pack.main for name in group],
        grade=next(iter(pack.grade), None),
        understated=any(
            _is_understated(each) and not effects.is_only_doubted(each.as_printed.causes) for each in grades
        ),
    )


def _is_understated(state: FactState) -> bool:
    order: PossibleValues = state.fact.choices or (False, True)
    as_printed = state.as_printed
    if not (as_printed.causes and is_known(as_printed.values) and as_printed.values[0] in order):
        return False
    return max(map(order.index, state.values or order)) > order.index(as_printed.values[0])
