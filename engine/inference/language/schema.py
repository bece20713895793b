"""The YAML of a rule pack, as docs/writing-rules.md describes it."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from ...model.dossier import REPORT
from ...model.text import Text

PACK_FORMAT = 1

RuleSeverity = Literal["error", "warning", "note", "none"]
FactType = Literal["number", "numbers", "choice", "flag", "text"]


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _labelled(values: object) -> object:
    return {str(value): value for value in values} if isinstance(values, list) else values


Names = Annotated[list[str], BeforeValidator(_listed)]


class _Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class KindSpec(_Spec):
    label: Text
    within: Names = [REPORT]


class FactSpec(_Spec):
    label: Text
    of: str = REPORT
    type: FactType = "number"
    unit: str = ""
    values: Annotated[dict[str, Text], BeforeValidator(_labelled)] = {}
    exact: bool = False
    default: str | None = None
    summary: bool = False
    internal: bool = False
    intermediate: bool = False
    conflict: RuleSeverity | None = None
    reported_as: str | None = None
    minimum: str | None = None
    maximum: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _intermediate_is_internal(cls, written: Any) -> Any:
        has_key = isinstance(written, dict) and "intermediate" in written
        return {"internal": written["intermediate"], **written} if has_key else written


class RowSpec(_Spec):
    when: str | None = None
    then: Names
    says: Text | None = None
    reading: str | None = None
    recalled: bool = False


class MatrixSpec(_Spec):
    rows: str
    columns: str
    header: list[str]
    cells: dict[str, list[Names]]


class OtherWorkingSpec(_Spec):
    """A variant or a slip."""

    name: str | None = None
    says: Text
    when: str | None = None
    formula: str | None = None
    replace: dict[str, str] = {}
    times: str | None = None
    blame: str | None = None
    severity: RuleSeverity | None = None
    misread: bool = False
    unchecked: bool = False
    keep_stated: bool = False
    after_fault: bool = True


class CaseSpec(_Spec):
    name: str | None = None
    given: dict[str, Any] = {}
    expect: Names | None = None
    finding: RuleSeverity | None = None
    slip: str | None = None
    variant: str | None = None


class _RuleSpec(_Spec):
    code: str = Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$")
    title: Text
    clause: str
    reading: str | None = None
    recalled: bool = False
    replaces: Names = []
    cases: list[CaseSpec] = []


class DerivationSpec(_RuleSpec):
    derive: str
    when: str | None = None
    formula: str | None = None
    condition: str | None = None
    bands: dict[str, Names] | None = None
    matrix: MatrixSpec | None = None
    table: list[RowSpec] | None = None
    calculator: str | None = None
    inputs: dict[str, str | dict[str, str]] = {}
    output: str | None = None

    severity: RuleSeverity = "error"
    message: Text | None = None
    tolerance: str = "0"
    rounded: Names = []
    keep_stated: bool = False
    variants: list[OtherWorkingSpec] = []
    slips: list[OtherWorkingSpec] = []
    lever: str | None = None


class CheckSpec(_RuleSpec):
    check: str
    each: str | None = None
    applies: str | None = None
    when: str
    severity: RuleSeverity = "error"
    message: Text
    stated: str | None = None
    expected: str | None = None
    at: str | None = None
    also_at: Names = []
    subject: str | None = None
    what_if: dict[str, str] = {}
    unless: Names = []
    instead_of: Names = []
    yields: bool = False


class AssumptionSpec(_RuleSpec):
    assume: str
    when: str | None = None
    value: str
    doubt: Text | None = None


class ConflictSpec(_RuleSpec):
    """Gives its code to every disagreement between statements that no derivation settles."""

    conflicts: bool


RuleSpec = DerivationSpec | CheckSpec | AssumptionSpec | ConflictSpec

# Each kind of rule, by the key that marks it.
RULE_KINDS: dict[str, type[RuleSpec]] = {
    "derive": DerivationSpec,
    "check": CheckSpec,
    "assume": AssumptionSpec,
    "conflicts": ConflictSpec,
}


class PackSpec(_Spec):
    format: int
    name: str
    title: Text
    standard: str = ""
    applies_to: Names = []
    main: Annotated[list[Names], BeforeValidator(_listed)] = []
    grade: Names = []
    every_result: bool = False
    grade_needed: str | None = None
    edition_of: str | None = None
    strict: bool = False


class RepeatSpec(_Spec):
    """``facts`` and ``rules`` map each original to its copy. ``title`` is added to the title of each rule."""

    each: str
    title: Text
    facts: dict[str, str]
    rules: dict[str, str]


class PackFile(_Spec):
    items: dict[str, KindSpec] = {}
    facts: dict[str, FactSpec] = {}
    readings: dict[str, Text] = {}
    repeat: list[RepeatSpec] = []
    # These are validated one by one, once their shorthands are written out.
    slips: dict[str, dict[str, Any]] = {}
    rules: list[dict[str, Any]] = []
