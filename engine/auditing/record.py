"""Reduce a result to the rows that the database keeps. This runs in the workers, so that one writer can keep up."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass

from ..model.derivation import Scalar, Step, as_number
from ..model.ledger import TableEntry
from ..model.notation import squeeze
from ..model.place import Place
from ..model.result import Finding, Result, Standard
from ..model.text import Text
from ..render import ledger
from .fingerprints import Fingerprint, figure_fingerprints, result_fingerprints, table_fingerprints
from .packing import pack_result, pack_text
from .stocks import Stock, stocks_of
from .triage import triage

Cell = str | float | bytes | None


@dataclass(frozen=True, slots=True)
class Record:
    """``summary`` is a row of ``results``. ``details`` has the rows of other tables, without their ``result``."""

    summary: dict[str, Cell]
    details: dict[str, list[tuple[Cell, ...]]]


def record_of_failure(cause: Text) -> Record:
    return record_of(Result(file="", verdict="unreadable", reason=cause))


def record_of(result: Result) -> Record:
    errors = [finding for finding in result.findings if finding.severity == "error"]
    warnings = [finding for finding in result.findings if finding.severity == "warning"]
    category, reason, place = triage(result)
    standards = _leading_first(result)
    figures = [step for standard in standards for step in _main_figures(standard, result)]
    stocks = list(stocks_of(result, errors))
    summary: dict[str, Cell] = {
        "verdict": result.verdict,
        "category": category,
        "errors": len(errors),
        "warnings": len(warnings),
        "grade_errors": sum(finding.changes_grade for finding in errors),
        "figure": max((value for step in figures if (value := _derived(step)) is not None), default=None),
        **{name: result.about.get(f"document.{name}") for name in ("project", "developer", "consultancy")},
        "reason": pack_text(reason),
        "place": pack_text(place),
        "unchecked": json.dumps(sorted({(each.rule, each.subject or "") for each in result.unchecked})),
    }
    return Record(
        summary,
        {
            "bodies": [(pack_result(result),)],
            "findings": [_finding_row(finding, result) for finding in result.findings],
            "grades": [row for standard in standards if (row := _grade_row(standard, result))],
            "figures": [(step.fact, pack_text(step.label), as_number(step.stated), _derived(step)) for step in figures],
            "stocks": [(each.citation, each.substance, each.threshold, each.listed, each.faulty) for each in stocks],
            "marks": [tuple(each) for each in dict.fromkeys(_fingerprints(result, stocks, figures))],
            "unread_tables": [_unread_row(entry) for entry in result.unread_tables],
            "unread_headings": [row for entry in result.unread_tables for row in _heading_rows(entry)],
        },
    )


def _finding_row(finding: Finding, result: Result) -> tuple[Cell, ...]:
    return (
        *(finding.id, finding.rule, finding.severity, finding.fact, finding.subject, finding.changes_grade),
        finding.changes_grade and not finding.doubtful and any(standard.understated for standard in result.standards),
        finding.clause,
        *(pack_text(finding.title), pack_text(finding.message), _pack_place(finding.where)),
        finding.where.quote if finding.where else None,
    )


def _grade_row(standard: Standard, result: Result) -> tuple[Cell, ...] | None:
    step = next((step for step in result.derivation if step.fact == standard.grade and step.origin != "checked"), None)
    if step is None:
        return None
    # A grade has not been derived if it, or the main figure under it, was only taken over from the report.
    mains = {each.standing for each in result.derivation if each.fact in standard.main and each.origin != "checked"}
    taken_over = step.is_the_reports or (standard.main and mains.isdisjoint(("ours", "provisional")))
    outcomes = [] if taken_over else step.possible if step.value is None else [step.value]
    return (
        *(standard.name, standard.citation),
        None if step.stated is None else _code(step.stated),
        "|".join(map(_code, outcomes)) or None,
        pack_text(step.stated_shown),
        pack_text(step.shown) if outcomes else None,
        standard.understated,
    )


def _leading_first(result: Result) -> list[Standard]:
    """The first stands for the file in a listing: an understated grade, or else one that is more than yes or no."""
    flags = {step.fact for step in result.derivation if step.origin != "checked" and isinstance(step.value, bool)}
    return sorted(result.standards, key=lambda each: (not each.understated, not each.grade, each.grade in flags))


def _main_figures(standard: Standard, result: Result) -> list[Step]:
    """The greatest first."""
    steps = (step for step in result.derivation if step.fact in standard.main)
    figures = (step for step in steps if as_number(step.stated) is not None or _derived(step) is not None)
    return sorted(figures, key=lambda step: -(_derived(step) or 0))


def _unread_row(entry: TableEntry) -> tuple[Cell, ...]:
    return pack_text(ledger.place_of(entry)), pack_text(entry.message), entry.form, entry.may_change_grade


def _heading_rows(entry: TableEntry) -> list[tuple[Cell, ...]]:
    """Spellings that differ only in spaces or in the width of their characters are one heading."""
    example = pack_text(ledger.place_of(entry)), pack_text(entry.message)
    return [(heading, entry.form, *example) for heading in dict.fromkeys(map(squeeze, entry.headings)) if heading]


def _fingerprints(result: Result, stocks: list[Stock], figures: list[Step]) -> Iterator[Fingerprint]:
    for citation in dict.fromkeys(stock.citation for stock in stocks):
        yield from table_fingerprints(
            (stock.substance, stock.quantity) for stock in stocks if stock.citation == citation and stock.quantity
        )
    for step in figures:
        if stated := as_number(step.stated):
            yield from figure_fingerprints(stated)
    yield from result_fingerprints(
        (step.fact, stated) for step in result.derivation if (stated := as_number(step.stated))
    )


def _pack_place(place: Place | None) -> str | None:
    return pack_text(place.describe()) if place else None


def _derived(step: Step) -> float | None:
    """A figure that may rest on a misreading is neither ranked nor listed."""
    return as_number(step.value) if step.origin == "derived" and not step.doubtful else None


def _code(value: Scalar) -> str:
    return value if isinstance(value, str) else json.dumps(value)
