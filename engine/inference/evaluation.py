"""Work out the cells of one document, each when it is first needed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping

from .cells import Cell
from .nodes import Node
from .rulebook import Rulebook
from .schema import PackSpec
from .settling import override, settle
from .trials import Viewpoint
from .values import Belief
from .vocabulary import Fact


class Evaluation:
    """``settings`` holds values that replace the true ones, by the id of their step."""

    def __init__(
        self, rulebook: Rulebook, root: Node, packs: list[PackSpec], settings: Mapping[str, Belief] | None = None
    ) -> None:
        self.rulebook, self.root, self.packs = rulebook, root, packs
        self.program = rulebook.program(packs)
        self.settings = dict(settings or {})
        # In the order of completion, so that inputs come before what they feed.
        self.cells: dict[str, Cell] = {}
        self._names = {pack.name for pack in packs}
        self._readers: dict[str, set[str]] = defaultdict(set)
        self._working_on: list[str] = []

    def view(self, node: Node) -> Viewpoint:
        return Viewpoint(node, self.rulebook.vocabulary, self.cell)

    def cell(self, node: Node, fact: Fact) -> Cell:
        step = node.step_id(fact.name)
        if self._working_on:
            self._readers[step].add(self._working_on[-1])
        if step not in self.cells:
            cell = Cell(node, fact, node.claims(fact))
            self._working_on.append(step)
            settle(cell, self.view(node), self.program)
            self._working_on.pop()
            if step in self.settings:
                override(cell, self.settings[step])
            self.cells[step] = cell
        return self.cells[step]

    def cells_of(self, name: str) -> list[Cell]:
        """A fact's cell on every item that has it."""
        fact = self.rulebook.vocabulary.facts[name]
        return [self.cell(node, fact) for node in self.root.walk() if node.kind == fact.spec.of]

    def complete(self) -> None:
        """Work out every fact of the packs that apply."""
        for node in self.root.walk():
            for fact in self.rulebook.facts_of[node.kind]:
                if fact.pack in self._names or fact.name in node.item.stated:
                    self.cell(node, fact)

    def supposing(self, settings: Mapping[str, Belief]) -> Evaluation:
        """The same document with some values set. Cells that do not depend on them are shared."""
        other = Evaluation(self.rulebook, self.root, self.packs, {**self.settings, **settings})
        affected = self._depending_on(settings)
        other.cells = {step: cell for step, cell in self.cells.items() if step not in affected}
        return other

    def _depending_on(self, steps: Iterable[str]) -> set[str]:
        found, waiting = set(), list(steps)
        while waiting:
            if (step := waiting.pop()) not in found:
                found.add(step)
                waiting += self._readers.get(step, ())
        return found
