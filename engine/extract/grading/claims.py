"""What has been read, before it is put in order and recorded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from ...model.dossier import Item
from ...model.figure import Figure
from ...model.place import Place
from ...model.text import Text

Value = Figure | str | bool

_MAY_BE_QUOTED = Text(
    "该处可能是引述导则，或并非针对本项目整体", "this may quote the standard, or not be about the whole project"
)
_UNCLEAR = Text("该处所指的对象不够明确", "it is not plain what this statement refers to")
# Lines of a quoted scale stand at most this many paragraphs apart.
_NEIGHBOURHOOD = 2


class Footing(IntEnum):
    """How sure we are that the words are the report's own statement of the fact."""

    FIRM = 0
    UNOWNED = 1  # Nothing ties it to the project: doubted if the report says otherwise elsewhere.
    LOOSE = 2  # It may be about something else: left out if the report says otherwise, doubted if it stands alone.


class Rank(IntEnum):
    """Where a statement stands, in the order in which statements are recorded."""

    DERIVATION = 0
    RISK_CHAPTER = 1
    ELSEWHERE = 2
    FORM = 3


class Reading(NamedTuple):
    fact: str
    value: Value
    footing: Footing = Footing.FIRM
    doubt: Text | None = None

    def at_best(self, footing: Footing) -> Reading:
        return self._replace(footing=max(self.footing, footing))


@dataclass(frozen=True, slots=True)
class Claim:
    """A reading with its place. ``index`` is the position in ``Source.parts``."""

    fact: str
    value: Value
    footing: Footing
    doubt: Text | None
    rank: Rank
    index: int
    where: Place

    @classmethod
    def of(cls, reading: Reading, rank: Rank, index: int, where: Place, doubt: Text | None) -> Claim:
        return cls(reading.fact, reading.value, reading.footing, doubt or reading.doubt, rank, index, where)

    def doubted(self, why: Text) -> Claim:
        return replace(self, doubt=self.doubt or why)


def unambiguous(readings: Iterable[Reading]) -> list[Reading]:
    """Leave out each fact that is given several values: that is a scale, or a list of parts."""
    by_fact: dict[str, list[Reading]] = defaultdict(list)
    for reading in readings:
        by_fact[reading.fact].append(reading)
    return [min(same, key=lambda one: one.footing) for same in by_fact.values() if len({r.value for r in same}) == 1]


def record(claims: Iterable[Claim], report: Item) -> None:
    by_fact: dict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        by_fact[claim.fact].append(claim)
    for fact, same in by_fact.items():
        earlier = report.stated.get(fact, [])
        seen = {(statement.value, _spot(statement.where)) for statement in earlier}
        for claim in _weighed(_without_scales(same), [statement.value for statement in earlier]):
            if (key := (claim.value, _spot(claim.where))) not in seen:
                seen.add(key)
                report.state(fact, claim.value, claim.where, claim.doubt)


def agree(one: Value, other: Value) -> bool:
    """Equal, or one number is the other rounded or cut short."""
    if isinstance(one, Figure) and isinstance(other, Figure) and other.fits(one.unit):
        unit = one.unit
        fine, coarse = sorted((one, other), key=lambda figure: figure.last_place(unit))
        return -coarse.last_place(unit) / 2 <= fine.to(unit) - coarse.to(unit) < coarse.last_place(unit)
    return one == other


def _spot(where: Place | None) -> object:
    return where and (where.page, where.line, where.anchor, where.table, where.row, where.quote)


def _without_scales(claims: list[Claim]) -> list[Claim]:
    """Unowned statements that stand close together and differ are the lines of a quoted scale."""
    values: dict[int, set[Value]] = defaultdict(set)
    for claim in claims:
        if claim.footing is not Footing.FIRM:
            values[claim.index].add(claim.value)

    def in_a_scale(claim: Claim) -> bool:
        near = (values.get(claim.index + step, set()) for step in range(-_NEIGHBOURHOOD, _NEIGHBOURHOOD + 1))
        return any(len(others) > (claim.value in others) for others in near)

    return [claim for claim in claims if claim.footing is Footing.FIRM or not in_a_scale(claim)]


def _weighed(claims: list[Claim], earlier: list[Value]) -> Iterator[Claim]:
    """The claims in order, main one first, each doubted or left out as its footing requires."""
    ordered = sorted(claims, key=lambda claim: (claim.rank, claim.index))
    firm = earlier[:1] or [claim.value for claim in ordered if claim.footing is Footing.FIRM][:1]
    anchor = firm or [claim.value for claim in ordered if claim.footing is Footing.UNOWNED][:1]
    if not anchor:
        if all(agree(claim.value, ordered[0].value) for claim in ordered):
            yield from (claim.doubted(_UNCLEAR) for claim in ordered)
        return
    doubted = []
    for claim in ordered:
        if claim.footing is Footing.FIRM or (claim.footing is Footing.UNOWNED and agree(claim.value, anchor[0])):
            yield claim
        elif claim.footing is Footing.UNOWNED:
            doubted.append(claim.doubted(_MAY_BE_QUOTED))
        elif agree(claim.value, anchor[0]):
            doubted.append(claim.doubted(_UNCLEAR))
    yield from doubted
