"""The data folder: the uploaded files, what reviewers decided and corrected, and apart from those the outcomes."""

from __future__ import annotations

import hashlib
import json
import shutil
import sqlite3
import threading
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import astuple, dataclass
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO

from pydantic import TypeAdapter

from ..model.review import Decision, Decisions
from ..model.text import Text
from ..runtime.files import replacing
from ..runtime.sqlite import transaction
from .corrections import Correction
from .outcome import OUTCOME_FORMAT, Outcome, Summary
from .schema import REVIEW_DATABASE

DATABASE_NAME = "reviews.sqlite"

_OUTCOME, _SUMMARY = TypeAdapter(Outcome), TypeAdapter(Summary)
_CHUNK = 2**20
_UNWRITABLE = Text("无法写入数据文件夹（{why}）。", "the data folder cannot be written to ({why}).")
_REPORTS = """SELECT id, name, uploaded, summary FROM reports
    LEFT JOIN outcomes ON report = id AND version = :version"""


@dataclass(frozen=True, slots=True)
class Report:
    """``summary`` is None until the report has been checked by this version."""

    id: str
    name: str
    uploaded: datetime
    summary: Summary | None


class Store:
    """``version`` names the product and rules; an outcome of any other version counts as absent."""

    def __init__(self, folder: Path, version: str) -> None:
        self._database, self._files = folder / DATABASE_NAME, folder / "files"
        self._version = f"{version}/{OUTCOME_FORMAT}"
        self._changing_files = threading.Lock()
        with _writing_to(folder):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            with REVIEW_DATABASE.opened(self._database, "create") as database, transaction(database):
                # A write that changes nothing, so that a read-only database is refused at the start.
                database.execute(f"PRAGMA user_version = {len(REVIEW_DATABASE.migrations)}")
            self._files.mkdir(mode=0o700, exist_ok=True)
            TemporaryFile(dir=self._files).close()

    def file_of(self, report: Report) -> Path:
        return self._files / report.id

    def add(self, name: str, content: BinaryIO) -> Report:
        """The same file under the same name is the same report, and keeps its decisions."""
        digest = hashlib.sha256(name.encode() + b"\0")
        while chunk := content.read(_CHUNK):
            digest.update(chunk)
        content.seek(0)
        report = Report(digest.hexdigest()[:20], name, datetime.now(UTC), None)
        with self._changing_files:
            if not self.file_of(report).is_file():
                with replacing(self.file_of(report)) as draft, draft.open("wb") as copy:
                    shutil.copyfileobj(content, copy)
            with self._transaction(writing=True) as database:
                database.execute(
                    "INSERT INTO reports VALUES (?, ?, ?) ON CONFLICT (id) DO UPDATE SET uploaded = excluded.uploaded",
                    (report.id, name, report.uploaded.isoformat()),
                )
        return report

    def delete(self, report: Report) -> None:
        with self._changing_files, self._transaction(writing=True) as database:
            database.execute("DELETE FROM reports WHERE id = ?", (report.id,))
            self.file_of(report).unlink(missing_ok=True)

    def report(self, report_id: str) -> Report | None:
        return next(iter(self._reports("WHERE id = :id", id=report_id)), None)

    def reports(self, offset: int, limit: int) -> list[Report]:
        """The newest first."""
        return self._reports("ORDER BY uploaded DESC, id LIMIT :limit OFFSET :offset", offset=offset, limit=limit)

    def unchecked(self) -> list[Report]:
        return self._reports("WHERE summary ISNULL ORDER BY uploaded DESC")

    def outcome(self, report: Report) -> Outcome | None:
        with self._transaction() as database:
            query = "SELECT body FROM outcomes WHERE report = ? AND version = ?"
            row = database.execute(query, (report.id, self._version)).fetchone()
        return _OUTCOME.validate_python(json.loads(zlib.decompress(row[0]))) if row else None

    def keep(self, report: Report, outcome: Outcome, corrections: Sequence[Correction]) -> None:
        """Store an outcome together with the corrections that it rests on, unless the report has been deleted."""
        summary = json.dumps(_SUMMARY.dump_python(outcome.summary(), mode="json"))
        body = zlib.compress(json.dumps(_OUTCOME.dump_python(outcome, mode="json")).encode())
        with self._transaction(writing=True) as database:
            if database.execute("SELECT 1 FROM reports WHERE id = ?", (report.id,)).fetchone():
                database.execute("REPLACE INTO outcomes VALUES (?, ?, ?, ?)", (report.id, self._version, summary, body))
                database.execute("DELETE FROM corrections WHERE report = ?", (report.id,))
                rows = [(report.id, *astuple(correction)) for correction in corrections]
                database.executemany("INSERT INTO corrections VALUES (?, ?, ?, ?, ?)", rows)

    def corrections(self, report: Report) -> list[Correction]:
        with self._transaction() as database:
            query = "SELECT step, subject, read, value FROM corrections WHERE report = ? ORDER BY rowid"
            return [Correction(*row) for row in database.execute(query, (report.id,))]

    def decisions(self, report: Report) -> Decisions:
        with self._transaction() as database:
            query = "SELECT finding, ruling, reason FROM decisions WHERE report = ? ORDER BY finding"
            rows = database.execute(query, (report.id,)).fetchall()
        return {finding: Decision(finding=finding, ruling=ruling, reason=reason) for finding, ruling, reason in rows}

    def decide(self, report: Report, decision: Decision) -> None:
        row = (decision.finding, decision.ruling, decision.reason, datetime.now(UTC).isoformat(), report.id)
        with self._transaction(writing=True) as database:
            database.execute("REPLACE INTO decisions SELECT id, ?, ?, ?, ? FROM reports WHERE id = ?", row)

    def reopen(self, report: Report, finding: str) -> None:
        with self._transaction(writing=True) as database:
            database.execute("DELETE FROM decisions WHERE report = ? AND finding = ?", (report.id, finding))

    @contextmanager
    def _transaction(self, *, writing: bool = False) -> Iterator[sqlite3.Connection]:
        """On a connection of its own, so that any thread may use the store."""
        with (
            _writing_to(self._database.parent),
            REVIEW_DATABASE.opened(self._database, "write") as database,
            transaction(database, "IMMEDIATE" if writing else "DEFERRED"),
        ):
            yield database

    def _reports(self, clauses: str, **values: object) -> list[Report]:
        with self._transaction() as database:
            rows = database.execute(f"{_REPORTS} {clauses}", {"version": self._version, **values}).fetchall()
        return [
            Report(
                key, name, datetime.fromisoformat(uploaded), summary and _SUMMARY.validate_python(json.loads(summary))
            )
            for key, name, uploaded, summary in rows
        ]


@contextmanager
def _writing_to(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = _UNWRITABLE.fill(why=error.strerror or error) + REVIEW_DATABASE.instead
        raise REVIEW_DATABASE.failure(folder, cause) from error
