"""Read the β of each chemical where it is given apart from the stocks: in a sentence, or in a table of its own."""

from collections.abc import Iterator

from ...model.dossier import Item
from ...model.figure import parse_figure
from ...substances import find_mentions, identify
from ..grading.wording import clauses, plain
from ..source import Grid, Source
from .units import Unit, units_named
from .words import WORDS

_LONGEST_CELL = 40


def read_betas(source: Source, grids: list[Grid], units: list[Unit]) -> None:
    """``grids`` are the tables that list no stocks."""
    for grid in grids:
        _read_table(grid, units)
    for sentence in source.sentences(WORDS.pattern("raw_beta")):
        for clause in clauses(plain(sentence.text)):
            values = WORDS.pattern("beta").findall(clause)
            if len(values) == 1 and not WORDS.says("aside", clause):
                names = [each.written for each in find_mentions(clause)] or WORDS.pattern("one_letter").findall(clause)
                for stock in _stocks_of(names, units_named(clause, units) or units):
                    stock.state("gb18218.beta", parse_figure(values[0]), sentence.place(), sentence.doubt)


def _read_table(grid: Grid, units: list[Unit]) -> None:
    heads = [plain(cell.text[:_LONGEST_CELL]) for cell in grid.rows[0]]
    columns = [slot for slot, head in enumerate(heads) if WORDS.is_all("beta_head", head)]
    if len(columns) != 1:
        return
    for row, cells in enumerate(grid.rows[1:], 1):
        texts = [plain(cell.text[:_LONGEST_CELL]) for cell in cells]
        labels = [text for text, head in zip(texts, heads, strict=True) if WORDS.says("name_head", head)]
        for stock in _stocks_of(labels[:1], units_named("|".join(texts), units) or units):
            stock.state("gb18218.beta", parse_figure(texts[columns[0]]), grid.place(row, columns[0]), grid.doubt)


def _stocks_of(names: list[str], units: list[Unit]) -> Iterator[Item]:
    """The stocks of these substances that have no β yet. One that is held in several units may differ among them."""
    for name in names:
        substance = identify(name).substance
        same = [
            stock
            for unit in units
            for stock in unit.item.items
            if plain(stock.name or "") == name or (substance and identify(stock.name).substance is substance)
        ]
        if len({stock.number("gb18218.threshold", "t") for stock in same}) == 1:
            yield from (stock for stock in same if not stock.main("gb18218.beta"))
