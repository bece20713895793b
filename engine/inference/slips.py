"""Find the other way of working that reproduces a statement."""

from collections.abc import Sequence
from fractions import Fraction

from ..model.figure import show_number
from ..model.text import Text
from .bodies import Formula
from .cells import Cell, Trial
from .expressions import EXPECTED, STATED, Bindings, Ref
from .rules import Alternative
from .trials import Viewpoint
from .values import Claim, single_number
from .wording import is_plain_sum

_MOST_POWERS = 6


def bindings_for(refs: Sequence[Ref], claim: Claim, trial: Trial, view: Viewpoint) -> Bindings:
    return view.bind(refs, trial.lens) | {STATED: [(claim.value,)], EXPECTED: [trial.belief]}


def reproduces(alternative: Alternative, claim: Claim, trial: Trial, view: Viewpoint) -> bool:
    bindings = bindings_for(alternative.refs, claim, trial, view)
    if alternative.when and not alternative.when.holds(bindings):
        return False
    tolerance = trial.rule.tolerance if trial.rule else Fraction(0)
    return not alternative.reworks or claim.fits(alternative.rework(bindings).belief, tolerance)


def usual_slip(claim: Claim, trial: Trial, view: Viewpoint) -> Text | None:
    """A row left out of a sum or counted twice, or a power of ten."""
    expected = single_number(trial.belief)
    if not isinstance(claim.value, Fraction) or not expected or trial.rule is None:
        return None

    def gives(number: Fraction) -> bool:
        # A figure of one digit stands for so much that it would fit by chance.
        precise = isinstance(claim.value, Fraction) and abs(claim.value) >= 10 * claim.last_place
        return number == claim.value or (precise and claim.fits((number,)))

    body = trial.rule.body
    if isinstance(body, Formula) and is_plain_sum(body.expression):
        for ref in body.refs:
            for member in view.cells([ref]):
                if term := single_number(trial.lens(ref, member).belief):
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


def _name(member: Cell) -> Text:
    return Text.same(member.node.item.name) if member.node.item.name else member.fact.spec.label
