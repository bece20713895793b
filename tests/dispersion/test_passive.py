import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.calculators.dispersion.exposure import Curve, History, footprint
from envrisk.calculators.dispersion.gaussian import GaussianCase, gaussian_field
from envrisk.calculators.dispersion.limits import COEFFICIENT_SETS, TERRAINS
from envrisk.calculators.dispersion.multi_puff import MultiPuffCase, multi_puff_field
from envrisk.model.errors import ImpossibleInputError
from envrisk.substances import Probit
from tests.dispersion.releases import magnitudes

STEADY = {"release_rate_kg_s": 0.1, "release_duration_s": 36000, "stability_class": "F", "wind_speed_m_s": 1.5}
SEEDED = settings(max_examples=40, derandomize=True, deadline=None, database=None)


def gaussian(**changes):
    site = {"coefficients": "tno", "roughness_m": 0.1, "wind_height_m": 10, "averaging_time_s": 600}
    return gaussian_field(GaussianCase(max_distance_m=1e4, **STEADY | site | changes))


def multi_puff(**changes):
    return multi_puff_field(MultiPuffCase(max_distance_m=1e4, **STEADY | {"terrain": "country"} | changes))


# Worked separately from the formulas. None of these is output of AFTOX.
@pytest.mark.parametrize(
    ("name", "roughness", "at_100_m", "at_3_km", "reach_of_95"),
    [
        ("briggs-rural", 0.1, 3432, 7.981, 656),
        ("briggs-urban", 0.1, 263.7, 0.932, 171),
        ("isc3", 0.1, 2242, 8.558, 630),
        ("tno", 0.1, 1953, 9.303, 683),
        ("recalled", 0.03, 2759, 12.11, 825),
        ("recalled", 1, 634.7, 4.134, 361),
    ],
)
def test_a_steady_plume_by_each_set_of_coefficients(name, roughness, at_100_m, at_3_km, reach_of_95):
    field = gaussian(coefficients=name, roughness_m=roughness)
    found = [field.peak(100, 0, 0), field.peak(3000, 0, 0), Curve.of(field, 0).reach(95)]
    assert found == pytest.approx([at_100_m, at_3_km, reach_of_95], rel=0.005)


def test_the_documented_rules_of_wind_roughness_and_averaging():
    assert gaussian(wind_speed_m_s=0).speed == 0.5
    assert gaussian(wind_height_m=2).speed == pytest.approx(1.5 * 5**0.55)
    assert gaussian(roughness_m=2).spread(500) == gaussian(roughness_m=1).spread(500)
    ten_minutes = gaussian().spread(500)[0]
    assert gaussian(averaging_time_s=None).spread(500)[0] == pytest.approx(ten_minutes * 1.5**0.2)
    assert gaussian(release_duration_s=10).spread(500)[0] == pytest.approx(ten_minutes * 0.1**0.2)


def test_an_inversion_traps_the_cloud_on_its_own_side():
    trapped = gaussian(stability_class="B", inversion_height_m=100)
    across = trapped.spread(8000)[0]
    assert trapped.peak(8000, 0, 0) == pytest.approx(1e5 / (math.sqrt(2 * math.pi) * across * 100 * 1.5))
    assert gaussian(inversion_height_m=60, source_height_m=80).peak(3000, 0, 2) == 0
    assert gaussian(stability_class="B", inversion_height_m=600).lid is None
    assert gaussian(stability_class="B", inversion_height_m=30).spread(500) == gaussian().spread(500)


def test_a_burst_of_gas_starts_no_stronger_than_the_pure_gas():
    burst = {"release_rate_kg_s": 0, "instantaneous_mass_kg": 1000}
    assert gaussian(**burst, gas_density_kg_m3=3).peak(5, 0, 0) < 3e6 < gaussian(**burst).peak(5, 0, 0)


