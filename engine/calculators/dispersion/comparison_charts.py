"""The data of two charts that set a report's prediction beside our runs: the curve downwind, and the footprint."""

from dataclasses import dataclass
from typing import NamedTuple

from ...model.chart import Chart, Series
from ...model.figure import show_number
from ...model.text import Text
from . import chart_parts
from .chart_parts import brief, points
from .numerics import geometric
from .plausible import FARTHEST, Envelope

_LEAST_EXTENT = 200.0
_BREATHING_HEIGHT = 1.5
_MOST_RECEPTORS = 6
_WEATHERS = {
    "worst": Text("（最不利气象）", ", worst-case weather"),
    "common": Text("（最常见气象）", ", commonest weather"),
}
_OUR_RUN = Text("复算：{model}", "Our run: {model}")
_ENDPOINT = Text("毒性终点浓度-{level}：{value} mg/m³", "Endpoint {level}: {value} mg/m³")
_FOOTPRINT = Text("终点浓度-{level} 的影响范围（复算）", "Endpoint {level}, as we compute it")
_STATED_REACH = Text("报告的终点浓度-{level} 距离：{value} m", "Stated reach of endpoint {level}: {value} m")
_MAP_NOTE = Text(
    "复算模型：{model}；报告未给出的输入取常用值，高度 1.5 m。风可能吹向任一方位，故关心点均按距离画在下风向轴线上。",
    "Run with {model} and usual values for unstated inputs, at a height of 1.5 m. The wind may blow any way, so each "
    "receptor is drawn straight downwind, at its distance.",
)


class Receptor(NamedTuple):
    name: str
    distance: float


@dataclass(frozen=True, slots=True)
class Reported:
    """What the report says of one prediction. ``endpoints`` and ``reaches`` are by the endpoint's number."""

    substance: str
    weather: str | None
    endpoints: dict[int, float]
    reaches: dict[int, float]
    points: list[tuple[float, float]]
    receptors: list[Receptor]  # nearest first

    def title(self, subject: Text) -> Text:
        return Text.same(self.substance) + _WEATHERS.get(self.weather or "", Text.same("")) + Text("：", ": ") + subject


def charts(reported: Reported, model: Text, found: Envelope, basis: Text) -> list[Chart]:
    longest = max(found.reaches(min(reported.endpoints.values()))[1], _LEAST_EXTENT, *reported.reaches.values())
    return [_curve(reported, model, found, longest, basis), _map(reported, model, found)]


def _curve(reported: Reported, model: Text, found: Envelope, longest: float, basis: Text) -> Chart:
    end = min(max([1.5 * longest, *(x for x, _ in reported.points)]), FARTHEST)
    distances = [brief(x) for x in geometric(chart_parts.NEAREST, end, 60)]
    floor = min(reported.endpoints.values()) / chart_parts.DEEPEST
    spans = [[brief(max(curve.at(x), floor)) for curve in found.curves] for x in distances]
    label = Text("复算的合理范围", "Our plausible range")
    series = [
        Series(style="band", label=label, x=distances, y=[*map(min, spans)], y_high=[*map(max, spans)]),
        chart_parts.line(_OUR_RUN.fill(model=model), found.usual, distances, _BREATHING_HEIGHT, floor),
    ]
    for level, value in reported.endpoints.items():
        series.append(Series(style="level", label=_ENDPOINT.fill(level=level, value=show_number(value)), y=[value]))
    table = [(x, concentration) for x, concentration in reported.points if concentration >= floor]
    reaches = [
        (x, reported.endpoints[level]) for level, x in reported.reaches.items() if x > 0 and level in reported.endpoints
    ]
    series += points(Text("报告的浓度", "The report's concentrations"), table)
    series += points(
        Text("报告的最远影响距离", "The report's reaches"), reaches, [f"{show_number(x)} m" for x, _ in reaches]
    )
    return chart_parts.curve_chart(reported.title(chart_parts.CURVE), series, basis)


def _map(reported: Reported, model: Text, found: Envelope) -> Chart:
    series, extent = [], _LEAST_EXTENT
    for level, threshold in reported.endpoints.items():
        series.append(chart_parts.outline(_FOOTPRINT.fill(level=level), found.usual, _BREATHING_HEIGHT, threshold))
        extent = max([extent, *series[-1].x])
    for level, reach in reported.reaches.items():
        series.append(
            Series(style="circle", label=_STATED_REACH.fill(level=level, value=show_number(reach)), x=[reach])
        )
        extent = max(extent, reach)
    shown: list[Receptor] = []
    for receptor in reported.receptors:
        # Names of receptors that stand close together would be drawn over one another.
        if not shown or shown[-1].distance + extent / 30 < receptor.distance <= 1.5 * extent:
            shown.append(receptor)
    shown = shown[:_MOST_RECEPTORS]
    places = [(receptor.distance, 0.0) for receptor in shown]
    series += points(Text("较近的关心点", "Nearer receptors"), places, [receptor.name for receptor in shown])
    return chart_parts.map_chart(reported.title(chart_parts.MAP), series, _MAP_NOTE.fill(model=model))
