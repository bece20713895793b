"""The outcome of checking one file. Every output renders this."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Literal

from pydantic import BaseModel, ConfigDict, PrivateAttr, model_validator

from ..version import VERSION
from . import older_results
from .chart import Chart
from .derivation import Scalar, Step, as_number, set_standings
from .ledger import TableEntry
from .place import Place
from .stock_rows import StockRow, Stocks
from .text import Language, Text

RESULT_FORMAT = 1

Verdict = Literal["consistent", "inconsistent", "unreadable", "incomplete"]
Severity = Literal["error", "warning", "note"]

# In order of precedence when several files are checked.
EXIT_STATUS: dict[Verdict, int] = {"unreadable": 2, "inconsistent": 1, "incomplete": 3, "consistent": 0}


class _Part(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Consequence(_Part):
    """A later figure that changes when a finding is corrected. ``expected`` is a list where several remain possible."""

    fact: str
    subject: str | None = None
    stated: Scalar | None = None
    expected: Scalar | list[Scalar] | None = None
    message: Text


class Finding(_Part):
    """``id`` is the same whenever the same fault is found again, so that a reviewer's decision can be tied to it.

    A finding is ``doubtful`` if it rests on a figure that we may have misread, or did not find.
    """

    id: str
    rule: str
    severity: Severity
    fact: str
    subject: str | None = None
    stated: Scalar | None = None
    expected: Scalar | list[Scalar] | None = None
    unit: str = ""
    changes_grade: bool = False
    doubtful: bool = False
    clause: str
    title: Text
    message: Text
    correction: Text | None = None
    consequences: list[Consequence] = []
    where: Place | None = None
    also_at: list[Place] = []
    step: str | None = None


class Unchecked(_Part):
    rule: str
    missing: list[str]
    fact: str
    subject: str | None = None
    message: Text


class Doubt(_Part):
    """The readings of one table or section that are in doubt for one reason. ``label`` names the ``facts``.

    They are ``settled`` if the report bears each out, by a statement that is sure or by its working.
    """

    message: Text
    facts: list[str]
    label: Text
    places: list[Place] = []
    settled: bool = False
    may_change_grade: bool = False


class Standard(_Part):
    """A pack that applied, with the names of its main figures and its grade.

    ``understated`` is true when the stated grade is milder than every grade still possible, or may be for a finding.
    A doubtful finding does not make it so.
    """

    name: str
    title: Text
    citation: str
    main: list[str] = []
    grade: str | None = None
    understated: bool = False


class Result(_Part):
    """``assumed`` names the facts taken from the report for want of inputs; ``possible`` has those still open."""

    format: int = RESULT_FORMAT
    file: str
    verdict: Verdict
    reason: Text | None = None
    stated: dict[str, Scalar] = {}
    derived: dict[str, Scalar] = {}
    possible: dict[str, list[Scalar]] = {}
    assumed: list[str] = []
    findings: list[Finding] = []
    unchecked: list[Unchecked] = []
    tables: list[TableEntry] = []
    doubts: list[Doubt] = []
    notices: list[Text] = []
    about: dict[str, str] = {}
    standards: list[Standard] = []
    version: str = VERSION
    rules_version: str | None = None
    engine: str | None = None
    derivation: list[Step] = []
    charts: list[Chart] = []

    _implied: dict[str, float] = PrivateAttr(default_factory=dict)

    @model_validator(mode="after")
    def _complete_steps(self) -> Result:
        """A new result and a stored one pass here alike, so that no output need ask which it has."""
        set_standings(self.derivation)
        _set_corrections(self.derivation, self.findings)
        older_results.fill_statements(self.derivation)
        self._implied = older_results.counted_figures(self.derivation)
        return self

    @property
    def unread_tables(self) -> list[TableEntry]:
        return [entry for entry in self.tables if entry.status == "unread"]

    def step(self, step_id: str) -> Step | None:
        return next((step for step in self.derivation if step.id == step_id), None)

    def stock_rows(self, total: Step | None = None) -> list[StockRow]:
        """Every stock under any standard, or in order those that a ``total`` such as Q adds up."""
        stocks = Stocks(self.derivation, self._implied)
        return list(stocks.rows_under(total)) if total else stocks.every_row()

    def to_json(self, language: Language | None = None, *, derivation: bool = False) -> str:
        """One line of JSON. Prose is in ``language``, or in both as ``{zh, en}`` when that is None."""
        left_out = None if derivation else {"derivation", "charts"}
        fields = self.model_dump(mode="json", exclude=left_out, context={"language": language})
        return json.dumps(fields, ensure_ascii=False)

    @classmethod
    def from_json(cls, line: str) -> Result:
        """Open what ``to_json`` or ``--format json`` wrote."""
        result = cls.model_validate(json.loads(line))
        if result.format > RESULT_FORMAT:
            raise ValueError(f"result format {result.format} needs a newer envrisk")
        return result


def _set_corrections(steps: list[Step], findings: list[Finding]) -> None:
    wrong_inputs = {step.id: step for step in steps if step.origin == "stated" and step.agreement == "wrong"}
    for finding in findings:
        step = wrong_inputs.get(finding.step or "")
        if step and (finding.fact, finding.stated) == (step.fact, step.value) and step.corrected is None:
            step.corrected = as_number(finding.expected)


def exit_status(verdicts: Iterable[Verdict]) -> int:
    seen = set(verdicts)
    return next((status for verdict, status in EXIT_STATUS.items() if verdict in seen), 0)
