"""Read how each substance is classed: from a table of its properties, or from the words beside its stock."""

from ...model.dossier import Item
from ...model.figure import parse_figure
from ...model.place import Place
from ...model.text import Text
from ..grading.wording import plain
from ..source import Grid, Source
from ..stocks import StockTable
from .words import WORDS

_LONGEST_CELL = 80


def read_hazards(source: Source, tables: list[StockTable], report: Item) -> None:
    for grid in source.grids:
        if grid.rows and any(WORDS.says("raw_hazard_table", cell.text[:_LONGEST_CELL]) for cell in grid.rows[0]):
            _read_properties(grid, report)
    known = {item.name for item in report.walk("hjt169.substance")}
    for row in (row for table in tables for row in table.rows):
        words = plain(row.texts.get("hazard", ""))
        if row.name not in known and any(WORDS.says(name, words) for name in ("toxicity", "flammability", "explosive")):
            _state_classes(report.add("hjt169.substance", row.name, row.where), words, row.where, None)


def _read_properties(grid: Grid, report: Item) -> None:
    roles = [WORDS.first("hazard_head", plain(cell.text[:_LONGEST_CELL])) for cell in grid.rows[0]]
    if "name" not in roles:
        return
    for row, cells in enumerate(grid.rows[1:], 1):
        name = cells[roles.index("name")]
        if name is grid.rows[0][roles.index("name")] or not name.text.strip():
            continue
        item = report.add("hjt169.substance", name.text.strip(), grid.place(row))
        for column, role in enumerate(roles):
            text, where = plain(cells[column].text[:_LONGEST_CELL]), grid.place(row, column)
            if role == "judgement":
                _state_classes(item, text, where, grid.doubt)
            elif role and role != "name" and (measure := WORDS.pattern("measure_cell").match(text)):
                item.state(f"hjt169.{role}", parse_figure(measure[1]), where, grid.doubt)


def _state_classes(item: Item, words: str, where: Place, doubt: Text | None) -> None:
    for name in ("toxicity", "flammability"):
        item.state(f"hjt169.{name}", WORDS.only(name, words), where, doubt)
    item.state("hjt169.explosive", WORDS.says("explosive", words) or None, where, doubt)
