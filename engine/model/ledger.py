"""What became of each table of a report."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from .place import Place
from .text import Text

TableStatus = Literal["read", "passed_over", "unread"]


class TableEntry(BaseModel):
    """One table, or a picture or embedded object that stands where a table is expected.

    ``message`` says what was read, why the table was passed over, or what was lacking. ``form`` is the form that read
    the table or that it looks like. Of an unread table, ``lacks`` has the facts that were not found in it, ``headings``
    those of its headings that were not recognised, and ``may_change_grade`` whether it could change Q or a grade,
    which depends on the facts that it ``feeds``. A table that was read has ``headings`` if their meaning was inferred.
    """

    model_config = ConfigDict(frozen=True, defer_build=True)

    where: Place
    status: TableStatus
    message: Text
    form: str | None = None
    lacks: list[str] = []
    headings: list[str] = []
    feeds: list[str] = []
    may_change_grade: bool = False
