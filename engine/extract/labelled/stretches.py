"""Read the parts of a report near a form's cue, and account for their tables."""

from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from ...forms import Form
from ...model.figure import Figure
from ..ledger import Ledger, looks_like
from ..source import Grid, Passage
from ..survey import Survey
from .lexicon import Lexicon, lexicon_of, spell
from .prose import read_prose
from .records import Reading, Record, Tags, gather, settled
from .tables import Implied, TableReader


@dataclass(frozen=True, slots=True)
class Stretch:
    """A run of paragraphs and tables."""

    readings: list[Reading]
    text: str
    lexicon: Lexicon

    def says(self, name: str) -> bool:
        return self.lexicon.words.says(name, self.text)

    def of(self, names: Container[str]) -> list[Reading]:
        return [reading for reading in self.readings if reading.term.name in names]

    def records(self, names: Container[str], tags_of: Callable[[Reading], Tags] = lambda _: ()) -> list[Record]:
        return list(gather(self.of(names), self.lexicon, tags_of))


def stretches_of(form: Form, survey: Survey, near: list[Passage | Grid]) -> Iterator[Stretch]:
    for _, run in groupby(enumerate(near), lambda each: each[1].index - each[0]):
        parts, lexicon = [part for _, part in run], lexicon_of(form)
        readings = settled([each for part in parts for each in readings_in(part, lexicon, survey.ledger)], lexicon)
        yield Stretch(readings, spell("。".join(part.text for part in parts), form.words), lexicon)


def readings_in(
    part: Passage | Grid, lexicon: Lexicon, ledger: Ledger, implied: Implied | None = None
) -> list[Reading]:
    words = lexicon.words
    if isinstance(part, Passage):
        found = () if words.says("raw_other_paragraph", part.text) else read_prose(part, lexicon)
        return [each for reading in found for each in _refined(reading, lexicon)]
    if words.says("other_table", f"{spell(part.text, words)}\n{part.section}{part.caption}"):
        return []
    reader = TableReader(part, lexicon, implied)
    readings = [each for reading in reader.read() for each in _refined(reading, lexicon)]
    _account(part, {each.term.name for each in settled(readings, lexicon)}, reader, lexicon, ledger)
    return readings


def _account(grid: Grid, names: set[str], reader: TableReader, lexicon: Lexicon, ledger: Ledger) -> None:
    """``wants`` lists the terms of each calculation. A table of one is unread if an unknown label may hide a term."""
    form, terms = lexicon.form, lexicon.terms
    least = min(len(names), 1) if looks_like(form, grid.opening) else 2
    wants = form.options.get("wants", {form.form: [name for name, term in terms.items() if term.fact]})
    wanted = {name for group in wants.values() if len(names.intersection(group)) >= least for name in group}
    if names & wanted or any(terms[name].key for name in names):
        ledger.recognise(form, grid)
    missing = [terms[name] for name in wanted - names]
    if headings := [heading for heading, unit in reader.unexplained if any(term.takes(unit) for term in missing)]:
        ledger.unread(form, grid, headings=headings)


def _refined(reading: Reading, lexicon: Lexicon) -> Iterator[Reading]:
    """The reading with a unit and under the term that it turns out to be of, or nothing if that is none."""
    term, value, words = reading.term, reading.value, lexicon.words
    reading = reading.doubted(words.message(term.doubt) if term.doubt else None)
    if not isinstance(value, Figure):
        yield reading
        return
    if term.unit and value.amount and not value.unit:
        unit = term.bare[1] if term.bare and value.amount < term.bare[0] else term.unit
        value = Figure(value.amount.scaleb(2) if unit == "%" and value.amount < 1 else value.amount, unit)
        is_sure = unit == "%" or term.bare or term.usual
        reading = replace(reading, value=value).doubted(None if is_sure else words.message("assumed_unit", unit=unit))
    for case in term.instead:
        if (
            case.within in (None, "table" if reading.group else "prose")
            and (not case.after or words.finds(case.after, "|".join(reading.about)))
            and (not case.in_row or words.finds(case.in_row, reading.where.quote or ""))
            and (not case.between or case.between[0] <= value.to(term.unit) <= case.between[1])
        ):
            value = value if case.divided_by == 1 else replace(value, amount=value.amount / case.divided_by)
            yield from [replace(reading, value=value).meaning(lexicon.terms[case.term])] if case.term else []
            return
    yield reading
