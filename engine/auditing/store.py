"""Write an audit to its database.

Each result is committed as it arrives. The list of files stays in a temporary table, and becomes a run in one
transaction at the end. A killed audit therefore leaves results to reuse, and nothing that could be counted twice.
"""

from __future__ import annotations

import json
import os
import sqlite3
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import count
from pathlib import Path, PurePosixPath

from ..runtime.sqlite import transaction
from .drafts import family_of
from .intake import Entry
from .packing import pack_text, unpack_text
from .record import Record

# Starts the key of a file that could not be opened. Such a file is tried again on every run.
NO_CONTENT = "!"

_PAGE = 500
_INTAKE = """
    CREATE TEMP TABLE intake (
        id INTEGER PRIMARY KEY, name TEXT UNIQUE, path BLOB, members TEXT, modified REAL, stamp TEXT, failure TEXT,
        skipped INTEGER, location BLOB, result INTEGER
    )"""


class Store:
    """With ``retry``, a stored result of unreadable is not reused."""

    def __init__(self, connection: sqlite3.Connection, version: str, *, retry: bool = False) -> None:
        self._db = connection
        self._repeats = count(2)
        newest = self._db.execute("SELECT coalesce(max(id), 0) FROM results").fetchone()[0]
        self._reusable = {"version": version, "distrusted": newest if retry else 0}

    def own_files(self) -> set[Path]:
        """What audits with this database have written, which is never taken for a report."""
        return {Path(os.fsdecode(path)) for (path,) in self._db.execute("SELECT path FROM outputs")}

    def take_in(self, entries: Iterable[Entry]) -> tuple[int, int]:
        """List the files, and reuse what is known by its stamp. Gives the numbers of reports and of those pending."""
        self._db.execute(_INTAKE)
        with transaction(self._db, "DEFERRED"):
            for entry in entries:
                self._list(entry)
        known = _reusable("(SELECT content FROM stamps WHERE location = intake.location AND stamp = intake.stamp)")
        self._db.execute(f"UPDATE intake SET result = ({known}) WHERE failure IS NULL", self._reusable)
        reports, reused = self._db.execute("SELECT count(*), count(result) FROM intake WHERE NOT skipped").fetchone()
        return reports, reports - reused

    def pending(self) -> Iterator[tuple[int, Entry]]:
        """Read a page at a time, since the table is written to meanwhile."""
        query = "SELECT * FROM intake WHERE id > ? AND result IS NULL AND NOT skipped ORDER BY id LIMIT ?"
        last = 0
        while rows := self._db.execute(query, (last, _PAGE)).fetchall():
            last = rows[-1]["id"]
            for row in rows:
                path, members = Path(os.fsdecode(row["path"])), tuple(json.loads(row["members"]))
                yield row["id"], Entry(row["name"], path, members, failure=unpack_text(row["failure"]))

    def reuse(self, file: int, content: str) -> bool:
        result = self._db.execute(_reusable(":content"), self._reusable | {"content": content}).fetchone()[0]
        if result is not None:
            with transaction(self._db):
                self._link([file], content, result)
        return result is not None

    def save(self, files: list[int], content: str, record: Record) -> None:
        summary = record.summary | {"content": content, "version": self._reusable["version"]}
        insert = f"INSERT INTO results ({', '.join(summary)}) VALUES ({_slots(len(summary))})"
        with transaction(self._db):
            result = self._db.execute(insert, list(summary.values())).lastrowid
            for table, rows in record.details.items():
                if rows:
                    slots = _slots(len(rows[0]) + 1)
                    self._db.executemany(f"INSERT INTO {table} VALUES ({slots})", [(result, *row) for row in rows])
            self._link(files, content, result)

    def finish(self, folder: str) -> int:
        """Record the run. One that found just what the last did is that run again, and keeps its list of changes."""
        self._db.create_function("family_of", 3, family_of, deterministic=True)
        with transaction(self._db):
            last = self._db.execute("SELECT id, folder FROM runs ORDER BY id DESC LIMIT 1").fetchone()
            if last and last["folder"] == folder and self._same_as(last["id"]):
                return int(last["id"])
            finished = datetime.now().astimezone().isoformat(timespec="seconds")
            run = last["id"] + 1 if last else 1
            self._db.execute("INSERT INTO runs VALUES (?, ?, ?, ?)", (run, folder, self._reusable["version"], finished))
            self._db.execute(
                """INSERT INTO files SELECT ?, name, result, modified, family_of(name, project, developer)
                   FROM intake LEFT JOIN results ON results.id = result""",
                (run,),
            )
            return int(run)

    def _same_as(self, run: int) -> bool:
        now, then = "SELECT name, result FROM intake", "SELECT name, result FROM files WHERE run = :run"
        query = f"SELECT EXISTS ({now} EXCEPT {then}) OR EXISTS ({then} EXCEPT {now})"
        return not self._db.execute(query, {"run": run}).fetchone()[0]

    def _list(self, entry: Entry) -> None:
        path, members = os.fsencode(entry.path), json.dumps(entry.members)
        rest = (path, members, entry.modified, entry.stamp, pack_text(entry.failure), entry.skipped)
        insert = f"INSERT OR IGNORE INTO intake VALUES (NULL, {_slots(8)}, NULL)"
        name, suffix = entry.name, PurePosixPath(entry.name).suffix
        # An archive may hold two files of one name.
        while not self._db.execute(insert, (name, *rest, path + members.encode())).rowcount:
            name = f"{entry.name.removesuffix(suffix)} #{next(self._repeats)}{suffix}"

    def _link(self, files: list[int], content: str, result: int | None) -> None:
        self._db.executemany("UPDATE intake SET result = ? WHERE id = ?", [(result, file) for file in files])
        if not content.startswith(NO_CONTENT):
            self._db.executemany(
                "INSERT OR REPLACE INTO stamps SELECT location, stamp, ? FROM intake WHERE id = ? AND stamp NOTNULL",
                [(content, file) for file in files],
            )


def _reusable(content: str) -> str:
    # A file that is checked again gets a new result, since earlier runs refer to the old one.
    return f"""SELECT max(id) FROM results WHERE content = {content} AND version = :version
               AND (verdict != 'unreadable' OR id > :distrusted)"""


def _slots(number: int) -> str:
    return ", ".join("?" * number)
