"""A finished audit, as its outputs see it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple, Protocol

from .text import Text

# A value is None, a flag, a number, a string, a Text or a Coded. A row may have more keys than its table has columns.
Row = Mapping[str, Any]


class Coded(NamedTuple):
    """A value that programs get as ``code`` and people as ``label``."""

    code: str
    label: Text


@dataclass(frozen=True, slots=True)
class Run:
    id: int
    folder: str
    version: str
    finished: datetime


@dataclass(frozen=True, slots=True)
class Totals:
    """``files`` is ``checked`` plus ``reused``. ``skipped`` counts the others, whose formats are not for reports."""

    run: int
    files: int
    checked: int
    reused: int
    skipped: int
    verdicts: dict[str, int]


class AuditTables(Protocol):
    """The tables of one run, by name. ``previous`` is the run that it is compared with."""

    run: Run
    previous: Run | None

    def rows(self, table: str, offset: int = 0, limit: int | None = None) -> Iterator[Row]: ...

    def note(self, table: str) -> Text: ...

    def verdicts(self) -> dict[str, int]: ...

    def categories(self) -> dict[str, int]: ...
