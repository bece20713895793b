"""The one adapter over the C module of durable-rules. Its Python layer is not used: it loses errors and races."""

import itertools
import json
import threading
from typing import Any

import durable_rules_engine as engine

# Freeing a state in which no action ever started is a segfault, so every run opens with a fact that always fires.
_BEGIN_RULE = {"begin": {"all": [{"m": {"t": "begin"}}]}}
_BEGIN_FACT = '{"id": 0, "t": "begin"}'

_names = itertools.count()
# Threads that share a handle corrupt it.
_lock = threading.Lock()


class DurableMatcher:
    def __init__(self, ruleset: dict[str, Any]) -> None:
        self._most_firings = len(ruleset) + 1
        with _lock:
            self._handle = engine.create_ruleset(f"envrisk{next(_names)}", _to_json(_BEGIN_RULE | ruleset))

    def __call__(self, frame: tuple[float, ...]) -> set[str]:
        fact = _to_json({"id": 1, "t": "frame"} | {f"f{field}": value for field, value in enumerate(frame)})
        with _lock:
            _, state = engine.assert_fact(self._handle, _BEGIN_FACT)
            engine.start_action_for_state(self._handle, state)
            try:
                engine.assert_fact(self._handle, fact)
                return self._firings(state)
            finally:
                engine.delete_state(self._handle, None)

    def _firings(self, state: int) -> set[str]:
        fired: set[str] = set()
        for _ in range(self._most_firings):
            if (firing := engine.complete_and_start_action(self._handle, state)) is None:
                return fired
            fired.update(json.loads(firing))
        raise RuntimeError("durable-rules fired more rules than it holds")


def _to_json(value: object) -> str:
    """As json.dumps, but a float always has a dot: the library rejects 1e-05."""
    if isinstance(value, dict):
        return "{" + ",".join(f'"{key}":{_to_json(member)}' for key, member in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(_to_json, value)) + "]"
    return format(value, ".17e") if isinstance(value, float) else json.dumps(value)
