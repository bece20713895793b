"""Prove a pack sound: its tables are complete and have no overlap, and every rule has cases that pass."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from ..model.text import COMMA, Text
from .bodies import Table
from .cases import run_case
from .rulebook import Rulebook
from .rules import Check, Derivation, Rule
from .wording import in_words

_MOST_REGIONS = 200_000


def problems_of(rule: Rule, rulebook: Rulebook) -> Iterator[Text]:
    yield from _missing_cases(rule)
    if isinstance(rule, Derivation) and isinstance(rule.body, Table) and (problem := _table_problem(rule, rule.body)):
        yield problem
    for number, case in enumerate(rule.spec.cases, 1):
        if failure := run_case(rule, case, rulebook):
            yield Text("示例 {case}：", "case {case}: ").fill(case=case.name or number) + failure


def _missing_cases(rule: Rule) -> Iterator[Text]:
    cases = rule.spec.cases
    if any(case.expect is None and case.finding is None for case in cases):
        yield Text("有示例既无 expect 也无 finding", "a case has neither `expect` nor `finding`")
    if isinstance(rule, Derivation) and not any(case.expect for case in cases):
        yield Text("缺少带 expect 的示例", "it needs a case with `expect`")
    if isinstance(rule, Check):
        if not any(case.finding not in (None, "none") for case in cases) and rule.spec.severity != "none":
            yield Text("缺少会触发的示例", "it needs a case in which it fires")
        if not any(case.finding == "none" for case in cases):
            yield Text("缺少不触发的示例", "it needs a case in which it is quiet")


def _table_problem(rule: Derivation, table: Table) -> Text | None:
    """Try one point of every region that the conditions tell apart. Those that the guard excludes are spared."""
    probes = table.decision.probes
    samples = [probe.samples() for probe in probes]
    if math.prod(map(len, samples)) > _MOST_REGIONS:
        return Text("条件的组合过多，无法逐一验证；请拆成几张表", "too many combinations to prove; split the table")
    for point in product(*samples):
        (rows,) = table.decision.outcomes_of([(value,) for value in point])
        if len(rows) == 1 or (not rows and table.remainder):
            continue
        if rule.when and rule.when.excludes({probe.key: value for probe, value in zip(probes, point, strict=True)}):
            continue
        at = COMMA.join(
            in_words(probe.key, rule.scope.vocabulary) + Text.same(" = ") + probe.expression.show((value,))
            for probe, value in zip(probes, point, strict=True)
        )
        if not rows:
            return Text("没有一行适用于 {at}", "no row covers {at}").fill(at=at)
        return Text("第 {rows} 行在 {at} 处重叠", "rows {rows} overlap at {at}").fill(
            rows=", ".join(str(row + 1) for row in rows), at=at
        )
    return None
