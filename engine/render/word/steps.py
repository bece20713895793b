"""The steps of a derivation as the calculation sheet needs them: by fact and item, and with their true values."""

from collections.abc import Iterator

from ...inference.language.vocabulary import with_unit
from ...model.derivation import Scalar, Step
from ...model.figure import show_number
from ...model.result import Result
from ...model.text import Text
from ..graph import reachable

BLANK = "—"
# Enough to give any typed input back exactly, and few enough to hide the noise of a float.
_DIGITS = 12


class Steps:
    """A raw input that was corrected is given with its right value."""

    def __init__(self, result: Result) -> None:
        self.result = result
        self._by_id = {step.id: _with_true_value(step) for step in result.derivation}

    def __iter__(self) -> Iterator[Step]:
        """Inputs come before what they feed."""
        return (step for step in self._by_id.values() if step.origin != "checked")

    def find(self, fact: str, item: str = "") -> Step | None:
        return self._by_id.get(f"{fact}@{item}" if item else fact)

    def known(self, fact: str, item: str = "") -> Step | None:
        step = self.find(fact, item)
        return step if step and step.value is not None else None

    def value(self, fact: str, item: str = "") -> Scalar | None:
        step = self.find(fact, item)
        return step.value if step else None

    def inputs(self, step: Step) -> list[Step]:
        return [self._by_id[source] for source in step.inputs]

    def behind(self, steps: list[Step]) -> set[str]:
        """The ids of these steps and of all that they rest on."""
        return reachable(self.result, steps)


def number(value: Scalar | None) -> str:
    """For a column whose heading has the unit."""
    return show_number(value, _DIGITS) if isinstance(value, int | float) else BLANK


def shown_with_unit(step: Step) -> Text:
    """A series of readings is shown without its unit."""
    is_series = isinstance(step.value, str) and step.unit
    return step.shown + Text.same(f" ({with_unit('', step.unit).strip()})") if is_series else step.shown


def _with_true_value(step: Step) -> Step:
    if step.corrected is None:
        return step
    shown = Text.same(with_unit(number(step.corrected), step.unit))
    return step.model_copy(update={"value": step.corrected, "shown": shown})
