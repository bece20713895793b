"""Write an audit to files. A file is replaced only by a complete one."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path

from ..model.errors import EnvriskError
from ..model.text import Language, Text
from ..render.console import inert
from ..render.files import replacing, require_suffix
from ..version import VERSION
from .database import AuditDatabase, open_audit
from .outcome import Audit
from .schema import AuditError, connect, explained, failure
from .tables import TABLES, Row

AUDIT_FORMAT = 1
SUFFIXES = (".xlsx", ".json", ".csv")

_ROWS_AT_A_TIME = 2000
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")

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


def export(audit: Audit, path: Path, language: Language) -> list[Path]:
    suffix = require_suffix(path, SUFFIXES)
    # A CSV file holds one table, so the queue takes the name and the others stand beside it.
    beside = {name: path.with_stem(f"{path.stem}-{name}") for name in TABLES if suffix == ".csv" and name != "queue"}
    targets = {"queue": path} | beside
    with open_audit(audit.database, audit.run) as database:
        _claim(list(targets.values()), database)
        for table, target in targets.items():
            with _replacing(target) as draft:
                if suffix == ".xlsx":
                    from .workbook import write_workbook

                    write_workbook(database, draft, language)
                elif suffix == ".csv":
                    _write_csv(database, table, draft, language)
                else:
                    with draft.open("w", encoding="utf-8", newline="\n") as stream:
                        stream.writelines(json_pieces(audit, database, language))
    return list(targets.values())


def json_pieces(audit: Audit, database: AuditDatabase, language: Language) -> Iterator[str]:
    """One JSON object on one line, in pieces, so that a large one is never held whole."""
    head = {
        "format": AUDIT_FORMAT,
        **{name: getattr(audit, name) for name in ("files", "checked", "reused", "verdicts", "run")},
        "previous_run": database.previous and database.previous.id,
        "version": VERSION,
        "rules_version": database.run.version,
        "notes": {name: database.note(name)(language) for name in TABLES},
    }
    yield json.dumps(head, ensure_ascii=False).removesuffix("}")
    for name, table in TABLES.items():
        yield f', "{name}": ['
        for number, rows in enumerate(_batches(database, name)):
            listed = json.dumps([table.as_data(row, language) for row in rows], ensure_ascii=False)
            yield (", " if number else "") + listed[1:-1]
        yield "]"
    yield "}\n"


def _write_csv(database: AuditDatabase, name: str, path: Path, language: Language) -> None:
    import pandas

    table = TABLES[name]
    # The byte-order mark tells Excel that this is UTF-8.
    with path.open("w", encoding="utf-8-sig", newline="") as stream:
        headings = [column.label(language) for column in table.columns]
        pandas.DataFrame(columns=headings).to_csv(stream, index=False, lineterminator="\r\n")
        for rows in _batches(database, name):
            cells = [list(map(_never_a_formula, table.as_shown(row, language))) for row in rows]
            pandas.DataFrame(cells, dtype=object).to_csv(stream, index=False, header=False, lineterminator="\r\n")


def _never_a_formula(value: str | float | None) -> str | float | None:
    if not isinstance(value, str):
        return value
    return ("'" if value.lstrip().startswith(_FORMULA_STARTS) else "") + inert(value)


def _batches(database: AuditDatabase, table: str) -> Iterator[list[Row]]:
    rows = database.rows(table)
    while batch := list(islice(rows, _ROWS_AT_A_TIME)):
        yield batch


def _claim(paths: list[Path], database: AuditDatabase) -> None:
    """Note outputs that lie in the audited folder, so that the next run does not take them for reports."""
    folder = Path(database.run.folder)
    with explained(database.path), closing(connect(database.path)) as connection:
        for path in paths:
            real = path.resolve()
            key = (os.fsencode(real),)
            if real == database.path.resolve():
                raise failure(path, _SUBMITTED)
            if real.is_relative_to(folder):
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
