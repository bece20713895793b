"""Counts and rates, each with the number of reports behind it."""

import sqlite3
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from ..model.audit import Row
from .listings import grades
from .packing import unpack_text
from .run_query import RunQuery

_BY_SEVERITY = """count(DISTINCT CASE severity WHEN 'error' THEN file END) AS with_errors,
    count(DISTINCT CASE severity WHEN 'warning' THEN file END) AS with_warnings"""


def by_rule(run: RunQuery) -> Iterator[Row]:
    readable = _readable(run)
    query = f"""SELECT rule, min(title) AS title, min(clause) AS clause, count(DISTINCT file) AS reports, {_BY_SEVERITY}
        FROM reports CROSS JOIN findings USING (result) WHERE severity != 'note'
        GROUP BY rule ORDER BY with_errors DESC, reports DESC, rule"""
    for row in run.select(query):
        yield dict(row) | {"title": unpack_text(row["title"]), "out_of": readable, "rate": row["reports"] / readable}


def by_level(run: RunQuery) -> Iterator[Row]:
    query = """SELECT citation AS standard, stated, min(stated_shown) AS stated_shown,
            derived, min(derived_shown) AS derived_shown, count(DISTINCT file) AS reports,
            sum(understated AND errors > 0) AS understated, sum(errors > 0) AS with_errors
        FROM reports CROSS JOIN grades USING (result)
        GROUP BY citation, stated, derived ORDER BY citation, stated NULLS LAST, derived NULLS LAST"""
    return (_with_rate(row) | grades(row) for row in run.select(query))


def by_substance(run: RunQuery) -> Iterator[Row]:
    query = """SELECT substance, count(DISTINCT file) AS reports,
            count(DISTINCT CASE WHEN faulty THEN file END) AS with_errors
        FROM reports CROSS JOIN stocks USING (result)
        GROUP BY substance ORDER BY with_errors DESC, reports DESC, substance"""
    return map(_with_rate, run.select(query))


def by_consultancy(run: RunQuery) -> Iterator[Row]:
    query = """SELECT consultancy, count(*) AS reports, sum(category IS 'understated') AS understated,
            sum(errors > 0) AS with_errors
        FROM reports WHERE consultancy NOTNULL GROUP BY consultancy ORDER BY reports DESC, consultancy"""
    rows = [_with_rate(row) | {"rate_low": wilson_low(row["with_errors"], row["reports"])} for row in run.select(query)]
    return iter(sorted(rows, key=lambda row: -row["rate_low"]))


def by_quality_class(run: RunQuery) -> Iterator[Row]:
    readable = _readable(run)
    query = f"""SELECT quality_class(fact, understates) AS code, {_BY_SEVERITY}
        FROM reports CROSS JOIN findings USING (result) WHERE severity != 'note'
        GROUP BY code HAVING code NOTNULL ORDER BY length(code), code"""
    for row in run.select(query):
        yield dict(row) | {
            "quality_class": run.quality_class(row["code"]),
            "out_of": readable,
            "rate": row["with_errors"] / readable,
        }


def by_unread_heading(run: RunQuery) -> Iterator[Row]:
    """The commonest first. SQLite takes the other columns of the example from the row that has the least ``file``."""
    query = """SELECT heading, form, count(DISTINCT file) AS reports, min(file) AS file, result,
            unread_headings.place, message
        FROM reports CROSS JOIN unread_headings USING (result)
        GROUP BY heading, form ORDER BY reports DESC, heading, form"""
    for row in run.select(query):
        yield dict(row) | {"place": unpack_text(row["place"]), "message": unpack_text(row["message"])}


@lru_cache(maxsize=1024)
def wilson_low(hits: int, trials: int) -> float:
    """The lower end of Wilson's 95% score interval for a proportion."""
    from scipy.stats import binomtest

    return float(binomtest(hits, trials).proportion_ci(0.95, method="wilson").low)


def _with_rate(row: sqlite3.Row) -> dict[str, Any]:
    return dict(row) | {"rate": row["with_errors"] / row["reports"]}


def _readable(run: RunQuery) -> int:
    return int(run.select("SELECT count(*) FROM reports WHERE verdict != 'unreadable'").fetchone()[0])
