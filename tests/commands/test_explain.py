import json

import pytest

import envrisk
from tests.support import FACTS, REPORT, run


def explain(*arguments):
    return run("explain", *arguments, "--lang", "en")


def test_the_tree_has_the_clause_the_cell_and_the_source():
    output = explain(REPORT).output
    for expected in ("HJ 169-2018 table C.2", "[P2]", "表6-1, row 2", "= 26 / 10 = 2.6", "58.2%"):
        assert expected in output


def test_the_margin_says_how_much_more_of_a_substance_changes_the_band():
    # Q is 97.2, and hydrofluoric acid has a threshold of 1 t and ammonia one of 5 t.
    output = explain(FACTS, "hj169.q_band").output
    assert "2.8 t more 氢氟酸 moves the Q band to Q ≥ 100" in output
    assert "14 t more 液氨 moves the Q band to Q ≥ 100" in output
    assert "hazard class P" not in output


@pytest.mark.parametrize(
    ("setting", "level"),
    [
        ("hj169.quantity[氢氟酸]=88.8", "1"),
        ("quantity[氢氟酸]=88799 kg", "2"),
        ("hj169.q=0.5", "simple"),
        ("m=M4", "3"),
    ],
)
def test_what_if_derives_the_level_again_and_blames_nobody(setting, level):
    result = json.loads(explain(FACTS, "--set", setting, "--format", "json").stdout)
    assert result["derived"]["hj169.level"] == level
    assert result["verdict"] == "consistent"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--set", "hj169.m"], "FACT=VALUE"),
        (["--set", "hj169.m=M7"], "expected M4, M3, M2, M1"),
        (["--set", "hj169.quantity=3"], "hj169.quantity[液氨]"),
        (["--set", "hj169.qq=3"], "did you mean hj169.q?"),
        (["hj169.levle"], "Try hj169.level"),
        (["--standard", "iso"], "choose from"),
    ],
)
def test_a_mistake_in_the_command_says_what_to_write(arguments, cause):
    outcome = explain(FACTS, *arguments)
    assert outcome.exit_code == 2
    assert cause in outcome.stderr


def test_a_rule_is_listed_and_shown():
    assert "HJ169-M05" in run("rules", "list").output
    assert "P1   P1   P2   P3" in run("rules", "show", "hj169-m05").output


def test_the_working_uses_an_input_as_it_was_put_right():
    # The example prints methanol's density as 0.791 kg/m³, and works with 791.
    working = envrisk.check(REPORT).derivation
    (rate,) = (step for step in working if step.fact == "source.leak_rate")
    assert "× 791 ×" in rate.working[0].en
