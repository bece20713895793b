"""A rule keeps a sum, a product or a proportion as exact arithmetic. A calculator with that step must agree with it."""

import json
from random import Random

import pytest
from pytest import approx

from envrisk.pipeline import Checker
from tests.calculators.running import run

PLANTS = {"reference_output": "reference_output", "output": "output", "removal": "removal"}
GAS = {"gas_concentrations": "concentrations", "gas_flows": "flows", "hours": "hours"}
FLASH = {name: name for name in ("leak_rate", "heat_capacity", "temperature", "boiling_point", "latent_heat")}
LEAK = {"discharge_coefficient": "discharge_coefficient", "hole_area": "hole_area", "density": "density"}
AQUIFER = {name: name for name in ("permeability", "gradient", "porosity", "dispersivity")}
REGRESSION = {"slope": "slope", "intercept": "intercept"}

# The kind of item, the calculator, each input fact with the calculator's name for it, and each rule with its output.
SHARED_STEPS = [
    ("hj990.source", "measured-gas", GAS, {"HJ990-A02": "mean_flow", "HJ990-A03": "stack"}),
    (
        "hj990.source",
        "analogy-gas",
        PLANTS | {"reference_gas_generated": "reference_generated"},
        {"HJ990-A05": "generated"},
    ),
    (
        "hj990.source",
        "analogy-water",
        PLANTS | {"reference_generated": "reference_generated"},
        {"HJ990-W03": "generated"},
    ),
    (
        "hj990.source",
        "emission-factor",
        {name: name for name in ("output", "factor", "water_factor", "removal")},
        {"HJ990-W04": "generated", "HJ990-W05": "wastewater"},
    ),
    (
        "nox.assessment",
        "jp-daily-statistic",
        REGRESSION | {"contribution_ppm": "contribution", "background_ppm": "background"},
        {"NOX-S01": "annual_mean", "NOX-S02": "share", "NOX-S03": "daily"},
    ),
    (
        "nox.assessment",
        "jp-daily-statistic",
        REGRESSION | {"contribution_mg_m3": "contribution", "background_mg_m3": "background"},
        {"NOX-S05": "annual_mean", "NOX-S06": "share", "NOX-S07": "daily"},
    ),
    (
        "source.scenario",
        "liquid-leak",
        LEAK | {"liquid_head": "liquid_height", "leak_time": "duration"},
        {"HJ169-F06": "leak_mass"},
    ),
    ("source.scenario", "flash-evaporation", FLASH, {"HJ169-F26": "flash_rate"}),
    (
        "water.pool",
        "rain-water",
        {name: name for name in ("annual_rainfall", "rain_days", "catchment_area")},
        {"WATER-03": "daily_rainfall"},
    ),
    (
        "water.aquifer",
        "groundwater-transport",
        AQUIFER | {"boundary_distance": "distance"},
        {"WATER-20": "velocity", "WATER-21": "dispersion"},
    ),
]
# Inputs that cannot be any number between 0 and 1, and one that only the calculator takes.
FIXED = {
    "concentrations": [6.4, 13],
    "flows": [1024, 895],
    "temperature": 300,
    "boiling_point": 240,
    "latent_heat": 400,
}
UNSHARED = {"groundwater-transport": {"source_concentration": 1}}


@pytest.mark.parametrize(("kind", "calculator", "names", "outputs"), SHARED_STEPS, ids=[row[1] for row in SHARED_STEPS])
def test_a_rule_gives_the_figure_of_the_calculator(kind, calculator, names, outputs):
    random = Random(calculator)
    inputs = {name: FIXED.get(name) or round(random.uniform(0.1, 0.9), 3) for name in names.values()}
    item = {fact: inputs[name] for fact, name in names.items()}
    if calculator == "flash-evaporation":
        item["source.evaporation"] = [{"name": "pool"}]
    result = Checker().check_bytes(json.dumps({"format": 1, kind: [item]}).encode(), "facts.json")
    by_rule = {step.rule: step.value for step in result.derivation}
    calculated = run(calculator, **inputs, **UNSHARED.get(calculator, {}))
    assert {code: by_rule[code] for code in outputs} == approx(
        {code: calculated[name] for code, name in outputs.items()}
    )
