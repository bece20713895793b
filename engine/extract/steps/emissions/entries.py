"""Make an item of each emission in a table, giving each figure to the rows that own it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ....model.dossier import Item, Statement
from ....model.figure import Figure
from ...cells import added
from .figures import FigureReader, Figures
from .measures import AMOUNTS, FLOWS, OUTCOMES, SIDES, Block, Measure
from .rows import Row, Span


@dataclass(slots=True, eq=False)
class Entry:
    """An item with the first of the rows, and the block, that it was read from."""

    item: Item
    row: Row
    block: Block


def entries_of(reader: FigureReader) -> list[Entry]:
    entries = (entry for block in reader.body.layout.blocks for entry in _entries_in(reader, block))
    return sorted(entries, key=lambda entry: reader.body.position[entry.row])


def _entries_in(reader: FigureReader, block: Block) -> Iterator[Entry]:
    """A result that is merged over several rows is of them all, as what leaves a stack that they share."""
    spans: dict[Span, list[Measure]] = {}
    for measure in (each for each in block.measures.values() if each.kind in OUTCOMES):
        for rows in (rows for rows in reader.body.spans[measure.column] if not _is_whole(rows, measure)):
            spans.setdefault(rows, []).append(measure)
    for rows, measures in spans.items():
        if results := {each.fact: said for each in measures if (said := reader.statement(rows[0], each))}:
            figures = _inlets(reader, rows, block) | results | _parameters(reader, rows, block)
            figures = _in_one_period(reader, _with_flows(reader, figures, block))
            yield Entry(_item(reader, rows, block, figures), rows[0], block)


def _is_whole(rows: Span, measure: Measure) -> bool:
    """What is generated, merged over the stack's row and the fugitive one, is the whole before capture."""
    return measure.side == "in" and measure.kind in AMOUNTS and len({row.escapes for row in rows}) > 1


def _inlets(reader: FigureReader, rows: Span, block: Block) -> Figures:
    """What is generated, where its cells do not cover the same rows as the results."""
    figures: Figures = {}
    for measure in (each for each in block.measures.values() if each.side == "in" and each.kind in AMOUNTS):
        spans = list(dict.fromkeys(reader.body.span_of(row, measure.column) for row in rows))
        said = [each for span in spans if (each := reader.statement(span[0], measure))]
        parts = [each.value for each in said if isinstance(each.value, Figure)]
        if len(parts) < len(spans) or spans == [rows]:
            continue
        if _is_whole(spans[0], measure):
            figures["arising" if measure.kind == "mass" else "arising_rate"] = said[0]
        elif len({each.unit for each in parts}) == 1:
            figures[measure.fact] = Statement(added(parts), said[0].where, reader.words.message("shared"))
    return figures


def _parameters(reader: FigureReader, rows: Span, block: Block) -> Figures:
    """Those on which all the rows agree."""
    figures, *others = (reader.parameters(row, block) for row in rows)
    for other in others:
        figures = {fact: said for fact, said in figures.items() if fact in other and other[fact].value == said.value}
    return figures


def _with_flows(reader: FigureReader, figures: Figures, block: Block) -> Figures:
    """A side that has no flow of its own takes the row's."""
    is_reused = reader.body.layout.is_water and reader.words.says("reuse", reader.body.sheet.grid.text)
    lacking = [side for side in SIDES if not any(f"{kind}_{side}" in figures for kind in FLOWS)]
    lent = {}
    for kind in FLOWS:
        if lone := figures.get(kind) or figures.get(f"{kind}_in") or figures.get(f"{kind}_out"):
            for side in lacking:
                doubt = lone.doubt or reader.words.doubt("reused", is_reused and side == "out")
                lent[f"{kind}_{side}"] = replace(lone, doubt=doubt)
    for side in SIDES:
        pair = [block.measures.get(f"{kind}_{side}") for kind in ("rate", "concentration")]
        if len({bool(each and each.is_peak) for each in pair}) > 1 and (fact := f"concentration_{side}") in figures:
            lent[fact] = replace(figures[fact], doubt=reader.words.message("peak_alone"))
    return {fact: said for fact, said in figures.items() if fact not in FLOWS} | lent


def _in_one_period(reader: FigureReader, figures: Figures) -> Figures:
    """Hours and days do not convert, since a plant need not run all day. What does not match the rates is left out."""
    units = {fact: said.value.unit for fact, said in figures.items() if isinstance(said.value, Figure)}
    periods = {fact: period for fact, unit in units.items() if (period := reader.words.first("period", unit))}
    of_rates = {period for fact, period in periods.items() if "rate" in fact}
    unmatched = {fact for fact, period in periods.items() if of_rates and period not in of_rates}
    counted = "day" if reader.words.says("in_days", units.get("time", "")) else "hour"
    if any(period != counted for fact, period in periods.items() if fact not in unmatched):
        unmatched.add("time")
    return {fact: said for fact, said in figures.items() if fact not in unmatched}


def _item(reader: FigureReader, rows: Span, block: Block, figures: Figures) -> Item:
    row, blocks = rows[0], reader.body.layout.blocks
    labels = [label for label in row.labels if all(label in each.labels for each in rows)]
    if blocks[1:] and (row.line.is_turned or block is not blocks[0]):
        labels.append(block.measures[min(block.outcomes)].column.levels[0][0])
    item = Item("hj990.line", " ".join([*dict.fromkeys(labels[:1] + labels[-1:]), row.pollutant]), row.line.place())
    if block.stream == "fugitive" or all(each.escapes for each in rows):
        figures = _with_its_stack(reader, row, block, figures) | {"escapes": Statement(True, item.where)}
    elif "arising" in figures and reader.body.stacks_beside(row, block)[1:]:
        figures["arising"] = replace(figures["arising"], doubt=reader.words.message("shared"))
    if any(each.is_peak and "rate" in each.kind for each in block.measures.values()):
        figures["peak"] = Statement(True, item.where)
    item.stated = {f"hj990.{fact}": [said] for fact, said in figures.items()}
    return item


def _with_its_stack(reader: FigureReader, row: Row, block: Block, figures: Figures) -> Figures:
    """What escapes follows from the capture of the stack that serves the same source."""
    body = reader.body
    main, beside = (body.layout.blocks[0], [row]) if block.stream else (block, body.stacks_beside(row, block))
    if not (stack := next(iter(beside), None) or body.stack_alike(row, block)):
        # In a table of fugitive emissions alone, the rest of the whole may go to a stack in another table.
        if "arising" in figures and "captured" not in figures and not all(each.escapes for each in body.rows):
            return figures | {"uncollected": Statement(True, row.line.place())}
        return {fact: said for fact, said in figures.items() if fact != "arising"}
    lent = {fact: said for fact, said in reader.parameters(stack, main).items() if fact in ("captured", "arising")}
    inlet = main.measures.get("mass_in")
    if inlet and not main.stream and "arising" not in figures | lent and (said := reader.statement(stack, inlet)):
        lent["beside_stack"] = replace(said, doubt=said.doubt or reader.words.doubt("paired", not beside))
    return {fact: said for fact, said in figures.items() if fact != "arising_rate"} | lent
