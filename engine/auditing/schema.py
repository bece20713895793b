"""The audit database: its tables, its format version, and what to say when SQLite fails."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..model.errors import EnvriskError
from ..model.text import Text

APPLICATION_ID = int.from_bytes(b"envr")
LOCK_SECONDS = 8.0

# MIGRATIONS[n] takes a database from format n to n + 1, and a new one takes them all. Never edit a released step.
# A column marked "both" holds JSON: [Chinese, English].
MIGRATIONS: tuple[str, ...] = (
    """
    CREATE TABLE results (
        id INTEGER PRIMARY KEY,
        content TEXT NOT NULL,      -- SHA-256 of the file, then its suffix
        version TEXT NOT NULL,      -- of the product, rules, catalog and options
        verdict TEXT NOT NULL,
        category TEXT,              -- its part of the queue, or NULL if there is nothing to review
        errors INTEGER NOT NULL,
        warnings INTEGER NOT NULL,
        grade_errors INTEGER NOT NULL,
        figure REAL,                -- the greatest main figure that was recomputed
        project TEXT,
        developer TEXT,
        consultancy TEXT,
        reason TEXT,                -- both
        place TEXT,                 -- both
        unchecked TEXT NOT NULL     -- JSON: [rule, subject] of each check not made
    );
    CREATE INDEX results_by_content ON results (content, version);
    CREATE TABLE bodies (result INTEGER PRIMARY KEY REFERENCES results, json BLOB NOT NULL); -- zlib
    CREATE TABLE findings (
        result INTEGER NOT NULL REFERENCES results,
        id TEXT NOT NULL,
        rule TEXT NOT NULL,
        severity TEXT NOT NULL,
        fact TEXT NOT NULL,
        subject TEXT,
        changes_grade INTEGER NOT NULL,
        understates INTEGER NOT NULL,
        clause TEXT NOT NULL,
        title TEXT NOT NULL,        -- both
        message TEXT NOT NULL,      -- both
        place TEXT,                 -- both
        quote TEXT
    );
    CREATE INDEX findings_by_result ON findings (result);
    CREATE TABLE grades (
        result INTEGER NOT NULL REFERENCES results,
        standard TEXT NOT NULL,
        citation TEXT NOT NULL,
        stated TEXT,
        derived TEXT,               -- the grades still possible, joined by |
        stated_shown TEXT,          -- both
        derived_shown TEXT,         -- both
        understated INTEGER NOT NULL
    );
    CREATE INDEX grades_by_result ON grades (result);
    CREATE TABLE figures (
        result INTEGER NOT NULL REFERENCES results,
        fact TEXT NOT NULL,
        label TEXT NOT NULL,        -- both
        stated REAL,
        derived REAL
    );
    CREATE INDEX figures_by_result ON figures (result);
    CREATE TABLE stocks (
        result INTEGER NOT NULL REFERENCES results,
        citation TEXT NOT NULL,
        substance TEXT NOT NULL,
        threshold REAL,             -- as the report gives it, in t
        listed INTEGER NOT NULL,
        faulty INTEGER NOT NULL
    );
    CREATE INDEX stocks_by_result ON stocks (result);
    CREATE TABLE marks (
        result INTEGER NOT NULL REFERENCES results,
        kind TEXT NOT NULL,
        digest TEXT NOT NULL,
        digits INTEGER NOT NULL,
        sample TEXT NOT NULL
    );
    CREATE INDEX marks_by_result ON marks (result);
    CREATE TABLE runs (id INTEGER PRIMARY KEY, folder TEXT NOT NULL, version TEXT NOT NULL, finished TEXT NOT NULL);
    CREATE TABLE files (
        run INTEGER NOT NULL REFERENCES runs,
        name TEXT NOT NULL,
        result INTEGER REFERENCES results,  -- NULL if its format is not one for reports
        modified REAL NOT NULL,
        family TEXT,                -- shared by the drafts of one report
        PRIMARY KEY (run, name)
    ) WITHOUT ROWID;
    CREATE TABLE stamps (location BLOB PRIMARY KEY, stamp TEXT NOT NULL, content TEXT NOT NULL) WITHOUT ROWID;
    CREATE TABLE outputs (path BLOB PRIMARY KEY) WITHOUT ROWID
    """,
)

RESUMABLE = Text(
    "已保存的结果不会丢失，再次运行将从中断处继续。", " Stored results are safe, and the next run resumes."
)
_LOCKED = (
    Text("数据库正被其他程序锁定，请关闭该程序。", "another program has locked the database; close it.") + RESUMABLE
)
_FULL = Text("磁盘已满，请腾出空间。", "the disk is full; free some space.") + RESUMABLE
_IO = Text("读写失败，磁盘可能已满或已断开。", "reading or writing failed; the disk may be full or gone.") + RESUMABLE
_FOREIGN = Text("这不是 envrisk 的审查数据库，未作改动。", "this is not an envrisk audit database; it was left alone.")
_NEWER = Text(
    "数据库格式为 {found}，本版本最高支持 {known}，请升级 envrisk。",
    "the database has format {found} and this version knows up to {known}; upgrade envrisk.",
)
_CAUSES = {
    sqlite3.SQLITE_BUSY: _LOCKED,
    sqlite3.SQLITE_LOCKED: _LOCKED,
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_IOERR: _IO,
    sqlite3.SQLITE_NOTADB: _FOREIGN,
    sqlite3.SQLITE_READONLY: Text("数据库或其所在文件夹是只读的。", "the database, or its folder, is read-only."),
    sqlite3.SQLITE_CANTOPEN: Text(
        "无法打开数据库，请确认路径正确且可写。", "the database cannot be opened; check the path and its permissions."
    ),
    sqlite3.SQLITE_CORRUPT: Text(
        "数据库已损坏，请用 --db 指定新文件重新审查。", "the database is damaged; audit again with a new --db."
    ),
}


class AuditError(EnvriskError):
    """An audit cannot go on. What it has stored is safe."""


def failure(subject: object, cause: Text) -> AuditError:
    return AuditError(Text(f"{subject}：", f"{subject}: ") + cause)


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn the failures of SQLite that a user can mend into AuditError."""
    try:
        yield
    except sqlite3.Error as error:
        if cause := _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF):
            raise failure(path, cause) from error
        raise


