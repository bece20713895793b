"""What a result stored by an earlier release lacks, recovered from what it has. Only this module knows their shape."""

import re
from math import isclose

from .derivation import StatedValue, Step, as_number
from .figure import parse_figure

# What stood between the statements in ``stated_shown``, in either language.
_ELSEWHERE = re.compile("，另一处为 |, elsewhere ")


def fill_statements(steps: list[Step]) -> None:
    """The main statement, and any other number that was shown because it was wrong."""
    for step in steps:
        if step.stated is None or step.statements:
            continue
        step.statements = [StatedValue(value=step.stated)]
        shown = _ELSEWHERE.split(step.stated_shown.zh) if step.stated_shown else []
        for at, figure in enumerate(map(parse_figure, shown if as_number(step.stated) is not None else ())):
            if figure and figure.fits(step.unit):
                value = float(figure.to(step.unit)) if at else step.stated
                printed = StatedValue(value=value, digits=f"{figure.amount:f}", unit=figure.unit)
                step.statements = [*step.statements, printed] if at else [printed]


def counted_figures(steps: list[Step]) -> dict[str, float]:
    """The ``counted_quantity`` and ``counted_ratio`` of each stock, by step id, where there are no such steps."""
    numbers = {step.id: number for step in steps if (number := step.number) is not None}
    if any(".counted_quantity@" in step_id for step_id in numbers):
        return {}
    figures: dict[str, float] = {}
    for total in steps:
        # A report may have converted its stocks in the total alone, which is then less than the sum of its rows.
        cuts = {row: numbers.get(row.replace(".ratio@", ".conversion@"), 0) for row in total.inputs if ".ratio@" in row}
        rest = sum(numbers.get(source, 0) for source in total.inputs if ".ratio@" in source or ".subtotal@" in source)
        if any(cuts.values()) and total.id in numbers and isclose(numbers[total.id], rest - sum(cuts.values())):
            figures |= {
                row.replace(".ratio@", ".counted_ratio@"): numbers[row] - cut for row, cut in cuts.items() if cut
            }
    for step_id, quantity in numbers.items():
        prefix, is_quantity, item = step_id.partition(".quantity@")
        if is_quantity:
            ratio = figures.get(f"{prefix}.counted_ratio@{item}", numbers.get(f"{prefix}.ratio@{item}"))
            threshold = numbers.get(f"{prefix}.threshold@{item}")
            counted = ratio * threshold if ratio is not None and threshold else quantity
            figures[f"{prefix}.counted_quantity@{item}"] = quantity if isclose(counted, quantity) else counted
    return figures
