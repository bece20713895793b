"""The one adapter over the C module of durable-rules. Its Python layer is not used: it loses errors and races."""

import itertools
import json
import threading
from typing import Any

import durable_rules_engine as engine

from .conjunctions import Conjunctions, InputVector, Test

_OPERATORS = {"!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}

# Freeing a state in which no action ever started is a segfault, so every run opens with a fact that always matches.
_BEGIN_RULE = {"begin": {"all": [{"m": {"t": "begin"}}]}}
_BEGIN_FACT = '{"id": 0, "t": "begin"}'

_names = itertools.count()
# Threads that share a handle corrupt it.
_lock = threading.Lock()


class DurableMatcher:
    """A ruleset with the rule ``r<N>`` for the Nth conjunction, each a single pattern over one flat fact."""

    def __init__(self, conjunctions: Conjunctions) -> None:
        ruleset = {
            f"r{position}": {"all": [{"m": {"$and": [{"t": "vector"}, *map(_pattern, dict.fromkeys(tests))]}}]}
            for position, tests in enumerate(conjunctions)
        }
        self._most_actions = len(ruleset) + 1
        with _lock:
            self._handle = engine.create_ruleset(f"envrisk{next(_names)}", _to_json({**_BEGIN_RULE, **ruleset}))

    def __call__(self, vector: InputVector) -> set[int]:
        fact = _to_json({"id": 1, "t": "vector"} | {f"f{field}": value for field, value in enumerate(vector)})
        with _lock:
            _, state = engine.assert_fact(self._handle, _BEGIN_FACT)
            engine.start_action_for_state(self._handle, state)
            try:
                engine.assert_fact(self._handle, fact)
                return self._matches(state)
            finally:
                engine.delete_state(self._handle, None)

    def _matches(self, state: int) -> set[int]:
        matched: set[int] = set()
        for _ in range(self._most_actions):
            if (action := engine.complete_and_start_action(self._handle, state)) is None:
                return matched
            matched.update(int(rule[1:]) for rule in json.loads(action))
        raise RuntimeError("durable-rules matched more rules than it holds")


def _pattern(test: Test) -> dict[str, Any]:
    operands = {f"f{test.field}": test.constant}
    return operands if test.operator == "==" else {_OPERATORS[test.operator]: operands}


def _to_json(value: object) -> str:
    """As json.dumps, but a float always has a dot: the library rejects 1e-05."""
    if isinstance(value, dict):
        return "{" + ",".join(f'"{key}":{_to_json(member)}' for key, member in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(_to_json, value)) + "]"
    return format(value, ".17e") if isinstance(value, float) else json.dumps(value)
