"""Read the grounds for the sensitivity: protected areas, the receiving water, what lies downstream, and the soil."""

import re
from collections.abc import Collection, Iterator

from ...model.figure import Figure, parse_number
from ...model.text import Text
from .claims import Claim, Footing, Rank, Reading, unambiguous
from .sheet import Sheet
from .wording import choices, clauses, entry, is_all, named, pattern, says, spelt

WATER_CLASS = "hj169.water_class"
BORDER = "hj169.border"
WATER_TARGET = "hj169.water_target"
GROUNDWATER = "hj169.groundwater_setting"

_ONE_OF_SEVERAL = Text(
    "该处提到不止一种情形，取其中最敏感者", "several cases are named here, and we took the most sensitive"
)
_QUALIFIED = Text("报告对此另有说明，需人工判断", "the report qualifies this, which calls for judgement")


def read_settings(text: str, graded: Collection[str]) -> Iterator[Reading]:
    """``text`` is the report's own words in one paragraph, and ``graded`` the facts that the paragraph states."""
    sentences = re.split("[;。]", text)
    readings = [
        *_protection(sentences),
        *_water(sentences),
        *_target(sentences),
        *_groundwater(sentences),
        *_vadose(text),
    ]
    for reading in readings:
        gives_grounds = entry("graded_as")[reading.fact] in graded and not says("criterion", text)
        hedged = reading.fact in (WATER_CLASS, WATER_TARGET) and says("hedge", text)
        qualified = reading._replace(doubt=reading.doubt or _QUALIFIED) if hedged else reading
        yield qualified if gives_grounds else qualified.at_best(Footing.LOOSE)


def settings_in_table(sheet: Sheet) -> Iterator[Claim]:
    """The water blocks of table J.2, each a header row with a row for every water or target below it."""
    for row in range(len(sheet.texts)):
        heads = {role: column for column, head in sheet.cells(row) if (role := spelt("setting_head", head))}
        if WATER_TARGET in heads and not says("water_target_head", sheet.line(row)):
            continue
        body = list(_block_below(sheet, row)) if heads else []
        for role, column in heads.items() if body else ():
            cells = [sheet.texts[below][column] for below in body]
            rows = ["，".join(text for at, text in sheet.cells(below) if at >= column) for below in body]
            for reading in _read_column(role, cells, rows):
                yield sheet.claim(reading, Rank.DERIVATION, body[0], column)


def qualify(claims: list[Claim]) -> list[Claim]:
    """Where the text argues that a spill cannot reach the water, the table's water is not the whole story."""
    argued = any(claim.fact in ("hj169.f", "hj169.s") and says("hedge", claim.where.quote or "") for claim in claims)
    return [
        claim.doubted(_QUALIFIED) if argued and claim.fact in (WATER_CLASS, WATER_TARGET) else claim for claim in claims
    ]


def _block_below(sheet: Sheet, header: int) -> Iterator[int]:
    for row in range(header + 1, len(sheet.texts)):
        if says("end_of_block", sheet.line(row)):
            return
        yield row


def _read_column(role: str, cells: list[str], rows: list[str]) -> Iterator[Reading]:
    if role == WATER_CLASS:
        spelt_out = (f"{cell}类" if spelt("potential", cell) or cell == "V" else cell for cell in cells)
        yield from _gravest(WATER_CLASS, "water_class", _classes("，".join(spelt_out)))
    elif role == BORDER:
        crossed = _asserted("border", "，".join(cells))
        within = all(is_all("within_borders", cell) or says("border", cell) for cell in cells)
        yield from _gravest(BORDER, "border", crossed) if crossed else [Reading(BORDER, "none")] * within
    elif role == "vadose":
        yield from _vadose("包气带" + "，".join(cells))
    else:
        words = role.removeprefix("hj169.")
        found = [_asserted(words, row) for row in rows]
        if any(found):
            readings = _gravest(role, words, [value for values in found for value in values], is_exhaustive=True)
            yield from (reading if all(found) else reading.at_best(Footing.LOOSE) for reading in readings)
        elif all(is_all("nothing_cell", cell) for cell in cells):
            yield Reading(role, "none")


