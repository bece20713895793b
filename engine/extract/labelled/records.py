"""What was read, and how single readings come together as the record of one calculation."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from ...forms.terms import Term
from ...model.figure import Figure
from ..candidates import Candidate
from ..cells import agree
from .lexicon import Lexicon

# What sets one record apart from another that is read at the same time, such as its substance and its weather.
Tags = tuple[str | None, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Reading(Candidate):
    """``about`` is the text that leads up to the value, the nearest last: header cells, or sentences and then clauses.

    ``group`` is its table, then 0 and its column or 1 and its row. In prose it is empty.
    """

    term: Term
    about: tuple[str, ...]
    group: tuple[int, ...] = ()

    @property
    def lead(self) -> str:
        return "".join(self.about[-1:])

    def amount(self, unit: str) -> Fraction:
        return self.value.to(unit) if isinstance(self.value, Figure) else Fraction(0)

    def agrees(self, value: object) -> bool:
        return agree(value, self.value, self.term.unit)

    def meaning(self, term: Term) -> "Reading":
        return replace(self, term=term, fact=term.fact)


class Record:
    """Readings that belong together. ``named`` has the first of each term, though one of ``many`` may have more."""

    def __init__(self, readings: list[Reading], tags: Tags = ()) -> None:
        self.readings, self.tags = readings, tags
        self.named = {reading.term.name: reading for reading in reversed(readings)}
        self.topics = {reading.term.topic for reading in readings}
        # What stands over most of a column of values.
        titles = [reading.lead for reading in readings if reading.group[1:2] == (0,) and reading.about]
        self.title = max(titles, key=titles.count, default=None)

    def all(self, *names: str) -> list[Reading]:
        return [reading for reading in self.readings if reading.term.name in names]

    def words(self, name: str) -> str | None:
        return str(self.named[name].value) if name in self.named else None


def gather(
    readings: Iterable[Reading], lexicon: Lexicon, tags_of: Callable[[Reading], Tags], topic: str = ""
) -> Iterator[Record]:
    """Records in order of appearance. ``topic`` settles a shared label where its neighbours do not."""
    groups: dict[tuple[int, ...], list[Reading]] = defaultdict(list)
    for reading in readings:
        groups[reading.group].append(reading)
    for in_table, group in groups.items():
        for run in _runs([(tags_of(reading), reading) for reading in settled(group, lexicon, topic)]):
            # In a table, what the more narrowly tagged columns of a row share goes into the record of each.
            covers: Callable[[Tags, Tags], bool] = _covers if in_table else tuple.__eq__
            every = dict.fromkeys(tags for tags, _ in run)
            for own in (tags for tags in every if not any(other != tags and covers(tags, other) for other in every)):
                yield Record([reading for tags, reading in run if covers(tags, own)], own)


def settled(given: list[Reading], lexicon: Lexicon, topic: str = "") -> list[Reading]:
    """A shared label, such as "time" or Q, takes its meaning from the nearest reading before it, else after it."""
    readings = list(given)
    for position, reading in enumerate(readings):
        if means := reading.term.means:
            near = [other.term.topic for other in (*reversed(readings[:position]), *readings[position:])]
            if meant := next((means[each] for each in (*near, topic) if each in means), None):
                readings[position] = reading.meaning(lexicon.terms[meant])
    return [one for one, before in zip(readings, given, strict=True) if one is not before or not one.term.means]


def _runs(tagged: list[tuple[Tags, Reading]]) -> Iterator[list[tuple[Tags, Reading]]]:
    """A term that comes again with another value starts another calculation, which takes the repeats just before it."""
    run: dict[object, tuple[Tags, Reading]] = {}
    repeats: dict[object, tuple[Tags, Reading]] = {}
    for tags, reading in tagged:
        key = id(reading) if reading.term.many else (tags, reading.term)
        if key not in run:
            run[key], repeats = (tags, reading), {}
        elif reading.agrees(run[key][1].value):
            repeats[key] = tags, reading
        else:
            yield list(run.values())
            run, repeats = repeats | {key: (tags, reading)}, {}
    yield list(run.values())


def _covers(wide: Tags, narrow: Tags) -> bool:
    return all(one in (None, other) for one, other in zip(wide, narrow, strict=True))
