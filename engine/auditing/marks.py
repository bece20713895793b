"""Fingerprints of what two projects should not have in common. Equal ones meet in a sort, so no pair is compared."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..model.figure import show_number
from .signals import signals

_REPEATING = re.compile(r"(\d)\1{2,}\d?$")
_SAMPLE_PARTS = 4


class Mark(NamedTuple):
    kind: str
    digest: str
    digits: int
    sample: str


def telling_digits(value: float) -> int:
    """Significant digits, with a recurring tail as one: 0.133333 is only 1/7.5."""
    digits = f"{abs(value):.11e}".partition("e")[0].replace(".", "").strip("0")
    return len(_REPEATING.sub(r"\1", digits))


def table_marks(rows: Iterable[tuple[str, float]]) -> Iterator[Mark]:
    """Of a Q table's substances and quantities, in any order."""
    distinct = sorted(set(rows))
    digits = sum(
        max(telling_digits(quantity) - 2, 0) if signals().everyday.search(substance) else telling_digits(quantity) + 1
        for substance, quantity in distinct
    )
    if digits >= signals().digits["table"]:
        yield _mark(
            "same_table", [f"{substance} {show_number(quantity, 12)} t" for substance, quantity in distinct], digits
        )


def figure_marks(stated: float) -> Iterator[Mark]:
    if (digits := telling_digits(stated)) >= signals().digits["figure"]:
        yield _mark("same_figure", [show_number(stated, 12)], digits)


def result_marks(stated: Iterable[tuple[str, float]]) -> Iterator[Mark]:
    """Of the stated values of facts, for each group of facts in signals.yaml."""
    listed = list(stated)
    for kind, facts in signals().results.items():
        values = sorted({value for fact, value in listed if fact in facts}, reverse=True)
        if (digits := sum(map(telling_digits, values))) >= signals().digits["results"]:
            yield _mark(kind, [show_number(value, 12) for value in values], digits)


def _mark(kind: str, parts: list[str], digits: int) -> Mark:
    digest = hashlib.sha256("\n".join(parts).encode("utf-8", "replace")).hexdigest()[:20]
    sample = "; ".join(parts[:_SAMPLE_PARTS]) + ("; …" if len(parts) > _SAMPLE_PARTS else "")
    return Mark(kind, digest, digits, sample)
