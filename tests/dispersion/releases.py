"""Releases for the tests, and a strategy that draws plausible ones."""

from hypothesis import strategies as st

from envrisk.calculators.dispersion.limits import SOURCE_TYPES
from envrisk.calculators.dispersion.slab.case import Case

_PROPERTY_NAMES = (
    *("molar_mass_kg_mol", "vapour_cp_J_kg_K", "boiling_point_K"),
    *("latent_heat_J_kg", "liquid_cp_J_kg_K", "liquid_density_kg_m3"),
)
SUBSTANCES = {
    name: dict(zip(_PROPERTY_NAMES, values, strict=True))
    for name, values in {
        "chlorine": (0.0709, 480, 239.1, 288e3, 930, 1560),
        "ammonia": (0.01703, 2090, 239.8, 1370e3, 4450, 680),
        "methane": (0.01604, 2220, 111.7, 510e3, 3480, 422),
        "toluene": (0.0921, 1130, 383.8, 361e3, 1700, 865),
        "methanol": (0.032, 1380, 337.7, 1100e3, 2530, 790),
        "phosgene": (0.0989, 580, 280.7, 249e3, 1020, 1380),
        "carbon monoxide": (0.028, 1040, 81.6, 215e3, 2160, 790),
    }.items()
}
CHLORINE_JET = SUBSTANCES["chlorine"] | {
    "source_type": "horizontal_jet",
    "liquid_mass_fraction": 0.82,
    "source_temperature_K": 239.1,
    "release_rate_kg_s": 1.6,
    "source_area_m2": 0.01,
    "release_duration_s": 600,
    "source_height_m": 1,
    "averaging_time_s": 600,
    "max_distance_m": 5000,
    "roughness_m": 0.03,
    "wind_height_m": 10,
    "wind_speed_m_s": 1.5,
    "air_temperature_K": 298.15,
    "relative_humidity_percent": 50,
    "stability_class": "F",
}


def magnitudes(low, high):
    """Spread evenly over the powers of ten."""
    return st.integers(0, 1000).map(lambda step: low * (high / low) ** (step / 1000))


@st.composite
def slab_cases(draw):
    kind, rate = draw(st.sampled_from(SOURCE_TYPES)), draw(magnitudes(1e-3, 100))
    mass = draw(st.just(0) | magnitudes(1, 2e4)) if kind.startswith("instant") else 0
    if kind.endswith("jet"):
        area = rate / draw(magnitudes(10, 1000))
    else:
        area = mass / draw(magnitudes(1, 50)) or rate / draw(magnitudes(3e-4, 0.2))
    return Case(
        **SUBSTANCES[draw(st.sampled_from(sorted(SUBSTANCES)))],
        source_type=kind,
        liquid_mass_fraction=draw(st.sampled_from([0, 0.4, 0.85])),
        source_temperature_K=draw(st.sampled_from([100, 300])),
        release_rate_kg_s=draw(st.sampled_from([0, rate])) if mass else rate,
        source_area_m2=area,
        release_duration_s=draw(magnitudes(5, 7200)),
        instantaneous_mass_kg=mass,
        source_height_m=draw(st.just(0) | magnitudes(0.2, 30)),
        averaging_time_s=draw(st.just(0) | magnitudes(1, 3600)),
        max_distance_m=draw(magnitudes(100, 5e4)),
        roughness_m=draw(magnitudes(1e-4, 1.3)),
        wind_height_m=10,
        wind_speed_m_s=draw(magnitudes(0.5, 12)),
        air_temperature_K=draw(st.integers(245, 315)),
        relative_humidity_percent=draw(st.integers(0, 100)),
        stability_class=draw(st.sampled_from("ABCDEF")),
    )
