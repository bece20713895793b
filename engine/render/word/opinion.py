"""The review opinion (审查意见): a letter for a reviewer to edit and sign."""

from collections import Counter

from ...model.derivation import Agreement, Step
from ...model.result import Finding, Result
from ...model.review import Decision, Decisions
from ...model.text import COMMA, Language, Text
from .. import doubts, ledger, words
from ..graph import summary_steps
from ..remarks import Remark, dismissals, remarks_on
from ..words import capitalised
from .particulars import file_name, standards_applied, tool
from .tables import Cell, Row
from .writer import Writer

_AGREEMENTS: dict[Agreement | None, Text] = {
    "agrees": Text("一致", "agrees"),
    "wrong": Text("不符", "differs"),
    "follows": Text("连带出错", "knock-on"),
    None: Text.same("—"),
}
_PARTIES = {
    "document.project": Text("项目名称", "Project"),
    "document.developer": Text("建设单位", "Developer"),
    "document.consultancy": Text("编制单位", "Consultancy"),
}
_ON_ASSESSMENT = Text("环境风险评价审查意见", "Review opinion on an environmental risk assessment")
_STOP = Text("。", ". ")
_REVISE = Text(
    "请编制单位按本意见逐条修改，并附修改说明重新提交。",
    "The authors are asked to revise the report point by point, and to submit it again with a list of the changes.",
)
_ANSWER = Text("请编制单位对待核实事项逐条核实并答复。", "The authors are asked to verify and answer each warning.")
_NO_ERROR = Text("在已复核的范围内未发现错误。", "No error was found in what could be checked. ")
_NOT_A_PASS = Text(
    "报告中可供复算的内容不足，不能据此认定其结论正确。",
    "The report gives too little to work it out again in full, so its conclusions are not confirmed. ",
)
_NOT_ALL_READ = Text(
    "报告中有表格未能由程序读取，经人工核对前不能认定其结论正确。",
    "The program could not read every table, so the report's conclusions are not confirmed until a person has. ",
)
_SEE_CONCLUSION = Text(
    "审查结论中所列的表格未经复核。", "The tables that are named in the conclusion were not checked."
)
_SCOPE = Text(
    "本次复核以报告所载的基础数据为准，核对其计算、查表和前后一致性；基础数据是否属实、风险防范措施是否可行，不在复核范围之内。",
    "The review takes the report's raw data as given, and checks its arithmetic, its look-ups and its consistency. "
    "It does not cover whether those data are true, or whether the safeguards are adequate.",
)


def review_opinion(result: Result, language: Language, decisions: Decisions | None = None) -> bytes:
    remarks, dismissed = remarks_on(result, decisions), dismissals(result, decisions)
    is_assessment = any(standard.name.startswith(("hj169", "hjt169")) for standard in result.standards)
    writer = Writer(_ON_ASSESSMENT if is_assessment else Text("审查意见", "Review opinion"), language)
    _particulars(writer, result)
    _conclusion(writer, result, remarks, [finding for finding, _ in dismissed])
    _comparison(writer, result, has_dismissals=bool(dismissed))
    _findings(writer, remarks)
    _dismissed(writer, dismissed)
    _limits(writer, result)
    for line in (Text("审查人（签字）：\t", "Reviewer: \t"), Text("审查单位（盖章）：\t", "Organisation: \t")):
        writer.paragraph(line, "Signature", keep_with_next=True)
    writer.paragraph(Text("日期：\t", "Date: \t"), "Signature")
    return writer.to_bytes()


def _particulars(writer: Writer, result: Result) -> None:
    """A party that was not read gets an empty cell to fill in."""
    entries = [
        *((label, Text.same(result.about.get(fact, ""))) for fact, label in _PARTIES.items()),
        (Text("送审文件", "File reviewed"), file_name(result)),
        (Text("审查依据", "Standards"), standards_applied(result)),
        (Text("复核工具", "Checked with"), tool(result)),
    ]
    rows = [[Cell(label, strong=True), Cell(value, left=True)] for label, value in entries]
    writer.table(None, rows, shares=(1, 4.5))


