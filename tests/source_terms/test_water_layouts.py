"""Right workings of accident water and groundwater in many layouts draw no error, and slips in them still do.

Each section of ``water_layouts.md`` was worked by hand.
"""

from functools import cache
from pathlib import Path

import pytest

from envrisk.pipeline import Checker
from tests.support import errors

_TEXT = Path(__file__).with_name("water_layouts.md").read_text("utf-8")
LAYOUTS = dict(section.split("\n", 1) for section in f"\n{_TEXT}".split("\n# ")[1:])

# These have a term or a factor that is not read.
TO_CONFIRM = {
    "each term for two units",
    "the rest goes elsewhere",
    "a pool for each plant",
    "rain by storm intensity",
    "pools counted after their size",
    "what is still needed beside the drains",
    "the symbols in another order",
    "two hydrants at once",
    "mixing in two seasons",
    "mixing of pollutants that have no known name",
    "mixing with a part of the river",
    "mixing after part is held back",
    "both porosities",
    "a permeability that is doubled",
}
checker = cache(Checker)


def checked(text):
    return checker().check_bytes(f"# 环境风险评价\n{text}".encode(), "report.md")


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_right_working_draws_at_most_one_request_to_confirm(name):
    found = [(finding.severity, finding.doubtful) for finding in checked(LAYOUTS[name]).findings]
    assert found == [("warning", True)] * (name in TO_CONFIRM)


@pytest.mark.parametrize(
    ("name", "right", "wrong", "fact", "expected"),
    [
        ("units across columns", "485", "339", "pool_volume", 485),
        ("units across columns", "一座500", "一座450", "pool_capacity", 485),
        ("the total in the first row alone", "485", "458", "pool_volume", 485),
        ("before and after an extension", "|580|", "|508|", "pool_volume", 580),
        ("a bund that takes the spill alone", "V总=162+46=208", "V总=280", "pool_volume", 0),
        (
            "rain with q rounded and not stated",
            "V5=10×8.8×0.86=75.68m³。V总=365.68",
            "V5=57m³。V总=347",
            "rain_volume",
            76.07,
        ),
        ("rain for some hours, with runoff", "V5=24m³。V总=314", "V5=42m³。V总=332", "rain_volume", 240),
        ("a total that is rounded up", "400", "300", "pool_volume", 366),
        ("a total with a margin", "439.2", "290", "pool_volume", 366),
        ("circled terms", "738", "648", "pool_volume", 738),
        ("two hydrants at once", "V2=144m³。V1=5m³，V3=0，V4=0，V5=20m³，V总=169", "V2=3.6", "fire_water", 36),
        ("mixing across columns", "16.97", "19.67", "mixed_concentration", 16.97),
        ("mixing with a part of the river", "35.84", "2.597", "mixed_concentration", 25.97),
        ("two layers", "|0.1|", "|0.024|", "pore_velocity", 0.1),
        ("both velocities", "0.12m/d", "1.2m/d", "pore_velocity", 0.12),
    ],
)
def test_a_slip_is_still_an_error(name, right, wrong, fact, expected):
    (finding,) = errors(checked(LAYOUTS[name].replace(right, wrong)))
    assert (finding.fact, finding.expected) == (f"water.{fact}", pytest.approx(expected, rel=1e-3))


@pytest.mark.parametrize(
    ("name", "right", "wrong", "held"),
    [
        ("an old pool and a new one", "250", "150", "550"),
        ("an old pool and a named new one", "200", "100", "500"),
        ("an old pool that is enlarged", "600", "500", "500"),
    ],
)
def test_pools_that_are_too_small_together_are_reported(name, right, wrong, held):
    (finding,) = checked(LAYOUTS[name].replace(right, wrong)).findings
    assert finding.message.en.startswith(f"The pool holds {held} m³, less than the 580 m³ needed.")


@pytest.mark.parametrize(("total", "severities"), [(296, []), (320, ["warning"])])
def test_a_gap_that_is_just_an_unread_term_is_no_finding(total, severities):
    text = f"罐组中最大的一台装有40m³溶剂。V2=216m³，V3=0，V4=10m³，V5=30m³，V总={total}m³。"
    assert [finding.severity for finding in checked(text).findings] == severities
