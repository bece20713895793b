"""Decide which conjunctions of tests hold: by durable-rules or, where that cannot be installed, in Python."""

import operator
import os
from collections.abc import Callable
from functools import cache
from typing import Literal

from ...model.errors import EnvriskError
from ...model.text import Text
from .conjunctions import Conjunctions, InputVector, Operator

Engine = Literal["durable", "builtin"]
# Gives the positions of the conjunctions that hold.
Matcher = Callable[[InputVector], set[int]]

_MEANINGS: dict[Operator, Callable[[float, float], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def make_matcher(conjunctions: Conjunctions, engine: Engine) -> Matcher:
    if engine == "durable":
        from .durable import DurableMatcher

        return DurableMatcher(conjunctions)
    return lambda vector: {
        position
        for position, tests in enumerate(conjunctions)
        if all(_MEANINGS[test.operator](vector[test.field], test.constant) for test in tests)
    }


def engine_name() -> Engine:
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
    return "durable" if wanted != "builtin" and _durable_imports() else "builtin"


@cache
def _durable_imports() -> bool:
    try:
        import durable_rules_engine  # noqa: F401
    except ImportError:
        return False
    return True
