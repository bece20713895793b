"""What the ``rules`` commands print."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

import yaml
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text as Styled

from ...inference.explain.tables import table_view
from ...inference.explain.wording import in_words
from ...inference.language.methods import Call, Formula
from ...inference.language.rules import Assumption, Check, Derivation, Rule
from ...model.text import Language, Text
from ..console import styled
from ..words import SEVERITIES, citation
from .styles import lit_table


def print_rule_list(console: Console, rules: Iterable[Rule], language: Language) -> None:
    for pack, members in groupby(rules, key=lambda rule: rule.pack):
        console.print(Styled.assemble(styled(pack.name, "bold"), "  ", styled(pack.title(language))))
        grid = Table.grid(padding=(0, 2))
        grid.add_column(no_wrap=True, style="cyan")
        for rule in members:
            grid.add_row(
                styled(rule.code),
                styled(rule.spec.title(language)),
                styled(citation(rule.spec.clause)(language), "dim"),
            )
        console.print(Padding(grid, (0, 0, 1, 2)))


def print_rule(console: Console, rule: Rule, language: Language) -> None:
    console.print(Styled.assemble(styled(rule.code, "bold cyan"), "  ", styled(rule.spec.title(language), "bold")))
    grid = Table.grid(padding=(0, 2))
    grid.add_column(no_wrap=True, style="dim")
    grid.add_column(overflow="fold")
    for heading, content in _description(rule):
        grid.add_row(heading(language), styled(content(language)))
    if isinstance(rule, Derivation) and (view := table_view(rule)):
        grid.add_row(Text("查表", "Table")(language), lit_table(view, language))
    for case in rule.spec.cases:
        fields = case.model_dump(exclude_defaults=True)
        written = yaml.safe_dump(fields, default_flow_style=True, allow_unicode=True, sort_keys=False, width=2**30)
        grid.add_row(Text("示例", "Case")(language), styled(written.strip().replace("'", "")))
    console.print(Padding(grid, (0, 0, 1, 2)))


def print_verification(console: Console, problems: Mapping[Rule, list[Text]], language: Language) -> None:
    for pack, members in groupby(problems, key=lambda rule: rule.pack):
        rules = list(members)
        lines = [f"  {rule.code}  {problem(language)}" for rule in rules for problem in problems[rule]]
        counts = Text(
            "{rules} 条规则，{cases} 个示例，{problems} 个问题", "{rules} rules, {cases} cases, {problems} problems"
        )
        counts = counts.fill(rules=len(rules), cases=sum(len(rule.spec.cases) for rule in rules), problems=len(lines))
        mark = ("× ", "bold red") if lines else ("√ ", "green")
        console.print(Styled.assemble(mark, styled(pack.name, "bold"), "  ", counts(language)))
        for line in lines:
            console.print(styled(line, "red"))


def _description(rule: Rule) -> Iterator[tuple[Text, Text]]:
    spec, vocabulary = rule.spec, rule.scope.vocabulary
    if rule.clause:
        yield Text("条款", "Clause"), citation(rule.clause)
    if isinstance(rule, Derivation):
        yield Text("推导", "Derives"), rule.fact.spec.label + Text.same(f"  {rule.fact.name}")
    if isinstance(rule, Assumption):
        yield Text("假定", "Assumes"), rule.fact.spec.label + Text.same(f" = {rule.spec.value}")
    if isinstance(rule, Check):
        if rule.spec.applies:
            yield Text("适用于", "Applies"), in_words(rule.spec.applies, vocabulary)
        yield Text("不通过的条件", "Fails when"), in_words(rule.spec.when, vocabulary)
    if isinstance(rule, Derivation | Assumption) and rule.spec.when:
        yield Text("适用于", "Applies"), in_words(rule.spec.when, vocabulary)
    if isinstance(rule, Derivation | Check) and rule.spec.severity != "none":
        yield Text("不符时", "Severity"), SEVERITIES[rule.spec.severity]
    if spec.recalled:
        yield (
            Text("注意", "Caution"),
            Text("凭回忆整理，未与标准原文核对", "recalled, not confirmed against the standard"),
        )
    if isinstance(rule, Derivation):
        if isinstance(rule.method, Formula):
            yield Text("公式", "Formula"), in_words(rule.method.expression.text, vocabulary)
        elif isinstance(rule.method, Call):
            yield (
                Text("计算器", "Calculator"),
                rule.method.calculator.title + Text.same(f"  envrisk calc {rule.spec.calculator}"),
            )
        yield from ((Text("也接受", "Accepts"), _labelled(variant.says, rule)) for variant in rule.spec.variants)
        yield from ((Text("常见错误", "Slip"), _labelled(slip.says, rule)) for slip in rule.spec.slips)
    yield from ((Text("解读", "Reading"), reading) for reading in rule.readings.values())


def _labelled(message: Text, rule: Rule) -> Text:
    """A message with the label of each fact that would be filled in."""
    for name, fact in rule.scope.vocabulary.facts.items():
        if (placeholder := f"{{{name}}}") in message.zh:
            label = fact.spec.label
            message = Text(
                message.zh.replace(placeholder, f"〈{label.zh}〉"), message.en.replace(placeholder, f"<{label.en}>")
            )
    return message
