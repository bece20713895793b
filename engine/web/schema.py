"""The database of reviews: its tables, its format version, and what to say when it cannot be used."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ..auditing.schema import LOCK_SECONDS, transaction
from ..model.errors import EnvriskError
from ..model.text import Text

APPLICATION_ID = int.from_bytes(b"envw")

# MIGRATIONS[n] takes a database from format n to n + 1, and a new one takes them all. Never edit a released step.
MIGRATIONS: tuple[str, ...] = (
    """
    CREATE TABLE reports (
        id TEXT PRIMARY KEY,        -- also the name of its file, in the folder "files"
        name TEXT NOT NULL,
        uploaded TEXT NOT NULL
    );
    CREATE TABLE decisions (
        report TEXT NOT NULL REFERENCES reports ON DELETE CASCADE,
        finding TEXT NOT NULL,
        ruling TEXT NOT NULL CHECK (ruling IN ('accepted', 'dismissed')),
        reason TEXT NOT NULL,
        decided TEXT NOT NULL,
        PRIMARY KEY (report, finding)
    );
    CREATE TABLE corrections (
        report TEXT NOT NULL REFERENCES reports ON DELETE CASCADE,
        step TEXT NOT NULL,
        subject TEXT NOT NULL,
        read TEXT NOT NULL,
        value TEXT NOT NULL
    );
    CREATE TABLE outcomes (         -- the machine's work, which is done again whenever the version differs
        report TEXT PRIMARY KEY REFERENCES reports ON DELETE CASCADE,
        version TEXT NOT NULL,
        summary TEXT NOT NULL,      -- JSON
        body BLOB NOT NULL          -- JSON, zlib
    )
    """,
)

_ELSEWHERE = Text("可用 --data 指定其他文件夹。", " Another folder can be chosen with --data.")
_FOREIGN = Text("这不是 envrisk 的审查记录，未作改动。", "this is not envrisk's record of reviews; it was left alone.")
_NEWER = Text(
    "审查记录的格式为 {found}，本版本最高支持 {known}，未作改动。请升级 envrisk。",
    "the reviews have format {found} and this version knows up to {known}; they were left alone. Upgrade envrisk.",
)
_UNWRITABLE = Text("无法写入数据文件夹（{why}）。", "the data folder cannot be written to ({why}).") + _ELSEWHERE
_CAUSES = {
    sqlite3.SQLITE_BUSY: Text("审查记录正被其他程序锁定，请关闭该程序。", "another program has locked it; close that."),
    sqlite3.SQLITE_FULL: Text("磁盘已满，请腾出空间。", "the disk is full; free some space."),
    sqlite3.SQLITE_NOTADB: _FOREIGN + _ELSEWHERE,
    sqlite3.SQLITE_CORRUPT: Text("审查记录已损坏，请从备份恢复。", "it is damaged; restore a backup.") + _ELSEWHERE,
}


class StoreError(EnvriskError):
    """The data folder cannot be used."""

    @classmethod
    def about(cls, path: Path, cause: Text) -> StoreError:
        return cls(Text("{path}：", "{path}: ").fill(path=path) + cause)


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise StoreError.about(path, _UNWRITABLE.fill(why=error.strerror or error)) from error
    except sqlite3.DatabaseError as error:
        cause = _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, _UNWRITABLE.fill(why=error))
        raise StoreError.about(path, cause) from error


@contextmanager
def opened(path: Path, *, writing: bool = False) -> Iterator[sqlite3.Connection]:
    """One transaction, on a connection of its own, so that any thread may use the database."""
    with explained(path), closing(sqlite3.connect(path, timeout=LOCK_SECONDS, isolation_level=None)) as connection:
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA secure_delete = ON")  # a deleted report leaves no text in the file
        with transaction(connection, "IMMEDIATE" if writing else "DEFERRED"):
            yield connection


def bring_up_to_date(path: Path) -> None:
    """Create or migrate the database. It is always written to, so that a read-only one is refused at the start."""
    with opened(path, writing=True) as connection:
        owner, found, tables = connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if owner != APPLICATION_ID and (owner or found or tables):
            raise StoreError.about(path, _FOREIGN + _ELSEWHERE)
        if found > len(MIGRATIONS):
            raise StoreError.about(path, _NEWER.fill(found=found, known=len(MIGRATIONS)))
        for script in MIGRATIONS[found:]:
            for statement in script.split(";"):
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
