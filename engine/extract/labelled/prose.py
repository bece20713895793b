"""Read labelled values from sentences, and from the legends under formulas."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...forms.terms import Term
from ...model.figure import Figure, parse_figure
from ..candidates import Value
from ..source import Passage
from ..voice import own_words
from .lexicon import Lexicon, as_unit, spell
from .records import Reading
from .spots import Spot, spots_in

_COMMA = re.compile("[，,]")
_COMMA_OUTSIDE_BRACKETS = re.compile(r"[，,](?![^()]*\))")
_CLAUSE = re.compile("[，,;:。]")
_LETTER = re.compile(r"(?<![A-Za-z\d])[A-Za-z][=为取]$")
_LONGEST_SENTENCE = 1500
_LONGEST_LEAD = 120
# How much may stand between a label and its figure, within one clause.
_LONGEST_GAP = 14
_SENTENCES_KEPT = 4


class Found(NamedTuple):
    """In a sentence, the text about the value stops at ``end``, and ``subject`` is what else it is said of."""

    term: Term
    value: Value
    end: int = 0
    subject: str = ""

    @property
    def lacks_unit(self) -> bool:
        return isinstance(self.value, Figure) and not self.value.unit

    def in_unit(self, unit: str | None) -> "Found":
        """A unit that is given for a whole row or table goes to a figure that has none and can take it."""
        if unit and isinstance(self.value, Figure) and self.lacks_unit and self.term.takes(unit):
            return self._replace(value=replace(self.value, unit=unit))
        return self


def read_prose(passage: Passage, lexicon: Lexicon) -> Iterator[Reading]:
    """A bare n=1 may be of any formula, so it counts only beside another figure of its calculation."""
    readings = list(_readings(passage, lexicon))
    topics = Counter(each.term.topic for each in readings)
    return (each for each in readings if topics[each.term.topic] > 1 or not _is_a_bare_letter(each, lexicon))


def _is_a_bare_letter(reading: Reading, lexicon: Lexicon) -> bool:
    term, lead = reading.term, reading.about[-1] if reading.about else ""
    is_bare = isinstance(reading.value, Figure) and not reading.value.unit and bool(_LETTER.search(lead))
    return is_bare and not lexicon.words.finds(term.label, "".join(reading.about))


def _readings(passage: Passage, lexicon: Lexicon) -> Iterator[Reading]:
    earlier, words = list[str](), lexicon.words
    for sentence in passage.sentences():
        text = own_words(spell(sentence.text[:_LONGEST_SENTENCE], words), words)
        # Only the result of some working is a statement. In 0.5kg/s(Cd=0.65) the equals sign belongs to the aside.
        text = words.pattern("working").sub(lambda it: it[0] if it[0].count("(") != it[0].count(")") else "", text)
        reader = _SentenceReader(text, lexicon)
        for term, value, end, subject in sorted([*reader.figures(), *reader.said()], key=lambda each: each.end):
            about = tuple(filter(None, [*earlier[-_SENTENCES_KEPT:], *_CLAUSE.split(text[:end]), subject]))
            yield Reading(term.fact, value, doubt=sentence.doubt, where=sentence.place(), term=term, about=about)
        earlier.append(text)


class _SentenceReader:
    def __init__(self, text: str, lexicon: Lexicon) -> None:
        self._text, self._lexicon, self._words = text, lexicon, lexicon.words

    def said(self) -> Iterator[Found]:
        """The values that are put in words."""
        text, words = self._text, self._words
        for term in (term for term in self._lexicon.terms.values() if term.said and not words.finds(term.unless, text)):
            said = [(value, at.end()) for value, how in term.said.items() for at in words.compile(how).finditer(text)]
            # A sentence that sets out the alternatives chooses none, unless each goes with a subject of its own.
            if len(dict(said)) == 1 or not words.says("alternatives", text):
                yield from (Found(term, (term.is_number and parse_figure(value)) or value, end) for value, end in said)

    def figures(self) -> list[Found]:
        spots, labelled, spare, start = list(spots_in(self._text, self._words)), list[Found](), list[Spot](), 0
        while spots:
            lead = self._text[max(start, spots[0].start - _LONGEST_LEAD) : spots[0].start].rpartition(";")[2]
            listed = [spots.pop(0)]
            while spots and self._words.says("respectively", lead[-6:]) and self._goes_on(listed[-1], spots[0]):
                listed.append(spots.pop(0))
            if found := list(self._respectively(lead, listed) if listed[1:] else self._single(lead, listed[0])):
                labelled, start = labelled + found, listed[-1].end
            else:
                spare += listed  # A figure with no label of ours, such as a usual value, leaves the label waiting.
        return [*labelled, *self._in_legend(spare, labelled)]

    def _goes_on(self, spot: Spot, following: Spot) -> bool:
        return self._words.is_all("list_separator", self._text[spot.end : following.start])

    def _respectively(self, lead: str, spots: list[Spot]) -> Iterator[Found]:
        """The list that goes with a list of figures may be of labels, or of what the one label is about."""
        clauses = reversed(_COMMA_OUTSIDE_BRACKETS.split(self._text[: spots[0].start].rpartition(";")[2]))
        lists = (
            self._words.pattern("and").split(self._words.pattern("respectively").split(each)[0]) for each in clauses
        )
        for member, spot in zip(next((each for each in lists if len(each) == len(spots)), []), spots, strict=False):
            figure = replace(spot.figure, unit=spot.figure.unit or spots[-1].figure.unit)
            if found := self._labelled(member, figure) or self._labelled(lead, figure):
                yield found._replace(end=spots[0].start, subject=member)

    def _single(self, lead: str, spot: Spot) -> Iterator[Found]:
        text, words, unit = self._text, self._words, spot.figure.unit
        is_hedged = words.says("hedge", _CLAUSE.split(lead)[-1][-6:])
        for term in self._lexicon.taking(unit) if unit and not is_hedged else ():
            if label := words.compile(term.follows).match(text, spot.end):
                yield Found(term, spot.figure, label.end())
                return
        if words.pattern("moment").match(text, spot.end):
            return
        # P=P0=101325 Pa gives the figure to both.
        if chain := re.search(r"(?<![A-Za-z\d])(?:[A-Za-z][a-z\d]?=){2,}$", lead):
            yield from (found for symbol in chain[0].split("=")[:-2] for found in self._single(f"{symbol}=", spot))
        # With neither a unit nor a label of its own, Q=0.5 could be anything.
        if (found := self._labelled(lead, spot.figure)) and not (found.lacks_unit and found.term.means):
            subject = words.pattern("subject_after").match(f"{lead[-1:]}|{text[spot.end :]}")
            yield found._replace(end=spot.start, subject=subject[1] or subject[2] if subject else "")

    def _labelled(self, lead: str, figure: Figure) -> Found | None:
        """The term that ``lead`` leaves waiting for a figure. The unit may stand after the label, as in a legend."""
        lexicon, words = self._lexicon, self._words
        asides = reversed([*_COMMA.split(lead)[1:-1], *words.findall("unit_after_label", lead)])
        unit = next(filter(None, ["" if figure.unit.startswith("/") else figure.unit, *map(as_unit, asides)]), None)
        figure = replace(figure, unit=unit or "")
        for term in lexicon.taking(unit) if unit else ():
            if term.leads and words.finds(f"(?:{term.leads})$", lead):
                return Found(term, figure)
        symbol = words.search("symbol_before_figure", lead.rstrip())
        by_symbol = lexicon.with_symbol(symbol[1], unit) if symbol else None
        for term, label in lexicon.labels_in(lead, unit)[:1]:
            gap, before = lead[label.end() :], lead[: label.start()][-3:]
            is_label = not (symbol and by_symbol) or by_symbol.means or symbol.start() - label.end() <= 1
            # In "below the limit, at 5" the figure is of what is compared with the label.
            is_compared = words.says("hedge", before) and words.says("leaves_label", gap)
            if term.is_number and is_label and not is_compared and self._leads_to_figure(gap, unit):
                return Found(term, figure)
        legend = None if by_symbol else words.pattern("legend_start").match(lead)
        if legend and self._leads_to_figure(lead, unit):
            by_symbol = lexicon.with_symbol(legend[1], unit)
        return Found(by_symbol, figure) if by_symbol and by_symbol.is_number else None

    def _leads_to_figure(self, gap: str, unit: str | None) -> bool:
        *others, last = _COMMA.split(re.sub(r"\([^()]*\)", "", gap))
        if self._words.says("hedge", last):
            return False
        if self._words.is_all("joiner", self._words.without("symbol_in_gap", last)):
            return len(others) <= 4 and (bool(last) or not others or (others == [""] and unit is not None))
        # Loose words are trusted only when the unit bears them out, and no other figure comes between.
        is_loose = not others and len(last) <= _LONGEST_GAP and not re.search(r"(?<![A-Za-z])\d", last)
        return unit is not None and (is_loose or (others == [""] and self._words.is_all("short_subject", last)))

    def _in_legend(self, spare: list[Spot], labelled: list[Found]) -> Iterator[Found]:
        """A whole entry of a legend is about one term, so its figure is the only one with the right dimension."""
        text, words = self._text, self._words
        for entry in words.pattern("legend_entry").finditer(text) if spare else ():
            symbol, label, bracketed, rest = entry.groups()
            given = next(filter(None, map(as_unit, [bracketed or "", *re.split("[，,。]", rest)[1:2]])), None)
            fitting = []
            for spot in (spot for spot in spare if entry.start(4) <= spot.start < entry.end()):
                known = self._lexicon.identify([symbol, label], unit := spot.figure.unit or given)
                is_chosen = not words.says("not_chosen", text[entry.start(4) : spot.start])
                if known and known[0].is_number and (unit or not known[0].unit) and is_chosen:
                    fitting.append((unit or "", Found(known[0], replace(spot.figure, unit=unit or ""), spot.start)))
            # Of a figure for each case and then the project's own, only the last counts.
            turn = words.pattern("own_choice").search(text, entry.start(4), entry.end())
            own = [each for each in fitting if turn and each[1].end > turn.start()] or fitting
            taken = [each.term for each in labelled if entry.start() <= each.end < entry.end()]
            yield from (found for unit, found in own if len(own) == 1 and not any(term.takes(unit) for term in taken))
