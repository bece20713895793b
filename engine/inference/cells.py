"""One fact of one item, on two tracks: the value that is true, and the values that the report went on with."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from ..model.derivation import Agreement, Origin
from ..model.text import Text
from .bodies import Outcome
from .expressions import Bindings, Ref
from .nodes import Node
from .rules import Alternative, Assumption, Derivation, Rule, Working
from .schema import RuleSeverity
from .values import UNKNOWN, Belief, Claim
from .vocabulary import Fact

# The faults that make a value differ from the true one. "set" stands for a value that the user has set.
Causes = frozenset["Fault | Literal['set']"]
NO_CAUSES: Causes = frozenset()


@dataclass(frozen=True, slots=True)
class Version:
    """A value that the report may have gone on with. ``span`` is all that it stands for, if it is a rounded result."""

    belief: Belief
    causes: Causes = NO_CAUSES
    doubt: Text | None = None
    span: tuple[Fraction, Fraction] | None = None


# Picks the version of an input that a trial uses.
Lens = Callable[[Ref, "Cell"], Version]


@dataclass(frozen=True, slots=True, eq=False)
class Trial:
    """A fact's rules, run on one version of their inputs. ``rule`` gave the value, or was due and gave none."""

    lens: Lens
    bindings: Bindings
    belief: Belief
    rule: Derivation | None
    outcome: Outcome
    causes: Causes = NO_CAUSES
    doubt: Text | None = None

    @property
    def version(self) -> Version:
        return Version(self.belief, self.causes, self.doubt)


@dataclass(slots=True, eq=False)
class Fault:
    """A statement that is wrong. ``trial`` is the working that it was held against; a conflict has ``rival`` instead.

    ``what_if`` is the value that would replace the report's, where the true chain goes on from the report's.
    """

    rule: Rule
    cell: Cell
    claim: Claim
    severity: RuleSeverity
    expected: Belief
    trial: Trial | None = None
    rival: Claim | None = None
    reason: Alternative | Text | None = None
    blamed: Cell | None = None
    doubt: Text | None = None
    what_if: Belief = UNKNOWN
    repeats: list[Claim] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Cell:
    """``printed`` is the report's main statement, or else what follows from its printed inputs.

    ``carried`` is what it would have had by keeping every digit, and ``others`` are its further statements.
    ``reworked`` gave the true value where ``trial`` did not: a variant, or the rule with an input put right.
    """

    node: Node
    fact: Fact
    claims: list[Claim]
    belief: Belief = UNKNOWN
    origin: Origin = "unknown"
    doubt: Text | None = None
    trial: Trial | None = None
    assumption: Assumption | None = None
    variant: Alternative | None = None
    reworked: Working | None = None
    inputs: list[Cell] = field(default_factory=list)
    printed: Version = Version(UNKNOWN)
    carried: Version = Version(UNKNOWN)
    others: list[Version] = field(default_factory=list)
    agreement: Agreement | None = None
    faults: list[Fault] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.node.step_id(self.fact.name)

    @property
    def true(self) -> Version:
        return Version(self.belief, NO_CAUSES, self.doubt)

    @property
    def rule(self) -> Derivation | None:
        return self.trial.rule if self.trial else None

    @property
    def deviates(self) -> bool:
        """Whether the report may have gone on with anything but the true value."""
        return any(v.belief != self.belief or v.causes for v in (self.printed, self.carried, *self.others))


def true_lens(_ref: Ref, cell: Cell) -> Version:
    return cell.true


def printed_lens(_ref: Ref, cell: Cell) -> Version:
    return cell.printed


def carried_lens(_ref: Ref, cell: Cell) -> Version:
    return cell.carried
