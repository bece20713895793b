"""A result's stocks, under the names by which an audit counts and compares them."""

from collections.abc import Iterator
from typing import NamedTuple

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
    """Those of the standards that have a main figure."""
    citations = {fact.partition(".")[0]: each.citation for each in reversed(result.standards) for fact in each.main}
    faulty = {(finding.fact.partition(".")[0], finding.subject) for finding in errors}
    for row in result.stock_rows():
        if row.prefix in citations and (substance := row.substance or _usual_name(row.name or "")):
            is_faulty = (row.prefix, row.name) in faulty
            yield Stock(citations[row.prefix], substance, row.quantity, row.stated_threshold, row.is_listed, is_faulty)


def _usual_name(written: str) -> str:
    """The catalog's name where there is one, so that synonyms are counted together."""
    known = identify(written).substance
    return known.name if known else take_apart(written).head or squeeze(written)
