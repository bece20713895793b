"""Record the units and their chemicals. A table that grades a unit adds to the one that identified it."""

from dataclasses import replace
from fractions import Fraction

from ....forms import Form
from ....model.dossier import Item
from ....model.figure import parse_figure
from ....model.text import Text
from ...cells import bare, follows
from ...survey import Survey
from ..stocks import tables_under
from ..stocks.prose import section_workings
from ..stocks.tables import Amount, StockRow, StockTable, StockUnit, share_of, state
from .units import Unit, divide, divide_as_before_2018, heading_above, is_divided_by_the_report, units_named, units_of

_GRADING = {"beta", "corrected_ratio"}


def read(form: Form, survey: Survey) -> None:
    report, units, years = survey.report, survey.once(units_of), survey.years_cited("18218")
    older = form.words.message("old_edition") if years and years <= {"2000", "2009"} else None
    for table in tables_under(form, survey) or _worked_in_prose(form, survey):
        table.is_counted = True
        if older:
            table.doubt("threshold", older)
        parts, earlier = divide_as_before_2018(table) if older else divide(table), list(units)
        heading = None if parts[1:] else heading_above(survey.source, table)
        is_grading = any(row.figures.keys() & _GRADING for row in table.rows)
        is_guess = parts[1:] and not is_divided_by_the_report(table)
        for part in parts:
            if not (unit := _same_unit(replace(part, name=heading or part.name), earlier, is_grading=is_grading)):
                unit = Unit(report.add("gb18218.unit", heading or part.name, part.rows[0].where), part.name)
                units.append(unit)
            unit.ends += [] if parts[1:] else [table.last_index]
            _record_part(form, part, unit.item, report, older)
            if not is_guess:
                unit.note_verdict(part, "gb18218.is_major")
        state(report, "gb18218.site_total", table.total if parts[1:] and not is_grading else None)
        report.state("gb18218.division_guessed", bool(is_guess or (older and parts[1:])) or None, table.where)


def _worked_in_prose(form: Form, survey: Survey) -> list[StockTable]:
    """One table for each working of S whose paragraph or section is about major hazards, as a small site's often is."""
    source, words = survey.source, form.words
    divided = (each for each in source.passages if "/" in each.text)
    cued = (each for each in divided if words.says("on_major_hazards", f"{each.section}{each.text}"))
    return [table for passage in cued for table in section_workings(source, passage, words.pattern("worked_total"))]


def _same_unit(part: StockUnit, units: list[Unit], *, is_grading: bool) -> Unit | None:
    stocks = {(bare(row.name or ""), held.to("t")) for row in part.rows if (held := row.figures.get("quantity"))}
    named = units_named(bare(part.name or ""), units)
    for unit in named or units:
        own = {(bare(stock.name or ""), stock.number("gb18218.quantity", "t")) for stock in unit.item.items}
        is_another = part.name and unit.item.name and not named
        is_regraded = is_grading and not is_another and dict(stocks).keys() == dict(own).keys()
        if is_regraded or (stocks == own and (is_grading or not is_another)):
            return unit
    return named[0] if is_grading and len(named) == 1 else None


def _record_part(form: Form, part: StockUnit, unit: Item, report: Item, doubt: Text | None) -> None:
    unused = list(unit.items)
    for row in part.rows:
        stock = next((each for each in unused if bare(each.name or "") == bare(row.name or "")), None)
        if stock:
            unused.remove(stock)
        _state_class(form, row, row.record(form, unit, stock), doubt)
    for role, item, fact in (("alpha", report, "gb18218.alpha"), ("grade_index", unit, "gb18218.r")):
        readings = {row.figures[role].figure: row.figures[role] for row in part.rows if role in row.figures}
        if len(readings) == 1 and role in part.rows[0].figures:
            state(item, fact, *readings.values())
    texts = part.rows[0].texts
    worked = form.words.pattern("worked_cell").match(bare(texts.get("working") or texts.get("other", "")))
    if part.subtotal:
        state(unit, *_meaning_of(form, part.subtotal, part.rows))
    elif worked and worked[1].count("/") == len(part.rows):
        unit.state("gb18218.s", parse_figure(worked[2]), part.rows[0].where)


def _state_class(form: Form, row: StockRow, stock: Item, doubt: Text | None) -> None:
    text = bare("；".join(text for role, text in row.texts.items() if role not in ("cas", "location")))
    if not (symbols := form.words.findall("symbol", text)):
        symbols, doubt = form.words.named("class_in_words", text), doubt or form.words.message("class_in_words")
    stock.state("gb18218.hazard_class", " ".join(dict.fromkeys(symbols)) or None, row.where, doubt)


def _meaning_of(form: Form, total: Amount, rows: list[StockRow]) -> tuple[str, Amount]:
    """Under a column of β, the sum at the foot may be S, Σβq/Q or R."""
    if not any(row.figures.keys() & _GRADING for row in rows):
        return "gb18218.s", total
    if labelled := form.words.first("sum_label", bare(total.where.quote or "")):
        is_sure = "|" not in (total.where.quote or "").partition("|")[2] or not follows(total.figure, share_of(rows))
        return (f"gb18218.{labelled}" if is_sure else "gb18218.s"), total
    corrected = sum((_corrected(row) for row in rows), Fraction(0))
    for fact, value in (("gb18218.corrected_sum", corrected), ("gb18218.s", share_of(rows))):
        if follows(total.figure, value):
            return fact, total
    return "gb18218.corrected_sum", total.doubted(form.words.message("which_sum"))


def _corrected(row: StockRow) -> Fraction:
    if printed := row.figures.get("corrected_ratio"):
        return printed.to()
    return row.share * (row.figures["beta"].to() if "beta" in row.figures else 1)
