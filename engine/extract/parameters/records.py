"""What was read, and how single readings come together as the record of one calculation."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from ...model.dossier import Item, Statement
from ...model.figure import Figure
from ...model.text import Text
from .lexicon import Lexicon, Term

Value = Figure | str
# What sets one record apart from another that is read at the same time, such as its substance and its weather.
Tags = tuple[str | None, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Reading:
    """``about`` is the text that leads up to the value, the nearest last: header cells, or sentences and then clauses.

    ``part`` is the position of its paragraph or table, and ``group`` its row or column there.
    """

    term: Term
    statement: Statement
    about: tuple[str, ...]
    part: int
    group: tuple[int, ...] = ()

    @property
    def value(self) -> Value:
        return self.statement.value if isinstance(self.statement.value, Figure) else str(self.statement.value)

    def doubted(self, doubt: Text | None) -> Reading:
        return replace(self, statement=replace(self.statement, doubt=self.statement.doubt or doubt))

    def state(self, item: Item, doubt: Text | None = None, fact: str | None = None) -> None:
        item.stated.setdefault(fact or self.term.name, []).append(self.doubted(doubt).statement)


@dataclass(slots=True, eq=False)
class Record:
    """Readings that belong together. Only a term that may be given ``many`` times has more than one."""

    tags: Tags
    readings: list[Reading] = field(default_factory=list)

    def __contains__(self, name: str) -> bool:
        return self.get(name) is not None

    def get(self, name: str) -> Reading | None:
        return next(self.all(name), None)

    def all(self, name: str) -> Iterator[Reading]:
        return (reading for reading in self.readings if reading.term.name == name)

    def words(self, name: str) -> str | None:
        reading = self.get(name)
        return str(reading.value) if reading else None

    def has_topic(self, topic: str) -> bool:
        return any(reading.term.topic == topic for reading in self.readings)


def agree(one: object, other: object, unit: str) -> bool:
    """Whether two values are the same, or one is the other rounded."""
    if not (isinstance(one, Figure) and isinstance(other, Figure)):
        return one == other
    gap = abs(one.to(unit) - other.to(unit))
    slack = max(one.last_place(unit), other.last_place(unit))
    return gap == 0 or (gap < slack and gap * 10 < max(one.to(unit), other.to(unit)))


def gather(
    readings: Iterable[Reading], lexicon: Lexicon, tags_of: Callable[[Reading], Tags], topic: str = ""
) -> list[Record]:
    """Records in order of appearance. ``topic`` settles a shared label where its neighbours do not."""
    groups: dict[tuple[int, ...], list[Reading]] = {}
    for reading in readings:
        groups.setdefault(reading.group, []).append(reading)
    records: list[Record] = []
    for group in groups.values():
        tagged = [(tags_of(reading), reading) for reading in settled(group, lexicon, topic)]
        for run in _runs(tagged):
            records += _by_tags(run, shared=bool(group[0].group))
    return records


def settled(given: list[Reading], lexicon: Lexicon, topic: str = "") -> Iterator[Reading]:
    """A shared label, such as 时间 or Q, takes its meaning from the nearest reading before it, else after it."""
    readings = list(given)
    for position, reading in enumerate(readings):
        if not reading.term.means:
            yield reading
            continue
        near = [other.term.topic for other in (*reversed(readings[:position]), *readings[position:])]
        if meant := next((reading.term.means[each] for each in (*near, topic) if each in reading.term.means), None):
            readings[position] = replace(reading, term=lexicon.terms[meant])
            yield readings[position]


def _runs(tagged: list[tuple[Tags, Reading]]) -> Iterator[list[tuple[Tags, Reading]]]:
    """A term that comes again with another value starts another calculation, which takes the repeats just before it."""
    run: dict[object, tuple[Tags, Reading]] = {}
    repeats: dict[object, tuple[Tags, Reading]] = {}
    for tags, reading in tagged:
        key = reading if reading.term.many else (tags, reading.term)
        if key not in run:
            run[key], repeats = (tags, reading), {}
        elif agree(run[key][1].value, reading.value, reading.term.unit):
            repeats[key] = tags, reading
        else:
            yield list(run.values())
            run, repeats = repeats | {key: (tags, reading)}, {}
    if run:
        yield list(run.values())


def _by_tags(run: list[tuple[Tags, Reading]], *, shared: bool) -> list[Record]:
    """In a table, what is ``shared`` by the more narrowly tagged columns of a row goes into the record of each."""
    every = list(dict.fromkeys(tags for tags, _ in run))

    def covers(wide: Tags, narrow: Tags) -> bool:
        return wide == narrow or (shared and all(a is None or a == b for a, b in zip(wide, narrow, strict=True)))

    narrowest = [tags for tags in every if not any(other != tags and covers(tags, other) for other in every)]
    return [Record(own, [reading for tags, reading in run if covers(tags, own)]) for own in narrowest]
