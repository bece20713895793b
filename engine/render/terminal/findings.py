"""What ``check`` prints: the verdict, stated beside derived, the findings, and what was not checked."""

from collections.abc import Iterable

from rich import box
from rich.console import Console, Group, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text as Styled

from ...model.derivation import Step
from ...model.result import Finding, Result
from ...model.text import SEMICOLON, Language, Text
from .. import doubts, ledger, words
from ..console import styled
from ..graph import summary_steps
from .lists import bullets, hanging, unread_tables
from .prose import Prose
from .styles import SEVERITY_STYLES, VERDICT_STYLES, agreement_mark

_MOST_LISTED = 12
_QUOTE_LENGTH = 110


def print_result(console: Console, result: Result, language: Language) -> None:
    console.print(_verdict(result, language))
    if tables := ledger.behind_verdict(result):
        console.print(Padding(unread_tables(tables, language), (1, 0, 0, 0)))
    if steps := summary_steps(result):
        console.print(Padding(_comparison(steps, language), (1, 0, 0, 1)))
    for number, finding in enumerate(result.findings, 1):
        console.print(Padding(_finding(number, finding, language), (1, 0, 0, 0)))
    if tables := ledger.other_unread(result):
        console.print(Padding(unread_tables(tables, language), (1, 0, 0, 0)))
    gaps = [words.about(gap.subject) + gap.message for gap in result.unchecked]
    lists = {doubts.TO_CONFIRM: doubts.lines(result), words.NOT_CHECKED: gaps, words.READING_NOTES: result.notices}
    for heading, lines in lists.items():
        if lines:
            console.print(Padding(bullets(heading, _cut_short(lines), language), (1, 0, 0, 0)))
    if tally := ledger.tally(result):
        console.print(Padding(styled(tally(language), "dim"), (1, 0, 0, 0)))
    console.print()


def _verdict(result: Result, language: Language) -> Group:
    badge = styled(f" {words.VERDICTS[result.verdict](language)} ", f"bold reverse {VERDICT_STYLES[result.verdict]}")
    standards = "  ".join(dict.fromkeys(standard.citation for standard in result.standards))
    return Group(
        Styled.assemble(styled(result.file, "bold"), "  ", styled(standards, "dim")),
        Styled.assemble(badge, " ", styled(words.verdict_detail(result)(language))),
    )


def _comparison(steps: Iterable[Step], language: Language) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in (Text.same(""), Text("报告所述", "Stated"), Text("复核结果", "Derived"), Text.same("")):
        table.add_column(heading(language), overflow="fold")
    for step in steps:
        is_faint = step.is_the_reports or step.standing == "open"
        table.add_row(
            styled(words.step_name(step)(language)),
            styled(step.stated_shown(language) if step.stated_shown else "—"),
            styled(words.our_value(step)(language), "dim" if is_faint else ""),
            agreement_mark(step, language),
        )
    return table


def _finding(number: int, finding: Finding, language: Language) -> Table:
    heading = Styled.assemble(
        styled(words.SEVERITIES[finding.severity](language), f"bold {SEVERITY_STYLES[finding.severity]}"),
        styled(f" · {words.CHANGES_GRADE(language)}" if finding.changes_grade else "", "bold red"),
        "  ",
        styled(words.finding_name(finding)(language), "bold"),
    )
    lines: list[RenderableType] = [Prose(heading), Prose(finding.message(language))]
    if finding.consequences:
        chain = [words.about(each.subject) + each.message for each in finding.consequences]
        # The first steps show how the fault spreads, and the last is where it ends.
        effects = SEMICOLON.join([*chain[:4], Text("……", "…"), chain[-1]] if chain[6:] else chain)
        lines.append(Prose((Text("更正后：", "Once corrected: ") + effects)(language), "cyan"))
    for place in filter(None, [finding.where, *finding.also_at[:2]]):
        quote = " ".join((place.quote or "").split())
        quote = f"“{quote[:_QUOTE_LENGTH]}{'…' if quote[_QUOTE_LENGTH:] else ''}”" if quote else ""
        lines.append(Prose(f"{place.describe()(language)}  {quote}".strip(), "dim"))
    lines.append(Prose(f"{words.citation(finding.clause)(language)}  [{finding.rule}]".strip(), "dim"))
    return hanging([(f"{number:>2}.", Group(*lines))])


def _cut_short(lines: list[Text]) -> list[Text]:
    shown = lines[:_MOST_LISTED]
    if more := len(lines) - len(shown):
        shown.append(Text("另有 {n} 项，见 --format json", "and {n} more; see --format json").fill(n=more))
    return shown
