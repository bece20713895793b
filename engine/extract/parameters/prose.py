"""Read parameters from sentences, such as 裂口面积A取0.785 cm², and from the legends under formulas."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ...model.dossier import Statement
from ...model.figure import Figure
from ..source import Passage
from .legends import read_legend
from .lexicon import Lexicon, Term, as_unit, compiled
from .records import Reading, Value
from .spots import SYMBOL, Spot, spots_in

_COMMA = re.compile("[，,]")
_CLAUSE = re.compile("[，,;:。]")
_AND = re.compile("以及|[、和及与]")
_LONGEST_SENTENCE = 1500
_LONGEST_LEAD = 120
# How much may stand between a label and its figure, within one clause.
_LONGEST_GAP = 14
_SENTENCES_KEPT = 4


def read_prose(passage: Passage, lexicon: Lexicon) -> Iterator[Reading]:
    earlier: list[str] = []
    for sentence in passage.sentences():
        text = _own_words(lexicon.spell(sentence.text[:_LONGEST_SENTENCE]), lexicon)
        text = lexicon.pattern("working").sub(_unless_aside, text)
        found = [*_figures(text, lexicon), *_choices(text, lexicon)]
        for term, value, end, subject in sorted(found, key=lambda each: each[2]):
            doubt = None
            if isinstance(value, Figure):
                value, doubt = term.completed(value)
            about = [*earlier[-_SENTENCES_KEPT:], *_CLAUSE.split(text[:end]), subject]
            statement = Statement(value, sentence.place(), sentence.doubt or doubt)
            yield Reading(term, statement, tuple(filter(None, about)), passage.index)
        earlier.append(text)


def _unless_aside(working: re.Match[str]) -> str:
    """In 为0.5kg/s(Cd=0.65) the equals sign belongs to the aside."""
    return "" if working[0].count("(") == working[0].count(")") else working[0]


def _own_words(text: str, lexicon: Lexicon) -> str:
    """A sentence that quotes a rule makes a statement only where it turns to the project."""
    quotations = list(lexicon.pattern("quotation").finditer(text))
    if not quotations:
        return text
    before = text[: quotations[0].start()]
    turn = lexicon.pattern("own_voice").search(text, quotations[-1].end())
    if turn is None and lexicon.says("own_voice", before):
        return text
    return text[turn.start() :] if turn else ""


# A term, its value, where the text about it ends, and the member of a list that it belongs to.
_Found = tuple[Term, Value, int, str]


def _figures(text: str, lexicon: Lexicon) -> Iterator[_Found]:
    spots = list(spots_in(text, lexicon))
    labelled: list[_Found] = []
    spare: list[Spot] = []
    start = position = 0
    while position < len(spots):
        spot = spots[position]
        lead = text[max(start, spot.start - _LONGEST_LEAD) : spot.start].rpartition(";")[2]
        listed = _listed(spots[position:], text) if "分别" in lead[-6:] else [spot]
        position += len(listed)
        found = list(_respectively(lead, listed, text, lexicon) if listed[1:] else _single(lead, spot, text, lexicon))
        labelled += found
        spare += [] if found else listed
        # A figure with no label of ours, such as the usual range of a coefficient, leaves the label waiting.
        start = listed[-1].end if found else start
    yield from labelled
    for term, figure, entry, start in read_legend(text, spare, lexicon):
        if not any(end in entry and other.takes(figure.unit) for other, _, end, _ in labelled):
            yield term, figure, start, ""


def _listed(spots: list[Spot], text: str) -> list[Spot]:
    listed = spots[:1]
    for spot in spots[1:]:
        if not (_AND.fullmatch(between := text[listed[-1].end : spot.start]) or _COMMA.fullmatch(between)):
            break
        listed.append(spot)
    return listed


def _respectively(lead: str, spots: list[Spot], text: str, lexicon: Lexicon) -> Iterator[_Found]:
    """A、B 的速率分别为 1、2 kg/s; the list may be of labels or of what the one label is about."""
    clauses = [clause.partition("分别")[0] for clause in _COMMA.split(text[: spots[0].start].rpartition(";")[2])]
    members = next((each for clause in reversed(clauses) if len(each := _AND.split(clause)) == len(spots)), [])
    for member, spot in zip(members, spots, strict=False):
        figure = replace(spot.figure, unit=spot.figure.unit or spots[-1].figure.unit)
        if found := _labelled(member, figure, lexicon) or _labelled(lead, figure, lexicon):
            yield *found, spots[0].start, member


def _single(lead: str, spot: Spot, text: str, lexicon: Lexicon) -> Iterator[_Found]:
    clause = _CLAUSE.split(lead)[-1]
    if spot.figure.unit and not lexicon.says("hedge", clause[-6:]):
        for term in lexicon.terms.values():
            label = term.follows and term.takes(spot.figure.unit) and compiled(term.follows).match(text, spot.end)
            if label:
                yield term, spot.figure, label.end(), ""
                return
    if lexicon.pattern("moment").match(text, spot.end):
        return
    # P=P0=101325 Pa gives the figure to both.
    if chain := re.search(r"(?<![A-Za-z\d])(?:[A-Za-z][a-z\d]?=){2,}$", lead):
        for symbol in chain[0].split("=")[:-2]:
            yield from _single(f"{symbol}=", spot, text, lexicon)
    found = _labelled(lead, spot.figure, lexicon)
    # With neither a unit nor a label of its own, Q=0.5 could be anything.
    if found and (found[1].unit or not found[0].means):
        yield *found, spot.start, _subject_after(text[spot.end :], lead)


def _subject_after(rest: str, lead: str) -> str:
    """泄漏量 0.2 t 机油 and 1200 m（光气泄漏） name their substance last."""
    if aside := re.match(r"\([\u4e00-\u9fff]+\)", rest):
        return aside[0]
    return _AND.split(_CLAUSE.split(rest)[0])[0] if lead.endswith("量") else ""


def _labelled(lead: str, figure: Figure, lexicon: Lexicon) -> tuple[Term, Figure] | None:
    """The term that ``lead`` leaves waiting for a figure."""
    if figure.unit.startswith("/"):
        figure = replace(figure, unit="")
    unit = figure.unit or _legend_unit(lead)
    figure = replace(figure, unit=unit or "")
    for term in lexicon.terms.values() if unit else ():
        if term.leads and term.takes(unit) and compiled(f"(?:{term.leads})$").search(lead):
            return term, figure
    symbol = re.search(SYMBOL + r"(?:取值?|值)?[=≈为取:]?约?$", lead.rstrip())
    by_symbol = lexicon.with_symbol(symbol[1], unit) if symbol else None
    for term, label in lexicon.labels_in(lead, unit)[:1]:
        gap = lead[label.end() :]
        is_beside = symbol is not None and symbol.start() - label.end() <= 1
        # In 低于限值，为 5 the figure is of what is compared with the label.
        is_compared = re.search("[，,达]", gap) and lexicon.says(
            "hedge", lead[max(label.start() - 3, 0) : label.start()]
        )
        if (
            term.is_number
            and not is_compared
            and _leads_to_figure(gap, unit, lexicon)
            and (is_beside or not by_symbol or by_symbol.means)
        ):
            return term, figure
    legend = re.match(rf"[^—]{{0,4}}?{SYMBOL}[—:]", lead)
    if not by_symbol and legend and _COMMA.search(lead) and _leads_to_figure(lead, unit, lexicon):
        by_symbol = lexicon.with_symbol(legend[1], unit)
    return (by_symbol, figure) if by_symbol and by_symbol.is_number else None


def _legend_unit(lead: str) -> str | None:
    """The unit in A——裂口面积，m²，取 or in 裂口面积（m²）取."""
    parts = [*_COMMA.split(lead)[1:-1], *re.findall(r"(?<=[\u4e00-\u9fff])\(([^()]+)\)[^，,]{0,6}$", lead)]
    return next(filter(None, map(as_unit, reversed(parts))), None)


def _leads_to_figure(gap: str, unit: str | None, lexicon: Lexicon) -> bool:
    *others, last = _COMMA.split(re.sub(r"\([^()]*\)", "", gap))
    if lexicon.says("hedge", last):
        return False
    if lexicon.is_just("joiner", re.sub(rf"^{SYMBOL}|{SYMBOL}(?==$)|[( ]", "", last)):
        return len(others) <= 4 and (bool(last) or not others or (others == [""] and unit is not None))
    if unit is not None and len(others) == 1 and not others[0] and lexicon.is_just("short_subject", last):
        return True
    # Loose words are trusted only when the unit bears them out, and no other figure comes between.
    return unit is not None and not others and len(last) <= _LONGEST_GAP and not re.search(r"(?<![A-Za-z])\d", last)


def _choices(text: str, lexicon: Lexicon) -> Iterator[_Found]:
    for term in lexicon.terms.values():
        said = [(value, match) for value, words in term.said.items() for match in compiled(words).finditer(text)]
        # A sentence that sets out the alternatives chooses none, unless each goes with a subject of its own.
        if len({value for value, _ in said}) > 1 and lexicon.says("alternatives", text):
            continue
        for value, match in said:
            yield term, value, match.end(), ""
