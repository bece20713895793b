"""Compositions in sentences. A list belongs to the material that was last made the subject."""

from collections.abc import Iterable, Iterator

from ....forms import Phrasebook
from ....model.notation import plain
from ....substances.spelling import take_apart
from ...cells import whole_figure
from ...source import LONGEST_HEADING, Passage
from ...survey import Survey
from ...voice import own_words
from ..stocks.tables import Amount
from .shares import Mixture, components_in, is_past


def mixtures_in_prose(words: Phrasebook, survey: Survey, names: Iterable[str]) -> Iterator[Mixture]:
    """``names`` are those of the stocks, which are materials whatever they sound like."""
    cued = [each for each in survey.source.passages if words.says("raw_composition", each.text)]
    known = {take_apart(name).head for name in names} if cued else set()
    for passage in (each for each in cued if not is_past(survey, each.index, words)):
        reader = _Reader(words, known)
        for above in survey.source.between(passage.index - 1, passage.index):
            if len(above.text) < LONGEST_HEADING and (title := words.whole("material_title", plain(above.text))):
                reader.turn_to(title["name"], passage)
        for sentence in passage.sentences():
            reader.read(sentence)
        yield from reader.found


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

    def read(self, sentence: Passage) -> None:
        words, is_listing = self._words, False
        for clause in words.pattern("between_clauses").split(own_words(plain(sentence.text), words)):
            if words.says("other_matter", clause):
                self._subject = None
                continue
            ends = (each.start() for each in words.pattern("end_of_a_subject").finditer(clause))
            if end := next((each for each in ends if self.turn_to(clause[:each], sentence)), None):
                clause = clause[end:]
                is_listing = clause.startswith((":", "("))
            elif words.says("other_subject", clause):
                self._subject = None
            if not (mixture := self._subject):
                continue
            if (stock := words.search("stock", clause)) and (figure := whole_figure(stock[1])):
                mixture.held = mixture.held or Amount(figure, sentence.place(), sentence.doubt)
            if is_listing := is_listing or words.says("opens_a_list", clause):
                listed = components_in(clause, words, unshared=words.says("main_components", clause))
                mixture.components += [(component, sentence.place()) for component in listed]
