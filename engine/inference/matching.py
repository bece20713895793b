"""Compile rows of tests to the JSON of durable-rules, and choose what fires them.

durable-rules crashes or answers wrongly on joins, negation, ``$or``, mixed types and some spellings of a float. So the
compiled form has none of them: each rule is one pattern, a conjunction of tests of floats against constants, over one
flat fact, the *frame*. The built-in matcher runs the same JSON where the library cannot be installed.
"""

import operator
import os
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, Literal, NamedTuple

from ..model.errors import EnvriskError, PackError
from ..model.text import Text

Comparison = Literal["$eq", "$neq", "$lt", "$lte", "$gt", "$gte"]
Frame = tuple[float, ...]
Ruleset = dict[str, Any]
# Gives the names of the rules that fire on a frame.
Matcher = Callable[[Frame], set[str]]

# Below the library's limits: 252 fields, 256 uses of a pattern, 64 tests true at once, 512 tests at one position.
_MOST_FIELDS = 200
_MOST_RULES = 250
_MOST_TRUE_AT_ONCE = 60

_COMPARE: dict[str, Callable[[float, float], bool]] = {
    "$eq": operator.eq,
    "$neq": operator.ne,
    "$lt": operator.lt,
    "$lte": operator.le,
    "$gt": operator.gt,
    "$gte": operator.ge,
}


class Test(NamedTuple):
    field: int
    comparison: Comparison
    constant: float


def compile_ruleset(conjunctions: Sequence[Sequence[Test]]) -> Ruleset:
    """A rule ``r<N>`` for the Nth conjunction."""
    tests = {test for conjunction in conjunctions for test in conjunction}
    fields = {test.field for test in tests}
    true_at_once = len(fields) + sum(test.comparison != "$eq" for test in tests)
    if len(conjunctions) > _MOST_RULES or len(fields) > _MOST_FIELDS or true_at_once > _MOST_TRUE_AT_ONCE:
        raise PackError(Text("条件过多，请拆成几条规则", "too many conditions; split them over several rules"))
    return {
        f"r{number}": {"all": [{"m": {"$and": [{"t": "frame"}, *map(_compile_test, dict.fromkeys(conjunction))]}}]}
        for number, conjunction in enumerate(conjunctions)
    }


def _compile_test(test: Test) -> dict[str, Any]:
    operands = {f"f{test.field}": test.constant}
    return operands if test.comparison == "$eq" else {test.comparison: operands}


def builtin_matcher(ruleset: Ruleset) -> Matcher:
    rules = {name: [_read_test(test) for test in rule["all"][0]["m"]["$and"][1:]] for name, rule in ruleset.items()}
    return lambda frame: {
        name for name, tests in rules.items() if all(holds(frame[field], limit) for field, holds, limit in tests)
    }


def _read_test(test: dict[str, Any]) -> tuple[int, Callable[[float, float], bool], float]:
    ((key, operands),) = test.items()
    comparison, operands = (key, operands) if key in _COMPARE else ("$eq", test)
    ((field, limit),) = operands.items()
    return int(field[1:]), _COMPARE[comparison], limit


def engine_name() -> str:
    """``durable`` where its C module imports, else ``builtin``; ENVRISK_ENGINE picks one."""
    wanted = os.environ.get("ENVRISK_ENGINE", "").strip().lower()
    if wanted not in ("", "durable", "builtin"):
        raise EnvriskError(
            Text("ENVRISK_ENGINE 只能是 durable 或 builtin", "ENVRISK_ENGINE must be durable or builtin")
        )
    if wanted == "durable" and not _durable_imports():
        raise EnvriskError(
            Text(
                "本机无法加载 durable-rules，请去掉 ENVRISK_ENGINE 或设为 builtin",
                "durable-rules cannot be loaded here; unset ENVRISK_ENGINE or set it to builtin",
            )
        )
    return wanted or ("durable" if _durable_imports() else "builtin")


def make_matcher(ruleset: Ruleset, engine: str) -> Matcher:
    if engine == "builtin":
        return builtin_matcher(ruleset)
    from .durable import DurableMatcher

    return DurableMatcher(ruleset)


@cache
def _durable_imports() -> bool:
    try:
        import durable_rules_engine  # noqa: F401
    except ImportError:
        return False
    return True
