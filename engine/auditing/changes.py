"""What became of each error and warning: since the previous run, or since the previous draft of the report."""

from __future__ import annotations

import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from ..model.audit import Row
from ..render.audit.labels import CHANGES, COMPARISONS
from .drafts import draft_order
from .listings import finding
from .run_query import RunQuery


class _Pair(NamedTuple):
    comparison: str
    before: sqlite3.Row | None
    after: sqlite3.Row | None


def changes(run: RunQuery) -> Iterator[Row]:
    """Reports that changed come first. Each kind takes a pass of its own, so that nothing is held in memory."""
    for wanted in ({"resubmitted", "edited", "rechecked"}, {"added", "removed"}, {"unchanged"}):
        for pair in _pairs(run):
            if pair.comparison in wanted:
                for change, row in _compare(run, pair):
                    yield finding(row) | {
                        "change": CHANGES[change],
                        "comparison": COMPARISONS[pair.comparison],
                        "file": pair.after and pair.after["name"],
                        "earlier_file": pair.before and pair.before["name"],
                    }


def _pairs(run: RunQuery) -> Iterator[_Pair]:
    previous = run.previous
    same_folder = previous is not None and previous.folder == run.current.folder
    # In one folder, a file that kept its name is the same report, even if it no longer shows its project.
    query = """SELECT run, name, result, modified, content, verdict, figure, unchecked,
            coalesce((SELECT family FROM files AS f WHERE :same AND f.run = :now AND f.name = files.name), family) kin
        FROM files JOIN results ON results.id = result WHERE run IN (:now, :then) ORDER BY kin"""
    rows = run.select(query, now=run.current.id, then=previous and previous.id, same=same_folder)
    for _, group in groupby(rows, lambda row: row["kin"]):
        family = list(group)
        if len(family) > 1:
            family.sort(key=lambda row: draft_order(row["name"], row["modified"]))
        now = [row for row in family if row["run"] == run.current.id]
        then = {row["name"]: row for row in family if row["run"] != run.current.id}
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


def _compare(run: RunQuery, pair: _Pair) -> Iterator[tuple[str, sqlite3.Row]]:
    before, after = _faults(run, pair.before), _faults(run, pair.after)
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
    yield from ((_fate(run, row, pair), row) for rows in earlier.values() for row in rows)
    yield from later


def _fate(run: RunQuery, fault: sqlite3.Row, pair: _Pair) -> str:
    """A fault that is gone is fixed only if it could have been found again."""
    before, after = pair.before, pair.after
    if after is None or before is None:
        return "withdrawn"
    lost_figure = before["figure"] is not None and after["figure"] is None
    unchecked = json.loads(after["unchecked"])
    not_made = [fault["rule"], fault["subject"] or ""] in unchecked or [fault["rule"], ""] in unchecked
    lost_table = _unread(run, after) - _unread(run, before)
    return "unverified" if after["verdict"] == "unreadable" or lost_figure or lost_table or not_made else "fixed"


def _unread(run: RunQuery, file: sqlite3.Row) -> Counter[str | None]:
    """The unread tables, by the form that each looks like. Their places may move from draft to draft."""
    return Counter(form for (form,) in run.select("SELECT form FROM unread_tables WHERE result = ?", file["result"]))


def _faults(run: RunQuery, file: sqlite3.Row | None) -> list[sqlite3.Row]:
    query = "SELECT * FROM findings WHERE result = ? AND severity != 'note' ORDER BY rowid"
    return run.select(query, file["result"]).fetchall() if file else []


def _key(fault: sqlite3.Row) -> tuple[str, ...]:
    return fault["rule"], fault["fact"], fault["subject"]
