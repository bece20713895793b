"""The tables that an audit gives, as every output shows them: their names, columns and notes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from ...model.audit import Coded, Row
from ...model.text import Language, Text
from ..ledger import MAY_CHANGE_GRADE, UNREAD
from ..words import capitalised


@dataclass(frozen=True, slots=True)
class Column:
    """``width`` is in Latin characters."""

    key: str
    label: Text
    width: int
    kind: Literal["text", "count", "number", "rate"]


@dataclass(frozen=True, slots=True)
class Table:
    title: Text
    note: Text
    columns: tuple[Column, ...]

    def as_data(self, row: Row, language: Language) -> dict[str, Any]:
        """For programs: only prose depends on the language."""
        values = ((column.key, row[column.key]) for column in self.columns)
        return {
            key: value.code if isinstance(value, Coded) else shown(value, language, keep_flags=True)
            for key, value in values
        }

    def as_shown(self, row: Row, language: Language) -> list[str | float | None]:
        values = (shown(row[column.key], language) for column in self.columns)
        return [float(f"{value:.8g}") if isinstance(value, float) else value for value in values]


def shown(value: Any, language: Language, *, keep_flags: bool = False) -> Any:
    if isinstance(value, bool) and not keep_flags:
        value = _YES if value else _NO
    if isinstance(value, Coded):
        value = value.label
    return value(language) if isinstance(value, Text) else value


def _text(key: str, zh: str, en: str, width: int) -> Column:
    return Column(key, Text(zh, en), width, "text")


def _count(key: str, zh: str, en: str, width: int = 11) -> Column:
    return Column(key, Text(zh, en), width, "count")


def _rate(zh: str, en: str, key: str = "rate") -> Column:
    return Column(key, Text(zh, en), 12, "rate")


_YES, _NO = Text("是", "yes"), Text("否", "no")

_FILE = _text("file", "文件", "File", 24)
_PROJECT = _text("project", "项目", "Project", 24)
_CONSULTANCY = _text("consultancy", "编制单位", "Consultancy", 22)
_PLACE = _text("place", "位置", "Place", 20)
_RULE = _text("rule", "规则", "Rule", 13)
_SEVERITY = _text("severity", "性质", "Severity", 10)
_SUBJECT = _text("subject", "对象", "Subject", 16)
_MESSAGE = _text("message", "说明", "Message", 64)
_CLAUSE = _text("clause", "依据", "Clause", 24)
_STANDARD = _text("standard", "标准", "Standard", 16)
_ERRORS, _WARNINGS = _count("errors", "错误数", "Errors", 9), _count("warnings", "待核实数", "Warnings", 11)
_STATED_GRADE = _text("stated_grade", "报告等级", "Stated level", 12)
_DERIVED_GRADE = _text("derived_grade", "复核等级", "Derived level", 12)
_QUALITY = _text("quality_class", "质量问题类别（建议）", "Quality class (suggested)", 30)
_REPORTS = _count("reports", "报告数", "Reports")
_WITH_ERRORS = _count("with_errors", "有错误的报告", "With errors", 14)
_WITH_WARNINGS = _count("with_warnings", "有待核实事项", "With warnings", 14)
_UNDERSTATED = _count("understated", "等级偏低或待重判", "Too low or reopened", 14)
_OUT_OF = _count("out_of", "可读报告总数", "Readable reports", 14)
_FORM = _text("form", "疑似版式", "Looks like", 24)
_LEAD = _count("lead", "线索号", "Lead", 9)

TABLES = {
    "queue": Table(
        Text("复核顺序", "Review queue"),
        Text(
            "等级偏低的在前（Q 值大者优先），其次是其他错误，再次是未能复核的。只列首要原因，其余见“问题明细”。",
            "Understated levels first (the greatest Q first), then other errors, then what could not be checked. "
            "Each report shows its main reason; the rest are under Findings.",
        ),
        (
            _count("rank", "序号", "Rank", 7),
            _text("category", "类别", "Category", 19),
            *(_FILE, _PLACE),
            _text("reason", "首要原因", "Main reason", 60),
            *(_STATED_GRADE, _DERIVED_GRADE, _ERRORS, _WARNINGS, _PROJECT, _CONSULTANCY),
        ),
    ),
    "findings": Table(
        Text("问题明细", "Findings"),
        Text(
            "错误：按报告自身数据和标准可以证明有误。待核实：需人工判断。提示：仅供参考。",
            "An error is demonstrably wrong. A warning needs a person's judgement. A note is information.",
        ),
        (
            *(_FILE, _SEVERITY, _RULE, _SUBJECT, _PLACE, _MESSAGE, _text("quote", "报告原文", "Quotation", 36)),
            _text("changes_grade", "影响等级", "Changes level", 10),
            *(_CLAUSE, _QUALITY),
        ),
    ),
    "leads": Table(
        Text("跨报告线索", "Leads"),
        Text(
            "对比多份报告才能看到的迹象，只是核查线索，不是错误。每条线索涉及的全部文件见“线索文件”。",
            "Signs that only a comparison of reports shows. They are leads, never errors. Lead files lists every file.",
        ),
        (_LEAD, _text("kind", "类型", "Kind", 20), _MESSAGE, _REPORTS, _text("files", "文件", "Files", 48)),
    ),
    "lead_files": Table(
        Text("线索文件", "Lead files"),
        Text("每条线索涉及的文件。", "The files behind each lead."),
        (_LEAD, _FILE, _PROJECT, _CONSULTANCY, Column("value", Text("数值", "Value"), 12, "number")),
    ),
    "changes": Table(
        Text("前后变化", "Changes"),
        Text(
            "与上一次审查相比，或与同一报告的前一稿相比，各项错误和待核实事项的变化。",
            "What became of each error and warning since the previous run, or since the report's previous draft.",
        ),
        (
            _text("change", "变化", "Change", 13),
            _text("comparison", "对比情形", "Comparison", 16),
            _FILE,
            _text("earlier_file", "此前的文件", "Earlier file", 24),
            *(_SEVERITY, _RULE, _SUBJECT, _MESSAGE),
        ),
    ),
    "unread_tables": Table(
        UNREAD,
        Text(
            "这些表格看来与风险评价有关，但程序未能读取，其内容未经复核，请人工核对。",
            "These tables seem to bear on the assessment but could not be read. They were not checked; read them.",
        ),
        (_FILE, _PLACE, _MESSAGE, Column("may_change_grade", capitalised(MAY_CHANGE_GRADE), 14, "text"), _FORM),
    ),
    "unread_headings": Table(
        Text("未识别的表头", "Unread headings"),
        Text(
            "未能读取的表格中没有识别出的表头，常见的在前，各附一例。把它加入本地规则包的相应版式，此类表格即可读取。",
            "The headings that were not recognised in unread tables, the commonest first, each with one example. "
            "Add one to its form in a local pack, and such tables can be read.",
        ),
        (
            *(_text("heading", "表头", "Heading", 22), _FORM, _REPORTS),
            *(_text("file", "示例文件", "Example", 24), _PLACE, _MESSAGE),
        ),
    ),
    "rules": Table(
        Text("按规则", "By rule"),
        Text(
            "占比 = 触发该规则的报告数 ÷ 可读报告总数。",
            "The rate is the reports in which the rule found something, over all readable reports.",
        ),
        (
            *(_RULE, _text("title", "内容", "Title", 40), _CLAUSE),
            *(_WITH_ERRORS, _WITH_WARNINGS, _REPORTS, _OUT_OF, _rate("占比", "Rate")),
        ),
    ),
    "levels": Table(
        Text("按等级", "By level"),
        Text(
            "按报告等级和复核等级分组。错误率 = 有错误的报告 ÷ 该组报告数。",
            "Grouped by the stated and the derived level. The rate is of the reports in the group.",
        ),
        (
            *(_STANDARD, _STATED_GRADE, _DERIVED_GRADE),
            *(_REPORTS, _UNDERSTATED, _WITH_ERRORS, _rate("错误率", "Error rate")),
        ),
    ),
    "substances": Table(
        Text("按物质", "By substance"),
        Text(
            "错误率 = 该物质一行有错误的报告 ÷ 列有该物质的报告数。",
            "The rate is the reports with an error in this substance's row, over those that list it.",
        ),
        (_text("substance", "物质", "Substance", 44), _REPORTS, _WITH_ERRORS, _rate("错误率", "Error rate")),
    ),
    "consultancies": Table(
        Text("按编制单位", "By consultancy"),
        Text(
            "只含写明编制单位的报告。报告数少时错误率不可靠，因此按其 95% 置信区间（Wilson）的下限排序。",
            "Only reports that name one. A rate from few reports is unreliable, so the order is by the lower end of "
            "its 95% (Wilson) interval.",
        ),
        (
            *(_text("consultancy", "编制单位", "Consultancy", 40), _REPORTS, _UNDERSTATED, _WITH_ERRORS),
            *(_rate("错误率", "Error rate"), _rate("错误率下限", "At least", "rate_low")),
        ),
    ),
    "quality_classes": Table(
        Text("质量问题类别", "Quality classes"),
        Text("占比 = 有此类错误的报告 ÷ 可读报告总数。", "The rate is of errors, over all readable reports."),
        (
            _text("quality_class", "质量问题类别（建议）", "Quality class (suggested)", 64),
            *(_WITH_ERRORS, _WITH_WARNINGS, _OUT_OF, _rate("占比", "Rate")),
        ),
    ),
    "reports": Table(
        Text("全部报告", "All reports"),
        Text("有多个主要数值时，列出该标准下最大的一个。", "The figure is the greatest under that standard."),
        (
            *(_FILE, _text("verdict", "结论", "Verdict", 14), _STANDARD),
            Column("stated_figure", Text("报告值（Q 等）", "Stated Q or the like"), 14, "number"),
            Column("derived_figure", Text("复核值", "Derived"), 14, "number"),
            *(_STATED_GRADE, _DERIVED_GRADE, _ERRORS, _WARNINGS, _PROJECT),
            *(_text("developer", "建设单位", "Developer", 22), _CONSULTANCY),
            _count("unread_tables", "未读表格数", "Unread tables"),
        ),
    ),
    "skipped": Table(
        Text("未检查的文件", "Skipped files"),
        Text(
            "这些文件不是报告常用的格式，没有检查。",
            "These files are not in a format for reports, and were not checked.",
        ),
        (_text("file", "文件", "File", 80),),
    ),
}
