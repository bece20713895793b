"""Steps of a derivation, drawn as trees."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.text import Text as Styled
from rich.tree import Tree

from ...model.derivation import Step
from ...model.result import Result
from ...model.text import Language, Text
from .. import words
from ..console import styled
from .prose import Prose
from .styles import agreement_mark, lit_table

_MOST_BRANCHES = 12
_LARGEST_SHOWN = 8


def has_own_tree(step: Step) -> bool:
    """Worked apart and only named where it is used, so that no tree grows too deep to read."""
    return step.summary and bool(step.inputs) and step.origin != "unknown"


class Trees:
    """A row of a table takes one line, unless it is wrong or the step was asked for ``in_full``."""

    def __init__(self, result: Result, language: Language, *, in_full: bool) -> None:
        self._steps = {step.id: step for step in result.derivation}
        self._faults = {finding.step: finding.message for finding in result.findings}
        self._language, self.in_full = language, in_full
        self._outlined: set[str] = set()
        self._worked: set[str] = set()
        self._noted: set[Text] = set()

    def outline(self, step: Step, parent: Tree | None = None) -> Tree:
        """The way to a grade at a glance: its summary steps alone."""
        heading = Prose(self._value(step, None))
        node = parent.add(heading) if parent else Tree(heading, guide_style="dim")
        if step.id not in self._outlined:
            self._outlined.add(step.id)
            for source in dict.fromkeys(self._summaries_under(step)):
                self.outline(self._steps[source], node)
        return node

    def tree(self, step: Step, parent: Tree | None = None, above: Step | None = None) -> Tree:
        heading = self._value(step, above)
        if parent and (has_own_tree(step) or step.id in self._worked):
            return parent.add(Prose(heading))
        self._worked.add(step.id)
        if parent and above and above.item != step.item and not (self.in_full or self._is_troubled(step)):
            numbers = [step.arithmetic] if step.arithmetic else []
            return parent.add(
                Prose(heading + self._dim(Text.same("  ").join([Text.same(""), *numbers, self._place(step)])))
            )
        label = Group(Prose(heading + self._source(step)), *self._details(step))
        node = parent.add(label) if parent else Tree(label, guide_style="dim")
        sources = self._sources(step)
        kept = sources if self.in_full else _leading(sources, step)
        for source in kept:
            self.tree(source, node, step)
        if more := len(sources) - len(kept):
            rest = Text("另有 {n} 项，见 envrisk explain 文件 {fact}", "and {n} more: envrisk explain FILE {fact}")
            node.add(self._dim(rest.fill(n=more, fact=step.id)))
        return node

    def check_line(self, step: Step) -> Group:
        mark = ("? ", "yellow") if step.value is None else ("√ ", "green") if step.value else ("× ", "bold red")
        known = (source for source in map(self._steps.__getitem__, step.inputs) if source.origin != "unknown")
        values = Text("，", "; ").join(source.label + Text.same(" = ") + source.shown for source in known)
        name = styled(words.step_name(step)(self._language))
        source = Text.same("  ") + words.citation(step.clause) + Text.same(f"  [{step.rule}]")
        title = Prose(Styled.assemble(mark, name, self._dim(source)))
        if step.id in self._faults:
            return Group(title, Padding(Prose(self._faults[step.id](self._language), "red"), (0, 0, 0, 2)))
        working = [*step.working, values] if len(step.inputs) <= _MOST_BRANCHES else step.working
        return Group(title, *(Padding(Prose(self._dim(line)), (0, 0, 0, 2)) for line in working if line.zh))

    def _summaries_under(self, step: Step) -> Iterator[str]:
        for source in self._sources(step):
            yield from [source.id] if source.summary else self._summaries_under(source)

    def _sources(self, step: Step) -> list[Step]:
        """Where a value was reached, the optional inputs that were absent add nothing."""
        sources = [self._steps[source] for source in step.inputs]
        return [each for each in sources if each.origin != "unknown" or step.origin != "derived" or step.possible]

    def _is_troubled(self, step: Step) -> bool:
        return (
            step.agreement in ("wrong", "follows")
            or step.origin in ("set", "unknown")
            or any(
                self._steps[source].agreement == "wrong" or self._steps[source].origin == "set"
                for source in step.inputs
            )
        )

    def _value(self, step: Step, above: Step | None) -> Styled:
        language = self._language
        name = step.label if above and above.subject == step.subject else words.step_name(step)
        line = Styled.assemble(styled(name(language)), " = ", styled(step.shown(language), "bold cyan"))
        if step.agreement in ("wrong", "follows") and step.stated_shown:
            line += styled(
                Text("  报告为 {stated}", "  stated {stated}").fill(stated=step.stated_shown)(language), "red"
            )
        if step.standing in ("taken", "supposed"):
            line += styled(f"  {words.ORIGINS[step.origin](language)}", "yellow")
        return line + Styled(" ") + agreement_mark(step, language) if step.agreement else line

    def _source(self, step: Step) -> Styled:
        if step.origin in ("derived", "checked"):
            return self._dim(Text.same("  ") + words.citation(step.clause))
        if step.origin == "default":
            return self._dim(Text.same("  ") + words.ORIGINS[step.origin])
        return self._dim(Text.same("  ") + self._place(step)) if step.stated is not None else Styled()

    def _place(self, step: Step) -> Text:
        places = (each.where for each in (step, *map(self._steps.__getitem__, step.inputs)) if each.where)
        return next((place.describe() for place in places), Text.same(""))

    def _details(self, step: Step) -> list[RenderableType]:
        notes = [note for note in step.notes if note not in self._noted or step.origin == "supplied"]
        self._noted.update(notes)
        lines: list[RenderableType] = [Prose(self._dim(line)) for line in step.working]
        if step.table and (len(step.table.header) > 2 or (self.in_full and step.summary)):
            lines = [lit_table(step.table, self._language)]
        if step.agreement == "wrong" and step.id in self._faults:
            lines.append(Prose(self._faults[step.id](self._language), "red"))
        return lines + [Prose(note(self._language), "italic dim") for note in notes]

    def _dim(self, text: Text) -> Styled:
        return styled(text(self._language), "dim")


def _leading(sources: list[Step], step: Step) -> list[Step]:
    """Of a long list, the largest members and those that are wrong."""
    if len(sources) <= _MOST_BRANCHES or not step.shares:
        return sources
    largest = {share.step for share in step.shares[:_LARGEST_SHOWN]}
    return [each for each in sources if each.id in largest or each.agreement in ("wrong", "follows")]
