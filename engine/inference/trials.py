"""Run a fact's rules on the true inputs, and on those that the report may have used."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import islice, product

from ..model.text import Text
from .bodies import Outcome, Table
from .cells import NO_CAUSES, Cell, Lens, Trial, Version, carried_lens, printed_lens, true_lens
from .expressions import Bindings, Ref
from .nodes import Node
from .rules import Derivation
from .values import UNKNOWN, Belief, is_known, union
from .vocabulary import Fact, Vocabulary

RECALLED = Text("所依据的条文凭回忆整理，未与标准原文核对", "it rests on a clause that is recalled, not confirmed")

_MOST_MIXTURES = 48
_CELL_MODES = ("value", "lowest", "highest", "assumed")

Span = Callable[[Cell], tuple[Fraction, Fraction] | None]


@dataclass(frozen=True, slots=True)
class Viewpoint:
    """Reads references from one node."""

    node: Node
    vocabulary: Vocabulary
    cell_at: Callable[[Node, Fact], Cell]

    def cells(self, refs: Iterable[Ref]) -> list[Cell]:
        """The cells that the references stand for, each once."""
        facts = ((ref, self.vocabulary.facts[ref.name]) for ref in refs if ref.mode in _CELL_MODES)
        found = (self.cell_at(node, fact) for ref, fact in facts for node in self._nodes(ref, fact) if node)
        return list(dict.fromkeys(found))

    def versions(self, ref: Ref, lens: Lens = true_lens) -> list[Version]:
        if ref.mode == "given":
            return [Version(UNKNOWN)]
        if ref.mode == "items":
            return [Version((True,)) for _ in self.node.below(ref.name, self.vocabulary)]
        fact = self.vocabulary.facts[ref.name]
        absent = Version((False,) if ref.mode == "assumed" else UNKNOWN)
        return [self._version(ref, node, fact, lens) if node else absent for node in self._nodes(ref, fact)]

    def bind(self, refs: Iterable[Ref], lens: Lens = true_lens) -> dict[Ref, list[Belief]]:
        return {ref: [version.belief for version in self.versions(ref, lens)] for ref in refs}

    def doubt(self, refs: Iterable[Ref], lens: Lens = true_lens) -> Text | None:
        return next((version.doubt for ref in refs for version in self.versions(ref, lens) if version.doubt), None)

    def _nodes(self, ref: Ref, fact: Fact) -> Sequence[Node | None]:
        return self.node.below(fact.spec.of, self.vocabulary) if ref.below else [self.node.above(fact.spec.of)]

    def _version(self, ref: Ref, node: Node, fact: Fact, lens: Lens) -> Version:
        if ref.mode == "value":
            return lens(ref, self.cell_at(node, fact))
        if ref.mode == "assumed":
            return Version((self.cell_at(node, fact).assumption is not None,))
        if not (claims := node.claims(fact)):
            return Version(UNKNOWN) if ref.mode == "reported" else self.cell_at(node, fact).true
        main = claims[0]
        is_end = ref.mode != "reported" and isinstance(main.value, Fraction)
        return Version((main.interval()[ref.mode == "highest"] if is_end else main.value,), doubt=main.statement.doubt)


class Trials:
    """The trials of one cell. Those on the report's own inputs are run only if some input deviates."""

    def __init__(self, view: Viewpoint, fact: Fact, rules: Sequence[Derivation]) -> None:
        self.view, self._fact, self._rules = view, fact, rules
        self._refs = tuple(dict.fromkeys(ref for rule in rules for ref in rule.refs))
        self._inputs = {ref: view.cells([ref]) for ref in self._refs if ref.mode == "value"}
        self.true = self._run(true_lens)
        self._deviating = [ref for ref, cells in self._inputs.items() if any(cell.deviates for cell in cells)]
        self.printed = self._own(printed_lens) if self._deviating else replace(self.true, lens=printed_lens)
        self.carried = self._own(carried_lens) if self._deviating else self.true

    @cached_property
    def mixtures(self) -> list[Trial]:
        """Every mix of printed, carried and true inputs. The members of a list all go one way."""
        choices = islice(product(*map(self._lenses, self._deviating)), _MOST_MIXTURES)
        mixed = [_mixed(dict(zip(self._deviating, chosen, strict=True))) for chosen in choices if chosen]
        return [self.printed, self.carried, *map(self._own, mixed)]

    def blurred(self, span: Span) -> Trial | None:
        """The printed trial, with each input that has a ``span`` anywhere in it."""
        refs = [ref for ref, cells in self._inputs.items() if any(map(span, cells))]
        if not refs:
            return None

        def at_end(end: int) -> Lens:
            return lambda _ref, cell: Version((ends[end],)) if (ends := span(cell)) else cell.printed

        corners = islice(product((at_end(0), at_end(1)), repeat=len(refs)), _MOST_MIXTURES)
        beliefs = [self._run(_mixed(dict(zip(refs, corner, strict=True)))).belief for corner in corners]
        return replace(self.printed, belief=union(belief for belief in beliefs if belief))

    def _lenses(self, ref: Ref) -> Iterator[Lens]:
        if ref.below:
            yield from (printed_lens, carried_lens, true_lens)
            return
        (cell,) = self._inputs[ref]
        distinct = {version.belief: version for version in (cell.carried, *cell.others, cell.printed, cell.true)}
        yield from map(_always, distinct.values())

    def _own(self, lens: Lens) -> Trial:
        trial = self._run(lens)
        if is_known(trial.belief) and trial.belief == self.true.belief:
            return trial
        guards = (ref for rule in self._rules for ref in rule.guard_refs)
        used = {*guards, *(trial.rule.refs if trial.rule else ())}
        causes = (lens(ref, cell).causes for ref in used for cell in self._inputs.get(ref, ()))
        return replace(trial, causes=NO_CAUSES.union(*causes))

    def _run(self, lens: Lens) -> Trial:
        bindings = self.view.bind(self._refs, lens)
        belief, rule, outcome = self._first_value(bindings)
        if rule is None:
            return Trial(lens, bindings, belief, rule, outcome)
        rows = [rule.body.rows[row] for row in outcome.rows] if isinstance(rule.body, Table) else []
        recalled = rule.spec.recalled or any(row.recalled for row in rows)
        doubt = self.view.doubt(rule.refs, lens) or (RECALLED if recalled else None)
        return Trial(lens, bindings, belief, rule, outcome, doubt=doubt)

    def _first_value(self, bindings: Bindings) -> tuple[Belief, Derivation | None, Outcome]:
        """A rule whose guard cannot be decided adds its value to those that the later rules leave possible."""
        possible: list[Belief] = []
        due: list[tuple[bool, Derivation, Outcome]] = []
        for rule in self._rules:
            if (holds := rule.when.holds(bindings) if rule.when else True) is False:
                continue
            outcome = rule.body(bindings)
            if self._informative(outcome.belief):
                possible.append(outcome.belief)
                if holds:
                    return self._informative(union(possible)), rule, outcome
            due.append((bool(holds), rule, outcome))
        if not due:
            return UNKNOWN, None, Outcome(UNKNOWN)
        _, rule, outcome = max(due, key=lambda each: (each[2].refusal is not None, each[0]))
        return UNKNOWN, rule, outcome

    def _informative(self, belief: Belief) -> Belief:
        """To allow every value is to know nothing."""
        every = 2 if self._fact.type == "flag" else len(self._fact.choices)
        return UNKNOWN if 1 < every <= len(belief) else belief


def _always(version: Version) -> Lens:
    return lambda _ref, _cell: version


def _mixed(lenses: dict[Ref, Lens]) -> Lens:
    return lambda ref, cell: lenses.get(ref, printed_lens)(ref, cell)
