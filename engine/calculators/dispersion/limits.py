"""Refusing input that lies outside a model, with the reason."""

from collections.abc import Collection
from typing import NoReturn

from ...model.errors import ImpossibleInputError
from ...model.text import Text

STABILITY_CLASSES = ("A", "B", "C", "D", "E", "F")

_OUTSIDE = Text(
    "{name} = {value:g} 超出模型的适用范围（{low:g}～{high:g}），请核对数值和单位",
    "{name} = {value:g} is outside the model's range ({low:g} to {high:g}); check the value and its unit",
)
_UNKNOWN = Text("{name} 不能取“{value}”，可选：{choices}", "{name} cannot be “{value}”; choose from {choices}")


def refuse(reason: Text) -> NoReturn:
    raise ImpossibleInputError(reason)


def require_within(name: str, value: float, low: float, high: float) -> None:
    """NaN is within nothing."""
    if not low <= value <= high:
        refuse(_OUTSIDE.fill(name=name, value=float(value), low=low, high=high))


def require_choice(name: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        refuse(_UNKNOWN.fill(name=name, value=value, choices=", ".join(choices)))
