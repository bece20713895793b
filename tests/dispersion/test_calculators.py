import json
import subprocess
import sys

import pytest

from envrisk.calculators import find_calculator
from envrisk.model.errors import ImpossibleInputError
from tests.dispersion.releases import CHLORINE_JET

LISTS = (
    *("x_m", "peak_z0_mg_m3", "peak_z1p5_mg_m3", "peak_any_height_mg_m3", "effective_half_width_m"),
    *("time_of_peak_s", "cloud_duration_s", "arrival_time_s"),
)


def calculate(name, **given):
    return find_calculator(name).run(given)


def test_a_case_file_gives_its_lists_at_the_top_level(tmp_path):
    unused = {"saturation_b_K": None, "saturation_c_K": None, "inverse_obukhov_length_per_m": None}
    asked = {"substance": "a test gas", "x_m": [100, 1000], "thresholds_mg_m3": [58, 1e-3, 1e7]}
    (tmp_path / "case.json").write_text(json.dumps(CHLORINE_JET | unused | asked))
    command = [sys.executable, "-c", "from envrisk.commands.app import main; main()", "calc", "slab"]
    shown = subprocess.run(
        [*command, "--input", tmp_path / "case.json", "--format", "json"], capture_output=True, check=True
    )
    found = json.loads(shown.stdout)
    assert [len(found[name]) for name in LISTS] == [2] * len(LISTS)
    assert found["peak_z1p5_mg_m3"] == pytest.approx([5960, 483], rel=0.05)  # the original program's
    reaches = [row["distance_z1p5_m"] for row in found["threshold_distances"]]
    assert reaches == [pytest.approx(3556, rel=0.03), None, 0]


@pytest.mark.parametrize("model", ["slab", "gaussian", "multi-puff"])
@pytest.mark.parametrize("name", ["液氯", "7782-50-5"])
def test_a_substance_and_a_rate_are_enough(model, name):
    found = calculate(model, substance=name, release_rate_kg_s=0.2, receptors_x_m=[100, 100], receptors_y_m=[0, 900])
    first, second = found.outputs["threshold_distances"]
    assert (first["threshold_mg_m3"], second["threshold_mg_m3"]) == (58, 5.8)
    assert 500 < first["distance_m"] < second["distance_m"] < 10000
    assert 0 < first["half_width_m"] < second["half_width_m"]
    downwind, aside = found.outputs["receptors"]
    assert downwind["death_probability"] > 0.1 > 1e-6 > aside["death_probability"]
    assert [row["duration_s"] > 500 for row in found.outputs["exceedances"]] == [True, True, False, False]
    assert "stability_class = F; wind_speed_m_s = 1.5" in found.notes[0].en
    assert [chart.kind for chart in found.charts] == ["curve", "map"]


@pytest.mark.parametrize(
    ("given", "source"),
    [
        ({"substance": "甲苯", "release_rate_kg_s": 0.1}, "evaporating_pool"),
        ({"substance": "氯化氢", "release_rate_kg_s": 0.1}, "horizontal_jet"),
        ({"substance": "氯气", "instantaneous_mass_kg": 500}, "instantaneous_or_short_pool"),
    ],
)
def test_the_kind_of_source_follows_the_substance(given, source):
    assert f"source_type = {source}" in calculate("slab", **given).notes[0].en


def test_the_gaussian_model_says_that_it_is_not_aftox():
    assert "not AFTOX" in calculate("gaussian", release_rate_kg_s=1).notes[-1].en


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        ({"substance": "柴油"}, "properties are missing"),
        ({"x_m": [90000], "max_distance_m": 500}, "raise max_distance_m"),
        ({"x_m": [-5]}, "x_m = -5"),
        ({"thresholds_mg_m3": [0]}, "thresholds_mg_m3"),
        ({"receptors_x_m": [100, 200], "receptors_y_m": [0]}, "one value for each"),
        ({"probit_a": -6}, "all of probit_a"),
        ({"release_rate_kg_s": None}, "nothing is released"),
    ],
)
def test_a_question_that_cannot_be_answered_is_refused(given, reason):
    with pytest.raises(ImpossibleInputError, match=reason):
        calculate("slab", **{"substance": "氯气", "release_rate_kg_s": 1} | given)
