"""Walk the document, and give each record of a source term or a prediction its substance and its weather."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from ..parameters import Reading, Record, gather, read_prose, read_table, table_text
from ..source import Grid, Passage, Source
from .refinement import refined, unreached
from .subjects import SEVERAL, lexicon, nearest_substance, nearest_weather, sole_substance, sole_weather, substances_in

# Plain alternatives, tried on raw text before anything is loaded.
CUE = (
    "泄漏速|泄露速|泄漏量|泄露量|泄漏孔|泄漏系数|泄漏时间|裂口|液池|蒸发速|挥发速|质量蒸发|终点浓度|毒性终点|最不利气象|最常见气象"
    "|理查德森|理查森|AFTOX|SLAB|不完全燃烧值|释放速率|高峰浓度|源项分析|事故源强|紧急隔离|燃烧量|释放比例|最远影响"
    "|泄漏计算|泄漏参数|泄漏源|蒸发计算|蒸发参数|液位高度|泄露孔|气象条件类型|QL|CO产生|一氧化碳产生|生CO|CO源强|预测气象"
)
_CUE = re.compile(CUE)
_DIGIT_OR_CHOICE = re.compile(r"\d|气体|排放|紧急|[A-Z]")
# How many paragraphs and tables after a cue are still read, as the legend of a formula must be.
_REACH = 14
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


def read_entries(source: Source) -> Iterator[list[Entry]]:
    """The entries of each table, and of each run of paragraphs."""
    for (in_table, _, _), run in groupby(_relevant(source), _run_key):
        parts = list(run)
        first = parts[0]
        if isinstance(first, Grid):
            readings = _in_table(first)
            setting = lexicon().spell(f"{first.section or ''}|{first.caption or ''}")
        else:
            readings = [each for part in parts if isinstance(part, Passage) for each in _in_paragraph(part)]
            setting = lexicon().spell(first.section or "")
        if readings:
            yield list(_entries(source, parts, readings, setting, in_table=in_table))


def _run_key(part: Passage | Grid) -> tuple[bool, str | None, int]:
    return (True, None, part.index) if isinstance(part, Grid) else (False, part.section, 0)


def _relevant(source: Source) -> Iterator[Passage | Grid]:
    until = -1
    for part in source.parts:
        text = part.text if isinstance(part, Passage) else table_text(part)
        if _CUE.search(text):
            until = part.index + _REACH
        if part.index <= until and not lexicon().says("elsewhere", part.section):
            yield part


def _in_table(grid: Grid) -> list[Reading]:
    words = lexicon()
    text = words.spell(table_text(grid))
    if words.says("copied_table", text) or not words.says("accident", f"{grid.section}{grid.caption}{text}"):
        return []
    return [each for reading in read_table(grid, words) for each in refined(reading, in_table=True)]


def _in_paragraph(passage: Passage) -> Iterator[Reading]:
    if _DIGIT_OR_CHOICE.search(passage.text):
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
    source: Source, parts: list[Passage | Grid], readings: list[Reading], setting: str, *, in_table: bool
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
        case = weather or sole_weather(caption) or sole_weather(parts[0].section)
        named = None if named == SEVERAL else named
        yield Entry(record, named, case, parts[0].index, parts[0].section, in_table, setting)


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
