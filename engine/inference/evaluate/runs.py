"""Run a fact's rules on the true inputs, and on those that the report may have used."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import islice, product

from ...model.text import Text
from ..language.conditions import Decision
from ..language.expressions import Bindings, Ref, refs_of
from ..language.methods import Outcome, Table
from ..language.rules import Derivation
from ..language.values import UNKNOWN, PossibleValues, is_known, union
from ..language.vocabulary import Fact, Vocabulary
from .doubts import foremost
from .nodes import Node
from .states import (
    NO_CAUSES,
    FactState,
    InputChooser,
    RuleRun,
    ValueUsed,
    choose_as_printed,
    choose_true,
    choose_unrounded,
)

RECALLED = Text("所依据的条文凭回忆整理，未与标准原文核对", "it rests on a clause that is recalled, not confirmed")

_MOST_COMBINATIONS = 48
_STATE_MODES = ("value", "lowest", "highest", "assumed", "unexplained")

Span = Callable[[FactState], tuple[Fraction, Fraction] | None]


@dataclass(frozen=True, slots=True)
class ItemInputs:
    """Reads references from one node."""

    node: Node
    vocabulary: Vocabulary
    state_at: Callable[[Node, Fact], FactState]

    def states(self, refs: Iterable[Ref]) -> list[FactState]:
        """The states that the references stand for, each once."""
        facts = ((ref, self.vocabulary.facts[ref.name]) for ref in refs if ref.mode in _STATE_MODES)
        found = (self.state_at(node, fact) for ref, fact in facts for node in self._nodes(ref, fact) if node)
        return list(dict.fromkeys(found))

    def values_used(self, ref: Ref, choose: InputChooser = choose_true) -> list[ValueUsed]:
        if ref.mode == "given":
            return [ValueUsed(UNKNOWN)]
        if ref.mode == "items":
            return [ValueUsed((True,)) for _ in self.node.below(ref.name, self.vocabulary)]
        fact = self.vocabulary.facts[ref.name]
        absent = ValueUsed((False,) if ref.mode in ("assumed", "unexplained") else UNKNOWN)
        return [self._value_used(ref, node, fact, choose) if node else absent for node in self._nodes(ref, fact)]

    def bind(self, refs: Iterable[Ref], choose: InputChooser = choose_true) -> dict[Ref, list[PossibleValues]]:
        return {ref: [used.values for used in self.values_used(ref, choose)] for ref in refs}

    def doubt(self, refs: Iterable[Ref], choose: InputChooser = choose_true) -> Text | None:
        return foremost(used.doubt for ref in refs for used in self.values_used(ref, choose))

    def doubt_of_decision(self, decision: Decision | None, choose: InputChooser = choose_true) -> Text | None:
        """An input that did not decide the outcome lends it no doubt."""
        unsure = {ref for ref in decision.refs if self.doubt([ref], choose)} if decision else set()
        if not (decision and unsure):
            return None
        return self.doubt(decision.deciding(self.bind(decision.refs, choose), unsure.__contains__), choose)

    def _nodes(self, ref: Ref, fact: Fact) -> Sequence[Node | None]:
        return self.node.below(fact.spec.of, self.vocabulary) if ref.below else [self.node.above(fact.spec.of)]

    def _value_used(self, ref: Ref, node: Node, fact: Fact, choose: InputChooser) -> ValueUsed:
        if ref.mode == "value":
            return choose(ref, self.state_at(node, fact))
        if ref.mode == "assumed":
            return ValueUsed((self.state_at(node, fact).assumption is not None,))
        if ref.mode == "unexplained":
            faults = self.state_at(node, fact).faults
            return ValueUsed((any(fault.run and not fault.reason and fault.severity == "error" for fault in faults),))
        if not (claims := node.claims(fact)):
            return ValueUsed(UNKNOWN) if ref.mode == "reported" else self.state_at(node, fact).true
        main = claims[0]
        is_end = ref.mode != "reported" and isinstance(main.value, Fraction)
        return ValueUsed(
            (main.interval()[ref.mode == "highest"] if is_end else main.value,), doubt=main.statement.doubt
        )


class RuleRuns:
    """The runs for one fact. Those on the report's own inputs are made only if some input deviates."""

    def __init__(self, inputs: ItemInputs, fact: Fact, rules: Sequence[Derivation]) -> None:
        self.inputs, self._fact, self._rules = inputs, fact, rules
        self._refs = tuple(dict.fromkeys(ref for rule in rules for ref in rule.refs))
        self._states = {ref: inputs.states([ref]) for ref in self._refs if ref.mode == "value"}
        self.true = self._run(choose_true)
        self._deviating = [ref for ref, states in self._states.items() if any(state.deviates for state in states)]
        self.as_printed = (
            self._own(choose_as_printed) if self._deviating else replace(self.true, choose=choose_as_printed)
        )
        self.unrounded = self._own(choose_unrounded) if self._deviating else self.true

    @cached_property
    def input_combinations(self) -> list[RuleRun]:
        """Every mix of printed, unrounded and true inputs. The members of a list all go one way."""
        choices = islice(product(*map(self._choosers, self._deviating)), _MOST_COMBINATIONS)
        mixed = [_mixed(dict(zip(self._deviating, chosen, strict=True))) for chosen in choices if chosen]
        return [self.as_printed, self.unrounded, *map(self._own, mixed)]

    def over_rounding_range(self, span: Span) -> RuleRun | None:
        """The run on the printed inputs, with each input that has a ``span`` anywhere in it."""
        refs = [ref for ref, states in self._states.items() if any(map(span, states))]
        if not refs:
            return None

        def at_end(end: int) -> InputChooser:
            return lambda _ref, state: ValueUsed((ends[end],)) if (ends := span(state)) else state.as_printed

        corners = islice(product((at_end(0), at_end(1)), repeat=len(refs)), _MOST_COMBINATIONS)
        value_sets = [self._run(_mixed(dict(zip(refs, corner, strict=True)))).values for corner in corners]
        return replace(self.as_printed, values=union(values for values in value_sets if values))

    def _choosers(self, ref: Ref) -> Iterator[InputChooser]:
        if ref.below:
            yield from (choose_as_printed, choose_unrounded, choose_true)
            return
        (state,) = self._states[ref]
        distinct = {used.values: used for used in (state.unrounded, *state.restated, state.as_printed, state.true)}
        yield from map(_always, distinct.values())

    def _own(self, choose: InputChooser) -> RuleRun:
        run = self._run(choose)
        if is_known(run.values) and run.values == self.true.values:
            return run
        guards = (ref for rule in self._rules for ref in rule.guard_refs)
        used = {*guards, *(run.rule.refs if run.rule else ())}
        causes = (choose(ref, state).causes for ref in used for state in self._states.get(ref, ()))
        return replace(run, causes=NO_CAUSES.union(*causes))

    def _run(self, choose: InputChooser) -> RuleRun:
        bindings = self.inputs.bind(self._refs, choose)
        values, rule, outcome = self._first_value(bindings)
        if rule is None:
            return RuleRun(choose, bindings, values, rule, outcome)
        rows = [rule.method.rows[row] for row in outcome.rows] if isinstance(rule.method, Table) else []
        recalled = rule.spec.recalled or any(row.recalled for row in rows)
        doubt = self._doubt(rule, outcome, choose) or (RECALLED if recalled else None)
        return RuleRun(choose, bindings, values, rule, outcome, doubt=doubt)

    def _doubt(self, rule: Derivation, outcome: Outcome, choose: InputChooser) -> Text | None:
        inputs, method = self.inputs, rule.method
        if isinstance(method, Table):
            results = refs_of(*(result for row in outcome.rows for result in method.results[row]))
            of_method = [inputs.doubt_of_decision(method.decision, choose), inputs.doubt(results, choose)]
        else:
            of_method = [inputs.doubt(method.refs, choose)]
        return foremost([inputs.doubt_of_decision(rule.when, choose), *of_method])

    def _first_value(self, bindings: Bindings) -> tuple[PossibleValues, Derivation | None, Outcome]:
        """A rule whose guard cannot be decided adds its value to those that the later rules leave possible."""
        possible: list[PossibleValues] = []
        due: list[tuple[bool, Derivation, Outcome]] = []
        for rule in self._rules:
            if (holds := rule.when.holds(bindings) if rule.when else True) is False:
                continue
            outcome = rule.method(bindings)
            if self._informative(outcome.values):
                possible.append(outcome.values)
                if holds:
                    return self._informative(union(possible)), rule, outcome
            due.append((bool(holds), rule, outcome))
        if not due:
            return UNKNOWN, None, Outcome(UNKNOWN)
        _, rule, outcome = max(due, key=lambda each: (each[2].refusal is not None, each[0]))
        return UNKNOWN, rule, outcome

    def _informative(self, values: PossibleValues) -> PossibleValues:
        """To allow every value is to know nothing."""
        every = 2 if self._fact.type == "flag" else len(self._fact.choices)
        return UNKNOWN if 1 < every <= len(values) else values


def _always(used: ValueUsed) -> InputChooser:
    return lambda _ref, _state: used


def _mixed(choosers: dict[Ref, InputChooser]) -> InputChooser:
    return lambda ref, state: choosers.get(ref, choose_as_printed)(ref, state)
