"""The published examples check as consistent, and no stated result can change unnoticed."""

import json
import re
from copy import deepcopy
from decimal import Decimal
from pathlib import Path

import pytest
from openpyxl import Workbook
from pytest import approx

from envrisk.model.yaml_text import load_yaml
from envrisk.pipeline import Checker

ROOT = Path(__file__).parents[2]
EXAMPLES = {
    path.name: load_yaml(path.read_text(encoding="utf-8")) for path in sorted(ROOT.glob("examples/routine/*.yaml"))
}
RESULT = re.compile(r"discharged|generated|wastewater|daily_.*|mean_.*|stack|fugitive|.*_emission|share")
STATED = [
    pytest.param(file, kind, position, key, id=f"{item['name']}-{key}")
    for file, facts in EXAMPLES.items()
    for kind in facts.keys() - {"format"}
    for position, item in enumerate(facts[kind])
    for key in filter(RESULT.fullmatch, item)
]


def check(facts):
    return Checker().check_bytes(json.dumps({"format": 1} | facts).encode(), "facts.json")


def faults(result):
    return [(each.rule, each.severity) for each in result.findings if each.severity != "note"]


def is_explained_by_rounding(item, key, stated):
    """Whether a mass generated that rounds to the printed one gives the stated emission, which is then a warning."""
    if key not in ("stack", "fugitive") or not {"gas_generated", "capture"} <= item.keys():
        return False
    generated, captured = Decimal(item["gas_generated"]), Decimal(item["capture"]) / 100
    share = captured * (1 - Decimal(item["removal"]) / 100) if key == "stack" else 1 - captured
    least, most = ((generated + sign * last_place(generated) / 2) * share for sign in (-1, 1))
    return least < stated + last_place(stated) and stated - last_place(stated) / 2 <= most


def last_place(printed):
    return Decimal(1).scaleb(printed.as_tuple().exponent)


def test_every_published_result_is_among_the_examples():
    # 17 of source accounting, 8 of machinery, and a share, a statistic and a limit for each of 5 pollutants.
    assert len(STATED) == 17 + 8 + 15


@pytest.mark.parametrize("file", EXAMPLES)
def test_an_example_is_consistent(file):
    result = Checker().check(ROOT / "examples" / "routine" / file)
    assert (result.verdict, result.findings) == ("consistent", [])


@pytest.mark.parametrize(("file", "kind", "position", "key"), STATED)
def test_a_stated_result_is_recomputed_and_cannot_change_unnoticed(file, kind, position, key):
    item = EXAMPLES[file][kind][position]
    fact, printed = f"{kind.partition('.')[0]}.{key}", Decimal(item[key])
    place = last_place(printed)

    unstated = deepcopy(EXAMPLES[file])
    del unstated[kind][position][key]
    derived = check(unstated).derived
    assert derived.get(f"{fact}[{item['name']}]", derived.get(fact)) == approx(float(printed), abs=float(place))

    # One step in the last place can turn a rounded figure into a truncated one, so two are taken.
    for changed in (printed + 2 * place, printed - 2 * place, printed.scaleb(1)):
        result = check({kind: [item | {key: f"{changed:e}"}]})
        severity = "warning" if is_explained_by_rounding(item, key, changed) else "error"
        found = [(each.fact, each.severity) for each in result.findings if each.severity != "note"]
        assert found == [(fact, severity)], changed


@pytest.mark.parametrize("file", EXAMPLES)
def test_a_workbook_gives_the_same_figures(file, tmp_path):
    book = Workbook()
    book.active.append(["format", "version", 1])
    (kind,) = EXAMPLES[file].keys() - {"format"}
    items = EXAMPLES[file][kind]
    keys = list(dict.fromkeys(key for item in items for key in item))
    sheet = book.create_sheet(kind)
    sheet.append([kind, *keys[1:]])
    for item in items:
        sheet.append(["\n".join(cell) if isinstance(cell, list) else cell for cell in map(item.get, keys)])
    book.save(tmp_path / "facts.xlsx")
    result = Checker().check(tmp_path / "facts.xlsx")
    assert (result.verdict, result.derived) == ("consistent", check(EXAMPLES[file]).derived)


def test_a_wrong_mass_generated_is_one_finding_and_not_two():
    source = {"reference_generated": 400, "reference_output": 100, "output": 200, "removal": 90}
    result = check({"hj990.source": [source | {"generated": "400.0", "discharged": "40.0"}]})
    assert faults(result) == [("HJ990-W03", "error")]


def test_a_result_without_its_inputs_is_no_pass():
    first, *rest = EXAMPLES["machinery.yaml"]["nox.machine"]
    result = check({"nox.machine": [first | {"fuel_use": None}, *rest]})
    assert (result.verdict, result.unchecked[0].missing) == ("incomplete", ["nox.fuel_use"])


def test_an_exceeded_limit_is_a_warning_and_denying_it_an_error():
    so2 = {"pollutant": "so2", "contribution_ppm": 0.02, "background_ppm": 0.01, "slope": 1.6, "intercept": 0}
    assert faults(check({"nox.assessment": [so2]})) == [("NOX-L07", "warning")]
    assert faults(check({"nox.assessment": [so2 | {"meets_daily_limit": True}]})) == [("NOX-L06", "error")]


def test_the_prediction_in_the_manual():
    (text,) = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "routine.md").read_text(encoding="utf-8"), re.DOTALL)
    facts = load_yaml(text)
    assert check(facts).verdict == "consistent"
    facts["nox.prediction"][0]["concentration_ppm"] = "0.0035"
    assert faults(check(facts)) == [("NOX-P05", "error")]


def test_what_rests_on_an_unconfirmed_formula_is_a_warning():
    case = {"case": "single", "gas_rate": 0.001, "distance": 800, "stability": "D", "concentration_ppm": "0.5"}
    for unconfirmed in (
        {"wind_speed": 0.7, "effective_height": 50},
        {"wind_speed": 3, "stack_height": 30, "heat_emission": 1e5},
    ):
        assert faults(check({"nox.prediction": [case | unconfirmed]})) == [("NOX-P05", "warning")]
    confirmed = {"wind_speed": 3, "effective_height": 50}
    assert faults(check({"nox.prediction": [case | confirmed]})) == [("NOX-P05", "error")]
