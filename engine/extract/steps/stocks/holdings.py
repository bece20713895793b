"""Record the stocks that a report gives outside its Q table: among the raw materials, and in the self-check form."""

import re
from collections.abc import Iterator

from ....forms import Form, Phrasebook
from ....model.document import distinct
from ...cells import as_name, bare, is_blank, whole_figure
from ...source import Grid
from ...survey import Survey
from ...tables.columns import unit_of
from . import stock_tables
from .inventories import inventories, materials
from .tables import Amount, StockRow


def read(form: Form, survey: Survey) -> None:
    """Without a table that makes the site's Q, there is nothing to compare."""
    tables = [table for table in survey.once(stock_tables) if table.standard == form.pack]
    if not (counted := [table for table in tables if table.is_counted]):
        return
    words, scope = survey.forms[form.reuses].words, counted[-1].scope
    # A survey lists stocks beside their thresholds, ahead of the table that works out Q.
    surveys = (each for each in tables if not (each.is_counted or each.is_worked or each.medium or each.scope != scope))
    rows = [(_as_held(row), None) for table in counted for row in table.uncounted]
    found = [(_as_held(row), "materials") for table in surveys for row in (*table.rows, *table.uncounted) if row.name]
    for sheet in survey.once(inventories):
        if sheet.grid.index not in survey.source.past:
            found += [(row, "materials") for row in materials(survey, sheet, scope)]
    found += [(row, "form") for grid in survey.source.grids for row in _in_self_check(grid, words)]
    for row, held_in in (*rows, *found):
        if row.figures:
            item = row.record(form, survey.report)
            item.state(form.facts.get("held_in", ""), held_in if "held_in" in form.facts else None, row.where)


def _as_held(row: StockRow) -> StockRow:
    held = row.figures.get("quantity")
    return StockRow(row.name or "", held.where if held else row.where, {"held": held} if held else {})


def _in_self_check(grid: Grid, words: Phrasebook) -> Iterator[StockRow]:
    """The form lists its substances across, in a row of names above a row of amounts."""
    is_form = any(words.is_all("raw_form_title", cell.text) for row in grid.rows[:4] for cell in row[:3])
    for position, (upper, lower) in enumerate(zip(grid.rows[:16] if is_form else (), grid.rows[1:], strict=False), 1):
        label = next((slot for slot, cell in enumerate(lower) if words.says("form_amounts", bare(cell.text))), None)
        if label is not None and words.says("form_names", bare(upper[label].text)):
            for cell in distinct(upper[label:]):
                figure = whole_figure(lower[slot := upper.index(cell)].text, unit_of(bare(lower[label].text)) or "t")
                is_one_name = not is_blank(cell.text) and not re.search("[、；;]", cell.text)
                if figure and figure.fits("t") and is_one_name and upper.count(cell) >= lower.count(lower[slot]):
                    where = grid.place(position, slot)
                    yield StockRow(as_name(cell.text), where, {"held": Amount(figure, where, grid.doubt)})
