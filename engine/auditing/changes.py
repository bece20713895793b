"""What became of each error and warning: since the previous run, or since the previous draft of the report."""

from __future__ import annotations

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from .drafts import draft_order
from .labels import CHANGES, COMPARISONS
from .listings import finding
from .scope import Scope
from .tables import Row


class _Pair(NamedTuple):
    comparison: str
    before: sqlite3.Row | None
    after: sqlite3.Row | None


def changes(scope: Scope) -> Iterator[Row]:
    """Reports that changed come first. Each kind takes a pass of its own, so that nothing is held in memory."""
    for wanted in ({"resubmitted", "edited", "rechecked"}, {"added", "removed"}, {"unchanged"}):
        for pair in _pairs(scope):
            if pair.comparison in wanted:
                for change, row in _compare(scope, pair):
                    yield finding(row) | {
                        "change": CHANGES[change],
                        "comparison": COMPARISONS[pair.comparison],
                        "file": pair.after and pair.after["name"],
                        "earlier_file": pair.before and pair.before["name"],
                    }


def _pairs(scope: Scope) -> Iterator[_Pair]:
    previous = scope.previous
    same_folder = previous is not None and previous.folder == scope.run.folder
    # In one folder, a file that kept its name is the same report, even if it no longer shows its project.
    query = """SELECT run, name, result, modified, content, verdict, figure, unchecked,
            coalesce((SELECT family FROM files AS f WHERE :same AND f.run = :now AND f.name = files.name), family) kin
        FROM files JOIN results ON results.id = result WHERE run IN (:now, :then) ORDER BY kin"""
    rows = scope.select(query, now=scope.run.id, then=previous and previous.id, same=same_folder)
    for _, group in groupby(rows, lambda row: row["kin"]):
        family = list(group)
        if len(family) > 1:
            family.sort(key=lambda row: draft_order(row["name"], row["modified"]))
        now = [row for row in family if row["run"] == scope.run.id]
        then = {row["name"]: row for row in family if row["run"] != scope.run.id}
        for pair in _pairs_in_family(now, then):
            # A first run, or one of another folder, has neither gained nor lost files: it is simply another intake.
            if same_folder or (pair.before and pair.after):
                yield pair


def _pairs_in_family(now: list[sqlite3.Row], then: dict[str, sqlite3.Row]) -> Iterator[_Pair]:
    names = {row["name"] for row in now}
    gone = [row for name, row in then.items() if name not in names]
    for draft_before, after in pairwise([None, *now]):
        assert after
        namesake = then.get(after["name"])
        if namesake and namesake["result"] != after["result"]:
            yield _Pair("rechecked" if namesake["content"] == after["content"] else "edited", namesake, after)
        elif draft_before and draft_before["content"] != after["content"]:
            yield _Pair("resubmitted", draft_before, after)
        elif before := namesake or (gone.pop() if gone else None):
            yield _Pair("unchanged" if before["content"] == after["content"] else "resubmitted", before, after)
        else:
            yield _Pair("added", None, after)
    yield from (_Pair("removed", before, None) for before in gone)


def _compare(scope: Scope, pair: _Pair) -> Iterator[tuple[str, sqlite3.Row]]:
    before, after = _faults(scope, pair.before), _faults(scope, pair.after)
    # A figure that was changed and is still wrong is the same fault, though its id may not be.
    earlier: dict[tuple[str, ...], list[sqlite3.Row]] = defaultdict(list)
    for row in before:
        earlier[_key(row)].append(row)
    still_there = {row["id"] for row in after}
    for rows in earlier.values():
        rows.sort(key=lambda row: row["id"] in still_there)
    later = []
    for row in after:
        matched = earlier[_key(row)] and earlier[_key(row)].pop()
        later.append(("remaining" if matched else "new", row))
    yield from ((_fate(row, pair), row) for rows in earlier.values() for row in rows)
    yield from later


def _fate(fault: sqlite3.Row, pair: _Pair) -> str:
    """A fault that is gone is fixed only if it could have been found again."""
    before, after = pair.before, pair.after
    if after is None or before is None:
        return "withdrawn"
    lost_figure = before["figure"] is not None and after["figure"] is None
    unchecked = json.loads(after["unchecked"])
    not_made = [fault["rule"], fault["subject"] or ""] in unchecked or [fault["rule"], ""] in unchecked
    return "unverified" if after["verdict"] == "unreadable" or lost_figure or not_made else "fixed"


def _faults(scope: Scope, file: sqlite3.Row | None) -> list[sqlite3.Row]:
    query = "SELECT * FROM findings WHERE result = ? AND severity != 'note' ORDER BY rowid"
    return scope.select(query, file["result"]).fetchall() if file else []


def _key(fault: sqlite3.Row) -> tuple[str, ...]:
    return fault["rule"], fault["fact"], fault["subject"]
