"""Compositions in sentences. A list belongs to the material that was last made the subject."""

from collections.abc import Iterable, Iterator
from itertools import islice

from ....forms import Phrasebook
from ....model.notation import plain
from ....substances.spelling import take_apart
from ...cells import whole_figure
from ...source import LONGEST_HEADING, Passage, Source
from ...survey import Survey
from ...voice import own_words
from ..stocks.tables import Amount
from .shares import Mixture, component_named, components_in, is_past, share_in


def mixtures_in_prose(words: Phrasebook, survey: Survey, names: Iterable[str]) -> Iterator[Mixture]:
    """``names`` are those of the stocks, which are materials whatever they sound like."""
    cued = [each for each in survey.source.passages if words.says("raw_composition", each.text)]
    known = {take_apart(name).head for name in names} if cued else set()
    read_to = -1
    for first in cued:
        if first.index <= read_to or is_past(survey, first.index, words):
            continue
        reader = _Reader(words, known)
        for above in survey.source.between(first.index - 1, first.index):
            if len(above.text) < LONGEST_HEADING and (title := words.whole("material_title", plain(above.text))):
                reader.turn_to(title["name"], first)
        for passage in _with_its_list(survey.source, first, words):
            read_to = passage.index
            for sentence in passage.sentences():
                reader.read(sentence, is_listing=passage is not first)
        yield from reader.found


def stocks_in_prose(words: Phrasebook, survey: Survey, names: set[str]) -> dict[str, Amount]:
    """The first stock that a sentence gives for each of these materials, away from its composition."""
    stocks: dict[str, Amount] = {}
    for sentence in survey.source.sentences(words.pattern("raw_stock")) if names else ():
        if any(name in sentence.text for name in names) and not is_past(survey, sentence.index, words):
            (reader := _Reader(words, names)).read(sentence, is_listing=False)
            stocks = {each.name: each.held for each in reader.found if each.held} | stocks
    return stocks


def _with_its_list(source: Source, first: Passage, words: Phrasebook) -> Iterator[Passage]:
    """A paragraph and, if it ends in a colon, the entries that follow it on lines of their own."""
    yield first
    following = islice(source.parts, first.index + 1, None) if plain(first.text).endswith(":") else ()
    for part in following:
        if not (isinstance(part, Passage) and words.is_all("list_entry", plain(part.text))):
            return
        yield part


class _Reader:
    """Goes through one paragraph, clause by clause."""

    def __init__(self, words: Phrasebook, known: set[str]) -> None:
        self._words, self._known = words, known
        self._subject: Mixture | None = None
        self.found: list[Mixture] = []

    def turn_to(self, written: str, passage: Passage) -> bool:
        """Make this the subject, if it is the name of a material."""
        name = self._words.without("before_a_material", written)
        head = take_apart(name).head
        is_material = head in self._known or (self._words.says("material", head) and self._words.is_all("name", head))
        if not is_material or name.count("(") != name.count(")") or "%" in name:
            return False
        if not (self._subject and self._subject.name.endswith(name)):
            self._subject = Mixture(name, passage.place(), passage.doubt)
            self.found.append(self._subject)
        return True

    def read(self, sentence: Passage, *, is_listing: bool) -> None:
        words = self._words
        for position, whole in enumerate(
            words.pattern("between_clauses").split(own_words(plain(sentence.text), words))
        ):
            if words.says("other_matter", whole) or self._share_out(whole, sentence):
                self._subject = None
                continue
            ends = [each.start() for each in words.pattern("end_of_a_subject").finditer(whole)]
            ends += [] if position else [len(whole)]
            end = next((each for each in ends if self.turn_to(whole[:each], sentence)), 0)
            if end:
                is_listing = whole.startswith((":", "("), end)
            elif words.says("other_subject", whole):
                self._subject = None
            if not (mixture := self._subject):
                continue
            if (stock := words.search("stock", whole)) and (figure := whole_figure(stock[1])):
                mixture.held = mixture.held or Amount(figure, sentence.place(), sentence.doubt)
            if is_listing := is_listing or words.says("opens_a_list", whole[end:]):
                listed = components_in(whole[end:], words, unshared=words.says("main_components", whole))
                mixture.components += [(component, sentence.place()) for component in listed]

    def _share_out(self, clause: str, sentence: Passage) -> bool:
        """Read 油漆、稀释剂中二甲苯含量分别为20%、60%, which gives one component of several materials."""
        words = self._words
        if not (found := words.search("shared_out", clause)):
            return False
        names, shares = (words.pattern("between_components").split(found[each]) for each in ("materials", "shares"))
        for name, written in zip(names, shares, strict=True) if len(names) == len(shares) else ():
            component = component_named(found["name"], words, share_in(written, words))
            if component and component.share and self.turn_to(name, sentence) and self._subject:
                self._subject.components.append((component, sentence.place()))
        return True
