"""Ask the rules for single facts before a document is assessed, so that a model can be run on what they choose."""

from __future__ import annotations

from functools import cached_property

from ..model.dossier import Item, Supplied
from .evaluate.evaluation import Evaluation
from .evaluate.nodes import Node
from .language.rulebook import Rulebook
from .language.values import is_known


class Consultation:
    """An answer is kept, with all that it rests on, so supply a fact before asking for anything that needs it."""

    def __init__(self, report: Item, rulebook: Rulebook) -> None:
        self._report, self._rulebook = report, rulebook

    def ask(self, item: Item, name: str) -> Supplied | None:
        """The fact's value, with its place and doubt. None unless it has exactly one value, and that is no series."""
        state = self._evaluation.state(self._nodes[item], self._rulebook.vocabulary.fact(name))
        if not is_known(state.values) or isinstance(value := state.values[0], tuple):
            return None
        return Supplied(value, state.fact.spec.label, state.place, state.doubt)

    @cached_property
    def _evaluation(self) -> Evaluation:
        return Evaluation(self._rulebook, Node(self._report), self._rulebook.packs_for(self._report))

    @cached_property
    def _nodes(self) -> dict[Item, Node]:
        return {node.item: node for node in self._evaluation.root.walk()}
