"""One fact of one item, on two tracks: the value that is true, and the values that the report went on with."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from ...model.derivation import Agreement, Origin
from ...model.place import Place
from ...model.text import Text
from ..language.expressions import Bindings, Ref
from ..language.methods import Outcome
from ..language.rules import Assumption, Derivation, OtherWorking, Rule, Working
from ..language.schema import RuleSeverity
from ..language.values import UNKNOWN, Claim, PossibleValues
from ..language.vocabulary import Fact
from .nodes import Node

# The faults that make a value differ from the true one. "set" stands for a value that the user has set.
Causes = frozenset["Fault | Literal['set']"]
NO_CAUSES: Causes = frozenset()


@dataclass(frozen=True, slots=True)
class ValueUsed:
    """A value that the report may have gone on with. ``span`` is all that it stands for, if it is a rounded result."""

    values: PossibleValues
    causes: Causes = NO_CAUSES
    doubt: Text | None = None
    span: tuple[Fraction, Fraction] | None = None


# Picks which value of an input a run uses.
InputChooser = Callable[[Ref, "FactState"], ValueUsed]


@dataclass(frozen=True, slots=True, eq=False)
class RuleRun:
    """A fact's rules, run on one choice of their inputs. ``rule`` gave the value, or was due and gave none."""

    choose: InputChooser
    bindings: Bindings
    values: PossibleValues
    rule: Derivation | None
    outcome: Outcome
    causes: Causes = NO_CAUSES
    doubt: Text | None = None

    @property
    def value_used(self) -> ValueUsed:
        return ValueUsed(self.values, self.causes, self.doubt)


@dataclass(slots=True, eq=False)
class Fault:
    """A statement that is wrong. ``run`` is the working that it was held against; a conflict has ``rival`` instead.

    ``what_if`` is the value that would replace the report's, where the true chain goes on from the report's.
    """

    rule: Rule
    state: FactState
    claim: Claim
    severity: RuleSeverity
    expected: PossibleValues
    run: RuleRun | None = None
    rival: Claim | None = None
    reason: OtherWorking | Text | None = None
    blamed: FactState | None = None
    doubt: Text | None = None
    what_if: PossibleValues = UNKNOWN
    repeats: list[Claim] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class SetAside:
    """Why a statement that does not work out is left unchecked."""

    slip: OtherWorking
    reason: Text


@dataclass(slots=True, eq=False)
class FactState:
    """``as_printed`` is the report's main statement, or else what follows from its printed inputs.

    ``unrounded`` is what it would have had by keeping every digit, and ``restated`` are its further statements.
    ``reworked`` gave the true value where ``run`` did not: a variant, or the rule with an input put right.
    """

    node: Node
    fact: Fact
    claims: list[Claim]
    values: PossibleValues = UNKNOWN
    origin: Origin = "unknown"
    doubt: Text | None = None
    run: RuleRun | None = None
    assumption: Assumption | None = None
    copied_from: Place | None = None
    variant: OtherWorking | None = None
    reworked: Working | None = None
    set_aside: SetAside | None = None
    inputs: list[FactState] = field(default_factory=list)
    as_printed: ValueUsed = ValueUsed(UNKNOWN)
    unrounded: ValueUsed = ValueUsed(UNKNOWN)
    restated: list[ValueUsed] = field(default_factory=list)
    agreement: Agreement | None = None
    faults: list[Fault] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.node.step_id(self.fact.name)

    @property
    def place(self) -> Place | None:
        """An assumed value that only copies another fact stands where that one does."""
        return self.copied_from or self.node.place(self.fact)

    @property
    def true(self) -> ValueUsed:
        return ValueUsed(self.values, NO_CAUSES, self.doubt)

    @property
    def rule(self) -> Derivation | None:
        return self.run.rule if self.run else None

    @property
    def deviates(self) -> bool:
        """Whether the report may have gone on with anything but the true value."""
        return any(v.values != self.values or v.causes for v in (self.as_printed, self.unrounded, *self.restated))


def choose_true(_ref: Ref, state: FactState) -> ValueUsed:
    return state.true


def choose_as_printed(_ref: Ref, state: FactState) -> ValueUsed:
    return state.as_printed


def choose_unrounded(_ref: Ref, state: FactState) -> ValueUsed:
    return state.unrounded
