"""``envrisk calc`` as a person uses it."""

import json
from pathlib import Path

import pytest
import typer
from pytest import approx
from typer.testing import CliRunner

from envrisk.commands.calc import calc
from envrisk.model.calculation import Calculation, Calculator, Quantity
from envrisk.model.chart import Chart, Series
from envrisk.model.text import Text
from tests.calculators import nox_by_hand as by_hand

APP = typer.Typer()
APP.command()(calc)
LEAK = ["liquid-leak", "Cd=0.65", "hole_diameter=0.01", "liquid_height=4"]
# 0.65 × π × 0.005² × 791 × √(2 × 9.81 × 4)
LEAK_RATE = approx(0.35773, rel=1e-4)
MONITORING = Path(__file__).parents[2] / "examples" / "routine" / "hourly-monitoring.csv"


def invoke(*arguments):
    return CliRunner().invoke(APP, ["--lang", "en", *map(str, arguments)])


def outputs(*arguments):
    result = invoke(*arguments, "--format", "json")
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def refusal(*arguments):
    result = invoke(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    return result.stderr


def saved(folder, name, text, encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


def test_every_calculator_is_listed_and_describes_itself():
    described = [json.loads(line) for line in invoke("--format", "json").stdout.splitlines()]
    assert {"liquid-leak", "leak-frequency", "unburnt-release", "model-choice"} <= {e["calculator"] for e in described}
    listing = invoke().stdout
    for each in described:
        assert each["calculator"] in listing
        shown = invoke(each["calculator"]).stdout
        assert all(quantity["name"] in shown for quantity in each["inputs"])


def test_the_working_has_the_formula_the_numbers_and_the_result():
    shown = invoke(*LEAK, "density=791", "--lang", "zh").stdout
    for part in ("泄漏速率（式 F.1）", "Q = Cd·A·ρ·√(", "= 0.65 × 0.0000785398 × 791 × √(", "= 0.3577"):
        assert part in shown


@pytest.mark.parametrize(
    "density",
    [
        ["density=0.791g/cm³"],
        ["density=791", "kg/m3"],
        ["液体密度＝７９１"],
        ["ρ=7.91×10^2"],
        ["DENSITY=0.791吨/立方米"],
    ],
)
def test_keys_and_units_as_people_write_them(density):
    assert outputs(*LEAK, *density)["leak_rate"] == LEAK_RATE


@pytest.mark.parametrize("pressure", ["0.5MPaG", "0.5 MPa（表压）", "5bar(g)", "590kPa(a)"])
def test_a_gauge_pressure_adds_the_ambient_one(pressure):
    leak = [*LEAK, "density=791", "ambient_pressure=90kPa"]
    assert outputs(*leak, f"pressure={pressure}")["leak_rate"] == outputs(*leak, "pressure=590000")["leak_rate"]


def test_a_step_in_temperature_is_the_same_in_celsius():
    lid = ["jp-lid", "wind_speed=2", "stability=b", "stack_height=50", "heat_emission=1e6", "lid_height=200"]
    assert outputs(*lid, "inversion=2℃")["penetration_height"] == approx(32.904, abs=1e-3)


def test_a_likely_slip_of_unit_is_noted():
    assert "check the unit" in outputs(*LEAK, "density=0.791")["notes"][0]
    assert "check the unit" in outputs("gas-balance", "generated=1", "capture=95", "removal=0.9")["notes"][0]


@pytest.mark.parametrize("flows", ["1024,895,1011,982", "1,024 895 1,011 982 m3/h", "[1024, 895, 1011, 982]"])
def test_lists(flows):
    assert outputs("measured-gas", "concentrations=6.4、4.4、13、10", f"flows={flows}")["mean_flow"] == approx(978)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
@pytest.mark.parametrize(
    "text",
    [
        '{\r\n\t"Cd": 0.65, "hole": {"diameter": 1e-2}, "液体密度": 791, "liquid_height": 1, "duration": null}',
        "# 甲醇储罐\nCd: 0.65\nhole_diameter: 10 毫米\ndensity: 791\nliquid_height: 1\n",
    ],
)
def test_a_file_of_inputs_which_a_pair_overrides(tmp_path, text, encoding):
    path = saved(tmp_path, "case.json", text, encoding)
    assert outputs("liquid-leak", "--input", path, "liquid_height=4")["leak_rate"] == LEAK_RATE


def test_the_published_day_of_monitoring():
    assert round(outputs("measured-water", "--input", MONITORING)["discharged"], 2) == 0.27


@pytest.mark.parametrize(
    "table",
    [
        "时间,流量(m3/h),COD（mg/L）\n1:00,1000,100\n2:00,3000,200\n",
        "一号排口小时数据\n\n时间;COD;流量\n;mg/L;m3/h\n1:00;100,0;1000\n2:00;200,0;3000\n3:00;--;5\n平均值;150;2000\n",
        "排口编号,12\n时间,流量,COD\n1:00,1000,100\n2:00,3000,200\n",
        "hour\tq [m3/min]\tphenol g/L\n1\t16.6666667\t0.1\n2\t50\t0.2\n",
    ],
)
def test_monitoring_in_other_layouts(tmp_path, table):
    path = saved(tmp_path, "hours.csv", table, "gb18030")
    assert outputs("measured-water", "--input", path)["discharged"] == approx(0.7)


def test_a_choice_of_columns_is_left_to_the_user_and_gaps_are_named(tmp_path):
    path = saved(tmp_path, "hours.csv", "时间,流量,COD,氨氮\n1:00,1000,100,5\n2:00,3000,200,\n")
    assert "concentrations=HEADER" in refusal("measured-water", "--input", path)
    found = outputs("measured-water", "--input", path, "concentrations=氨氮")
    assert found["discharged"] == approx(0.005)
    assert "2 (2:00)" in found["notes"][0]


def test_hourly_weather(tmp_path):
    hours = "".join(f"{hour},北,3.0,d,60\n" for hour in range(9)) + "9,静风,0,D,60\n"
    path = saved(tmp_path, "weather.csv", "时,风向,风速(m/s),稳定度,湿度(%)\n" + hours)
    found = outputs("jp-annual-mean", "--input", path, "effective_height=50", "distance=800")
    expected = 0.9 * by_hand.plume(800, 3, 50, by_hand.class_d(800)[1]) + 0.1 * by_hand.calm(800, 50, 0.47, 0.113)
    assert (found["bearing"], found["dilution"]) == ("S", approx(expected))


def test_the_tables_of_the_standards():
    assert outputs("leak-frequency", "equipment=管道", "pipe_bore=150mm", "failure=rupture")["frequency"] == 3e-7
    assert outputs("unburnt-release", "inventory=500", "lc50=1000")["unburnt_share"] == 6
    assert round(outputs("jp-engine-factors", "power=116", "tier=second", "fuel_use=0.144")["nox"], 1) == 321.2


@pytest.mark.parametrize(
    ("duration", "density", "regime", "model"),
    [("10min", 3, "continuous", "slab"), ("200s", 3, "instantaneous", "slab"), ("10min", 0.7, "continuous", "aftox")],
)
def test_the_choice_of_model(duration, density, regime, model):
    release = ["release_rate=0.6", "air_density=1.2", "distance=150", "wind_speed=1.5", "source_diameter=2"]
    found = outputs("model-choice", *release, f"duration={duration}", f"release_density={density}")
    assert (found["travel_time"], found["regime"], found["model"]) == (200, regime, model)


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["liquid-leek"], "did you mean liquid-leak"),
        (["liquid-leak", "791"], "key=value"),
        (LEAK, "Missing input: liquid density (density)"),
        ([*LEAK, "densty=791"], "did you mean density"),
        ([*LEAK, "density="], "has no value"),
        ([*LEAK, "density=heavy"], "not a number"),
        ([*LEAK, "density=791kg"], "does not convert to kg/m3"),
        ([*LEAK, "density=-791"], "cannot be -791"),
        ([*LEAK, "density=791", "ρ=800"], "given twice"),
        ([*LEAK, "density=791", "--out", "leak.png"], "no chart"),
        ([*LEAK, "--input", "absent.yaml"], "absent.yaml: there is no such file"),
        ([*LEAK, "--input", MONITORING], "reads no table"),
        (["jp-daily-statistic", "contribution=0.002ppm", "background=0.005"], "bare number"),
        (["unburnt-release", "inventory=50", "lc50=5000"], "no value for this case"),
        (["unburnt-release", "inventory=-50", "lc50=100"], "cannot be -50"),
        (["leak-frequency", "equipment=pipe", "failure=small"], "pipe_bore"),
    ],
)
def test_bad_input_is_refused_with_the_reason(arguments, reason):
    assert reason in refusal(*arguments)


def test_charts_are_saved(tmp_path, monkeypatch):
    words = Text.same("concentration")
    line = Series(style="line", label=words, x=[1, 10], y=[10, 1])
    chart = Chart(kind="curve", title=words, x_label=words, y_label=words, series=[line])
    drawing = Calculator(
        "drawing", words, words, (Quantity("x", words),), (), lambda x: Calculation({}, charts=(chart,))
    )
    monkeypatch.setattr("envrisk.calculators.find_calculator", lambda name: drawing)
    assert invoke("drawing", "x=1", "--out", tmp_path / "chart.svg").exit_code == 0
    assert "<svg" in (tmp_path / "chart.svg").read_text(encoding="utf-8")
    assert "chart.svg" in refusal("drawing", "x=1", "--out", tmp_path / "chart.svg" / "chart.svg")


def test_a_bad_cell_is_refused_with_its_file_and_row(tmp_path):
    path = saved(tmp_path, "hours.csv", "时间,流量,COD\n1:00,1000,100\n2:00,3000,2OO\n")
    assert "hours.csv: data row 2 (2:00)" in refusal("measured-water", "--input", path)
