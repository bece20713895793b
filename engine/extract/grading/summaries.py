"""Read results from the cells of any table, by the labels beside them and the headings over them.

A quoted scale or matrix gives one fact several values, and so says nothing, apart from the row or column that the
report has added for the project.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from .claims import Claim, Footing, Rank, Reading, unambiguous
from .results import fact_of, read_result
from .sentences import Q_BAND, SPECIAL_ASSESSMENT, claimed, populations, read_sentence
from .settings import read_settings
from .sheet import Sheet
from .topics import Context, Topic
from .wording import choices, is_all, named, pattern, says, spelt

_LABEL_LENGTH = 36
_HEADER_ROWS = 3
# Longer cells are read as passages.
_SENTENCE_LENGTH = 120


@dataclass(frozen=True, slots=True)
class _Spot:
    """A cell. ``beside`` and ``above`` hold its labels, nearest first, and ``media`` the ones that it is about."""

    row: int
    column: int
    text: str
    beside: list[str]
    above: list[str]
    media: list[str]

    @property
    def labels(self) -> list[str]:
        return [*self.above, *self.beside]

    @property
    def is_own(self) -> bool:
        return any(is_all("own_label", label) for label in self.labels)


def read_summary(sheet: Sheet) -> Iterator[Claim]:
    yield from _special_assessment(sheet)
    is_on_risk = _is_on_risk(sheet)
    own: list[tuple[Reading, _Spot]] = []
    rest: list[tuple[Reading, _Spot]] = []
    for row in range(len(sheet.texts)):
        line = sheet.line(row)
        if says("form_option", line) and len(pattern("mark").findall(line)) > 1:
            continue
        is_quoted = _is_quoted(sheet, row)
        for spot in _spots(sheet, row):
            on_risk = is_on_risk or any(is_all("risk_label", label) for label in spot.labels)
            if any(says("existing", label) for label in spot.labels):
                continue
            if marked := _marked(sheet, spot) if on_risk else []:
                own.extend((reading, spot) for reading in marked)
            elif spot.is_own or not is_quoted or says("project", spot.text):
                found = [(reading, spot) for reading in _read(sheet, spot, on_risk)]
                (own if spot.is_own or says("project", spot.text) else rest).extend(found)
    rank = sheet.context.rank
    for group in (own, rest):
        settled = {reading.fact for reading in unambiguous(reading for reading, _ in group)}
        yield from (sheet.claim(one, rank, spot.row, spot.column) for one, spot in group if one.fact in settled)


def populations_in_table(sheet: Sheet, rank: Rank) -> Iterator[Claim]:
    found = [
        (reading, row)
        for row in range(len(sheet.texts))
        if not says("criterion", sheet.line(row)) and "人" in sheet.line(row)
        for reading in populations(sheet.line(row))
    ]
    settled = {reading.fact for reading in unambiguous(reading for reading, _ in found)}
    for reading, row in found:
        if reading.fact in settled:
            yield sheet.claim(reading, rank, row, len(sheet.texts[row]) - 1)


def _is_on_risk(sheet: Sheet) -> bool:
    """Whether the whole table is about risk. One that lists every assessment is so only in its row for risk."""
    labels = [text for row in range(len(sheet.texts)) for _, text in sheet.cells(row) if len(text) <= 8]
    lists_assessments = any(is_all("other_element_label", one) or is_all("bare_risk_label", one) for one in labels)
    if lists_assessments or says("other_assessment", sheet.caption):
        return False
    return sheet.context.in_risk or "风险" in sheet.caption or says("grading_table", "|".join([sheet.caption, *labels]))


def _is_quoted(sheet: Sheet, row: int) -> bool:
    """A line of the standard's own tables, even one that a page break has cut off from the rest."""
    values = [value for _, text in sheet.cells(row) if (value := value_of(text))]
    kinds = [kind for kind, _ in values]
    heads = [text for above in _header_rows(sheet, row) for text in _labels(sheet.texts[above])]
    is_by_medium = says("medium", "|".join(_labels(sheet.texts[row]))) or len(named("medium", "|".join(heads))) > 1
    is_matrix = any(kinds.count(kind) > 1 for kind in kinds) and not is_by_medium
    return is_matrix or says("criterion", sheet.line(row))


