"""Work out the facts of one document, each when it is first needed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping

from ..language.rulebook import Rulebook
from ..language.schema import PackSpec
from ..language.values import PossibleValues
from ..language.vocabulary import Fact
from .nodes import Node
from .resolution import override, resolve
from .runs import ItemInputs
from .states import FactState


class Evaluation:
    """``overrides`` holds values that replace the true ones, by the id of their step."""

    def __init__(
        self,
        rulebook: Rulebook,
        root: Node,
        packs: list[PackSpec],
        overrides: Mapping[str, PossibleValues] | None = None,
    ) -> None:
        self.rulebook, self.root, self.packs = rulebook, root, packs
        self.active_rules = rulebook.active_rules(packs)
        self.overrides = dict(overrides or {})
        # In the order of completion, so that inputs come before what they feed.
        self.states: dict[str, FactState] = {}
        self._names = {pack.name for pack in packs}
        self._readers: dict[str, set[str]] = defaultdict(set)
        self._working_on: list[str] = []

    def inputs_of(self, node: Node) -> ItemInputs:
        return ItemInputs(node, self.rulebook.vocabulary, self.state)

    def state(self, node: Node, fact: Fact) -> FactState:
        step = node.step_id(fact.name)
        if self._working_on:
            self._readers[step].add(self._working_on[-1])
        if step not in self.states:
            state = FactState(node, fact, node.claims(fact))
            self._working_on.append(step)
            resolve(state, self.inputs_of(node), self.active_rules)
            self._working_on.pop()
            if step in self.overrides:
                override(state, self.overrides[step])
            self.states[step] = state
        return self.states[step]

    def states_of(self, name: str) -> list[FactState]:
        """A fact's state on every item that has it."""
        fact = self.rulebook.vocabulary.facts[name]
        return [self.state(node, fact) for node in self.root.walk() if node.kind == fact.spec.of]

    def complete(self) -> None:
        """Work out every fact of the packs that apply."""
        for node in self.root.walk():
            for fact in self.rulebook.facts_of[node.kind]:
                if fact.pack in self._names or fact.name in node.item.stated:
                    self.state(node, fact)

    def supposing(self, overrides: Mapping[str, PossibleValues]) -> Evaluation:
        """The same document with some values set. States that do not depend on them are shared."""
        other = Evaluation(self.rulebook, self.root, self.packs, {**self.overrides, **overrides})
        affected = self._depending_on(overrides)
        other.states = {step: state for step, state in self.states.items() if step not in affected}
        return other

    def _depending_on(self, steps: Iterable[str]) -> set[str]:
        found, waiting = set(), list(steps)
        while waiting:
            if (step := waiting.pop()) not in found:
                found.add(step)
                waiting += self._readers.get(step, ())
        return found
