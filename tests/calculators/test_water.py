"""Accident water by plain arithmetic, and transport against numerical integration of a point release."""

from math import exp, pi, sqrt

import pytest
from hypothesis import given
from pytest import approx
from scipy.integrate import quad

from tests.calculators.running import between, run, seeded

RIVER = {"release_mass": 100, "duration": 600, "cross_section": 20, "velocity": 0.5, "dispersion": 10}
AQUIFER = {"distance": 50, "velocity": 0.2, "dispersion": 2}
UNITS = [
    {"material_volume": 500, "fire_water_volume": 200, "transfer_volume": 450},
    {"material_volume": 50, "fire_water_volume": 400},
]


def point_release(distance, time, velocity, dispersion, decay):
    return exp(-((distance - velocity * time) ** 2) / (4 * dispersion * time) - decay * time) / sqrt(
        4 * pi * dispersion * time
    )


@pytest.mark.parametrize(
    ("name", "inputs", "output", "expected"),
    [
        ("fire-water", {"flow": 25, "indoor_flow": 10, "duration": 3}, "fire_water_volume", 35 * 10800 / 1000),
        (
            "fire-water",
            {"flow": 25, "duration": 3, "other_flow": 30, "other_duration": 1},
            "fire_water_volume",
            270 + 108,
        ),
        ("rain-water", {"catchment_area": 2, "annual_rainfall": 1200, "rain_days": 120}, "rain_volume", 20000 * 0.010),
        (
            "accident-pool",
            {
                "material_volume": 50,
                "fire_water_volume": 378,
                "transfer_volume": 30,
                "wastewater_volume": 5,
                "rain_volume": 200,
            },
            "pool_volume",
            603,
        ),
        ("accident-pool", {"units": UNITS, "catchment_area": 1, "daily_rainfall": 8}, "pool_volume", 450 + 80),
        (
            "accident-pool-gb50483",
            {"material_volume": 50, "fire_water_volume": 378, "transfer_volume": 100, "rain_volume": 20},
            "pool_volume",
            348,
        ),
        (
            "accident-pool-gb50483",
            {"material_volume": 5, "fire_water_volume": 10, "transfer_volume": 100},
            "pool_volume",
            0,
        ),
        (
            "complete-mixing",
            {"effluent_flow": 1, "effluent_concentration": 100, "river_flow": 9, "background": 10},
            "mixed_concentration",
            19,
        ),
        (
            "groundwater-transport",
            {
                "source_concentration": 1,
                "distance": 50,
                "permeability": 10,
                "gradient": 0.005,
                "porosity": 0.25,
                "dispersivity": 10,
            },
            "travel_time",
            250,
        ),
    ],
)
def test_against_separate_working(name, inputs, output, expected):
    assert run(name, **inputs)[output] == approx(expected)


@seeded
@given(between(0, 10), between(0, 1e4), between(0.01, 1e3), between(0, 50))
def test_mixing_conserves_mass(flow, concentration, river, background):
    mixed = run(
        "complete-mixing",
        effluent_flow=flow,
        effluent_concentration=concentration,
        river_flow=river,
        background=background,
    )["mixed_concentration"]
    assert mixed * (flow + river) == approx(flow * concentration + river * background)


@seeded
@given(between(100, 3000), between(0.5, 1.5), between(0, 20))
def test_a_finite_release_is_the_sum_of_its_instants(distance, lateness, decay):
    time = 300 + lateness * distance / 0.5
    found = run("river-release", **RIVER, distance=distance, time=time, decay=decay)
    total = quad(lambda age: point_release(distance, age, 0.5, 10, decay / 86400), max(time - 600, 0), time)[0]
    assert found["concentration"] == approx(1e5 / 20 / 600 * total, rel=1e-5, abs=1e-9)
    assert found["concentration"] <= found["peak_concentration"] + 1e-9


def test_all_that_enters_a_river_passes_downstream():
    def grams_a_second(time):
        return 20 * 0.5 * run("river-release", **RIVER, distance=1000, time=time)["concentration"]

    assert quad(grams_a_second, 1, 10000, points=[2300], epsrel=1e-5)[0] == approx(1e5, rel=1e-4)


def test_a_river_is_at_the_limit_at_both_ends_of_the_exceedance_and_at_its_reach():
    river = RIVER | {"background": 1}
    found = run("river-release", **river, distance=1000, limit=4)
    for time in (found["exceedance_start"], found["exceedance_start"] + found["exceedance_duration"]):
        assert run("river-release", **river, distance=1000, time=time)["concentration"] == approx(4)
    assert run("river-release", **river, distance=found["reach"])["peak_concentration"] == approx(4)


@seeded
@given(between(20, 1500), between(0, 0.01), between(10, 2000))
def test_a_held_source_is_the_sum_of_first_arrivals(time, decay, duration):
    found = run("groundwater-transport", **AQUIFER, source_concentration=100, time=time, decay=decay, duration=duration)
    total = quad(lambda age: 50 / age * point_release(50, age, 0.2, 2, decay), max(time - duration, 0), time)[0]
    assert found["concentration"] == approx(100 * total, rel=1e-5, abs=1e-9)
    assert found["concentration"] <= found["peak_concentration"] + 1e-9 <= 100


def test_a_sharp_front_far_away_does_not_overflow():
    found = run("groundwater-transport", source_concentration=10, distance=5000, velocity=1, dispersion=0.01, time=5000)
    assert found["concentration"] == approx(5, rel=1e-2)


@seeded
@given(between(20, 1500), between(0, 0.01))
def test_a_pulse_in_groundwater(time, decay):
    found = run("groundwater-pulse", **AQUIFER, release_mass=2, cross_section=10, porosity=0.25, time=time, decay=decay)
    assert found["concentration"] == approx(2000 / (10 * 0.25) * point_release(50, time, 0.2, 2, decay))
    assert found["concentration"] <= found["peak_concentration"] + 1e-9
