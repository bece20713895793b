"""Where a report stands in the queue, and the one thing that a reviewer should look at first."""

from typing import NamedTuple

from ..model.result import Finding, Result
from ..model.text import SEMICOLON, Text
from ..render import ledger

_GAPS_NAMED = 2
_EFFECTS = Text("更正后，{effects}。", " Once corrected, {effects}.")
_NOTHING_FOUND = Text("未找到可复核的环境风险计算", "no risk calculation that could be recomputed was found")


class Triage(NamedTuple):
    """With no ``category``, there is nothing to review."""

    category: str | None
    reason: Text | None = None
    place: Text | None = None


def triage(result: Result) -> Triage:
    faults = [finding for finding in result.findings if finding.severity != "note"]
    category = _category(result, bool(faults))
    if category is None:
        return Triage(None)
    if faults and category not in ("unreadable", "incomplete"):
        first = min(faults, key=lambda each: (each.severity != "error", each.doubtful, not each.changes_grade))
        return Triage(category, _with_effects(first, result), first.where.describe() if first.where else None)
    if tables := ledger.behind_verdict(result):
        return Triage(category, tables[0].message, ledger.place_of(tables[0]))
    missing = list(dict.fromkeys(each.message for each in result.unchecked))[:_GAPS_NAMED]
    return Triage(category, result.reason or (SEMICOLON.join(missing) if missing else _NOTHING_FOUND))


def _category(result: Result, has_faults: bool) -> str | None:
    understated = any(standard.understated for standard in result.standards)
    if result.verdict == "inconsistent":
        return "understated" if understated else "error"
    if understated:
        return "maybe_understated"
    if result.verdict != "consistent":
        return result.verdict
    return "warning" if has_faults else None


def _with_effects(finding: Finding, result: Result) -> Text:
    telling = {fact for standard in result.standards for fact in (*standard.main, standard.grade)}
    effects = [each.message for each in finding.consequences if finding.changes_grade and each.fact in telling]
    return finding.message + _EFFECTS.fill(effects=SEMICOLON.join(effects)) if effects else finding.message
