"""What each comment says and where it belongs, whatever the file's format."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...model.ledger import TableEntry
from ...model.place import Place
from ...model.result import Result, Severity
from ...model.review import Decisions
from ...model.text import SEMICOLON, Language, Text
from .. import doubts, ledger, words
from ..console import inert
from ..remarks import Remark, remarks_on
from ..words import capitalised

AUTHOR = "envrisk"

_AGAIN = Text("同一问题也出现在此处，请一并修改。", "The same applies here; revise this too.")
_NOWHERE = Text("（此条不针对此处的文字。）", "(This does not concern the words that it stands on.)")
_NOT_A_PASS = Text("没有批注之处不等于已通过复核。", "A passage without a comment has not thereby been passed.")
_THIS_TABLE = Text("此表未能读取", "This table could not be read")
_MOST_GAPS = 12


@dataclass(frozen=True, slots=True)
class Comment:
    """Without a ``place`` it goes at the start of the document."""

    heading: str
    lines: list[str]
    severity: Severity
    place: Place | None


def comments_on(result: Result, language: Language, decisions: Decisions | None) -> list[Comment]:
    of_findings = [draft for remark in remarks_on(result, decisions) for draft in _of_remark(remark)]
    drafts = [*_gaps(result), *_doubts(result), *map(_of_unread, result.unread_tables), *of_findings]
    return [
        Comment(inert(heading(language)), [inert(line(language)) for line in lines], severity, place)
        for heading, lines, severity, place in drafts
    ]


_Draft = tuple[Text, list[Text], Severity, Place | None]


def _of_remark(remark: Remark) -> Iterator[_Draft]:
    """In full at the main place, and in short at each other."""
    finding = remark.finding
    heading = Text.same(f"{remark.number}. ") + remark.heading()
    spots = {(place.page, place.anchor, place.quote): place for place in remark.places if place.anchor}
    main, *others = spots.values() or [None]
    lines = [label + Text("：", ": ") + text for label, text in remark.details(with_places=main is None)]
    yield heading, lines if main else [*lines, _NOWHERE], finding.severity, main
    for place in others:
        yield heading, [finding.message, _AGAIN], finding.severity, place


def _of_unread(entry: TableEntry) -> _Draft:
    severity: Severity = "warning" if entry.may_change_grade else "note"
    if not entry.where.anchor:
        return ledger.UNREAD, [ledger.line_for(entry), ledger.READ_IT, _NOWHERE], severity, None
    return _THIS_TABLE + ledger.mark_of(entry), [entry.message, ledger.READ_IT], severity, entry.where


def _doubts(result: Result) -> Iterator[_Draft]:
    if lines := doubts.lines(result):
        yield doubts.HEADING, [doubts.TO_CONFIRM, *lines], "note", None


def _gaps(result: Result) -> Iterator[_Draft]:
    """A copy with few comments must not look like a pass when little could be checked."""
    if result.verdict != "incomplete" and not result.unchecked:
        return
    gaps = list(dict.fromkeys(capitalised(words.about(gap.subject) + gap.message) for gap in result.unchecked))
    if gaps[_MOST_GAPS:]:
        more = Text("另有 {n} 项，见审查意见。", "And {n} more; see the review opinion.")
        gaps[_MOST_GAPS:] = [more.fill(n=len(gaps) - _MOST_GAPS)]
    if tables := ledger.behind_verdict(result):
        gaps[:0] = [ledger.AT_STAKE, SEMICOLON.join(map(ledger.place_of, tables))]
    yield words.NOT_CHECKED, [*(gaps or [capitalised(words.verdict_detail(result))]), _NOT_A_PASS], "note", None
