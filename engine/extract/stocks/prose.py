"""Read a Q that is worked in sentences as a table with a row for each stock. The Q itself is read as a claim."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from ...model.figure import NUMBER, Figure, parse_figure
from ...model.notation import squeeze
from ...model.place import Place
from ...model.text import Text
from ...substances import find_mentions
from ..source import Passage, Source
from .cells import follows
from .tables import Reading, StockRow, StockTable
from .words import pattern

FROM_PROSE = Text(
    "存量与临界量取自正文叙述，可能不全", "the stocks were gathered from sentences, and some may be missing"
)

_UNIT = r"(?:吨|[tT]|[kK][gG]|千克|公斤)"
_MASS = re.compile(rf"(?<![\d.])({NUMBER}{_UNIT})(?![/每a-zA-Z])")
_AMOUNT = rf"(?:{NUMBER}){_UNIT}?"
_TERM = re.compile(rf"(\({_AMOUNT}(?:\+{_AMOUNT})+\)|{_AMOUNT})[/÷]({_AMOUNT})")
_DIVISIONS = re.compile(rf"(?:{_TERM.pattern})(?:\+(?:{_TERM.pattern}))*(?![\d.+×*/])")
_VALUE = re.compile(NUMBER)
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


def prose_tables(source: Source) -> list[StockTable]:
    """The fullest working of Q, if there is one, and by preference one that is free of doubt."""
    cued = (passage for passage in source.passages if "Q" in passage.text or "比值" in passage.text)
    own = (passage for passage in cued if not source.is_on_the_past(passage.index))
    tables = [table for each in own for table in _workings(each, _before(source, each), pattern("prose", "result"))]
    return sorted(tables, key=lambda table: (table.rows[0].figures["quantity"].doubt is not None, -len(table.rows)))[:1]


def section_workings(source: Source, passage: Passage, opening: re.Pattern[str] | None = None) -> list[StockTable]:
    """The workings of a document that has several, each of which draws on its own section alone.

    ``opening`` finds the words before a result that is not called Q.
    """
    before = [each for each in _before(source, passage) if each.section == passage.section]
    return list(_workings(passage, before, opening or pattern("prose", "result")))


def _workings(passage: Passage, before: list[Passage], opening: re.Pattern[str]) -> Iterator[StockTable]:
    own = squeeze(passage.text)
    for result in opening.finditer(own):
        earlier = "".join(squeeze(each.text[-_REACH:]) + "\n" for each in before)
        text = (earlier + own[max(result.start() - _REACH, 0) : result.start()])[-_REACH:]
        if not pattern("prose", "cue").search(text + own[result.end() : result.end() + 100]):
            continue
        if pattern("prose", "of_the_past").match(re.split("[。\n]", text)[-1]):
            continue
        text = pattern("prose", "of_the_past").sub("", text)
        pairs, doubt = [], None
        if divisions := _DIVISIONS.match(own, result.end()):
            pairs = _divided(divisions[0], text)
        elif stated := _VALUE.match(own, result.end()):
            pairs, doubt = _described(text, None if result.groupdict().get("bound") else parse_figure(stated[0]))
        if pairs:
            where = replace(passage, text=own[max(result.start() - 120, 0) : result.end() + 80]).place()
            rows = [_row(stock, threshold, where, passage.doubt or doubt) for stock, threshold in pairs]
            yield StockTable(None, passage.section, where, passage.index, passage.index, rows=rows)


def _row(stock: _Mention, threshold: Figure, where: Place, doubt: Text | None) -> StockRow:
    figures = {"quantity": stock.figure, "threshold": threshold}
    return StockRow(stock.name, where, {role: Reading(figure, where, doubt) for role, figure in figures.items()})


def _before(source: Source, passage: Passage) -> list[Passage]:
    before = source.parts[max(passage.index - _PASSAGES_BEFORE, 0) : passage.index]
    return [part for part in before if isinstance(part, Passage)]


def _divided(working: str, text: str) -> _Pairs:
    """The terms of a/b+c/d, each named after the stock of that size in the text."""
    described = [*_stocks(text), *_masses(text)]
    pairs = []
    for term in _TERM.finditer(working):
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
    steps = _divided(",".join(step[0] for step in re.finditer(rf"(?<==)(?:{_TERM.pattern})", text)), text)
    if stated and steps and _gives(steps, stated):
        return steps, None
    if not (thresholds := _thresholds(text)):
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
    if not stocks or pattern("prose", "refers_to_table").search(text):
        return [], None
    is_plain = (
        stated
        and not others
        and len(thresholds) in (1, len(stocks))
        and all(stock.name for stock in stocks)
        and not pattern("cells", "conversion").search(text[stocks[0].start :])
    )
    return paired(stocks), None if is_plain else FROM_PROSE


def _gives(pairs: _Pairs, stated: Figure) -> bool:
    if not all(limit.amount for _, limit in pairs):
        return False
    return follows(stated, sum((each.figure.to("t") / limit.to("t") for each, limit in pairs), Fraction(0)))


def _masses(text: str) -> Iterator[_Mention]:
    """Every mass, named after a substance that stands right beside it."""
    for mass in _MASS.finditer(text):
        before = text[max(mass.start() - _LONGEST_NAME, 0) : mass.start()].removesuffix("约")
        names = [each.written for each in find_mentions(before) if each.end == len(before)]
        names += [each.written for each in find_mentions(text[mass.end() :][:_LONGEST_NAME]) if not each.start]
        if figure := parse_figure(mass[1]):
            yield _Mention(next(iter(names), None), figure, mass.start(), mass.end())


def _listed_after(kind: str, text: str, unit: str) -> Iterator[tuple[int, list[_Mention]]]:
    """Where each phrase of this kind starts, and the one or more figures that follow it."""
    listed = re.compile(rf"(?:{pattern('prose', kind).pattern})({NUMBER}{unit}(?:[、和及]{NUMBER}{unit})*)(?![\d./每])")
    for found in listed.finditer(text):
        figures = ((parse_figure(each[0], "t"), each) for each in re.finditer(_AMOUNT, found[1]))
        yield (
            found.start(),
            [_Mention(None, figure, found.start(), found.start(1) + each.end()) for figure, each in figures if figure],
        )


def _thresholds(text: str) -> list[_Mention]:
    return [
        each for _, listed in _listed_after("threshold", text, f"{_UNIT}?") for each in listed if each.figure.amount
    ]


def _stocks(text: str) -> list[_Mention]:
    """Each stock once, though the text may repeat it."""
    stocks: dict[tuple[str | int, Fraction], _Mention] = {}
    for start, listed in _listed_after("stock", text, _UNIT):
        names = _subjects(text[:start], len(listed))
        for position, stock in enumerate(listed):
            name = names[position] if len(names) == len(listed) else None
            stocks[name or stock.end, stock.figure.to("t")] = replace(stock, name=name or None)
    return list(stocks.values())


def _subjects(before: str, count: int) -> list[str]:
    """What the clause that ends here is about or, where it names nothing, the substances of its sentence."""
    clause = re.split("[,;。\n]", before)[-1].removesuffix("(")
    subject = pattern("prose", "lead").sub("", pattern("prose", "trail").sub("", clause)).lstrip("、和及")
    names = re.split("[、和及与]", subject) if count > 1 else [subject]
    if not any(len(name) > _LONGEST_NAME or pattern("prose", "not_a_name").search(name) for name in names):
        return names
    sentence = re.split("[;。\n]", before)[-1].partition("属于")[0]
    named = ("废" * sentence.endswith("废", 0, each.start) + each.written for each in find_mentions(sentence))
    return list(dict.fromkeys(named))


def _threshold_of(stock: _Mention, thresholds: list[_Mention], stocks: list[_Mention], text: str) -> Figure:
    """The threshold in the same position, else one whose clauses name the substance, else the next, else the last."""
    if len(thresholds) == len(stocks) and len({each.start for each in thresholds}) == 1:
        return thresholds[stocks.index(stock)].figure
    starts = [0, *(each.end for each in thresholds)]
    naming = [
        each
        for start, each in zip(starts, thresholds, strict=False)
        if stock.name and stock.name in text[start : each.start]
    ]
    own_sentence = [
        each for each in thresholds if each.start >= stock.end and not re.search("[;。]", text[stock.end : each.start])
    ]
    earlier = [each for each in reversed(thresholds) if each.end <= stock.start]
    is_alternating = len(thresholds) == len(stocks) and len(naming) != 1
    if is_alternating:
        return thresholds[stocks.index(stock)].figure
    return (own_sentence or naming or earlier or thresholds)[0].figure
