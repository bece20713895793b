"""Counts and rates, each with the number of reports behind it."""

import sqlite3
from collections.abc import Iterator
from math import sqrt
from typing import Any

from .listings import grades
from .record import unpack_text
from .scope import Scope
from .tables import Row

_Z_95 = 1.96
_BY_SEVERITY = """count(DISTINCT CASE severity WHEN 'error' THEN file END) AS with_errors,
    count(DISTINCT CASE severity WHEN 'warning' THEN file END) AS with_warnings"""


def by_rule(scope: Scope) -> Iterator[Row]:
    readable = _readable(scope)
    query = f"""SELECT rule, min(title) AS title, min(clause) AS clause, count(DISTINCT file) AS reports, {_BY_SEVERITY}
        FROM reports CROSS JOIN findings USING (result) WHERE severity != 'note'
        GROUP BY rule ORDER BY with_errors DESC, reports DESC, rule"""
    for row in scope.select(query):
        yield dict(row) | {"title": unpack_text(row["title"]), "out_of": readable, "rate": row["reports"] / readable}


def by_level(scope: Scope) -> Iterator[Row]:
    query = """SELECT citation AS standard, stated, min(stated_shown) AS stated_shown,
            derived, min(derived_shown) AS derived_shown, count(DISTINCT file) AS reports,
            sum(understated AND errors > 0) AS understated, sum(errors > 0) AS with_errors
        FROM reports CROSS JOIN grades USING (result)
        GROUP BY citation, stated, derived ORDER BY citation, stated NULLS LAST, derived NULLS LAST"""
    return (_with_rate(row) | grades(row) for row in scope.select(query))


def by_substance(scope: Scope) -> Iterator[Row]:
    query = """SELECT substance, count(DISTINCT file) AS reports,
            count(DISTINCT CASE WHEN faulty THEN file END) AS with_errors
        FROM reports CROSS JOIN stocks USING (result)
        GROUP BY substance ORDER BY with_errors DESC, reports DESC, substance"""
    return map(_with_rate, scope.select(query))


def by_consultancy(scope: Scope) -> Iterator[Row]:
    query = """SELECT consultancy, count(*) AS reports, sum(category IS 'understated') AS understated,
            sum(errors > 0) AS with_errors
        FROM reports WHERE consultancy NOTNULL GROUP BY consultancy ORDER BY reports DESC, consultancy"""
    rows = [
        _with_rate(row) | {"rate_low": wilson_low(row["with_errors"], row["reports"])} for row in scope.select(query)
    ]
    return iter(sorted(rows, key=lambda row: -row["rate_low"]))


def by_quality_class(scope: Scope) -> Iterator[Row]:
    readable = _readable(scope)
    query = f"""SELECT quality_class(fact, understates) AS code, {_BY_SEVERITY}
        FROM reports CROSS JOIN findings USING (result) WHERE severity != 'note'
        GROUP BY code HAVING code NOTNULL ORDER BY length(code), code"""
    for row in scope.select(query):
        yield dict(row) | {
            "quality_class": scope.quality_class(row["code"]),
            "out_of": readable,
            "rate": row["with_errors"] / readable,
        }


def wilson_low(hits: int, trials: int) -> float:
    """The lower end of Wilson's 95% score interval for a proportion."""
    spread = _Z_95 * sqrt(hits * (trials - hits) / trials + _Z_95**2 / 4)
    return max(0.0, (hits + _Z_95**2 / 2 - spread) / (trials + _Z_95**2))


def _with_rate(row: sqlite3.Row) -> dict[str, Any]:
    return dict(row) | {"rate": row["with_errors"] / row["reports"]}


def _readable(scope: Scope) -> int:
    return int(scope.select("SELECT count(*) FROM reports WHERE verdict != 'unreadable'").fetchone()[0])
