import pytest

from envrisk.model.errors import PackError
from envrisk.pipeline import load_rulebook
from tests.support import FACTS, check_facts, run, write_pack

BANDED = """
facts:
  local.size: {{values: [small, large], label: size}}
rules:
  - code: L-01
    title: Size
    clause: "1"
    derive: local.size
    bands: {{{small}: small, {large}: large}}
    cases: [{{given: {{hj169.q: 0}}, expect: {expect}}}]
"""


def formula_pack(tmp_path, formula):
    rule = f"{{code: L-01, title: X, clause: '1', derive: local.x, formula: \"{formula}\"}}"
    return write_pack(tmp_path / "local", f"facts:\n  local.x: {{summary: true, label: x}}\nrules:\n  - {rule}")


@pytest.mark.parametrize(
    ("small", "large", "expect", "problem"),
    [
        ("hj169.q < 5", "hj169.q > 5", "small", "no row covers Q = 5"),
        ("hj169.q <= 5", "hj169.q >= 5", "small", "rows 1, 2 overlap at Q = 5"),
        ("hj169.q < 5", "hj169.q >= 5", "large", "expected large, got small"),
    ],
)
def test_verify_finds_a_gap_an_overlap_and_a_failing_case(tmp_path, small, large, expect, problem):
    pack = write_pack(tmp_path, BANDED.format(small=small, large=large, expect=expect))
    outcome = run("rules", "verify", "--rules", pack, "--standard", "local", "--lang", "en")
    assert outcome.exit_code == 1
    assert problem in outcome.output


def test_verify_wants_a_case_with_a_finding_and_one_without(tmp_path):
    pack = write_pack(
        tmp_path, "rules:\n- {code: L-01, title: X, clause: '1', check: x, when: hj169.q > 1, message: m}"
    )
    output = run("rules", "verify", "--rules", pack, "--standard", "local", "--lang", "en").output
    assert "that gives a finding" in output
    assert "that gives none" in output


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("hj169.q * 3 - 0.3", 0),
        ("sqrt(hj169.q * 40) + 2 ** 3", 10),
        ("first(hj169.m_score, 7)", 7),
        ("max(present(hj169.m_score, hj169.q))", 0.1),
        ("hj169.m_score + 1", None),
        ("1 / (hj169.q - 0.1)", None),
        ("9 ** 9 ** 9 ** 9", None),
    ],
)
def test_arithmetic_is_exact_and_what_cannot_be_worked_out_is_unknown(tmp_path, formula, value):
    assert check_facts("hj169.q: 0.1", [formula_pack(tmp_path, formula)]).derived.get("local.x") == value


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("print('hello')", "no such function"),
        ("hj169.q.real", "there is no fact"),
        ("[x for x in (1, 2)]", "no such form"),
        ("(lambda: 1)()", "no such form"),
        ("hj169.qq", r"did you mean hj169\.q\?"),
        ("hj169.m + 1", "not a number"),
        ("hj169.ratio", "this is a list"),
        ("local.x + 1", "circle"),
    ],
)
def test_a_pack_is_data_and_its_mistakes_are_named(tmp_path, formula, cause):
    with pytest.raises(PackError, match=cause):
        load_rulebook([formula_pack(tmp_path, formula)])


def test_a_local_rule_can_replace_one_of_ours(tmp_path):
    rule = "{code: L-01, title: X, clause: '1', replaces: HJ169-M03, derive: hj169.m, formula: \"'M1'\"}"
    pack = write_pack(tmp_path, f"rules:\n- {rule}")
    assert check_facts("hj169.q: 3\nhj169.m_score: 5", [pack]).derived["hj169.p"] == "P2"


def test_a_folder_without_a_pack_is_refused_by_name(tmp_path):
    outcome = run("check", FACTS, "--rules", tmp_path / "nowhere", "--lang", "en")
    assert outcome.exit_code == 2
    assert "nowhere: it holds no rule pack" in outcome.stderr


@pytest.mark.parametrize(
    ("call", "facts", "fits"),
    [
        ("fits(hj169.q, 0.025)", "hj169.q: 0.03", True),
        ("fits(hj169.q, 0.0399)", "hj169.q: 0.03", True),
        ("fits(hj169.q, 0.04)", "hj169.q: 0.03", False),
        ("fits(hj169.q, 0.0249)", "hj169.q: 0.03", False),
        ("fits(hj169.q, 0.0399)", "hj169.q: 0.030", False),
        ("fits(hj169.q, 0.04, 0.01)", "hj169.q: 0.03", True),
        ("fits(hj169.q, 0.041, 0.01)", "hj169.q: 0.03", False),
        ("fits(hj169.q, hj169.m_score)", "hj169.q: 0.03", None),
        ("fits(hj169.q, 0.03)", "hj169.m_score: 5", None),
    ],
)
def test_a_value_fits_a_figure_that_it_rounds_or_truncates_to(tmp_path, call, facts, fits):
    rule = f"{{code: L-01, title: X, clause: '1', derive: local.x, condition: '{call}'}}"
    pack = write_pack(tmp_path, f"facts:\n  local.x: {{type: flag, summary: true, label: x}}\nrules:\n  - {rule}")
    assert check_facts(facts, [pack]).derived.get("local.x") is fits
