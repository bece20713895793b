"""Written arithmetic: equations and the totals of tables. It is worked out here, and judged by the rules."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from ....forms import Phrasebook
from ....model.dossier import Item
from ....model.figure import Figure
from ....model.place import Place
from ....model.text import Text
from ...outline import Topic
from ...survey import Survey


@dataclass(frozen=True, slots=True)
class Amount:
    """What a working comes to, and the least and most that it can if its printed figures were rounded."""

    value: Fraction
    least: Fraction
    most: Fraction

    @classmethod
    def around(cls, value: Fraction, slack: Fraction = Fraction(0)) -> "Amount":
        return cls(value, value - slack, value + slack)

    def times(self, factor: Fraction) -> "Amount":
        return Amount(self.value * factor, self.least * factor, self.most * factor)

    def gives(self, result: Figure) -> bool:
        """Whether it rounds to the result, so that there is nothing to judge."""
        return 2 * abs(self.value - Fraction(result.amount)) <= result.last_place(result.unit)

    def may_give(self, result: Figure) -> bool:
        step = result.last_place(result.unit)
        return self.least - step < Fraction(result.amount) < self.most + step


def bears_on_risk(survey: Survey, index: int, text: str, words: Phrasebook) -> bool:
    """Whether a part is in the risk chapter or feeds it, to judge by its headings and by ``text``."""
    if survey.outline.contexts[index].topic in (Topic.RISK, Topic.SISTER):
        return True
    about = "|".join([*survey.outline.over(index)[:2], text])
    return survey.report.words("document.kind") == "emergency_plan" or words.says("feeds_risk", about)


def add_working(
    report: Item, kind: str, amount: Amount, result: Figure, where: Place, doubt: Text | None, name: str | None = None
) -> Item:
    """The figures are all in the unit of the result, and so are recorded without one."""
    item, prefix = report.add(kind, name, where), kind.partition(".")[0]
    figures = {"value": amount.value, "least": amount.least, "most": amount.most}
    item.state(f"{prefix}.result", Figure(result.amount), where, doubt)
    for fact, number in {**figures, "step": result.last_place(result.unit)}.items():
        item.state(f"{prefix}.{fact}", Figure(Decimal(f"{float(number):.12g}")), where)
    return item
