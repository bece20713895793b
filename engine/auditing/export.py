"""Write an audit to files. A file is replaced only by a complete one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..model.audit import Totals
from ..model.errors import EnvriskError
from ..model.text import Language, Text
from ..render.audit.data import json_pieces, write_csv
from ..render.audit.tables import TABLES
from ..runtime.files import replacing, require_suffix
from .database import AuditDatabase, open_audit
from .errors import AuditError, failure
from .schema import AUDIT_DATABASE

SUFFIXES = (".xlsx", ".json", ".csv")

_STORED = Text(
    "审查结果已存入数据库，再次运行同一命令即可导出，不会重新检查。",
    " The results are in the database: the same command will write them out without checking again.",
)
_OPEN = Text(
    "文件正在表格软件中打开，请先关闭；若并未打开，请删除残留的 {lock}。",
    "it is open in a spreadsheet program; close it. If it is not, delete the leftover {lock}.",
)
_SUBMITTED = Text(
    "这是被审查的文件或审查数据库，不能覆盖。请换一个文件名。",
    "this is one of the audited files, or the database, and is never overwritten. Choose another name.",
)


def export(totals: Totals, db: Path, path: Path, language: Language) -> list[Path]:
    suffix = require_suffix(path, SUFFIXES)
    # A CSV file holds one table, so the queue takes the name and the others stand beside it.
    beside = {name: path.with_stem(f"{path.stem}-{name}") for name in TABLES if suffix == ".csv" and name != "queue"}
    targets = {"queue": path} | beside
    with open_audit(db, totals.run) as database:
        _claim(list(targets.values()), database)
        for table, target in targets.items():
            with _replacing(target) as draft:
                if suffix == ".xlsx":
                    from ..render.audit.workbook import write_workbook

                    write_workbook(database, draft, language)
                elif suffix == ".csv":
                    write_csv(database, table, draft, language)
                else:
                    with draft.open("w", encoding="utf-8", newline="\n") as stream:
                        stream.writelines(json_pieces(totals, database, language))
    return list(targets.values())


def _claim(paths: list[Path], database: AuditDatabase) -> None:
    """Note outputs that lie in the audited folder, so that the next run does not take them for reports."""
    folder = Path(database.run.folder)
    for path in paths:
        real = path.resolve()
        key = (os.fsencode(real),)
        if real == database.path.resolve():
            raise failure(path, _SUBMITTED)
        if real.is_relative_to(folder):
            with AUDIT_DATABASE.opened(database.path, "write") as connection:
                if real.exists() and not connection.execute("SELECT 1 FROM outputs WHERE path = ?", key).fetchone():
                    raise failure(path, _SUBMITTED)
                connection.execute("INSERT OR IGNORE INTO outputs VALUES (?)", key)


@contextmanager
def _replacing(path: Path) -> Iterator[Path]:
    # Only Windows refuses to replace an open file. Elsewhere the program's lock file is the one sign.
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):
        if os.path.exists(path.with_name(lock)) and path.exists():  # noqa: PTH110 (the name may be too long)
            raise failure(path, _OPEN.fill(lock=lock) + _STORED)
    try:
        with replacing(path) as draft:
            yield draft
    except AuditError:
        raise
    except EnvriskError as error:
        raise AuditError(error.cause + Text("。", ".") + _STORED) from error
