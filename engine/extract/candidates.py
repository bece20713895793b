"""What has been read, before it is weighed, put in order and recorded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Self

from ..forms import COMMON
from ..model.dossier import Item
from ..model.figure import Figure
from ..model.place import Place
from ..model.text import Text
from .cells import agree

Value = Figure | str | bool
# Lines of a quoted scale stand at most this many paragraphs apart.
_NEIGHBOURHOOD = 2
_NOWHERE = Place.model_construct()


class Certainty(IntEnum):
    """How sure we are that the words are the report's own statement of the fact."""

    FIRM = 0
    UNOWNED = 1  # Nothing ties it to the project: doubted if the report says otherwise elsewhere.
    LOOSE = 2  # It may be about something else: left out if the report says otherwise, doubted if it stands alone.


class Precedence(IntEnum):
    """Where a statement stands, in the order in which statements are recorded."""

    DERIVATION = 0
    RISK_CHAPTER = 1
    ELSEWHERE = 2
    SELF_CHECK = 3


@dataclass(frozen=True, slots=True)
class Candidate:
    fact: str
    value: Value
    certainty: Certainty = Certainty.FIRM
    doubt: Text | None = None
    where: Place = _NOWHERE
    precedence: Precedence = Precedence.ELSEWHERE

    @property
    def index(self) -> int:
        return self.where.part or 0

    def at(self, where: Place, doubt: Text | None, precedence: Precedence = Precedence.ELSEWHERE) -> Candidate:
        return replace(self, where=where, doubt=doubt or self.doubt, precedence=precedence)

    def at_best(self, certainty: Certainty) -> Candidate:
        return replace(self, certainty=max(self.certainty, certainty))

    def doubted(self, why: Text | None) -> Self:
        return replace(self, doubt=self.doubt or why)

    def state(self, item: Item, fact: str | None = None) -> None:
        item.state(fact or self.fact, self.value, self.where, self.doubt)


def unambiguous(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Leave out each fact that is given several values: that is a scale, or a list of parts."""
    groups = _by_fact(candidates)
    return [min(same, key=lambda one: one.certainty) for same in groups if len({one.value for one in same}) == 1]


def settled(candidates: list[Candidate]) -> list[Candidate]:
    """As ``unambiguous``, but with every place of each value."""
    facts = {one.fact for one in unambiguous(candidates)}
    return [one for one in candidates if one.fact in facts]


def record(candidates: Iterable[Candidate], report: Item) -> None:
    for same in _by_fact(candidates):
        earlier = report.stated.get(same[0].fact, [])
        seen = {(statement.value, _spot(statement.where)) for statement in earlier}
        for one in _weighed(_without_scales(same), [statement.value for statement in earlier]):
            if (key := (one.value, _spot(one.where))) not in seen:
                seen.add(key)
                one.state(report)


def _by_fact(candidates: Iterable[Candidate]) -> Iterable[list[Candidate]]:
    groups: dict[str, list[Candidate]] = defaultdict(list)
    for one in candidates:
        groups[one.fact].append(one)
    return groups.values()


def _spot(where: Place | None) -> object:
    return where and (where.page, where.line, where.anchor, where.table, where.row, where.quote)


def _without_scales(candidates: list[Candidate]) -> list[Candidate]:
    """Unowned statements that stand close together and differ are the lines of a quoted scale."""
    values: dict[int, set[Value]] = defaultdict(set)
    for one in (one for one in candidates if one.certainty is not Certainty.FIRM):
        values[one.index].add(one.value)

    def in_a_scale(one: Candidate) -> bool:
        near = (values.get(one.index + step, set()) for step in range(-_NEIGHBOURHOOD, _NEIGHBOURHOOD + 1))
        return any(len(others) > (one.value in others) for others in near)

    return [one for one in candidates if one.certainty is Certainty.FIRM or not in_a_scale(one)]


def _weighed(candidates: list[Candidate], earlier: list[Value]) -> Iterator[Candidate]:
    """In order, the main one first, each doubted or left out as its certainty requires."""
    ordered = sorted(candidates, key=lambda one: (one.precedence, one.index))
    surest = min(ordered, key=lambda one: one.certainty, default=None)
    if surest and not earlier and surest.certainty is Certainty.LOOSE:
        if all(agree(one.value, surest.value) for one in ordered):
            yield from (one.doubted(COMMON.message("unclear")) for one in ordered)
        return
    doubted = []
    for one in ordered:
        agrees = agree(one.value, earlier[0] if earlier else surest and surest.value)
        if one.certainty is Certainty.FIRM or (one.certainty is Certainty.UNOWNED and agrees):
            yield one
        elif one.certainty is Certainty.UNOWNED or agrees:
            doubted.append(one.doubted(COMMON.message("unclear" if agrees else "may_be_quoted")))
    yield from doubted
