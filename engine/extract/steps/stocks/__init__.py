"""Stocks of hazardous substances: every table of ratios in a document, read once for all the standards."""

from functools import partial

from ....forms import COMMON, Form
from ....model.notation import plain
from ...survey import Survey
from ...tables.columns import scope_of
from ...tables.rows import sheets_of
from .columns import refine
from .misreadings import goes_on_unread, is_misread, lacks_a_column, unread_stocks
from .prose import fullest_working
from .rows import read_tables
from .standards import assign_standards
from .tables import GB18218, HJ169, HJ169_2004, StockTable
from .zones import by_zone


def stock_tables(survey: Survey) -> list[StockTable]:
    """In reading order, each with the standard that governs it."""
    source, form = survey.source, survey.forms["common.ratio-table"]
    read = {table: sheet for sheet in sheets_of(form, survey, partial(refine, form)) for table in read_tables(sheet)}
    for table, sheet in read.items():
        table.scope = table.scope or ("existing" if table.index in source.past else None)
        if lacks_a_column(table, sheet):
            table.doubt("quantity", COMMON.message("unknown_column"))
        table.is_misread = is_misread(table, sheet.may_go_on or goes_on_unread(source, sheet))
    # A heading is weaker evidence than a caption: it may tell tables apart, but never disqualifies them all.
    past = [table for table in read if not table.scope and scope_of(plain(table.section or "")) == "existing"]
    for table in past if any(each not in past and each.scope != "existing" for each in read) else ():
        table.scope = "existing"
    assign_standards(source, list(read))
    tables = []
    for table, sheet in read.items():
        tables += by_zone(sheet, table) if table.standard in (GB18218, HJ169_2004) else [table]
        if table.is_misread and table.scope != "existing":
            survey.ledger.unread(form, sheet.grid)
        elif table.scope != "existing" and (headings := unread_stocks(table)):
            survey.ledger.unread(form, sheet.grid, headings=headings, why="unread_cells")
    if not any(table.standard == HJ169 and table.scope != "existing" for table in tables):
        assign_standards(source, worked := fullest_working(source))
        tables += [table for table in worked if not tables or table.standard == HJ169]
    return tables


def tables_under(form: Form, survey: Survey, *, misread: bool = False) -> list[StockTable]:
    """Those that the form's pack governs. The reviewer is told where that was assumed."""
    tables = [table for table in survey.once(stock_tables) if table.standard == form.pack]
    survey.dossier.notices.extend({table.assumption: None for table in tables if table.assumption})
    return [table for table in tables if misread or not table.is_misread]
