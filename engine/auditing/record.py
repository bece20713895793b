"""Reduce a result to the rows that the database keeps. This runs in the workers, so that one writer can keep up."""

from __future__ import annotations

import json
import zlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..model.derivation import Scalar, Step
from ..model.notation import squeeze
from ..model.place import Place
from ..model.result import Finding, Result, Standard
from ..model.text import SEMICOLON, Text
from ..substances import identify
from ..substances.spelling import take_apart
from .marks import Mark, figure_marks, result_marks, table_marks

Cell = str | float | bytes | None

_EFFECTS = Text("更正后，{effects}。", " Once corrected, {effects}.")
_NOTHING_FOUND = Text("未找到可复核的环境风险计算", "no risk calculation that could be recomputed was found")


@dataclass(frozen=True, slots=True)
class Record:
    """``summary`` is a row of ``results``. ``details`` has the rows of other tables, without their ``result``."""

    summary: dict[str, Cell]
    details: dict[str, list[tuple[Cell, ...]]]


class _Stock(NamedTuple):
    citation: str
    substance: str
    quantity: float | None
    threshold: float | None
    listed: bool
    faulty: bool


def pack_text(text: Text | None) -> str | None:
    return json.dumps([text.zh, text.en], ensure_ascii=False) if text and text.zh else None


def unpack_text(packed: str | None) -> Text | None:
    return Text(*json.loads(packed)) if packed else None


def unpack_result(body: bytes) -> Result:
    return Result.from_json(zlib.decompress(body).decode("utf-8"))


def record_of_failure(cause: Text) -> Record:
    return record_of(Result(file="", verdict="unreadable", reason=cause))


def record_of(result: Result) -> Record:
    errors = [finding for finding in result.findings if finding.severity == "error"]
    warnings = [finding for finding in result.findings if finding.severity == "warning"]
    category = _category(result, bool(warnings))
    reason, place = _reason(result, category, errors + warnings)
    standards = _leading_first(result)
    figures = [step for standard in standards for step in _main_figures(standard, result)]
    stocks = list(_stocks(result, errors))
    summary: dict[str, Cell] = {
        "verdict": result.verdict,
        "category": category,
        "errors": len(errors),
        "warnings": len(warnings),
        "grade_errors": sum(finding.changes_grade for finding in errors),
        "figure": max((value for step in figures if (value := _derived(step)) is not None), default=None),
        **{name: result.about.get(f"document.{name}") for name in ("project", "developer", "consultancy")},
        "reason": pack_text(reason),
        "place": _pack_place(place),
        "unchecked": json.dumps(sorted({(each.rule, each.subject or "") for each in result.unchecked})),
    }
    # Under no name, since files with the same content share the result.
    body = result.model_copy(update={"file": ""}).model_dump_json(exclude_none=True)
    return Record(
        summary,
        {
            "bodies": [(zlib.compress(body.encode("utf-8")),)],
            "findings": [_finding_row(finding, result) for finding in result.findings],
            "grades": [row for standard in standards if (row := _grade_row(standard, result))],
            "figures": [(step.fact, pack_text(step.label), _number(step.stated), _derived(step)) for step in figures],
            "stocks": [(each.citation, each.substance, each.threshold, each.listed, each.faulty) for each in stocks],
            "marks": [tuple(mark) for mark in dict.fromkeys(_marks(result, stocks, figures))],
        },
    )


def _category(result: Result, has_warnings: bool) -> str | None:
    understated = any(standard.understated for standard in result.standards)
    if result.verdict == "inconsistent":
        return "understated" if understated else "error"
    if understated:
        return "maybe_understated"
    if result.verdict != "consistent":
        return result.verdict
    return "warning" if has_warnings else None


