"""Says what a range of reaches rests on: the inputs taken from the report, and the ranges tried for the rest."""

from collections.abc import Sequence

from ...model.figure import show_number
from ...model.text import COMMA, Text
from .plausible import Envelope, Prediction

MODEL_NAMES = {
    "slab": Text("SLAB 模型", "SLAB"),
    "gaussian": Text("高斯模型（并非 AFTOX 本身）", "a Gaussian model (not AFTOX itself)"),
    "multi_puff": Text("多烟团模式", "the multi-puff model"),
}
_INPUTS = {
    "release_rate_kg_s": Text("源强 {} kg/s", "rate {} kg/s"),
    "release_duration_s": Text("释放时间 {} s", "duration {} s"),
    "source_height_m": Text("释放高度 {} m", "source height {} m"),
    "stability_class": Text("稳定度 {}", "stability {}"),
    "wind_speed_m_s": Text("风速 {} m/s", "wind {} m/s"),
    "roughness_m": Text("地表粗糙度 {} m", "roughness {} m"),
    "wind_height_m": Text("测风高度 {} m", "wind measured at {} m"),
    "averaging_time_s": Text("浓度平均时间 {} s", "averaging time {} s"),
    "jet_speed_m_s": Text("射流速度 {} m/s", "jet speed {} m/s"),
    "pool_flux_kg_m2_s": Text("液池蒸发通量 {} kg/(m²·s)", "pool flux {} kg/(m²·s)"),
    "receptor_height_m": Text("计算点高度 {} m", "receptor height {} m"),
    "source_type": Text("射流或液池", "jet or pool"),
    "coefficients": Text("多组扩散参数", "several sets of coefficients"),
    "terrain": Text("乡村或城市地形", "country or city terrain"),
}
_WORST = Text("最不利气象条件", "worst-case weather")
_BASIS = Text(
    "复算模型：{model}，取报告的{stated}；报告未给出的输入取：{varied}。",
    "Run with {model}, from the report's {stated}. Inputs that it does not state were tried over: {varied}.",
)


def basis_of(model: str, prediction: Prediction, found: Envelope) -> Text:
    stated = {"release_rate_kg_s": prediction.rates[1], **prediction.stated}
    taken = [_shown(name, [stated[name]]) for name in _INPUTS if name in stated]
    return _BASIS.fill(
        model=MODEL_NAMES[model],
        stated=COMMA.join([_WORST] * prediction.in_worst_weather + taken),
        varied=COMMA.join(_shown(name, found.varied[name]) for name in _INPUTS if name in found.varied),
    )


def _shown(name: str, values: Sequence[float | str]) -> Text:
    ends = [each if isinstance(each, str) else show_number(each, 4) for each in values]
    return Text(_INPUTS[name].zh.format("～".join(ends)), _INPUTS[name].en.format("–".join(ends)))
