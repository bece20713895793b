"""Read a finished audit. The outputs and the web page see the database only through this."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import islice
from pathlib import Path

from ..model.audit import Row, Run, Totals
from ..model.result import Result
from ..model.text import SPACE, Text
from ..render.audit.labels import CATEGORIES, VERDICTS
from ..render.audit.tables import TABLES
from . import changes, counts, leads, listings
from .errors import failure
from .packing import unpack_result
from .run_query import RunQuery
from .schema import AUDIT_DATABASE

_QUERIES: dict[str, Callable[[RunQuery], Iterator[Row]]] = {
    "queue": listings.queue,
    "findings": listings.findings,
    "leads": leads.leads,
    "lead_files": leads.lead_files,
    "changes": changes.changes,
    "unread_tables": listings.unread_tables,
    "unread_headings": counts.by_unread_heading,
    "rules": counts.by_rule,
    "levels": counts.by_level,
    "substances": counts.by_substance,
    "consultancies": counts.by_consultancy,
    "quality_classes": counts.by_quality_class,
    "reports": listings.reports,
    "skipped": listings.skipped,
}

_NO_RUN = Text(
    "数据库中没有已完成的审查，请先运行 envrisk audit。", "it holds no finished audit; run envrisk audit first."
)
_SINCE = Text("上一次审查：{when}。", "The previous run: {when}.")


@contextmanager
def open_audit(path: Path, run: int | None = None) -> Iterator[AuditDatabase]:
    """One run, by default the latest. Use it in the thread that opened it. Raises AuditError."""
    with AUDIT_DATABASE.opened(path, "read") as connection:
        yield AuditDatabase(connection, path, run)


class AuditDatabase:
    """``previous`` is what ``run`` is compared with: the last run of the same folder, or else the last of any."""

    def __init__(self, connection: sqlite3.Connection, path: Path, run: int | None) -> None:
        self.path = path
        self.runs = [
            Run(row["id"], row["folder"], row["version"], datetime.fromisoformat(row["finished"]))
            for row in connection.execute("SELECT * FROM runs ORDER BY id DESC")
        ]
        if not (chosen := next((each for each in self.runs if run in (None, each.id)), None)):
            raise failure(path, _NO_RUN)
        self.run = chosen
        earlier = [each for each in self.runs if each.id < chosen.id]
        self.previous = min(earlier, key=lambda each: each.folder != chosen.folder, default=None)
        self._query = RunQuery(connection, self.run, self.previous)

    def rows(self, table: str, offset: int = 0, limit: int | None = None) -> Iterator[Row]:
        """Rows of one of ``TABLES``. A row about one stored result may also have ``result``, its id."""
        return islice(_QUERIES[table](self._query), offset, None if limit is None else offset + limit)

    def note(self, table: str) -> Text:
        """How to read a table, with whatever depends on the day of the run."""
        notes = [TABLES[table].note]
        if any(column.key == "quality_class" for column in TABLES[table].columns):
            notes.append(self._query.quality.basis)
        if table == "changes" and self.previous:
            notes.append(_SINCE.fill(when=f"{self.previous.finished:%Y-%m-%d %H:%M}"))
        return SPACE.join(notes)

    def verdicts(self) -> dict[str, int]:
        return dict.fromkeys(VERDICTS, 0) | self._tally("verdict")

    def categories(self) -> dict[str, int]:
        """The length of each part of the queue."""
        return dict.fromkeys(CATEGORIES, 0) | self._tally("category")

    def result(self, file: str | int) -> Result | None:
        """A stored result with its derivation, by the file's name or by the ``result`` of a row."""
        column = "result" if isinstance(file, int) else "file"
        query = f"SELECT file, json FROM reports JOIN bodies USING (result) WHERE {column} = ? ORDER BY file"
        row = self._query.select(query, file).fetchone()
        return unpack_result(row["json"]).model_copy(update={"file": row["file"]}) if row else None

    def totals(self, checked: int) -> Totals:
        """``checked`` is the number of files that were not reused."""
        verdicts = self.verdicts()
        files = sum(verdicts.values())
        listed = self._query.select("SELECT count(*) FROM files WHERE run = ?", self.run.id).fetchone()[0]
        return Totals(self.run.id, files, checked, files - checked, listed - files, verdicts)

    def _tally(self, column: str) -> dict[str, int]:
        query = f"SELECT {column}, count(*) FROM reports WHERE {column} NOTNULL GROUP BY {column}"
        return dict(map(tuple, self._query.select(query)))
