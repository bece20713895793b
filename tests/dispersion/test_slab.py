import math
import subprocess
import sys

import pytest
from hypothesis import given, settings

from envrisk.calculators.dispersion.exposure import Curve, History
from envrisk.calculators.dispersion.slab.atmosphere import ambient_air, wind_at
from envrisk.calculators.dispersion.slab.case import Case
from envrisk.calculators.dispersion.slab.march import march
from envrisk.calculators.dispersion.slab.run import compiled_march, run
from envrisk.calculators.dispersion.slab.track import follow
from envrisk.model.errors import ImpossibleInputError
from tests.dispersion.releases import CHLORINE_JET, SUBSTANCES, slab_cases

POOL = {"source_type": "evaporating_pool", "source_area_m2": 50, "release_rate_kg_s": 1, "roughness_m": 0.1}
BURST = {"source_type": "instantaneous_or_short_pool", "instantaneous_mass_kg": 500, "release_rate_kg_s": 0}


def chlorine(**changes):
    return Case(**CHLORINE_JET | changes)


@pytest.mark.parametrize(
    ("changes", "metres"),
    [
        ({}, 3556),
        ({"averaging_time_s": 60}, 3876),
        ({"averaging_time_s": 1800}, 2854),
        ({"roughness_m": 1}, 2438),
        ({"wind_height_m": 2}, 2934),
        ({"source_area_m2": 0.001}, 3423),
        ({"liquid_mass_fraction": 0}, 3638),
    ],
)
def test_chlorine_reaches_as_far_as_in_the_original_program(changes, metres):
    assert Curve.of(run(chlorine(**changes)), 1.5).reach(58) == pytest.approx(metres, rel=0.03)


def test_a_pool_that_the_wind_cannot_clear_is_widened_as_in_the_original_program():
    field = run(chlorine(**POOL))
    assert field.track.source.pool_edge == pytest.approx(15.4, rel=0.06)
    assert Curve.of(field, 1.5).reach(58) == pytest.approx(2576, rel=0.05)


def test_a_pool_that_dries_before_the_wind_has_crossed_it_is_a_puff():
    track = run(chlorine(**POOL | {"release_duration_s": 5})).track
    assert not track.plume
    assert track.puff[0].half_width == pytest.approx(math.sqrt(50) / 2)


def test_a_cloud_keeps_pace_with_the_wind_as_it_touches_down_on_rough_ground():
    jet = {"source_type": "vertical_jet", "release_rate_kg_s": 0.4, "source_area_m2": 0.02, "source_height_m": 3}
    gas = {"molar_mass_kg_mol": 0.034, "vapour_cp_J_kg_K": 1000, "boiling_point_K": 213, "liquid_mass_fraction": 0}
    plume = run(chlorine(**jet, **gas, source_temperature_K=298, roughness_m=1)).track.plume
    landed = [cloud for cloud in plume if cloud.slumping]
    assert landed
    assert all(cloud.speed == pytest.approx(cloud.mean_wind, rel=0.025) for cloud in landed)


@pytest.mark.parametrize("stability", "ACDF")
def test_the_integral_of_the_wind_is_that_of_its_profile(stability):
    wind = ambient_air(chlorine(stability_class=stability, roughness_m=0.3)).wind
    summed = sum(wind_at(wind, (step + 0.5) / 100)[0] for step in range(3000)) / 100
    assert wind_at(wind, 10.0)[0] == pytest.approx(1.5)
    assert wind_at(wind, 30.0)[1] == pytest.approx(summed, rel=1e-5)


