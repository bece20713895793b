"""Lists with hanging indents, among them that of the unread tables."""

from collections.abc import Iterable, Sequence

from rich.console import Group, RenderableType
from rich.table import Table

from ...model.ledger import TableEntry
from ...model.text import Language, Text
from .. import ledger
from .prose import Prose


def hanging(rows: Iterable[tuple[str, RenderableType]]) -> Table:
    grid = Table.grid(padding=(0, 1))
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*row)
    return grid


def bullets(heading: Text, lines: Iterable[Text], language: Language, style: str = "bold") -> Group:
    return Group(Prose(heading(language), style), hanging(("  -", Prose(line(language))) for line in lines))


def unread_tables(entries: Sequence[TableEntry], language: Language) -> Group:
    """Never cut short, since each is something that a reviewer must read."""
    if all(entry.may_change_grade for entry in entries):
        return bullets(ledger.AT_STAKE, map(ledger.line_for, entries), language, "bold yellow")
    return bullets(ledger.NOT_CHECKED, map(ledger.line_for, entries), language)
