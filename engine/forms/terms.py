"""What the ``terms`` section of a form may say. docs/forms.md explains each key."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import Literal

from ..model.pack_files import pack_error
from ..model.units import convertible
from .phrasebook import COMMON
from .schema import Form, Names, Strict, Value, Words


@dataclass(kw_only=True)
class Instead(Strict):
    """Where a label means another ``term``, or none at all."""

    term: str = ""
    within: Literal["table", "prose"] | None = None
    after: Words = ""
    in_row: Words = ""
    between: tuple[float, float] | None = None
    divided_by: int = 1


@dataclass(eq=False, kw_only=True)
class Term(Value):
    """Something that has a label. One without a ``fact`` is known so that it is not taken for another."""

    name: str = ""
    label: Words = ""
    symbols: Names = ()
    leads: Words = ""
    follows: Words = ""
    units: Words = ""
    bare: tuple[Decimal, str] | None = None
    usual: bool = False
    zero: Words = ""
    said: dict[str, Words] = field(default_factory=dict)
    unless: Words = ""
    doubt: str = ""
    topic: str = ""
    means: dict[str, str] = field(default_factory=dict)
    instead: tuple[Instead, ...] = ()
    key: bool = False
    many: bool = False

    @property
    def is_number(self) -> bool:
        return not (self.values or self.says)

    def takes(self, unit: str | None) -> bool:
        """Whether a figure of this term can be in ``unit``. None is no unit at all."""
        if not unit:
            return unit is None or self.unit in ("", "%")
        return self.is_number and convertible(unit, self.unit) and bool(re.search(self.units, unit))


@cache
def terms_of(form: Form) -> dict[str, Term]:
    """A file that extends the form adds labels and symbols to its terms. Raises PackError for a mistake."""
    terms: dict[str, Term] = {}
    for file in (form.file, *form.extensions):
        written = file.validated(dict[str, Term], file.section("terms"))
        meant = {name for term in written.values() for name in (*term.means.values(), *(x.term for x in term.instead))}
        if unknown := (meant - {"", *written} if file is form.file else written.keys() - terms.keys()):
            raise pack_error(file.path, COMMON.message("unknown_name", name=min(unknown)))
        for name, term in written.items():
            term.name, term.fact = name, term.fact or (name if "." in name else "")
            if (known := terms.setdefault(name, term)) is not term:
                known.label = "|".join(filter(None, (known.label, term.label)))
                known.symbols += term.symbols
    return terms