@contextmanager
def transaction(connection: sqlite3.Connection, mode: str = "IMMEDIATE") -> Iterator[None]:
    connection.execute(f"BEGIN {mode}")
    with connection:
        yield


def connect(path: Path, *, create: bool = False) -> sqlite3.Connection:
    """Open a database and bring it to the current format. Use within ``explained``."""
    if not create and not path.is_file():
        raise failure(path, Text("数据库不存在。", "there is no such database."))
    connection = sqlite3.connect(path, timeout=LOCK_SECONDS, isolation_level=None)
    try:
        connection.row_factory = sqlite3.Row
        if _format_of(connection, path, may_be_new=create) < len(MIGRATIONS):
            _migrate(connection, path)
        # With a write-ahead log this loses nothing to a kill, and to a power cut only the last few results.
        connection.execute("PRAGMA synchronous = NORMAL")
    except BaseException:
        connection.close()
        raise
    return connection


def _format_of(connection: sqlite3.Connection, path: Path, *, may_be_new: bool = True) -> int:
    owner, found, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if owner != APPLICATION_ID and (owner or found or tables or not may_be_new):
        raise failure(path, _FOREIGN)
    if found > len(MIGRATIONS):
        raise failure(path, _NEWER.fill(found=found, known=len(MIGRATIONS)))
    return int(found)


def _migrate(connection: sqlite3.Connection, path: Path) -> None:
    connection.execute("PRAGMA journal_mode = WAL")
    with transaction(connection):
        # Asked again under the lock, since another audit may just have done the same.
        for script in MIGRATIONS[_format_of(connection, path) :]:
            for statement in script.split(";"):
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