@settings(max_examples=80, derandomize=True, deadline=None, database=None)
@given(slab_cases())
def test_results_are_finite_and_the_cloud_holds_what_was_released(case):
    field = run(case)
    source = field.track.source
    peaks = [field.peak(x, 0, z) for x in field.distances for z in (0, 1.5, None)]
    assert all(0 <= value <= field.pure * (1 + 1e-9) for value in peaks + field.history(90, 0, 1.5)[1])
    assert field.distances[-1] >= case.max_distance_m * (1 - 1e-9)
    # The first eleven states may lie over a pool, or in a vertical jet's rise.
    for cloud in field.track.plume[11:]:
        flux = 2 * cloud.half_width * cloud.depth * cloud.speed * cloud.density * cloud.fraction
        assert flux == pytest.approx(case.release_rate_kg_s, rel=0.01)
    for cloud in field.track.puff:
        held = 4 * cloud.half_width * cloud.half_length * cloud.depth * cloud.density * cloud.fraction
        assert held == pytest.approx(source.burst_mass + source.rate * min(cloud.time, source.duration), rel=0.01)


def test_a_feeble_vertical_jet_on_the_ground_stays_a_cloud_of_ordinary_size():
    jet = {"source_type": "vertical_jet", "release_rate_kg_s": 2.4, "source_area_m2": 0.16, "source_height_m": 0}
    case = chlorine(**SUBSTANCES["carbon monoxide"], **jet, stability_class="A", wind_speed_m_s=4.3, roughness_m=0.01)
    assert run(case).around(100)[1].half_width < 200


def test_the_profiles_carry_the_whole_release_past_a_distance():
    field, x = run(chlorine(averaging_time_s=1, release_duration_s=3600)), 300
    section = field.around(x)[1]
    speed = next(cloud.speed for cloud in field.track.plume if cloud.x == section.x)
    across = sum(field.peak(section.x, y + 1, z / 5 + 0.1) for y in range(0, 500, 2) for z in range(150)) * 2 * 2 / 5
    assert across * speed / 1e6 == pytest.approx(1.6, rel=0.02)


@pytest.mark.parametrize("changes", [{"averaging_time_s": 1}, BURST | {"source_area_m2": 25, "averaging_time_s": 1}])
def test_a_history_rises_to_the_peak_and_dies_away(changes):
    field = run(chlorine(**changes))
    history = History(*field.history(1000, 0, 1.5))
    assert max(history.values) == pytest.approx(field.peak(1000, 0, 1.5), rel=0.1)
    assert max(history.values[0], history.values[-1]) < max(history.values) / 1000


def test_a_receptor_beside_the_mouth_of_a_jet_has_a_history():
    assert run(chlorine()).history(0.5, 0, 1.5)[0][-1] >= 600


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"molar_mass_kg_mol": 70.9}, "molar_mass_kg_mol = 70.9 is outside"),
        ({"air_temperature_K": 25}, "air_temperature_K"),
        ({"release_rate_kg_s": math.nan}, "release_rate_kg_s"),
        ({"release_rate_kg_s": 0}, "nothing is released"),
        ({"wind_speed_m_s": 0}, "calm"),
        ({"source_height_m": 300}, "mixing layer"),
        ({"stability_class": None}, "stability class"),
        ({"roughness_m": 2.5, "wind_height_m": 2}, "above the roughness"),
        ({"source_type": "fountain"}, "choose from"),
        (BURST | {"source_area_m2": 0.01}, "larger source area"),
    ],
)
def test_input_outside_the_model_is_refused_with_the_reason(changes, reason):
    with pytest.raises(ImpossibleInputError, match=reason):
        run(chlorine(**changes))


def test_compiled_code_follows_the_same_track():
    pytest.importorskip("numba")
    for case in (chlorine(), chlorine(**POOL), chlorine(**BURST, source_area_m2=25)):
        plain, compiled = follow(case, march), follow(case, compiled_march())
        assert (compiled.plume, compiled.puff) == (plain.plume, plain.puff)


def test_listing_the_calculators_loads_no_model_and_a_run_loads_no_compiler():
    script = (
        "import sys; from envrisk.calculators import find_calculator; slab = find_calculator('slab');"
        "assert not [name for name in sys.modules if 'dispersion.slab' in name];"
        "slab.run({'substance': 'Cl2', 'release_rate_kg_s': 1});"
        "assert not {'numpy', 'numba'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
