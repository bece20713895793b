"""The tables that have a row for each file or finding. SQLite sorts them, so they take no memory."""

import sqlite3
from collections.abc import Iterator
from typing import Any

from .labels import CATEGORIES, SEVERITIES, VERDICTS, Coded
from .record import unpack_text
from .scope import Scope
from .tables import Row

_POSITION = " ".join(f"WHEN '{category}' THEN {position}" for position, category in enumerate(CATEGORIES))
_QUEUE_ORDER = f"""CASE category {_POSITION} ELSE {len(CATEGORIES)} END,
    CASE WHEN category LIKE '%understated' THEN figure END DESC, grade_errors DESC, errors DESC, warnings DESC, file"""
# Of several grades in one report, the one that is understated.
_WITH_GRADE = """reports LEFT JOIN grades ON grades.rowid =
    (SELECT rowid FROM grades WHERE result = reports.result ORDER BY understated DESC, rowid LIMIT 1)"""


def queue(scope: Scope) -> Iterator[Row]:
    rows = scope.select(f"SELECT * FROM {_WITH_GRADE} WHERE category NOTNULL ORDER BY {_QUEUE_ORDER}")
    for rank, row in enumerate(rows, 1):
        yield _report(row) | {
            "rank": rank,
            "category": CATEGORIES[row["category"]],
            "reason": unpack_text(row["reason"]),
            "place": unpack_text(row["place"]),
        }


def reports(scope: Scope) -> Iterator[Row]:
    query = f"""SELECT reports.*, grades.*, figures.stated AS stated_figure, figures.derived AS derived_figure
        FROM {_WITH_GRADE} LEFT JOIN figures ON figures.rowid =
            (SELECT rowid FROM figures WHERE result = reports.result ORDER BY derived DESC, rowid LIMIT 1)
        ORDER BY file"""
    return (_report(row) | {"standard": row["citation"]} for row in scope.select(query))


def findings(scope: Scope) -> Iterator[Row]:
    """In the order of the queue."""
    query = f"""SELECT file, findings.*, quality_class(fact, understates) AS quality
        FROM reports CROSS JOIN findings USING (result)
        ORDER BY {_QUEUE_ORDER}, severity != 'error', severity != 'warning', changes_grade DESC, findings.rowid"""
    for row in scope.select(query):
        yield finding(row) | {
            "place": unpack_text(row["place"]),
            "changes_grade": bool(row["changes_grade"]),
            "quality_class": scope.quality_class(row["quality"] if row["severity"] != "note" else None),
        }


def skipped(scope: Scope) -> Iterator[Row]:
    query = "SELECT name AS file FROM files WHERE run = ? AND result ISNULL ORDER BY name"
    return map(dict, scope.select(query, scope.run.id))


def finding(row: sqlite3.Row) -> dict[str, Any]:
    return dict(row) | {"severity": SEVERITIES[row["severity"]], "message": unpack_text(row["message"])}


def grade(code: str | None, packed_label: str | None) -> Coded | None:
    label = unpack_text(packed_label)
    return Coded(code, label) if code and label else None


def _report(row: sqlite3.Row) -> dict[str, Any]:
    return dict(row) | {
        "verdict": VERDICTS[row["verdict"]],
        "stated_grade": grade(row["stated"], row["stated_shown"]),
        "derived_grade": grade(row["derived"], row["derived_shown"]),
    }
