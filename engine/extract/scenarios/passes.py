"""Walk the document, and give each record of a source term or a prediction its substance and its weather."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from ..parameters import Reading, Record, gather, read_prose, read_table
from ..raw_text import table_text
from ..source import Grid, Passage, Source
from .cues import following
from .outline import headings_of
from .refinement import refined, unreached
from .subjects import (
    OTHER_WEATHER,
    SEVERAL,
    lexicon,
    nearest_substance,
    nearest_weather,
    sole_substance,
    sole_weather,
    substances_in,
)

_DIGIT_OR_CHOICE = re.compile(r"\d|气体|排放|紧急|[A-Z]")
_LOOK_BACK = 6
_TOPICS = ("leak", "evaporation", "fire", "weather")


@dataclass(frozen=True, slots=True)
class Entry:
    """``origin`` is the position of the table or of the run of paragraphs. ``substance`` is None if none is near."""

    record: Record
    substance: str | None
    weather: str | None
    origin: int
    section: str | None
    in_table: bool
    setting: str
    headings: tuple[str, ...]


def read_entries(source: Source, cued: list[int]) -> Iterator[list[Entry]]:
    """The entries of each table, and of each run of paragraphs."""
    outline = headings_of(source.parts)
    near = following(start for start in cued if start in outline)
    relevant = (part for part in source.parts if part.index in near and part.index in outline)
    for (table, headings), run in groupby(
        relevant, lambda part: (isinstance(part, Grid) and part, outline[part.index])
    ):
        parts = list(run)
        first = parts[0]
        if isinstance(first, Grid):
            readings = _in_table(first)
            setting = lexicon().spell(f"{first.section or ''}|{first.caption or ''}")
        else:
            readings = [each for part in parts if isinstance(part, Passage) for each in _in_paragraph(part)]
            setting = lexicon().spell(first.section or "")
        if readings:
            yield list(_entries(source, parts, readings, setting, headings, in_table=bool(table)))


def _in_table(grid: Grid) -> list[Reading]:
    words = lexicon()
    text = words.spell(table_text(grid))
    is_copied = words.says("copied_table", text) and not words.says("own_results", text)
    if (
        is_copied
        or words.says("other_table", text)
        or not words.says("accident", f"{grid.section}{grid.caption}{text}")
    ):
        return []
    is_profile = words.says("profile", words.spell(grid.caption or ""))

    def implied(title: str) -> str | None:
        return (
            "浓度(mg/m3)" if is_profile and len(title) < 12 and (substances_in(title) or sole_weather(title)) else None
        )

    return [each for reading in read_table(grid, words, implied) for each in refined(reading, in_table=True)]


def _in_paragraph(passage: Passage) -> Iterator[Reading]:
    if _DIGIT_OR_CHOICE.search(passage.text) and not lexicon().says("history", passage.text):
        readings = list(read_prose(passage, lexicon()))
        # A frequency that is said of no substance is a line of table E.1, and so is the rest of its sentence.
        quoted = [
            each.statement.where
            for each in readings
            if each.term.name == "source.frequency" and not nearest_substance(each.about)
        ]
        for reading in readings:
            yield from () if reading.statement.where in quoted else refined(reading, in_table=False)
        yield from unreached(passage)


def _entries(
    source: Source,
    parts: list[Passage | Grid],
    readings: list[Reading],
    setting: str,
    headings: tuple[str, ...],
    *,
    in_table: bool,
) -> Iterator[Entry]:
    words = lexicon()
    caption = parts[0].caption if isinstance(parts[0], Grid) else None
    topic = _topic(setting)
    substance = weather = None

    def tags_of(reading: Reading) -> tuple[str | None, str | None]:
        nonlocal substance
        if in_table:
            return nearest_substance(reading.about), nearest_weather(reading.about)
        # A substance stays the subject from one paragraph to the next; a kind of weather does not.
        substance = nearest_substance(reading.about) or _introduced(source, reading.part) or substance
        is_fire = reading.term.topic == "fire" or (reading.term.means and words.says("fire", "".join(reading.about)))
        where = reading.statement.where
        case = nearest_weather(reading.about) or sole_weather(where.quote if where else None)
        return None if is_fire or substance == SEVERAL else substance, case

    records = gather(readings, words, tags_of, topic)
    around = sole_substance(caption) or _introduced(source, parts[0].index) if in_table else None
    for record in records:
        named = record.words("substance") or record.tags[0] or sole_substance(record.words("source.description"))
        if in_table:
            # The blocks of a form speak of the substance and the weather named above them.
            named = named or _column_name(record, len(records)) or substance or around
            substance = named
            weather = record.words("weather") or record.tags[1] or weather
        else:
            weather = record.tags[1]
        case = weather or next(filter(None, map(sole_weather, (caption, *headings))), None)
        case = None if case == OTHER_WEATHER else case
        named = None if named == SEVERAL else named or next(filter(None, map(sole_substance, headings)), None)
        yield Entry(record, named, case, parts[0].index, parts[0].section, in_table, setting, headings)


def _topic(setting: str) -> str:
    found = [
        (match.end(), topic) for topic in _TOPICS for match in lexicon().pattern(f"{topic}_topic").finditer(setting)
    ]
    return max(found, default=(0, ""))[1]


def _introduced(source: Source, index: int) -> str | None:
    """The substance of the nearest paragraph above that names one, or else of the heading."""
    section = source.parts[index].section
    for part in reversed(source.parts[max(index - _LOOK_BACK, 0) : index]):
        if part.section != section:
            break
        if isinstance(part, Passage):
            text = lexicon().spell(part.text[:400])
            if (name := sole_substance(text[:40]) if len(text) < 40 else None) or (named := substances_in(text)):
                return name or (SEVERAL if named[1:] else named[0])
    return sole_substance(section)


def _column_name(record: Record, records: int) -> str | None:
    """The title of one of several columns of values is its substance, whether or not the catalog has it."""
    titles = [reading.about[-1] for reading in record.readings if reading.group[0] == 0 and reading.about]
    title = max(titles, key=titles.count) if records > 1 and titles else ""
    words = lexicon()
    return (
        title if 1 < len(title) < 16 and not words.says("not_a_name", title) and not words.identify([title]) else None
    )
