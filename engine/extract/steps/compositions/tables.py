"""Compositions in tables: a list in one cell, a row for each component, or a column for each component or material."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby

from ....forms import COMMON, Form, Phrasebook
from ....model.notation import plain
from ....model.place import Place
from ....model.units import convertible
from ...cells import as_name, bare, figures_in, is_blank, reads_as
from ...ledger import Ledger
from ...survey import Survey
from ...tables.columns import OTHER, Column, scope_of
from ...tables.grids import grid_sheets
from ...tables.headers import HeaderReader
from ...tables.sheets import Line, Sheet
from ..stocks.tables import Amount
from .shares import Component, Mixture, component_named, components_in, is_past, share_in

# The roles of columns that are headed by a component: its share of each material, and the mass of it.
_SHARE_OF, _CONTENT_OF = "share_of", "content_of"
_Placed = tuple[Component, Place]


def mixtures_in_tables(form: Form, survey: Survey) -> Iterator[Mixture]:
    reader = HeaderReader(form, partial(_refine, form.words), lambda grid: not is_past(survey, grid.index, form.words))
    # Most of these tables are another form's too, so only the cells that we fail on go to the survey's ledger.
    for sheet in grid_sheets(survey.source, reader, Ledger(survey.source)):
        if scope_of(sheet.grid.title) == "existing" or any(column.doubt for column in sheet.columns):
            continue
        sheet = _turned(sheet, reader) or sheet
        is_crossed = not sheet.having("name") and any(_heads_a_material(sheet, each) for each in sheet.columns)
        yield from _by_columns(sheet) if is_crossed else _by_rows(sheet)
        if headings := _unread_shares(sheet):
            survey.ledger.unread(form, sheet.grid, headings=headings, why="unread_cells")


def _turned(sheet: Sheet, reader: HeaderReader) -> Sheet | None:
    """A data sheet has its labels down the side, and the first of them passes for a header."""
    rows = [row for row in sheet.grid.rows if len(set(row)) > 1]
    labels = [reader.role(row[0].text) for row in rows]
    if {"component", "share"}.isdisjoint(labels[1:]) or labels[0] in labels[1:]:
        return None
    grid = sheet.grid.with_rows([list(cells) for cells in zip(*rows, strict=False)])
    turned = Sheet(sheet.form, grid, reader.columns(grid.rows[:1])[0], grid.index)
    turned.extend(grid, range(1, len(grid.rows)), turned.columns)
    for line in turned.lines:
        line.is_turned = True
    return turned


def _refine(words: Phrasebook, columns: list[Column]) -> list[Column]:
    def role(column: Column) -> str:
        if column.role == "content" and COMMON.says("yearly", column.heading):
            return "usage"
        if column.role in ("threshold", "usage") or not _component_over(column, words):
            return column.role
        is_mass = column.unit and convertible(column.unit, "t")
        return OTHER if COMMON.says("yearly", column.heading) else _CONTENT_OF if is_mass else _SHARE_OF

    columns = [replace(column, role=role(column)) for column in columns]
    # Under 主要成分 or beside 物料, a second column of names is that of the components.
    names = [column for column in columns if column.role == "name"]
    if names and not any(column.role == "component" for column in columns):
        heading, is_second = names[-1].heading, bool(names[1:] or names[-1].levels[1:])
        is_inner = words.is_all("chemical_name", heading) or (is_second and words.says("component_heading", heading))
        columns = [replace(each, role="component") if is_inner and each is names[-1] else each for each in columns]
    return columns


def _component_over(column: Column, words: Phrasebook) -> Component | None:
    return component_named(words.without("around_a_heading", column.levels[-1][0]), words) if column.levels else None


def _heads_a_material(sheet: Sheet, column: Column) -> bool:
    return column.role in (OTHER, "share") and sheet.form.words.says("material", _material_over(sheet, column))


def _material_over(sheet: Sheet, column: Column) -> str:
    names = (sheet.form.words.without("around_a_heading", text) for text, _ in reversed(column.levels))
    return next(filter(None, names), "")


def _unit(sheet: Sheet, column: Column) -> str:
    found = sheet.form.words.search("unit_of_shares", column.heading + sheet.grid.title)
    return found[0] if found else ""


def _by_columns(sheet: Sheet) -> Iterator[Mixture]:
    words = sheet.form.words
    for column in (each for each in sheet.columns if _heads_a_material(sheet, each)):
        mixture = Mixture(_material_over(sheet, column), sheet.grid.whole_place(), sheet.grid.doubt)
        for line in sheet.lines:
            share = share_in(bare(line.text(column)), words, _unit(sheet, column))
            name = words.without("around_a_heading", bare(line.text(sheet.last("component"))))
            if share and (component := component_named(name, words, share)):
                mixture.components.append((component, line.place(column)))
        yield mixture


def _by_rows(sheet: Sheet) -> Iterator[Mixture]:
    for name, group in groupby(_named_lines(sheet), lambda each: each[0]):
        lines = [line for _, line in group]
        stocks = [_held(sheet, line) for line in lines]
        # Where the stock differs from row to row, each row is a store or a component of its own.
        is_one = len({stock.figure for stock in stocks if stock}) < 2
        for own in [lines] if is_one else [[line] for line in lines]:
            placed = [each for line in own for each in _components(sheet, line, name)]
            held = next(filter(None, (_held(sheet, line) for line in own)), None)
            if not is_one and len({line.text(sheet.last("component")) for line in lines}) > 1:
                whole = share_in("100%", sheet.form.words)
                placed = [(replace(component, share=whole), where) for component, where in placed]
            yield Mixture(name, own[0].place(sheet.last("name")), own[0].doubt, held, placed)


def _named_lines(sheet: Sheet) -> Iterator[tuple[str, Line]]:
    """A row without a name goes on with the one above. A table without names is of the material in its caption."""
    words, column = sheet.form.words, sheet.last("name")
    titled = None if column else words.search("material_caption", sheet.grid.title)
    name = words.without("before_a_material", titled["name"]) if titled else ""
    for line in sheet.lines:
        if sheet.is_sum(line) or (line.filled and reads_as("note", line.filled[0].text)):
            continue
        name = name if is_blank(line.text(column)) else as_name(line.text(column))
        if name:
            yield name, line


def _held(sheet: Sheet, line: Line) -> Amount | None:
    """The least of the stocks after the project, since we cannot tell which of them the Q table covers."""
    columns = [each for each in sheet.having("stored") or sheet.having("capacity") if each.scope != "existing"]
    masses = (_mass(sheet, line, each) for each in columns if not COMMON.says("change_heading", each.heading))
    return min(filter(None, masses), key=lambda mass: mass.to("t"), default=None)


def _mass(sheet: Sheet, line: Line, column: Column) -> Amount | None:
    unit = column.unit or bare(line.text(sheet.first("measure"))).partition("/")[0]
    found = figures_in(line.text(column), unit, "t")
    return Amount(found[0], line.place(column), line.doubt) if found and found[0].unit else None


def _components(sheet: Sheet, line: Line, name: str) -> list[_Placed]:
    words, found = sheet.form.words, [*_beside_shares(sheet, line), *_under_headings(sheet, line)]
    for column in sheet.having("component", "share", "described"):
        text = plain(line.text(column))
        if column.role == "component" and column.unit == "%" and "%" not in text:
            text = words.pattern("bare_share").sub("%", text)
        for clause in words.pattern("between_clauses").split(text):
            if column.role == "described" and words.says("other_matter", clause):
                break
            is_main = words.says("main_components", clause) or (
                column.role == "component" and not sheet.having("share") and not words.says("share", text)
            )
            found += [(each, line.place(column)) for each in components_in(clause, words, unshared=is_main)]
    for aside in re.findall(r"\((.*)\)", plain(name)):
        found += [(each, line.place(sheet.last("name"))) for each in components_in(aside, words) if each.share]
    return found or _by_formula(sheet, line, name)


def _by_formula(sheet: Sheet, line: Line, name: str) -> list[_Placed]:
    """A compound of a metal, as its own only component."""
    words = sheet.form.words
    roles = ("formula", "described", "component") if words.says("metal_compound", name) else ("formula",)
    for column in sheet.having(*roles):
        if formula := words.search("formula_cell", plain(line.text(column))):
            return [(Component(name, formula=formula[0]), line.place(column))]
    return []


def _beside_shares(sheet: Sheet, line: Line) -> Iterator[_Placed]:
    """One component and its share, or a list of each in the same order."""
    words, column = sheet.form.words, sheet.last("share")
    if not (column and sheet.having("component")):
        return
    names, shares = line.text(sheet.last("component")), line.text(column)
    lists = [
        [each for each in re.split(r"[、；;\n]|[,，/](?!\d[-'’,，]|[LlkN])", text) if each.strip()]
        for text in (names, shares)
    ]
    if len(lists[0]) != len(lists[1]) or len(lists[0]) < 2:
        lists = [[names], [shares]]
    is_alone = len(lists[0]) == 1
    cas = next(iter(words.findall("cas_in_name", bare(line.text(sheet.first("cas"))))), None) if is_alone else None
    content = _mass(sheet, line, at) if is_alone and (at := sheet.last("content")) else None
    for name, written in zip(*lists, strict=True):
        share = share_in(bare(written), words, _unit(sheet, column))
        if share and (component := component_named(bare(name), words, share, cas)):
            yield replace(component, content=content), line.place(column)


def _under_headings(sheet: Sheet, line: Line) -> Iterator[_Placed]:
    words = sheet.form.words
    for column in sheet.having(_SHARE_OF):
        share = share_in(bare(line.text(column)), words, _unit(sheet, column))
        if share and (component := _component_over(column, words)):
            own = (each for each in sheet.having(_CONTENT_OF) if _component_over(each, words) == component)
            content = _mass(sheet, line, at) if (at := next(own, None)) else None
            yield replace(component, share=share, content=content), line.place(column)


def _unread_shares(sheet: Sheet) -> list[str]:
    """The heading of the shares, if a component that we know has digits there that we could not read."""
    words, column = sheet.form.words, sheet.last("share")
    for line in sheet.lines if column else ():
        is_known = component_named(bare(line.text(sheet.last("component"))), words)
        if column and is_known and re.search("[1-9]", line.text(column)) and not any(_beside_shares(sheet, line)):
            return [column.heading]
    return []
