"""The inputs and outputs of the three calculators."""

from typing import Any

from ...model.calculation import Quantity
from ...model.text import Text
from .limits import COEFFICIENT_SETS, SOURCE_TYPES, STABILITY_CLASSES, TERRAINS


def _one(name: str, unit: str, zh: str, en: str, **more: Any) -> Quantity:
    return Quantity(name, Text(zh, en), unit, optional=True, **more)


def _many(name: str, unit: str, zh: str, en: str) -> Quantity:
    return _one(name, unit, zh, en, type="numbers")


def _choice(name: str, zh: str, en: str, choices: tuple[str, ...], default: str | None = None) -> Quantity:
    return _one(name, "", zh, en, type="choice", choices=choices, default=default)


def _records(name: str, zh: str, en: str, *fields: Quantity) -> Quantity:
    return _one(name, "", zh, en, type="records", fields=fields)


def _receptor_height(default: float) -> Quantity:
    return _one("receptor_height_m", "m", "计算点高度", "height of receptors and footprints", default=default)


_RELEASE = (
    _one("substance", "", "物质名称或 CAS 号", "substance, by name or CAS number", type="text"),
    _one("release_rate_kg_s", "kg/s", "释放速率", "release rate"),
    _one("release_duration_s", "s", "释放时间", "duration of the release"),
    _one("instantaneous_mass_kg", "kg", "瞬时释放量", "mass released at once"),
    _one("source_height_m", "m", "释放高度", "height of the source"),
    _choice("stability_class", "大气稳定度", "stability class", STABILITY_CLASSES),
    _one("wind_speed_m_s", "m/s", "风速", "wind speed"),
    _one("averaging_time_s", "s", "浓度平均时间", "averaging time"),
)
_SITE = (
    _one("source_area_m2", "m2", "源面积（液池，或膨胀后的射流）", "area of the pool, or of the expanded jet"),
    _one("roughness_m", "m", "地表粗糙度", "surface roughness"),
    _one("wind_height_m", "m", "测风高度", "height at which the wind is measured"),
    _one("air_temperature_K", "K", "环境温度", "air temperature"),
    _one("molar_mass_kg_mol", "kg/mol", "摩尔质量", "molar mass"),
)
_DISTANCES = _many("x_m", "m", "下风向距离", "downwind distance")
_QUESTIONS = (
    _one("max_distance_m", "m", "最远计算距离", "greatest distance"),
    _DISTANCES,
    _many("thresholds_mg_m3", "mg/m3", "浓度阈值（默认为毒性终点浓度）", "thresholds, by default the toxic endpoints"),
    _many("receptors_x_m", "m", "关心点的下风向距离", "receptors' distances downwind"),
    _many("receptors_y_m", "m", "关心点的横风向距离", "receptors' distances across the wind"),
    _one("probit_a", "", "毒性参数 At", "probit constant At"),
    _one("probit_b", "", "毒性参数 Bt", "probit constant Bt"),
    _one("probit_n", "", "毒性参数 n", "probit constant n"),
)

SLAB_INPUTS = (
    *_RELEASE,
    _choice("source_type", "源类型", "kind of source", SOURCE_TYPES),
    _one("liquid_mass_fraction", "", "液滴质量分数", "mass fraction of droplets"),
    _one("source_temperature_K", "K", "源温度", "temperature of the source"),
    *_SITE,
    _one("boiling_point_K", "K", "沸点", "boiling point"),
    _one("latent_heat_J_kg", "J/kg", "汽化热", "latent heat"),
    _one("vapour_cp_J_kg_K", "J/(kg·K)", "蒸气定压比热容", "heat capacity of the vapour"),
    _one("liquid_cp_J_kg_K", "J/(kg·K)", "液体比热容", "heat capacity of the liquid"),
    _one("liquid_density_kg_m3", "kg/m3", "液体密度", "liquid density"),
    _one("saturation_b_K", "", "饱和蒸气压常数 B（K）", "saturation constant B, in K"),
    _one("saturation_c_K", "", "饱和蒸气压常数 C（K）", "saturation constant C, in K"),
    _one("relative_humidity_percent", "%", "相对湿度", "relative humidity"),
    _one("inverse_obukhov_length_per_m", "", "莫宁-奥布霍夫长度的倒数（1/m）", "inverse Obukhov length, in 1/m"),
    *_QUESTIONS,
    _receptor_height(1.5),
)
GAUSSIAN_INPUTS = (
    *_RELEASE,
    _choice("coefficients", "扩散参数", "dispersion coefficients", COEFFICIENT_SETS, "tno"),
    *_SITE,
    _one("inversion_height_m", "m", "逆温层高度", "height of an inversion"),
    *_QUESTIONS,
    _receptor_height(2.0),
)
MULTI_PUFF_INPUTS = (
    *_RELEASE,
    _choice("terrain", "地形（用于稳定度提级）", "terrain, which shifts the stability class", TERRAINS, "country"),
    *_QUESTIONS,
    _receptor_height(0.0),
)

_THRESHOLD = _one("threshold_mg_m3", "mg/m3", "阈值", "threshold")
_RECEPTOR = (_one("x_m", "m", "下风向", "downwind"), _one("y_m", "m", "横风向", "across"))
_TIME_OF_PEAK = ("time_of_peak_s", "s", "峰值时刻", "time of peak")
_ARRIVAL = ("arrival_time_s", "s", "到达时刻", "arrival")
_REACH = (
    _one("distance_m", "m", "最远距离", "reach"),
    _one("half_width_m", "m", "最大半宽", "greatest half-width"),
    _one("widest_at_m", "m", "最大半宽处距离", "widest at"),
)
_AT_RECEPTORS = (
    _records(
        "receptors",
        "关心点",
        "Receptors",
        *_RECEPTOR,
        _one("peak_mg_m3", "mg/m3", "最大浓度", "peak"),
        _one(*_ARRIVAL),
        _one("death_probability", "", "死亡概率", "probability of death"),
    ),
    _records(
        "exceedances",
        "关心点超标情况",
        "Time above each threshold",
        *_RECEPTOR,
        _THRESHOLD,
        _one("from_s", "s", "超标时刻", "from"),
        _one("duration_s", "s", "持续时间", "for"),
    ),
)

SLAB_OUTPUTS = (
    _DISTANCES,
    _many("peak_z0_mg_m3", "mg/m3", "地面浓度", "peak at 0 m"),
    _many("peak_z1p5_mg_m3", "mg/m3", "1.5 m 处浓度", "peak at 1.5 m"),
    _many("peak_any_height_mg_m3", "mg/m3", "任意高度最大", "peak at any height"),
    _many("effective_half_width_m", "m", "有效半宽", "effective half-width"),
    _many(*_TIME_OF_PEAK),
    _many("cloud_duration_s", "s", "持续时间", "duration"),
    _many(*_ARRIVAL),
    _records(
        "threshold_distances",
        "各阈值的影响范围",
        "Reach of each threshold",
        _THRESHOLD,
        _one("distance_z1p5_m", "m", "1.5 m 处最远", "reach at 1.5 m"),
        _one("distance_any_height_m", "m", "任意高度最远", "reach at any height"),
        *_REACH,
    ),
    *_AT_RECEPTORS,
)
PASSIVE_OUTPUTS = (
    _DISTANCES,
    _many("peak_mg_m3", "mg/m3", "高峰浓度", "peak"),
    _many(*_TIME_OF_PEAK),
    _many(*_ARRIVAL),
    _records("threshold_distances", "各阈值的影响范围", "Reach of each threshold", _THRESHOLD, *_REACH),
    *_AT_RECEPTORS,
)
