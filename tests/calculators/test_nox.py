"""The NOx manual's method against its published figures and a second writing of its formulas."""

from collections import Counter
from math import exp, pi, sqrt
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad

from envrisk.calculators import find_calculator
from envrisk.calculators.nox.compass import sector_of
from envrisk.model.errors import ImpossibleInputError
from tests.calculators import nox_by_hand as by_hand
from tests.calculators.running import between, run, seeded

CLASSES = ["A", "A-B", "B", "B-C", "C", "C-D", "D", "E", "F", "G"]
SOURCE = {"effective_height": 50, "distance": 800}
DUST = {"base_dustfall": 1310, "units": 2, "working_days": 20}
SIGMA_Z = by_hand.class_d(800)[1]


@pytest.mark.parametrize(
    ("wind", "regime", "expected"),
    [
        (1.0, "plume", by_hand.plume(800, 1, 50, SIGMA_Z)),
        (0.9, "weak_wind", by_hand.weak_wind(800, 0.9, 50, 0.270, 0.113)),
        (0.5, "weak_wind", by_hand.weak_wind(800, 0.5, 50, 0.270, 0.113)),
        (0.4, "calm", by_hand.calm(800, 50, 0.470, 0.113)),
    ],
)
def test_each_wind_has_its_formula(wind, regime, expected):
    found = run("jp-concentration", **SOURCE, gas_rate=0.002, wind_speed=wind, stability="D")
    assert (found["regime"], found["concentration_ppm"]) == (regime, approx(expected * 2000))


@pytest.mark.parametrize("stability", CLASSES)
@pytest.mark.parametrize("edge", [300, 500, 1000, 2000, 10000])
def test_the_pieces_of_each_spread_meet(stability, edge):
    """A mistyped coefficient would show as a jump. The published pieces meet to within 3%."""
    before, after = (run("jp-sigma", stability=stability, distance=edge + step) for step in (-0.01, 0.01))
    assert before == approx(after, rel=0.03)


def test_a_class_between_two_takes_their_geometric_mean():
    c, between_them, d = (run("jp-sigma", stability=each, distance=1500) for each in ("C", "C-D", "D"))
    assert between_them["sigma_z"] == approx(sqrt(c["sigma_z"] * d["sigma_z"]))


def test_the_whole_emission_passes_through_a_sector():
    def flux(height):
        found = run("jp-concentration", **SOURCE, wind_speed=3, stability="D", receptor_height=height)
        return found["dilution"] * 3 * 800 * pi / 8

    assert quad(flux, 0, 400)[0] == approx(1)


def test_a_calm_is_a_train_of_puffs_that_grow_where_they_are_released():
    """The calm formula against the physics that it comes from, which a misread formula would fail."""
    alpha, gamma = 0.470, 0.113

    def puff(age):
        across = exp(-(800**2) / (2 * (alpha * age) ** 2)) / (2 * pi * (alpha * age) ** 2)
        return across * by_hand.reflected(50, gamma * age) / (sqrt(2 * pi) * gamma * age)

    train = quad(lambda log_age: puff(exp(log_age)) * exp(log_age), 0, 20, epsabs=0)[0]
    assert run("jp-concentration", **SOURCE, wind_speed=0, stability="D")["dilution"] == approx(train)


def test_plume_rise():
    stack = {"stack_height": 160, "heat_emission": 1e4, "stability": "D"}
    windy = run("jp-plume-rise", **stack, wind_speed=8, wind_height=10)
    assert (windy["source_wind_speed"], windy["plume_rise"]) == approx((16, 0.175 * 100 / 8))
    assert run("jp-plume-rise", **stack, wind_speed=0, period="night")["plume_rise"] == approx(14 * 10**0.75)


def test_wind_carries_to_the_opposite_sector_and_a_calm_to_all():
    weather = [
        {"direction": "N", "wind_speed": 3, "stability": "D", "frequency": 90},
        {"wind_speed": 0, "stability": "D", "frequency": 10},
    ]
    found = run("jp-annual-mean", **SOURCE, weather=weather)
    calm = 0.1 * by_hand.calm(800, 50, 0.470, 0.113)
    assert (found["bearing"], found["dilution"]) == ("S", approx(0.9 * by_hand.plume(800, 3, 50, SIGMA_Z) + calm))
    assert [each["dilution"] for each in found["sectors"] if each["bearing"] != "S"] == approx([calm] * 15)


