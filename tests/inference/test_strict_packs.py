"""What `rules verify` asks of a pack that declares `strict`, and of no other."""

import pytest

from tests.inference.packs import problems

STRICT = "strict: true\n"
FACTS = "facts:\n" + "".join(f"  x.{name}: {{label: {name}}}\n" for name in "abc")
SQUARE = """
rules:
  - code: X-01
    title: Square
    clause: "1"
    derive: x.b
    formula: x.a ** 2
    variants:
      - {name: cubed, says: a cube will do, formula: x.a ** 3}
    slips:
      - {name: doubled, says: it was doubled, formula: 2 * x.a}
      - {says: it was copied, formula: x.a}
    cases:
      - {given: {x.a: 5}, expect: 25}
"""
CUBED = "      - {given: {x.a: 5, x.b: 125}, variant: cubed}\n"
DOUBLED = "      - {given: {x.a: 5, x.b: 10}, slip: doubled}\n"
COPIED = "      - {given: {x.a: 5, x.b: 5}, finding: error}\n"


def check(when, more=""):
    cases = "[{given: {x.a: 1, x.b: 1, x.c: 1}, finding: error}, {given: {x.a: 0, x.b: 0, x.c: 0}, finding: none}]"
    rule = f"code: X-01, title: X, clause: A, check: x.a, when: '{when}', message: m, cases: {cases}{more}"
    return f"{FACTS}rules:\n- {{{rule}}}"


def test_each_slip_and_variant_needs_a_case(tmp_path):
    assert problems(tmp_path, FACTS + SQUARE) == []
    assert problems(tmp_path, STRICT + FACTS + SQUARE) == [
        "X-01: no case reaches variant cubed (a cube will do)",
        "X-01: no case reaches slip doubled (it was doubled)",
        "X-01: no case reaches slip 2 (it was copied)",
    ]
    assert problems(tmp_path, STRICT + FACTS + SQUARE + CUBED + DOUBLED + COPIED) == []


@pytest.mark.parametrize(
    ("case", "problem"),
    [
        ("x.b: 5}, slip: doubled", "expected slip: doubled, got 2"),
        ("x.b: 25}, variant: cubed", "expected variant: cubed, got none"),
        ("x.b: 10}, slip: doubeld", "the rule has no slip doubeld (did you mean doubled?)"),
        ("x.b: 10}, variant: doubled", "the rule has no variant doubled"),
    ],
)
def test_a_case_must_reach_what_it_names(tmp_path, case, problem):
    assert problems(tmp_path, FACTS + SQUARE + f"      - {{given: {{x.a: 5, {case}}}") == [f"X-01: case 2: {problem}"]


@pytest.mark.parametrize(
    ("when", "why"),
    [
        ("x.a > 0 and x.b > 0 and (x.c > 0 or x.c < -1)", "it joins 4 tests, and 3 is the most"),
        ("first(x.a, 0) > 0", "it uses first()"),
        ("max(present(x.a, x.b)) > 0", "it uses present()"),
        ("known(x.a / x.b)", "known() is of more than a fact"),
    ],
)
def test_an_intricate_condition_is_refused(tmp_path, when, why):
    assert problems(tmp_path, check(when)) == []
    (problem,) = problems(tmp_path, STRICT + check(when))
    assert f"`when` is too intricate to read: {why}" in problem
    (problem,) = problems(tmp_path, STRICT + check("x.a > 0", f", applies: '{when}'"))
    assert f"`applies` is too intricate to read: {why}" in problem


def test_three_plain_tests_are_legible(tmp_path):
    assert problems(tmp_path, STRICT + check("known(reported(x.a)) and 0 < x.b < 2 and fits(x.c, 1)")) == []


def test_a_key_of_another_kind_of_rule_is_reported_but_loads(tmp_path):
    pack = check("x.a > 0", ", formula: x.b, slips: [{says: s, times: 2}]")
    assert problems(tmp_path, pack) == []
    assert problems(tmp_path, STRICT + pack) == [
        f"X-01: `{key}` does nothing in a rule of this kind" for key in ("formula", "slips")
    ]
