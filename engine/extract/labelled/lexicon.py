"""Know a term by its label, and part a label from its unit."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from ...forms import Form, Phrasebook
from ...forms.terms import Term, terms_of
from ...model.notation import tidy
from ...model.numbers import durations_in_digits
from ...model.units import parse_unit

_SPACE = re.compile(r"(?<![A-Za-z\d])\s+|\s+(?!\d)")
_UNIT_START = re.compile(r"[(\[/，,]|(?<=[\u4e00-\u9fffⅠⅡ)])(?=[A-Za-z%°μ])")
_SYMBOL_AND_UNIT = re.compile(r"[A-Za-zμ]+\d?\(")
_WORDS_AT_AN_END = re.compile(r"^[\u4e00-\u9fff]+|[\u4e00-\u9fff]+$")
_LONGEST_LABEL = 48
# A label without its unit, and the unit. Once the label is known, its term stands for it.
Parted = tuple[str, str | None]
Known = tuple[Term, str]


@lru_cache(maxsize=4096)
def spell(text: str, words: Phrasebook) -> str:
    """Nearly ``plain``, but Cd 0.62 keeps its space and a name such as N,N- its comma. Then the form's spellings."""
    text = durations_in_digits(_SPACE.sub("", "，".join(map(tidy, text.split("，")))))
    for name in ("usual_spellings", "spellings"):
        for usual, spelling in words.choices(name).items():
            text = spelling.sub(usual, text)
    return text


def as_unit(text: str) -> str | None:
    """The unit that ``text`` spells, without the brackets or the slash that set it off from a label."""
    text = text.lstrip("/，,").replace("[", "(").replace("]", ")")
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1]
    spells_one = text and not text[0].isdigit() and text.count("(") == text.count(")") and parse_unit(text)
    # What stands just before a bracket is a symbol: K(m/d) is not in kilometres a day.
    return text if spells_one and text.strip("()*.·") and not _SYMBOL_AND_UNIT.match(text) else None


def unit_in(heading: str) -> str | None:
    """The unit that a heading names after its words."""
    heading = heading.replace(" ", "")
    return next(filter(None, (as_unit(heading[start.start() :]) for start in _UNIT_START.finditer(heading, 1))), None)


class Lexicon:
    def __init__(self, form: Form) -> None:
        self.form, self.words, self.terms = form, form.words, terms_of(form)
        self.taking = lru_cache(maxsize=256)(lambda unit: [term for term in self.terms.values() if term.takes(unit)])
        self._of_labels = lru_cache(maxsize=2048)(self._identify)

    def labels_in(self, text: str, unit: str | None) -> list[tuple[Term, re.Match[str]]]:
        """The terms that take ``unit`` and are named in words: the last named first, and of those the most fully."""
        found = ((term, match) for term in self.taking(unit) for match in self.words.compile(term.label).finditer(text))
        return sorted(found, key=lambda each: (-each[1].end(), each[1].start()))

    def with_symbol(self, symbol: str, unit: str | None) -> Term | None:
        fitting = (term for term in self.taking(unit) if symbol in term.symbols)
        return min(fitting, key=lambda term: unit is None and bool(term.unit), default=None)

    def identify(self, labels: Sequence[str], unit: str | None = None) -> Known | None:
        """The term that some header cells name, and its unit. ``unit`` is one that is written elsewhere."""
        return self._of_labels(tuple(label.replace(" ", "") for label in labels if len(label) <= _LONGEST_LABEL), unit)

    def _identify(self, labels: tuple[str, ...], given: str | None) -> Known | None:
        # The innermost cell is the most specific, and a unit that fits is surer than none.
        inward = reversed(range(len(labels)))
        options = [(name, given or unit) for position in inward for name, unit in self._parted(labels, position)]
        for batch in (list(self._under_unit(labels)), [each for each in options if each[1]], options):
            by_symbol = ((term, unit or "") for name, unit in batch if (term := self.with_symbol(name, unit)))
            if found := self._in_words(batch) or next(by_symbol, None):
                # A shared label, such as "rate", is narrowed by the one over it.
                inner = self._parted(labels, len(labels) - 1) if found[0].means and labels[1:] else ()
                return self._in_words([(labels[-2] + name, found[1] or None) for name, _ in inner]) or found
        # Words that nobody listed may stand beside a symbol that is known, as in 围堰可容纳V3.
        beside = ((_WORDS_AT_AN_END.sub("", name), unit) for name, unit in options)
        known = ((self.with_symbol(name, unit), unit) for name, unit in beside if len(name) > 1)
        return next(((term, unit or "") for term, unit in known if term), None)

    def _in_words(self, options: list[Parted]) -> Known | None:
        for name, unit in options:
            for term, match in self.labels_in(name, unit)[:1]:
                tail = name[match.end() :]
                if self.words.is_all("after_label", tail) and (unit is not None or not _hides_unit(tail, term)):
                    return term, unit or ""
        return None

    def _under_unit(self, labels: tuple[str, ...]) -> Iterator[Parted]:
        """A title under one that has the unit, as Q1 stands under "rate/(kg/s)"."""
        for name, unit in self._parted(labels[-2:-1], 0) if labels[1:] and not unit_in(labels[-1]) else ():
            if unit:
                yield from ((labels[-1], unit), (spell(name + labels[-1], self.words), unit))

    def _parted(self, labels: tuple[str, ...], position: int) -> Iterator[Parted]:
        """Each way to part a label into a name and a unit, which may also have the next cell to itself."""
        label = labels[position]
        for start in _UNIT_START.finditer(label, 1):
            unit = as_unit(rest := label[start.start() :])
            if (is_none := self.words.is_all("no_unit", unit or rest.strip("()"))) or unit:
                yield label[: start.start()], None if is_none else unit
        beside = labels[-1] if position < len(labels) - 1 else ""
        if unit := None if self.words.is_all("no_unit", beside) else as_unit(beside):
            yield label, unit
        if not unit or self.with_symbol(beside, None):
            yield label, None


lexicon_of = cache(Lexicon)


def _hides_unit(tail: str, term: Term) -> bool:
    """A label that ends in (t/a) is not of a mass with no unit, nor one that ends in (10^-4m2) of an area in m²."""
    symbol = re.sub(r"[\u4e00-\u9fff*:]", "", tail).strip("()，,")
    has_figure = "10" in symbol or (symbol[:1].isdigit() and bool(as_unit(symbol.lstrip("0123456789."))))
    return term.is_number and bool(symbol) and symbol not in term.symbols and bool(as_unit(symbol) or has_figure)
