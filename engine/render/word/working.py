"""The working of any pack, straight from its steps: inputs in a table, then each result with its formula."""

from collections import defaultdict
from collections.abc import Iterable

from ...model.derivation import Step, TableView
from ...model.result import Standard
from ...model.text import Text
from .. import words
from ..remarks import capitalised
from .steps import Steps
from .stocks import stock_table
from .tables import Cell, Row
from .writer import Writer

_FROM_FILE = Text("原文件", "source file")
_ORIGINS = {
    "stated": _FROM_FILE,
    "assumed": Text("原文件，未经复算", "source file, not recomputed"),
    "default": Text("默认值", "default"),
    "set": words.ORIGINS["set"],
}
_MENDED = Text("已更正", "corrected")
_AS_MENDED = Text("按更正后的{names}计算。", "Worked with the corrected {names}.")


def matrix_table(writer: Writer, caption: Text, view: TableView, corner: Text) -> None:
    """A rule's matrix, with the cell that was used shaded."""
    rows = [
        [Cell(text, lit=(row, column) in view.chosen) for column, text in enumerate(cells)]
        for row, cells in enumerate(view.rows)
    ]
    writer.table(caption, rows, header=[[corner, *view.header[1:]]])


def working_of(writer: Writer, standard: Standard, steps: Steps) -> None:
    """One section for the pack, with a subsection for each of its items."""
    results = [step for step in steps if step.standard == standard.name and _is_result(step)]
    if not results:
        return
    writer.heading(Text("{title}（{citation}）", "{title} ({citation})").fill(**_names(standard)))
    tabled: set[str] = set()
    for total in (step for step in steps if step.fact in standard.main):
        caption = Text("{subject}{label}计算表", "{subject}{label}").fill(subject=_opening(total), label=total.label)
        tabled |= stock_table(writer, caption, total, steps)
    by_item: dict[str, list[Step]] = defaultdict(list)
    for step in results:
        if step.item not in tabled and not (standard.main and step.kind.endswith((".stock", "_table"))):
            by_item[step.item].append(step)
    noted: set[Text] = set()
    # The items in their order, and then what is concluded from them.
    for item in sorted(by_item, key=lambda path: [int(at) for at in path.split(".")] if path else [float("inf")]):
        own = by_item[item]
        if len(by_item) > 1 and (name := _item_name(own, standard, steps)):
            writer.heading(name, 2)
        _inputs(writer, own, steps)
        for step in own:
            _result(writer, step, steps, noted, is_restated=bool(standard.grade) and step.summary)


def _names(standard: Standard) -> dict[str, Text | str]:
    return {"title": standard.title, "citation": standard.citation}


def _opening(step: Step) -> Text:
    return Text(step.subject, f"{step.subject}: ") if step.subject else Text.same("")


def _is_result(step: Step) -> bool:
    """A flag that only steers the rules is not worth a line."""
    if step.origin != "derived" or step.value is None:
        return step.summary and bool(step.possible)
    return step.summary or step.stated is not None or not isinstance(step.value, bool)


def _item_name(own: list[Step], standard: Standard, steps: Steps) -> Text | None:
    """An item's subject, with its last result where that is needed to tell it from others."""
    last = own[-1]
    if not last.item:
        return Text("判定结果", "Result") if standard.grade else capitalised(last.label)
    shares_name = any(step.subject == last.subject and step.item != last.item and _is_result(step) for step in steps)
    return Text.same(last.subject) if last.subject and not shares_name else capitalised(words.step_name(last))


def _inputs(writer: Writer, results: list[Step], steps: Steps) -> None:
    sources = {source.id: source for step in results for source in steps.inputs(step)}
    given = [
        source
        for source in sources.values()
        if source.value is not None and source.origin != "derived" and not source.kind.endswith(".stock")
    ]
    if given:
        header = [Cell(Text("参数", "Input"), left=True), Text("取值", "Value"), Text("来源", "Source")]
        caption = Text("{subject}计算参数", "{subject}inputs").fill(subject=_opening(results[-1]))
        writer.table(capitalised(caption), [_input_row(source, steps) for source in given], header=[header])


def _input_row(step: Step, steps: Steps) -> Row:
    origin = _MENDED if step.id in steps.mended else _ORIGINS.get(step.origin) or next(iter(step.notes), "")
    return [Cell(capitalised(step.label), left=True), step.shown, origin]


def _result(writer: Writer, step: Step, steps: Steps, noted: set[Text], *, is_restated: bool) -> None:
    """``is_restated`` results are also given in Chinese, in which a report must state them."""
    line = Text("{name}为 {value}{clause}。", "{name}: {value}{clause}.")
    if isinstance(step.value, bool):
        line = Text("{name}：{value}{clause}。", line.en)
    clause = Text("（{c}）", " ({c})").fill(c=step.clause) if step.clause else ""
    name = words.step_name(step) if is_restated else step.label
    lines = list(_working(step, steps))
    statement = capitalised(line.fill(name=name, value=step.shown, clause=clause))
    writer.paragraph(writer.both(statement) if is_restated else statement, "Result", keep_with_next=bool(lines))
    for working in lines:
        writer.paragraph(working, "Working")
    if not steps.mended.intersection(step.inputs):
        for note in step.notes:
            if note not in noted:
                noted.add(note)
                writer.paragraph(Text("注：", "Note: ") + note, "Working Note")


def _working(step: Step, steps: Steps) -> Iterable[Text]:
    """A formula in words and the same in numbers share a line."""
    if mended := [source.label for source in steps.inputs(step) if source.id in steps.mended]:
        if not step.working or step.shown.zh.split()[0] not in step.working[-1].zh:
            return [_AS_MENDED.fill(names=Text("、", " and ").join(mended))]
    if len(step.working) == 2 and step.working[1].zh.startswith("="):
        return [Text.same(" ").join(step.working)]
    return step.working
