"""An audit in the terminal: its progress, and then the head of each table."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from itertools import islice

from rich import box
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn
from rich.table import Table as Grid

from ...model.audit import AuditTables, Coded, Totals
from ...model.text import Language, Text
from ..console import open_console, styled
from ..ledger import MAY_CHANGE_GRADE
from .labels import CATEGORIES, CHANGES, VERDICTS
from .tables import TABLES, shown

_QUEUE_SHOWN, _ROWS_SHOWN = 15, 5
_LOG_SECONDS = 30
_COLUMNS_SHOWN = {
    "unread_headings": ("heading", "form", "reports", "file", "place"),
    "rules": ("rule", "title", "reports", "out_of", "rate"),
    "levels": ("standard", "stated_grade", "derived_grade", "reports", "understated", "rate"),
    "substances": ("substance", "reports", "with_errors", "rate"),
    "consultancies": ("consultancy", "reports", "with_errors", "rate"),
    "quality_classes": ("quality_class", "with_errors", "out_of", "rate"),
}
_COLOURS = {"understated": "bold red", "maybe_understated": "bold yellow", "error": "red", "warning": "yellow"}

_LISTING = Text("正在列出文件…", "Listing files…")
_DONE = Text("已完成 {done}/{total}", "{done}/{total} done")
_LEFT = Text("，预计还需 {left}", ", about {left} left")
_TOTALS = Text(
    "共 {files} 份文件：本次检查 {checked} 份，沿用已有结果 {reused} 份。",
    "Files: {files}, of which {checked} checked now and {reused} reused.",
)
_SKIPPED = Text("另有 {skipped} 个文件不是报告格式，未检查。", "Other files, not in a format for reports: {skipped}.")
_MORE = Text("…另有 {more} 条", "… and {more} more")
_SINCE = Text("（自 {when} 的审查以来）", " (since the run of {when})")
_NOTHING = Text.same("")
_HINT = Text("用 --out 审查.xlsx 导出完整结果。", "Write everything out with --out audit.xlsx.")


@contextmanager
def showing_progress(language: Language) -> Iterator[Callable[[int, int], None]]:
    """A bar on a terminal; in a log, a line now and then. Both go to standard error."""
    console = open_console(stderr=True)
    columns = BarColumn(), TextColumn("{task.description}")
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(_LISTING(language), total=None)
        started = logged = time.monotonic()

        def advance(done: int, total: int) -> None:
            nonlocal started, logged
            now = time.monotonic()
            started = started if done else now
            words = progress_words(done, total, now - started)(language)
            bar.update(task, completed=done, total=total, description=words)
            if not console.is_terminal and now - logged >= _LOG_SECONDS:
                logged = now
                console.print(words)

        yield advance


def progress_words(done: int, total: int, seconds: float) -> Text:
    words = _DONE.fill(done=done, total=total)
    return words + _LEFT.fill(left=timedelta(seconds=round(seconds / done * (total - done)))) if done else words


def show_audit(audit: Totals, database: AuditTables, language: Language, *, hint: bool) -> None:
    summary = _Summary(open_console(), database, language)
    summary.line(_TOTALS.fill(files=audit.files, checked=audit.checked, reused=audit.reused), "bold")
    summary.tally((VERDICTS[code], count) for code, count in audit.verdicts.items())
    if audit.skipped:
        summary.line(_SKIPPED.fill(skipped=audit.skipped))
    summary.queue()
    summary.unread_tables()
    for name in _COLUMNS_SHOWN:
        summary.counts(name)
    summary.leads()
    summary.changes()
    if hint:
        summary.line(Text.same("\n") + _HINT, "dim")


class _Summary:
    def __init__(self, console: Console, database: AuditTables, language: Language) -> None:
        self._console, self._database, self._language = console, database, language

    def line(self, words: Text, style: str = "") -> None:
        self._console.print(styled(words(self._language), style), soft_wrap=True)

    def tally(self, counts: Iterable[tuple[Coded, int]]) -> None:
        self.line(Text("，", ", ").join(coded.label + Text.same(f" {count}") for coded, count in counts if count))

    def queue(self) -> None:
        categories = self._database.categories()
        if not (total := sum(categories.values())):
            return
        self._title("queue")
        self.tally((CATEGORIES[code], count) for code, count in categories.items())
        for row in self._database.rows("queue", limit=_QUEUE_SHOWN):
            category, place, reason = (shown(row[key], self._language) for key in ("category", "place", "reason"))
            head = styled(f"{row['rank']:>3}. ") + styled(category, _COLOURS.get(row["category"].code, "dim"))
            where = styled(f"  {row['file']}", "bold") + styled(f"  {place}" if place else "")
            self._console.print(head + where + styled(f"\n     {reason}"), soft_wrap=True)
        self._more(total - _QUEUE_SHOWN)

    def unread_tables(self) -> None:
        rows = self._database.rows("unread_tables")
        for number, row in enumerate(islice(rows, _ROWS_SHOWN), 1):
            if number == 1:
                self._title("unread_tables")
            place, message = (shown(row[key], self._language) for key in ("place", "message"))
            line = styled(f"{number:>3}. ") + styled(row["file"], "bold") + styled(f"  {place}")
            if row["may_change_grade"]:
                line += styled(f"  {MAY_CHANGE_GRADE(self._language)}", "bold yellow")
            self._console.print(line + styled(f"\n     {message}"), soft_wrap=True)
        self._more(sum(1 for _ in rows))

    def counts(self, name: str) -> None:
        rows = self._database.rows(name)
        if not (first := list(islice(rows, _ROWS_SHOWN))):
            return
        self._title(name)
        columns = [column for column in TABLES[name].columns if column.key in _COLUMNS_SHOWN[name]]
        grid = Grid(box=box.SIMPLE_HEAD, show_edge=False)
        for column in columns:
            label = column.label(self._language)
            grid.add_column(label, justify="left" if column.kind == "text" else "right", overflow="fold")
        for row in first:
            values = [(shown(row[column.key], self._language), column.kind) for column in columns]
            grid.add_row(
                *(
                    styled(f"{value:.1%}" if kind == "rate" else str("—" if value is None else value))
                    for value, kind in values
                )
            )
        self._console.print(grid)
        self._more(sum(1 for _ in rows))
        if name == "quality_classes":
            self.line(self._database.note(name), "dim")

    def leads(self) -> None:
        rows = self._database.rows("leads")
        for row in islice(rows, _ROWS_SHOWN):
            if row["lead"] == 1:
                self._title("leads", Text("（供核查，不是错误）", " (to look into; not errors)"))
            self.line(Text.same(f"{row['lead']:>3}. ") + row["message"])
            self.line(Text.same("     " + row["files"].replace("\n", ", ")), "dim")
        self._more(sum(1 for _ in rows))

    def changes(self) -> None:
        if counts := Counter(row["change"] for row in self._database.rows("changes")):
            since = self._database.previous
            self._title("changes", _SINCE.fill(when=f"{since.finished:%Y-%m-%d %H:%M}") if since else _NOTHING)
            self.tally((change, counts[change]) for change in CHANGES.values())

    def _title(self, table: str, aside: Text = _NOTHING) -> None:
        self.line(Text.same("\n") + TABLES[table].title + aside, "bold")

    def _more(self, more: int) -> None:
        if more > 0:
            self.line(_MORE.fill(more=more), "dim")
