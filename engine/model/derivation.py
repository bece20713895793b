"""The record of how each value was reached: a graph of steps, in which inputs come before what they feed."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from .place import Place
from .text import Text

Scalar = bool | int | float | str

# derived: by a rule. stated: an input from the report. assumed: a result taken from the report for want of inputs.
# supplied: by the catalog. set: by the user. checked: the step is a check, and its value is whether it passed.
Origin = Literal["derived", "stated", "assumed", "supplied", "default", "set", "unknown", "checked"]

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
    subject: str | None
    value: float
    share: float


class Step(_Part):
    """One fact of one item.

    ``item`` is the item's path (empty for the report, else positions such as ``2.0``), and ``id`` is the fact, followed
    by ``@`` and that path if there is one. ``shown`` and ``stated_shown`` are the values as a reader should see them.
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
    value: Scalar | None = None
    possible: list[Scalar] = []
    shown: Text
    stated: Scalar | None = None
    stated_shown: Text | None = None
    agreement: Agreement | None = None
    where: Place | None = None
    rule: str | None = None
    clause: str | None = None
    inputs: list[str] = []
    working: list[Text] = []
    notes: list[Text] = []
    table: TableView | None = None
    margins: list[Margin] = []
    shares: list[Share] = []
