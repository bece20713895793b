"""Signs that no single report shows. Each search is one sort and one pass, so its cost grows as n log n."""

from __future__ import annotations

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, groupby
from math import log10
from typing import NamedTuple

from ..model.audit import Row
from ..model.figure import show_number
from ..model.text import COMMA, Text
from ..render.audit.labels import LEADS
from .packing import unpack_text
from .run_query import RunQuery
from .signals import signals

_FILES_NAMED = 6
_THRESHOLDS_NAMED = 8

_WHO = "file, result, family, project, consultancy"
_SHARED = Text(
    "{projects} 个不同项目的{what}相同：{sample}。可能抄自同一来源，也可能是同一项目的不同文件。",
    "{projects} different projects have the same {what}: {sample}. They may be copied, or be one project after all.",
)
_WHAT_IS_SHARED = {
    "same_table": Text("危险物质及其存在量", "substances and quantities"),
    "similar_table": Text("危险物质及其存在量除一行外都", "substances and quantities but for one row"),
    "same_figure": Text("主要计算结果（Q 值等）", "main result, such as Q"),
    "same_source_terms": Text("泄漏、蒸发等释放速率", "release rates"),
    "same_predictions": Text("预测距离、浓度", "predicted distances and concentrations"),
    "same_receptors": Text("敏感目标距离和人口", "distances and populations of receptors"),
}
# For one group of reports, each of these is an echo of the one before.
_ABOUT_THE_TABLE = ("same_table", "similar_table", "same_figure")
_BUNCHED = Text(
    "{who}：{under} 个项目的“{label}”在 {low}～{edge} 之间，刚好不到分界值；{edge}～{high} 之间只有 {over} 个。"
    "若两侧机会均等，出现这种情形的概率{chance}。",
    "{who}: {label} is just under the edge, from {low} to {edge}, in {under} projects, and from {edge} to {high} in "
    "only {over}. Were both sides equally likely, the chance of this would be {chance}.",
)
_THRESHOLDS = Text(
    "{substance}未能对应到 {citation} 的物质清单，各报告所取临界量不同：{choices}。",
    "{substance} was not matched to the list of {citation}, and reports give it different thresholds: {choices}.",
)
_SAME_FILE = Text(
    "这些文件的内容完全相同，可能是重复报送；统计中各计一份。",
    "These files are identical and may have been submitted twice. Each is counted as a report.",
)


class Lead(NamedTuple):
    kind: str
    message: Text
    members: list[sqlite3.Row]


def leads(run: RunQuery) -> Iterator[Row]:
    for number, (kind, message, members) in enumerate(_search(run), 1):
        files = list(dict.fromkeys(member["file"] for member in members))
        named = "\n".join(files[:_FILES_NAMED] + ["…"] * (len(files) > _FILES_NAMED))
        yield {"lead": number, "kind": LEADS[kind], "message": message, "reports": len(files), "files": named}


def lead_files(run: RunQuery) -> Iterator[Row]:
    for number, lead in enumerate(_search(run), 1):
        yield from ({"lead": number, "value": None} | dict(member) for member in lead.members)


def chance_of_at_least(heads: int, tosses: int) -> float:
    """For a fair coin."""
    from scipy.stats import binomtest

    return float(binomtest(heads, tosses, alternative="greater").pvalue)


def _search(run: RunQuery) -> Iterator[Lead]:
    return chain(_shared_fingerprints(run), _bunches(run), _differing_thresholds(run), _identical_files(run))


def _projects(members: Iterable[sqlite3.Row]) -> int:
    """Drafts of one report count once, and so do copies of one file."""
    return len(set({member["result"]: member["family"] for member in members}.values()))


def _groups(rows: Iterable[sqlite3.Row], *keys: str) -> Iterator[list[sqlite3.Row]]:
    return (list(group) for _, group in groupby(rows, lambda row: [row[key] for key in keys]))