def test_calms_are_greatest_at_the_source_and_a_note_says_so():
    calms = {"effective_height": 50, "weather": [{"wind_speed": 0, "stability": "D"}]}
    assert "give the distance" in find_calculator("jp-annual-mean").run(calms).notes[0].en


def test_a_year_of_hours_gives_the_same_as_its_frequency_table():
    random = Random(1)
    hours = [(random.choice("NESW"), random.choice([0.2, 0.7, 1.5, 4]), random.choice(CLASSES)) for _ in range(8760)]
    fields = ("direction", "wind_speed", "stability")
    hourly = [dict(zip(fields, hour, strict=True)) for hour in hours]
    table = [dict(zip(fields, hour, strict=True), frequency=count / 87.6) for hour, count in Counter(hours).items()]
    first, second = (run("jp-annual-mean", **SOURCE, weather=weather) for weather in (hourly, table))
    assert (first["bearing"], first["dilution"]) == (second["bearing"], approx(second["dilution"]))


@pytest.mark.parametrize(
    ("written", "sector"), [("东北", 2), ("北北東", 1), ("wsw", 11), ("355°", 0), ("90", 4), ("静风", None)]
)
def test_directions_as_tables_write_them(written, sector):
    assert sector_of(written) == sector


@seeded
@given(between(1, 1e4), between(0, 0.1), st.sampled_from([("day", 0.3), ("night", 0)]))
def test_no2_grows_from_its_share_at_the_source_and_never_exceeds_nox(distance, ozone, period):
    found = run("jp-no2", nox=0.01, distance=distance, ozone=ozone, oxidation=0.23, period=period[0])
    assert found["no2_ppm"] == approx(0.01 * by_hand.no2_share(0.23, ozone, 2, distance, period[1]))
    assert 0.17 - 1e-12 <= found["no2_share"] <= 1


@pytest.mark.parametrize(
    ("name", "inputs", "expected"),
    [
        (
            "jp-unstable",
            {"wind_speed": 2, "stability": "B", "effective_height": 80, "distance": 600},
            by_hand.one_hour(2, 80, *by_hand.class_b(600)),
        ),
        (
            "jp-lid",
            {"wind_speed": 2, "stability": "B", "effective_height": 80, "distance": 900, "lid_height": 100},
            by_hand.one_hour(2, 80, *by_hand.class_b(900), range(-600, 601, 200)),
        ),
        (
            "jp-fumigation",
            {"wind_speed": 2, "effective_height": 80, "sigma_yc": 30, "sigma_zc": 20},
            1 / (sqrt(2 * pi) * 67.6 * 2 * 135.3),
        ),
        (
            "jp-downwash",
            {
                "wind_speed": 15,
                "stability": "D",
                "stack_height": 50,
                "exit_speed": 15,
                "stack_diameter": 1,
                "distance": 800,
            },
            by_hand.one_hour(15, 49, *by_hand.class_d(800)),
        ),
        (
            "jp-downdraft",
            {
                "wind_speed": 3,
                "stability": "D",
                "stack_height": 50,
                "building_height": 25,
                "plume_rise": 30,
                "distance": 800,
            },
            by_hand.one_hour(3, 76.1612, *by_hand.class_d(800)),
        ),
    ],
)
def test_the_one_hour_cases(name, inputs, expected):
    assert run(name, **inputs)["dilution"] == approx(expected)


@seeded
@given(between(10, 200), between(10, 2e4), st.sampled_from(["A", "B", "D"]))
def test_no_distance_beats_the_peak(height, distance, stability):
    case = {"wind_speed": 2, "stability": stability, "effective_height": height}
    assert run("jp-unstable", **case, distance=distance)["dilution"] <= run("jp-unstable", **case)["dilution"] * 1.001


