"""What a condition is compiled to.

durable-rules crashes or answers wrongly on joins, negation, ``$or``, mixed types and some spellings of a float. So a
matcher is given none of them, only conjunctions of tests of floats against constants.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ...model.errors import PackError
from ...model.text import Text

Operator = Literal["==", "!=", "<", "<=", ">", ">="]
InputVector = tuple[float, ...]

# Below the library's limits: 252 fields, 256 uses of a pattern, 64 tests true at once, 512 tests at one position.
_MOST_FIELDS = 200
_MOST_CONJUNCTIONS = 250
_MOST_TRUE_AT_ONCE = 60


class Test(NamedTuple):
    """``field`` is a position in the input vector."""

    field: int
    operator: Operator
    constant: float


Conjunctions = Sequence[Sequence[Test]]


def refuse_oversize(conjunctions: Conjunctions) -> None:
    """The library's limits hold under both engines, so that a pack which loads on one machine loads on all."""
    tests = {test for conjunction in conjunctions for test in conjunction}
    fields = {test.field for test in tests}
    true_at_once = len(fields) + sum(test.operator != "==" for test in tests)
    if len(conjunctions) > _MOST_CONJUNCTIONS or len(fields) > _MOST_FIELDS or true_at_once > _MOST_TRUE_AT_ONCE:
        raise PackError(Text("条件过多，请拆成几条规则", "too many conditions; split them over several rules"))
