"""A derivation's stocks as the rows of a table. The packs of all the standards name a stock's facts alike."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from .derivation import Step, as_number

# By the end of a fact's name: the sums that stand within a larger sum, and what a row of a joint table adds to one.
_PARTS = ("subtotal", "section_q", "air_total", "water_total")
_MEDIUM_RATIOS = ("air_ratio", "water_ratio")


@dataclass(frozen=True, slots=True)
class StockRow:
    """One stock, with true values in tonnes. ``prefix`` is that of its facts, such as ``hj169``.

    ``name`` is as the report writes it, and ``substance`` as the catalog does. ``cas`` is the report's number, or the
    catalog's where that is missing or faulty. ``counted_quantity`` and ``ratio`` are after any conversion.
    ``is_listed`` says whether the standard gives the threshold. Under a total, ``part`` is the row's unit or section.
    """

    prefix: str
    item: str
    name: str | None
    substance: str | None
    component: str | None
    cas: str | None
    quantity: float | None
    counted_quantity: float | None
    threshold: float | None
    stated_threshold: float | None
    is_listed: bool
    ratio: float | None
    part: Step | None


class Stocks:
    """``implied`` has figures, by step id, for which there is no step."""

    def __init__(self, steps: list[Step], implied: Mapping[str, float]) -> None:
        self._steps = {step.id: step for step in steps if step.origin != "checked"}
        self._implied = implied

    def every_row(self) -> list[StockRow]:
        """Each item that has a quantity or a threshold."""
        stocks = (step for step in self._steps.values() if step.item and _name(step) in ("quantity", "threshold"))
        one_each = {(_prefix(step), step.item): step for step in stocks}
        return [self._row(step, self._own(step, "ratio"), None) for step in one_each.values()]

    def rows_under(self, total: Step, part: Step | None = None) -> Iterator[StockRow]:
        for source in filter(None, map(self._steps.get, total.inputs)):
            if _name(source) in _PARTS:
                # A part that has a figure and no rows is a row itself.
                yield from list(self.rows_under(source, source)) or [self._row(source, source, source)]
            elif _name(source) == "ratio" or (_name(source) in _MEDIUM_RATIOS and source.value):
                yield self._row(source, source, part)

    def _row(self, stock: Step, ratio: Step | None, part: Step | None) -> StockRow:
        """``stock`` is any step of the item."""

        def number(name: str) -> float | None:
            step = self._own(stock, name)
            return step.number if step else self._implied.get(_sibling(stock, name))

        def words(name: str) -> str | None:
            step = self._own(stock, name)
            return str(step.value) if step and step.value is not None else None

        substance, threshold = self._own(stock, "substance"), self._own(stock, "threshold")
        counted_ratio = number("counted_ratio")
        return StockRow(
            prefix=_prefix(stock),
            item=stock.item,
            name=stock.subject,
            substance=substance.shown.zh if substance and substance.value is not None else None,
            component=words("component"),
            cas=(words("cas") if words("cas_fault") in (None, "none") else None) or words("catalog_cas"),
            quantity=number("quantity"),
            counted_quantity=number("counted_quantity"),
            threshold=number("threshold"),
            stated_threshold=as_number(threshold.stated) if threshold else None,
            is_listed=number("listed_threshold") is not None,
            ratio=ratio.number if ratio and counted_ratio is None else counted_ratio,
            part=part,
        )

    def _own(self, stock: Step, name: str) -> Step | None:
        return self._steps.get(_sibling(stock, name))


def _prefix(step: Step) -> str:
    return step.fact.partition(".")[0]


def _name(step: Step) -> str:
    return step.fact.partition(".")[2]


def _sibling(step: Step, name: str) -> str:
    return f"{_prefix(step)}.{name}@{step.item}"