def _conclusion(writer: Writer, result: Result, remarks: list[Remark], dismissed: list[Finding]) -> None:
    writer.heading(Text("审查结论", "Conclusion"))
    counts = Counter(remark.finding.severity for remark in remarks)
    verdict, summary = words.VERDICTS[result.verdict], _tally(remarks)
    if result.verdict == "unreadable":
        summary = capitalised(words.verdict_detail(result)) + _STOP
    elif result.verdict == "inconsistent" and not counts["error"]:
        # The machine's verdict rested on findings that the reviewer overruled. That does not make it a pass.
        verdict = Text("未认定错误", "No error stands")
    elif result.verdict == "incomplete":
        summary = (_NOT_ALL_READ if ledger.behind_verdict(result) else _NOT_A_PASS) + summary
    elif result.verdict == "consistent":
        summary = _NO_ERROR + summary
    if dismissed:
        errors = sum(finding.severity == "error" for finding in dismissed)
        summary += Text(
            "另有 {n} 项复核结果（其中错误 {errors} 项）经审查不予采纳，理由附后。",
            "The reviewer dismissed {n} of the findings ({errors} classed as errors), for the reasons given below. ",
        ).fill(n=len(dismissed), errors=errors)
    writer.paragraph(summary, label=verdict)
    writer.listing(ledger.AT_STAKE, map(ledger.line_for, ledger.behind_verdict(result)))
    for line in _grades(result, remarks, dismissed):
        writer.paragraph(line)
    if counts["error"] or counts["warning"]:
        writer.paragraph(_REVISE if counts["error"] else _ANSWER)


def _tally(remarks: list[Remark]) -> Text:
    if not remarks:
        return Text.same("")
    counts = Counter(remark.finding.severity for remark in remarks)
    parts = COMMA.join(
        Text("{label} {n} 项", "{n} {label}{s}").fill(n=counts[key], label=label, s="s" * (counts[key] != 1))
        for key, label in words.SEVERITIES.items()
        if counts[key]
    )
    tally = Text("本意见提出{parts}", "This opinion raises {parts}").fill(parts=parts)
    if grave := [Text.same(str(remark.number)) for remark in remarks if remark.finding.changes_grade]:
        tally += Text(
            "，其中第 {which} 条影响或可能影响等级判定", "; the grade turns, or may turn, on no. {which}"
        ).fill(which=COMMA.join(grave))
    return tally + _STOP


def _grades(result: Result, remarks: list[Remark], dismissed: list[Finding]) -> list[Text]:
    """A sentence on each standard's grade."""
    # Our grade was derived with every fault corrected, so it cannot be asserted once one that moves it is dismissed.
    is_overruled = any(finding.changes_grade for finding in dismissed)
    derives = Text("，复核结果为{x}", ", and the review derives {x}")
    if any(entry.may_change_grade for entry in result.unread_tables):
        derives = Text("，按已读取的内容复核为{x}", ", and from what was read the review derives {x}")
    lines = []
    for standard in result.standards:
        for step in result.derivation:
            if step.fact != standard.grade or step.origin == "checked" or not (step.stated_shown or step.value):
                continue
            stated = Text("报告所述为{x}", "the report states {x}").fill(x=step.stated_shown)
            line = capitalised(words.step_name(step)) + Text("：", ": ")
            line += stated if step.stated_shown else Text("报告中未读到", "none was found in the report")
            if is_overruled:
                line += Text(
                    "；影响等级的复核结果有未予采纳者，等级由审查人认定",
                    "; a finding that bears on it was dismissed, so it is for the reviewer to settle",
                )
            elif step.origin == "derived" and step.fact in result.derived | result.possible:
                line += derives.fill(x=step.shown)
                if standard.understated and remarks:
                    line += Text("，报告的等级可能偏低", "; the stated grade may be too low")
            else:
                line += Text("，未能复核", ", and it could not be derived")
            lines.append(line + _STOP)
    return lines


