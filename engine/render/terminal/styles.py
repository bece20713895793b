"""The colours and marks that the terminal outputs share. The marks exist in the code page of Chinese Windows."""

from rich import box
from rich.table import Table
from rich.text import Text as Styled

from ...model.derivation import Agreement, Step, TableView
from ...model.result import Severity, Verdict
from ...model.text import Language, Text
from ..console import styled

VERDICT_STYLES: dict[Verdict, str] = {
    "consistent": "green",
    "inconsistent": "red",
    "incomplete": "yellow",
    "unreadable": "magenta",
}
SEVERITY_STYLES: dict[Severity, str] = {"error": "red", "warning": "yellow", "note": "blue"}

_MARKS: dict[Agreement, tuple[Text, str]] = {
    "agrees": (Text.same("√"), "green"),
    "wrong": (Text("× 不符", "× differs"), "bold red"),
    "follows": (Text("× 连带出错", "× knock-on"), "yellow"),
}


def agreement_mark(step: Step, language: Language) -> Styled:
    if step.agreement is None:
        return Styled()
    mark, style = _MARKS[step.agreement]
    return styled(mark(language), style)


def lit_table(view: TableView, language: Language) -> Table:
    """A rule's table, with the cells that were used in brackets, which show without colour too."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, header_style="dim")
    for heading in view.header:
        table.add_column(styled(heading(language)), overflow="fold")
    for row, cells in enumerate(view.rows):
        table.add_row(
            *(
                styled(f"[{cell(language)}]", "bold reverse")
                if (row, column) in view.chosen
                else styled(cell(language))
                for column, cell in enumerate(cells)
            )
        )
    return table
