"""Fingerprints of what two projects should not have in common. Equal ones meet in a sort, so no pair is compared."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..model.figure import show_number
from .signals import signals

_REPEATING = re.compile(r"(\d)\1{2,}\d?$")
_SAMPLE_PARTS = 4
_FEWEST_SIMILAR_ROWS, _MOST_SIMILAR_ROWS = 4, 200


class Fingerprint(NamedTuple):
    kind: str
    digest: str
    digits: int
    sample: str


def telling_digits(value: float) -> int:
    """Significant digits, with a recurring tail as one: 0.133333 is only 1/7.5."""
    digits = f"{abs(value):.11e}".partition("e")[0].replace(".", "").strip("0")
    return len(_REPEATING.sub(r"\1", digits))


def table_fingerprints(rows: Iterable[tuple[str, float]]) -> Iterator[Fingerprint]:
    """Of a Q table's substances and quantities, in any order.

    Tables that differ by one row share a ``similar_table`` fingerprint, since each has one for every row left out.
    """
    digits = {f"{name} {show_number(tonnes, 12)} t": _row_digits(name, tonnes) for name, tonnes in sorted(rows)}
    total = sum(digits.values())
    if total >= signals().digits["table"]:
        yield _fingerprint("same_table", list(digits), total)
    if _FEWEST_SIMILAR_ROWS <= len(digits) <= _MOST_SIMILAR_ROWS:
        for left_out, lost in ("", 0), *digits.items():
            if total - lost >= signals().digits["similar_table"]:
                yield _fingerprint("similar_table", [row for row in digits if row != left_out], total - lost)


def figure_fingerprints(stated: float) -> Iterator[Fingerprint]:
    if (digits := telling_digits(stated)) >= signals().digits["figure"]:
        yield _fingerprint("same_figure", [show_number(stated, 12)], digits)


def result_fingerprints(stated: Iterable[tuple[str, float]]) -> Iterator[Fingerprint]:
    """Of the stated values of facts, for each group of facts in signals.yaml."""
    listed = list(stated)
    for kind, facts in signals().results.items():
        values = sorted({value for fact, value in listed if fact in facts}, reverse=True)
        if (digits := sum(map(telling_digits, values))) >= signals().digits["results"]:
            yield _fingerprint(kind, [show_number(value, 12) for value in values], digits)


def _row_digits(substance: str, tonnes: float) -> int:
    digits = telling_digits(tonnes)
    return max(digits - 2, 0) if signals().everyday.search(substance) else digits + 1


def _fingerprint(kind: str, parts: list[str], digits: int) -> Fingerprint:
    digest = hashlib.sha256("\n".join(parts).encode("utf-8", "replace")).hexdigest()[:20]
    sample = "; ".join(parts[:_SAMPLE_PARTS]) + ("; …" if len(parts) > _SAMPLE_PARTS else "")
    return Fingerprint(kind, digest, digits, sample)