def _reason(result: Result, category: str | None, faults: list[Finding]) -> tuple[Text | None, Place | None]:
    """The one thing that a reviewer should look at first."""
    if category in ("unreadable", "incomplete") or (category and not faults):
        missing = list(dict.fromkeys(each.message for each in result.unchecked))[:2]
        return result.reason or (SEMICOLON.join(missing) if missing else _NOTHING_FOUND), None
    if not faults:
        return None, None
    first = min(faults, key=lambda finding: (finding.severity != "error", not finding.changes_grade))
    telling = {fact for standard in result.standards for fact in (*standard.main, standard.grade)}
    effects = [each.message for each in first.consequences if first.changes_grade and each.fact in telling]
    return first.message + _EFFECTS.fill(effects=SEMICOLON.join(effects)) if effects else first.message, first.where


def _finding_row(finding: Finding, result: Result) -> tuple[Cell, ...]:
    return (
        *(finding.id, finding.rule, finding.severity, finding.fact, finding.subject, finding.changes_grade),
        finding.changes_grade and any(standard.understated for standard in result.standards),
        finding.clause,
        *(pack_text(finding.title), pack_text(finding.message), _pack_place(finding.where)),
        finding.where.quote if finding.where else None,
    )


def _grade_row(standard: Standard, result: Result) -> tuple[Cell, ...] | None:
    step = next((step for step in result.derivation if step.fact == standard.grade and step.origin != "checked"), None)
    if step is None:
        return None
    # A grade has not been derived if it, or the main figure under it, was only taken over from the report.
    recomputed = any(each.fact in standard.main and each.origin == "derived" for each in result.derivation)
    taken_over = step.origin in ("assumed", "stated") or (standard.main and not recomputed)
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
    figures = (step for step in steps if _number(step.stated) is not None or _derived(step) is not None)
    return sorted(figures, key=lambda step: -(_derived(step) or 0))


def _stocks(result: Result, errors: list[Finding]) -> Iterator[_Stock]:
    """Any item with a ``quantity`` or a ``threshold``, under whichever standard."""
    citations = {fact.partition(".")[0]: each.citation for each in reversed(result.standards) for fact in each.main}
    faulty = {(finding.fact.partition(".")[0], finding.subject) for finding in errors}
    items: dict[tuple[str, str], dict[str, Step]] = defaultdict(dict)
    for step in result.derivation:
        prefix, _, name = step.fact.partition(".")
        if step.item and prefix in citations and step.origin != "checked":
            items[prefix, step.item][name] = step
    for (prefix, _), steps in items.items():
        if not (row := steps.get("quantity") or steps.get("threshold")):
            continue
        values = {name: step.value for name, step in steps.items()}
        if substance := _usual_name(row.subject or "", steps.get("substance")):
            yield _Stock(
                citations[prefix],
                substance,
                _number(values.get("quantity")),
                _number(steps["threshold"].stated) if "threshold" in steps else None,
                values.get("listed_threshold") is not None,
                (prefix, row.subject) in faulty,
            )


def _usual_name(written: str, matched: Step | None) -> str:
    """The catalog's name where there is one, so that synonyms are counted together."""
    if matched and matched.value is not None:
        return matched.shown.zh
    known = identify(written).substance
    return known.name if known else take_apart(written).head or squeeze(written)


def _marks(result: Result, stocks: list[_Stock], figures: list[Step]) -> Iterator[Mark]:
    for citation in dict.fromkeys(stock.citation for stock in stocks):
        yield from table_marks(
            (stock.substance, stock.quantity) for stock in stocks if stock.citation == citation and stock.quantity
        )
    for step in figures:
        if stated := _number(step.stated):
            yield from figure_marks(stated)
    yield from result_marks((step.fact, stated) for step in result.derivation if (stated := _number(step.stated)))


def _pack_place(place: Place | None) -> str | None:
    return pack_text(place.describe()) if place else None


def _number(value: Scalar | None) -> float | None:
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else None


def _derived(step: Step) -> float | None:
    return _number(step.value) if step.origin == "derived" else None


def _code(value: Scalar) -> str:
    return value if isinstance(value, str) else json.dumps(value)
