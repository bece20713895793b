"""What ``explain`` prints: the derivation as a tree, what drives each sum, and the margins to the next band."""

from collections.abc import Iterable, Mapping

from rich import box
from rich.console import Console, Group, RenderableType
from rich.padding import Padding
from rich.table import Table

from ...model.derivation import Step
from ...model.result import Result
from ...model.text import Language, Text
from .. import ledger, words
from ..console import styled
from ..graph import main_steps, reachable
from .lists import unread_tables
from .prose import Prose
from .trees import Trees, has_own_tree

_MOST_SHARES = 8
_BAR_WIDTH = 20
_ABSENT = Text.same("—")


def print_derivation(
    console: Console, result: Result, language: Language, roots: list[Step] | None = None, before: Result | None = None
) -> None:
    """``roots`` are the steps that were asked for. ``before`` is the result without the values that the user set."""
    console.print(styled(result.file, "bold"))
    if tables := ledger.unread(result):
        console.print(Padding(unread_tables(tables, language), (1, 0, 0, 0)))
    if before:
        _section(
            console,
            Text("按假设值，以下各项改变", "What the supposed values change"),
            _changes(before, result, language),
            language,
        )
    trees = Trees(result, language, in_full=roots is not None)
    grades = {standard.grade for standard in result.standards}
    roots = roots or main_steps(result)
    if not roots:
        console.print(styled(words.verdict_detail(result)(language)))
    behind = reachable(result, [root for root in roots if trees.in_full or root.origin != "checked"])
    steps = [step for step in result.derivation if step.id in behind]
    for root in roots:
        if root.fact in grades and root.origin != "checked":
            console.print(Padding(trees.outline(root), (1, 0, 0, 0)))
    worked = (step for step in steps if step in roots or has_own_tree(step))
    for step in sorted(worked, key=lambda step: step.standard not in {root.standard for root in roots[:1]}):
        console.print(Padding(trees.tree(step), (1, 0, 0, 0)))
    if not trees.in_full and (checks := [trees.check_line(step) for step in roots if step.origin == "checked"]):
        _section(console, Text("检查项", "Checks"), Group(*checks), language)
    mains = {name for standard in result.standards for name in standard.main}
    for step in steps:
        if len(step.shares) > 1 and (step.fact in mains or step in roots):
            heading = Text("{name}的构成", "What makes up {name}").fill(name=words.step_name(step))
            _section(console, heading, _shares(step, language), language)
    if margins := [Prose(f"- {margin.message(language)}") for step in steps for margin in step.margins]:
        _section(console, Text("距相邻区间还差多少", "How far to the next band"), Group(*margins), language)


def print_editions(console: Console, editions: Mapping[str, Result], language: Language) -> None:
    """One file under each edition, by its citation: the main figures, the grade, and whatever else differs."""
    results = editions.values()
    headlines = {name for result in results for each in result.standards for name in (*each.main, each.grade)}
    steps = {step.id: step for result in results for step in result.derivation if step.summary}
    table = _comparison(map(Text.same, editions), language)
    for step in steps.values():
        values = [own.shown if (own := result.step(step.id)) else _ABSENT for result in results]
        if step.fact in headlines or len(set(values)) > 1:
            table.add_row(*(styled(text(language)) for text in (words.step_name(step), *values)))
    _section(console, Text("两个版本对照", "Under both editions"), table, language)


def _comparison(headings: Iterable[Text], language: Language) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in (Text.same(""), *headings):
        table.add_column(styled(heading(language)), overflow="fold")
    return table


def _section(console: Console, heading: Text, body: RenderableType, language: Language) -> None:
    console.print(Padding(Group(styled(heading(language), "bold"), Padding(body, (0, 0, 0, 2))), (1, 0, 0, 0)))


def _shares(step: Step, language: Language) -> Table:
    grid = Table.grid(padding=(0, 2))
    for justify in ("left", "right", "right", "left"):
        grid.add_column(justify=justify, overflow="fold")
    for share in step.shares[:_MOST_SHARES]:
        bar = "█" * round(min(share.share, 1) * _BAR_WIDTH)
        grid.add_row(styled(share.subject or "—"), f"{share.value:.6g}", f"{share.share:.1%}", styled(bar, "cyan"))
    if rest := step.shares[_MOST_SHARES:]:
        name = Text("其余 {n} 项", "{n} others").fill(n=len(rest))(language)
        grid.add_row(name, f"{sum(each.value for each in rest):.6g}", f"{sum(each.share for each in rest):.1%}", "")
    return grid


def _changes(before: Result, after: Result, language: Language) -> Table:
    table = _comparison((Text("原值", "Before"), Text("假设后", "After")), language)
    earlier = {step.id: step.shown for step in before.derivation}
    for step in after.derivation:
        was = earlier.get(step.id, _ABSENT)
        if step.origin == "set" or (
            was != step.shown and step.origin != "unknown" and (step.summary or step.stated is not None)
        ):
            table.add_row(
                styled(words.step_name(step)(language)),
                styled(was(language)),
                styled(step.shown(language), "bold cyan"),
            )
    return table
