"""Conditions and formulas are put in words that keep their meaning."""

import pytest

from envrisk.inference.explain.wording import in_words
from envrisk.pipeline import load_rulebook
from tests.inference.packs import checked, step
from tests.support import run, write_pack

FACTS = """
items:
  x.tank: {label: {zh: 储罐, en: tank}}
facts:
  x.a: {label: A}
  x.b: {label: B}
  x.time: {unit: s, label: {zh: 时间, en: time}}
  x.open: {type: flag, label: {zh: 阀门开启, en: the valve is open}}
  x.shape: {label: {zh: 形状, en: shape}, values: {round: {zh: 圆形, en: round}, slit: {zh: 长条形, en: a slit}}}
"""
CHECK = """
rules:
  - code: X-01
    title: Short
    clause: "1"
    check: x.time
    applies: known(x.a)
    when: first(x.time, 0) < 600 and not known(x.b)
    message: m
    slips: []
    cases: [{given: {x.a: 1}, finding: error}, {given: {x.a: 1, x.b: 1}, finding: none}]
"""


@pytest.fixture(scope="module")
def vocabulary(tmp_path_factory):
    return load_rulebook([write_pack(tmp_path_factory.mktemp("pack"), FACTS)]).vocabulary


@pytest.mark.parametrize(
    ("source", "zh", "en"),
    [
        ("known(x.a) and not known(x.time)", "已知 A，且时间未知", "A is known and time is not known"),
        ("not known(reported(x.time))", "报告未给出时间", "the report does not give time"),
        (
            "first(x.shape, 'round') != 'slit'",
            "形状（未知时取圆形） ≠ 长条形",
            "shape (or, if unknown, round) ≠ a slit",
        ),
        ("x.shape not in ['round', 'slit']", "形状不是圆形、长条形之一", "shape is none of round, a slit"),
        ("not (x.open or x.a < 1)", "“阀门开启”不成立，且 A ≥ 1", "“the valve is open” is false and A ≥ 1"),
        ("not 1 <= x.time < 2.50", "1 s > 时间，或时间 ≥ 2.50 s", "1 s > time or time ≥ 2.50 s"),
        ("x.open or x.a > 1 and x.b > 1", "阀门开启，或(A > 1，且 B > 1)", "the valve is open or (A > 1 and B > 1)"),
        ("count(x.tank) > 0", "有储罐", "there is some tank"),
        ("count(x.tank) == 0", "没有储罐", "there is no tank"),
        ("not count(x.tank) == 0", "有储罐", "there is some tank"),
        ("not fits(x.a, x.b / 2)", "A 不能由(B / 2)修约得到", "A is no rounding of (B / 2)"),
        ("assumed(x.time)", "时间取的是假定值", "time is assumed"),
        ("x.time < sqrt(2)", "时间 < √(2)", "time < √(2)"),
    ],
)
def test_a_condition_reads_as_a_sentence(vocabulary, source, zh, en):
    words = in_words(source, vocabulary)
    assert (words.zh, words.en) == (zh, en)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("x.a - (x.b - 1)", "A - (B - 1)"),
        ("(x.a - x.b) - 1", "A - B - 1"),
        ("x.a / (x.b * 2)", "A / (B × 2)"),
        ("(x.a + 1) * x.b ** 2", "(A + 1) × B ^ 2"),
        ("(x.a ** 2) ** (1 / 3)", "(A ^ 2) ^ (1 / 3)"),
        ("(-x.a) ** 2", "(-A) ^ 2"),
        ("-(x.a + x.b)", "-(A + B)"),
    ],
)
def test_a_formula_keeps_the_brackets_that_matter(vocabulary, source, words):
    assert in_words(source, vocabulary).en == words


def test_the_derivation_shows_the_condition_of_every_check(tmp_path):
    (working,) = step(checked(tmp_path, FACTS + CHECK, "x.a: 1"), "x.time", "checked").working
    assert working.en == "fails when time (or, if unknown, 0 s) < 600 s and B is not known"


def test_verify_remarks_on_an_ignored_key_without_failing_a_pack_that_is_not_strict(tmp_path):
    pack = write_pack(tmp_path, FACTS + CHECK)
    outcome = run("rules", "verify", "--rules", pack, "--standard", "local", "--lang", "en")
    assert outcome.exit_code == 0
    assert "X-01  `slips` does nothing in a rule of this kind" in outcome.output


@pytest.mark.parametrize(
    ("code", "from_the_standard"),
    [
        ("HJ169-M05", ["P1 P1 P2 P3", "P1 P2 P3 P4", "P2 P3 P4 P4"]),
        ("HJ169-F02", ["Cd·A·ρ·√(2·(P − P0)/ρ + 2·g·h)"]),
    ],
)
def test_show_gives_a_rules_table_or_formula(code, from_the_standard):
    shown = " ".join(run("rules", "show", code, "--lang", "en").output.split())
    assert [part for part in from_the_standard if part not in shown] == []
