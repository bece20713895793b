"""Read α, R and the grade of each unit, from the text and from tables that sum the units up."""

from decimal import Decimal

from ...model.dossier import Item
from ...model.figure import Figure, parse_figure
from ..grading.wording import plain
from ..source import Grid, Source
from ..stocks import stock_tables
from .betas import read_betas
from .conclusions import own_clauses
from .units import Unit, units_named
from .words import WORDS

_LONGEST_CELL = 40


def read_grades(source: Source, units: list[Unit], report: Item) -> None:
    of_stocks = {table.index for table in stock_tables(source)}
    grids = [grid for grid in source.grids if grid.rows and grid.index not in of_stocks]
    for grid in grids:
        _read_summary(grid, units, report)
    read_betas(source, grids, units)
    for clause in own_clauses(source, units, WORDS.pattern("raw_grading")):
        where, doubt = clause.sentence.place(), clause.sentence.doubt
        if alpha := WORDS.pattern("alpha").search(clause.text):
            report.state("gb18218.alpha", parse_figure(alpha[1]), where, doubt)
        exposed = WORDS.pattern("exposed").search(clause.text)
        # Several counts in one sentence are table 5, quoted.
        if exposed and len(WORDS.pattern("head_count").findall(plain(clause.sentence.text))) == 1:
            report.state("gb18218.exposed", Figure(Decimal(next(filter(None, exposed.groups())))), where, doubt)
        graded = clause.units or ([] if clause.is_about_a_place else _major(units))
        if len(graded) == 1 and (r := WORDS.pattern("r").search(clause.text)):
            graded[0].item.state("gb18218.r", parse_figure(r[1]), where, doubt)
        if (len(graded) == 1 or clause.named) and (grade := WORDS.pattern("grade").search(clause.text)):
            for unit in graded if "危险源" in clause.sentence.text else ():
                unit.item.state("gb18218.grade", WORDS.first("numeral", grade[1] or grade[2]), where, doubt)


def _major(units: list[Unit]) -> list[Unit]:
    """Only a major hazard installation is graded, so a grade that names no unit is of one of these."""
    return [unit for unit in units if (verdict := unit.item.main("gb18218.is_major")) and verdict.value]


def _read_summary(grid: Grid, units: list[Unit], report: Item) -> None:
    heads = [plain(cell.text) if len(cell.text) < _LONGEST_CELL else "" for cell in grid.rows[0]]
    parts = [WORDS.first("summary_head", head) for head in heads]
    if not {"s", "r"} & set(parts) and "重大危险源" not in "".join(heads):
        return
    for row, cells in enumerate(grid.rows[1:], 1):
        texts = [plain(cell.text[:_LONGEST_CELL]) for cell in cells]
        named = units_named("|".join(text for text, part in zip(texts, parts, strict=True) if not part), units)
        for column, (part, text) in enumerate(zip(parts, texts, strict=True)):
            if part and len(named) == 1:
                item = report if part == "alpha" else named[0].item
                item.state(f"gb18218.{part}", _value(part, text), grid.place(row, column), grid.doubt)


def _value(part: str, text: str) -> Figure | str | bool | None:
    if part == "is_major":
        return {"yes": True, "no": False}.get(WORDS.first("verdict_cell", text) or "")
    if part == "grade":
        grade = WORDS.pattern("grade_cell").match(text)
        return WORDS.first("numeral", grade[1]) if grade else None
    return parse_figure(text.partition("<")[0].partition(">")[0])
