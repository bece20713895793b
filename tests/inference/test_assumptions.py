"""`assume`: a value to go on with where nothing else gives one."""

import pytest

from envrisk.model.errors import PackError
from tests.inference.packs import checked, problems, step

TANK = """
facts:
  tank.shape: {values: [round, square], label: shape}
  tank.volume: {unit: m3, label: volume}
  tank.fill: {label: fill, default: 1}
  tank.content: {unit: m3, label: content}
  tank.guessed: {type: flag, label: guessed}
rules:
  - code: T-01
    title: Round tanks
    clause: "1"
    assume: tank.fill
    when: tank.shape == 'round'
    value: 0.8
    doubt: no fill is given for the {tank.volume}
    cases: [{given: {tank.shape: round}, expect: 0.8}]
  - code: T-02
    title: Large tanks
    clause: "2"
    assume: tank.fill
    when: tank.volume > 100
    value: 100 / tank.volume
    cases: [{given: {tank.volume: 200}, expect: 0.5}]
  - code: T-03
    title: Content
    clause: "3"
    derive: tank.content
    formula: tank.volume * tank.fill
    cases: [{given: {tank.volume: 10}, expect: 10}]
  - code: T-04
    title: Guessed
    clause: "3"
    derive: tank.guessed
    condition: assumed(tank.volume, tank.fill)
    cases: [{given: {tank.volume: 200}, expect: true}]
"""


def test_the_pack_verifies(tmp_path):
    assert problems(tmp_path, "strict: true" + TANK) == []


@pytest.mark.parametrize(
    ("facts", "fill", "rule"),
    [
        ("tank.shape: round\ntank.volume: 400", 0.8, "T-01"),
        ("tank.shape: square\ntank.volume: 400", 0.25, "T-02"),
        pytest.param("tank.volume: 400", 0.25, "T-02", id="an undecided condition does not apply"),
        pytest.param("tank.shape: round\ntank.volume: 400\ntank.fill: 0.3", 0.3, None, id="a statement comes first"),
        pytest.param("tank.shape: square\ntank.volume: 50", 1, None, id="the default comes last"),
    ],
)
def test_the_first_assumption_that_applies_gives_the_value(tmp_path, facts, fill, rule):
    result = checked(tmp_path, TANK, facts)
    assert (step(result, "tank.fill").value, step(result, "tank.fill").rule) == (fill, rule)
    assert step(result, "tank.guessed").value is (rule is not None)


def test_its_doubt_holds_a_finding_to_a_warning_and_is_shown(tmp_path):
    result = checked(tmp_path, TANK, "tank.shape: round\ntank.volume: 10\ntank.content: 3")
    (finding,) = result.findings
    assert (finding.severity, finding.expected) == ("warning", 8)
    assert "no fill is given for the 10 m³" in finding.message.en
    assert step(result, "tank.fill").clause == "L 1"


def test_one_without_a_doubt_can_lead_to_an_error(tmp_path):
    (finding,) = checked(tmp_path, TANK, "tank.volume: 400\ntank.content: 30").findings
    assert (finding.severity, finding.expected) == ("error", 100)


def test_it_inherits_the_doubt_of_what_it_rests_on(tmp_path):
    facts = "tank.shape: {value: square, doubt: smudged}\ntank.volume: 400\ntank.content: 30"
    (finding,) = checked(tmp_path, TANK.replace("tank.volume > 100", "tank.shape == 'square'"), facts).findings
    assert (finding.severity, "smudged" in finding.message.en) == ("warning", True)


def test_it_needs_a_case(tmp_path):
    bare = TANK.replace("    cases: [{given: {tank.shape: round}, expect: 0.8}]\n", "")
    assert problems(tmp_path, bare) == ["T-01: it needs a case with `expect`"]


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("    value: 0.8\n", "", r"T-01\.value: this is required"),
        ("value: 0.8", "value: tank.shape", "T-01: the formula has not the type of tank.fill"),
        ("value: 0.8", "value: tank.content / 2", "circle"),
        ("value: 0.8", "value: lowest(tank.fill)", "circle"),
        ("assume: tank.fill", "assume: tank.fil", r"did you mean tank\.fill"),
        ("assume: tank.fill", "assume: tank.fill\n    derive: tank.fill", "T-01: give exactly one of"),
        ("derive: tank.guessed", "derive: tank.content", "`condition` derives only a flag"),
    ],
)
def test_mistakes_are_named(tmp_path, right, wrong, cause):
    with pytest.raises(PackError, match=cause):
        problems(tmp_path, TANK.replace(right, wrong, 1))