def _spots(sheet: Sheet, row: int) -> Iterator[_Spot]:
    slots = sheet.grid.rows
    for column, text in sheet.cells(row):
        if sheet.continues_above(row, column) or len(slots[row][column].text) > _SENTENCE_LENGTH:
            continue
        beside = _labels(sheet.texts[row][:column])
        above = _labels([sheet.texts[r][column] for r in _header_rows(sheet, row)])
        last_row, last_column = row, column
        while last_row + 1 < len(slots) and sheet.continues_above(last_row + 1, column):
            last_row += 1
        while last_column + 1 < len(slots[row]) and slots[row][last_column + 1] is slots[row][column]:
            last_column += 1
        far = [*sheet.texts[last_row][:column], *(sheet.texts[r][last_column] for r in _header_rows(sheet, row))]
        yield _Spot(row, column, text, beside, above, named("medium", "|".join([*beside, *above, *_labels(far)])))


def _header_rows(sheet: Sheet, row: int) -> list[int]:
    """The rows that head a row: the last that starts with 序号, else the first and those that share a cell with it."""
    for above in range(row - 1, max(0, row - 8), -1):
        if "序号" in sheet.texts[above]:
            return [above]
    first = sheet.grid.rows[0]
    is_banner = len(set(first)) <= 2 < len(first)
    heads = range(min(row, _HEADER_ROWS))
    return [r for r in heads if r == 0 or sheet.continues_above(r, 0) or (r == 1 and is_banner)]


def _labels(texts: list[str]) -> list[str]:
    short = (text for text in dict.fromkeys(reversed(texts)) if 0 < len(text) <= _LABEL_LENGTH)
    return [text for text in short if not (value_of(text) or is_all("annotated_result", text))]


@lru_cache(maxsize=2048)
def value_of(text: str) -> tuple[str, str] | None:
    """The kind and value of a cell that holds nothing but a class, a band, a potential or a level."""
    if len(text) > _LABEL_LENGTH:
        return None
    if symbol := pattern("class_cell").fullmatch(text):
        return symbol[1][0].lower(), symbol[1]
    if band := spelt("band_cell", text):
        return "q_band", band
    return read_result(text.removesuffix("评价")) if not text.startswith("E") else None


def _marked(sheet: Sheet, spot: _Spot) -> list[Reading]:
    """A line or cell of a quoted table that the report has marked as its own, or as one medium's."""
    if is_all("affirming_cell", spot.text) and (spot.is_own or spot.media):
        row = [replace(spot, text=text) for _, text in sheet.cells(spot.row) if value_of(text)]
        column = [replace(spot, text=texts[spot.column], above=texts[:1]) for texts in sheet.texts[: spot.row]]
        marked = row if len(row) == 1 else [] if row else column
    elif not is_all("annotated_result", spot.text):
        return []
    elif note := pattern("media_note").search(spot.text):
        marked = [replace(spot, text=spot.text[: note.start()], media=[one]) for one in named("medium", note[0])]
    else:
        marked = [replace(spot, text=pattern("marked_as_own").sub("", spot.text))]
    readings = (_read_value(sheet, one) for one in marked if value_of(one.text))
    # The standard's matrix serves each medium in turn, so a mark in it may not be the overall potential.
    return [one.at_best(Footing.LOOSE if one.fact == "hj169.potential" else Footing.UNOWNED) for one in readings if one]


def _read(sheet: Sheet, spot: _Spot, on_risk: bool) -> list[Reading]:
    if value_of(spot.text):
        reading = _read_value(sheet, spot) if on_risk else None
        return [reading] if reading else []
    lead = _lead_in(sheet, spot) if on_risk else ""
    if not (lead or says("raw_claim" if on_risk else "raw_claim_elsewhere", spot.text) or (on_risk and spot.is_own)):
        return []
    media = spot.media or named("medium", sheet.caption)
    medium = media[0] if len(media) == 1 else None
    context = Context(Topic.RISK if on_risk else Topic.OTHER, medium)
    subject = next((found[0] for label in spot.labels if medium and (found := pattern("medium").search(label))), "")
    text = (subject if lead and not lead.startswith("本项目") else "") + lead + spot.text
    owned = spot.is_own or bool(lead)
    readings = [one for part in text.split("。") for one in read_sentence(part, context, owned=owned)]
    if on_risk and (spot.is_own or says("project", spot.text)):
        graded = {reading.fact for reading in readings}
        graded |= {f"hj169.{value[0]}" for _, other in sheet.cells(spot.row) if (value := value_of(other))}
        readings += read_settings(claimed(spot.text, context, owned=True), graded)
    return readings


