"""Prove a pack sound: its tables are complete and have no overlap, and every rule has cases that pass."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from ...model.text import COMMA, Text
from ..explain.wording import in_words
from ..language.methods import Table
from ..language.rulebook import Rulebook
from ..language.rules import Assumption, Check, Derivation, OtherWorking, Rule
from .cases import run_case
from .legibility import why_illegible

_MOST_REGIONS = 200_000


def problems_of(rule: Rule, rulebook: Rulebook) -> Iterator[Text]:
    yield from _missing_cases(rule)
    if (
        isinstance(rule, Derivation)
        and isinstance(rule.method, Table)
        and (problem := _table_problem(rule, rule.method))
    ):
        yield problem
    reached: set[OtherWorking] = set()
    for number, case in enumerate(rule.spec.cases, 1):
        outcome = run_case(rule, case, rulebook)
        reached |= outcome.reached
        if outcome.failure:
            yield Text("示例 {case}：", "case {case}: ").fill(case=case.name or number) + outcome.failure
    if rule.pack.strict:
        yield from ignored_keys(rule)
        yield from _unreached_workings(rule, reached)
        yield from _illegible_conditions(rule)


def ignored_keys(rule: Rule) -> Iterator[Text]:
    """Keys that do nothing where they stand. They are a problem in a strict pack, and worth a remark in any other."""
    keys = list(rule.ignored)
    if isinstance(rule, Derivation):
        spec = rule.spec
        keys += sorted(spec.model_fields_set & {"inputs", "output"}) if spec.calculator is None else []
        of_slips = {"blame", "severity", "misread", "unchecked"}
        keys += [f"variants.{key}" for variant in spec.variants for key in sorted(variant.model_fields_set & of_slips)]
        keys += ["slips.after_fault" for slip in spec.slips if "after_fault" in slip.model_fields_set]
    for key in dict.fromkeys(keys):
        yield Text("{key} 在这种规则中不起作用", "`{key}` does nothing in a rule of this kind").fill(key=key)


def _unreached_workings(rule: Rule, reached: set[OtherWorking]) -> Iterator[Text]:
    if not isinstance(rule, Derivation):
        return
    for key, listed in (("variant", rule.variants), ("slip", rule.slips)):
        for number, other in enumerate(listed, 1):
            if other not in reached:
                wording = Text("没有示例用到 {key} {name}（{says}）", "no case reaches {key} {name} ({says})")
                yield wording.fill(key=key, name=other.spec.name or number, says=other.spec.says)


def _illegible_conditions(rule: Rule) -> Iterator[Text]:
    if not isinstance(rule, Check):
        return
    for key, condition in (("applies", rule.spec.applies), ("when", rule.spec.when)):
        if condition and (why := why_illegible(condition)):
            yield Text("{key} 过于繁复，难以阅读：", "`{key}` is too intricate to read: ").fill(key=key) + why


def _missing_cases(rule: Rule) -> Iterator[Text]:
    cases = rule.spec.cases
    if any(case.expect is None and not (case.finding or case.slip or case.variant) for case in cases):
        yield Text("有示例既无 expect 也无 finding", "a case has neither `expect` nor `finding`")
    if isinstance(rule, Derivation | Assumption) and not any(case.expect for case in cases):
        yield Text("缺少带 expect 的示例", "it needs a case with `expect`")
    if isinstance(rule, Check):
        if not any(case.finding not in (None, "none") for case in cases) and rule.spec.severity != "none":
            yield Text("缺少会触发的示例", "it needs a case that gives a finding")
        if not any(case.finding == "none" for case in cases):
            yield Text("缺少不触发的示例", "it needs a case that gives none")


def _table_problem(rule: Derivation, table: Table) -> Text | None:
    """Try one point of every region that the conditions tell apart. Those that the guard excludes are spared."""
    tested_inputs = table.decision.tested_inputs
    samples = [tested.samples() for tested in tested_inputs]
    if math.prod(map(len, samples)) > _MOST_REGIONS:
        return Text("条件的组合过多，无法逐一验证；请拆成几张表", "too many combinations to prove; split the table")
    for point in product(*samples):
        (rows,) = table.decision.outcomes_of([(value,) for value in point])
        if len(rows) == 1 or (not rows and table.remainder):
            continue
        if rule.when and rule.when.excludes(
            {tested.key: value for tested, value in zip(tested_inputs, point, strict=True)}
        ):
            continue
        at = COMMA.join(
            in_words(tested.key, rule.scope.vocabulary) + Text.same(" = ") + tested.expression.show((value,))
            for tested, value in zip(tested_inputs, point, strict=True)
        )
        if not rows:
            return Text("没有一行适用于 {at}", "no row covers {at}").fill(at=at)
        return Text("第 {rows} 行在 {at} 处重叠", "rows {rows} overlap at {at}").fill(
            rows=", ".join(str(row + 1) for row in rows), at=at
        )
    return None
