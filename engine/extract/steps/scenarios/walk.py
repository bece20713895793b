"""Walk the document, and give each record of a source term or a prediction its substance and its weather."""

from collections.abc import Iterator
from itertools import groupby

from ....forms import Form
from ...labelled import near_cues
from ...labelled.lexicon import Lexicon, lexicon_of, spell
from ...labelled.records import Reading, Record, Tags, gather
from ...labelled.stretches import readings_in
from ...outline import Topic
from ...source import Grid, Passage, Source
from ...survey import Survey
from .entries import Entry
from .owners import Owner
from .subjects import (
    SEVERAL,
    WORDS,
    last_named,
    nearest_substance,
    nearest_weather,
    same_substance,
    sole_substance,
    substances_in,
)

_LOOK_BACK = 6


def read_entries(form: Form, survey: Survey) -> Iterator[list[Entry]]:
    """The entries of each table, and of each run of paragraphs."""
    lexicon, headings = lexicon_of(form), survey.outline.headings
    near = near_cues(form, list(_on_accidents(survey)))
    for _, run in groupby(near, lambda part: part if isinstance(part, Grid) else headings[part.index]):
        parts = list(run)
        found = (each for part in parts for each in readings_in(part, lexicon, survey.ledger, _implied))
        readings = [each.doubted(WORDS.doubt("bare_symbol", _is_of_something_else(each, lexicon))) for each in found]
        # A frequency that is said of no substance is a line of table E.1, and so is the rest of its sentence.
        frequencies = (each for each in readings if each.fact == "source.frequency" and not each.group)
        quoted = [each.where for each in frequencies if not nearest_substance(each.about)]
        if readings := [each for each in readings if each.where not in quoted and not _is_past(each, parts[0])]:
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
            is_routine = is_routine and not WORDS.says("only_of_accidents", part.text)
            if not is_routine and survey.outline.contexts[part.index].topic is not Topic.EXISTING:
                yield part


def _is_of_something_else(reading: Reading, lexicon: Lexicon) -> bool:
    """An input that is known by one letter, after words that are neither a label of ours nor a substance."""
    lead, term = reading.lead, reading.term
    if reading.group or term.key or not lexicon.words.says("noun_and_letter", lead):
        return False
    return not (lexicon.labels_in(lead, term.unit or None) or substances_in(lead))


def _is_past(reading: Reading, origin: Passage | Grid) -> bool:
    """What is quoted of the existing plant was worked out for other equipment, and often by an older standard."""
    caption = origin.caption if isinstance(origin, Grid) else None
    return last_named("phase", "|".join([caption or "", *reading.about])) == "past"


def _implied(grid: Grid, title: str) -> str | None:
    """Under a caption that says that they are concentrations, figures may be headed by a substance or a weather."""
    is_subject = len(title) < 12 and (substances_in(title) or WORDS.only("weather", title))
    return WORDS.entry("profile_label") if is_subject and WORDS.says("profile", grid.title) else None


def _entries(survey: Survey, first: Passage | Grid, readings: list[Reading], lexicon: Lexicon) -> Iterator[Entry]:
    in_table, headings = isinstance(first, Grid), survey.outline.over(first.index)
    caption = (first.caption or "") if isinstance(first, Grid) else ""
    setting = spell((first.section or "") + f"|{caption}" * in_table, WORDS)
    substance = weather = sentence = None

    def tags_of(reading: Reading) -> Tags:
        nonlocal substance, sentence
        if in_table:
            return nearest_substance(reading.about), nearest_weather(reading.about)
        # A substance stays the subject from one paragraph to the next; a kind of weather does not.
        named = nearest_substance(reading.about) or _introduced(survey.source, reading.index) or substance
        # 液氯 and 氯气 in one sentence are one subject.
        is_respelt = reading.where == sentence and same_substance(named) == same_substance(substance)
        substance, sentence = substance if is_respelt else named, reading.where
        is_fire = reading.term.topic == "fire" or (reading.term.means and WORDS.says("fire", "".join(reading.about)))
        case = nearest_weather(reading.about) or WORDS.only("weather", reading.where.quote or "")
        return None if is_fire or substance == SEVERAL else substance, case

    records = list(gather(readings, lexicon, tags_of, last_named("setting_topic", setting) or ""))
    with_weather = [each for each in records if each.all("wind", "stability") and not each.topics & {"evaporation"}]
    over = (caption, *(_lead_in(survey.source, first) if in_table else ()), *headings)
    for record in records:
        named = record.words("substance") or record.tags[0] or sole_substance(record.words("source.description"))
        if in_table:
            # The title of one of several columns of values is its substance, whether or not the catalog has it.
            title = (record.title or "") if records[1:] else ""
            is_name = 1 < len(title) < 16 and not WORDS.says("no_substance", title) and not lexicon.identify([title])
            # The blocks of a form speak of the substance and the weather named above them.
            named = named or (title if is_name else substance) or sole_substance(caption)
            substance = named = named or _introduced(survey.source, first.index)
        # A second wind and stability in one table are another case, and not that of the first or of the caption.
        inherited = "other" if record in with_weather[1:] else weather
        weather = (record.words("weather") or record.tags[1] or inherited) if in_table else record.tags[1]
        case = weather or next(filter(None, (WORDS.only("weather", text) for text in over)), None)
        named = None if named == SEVERAL else named or next(filter(None, map(sole_substance, headings)), None)
        own = _own_words(record)
        owner = Owner.named_by([*own, spell(caption, WORDS), *headings[:2]])
        context = "|".join([*own, setting, *_paragraphs_at(survey.source, record)])
        yield Entry(record, named, None if case == "other" else case, first, setting, headings, owner, context)


def _lead_in(source: Source, table: Passage | Grid) -> list[str]:
    """The sentence that introduces a table."""
    above = [each for each in source.between(table.index - 2, table.index) if each.section == table.section]
    texts = (spell(each.text, WORDS) for each in above)
    return [found[0] for text in texts if (found := WORDS.search("lead_in", text))][-1:]


def _own_words(record: Record) -> list[str]:
    """Its description, and then the words that lead up to its figures: in prose, the nearest to a result first."""
    if record.readings[0].group:
        labels = dict.fromkeys(text for each in record.readings for text in each.about)
        cells = [each.where.quote or "" for each in record.readings if each.group[1]][:1]
        return [record.words("source.description") or "", "|".join(labels), *(spell(each, WORDS) for each in cells)]
    figures = sorted(record.readings, key=lambda each: not each.term.key)
    return list(dict.fromkeys(text for each in figures for text in reversed(each.about)))


def _paragraphs_at(source: Source, record: Record) -> list[str]:
    """Those that it was read from; or those on either side of its table, in the same section."""
    first, last = record.readings[0].index, record.readings[-1].index
    step, section = bool(record.readings[0].group), source.parts[first].section
    near = source.parts[max(first - 2 * step, 0) : last + step + 1]
    return [spell(each.text, WORDS) for each in near if isinstance(each, Passage) and each.section == section]


def _introduced(source: Source, index: int) -> str | None:
    """The substance of the nearest paragraph above that names one, or else of the heading."""
    section = source.parts[index].section
    for passage in reversed([each for each in source.between(index - _LOOK_BACK, index) if each.section == section]):
        text = spell(passage.text[:400], WORDS)
        if (name := sole_substance(text) if len(text) < 40 else None) or (named := substances_in(text)):
            return name or (SEVERAL if named[1:] else named[0])
    return sole_substance(section)
