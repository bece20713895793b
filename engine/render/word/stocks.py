"""A table of stocks over their thresholds, in the layout of HJ 169 table J.4, which the sister standards share."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from ...model.derivation import Step
from ...model.figure import show_number
from ...model.stock_rows import StockRow
from ...model.text import COMMA, SEMICOLON, Text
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


def stock_table(writer: Writer, caption: Text, total: Step, steps: Steps) -> bool:
    """Returns False, and writes nothing, if ``total`` rests on no rows."""
    if not (stocks := steps.result.stock_rows(total)):
        return False
    is_j4 = total.fact == "hj169.q"
    sections = [part for part in steps.inputs(total) if part.fact == "hj169.section_q"]
    name, cas, quantity, threshold, ratio = _J4_HEADINGS if is_j4 else _headings(total, steps)
    place = Text("管段", "Section") if sections else Text("单元", "Unit") if total.item else Text("位置", "Location")
    columns: dict[Text, list[Text | str]] = {
        Text("序号", "No."): [str(at + 1) for at in range(len(stocks))],
        place: [(stock.part or total).subject or BLANK for stock in stocks],
        name: [name_of(stock) for stock in stocks],
        cas: [stock.cas or BLANK for stock in stocks],
        quantity: [number(stock.counted_quantity) for stock in stocks],
        threshold: [number(stock.threshold) for stock in stocks],
        _BETA: [number(steps.value("gb18218.beta", stock.item)) for stock in stocks],
        ratio: [_ratio(stock, steps) for stock in stocks],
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


def name_of(stock: StockRow) -> str:
    """With the component that is counted, where the name does not show it."""
    name = stock.name or ""
    if stock.component and stock.component not in name:
        name = f"{name}（{stock.component}）" if name else stock.component
    return " ".join(name.split()) or BLANK


def _ratio(stock: StockRow, steps: Steps) -> Text | str:
    """As its step shows it, which keeps the digits that tell it from the edge of a band."""
    if stock.ratio is None or (stock.ratio == 0 and stock.threshold is None):
        return BLANK
    steps_of_row = (
        stock.part,
        *(steps.find(f"{stock.prefix}.{name}", stock.item) for name in ("counted_ratio", "ratio")),
    )
    return next((step.shown for step in steps_of_row if step and step.value == stock.ratio), show_number(stock.ratio))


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


def _notes(stocks: list[StockRow], steps: Steps) -> Iterator[Text]:
    """Where each threshold comes from, and which quantities were converted."""
    by_source: dict[Text, list[Text]] = defaultdict(list)
    for stock in stocks:
        by_source[_source(stock, steps)].append(Text.same(name_of(stock)))
    sources = (
        Text("{names}，{source}", "{names}: {source}").fill(names=COMMA.join(dict.fromkeys(names)), source=source)
        for source, names in by_source.items()
    )
    yield Text("注：取值依据：{sources}。", "Thresholds. {sources}.").fill(sources=SEMICOLON.join(sources))
    converted = [
        Text("{name}（折算前 {was} t）", "{name} ({was} t before)").fill(
            name=name_of(stock), was=number(stock.quantity)
        )
        for stock in stocks
        if stock.counted_quantity != stock.quantity
    ]
    if converted:
        note = Text("注：{names}已按浓度或所计元素折算。", "Converted by concentration or by element: {names}.")
        yield note.fill(names=COMMA.join(converted))


def _source(stock: StockRow, steps: Steps) -> Text:
    if (threshold := steps.known(f"{stock.prefix}.threshold", stock.item)) is None:
        is_left_out = stock.ratio == 0
        return Text("无临界量，不计入", "none, so not counted") if is_left_out else Text("未读到", "not found")
    if threshold.origin == "set":
        return words.ORIGINS["set"]
    for source in steps.inputs(threshold):
        if source.origin == "supplied" and source.value == threshold.value and source.notes:
            return source.notes[0]
        if source.fact.endswith(".hazard_class") and source.value is not None and threshold.clause:
            return Text.same(f"{threshold.clause} ") + source.shown
    return Text("沿用原文件的取值", "as in the source file")
