"""A picture as data, so that any output can draw it."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from .text import Text


class Series(BaseModel):
    """A ``band`` lies between ``y`` and ``y_high``; a ``level`` is a horizontal line at ``y[0]``.

    An ``outline`` is a closed shape, and a ``circle`` has the radius ``x[0]`` about the origin.
    """

    model_config = ConfigDict(defer_build=True)

    style: Literal["line", "band", "points", "level", "outline", "circle"]
    label: Text
    x: list[float] = []
    y: list[float] = []
    y_high: list[float] = []
    point_labels: list[str] = []


class Chart(BaseModel):
    """A ``curve`` has logarithmic axes; a ``map`` has equal linear ones."""

    model_config = ConfigDict(defer_build=True)

    kind: Literal["curve", "map"]
    title: Text
    x_label: Text
    y_label: Text
    series: list[Series]
    note: Text | None = None
