"""The calculation sheet (计算书): the derivation with its true values, in tables that can be pasted into a report."""

from ...model.result import Result
from ...model.text import Language, Text
from .. import doubts, ledger, words
from ..words import capitalised
from .grading import grading
from .particulars import file_name, standards_applied, tool
from .self_check import self_check
from .steps import Steps
from .working import Working
from .writer import Writer

_HJ169 = "hj169-2018"
_BASIS = Text(
    "本计算书由 {tool}按“{file}”（下称原文件）所载的基础数据算得，依据：{standards}。",
    "This sheet was worked out by {tool} from the raw data in “{file}” (the source file), under {standards}.",
)
_NOTHING = Text(
    "未能从“{file}”中读到可供计算的数据。", "No data from which anything can be worked out were found in “{file}”."
)
_SUPPOSED = Text(
    "其中含有使用者给定的假设值，仅供比较，不代表项目的实际情况。",
    " It includes values that the user supposed, and so does not describe the project as it is.",
)
_BILINGUAL = Text("", " The standard's tables and the conclusions are also in Chinese, as a report must give them.")
_CORRECTED = Text(
    "原文件有误之处，凡能由基础数据算出的均已改用复算值，详见审查意见。",
    "Where the source file is wrong and the right value follows from its raw data, this sheet has the right value. "
    "The review opinion lists the differences.",
)
_UNRESOLVED = Text(
    "以下事项须人工判断，引用本计算书前请先核实：",
    "These need a person's judgement. See to them before relying on this sheet:",
)
_AT_STAKE = Text(
    "原文件的以下表格未能读取，其内容未计入本计算书，可能改变计算结果，引用前请先核对：",
    "These tables of the source file could not be read. They are left out of this sheet and may change its results, "
    "so check them first:",
)
_UNREAD = Text(
    "原文件的以下表格未能读取，其内容未计入：", "These tables of the source file could not be read, and are left out:"
)
_UNCHECKED = Text("以下各项因资料不足未能复算：", "These could not be recomputed for want of data:")


def calculation_sheet(result: Result, language: Language) -> bytes:
    steps = Steps(result)
    has_grading = any(standard.name == _HJ169 for standard in result.standards)
    writer = Writer(Text("环境风险评价计算书" if has_grading else "计算书", "Calculation sheet"), language)
    # The source terms of HJ 169 follow its grading, before any other standard.
    others = sorted(
        (standard for standard in result.standards if standard.name != _HJ169),
        key=lambda standard: not standard.name.startswith(_HJ169),
    )
    workings = [working for standard in others if (working := Working(writer, standard, steps)).results]
    if has_grading or workings:
        basis = _BASIS.fill(standards=standards_applied(result), tool=tool(result), file=file_name(result))
        if any(step.origin == "set" for step in steps):
            basis += _SUPPOSED
        if any(standard.grade for standard in result.standards):
            basis += _BILINGUAL
        writer.paragraph(basis)
    else:
        writer.paragraph(_NOTHING.fill(file=file_name(result)))
    writer.listing(_AT_STAKE, [ledger.line_for(entry) for entry in result.unread_tables if entry.may_change_grade])
    if has_grading:
        grading(writer, steps)
    for working in workings:
        working.write()
    _reservations(writer, result, steps)
    if has_grading:
        self_check(writer, steps, ledger.unread(result))
    return writer.to_bytes()


def _reservations(writer: Writer, result: Result, steps: Steps) -> None:
    """By name only: a finding's message quotes the wrong figures, which have no place in this sheet."""
    derived = {step.id for step in steps if step.origin == "derived" and step.value is not None}
    derived |= {step.id for step in steps if step.corrected is not None}
    faults = [finding for finding in result.findings if finding.severity != "note"]
    unresolved = [finding for finding in faults if finding.step not in derived or finding.severity != "error"]
    labels = {step.fact: step.label for step in steps}
    gaps = [words.about(gap.subject) + labels[gap.fact] for gap in result.unchecked if gap.fact in labels]
    unread = [ledger.line_for(entry) for entry in result.unread_tables if not entry.may_change_grade]
    doubted = doubts.lines(result)
    if not (faults or gaps or unread or doubted):
        return
    writer.heading(Text("说明", "Reservations"))
    if len(unresolved) < len(faults):
        writer.paragraph(_CORRECTED)
    for lead, lines in ((_UNRESOLVED, list(map(words.finding_name, unresolved))), (_UNCHECKED, gaps)):
        writer.listing(lead, dict.fromkeys(map(capitalised, lines)))
    writer.listing(_UNREAD, unread)
    writer.listing(doubts.TO_CONFIRM, doubted)
