"""From a dossier to its result: the verdict, stated beside derived, the findings and the derivation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping

from ..model.derivation import Scalar
from ..model.dossier import Dossier
from ..model.result import Result, Standard, Verdict
from .cells import Cell
from .checks import run_checks
from .evaluation import Evaluation
from .findings import findings_of
from .gaps import gaps_of
from .matching import engine_name
from .nodes import Node
from .rulebook import Rulebook
from .schema import PackSpec
from .steps import steps_of
from .values import Belief, is_known, to_scalar


def assess(dossier: Dossier, rulebook: Rulebook, file: str, settings: Mapping[str, Belief] | None = None) -> Result:
    """``settings`` replace the values of some steps, to see what would follow."""
    report = dossier.report
    evaluation = Evaluation(rulebook, Node(report), rulebook.packs_for(report), settings)
    evaluation.complete()
    runs = run_checks(evaluation)
    findings = findings_of(evaluation, runs)
    wanting = [cell for pack in evaluation.packs for cell in _unreached(pack, evaluation)]
    verdict: Verdict = "consistent" if not wanting and _recomputed_something(evaluation) else "incomplete"
    summary = dict(_summary(evaluation))
    headlines = {name for pack in evaluation.packs for group in (pack.grade, *pack.main) for name in group}
    return Result(
        file=file,
        verdict="inconsistent" if any(finding.severity == "error" for finding in findings) else verdict,
        stated={key: to_scalar(cell.claims[0].value) for key, cell in summary.items() if cell.claims},
        derived={
            key: to_scalar(cell.belief[0])
            for key, cell in summary.items()
            if is_known(cell.belief) and (_is_worked_out(cell) or cell.fact.name not in headlines)
        },
        possible={key: _possible(cell) for key, cell in summary.items() if len(cell.belief) > 1},
        assumed=[key for key, cell in summary.items() if cell.origin in ("assumed", "stated")],
        findings=findings,
        unchecked=gaps_of(evaluation, runs, wanting),
        tables=dossier.tables,
        notices=list(dict.fromkeys(dossier.notices)),
        about={name: words for name in report.stated if name.startswith("document.") and (words := report.words(name))},
        standards=[_standard(pack, evaluation) for pack in evaluation.packs if pack.standard],
        rules_version=rulebook.version,
        engine=engine_name(),
        derivation=steps_of(evaluation, runs, wanting),
        charts=[chart for item in report.walk() for chart in item.charts],
    )


def _is_worked_out(cell: Cell) -> bool:
    return cell.origin in ("derived", "set") and is_known(cell.belief)


def _is_present(cell: Cell) -> bool:
    """Whether the document states the fact, or anything that it rests on."""
    return bool(cell.claims) or any(map(_is_present, cell.inputs))


def _unreached(pack: PackSpec, evaluation: Evaluation) -> Iterator[Cell]:
    """The main figures that were not recomputed and, if there are none, a grade that is needed and was not reached."""
    wanting: list[Cell] = []
    for group in pack.main:
        cells = [cell for name in group for cell in evaluation.cells_of(name)]
        wanting += [cell for cell in list(filter(_is_present, cells)) or cells if not _is_worked_out(cell)]
    if pack.every_result:
        own = (cell for cell in evaluation.cells.values() if cell.fact.pack == pack.name)
        wanting += [cell for cell in own if cell.fact.spec.summary and cell.origin == "assumed"]
    yield from wanting
    condition = evaluation.rulebook.grade_needed(pack)
    if not wanting and (not condition or condition.holds(evaluation.view(evaluation.root).bind(condition.refs))):
        yield from (cell for name in pack.grade[:1] for cell in evaluation.cells_of(name) if not _is_worked_out(cell))


def _recomputed_something(evaluation: Evaluation) -> bool:
    """No evidence is not a pass."""
    mains = [cell for pack in evaluation.packs for group in pack.main for n in group for cell in evaluation.cells_of(n)]
    figures = (cell for cell in evaluation.cells.values() if cell.claims and cell.rule and not cell.rule.pack.main)
    return any(map(_is_worked_out, [*mains, *(cell for cell in figures if cell.fact.type in ("number", "numbers"))]))


def _summary(evaluation: Evaluation) -> Iterator[tuple[str, Cell]]:
    """The summary cells in the order of their declaration: under the fact's name, or ``fact[item]`` if several."""
    by_fact: dict[str, list[Cell]] = {name: [] for name in evaluation.rulebook.vocabulary.facts}
    for cell in evaluation.cells.values():
        if cell.fact.spec.summary and (cell.claims or (cell.belief and cell.origin != "default")):
            by_fact[cell.fact.name].append(cell)
    for name, cells in by_fact.items():
        seen: Counter[str] = Counter()
        for number, cell in enumerate(cells, 1):
            item = cell.node.subject or str(number)
            seen[item] += 1
            yield name if len(cells) == 1 else f"{name}[{item}{f' #{seen[item]}' if seen[item] > 1 else ''}]", cell


def _possible(cell: Cell) -> list[Scalar]:
    return [to_scalar(value) for value in cell.fact.in_order(cell.belief)]


def _standard(pack: PackSpec, evaluation: Evaluation) -> Standard:
    return Standard(
        name=pack.name,
        title=pack.title,
        citation=pack.standard,
        main=[name for group in pack.main for name in group],
        grade=next(iter(pack.grade), None),
        understated=any(_is_understated(cell) for name in pack.grade for cell in evaluation.cells_of(name)),
    )


def _is_understated(cell: Cell) -> bool:
    order: Belief = cell.fact.choices or (False, True)
    printed = cell.printed
    if not (printed.causes and is_known(printed.belief) and printed.belief[0] in order):
        return False
    return max(map(order.index, cell.belief or order)) > order.index(printed.belief[0])
