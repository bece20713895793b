"""The inputs of one run, and the limits of the model."""

from dataclasses import dataclass

from ....model.text import Text
from ..limits import (
    HORIZONTAL_JET,
    INSTANTANEOUS,
    SOURCE_TYPES,
    STABILITY_CLASSES,
    VERTICAL_JET,
    refuse,
    require_choice,
    require_limits,
)

_LEAST_WIND = 0.1
_LEAST_RELEASE = 1e-9


@dataclass(frozen=True, slots=True, kw_only=True)
class Case:
    """One release in one weather. A jet's area is that after expansion to air pressure, not that of the hole.

    ``inverse_obukhov_length_per_m`` is read only when there is no ``stability_class``.
    """

    source_type: str
    molar_mass_kg_mol: float
    vapour_cp_J_kg_K: float
    boiling_point_K: float
    latent_heat_J_kg: float
    liquid_cp_J_kg_K: float
    liquid_density_kg_m3: float
    saturation_b_K: float | None = None
    saturation_c_K: float | None = None
    liquid_mass_fraction: float = 0.0
    source_temperature_K: float
    release_rate_kg_s: float = 0.0
    source_area_m2: float
    release_duration_s: float = 0.0
    instantaneous_mass_kg: float = 0.0
    source_height_m: float = 0.0
    averaging_time_s: float
    max_distance_m: float
    roughness_m: float
    wind_height_m: float
    wind_speed_m_s: float
    air_temperature_K: float
    relative_humidity_percent: float
    stability_class: str | None = None
    inverse_obukhov_length_per_m: float | None = None

    def __post_init__(self) -> None:
        require_choice("source_type", self.source_type, SOURCE_TYPES)
        require_limits(self)
        if self.wind_speed_m_s < _LEAST_WIND:
            refuse(Text("SLAB 模型不适用于静风：请用 multi-puff", "SLAB does not hold in a calm: use multi-puff"))
        if self.stability_class is not None:
            require_choice("stability_class", self.stability_class, STABILITY_CLASSES)
        elif self.inverse_obukhov_length_per_m is None:
            refuse(
                Text("须给出大气稳定度或莫宁-奥布霍夫长度的倒数", "give a stability class or an inverse Obukhov length")
            )
        if self.wind_height_m <= self.roughness_m:
            refuse(Text("测风高度须大于地表粗糙度", "the wind must be measured above the roughness length"))
        if self.boiling_point_K + (self.saturation_c_K or 0.0) < 10:
            refuse(Text("饱和蒸气压常数 saturation_c_K 与沸点不相容", "saturation_c_K does not suit the boiling point"))
        flows = self.release_rate_kg_s >= _LEAST_RELEASE and self.release_duration_s >= 0.1
        if not flows and not self.bursts:
            refuse(
                Text(
                    "没有物质释放：须给出释放速率和持续时间（不短于 0.1 s），或瞬时源的释放量",
                    "nothing is released: give a rate and a duration of 0.1 s or more, or an instantaneous mass",
                )
            )

    @property
    def bursts(self) -> bool:
        """Whether a mass is released all at once."""
        return self.source_type == INSTANTANEOUS and self.instantaneous_mass_kg >= _LEAST_RELEASE

    @property
    def droplets(self) -> float:
        """The liquid mass fraction that the model uses: a pool gives off only vapour."""
        return self.liquid_mass_fraction if self.bursts or self.source_type in (HORIZONTAL_JET, VERTICAL_JET) else 0.0
