"""An audit as JSON and as CSV. Rows are written as they come, so that a large audit is never held whole."""

import csv
import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ...model.audit import AuditTables, Totals
from ...model.text import Language
from ...version import VERSION
from ..console import inert
from .tables import TABLES

AUDIT_FORMAT = 1

_ROWS_AT_A_TIME = 2000
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def json_pieces(totals: Totals, database: AuditTables, language: Language) -> Iterator[str]:
    """One JSON object on one line."""
    head = {
        "format": AUDIT_FORMAT,
        **{name: getattr(totals, name) for name in ("files", "checked", "reused", "verdicts", "run")},
        "previous_run": database.previous and database.previous.id,
        "version": VERSION,
        "rules_version": database.run.version,
        "notes": {name: database.note(name)(language) for name in TABLES},
    }
    yield json.dumps(head, ensure_ascii=False).removesuffix("}")
    for name, table in TABLES.items():
        yield f', "{name}": ['
        rows, separator = database.rows(name), ""
        while batch := [table.as_data(row, language) for row in islice(rows, _ROWS_AT_A_TIME)]:
            yield separator + json.dumps(batch, ensure_ascii=False)[1:-1]
            separator = ", "
        yield "]"
    yield "}\n"


def write_csv(database: AuditTables, name: str, path: Path, language: Language) -> None:
    table = TABLES[name]
    # The byte-order mark tells Excel that this is UTF-8.
    with path.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(column.label(language) for column in table.columns)
        writer.writerows(map(_never_a_formula, table.as_shown(row, language)) for row in database.rows(name))


def _never_a_formula(value: str | float | None) -> str | float | None:
    if not isinstance(value, str):
        return value
    return ("'" if value.lstrip().startswith(_FORMULA_STARTS) else "") + inert(value)
