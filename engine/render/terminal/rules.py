"""What the ``rules`` commands print."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

import yaml
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text as Styled

from ...inference.description import Line, slips_of, working_of
from ...inference.language.rulebook import Rulebook
from ...inference.language.rules import Check, Derivation, Rule
from ...inference.verify.problems import ignored_keys
from ...model.text import COMMA, Language, Text
from ...model.verified_form import VerifiedForm
from ...substances.local import LocalTable
from ..console import styled
from ..words import SEVERITIES, citation
from .styles import lit_table

_COUNTS = Text(
    "{rules} 条规则，{forms} 个版式，{cases} 个示例，{problems} 个问题",
    "{rules} rules, {forms} forms, {cases} cases, {problems} problems",
)
_ROWS = Text("{rows} 行物质", "{rows} rows of substances")
_IGNORED = Text("  未使用的列：{headings}", "  columns not used: {headings}")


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


def print_rule(console: Console, rule: Rule, rulebook: Rulebook, language: Language) -> None:
    console.print(Styled.assemble(styled(rule.code, "bold cyan"), "  ", styled(rule.spec.title(language), "bold")))
    grid = Table.grid(padding=(0, 2))
    grid.add_column(no_wrap=True, style="dim")
    grid.add_column(overflow="fold")
    for heading, content in _description(rule, rulebook):
        shown = styled(content(language)) if isinstance(content, Text) else lit_table(content, language)
        grid.add_row(heading(language), shown)
    for case in rule.spec.cases:
        fields = case.model_dump(exclude_defaults=True)
        written = yaml.safe_dump(fields, default_flow_style=True, allow_unicode=True, sort_keys=False, width=2**30)
        grid.add_row(Text("示例", "Case")(language), styled(written.strip().replace("'", "")))
    console.print(Padding(grid, (0, 0, 1, 2)))


def print_verification(
    console: Console, problems: Mapping[Rule, list[Text]], forms: Sequence[VerifiedForm], language: Language
) -> None:
    for pack in dict.fromkeys([*(rule.pack.name for rule in problems), *(form.pack for form in forms)]):
        rules, own = (
            [rule for rule in problems if rule.pack.name == pack],
            [form for form in forms if form.pack == pack],
        )
        lines = [f"  {rule.code}  {problem(language)}" for rule in rules for problem in problems[rule]]
        lines += [f"  {form.name}  {problem(language)}" for form in own for problem in form.problems]
        cases = sum(len(rule.spec.cases) for rule in rules) + sum(form.cases for form in own)
        counts = _COUNTS.fill(rules=len(rules), forms=len(own), cases=cases, problems=len(lines))
        mark = ("× ", "bold red") if lines else ("√ ", "green")
        console.print(Styled.assemble(mark, styled(pack, "bold"), "  ", counts(language)))
        for line in lines:
            console.print(styled(line, "red"))
        # In a strict pack these are among the problems.
        for rule in (rule for rule in rules if not rule.pack.strict):
            for remark in ignored_keys(rule):
                console.print(styled(f"  {rule.code}  {remark(language)}", "yellow"))


def print_local_tables(console: Console, tables: Sequence[LocalTable], language: Language) -> None:
    for table in tables:
        rows = _ROWS.fill(rows=len(table.rows))(language)
        console.print(Styled.assemble(("√ ", "green"), styled(table.source(language).strip(), "bold"), "  ", rows))
        if table.ignored:
            console.print(styled(_IGNORED.fill(headings=COMMA.join(map(Text.same, table.ignored)))(language), "yellow"))


def _description(rule: Rule, rulebook: Rulebook) -> Iterator[Line]:
    if rule.clause:
        yield Line(Text("条款", "Clause"), citation(rule.clause))
    if isinstance(rule, Derivation):
        yield Line(Text("推导", "Derives"), rule.fact.spec.label + Text.same(f"  {rule.fact.name}"))
    yield from working_of(rule, rulebook)
    if isinstance(rule, Derivation | Check) and rule.spec.severity != "none":
        yield Line(Text("不符时", "Severity"), SEVERITIES[rule.spec.severity])
    if rule.spec.recalled:
        caution = Text("凭回忆整理，未与标准原文核对", "recalled, not confirmed against the standard")
        yield Line(Text("注意", "Caution"), caution)
    yield from slips_of(rule)
    yield from (Line(Text("解读", "Reading"), reading) for reading in rule.readings.values())
