"""Leak rates against Torricelli, Bernoulli and the textbook isentropic nozzle."""

from math import pi, sqrt

import pytest
from hypothesis import given
from pytest import approx

from envrisk.model.errors import ImpossibleInputError
from tests.calculators.running import between, run, seeded

AIR = 101325
LIQUID = {"discharge_coefficient": 0.65, "hole_diameter": 0.01, "density": 791, "liquid_height": 4}
GAS = {"discharge_coefficient": 1, "hole_area": 1e-4, "temperature": 300, "molar_mass": 0.029}
FLASHING = {"hole_area": 1e-4, "pressure": 1e6, "density": 600, "vapour_density": 4}


def nozzle(pressure, gamma):
    """Mass flux as density times speed in the throat, which the standard's Y never enters."""
    throat = max(AIR, pressure * (2 / (gamma + 1)) ** (gamma / (gamma - 1)))
    temperature = 300 * (throat / pressure) ** ((gamma - 1) / gamma)
    speed = sqrt(2 * gamma / (gamma - 1) * 8.314 / 0.029 * (300 - temperature))
    return 1e-4 * throat * 0.029 / (8.314 * temperature) * speed


def test_an_open_tank_drains_at_torricellis_speed():
    found = run("liquid-leak", **LIQUID, duration=600)
    assert found["leak_rate"] == approx(0.65 * pi * 0.005**2 * 791 * 8.85889, rel=1e-5)
    assert found["leak_mass"] == approx(214.64, abs=0.01)


@seeded
@given(between(0, 50))
def test_pressure_acts_as_the_head_of_liquid_that_it_equals(head):
    pressed = run("liquid-leak", **LIQUID, pressure=AIR + 791 * 9.81 * head)
    assert pressed["leak_rate"] == approx(run("liquid-leak", **LIQUID | {"liquid_height": 4 + head})["leak_rate"])


@seeded
@given(between(1.02e5, 3e6), between(1.05, 1.67))
def test_gas_flow_is_that_of_an_isentropic_nozzle(pressure, gamma):
    assert run("gas-leak", **GAS, pressure=pressure, heat_capacity_ratio=gamma)["leak_rate"] == approx(
        nozzle(pressure, gamma)
    )


@seeded
@given(between(1.05, 1.67))
def test_gas_flow_is_continuous_at_the_critical_pressure(gamma):
    critical = AIR * ((gamma + 1) / 2) ** (gamma / (gamma - 1))
    below, above = (
        run("gas-leak", **GAS, pressure=critical * k, heat_capacity_ratio=gamma) for k in (1 - 1e-8, 1 + 1e-8)
    )
    assert (below["critical"], above["critical"]) == (False, True)
    assert below["leak_rate"] == approx(above["leak_rate"], rel=1e-6)


@seeded
@given(between(AIR, 5e5), between(1.001, 2))
def test_more_pressure_drives_more_gas(pressure, factor):
    low, high = (run("gas-leak", **GAS, pressure=p, heat_capacity_ratio=1.3) for p in (pressure, pressure * factor))
    assert 0 <= low["leak_rate"] < high["leak_rate"]


def test_two_phase_flow():
    # Fv = 4600 × 20 / 1.15e6 = 0.08; ρm = 1 / (0.02 + 0.92/600) = 46.44; Q = 0.8e-4 × √(2 × 46.44 × 4.5e5).
    found = run(
        "two-phase-leak",
        **FLASHING,
        heat_capacity=4600,
        temperature=300,
        critical_boiling_point=280,
        latent_heat=1.15e6,
    )
    assert (found["vapour_fraction"], found["mixture_density"]) == approx((0.08, 46.44), rel=1e-4)
    assert found["leak_rate"] == approx(0.5172, rel=1e-4)


@seeded
@given(between(0, 1))
def test_a_mixture_lies_between_its_vapour_and_its_liquid(fraction):
    assert 4 - 1e-9 <= run("two-phase-leak", **FLASHING, vapour_fraction=fraction)["mixture_density"] <= 600 + 1e-9


@pytest.mark.parametrize(
    ("name", "inputs", "reason"),
    [
        ("liquid-leak", LIQUID | {"density": -1}, "cannot be -1"),
        ("liquid-leak", LIQUID | {"discharge_coefficient": 1.2}, "Cd ≤ 1"),
        ("liquid-leak", LIQUID | {"hole_area": 1e-4}, "not both"),
        ("liquid-leak", LIQUID | {"pressure": 1000}, "absolute pressure"),
        ("gas-leak", GAS | {"pressure": 5e4, "heat_capacity_ratio": 1.4}, "absolute pressure"),
        ("gas-leak", GAS | {"pressure": 5e5, "heat_capacity_ratio": 1}, "1 < γ"),
        (
            "two-phase-leak",
            FLASHING | {"heat_capacity": 4600, "temperature": 270, "critical_boiling_point": 280, "latent_heat": 1e6},
            "use liquid-leak",
        ),
    ],
)
def test_impossible_input_is_refused_with_the_reason(name, inputs, reason):
    with pytest.raises(ImpossibleInputError, match=reason):
        run(name, **inputs)
