"""Evaporation, fire, buoyancy and probits. Each expected figure is worked in the comment beside it."""

from math import log, pi
from statistics import NormalDist

import pytest
from hypothesis import given
from pytest import approx

from tests.calculators.running import between, run, seeded

POOL = {
    "vapour_pressure": 16900,
    "molar_mass": 0.032,
    "ambient_temperature": 298,
    "stability_n": 0.3,
    "stability_a": 5.285e-3,
}
COLD = {"pool_area": 50, "conductivity": 1.1, "diffusivity": 1.29e-7, "boiling_point": 240, "latent_heat": 1.37e6}
FLASH = {"leak_rate": 2, "heat_capacity": 4600, "boiling_point": 240, "latent_heat": 1.38e6}
HEAVY = {"release_density": 3, "air_density": 1.2, "wind_speed": 1.5}


@pytest.mark.parametrize(
    ("name", "inputs", "output", "expected"),
    [
        # 2 m³ spread 5 mm thin, and then held by a bund.
        ("pool-size", {"leak_mass": 1600, "density": 800, "least_thickness": 0.005}, "pool_area", 400),
        (
            "pool-size",
            {"leak_mass": 1600, "density": 800, "least_thickness": 0.005, "bund_area": 100},
            "pool_depth",
            0.02,
        ),
        ("pool-size", {"bund_area": 314.16}, "pool_radius", 10),
        # 4600 × 60 / 1.38e6 = 0.2 of 2 kg/s.
        ("flash-evaporation", FLASH | {"temperature": 300}, "flash_rate", 0.4),
        # 1.1 × 50 × 58 = 3190, over 1.37e6 × √(2.4316e-4) = 21363.
        ("heat-evaporation", COLD | {"ambient_temperature": 298, "duration": 600}, "heat_rate", 0.14932),
        ("heat-evaporation", COLD | {"ambient_temperature": 230, "duration": 600}, "heat_rate", 0),
        # 1.15360e-3 × 1.5^0.73913 (1.34944) × 5^1.86957 (20.2662).
        ("mass-evaporation", POOL | {"wind_speed": 1.5, "pool_radius": 5}, "mass_rate", 0.031549),
        (
            "mass-evaporation",
            POOL | {"wind_speed": 1.5, "pool_area": 78.54, "duration": 1800},
            "evaporated_mass",
            56.79,
        ),
        # 0.4 × 600 + 0.03 × 1800.
        (
            "total-evaporation",
            {"flash_rate": 0.4, "flash_time": 600, "mass_rate": 0.03, "mass_time": 1800},
            "evaporated_mass",
            294,
        ),
        # 5 kg of sulphur burns to 10 kg of SO₂.
        ("fire-so2", {"burning_rate": 1000, "sulphur_content": 0.5}, "so2_rate", 10),
        # 2330 × 0.03 × 0.85 × 0.002.
        ("fire-co", {"burning_rate": 0.002, "incomplete_combustion": 3}, "co_rate", 0.11883),
        # A mole fills 22.414 L at 0 °C.
        ("gas-density", {"molar_mass": 0.022414, "temperature": 273.15}, "gas_density", 1),
        ("travel-time", {"distance": 150, "wind_speed": 1.5}, "travel_time", 200),
        # ∛(9.81 × 0.2 / 2 × 1.5) = 1.13742, over 1.5.
        ("richardson-continuous", HEAVY | {"release_rate": 0.6, "source_diameter": 2}, "richardson", 0.75828),
        # 9.81 × ∛8 / 2.25 × 1.5.
        ("richardson-instantaneous", HEAVY | {"release_mass": 24}, "richardson", 13.08),
        # −6.35 + 0.5 × (2.75 × 6.90776 + 3.40120).
        (
            "probit",
            {"concentration": 1000, "exposure_time": 30, "probit_a": -6.35, "probit_b": 0.5, "probit_n": 2.75},
            "probit",
            4.8488,
        ),
        ("death-probability", {"probit": 6.2816}, "probability", 0.9),
    ],
)
def test_against_separate_working(name, inputs, output, expected):
    assert run(name, **inputs)[output] == approx(expected, rel=2e-4)


@seeded
@given(between(1, 1e6), between(500, 2000), between(0.001, 0.05), between(1, 1e4))
def test_a_pool_holds_what_was_spilt_and_stays_in_its_bund(mass, density, thickness, bund):
    pool = run("pool-size", leak_mass=mass, density=density, least_thickness=thickness, bund_area=bund)
    assert pool["pool_area"] <= bund
    assert pi * pool["pool_radius"] ** 2 * pool["pool_depth"] * density == approx(mass)


@seeded
@given(between(100, 2000))
def test_no_more_flashes_than_leaks(temperature):
    assert 0 <= run("flash-evaporation", **FLASH, temperature=temperature)["flash_rate"] <= FLASH["leak_rate"]


@seeded
@given(between(1, 1e4))
def test_the_ground_gives_half_the_heat_after_four_times_as_long(time):
    early, late = (run("heat-evaporation", **COLD, ambient_temperature=298, duration=t) for t in (time, 4 * time))
    assert late["heat_rate"] == approx(early["heat_rate"] / 2)


@seeded
@given(between(0.1, 20), between(0.1, 100), between(1.01, 3))
def test_wind_and_size_speed_evaporation(wind, radius, factor):
    def rate(wind, radius):
        return run("mass-evaporation", **POOL, wind_speed=wind, pool_radius=radius)["mass_rate"]

    assert rate(wind, radius) < min(rate(wind * factor, radius), rate(wind, radius * factor))


@seeded
@given(between(0.05, 10))
def test_the_richardson_number_has_the_sign_of_the_excess_density(density):
    release = HEAVY | {"release_density": density}
    continuous = run("richardson-continuous", **release, release_rate=1, source_diameter=1)["richardson"]
    instantaneous = run("richardson-instantaneous", **release, release_mass=100)["richardson"]
    assert (continuous > 0) == (instantaneous > 0) == (density > 1.2)


@seeded
@given(between(1, 1e5), between(0.1, 120))
def test_death_follows_the_normal_distribution_of_the_probit(concentration, minutes):
    found = run("probit", concentration=concentration, exposure_time=minutes, probit_a=-15.6, probit_b=1, probit_n=2)
    probit = -15.6 + 2 * log(concentration) + log(minutes)
    assert found["probability"] == approx(NormalDist(5).cdf(probit), abs=1e-12)