@pytest.mark.parametrize(("wind", "reach"), [(2, 32.904), (0, 84.885)])
def test_a_plume_pierces_only_a_lid_within_its_reach(wind, reach):
    # F = 36.86 m⁴/s³ and b = 0.06809 m/s².
    plume = {"wind_speed": wind, "stability": "B", "stack_height": 50, "heat_emission": 1e6, "inversion": 2}
    assert [run("jp-lid", **plume, lid_height=50 + reach + gap)["penetrates"] for gap in (-0.01, 0.01)] == [True, False]


@pytest.mark.parametrize(("stack", "drop"), [(10, 9.99), (12, 9.99), (20, 3.8388), (25, 0), (40, 0)])
def test_the_drop_behind_a_building(stack, drop):
    found = run("jp-downdraft", wind_speed=3, stability="D", stack_height=stack, building_height=10, plume_rise=30)
    assert found["axis_drop"] == approx(drop)


@pytest.mark.parametrize(
    ("inputs", "nox", "particles"),
    [
        ((116, 0.144, 5.4, 0.22, 234), 321.2, 13.1),
        ((235, 0.076, 5.3, 0.15, 229), 344.5, 9.7),
        ((166, 0.066, 14.0, 0.41, 237), 539.3, 15.8),
        ((56, 0.128, 6.1, 0.27, 238), 153.1, 6.8),
    ],
)
def test_the_published_machines(inputs, nox, particles):
    names = ("power", "fuel_use", "nox_factor", "particle_factor", "test_fuel_use")
    found = run("jp-machinery", **dict(zip(names, inputs, strict=True)))
    assert found == approx({"nox": nox, "particles": particles}, abs=0.05)


@pytest.mark.parametrize(
    ("inputs", "share", "daily"),
    [
        ((0.000072, 0.001, 1.6372, 0.0007), 6.7, 0.002),
        ((0.000040, 0.005, 2.3139, 0.0033), 0.8, 0.015),
        ((0.000024, 0.014, 2.0644, 0.0056), 0.2, 0.035),
        ((0.0022, 0.005, 2.3139, 0.0033), 30.6, 0.020),
        ((0.0007, 0.013, 2.0644, 0.0056), 5.1, 0.034),
    ],
)
def test_the_published_statistics(inputs, share, daily):
    names = ("contribution", "background", "slope", "intercept")
    found = run("jp-daily-statistic", **dict(zip(names, inputs, strict=True)))
    assert (round(found["share"], 1), round(found["daily"], 3)) == (share, daily)


@pytest.mark.parametrize("decline", [1.7, 2])
def test_dust_from_an_area_is_the_integral_of_dust_from_its_points(decline):
    def from_ring(distance):
        return (
            run("jp-dustfall", **DUST, decline=decline, distance=distance, wind_speed=2)["dustfall"] * distance * pi / 8
        )

    sectors = [{"frequency": 10, "wind_speed": 2, "near": 20, "far": 60}]
    found = run("jp-dustfall", **DUST, decline=decline, area=1000, sectors=sectors)
    assert found["dustfall"] == approx(0.1 * quad(from_ring, 20, 60)[0] / 1000)


def test_dust_floors_wind_and_distance_at_one():
    assert run("jp-dustfall", **DUST, decline=1.7, distance=0.2, wind_speed=0.3)["dustfall"] == approx(1310 * 40)


@pytest.mark.parametrize(
    ("weather", "reason"),
    [
        ([{"direction": "N", "frequency": 1}], "per cent"),
        ([{"direction": "N", "frequency": 70}, {"direction": "S", "frequency": 70}], "more than the year"),
        ([{"frequency": 100}], "needs a direction"),
        ([{"direction": "up"}], "no direction"),
        ([{"direction": "N", "wind_speed": 999}], "Row 1"),
    ],
)
def test_impossible_weather_is_refused(weather, reason):
    with pytest.raises(ImpossibleInputError, match=reason):
        run("jp-annual-mean", **SOURCE, weather=[{"wind_speed": 3, "stability": "D"} | row for row in weather])
