"""Pick the tables that may bear on the grade, and hand each to its readers."""

from collections.abc import Iterator

from ...model.dossier import Item
from ..source import Grid, Source
from .claims import Claim, Rank
from .flattened import read_flattened
from .processes import read_process_table, record_processes
from .receptors import record_receptors
from .settings import settings_in_table
from .sheet import Sheet
from .summaries import populations_in_table, read_summary
from .ticks import ticks_in_table
from .topics import Context, Topic
from .wording import says

_CUE_LENGTH = 120


def read_tables(source: Source, contexts: list[Context], report: Item) -> list[Claim]:
    """Records the process units and receptors as items, and returns what the tables claim for the project."""
    flattened = read_flattened(source, contexts)
    sheets, rebuilt = list(_sheets(source.grids, contexts)), list(_sheets(flattened.grids, contexts))
    process_tables = {sheet: table for sheet in (*sheets, *rebuilt) if (table := read_process_table(sheet))}
    claims = [*record_processes(list(process_tables.values()), report), *flattened.claims]
    record_receptors([*sheets, *rebuilt], report)
    for sheet in sheets:
        is_form = says("form_option", sheet.words) and says("self_check", sheet.words)
        claims += ticks_in_table(sheet)
        if sheet.context.in_risk or is_form or says("receptor_table", sheet.words):
            claims += populations_in_table(sheet, Rank.FORM if is_form else Rank.DERIVATION)
            claims += settings_in_table(sheet)
        if not is_form:
            claims += read_summary(sheet)
    return claims


def _sheets(grids: list[Grid], contexts: list[Context]) -> Iterator[Sheet]:
    for grid in grids:
        context = contexts[grid.index]
        if not (grid.rows and grid.rows[0] and _is_worth_reading(grid, context)):
            continue
        sheet = Sheet(grid, context)
        is_elsewhere = context.topic in (Topic.SISTER, Topic.EXISTING) and not says("self_check", sheet.words)
        of_existing = says("existing", sheet.caption) and not says("whole_site", sheet.caption)
        if not (is_elsewhere or of_existing or says("sister", sheet.words)):
            yield sheet


def _is_worth_reading(grid: Grid, context: Context) -> bool:
    words = "|".join([grid.caption or "", *(cell.text[:_CUE_LENGTH] for row in grid.rows for cell in row)])
    return says("raw_table", words) or (context.in_risk and says("raw_table_in_risk", words))
