"""One run of an open database, as the queries see it."""

from __future__ import annotations

import sqlite3
from functools import cached_property
from typing import Any

from ..model.audit import Coded, Run
from .quality import QualityClasses


class RunQuery:
    """In a query, ``reports`` is the run's files joined with their results."""

    def __init__(self, connection: sqlite3.Connection, current: Run, previous: Run | None) -> None:
        self.current, self.previous = current, previous
        self._connection = connection
        connection.create_function("quality_class", 2, lambda *finding: self.quality.code_of(*finding))
        connection.execute(
            f"""CREATE TEMP VIEW reports AS SELECT name AS file, result, modified, family, results.*
                FROM files CROSS JOIN results ON results.id = result WHERE run = {current.id:d}"""
        )

    @cached_property
    def quality(self) -> QualityClasses:
        return QualityClasses(self.current.finished.date())

    def quality_class(self, code: str | None) -> Coded | None:
        return Coded(code, self.quality.by_code[code].title) if code else None

    def select(self, query: str, *parameters: Any, **named: Any) -> sqlite3.Cursor:
        return self._connection.execute(query, named or parameters)
