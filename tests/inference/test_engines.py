"""durable-rules and the built-in matcher fire the same rules, and both fire the right ones."""

import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.inference import matching
from envrisk.model.errors import EnvriskError
from envrisk.pipeline import Checker
from tests.support import REPORT

MEANINGS = {
    "$eq": operator.eq,
    "$neq": operator.ne,
    "$lt": operator.lt,
    "$lte": operator.le,
    "$gt": operator.gt,
    "$gte": operator.ge,
}
FIELDS = 4

numbers = st.sampled_from([-1.0, 0.0, 1e-06, 1e-05, 0.5, 1.0, 1.0000000000000002, 10.0, 50000.0, 1e22])
comparisons = st.builds(matching.Test, st.integers(0, FIELDS - 1), st.sampled_from(list(MEANINGS)), numbers)
rulesets = st.lists(st.lists(comparisons, min_size=1, max_size=4), min_size=1, max_size=10)
frames = st.lists(st.tuples(*[numbers] * FIELDS), min_size=1, max_size=8)


@pytest.mark.parametrize("engine", ["builtin", "durable"])
@settings(max_examples=400)
@given(conjunctions=rulesets, frames=frames)
def test_a_rule_fires_exactly_when_all_its_tests_hold(engine, conjunctions, frames):
    if engine == "durable":
        pytest.importorskip("durable_rules_engine")
    matcher = matching.make_matcher(matching.compile_ruleset(conjunctions), engine)
    for frame in frames:
        assert matcher(frame) == {
            f"r{number}"
            for number, tests in enumerate(conjunctions)
            if all(MEANINGS[test.comparison](frame[test.field], test.constant) for test in tests)
        }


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
