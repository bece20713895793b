"""An audit as a workbook: an overview with charts, then a sheet for each table that has rows."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import cache
from itertools import chain, islice
from math import ceil
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from ...model.audit import AuditTables, Coded, Row
from ...model.text import Language, Text
from ...version import VERSION
from ..console import inert
from .labels import CATEGORIES, VERDICTS
from .tables import TABLES, Table

_HEADER_ROW = 2
_ROWS_PER_SHEET = 1_048_576 - _HEADER_ROW - 1
_LONGEST_CELL = 32_767
_LINE_POINTS, _TALLEST_ROW = 14, 409
_A4 = 9
_RULES_CHARTED = 10

_NAVY, _GREY, _RED, _AMBER, _GREEN = "#1F3864", "#7F7F7F", "#C00000", "#ED9B33", "#548235"
_BARS = {
    "consistent": _GREEN, "inconsistent": _RED, "understated": _RED, "maybe_understated": _AMBER, "error": _AMBER,
}  # fmt: skip
_TINTS = {
    "understated": "#F8CBAD", "maybe_understated": "#FFE699", "error": "#FCE4D6", "inconsistent": "#FCE4D6",
    "new": "#FCE4D6", "fixed": "#E2EFDA", "consistent": "#E2EFDA", "unreadable": "#EDEDED", "incomplete": "#EDEDED",
}  # fmt: skip
_NUMBER_FORMATS = {"text": "@", "count": "#,##0", "number": "General", "rate": "0.0%"}

_OVERVIEW = Text("概览", "Overview")
_TITLE = Text("环境风险报告批量审查结果", "Audit of environmental risk reports")
_ABOUT = Text(
    "审查对象：{folder}，共 {files} 份文件。审查时间：{when}。程序版本 envrisk {product}，规则版本 {rules}。",
    "Audited: {folder}, {files} files, on {when}, by envrisk {product} with rules {rules}.",
)
_CAUTION = Text(
    "本表由程序按标准复算得出，用于安排人工复核的先后，不是审查结论。“未发现错误”只针对程序能够复核的内容。",
    "A program derived these results to set the order of review; they are not a ruling. "
    "“Consistent” covers only what the program could check.",
)


def write_workbook(database: AuditTables, path: Path, language: Language) -> None:
    """Rows go to disk as they are written. Raises OSError."""
    with tempfile.TemporaryDirectory(prefix="envrisk-", ignore_cleanup_errors=True) as scratch:
        workbook = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        writer = _Writer(workbook, database, language)
        overview = writer.add_sheet(_OVERVIEW(language))
        sizes = {name: writer.write_table(name) for name in TABLES}
        writer.write_overview(overview, sizes)
        try:
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from error


class _Writer:
    def __init__(self, workbook: Any, database: AuditTables, language: Language) -> None:
        self._workbook, self._database, self._language = workbook, database, language
        self._font = "微软雅黑" if language == "zh" else "Calibri"
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}
        workbook.set_properties({"title": _TITLE(language), "created": database.run.finished.replace(tzinfo=None)})

    def add_sheet(self, name: str) -> Any:
        sheet = self._workbook.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_paper(_A4)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&C&A  &P / &N")
        return sheet

    def write_table(self, name: str) -> int:
        """Gives the number of rows. A table too long for one sheet goes on in another."""
        table, rows, written = TABLES[name], self._database.rows(name), 0
        while first := next(rows, None):
            part = written // _ROWS_PER_SHEET + 1
            sheet = self.add_sheet(table.title(self._language) + (f" {part}" if part > 1 else ""))
            written += self._fill(
                sheet, table, self._database.note(name), islice(chain([first], rows), _ROWS_PER_SHEET)
            )
        return written

    def write_overview(self, sheet: Any, sizes: dict[str, int]) -> None:
        run, verdicts = self._database.run, self._database.verdicts()
        files = sum(verdicts.values())
        widths = [44, 10, 10, 2, 62]
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        sheet.fit_to_pages(1, 1)
        about = _ABOUT.fill(
            folder=Path(run.folder).name or run.folder,
            files=files,
            when=f"{run.finished:%Y-%m-%d %H:%M}",
            product=VERSION,
            rules=run.version,
        )
        self._heading(sheet, _TITLE, about + Text.same("\n") + _CAUTION, widths)
        by_verdict = [(VERDICTS[code], count) for code, count in verdicts.items()]
        by_category = [(CATEGORIES[code], count) for code, count in self._database.categories().items()]
        by_rule = [
            (Coded(row["rule"], Text.same(f"{row['rule']} ") + row["title"]), row["reports"])
            for row in sorted(self._database.rows("rules"), key=lambda row: -row["reports"])[:_RULES_CHARTED]
        ]
        row = self._charted(sheet, _HEADER_ROW + 1, Text("检查结论", "Verdicts"), by_verdict, files)
        row = self._charted(sheet, row, Text("需人工复核的报告", "Reports to review"), by_category, files)
        if by_rule:
            row = self._charted(
                sheet, row, Text("最常见的问题（错误和待核实事项）", "Commonest errors and warnings"), by_rule, files
            )
        self._contents(sheet, row, sizes)

    def _fill(self, sheet: Any, table: Table, note: Text, rows: Iterator[Row]) -> int:
        widths = [column.width for column in table.columns]
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        if sum(widths) > 110:
            sheet.set_landscape()
        self._heading(sheet, table.title, note, widths)
        self._header(sheet, _HEADER_ROW, [column.label for column in table.columns])
        at, cell_format = _HEADER_ROW, cache(self._cell_format)
        for at, row in enumerate(rows, _HEADER_ROW + 1):
            values = table.as_shown(row, self._language)
            sheet.set_row(at, max(map(_height, values, widths)))
            for index, (column, value) in enumerate(zip(table.columns, values, strict=True)):
                tint = _TINTS.get(cell.code) if isinstance(cell := row[column.key], Coded) else None
                _put(sheet, at, index, value, cell_format(column.kind, tint))
        sheet.autofilter(_HEADER_ROW, 0, at, len(widths) - 1)
        sheet.freeze_panes(_HEADER_ROW + 1, 0)
        sheet.repeat_rows(_HEADER_ROW)
        return at - _HEADER_ROW

    def _heading(self, sheet: Any, title: Text, note: Text, widths: list[int]) -> None:
        sheet.set_row(0, 30)
        _put(sheet, 0, 0, title(self._language), self._format(bold=True, font_size=15, font_color=_NAVY))
        style = self._format(font_color="#595959", text_wrap=True)
        sheet.set_row(1, _height(note(self._language), sum(widths)))
        if len(widths) > 1:
            sheet.merge_range(1, 0, 1, len(widths) - 1, "", style)
        _put(sheet, 1, 0, note(self._language), style)

    def _header(self, sheet: Any, row: int, labels: list[Text]) -> None:
        sheet.set_row(row, 2 * _LINE_POINTS + 4)
        style = self._boxed(bold=True, font_color="white", bg_color=_NAVY, align="center")
        for index, label in enumerate(labels):
            _put(sheet, row, index, label(self._language), style)

    def _charted(self, sheet: Any, top: int, title: Text, counts: list[tuple[Coded, int]], files: int) -> int:
        """A small table with a bar chart beside it. Gives the next free row."""
        self._header(sheet, top, [title, Text("份数", "Files"), Text("占全部文件", "Of all files")])
        labels = [inert(coded.label(self._language)) for coded, _ in counts]
        points = 2 * _LINE_POINTS + 4
        for row, (label, (_, count)) in enumerate(zip(labels, counts, strict=True), top + 1):
            points += (height := max(_height(label, 44), 26))
            sheet.set_row(row, height)
            _put(sheet, row, 0, label, self._boxed())
            _put(sheet, row, 1, count, self._boxed(num_format=_NUMBER_FORMATS["count"]))
            _put(sheet, row, 2, count / files, self._boxed(num_format=_NUMBER_FORMATS["rate"]))
        last, font = top + len(counts), {"name": self._font, "size": 9}
        chart = self._workbook.add_chart({"type": "bar"})
        chart.add_series(
            {
                "name": title(self._language),
                "categories": [sheet.name, top + 1, 0, last, 0],
                "values": [sheet.name, top + 1, 1, last, 1],
                # Rows already on disk cannot be read back, and viewers that do not recalculate need the values.
                "categories_data": labels,
                "values_data": [count for _, count in counts],
                "points": [{"fill": {"color": _BARS.get(coded.code, _GREY)}} for coded, _ in counts],
                "data_labels": {"value": True, "font": font},
                "gap": 60,
            }
        )
        chart.set_title({"none": True})
        chart.set_legend({"none": True})
        chart.set_y_axis({"reverse": True, "num_font": font})
        chart.set_x_axis({"visible": False, "min": 0, "major_gridlines": {"visible": False}})
        chart.set_size({"width": 435, "height": points * 4 // 3})
        sheet.insert_chart(top, 4, chart, {"description": title(self._language)})
        return last + 2

    def _contents(self, sheet: Any, top: int, sizes: dict[str, int]) -> None:
        self._header(
            sheet, top, [Text("工作表（没有内容的从略）", "Sheet (left out when empty)"), Text("行数", "Rows")]
        )
        for row, (name, size) in enumerate(sizes.items(), top + 1):
            title = TABLES[name].title(self._language)
            sheet.set_row(row, _LINE_POINTS + 4)
            if size:
                sheet.write_url(row, 0, f"internal:'{title}'!A1", self._boxed(font_color="#0563C1", underline=1), title)
            else:
                _put(sheet, row, 0, title, self._boxed(font_color=_GREY))
            _put(sheet, row, 1, size, self._boxed(num_format=_NUMBER_FORMATS["count"]))

    def _cell_format(self, kind: str, tint: str | None) -> Any:
        fill = {"bg_color": tint} if tint else {}
        return self._boxed(num_format=_NUMBER_FORMATS[kind], align="left" if kind == "text" else "center", **fill)

    def _boxed(self, **properties: object) -> Any:
        return self._format(border=1, border_color="#D0D0D0", text_wrap=True, **properties)

    def _format(self, **properties: object) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            usual = {"font_name": self._font, "font_size": 10, "valign": "vcenter"}
            self._formats[key] = self._workbook.add_format(usual | properties)
        return self._formats[key]


def _put(sheet: Any, row: int, column: int, value: str | float | None, style: Any) -> None:
    """Text is always written as text: never as a formula, a link or a number."""
    if isinstance(value, str):
        # xlsxwriter would pass a string wrapped in <r></r> through as markup.
        text = inert(value)[: _LONGEST_CELL - 1]
        sheet.write_string(row, column, text + " " * text.endswith("</r>"), style)
    elif value is None:
        sheet.write_blank(row, column, None, style)
    else:
        sheet.write_number(row, column, value, style)


def _height(value: str | float | None, width: int) -> int:
    """In points. Not every program fits a row to its wrapped text when it opens a file."""
    lines = value.split("\n") if isinstance(value, str) else []
    # In GBK a character has as many bytes as it is wide.
    wrapped = sum(ceil(len(line.encode("gbk", "replace")) / (width - 2)) for line in lines)
    return min(max(wrapped, 1) * _LINE_POINTS + 6, _TALLEST_ROW)
