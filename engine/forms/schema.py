"""What a form may say. docs/forms.md explains each key."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, ConfigDict, Field

from ..model.text import Text
from .files import FormFile
from .phrasebook import Phrasebook

Words = Annotated[str, BeforeValidator(lambda each: "|".join(map(str, each)) if isinstance(each, list) else each)]
Names = Annotated[tuple[str, ...], BeforeValidator(lambda each: [each] if isinstance(each, str) else each)]
Roles = Annotated[Names, Field(min_length=1)]


class Strict:
    __pydantic_config__ = ConfigDict(extra="forbid", arbitrary_types_allowed=True)


@dataclass(eq=False, kw_only=True)
class Value(Strict):
    """How a value is printed. The declaration of ``fact`` fills in what the form leaves out."""

    fact: str = ""
    title: Text | None = None
    says: Words = ""
    values: dict[str, Words] | str = ""
    figure: bool = False
    unit: str = ""


@dataclass(eq=False, kw_only=True)
class Slot(Value):
    """A column."""

    heading: Words = ""
    holds: Words = ""
    never_holds: Words = ""
    stands: Literal["first", "last"] | None = None
    expected: float = 0.3


@dataclass(eq=False, kw_only=True)
class Phrase(Value):
    """One way of stating a fact in a sentence."""

    when: Words = ""
    when_in_risk: Words = ""
    unless: Words = ""
    in_clause: Words = ""
    not_in_clause: Words = ""
    after: Words = ""
    not_after: Words = ""
    firm_after: Words = ""
    certainty: Literal["firm", "unowned", "loose"] = "firm"
    doubt: str = ""


@dataclass(eq=False, kw_only=True)
class Quotient(Strict):
    """The arithmetic of a row: one of the columns ``of``, divided ``by`` another, ``gives`` a third."""

    of: Names = ()
    by: str = ""
    gives: str = ""


@dataclass(eq=False, kw_only=True)
class Form(Strict):
    """The first four fields are not written in the file. ``extensions`` are the files that add to the form."""

    pack: str
    file: FormFile
    words: Phrasebook
    extensions: tuple[FormFile, ...] = ()
    form: str
    title: Text
    shape: Literal["rows", "labelled", "sentence", "ticks"]
    cue: Words = ""
    pages: Words = ""
    looks_like: Words = ""
    unless: Words = ""
    feeds: Names = ()
    item: str = ""
    then: str = ""
    # Another form's reading, under this pack's names.
    reuses: str = ""
    facts: dict[str, str] = field(default_factory=dict)
    columns: dict[str, Slot] = field(default_factory=dict)
    needs: tuple[Roles, ...] = ()
    wants: tuple[Roles, ...] = ()
    without: Names = ()
    quotient: Quotient = field(default_factory=Quotient)
    total: dict[str, str] = field(default_factory=dict)
    phrases: tuple[Phrase, ...] = ()
    options: dict[str, Any] = field(default_factory=dict)

    def holds_figures(self, role: str) -> bool:
        return role in self.columns and self.columns[role].figure


Forms = Mapping[str, Form]
