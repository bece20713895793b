"""The record of how each value was reached: a graph of steps, in which inputs come before what they feed."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from .place import Place
from .text import Text

Scalar = bool | int | float | str

# derived: by a rule. stated: an input from the report. assumed: a result taken from the report for want of inputs.
# supplied: by the catalog. set: by the user. checked: the step is a check, and its value is whether it passed.
Origin = Literal["derived", "stated", "assumed", "supplied", "default", "set", "unknown", "checked"]

# Whose value a step has. ours: worked out from raw inputs, or supplied. provisional: worked out, but from a result that
# was taken. input: a raw input of the report. taken: a result of the report that was not worked out again.
# supposed: the user's. default: nobody's, as the report is silent. open: not known.
Standing = Literal["ours", "provisional", "input", "taken", "supposed", "default", "open"]

# Of the report's statements: they agree, one is wrong, or they follow from an earlier fault.
Agreement = Literal["agrees", "wrong", "follows"]


def as_number(value: object) -> float | None:
    """None for a flag, a choice or nothing."""
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else None


class _Part(BaseModel):
    model_config = ConfigDict(defer_build=True)


class TableView(_Part):
    """The rule's table as it prints. ``chosen`` has the (row, column) of each cell of ``rows`` that was used."""

    header: list[Text]
    rows: list[list[Text]]
    chosen: list[tuple[int, int]]


class Margin(_Part):
    """How far the input ``step`` is from an edge at which the outcome changes."""

    step: str
    edge: float
    distance: float
    message: Text


class Share(_Part):
    """One member of a sum, as a fraction of it."""

    step: str
    subject: str | None = None
    value: float
    share: float


class StatedValue(_Part):
    """One statement of a fact. ``value`` is in the step's unit; a number was printed as ``digits`` in ``unit``."""

    value: Scalar
    digits: str | None = None
    unit: str = ""


class Step(_Part):
    """One fact of one item.

    ``item`` is the item's path (empty for the report, else positions such as ``2.0``), and ``id`` is the fact, followed
    by ``@`` and that path if there is one. ``shown`` and ``stated_shown`` are the values as a reader should see them.
    ``statements`` has all that the report says of the fact, the main statement first. A raw input keeps the report's
    ``value`` even if a finding shows it to be wrong, and then has the right one as ``corrected``. The ``Result`` sets
    that and ``standing``, since they depend on more than the step. ``arithmetic`` is the line of ``working`` that has a
    formula's numbers. A step ``is_copy`` if it is the sum, the greatest or any of one thing, and so needs no working.
    Its value is ``doubtful`` if it rests on a figure that we may have misread.
    """

    id: str
    fact: str
    item: str = ""
    kind: str
    subject: str | None = None
    label: Text
    unit: str = ""
    summary: bool = False
    standard: str
    origin: Origin
    standing: Standing = "open"
    value: Scalar | None = None
    possible: list[Scalar] = []
    shown: Text
    stated: Scalar | None = None
    stated_shown: Text | None = None
    statements: list[StatedValue] = []
    corrected: float | None = None
    agreement: Agreement | None = None
    where: Place | None = None
    rule: str | None = None
    clause: str | None = None
    inputs: list[str] = []
    working: list[Text] = []
    arithmetic: Text | None = None
    is_copy: bool = False
    doubtful: bool = False
    notes: list[Text] = []
    table: TableView | None = None
    margins: list[Margin] = []
    shares: list[Share] = []

    @property
    def is_the_reports(self) -> bool:
        """Whether the value was only copied from the report, or stands in for its silence."""
        return self.standing in ("input", "taken", "default")

    @property
    def number(self) -> float | None:
        """The true value, if it is a number."""
        return as_number(self.value) if self.corrected is None else self.corrected


_STANDINGS: dict[Origin, Standing] = {
    "derived": "ours",
    "supplied": "ours",
    "checked": "ours",
    "stated": "input",
    "assumed": "taken",
    "set": "supposed",
    "default": "default",
    "unknown": "open",
}


def set_standings(steps: list[Step]) -> None:
    unproven: set[str] = set()
    for step in steps:
        if step.origin == "assumed" or not unproven.isdisjoint(step.inputs):
            unproven.add(step.id)
        if step.origin == "derived" and step.id in unproven:
            step.standing = "provisional"
        else:
            step.standing = "taken" if step.origin == "stated" and step.summary else _STANDINGS[step.origin]
