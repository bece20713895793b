"""Find each place that gives the accident pool's volume, and pair those that differ with the risk chapter's."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import combinations

from ...forms import Form, Phrasebook
from ...model.dossier import Item
from ...model.figure import Figure, parse_figure
from ...model.notation import clauses, plain
from ...model.place import Place
from ...model.text import Text
from ..cells import agree
from ..outline import Topic
from ..source import LONGEST_CELL, Grid
from ..survey import Survey

_MOST_POOLS = 8
_WIDEST_SLIP = 4


@dataclass(frozen=True, slots=True)
class _Mention:
    """``owner`` is the part of the site that it serves, if one is named. ``stage`` is a key of the word ``stage``."""

    volume: Figure
    count: int
    is_needed: bool
    owner: str | None
    stage: str | None
    is_effective: bool
    where: Place
    doubt: Text | None = None
    in_risk: bool = False
    chapter: tuple[str, ...] = ()

    @property
    def volumes(self) -> list[Figure]:
        return [self.volume, replace(self.volume, amount=self.volume.amount * self.count)]

    def may_be_of(self, other: "_Mention") -> bool:
        """Whether the two may speak of the same thing."""
        stages = {self.stage, other.stage}
        # The pool that stands today may be enlarged or joined by another, unless the project relies on it as it is.
        is_one_stage = stages not in (
            {"existing", "new"},
            {"existing", "whole"},
            {"relied_on", "new"},
            {"new", "whole"},
        )
        return (self.is_needed, self.owner) == (other.is_needed, other.owner) and is_one_stage


def read(form: Form, survey: Survey) -> None:
    mentions = list(_mentions(form, survey))
    reported: set[Figure] = set()
    ordered = sorted(mentions, key=lambda each: not each.in_risk)
    for position, one in enumerate(ordered):
        earlier = [each for each in ordered[:position] if each.where.part != one.where.part]
        rivals = [each for each in earlier if each.may_be_of(one) and each.volume not in reported]
        if not rivals or one.volume in reported or _is_explained(one, rivals, earlier, mentions):
            continue
        # The water of each unit is worked out in the risk chapter, so only what is repeated elsewhere can conflict.
        if one.is_needed and (one.in_risk or not rivals[0].in_risk or _is_in_risk_chapter(one, survey, form.words)):
            continue
        reported.add(one.volume)
        main = max(rivals, key=lambda each: (each.in_risk, each.volume.amount))
        # A smaller pool in the account of the plant as it stands is one that the project replaces.
        is_old = one.stage == "existing" and main.stage is None and main.in_risk and not one.in_risk
        if not (is_old and one.volume.amount < main.volume.amount):
            _record(survey.report.add(form.item, None, one.where), one, main, _doubt(one, main, mentions, form.words))
    _hold_against_the_need(form, survey, mentions)


def _hold_against_the_need(form: Form, survey: Survey, mentions: list[_Mention]) -> None:
    """The risk chapter may only say what is needed, and leave the pool itself to the list of works."""
    needed = [each for each in mentions if each.is_needed and each.in_risk]
    offered = {each.volumes[1]: each for each in mentions if not each.is_needed}
    if needed and len(offered) == 1 and not any(each.in_risk and not each.is_needed for each in mentions):
        [(volume, one)] = offered.items()
        if one.stage != "existing" and one.owner == needed[-1].owner:
            item = survey.report.add(form.item, None, one.where)
            _record(item, replace(one, volume=volume), needed[-1], None)


def _record(item: Item, one: _Mention, main: _Mention, doubt: Text | None) -> None:
    item.state("pool.here", one.volume, one.where, one.doubt or main.doubt or doubt)
    item.state("pool.there", main.volume, main.where)
    item.state("pool.pair", "needed" if one.is_needed else "offered_for_needed" if main.is_needed else "offered")


def _is_explained(one: _Mention, rivals: list[_Mention], earlier: list[_Mention], mentions: list[_Mention]) -> bool:
    """Whether the figure was given before, or is the sum of several pools, or one of the pools in such a sum."""
    beside = [each for each in mentions if each.where.part == one.where.part and each.is_needed == one.is_needed]
    theirs = [volume for each in rivals for volume in each.volumes]
    if any(agree(volume, other) for each in beside for volume in each.volumes for other in theirs):
        return True
    if any(agree(volume, other) for volume in one.volumes for each in earlier for other in each.volumes):
        return True
    amounts = list(dict.fromkeys(each.volumes[1].amount for each in mentions if not each.is_needed))[:_MOST_POOLS]
    for group in (group for size in (2, 3, 4) for group in combinations(amounts, size)):
        whole = sum(group, Decimal(0))
        if whole == one.volume.amount or (one.volumes[1].amount in group and whole in (each.amount for each in theirs)):
            return True
    return False


def _is_in_risk_chapter(one: _Mention, survey: Survey, words: Phrasebook) -> bool:
    """Whether the risk chapter has this volume too, in words that we did not know."""
    texts = (part.text for part in survey.source.parts if survey.in_risk(part.index))
    numbers = (parse_figure(number, "m3") for text in texts for number in words.findall("raw_number", text))
    return any(agree(number, one.volume) for number in numbers if number)


def _doubt(one: _Mention, main: _Mention, mentions: list[_Mention], words: Phrasebook) -> Text | None:
    alike = [each for each in mentions if each.is_needed == one.is_needed]
    smaller, larger = sorted((one, main), key=lambda each: each.volume.amount)
    if smaller.is_effective and not larger.is_effective:
        return words.message("effective")
    are_several = len({each.volume.amount for each in alike}) > 2 or any(each.count > 1 for each in alike)
    stages = {each.stage for each in alike}
    are_of_two_stages = len(stages - {None}) > 1 or {"existing", None} <= stages
    # One chapter that gives two volumes, or a volume that is a fraction of the other, may well mean a second pool.
    is_second = one.chapter == main.chapter or larger.volume.amount > _WIDEST_SLIP * smaller.volume.amount
    return words.doubt("other_pool", are_several or are_of_two_stages or is_second or one.is_needed)


def _mentions(form: Form, survey: Survey) -> Iterator[_Mention]:
    words, cue = form.words, form.words.compile(form.cue)
    for part in (part for part in survey.source.parts if cue.search(part.text)):
        context, headings = survey.outline.contexts[part.index], survey.outline.over(part.index)
        if words.says("of_another_project", "|".join(headings)):
            continue
        if isinstance(part, Grid):
            rows = (row for row, cells in enumerate(part.rows) if all(len(cell.text) <= LONGEST_CELL for cell in cells))
            found = (one for row in rows for one in _in_row(part, row, form))
        else:
            found = (one for each in part.sentences() for one in _in_text(plain(each.text), each.place(), words))
        for one in found:
            stage = one.stage or ("existing" if context.topic is Topic.EXISTING else None)
            yield replace(one, stage=stage, doubt=part.doubt, in_risk=context.in_risk, chapter=headings[-1:])


def _in_row(grid: Grid, row: int, form: Form) -> Iterator[_Mention]:
    words, line = form.words, grid.lines[row]
    if not words.finds(form.cue, line):
        return
    cells = list(grid.cells(row))
    # A bare number is a volume under a heading that says so, or after a cell that has only the unit.
    texts = [
        text + "m3" * (words.is_all("bare_number", text) and words.says("volume_heading", grid.texts[0][column]))
        for column, text in cells
    ]
    line = words.pattern("unit_before").sub(r"\1m3", "|".join(texts))
    column = next((column for column, text in cells if words.finds(form.cue, text)), 0)
    found = list(_in_text(line, grid.place(row, column), words))
    # Where there is a column for before and one for after, we cannot tell which cell the figure is from.
    if not words.says("before_and_after", grid.opening) or len(words.findall("volume", line)) == 1:
        for one in found:
            digits = f"{one.volume.amount:f}"
            heading = next((grid.texts[0][at] for at, text in cells if digits in text and row), "")
            yield replace(one, stage=one.stage or words.first("stage", heading))


def _in_text(text: str, where: Place, words: Phrasebook) -> Iterator[_Mention]:
    if words.says("not_stated", text):
        return
    taken: set[int] = set()
    for name in ("needed", "after_the_pool", "before_the_pool", "carried_on"):
        for found in words.pattern(name).finditer(text) if name != "carried_on" or words.says("pool", text) else ():
            lead = clauses(text[: found.start()])[-1].rpartition("、")[2]
            clause = lead + found[0]
            volume = parse_figure(found["volume"], "m3")
            if not (volume and volume.amount) or found.start("volume") in taken or words.says("a_bound", clause):
                continue
            taken.add(found.start("volume"))
            count = words.search("count", clause + text[found.end() :][:6])
            owner = words.search("owner", clause)
            yield _Mention(
                volume,
                int(words.spelt("numeral", count[1] or count[2]) or count[1] or count[2]) if count else 1,
                name == "needed" or words.says("is_needed", clause),
                owner and owner[0],
                words.first("stage", clause),
                words.says("effective", clause),
                where,
            )
