"""The tables that have a row for each file or finding. SQLite sorts them, so they take no memory."""

import sqlite3
from collections.abc import Iterator
from typing import Any

from ..model.audit import Coded, Row
from ..render.audit.labels import CATEGORIES, NOT_DERIVED, NOT_STATED, SEVERITIES, VERDICTS
from .packing import unpack_text
from .run_query import RunQuery

_POSITION = " ".join(f"WHEN '{category}' THEN {position}" for position, category in enumerate(CATEGORIES))
_QUEUE_ORDER = f"""CASE category {_POSITION} ELSE {len(CATEGORIES)} END,
    CASE WHEN category LIKE '%understated' THEN figure END DESC, grade_errors DESC, errors DESC, warnings DESC,
    figure DESC, file"""
# Of several grades or figures in one report, the one that stands for it is stored first.
_WITH_GRADE = """reports LEFT JOIN grades ON grades.rowid =
    (SELECT rowid FROM grades WHERE result = reports.result ORDER BY rowid LIMIT 1)"""


def queue(run: RunQuery) -> Iterator[Row]:
    rows = run.select(f"SELECT * FROM {_WITH_GRADE} WHERE category NOTNULL ORDER BY {_QUEUE_ORDER}")
    for rank, row in enumerate(rows, 1):
        yield _report(row) | {
            "rank": rank,
            "category": CATEGORIES[row["category"]],
            "reason": unpack_text(row["reason"]),
            "place": unpack_text(row["place"]),
        }


def reports(run: RunQuery) -> Iterator[Row]:
    query = f"""SELECT reports.*, grades.*, figures.stated AS stated_figure, figures.derived AS derived_figure,
            (SELECT count(*) FROM unread_tables WHERE result = reports.result) AS unread_tables
        FROM {_WITH_GRADE} LEFT JOIN figures ON figures.rowid =
            (SELECT rowid FROM figures WHERE result = reports.result ORDER BY rowid LIMIT 1)
        ORDER BY file"""
    return (_report(row) | {"standard": row["citation"]} for row in run.select(query))


def findings(run: RunQuery) -> Iterator[Row]:
    """In the order of the queue."""
    query = f"""SELECT file, findings.*, quality_class(fact, understates) AS quality
        FROM reports CROSS JOIN findings USING (result)
        ORDER BY {_QUEUE_ORDER}, severity != 'error', severity != 'warning', changes_grade DESC, findings.rowid"""
    for row in run.select(query):
        yield finding(row) | {
            "place": unpack_text(row["place"]),
            "changes_grade": bool(row["changes_grade"]),
            "quality_class": run.quality_class(row["quality"] if row["severity"] != "note" else None),
        }


def unread_tables(run: RunQuery) -> Iterator[Row]:
    """Those that may change a grade first."""
    query = """SELECT file, unread_tables.* FROM reports CROSS JOIN unread_tables USING (result)
        ORDER BY may_change_grade DESC, file, unread_tables.rowid"""
    for row in run.select(query):
        yield dict(row) | {
            "place": unpack_text(row["place"]),
            "message": unpack_text(row["message"]),
            "may_change_grade": bool(row["may_change_grade"]),
        }


def skipped(run: RunQuery) -> Iterator[Row]:
    query = "SELECT name AS file FROM files WHERE run = ? AND result ISNULL ORDER BY name"
    return map(dict, run.select(query, run.current.id))


def finding(row: sqlite3.Row) -> dict[str, Any]:
    return dict(row) | {"severity": SEVERITIES[row["severity"]], "message": unpack_text(row["message"])}


def grades(row: sqlite3.Row) -> dict[str, Coded]:
    def coded(side: str, absent: Coded) -> Coded:
        label = unpack_text(row[f"{side}_shown"])
        return Coded(row[side], label) if row[side] and label else absent

    return {"stated_grade": coded("stated", NOT_STATED), "derived_grade": coded("derived", NOT_DERIVED)}


def _report(row: sqlite3.Row) -> dict[str, Any]:
    graded = grades(row) if row["citation"] else {"stated_grade": None, "derived_grade": None}
    return dict(row) | graded | {"verdict": VERDICTS[row["verdict"]]}
