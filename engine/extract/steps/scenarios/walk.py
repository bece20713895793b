"""Walk the document, and give each record of a source term or a prediction its substance and its weather."""

from collections.abc import Iterator
from itertools import groupby

from ....forms import Form
from ...labelled import near_cues
from ...labelled.lexicon import Lexicon, lexicon_of, spell
from ...labelled.records import Reading, Tags, gather
from ...labelled.stretches import readings_in
from ...source import Grid, Passage, Source
from ...survey import Survey
from .entries import Entry
from .subjects import SEVERAL, WORDS, last_named, nearest_substance, nearest_weather, sole_substance, substances_in

_LOOK_BACK = 6


def read_entries(form: Form, survey: Survey) -> Iterator[list[Entry]]:
    """The entries of each table, and of each run of paragraphs."""
    lexicon, headings = lexicon_of(form), survey.outline.headings
    near = near_cues(form, list(_on_accidents(survey)))
    for _, run in groupby(near, lambda part: part if isinstance(part, Grid) else headings[part.index]):
        parts = list(run)
        readings = [each for part in parts for each in readings_in(part, lexicon, survey.ledger, _implied)]
        # A frequency that is said of no substance is a line of table E.1, and so is the rest of its sentence.
        frequencies = (each for each in readings if each.fact == "source.frequency" and not each.group)
        quoted = [each.where for each in frequencies if not nearest_substance(each.about)]
        if readings := [each for each in readings if each.where not in quoted]:
            yield list(_entries(survey, parts[0], readings, lexicon))


def _on_accidents(survey: Survey) -> Iterator[Passage | Grid]:
    """Sections on routine emissions, groundwater or soil have leaks, rates, winds and concentrations of their own."""
    for _, run in groupby(survey.source.parts, lambda part: survey.outline.headings[part.index]):
        parts = list(run)
        over = survey.outline.over(parts[0].index)
        within = over[: next((at + 1 for at, text in enumerate(over) if WORDS.says("risk_chapter", text)), None)]
        named = [*within[:1], *(text for text in within[1:] if not WORDS.says("risk_among_others", text))]
        is_routine = WORDS.says("routine_section", "|".join(over))
        for part in () if WORDS.says("other_section", "|".join(named)) else parts:
            if not (is_routine := is_routine and not WORDS.says("only_of_accidents", part.text)):
                yield part


def _implied(grid: Grid, title: str) -> str | None:
    """Under a caption that says that they are concentrations, figures may be headed by a substance or a weather."""
    is_subject = len(title) < 12 and (substances_in(title) or WORDS.only("weather", title))
    return WORDS.entry("profile_label") if is_subject and WORDS.says("profile", grid.title) else None


def _entries(survey: Survey, first: Passage | Grid, readings: list[Reading], lexicon: Lexicon) -> Iterator[Entry]:
    in_table, headings = isinstance(first, Grid), survey.outline.over(first.index)
    caption = (first.caption or "") if isinstance(first, Grid) else ""
    setting = spell((first.section or "") + f"|{caption}" * in_table, WORDS)
    substance = weather = None

    def tags_of(reading: Reading) -> Tags:
        nonlocal substance
        if in_table:
            return nearest_substance(reading.about), nearest_weather(reading.about)
        # A substance stays the subject from one paragraph to the next; a kind of weather does not.
        substance = nearest_substance(reading.about) or _introduced(survey.source, reading.index) or substance
        is_fire = reading.term.topic == "fire" or (reading.term.means and WORDS.says("fire", "".join(reading.about)))
        case = nearest_weather(reading.about) or WORDS.only("weather", reading.where.quote or "")
        return None if is_fire or substance == SEVERAL else substance, case

    records = list(gather(readings, lexicon, tags_of, last_named("setting_topic", setting) or ""))
    for record in records:
        named = record.words("substance") or record.tags[0] or sole_substance(record.words("source.description"))
        if in_table:
            # The title of one of several columns of values is its substance, whether or not the catalog has it.
            title = (record.title or "") if records[1:] else ""
            is_name = 1 < len(title) < 16 and not WORDS.says("no_substance", title) and not lexicon.identify([title])
            # The blocks of a form speak of the substance and the weather named above them.
            named = named or (title if is_name else substance) or sole_substance(caption)
            substance = named = named or _introduced(survey.source, first.index)
        weather = (record.words("weather") or record.tags[1] or weather) if in_table else record.tags[1]
        case = weather or next(filter(None, (WORDS.only("weather", text) for text in (caption, *headings))), None)
        named = None if named == SEVERAL else named or next(filter(None, map(sole_substance, headings)), None)
        yield Entry(record, named, None if case == "other" else case, first, setting, headings)


def _introduced(source: Source, index: int) -> str | None:
    """The substance of the nearest paragraph above that names one, or else of the heading."""
    section = source.parts[index].section
    for passage in reversed([each for each in source.between(index - _LOOK_BACK, index) if each.section == section]):
        text = spell(passage.text[:400], WORDS)
        if (name := sole_substance(text) if len(text) < 40 else None) or (named := substances_in(text)):
            return name or (SEVERAL if named[1:] else named[0])
    return sole_substance(section)
