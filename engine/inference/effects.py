"""What correcting a fault would change: later figures, and the grade."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..model.result import Consequence
from ..model.text import Text
from .cells import Cell, Fault
from .evaluation import Evaluation
from .values import Belief, is_known, to_json, to_scalar

# Past this many faults behind one grade, each is simply said to bear on it.
_MOST_SUSPECTS = 12


@dataclass(frozen=True, slots=True)
class Effect:
    consequences: list[Consequence] = field(default_factory=list)
    changes_grade: bool = False


class Effects:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        graded = dict.fromkeys(name for pack in evaluation.packs for name in pack.grade)
        needed = {name for pack in evaluation.packs for name in pack.grade[:1]}
        cells = (cell for name in graded for cell in evaluation.cells_of(name))
        # A further grade that is neither given nor within reach is one that the document does not work out.
        self._grades = [cell for cell in cells if cell.fact.name in needed or cell.claims or cell.belief]
        self._headlines = {*needed, *(name for pack in evaluation.packs for group in pack.main for name in group)}
        self._cells = list(evaluation.cells.values())

    def of_fault(self, fault: Fault) -> Effect:
        if fault.what_if:
            return self.of_supposing({fault.cell.id: fault.what_if})
        later = (cell for cell in self._cells if cell is not fault.cell and fault in cell.printed.causes)
        consequences = [_consequence(cell, cell.printed.belief, cell.belief) for cell in later if self._matters(cell)]
        return Effect(consequences, fault.cell in self._grades or fault in self._decisive)

    def of_supposing(self, settings: Mapping[str, Belief]) -> Effect:
        if not (settings := {step: belief for step, belief in settings.items() if belief}):
            return Effect()
        other = self._evaluation.supposing(settings)
        shown = (cell for cell in self._cells if cell.fact.spec.summary and self._matters(cell))
        pairs = ((cell, other.cell(cell.node, cell.fact).belief) for cell in shown)
        consequences = [_consequence(cell, cell.belief, new) for cell, new in pairs if set(new) != set(cell.belief)]
        return Effect(consequences, self._grades_in(other) != self._grades_in(self._evaluation))

    def _matters(self, cell: Cell) -> bool:
        return bool(cell.claims) or cell.fact.name in self._headlines or cell in self._grades

    @cached_property
    def _decisive(self) -> set[Fault]:
        """Of the faults behind a wrong grade, those that move it when made or corrected alone; else all of them."""
        suspects = {cause for cell in self._grades for cause in cell.printed.causes if isinstance(cause, Fault)}
        if not 1 < len(suspects) <= _MOST_SUSPECTS:
            return suspects
        true, with_all = self._grades_in(self._evaluation), self._grades_with(suspects)
        moving = {
            f for f in suspects if self._grades_with([f]) != true or self._grades_with(suspects - {f}) != with_all
        }
        return moving or suspects

    def _grades_with(self, faults: Iterable[Fault]) -> list[frozenset[object]]:
        return self._grades_in(self._evaluation.supposing({f.cell.id: (f.claim.value,) for f in faults}))

    def _grades_in(self, evaluation: Evaluation) -> list[frozenset[object]]:
        return [frozenset(evaluation.cell(cell.node, cell.fact).belief) for cell in self._grades]


def _consequence(cell: Cell, before: Belief, after: Belief) -> Consequence:
    fact = cell.fact
    was = fact.show_claim(cell.claims[0]) if cell.claims and before == (cell.claims[0].value,) else fact.show(before)
    now = fact.show(after) if after else Text("须重新判定", "to be decided again")
    return Consequence(
        fact=fact.name,
        subject=cell.node.subject,
        stated=to_scalar(before[0]) if is_known(before) else None,
        expected=to_json(after),
        message=Text("{label}：{was} → {now}", "{label}: {was} → {now}").fill(label=fact.spec.label, was=was, now=now),
    )