@SEEDED
@given(
    st.sampled_from(COEFFICIENT_SETS),
    st.sampled_from("ABCDEF"),
    magnitudes(0.005, 1),
    magnitudes(50, 5000),
    st.none() | magnitudes(60, 400),
)
def test_a_gaussian_plume_carries_the_whole_rate(name, stability, roughness, x, lid):
    field = gaussian(
        coefficients=name, stability_class=stability, roughness_m=roughness, inversion_height_m=lid, source_height_m=5
    )
    across, up = field.spread(x)
    dy, dz = across / 2, min(lid or math.inf, 5 + 5 * up) / 60
    total = sum(field.peak(x, y * dy, (z + 0.5) * dz) for y in range(-10, 11) for z in range(60)) * dy * dz
    assert total * field.speed / 1e6 == pytest.approx(0.1, rel=0.01)


def test_multi_puff_shifts_the_class_before_looking_it_up():
    # C-D at 500 m: σy = 0.14394 × 500^0.926849 = 45.68 and σz = 0.126152 × 500^0.838628 = 23.14.
    field = multi_puff(stability_class="D", wind_speed_m_s=2)
    assert field.peak(500, 0, 0) == pytest.approx(1e5 / (math.pi * 2 * 45.68 * 23.14), rel=0.001)


def test_a_long_release_in_a_calm_settles_to_the_inverse_square():
    # With no wind the sum of puffs tends to 2Q / ((2π)^1.5 · γz · r²), and γz is 0.12 in class D.
    field = multi_puff(stability_class="D", wind_speed_m_s=0)
    assert field.peak(30, 40, 0) == pytest.approx(2e5 / ((2 * math.pi) ** 1.5 * 0.12 * 50**2), rel=0.001)
    assert min(x for x, _ in footprint(field, 0, 10)) < -50


def test_light_wind_is_the_sum_of_its_puffs():
    def puff(age):
        across, up = 0.24 * age, 0.05 * age
        exponent = ((200 - age) ** 2 + 20**2) / (2 * across**2) + 4**2 / (2 * up**2)
        return 2e5 * math.exp(-exponent) / ((2 * math.pi) ** 1.5 * across**2 * up)

    field = multi_puff(wind_speed_m_s=1, release_duration_s=120, source_height_m=4)
    summed = [sum(puff(end - second - 0.5) for second in range(120)) for end in range(120, 500, 2)]
    assert field.peak(200, 20, 0) == pytest.approx(max(summed), rel=0.001)


@SEEDED
@given(
    st.sampled_from(TERRAINS), st.sampled_from("ABCDEF"), magnitudes(0.05, 8), magnitudes(1, 7200), magnitudes(5, 9000)
)
def test_a_multi_puff_history_is_finite_and_tops_out_at_the_peak(terrain, stability, wind, duration, x):
    field = multi_puff(terrain=terrain, stability_class=stability, wind_speed_m_s=wind, release_duration_s=duration)
    values = field.history(x, 0, 0)[1]
    assert all(0 <= value < math.inf for value in values)
    assert max(values) == pytest.approx(field.peak(x, 0, 0), rel=0.03)


def test_arrival_duration_and_death_at_a_receptor():
    field = gaussian(release_rate_kg_s=1, release_duration_s=1800)
    history, peak = History(*field.history(300, 0, 0)), field.peak(300, 0, 0)
    assert history.above(peak / 2) == pytest.approx((200, 1800), rel=0.005)
    assert history.above(2 * peak) == (None, 0)
    assert history.time_of_peak == pytest.approx(200 + 900, rel=0.01)
    # Constants that make Y = 5 + 1 for this concentration over 30 minutes, where the normal curve gives 84.1%.
    assert history.death_probability(Probit("", 6 - math.log(peak * 30), 1, 1)) == pytest.approx(0.841, abs=0.002)


def test_a_footprint_is_as_wide_as_the_gaussian_profile_says():
    field = gaussian()
    x, width = max(footprint(field, 0, 95), key=lambda edge: edge[1])
    assert width == pytest.approx(field.spread(x)[0] * math.sqrt(2 * math.log(field.peak(x, 0, 0) / 95)), rel=0.002)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"instantaneous_mass_kg": 5}, "either"),
        ({"wind_speed_m_s": -1}, "outside"),
        ({"stability_class": "G"}, "choose"),
    ],
)
@pytest.mark.parametrize("model", [gaussian, multi_puff])
def test_impossible_releases_are_refused(model, changes, reason):
    with pytest.raises(ImpossibleInputError, match=reason):
        model(**changes)
