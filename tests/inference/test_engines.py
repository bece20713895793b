"""durable-rules and the built-in matcher each match the right conjunctions."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.inference.language import conjunctions, matcher
from envrisk.model.errors import EnvriskError
from envrisk.pipeline import Checker
from tests.support import REPORT

# In rising order, with the spellings and near neighbours that durable-rules has trouble with.
NUMBERS = [-1.0, 0.0, 1e-06, 1e-05, 0.5, 1.0, 1.0000000000000002, 10.0, 50000.0, 1e22]
SIGNS = ["<", "<=", "==", "!=", ">=", ">"]
FIELDS = 4


def accepted_by(sign, position):
    """The oracle compares no floats: it cuts the list of numbers at the constant."""
    below, at, above = NUMBERS[:position], [NUMBERS[position]], NUMBERS[position + 1 :]
    return {"<": below, "<=": below + at, "==": at, "!=": below + above, ">=": at + above, ">": above}[sign]


@st.composite
def conjunctions_for(draw, vector):
    """A conjunction built to hold for ``vector``, or to fail in one test, and which of the two."""
    every = [(field, sign, n) for field in range(FIELDS) for sign in SIGNS for n in range(len(NUMBERS))]
    true = [test for test in every if vector[test[0]] in accepted_by(*test[1:])]
    false = [test for test in every if test not in true]
    spoilers = draw(st.lists(st.sampled_from(false), max_size=1))
    chosen = draw(st.permutations(draw(st.lists(st.sampled_from(true), min_size=1, max_size=3)) + spoilers))
    return [conjunctions.Test(field, sign, NUMBERS[n]) for field, sign, n in chosen], not spoilers


@pytest.mark.parametrize("sign", SIGNS)
def test_each_sign_accepts_its_part_of_the_line(engine, sign):
    match = matcher.make_matcher([[conjunctions.Test(0, sign, number)] for number in NUMBERS], engine)
    for position in range(len(NUMBERS)):
        assert [number for number in NUMBERS if position in match((number,))] == accepted_by(sign, position)


@settings(max_examples=150, derandomize=True)
@given(vector=st.tuples(*[st.sampled_from(NUMBERS)] * FIELDS), data=st.data())
def test_a_conjunction_matches_unless_one_of_its_tests_was_made_to_fail(engine, vector, data):
    built = data.draw(st.lists(conjunctions_for(vector), min_size=1, max_size=10))
    match = matcher.make_matcher([tests for tests, _ in built], engine)
    assert match(vector) == {position for position, (_, holds) in enumerate(built) if holds}


def test_both_engines_give_the_same_result(monkeypatch):
    pytest.importorskip("durable_rules_engine")
    results = {}
    for engine in ("durable", "builtin"):
        monkeypatch.setenv("ENVRISK_ENGINE", engine)
        results[engine] = Checker().check(REPORT).model_dump()
        assert results[engine].pop("engine") == engine
    assert results["durable"] == results["builtin"]


def test_an_unknown_engine_is_refused(monkeypatch):
    monkeypatch.setenv("ENVRISK_ENGINE", "fast")
    with pytest.raises(EnvriskError, match="durable or builtin"):
        Checker()
