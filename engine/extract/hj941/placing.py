"""Which tables feed which medium's Q: by the chapter that each stands in, and from sentences where there is none."""

from dataclasses import replace

from ...model.figure import Figure
from ...model.text import Text
from ..grading.claims import Claim
from ..grading.wording import plain
from ..source import Source
from ..stocks import StockTable
from ..stocks.cells import follows
from ..stocks.prose import FROM_PROSE, section_workings
from ..stocks.tables import share_of
from .claims import MEDIA
from .words import WORDS

_OLD_GUIDE = Text(
    "文件依据的是 2014 年的评估指南，其临界量与 HJ 941-2018 不尽相同",
    "the document works to the guide of 2014, whose thresholds are not all those of HJ 941-2018",
)


def placed_tables(
    source: Source, tables: list[StockTable], media: list[str | None], claims: list[Claim]
) -> list[StockTable]:
    """``media`` is the outline's, and ``claims`` what the text states."""
    placed = [replace(table, medium=_medium_of(table, media)) for table in tables if table.columns]
    if all(table.medium for table in placed):
        wanting = [medium for medium in MEDIA if not any(table.medium == medium for table in placed)]
        placed += filter(None, (_worked_in_prose(source, medium, claims) for medium in wanting))
    placed = placed or tables
    if not source.standard and _works_to_the_old_guide(source):
        for table in placed:
            _doubt(table, "threshold", _OLD_GUIDE)
    return placed


def _medium_of(table: StockTable, media: list[str | None]) -> str | None:
    words = plain(table.caption or "") + "".join(column.heading for column in table.columns)
    is_joint = len(WORDS.named("medium", words)) > 1
    # The paragraph before a bare heading such as （二）水 is still about the other medium.
    if captioned := WORDS.only("medium", plain(table.caption or "")):
        return captioned
    return table.medium or (media[table.index] if media[table.index] in MEDIA and not is_joint else None)


def _worked_in_prose(source: Source, medium: str, claims: list[Claim]) -> StockTable | None:
    """The working in a paragraph that states this medium's Q. One that does not reproduce it may be misread."""
    stated = {claim.index: claim.value for claim in claims if claim.fact == f"hj941.{medium}.q"}
    found: list[tuple[bool, StockTable]] = []
    for passage in source.passages:
        if isinstance(q := stated.get(passage.index), Figure):
            found += [(follows(q, share_of(table.rows)), table) for table in section_workings(source, passage)]
    if not found:
        return None
    is_reproduced, table = max(found, key=lambda each: each[0])
    if not is_reproduced:
        _doubt(table, "quantity", FROM_PROSE)
    return replace(table, medium=medium)


def _works_to_the_old_guide(source: Source) -> bool:
    texts = [passage.text for passage in source.passages]
    is_cited = any(WORDS.says("raw_old_guide", text) for text in texts)
    return is_cited and not any(WORDS.says("raw_this_standard", text) for text in texts)


def _doubt(table: StockTable, role: str, why: Text) -> None:
    for row in table.rows:
        if figure := row.figures.get(role):
            row.figures[role] = replace(figure, doubt=figure.doubt or why)
