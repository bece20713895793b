"""Source accounting against the worked examples in the drafting notes of HJ 990-2018."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from envrisk.model.errors import ImpossibleInputError
from tests.calculators.running import between, run, seeded

GAS = {"concentrations": [6.4, 4.4, 13.0, 10.0], "flows": [1024, 895, 1011, 982], "hours": 7200}
FACTOR = {"output": 45000, "water_factor": 142.71, "factor": 160520, "removal": 83.8}
BALANCE = {"fresh_water": 2400, "water_in_materials": 80, "water_in_product": 20, "drying_loss": 375, "other_loss": 120}


@pytest.mark.parametrize(
    ("name", "inputs", "printed"),
    [
        ("measured-water", {"concentrations": [880, 843, 907], "volumes": [1862.91]}, {"discharged": "1.63"}),
        (
            "measured-water",
            {"concentrations": [42, 38, 64, 52], "volumes": [1184.32, 76932.14, 96712.98, 126228.3]},
            {"discharged": "15.73"},
        ),
        ("measured-gas", GAS, {"mean_concentration": "8.55", "mean_flow": "978", "stack": "0.060"}),
        ("water-balance", BALANCE, {"daily_discharge": "1965"}),
        (
            "analogy-water",
            {"reference_generated": 441.29, "reference_output": 15000, "output": 20000, "removal": 97},
            {"discharged": "17.65"},
        ),
        ("emission-factor", FACTOR, {"generated": "7223.4", "discharged": "1170.2"}),
        (
            "analogy-gas",
            {"reference_generated": 19.23, "reference_output": 6700, "output": 8200, "removal": 90},
            {"stack": "2.35"},
        ),
        ("gas-balance", {"generated": 0.14, "capture": 95, "removal": 90}, {"stack": "0.0133", "fugitive": "0.007"}),
        ("abnormal-emission", {"generated": 0.12}, {"emitted": "0.12"}),
    ],
)
def test_published_figures(name, inputs, printed):
    found = run(name, **inputs)
    assert {key: f"{found[key]:.{len(text.partition('.')[2])}f}" for key, text in printed.items()} == printed


@seeded
@given(between(0, 1e4), between(0, 100), between(0, 100))
def test_what_is_generated_is_emitted_escapes_or_is_removed(generated, capture, removal):
    found = run("gas-balance", generated=generated, capture=capture, removal=removal)
    assert found["stack"] + found["fugitive"] + generated * capture * removal / 1e4 == approx(generated)


@seeded
@given(st.lists(st.tuples(between(0, 500), between(1, 1e5)), min_size=1, max_size=30))
def test_samples_of_every_hour_give_the_same_as_hourly_monitoring(readings):
    series = dict(zip(("concentrations", "flows"), map(list, zip(*readings, strict=True)), strict=True))
    assert run("measured-gas", **series, hours=len(readings))["stack"] == approx(
        run("measured-gas", **series)["discharged"]
    )


@pytest.mark.parametrize(
    ("name", "inputs", "reason"),
    [
        ("measured-gas", GAS | {"flows": [1000]}, "pair up"),
        ("measured-gas", GAS | {"hours": 9000}, "8784"),
        ("water-balance", BALANCE | {"drying_loss": 3000}, "More water leaves"),
        ("emission-factor", FACTOR | {"removal": 101}, "100"),
    ],
)
def test_impossible_input_is_refused_with_the_reason(name, inputs, reason):
    with pytest.raises(ImpossibleInputError, match=reason):
        run(name, **inputs)
