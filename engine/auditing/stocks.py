"""A result's stocks, under the names by which an audit counts and compares them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ..model.derivation import Step, as_number
from ..model.notation import squeeze
from ..model.result import Finding, Result
from ..substances import identify
from ..substances.spelling import take_apart


class Stock(NamedTuple):
    citation: str
    substance: str
    quantity: float | None
    threshold: float | None
    listed: bool
    faulty: bool


def stocks_of(result: Result, errors: list[Finding]) -> Iterator[Stock]:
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
            yield Stock(
                citations[prefix],
                substance,
                as_number(values.get("quantity")),
                as_number(steps["threshold"].stated) if "threshold" in steps else None,
                values.get("listed_threshold") is not None,
                (prefix, row.subject) in faulty,
            )


def _usual_name(written: str, matched: Step | None) -> str:
    """The catalog's name where there is one, so that synonyms are counted together."""
    if matched and matched.value is not None:
        return matched.shown.zh
    known = identify(written).substance
    return known.name if known else take_apart(written).head or squeeze(written)