def _comparison(writer: Writer, result: Result, *, has_dismissals: bool) -> None:
    if not (steps := [*summary_steps(result), *_recomputed_figures(result)]):
        return
    writer.heading(Text("主要结果复核", "Stated and derived"))
    header: Row = [Cell(Text("项目", "Item"), left=True), Text("报告所述", "Stated"), Text("复核结果", "Derived")]
    notes = [
        Text(
            "注：“连带出错”指该步本身无误，但沿用了前面的错误结果，不另列为问题。",
            "“Knock-on”: the step is sound but rests on an earlier fault, so it is not a finding of its own.",
        )
    ] * any(step.agreement == "follows" for step in steps)
    notes += [
        Text(
            "注：本表为程序复核的原始结果，未按不予采纳的事项调整。",
            "The table is the program's own result, and takes no account of the dismissed findings.",
        )
    ] * has_dismissals
    caption = Text("报告所述与复核结果对照", "The report beside the review")
    writer.table(caption, list(map(_compared, steps)), header=[[*header, Text("比对", "Outcome")]], notes=notes)


def _recomputed_figures(result: Result) -> list[Step]:
    """The source terms and the like that the report states, which no grade rests on."""
    graded = {standard.name for standard in result.standards if standard.grade}
    return [
        step
        for step in result.derivation
        if step.standard not in graded and step.origin == "derived" and not step.summary and step.inputs
        if isinstance(step.stated, int | float) and not isinstance(step.stated, bool)
    ]


def _compared(step: Step) -> Row:
    differs = step.agreement in ("wrong", "follows")
    return [
        Cell(capitalised(words.step_name(step)), left=True),
        step.stated_shown or "—",
        Cell(words.our_value(step), strong=differs),
        Cell(
            _AGREEMENTS[step.agreement] if differs or not step.is_the_reports else Text("未复核", "not checked"),
            strong=step.agreement == "wrong",
        ),
    ]


def _findings(writer: Writer, remarks: list[Remark]) -> None:
    if remarks:
        writer.heading(Text("问题与修改要求", "Findings and corrections"))
    for remark in remarks:
        writer.paragraph(remark.heading(), "Finding")
        for label, text in remark.details(with_places=True):
            writer.paragraph(text, "Finding Detail", label=label)


def _dismissed(writer: Writer, dismissed: list[tuple[Finding, Decision]]) -> None:
    if not dismissed:
        return
    writer.heading(Text("不予采纳的复核结果", "Dismissed findings"))
    writer.paragraph(Text("以下各项不作为修改要求。", "These call for no change to the report."), keep_with_next=True)
    header = [Text("事项", "Subject"), Text("程序复核结果", "What the program found"), Text("不予采纳的理由", "Reason")]
    rows = [
        [
            capitalised(words.finding_name(finding)) + Text.same(f"\n[{finding.rule}]"),
            finding.message,
            Text.same(decision.reason) if decision.reason.strip() else Text("未说明", "None given"),
        ]
        for finding, decision in dismissed
    ]
    cells = [[Cell(text, left=True) for text in row] for row in (header, *rows)]
    caption = Text("不予采纳的复核结果及理由", "Dismissed findings, with reasons")
    writer.table(caption, cells[1:], header=cells[:1], shares=(3, 5, 4))


def _limits(writer: Writer, result: Result) -> None:
    writer.heading(words.NOT_CHECKED)
    if ledger.behind_verdict(result):
        writer.paragraph(_SEE_CONCLUSION)
    writer.listing(ledger.NOT_CHECKED, map(ledger.line_for, ledger.other_unread(result)))
    writer.listing(
        Text("以下内容未能复核，不应视为已通过审查：", "These could not be checked, and have not been passed:"),
        dict.fromkeys(capitalised(words.about(gap.subject) + gap.message) for gap in result.unchecked),
    )
    writer.listing(doubts.TO_CONFIRM, doubts.lines(result))
    writer.listing(words.READING_NOTES + Text("：", ":"), map(capitalised, result.notices))
    # The signatures never stand alone on a page.
    writer.paragraph(_SCOPE, keep_with_next=True)