def _lead_in(sheet: Sheet, spot: _Spot) -> str:
    labels = [*spot.above[:1], *spot.beside[:2], *([sheet.caption] if len(sheet.texts[0]) == 2 else [])]
    lead = next((lead for label in labels for lead in named("lead_in", label)), "")
    # The Q table and the M table have a value for each row, and readers of their own.
    sums_up = says("summary_table", sheet.words) and not says("stock_table", sheet.line(0))
    return "" if lead.startswith("本项目") and not sums_up else lead


def _read_value(sheet: Sheet, spot: _Spot) -> Reading | None:
    kind, value = value_of(spot.text) or ("", "")
    labels = "|".join(spot.labels)
    if kind == "q_band":
        return Reading(Q_BAND, value, Footing.UNOWNED)
    if kind in choices("result_topic"):
        topic = choices("result_topic")[kind]
        titled = spot.is_own or not any(says("result_topic", label) for label in spot.labels)
        if not (topic.search(labels) or (titled and topic.search(sheet.caption))) or spot.text.isdigit():
            return None
        return _by_medium(sheet, spot, kind, value)
    if not kind or not choices("class_topic")[kind.upper()].search(f"{labels}|{spot.text}|{sheet.caption}"):
        return None
    if kind != "e":
        return Reading(f"hj169.{kind}", value)
    media = spot.media or named("medium", spot.text) or named("medium", sheet.caption)
    media = media or named("medium_evidence", sheet.words)
    is_overall = any(says("overall", label) for label in spot.labels)
    return Reading(fact_of("e", media[0]), value) if len(media) == 1 and not is_overall else None


def _by_medium(sheet: Sheet, spot: _Spot, kind: str, value: str) -> Reading:
    if len(spot.media) > 1 or any(says("overall", label) for label in spot.labels):
        return Reading(fact_of(kind, None), value)
    if not spot.media:
        media = named("medium", sheet.caption)
        return Reading(fact_of(kind, media[0] if len(media) == 1 else None), value, Footing.UNOWNED)
    if _was_merged(sheet, spot, kind):
        return Reading(fact_of(kind, None), value, Footing.LOOSE)
    return Reading(fact_of(kind, spot.media[0]), value)


def _was_merged(sheet: Sheet, spot: _Spot, kind: str) -> bool:
    """Whether a cell for all the media has been split, leaving its value in the first row or in every row."""
    others = [
        row for row in sheet.texts if named("medium", "|".join(_labels(row[: spot.column]))) not in ([], spot.media)
    ]
    below = {row[spot.column] for row in others}
    if below != {spot.text}:
        return below == {""}
    potentials = {text for row in (*others, sheet.texts[spot.row]) for text in row if spelt("potential", text)}
    return len(potentials) > 1 if kind == "level" else any(is_all("whole_project_label", head) for head in spot.above)


def _special_assessment(sheet: Sheet) -> Iterator[Claim]:
    """The answer in the table at the front of a 报告表 that says which special assessments it has."""
    for row in range(len(sheet.texts)) if "专项" in sheet.words else ():
        cells = list(sheet.cells(row))
        if len(cells) < 2:
            continue
        column, last = cells[-1]
        answer = spelt("answer", last.rstrip("。"))
        labels = [text for _, text in cells[:2]]
        if answer and any(is_all("risk_label", label) for label in labels) and says("special_table", sheet.words):
            yield sheet.claim(Reading(SPECIAL_ASSESSMENT, answer == "yes"), Rank.RISK_CHAPTER, row, column)
        elif answer == "no" and len(cells) == 2 and is_all("special_label", labels[0]):
            yield sheet.claim(Reading(SPECIAL_ASSESSMENT, False), Rank.ELSEWHERE, row, column)
