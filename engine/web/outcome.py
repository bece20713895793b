"""The machine's work on one uploaded report, in the form in which it is stored and shown."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..model.result import Result, Verdict
from ..model.text import Text
from ..render.page.exhibits import headlines_of
from ..render.words import our_value, step_name, verdict_detail
from .corrections import Change, Field
from .excerpts import Excerpt

# Raise this when a type here changes. Stored outcomes are then worked out again, so they need no migration.
OUTCOME_FORMAT = 2


@dataclass(frozen=True, slots=True)
class Headline:
    """A main figure or a grade. ``as_read`` is what was derived before the reviewer's corrections."""

    name: Text
    is_grade: bool
    is_provisional: bool
    stated: Text | None
    as_read: Text | None
    derived: Text


@dataclass(frozen=True, slots=True)
class Group:
    """The values that were read from one table or paragraph, or, with no ``excerpt``, the rest."""

    excerpt: Excerpt | None
    steps: list[str]
    is_missing: bool = False


@dataclass(frozen=True, slots=True)
class Summary:
    """What the list of reports shows. ``findings`` has their ids."""

    verdict: Verdict
    detail: Text
    findings: list[str]
    grade: Headline | None


@dataclass(frozen=True, slots=True)
class Outcome:
    """``sources`` is by finding id and ``fields`` by step id. ``copy_suffix`` is that of a commented copy, if any.

    ``unread_sources`` shows each unread table, in the order of ``ledger.unread``.
    """

    result: Result
    headlines: list[Headline] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    sources: dict[str, list[Excerpt]] = field(default_factory=dict)
    fields: dict[str, Field] = field(default_factory=dict)
    groups: list[Group] = field(default_factory=list)
    copy_suffix: str | None = None
    unread_sources: list[Excerpt | None] = field(default_factory=list)

    @classmethod
    def of_failure(cls, name: str, cause: Text) -> Outcome:
        return cls(Result(file=name, verdict="unreadable", reason=cause))

    def summary(self) -> Summary:
        grade = next((headline for headline in self.headlines if headline.is_grade), None)
        findings = [finding.id for finding in self.result.findings]
        return Summary(self.result.verdict, verdict_detail(self.result), findings, grade)

    def fields_of(self, group: Group) -> list[Field]:
        return [self.fields[step] for step in group.steps]

    def fields_behind(self, step_id: str | None) -> list[Field]:
        """The values whose misreading could have caused a finding: its own, and the nearest that it rests on."""
        if not (step := self.result.step(step_id or "")):
            return []
        inputs = [each for each in map(self.result.step, step.inputs) if each]
        deeper = [key for each in inputs if each.id not in self.fields for key in each.inputs]
        return [self.fields[key] for key in dict.fromkeys((step.id, *step.inputs, *deeper)) if key in self.fields]


def headlines_beside(result: Result, as_read: Result) -> list[Headline]:
    grades = {standard.grade for standard in result.standards}
    return [
        Headline(
            step_name(step),
            step.fact in grades,
            step.standing == "provisional",
            step.stated_shown,
            our_value(earlier) if (earlier := as_read.step(step.id)) else None,
            our_value(step),
        )
        for step in headlines_of(result)
    ]