def _gravest(fact: str, words: str, values: list[str], *, is_exhaustive: bool = False) -> list[Reading]:
    """``is_exhaustive`` says that the fact is by definition the gravest of several, so that choosing is no guess."""
    ordered = [value for value in choices(words) if value in values]
    doubt = _ONE_OF_SEVERAL if len(ordered) > 1 and not is_exhaustive else None
    return [Reading(fact, value, doubt=doubt) for value in ordered[:1]]


def _asserted(words: str, sentence: str) -> list[str]:
    """The values that a sentence names without denying them."""
    return [
        value
        for value, name in choices(words).items()
        if any(not _is_denied(sentence, found) for found in name.finditer(sentence))
    ]


def _is_denied(sentence: str, found: re.Match[str]) -> bool:
    signs = list(pattern("absent_or_present").finditer(sentence, 0, found.start() + 1))
    return bool(signs and signs[-1][1]) or pattern("denied_after").match(sentence, found.end()) is not None


def _classes(text: str) -> list[str]:
    parts = (clause for clause in clauses(text) if not says("not_the_function", clause))
    return [value for clause in parts for value in _asserted("water_class", clause)]


def _protection(sentences: list[str]) -> Iterator[Reading]:
    if any(_asserted("special_protection", one) and says("present", one) for one in sentences):
        yield Reading("hj169.special_protection", True)


def _water(sentences: list[str]) -> Iterator[Reading]:
    about = [one for one in sentences if says("water_subject", one) and named("medium", one) != ["groundwater"]]
    about = [one for one in about if says("receiving_water", one) or says("names_f", "".join(sentences))]
    yield from _gravest(WATER_CLASS, "water_class", [value for one in about for value in _classes(one)])
    if borders := [one for one in sentences if says("border", one) and says("border_subject", one)]:
        crossed = [value for one in borders for value in _asserted("border", one)]
        yield from _gravest(BORDER, "border", crossed, is_exhaustive=True) or [Reading(BORDER, "none")]


def _target(sentences: list[str]) -> Iterator[Reading]:
    about = [one for one in sentences if says("target_subject", one) and not says("groundwater_subject", one)]
    if any(says("downstream", one) or says("names_s", one) for one in about):
        yield from _place(WATER_TARGET, about, "no_target")


def _groundwater(sentences: list[str]) -> Iterator[Reading]:
    yield from _place(GROUNDWATER, [one for one in sentences if says("groundwater_subject", one)], "no_setting")


def _place(fact: str, sentences: list[str], none: str) -> Iterator[Reading]:
    """The most sensitive kind of place that is said to be there, or that there is none."""
    words = fact.removeprefix("hj169.")
    found = [value for sentence in sentences for value in _asserted(words, sentence)]
    text = "。".join(sentences)
    unlisted = any(not _is_denied(one, place) for one in sentences for place in pattern("other_target").finditer(one))
    if found:
        readings = _gravest(fact, words, found, is_exhaustive=True)
        yield from (one._replace(doubt=_QUALIFIED) if says("at_a_distance", text) else one for one in readings)
    elif not unlisted and (says(none, text) or says(words, text)):
        yield Reading(fact, "none")


def _vadose(text: str) -> Iterator[Reading]:
    readings = []
    for sentence in text.split("。") if says("vadose", text) else ():
        if says("not_vadose", sentence):
            continue
        for name in ("thickness", "permeability"):
            for found in pattern(name).finditer(sentence):
                if (amount := parse_number(found[1])) is not None:
                    readings.append(Reading(f"hj169.vadose_{name}", Figure(amount, found[2])))
        if continuity := named("continuity", sentence):
            readings.append(Reading("hj169.vadose_continuous", continuity[0] == "continuous"))
    yield from unambiguous(readings)
