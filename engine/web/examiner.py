"""What the worker processes do. Everything that opens a submitted file is here, and never runs in the server."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from ..model.document import Document
from ..model.errors import UnreadableError
from ..model.place import Box, Place
from ..model.result import Finding, Result
from ..model.review import Decisions
from ..model.text import Language, Text
from ..pipeline import Checker
from ..render import ledger
from ..render.graph import reachable, summary_steps
from ..render.page import Sections, result_sections
from .corrections import Correction, Field, change_of, fields_of
from .downloads import download_of
from .excerpts import Excerpt, excerpt_of
from .facsimile import page_picture
from .outcome import Group, Outcome, headlines_beside
from .spots import Finder, Spot

_MOST_SOURCES = 3
_GONE = Text(
    "数据文件夹中已没有这份报告的文件，请重新上传", "the report's file is no longer in the data folder; upload it again"
)


def prepare(rules: Sequence[Path], standard: str | None) -> Callable[..., Any]:
    """For ``Workers``: each call names a method of Examiner, and gives its arguments."""
    examiner = Examiner(Checker(rules, standard))
    return lambda method, *arguments: method(examiner, *arguments)


class Examiner:
    def __init__(self, checker: Checker) -> None:
        self._checker = checker
        # A reviewer makes one correction after another, and reading a scan again would take minutes.
        self._document_in = lru_cache(maxsize=1)(checker.document_in)

    def check(self, data: bytes, name: str) -> Result:
        return self._checker.check_bytes(data, name)

    def examine(self, path: Path, name: str, corrections: Sequence[Correction]) -> Outcome:
        from ..render.annotate import copy_suffix

        try:
            data = _content(path)
            document = self._document_in(data, name)
        except UnreadableError as error:
            return Outcome.of_failure(name, error.cause)
        checker, vocabulary = self._checker, self._checker.rulebook.vocabulary
        check = partial(checker.check_document, document) if document else partial(checker.check_bytes, data)
        result = as_read = check(name)
        if as_read.reason:
            return Outcome(as_read)
        changes = [change_of(correction, as_read, vocabulary) for correction in corrections]
        if in_force := [change for change in changes if not change.lapsed]:
            result = check(name, corrections={each.correction.step: each.correction.value for each in in_force})
            # Every document then discloses that it does not rest on the report alone.
            result.notices += [change.notice() for change in in_force]
        finder = Finder(document or Document("facts", []))
        fields = fields_of(result, as_read, changes, vocabulary)
        places = {step.id: step.where for each in (result, as_read) for step in each.derivation if step.stated_shown}
        return Outcome(
            result,
            headlines_beside(result, as_read),
            changes,
            {finding.id: _sources(finding, result, finder) for finding in result.findings},
            fields,
            _groups(fields, places, finder, reachable(result, summary_steps(result))),
            copy_suffix(data),
            [_whole_table(entry.where, finder) for entry in ledger.unread(result)],
        )

    def document(self, kind: str, path: Path, outcome: Outcome, decisions: Decisions, language: Language) -> bytes:
        return download_of(kind, outcome, decisions, language, partial(_content, path))

    def facsimile(self, path: Path, number: int, boxes: Sequence[Box]) -> bytes:
        return page_picture(_content(path), number, boxes)

    def sections(self, result: Result, language: Language) -> Sections:
        """Here because the charts are drawn by matplotlib, which threads cannot share."""
        return result_sections(result, language)


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:
        raise UnreadableError(_GONE) from None


def _sources(finding: Finding, result: Result, finder: Finder) -> list[Excerpt]:
    by_part: dict[int, dict[str, Spot]] = defaultdict(dict)
    for number, place in enumerate((finding.where, *finding.also_at)):
        if spot := finder.find(place):
            by_part[spot.part.index][str(number)] = spot
    # A check that sets two places against each other is shown with both.
    if by_part and (check := result.step(finding.step or "")) and check.origin == "checked":
        for step in filter(None, map(result.step, check.inputs)):
            if step.subject and step.stated is not None and (spot := finder.find(step.where)):
                by_part.setdefault(spot.part.index, {step.id: spot})
    chosen = list(by_part.values())[:_MOST_SOURCES]
    return [excerpt_of(spots, finder.parts, neighbours=len(chosen) == 1) for spots in chosen]


def _whole_table(place: Place, finder: Finder) -> Excerpt | None:
    """None for a picture, of which nothing was read that could be shown."""
    spot = finder.find(place)
    return excerpt_of({"table": Spot(spot.part)}, ()) if spot and spot.is_in_table else None


def _groups(
    fields: Mapping[str, Field], places: Mapping[str, Place | None], finder: Finder, telling: set[str]
) -> list[Group]:
    """In the report's order, those with a ``telling`` step first; then what we cannot place, and what was not found."""
    by_part: dict[int, dict[str, Spot]] = defaultdict(dict)
    unplaced, missing = [], []
    for step, field in fields.items():
        if spot := finder.find(places.get(step)):
            by_part[spot.part.index][step] = spot
        elif field.read:
            unplaced.append(step)
        else:
            missing.append(step)
    groups = [Group(excerpt_of(spots, finder.parts), _in_order(spots)) for _, spots in sorted(by_part.items())]
    groups.sort(key=lambda group: telling.isdisjoint(group.steps))
    return [group for group in (*groups, Group(None, unplaced), Group(None, missing, is_missing=True)) if group.steps]


def _in_order(spots: Mapping[str, Spot]) -> list[str]:
    return sorted(spots, key=lambda step: spots[step].position)
