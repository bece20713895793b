"""The rules that run together on one document."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter

from ...model.errors import PackError
from ...model.text import Text
from .rules import Assumption, Check, Derivation, Rule


class ActiveRules:
    """``derivations`` and ``assumptions`` are by fact, in the order of trying, and ``checks`` by kind of item."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.derivations: dict[str, list[Derivation]] = defaultdict(list)
        self.assumptions: dict[str, list[Assumption]] = defaultdict(list)
        self.checks: dict[str, list[Check]] = defaultdict(list)
        self.conflict_rule: Rule | None = None
        for rule in _not_replaced(rules):
            if isinstance(rule, Derivation):
                self.derivations[rule.fact.name].append(rule)
            elif isinstance(rule, Assumption):
                self.assumptions[rule.fact.name].append(rule)
            elif isinstance(rule, Check):
                self.checks[rule.scope.kind].append(rule)
            else:
                self.conflict_rule = rule
        self._refuse_circles()

    def _refuse_circles(self) -> None:
        needs: dict[str, set[str]] = defaultdict(set)
        for name, rules in self.derivations.items():
            refs = [ref for rule in rules for ref in rule.refs]
            refs += [ref for rule in rules for other in (*rule.variants, *rule.slips) for ref in other.refs]
            needs[name] |= {ref.name for ref in refs if ref.mode in ("value", "assumed", "unexplained")}
        for name, assumptions in self.assumptions.items():
            # With nothing stated, `lowest` and `highest` too are our own value.
            needs[name] |= {ref.name for rule in assumptions for ref in rule.refs if ref.mode != "reported"}
        try:
            TopologicalSorter(needs).prepare()
        except CycleError as error:
            circle = Text("规则循环依赖：{loop}", "the rules go round in a circle: {loop}")
            raise PackError(circle.fill(loop=" → ".join(error.args[1]))) from None


def _not_replaced(rules: Sequence[Rule]) -> list[Rule]:
    """A rule takes the position of the first rule that it replaces, since the order of derivations matters."""
    position = {rule.code: number for number, rule in enumerate(rules)}
    replaced = {code for rule in rules for code in rule.spec.replaces}
    return sorted(
        (rule for rule in rules if rule.code not in replaced),
        key=lambda rule: min(position[code] for code in (*rule.spec.replaces, rule.code) if code in position),
    )
