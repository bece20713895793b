"""The parts of a dispersion chart, for one run of a calculator and for the range of a report."""

from collections.abc import Sequence

from ...model.chart import Chart, Series
from ...model.text import Text
from .exposure import Field, footprint

Place = tuple[float, float]

NEAREST = 10.0  # metres; where a curve begins
DEEPEST = 100  # a curve stops this many times below the lowest threshold, or a cloud aloft would stretch its axis
CURVE = Text("下风向高峰浓度", "Peak concentration downwind")
MAP = Text("影响范围与关心点", "Footprint and receptors")
_DOWNWIND = Text("下风向距离（m）", "Distance downwind (m)")


def curve_chart(title: Text, series: list[Series], note: Text) -> Chart:
    y_label = Text("高峰浓度（mg/m³）", "Peak concentration (mg/m³)")
    return Chart(kind="curve", title=title, x_label=_DOWNWIND, y_label=y_label, series=series, note=note)


def map_chart(title: Text, series: list[Series], note: Text) -> Chart:
    y_label = Text("横风向距离（m）", "Distance across the wind (m)")
    return Chart(kind="map", title=title, x_label=_DOWNWIND, y_label=y_label, series=series, note=note)


def line(label: Text, field: Field, distances: list[float], z: float, floor: float) -> Series:
    shown = [(x, brief(peak)) for x in distances if (peak := field.peak(x, 0.0, z)) >= floor]
    return Series(style="line", label=label, x=[x for x, _ in shown], y=[peak for _, peak in shown])


def outline(label: Text, field: Field, z: float, threshold: float) -> Series:
    edge = [(brief(x), brief(y)) for x, y in footprint(field, z, threshold)]
    closed = edge + [(x, -y) for x, y in reversed(edge)]
    return Series(style="outline", label=label, x=[x for x, _ in closed], y=[y for _, y in closed])


def points(label: Text, places: Sequence[Place], names: Sequence[str] = ()) -> list[Series]:
    """No series at all if there are no places."""
    if not places:
        return []
    return [
        Series(style="points", label=label, x=[x for x, _ in places], y=[y for _, y in places], point_labels=[*names])
    ]


def brief(value: float) -> float:
    return float(f"{value:.4g}")
