"""The endpoints of clause H.2 and the waste codes."""

import json
import subprocess
import sys

import pytest

from envrisk.substances import identify, look_up
from envrisk.substances.cas import is_valid
from envrisk.substances.tables import read_table
from tests.support import REPORT, check_facts, run


def test_the_list_has_the_count_of_clause_h2_and_agrees_with_table_h1():
    rows = read_table("endpoints-h2")
    assert len(rows) == 3146
    assert all(is_valid(row["cas"]) for row in rows if row["cas"])
    pairs = {row["cas"]: (float(row["higher_mg_m3"]), float(row["lower_mg_m3"])) for row in rows}
    for row in (row for row in read_table("endpoints") if row["list"] == "hj169-2018"):
        assert pairs[row["cas"]] == (float(row["higher_mg_m3"]), float(row["lower_mg_m3"]))


@pytest.mark.parametrize(
    ("toxicant", "severities"),
    [
        ("name: 硫酸, hj169.endpoint_1: 160, hj169.endpoint_2: 8.7", []),
        ("name: 硫酸, hj169.endpoint_1: 1600, hj169.endpoint_2: 8.7", ["warning"]),
        ("name: 氨水, hj169.endpoint_1: 3300, hj169.endpoint_2: 470", []),
        ("name: 氨水, hj169.endpoint_1: 770, hj169.endpoint_2: 110", []),
        ("name: 某中间体, toxicant_cas: 208-96-8, hj169.endpoint_1: 6600, hj169.endpoint_2: 110", ["warning"]),
        ("name: 氨, hj169.endpoint_1: 3300, hj169.endpoint_2: 110", ["error"]),
    ],
)
def test_one_witness_gives_a_warning_and_never_an_error(toxicant, severities):
    findings = check_facts(f"source.toxicant: [{{{toxicant}}}]").findings
    assert [each.severity for each in findings if each.fact.startswith("hj169.endpoint")] == severities


@pytest.mark.parametrize("query", ["208-96-8", "acenaphthylene"])
def test_a_substance_that_only_the_long_list_has(query):
    (found,) = json.loads(run("substance", query, "--format", "json").stdout)["substances"]
    assert [(each["higher_mg_m3"], each["lower_mg_m3"]) for each in found["endpoints"]] == [(660, 110)]


def test_waste_codes_end_in_their_category():
    rows = read_table("waste-codes")
    assert len({row["code"] for row in rows}) == 467
    assert all(row["category"] == f"HW{row['code'][-2:]}" for row in rows)


def test_a_waste_is_looked_up_by_code_or_category():
    (waste,) = json.loads(run("substance", "900-041-49", "--format", "json").stdout)["wastes"]
    assert (waste["category"], waste["characteristics"]) == ("HW49", "T/In")
    assert "900-249-08" in run("substance", "hw08").stdout
    assert run("substance", "900-999-08").exit_code == 1


def test_a_code_explains_a_threshold_and_faults_none():
    sludge = identify("沉渣（900-210-08）")
    assert look_up(sludge, "hj169-2018", 2500).row.tonnes == 2500
    assert look_up(sludge, "hj169-2018", 50) is None


def test_an_ordinary_check_opens_neither_table():
    script = (
        "import sys, envrisk; sys.addaudithook(lambda event, args: event == 'open' and print(ascii(args[0])));"
        "envrisk.check(sys.argv[1])"
    )
    opened = subprocess.run([sys.executable, "-c", script, REPORT], capture_output=True, text=True, check=True).stdout
    assert "substances.csv" in opened
    assert not any(name in opened for name in ("endpoints-h2", "waste-codes", "local-words"))
