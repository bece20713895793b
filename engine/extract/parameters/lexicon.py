"""The terms of one subject, and how to know a term by its label.

A lexicon is the ``words.yaml`` of a package, laid over ours. It has ``respell``, ``patterns`` and ``terms``. White
space in a pattern is ignored. A term is named after its fact, and may have:

``words``, ``symbols``  a pattern for its label, and the symbols that stand for it
``unit``                a unit of its dimension, assumed where none is written; ``units`` is a pattern that limits them
``bare``                the unit to assume instead for a number below a limit: ``[20, g/cm3]``
``usual``               true if a figure without a unit is never in any other
``zero``                a pattern for the words that mean 0
``values``, ``said``    for a choice: the pattern of each value in a cell, and in a sentence
``text``                a pattern that a cell of free text must match
``leads``, ``follows``  in prose, patterns for a verb just before the figure and for a label after it (10 mm 孔径)
``topic``, ``means``    what it is a parameter of; and, for a label that several terms share, the term for each topic
``key``                 true if it is enough to show that a table or a paragraph is about the subject
``many``                true if one record may have it several times
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, lru_cache

from ...model.figure import Figure
from ...model.notation import tidy
from ...model.text import Text
from ...model.units import convertible, parse_unit
from ..phrases import phrases

_NO_UNIT = Text("该数值未写单位，按 {unit} 理解", "the figure has no unit, so it is read in {unit}")
_SPACE = re.compile(r"(?<![A-Za-z\d])\s+|\s+(?!\d)")
_UNIT_START = re.compile(r"[(\[/，,]|(?<=[\u4e00-\u9fffⅠⅡ)])(?=[A-Za-z%°μ])")
_LONGEST_LABEL = 48


@dataclass(frozen=True, eq=False)
class Term:
    name: str
    words: str = ""
    symbols: Sequence[str] = ()
    unit: str = ""
    units: str = ""
    bare: Sequence[str] = ()
    usual: bool = False
    zero: str = ""
    values: Mapping[str, str] = field(default_factory=dict)
    said: Mapping[str, str] = field(default_factory=dict)
    text: str = ""
    leads: str = ""
    follows: str = ""
    topic: str = ""
    means: Mapping[str, str] = field(default_factory=dict)
    key: bool = False
    many: bool = False

    @property
    def is_number(self) -> bool:
        return not (self.values or self.said or self.text)

    def takes(self, unit: str | None) -> bool:
        """Whether a figure of this term can be in ``unit``. None is no unit at all."""
        if not unit:
            return unit is None or self.unit in ("", "%")
        return self.is_number and convertible(unit, self.unit) and bool(compiled(self.units).search(unit))

    def completed(self, figure: Figure) -> tuple[Figure, Text | None]:
        """The figure with a unit, and a doubt if that had to be guessed."""
        if figure.unit or not self.unit or not figure.amount:
            return figure, None
        if self.unit == "%" and figure.amount < 1:
            return Figure(figure.amount.scaleb(2), "%"), None
        unit = self.bare[1] if self.bare and figure.amount < Decimal(self.bare[0]) else self.unit
        return Figure(figure.amount, unit), None if unit == "%" or self.bare or self.usual else _NO_UNIT.fill(unit=unit)


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    return re.compile("".join(pattern.split()))


def as_unit(text: str) -> str | None:
    """The unit that ``text`` spells, without the brackets or the slash that set it off from a label."""
    text = text.lstrip("/，,").replace("[", "(").replace("]", ")")
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1]
    spells_one = text and not text[0].isdigit() and text.count("(") == text.count(")") and parse_unit(text)
    return text if spells_one and text.strip("()*.·") else None


class Lexicon:
    def __init__(self, package: str) -> None:
        common, own = phrases(__package__, "words"), phrases(package, "words")
        self._patterns: dict[str, str] = common["patterns"] | own["patterns"]
        self._respellings: dict[str, str] = common["respell"] | own.get("respell", {})
        self.terms = {name: Term(name, **entry) for name, entry in own["terms"].items()}
        self._of_labels = lru_cache(maxsize=2048)(self._identify)

    def pattern(self, name: str) -> re.Pattern[str]:
        return compiled(self._patterns[name])

    def says(self, name: str, text: str | None) -> bool:
        return self.pattern(name).search(text or "") is not None

    def is_just(self, name: str, text: str) -> bool:
        return self.pattern(name).fullmatch(text) is not None

    def spell(self, text: str) -> str:
        """One spelling for the patterns. A full-width comma stays, so that it is never taken for part of a number."""
        text = _SPACE.sub("", "，".join(map(tidy, text.split("，"))))
        for spelling, usual in self._respellings.items():
            text = compiled(spelling).sub(usual, text)
        return text

    def labels_in(self, text: str, unit: str | None) -> list[tuple[Term, re.Match[str]]]:
        """The terms that take ``unit`` and are named in words: the last named first, and of those the most fully."""
        found = [
            (term, match)
            for term in self.terms.values()
            if term.words and term.takes(unit)
            for match in compiled(term.words).finditer(text)
        ]
        return sorted(found, key=lambda each: (-each[1].end(), each[1].start()))

    def with_symbol(self, symbol: str, unit: str | None) -> Term | None:
        fitting = (term for term in self.terms.values() if symbol in term.symbols and term.takes(unit))
        return min(fitting, key=lambda term: unit is None and bool(term.unit), default=None)

    def identify(self, labels: Sequence[str], unit: str | None = None) -> tuple[Term, str] | None:
        """The term that some header cells name, and its unit. ``unit`` is one that is written elsewhere."""
        return self._of_labels(tuple(label.replace(" ", "") for label in labels if len(label) <= _LONGEST_LABEL), unit)

    def _identify(self, labels: tuple[str, ...], given: str | None) -> tuple[Term, str] | None:
        # The innermost cell is the most specific, and a unit that fits is surer than none.
        options = [option for position in reversed(range(len(labels))) for option in self._readings(labels, position)]
        options = [(name, given or unit) for name, unit in options]
        for batch in (list(self._under_unit(labels)), [each for each in options if each[1]], options):
            if found := self._in_words(batch) or self._by_symbol(batch):
                return self._narrowed(labels, found)
        return None

    def _narrowed(self, labels: tuple[str, ...], found: tuple[Term, str]) -> tuple[Term, str]:
        """速率 under 闪蒸蒸发 is the rate of flashing."""
        if not (found[0].means and labels[1:]):
            return found
        joined = [(labels[-2] + name, found[1] or None) for name, _ in self._readings(labels, len(labels) - 1)]
        return self._in_words(joined) or found

    def _in_words(self, options: list[tuple[str, str | None]]) -> tuple[Term, str] | None:
        for name, unit in options:
            for term, match in self.labels_in(name, unit)[:1]:
                tail = name[match.end() :]
                if self.is_just("after_label", tail) and (unit is not None or not _hides_unit(tail, term)):
                    return term, unit or ""
        return None

    def _by_symbol(self, options: list[tuple[str, str | None]]) -> tuple[Term, str] | None:
        return next(((term, unit or "") for name, unit in options if (term := self.with_symbol(name, unit))), None)

    def _under_unit(self, labels: tuple[str, ...]) -> Iterator[tuple[str, str | None]]:
        """A title under one that has the unit: Q1 under 蒸发速率/(kg/s), or 1级 under 毒性终点浓度/(mg/m³)."""
        if labels[1:] and not self.unit_in(labels[-1]):
            for name, unit in self._readings(labels[-2:-1], 0):
                if unit:
                    yield from ((labels[-1], unit), (self.spell(name + labels[-1]), unit))

    def unit_in(self, title: str) -> str | None:
        """The unit of a title such as 取值/m³."""
        title = title.replace(" ", "")
        return next(filter(None, (as_unit(title[start.start() :]) for start in _UNIT_START.finditer(title, 1))), None)

    def _readings(self, labels: tuple[str, ...], position: int) -> Iterator[tuple[str, str | None]]:
        """Each way to part a label into a name and a unit, which may also have the next cell to itself."""
        label = labels[position]
        for start in _UNIT_START.finditer(label, 1):
            name, rest = label[: start.start()], label[start.start() :]
            if unit := as_unit(rest):
                yield name, None if self.is_just("no_unit", unit) else unit
            elif self.is_just("no_unit", rest.strip("()")):
                yield name, None
        beside = labels[-1] if position < len(labels) - 1 else ""
        if (unit := as_unit(beside)) and not self.is_just("no_unit", beside):
            yield label, unit
            if not any(beside in term.symbols for term in self.terms.values()):
                return
        yield label, None


def _hides_unit(tail: str, term: Term) -> bool:
    """蒸发量(t/a) is not a mass with no unit, and A(10^-4m2) is not an area in m²."""
    rest = re.sub(r"[\u4e00-\u9fff*:]", "", tail)
    symbol = rest.strip("()，,")
    return term.is_number and bool(symbol) and symbol not in term.symbols and bool(as_unit(symbol) or "10" in symbol)
