"""Find the other way of working that reproduces a statement."""

from collections.abc import Sequence
from fractions import Fraction

from ...model.figure import show_number
from ...model.text import Text
from ..language.expressions import EXPECTED, STATED, Bindings, Ref
from ..language.methods import Formula
from ..language.rules import OtherWorking
from ..language.values import Claim, single_number
from .runs import ItemInputs
from .states import FactState, RuleRun

_MOST_POWERS = 6


def bindings_for(refs: Sequence[Ref], claim: Claim, run: RuleRun, inputs: ItemInputs) -> Bindings:
    return inputs.bind(refs, run.choose) | {STATED: [(claim.value,)], EXPECTED: [run.values]}


def reproduces(other: OtherWorking, claim: Claim, run: RuleRun, inputs: ItemInputs) -> bool:
    bindings = bindings_for(other.refs, claim, run, inputs)
    if other.when and not other.when.holds(bindings):
        return False
    tolerance = run.rule.tolerance if run.rule else Fraction(0)
    return not other.reworks or claim.fits(other.rework(bindings).values, tolerance)


def usual_slip(claim: Claim, run: RuleRun, inputs: ItemInputs, *, of_rows: bool = True) -> Text | None:
    """A power of ten or, ``of_rows``, one that is left out of a sum or counted twice."""
    expected = single_number(run.values)
    if not isinstance(claim.value, Fraction) or not expected or run.rule is None:
        return None

    tolerance = run.rule.tolerance

    def gives(number: Fraction) -> bool:
        # A figure of one digit stands for so much that it would fit by chance.
        precise = isinstance(claim.value, Fraction) and abs(claim.value) >= 10 * claim.last_place
        return number == claim.value or (precise and claim.fits((number,), tolerance))

    method = run.rule.method
    if of_rows and isinstance(method, Formula) and method.expression.is_plain_sum:
        for ref in method.refs:
            for member in inputs.states([ref]):
                if term := single_number(run.choose(ref, member).values):
                    if gives(expected - term):
                        return Text("合计时漏加了{name}", "the total leaves out {name}").fill(name=_name(member))
                    if gives(expected + term):
                        return Text("合计时重复计入了{name}", "the total counts {name} twice").fill(name=_name(member))
    for power in range(1, _MOST_POWERS + 1):
        factor = show_number(Fraction(10**power))
        if gives(expected * 10**power):
            return Text(
                "数值大了 {n} 倍，疑为小数点或单位有误", "it is {n} times too large: a decimal point or a unit"
            ).fill(n=factor)
        if gives(expected / 10**power):
            return Text(
                "数值只有应有值的 1/{n}，疑为小数点或单位有误", "it is {n} times too small: a decimal point or a unit"
            ).fill(n=factor)
    return None


def _name(member: FactState) -> Text:
    return Text.same(member.node.item.name) if member.node.item.name else member.fact.spec.label
