"""A table of stocks over their thresholds, in the layout of HJ 169 table J.4, which the sister standards share."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from math import isclose

from ...model.derivation import Step
from ...model.figure import show_number
from ...model.text import COMMA, SEMICOLON, Text
from ...substances import identify
from .. import words
from .steps import BLANK, Steps, number
from .tables import Cell, Row
from .writer import Writer

_J4_HEADINGS = [
    Text("危险物质名称", "Substance"),
    Text("CAS号", "CAS no."),
    Text("最大存在总量 qn/t", "Quantity on site/t"),
    Text("临界量 Qn/t", "Threshold/t"),
    Text("该种危险物质Q值", "Ratio"),
]
_BETA = Text("校正系数 β", "Factor")
# The facts whose value is a sum of ratios, within one that is.
_PARTS = ("subtotal", "section_q", "air_total", "water_total")
_ROWS = ("ratio", "air_ratio", "water_ratio")


@dataclass(frozen=True, slots=True)
class Stock:
    """One row. ``quantity`` is as it counts, after any conversion; ``part`` is its unit or pipeline section."""

    ratio: Step
    share: float | None
    name: str
    cas: str
    quantity: float | None
    unconverted: float | None
    threshold: Step | None
    part: Step | None


def stocks_in(total: Step, steps: Steps) -> list[Stock]:
    """The rows that ``total`` rests on."""
    rows = list(_rows_under(total, steps, None))
    plain = sum(_amount(row) or 0 for row, _ in rows)
    # The report may have converted its stocks in the total alone.
    is_converted = not isclose(plain, _amount(total) or 0) and not any(part for _, part in rows)
    return [_stock(row, part, steps, is_converted=is_converted) for row, part in rows]


def stock_table(writer: Writer, caption: Text, total: Step, steps: Steps) -> bool:
    """Returns False, and writes nothing, if ``total`` rests on no rows."""
    if not (stocks := stocks_in(total, steps)):
        return False
    is_j4 = total.fact == "hj169.q"
    sections = [part for part in steps.inputs(total) if part.fact == "hj169.section_q"]
    name, cas, quantity, threshold, ratio = _J4_HEADINGS if is_j4 else _headings(total, steps)
    place = Text("管段", "Section") if sections else Text("单元", "Unit") if total.item else Text("位置", "Location")
    columns: dict[Text, list[Text | str]] = {
        Text("序号", "No."): [str(at + 1) for at in range(len(stocks))],
        place: [(stock.part or total).subject or BLANK for stock in stocks],
        name: [stock.name for stock in stocks],
        cas: [stock.cas for stock in stocks],
        quantity: [number(stock.quantity) for stock in stocks],
        threshold: [number(stock.threshold.value if stock.threshold else None) for stock in stocks],
        _BETA: [number(steps.value("gb18218.beta", stock.ratio.item)) for stock in stocks],
        ratio: [_share(stock) for stock in stocks],
    }
    if not (total.item and steps.known("gb18218.corrected_sum", total.item)):
        del columns[_BETA]
    for optional in [place] if is_j4 else [place, cas]:
        if set(columns[optional]) == {BLANK}:
            del columns[optional]

    def sum_row(label: Text, of: Step) -> Row:
        return [Cell(writer.both(label, " "), len(columns) - 1), Cell(of.shown, strong=True)]

    rows: list[Row] = []
    for part, run in groupby(zip(stocks, *columns.values(), strict=True), key=lambda row: row[0].part):
        rows += [row[1:] for row in run]
        if part in sections:
            rows.append(sum_row(Text("小计", "Subtotal"), part))
    if not sections:
        rows.append(sum_row(Text("项目Q值Σ" if is_j4 else "合计", "Total"), total))
    writer.table(writer.both(caption), rows, header=writer.both_rows(list(columns)), notes=_notes(stocks, steps))
    return True


def _rows_under(total: Step, steps: Steps, part: Step | None) -> Iterator[tuple[Step, Step | None]]:
    for source in steps.inputs(total):
        role = source.fact.partition(".")[2]
        if role in _PARTS:
            # A part that has a figure and no rows is a row itself.
            yield from list(_rows_under(source, steps, source)) or [(source, source)]
        elif role == "ratio" or (role in _ROWS and source.value):
            yield source, part


def _amount(step: Step | None) -> float | None:
    return step.value if step and isinstance(step.value, int | float) else None


def _stock(ratio: Step, part: Step | None, steps: Steps, *, is_converted: bool) -> Stock:
    def own(fact: str) -> Step | None:
        return steps.known(f"{ratio.fact.partition('.')[0]}.{fact}", ratio.item)

    share, held, limit = _amount(ratio), _amount(own("quantity")), _amount(own("threshold"))
    if is_converted and share is not None:
        share -= _amount(own("conversion")) or 0
    counted = share * limit if share is not None and limit and held is not None else held
    is_same = counted is None or held is None or isclose(counted, held, rel_tol=1e-10)
    name, component = ratio.subject or "", own("component")
    if component and str(component.value) not in name:
        name = f"{name}（{component.value}）" if name else str(component.value)
    written = own("catalog_cas") if own("cas_fault") else own("cas")
    # Table J.4 asks for the number, so the catalog's is given where the file has none and the name leaves no doubt.
    substance = None if written else identify(name).substance
    cas = str(written.value) if written else substance.cas if substance else None
    return Stock(
        ratio=ratio,
        share=share,
        name=" ".join(name.split()) or BLANK,
        cas=cas or BLANK,
        quantity=held if is_same else counted,
        unconverted=None if is_same else held,
        threshold=own("threshold"),
        part=part,
    )


def _share(stock: Stock) -> Text | str:
    if stock.share is None or (stock.share == 0 and stock.threshold is None):
        return BLANK
    return stock.ratio.shown if stock.share == stock.ratio.value else show_number(stock.share)


def _headings(total: Step, steps: Steps) -> list[Text]:
    """Each standard has its own words for a quantity and a ratio."""
    prefix = total.fact.partition(".")[0]
    labels = {step.fact: step.label.zh for step in steps}
    return [
        Text("物质名称", "Substance"),
        _J4_HEADINGS[1],
        Text(f"{labels.get(f'{prefix}.quantity', '最大存在量')}/t", "Quantity on site/t"),
        Text("临界量/t", "Threshold/t"),
        Text(labels.get(f"{prefix}.ratio", "比值"), "Ratio"),
    ]


def _notes(stocks: list[Stock], steps: Steps) -> Iterator[Text]:
    """Where each threshold comes from, and which quantities were converted."""
    by_source: dict[Text, list[Text]] = defaultdict(list)
    for stock in stocks:
        by_source[_source(stock, steps)].append(Text.same(stock.name))
    sources = (
        Text("{names}，{source}", "{names}: {source}").fill(names=COMMA.join(dict.fromkeys(names)), source=source)
        for source, names in by_source.items()
    )
    yield Text("注：取值依据：{sources}。", "Thresholds. {sources}.").fill(sources=SEMICOLON.join(sources))
    converted = [
        Text("{name}（折算前 {was} t）", "{name} ({was} t before)").fill(name=stock.name, was=number(stock.unconverted))
        for stock in stocks
        if stock.unconverted is not None
    ]
    if converted:
        note = Text("注：{names}已按浓度或所计元素折算。", "Converted by concentration or by element: {names}.")
        yield note.fill(names=COMMA.join(converted))


def _source(stock: Stock, steps: Steps) -> Text:
    if (threshold := stock.threshold) is None:
        is_left_out = stock.share == 0
        return Text("无临界量，不计入", "none, so not counted") if is_left_out else Text("未读到", "not found")
    if threshold.origin == "set":
        return words.ORIGINS["set"]
    for source in steps.inputs(threshold):
        if source.origin == "supplied" and source.value == threshold.value and source.notes:
            return source.notes[0]
        if source.fact.endswith(".hazard_class") and source.value is not None and threshold.clause:
            return Text.same(f"{threshold.clause} ") + source.shown
    return Text("沿用原文件的取值", "as in the source file")
