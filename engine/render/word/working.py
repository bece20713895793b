"""The working of any pack, straight from its steps: the inputs, and then each result with its formula."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from ...model.derivation import Step
from ...model.result import Standard
from ...model.text import Text
from .. import words
from ..words import capitalised
from .particulars import cited_title
from .phrases import STOCK_CAPTIONS, is_worded, sentence
from .steps import Steps, shown_with_unit
from .stocks import stock_table
from .tables import Cell, Row
from .writer import Writer

_ORIGINS = {
    "stated": Text("原文件", "source file"),
    "assumed": Text("原文件，未经复算", "source file, not recomputed"),
    "default": Text("默认值", "default"),
    "set": words.ORIGINS["set"],
}
_UNIT, _SCENARIO = Text("单元", "Unit"), Text("事故情形", "Scenario")
_KINDS = {"gb18218.unit": _UNIT, "hjt169.unit": _UNIT, "source.scenario": _SCENARIO, "source.evaporation": _SCENARIO}
_MENDED = Text("已更正", "corrected")
# The items whose figures are in a table of stocks, or outside the grading.
_TABLED = (".stock", "_table", ".holding", "hj941.unit")


class Working:
    """One section for a pack, with a subsection for each of its items."""

    def __init__(self, writer: Writer, standard: Standard, steps: Steps) -> None:
        self._writer, self._standard, self._steps = writer, standard, steps
        self._noted: set[Text] = set()
        self._given: set[str] = set()
        own = [step for step in steps if step.standard == standard.name and not step.kind.endswith(_TABLED)]
        self._conditions = [step for step in own if step.origin == "stated" and is_worded(step)]
        goals = [step for step in own if _is_goal(step)]
        needed = steps.behind(goals)
        self.results = [step for step in own if _is_goal(step) or (step.id in needed and _is_worked(step))]

    def write(self) -> None:
        title = cited_title(self._standard)
        self._writer.heading(title)
        if self._standard.grade and self._writer.language == "en":
            self._writer.heading(Text.same(title.zh), 2)
        by_item: dict[str, list[Step]] = defaultdict(list)
        for step in self.results:
            by_item[step.item.partition(".")[0]].append(step)
        overall = by_item.pop("", [])
        groups = [by_item[item] for item in sorted(by_item, key=int)]
        # What the items need of the whole comes before them, and what is concluded from them after.
        feeding = self._steps.behind([step for group in groups for step in group])
        self._group([step for step in overall if step.id in feeding])
        for name, group in zip(_names(groups), groups, strict=True):
            self._writer.heading(name, 2)
            self._group(group)
        if conclusions := [step for step in overall if step.id not in feeding]:
            if groups:
                self._writer.heading(Text("综合结果", "Overall"), 2)
            self._group(conclusions)

    def _group(self, results: list[Step]) -> None:
        """An item's results, after those of any part of it that they rest on."""
        parts: dict[str, list[Step]] = {}
        for step in results:
            parts[step.item] = [*parts.pop(step.item, []), step]
        for part in parts.values():
            if not self._standard.grade:
                self._input_table(part)
            for step in part:
                self._result(step)

    def _new_inputs(self, results: list[Step]) -> Iterator[Step]:
        for step in results:
            conditions = self._conditions if step.fact == self._standard.grade else []
            for source in (*self._steps.inputs(step), *conditions):
                is_given = source.value is not None and source.origin != "derived"
                if is_given and source.id not in self._given and not source.kind.endswith(_TABLED):
                    self._given.add(source.id)
                    yield source

    def _input_table(self, results: list[Step]) -> None:
        description = self._steps.known("source.description", results[-1].item)
        inputs = [*filter(None, [description]), *self._new_inputs(results)]
        if rows := [
            [Cell(capitalised(each.label), left=True), shown_with_unit(each), _source_of(each) or ""] for each in inputs
        ]:
            header: Row = [Cell(Text("参数", "Input"), left=True), Text("取值", "Value"), Text("来源", "Source")]
            caption = words.about(results[-1].subject) + Text("计算参数", "inputs")
            self._writer.table(capitalised(caption), rows, header=[header])

    def _result(self, step: Step) -> None:
        writer = self._writer
        for source in self._new_inputs([step]):
            self._say(source, _source_of(source))
        is_tabled = False
        if caption := STOCK_CAPTIONS.get(step.fact):
            is_tabled = stock_table(writer, caption, step, self._steps)
        lines = [] if is_tabled or step.is_copy else step.working
        self._say(step, words.citation(step.clause) if step.clause else None, keep_with_next=bool(lines))
        for line in lines:
            writer.paragraph(line, "Working")
        for note in step.notes:
            if note not in self._noted:
                self._noted.add(note)
                writer.paragraph(Text("注：", "Note: ") + note, "Working Note")

    def _say(self, step: Step, source: Text | None, *, keep_with_next: bool = False) -> None:
        """What a grade rests on is given in Chinese too, in which a report must state it."""
        is_graded = bool(self._standard.grade)
        line = sentence(step, source, with_subject=is_graded and step.summary)
        is_restated = is_graded and (step.summary or step.origin != "derived" or is_worded(step))
        self._writer.paragraph(
            self._writer.both(line) if is_restated else line, "Result", keep_with_next=keep_with_next
        )


def _source_of(step: Step) -> Text | None:
    return _MENDED if step.corrected is not None else _ORIGINS.get(step.origin) or next(iter(step.notes), None)


def _is_worked(step: Step) -> bool:
    return step.origin == "derived" and step.value is not None


def _is_goal(step: Step) -> bool:
    """A figure, or something that a report states. The other steps only steer the rules."""
    is_figure = isinstance(step.value, int | float) and not isinstance(step.value, bool)
    if _is_worked(step):
        return step.summary or step.stated is not None or is_figure
    return step.summary and bool(step.possible)


def _names(groups: list[list[Step]]) -> Iterator[Text]:
    """Each item's kind, number and subject. One of another kind goes by its subject, else by its last result."""
    seen = Counter[Text]()
    for group in groups:
        subject = Text.same(group[0].subject or "")
        if kind := next((_KINDS[step.kind] for step in group if step.kind in _KINDS), None):
            seen[kind] += 1
            yield kind + Text.same(f" {seen[kind]}") + (Text("：", ": ") + subject if subject.zh else subject)
        elif group[0].kind == "source.toxicant":
            yield words.about(subject.zh) + Text("大气毒性终点浓度", "toxic endpoints")
        else:
            yield subject if subject.zh else capitalised(group[-1].label)
