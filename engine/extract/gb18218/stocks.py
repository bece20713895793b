"""Record the units and their chemicals. A table that grades a unit adds to the one that identified it."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from ...model.dossier import Item
from ...model.figure import parse_figure
from ...model.text import Text
from ..source import Source
from ..stock_items import state_reading, state_row
from ..stocks import Reading, StockRow, StockTable, StockUnit
from ..stocks.cells import follows, plain
from ..stocks.tables import share_of
from .conclusions import note_verdict
from .units import Unit, divide, divide_as_before_2018, heading_above, is_divided_by_the_report, units_named
from .words import WORDS

_FIGURES = ("concentration", "stored", "in_process", "quantity", "threshold", "ratio", "beta", "corrected_ratio")
_WHICH_SUM = Text("该合计是 S、Σβq/Q 还是 R 不够明确", "it is not plain whether this sum is S, Σβq/Q or R")
_CLASS_IN_WORDS = Text("类别符号系由文字描述推断", "the class was inferred from its description")


def record_units(source: Source, tables: list[StockTable], report: Item, doubt: Text | None) -> list[Unit]:
    """``doubt`` says that the document works to an older edition, and is cast on every threshold."""
    units: list[Unit] = []
    for table in tables:
        parts = divide_as_before_2018(table) if doubt else divide(table)
        heading = heading_above(source, table) if len(parts) == 1 else None
        is_grading = any(row.figures.keys() & {"beta", "corrected_ratio"} for row in table.rows)
        is_guess = len(parts) > 1 and not is_divided_by_the_report(table)
        earlier = list(units)
        for part in parts:
            if not (unit := _same_unit(replace(part, name=heading or part.name), earlier, is_grading=is_grading)):
                unit = Unit(report.add("gb18218.unit", heading or part.name, part.rows[0].where), part.name)
                units.append(unit)
            unit.ends += [table.last_index] if len(parts) == 1 else []
            _record_part(part, unit.item, report, doubt)
            if not is_guess:
                note_verdict(part, unit, "gb18218.is_major")
        if len(parts) > 1 and not is_grading:
            state_reading(report, "gb18218.site_total", table.total)
        if is_guess or (doubt and len(parts) > 1):
            report.state("gb18218.division_guessed", True, table.where)
    return units


def _same_unit(part: StockUnit, units: list[Unit], *, is_grading: bool) -> Unit | None:
    stocks = {
        (plain(row.name or ""), row.figures["quantity"].to("t")) for row in part.rows if "quantity" in row.figures
    }
    names = {name for name, _ in stocks}
    named = units_named(plain(part.name or ""), units)
    for unit in named or units:
        own = {(plain(stock.name or ""), stock.number("gb18218.quantity", "t")) for stock in unit.item.items}
        is_another = part.name and unit.item.name and not named
        if (stocks == own and (is_grading or not is_another)) or (
            is_grading and not is_another and names == {name for name, _ in own}
        ):
            return unit
    return named[0] if is_grading and len(named) == 1 else None


def _record_part(part: StockUnit, unit: Item, report: Item, doubt: Text | None) -> None:
    unused = list(unit.items)
    for row in part.rows:
        stock = next((each for each in unused if plain(each.name or "") == plain(row.name or "")), None)
        if stock:
            unused.remove(stock)
        _record_row(stock or unit.add("gb18218.stock", row.name, row.where), row, doubt)
    for role, item, fact in (("alpha", report, "gb18218.alpha"), ("grade_index", unit, "gb18218.r")):
        readings = {row.figures[role].figure: row.figures[role] for row in part.rows if role in row.figures}
        if len(readings) == 1 and role in part.rows[0].figures:
            state_reading(item, fact, *readings.values())
    worked = WORDS.pattern("worked_cell").match(plain(part.rows[0].texts.get("other", "")))
    if part.subtotal:
        state_reading(unit, *_meaning_of(part.subtotal, part.rows))
    elif worked and worked[1].count("/") == len(part.rows):
        unit.state("gb18218.s", parse_figure(worked[2]), part.rows[0].where)


def _record_row(stock: Item, row: StockRow, doubt: Text | None) -> None:
    if doubt and (threshold := row.figures.get("threshold")):
        row = replace(row, figures=row.figures | {"threshold": replace(threshold, doubt=doubt)})
    state_row(stock, row, _FIGURES, ("component", "cas"))
    words = plain("；".join(text for role, text in row.texts.items() if role not in ("cas", "location")))
    if symbols := WORDS.pattern("symbol").findall(words):
        stock.state("gb18218.hazard_class", " ".join(dict.fromkeys(symbols)), row.where, doubt)
    elif symbols := WORDS.named("class_in_words", words):
        stock.state("gb18218.hazard_class", " ".join(symbols), row.where, doubt or _CLASS_IN_WORDS)


def _meaning_of(total: Reading, rows: list[StockRow]) -> tuple[str, Reading]:
    """Under a column of β, the sum at the foot may be S, Σβq/Q or R."""
    if not any(row.figures.keys() & {"beta", "corrected_ratio"} for row in rows):
        return "gb18218.s", total
    if labelled := WORDS.first("sum_label", plain(total.where.quote or "")):
        is_sure = "|" not in (total.where.quote or "").partition("|")[2] or not follows(total.figure, share_of(rows))
        return (f"gb18218.{labelled}" if is_sure else "gb18218.s"), total
    corrected = sum((_corrected(row) for row in rows), Fraction(0))
    for fact, value in (("gb18218.corrected_sum", corrected), ("gb18218.s", share_of(rows))):
        if follows(total.figure, value):
            return fact, total
    return "gb18218.corrected_sum", replace(total, doubt=total.doubt or _WHICH_SUM)


def _corrected(row: StockRow) -> Fraction:
    if printed := row.figures.get("corrected_ratio"):
        return printed.to()
    return row.share * (row.figures["beta"].to() if "beta" in row.figures else 1)
