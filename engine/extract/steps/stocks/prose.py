"""Read a Q that is worked in sentences as a table with a row for each stock. The Q itself is read as a claim."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from ....forms import COMMON
from ....model.figure import Figure, parse_figure
from ....model.notation import plain
from ....model.place import Place
from ....model.text import Text
from ....substances import find_mentions
from ...cells import follows
from ...source import Passage, Source
from .tables import Amount, StockRow, StockTable

_PASSAGES_BEFORE = 6
_REACH = 700  # characters before a result in which its inputs are looked for
_LONGEST_NAME = 16


@dataclass(frozen=True, slots=True)
class _Mention:
    name: str | None
    figure: Figure
    start: int
    end: int


_Pairs = list[tuple[_Mention, Figure]]


def fullest_working(source: Source) -> list[StockTable]:
    """The fullest working of Q, if there is one, and by preference one that is free of doubt."""
    cued = (each for each in source.passages if COMMON.says("raw_q", each.text) and each.index not in source.past)
    tables = [table for each in cued for table in _workings(each, _before(source, each), COMMON.pattern("q_result"))]
    return sorted(tables, key=lambda table: (table.rows[0].doubt is not None, -len(table.rows)))[:1]


def section_workings(source: Source, passage: Passage, opening: re.Pattern[str]) -> list[StockTable]:
    """The workings of a document that has several. ``opening`` finds the words before a result."""
    before = [each for each in _before(source, passage) if each.section == passage.section]
    return list(_workings(passage, before, opening))


def _workings(passage: Passage, before: list[Passage], opening: re.Pattern[str]) -> Iterator[StockTable]:
    own = plain(passage.text)
    for result in opening.finditer(own):
        earlier = "".join(plain(each.text[-_REACH:]) + "\n" for each in before)
        text = (earlier + own[max(result.start() - _REACH, 0) : result.start()])[-_REACH:]
        if not COMMON.search("working_cue", text + own[result.end() : result.end() + 100]):
            continue
        if COMMON.pattern("of_the_past").match(re.split("[。\n]", text)[-1]):
            continue
        text = COMMON.without("of_the_past", text)
        pairs, doubt = [], None
        if divisions := COMMON.pattern("divisions").match(own, result.end()):
            pairs = _divided(divisions[0], text)
        elif stated := COMMON.compile("{number}").match(own, result.end()):
            pairs, doubt = _described(text, None if result.groupdict().get("bound") else parse_figure(stated[0]))
        if pairs:
            where = passage.place(own[max(result.start() - 120, 0) : result.end() + 80])
            rows = [_row(stock, threshold, where, passage.doubt or doubt) for stock, threshold in pairs]
            yield StockTable(None, passage.section, where, passage.index, passage.index, rows=rows)


def _row(stock: _Mention, threshold: Figure, where: Place, doubt: Text | None) -> StockRow:
    figures = {"quantity": stock.figure, "threshold": threshold}
    return StockRow(stock.name, where, {role: Amount(figure, where, doubt) for role, figure in figures.items()})


def _before(source: Source, passage: Passage) -> list[Passage]:
    return source.between(passage.index - _PASSAGES_BEFORE, passage.index)


def _divided(working: str, text: str) -> _Pairs:
    """The terms of a/b+c/d, each named after the stock of that size in the text."""
    described = [*_stocks(text), *_masses(text)]
    pairs = []
    for term in COMMON.pattern("division").finditer(working):
        threshold = parse_figure(term[2], "t")
        for amount in term[1].strip("()").split("+"):
            if not (quantity := parse_figure(amount, "t")) or not threshold:
                return []
            alike = next((stock for stock in described if stock.figure.to("t") == quantity.to("t")), None)
            described = [stock for stock in described if stock is not alike]
            pairs.append((_Mention(alike.name if alike else None, quantity, 0, 0), threshold))
    return pairs


def _described(text: str, stated: Figure | None) -> tuple[_Pairs, Text | None]:
    """The stocks that the text gives, with their thresholds; trusted as far as they reproduce the stated Q."""
    steps = _divided("，".join(step[0] for step in COMMON.pattern("division_step").finditer(text)), text)
    if stated and steps and _gives(steps, stated):
        return steps, None
    thresholds = [each for listed in _listed("threshold_list", text) for each in listed if each.figure.amount]
    if not thresholds:
        return [], None
    stocks = _stocks(text)
    claimed = {mention.end for mention in (*stocks, *thresholds)}
    others = [mass for mass in _masses(text) if mass.end not in claimed]

    def paired(guess: list[_Mention]) -> _Pairs:
        return [(stock, _threshold_of(stock, thresholds, guess, text)) for stock in guess]

    # A spill or a tankful may stand for the stock, but only the arithmetic can show that it does.
    guesses = [stocks, [*stocks, *others], others, *([mass] for mass in reversed(others))]
    for pairs in map(paired, filter(None, guesses)):
        if stated and _gives(pairs, stated):
            return pairs, None
    if not stocks or COMMON.search("refers_to_table", text):
        return [], None
    is_whole = stated and not others and len(thresholds) in (1, len(stocks)) and all(stock.name for stock in stocks)
    is_plain = is_whole and not COMMON.says("conversion_cell", text[stocks[0].start :])
    return paired(stocks), COMMON.doubt("from_prose", not is_plain)


def _gives(pairs: _Pairs, stated: Figure) -> bool:
    if not all(limit.amount for _, limit in pairs):
        return False
    return follows(stated, sum((each.figure.to("t") / limit.to("t") for each, limit in pairs), Fraction(0)))


def _masses(text: str) -> Iterator[_Mention]:
    """Every mass, named after a substance that stands right beside it."""
    for mass in COMMON.pattern("mass").finditer(text):
        before = COMMON.without("roughly", text[max(mass.start() - _LONGEST_NAME, 0) : mass.start()])
        names = [each.written for each in find_mentions(before) if each.end == len(before)]
        names += [each.written for each in find_mentions(text[mass.end() :][:_LONGEST_NAME]) if not each.start]
        if figure := parse_figure(mass[1]):
            yield _Mention(next(iter(names), None), figure, mass.start(), mass.end())


def _listed(kind: str, text: str) -> Iterator[list[_Mention]]:
    """The one or more figures after each phrase of this kind. They start where the phrase does."""
    for found in COMMON.pattern(kind).finditer(text):
        figures = ((parse_figure(each[0], "t"), each) for each in COMMON.pattern("amount").finditer(found[1]))
        yield [_Mention(None, figure, found.start(), found.start(1) + each.end()) for figure, each in figures if figure]


def _stocks(text: str) -> list[_Mention]:
    """Each stock once, though the text may repeat it."""
    stocks: dict[tuple[str | int, Fraction], _Mention] = {}
    for listed in filter(None, _listed("stock_list", text)):
        names = _subjects(text[: listed[0].start], len(listed))
        for position, stock in enumerate(listed):
            name = names[position] if len(names) == len(listed) else None
            stocks[name or stock.end, stock.figure.to("t")] = replace(stock, name=name or None)
    return list(stocks.values())


def _subjects(before: str, count: int) -> list[str]:
    """What the clause that ends here is about or, where it names nothing, the substances of its sentence."""
    clause = COMMON.without("after_a_subject", re.split("[，;。\n]", before)[-1])
    subject = COMMON.without("around_a_subject", clause)
    names = COMMON.pattern("between_names").split(subject) if count > 1 else [subject]
    if not any(len(name) > _LONGEST_NAME or COMMON.says("not_a_name", name) for name in names):
        return names
    sentence = COMMON.without("classed_as", re.split("[;。\n]", before)[-1])
    named = (sentence[at.start - COMMON.says("spent", sentence[: at.start]) : at.end] for at in find_mentions(sentence))
    return list(dict.fromkeys(named))


def _threshold_of(stock: _Mention, thresholds: list[_Mention], stocks: list[_Mention], text: str) -> Figure:
    """The threshold in the same position, else one whose clauses name the substance, else the next, else the last."""
    if len(thresholds) == len(stocks) and len({each.start for each in thresholds}) == 1:
        return thresholds[stocks.index(stock)].figure
    spans = zip([0, *(each.end for each in thresholds)], thresholds, strict=False)
    naming = [each for start, each in spans if stock.name and stock.name in text[start : each.start]]
    if len(thresholds) == len(stocks) and len(naming) != 1:
        return thresholds[stocks.index(stock)].figure
    later = [each for each in thresholds if each.start >= stock.end]
    own_sentence = [each for each in later if not re.search("[;。]", text[stock.end : each.start])]
    earlier = [each for each in reversed(thresholds) if each.end <= stock.start]
    return (own_sentence or naming or earlier or thresholds)[0].figure