def _shared_fingerprints(run: RunQuery) -> Iterator[Lead]:
    # n reports make about n² pairs, so one figure needs that many possible values before a match means anything.
    digits_needed = 2 * log10(run.select("SELECT count(*) FROM reports").fetchone()[0])
    query = f"""SELECT {_WHO}, kind, digest, sample FROM reports CROSS JOIN marks USING (result)
        WHERE (kind != 'same_figure' OR digits >= ?)
            AND digest IN (SELECT digest FROM marks GROUP BY 1 HAVING count(*) > 1)
        ORDER BY kind != 'same_table', kind != 'similar_table', kind, digits DESC, digest, file"""
    explained: set[frozenset[int]] = set()
    for members in _groups(run.select(query, digits_needed), "kind", "digest"):
        if (projects := _projects(members)) < 2:
            continue
        kind, results = members[0]["kind"], frozenset(member["result"] for member in members)
        if kind in _ABOUT_THE_TABLE:
            if results in explained:
                continue
            explained.add(results)
        message = _SHARED.fill(projects=projects, what=_WHAT_IS_SHARED[kind], sample=members[0]["sample"])
        yield Lead(kind, message, members)


def _bunches(run: RunQuery) -> Iterator[Lead]:
    query = f"""SELECT {_WHO}, label, coalesce(stated, derived) AS value FROM reports CROSS JOIN figures USING (result)
        WHERE fact = ? AND value >= ? AND value < ? ORDER BY file"""
    window = signals().window
    for fact, edges in signals().edges.items():
        for edge in edges:
            near = run.select(query, fact, edge * window, edge / window).fetchall()
            by_consultancy = defaultdict(list)
            for member in near:
                by_consultancy[member["consultancy"]].append(member)
            yield from _bunch(Text("全部报告", "All reports"), near, edge)
            for name, members in by_consultancy.items():
                if name and len(members) < len(near):
                    # Among many consultancies some will look odd by chance, so each is held to a stricter test.
                    yield from _bunch(Text.same(name), members, edge, comparisons=len(by_consultancy))


def _bunch(who: Text, near: list[sqlite3.Row], edge: float, comparisons: int | None = None) -> Iterator[Lead]:
    below = [member for member in near if member["value"] < edge]
    if not below:
        return
    under, over = _projects(below), _projects(member for member in near if member["value"] >= edge)
    chance = chance_of_at_least(under, under + over)
    bunch = signals().bunch
    lopsided = comparisons is None and under >= max(bunch.fewest, bunch.times_as_many * over)
    if lopsided or chance * (comparisons or 1) < bunch.chance:
        window = signals().window
        message = _BUNCHED.fill(
            who=who,
            label=unpack_text(below[0]["label"]),
            under=under,
            over=over,
            edge=show_number(edge),
            low=show_number(edge * window, 3),
            high=show_number(edge / window, 3),
            chance=Text(f"为 {chance:.1%}", f"{chance:.1%}") if chance >= 0.001 else Text("不足 0.1%", "under 0.1%"),
        )
        yield Lead("bunching", message, below)


def _differing_thresholds(run: RunQuery) -> Iterator[Lead]:
    query = f"""SELECT DISTINCT {_WHO}, citation, substance, threshold AS value
        FROM reports CROSS JOIN stocks USING (result) WHERE NOT listed AND threshold > 0
        ORDER BY citation, substance, threshold DESC, file"""
    for members in _groups(run.select(query), "citation", "substance"):
        choices = Counter(member["value"] for member in members)
        if len(choices) > 1 and _projects(members) > 1:
            named = [
                Text("{value} t（{reports} 份）", "{value} t in {reports}").fill(
                    value=show_number(value), reports=reports
                )
                for value, reports in choices.most_common(_THRESHOLDS_NAMED)
            ] + [Text.same("…")] * (len(choices) > _THRESHOLDS_NAMED)
            yield Lead("thresholds", _THRESHOLDS.fill(**members[0], choices=COMMA.join(named)), members)


def _identical_files(run: RunQuery) -> Iterator[Lead]:
    query = f"SELECT {_WHO} FROM reports WHERE verdict != 'unreadable' ORDER BY content, file"
    return (Lead("same_file", _SAME_FILE, members) for members in _groups(run.select(query), "result") if members[1:])
