"""What the three calculators do: complete the inputs, run a model, and answer the questions put to it."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...model.calculation import Calculation, Working
from ...model.chart import Chart, Series
from ...model.figure import show_number
from ...model.text import SEMICOLON, SPACE, Text
from ...substances import Probit, Substance, endpoints_of, identify, probit_of, properties_of
from . import chart_parts
from .completion import case_from, gas_density, slab_inputs, with_usual_conditions
from .exposure import Curve, Field, History, footprint
from .gaussian import GaussianCase, gaussian_field
from .limits import refuse, require_known_limits
from .multi_puff import MultiPuffCase, multi_puff_field
from .numerics import between, geometric
from .passive import Release
from .quantities import SLAB_INPUTS
from .slab.case import Case
from .slab.field import SlabField
from .slab.run import run

_USUAL_DISTANCES = (10, 20, 30, 50, 100, 150, 200, 300, 500, 700, 1000, 1500, 2000, 3000, 4000, 5000, 7000, 10000)
_BREATHING_HEIGHT = 1.5
_FAINT = 0.01  # mg/m³; stands in for a threshold on a chart that has none
_AT_HEIGHT = Text("高度 {z} m 处。", "At a height of {z} m.")
_PROBIT_NAMES = ("probit_a", "probit_b", "probit_n")
_ASSUMED = Text(
    "未给出的输入取自物性表、最不利气象条件、经验估算或常用值：{values}。",
    "Inputs not given come from the catalog, the worst-case weather, rules of thumb or usual values: {values}.",
)
_UNLISTED = Text(
    "未能确定“{name}”是目录中的哪种物质，因而没有使用其毒性终点浓度和物性。",
    "“{name}” is not certainly a substance of the catalog, so its endpoints and properties were not used.",
)
_BEYOND = Text(
    "{threshold} mg/m³ 在计算范围内未消散：请加大 max_distance_m。",
    "{threshold} mg/m³ is still exceeded where the run ends: raise max_distance_m.",
)
_TOO_FAR = Text(
    "{name} = {x:g} 超出计算范围（{end:.0f} m）：请加大 max_distance_m",
    "{name} = {x:g} lies beyond the run, which ends at {end:.0f} m: raise max_distance_m",
)
_UNPAIRED = Text("receptors_y_m 须与 receptors_x_m 一一对应", "receptors_y_m needs one value for each of receptors_x_m")
_PART_PROBIT = Text("probit_a、probit_b、probit_n 须同时给出", "give all of probit_a, probit_b and probit_n, or none")
_NOT_AFTOX = Text(
    "这不是 AFTOX：其扩散参数未能核实，结果也未与 AFTOX 或 EIAProA 比对。换一组扩散参数，距离可相差数倍。",
    "This is not AFTOX, whose coefficients could not be confirmed, and it has not been compared with AFTOX or EIAProA. "
    "Another set of coefficients can change a distance severalfold.",
)


def slab(given: Mapping[str, Any]) -> Calculation:
    substance = _substance(given)
    values = slab_inputs(_reaching(given), properties_of(substance) if substance else None)
    case = case_from(Case, values)
    field = run(case)
    answers = _Answers(given, substance, case, field)
    heights = {"z0": 0.0, "z1p5": _BREATHING_HEIGHT, "any_height": None}
    along = {f"peak_{name}_mg_m3": [field.peak(x, 0.0, z) for x in answers.distances] for name, z in heights.items()}
    outputs = answers.outputs(along | _slab_timing(field, answers.distances))
    for name in ("z1p5", "any_height"):
        curve = Curve.of(field, heights[name])
        for row in outputs["threshold_distances"]:
            row[f"distance_{name}_m"] = curve.reach(row["threshold_mg_m3"])
    return answers.calculation(outputs, _slab_working(field))


def gaussian(given: Mapping[str, Any]) -> Calculation:
    require_known_limits(given)
    substance, values = _substance(given), with_usual_conditions(_reaching(given))
    properties = properties_of(substance) if substance else None
    if molar_mass := given.get("molar_mass_kg_mol") or (properties and properties.molar_mass):
        values["gas_density_kg_m3"] = gas_density(molar_mass, values["air_temperature_K"])
    case = case_from(GaussianCase, values)
    field = gaussian_field(case)
    working = (
        _step("10 m 高处风速", "wind speed at 10 m", "u", field.speed, "m/s"),
        _step("浓度平均时间", "averaging time", "tav", case.averaging, "s"),
    )
    answers = _Answers(given, substance, case, field)
    return answers.calculation(answers.outputs(answers.centre_line()), working, _NOT_AFTOX)


def multi_puff(given: Mapping[str, Any]) -> Calculation:
    require_known_limits(given)
    case = case_from(MultiPuffCase, with_usual_conditions(_reaching(given)))
    field = multi_puff_field(case)
    answers = _Answers(given, _substance(given), case, field)
    working = (_step("输送风速", "wind that carries the puffs", "u", field.speed, "m/s"),)
    return answers.calculation(answers.outputs(answers.centre_line()), working)


class _Answers:
    """The distances, thresholds and receptors that were asked about, put to one field."""

    def __init__(self, given: Mapping[str, Any], substance: Substance | None, case: Case | Release, field: Field):
        self.given, self.substance, self.field, self.height = given, substance, field, given["receptor_height_m"]
        self.distances = [float(x) for x in given.get("x_m", (x for x in _USUAL_DISTANCES if x <= case.max_distance_m))]
        for name in ("x_m", "receptors_x_m"):
            if (farthest := max(given.get(name, ()), default=0.0)) > field.distances[-1]:
                refuse(_TOO_FAR.fill(name=name, x=float(farthest), end=field.distances[-1]))
        endpoints = endpoints_of(substance) if substance else None
        listed = (endpoints.higher, endpoints.lower) if endpoints else ()
        self.thresholds = [float(each) for each in given.get("thresholds_mg_m3", listed)]
        self.notes = _assumptions(given, case)
        if "substance" in given and not substance and "thresholds_mg_m3" not in given:
            self.notes.append(_UNLISTED.fill(name=given["substance"]))

    def centre_line(self) -> dict[str, list[Any]]:
        histories = [History(*self.field.history(x, 0.0, self.height)) for x in self.distances]
        return {
            "peak_mg_m3": [self.field.peak(x, 0.0, self.height) for x in self.distances],
            "time_of_peak_s": [history.time_of_peak for history in histories],
            "arrival_time_s": [history.arrival for history in histories],
        }

    def outputs(self, along: Mapping[str, list[Any]]) -> dict[str, Any]:
        curve = Curve.of(self.field, self.height)
        reaches = [self._reach(curve, threshold) for threshold in self.thresholds]
        return {"x_m": self.distances, **along, "threshold_distances": reaches, **self._receptors()}

    def calculation(self, outputs: Mapping[str, Any], working: tuple[Working, ...], *notes: Text) -> Calculation:
        return Calculation(outputs, working, (*self.notes, *notes), self._charts(outputs["receptors"], notes))

    def _charts(self, receptors: list[dict[str, Any]], notes: Sequence[Text]) -> tuple[Chart, ...]:
        note = SPACE.join([_AT_HEIGHT.fill(z=show_number(self.height)), *notes])
        labels = {threshold: Text.same(f"{show_number(threshold)} mg/m³") for threshold in self.thresholds}
        distances = geometric(min(chart_parts.NEAREST, self.field.distances[-1] / 10), self.field.distances[-1], 60)
        floor = min(self.thresholds, default=_FAINT) / chart_parts.DEEPEST
        curve = [chart_parts.line(chart_parts.CURVE, self.field, distances, self.height, floor)]
        curve += [Series(style="level", label=label, y=[threshold]) for threshold, label in labels.items()]
        ground = [chart_parts.outline(label, self.field, self.height, threshold) for threshold, label in labels.items()]
        ground += chart_parts.points(Text("关心点", "Receptors"), [(row["x_m"], row["y_m"]) for row in receptors])
        charts = (
            chart_parts.curve_chart(chart_parts.CURVE, curve, note),
            chart_parts.map_chart(chart_parts.MAP, ground, note),
        )
        return tuple(chart for chart in charts if any(series.x for series in chart.series))

    def _reach(self, curve: Curve, threshold: float) -> dict[str, float | None]:
        if (reach := curve.reach(threshold)) is None:
            self.notes.append(_BEYOND.fill(threshold=show_number(threshold)))
        x, widest = max(footprint(self.field, self.height, threshold), key=lambda edge: edge[1], default=(None, 0.0))
        return {"threshold_mg_m3": threshold, "distance_m": reach, "half_width_m": widest, "widest_at_m": x}

    def _receptors(self) -> dict[str, list[dict[str, Any]]]:
        downwind = self.given.get("receptors_x_m", ())
        across = self.given.get("receptors_y_m", [0.0] * len(downwind))
        if len(across) != len(downwind):
            refuse(_UNPAIRED)
        probit, receptors, exceedances = self._probit(), [], []
        for x, y in zip(downwind, across, strict=True):
            history, place = History(*self.field.history(x, y, self.height)), {"x_m": x, "y_m": y}
            receptors.append(
                {
                    **place,
                    "peak_mg_m3": max(history.values),
                    "arrival_time_s": history.arrival,
                    "death_probability": history.death_probability(probit) if probit else None,
                    "times_s": history.times,
                    "history_mg_m3": history.values,
                }
            )
            for threshold in self.thresholds:
                start, duration = history.above(threshold)
                exceedances.append({**place, "threshold_mg_m3": threshold, "from_s": start, "duration_s": duration})
        return {"receptors": receptors, "exceedances": exceedances}

    def _probit(self) -> Probit | None:
        constants = [self.given[name] for name in _PROBIT_NAMES if name in self.given]
        if not constants:
            return probit_of(self.substance) if self.substance else None
        return Probit("", *constants) if len(constants) == len(_PROBIT_NAMES) else refuse(_PART_PROBIT)


def _substance(given: Mapping[str, Any]) -> Substance | None:
    name = given.get("substance")
    return (identify(name).substance or identify(None, name).substance) if name else None


def _reaching(given: Mapping[str, Any]) -> dict[str, Any]:
    """Unless told how far to go, go at least as far as was asked about."""
    asked = [*given.get("x_m", ()), *given.get("receptors_x_m", ())]
    return {"max_distance_m": max([with_usual_conditions({})["max_distance_m"], *asked]), **given}


def _assumptions(given: Mapping[str, Any], case: Case | Release) -> list[Text]:
    taken = [
        Text.same(f"{each.name} = {value if isinstance(value, str) else show_number(value, 5)}")
        for each in SLAB_INPUTS
        if each.name not in given and (value := getattr(case, each.name, None))
    ]
    return [_ASSUMED.fill(values=SEMICOLON.join(taken))] if taken else []


def _slab_timing(field: SlabField, distances: list[float]) -> dict[str, list[float]]:
    def along(name: str) -> list[float]:
        pairs = zip(distances, map(field.around, distances), strict=True)
        return [between(x, near.x, far.x, getattr(near, name), getattr(far, name)) for x, (near, far) in pairs]

    times, durations = along("time_of_peak"), along("duration")
    return {
        "effective_half_width_m": along("effective_half_width"),
        "time_of_peak_s": times,
        "cloud_duration_s": durations,
        "arrival_time_s": [max(time - duration / 2, 0.0) for time, duration in zip(times, durations, strict=True)],
    }


def _slab_working(field: SlabField) -> tuple[Working, ...]:
    track = field.track
    steps = [
        _step("摩擦速度", "friction speed", "u*", track.air.friction_speed, "m/s"),
        _step("混合层高度", "mixing height", "H", track.air.wind.mixing_height, "m"),
        _step("模型所用源温度", "source temperature used", "Ts", track.gas.source_temperature, "K"),
    ]
    if track.source.pool_edge:
        steps.append(_step("液池有效半宽", "effective half-side of the pool", "Be", track.source.pool_edge, "m"))
    if track.plume and track.puff:
        steps.append(_step("烟羽转为烟团处", "where the plume becomes a puff", "x*", track.puff[0].x, "m"))
    return tuple(steps)


def _step(zh: str, en: str, symbol: str, value: float, unit: str) -> Working:
    return Working(Text(zh, en), symbol, "", f"{show_number(value, 4)} {unit}")
