"""A rule in words, to be read against its standard: for ``envrisk rules show`` and the rule reference."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..model.derivation import TableView
from ..model.text import COMMA, SEMICOLON, Text
from .explain.tables import table_view, value_in_words
from .explain.wording import in_words
from .language.methods import Call, Formula, Table
from .language.rulebook import Rulebook
from .language.rules import Assumption, Check, Derivation, OtherWorking, Rule
from .language.templates import Template
from .verify.cases import run_case

_APPLIES = Text("适用于", "Applies when")
_FORMULA = Text("公式", "Formula")
_FORMULA_IN_CASES = Text("示例所用公式", "Formula in its cases")
_EQUALS = Text.same(" = ")


class Line(NamedTuple):
    heading: Text
    content: Text | TableView


def working_of(rule: Rule, rulebook: Rulebook) -> Iterator[Line]:
    """What the rule lays down: when it applies, and its table, formula, condition or value."""
    if isinstance(rule, Derivation):
        yield from _of_derivation(rule, rulebook)
    elif isinstance(rule, Check):
        yield from _of_check(rule)
    elif isinstance(rule, Assumption):
        yield from _of_assumption(rule)
    if rule.spec.replaces:
        yield Line(Text("代替", "Replaces"), COMMA.join(map(Text.same, rule.spec.replaces)))


def slips_of(rule: Rule) -> Iterator[Line]:
    if isinstance(rule, Derivation):
        yield from (Line(Text("常见错误", "Slip"), _other_working(slip, rule)) for slip in rule.slips)


def _of_derivation(rule: Derivation, rulebook: Rulebook) -> Iterator[Line]:
    spec, label = rule.spec, rule.fact.spec.label
    if spec.when:
        yield Line(_APPLIES, _said(spec.when, rule))
    if isinstance(rule.method, Formula):
        yield Line(_FORMULA, label + _EQUALS + value_in_words(rule.method.expression, rule.fact, rule))
    elif isinstance(rule.method, Call):
        yield from _of_calculator(rule, rule.method, rulebook)
    elif spec.condition:
        yield Line(Text("成立的条件", "True when"), _said(spec.condition, rule))
    elif view := table_view(rule):
        yield from _of_table(rule, rule.method, view)
    if rule.tolerance:
        yield Line(Text("允差", "Tolerance"), Text.same(f"{float(rule.tolerance) * 100:g}%"))
    yield from (Line(Text("也接受", "Also accepts"), _other_working(variant, rule)) for variant in rule.variants)


def _of_table(rule: Derivation, table: Table, view: TableView) -> Iterator[Line]:
    """A derivation shows what a row `says`; here its condition is given too, and † if it is only recalled."""
    if table.matrix:
        axes = Text("行为{rows}，列为{columns}", "{rows} (rows) by {columns} (columns)")
        rows, columns = (_said(axis, rule) for axis in (table.matrix.rows, table.matrix.columns))
        yield Line(Text("矩阵", "Matrix"), axes.fill(rows=rows, columns=columns))
    else:
        spelt_out = []
        for row, (condition, result) in zip(table.rows, view.rows, strict=True):
            if row.says and row.when:
                condition += Text("（即 {of}）", " (that is, {of})").fill(of=_said(row.when, rule))
            spelt_out.append([condition, result + Text.same(" †" * row.recalled)])
        view = view.model_copy(update={"rows": spelt_out})
    yield Line(Text("查表", "Table"), view)


def _of_calculator(rule: Derivation, call: Call, rulebook: Rulebook) -> Iterator[Line]:
    """A calculator gives its formulas only with its working, so they are taken from the rule's cases."""
    calculator = call.calculator
    yield Line(Text("计算器", "Calculator"), calculator.title + Text.same(f" (envrisk calc {calculator.name})"))
    runs = (run_case(rule, case, rulebook).calculation for case in rule.spec.cases if case.expect)
    lines = dict.fromkeys((line.label, line.formula) for run in runs if run for line in run.working if line.formula)
    yield from (Line(_FORMULA_IN_CASES, label + Text("：", ": ") + Text.same(formula)) for label, formula in lines)
    # An input that is simply the fact of the same name goes without saying.
    inputs = [
        quantity.label + _EQUALS + (_said(given.text, rule) if given.refs else given.show(given({})))
        for quantity, given in call.arguments
        if not (given.fact and given.text == given.fact.name and quantity.label.zh in given.fact.spec.label.zh)
    ]
    if inputs:
        yield Line(Text("输入", "Inputs"), SEMICOLON.join(inputs))


def _of_check(rule: Check) -> Iterator[Line]:
    if rule.spec.applies:
        yield Line(_APPLIES, _said(rule.spec.applies, rule))
    yield Line(Text("不通过的条件", "Fails when"), _said(rule.spec.when, rule))
    if rule.spec.unless:
        yield Line(Text("已报则不再报", "Silent after"), COMMA.join(map(Text.same, rule.spec.unless)))
    if rule.spec.yields:
        yield Line(
            Text("已报则不再报", "Silent after"), Text("针对同一数值的其他规则", "any other rule on the same figure")
        )
    if rule.spec.instead_of:
        yield Line(Text("代替的问题", "Stands in for"), COMMA.join(map(Text.same, rule.spec.instead_of)))


def _of_assumption(rule: Assumption) -> Iterator[Line]:
    if rule.spec.when:
        yield Line(_APPLIES, _said(rule.spec.when, rule))
    value = value_in_words(rule.value, rule.fact, rule)
    yield Line(Text("未给出时假定", "If not given, assumes"), rule.fact.spec.label + _EQUALS + value)
    if rule.doubt:
        yield Line(Text("存疑", "Doubt"), _with_blanks(rule.doubt, rule))


def _other_working(other: OtherWorking, rule: Derivation) -> Text:
    spec, facts = other.spec, rule.scope.vocabulary.facts
    labels = {name: fact.spec.label for name in spec.replace if (fact := facts.get(name))}
    if isinstance(rule.method, Call):
        labels |= {quantity.name: quantity.label for quantity in rule.method.calculator.inputs}
    choices = {c for q in rule.method.calculator.inputs for c in q.choices} if isinstance(rule.method, Call) else set()
    parts = [Text("条件：{of}", "when {of}").fill(of=_said(spec.when, rule))] if spec.when else []
    parts += [Text("按 {of} 计算", "worked as {of}").fill(of=_said(spec.formula, rule))] if spec.formula else []
    parts += [
        labels[name] + Text.same(" → ") + (Text.same(new) if new in choices else _said(new, rule))
        for name, new in spec.replace.items()
    ]
    parts += [Text("结果乘以 {of}", "the result times {of}").fill(of=_said(spec.times, rule))] if spec.times else []
    return _with_blanks(other.says, rule) + Text("（{how}）", " ({how})").fill(how=SEMICOLON.join(parts))


def _with_blanks(template: Template, rule: Rule) -> Text:
    """A message that names what would be filled in."""
    named = {"subject": Text("名称", "its name"), "label": Text("该项", "the fact")}
    return template.fill_with(lambda name: Text("〈{of}〉", "‹{of}›").fill(of=named.get(name) or _said(name, rule)))


def _said(source: str, rule: Rule) -> Text:
    return in_words(source, rule.scope.vocabulary)
