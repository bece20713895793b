"""What ``explain`` prints: the derivation as a tree, what drives each sum, and the margins to the next band."""

from rich import box
from rich.console import Console, Group, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text as Styled
from rich.tree import Tree

from ...model.derivation import Step
from ...model.result import Result
from ...model.text import Language, Text
from .. import words
from ..console import styled
from ..graph import main_steps, reachable
from .styles import agreement_mark, lit_table

_MOST_BRANCHES = 12
_MOST_SHARES = 8
_BAR_WIDTH = 20


def print_derivation(
    console: Console, result: Result, language: Language, roots: list[Step] | None = None, before: Result | None = None
) -> None:
    """``roots`` are the steps that were asked for. ``before`` is the result without the values that the user set."""
    console.print(styled(result.file, "bold"))
    if before:
        _section(
            console,
            Text("按假设值，以下各项改变", "What the supposed values change"),
            _changes(before, result, language),
            language,
        )
    trees = _Trees(result, language, in_full=roots is not None)
    roots = roots or main_steps(result)
    if not roots:
        console.print(styled(words.verdict_detail(result)(language)))
    for root in roots:
        if root.origin != "checked" or trees.in_full:
            console.print(Padding(trees.tree(root), (1, 0, 0, 0)))
    if not trees.in_full and (checks := [trees.check_line(step) for step in roots if step.origin == "checked"]):
        _section(console, Text("检查项", "Checks"), Group(*checks), language)
    behind = reachable(result, roots)
    steps = [step for step in result.derivation if step.id in behind]
    for step in steps:
        if len(step.shares) > 1 and step.summary:
            heading = Text("{name}的构成", "What makes up {name}").fill(name=words.step_name(step))
            _section(console, heading, _shares(step, language), language)
    if margins := [styled(f"- {margin.message(language)}") for step in steps for margin in step.margins]:
        _section(console, Text("距相邻区间还差多少", "How far to the next band"), Group(*margins), language)


def _section(console: Console, heading: Text, body: RenderableType, language: Language) -> None:
    console.print(Padding(Group(styled(heading(language), "bold"), Padding(body, (0, 0, 0, 2))), (1, 0, 0, 0)))


class _Trees:
    """Each step is worked once; where it is used again, it is only named. ``in_full`` leaves nothing out."""

    def __init__(self, result: Result, language: Language, *, in_full: bool) -> None:
        self._steps = {step.id: step for step in result.derivation}
        self._faults = {finding.step: finding.message for finding in result.findings}
        self._language, self.in_full = language, in_full
        self._shown: set[str] = set()
        self._noted: set[Text] = set()

    def tree(self, step: Step, parent: Tree | None = None, above: Step | None = None) -> Tree:
        is_repeat = step.id in self._shown and bool(step.inputs)
        self._shown.add(step.id)
        heading = self._heading(step, above)
        label = (
            heading + self._dim(Text("  见上", "  see above"))
            if is_repeat
            else Group(heading, *self._details(step, above))
        )
        node = parent.add(label) if parent else Tree(label, guide_style="dim")
        sources = [] if is_repeat else self._sources(step)
        kept = sources if self.in_full else _leading(sources, step)
        for source in kept:
            self.tree(source, node, step)
        if more := len(sources) - len(kept):
            rest = Text("另有 {n} 项，见 envrisk explain 文件 {fact}", "and {n} more: envrisk explain FILE {fact}")
            node.add(self._dim(rest.fill(n=more, fact=step.id)))
        return node

    def check_line(self, step: Step) -> Group:
        mark = {True: ("√ ", "green"), False: ("× ", "bold red"), None: ("? ", "yellow")}[
            None if step.value is None else bool(step.value)
        ]
        inputs = (self._steps[source] for source in step.inputs)
        values = Text("，", "; ").join(
            each.label + Text.same(" ") + each.shown for each in inputs if each.origin != "unknown"
        )
        name = words.step_name(step) + Text("：", ": ") + step.shown
        title = Styled.assemble(
            mark, styled(name(self._language)), self._dim(Text.same(f"  {step.clause}  [{step.rule}]"))
        )
        return (
            Group(title, Padding(self._dim(values), (0, 0, 0, 2)))
            if values.zh and len(step.inputs) <= 6
            else Group(title)
        )

    def _sources(self, step: Step) -> list[Step]:
        """Where a value was reached, the optional inputs that were absent add nothing."""
        sources = [self._steps[source] for source in step.inputs]
        return [each for each in sources if each.origin != "unknown" or step.origin != "derived" or step.possible]

    def _heading(self, step: Step, above: Step | None) -> Styled:
        language = self._language
        name = step.label if above and above.subject == step.subject else words.step_name(step)
        line = Styled.assemble(styled(name(language)), " = ", styled(step.shown(language), "bold cyan"))
        if step.agreement in ("wrong", "follows") and step.stated_shown:
            stated = Text("  报告为 {stated} ", "  stated {stated} ").fill(stated=step.stated_shown)
            line += styled(stated(language), "red") + agreement_mark(step, language)
        elif step.agreement:
            line += Styled(" ") + agreement_mark(step, language)
        source = (
            [Text.same(step.clause or "")] if step.origin in ("derived", "checked") else [words.ORIGINS[step.origin]]
        )
        if step.where and step.origin != "derived" and step.where.describe().zh:
            source.append(step.where.describe())
        return line + self._dim(Text.same("  ") + Text("，", ", ").join(source))

    def _details(self, step: Step, above: Step | None) -> list[RenderableType]:
        notes = [note for note in step.notes if note not in self._noted]
        self._noted.update(notes)
        is_row = above is not None and above.item != step.item and not self.in_full
        working = (
            step.working[1:] if is_row and step.working[1:] and step.working[1].zh.startswith("=") else step.working
        )
        lines: list[RenderableType] = [self._dim(line) for line in working]
        if step.table and (len(step.table.header) > 2 or (above is None and self.in_full)):
            if above is None or self.in_full or step.table.header[1] not in self._noted:
                lines = [lit_table(step.table, self._language)]
            self._noted.add(step.table.header[1])
        if step.agreement == "wrong" and step.id in self._faults:
            lines.append(styled(self._faults[step.id](self._language), "red"))
        return lines + [styled(note(self._language), "italic dim") for note in notes]

    def _dim(self, text: Text) -> Styled:
        return styled(text(self._language), "dim")


def _leading(sources: list[Step], step: Step) -> list[Step]:
    """Of a long list, the largest members and those that are wrong."""
    if len(sources) <= _MOST_BRANCHES:
        return sources
    largest = {share.step for share in step.shares[:_MOST_SHARES]} or {each.id for each in sources[:_MOST_SHARES]}
    return [each for each in sources if each.id in largest or each.agreement in ("wrong", "follows")]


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
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in (Text.same(""), Text("原值", "Before"), Text("假设后", "After")):
        table.add_column(heading(language), overflow="fold")
    earlier = {step.id: step.shown for step in before.derivation}
    for step in after.derivation:
        was = earlier.get(step.id, Text.same("—"))
        if step.origin == "set" or (
            was != step.shown and step.origin != "unknown" and (step.summary or step.stated is not None)
        ):
            table.add_row(
                styled(words.step_name(step)(language)),
                styled(was(language)),
                styled(step.shown(language), "bold cyan"),
            )
    return table
