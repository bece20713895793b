"""Open a SQLite database of ours, bring it to the current format, and say what to do when it fails."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ..model.errors import EnvriskError
from ..model.text import Text

LOCK_SECONDS = 8.0

_ABSENT = Text("数据库不存在。", "there is no such database.")
_FOREIGN = Text("这不是 envrisk 的{name}，未作改动。", "this is not an envrisk {name}; it was left alone.")
_NEWER = Text(
    "数据库格式为 {found}，本版本最高支持 {known}，未作改动。请升级 envrisk。",
    "the database has format {found} and this version knows up to {known}. It was left alone; upgrade envrisk.",
)
_LOCKED = Text("数据库正被其他程序锁定，请关闭该程序。", "another program has locked the database; close it.")
# By SQLite's primary result code: the failures that pass, and those that call for another file.
_PASSING = {
    sqlite3.SQLITE_BUSY: _LOCKED,
    sqlite3.SQLITE_LOCKED: _LOCKED,
    sqlite3.SQLITE_FULL: Text("磁盘已满，请腾出空间。", "the disk is full; free some space."),
    sqlite3.SQLITE_IOERR: Text(
        "读写失败，磁盘可能已满或已断开。", "reading or writing failed; the disk may be full or gone."
    ),
}
_LASTING = {
    sqlite3.SQLITE_NOTADB: _FOREIGN,
    sqlite3.SQLITE_READONLY: Text("数据库或其所在文件夹是只读的。", "the database, or its folder, is read-only."),
    sqlite3.SQLITE_CANTOPEN: Text(
        "无法打开数据库，请确认路径正确且可写。", "the database cannot be opened; check the path and its permissions."
    ),
    sqlite3.SQLITE_CORRUPT: Text("数据库已损坏，如有备份请恢复。", "the database is damaged; restore any backup."),
}


@contextmanager
def transaction(connection: sqlite3.Connection, mode: Literal["IMMEDIATE", "DEFERRED"] = "IMMEDIATE") -> Iterator[None]:
    connection.execute(f"BEGIN {mode}")
    with connection:
        yield


@dataclass(frozen=True, slots=True)
class DatabaseKind:
    """One of our file formats. Its failures are raised as ``error``.

    ``migrations[n]`` takes a database from format n to n + 1, and a new one takes them all. ``pragmas`` are set on
    every connection, and ``journal_mode`` in the file. ``once_mended`` follows the cause of a failure that passes, such
    as a lock, and ``instead`` that of one that lasts.
    """

    name: Text
    application_id: int
    migrations: tuple[str, ...]
    error: type[EnvriskError]
    once_mended: Text
    instead: Text
    pragmas: tuple[str, ...] = ()
    journal_mode: str = "DELETE"

    def failure(self, path: Path, cause: Text) -> EnvriskError:
        return self.error(Text(f"{path}：", f"{path}: ") + cause)

    @contextmanager
    def explained(self, path: Path) -> Iterator[None]:
        """Word the failures of SQLite that a user can mend. Any other is a fault of ours, and is left as it is."""
        try:
            yield
        except sqlite3.Error as error:
            if cause := _PASSING.get(_code(error)):
                raise self.failure(path, cause + self.once_mended) from error
            if cause := _LASTING.get(_code(error)):
                raise self.failure(path, cause.fill(name=self.name) + self.instead) from error
            raise

    @contextmanager
    def opened(self, path: Path, purpose: Literal["create", "write", "read"]) -> Iterator[sqlite3.Connection]:
        """A connection, for this thread, to the database in its current format. Failures within are ``explained``."""
        if purpose != "create" and not path.is_file():
            raise self.failure(path, _ABSENT)
        with self.explained(path), closing(_connect(path)) as connection:
            is_current = self._format_of(connection, path, may_be_new=purpose == "create") == len(self.migrations)
            for pragma in self.pragmas:
                connection.execute(f"PRAGMA {pragma}")
            if is_current or self._migrated(connection, path, may_refuse=purpose == "read"):
                yield connection
                return
            # An older database that is kept read-only can still be read, through a copy that SQLite deletes again.
            with closing(_connect("")) as copy:
                connection.backup(copy)
                self._migrated(copy, path, may_refuse=False)
                yield copy

    def _format_of(self, connection: sqlite3.Connection, path: Path, *, may_be_new: bool = True) -> int:
        owner, found, tables = connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if owner != self.application_id and (owner or found or tables or not may_be_new):
            raise self.failure(path, _FOREIGN.fill(name=self.name) + self.instead)
        if found > len(self.migrations):
            raise self.failure(path, _NEWER.fill(found=found, known=len(self.migrations)))
        return int(found)

    def _migrated(self, connection: sqlite3.Connection, path: Path, *, may_refuse: bool) -> bool:
        """Whole or not at all. With ``may_refuse``, a read-only database gives False."""
        try:
            connection.execute(f"PRAGMA journal_mode = {self.journal_mode}")
            with transaction(connection):
                # Asked again under the lock, since another process may just have done the same.
                for script in self.migrations[self._format_of(connection, path) :]:
                    for statement in script.split(";"):
                        connection.execute(statement)
                connection.execute(f"PRAGMA application_id = {self.application_id}")
                connection.execute(f"PRAGMA user_version = {len(self.migrations)}")
        except sqlite3.Error as error:
            if may_refuse and _code(error) == sqlite3.SQLITE_READONLY:
                return False
            raise
        return True


def _connect(path: Path | str) -> sqlite3.Connection:
    connection = sqlite3.connect(path, timeout=LOCK_SECONDS, isolation_level=None)
    connection.row_factory = sqlite3.Row
    return connection


def _code(error: sqlite3.Error) -> int:
    return int(getattr(error, "sqlite_errorcode", 0)) & 0xFF
